"""One rule, compiled."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any

from rondier.base.errors import BadValue, InputError, Problems, refusal, unknown_name
from rondier.base.text import Text, say
from rondier.findings.finding import Citation, RuleCard
from rondier.knowledge.sources import Source
from rondier.knowledge.types import BOOLEAN, DATE
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.arithmetic import largest
from rondier.language.compiler import compile_expression
from rondier.language.names import Names
from rondier.language.nodes import Definition, Node
from rondier.language.tables import lookup
from rondier.language.terms import Term, expect, literal, written_constant
from rondier.language.unknown import doubtful
from rondier.packs.definitions import LazyDefinition, expression, parameters, placed
from rondier.packs.forms import PackForm, RuleForm
from rondier.packs.phrases import Limits, Phrase, limits_of
from rondier.parsing.forms import salvaged
from rondier.parsing.yaml_tree import Entries

JUDGEMENT = Text("", "")  # the doubt that stands for the rule's own `review` text
_UNJUDGED = doubtful(BOOLEAN, JUDGEMENT)
# For the keys of a faulty rule on which its expressions do not rest.
_STAND_INS = {"id": "rule", "severity": "normal", "check_point": False} | dict.fromkeys(
    ("title", "requirement", "rationale", "verify", "finding", "remedy", "review", "exempt", "outlook"), JUDGEMENT
)


@dataclass(frozen=True, eq=False)
class Rule:
    card: RuleCard
    form: RuleForm
    tree: Entries  # as written, for the places of faults
    require: Term
    applies: Term | None
    binds_from: Term | None
    dated_by: str  # the expression that `binds_from` turns on
    due: Term | None
    lets: tuple[Definition, ...]
    phrases: Mapping[str, Phrase]  # requirement, finding, remedy, review, exempt, outlook
    limits: Limits
    parameters: Mapping[str, Term]  # those it uses, the pack's included
    tables: Mapping[str, Any]
    reads: tuple[str, ...]  # the facts and derived values it names
    names: Names  # what the names in its expressions stand for

    @property
    def id(self) -> str:
        return self.card.id

    def card_on(self, day: date) -> RuleCard:
        is_major = self.form.major_from is not None and self.form.major_from <= day
        return replace(self.card, severity="major") if is_major else self.card


@dataclass(frozen=True)
class Setting:
    """What a rule takes from its pack."""

    form: PackForm
    tree: Entries
    names: Names
    sources: Mapping[str, Source]


def compile_rule(tree: Entries, setting: Setting) -> Rule:
    problems = Problems()
    with problems.at(tree.place):
        return _compiled(salvaged(RuleForm, tree, problems, _STAND_INS), tree, setting, problems)
    raise InputError(problems.found)


def _compiled(form: RuleForm, tree: Entries, setting: Setting, problems: Problems) -> Rule:
    names = _names(form, tree, setting.names)
    if form.require is None and form.review is None:
        raise refusal(tree.place, say("packs.nothing_required"))
    lets, terms = list(_lets(names, tree, problems)), dict(_terms(form, names, tree, problems))
    is_computed = "require" in terms and (form.let or names.used.keys() & names.derived)
    limits = limits_of(form.require, names) if form.require and is_computed else {}
    phrases = dict(_phrases(form, names, limits, tree, problems))
    with problems.at(tree.place), placed(tree, "read_in" if form.read_in else "clause"):
        citation = replace(_citation(form, setting), quoted=form.quoted)
    problems.raise_any()
    requirement = phrases["requirement"].in_general() if form.requirement else form.title
    binds_from = terms.get("binds_from") or _from_calendar(form, tree, names, setting)
    for let in lets:
        if let.name == form.due and binds_from:
            let.compute = partial(_no_sooner, let.compute, binds_from)
    card = RuleCard(
        id=f"{setting.form.id}/{form.id}",
        title=form.title,
        requirement=requirement,
        severity=form.severity,
        citation=citation,
        check_point=form.check_point,
        verify=form.verify,
        dated=bool(form.due or binds_from),
    )
    used, calendar = list(names.used), setting.form.calendar
    return Rule(
        card=card,
        form=form,
        tree=tree,
        require=terms["require"],
        applies=terms.get("applies"),
        binds_from=binds_from,
        dated_by=form.binds_from or (calendar.cohort if binds_from and calendar else ""),
        due=terms.get("due"),
        lets=tuple(lets),
        phrases=phrases,
        limits=limits,
        parameters={name: names.given[name] for name in used if name in names.given and name != "judgement"},
        tables={name: names.tables[name] for name in used if name in names.tables},
        reads=tuple(name for name in used if name in names.vocabulary.facts or name in names.derived),
        names=names,
    )


def _no_sooner(deadline: Callable[[Node], Any], start: Term, node: Node) -> Any:
    """Nothing falls due before the duty exists."""
    first = start.compute(node)
    return largest([deadline(node), first]) if isinstance(first, date) and first < date.max else deadline(node)


def _lets(names: Names, tree: Entries, problems: Problems) -> Iterator[Definition]:
    for lazy in names.lets.values():
        with problems.at(tree.place):
            yield lazy()


def _terms(form: RuleForm, names: Names, tree: Entries, problems: Problems) -> Iterator[tuple[str, Term]]:
    for key, text, wanted in (
        ("require", form.require or "judgement", BOOLEAN),
        ("applies", form.applies, BOOLEAN),
        ("binds_from", form.binds_from, DATE),
        ("due", form.due, DATE),
    ):
        if text is not None:
            with problems.at(tree.place):
                yield key, expression(text, names, wanted, tree, key)


def _phrases(
    form: RuleForm, names: Names, limits: Limits, tree: Entries, problems: Problems
) -> Iterator[tuple[str, Phrase]]:
    for key in ("requirement", "finding", "remedy", "review", "exempt", "outlook"):
        if sentence := getattr(form, key):
            with problems.at(tree.place), placed(tree, key):
                yield key, Phrase(sentence, names, limits)


def check_kind(kind: str, vocabulary: Vocabulary) -> str:
    if kind not in vocabulary.kinds:
        raise BadValue(unknown_name(kind, vocabulary.kinds))
    return kind


def _names(form: RuleForm, tree: Entries, of_pack: Names) -> Names:
    with placed(tree, "subject"):
        check_kind(form.subject, of_pack.vocabulary)
    given = {**of_pack.given, **parameters(form.parameters, tree)}
    if form.review:
        given["judgement"] = Term(BOOLEAN, lambda node: _UNJUDGED)
    lets = {name: LazyDefinition(name, let, lambda: names, tree["let"]) for name, let in form.let.items()}
    tables = {**of_pack.tables, **form.tables}
    names: Names = replace(of_pack, subject=form.subject, given=given, lets=lets, tables=tables, used={})
    return names


def _citation(form: RuleForm, setting: Setting) -> Citation:
    text = form.source or setting.form.source
    read = form.read_in.source if form.read_in else text
    if not read or not (form.clause or form.read_in):
        raise BadValue(say("packs.no_source"))
    for name in filter(None, (text, read)):
        if name not in setting.sources:
            raise BadValue(unknown_name(name, setting.sources))
    cited = text or read
    if form.read_in is None:
        return Citation(cited, setting.sources[cited], form.clause or "")
    if read == cited and setting.sources[cited].held:
        return Citation(cited, setting.sources[cited], form.read_in.at)
    return Citation(
        cited, setting.sources[cited], form.clause or "", Citation(read, setting.sources[read], form.read_in.at)
    )


def calendar_row(form: RuleForm, pack: PackForm) -> str | None:
    """The longest dotted prefix of the clause that the calendar lists, else its default."""
    clauses = pack.calendar.clauses if pack.calendar else {}
    if form.calendar or form.binds_from:
        return None if form.binds_from else form.calendar
    parts = (form.clause or "").split(".") if form.source in (None, pack.source) else []
    prefixes = (".".join(parts[:length]) for length in range(len(parts), 0, -1))
    return next((row for row in (*prefixes, "default") if row in clauses), None)


def _from_calendar(form: RuleForm, tree: Entries, names: Names, setting: Setting) -> Term | None:
    row, calendar = calendar_row(form, setting.form), setting.form.calendar
    if row is None:
        return None
    if calendar is None or row not in calendar.clauses:
        raise refusal(tree.places["calendar"], unknown_name(row, ()))
    cells = calendar.clauses[row]
    if cells in ("always", {"else": "always"}):
        return None

    def cell(text: Any) -> Term:
        if text in ("always", "never"):
            return literal(date.min if text == "always" else date.max)
        is_expression = isinstance(text, str) and not text[:1].isdigit()
        return expect(compile_expression(text, names) if is_expression else written_constant(text), DATE)

    with placed(tree, "subject"):
        cohort = [compile_expression(calendar.cohort, names)] if isinstance(cells, dict) else []
    with placed(setting.tree, "calendar", "clauses", row):
        return lookup(cells, cohort, cell)
