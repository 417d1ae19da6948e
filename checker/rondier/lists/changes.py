"""What a barrier list adds to, drops from and weakens in an earlier one."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from rondier.base.site import Item, Site
from rondier.base.text import Text, joined, say
from rondier.base.units import close
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.lists.drafts import ends, is_unfavourable, shown
from rondier.lists.headings import lexicon
from rondier.lists.references import identity

Kind = Literal["dropped", "weakened", "changed", "added"]
_Uses = dict[str, Item]  # of one barrier, by scenario


class Change(NamedTuple):
    barrier: str
    kind: Kind
    details: tuple[Text, ...] = ()
    facts: tuple[str, ...] = ()  # those that differ

    @property
    def needs_justifying(self) -> bool:
        """Another set point or type may be better or worse, and the lists cannot tell which."""
        return self.kind in ("dropped", "weakened") or not set(self.facts).isdisjoint(lexicon()["compared"]["others"])


class _Difference(NamedTuple):
    text: Text
    fact: str
    is_worse: bool


def own_name(item: Item) -> str:
    """The B1 of S1/B1."""
    return item.id.removeprefix(f"{item.parent}/")


def changes_between(earlier: Site, later: Site, vocabulary: Vocabulary) -> list[Change]:
    """Gravest first. Only what both lists give is compared."""
    before, after = _barriers(earlier), _barriers(later)
    found = [_alone(uses, "dropped") for key, uses in before.items() if key not in after]
    for key, uses in after.items():
        differences = list(dict.fromkeys(_differences(before[key], uses, vocabulary))) if key in before else []
        if key not in before:
            found.append(_alone(uses, "added"))
        elif differences:
            texts, facts, worse = zip(*differences, strict=True)
            name = own_name(next(iter(uses.values())))
            found.append(Change(name, "weakened" if any(worse) else "changed", texts, tuple(dict.fromkeys(facts))))
    return sorted(found, key=lambda change: ("dropped", "weakened", "changed", "added").index(change.kind))


def _barriers(site: Site) -> dict[str, _Uses]:
    found: dict[str, _Uses] = {}
    for item in site.items:
        if item.kind == "barrier":
            found.setdefault(identity(own_name(item)), {})[identity(item.parent or "")] = item
    return found


def _alone(uses: _Uses, kind: Kind) -> Change:
    scenarios = [item.parent for item in uses.values() if item.parent]
    return Change(own_name(next(iter(uses.values()))), kind, (joined(scenarios),) if scenarios else ())


def _differences(before: _Uses, after: _Uses, vocabulary: Vocabulary) -> Iterator[_Difference]:
    if "" not in before and "" not in after:
        for key, one, other in (("no_longer_in", before, after), ("now_in", after, before)):
            if scenarios := [str(item.parent) for scenario, item in one.items() if scenario not in other]:
                yield _Difference(say(f"lists.{key}", scenarios=joined(scenarios)), "scenarios", one is before)
    counterparts = lexicon()["compared"]["counterparts"]
    for scenario, item in after.items():
        former = before.get(scenario) or next(iter(before.values()))
        old, new = {**former.facts, **former.spans}, {**item.facts, **item.spans}
        for name in new:
            fact = vocabulary.facts[name]
            earlier = next((old[each] for each in (name, *counterparts.get(name, ())) if each in old), None)
            if (is_worse := _is_worse(name, fact, earlier, new[name])) is not None:
                was = "?" if earlier is None else shown(earlier, fact)
                text = say("lists.from_to", field=fact.label, old=was, new=shown(new[name], fact))
                yield _Difference(text, name, is_worse)


def _is_worse(name: str, fact: Fact, old: Any, new: Any) -> bool | None:
    """None where there is nothing to report. A study's list has no state, and a new outage is still a change."""
    compared = lexicon()["compared"]
    if is_unfavourable(new, fact):
        return None if new == old else True
    if old is None:
        return None
    if name in compared["more_is_worse"] or name in compared["less_is_worse"]:
        sign, end = (1, 1) if name in compared["more_is_worse"] else (-1, 0)
        old, new = ends(old)[end], ends(new)[end]
        return None if close(old, new) else bool(sign * new > sign * old)
    if name in compared["parts"]:
        old, new = ({identity(tag.strip()) for text in tags for tag in text.split(" / ")} for tags in (old, new))
        return None if old == new else len(new) < len(old)
    return False if name in compared["others"] and _squeezed(old) != _squeezed(new) else None


def _squeezed(value: object) -> str:
    """`20 % LIE` is `20% lie`, but `1,5 bar` is not `15 bar`."""
    return "".join(str(value).casefold().replace(",", ".").split())
