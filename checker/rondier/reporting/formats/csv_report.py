"""Every finding on a line, in a file that Excel opens rightly on a double click."""

import csv
import io
import re
from collections.abc import Iterator
from datetime import date

from rondier.base.display import show_date
from rondier.base.text import Lang, say
from rondier.findings.report import Report
from rondier.reporting.characters import legible
from rondier.reporting.outline.action_plan import Row, Value, heading, in_order, row
from rondier.reporting.outline.verdict import scope_sentences

_COLUMNS = (
    *("number", "outcome", "severity", "item_id", "item", "topic", "reference", "requirement_checked", "statement"),
    *("assumptions", "action_requested", "due", "missing", "rule"),
)
# Also after a separator: a spreadsheet set to the other one would start a cell there.
_FORMULA = re.compile(r"^(?=[\s\"]*[=+\-@＝＋－＠])|(?<=[;,])(?=\"*[=+\-@])")


def render(report: Report, lang: Lang) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if lang == "fr" else ",", quoting=csv.QUOTE_ALL)
    writer.writerow(heading(column)[lang] for column in _COLUMNS)
    writer.writerows([_cell(each.get(column), lang) for column in _COLUMNS] for each in _rows(report))
    return stream.getvalue().encode("utf-8-sig")  # without the mark, Excel reads it as Windows-1252


def _rows(report: Report) -> Iterator[Row]:
    """What blocks the verdict comes first: without it, a file of passes alone would read as compliant."""
    yield from ({"outcome": say("report.unchecked"), "statement": text} for text in scope_sentences(report.points, ()))
    for notice in report.notices:
        if notice.blocking:
            yield {"outcome": say("report.unchecked"), "statement": notice.text}
    yield from (row(report, number, finding) for number, finding in in_order(report))


def _cell(value: Value, lang: Lang) -> str:
    text = legible(show_date(value) if isinstance(value, date) else value or "", lang)
    return _FORMULA.sub("'", re.sub(r"[\n\t]", " ", text))
