"""The verdict in detail: for the law and for voluntary texts, and how far it reaches."""

from collections.abc import Iterator, Sequence

from rondier.base.text import Text, say
from rondier.findings.points import Points
from rondier.findings.report import COMPLIANT, FAILING, Report
from rondier.findings.sections import Cell
from rondier.reporting.outline import summary
from rondier.reporting.outline.blocks import Counters, Verdict


def by_body(report: Report) -> list[Text]:
    """Nothing where only the law applied: the headline is then its verdict."""
    verdicts = {"law": None, **report.verdicts}
    if verdicts["law"] is not None and verdicts.get("private") != FAILING:
        verdicts.pop("private", None)  # our own checks of consistency matter to a reader only when they fail
    if len(verdicts) == 1:
        return []
    lines = []
    for body, status in verdicts.items():
        key = "none" if status is None else "partial" if status == COMPLIANT and report.is_partial else status
        key = "departs" if (body, status) == ("voluntary", FAILING) else key
        lines.append(say(f"report.body_{body}", verdict=say(f"report.body_verdict_{key}")))
    return lines


def scope_sentences(points: Points | None, packs: Sequence[str]) -> list[Text]:
    limited = [say("findings.only_points", points=points.text)] if points else []
    return [*limited, *([say("findings.only_packs", packs=", ".join(packs))] if packs else [])]


def scope(report: Report) -> list[Text]:
    return scope_sentences(report.points, report.only_packs)


def verdict_block(report: Report) -> Verdict:
    whole = summary.overall(report)
    return Verdict(whole.text, whole.tone, list(_caveats(report)), [*scope(report), *by_body(report)])


def _caveats(report: Report) -> Iterator[Text]:
    if report.counts["unknown"] or report.counts["review"]:
        yield say("report.more_may_fail" if report.counts["fail"] else "report.none_found_yet")
    if any(notice.blocking for notice in report.notices):
        yield say("report.partly_unchecked")
    if report.counts["waived"]:
        yield say("report.with_waivers", count=report.counts["waived"])
    if attested := [finding for finding in summary.attested(report) if finding.binding]:
        yield say("report.with_attestations", count=len(attested))
    if report.points:
        yield from report.points.left_out({pack.id for pack in report.packs}, {item.kind for item in report.site.items})
    yield say("report.basis")


def counters(report: Report) -> Counters:
    major = sum(finding.rule.severity == "major" for finding in summary.having(report, "fail"))
    counts = {"major": major, "other": report.counts["fail"] - major}
    tones = dict.fromkeys(counts, "bad" if summary.overall(report).tone == "bad" else summary.TONES["review"])
    for outcome in ("unknown", "review", "waived", "pass"):
        counts[outcome], tones[outcome] = report.counts[outcome], summary.TONES[outcome]
    return Counters([(n, Cell(say(f"report.total_{key}"), tones[key] if n else "muted")) for key, n in counts.items()])
