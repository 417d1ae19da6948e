"""Why a finding has its outcome: the values behind it, and what would meet the rule."""

from collections.abc import Iterator
from datetime import date
from functools import lru_cache

from rondier.base.display import show_date
from rondier.base.text import Text, enumerated, joined, say
from rondier.engine import sentences
from rondier.engine.tracing import TracingWorld, assumptions_made, inferences_made, values_read
from rondier.engine.verdicts import MET_ANYWAY, Verdict
from rondier.findings.finding import Explanation, Finding, Value
from rondier.language.nodes import Node
from rondier.language.unknown import bounds
from rondier.packs.rule import JUDGEMENT, Rule


def explain(finding: Finding, rule: Rule, verdict: Verdict, world: TracingWorld) -> Explanation:
    node = world.nodes[finding.subject]
    decisive = {"date": [rule.binds_from], "condition": [rule.applies]}.get(verdict.exemption, [rule.require])
    reads = world.reads_of(
        lambda: ([term.compute(node) for term in decisive if term], verdict.exemption or _shown_lets(rule, node))
    )
    values = tuple(values_read(reads, node, rule.limits))
    due = rule.due.compute(node) if rule.due and not verdict.exemption else None
    found = sentences.reasons(rule.require, node) if verdict.outcome == "fail" else []
    own = rule.phrases["finding"].at(node) if verdict.outcome == "fail" and "finding" in rule.phrases else None
    fault = own or sentences.statement(found, node)
    said = [fault] if fault else _context(finding, rule, verdict, node, values)
    needs_remedy = finding.outcome in ("fail", "waived") and "remedy" in rule.phrases
    return Explanation(
        joined((*said, *_inferred(rule, verdict, node, world), *_records(finding)), " "),
        (*values, *_limits(rule)),
        sentences.remedy(found, node) or rule.phrases["remedy"].at(node) if needs_remedy else None,
        assumptions_made(reads),
        _real(due),
        _real(bounds(rule.binds_from.compute(node))[0]) if rule.binds_from and verdict.exemption == "date" else None,
        frozenset(f"{each.about.owner.id}.{each.about.name}" for each in found if each.about),
    )


@lru_cache(maxsize=4096)
def _limits(rule: Rule) -> list[Value]:
    return [Value(name, None, None, term.type.publish(term.constant)) for name, term in rule.parameters.items()]


def _inferred(rule: Rule, verdict: Verdict, node: Node, world: TracingWorld) -> Iterator[Text]:
    if not world.untraced.has_inferred:
        return iter(())
    terms = (rule.applies, rule.binds_from, None if verdict.exemption else rule.require)
    return inferences_made(world.reads_of(lambda: [term.compute(node) for term in terms if term]), node)


def _real(day: object) -> date | None:
    return day if isinstance(day, date) and date.min < day < date.max else None


def _shown_lets(rule: Rule, node: Node) -> list[object]:
    """A labelled `let` is there for the reader, even where the condition does not need it."""
    return [node[let] for let in rule.lets if let.label]


def _context(finding: Finding, rule: Rule, verdict: Verdict, node: Node, values: tuple[Value, ...]) -> Iterator[Text]:
    if rule.binds_from and verdict.exemption == "date":
        yield _not_yet(*bounds(rule.binds_from.compute(node)))
    elif verdict.exemption:
        yield rule.phrases["exempt"].at(node) if "exempt" in rule.phrases else say("findings.exempt")
    elif verdict is MET_ANYWAY:
        yield say("findings.met_anyway")
    pairs = [value.pair for value in values if value.label]
    if pairs:
        yield say("findings.sentence", text=enumerated(pairs))
    if finding.missing:
        names = (f.label if f.item == node.id else joined((f.label, f"({f.item})"), " ") for f in finding.missing)
        yield say("findings.lacks", facts=enumerated(names))
    if verdict.outcome == "review":
        doubts = sorted(verdict.doubts, key=lambda doubt: doubt.en)
        yield from (rule.phrases["review"].at(node) if doubt == JUDGEMENT else doubt for doubt in doubts)


def _records(finding: Finding) -> Iterator[Text]:
    if waiver := finding.waiver:
        yield say("findings.waived", reference=waiver.reference, reason=waiver.reason, until=show_date(waiver.until))
    if attestation := finding.attestation:
        key = "findings.attested" if attestation.met else "findings.attested_unmet"
        yield say(key, by=attestation.by, date=show_date(attestation.date), evidence=attestation.evidence)


def _not_yet(earliest: date, latest: date) -> Text:
    if earliest == date.max:
        return say("findings.never_binds")
    return say("findings.binds_from" if earliest == latest else "findings.binds_no_sooner", date=show_date(earliest))
