"""Giving each column of a table its meaning, from its heading or from the user's word."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from rondier.base.errors import BadValue, column_letters, nearest
from rondier.base.text import folded, say
from rondier.lists import spellings
from rondier.lists.fields import Field, Fields, Match
from rondier.lists.headings import is_our_own, lexicon, neutral_words, read_heading, split_unit
from rondier.parsing.whole import tells_of_outage

IGNORE = "ignore"
_IGNORE_WORDS = (IGNORE, "ignorer", "ignoree", "ignored", "")
_YEAR_HEADING = re.compile(  # Date du test 2025
    r"(?ix) (?: dates?\ (?:d[eu]s?\ |d['’])? )? (?: test | essai | contr[ôo]le ) s? \ 20\d\d"
)
_SCENARIO_HEADING = re.compile(
    r"(?ix) \b (?: PhD | ERC | AM | SC? | sc[ée]nario ) [ _-]? \d[\w.]* $"
)  # Scénarios PhD 2a


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    field: Field | None = None  # none: ignored
    unit: str = ""
    slot: int = 0  # where a row holds several barriers side by side, the one this column describes
    chosen: bool = False  # by the user
    rival: int = 0  # the column that was preferred to this one
    tied: bool = False  # nothing tells the two apart
    crossed: str = ""  # in a matrix, the scenario that a cross in this column names
    reading: str = ""  # the part of a two-row heading that was understood
    unread_words: tuple[str, ...] = ()  # what its brackets say, if it was understood only without them

    @property
    def letter(self) -> str:
        return column_letters(self.index)

    @cached_property
    def may_hide_a_fault(self) -> bool:
        heading = f" {folded(self.heading)}"
        is_telling = any(f" {folded(word)}" in heading for word in lexicon()["telling"]) or tells_of_outage(heading)
        return not (self.field or self.chosen) and is_telling

    @property
    def is_watched(self) -> bool:
        """Whether it holds words about a barrier that no rule reads."""
        if self.field is None or self.crossed:
            return not self.chosen and not is_our_own(self.heading)
        is_free = self.field.fact is None or self.field.fact.is_free
        return is_free and self.field.owner == "barrier"


class Overrides:
    """The user's mapping: a column's letter or heading, to a field's name or heading with perhaps a unit."""

    def __init__(self, mapping: Mapping[str, str], fields: Fields) -> None:
        self._targets = {source.strip(): _target(target, fields) for source, target in mapping.items()}
        self._headings = {folded(source): source for source in self._targets}

    def __bool__(self) -> bool:
        return bool(self._targets)

    def source(self, index: int, heading: str, headings: list[str]) -> str | None:
        """A heading comes first, since NC and PFD are column letters too."""
        if heading and folded(heading) in self._headings:
            return self._headings[folded(heading)]
        letter = self._headings.get(column_letters(index).lower())
        return letter if letter and folded(letter) not in map(folded, headings) else None

    def apply(self, column: Column, headings: list[str]) -> Column:
        source = self.source(column.index, column.heading, headings)
        if source is None:
            return column
        field, unit = self._targets[source]
        return replace(column, field=field, unit=unit or column.unit, chosen=True)

    def unused(self, tables: list[tuple[Column, ...]]) -> list[str]:
        used = {self.source(c.index, c.heading, [c.heading for c in table]) for table in tables for c in table}
        return [source for source in self._targets if source not in used]


def _target(text: str, fields: Fields) -> tuple[Field | None, str]:
    if folded(text) in _IGNORE_WORDS:
        return None, ""
    name, unit = (text.strip(), "") if text.strip() in fields.named else split_unit(text)
    matches = fields.matches(text)
    field = fields.named.get(name) or next((f for f in fields.named.values() if f in matches), None)
    if field is None:
        raise BadValue(say("lists.unknown_field", name=text, hint=nearest(name, fields.named)))
    return field, unit


def understood(
    headings: Mapping[int, list[str]], sample: Callable[[int], list[str]], fields: Fields, overrides: Overrides
) -> tuple[Column, ...]:
    """`headings` gives each column's possible readings, the fullest first."""
    full = [readings[0] for readings in headings.values()]
    columns, matches = {}, {}
    for index, readings in headings.items():
        reading = next((text for text in readings if fields.matches(text)), readings[0])
        heading = read_heading(reading)
        column = Column(index, readings[0], None, heading.unit, heading.number, reading=reading)
        column = columns[index] = overrides.apply(column, full)
        if not column.chosen:
            found = fields.matches(reading).items()
            likely = {f: match for f, match in found if not match.vague or _looks_like(f, sample(index))}
            role = fields.named["element"]  # under "Fonction" or "Type", cells that name roles settle it
            matches[index] = {role: likely[role]} if role in likely else likely
    _keep_in_company(matches, fields)
    _reference_before_name(columns, matches, fields)
    _find_crosses(columns, matches, sample, fields.named["scenario"])
    _find_years(columns, matches, fields.named["test_of_year"])
    _by_side(columns, matches, fields)
    _without_scenario(columns, matches, fields)
    _number_slots(columns, matches, fields.named["barrier"])
    wanted = {field for found in matches.values() for field in found}
    for field in (field for field in fields.named.values() if field in wanted):
        for slot in sorted({column.slot for column in columns.values()}):
            _award(field, slot, columns, matches)
    return tuple(columns.values())


