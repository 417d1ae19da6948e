"""One sheet a finding, in the order French inspectors use: reference, requirement, finding, action."""

from collections.abc import Iterator

from rondier.base.text import Text, joined, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Words
from rondier.reporting.outline import summary
from rondier.reporting.outline.blocks import Field, Sheet, table

MOST_SHEETS_A_RULE = 8  # beyond that, the rule gets one sheet, with a row for each item


def sheets(report: Report, numbered: summary.Numbered) -> Iterator[Sheet]:
    alike = summary.grouped(numbered, lambda entry: (entry[1].rule.id, entry[1].outcome))
    for entries in alike.values():
        if len(entries) > MOST_SHEETS_A_RULE:
            yield _shared_sheet(report, entries)
        else:
            yield from (_sheet(report, number, finding) for number, finding in entries)


def _sheet(report: Report, number: int, finding: Finding) -> Sheet:
    statement = [
        say("findings.pair", name=say("report.item"), value=report.labels[finding.subject]),
        summary.statement(finding),
    ]
    fields = [
        *_rule_fields(finding),
        Field(say("report.statement"), statement, _labelled("assumptions", summary.assumed(finding))),
        _action_field(finding, summary.action(finding)),
    ]
    return Sheet(joined((say("report.sheet", number=number), finding.rule.title), " · "), _badge(finding), fields)


def _shared_sheet(report: Report, entries: summary.Numbered) -> Sheet:
    first = entries[0][1]
    actions = dict.fromkeys(summary.action(finding) for _, finding in entries)
    has_one_action = len(actions) == 1
    columns = ["number", "item", "statement", *([] if has_one_action else ["action_requested"])]
    rows: list[list[Words]] = [
        [str(number), report.labels[finding.subject], _statement(finding), summary.action(finding)]
        for number, finding in entries
    ]
    (details,) = table("", " ".join(columns), (row[: len(columns)] for row in rows))
    action = next(iter(actions)) if has_one_action else say("report.see_table")
    fields = [
        *_rule_fields(first),
        Field(say("report.statement"), [say("report.items_in_table", count=len(entries))]),
        _action_field(first, action),
    ]
    return Sheet(joined((summary.sheet_name(entries), first.rule.title), " · "), _badge(first), fields, details)


def _statement(finding: Finding) -> Text:
    return joined((summary.statement(finding), summary.assumed(finding)), " ").map(str.strip)


def _rule_fields(finding: Finding) -> list[Field]:
    rule = finding.rule
    force = say(f"report.force_{rule.citation.source.force}")
    aside = [say("report.rule_id", force=force, id=rule.id), *([say("report.check_point")] if rule.check_point else [])]
    return [
        Field(say("report.reference"), [rule.citation.text], joined(aside, " ")),
        Field(say("report.requirement_checked" if finding.binding else "report.good_practice"), [rule.requirement]),
    ]


def _action_field(finding: Finding, action: Text) -> Field:
    name = say("report.action_requested" if finding.binding else "report.action_advised")
    return Field(name, [action], _labelled("verify", finding.rule.verify))


def _labelled(key: str, text: Text | None) -> Words:
    return say("findings.pair", name=say(f"report.{key}"), value=text) if text and text.en else ""


def _badge(finding: Finding) -> Cell:
    return Cell(summary.standing(finding), summary.TONES[finding.outcome] if finding.binding else "accent")
