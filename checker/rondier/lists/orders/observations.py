"""What was observed for a row: typed values, of which the worst counts, or facts of the site."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.site import Item, Span
from rondier.base.text import Text, folded, say, without_full_stop
from rondier.base.units import YEAR
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import OBSERVED, ROW, Row, items_named, lineage
from rondier.lists.orders.words import meaning, repeats, state_and_thing
from rondier.parsing.dates import NEVER
from rondier.parsing.intervals import in_figures
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import Scale, number_or_span, with_unit
from rondier.parsing.values import Misleading, parse_boolean
from rondier.parsing.whole import Reading, means_unknown, read_whole, tells_of_outage, without_confirmation

# Between `12 ; 15 puis 18`, outside brackets.
_BETWEEN_VALUES = re.compile(r"(?:[;\n|]|,\s|\s/\s(?=\d)|\s(?:puis|then)\s)(?![^(]*\))")
_SPACED_DECIMAL = re.compile(r"\d+, \d+\D*[23]?")  # `6, 6 t` may be 6,6 t
_LABELLED = re.compile(r"(?x) (?: (?P<label>[^:=<>]+?) \s* [:=] | pH ) \s* (?=[-<>≤≥\d])")  # 12/03/2026 : 7,2
_SAMPLING_POINT = re.compile(r"[^\W\d]+ ?(?:n° ?)?\d\d?")  # PI 2, point n° 3
# The end of `7,2 le 12/03/2026` or `7,2 (mars 2026)`.
_DATED = re.compile(r"\s+(?:(?:le|en|on|in)\s+(?P<day>[^()]+)|\((?:le\s+)?(?P<bracketed>[^()]+)\))$")
_DONE_ON = re.compile(  # oui, fait le… ; dernier contrôle : … ; rapport du…
    r"""(?ix) ^ (?:oui\W+)?
    (?: (?:derni[èe]re?\s+)? (?: contr[ôo]le | v[ée]rification | mesure | analyse | essai | rapport ) s?\s* )?
    (?: (?: fait | r[ée]alis[ée] | effectu[ée] | remis | transmis | v[ée]rifi[ée] | contr[ôo]l[ée] | done ) e?s?\s+ )?
    (?: :\s* | (?: le | du | en\ date\ du | on ) \s )?"""
)
_OLDEST = 10  # years: an earlier date beside a figure is a remark, or no date at all
_EACH = re.compile(r"(?i)\b(?:chaque|chacune?|unitaire|each)\b")  # puissance de chaque chaudière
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
    parts = _parts(text, row, today) if kind in ("threshold", "periodicity") else [text]
    readings = [(part, read_whole(part, partial(_READERS[kind], row))) for part in parts]
    if all(reading.value is None for _, reading in readings) and (named := _of_site(text, row, items, vocabulary)):
        return named if is_confirmed else replace(named, doubts=(*named.doubts, *_fact_doubts(named, row, items)))
    doubts = [doubt for part, reading in readings for doubt in _doubts(part, reading, row, today, is_confirmed)]
    return Observation(tuple(r.value for _, r in readings if r.value is not None), doubts=tuple(doubts))


def _unmet(text: str) -> bool:
    if meaning(text, "observed") != "unmet":
        raise BadValue(say("reading.invalid"))
    return True


def _parts(text: str, row: Row, today: date) -> list[str]:
    parts = [part.strip() for part in _BETWEEN_VALUES.split(text) if part.strip()]
    if row.criterion.kind == "periodicity":
        return parts if all(re.search(r"\d{2}", part) for part in parts) else [text]
    if _SPACED_DECIMAL.fullmatch(text) or not all(re.search(r"\d", part) for part in parts):
        return [text]  # a value and a remark
    parts = [_without_date(_without_label(part, row, today), row, today) for part in parts]
    last_unit = re.search(r"(?<=\d)\s*([^\d\s(,.][^(]*)$", parts[-1])  # 12 ; 15 ; 18 mg/L
    return [with_unit(part, row["unit"] or (last_unit[1] if last_unit and parts[1:] else "")) for part in parts]


def _without_label(part: str, row: Row, today: date) -> str:
    """A figure may be headed by its day, its sampling point or the name of what was measured."""
    if not (found := _LABELLED.match(part)):
        return part
    label = found["label"]
    if not label or label == "pH" or _is_past(label, row, today):
        return part[found.end() :]
    is_name = repeats(label, " ".join(row["prescription"].split()[: len(label.split())]))
    may_add_up = [sign[0] for sign, _ in row.criterion.bounds] == ["<"] and not row.criterion.measure.is_intensive
    return part[found.end() :] if is_name or (_SAMPLING_POINT.fullmatch(label) and not may_add_up) else part


def _without_date(part: str, row: Row, today: date) -> str:
    found = _DATED.search(part)
    if not found or not _is_past(found["day"] or found["bracketed"], row, today):
        return part
    value, year = part[: found.start()], found["day"] or ""
    is_yearly_total = year.isdigit() and int(year) < today.year and not re.search(r"/|\bpar\b|\d$(?<!m3)", value)
    return f"{value}/an" if is_yearly_total and row.criterion.measure.time_base == YEAR else value


def _is_past(text: str, row: Row, today: date) -> bool:
    try:
        day = day_or_span(text, row.day_first)
    except BadValue:
        return False
    return date(today.year - _OLDEST, 1, 1) <= (day.low if isinstance(day, Span) else day) <= today


def _without_basis(text: str, row: Row) -> str:
    """What the row already says may follow the figure; the criterion's conditions of measurement must."""
    if basis := row.criterion.basis:
        cuts = (space.start() for space in re.finditer(r"\s", text))
        if end := next((cut for cut in cuts if _condition(text[cut:]) == _condition(basis)), None):
            return text[:end]
        raise BadValue(say("order.other_basis", basis=basis))
    counted = re.fullmatch(r"(?P<figure>\d+) (?P<things>[^\W\d]{4,})", text)
    is_named = counted and not row.criterion.measure.symbol and repeats(counted["things"], row["prescription"])
    return counted["figure"] if counted and is_named and not tells_of_outage(text) else text


