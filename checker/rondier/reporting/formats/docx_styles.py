"""An empty Word document with the report's page and styles, so that a reader can restyle it all at once."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from rondier.base.text import Lang
from rondier.findings.sections import Tone
from rondier.reporting.outline.svg import COLOURS

TEXT_WIDTH = 174  # mm
RULE = "C9CFD8"
_PARAGRAPHS: dict[str, tuple[float, Tone, bool, int, int]] = {  # size, colour, bold, space before and after
    "Normal": (10, "plain", False, 0, 4),
    "Title": (20, "plain", True, 0, 2),
    "Subtitle": (11, "muted", False, 0, 8),
    "Heading 1": (13, "accent", True, 12, 4),
    "Heading 2": (11, "plain", True, 8, 3),
    "Heading 3": (10, "plain", True, 6, 2),
    "Caption": (8, "muted", False, 0, 4),
    "Footer": (8, "muted", False, 0, 0),
    "Overline": (10, "accent", True, 0, 2),
    "Verdict": (16, "plain", True, 4, 3),
    "Figure": (16, "plain", True, 1, 0),
    "Table Text": (9, "plain", False, 1, 1),
    "Table Heading": (9, "muted", True, 1, 1),
    "Small Print": (8, "muted", False, 1, 2),
}


def element(tag: str, **attributes: object) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def blank_document(lang: Lang) -> Any:
    document: Any = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm((210 - TEXT_WIDTH) / 2)
    page.top_margin, page.footer_distance = Mm(16), Mm(9)
    for name, look in _PARAGRAPHS.items():
        _paragraph_style(document.styles, name, *look)
    for tone, colour in COLOURS.items():
        font = document.styles.add_style(f"Tone {tone}", WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb = RGBColor.from_string(colour[1:])
    for each in document.styles.element.xpath("w:docDefaults//w:lang"):
        each.set(qn("w:val"), "fr-FR" if lang == "fr" else "en-GB")
    for border in document.styles["Table Grid"].element.xpath(".//w:tblBorders/*"):
        border.set(qn("w:color"), RULE)
    return document


def _paragraph_style(styles: Any, name: str, size: float, tone: Tone, bold: bool, before: int, after: int) -> None:
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    if name != "Normal":
        style.base_style = styles["Normal"]
    for themed in style.element.xpath(".//w:rFonts | .//w:pBdr | .//w:rPr/w:spacing | .//w:numPr"):
        themed.getparent().remove(themed)
    font, spacing = style.font, style.paragraph_format
    font.name, font.size, font.bold, font.italic = "Arial", Pt(size), bold, False
    font.color.rgb = RGBColor.from_string(COLOURS[tone][1:])
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
