"""The whole generated reference, in both languages."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from rondier.base.text import LANGUAGES
from rondier.documentation.barrier_pages import catalogue_page, failure_rates_page
from rondier.documentation.fact_pages import fact_pages, sources_page
from rondier.documentation.markdown import FOLDERS, Page
from rondier.documentation.model_pages import model_pages
from rondier.documentation.pack_pages import pack_pages
from rondier.documentation.rule_pages import equipment_pages, rule_pages, severity_pages
from rondier.documentation.validation import validation_page
from rondier.packs.library import Library


def write_reference(library: Library, manual: Path) -> int:
    """Replace the generated folders of the manual, once every page is ready. Returns the number of pages."""
    pages = {f"{FOLDERS[page.lang]}/{page.path}": page.markdown() for page in _pages(library)}
    pages |= {f"{FOLDERS[lang]}/validation.md": validation_page(lang) for lang in LANGUAGES}
    for folder in FOLDERS.values():
        if (manual / folder).exists():
            shutil.rmtree(manual / folder)
    for name, markdown in pages.items():
        (manual / name).parent.mkdir(parents=True, exist_ok=True)
        (manual / name).write_text(markdown, "utf-8")
    return len(pages)


def _pages(library: Library) -> Iterator[Page]:
    for pack in library.packs.values():
        yield from rule_pages(pack)
    for lang in LANGUAGES:
        yield from pack_pages(library, lang)
        yield from equipment_pages(library, lang)
        yield from severity_pages(library, lang)
        yield from fact_pages(library.vocabulary, lang)
        yield from model_pages(library.sources, lang)
        yield from (make(library.sources, lang) for make in (sources_page, catalogue_page, failure_rates_page))
