"""A report as one HTML file that needs no network and runs no script."""

from functools import cache

import jinja2

from rondier.base.resources import REPORTS
from rondier.base.text import Lang, say
from rondier.findings.report import Report
from rondier.reporting.outline.blocks import Outline
from rondier.reporting.outline.document import outline
from rondier.reporting.outline.plain import plain


def render(report: Report, lang: Lang) -> bytes:
    return as_html(outline(report), lang)


def as_html(document: Outline, lang: Lang) -> bytes:
    page = templates().get_template("report.html")
    return page.render(document=plain(document, lang), lang=lang, say=lambda key: say(key)[lang]).encode()


@cache
def templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(REPORTS / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
