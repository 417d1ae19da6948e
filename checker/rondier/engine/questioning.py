"""Values that may count against a site but never for it: not understood whole, unusual, future, or contradictory."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rondier.base.display import show_date
from rondier.base.site import Item, Site
from rondier.base.text import Text, as_sentence, joined, say, without_full_stop
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.language.logic import all_of, at_most
from rondier.language.nodes import Node, World
from rondier.language.unknown import Gap, Unknown

Questioned = Mapping[Gap, Text]


def questioned_values(site: Site, world: World) -> dict[Gap, Text]:
    """`site` as its author wrote it, and `world` after the analyses have expanded it."""
    found, vocabulary = dict[Gap, Text](), world.vocabulary
    related = vocabulary.inferences.facts if vocabulary.inferences else frozenset()
    watched = vocabulary.among(site.fact_names, _may_be_odd) | (site.fact_names & related)
    for item in site.items:
        for name, doubt in item.doubts.items():
            found[item.id, name] = doubt
        for name in filter(watched.__contains__, (*item.facts, *item.spans)):
            if name not in item.confirmed and name not in item.doubts and (oddity := _doubt(item, name, world)):
                found[item.id, name] = oddity
    return found


def without(site: Site, questioned: Questioned, vocabulary: Vocabulary) -> Site:
    """The site with each questioned value replaced by the doubt about it."""
    by_item: dict[str, dict[str, Text]] = {}
    for (item, name), doubt in questioned.items():
        label = vocabulary.facts[name].label if name in vocabulary.facts else name
        by_item.setdefault(item, {})[name] = as_sentence(say("findings.pair", name=label, value=doubt))

    def stripped(item: Item, doubts: dict[str, Text]) -> Item:
        facts = {name: value for name, value in item.facts.items() if name not in doubts}
        spans = {name: span for name, span in item.spans.items() if name not in doubts}
        return replace(item, facts=facts, spans=spans, doubts=doubts)

    return replace(site, items=tuple(stripped(i, by_item[i.id]) if i.id in by_item else i for i in site.items))


def _may_be_odd(fact: Fact) -> bool:
    return bool(fact.usual) or fact.type == "date"


def _doubt(item: Item, name: str, world: World) -> Text | None:
    fact, span = world.vocabulary.facts[name], item.spans.get(name)
    value = Unknown(low=span.low, high=span.high) if span else item.facts[name]
    why = _oddity(fact, name, value, world.nodes.get(item.id), world)
    if why is None:
        return None
    shown = span.written if span else fact.value_type.show(value)
    return joined((say("findings.questioned", value=shown, why=why), say("findings.how_to_confirm", value=shown)), " ")


def _oddity(fact: Fact, name: str, value: Any, node: Node | None, world: World) -> Text | None:
    if fact.type == "date" and not fact.ahead and at_most(value, world.today) is False:
        return say("findings.after_the_day", date=show_date(world.today))
    if fact.usual:
        low, high = fact.usual_bounds
        is_plainly_usual = not isinstance(value, Unknown) and low <= value <= high
        if not is_plainly_usual and all_of((at_most(low, value), at_most(value, high))) is False:
            return say("findings.unusual", low=fact.value_type.show(low), high=fact.value_type.show(high))
    if node is not None:
        for inference in world.inferences(node, name):
            if inference.contradicts(node, value):
                return say("findings.at_odds", because=without_full_stop(inference.because))
    return None
