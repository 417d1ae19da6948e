"""Which causes and barriers a scenario has, and what each is made of."""

import re
from collections.abc import Iterator
from dataclasses import replace

from rondier.analyses.barriers.catalogue import catalogue, what_fails
from rondier.analyses.barriers.statements import stated
from rondier.analyses.barriers.tags import Tag, in_common, is_numbered, read_tags, tags_in
from rondier.base.errors import Problems
from rondier.base.site import Item, Site
from rondier.base.text import folded, say
from rondier.language.logic import Truth
from rondier.language.nodes import Node, World, kept
from rondier.language.unknown import for_want_of

PACK, LIFE_PACK = "barriers", "barrier-life"
_CHAIN = ("sensors", "solvers", "final_elements", "barrier_parts")
_SERVES = frozenset(("scenarios", "initiating_events"))
_FREQUENCY_SOURCES = ("initiating_frequency", "reference_event", "leaking_pipe_length")
_SUPPLIES = re.compile(r"(?:\([^()]*\)?|[^+(])+")  # "Air + Réseau (onduleur + GE)" names two


def one_item_per_use(world: World) -> Site:
    """Replace each barrier by one `S1/B1` for each scenario that credits it."""
    problems, items = Problems(), dict[str, Item]()
    for event in world.of_kind("initiating_event"):
        if event.parent is None:  # its frequency would be missing from some scenario's sum
            problems.add(event.item.place, say("barriers.loose_event", event=event.id))
    for node in world.nodes.values():
        for item in _uses(node) if "barrier" in node.lineage else [node.item]:
            if (first := items.setdefault(item.id, item)) is not item:
                problems.add(item.place, say("reading.duplicate_id", name=item.id, place=first.place))
    problems.raise_any()
    expanded = tuple(items.values())
    return world.site if expanded == world.site.items else replace(world.site, items=expanded)


def _uses(barrier: Node) -> Iterator[Item]:
    item = barrier.item
    if item.parent and item.id.startswith(f"{item.parent}/") and _SERVES.isdisjoint(item.facts):
        yield item  # as a list has it
        return
    events = [barrier.world.nodes[event] for event in item.facts.get("initiating_events", ())]
    named = (item.parent, *item.facts.get("scenarios", ()), *(event.item.parent for event in events))
    scenarios = [scenario for scenario in dict.fromkeys(named) if scenario]
    if not scenarios:
        yield item  # its findings will ask for its scenario
    shared = {name: value for name, value in item.facts.items() if name not in _SERVES}
    for scenario in scenarios:
        own = tuple(event.id for event in events if event.item.parent == scenario)
        facts = {**shared, "initiating_events": own} if own else shared
        name = f"{scenario}/{item.id.removeprefix(f'{scenario}/')}"
        is_already = (name, scenario, facts) == (item.id, item.parent, item.facts)
        yield item if is_already else replace(item, id=name, parent=scenario, facts=facts)


def _held(scenario: Node, kind: str) -> tuple[Node, ...]:
    world = scenario.world
    if kind not in world.kinds:
        return ()
    return world.once((scenario, kind), lambda: tuple([n for n, sure in world.inside(scenario, kind) if sure is True]))


def barriers_of(scenario: Node) -> tuple[Node, ...]:
    return _held(scenario, "barrier")


def unplaced_barriers(world: World) -> Truth:
    """False, or unknown while a barrier names no scenario: it could serve any of them."""

    def first_unplaced() -> Truth:
        # One is enough: each scenario would repeat the whole list, which the barriers' own findings give.
        unplaced = [node.id for node in world.of_kind("barrier") if node.parent is None]
        return for_want_of(min(unplaced), "scenarios") if unplaced else False

    return world.once(unplaced_barriers, first_unplaced)


def causes_of(scenario: Node) -> tuple[Node, ...]:
    """Its initiating events; the scenario stands for one itself when it has none, or has a frequency of its own."""
    events = _held(scenario, "initiating_event")
    has_own = not events or any(stated(scenario, fact) for fact in _FREQUENCY_SOURCES)
    return (scenario, *events) if has_own else events


