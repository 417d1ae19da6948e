"""The rules, facts and clauses that a clause number or a few words lead to."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rondier.base.errors import BadValue, nearest
from rondier.base.text import folded, say
from rondier.knowledge.everyday import Field, ranked, stems
from rondier.knowledge.hints import fact_fields
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.packs.forms import CoverageEntry
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.reference.clauses import clauses_of, names_clause, steps

_RULE_ID = re.compile(r"[a-z0-9.]+(-[a-z0-9.]+)*/\S+")
_CLAUSE = re.compile(
    r"""(?ix) (?: art\.? | [LR]\.? | [IVX]+\. )? \d+ (?: [.-]\w+ )* \.?    # 2.13, 22.III, R.224-29
    | [LR]\.? | [IVX]+                                                   # typed apart: the R. of R. 224-29"""
)


class Matches(NamedTuple):
    rules: list[tuple[Pack, Rule]]
    facts: dict[str, Fact]
    clauses: list[tuple[Pack, CoverageEntry]]  # those that have no rule


def is_rule_id(typed: str) -> bool:
    return bool(_RULE_ID.fullmatch(typed))


def is_repealed(pack: Pack) -> bool:
    return bool(pack.source and pack.source.in_force_until)


def in_reading_order(library: Library) -> list[Pack]:
    """France, Switzerland, then any country; repealed texts after the others."""
    by_country = sorted(library.packs.values(), key=lambda pack: pack.form.country or "", reverse=True)
    return sorted(by_country, key=is_repealed)


def look_up(typed: str, library: Library) -> Matches:
    """Any mix of a text (`1435`, `fr-2910-d`), a clause (`4.9.4`) and words, in any order."""
    packs, rest = _texts_named(typed[:200].split(), in_reading_order(library))
    clause = " ".join(word for word in rest if _CLAUSE.fullmatch(word))
    words = " ".join(word for word in rest if not _CLAUSE.fullmatch(word))
    is_narrowed = len(packs) < len(library.packs)
    matches = _matching(packs, clause, words, library.vocabulary, is_narrowed=is_narrowed)
    if clause and not any(matches):  # `REI 120` cites no clause
        matches = _matching(packs, "", " ".join(rest), library.vocabulary, is_narrowed=is_narrowed)
    if not any(matches):
        titles = (rule.card.title for pack in packs for rule in pack.rules.values())
        known = {word for title in titles for word in re.findall(r"\w{5,}", f"{title.fr} {title.en}".lower())}
        raise BadValue(say("usage.nothing_found", words=typed, hint=nearest(words, known)))
    return matches


def _texts_named(words: Sequence[str], packs: list[Pack]) -> tuple[list[Pack], list[str]]:
    rest = []
    for word in words:
        part = folded(word).replace(" ", "-")
        is_text = re.search(r"\d{3}", part)
        named = [pack for pack in packs if pack.id == part or (is_text and f"-{part}-" in f"-{pack.id}-")]
        packs = [pack for pack in named if pack.id == part] or named or packs
        rest += [] if named else [word]
    return packs, rest


def _matching(packs: list[Pack], clause: str, words: str, vocabulary: Vocabulary, *, is_narrowed: bool) -> Matches:
    rules = [(pack, rule) for pack in packs for rule in pack.rules.values()]
    gaps = [(pack, entry) for pack in packs for entry in clauses_of(pack) if not entry.rules]
    if steps(clause):
        rules = [(pack, rule) for pack, rule in rules if names_clause(clause, rule.card.citation.clause)]
        gaps = [(pack, entry) for pack, entry in gaps if names_clause(clause, entry.clause)]
        is_narrowed = True
    if stems(words):
        rules = ranked(words, ((each, _rule_fields(*each)) for each in rules))
        gaps = ranked(words, ((each, [(1, each[1].about)]) for each in gaps))
    elif not is_narrowed:
        return Matches([], {}, [])
    read = dict.fromkeys(name for _, rule in rules for name in rule.reads if name in vocabulary.facts)
    names = list(read if is_narrowed else vocabulary.facts)
    if stems(words):
        names = ranked(words, ((name, fact_fields(name, vocabulary.facts[name])) for name in names))
    return Matches(rules, {name: vocabulary.facts[name] for name in names}, gaps)


def _rule_fields(pack: Pack, rule: Rule) -> Sequence[Field]:
    vocabulary, card = rule.names.vocabulary, rule.card
    facts = [(1, vocabulary.facts[name].label) for name in rule.reads if name in vocabulary.facts]
    around = (vocabulary.kinds[rule.form.subject].label, pack.form.title, rule.form.rationale, card.verify)
    own: list[Field] = [(4, card.title), (3, rule.form.id), (2, card.requirement)]
    return [*own, *facts, *((1, passage) for passage in around), *((1, name) for name in rule.reads)]
