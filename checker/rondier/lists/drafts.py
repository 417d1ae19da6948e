"""A scenario, cause or barrier while its rows are gathered."""

import re
from dataclasses import dataclass, field
from typing import Any

from rondier.base.errors import Place, Problems
from rondier.base.site import Item
from rondier.base.text import Text, say
from rondier.base.units import close
from rondier.lists.notes import Notes
from rondier.lists.rows import Stated


def identity(name: str) -> str:
    """`s 1` is `S1`, but `S1.1` is not `S11`."""
    return re.sub(r"(?<=[^\W\d])[ _-]+0*(?=\d)|(?<=[^\W\d])0+(?=\d)", "", name.casefold())


@dataclass
class Draft:
    name: str
    place: Place
    stated: dict[str, Stated] = field(default_factory=dict)
    rows: list[Place] = field(default_factory=list)
    left_open: set[str] = field(default_factory=set)  # fields marked as still to be filled in
    events: set[str] = field(default_factory=set)  # of a barrier: the causes on whose rows it stands

    def take(self, statements: list[Stated], notes: Notes, problems: Problems) -> None:
        """Rows about one thing add up their tags, and must agree on the rest."""
        for new in statements:
            old = self.stated.setdefault(new.field.name, new)
            if old is new or _same(old.value, new.value):
                continue
            if new.field.fact and new.field.fact.many:
                tags = tuple(dict.fromkeys((*(old.value or ()), *(new.value or ()))))
                self.stated[new.field.name] = old._replace(value=tags)
            elif new.field.name == "kinetics" and old.value and new.value:
                self.stated["kinetics"] = min(old, new, key=lambda each: float(each.value))
                notes.add(new.place, "shortest_kinetics")
            elif not new.field.is_prose:
                problems.add(new.place, self._conflict(old, new))

    def _conflict(self, old: Stated, new: Stated) -> Text:
        first, second = (
            each.field.fact.value_type.show(each.value)
            if each.field.fact and each.value is not None
            else say("lists.na")
            for each in (old, new)
        )
        key = "conflicting_frequency" if new.field.name == "initiating_frequency" else "conflict"
        where = f"{old.place.sheet}!{old.place.line}" if old.place.sheet != new.place.sheet else old.place.line
        return say(f"lists.{key}", name=self.name, field=new.field.label, first=first, second=second, row=where)

    def item(self, item_id: str, kind: str, parent: str | None = None, **more: Any) -> Item:
        # A column that stands in for another (SIL for NC) counts only where that one is blank.
        ordered = sorted(self.stated.values(), key=lambda each: each.field.name == each.field.fact_name)
        known = {each.field.fact_name: each for each in ordered if each.value is not None}
        facts = {name: each.value for name, each in known.items()} | {
            name: value for name, value in more.items() if value
        }
        return Item(item_id, kind, facts, parent, self.place, {name: each.place for name, each in known.items()})

    def not_applicable(self) -> list[str]:
        return [name for name, each in self.stated.items() if each.value is None]


def _same(left: Any, right: Any) -> bool:
    return close(left, right) if isinstance(left, float) and isinstance(right, float) else bool(left == right)
