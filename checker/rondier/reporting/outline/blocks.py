"""What an outline is made of, beside the paragraphs, tables and figures that analyses also use."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rondier.base.text import say
from rondier.findings.sections import Block, Cell, Table, Tone, Words


@dataclass(frozen=True)
class Heading:
    text: Words


@dataclass(frozen=True)
class Subpart:
    """A heading above other headings."""

    text: Words


@dataclass(frozen=True)
class Bullets:
    lines: Sequence[Words]
    numbered: bool = False


@dataclass(frozen=True)
class Verdict:
    text: Words
    tone: Tone
    lines: Sequence[Words]
    apart: Sequence[Words] = ()  # before them, each on a line of its own


@dataclass(frozen=True)
class Counters:
    figures: Sequence[tuple[int, Cell]]


@dataclass(frozen=True)
class Field:
    name: Words
    lines: Sequence[Words]
    aside: Words = ""  # in small print


@dataclass(frozen=True)
class Particulars:
    fields: Sequence[Field]


@dataclass(frozen=True)
class Signatures:
    """A box to write in for the author, and a wider one for the reply."""

    fields: Sequence[Field]


@dataclass(frozen=True)
class SmallPrint:
    title: Words
    text: Words


@dataclass(frozen=True)
class Photo:
    name: str
    data: str  # a JPEG, in base 64
    width: int
    height: int


@dataclass(frozen=True)
class Sheet:
    title: Words
    badge: Cell
    fields: Sequence[Field]
    table: Table | None = None
    photos: Sequence[Photo] = ()


@dataclass(frozen=True)
class Digests:
    rows: Sequence[tuple[Words, str]]


AnyBlock = (
    Block | Heading | Subpart | Bullets | Verdict | Counters | Sheet | Digests | Particulars | Signatures | SmallPrint
)


@dataclass(frozen=True)
class Part:
    key: str  # an outcome, where the part holds the findings that have it
    title: Words
    blocks: Sequence[AnyBlock]
    count: int = 0  # of findings
    filter: Words = ""  # the label under which a page offers to show this part alone


@dataclass(frozen=True)
class Outline:
    heading: Words
    site: Words
    date: Words
    first_page: Sequence[AnyBlock]
    parts: Sequence[Part]
    has_contents: bool = True  # in print, after which a new page begins
    author: str = ""


def table(title: Words, columns: str, rows: Iterable[Sequence[Words | Cell]]) -> list[Table]:
    """`columns` names entries of the wording. No rows, no table."""
    kept = list(rows)
    return [Table(title, [say(f"report.{name}") for name in columns.split()], kept)] if kept else []
