"""One sheet a cause, with the fields of a French inspection report in their order."""

from collections.abc import Iterable, Iterator, Sequence

from rondier.base.text import Text, joined, say
from rondier.findings.finding import Finding
from rondier.findings.follow_up import Point
from rondier.findings.report import Report, body_of
from rondier.findings.sections import Cell, Words
from rondier.reporting.outline import record, summary
from rondier.reporting.outline.blocks import Field, Sheet, table

MOST_SHEETS_A_RULE = 8  # beyond that, the rule gets one sheet, with a row for each item


def sheets(report: Report, numbered: summary.Numbered, *, formal: bool = False) -> Iterator[Sheet]:
    """A `formal` sheet uses the inspectorate's own headings, and leaves room for the follow-up."""
    for entries in gathered(report, numbered):
        make = _sheet if entries[0][0] == entries[-1][0] else _shared_sheet
        yield make(report, entries, formal)


def gathered(report: Report, numbered: summary.Numbered) -> Iterator[summary.Numbered]:
    """The findings of each printed sheet. One on which something was noted keeps a sheet of its own."""
    own = summary.grouped(numbered, lambda entry: entry[0]).values()
    for alike in summary.grouped(own, lambda entries: (entries[0][1].rule.id, entries[0][1].outcome)).values():
        plain = [entries for entries in alike if not points_of(report, entries)]
        if len(plain) > MOST_SHEETS_A_RULE:
            yield from (entries for entries in alike if points_of(report, entries))
            yield [entry for entries in plain for entry in entries]
        else:
            yield from alike


def points_of(report: Report, entries: summary.Numbered) -> list[Point]:
    return [point for _, finding in entries if (point := report.record.get((finding.rule.id, finding.subject)))]


def needs_follow_up(finding: Finding, points: Sequence[Point]) -> bool:
    """A fault needs one, unless the visit decided otherwise."""
    if any(point.is_pending for point in points):
        return True
    return finding.outcome == "fail" and finding.binding and not any(point.is_noted_lifted for point in points)


def _once(lines: Iterable[Words]) -> list[Words]:
    return list(dict.fromkeys(lines))


def _sheet(report: Report, entries: summary.Numbered, formal: bool) -> Sheet:
    findings, points = [finding for _, finding in entries], points_of(report, entries)
    items = joined(_once(report.labels[finding.subject] for finding in findings))
    statement = [
        say("findings.pair", name=say("report.item"), value=items),
        *_once(_statements(findings)),
        *record.remarks(points),
    ]
    assumed = joined(_once(map(summary.assumed, findings)), " ").map(str.strip)
    actions = _once(summary.action(each) for each in findings if each.outcome not in ("pass", "not_applicable"))
    listed, photos = record.attachments(report, points)
    fields = [
        *_rule_fields(report, findings, points, formal),
        Field(
            say("visits.field_findings" if formal else "report.statement"), statement, _aside("assumptions", assumed)
        ),
        *([_action_field(findings[0], actions, formal)] if actions else []),
        *record.follow_up_fields(points, with_blanks=formal and needs_follow_up(findings[0], points)),
        *listed,
    ]
    return Sheet(_title(entries), badge(findings[0], points), fields, photos=photos)


def _statements(findings: Sequence[Finding]) -> Iterator[Text]:
    """What was inferred is said once, after them all. A point that is met says so before its figures."""
    inferred: dict[Text, None] = {}
    for finding in findings:
        text = summary.statement(finding)
        for each in (each for each in finding.explanation.inferred if each.en in text.en):
            text, inferred[each] = Text(text.fr.replace(f" {each.fr}", ""), text.en.replace(f" {each.en}", "")), None
        is_met = finding.outcome == "pass" and finding.explanation.statement.en
        yield joined((say("visits.met"), text), " ") if is_met else text
    yield from inferred


