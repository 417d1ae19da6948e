"""What someone typed into an action plan, read back so that the next plan keeps it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from rondier.base.errors import InputError, column_letters
from rondier.base.text import LANGUAGES, say
from rondier.parsing.sheets import CHOICES_SHEET, Cell, Sheet, is_workbook, parse_sheets

TYPED = ("owner", "planned", "progress", "comment")  # the columns that we leave for the user
_OURS = (
    *("number", "standing", "outcome", "severity", "item", "topic", "reference", "requirement_checked", "statement"),
    *("action_requested", "assumptions", "due", "noted", "rule", "fact", "field", "waiting", "what_is_due"),
)
_TABLES = {  # each by columns that no other has, since sheets get renamed
    "plan": {"standing", "action_requested"},
    "missing": {"fact", "waiting"},
    "due_dates": {"what_is_due", "due"},
    "all_findings": {"outcome", "severity"},
}
Scalar = str | float | date
Line = dict[str, Scalar]  # by column: our name for it, or `+` and the user's heading


@dataclass
class FormerTable:
    added: list[str] = field(default_factory=list)  # the user's own columns
    lines: list[Line] = field(default_factory=list)  # those in which something was typed


@dataclass
class FormerPlan:
    site: str = ""
    tables: dict[str, FormerTable] = field(default_factory=dict)
    own_sheets: list[Sheet] = field(default_factory=list)

    @property
    def has_typing(self) -> bool:
        return bool(self.own_sheets) or any(table.lines or table.added for table in self.tables.values())


def read_plan(content: bytes) -> FormerPlan | None:
    """None for any file that is not one of our action plans."""
    try:
        sheets = parse_sheets(content, "") if is_workbook(content) else []
    except InputError:
        return None
    plan, lines = FormerPlan(), dict[str, list[Line]]()
    for sheet in sheets:
        name, top, columns = _table_in(sheet)
        if name and name not in lines:
            lines[name] = list(_lines(sheet, top, columns))
            plan.tables[name] = FormerTable([column for column in columns.values() if column.startswith("+")])
        elif not plan.site and (site := _site_named(sheet)):
            plan.site = site
        elif sheet.rows and sheet.name != CHOICES_SHEET:
            plan.own_sheets.append(sheet)
    if "plan" not in lines:
        return None
    _add_rules(lines["plan"], lines.get("all_findings", ()))
    for name, table in plan.tables.items():
        table.lines = [line for line in lines[name] if typed_in(line) or is_users_own(line, name)]
    return plan


def typed_in(line: Line) -> Line:
    return {column: value for column, value in line.items() if column in TYPED or column.startswith("+")}


def is_users_own(line: Line, table: str) -> bool:
    """A row that was added by hand, and so lacks what each of ours has."""
    if table != "plan":
        return not _TABLES[table] <= line.keys()
    is_filler = line.keys() == {"action_requested"} and line["action_requested"] in _spellings("report.step_none")
    unnumbered = {*_spellings("report.unchecked"), *_spellings("report.outcome_unknown")}
    return not ("rule" in line or line.get("standing") in unnumbered or is_filler)


def scalar(cell: Cell) -> Scalar:
    if cell.kind == "number":
        return float(cell.text)
    return date.fromisoformat(cell.text[:10]) if cell.kind == "date" else cell.text


def _spellings(key: str) -> list[str]:
    return [say(key)[lang] for lang in LANGUAGES]


def _table_in(sheet: Sheet) -> tuple[str, int, dict[int, str]]:
    """Which of our tables the sheet holds, the row of its headings, and its columns."""
    known = {heading: name for name in (*_OURS, *TYPED) for heading in _spellings(f"report.{name}")}
    for top in list(sheet.rows)[:20]:
        columns: dict[int, str] = {}
        for column in sorted({column for row, cells in sheet.rows.items() if row >= top for column in cells}):
            heading = sheet.shown(top, column).text or f"({column_letters(column)})"
            names = (known.get(heading, f"+{heading}"), f"+{heading} ({column_letters(column)})")
            columns[column] = next(name for name in names if name not in columns.values())
        for table, telling in _TABLES.items():
            if telling <= set(columns.values()):
                return table, top, columns
    return "", 0, {}


def _lines(sheet: Sheet, top: int, columns: Mapping[int, str]) -> Iterator[Line]:
    for row in (row for row in sheet.rows if row > top):
        yield {name: scalar(cell) for column, name in columns.items() if (cell := sheet.shown(row, column)).text}


def _site_named(sheet: Sheet) -> str:
    title = sheet.shown(1, 1).text
    return title.rpartition(" : vérification au ")[0] or title.rpartition(": check as of ")[0]


def _add_rules(actions: Sequence[Line], findings: Sequence[Line]) -> None:
    """Plans of the first version name the rule only on their last sheet, under the same number."""
    rules = {line.get("number"): line["rule"] for line in findings if "rule" in line}
    for line in actions:
        if "rule" not in line and "number" in line and line["number"] in rules:
            line["rule"] = rules[line["number"]]
