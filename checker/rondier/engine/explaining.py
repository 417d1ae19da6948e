"""Why a finding has its outcome: the values behind it, and what would meet the rule."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache, partial

from rondier.base.display import show_date
from rondier.base.memory import remembered
from rondier.base.text import Text, enumerated, joined, say
from rondier.engine import sentences
from rondier.engine.tracing import TracingWorld, assumptions_made, inferences_made, missing_labels, values_read
from rondier.engine.verdicts import MET_ANYWAY, Verdict
from rondier.findings.finding import Explanation, Finding, Value
from rondier.language.nodes import Node
from rondier.language.terms import Term
from rondier.language.unknown import Unknown, bounds
from rondier.packs.rule import JUDGEMENT, Rule


def explain(finding: Finding, rule: Rule, verdict: Verdict, world: TracingWorld) -> Explanation:
    node = world.nodes[finding.subject]
    reads = world.reads_of(partial(_decide_again, rule, verdict, node))
    values = values_read(reads, node, rule.limits)
    due = rule.due.compute(node) if rule.due and not verdict.exemption else None
    is_fault = verdict.outcome == "fail" or finding.unmet
    found = sentences.reasons(rule.require, node) if is_fault else []
    own = rule.phrases["finding"].at(node) if is_fault and "finding" in rule.phrases else None
    fault = own or sentences.statement(found, node)
    unless = [say("findings.unless", facts=missing_labels(finding.missing, node.id))] if finding.unmet else []
    said = [fault, *unless] if fault else _context(finding, rule, verdict, node, values)
    needs_remedy = finding.outcome in ("fail", "waived") and "remedy" in rule.phrases
    inferred = _inferred((rule.applies, rule.binds_from, None if verdict.exemption else rule.require), node, world)
    # A failure goes into a letter, where the way to the plant's cohort would be noise.
    is_misclassified = any(each.about and each.about.type.choices for each in found)
    telling = _inferred((rule.require,), node, world, classifying=is_misclassified) if inferred and fault else inferred
    return Explanation(
        joined((*said, *telling, *_records(finding)), " "),
        (*values, *_limits(rule)),
        sentences.remedy(found, node) or rule.phrases["remedy"].at(node) if needs_remedy else None,
        assumptions_made(reads),
        _due_day(due, world.today),
        _real(bounds(rule.binds_from.compute(node))[0]) if rule.binds_from and verdict.exemption == "date" else None,
        frozenset(f"{each.about.owner.id}.{each.about.name}" for each in found if each.about),
        inferred,
        rule.phrases["outlook"].at(node) if due is not None and "outlook" in rule.phrases else None,
    )


@remembered
def _limits(rule: Rule) -> list[Value]:
    return [Value(name, None, None, term.type.publish(term.constant)) for name, term in rule.parameters.items()]


def _inferred(
    terms: Sequence[Term | None], node: Node, world: TracingWorld, *, classifying: bool = True
) -> tuple[Text, ...]:
    if not world.untraced.has_inferred:
        return ()
    reads = world.reads_of(lambda: [term.compute(node) for term in terms if term])
    return tuple(dict.fromkeys(inferences_made(reads, node, classifying=classifying)))


def _real(day: object) -> date | None:
    return day if isinstance(day, date) and date.min < day < date.max else None


def _due_day(due: object, today: date) -> date | None:
    """After a check dated by its month alone, it is the first day on which the next may be late."""
    if not isinstance(due, Unknown):
        return _real(due)
    first = _real(due.low)
    return first if first and first >= today else None


def _decide_again(rule: Rule, verdict: Verdict, node: Node) -> None:
    term = (
        rule.binds_from if verdict.exemption == "date" else rule.applies if verdict.exemption == "condition" else None
    )
    (term or rule.require).compute(node)
    for let in () if verdict.exemption else rule.lets:
        if let.label:  # it is there for the reader, even where the condition does not need it
            node[let]


def _listed(values: Sequence[Value]) -> Text:
    return _sentence(tuple([value.pair for value in values if value.label]))


@lru_cache(maxsize=4096)
def _sentence(pairs: tuple[Text, ...]) -> Text:
    return say("findings.sentence", text=enumerated(pairs)) if pairs else Text("", "")


def _context(finding: Finding, rule: Rule, verdict: Verdict, node: Node, values: Sequence[Value]) -> Iterator[Text]:
    if rule.binds_from and verdict.exemption == "date":
        yield _not_yet(*bounds(rule.binds_from.compute(node)))
    elif verdict.exemption:
        yield rule.phrases["exempt"].at(node) if "exempt" in rule.phrases else say("findings.exempt")
    elif verdict is MET_ANYWAY:
        yield say("findings.met_anyway")
    if (listed := _listed(values)).fr:
        yield listed
    if finding.missing:
        yield say("findings.lacks", facts=missing_labels(finding.missing, node.id))
    if verdict.outcome == "review":
        doubts = sorted(verdict.doubts, key=lambda doubt: doubt.en)
        yield from (rule.phrases["review"].at(node) if doubt == JUDGEMENT else doubt for doubt in doubts)


def _records(finding: Finding) -> Iterator[Text]:
    if waiver := finding.waiver:
        key = "findings.waived" if waiver.until < date.max else "findings.waived_for_good"
        yield say(key, reference=waiver.reference, reason=waiver.reason, until=show_date(waiver.until))
    if attestation := finding.attestation:
        key = "findings.attested" if attestation.met else "findings.attested_unmet"
        yield say(key, by=attestation.by, date=show_date(attestation.date), evidence=attestation.evidence)


def _not_yet(earliest: date, latest: date) -> Text:
    if earliest == date.max:
        return say("findings.never_binds")
    return say("findings.binds_from" if earliest == latest else "findings.binds_no_sooner", date=show_date(earliest))
