"""Which packs concern a site, and which of its items they cover."""

from collections.abc import Iterable
from functools import lru_cache

from rondier.base.display import show_date
from rondier.base.text import Text, say
from rondier.findings.report import SetAside
from rondier.language.logic import Truth, all_of, any_of, equal
from rondier.language.nodes import Node, World
from rondier.language.unknown import Unknown, known
from rondier.packs.coverage import UncoveredClause, uncovered_clauses
from rondier.packs.pack import Pack


def in_country(pack: Pack, world: World) -> Truth:
    return pack.form.country is None or equal(world.root["country"], pack.form.country)


def concerned(packs: Iterable[Pack], world: World) -> list[Pack]:
    """The packs for this country and this equipment, whatever their dates and regimes."""
    return list(_concerned(tuple(packs), world.kinds, known(world.root["country"])))


@lru_cache(maxsize=8)  # the sites of a fleet are of few sorts; each entry keeps its packs in memory
def _concerned(packs: tuple[Pack, ...], kinds: frozenset[str], country: str | None) -> tuple[Pack, ...]:
    about = (pack for pack in packs if not kinds.isdisjoint(pack.form.scope))
    return tuple(pack for pack in about if country is None or pack.form.country in (None, country))


class Scope:
    def __init__(self, pack: Pack, world: World) -> None:
        self._country = in_country(pack, world)
        self._holders = {
            kind: {node: condition.compute(node) for node in world.of_kind(kind)}
            for kind, condition in pack.scope.items()
        }
        self.anywhere = any_of(truth for holders in self._holders.values() for truth in holders.values())
        self._by_kind: dict[str, tuple[list[Node], list[Truth]]] = {}
        self._world = world

    def subjects(self, kind: str) -> tuple[list[Node], list[Truth]]:
        """The items of a kind that may be covered, and whether each is."""
        if kind not in self._by_kind:
            judged = [(node, self._covers(node)) for node in self._world.of_kind(kind)]
            kept = [(node, truth) for node, truth in judged if truth is not False]
            self._by_kind[kind] = [node for node, _ in kept], [truth for _, truth in kept]
        return self._by_kind[kind]

    def _covers(self, node: Node) -> Truth:
        if self._country is True and (own := self._holders.get(node.item.kind)) and own[node] is True:
            return True
        related = {*node.lineage, *self._world.vocabulary.enclosing(node.item.kind)}
        kinds = [kind for kind in self._holders if kind in related]
        within = any_of(self._within(node, kind) for kind in kinds) if kinds else self.anywhere
        return all_of((self._country, within))

    def _within(self, node: Node, kind: str) -> Truth:
        holder = node.enclosing(kind)
        if isinstance(holder, Unknown):
            return all_of((holder, any_of(self._holders[kind].values())))
        return holder is not None and self._holders[kind][holder]


def gaps_of(pack: Pack, scope: Scope) -> tuple[Text, ...]:
    """What the pack does not check, less the clauses that surely do not touch this site."""

    def touches(gap: UncoveredClause) -> bool:
        return any(gap.when.compute(node) is not False for node in scope.subjects(gap.subject)[0])

    return (*pack.not_checked, *(gap.text for gap in uncovered_clauses(pack) if touches(gap)))


def set_aside(pack: Pack, world: World) -> SetAside:
    reason, source = pack.form.out_of_scope or say("findings.out_of_scope"), pack.source
    if in_country(pack, world) is False:
        reason = say("findings.other_country", country=pack.form.country)
    elif not concerned([pack], world):
        reason = say("findings.no_such_item", kinds=", ".join(pack.form.scope))
    elif source and source.in_force_from and world.today < source.in_force_from:
        reason = say("findings.not_in_force_yet", date=show_date(source.in_force_from))
    elif source and source.in_force_until and not pack.in_force(world.today):
        reason = say("findings.repealed", date=show_date(source.in_force_until))
    return SetAside(pack.id, pack.form.title, reason)
