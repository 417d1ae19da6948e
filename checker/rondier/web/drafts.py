"""Work in progress: a site being described, or a barrier list being audited."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Any, Literal, get_args

from pydantic import BaseModel, Field

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Text
from rondier.findings.points import Points

Entry = dict[str, Any]  # an item, a waiver or an attestation, as a site file writes it
Extent = Literal["usual", "chosen", "major", "all"]  # which points are checked
EXTENTS: tuple[Extent, ...] = get_args(Extent)
ORDER = "order"  # the section of the rows of the site's own order, which have pages of their own
EQUIPMENT_SECTIONS = tuple(section for section in SECTIONS if section != ORDER)
RECORDS = ("attestations", "waivers")
HEADING_FACTS = ("name", "operator", "address")  # of the site: they head its report and decide nothing


class Draft(BaseModel):
    format: Literal[1] = 1
    id: str = ""
    saved: datetime = Field(default_factory=datetime.now)
    attachment: str = ""  # SHA-256 of the uploaded plan or list


class Refusal(BaseModel):
    typed: list[str]
    cause: Text


class Removal(BaseModel):
    """All that one removal took away, so that it can be undone."""

    name: str
    entries: list[tuple[str, Entry]]  # with their section
    links: list[tuple[str, str, Any]] = []  # item, fact, and the references it lost
    skipped: set[str] = set()


class SiteDraft(Draft):
    document: dict[str, Any]
    from_example: bool = False
    skipped: set[str] = set()  # keys answered "I don't know"
    refused: dict[str, Refusal] = {}  # by key, until corrected
    removals: list[Removal] = []
    extent: Extent = "all"
    clauses: list[str] = []  # as `--clause` gives them; they add to the usual or major points
    day: date | None = None  # of an earlier visit that is being written up
    remarks: list[Text] = []  # what the files that were opened held besides their answers
    cautions: list[Text] = []  # likewise, and in the way of compliance until dismissed

    @property
    def points(self) -> Points:
        clauses = () if self.extent == "all" else tuple(self.clauses)
        return Points(clauses, usual=self.extent == "usual", major=self.extent == "major")

    @property
    def awaits_clauses(self) -> bool:
        return self.extent == "chosen" and not self.clauses

    @property
    def name(self) -> str:
        return str(self.document[SITE].get("name", ""))

    def entries(self) -> dict[str, Entry]:
        """By id, the site first."""
        return {SITE: self.document[SITE], **{entry["id"]: entry for _, entry in self.listed(*SECTIONS)}}

    def listed(self, *sections: str) -> Iterator[tuple[str, Entry]]:
        return ((section, entry) for section in sections for entry in self.document.get(section, ()))


class ListDraft(Draft):
    name: str
    sheet: str | None = None
    columns: dict[str, str] = {}  # as `--column` gives them
    confirmed: bool = False
    regime: str = ""  # as `--regime` gives it
    accept_remarks: bool = False
    earlier_name: str = ""  # the list that this one is compared with
    earlier: str = ""  # its SHA-256


def key_of(item: str, fact: str) -> str:
    return f"{item}.{fact}"


def split_key(key: str) -> tuple[str, str]:
    item, _, fact = key.rpartition(".")  # an id may hold a dot; a fact's name cannot
    return item, fact


def kind_of(entry: Entry) -> str:
    return str(entry.get("kind", SITE))
