"""The formats of a report. Each is a module with `render(report, lang) -> bytes`, imported when asked for."""

import importlib

from rondier.base.text import Lang
from rondier.findings.report import Report

MODULES = {
    "text": "terminal",
    "json": "json_report",
    "html": "html_report",
    "pdf": "pdf_report",
    "xlsx": "xlsx_report",
    "csv": "csv_report",
    "geojson": "geojson_report",
}


def render(report: Report, format_name: str, lang: Lang) -> bytes:
    content: bytes = importlib.import_module(f"rondier.reporting.formats.{MODULES[format_name]}").render(report, lang)
    return content
