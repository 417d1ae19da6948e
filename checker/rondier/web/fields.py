"""One fact of one item as a form field: what it shows, and what a posted answer means."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import Any

from rondier.base.display import show_date, show_unit
from rondier.base.errors import BadValue
from rondier.base.site import Span
from rondier.base.text import Lang, Text, joined, say
from rondier.base.units import parse_unit
from rondier.knowledge.declared import Habits
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.lists.orders.rows import ROW
from rondier.parsing.dates import FIRST_DAY, LAST_DAY, NEVER, AmbiguousDate, parse_date, with_iso_dates
from rondier.parsing.ranges import with_unit
from rondier.parsing.values import as_decimal, check_not_grouped, split_number
from rondier.parsing.whole import Reading, with_confirmation, without_confirmation
from rondier.sites.documents import plain_value
from rondier.sites.site_file import NOTES, RESERVATIONS
from rondier.web.checking import ORDER_FILES, PLAN_FILE
from rondier.web.drafts import Entry, SiteDraft, key_of, kind_of, split_key

# What the boxes beside a field post. No choice and no id can start with a space.
UNKNOWN, NONE, NEVER_DONE = " unknown", " none", " never"
HABITS: dict[Lang, Habits] = {"fr": Habits(day_first=True, by_hand=True), "en": Habits(by_hand=True)}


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

    @property
    def reading(self) -> Reading:
        """What the site file makes of the answer held."""
        if self.value is None:
            return Reading()
        typed = self.value if isinstance(self.value, list) else str(self.value)
        return self.fact.reading(typed, kind_of(self.entry), HABITS["en"])

    def shown(self, lang: Lang) -> list[str]:
        """The value as the form would post it back untouched. A confirmation is left out: it lapses with any change."""
        if self.value is None:
            return []
        value = self.reading.value
        if isinstance(value, tuple) and not isinstance(value, Span):
            return (["; ".join(value)] if self.is_typed else sorted(value)) if value else [NONE]
        if not self.is_typed:
            return [] if value is None else [str(value).lower() if isinstance(value, bool) else value]
        text = " ".join(str(self.value).splitlines())
        if self.fact.is_free:
            return [text]
        text = without_confirmation(text)
        if value is None or isinstance(value, Span) or self.reading.remark:
            return [text]
        if isinstance(value, date):
            return [NEVER_DONE if value == NEVER else show_date(value)[lang]]
        return [self._number(text, lang)]

    def _number(self, text: str, lang: Lang) -> str:
        try:
            number, unit = split_number(text)
            is_in_own_unit = not unit or parse_unit(unit) == parse_unit(self.fact.unit)
        except BadValue:
            return text
        figure = as_decimal(f"{number:.15g}").replace(".", "," if lang == "fr" else ".")
        return figure if is_in_own_unit else f"{figure} {unit}"

    def read_back(self) -> Text:
        """How the answer was understood."""
        value, show = self.reading.value, self.fact.value_type.show
        if not isinstance(value, Span):
            return joined([str(self.value)]) if value is None else show(value)
        if {value.low, value.high} & {FIRST_DAY, LAST_DAY, *self.fact.bounds}:  # open at one end
            return joined([value.written])
        key = "findings.from_day_to_day" if self.fact.type == "date" else "findings.from_to"
        return say(key, low=show(value.low), high=show(value.high))

    def confirm(self, lang: Lang) -> None:
        """The word is written in the value, and so follows it into any file."""
        if self.reading.value is None or self.fact.is_free:
            return
        written = "; ".join(self.value) if isinstance(self.value, list) else str(self.value)
        self.put(with_confirmation(written, say("web.confirmed_word")[lang]))

    def parsed(self, posted: list[str], lang: Lang) -> Any:
        """What the site file is to hold: None for no answer. Raises BadValue."""
        given = [each for each in posted if each not in (UNKNOWN, NONE, NEVER_DONE)]
        if not given:
            return [] if NONE in posted and self.fact.many else "never" if NEVER_DONE in posted else None
        if len(posted) > len(given) or (len(given) > 1 and not self.fact.many):
            raise BadValue(say("web.contradiction"))
        if self.is_typed and not self.fact.is_free:
            return self._figure_or_date(given[0], lang)
        typed = given if self.fact.many and not self.is_typed else given[0]
        return plain_value(self.fact.read(typed, kind_of(self.entry)))

    def _figure_or_date(self, typed: str, lang: Lang) -> Any:
        """Its author is at the keyboard, so what has two readings or none is refused rather than kept in doubt."""
        text = self._unambiguous(typed, lang)
        value, remark, fault, confirmed = self.fact.reading(text, kind_of(self.entry), HABITS[lang])
        if fault:
            raise fault
        if isinstance(value, Span) or remark or confirmed:
            return text
        if self.fact.type == "quantity" and value is not None:
            with suppress(BadValue):
                number, unit = split_number(text)
                own = self.fact.unit if parse_unit(unit) == parse_unit(self.fact.unit) else unit
                return f"{as_decimal(f'{number:.15g}')} {own}".strip()
            return text
        return value.isoformat() if isinstance(value, date) and value != NEVER else plain_value(value)

    def _unambiguous(self, text: str, lang: Lang) -> str:
        """A lone number is in the unit printed beside the field."""
        if self.fact.type != "date":
            check_not_grouped(text, ".,")
            return with_unit(text, show_unit(self.fact.unit)[lang]) if self.fact.unit else text
        try:
            parse_date(text, day_first=HABITS[lang].day_first)
        except AmbiguousDate:
            raise
        except BadValue:
            pass  # it may yet be a month or a year
        return with_iso_dates(text, HABITS[lang].day_first)


def fields_of(draft: SiteDraft, item: str, vocabulary: Vocabulary) -> list[Field]:
    entries = draft.entries()
    names = ["in", *vocabulary.facts_of(kind_of(entries[item]))]
    return [field for name in names if (field := find_field(entries, key_of(item, name), vocabulary))]


def find_field(entries: dict[str, Entry], key: str, vocabulary: Vocabulary) -> Field | None:
    """None for what the form cannot fill in. Files are uploaded, never named; an order has its own page."""
    item, name = split_key(key)
    if item not in entries or name in (PLAN_FILE, ORDER_FILES, RESERVATIONS, NOTES) or kind_of(entries[item]) == ROW:
        return None
    kind = kind_of(entries[item])
    fact = _holder(kind, vocabulary) if name == "in" else vocabulary.facts_of(kind).get(name)
    return Field(item, name, fact, entries[item]) if fact else None


def _holder(kind: str, vocabulary: Vocabulary) -> Fact | None:
    if not (parents := tuple(vocabulary.parents(kind))):
        return None
    return Fact(of=(kind,), type="reference", to=parents, label=say("findings.parent"), question=say("workbook.in"))
