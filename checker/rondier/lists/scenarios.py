"""The rows of one scenario, gathered into its causes and its barriers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from rondier.base.errors import Problems
from rondier.base.text import folded, say
from rondier.lists import spellings
from rondier.lists.drafts import Draft
from rondier.lists.fields import Fields
from rondier.lists.notes import Notes
from rondier.lists.references import identity
from rondier.lists.rows import Entry, Stated
from rondier.lists.tables import Table

UNNAMED, EVERY = "", "*"  # the keys of a cause that has no name, and of all of them
_CONTINUED = ("kinetics", "ignition_probability")  # typed once for a scenario, whatever its causes
_TAG = re.compile(r"[A-Z][ -]?\d\d")  # the T-30 of PT-301
_NOT_A_TAG = re.compile(r"\b(?:EI|IE|E|DN) ?-?\d+")  # EI 12, DN50


@dataclass
class Gathering:
    """`scenario` is none for the barriers that stand in no scenario."""

    scenario: Draft | None
    fields: Fields
    notes: Notes
    problems: Problems
    causes: dict[str, Draft] = field(default_factory=dict)
    barriers: dict[str, Draft] = field(default_factory=dict)
    last_table: Table | None = None
    _cause: str = UNNAMED
    _barrier: Draft | None = None
    _unassigned: list[Entry] = field(default_factory=list)

    def add(self, entry: Entry) -> None:
        keys, self.last_table = [], entry.table
        if self.scenario:
            self._take(self.scenario, entry, entry.about["scenario"])
            keys = [self._add_cause(name, entry) for name in self._cause_names(entry)]
        if barrier := self._barrier_of(entry):
            if self.scenario and barrier.rows and barrier.events >= set(keys) and not _is_element(entry):
                self.notes.add(entry.place, "repeated_barrier" if entry.barrier else "continued_barrier")
            barrier.waiting.append(entry.about["barrier"])
            barrier.rows.append(entry.place)
            barrier.events.update(keys)
            if keys == [UNNAMED] and entry.table.has("initiating_event"):
                self._unassigned.append(entry)

    def _take(self, draft: Draft, entry: Entry, statements: list[Stated]) -> None:
        draft.take(statements, self.notes)
        draft.rows.append(entry.place)
        draft.left_open |= entry.left_open

    def _cause_names(self, entry: Entry) -> tuple[str, ...]:
        """Without a column of events, a row that blames other equipment is a cause of its own."""
        if entry.table.has("initiating_event"):
            return entry.events or (UNNAMED,)
        line = entry.place.line
        own = {each.field.name: each.value for each in entry.about["initiating_event"] if each.place.line == line}
        if own.get("initiating_equipment") and (own.get("initiating_frequency") or entry.barrier):
            name = ", ".join(own["initiating_equipment"])
            if list(self.causes) == [UNNAMED] and self._agrees(self.causes[UNNAMED], own):
                self._rename(identity(name), name)  # the rows above only left the equipment blank
            self._cause = name
        return (self._cause if entry.table.has("initiating_frequency") else UNNAMED,)

    @staticmethod
    def _agrees(cause: Draft, own: dict[str, Any]) -> bool:
        above, here = cause.stated.get("initiating_frequency"), own.get("initiating_frequency")
        return "initiating_equipment" not in cause.stated and (not above or not here or above.value == here)

    def _rename(self, key: str, name: str) -> None:
        self.causes[key] = replace(self.causes.pop(UNNAMED), name=name)
        for barrier in self.barriers.values():
            barrier.events = {key}

    def _add_cause(self, name: str, entry: Entry) -> str:
        statements = entry.about["initiating_event"]
        if spellings.key(name) in spellings.words("all_events"):
            name = EVERY
        elif name and entry.events and _names_equipment(name, alone=not entry.table.has("initiating_equipment")):
            statements = [*statements, Stated(self.fields.named["initiating_equipment"], (name,), entry.place)]
        key = identity(name)
        if key not in self.causes:
            self.causes[key] = Draft(name or self._name, entry.place)
        self._take(self.causes[key], entry, statements)
        return key

    @property
    def _name(self) -> str:
        return self.scenario.name if self.scenario else ""

    def _barrier_of(self, entry: Entry) -> Draft | None:
        statements = entry.about["barrier"]
        if spellings.says_none(entry.barrier):
            self.notes.add(entry.place, "no_barrier")
            return None
        if not entry.barrier and all(each.value is None for each in statements):
            return None
        is_below = not entry.barrier and self._barrier and self._barrier.rows[-1].line < entry.place.line
        if is_below and (all(each.field.fact and each.field.fact.many for each in statements) or _is_element(entry)):
            return self._barrier
        name = entry.barrier or next((each.value for each in statements if each.field.name == "barrier_name"), "")
        if not name:
            self.notes.add(entry.place, "unnamed_barrier")
            name = f"L{entry.place.line}" + (f".{statements[0].place.column}" if entry.table.is_wide else "")
        self._barrier = self.barriers.setdefault(identity(name), Draft(name, entry.place))
        return self._barrier

    def settle(self) -> dict[str, Draft]:
        """The causes that are initiating events of their own. A lone cause is stated on the scenario instead."""
        general = [
            self.causes.pop(key) for key in (EVERY, UNNAMED) if key in self.causes and not self._stands_alone(key)
        ]
        if self.scenario is None:
            return {}
        if len(self.causes) <= 1:
            for cause in (*self.causes.values(), *general):
                self.scenario.take(cause.stated.values(), self.notes)
            return {}
        for entry in self._unassigned if UNNAMED not in self.causes else ():
            self.problems.add(entry.place, say("lists.which_event", name=self._name))
        self.notes.add(self.scenario.place, "several_causes")
        for cause, inherited in self._inheritances(general):
            cause.stated = {
                name: each for name, each in inherited.items() if name not in cause.left_open
            } | cause.stated
        return self.causes

    def _stands_alone(self, key: str) -> bool:
        return key == UNNAMED and "initiating_frequency" in self.causes[key].stated

    def _inheritances(self, general: list[Draft]) -> Iterator[tuple[Draft, dict[str, Stated]]]:
        shared = {name: each for cause in general for name, each in cause.stated.items()}
        for cause in self.causes.values():
            yield cause, shared
            shared = {name: each for name, each in shared.items() if name not in cause.left_open & {*_CONTINUED}}
            shared |= {name: cause.stated[name] for name in _CONTINUED if name in cause.stated}


def _is_element(entry: Entry) -> bool:
    return any(each.field.name == "element" for each in entry.about["barrier"])


def _names_equipment(event: str, *, alone: bool) -> bool:
    """ "Dérive de PT-301" does, as does "Flexible" with no column of equipment; "EI3" and "Panne du système" do not."""
    if spellings.words("event_references").issuperset(re.findall(r"[a-z]+", folded(event))):
        return False
    has_tag = _TAG.search(_NOT_A_TAG.sub("", event))
    return bool(has_tag) or (alone and not spellings.mentions(event, "failures"))
