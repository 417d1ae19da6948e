"""A report as one HTML file that needs no network."""

import jinja2

from rondier.display import show_date
from rondier.findings.report import Report
from rondier.reporting import summary
from rondier.resources import REPORTS
from rondier.text import Lang, Text, say


def render(report: Report, lang: Lang) -> bytes:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(REPORTS / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: value[lang] if isinstance(value, Text) else value,
    )
    template = environment.get_template("report.html")
    return template.render(report=report, lang=lang, say=say, show_date=show_date, summary=summary).encode()
