"""One barrier listed in several scenarios, whose outage or failed test is written on one row only."""

from dataclasses import replace

from rondier.base.site import Item
from rondier.base.text import folded, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.changes import own_name
from rondier.lists.drafts import is_unfavourable
from rondier.lists.headings import lexicon
from rondier.lists.notes import Notes
from rondier.lists.references import identity


def with_faults_shared(items: list[Item], vocabulary: Vocabulary, notes: Notes) -> list[Item]:
    """Only a doubt, since some lists number their barriers afresh in each scenario."""
    intrinsic = frozenset(lexicon()["intrinsic"])
    at_fault: dict[str, list[tuple[str, Item]]] = {}
    for item in items:
        for name in intrinsic.intersection((*item.facts, *item.doubts)):
            if name in item.doubts or is_unfavourable(item.facts[name], vocabulary.facts[name]):
                at_fault.setdefault(identity(own_name(item)), []).append((name, item))

    def doubted(item: Item) -> Item:
        doubts = {
            name: say("lists.elsewhere", scenario=other.parent)
            for name, other in at_fault.get(identity(own_name(item)), ())
            if item.kind == "barrier"
            and name not in item.doubts
            and not is_unfavourable(item.facts.get(name), vocabulary.facts[name])
            and _may_be_one(item, other)
        }
        notes.saw_remark |= bool(doubts)
        return replace(item, doubts={**item.doubts, **doubts}) if doubts else item

    return list(map(doubted, items)) if at_fault else items


def _may_be_one(one: Item, other: Item) -> bool:
    """Unless they have no tag in common."""
    mine, theirs = (
        {folded(tag) for name in lexicon()["compared"]["parts"] for tag in item.facts.get(name, ())}
        for item in (one, other)
    )
    return not mine or not theirs or not mine.isdisjoint(theirs)
