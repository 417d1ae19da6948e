"""What each name of an expression stands for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

from rondier.base.errors import BadValue, unknown_name
from rondier.base.site import SITE
from rondier.base.text import say
from rondier.knowledge.types import DATE, TEXT, Type
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.functions import SiteFunction, result_field
from rondier.language.nodes import Definition, Node
from rondier.language.terms import Term, common_type, literal
from rondier.language.unknown import Unknown, anything, doubtful, for_want_of
from rondier.parsing.dates import NEVER

Lazy = Callable[[], Definition]  # definitions compile on first use, so their order does not matter


@dataclass(frozen=True)
class Names:
    vocabulary: Vocabulary
    subject: str
    derived: Mapping[str, Mapping[str, Lazy]] = field(default_factory=dict)  # by name, then by kind
    lets: Mapping[str, Lazy] = field(default_factory=dict)
    given: Mapping[str, Term] = field(default_factory=dict)  # parameters, `judgement` and quantifier variables
    tables: Mapping[str, Any] = field(default_factory=dict)
    functions: Mapping[str, SiteFunction] = field(default_factory=dict)
    used: dict[str, None] = field(default_factory=dict)  # the names read so far, in order

    def term(self, name: str) -> Term:
        self.used[name] = None
        if name in self.given:
            return self.given[name]
        if name in self.lets:
            definition = self.lets[name]()
            return _read(definition.type, definition)
        if name in ("id", "kind") or self.describes_subject(name):
            return self._member((self.subject,), name)
        if name == "self":
            return Term(Type("item", kinds=(self.subject,)), lambda node: node.exposed(), operator="self")
        if name in ("today", "never"):
            return literal(NEVER) if name == "never" else Term(DATE, lambda node: node.world.today, operator="today")
        if name == SITE:
            return Term(Type("item", kinds=(SITE,)), lambda node: node.world.root)
        if name in self.vocabulary.kinds and self.may_reach(name):
            return Term(Type("item", kinds=(name,)), lambda node: _enclosing(node, name))
        known = [*self.given, *self.lets, *self.derived, *self.vocabulary.facts_of(self.subject)]
        raise self._unknown(name, self.subject, known)

    def describes_subject(self, name: str) -> bool:
        lineage = self.vocabulary.lineages[self.subject]
        return name in self.vocabulary.facts_of(self.subject) or any(k in lineage for k in self.derived.get(name, ()))

    def may_reach(self, kind: str) -> bool:
        """Whether the subject can be of this kind, or inside one."""
        vocabulary = self.vocabulary
        return any(
            kind in vocabulary.lineages[each] or kind in vocabulary.enclosing(each)
            for each in vocabulary.family(self.subject)
        )

    def attribute(self, owner: Term, name: str) -> Term:
        if owner.type.base == "result":
            return result_field(owner, name)
        if owner.type.base != "item" or owner.type.many:
            raise BadValue(say("language.no_attributes", found=owner.type.describe()))
        member = self._member(owner.type.kinds, name)

        def compute(node: Node) -> Any:
            other = owner.compute(node)
            return anything(member.type, other) if type(other) is Unknown else member.compute(other)

        def source(node: Node) -> tuple[Node, str | Definition] | None:
            other = owner.compute(node)
            return member.source(other) if member.source and isinstance(other, Node) else None

        return Term(member.type, compute, source=source)

    def _member(self, kinds: tuple[str, ...], name: str) -> Term:
        vocabulary, family = self.vocabulary, self.vocabulary.family(*kinds)
        if name in ("id", "kind"):
            of = TEXT if name == "id" else Type("text", choices={k: vocabulary.kinds[k].label for k in family})
            return Term(of, itemgetter(name))
        if name in self.derived:
            related = {base for kind in family for base in vocabulary.lineages[kind]}
            if definitions := {kind: lazy() for kind, lazy in self.derived[name].items() if kind in related}:
                (kind, only), *others = definitions.items()
                is_for_all = not others and all(kind in vocabulary.lineages[each] for each in family)
                return _read(only.type, only) if is_for_all else _dispatched(name, definitions)
        holders = [kind for kind in family if name in vocabulary.facts_of(kind)]
        if not holders:
            raise self._unknown(name, ", ".join(kinds), [n for kind in family for n in vocabulary.facts_of(kind)])
        fact = vocabulary.facts[name]
        allowed = {key: fact.choices[key] for kind in holders for key in fact.choices_for(kind)}
        of = Type("text", choices=allowed, many=fact.many) if allowed else fact.value_type
        if len(holders) == len(family):
            return _read(of, name)
        partly = _read(of, name)
        return replace(partly, compute=lambda n: n[name] if n.item.kind in holders else _undefined(of, name, n))

    def _unknown(self, name: str, kind: str, known: list[str]) -> BadValue:
        if name in self.vocabulary.facts:
            return BadValue(say("reading.unknown_fact", name=name, kind=kind, hint=""))
        return BadValue(unknown_name(name, known))


def _read(of: Type, key: str | Definition) -> Term:
    return Term(of, itemgetter(key), source=lambda node: (node, key))


def _enclosing(node: Node, kind: str) -> Node | Unknown:
    found = node.exposed().enclosing(kind)
    return for_want_of(node.id, "in") if found is None else found


def _dispatched(name: str, definitions: Mapping[str, Definition]) -> Term:
    """A derived value that several kinds may each define: the item's own kind decides."""
    of = common_type([Term(definition.type, definition.compute) for definition in definitions.values()])

    def compute(node: Node) -> Any:
        for kind in node.lineage:
            if kind in definitions:
                return node[definitions[kind]]
        return _undefined(of, name, node)

    def source(node: Node) -> tuple[Node, Definition] | None:
        return next(((node, definitions[kind]) for kind in node.lineage if kind in definitions), None)

    return Term(of, compute, source=source)


def _undefined(of: Type, name: str, node: Node) -> Unknown:
    """Not a missing fact: the site file could not hold it for this kind of item."""
    return doubtful(of, say("findings.not_defined", name=name, item=node.id))