def acts_on(barrier: Node, cause: Node) -> bool:
    events = barrier.item.facts.get("initiating_events")
    return not events or cause.id in events


def causes_covered(barrier: Node) -> tuple[Node, ...]:
    causes = causes_of(barrier.parent) if barrier.parent is not None else ()
    return tuple(c for c in causes if acts_on(barrier, c)) if "initiating_events" in barrier.item.facts else causes


def short_name(node: Node) -> str:
    """The B1 of S1/B1."""
    return node.id.removeprefix(f"{node.item.parent}/")


def tags_of(node: Node, *facts: str) -> tuple[Tag, ...]:
    found: tuple[Tag, ...] = ()
    for cell in filter(None, map(node.item.facts.get, facts)):
        named = cell if is_numbered(cell) else [text for text in cell if folded(text) not in catalogue().no_item]
        found += tags_in(";".join(named))
    return found


@kept
def _chain_of(barrier: Node) -> tuple[Tag, ...]:
    return tags_of(barrier, *_CHAIN)


@kept
def parts_of(barrier: Node) -> tuple[Tag, ...]:
    """All whose loss would stop it."""
    return (*_chain_of(barrier), *tags_of(barrier, "operators"), *supplies_of(barrier, backed_up=False))


def supplies_of(barrier: Node, *, backed_up: bool) -> tuple[Tag, ...]:
    """Its utilities that have a sound backup, or those that have none. A barrier that fails safe needs neither."""
    facts = barrier.item.facts
    if "utilities" not in facts or facts.get("fail_safe"):
        return ()
    is_sound = facts.get("supply_backed_up") is not False and barrier.derived(PACK, "backup_sound") is not False

    def is_backed_up(supply: str) -> bool:
        said = backup_in_words(supply)
        return is_sound and (facts.get("supply_backed_up", False) if said is None else said)

    return read_tags(supply for supply in named_supplies(barrier) if is_backed_up(supply) == backed_up)


def named_supplies(barrier: Node) -> list[str]:
    texts = (text for text in barrier.item.facts.get("utilities", ()) if folded(text) not in catalogue().no_item)
    return [supply.strip() for text in texts for supply in _SUPPLIES.findall(text)]


def backup_in_words(supply: str) -> bool | None:
    """True of "Réseau secouru", False of "non secourue", None where the words do not say."""
    if not catalogue().backups.start_in(supply):
        return None
    return not any(f" {denial}" in f" {folded(supply)} " for denial in catalogue().denials)


@kept
def people_of(barrier: Node) -> tuple[Tag, ...]:
    """Those named as people, whoever decides in a human barrier, and what is not a tag in a chain worked by hand."""
    kind = barrier.item.facts.get("barrier_type")
    by_hand, deciding = kind in ("human", "manual_action"), tags_of(barrier, "solvers") if kind == "human" else ()
    words = catalogue().people
    people = [tag for tag in _chain_of(barrier) if (by_hand and not _is_equipment(tag)) or words.start_in(tag.words)]
    # OP-1 looks like a tag, but no device both detects and acts in a human barrier.
    both = in_common(tags_of(barrier, "sensors"), tags_of(barrier, "final_elements")) if kind == "human" else ()
    return (*tags_of(barrier, "operators"), *deciding, *people, *both)


def _is_equipment(tag: Tag) -> bool:
    return tag.looks_like_equipment or catalogue().devices.start_in(tag.typed)


@kept
def initiators_of(cause: Node) -> tuple[Tag, ...]:
    named = [tag for node in cause.chain() for tag in tags_of(node, "initiating_equipment")]
    return (*named, *read_tags([what_fails(tag.typed) for tag in named]))


@kept
def initiators_used(barrier: Node) -> dict[str, tuple[Tag, ...]]:
    """By cause covered, its parts whose failure is that cause. A barrier that names no part may be named by its tag."""
    parts = parts_of(barrier) or tags_in(short_name(barrier))
    return {cause.id: in_common(parts, initiators_of(cause)) for cause in causes_covered(barrier)}
