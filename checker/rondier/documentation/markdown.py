"""Pages as Markdown. Whatever comes from a pack stays text: it is never read as markup."""

import posixpath
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from rondier.base.text import Lang, say, spoken
from rondier.findings.sections import Block, Cell, Paragraph, Table, Words
from rondier.reporting.reference.mentions import Code, Link

FOLDERS: dict[Lang, str] = {"fr": "fr/reference", "en": "reference"}  # under docs/
_MARKS = re.compile(r"[\\`*_\[\]{}#|]|^[-+!]|(?<=\d)[.)](?=\s)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "~": "&#126;"})
_GAPS: dict[object, str] = {" ": " ", ", ": ", ", "\n": "<br>"}  # what may stand between the parts of a line
_SPACED = re.compile(r" (?=[:;?!»%])|(?<=«) ")

Inline = Words | Cell | tuple["Inline", ...]  # a tuple's parts follow one another


@lru_cache(maxsize=65536)  # packs share most of their wording
def escaped(text: str) -> str:
    lines = (_SPACED.sub("\N{NO-BREAK SPACE}", " ".join(filter(None, line.split(" ")))) for line in text.splitlines())
    return "<br>".join(_MARKS.sub(r"\\\g<0>", line.strip()).translate(_ENTITIES) for line in lines)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(line)} |" for line in (headings, ["---"] * len(headings), *rows))


@dataclass(frozen=True, slots=True)
class Anchor(Code):
    """An identifier that links can point at."""


@dataclass
class Entry:
    """A result of search."""

    address: str  # from the root of the site
    title: str
    context: str = ""  # shown under the title
    weight: float = 1
    clause: str = ""
    passages: list[str] = field(default_factory=list)


def plain(words: Inline, lang: Lang) -> str:
    if isinstance(words, tuple):
        return "".join(plain(part, lang) for part in words)
    return " ".join(spoken(words.text if isinstance(words, Cell) else words, lang).split()) or " "


def web_address(lang: Lang, path: str) -> str:
    return f"{FOLDERS[lang]}/{path}".replace(".md", ".html")


@dataclass
class Page:
    """A page of the reference. Search reads the paragraphs under its title, and the headings marked `searched`."""

    path: str  # within the reference
    lang: Lang
    title: Words
    trail: Sequence[Link] = ()  # the pages above it; a page that has some is not in the menu
    boost: float = 1  # its weight in search
    tag: Words = ""  # shown with it among search results
    clause: str = ""  # by which search finds it
    entries: list[Entry] = field(default_factory=list)
    _blocks: list[str] = field(default_factory=list)
    _open: Entry | None = None  # the entry that takes what is being written

    def __post_init__(self) -> None:
        context = plain(self.tag, self.lang).strip()
        self._open = Entry(web_address(self.lang, self.path), plain(self.title, self.lang), context, self.boost)
        self._open.clause = self.clause
        self.entries.append(self._open)

    def findable(self, anchor: str, title: Inline, *passages: Inline | None, clause: str = "") -> Entry:
        """A result of its own for a part of the page."""
        top, words = self.entries[0], [plain(each, self.lang) for each in passages if each]
        address = f"{top.address}#{anchor}" if anchor else top.address
        self.entries.append(Entry(address, plain(title, self.lang), top.title, min(self.boost, 1), clause, words))
        return self.entries[-1]

    def note(self, passages: Iterable[Inline]) -> None:
        """Words that lead to the part being written."""
        if self._open:
            self._open.passages += (plain(each, self.lang) for each in passages)

    def html(self, markup: str) -> None:
        self._blocks.append(markup)

    def heading(self, words: Inline, anchor: str = "", *, searched: bool = False) -> None:
        self._open = self.findable(anchor, words) if searched else None
        self._blocks.append(f"## {self._inline(words)}" + (f" {{ #{anchor} }}" if anchor else ""))

    def paragraph(self, *parts: Inline | None) -> None:
        if kept := tuple(part for part in parts if part):
            self._blocks.append(self._inline(kept))
            self.note([kept])

    def bullets(self, lines: Iterable[Inline]) -> None:
        self._blocks.append("\n".join(f"- {self._inline(line)}" for line in lines))

    def table(self, headings: Sequence[Inline], rows: Iterable[Sequence[Inline]]) -> None:
        rows = list(rows)
        if self._open is not self.entries[0]:
            self.note(row[0] for row in rows)
        self._blocks.append(table(list(map(self._inline, headings)), (list(map(self._inline, row)) for row in rows)))

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            if isinstance(block, Paragraph):
                self.paragraph(block.text)
            elif isinstance(block, Table):
                self.paragraph(block.title)
                self.table(block.headings, block.rows)

    def markdown(self) -> str:
        twin = posixpath.relpath(f"{FOLDERS['en' if self.lang == 'fr' else 'fr']}/{self.path}", self._folder)
        links = [*map(self._inline, self.trail), f"[{say('docs.other_language')[self.lang]}]({twin})"]
        top = ["---\ntemplate: leaf.html\n---" if self.trail else "", f"# {self._inline(self.title)}"]
        trail = " · ".join(links) + "\n{ .trail }"
        return "\n\n".join(filter(None, (*top, trail, *self._blocks))) + "\n"

    @property
    def _folder(self) -> str:
        return posixpath.dirname(f"{FOLDERS[self.lang]}/{self.path}")

    def _inline(self, words: Inline) -> str:
        if isinstance(words, tuple):
            return "".join(_GAPS.get(part) or self._inline(part) for part in words)
        if isinstance(words, Cell):
            return f"**{self._inline(words.text)}**"
        text = spoken(words, self.lang)
        if isinstance(words, Code):
            fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
            return f"{fence} {text} {fence}" + (f"{{ #{text} }}" if isinstance(words, Anchor) else "")
        if isinstance(words, Link):
            return f"[{escaped(text)}]({self._address(words.target)})"
        return escaped(text)

    def _address(self, target: str) -> str:
        if "://" in target:
            return f"<{target}>"
        return posixpath.relpath(f"{FOLDERS[self.lang]}/{target}", self._folder)


def listed(parts: Iterable[Inline], gap: str = ", ") -> tuple[Inline, ...]:
    return tuple(piece for part in parts for piece in (gap, part))[1:]
