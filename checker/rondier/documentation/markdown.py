"""Pages as Markdown. Whatever comes from a pack stays text: it is never read as markup."""

import html
import json
import posixpath
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rondier.base.text import Lang, say, spoken
from rondier.findings.sections import Block, Cell, Paragraph, Table, Words
from rondier.reporting.reference.mentions import Code, Link

FOLDERS: dict[Lang, str] = {"fr": "fr/reference", "en": "reference"}  # under docs/
_MARKS = re.compile(r"[\\`*_\[\]{}#|]|^[-+!]|(?<=\d)[.)](?=\s)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "~": "&#126;"})
_GAPS: dict[object, str] = {" ": " ", ", ": ", ", "\n": "<br>"}  # what may stand between the parts of a line
_SPACED = re.compile(r" (?=[:;?!»%])|(?<=«) ")

Inline = Words | Cell | tuple["Inline", ...]  # a tuple's parts follow one another


def escaped(text: str) -> str:
    lines = (_SPACED.sub("\N{NO-BREAK SPACE}", " ".join(filter(None, line.split(" ")))) for line in text.splitlines())
    return "<br>".join(_MARKS.sub(r"\\\g<0>", line.strip()).translate(_ENTITIES) for line in lines)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(line)} |" for line in (headings, ["---"] * len(headings), *rows))


@dataclass(frozen=True, slots=True)
class Anchor(Code):
    """An identifier that links can point at."""


@dataclass
class Page:
    """A page of the reference. Search reads what stands under its title, and the headings marked `searched`."""

    path: str  # within the reference
    lang: Lang
    title: Words
    trail: Sequence[Link] = ()  # the pages above it; a page that has some is not in the menu
    boost: float = 1  # its weight in search
    tag: Words = ""  # shown with it among search results
    _blocks: list[str] = field(default_factory=list)

    def heading(self, words: Inline, anchor: str = "", *, searched: bool = False) -> None:
        attributes = " ".join(filter(None, (anchor and f"#{anchor}", "" if searched else "data-search-exclude")))
        self._blocks.append(f"## {self._inline(words)}" + (f" {{ {attributes} }}" if attributes else ""))

    def paragraph(self, *parts: Inline | None) -> None:
        if kept := tuple(part for part in parts if part):
            self._blocks.append(self._inline(kept))

    def bullets(self, lines: Iterable[Inline]) -> None:
        self._blocks.append("\n".join(f"- {self._inline(line)}" for line in lines))

    def table(self, headings: Sequence[Inline], rows: Iterable[Sequence[Inline]]) -> None:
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
        settings = [f"search: {{boost: {self.boost}}}", *(["hide: [navigation]"] if self.trail else [])]
        if self.tag:
            settings.append(f"tags: [{json.dumps(html.escape(spoken(self.tag, self.lang), quote=False))}]")
        top = ["\n".join(("---", *settings, "---")), f"# {self._inline(self.title)}"]
        trail = " · ".join(links) + "\n{ .trail data-search-exclude }"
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
