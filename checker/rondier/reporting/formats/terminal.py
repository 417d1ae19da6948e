"""A report as text: in full, failures first, then missing facts by item, with the passes folded into a count."""

from rondier.base.display import show_date
from rondier.base.text import Lang, joined, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Cell
from rondier.reporting.formats.console import TONES, Page
from rondier.reporting.formats.terminal_summary import earlier, summarise
from rondier.reporting.outline import record, verdict
from rondier.reporting.outline.closing import disclaimer, gaps, inferred
from rondier.reporting.outline.first_page import regimes
from rondier.reporting.outline.summary import attested, having, overall, tally


def render(report: Report, lang: Lang, *, colour: bool = False, full: bool = True) -> bytes:
    page, whole = Page(lang, colour=colour), overall(report)
    page.line(say("report.title", site=report.site.name or report.site.file, date=show_date(report.as_of)), "bold")
    for regime in regimes(report):
        page.line(say("report.regime_line", regime=regime))
    (_everything if full else summarise)(page, report)
    page.heading(whole.text, TONES[whole.tone])
    for line in (*verdict.scope(report), *verdict.by_body(report), tally(report)):
        page.line(line)
    page.line(disclaimer(report), "dim")
    return page.content()


def _everything(page: Page, report: Report) -> None:
    earlier(page, report)
    noted = (
        joined((record.title(point), line), " · ") for point in report.record.values() for line in record.noted(point)
    )
    page.listing(say("report.noted"), list(noted))
    _findings(page, "failures", having(report, "fail"), "red")
    _missing(page, report)
    _findings(page, "reviews", having(report, "review"), "yellow")
    _findings(page, "waived", having(report, "waived") + having(report, "waived", binding=False), "cyan")
    _findings(page, "advised", having(report, "fail", "review", binding=False), "cyan")
    page.listing(say("report.attested"), [_attested(finding) for finding in attested(report)])
    sections = [section for study in report.studies.values() for section in study.sections()]
    for section in sections:
        if not section.detail:
            page.section(section)
    if any(section.detail for section in sections):
        page.line(say("findings.details_elsewhere"), "dim", 2)
    page.listing(say("report.inferred"), inferred(report))
    page.listing(say("report.notices"), [notice.text for notice in report.notices])
    page.listing(say("report.not_checked"), gaps(report))
    aside = [say("findings.pair", name=pack.id, value=pack.reason) for pack in report.set_aside]
    page.listing(say("report.set_aside"), aside)
    versions = [say("findings.pair", name=source.short, value=source.version) for source in report.sources.values()]
    page.listing(say("report.versions"), versions)


def _attested(finding: Finding) -> str:
    by = finding.attestation.by if finding.attestation else ""
    return f"{finding.rule.id}, {finding.subject} ({by})"


def _findings(page: Page, title: str, findings: list[Finding], style: str) -> None:
    if findings:
        page.heading(joined((say(f"report.{title}"), f"({len(findings)})"), " "), style)
    for finding in findings:
        rule, explanation = finding.rule, finding.explanation
        major = [say("report.major")] if rule.severity == "major" else []
        page.line()
        page.line(joined((finding.subject, rule.title, *major), " · "), f"bold {style}", 2)
        rows = {
            "requirement": rule.requirement,
            "statement": explanation.statement,
            "remedy": explanation.remedy,
            "assumptions": joined(explanation.assumptions, " · ") if explanation.assumptions else None,
            "reference": joined((rule.citation.text, rule.id, *filter(None, [str(finding.place)])), " · "),
        }
        page.columns(((Cell(say(f"report.{key}"), "muted"), text) for key, text in rows.items() if text and text.en), 4)


def _missing(page: Page, report: Report) -> None:
    if report.missing:
        page.heading(say("report.missing"), "yellow")
    for item, facts in report.missing.items():
        page.line(report.labels[item], "bold", 2)
        page.columns(((Cell(fact.name, "accent"), fact.label) for fact in facts), 4)