def _condition(text: str) -> str:
    return re.sub(r"\s|d['’]|s$", "", text.lower().replace("₂", "2").replace("heure", "h"))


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

    return number_or_span(_without_basis(in_figures(text), row), Scale(figure, -math.inf if may_be_negative else 0))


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
    state, thing = state_and_thing(text)
    subject = state_and_thing(row["criterion"])[1] or row["prescription"]
    said = meaning(state if repeats(thing, subject) and repeats(subject, thing) else text, "observed")
    if said == "met":
        return row.criterion.kind == "presence"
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
            concerned = items_named(row, items)
            if concerned and len(facts) > 1:
                facts = [fact for fact in facts if concerned & lineage(fact[0], items)] or facts
            names = {name for _, name in facts}
            if len(names) == 1 and suits(row, vocabulary.facts[facts[0][1]], summed):
                return Observation(facts=tuple(facts), summed=summed)
            cause = say("order.wrong_fact", fact=vocabulary.facts[facts[0][1]].label)
            return Observation(doubts=(say("order.bad_observed", value=text, cause=cause),))
    return None


def _fact_doubts(seen: Observation, row: Row, items: Sequence[Item]) -> Iterator[Text]:
    """A fact does not say how it was measured, nor a maximum whether it is on each item or on them all."""
    criterion, written = row.criterion, row["observed"]
    if seen.facts and criterion.basis:
        yield say("order.fact_basis", value=written, basis=criterion.basis)
    if seen.facts[1:] and not seen.summed and criterion.measure.is_amount and not _EACH.search(row["prescription"]):
        facts = {item.id: item.facts for item in items}
        total = sum(facts[item].get(name, math.inf) for item, name in seen.facts)
        if any(sign[0] == "<" and total >= limit for sign, limit in criterion.bounds):
            yield say("order.each_or_total", value=written)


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


def suits(row: Row, fact: Any, summed: bool) -> bool:
    kind = row.criterion.kind
    if kind == "threshold":
        return row.criterion.measure.suits(fact)
    return not summed and fact.type == ("date" if kind in ("periodicity", "deadline") else "boolean")