def _keep_in_company(matches: dict[int, dict[Field, Match]], fields: Fields) -> None:
    """Some vague headings count only beside a certain other column."""
    present = {field for found in matches.values() for field in found}
    for found in matches.values():
        for field in [field for field, match in found.items() if match.vague]:
            beside = lexicon()["fields"][field.name].get("beside")
            if beside and fields.named[beside] not in present:
                del found[field]


def _reference_before_name(columns: dict[int, Column], matches: dict[int, dict[Field, Match]], fields: Fields) -> None:
    """In "Identifiant, Intitulé de la MMR" the first tells the barriers apart, as two may have one name."""
    barrier = fields.named["barrier"]
    naming = [index for index, found in matches.items() if barrier in found]
    if naming and matches[naming[0]][barrier].vague:
        for index in naming[1:]:
            if (
                "libelle" in read_heading(columns[index].reading).words
                and fields.named["barrier_name"] in matches[index]
            ):
                del matches[index][barrier]


def _find_crosses(
    columns: dict[int, Column],
    matches: dict[int, dict[Field, Match]],
    sample: Callable[[int], list[str]],
    scenario: Field,
) -> None:
    """In a matrix each scenario heads a column, and a cross says that the row's barrier acts in it."""
    for index in list(matches):
        name = _SCENARIO_HEADING.search(columns[index].heading)
        if name and (cells := sample(index)) and all(spellings.is_tick(cell) is not None for cell in cells):
            columns[index] = replace(columns[index], field=scenario, crossed=name[0])
            del matches[index]


def _find_years(columns: dict[int, Column], matches: dict[int, dict[Field, Match]], field: Field) -> None:
    for index in [index for index in matches if _YEAR_HEADING.fullmatch(columns[index].heading)]:
        columns[index] = replace(columns[index], field=field)
        del matches[index]


def _without_scenario(columns: dict[int, Column], matches: dict[int, dict[Field, Match]], fields: Fields) -> None:
    """Where no column names the scenario, its kinetics still bound the barrier's time."""
    taken = {field for found in matches.values() for field in found} | {column.field for column in columns.values()}
    for found in matches.values() if fields.named["scenario"] not in taken else ():
        if match := found.pop(fields.named["kinetics"], None):
            found[fields.named["required_response_time"]] = match


def _by_side(columns: dict[int, Column], matches: dict[int, dict[Field, Match]], fields: Fields) -> None:
    """A heading such as "Équipement" takes its meaning from its side of the barrier's column."""
    taken = {field for found in matches.values() for field in found} | {column.field for column in columns.values()}
    pivot = next((index for index, found in matches.items() if fields.named["barrier"] in found), None)
    for sides in lexicon()["either_side"] if pivot else ():
        headings = [read_heading(each).words for each in sides["headings"]]
        after = fields.named.get(sides.get("after"))
        start = next((index for index, found in matches.items() if after in found), math.inf) if after else 0
        for index in (index for index in matches if index > start):
            field = fields.named[sides["left" if index < (pivot or 0) else "right"]]
            if field not in taken and read_heading(columns[index].reading).words - neutral_words() in headings:
                matches[index] = {field: Match((0, 0), vague=True)}


def _looks_like(field: Field, cells: list[str]) -> bool:
    if not cells and field.name == "back_in_service":  # as it is while every bypass is still in place
        return True
    return field.values is not None and 2 * sum(bool(field.values.fullmatch(cell)) for cell in cells) > len(cells)


def _number_slots(columns: dict[int, Column], matches: dict[int, dict[Field, Match]], barrier: Field) -> None:
    """In "IPL 1, PFD, IPL 2, PFD", a column without a number goes with the barrier on its left."""
    named = {index: set(matches.get(index) or [column.field]) for index, column in columns.items()}
    numbers = {columns[index].slot for index in columns if barrier in named[index]} - {0}
    current = 0
    for index, column in columns.items():
        is_barriers = len(numbers) > 1 and any(field and field.owner == "barrier" for field in named[index])
        if is_barriers and barrier in named[index]:
            current = column.slot or current
        columns[index] = replace(column, slot=(column.slot or current) if is_barriers else 0)


def _award(field: Field, slot: int, columns: dict[int, Column], matches: dict[int, dict[Field, Match]]) -> None:
    peers = [column for column in columns.values() if column.slot == slot]
    free = [column for column in peers if column.field is None and field in matches.get(column.index, ())]
    free.sort(key=lambda column: matches[column.index][field].rank)
    holder = next((column for column in peers if column.field is field), None)
    for column in free:
        if holder is None or (field.fact and field.fact.many):
            unread = matches[column.index][field].unread
            columns[column.index] = holder = replace(column, field=field, rival=0, tied=False, unread_words=unread)
        else:
            same_words = read_heading(holder.heading).words == read_heading(column.heading).words
            tied = same_words and not holder.chosen and not field.is_prose and not matches[column.index][field].vague
            columns[column.index] = replace(column, rival=holder.index, tied=tied)


def parse_mapping(pairs: list[str]) -> dict[str, str]:
    """`["M=response_time (s)", "Remarques=ignore"]`, as typed on the command line."""
    found = {pair: re.fullmatch(r"(?s)(?P<column>.+)=(?P<field>.*)", pair) for pair in pairs}
    if wrong := next((pair for pair, match in found.items() if match is None), None):
        raise BadValue(say("lists.bad_mapping", value=wrong))
    return {match["column"]: match["field"] for match in found.values() if match}
