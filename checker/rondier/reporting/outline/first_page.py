"""Page one: the verdict, the regime, the counts and what to do first."""

from collections.abc import Iterator

from rondier.base.display import show_date
from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.report import Classification, Report
from rondier.findings.sections import Paragraph, Section
from rondier.reporting.outline import summary, verdict
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Heading
from rondier.reporting.outline.closing import disclaimer
from rondier.reporting.outline.due_dates import upcoming
from rondier.reporting.outline.listings import at_stake, awaited

_MOST_FAILURES, _MOST_STEPS = 4, 5  # so that it all holds on one page


def first_page(report: Report) -> Iterator[AnyBlock]:
    own = report.site.items[0].facts
    yield from (
        Paragraph(say(f"report.site_{name}", value=own[name])) for name in ("operator", "address") if name in own
    )
    yield from opening(report)
    if any(study.answer for study in report.studies.values()):
        return
    yield Heading(say("report.regime_title"))
    yield Bullets(regimes(report)) if report.classification else Paragraph(say("report.no_regime"))
    yield Heading(say("report.first"))
    yield Bullets(_first_steps(report), numbered=True)
    if report.packs:
        packs = say("findings.sentence", text=enumerated(pack.title for pack in report.packs))
        yield from (Heading(say("report.applied")), Paragraph(joined((packs, disclaimer(report)), " ")))


def answers(report: Report) -> list[Section]:
    """Where an analysis is the whole job, as in the audit of a list, it says what matters first."""
    return [section for study in report.studies.values() if study.answer for section in study.answer()]


def opening(report: Report) -> Iterator[AnyBlock]:
    yield verdict.verdict_block(report)
    own: list[AnyBlock] = [block for section in answers(report) for block in (Heading(section.title), *section.blocks)]
    yield from own or [verdict.counters(report)]


def regimes(report: Report) -> list[Text]:
    alike = summary.grouped(report.classification, lambda entry: (entry.rubric, _regime(entry)))
    return [
        say(
            "report.classified",
            rubric=rubric,
            regime=shown,
            items=summary.some([report.labels[e.subject] for e in entries]),
        )
        for (rubric, shown), entries in alike.items()
    ]


def _regime(entry: Classification) -> Text:
    """Spelt out: a bare NC would also read as a non-conformity."""
    return say(f"report.regime_{entry.regime}") if entry.regime in ("A", "E", "DC", "D", "NC") else entry.shown


def _first_steps(report: Report) -> list[Text]:
    steps = [*_corrections(report), *_unchecked(report)]
    steps += [*_facts_to_supply(report, max(1, _MOST_STEPS - len(steps))), *_judgements(report)]
    if dated := upcoming(report):
        day, what = dated[0].day, dated[0].what
        items = summary.some([due.item for due in dated if (due.day, due.what) == (day, what)])
        steps.append(say("report.step_due", what=what, item=items, date=show_date(day)))
    if advised := summary.numbered(report)["advice"]:
        steps.append(say("report.step_advice", numbers=summary.sheet_name(advised)))
    return steps or [say("report.step_none")]


def _corrections(report: Report) -> Iterator[Text]:
    leading = [group[0] for group in summary.grouped(summary.numbered(report)["fail"], lambda e: e[0]).values()]
    by_rule = list(summary.grouped(leading, lambda entry: entry[1].rule.id).values())
    for entries in by_rule[:_MOST_FAILURES]:
        _, finding = entries[0]
        actions = {summary.action(each) for _, each in entries}
        yield say(
            "report.step_major" if finding.rule.severity == "major" else "report.step_fail",
            numbers=summary.sheet_name(entries),
            title=finding.rule.title,
            items=summary.some([each.subject for _, each in entries]),
            action=actions.pop() if len(actions) == 1 else say("report.see_sheets"),
        )
    if others := [entry for entries in by_rule[_MOST_FAILURES:] for entry in entries]:
        yield say("report.step_others", numbers=summary.sheet_name(others))


def _unchecked(report: Report) -> Iterator[Text]:
    blocking = [notice.text for notice in report.notices if notice.blocking]
    yield from blocking[:1]
    if blocking[1:]:
        yield say("report.step_unchecked", count=len(blocking) - 1)


def _facts_to_supply(report: Report, most: int) -> Iterator[Text]:
    """The facts that decide the most, each with what it settles; then how many others there are, and where."""
    waiting = awaited(report)
    for_regime = dict.fromkeys(fact for entry in report.classification for fact in entry.missing)
    alike = list(summary.grouped(for_regime | waiting, lambda fact: fact.name).values())
    for facts in alike[:most]:
        named = {"fact": facts[0].label, "items": summary.some([fact.item for fact in facts])}
        if facts[0] in for_regime:
            yield say("report.step_regime", **named)
        else:
            yield say("report.step_fact", **named, at_stake=at_stake([f for fact in facts for f in waiting[fact]]))
    if others := summary.grouped((fact for facts in alike[most:] for fact in facts), lambda fact: fact.item):
        counts = [say("report.count_for", count=len(facts), item=item) for item, facts in others.items()]
        yield say("report.step_missing", counts=summary.some(counts))


def _judgements(report: Report) -> Iterator[Text]:
    if titles := dict.fromkeys(finding.rule.title for finding in summary.having(report, "review")):
        yield say("report.step_review", titles=summary.some(list(titles), say("findings.separator")))
