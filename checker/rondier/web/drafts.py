"""Work in progress: a site being described, or a barrier list being audited."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Text

Entry = dict[str, Any]  # an item, a waiver or an attestation, as a site file writes it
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
    skip_unreadable: bool = False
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
