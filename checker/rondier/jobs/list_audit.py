"""From a barrier list to its report, for the command line and the web page."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rondier.base.errors import Place
from rondier.base.text import Text, say
from rondier.engine.checking import check_site
from rondier.findings.report import Notice, Report
from rondier.findings.sections import Study
from rondier.lists.barrier_list import BarrierList
from rondier.packs.library import Library
from rondier.reporting.kinds.list_columns import columns_data, columns_section


def audit_list(listed: BarrierList, library: Library, as_of: date) -> Report:
    report, layout = check_site(listed.site, library, as_of), listed.layout
    columns = Study(lambda: {"columns": columns_data(layout)}, lambda: [columns_section(layout)])
    labels = {
        **report.labels,
        **{item.id: _located(report.labels[item.id], item.place) for item in listed.site.items[1:]},
    }
    studies = {**report.studies, "columns": columns}
    return replace(report, notices=(*_left_unread(listed), *report.notices), studies=studies, labels=labels)


def _left_unread(listed: BarrierList) -> Iterator[Notice]:
    """Cells that were skipped, and ignored columns that may hide a fault: neither lets the list pass."""
    if listed.unreadable:
        yield Notice(say("lists.skipped", count=len(listed.unreadable)), blocking=True)
    columns = (column for table in listed.layout.tables for column in table.columns)
    for heading in dict.fromkeys(column.heading for column in columns if column.may_hide_a_fault):
        yield Notice(say("lists.telling_column", name=heading), blocking=True)


def _located(label: Text, place: Place) -> Text:
    return say("lists.at_sheet_row" if place.sheet else "lists.at_row", item=label, sheet=place.sheet, row=place.line)
