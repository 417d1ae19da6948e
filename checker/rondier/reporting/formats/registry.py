"""The formats of a report. Each is a module with `render(report, lang) -> bytes`, imported when asked for."""

import importlib

from rondier.base.text import Lang
from rondier.findings.report import Report

MODULES = {
    "text": "terminal",
    "json": "json_report",
    "html": "html_report",
    "pdf": "pdf_report",
    "docx": "docx_report",
    "xlsx": "xlsx_report",
    "csv": "csv_report",
    "ics": "ics_report",
    "geojson": "geojson_report",
}


def render(report: Report, format_name: str, lang: Lang, *, full: bool = False) -> bytes:
    """`full` adds the annexes to a PDF or a Word report; the other formats always hold everything."""
    module = importlib.import_module(f"rondier.reporting.formats.{MODULES[format_name]}")
    content: bytes = module.render(report, lang, **({"full": full} if format_name in ("pdf", "docx") else {}))
    return content
