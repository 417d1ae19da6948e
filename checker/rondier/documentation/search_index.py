"""What docs/search.js reads: one index a language, as a script so that it also loads from a folder."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from rondier.base.text import Lang, say
from rondier.documentation.markdown import FOLDERS, Entry
from rondier.knowledge.everyday import alike_phrases, ignored_words

_WORDING = ("count", "none", "partial", "more", "other_language")
_BLOCK = re.compile(
    r"""  ^``` .*? ^```$                            # code, whose comments are not headings
        | ^\#+ [ ] (?P<heading>[^\n]+)
        | ^ (?P<line>[^\n]+)
    """,
    re.VERBOSE | re.MULTILINE | re.DOTALL,
)
_MARKUP = re.compile(
    r"""  (?<=\]) \( [^)]* \)     # a link's target
        | </?[a-z][^>]*>          # a tag
        | [\[\]`*|\\] | -{3,}
    """,
    re.VERBOSE,
)
_FRONT_MATTER = re.compile(r"\A---\n.*?\n---\n", re.DOTALL)
_OWN_ANCHOR = re.compile(r"\s*\{:?\s*#([\w-]+)\s*\}$")  # ## Title { #anchor }


def as_script(function: str, data: object) -> str:
    return f"{function}({json.dumps(data, ensure_ascii=False, separators=(',', ':'))});\n"


def search_index(entries: Iterable[Entry], lang: Lang) -> str:
    """Packs share their requirements, so each passage is stored once and named by its rank."""
    ranks: dict[str, int] = {}

    def rank(text: str) -> int:
        return ranks.setdefault(text, len(ranks))

    rows = [
        [each.address, each.weight, each.clause, *map(rank, (each.title, each.context, *each.passages))]
        for each in entries
    ]
    data = {
        "lang": lang,
        "entries": rows,
        "passages": list(ranks),
        "ignored": sorted(ignored_words()),
        "alike": alike_phrases(),
        "wording": {key: say(f"docs.search_{key}")[lang] for key in _WORDING},
    }
    return as_script("rondierIndexed", data)


def manual_entries(manual: Path, lang: Lang) -> Iterator[Entry]:
    for path in sorted(manual.rglob("*.md")):
        name = path.relative_to(manual).as_posix()
        is_french = name == "index.md" or name.startswith("fr/")
        if is_french == (lang == "fr") and not name.startswith(tuple(f"{each}/" for each in FOLDERS.values())):
            yield from written_entries(name, path.read_text("utf-8"))


def written_entries(name: str, markdown: str) -> list[Entry]:
    """One for each section of a page of Markdown."""
    address, entries, seen = f"{name.removesuffix('.md')}.html", list[Entry](), Counter[str]()
    for block in _BLOCK.finditer(_FRONT_MATTER.sub("", markdown)):
        if heading := block["heading"]:
            own, title = _OWN_ANCHOR.search(heading), _bare(_OWN_ANCHOR.sub("", heading))
            anchor = own[1] if own else _slug(title)
            place = f"#{anchor}" + (f"_{seen[anchor]}" if seen[anchor] else "")
            seen[anchor] += 1
            entries.append(
                Entry(address + place, title, entries[0].title, 1.2) if entries else Entry(address, title, "", 1.6)
            )
            entries[-1].passages.append("")
        elif entries:
            entries[-1].passages[0] = f"{entries[-1].passages[0]} {_bare(block[0])}".strip()
    return entries


def _bare(markdown: str) -> str:
    return " ".join(_MARKUP.sub("", markdown).split())


def _slug(title: str) -> str:
    """As Python-Markdown names a heading."""
    ascii_only = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    return re.sub(r"[-\s]+", "-", re.sub(r"[^\w\s-]", "", ascii_only).strip().lower())
