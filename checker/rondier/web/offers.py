"""The report formats that a page offers beside the PDF and the Word document."""

from rondier.base.text import Text, say
from rondier.findings.mapped import MappedStudy
from rondier.findings.report import Report
from rondier.reporting.formats.registry import MODULES

_DESCRIBED = ("xlsx", "ics", "html", "csv", "text", "json", "geojson")


def formats_of(report: Report) -> dict[str, Text | str]:
    is_mapped = any(isinstance(study, MappedStudy) for study in report.studies.values())
    names = [name for name in dict.fromkeys((*_DESCRIBED, *MODULES)) if name not in ("pdf", "docx")]
    kept = (name for name in names if is_mapped or name != "geojson")
    return {name: say(f"web.format_{name}") if name in _DESCRIBED else name.upper() for name in kept}