def _shared_sheet(report: Report, entries: summary.Numbered, formal: bool) -> Sheet:
    findings = [finding for _, finding in entries]
    actions = _once(map(summary.action, findings))
    columns = ["number", "item", "statement", *(["action_requested"] if actions[1:] else [])]
    rows: list[list[Words]] = [
        [str(number), report.labels[finding.subject], _statement(finding), summary.action(finding)]
        for number, finding in entries
    ]
    (details,) = table("", " ".join(columns), (row[: len(columns)] for row in rows))
    count = len({finding.subject for finding in findings})
    fields = [
        *_rule_fields(report, findings, [], formal),
        Field(say("report.statement"), [say("report.items_in_table", count=count)]),
        _action_field(findings[0], [say("report.see_table")] if actions[1:] else actions, formal),
    ]
    return Sheet(_title(entries), badge(findings[0], []), fields, details)


def free_sheets(report: Report, *, formal: bool = False) -> Iterator[Sheet]:
    """Those of the points noted that no rule of the check covers."""
    for number, point in summary.free_points(report):
        listed, photos = record.attachments(report, [point])
        item = say("findings.pair", name=say("report.item"), value=record.item(report, point))
        fields = [
            *record.already_checked([point]),
            Field(say("visits.field_findings"), [item, *record.remarks([point])]),
            *record.follow_up_fields([point], with_blanks=formal and point.is_pending),
            *listed,
        ]
        title = joined((say("report.sheet", number=number), point.title), " · ")
        yield Sheet(title, point_badge(point), fields, photos=photos)


def _title(entries: summary.Numbered) -> Text:
    return joined((summary.sheet_name(entries), entries[0][1].rule.title), " · ")


def _statement(finding: Finding) -> Text:
    return joined((summary.statement(finding), summary.assumed(finding)), " ").map(str.strip)


def _rule_fields(report: Report, findings: Sequence[Finding], points: Sequence[Point], formal: bool) -> Iterator[Field]:
    rules = list({finding.rule.id: finding.rule for finding in findings}.values())
    key = "report.force_only" if formal else "report.rule_id"  # a letter's addressee has no use for our names
    aside = [
        say(key, force=say(f"report.force_{force}"), id=", ".join(rule.id for rule in alike))
        for force, alike in summary.grouped(rules, lambda rule: rule.citation.source.force).items()
        if not formal or force != "law" or any(rule.citation.source.force != "law" for rule in rules)
    ]
    aside += [say("report.check_point")] if any(rule.check_point for rule in rules) else []
    name = say("visits.field_reference" if formal and body_of(rules[0]) == "law" else "report.reference")
    yield Field(name, _once(rule.citation.text for rule in rules), joined(aside, " "))
    if formal:
        packs = {rule.id.partition("/")[0] for rule in rules}
        topics = [*(pack.title for pack in report.packs if pack.id in packs), *(rule.title for rule in rules[1:])]
        yield Field(say("visits.field_topics"), [joined(_once(topics), " · ")])
    yield from record.already_checked(points)
    name = say("report.requirement_checked" if findings[0].binding else "report.good_practice")
    yield Field(name, _once(rule.requirement for rule in rules))


def _action_field(finding: Finding, actions: Sequence[Words], formal: bool) -> Field:
    asked = "visits.field_request" if formal else "report.action_requested"
    name = say(asked if finding.binding else "report.action_advised")
    return Field(name, actions, "" if formal else _aside("verify", finding.rule.verify))


def _aside(key: str, text: Text | None) -> Words:
    return say("findings.pair", name=say(f"report.{key}"), value=text) if text and text.en else ""


def badge(finding: Finding, points: Sequence[Point]) -> Cell:
    if points and finding.outcome in ("pass", "not_applicable") and points[0].was_raised:
        return point_badge(points[0])
    is_departure = finding.outcome == "fail" and body_of(finding.rule) == "voluntary"
    tone = summary.TONES["review" if is_departure else finding.outcome]
    return Cell(summary.standing(finding), tone if finding.binding else "accent")


def point_badge(point: Point) -> Cell:
    if point.is_earlier:
        return record.state(point)
    return Cell(say("visits.seen"), "warning") if point.is_pending else Cell(say("visits.column_remark"), "accent")
