"""What was observed for a row: typed values, of which the worst counts, or facts of the site."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.site import Item, Span
from rondier.base.text import Text, folded, say, without_full_stop
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import OBSERVED, ROW, Row
from rondier.lists.orders.words import meaning
from rondier.parsing.dates import NEVER
from rondier.parsing.intervals import in_figures
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import Scale, number_or_span, with_unit
from rondier.parsing.values import Misleading, parse_boolean
from rondier.parsing.whole import Reading, means_unknown, read_whole, without_confirmation

_BETWEEN_VALUES = re.compile(r"(?:[;\n|]|,\s|\s/\s(?=\d)|\s(?:puis|then)\s)(?![^(]*\))")
_DATED = re.compile(r"^(?P<when>[^:]*\d{2}[^:]*?)\s*:\s*(?=[-<>≤≥\d])")  # 12/03/2026 : 7,2
_DONE_ON = re.compile(r"(?i)^(?:oui\W+)?(?:(?:fait|r[ée]alis[ée]|effectu[ée]|remis|transmis|done)e?s?\s+)?(?:le |on )?")
_FACT = re.compile(
    r"""(?ix) =?\s* (?P<sum> (?:somme|total|sum) (?:\s+(?:des?|du|of)\s+|\s*[:(]\s*|\s+) )?     # somme des…
    (?P<rest> .+? ) \)?"""
)


@dataclass(frozen=True)
class Observation:
    """With nothing in it, the cell is blank."""

    values: tuple[Any, ...] = ()  # numbers, days or booleans; a Span for one that is only bounded
    facts: tuple[tuple[str, str], ...] = ()  # item and fact
    summed: bool = False
    doubts: tuple[Text, ...] = ()
    unmet: bool = False  # it says so itself


def observe(row: Row, items: Sequence[Item], vocabulary: Vocabulary, today: date) -> Observation:
    written, kind = row["observed"], row.criterion.kind
    if read_whole(written, _unmet).value:
        return Observation(unmet=True)
    if means_unknown(written) or kind in ("judgement", "unread"):
        return Observation()
    text = without_confirmation(written)
    is_confirmed = text != written or OBSERVED in row.item.confirmed
    parts = _parts(text, row) if kind in ("threshold", "periodicity") else [text]
    readings = [(part, read_whole(part, partial(_READERS[kind], row))) for part in parts]
    if all(reading.value is None for _, reading in readings) and (named := _of_site(text, row, items, vocabulary)):
        return named
    doubts = [doubt for part, reading in readings for doubt in _doubts(part, reading, row, today, is_confirmed)]
    return Observation(tuple(r.value for _, r in readings if r.value is not None), doubts=tuple(doubts))


def _unmet(text: str) -> bool:
    if meaning(text, "observed") != "unmet":
        raise BadValue(say("reading.invalid"))
    return True


def _parts(text: str, row: Row) -> list[str]:
    parts = [part.strip() for part in _BETWEEN_VALUES.split(text) if part.strip()]
    if row.criterion.kind == "periodicity":
        return parts if all(re.search(r"\d{2}", part) for part in parts) else [text]
    if not all(re.search(r"\d", part) for part in parts):
        return [text]  # a value and a remark
    parts = [_without_date(part, row) for part in parts]
    last_unit = re.search(r"(?<=\d)\s*([^\d\s(,.][^(]*)$", parts[-1])  # 12 ; 15 ; 18 mg/L
    return [with_unit(part, row["unit"] or (last_unit[1] if last_unit and parts[1:] else "")) for part in parts]


def _without_date(part: str, row: Row) -> str:
    found = _DATED.match(part)
    is_dated = found and read_whole(found["when"], partial(day_or_span, day_first=row.day_first))[1:3] == ("", None)
    return part[found.end() :] if found and is_dated else part


def _number(row: Row, text: str) -> float | Span:
    measure = row.criterion.measure
    is_none = meaning(text, "observed") == "not_there" or text.lower() in ("non", "no")
    if is_none and all(bound.sign[0] == ">" for bound in row.criterion.bounds):  # under a maximum: no measurement?
        return 0.0
    may_be_negative = (measure.unit and measure.unit.offset) or any(value < 0 for _, value in row.criterion.bounds)

    def figure(written: str) -> float:
        if (value := measure.read(written)) < 0 and not may_be_negative:
            raise Misleading(say("order.negative"))
        return value

    return number_or_span(in_figures(text), Scale(figure, -math.inf if may_be_negative else 0))


def _day(row: Row, text: str) -> date | Span | bool:
    """True for a deadline that is said to be met, with no date."""
    said = meaning(text, "observed") or {"oui": "done", "yes": "done", "non": "not_done", "no": "not_done"}.get(
        text.lower()
    )
    if said in ("not_done", "not_there"):
        return NEVER
    if said in ("done", "there") and row.criterion.kind == "deadline":
        return True
    return day_or_span(_DONE_ON.sub("", text), row.day_first)


def _presence(row: Row, text: str) -> bool:
    said = meaning(text, "observed")
    if said in ("there", "not_there") or (said and row.criterion.kind == "presence"):
        return said in ("there", "done")
    if row.criterion.kind == "absence":  # a yes could mean either
        raise BadValue(say("order.say_present"))
    return parse_boolean(text)


_READERS = {"threshold": _number, "periodicity": _day, "deadline": _day, "presence": _presence, "absence": _presence}


def _doubts(part: str, reading: Reading, row: Row, today: date, is_confirmed: bool) -> Iterator[Text]:
    first = reading.value.low if isinstance(reading.value, Span) else reading.value
    if first is None:
        cause = reading.fault.cause if reading.fault else say("reading.invalid")
        yield say("order.bad_observed", value=part, cause=without_full_stop(cause))
    elif isinstance(first, date) and first > today:
        yield say("order.future", value=part)
    elif reading.remark and not (is_confirmed or reading.confirmed):
        yield say("order.observed_remark", value=part, remark=reading.remark)
    elif row.criterion.measure.is_averaged_in(part) and not is_confirmed:
        yield say("order.averaged", value=part, unit=row.criterion.measure.symbol)


def _of_site(text: str, row: Row, items: Sequence[Item], vocabulary: Vocabulary) -> Observation | None:
    """`CH1.gas_trip_level`, `CH1 : <label>`, or the name or label alone for every item that has the fact."""
    found = _FACT.fullmatch(text)
    readings = [(text, False), (found["rest"], bool(found["sum"]))] if found else []
    for written, summed in readings:
        if facts := list(_facts_named(folded(written), items, vocabulary)):
            names = {name for _, name in facts}
            if len(names) == 1 and _suits(row, vocabulary.facts[facts[0][1]], summed):
                return Observation(facts=tuple(facts), summed=summed)
            cause = say("order.wrong_fact", fact=vocabulary.facts[facts[0][1]].label)
            return Observation(doubts=(say("order.bad_observed", value=text, cause=cause),))
    return None


def _facts_named(typed: str, items: Sequence[Item], vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    by_kind: dict[str, dict[str, str]] = {}
    for item in (each for each in items if each.kind != ROW):
        if item.kind not in by_kind:
            facts = vocabulary.facts_of(item.kind).items()
            by_kind[item.kind] = {folded(w): name for name, f in facts for w in (f.label.fr, f.label.en, name)}
        tag = folded(item.id)
        spellings = (typed, typed.removeprefix(f"{tag} "), typed.removesuffix(f" {tag}"))
        if name := next(filter(None, map(by_kind[item.kind].get, spellings)), None):
            yield item.id, name


def _suits(row: Row, fact: Any, summed: bool) -> bool:
    kind = row.criterion.kind
    if kind == "threshold":
        return row.criterion.measure.suits(fact)
    return not summed and fact.type == ("date" if kind in ("periodicity", "deadline") else "boolean")
