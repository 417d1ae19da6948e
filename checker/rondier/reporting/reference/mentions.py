"""Words that the documentation site links or sets as code. To a terminal they are plain text."""

from dataclasses import dataclass

from rondier.base.text import Text, verbatim
from rondier.knowledge.sources import Source


@dataclass(frozen=True, slots=True)
class Link(Text):
    target: str  # a web address, or a page of the generated reference such as `facts/boiler.md#fuel`


@dataclass(frozen=True, slots=True)
class Code(Text):
    pass


def link(words: Text, target: str) -> Link:
    return Link(words.fr, words.en, target)


def code(text: str) -> Code:
    return Code(*[" ".join(text.split())] * 2)


def source_link(words: Text, source_id: str) -> Link:
    return link(words, f"sources.md#{source_id}")


def address(source: Source) -> Link | None:
    return link(verbatim(source.url), source.url) if source.url else None
