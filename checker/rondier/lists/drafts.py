"""A scenario, cause or barrier while its rows are gathered."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from rondier.base.errors import Place
from rondier.base.site import Item, Span
from rondier.base.text import Text, say
from rondier.base.units import close
from rondier.knowledge.vocabulary import Fact
from rondier.lists.notes import Notes
from rondier.lists.rows import Stated

_OUTAGES = ("bypassed", "down", "to_install")


@dataclass(slots=True)
class Draft:
    name: str
    place: Place
    stated: dict[str, Stated] = field(default_factory=dict)
    rows: list[Place] = field(default_factory=list)
    left_open: set[str] = field(default_factory=set)  # fields marked as still to be filled in
    events: set[str] = field(default_factory=set)  # of a barrier: the causes on whose rows it stands
    waiting: list[list[Stated]] = field(default_factory=list)  # of a barrier: its rows, which may be a log or a chain

    def take(self, statements: Iterable[Stated], notes: Notes) -> None:
        """Rows about one thing add up their tags. Where they disagree, the worse counts or the value is in doubt."""
        for new in statements:
            old = self.stated.setdefault(new.field.name, new)
            if old is not new and new.field.fact and (new.doubt or new.value is not old.value):
                merged = self._merged(old, new, new.field.fact, notes)
                self.stated[new.field.name] = replace(merged, doubt=merged.doubt or old.doubt or new.doubt)

    def _merged(self, old: Stated, new: Stated, fact: Fact, notes: Notes) -> Stated:
        if _same(old.value, new.value) or (new.field.is_prose and "set_point" not in new.field.name):
            return old
        if fact.many:
            return replace(old, value=tuple(dict.fromkeys((*(old.value or ()), *(new.value or ())))))
        for one, other in ((old, new), (new, old)):
            if is_unfavourable(one.value, fact):
                notes.add(new.place, "worse_counts", field=new.field.label)
                return one
            if other.value is None and (other.doubt or fact.type in ("boolean", "choice")):
                return one if not other.doubt else other
        if new.field.name == "kinetics" and type(old.value) is type(new.value) is float:
            notes.add(new.place, "shortest_kinetics")
            return min(old, new, key=lambda each: float(each.value))
        return replace(new, value=_between(old, new, fact), doubt=self._conflict(old, new, fact))

    def _conflict(self, old: Stated, new: Stated, fact: Fact) -> Text:
        key = "conflicting_frequency" if new.field.name == "initiating_frequency" else "conflict"
        where = f"{old.place.sheet}!{old.place.line}" if old.place.sheet != new.place.sheet else old.place.line
        return say(f"lists.{key}", first=shown(old.value, fact), second=shown(new.value, fact), row=where)

    def item(self, item_id: str, kind: str, parent: str | None = None, **more: Any) -> Item:
        facts, spans, doubts, places = {}, {}, {}, {}
        has_rivals = list(self.stated) != [each.field.fact_name for each in self.stated.values()]
        for each in sorted(self.stated.values(), key=_precedence) if has_rivals else self.stated.values():
            name = each.field.fact_name
            if each.doubt:
                doubts[name], places[name] = each.doubt, each.place
            if each.value is not None:
                facts[name] = each.value
                if name not in doubts:
                    places[name] = each.place
        if Span in map(type, facts.values()):
            spans = {name: facts.pop(name) for name, value in list(facts.items()) if type(value) is Span}
        if facts.get("barrier_state") == "in_service" and self._is_state_unread():
            del facts["barrier_state"]  # or accepting the remarks would accept what was not understood
        facts |= {name: value for name, value in more.items() if value}
        return Item(item_id, kind, facts, parent, self.place, places, spans, doubts)

    def _is_state_unread(self) -> bool:
        states = (each for each in self.stated.values() if each.field.fact_name == "barrier_state")
        return any(each.doubt and each.value is None for each in states)

    def not_applicable(self) -> list[str]:
        return [name for name, each in self.stated.items() if each.value is None and not each.doubt]


def shown(value: Any, fact: Fact) -> Text | str:
    return say("lists.na") if value is None else value.written if type(value) is Span else fact.value_type.show(value)


def ends(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if type(value) is Span else (value, value)


def _precedence(stated: Stated) -> tuple[bool, bool]:
    """A column that stands in for another (SIL for NC) counts only where that one is blank. An outage always counts."""
    return stated.value in _OUTAGES, stated.field.name == stated.field.fact_name


def is_unfavourable(value: Any, fact: Fact) -> bool:
    if fact.type == "boolean" and (fact.if_no or fact.if_yes):
        return value is bool(fact.if_yes)
    return fact.type == "choice" and value in _OUTAGES


def _between(old: Stated, new: Stated, fact: Fact) -> Span | None:
    """Two frequencies may be two causes, which add up; two figures about a barrier bound the true one."""
    if new.field.owner != "barrier" or None in (old.value, new.value) or fact.value_type.base not in ("number", "date"):
        return None
    bounds = (*ends(old.value), *ends(new.value))
    written = (each if isinstance(each, str) else each.fr for each in (shown(old.value, fact), shown(new.value, fact)))
    return Span(min(bounds), max(bounds), " / ".join(written))


def _same(left: Any, right: Any) -> bool:
    return close(left, right) if isinstance(left, float) and isinstance(right, float) else bool(left == right)
