"""A pack's account of every clause of its text."""

from typing import NamedTuple

from rondier.base.errors import Place, Problems, nearest
from rondier.base.memory import remembered
from rondier.base.text import Text, say
from rondier.knowledge.types import BOOLEAN
from rondier.language.terms import Term
from rondier.packs.definitions import expression, placed
from rondier.packs.folders import entries_of
from rondier.packs.forms import CoverageEntry
from rondier.packs.pack import Pack
from rondier.parsing.forms import validated


class UncoveredClause(NamedTuple):
    text: Text
    subject: str
    when: Term


@remembered
def uncovered_clauses(pack: Pack) -> list[UncoveredClause]:
    problems, found = Problems(), []
    for path in pack.folder.holding("coverage"):
        for tree in entries_of(path, problems):
            if tree.get("status") == "not_covered":
                entry = validated(CoverageEntry, tree, tree.place)
                with placed(tree, "subject"):
                    names = pack.names_for(entry.subject)
                text = say("findings.gap", clause=entry.clause, about=entry.about, reason=entry.reason or "")
                found.append(UncoveredClause(text, entry.subject, expression(entry.when, names, BOOLEAN, tree, "when")))
    problems.raise_any()
    return found


def coverage_of(pack: Pack) -> list[CoverageEntry]:
    """Empty where the pack has no coverage file; otherwise it must list each rule."""
    problems, clauses, paths = Problems(), [], pack.folder.holding("coverage")
    rules = {rule.form.id: rule for rule in pack.rules.values()}
    for path in paths:
        with problems.at(Place(str(path))):
            for tree in entries_of(path, problems):
                with problems.at(tree.place):
                    clauses.append(entry := validated(CoverageEntry, tree, tree.place))
                    for name in sorted(set(entry.rules) - set(rules)):
                        problems.add(tree.place, say("reading.unknown_rule", name=name, hint=nearest(name, rules)))
                    needed = "rules" if entry.status in ("checked", "review") else "reason"
                    if not getattr(entry, needed):
                        problems.add(tree.place, say("packs.status_needs", status=entry.status, key=needed))
    problems.raise_any()
    for name in set(rules) - {name for entry in clauses for name in entry.rules} if paths else ():
        problems.add(rules[name].tree.place, say("packs.not_in_coverage", name=name))
    problems.raise_any()
    return clauses
