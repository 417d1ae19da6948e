"""The result of a model or a tree, for the terminal or as JSON."""

from collections.abc import Sequence
from typing import Any

from rondier.base.text import Lang, say
from rondier.findings.calculation import Calculation, Figure
from rondier.findings.sections import Cell
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json


def render_calculation(calculation: Calculation, format_name: str, lang: Lang, *, colour: bool = False) -> bytes:
    if format_name == "json":
        return as_json(calculation_data(calculation, lang))
    from rondier.reporting.formats.console import Page  # Rich is slow to import

    page = Page(lang, colour=colour)
    page.line(calculation.title, "bold")
    page.listing(say("report.warnings"), calculation.warnings, "yellow")
    for title, figures in (
        ("inputs", calculation.inputs),
        ("results", calculation.results),
        ("assumptions", calculation.assumed),
    ):
        if figures:
            page.heading(say(f"report.{title}"))
            page.columns((figure.label, figure.shown, Cell(figure.name, "muted")) for figure in figures)
    for section in calculation.sections:
        page.section(section)
    page.listing(say("report.notices"), calculation.remarks)
    return page.content()


def calculation_data(calculation: Calculation, lang: Lang) -> dict[str, Any]:
    return {
        "format": REPORT_FORMAT,
        "results": _figures(calculation.results),
        "inputs": _figures(calculation.inputs),
        "assumptions": _figures(calculation.assumed),
        "notices": [text[lang] for text in calculation.remarks],
        "warnings": [text[lang] for text in calculation.warnings],
        **calculation.data,
    }


def _figures(figures: Sequence[Figure]) -> dict[str, Any]:
    return {figure.name: {"value": figure.plain, "unit": figure.unit} for figure in figures}
