"""The inspector's own rows, with the audit's verdicts in columns after them."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from rondier.base.display import show_date
from rondier.base.errors import Place
from rondier.base.text import Lang, Text, joined, say
from rondier.findings.finding import Finding, Outcome
from rondier.findings.report import Report
from rondier.lists.barrier_list import BarrierList
from rondier.lists.tables import Table
from rondier.parsing.sheets import CHOICES_SHEET, Cell, Sheet
from rondier.parsing.sheets.writing import BOXED, HEADING, WRAPPED, Spreadsheet, cut_to_cell, fit_row, lines_needed
from rondier.reporting.outline.summary import OUTCOMES, grouped, headline, tally
from rondier.reporting.outline.verdict import by_body

_WIDTHS = {"verdict": 15, "level": 11, "frequency": 12, "class": 10, "findings": 90, "notes": 45}
_TINTS = {"fail": "#F8D7DA", "unknown": "#FFF3CD", "review": "#FFF3CD", "pass": "#D4EDDA"}
_OWN_WIDTH, _SUMMARY_WIDTH = 16, 130

_Value = str | float | None


def render(listed: BarrierList, report: Report, lang: Lang) -> bytes:
    book, verdicts = Spreadsheet(lang, report.as_of), _Verdicts(listed, report, lang)
    for source in listed.layout.sheets:
        if source.rows and source.name != CHOICES_SHEET:
            tables = [table for table in listed.layout.tables if table.sheet is source]
            sheet = book.sheet(source.name or say("lists.sheet_title")[lang])
            _copy(book, sheet, source, {row for table in tables for row in table.header})
            if tables:
                _add_verdicts(book, sheet, tables, verdicts)
            elif source.hidden:
                sheet.hide()
    _add_summary(book, report, lang)
    return book.content()


def _last_column(source: Sheet) -> int:
    return max(max(cells) for cells in source.rows.values())


def _copy(book: Spreadsheet, sheet: Any, source: Sheet, header: set[int]) -> None:
    sheet.set_column(0, _last_column(source) - 1, _OWN_WIDTH)
    corners: dict[tuple[int, int], tuple[int, int]] = {}
    for covered, origin in source.merged.items():
        corners[origin] = max(covered, corners.get(origin, origin))
    for (top, left), (bottom, right) in corners.items():
        sheet.merge_range(top - 1, left - 1, bottom - 1, right - 1, "", book.style(BOXED))
    for row, cells in source.rows.items():
        style = HEADING if row in header else BOXED if len(cells) > 1 else {}
        for column, cell in cells.items():
            book.put(sheet, row, column, _typed(cell), style | {"font_strikeout": True} if cell.struck else style)


def _typed(cell: Cell) -> str | float | date:
    if cell.kind == "number":
        return float(cell.text)
    return date.fromisoformat(cell.text) if cell.kind == "date" else cell.text


def _add_verdicts(book: Spreadsheet, sheet: Any, tables: list[Table], verdicts: "_Verdicts") -> None:
    source, first = tables[0].sheet, _last_column(tables[0].sheet) + 1
    for column, (name, width) in enumerate(_WIDTHS.items(), first):
        sheet.set_column(column - 1, column - 1, width)
        for table in tables:
            heading = say(f"lists.audit_{name}")[book.lang]
            book.put(sheet, table.header[-1], column, heading, HEADING | {"bg_color": "#7A3E00"})
            fit_row(sheet, table.header[-1], 3)
    for row in (row for table in tables for row in table.rows):
        outcome, values = verdicts.of(source.place(row))
        for column, name in enumerate(_WIDTHS, first):
            tint = {"bg_color": _TINTS[outcome], "bold": True} if name == "verdict" and outcome in _TINTS else {}
            number = {"num_format": "0.00E+00"} if name == "frequency" else {}
            book.put(sheet, row, column, values[name], BOXED | {"align": "left"} | tint | number)
        own = [lines_needed(cell.text, _OWN_WIDTH - 3) for cell in source.rows[row].values()]
        added = [lines_needed(values[name], width) for name, width in _WIDTHS.items()]
        fit_row(sheet, row, max(added + own if len(own) > 1 else added))
    sheet.freeze_panes(tables[0].header[-1], 0)
    if len(tables) == 1:
        sheet.autofilter(tables[0].header[-1] - 1, 0, max(source.rows) - 1, first + len(_WIDTHS) - 2)


class _Verdicts:
    """A row answers for its barrier and for its scenario, so that filtering the rows hides no fault."""

    def __init__(self, listed: BarrierList, report: Report, lang: Lang) -> None:
        self.subjects, self.notes, self.lang = listed.subjects, listed.notes.by_row(), lang
        self.doubted = {subject for subject, _ in report.questioned}
        self.findings = grouped(report.findings, lambda finding: finding.subject)
        scenarios = report.studies["barriers"].data()["scenarios"] if "barriers" in report.studies else []
        self.scenarios = {scenario["id"]: scenario for scenario in scenarios}
        uses = (each for scenario in scenarios for each in scenario["barriers"])
        self.levels = {each["id"]: None if each["status"] == "undemonstrated" else each["level"] for each in uses}

    def of(self, row: Place) -> tuple[Outcome | None, dict[str, _Value]]:
        subjects = self.subjects.get(row, [])
        findings = [finding for subject in subjects for finding in self.findings.get(subject, ())]
        worst = min((each.outcome for each in findings if each.binding), key=OUTCOMES.index, default=None)
        if worst in ("pass", "not_applicable") and not self.doubted.isdisjoint(subjects):
            worst = "review"
        scenarios = [self.scenarios[subject] for subject in subjects if subject in self.scenarios]
        return worst, {
            "verdict": say(f"report.outcome_{worst}" if worst else "lists.not_audited")[self.lang],
            "level": _one([self.levels[subject] for subject in subjects if subject in self.levels]),
            "frequency": _one([scenario["frequency"] for scenario in scenarios]),
            "class": _one([scenario["class"] for scenario in scenarios]),
            "findings": cut_to_cell(joined(_remarks(findings), "\n")[self.lang]),
            "notes": cut_to_cell(joined(self.notes.get((row.sheet, row.line), ()), "\n")[self.lang]),
        }


def _one(values: list[_Value]) -> _Value:
    """A row that names several scenarios or barriers has a value for each."""
    return values[0] if len(values) == 1 else " ; ".join("?" if each is None else str(each) for each in values)


def _remarks(findings: list[Finding]) -> Iterator[Text]:
    for finding in sorted(findings, key=lambda each: (not each.binding, OUTCOMES.index(each.outcome))):
        if finding.outcome in ("fail", "review") or (finding.outcome == "unknown" and finding.binding):
            outcome = say(f"report.outcome_{finding.outcome}" if finding.binding else "lists.advice")
            explanation = finding.explanation
            detail = joined(filter(None, (explanation.statement, explanation.remedy)), " ").map(str.strip)
            yield say("lists.finding", outcome=outcome, subject=finding.subject, rule=finding.rule.title, detail=detail)


def _add_summary(book: Spreadsheet, report: Report, lang: Lang) -> None:
    sheet = book.sheet(say("lists.summary_title")[lang])
    sheet.set_column(0, 0, _SUMMARY_WIDTH)
    parts = {
        say("report.title", site=report.site.name, date=show_date(report.as_of)): [
            headline(report),
            *by_body(report),
            tally(report),
        ],
        say("report.notices"): [notice.text for notice in report.notices],
        say("report.not_checked"): [text for pack in report.packs for text in pack.not_checked],
        say("report.versions"): [
            *(say("findings.pair", name=source.short, value=source.version) for source in report.sources.values()),
            say("report.disclaimer"),
        ],
    }
    lines = [
        (text, HEADING if text is title else WRAPPED) for title, texts in parts.items() for text in (title, *texts)
    ]
    for row, (text, style) in enumerate(lines, 1):
        book.put(sheet, row, 1, cut_to_cell(text[lang]), style)
        fit_row(sheet, row, lines_needed(text[lang], _SUMMARY_WIDTH))
