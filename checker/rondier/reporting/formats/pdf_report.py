"""A report as PDF. The template reads the outline as JSON, so no text of the user's is ever typst markup."""

import json
import re
from typing import Any

import typst

from rondier.base.resources import REPORTS
from rondier.base.text import Lang, say
from rondier.findings.report import Report
from rondier.reporting.formats.columns import LONGEST_WORD, column_widths
from rondier.reporting.outline.abridging import abridged
from rondier.reporting.outline.blocks import Outline
from rondier.reporting.outline.plain import plain
from rondier.reporting.outline.svg import COLOURS
from rondier.reporting.outline.visit_report import visit_report

_LONG_WORD = re.compile(rf"[^\s/-]{{{LONGEST_WORD + 1},}}")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=%|(?:m[m²³]?|[kM]W|m?bar|kg|[thsL]|°C)\b)")
_LINE = 112  # characters in the width of a table
_LONGEST_UNBROKEN = 700  # characters of a row; what is kept on one page must be sure to fit, or its end is lost


def render(report: Report, lang: Lang, *, full: bool = False) -> bytes:
    return as_pdf(abridged(visit_report(report, full=full)), lang)


def as_pdf(document: Outline, lang: Lang) -> bytes:
    data = _typeset(plain(document, lang))
    data |= {"lang": lang, "contents": say("report.contents")[lang], "colours": COLOURS}
    content: bytes = typst.compile(
        (REPORTS / "templates" / "report.typ").read_bytes(),
        sys_inputs={"document": json.dumps(data, ensure_ascii=False)},
        ignore_system_fonts=True,
    )
    return content


def as_png(svg: str) -> bytes:
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    content: bytes = typst.compile(source, sys_inputs={"svg": svg}, format="png", ppi=170, ignore_system_fonts=True)
    return content


def _typeset(value: Any) -> Any:
    if isinstance(value, str):
        text = _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,8}", word[0])), value)
        return _BEFORE_UNIT.sub("\u00a0", text)
    if isinstance(value, list | tuple):
        return [_typeset(each) for each in value]
    if not isinstance(value, dict) or value["kind"] in ("figure", "digests", "photo"):
        return value
    block = {key: _typeset(each) for key, each in value.items()}
    if block["kind"] == "table":
        lengths = [sum(_length(text) for text, _ in row) for row in value["rows"]]
        block["widths"] = column_widths(value, _LINE)  # typst's own sizing is slow
        block["long_rows"] = max(lengths, default=0) > _LONGEST_UNBROKEN
        block["breakable"] = sum(lengths) + _LINE * len(lengths) > 2 * _LONGEST_UNBROKEN
    if block["kind"] == "sheet":
        texts = (text for field in value["fields"] for text in (*field["lines"], field["aside"]))
        block["breakable"] = bool(block["table"] or block["photos"]) or sum(map(_length, texts)) > 2 * _LONGEST_UNBROKEN
    return block


def _length(text: str) -> int:
    return len(text) + _LINE * text.count("\n")
