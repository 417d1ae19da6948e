"""The whole generated reference, in both languages."""

import shutil
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from rondier.base.text import LANGUAGES
from rondier.documentation.applicability import profiles_of
from rondier.documentation.applies_page import applies_data, applies_page
from rondier.documentation.barrier_pages import catalogue_page, failure_rates_page
from rondier.documentation.fact_pages import fact_pages, sources_page
from rondier.documentation.markdown import FOLDERS, Page
from rondier.documentation.model_pages import model_pages
from rondier.documentation.pack_pages import pack_pages
from rondier.documentation.rule_pages import equipment_pages, rule_pages, severity_pages
from rondier.documentation.search_index import manual_entries, search_index, written_entries
from rondier.documentation.text_pages import clause_links, text_pages
from rondier.documentation.validation import validation_page
from rondier.packs.library import Library
from rondier.reporting.reference.lookup import in_reading_order


def write_reference(library: Library, manual: Path) -> int:
    """Replace the generated folders of the manual, once every page is ready. Returns the number of pages."""
    made, profiles = list(_pages(library)), profiles_of(library, date.today())
    pages = {f"{FOLDERS[page.lang]}/{page.path}": page.markdown() for page in made}
    scripts = {}
    for lang, folder in FOLDERS.items():
        pages[f"{folder}/validation.md"] = validation = validation_page(lang)
        entries = [entry for page in made if page.lang == lang for entry in page.entries]
        entries += [*manual_entries(manual, lang), *written_entries(f"{folder}/validation.md", validation)]
        scripts[f"{folder}/search-index.js"] = search_index(entries, lang)
        scripts[f"{folder}/applies-data.js"] = applies_data(library, profiles, lang)
    for folder in FOLDERS.values():
        if (manual / folder).exists():
            shutil.rmtree(manual / folder)
    for name, content in (pages | scripts).items():
        (manual / name).parent.mkdir(parents=True, exist_ok=True)
        (manual / name).write_text(content, "utf-8")
    return len(pages)


def _pages(library: Library) -> Iterator[Page]:
    for pack in in_reading_order(library):
        yield from rule_pages(pack, clause_links(pack))
    for lang in LANGUAGES:
        yield applies_page(lang)
        yield from text_pages(library, lang)
        yield from pack_pages(library, lang)
        yield from equipment_pages(library, lang)
        yield from severity_pages(library, lang)
        yield from fact_pages(library.vocabulary, lang)
        yield from model_pages(library.sources, lang)
        yield from (make(library.sources, lang) for make in (sources_page, catalogue_page, failure_rates_page))
