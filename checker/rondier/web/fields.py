"""One fact of one item as a form field: what it shows, and what a posted answer means."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from rondier.base.display import show_date, show_unit
from rondier.base.errors import BadValue
from rondier.base.text import Lang, Text, say
from rondier.base.units import parse_unit
from rondier.knowledge.declared import Habits
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.dates import NEVER
from rondier.parsing.values import split_number
from rondier.web.checking import PLAN_FILE
from rondier.web.drafts import Entry, SiteDraft, key_of, kind_of, split_key

# What the boxes beside a field post. No choice and no id can start with a space.
UNKNOWN, NONE, NEVER_DONE = " unknown", " none", " never"
HABITS: dict[Lang, Habits] = {"fr": Habits(day_first=True), "en": Habits()}


@dataclass(frozen=True)
class Field:
    item: str
    name: str
    fact: Fact
    entry: Entry  # the draft's own: changing it changes the draft

    @property
    def key(self) -> str:
        return key_of(self.item, self.name)

    @property
    def value(self) -> Any:
        return self.entry.get(self.name)

    @property
    def is_typed(self) -> bool:
        return self.fact.type not in ("boolean", "choice", "reference")

    def put(self, value: Any) -> None:
        if value is None:
            self.entry.pop(self.name, None)
        else:
            self.entry[self.name] = value

    def shown(self, lang: Lang) -> list[str]:
        """The value as the form would post it back untouched."""
        value = self.value
        if value is None:
            return []
        if isinstance(value, bool):
            return [str(value).lower()]
        if isinstance(value, list):
            return (["; ".join(value)] if self.is_typed else sorted(value)) if value else [NONE]
        if self.fact.type == "date":
            return [NEVER_DONE if value == "never" else show_date(date.fromisoformat(value))[lang]]
        if self.fact.value_type.base == "number":
            return [self._number(str(value), lang)]
        return [" ".join(value.splitlines()) if self.is_typed else value]

    def _number(self, text: str, lang: Lang) -> str:
        number, unit = split_number(text)
        figure = f"{number:.15g}".replace(".", "," if lang == "fr" else ".")
        return f"{figure} {unit}" if unit and parse_unit(unit) != parse_unit(self.fact.unit) else figure

    def read_back(self) -> Text:
        """How the answer was understood."""
        typed = self.value if isinstance(self.value, list) else str(self.value)
        return self.fact.value_type.show(self.fact.read(typed, kind_of(self.entry)))

    def parsed(self, posted: list[str], lang: Lang) -> Any:
        """What the site file is to hold: None for no answer. Raises BadValue."""
        given = [each for each in posted if each not in (UNKNOWN, NONE, NEVER_DONE)]
        if not given:
            return [] if NONE in posted and self.fact.many else "never" if NEVER_DONE in posted else None
        if len(posted) > len(given) or (len(given) > 1 and not self.fact.many):
            raise BadValue(say("web.contradiction"))
        typed = given if self.fact.many and not self.is_typed else given[0]
        if self.fact.type == "quantity":
            return self._quantity(given[0], lang)
        value = self.fact.read(typed, kind_of(self.entry), HABITS[lang])
        if isinstance(value, date):
            return "never" if value == NEVER else value.isoformat()
        return list(value) if isinstance(value, tuple) else value

    def _quantity(self, text: str, lang: Lang) -> str:
        """A lone number is in the unit printed beside the field."""
        number, unit = split_number(text)
        self.fact.read(text if unit else f"{text} {show_unit(self.fact.unit)[lang]}")
        return f"{number:.15g} {unit or self.fact.unit}"


def fields_of(draft: SiteDraft, item: str, vocabulary: Vocabulary) -> list[Field]:
    entries = draft.entries()
    names = ["in", *vocabulary.facts_of(kind_of(entries[item]))]
    return [field for name in names if (field := find_field(entries, key_of(item, name), vocabulary))]


def find_field(entries: dict[str, Entry], key: str, vocabulary: Vocabulary) -> Field | None:
    """None for what the form cannot fill in. The plan is uploaded, never named."""
    item, name = split_key(key)
    if item not in entries or name == PLAN_FILE:
        return None
    kind = kind_of(entries[item])
    fact = _holder(kind, vocabulary) if name == "in" else vocabulary.facts_of(kind).get(name)
    return Field(item, name, fact, entries[item]) if fact else None


def _holder(kind: str, vocabulary: Vocabulary) -> Fact | None:
    if not (parents := tuple(vocabulary.parents(kind))):
        return None
    return Fact(of=(kind,), type="reference", to=parents, label=say("findings.parent"), question=say("workbook.in"))
