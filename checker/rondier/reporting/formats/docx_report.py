"""A report as a Word document, to edit and sign. Users' text only ever becomes runs of text."""

import base64
import io
from collections.abc import Sequence
from datetime import datetime, time
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm

from rondier.base.text import Lang
from rondier.findings.report import Report
from rondier.reporting.formats.columns import column_widths
from rondier.reporting.formats.docx_styles import TEXT_WIDTH, blank_document, element
from rondier.reporting.outline.abridging import abridged
from rondier.reporting.outline.plain import plain
from rondier.reporting.outline.visit_report import visit_report
from rondier.reporting.written.seal import UNSEALED, sealed

Block = dict[str, Any]
_NAME_WIDTH, _PHOTO_WIDTH, _PHOTO_HEIGHT, _SIGNATURE_HEIGHT, _FIGURE_HEIGHT = 44, 82, 62, 32, 225  # mm
_TINTS = {"accent": "EAF0F9", "good": "E9F5ED", "warning": "FDF4E1", "bad": "FCECEA", "muted": "F3F5F8"}
_LONGEST_PROPERTY, _LONGEST_UNBROKEN_ROW, _MOST_ON_ONE_PAGE = 255, 700, 1800  # characters


def render(report: Report, lang: Lang, *, full: bool = False) -> bytes:
    outline, writer = plain(abridged(visit_report(report, full=full)), lang), _Writer(lang)
    writer.write(outline)
    about = writer.document.core_properties
    about.title = f"{outline['site']} · {outline['heading']}"[:_LONGEST_PROPERTY]
    about.author = about.last_modified_by = outline["author"][:_LONGEST_PROPERTY] or "Rondier"
    about.created = about.modified = datetime.combine(report.as_of, time())
    about.comments, about.identifier, about.language = "", UNSEALED, lang
    stream = io.BytesIO()
    writer.document.save(stream)
    return sealed(stream.getvalue())


class _Writer:
    """Has a method for each kind of block."""

    def __init__(self, lang: Lang) -> None:
        self.document = blank_document(lang)
        self._ids = {style.name: style.style_id for style in self.document.styles}

    def write(self, outline: Block) -> None:
        for key, style in (("heading", "Overline"), ("site", "Title"), ("date", "Subtitle")):
            self._add(outline[key], style)
        self._blocks(outline["first_page"])
        for number, part in enumerate(outline["parts"], 1):
            self._add(f"{number}. {part['title']}", "Heading 1")
            self._blocks(part["blocks"])
        footer = self.document.sections[0].footer.paragraphs[0]
        footer.add_run(f"{' '.join(outline['site'].split())[:80]} · {outline['date']} · ")
        for field, after in (("PAGE", " / "), ("NUMPAGES", "")):
            footer._p.append(element("fldSimple", instr=field))
            footer._p[-1].append(footer.add_run("1")._r)
            footer.add_run(after)

    def _blocks(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            getattr(self, block["kind"])(block)

    def _add(self, text: str, style: str = "Normal", tone: str = "plain", cell: Any = None) -> Any:
        is_first = cell is not None and not cell.paragraphs[0].runs
        paragraph = cell.paragraphs[0] if is_first else (cell or self.document).add_paragraph()
        paragraph._p.style = self._ids[style]  # python-docx would search the styles each time
        run = paragraph.add_run(text)
        if tone != "plain":
            run._r.style = self._ids[f"Tone {tone}"]
        return paragraph

    def _grid(self, widths: Sequence[float]) -> Any:
        body = self.document.element.body
        if len(body) > 1 and body[-2].tag.endswith("}tbl"):  # Word would join the two
            self._add("", "Small Print")
        grid = self.document.add_table(0, len(widths), "Table Grid")
        grid.autofit = False
        for column, width in zip(grid.columns, widths, strict=True):
            column.width = Mm(TEXT_WIDTH * width / sum(widths))
        return grid

    def _row(self, grid: Any, *, tint: str = "", whole: bool = True, repeated: bool = False) -> Any:
        row = grid.add_row()
        marks = (element(tag) for tag, is_set in (("cantSplit", whole), ("tblHeader", repeated)) if is_set)
        row._tr.get_or_add_trPr().extend(marks)
        for cell in row.cells if tint else ():
            cell._tc.get_or_add_tcPr().append(element("shd", val="clear", color="auto", fill=_TINTS[tint]))
        return row

    def paragraph(self, block: Block) -> None:
        self._add(block["text"]).paragraph_format.space_before = Mm(1.5)

    def heading(self, block: Block) -> None:
        self._add(block["text"], "Heading 3")

    def subpart(self, block: Block) -> None:
        self._add(block["text"], "Heading 2")

    def bullets(self, block: Block) -> None:
        for line in block["lines"]:
            self._add(line, "List Number" if block["numbered"] else "List Bullet")

    def smallprint(self, block: Block) -> None:
        paragraph = self._add(f"{block['title']}. ", "Small Print")
        paragraph.runs[0].bold = True
        paragraph.add_run(block["text"])

    def verdict(self, block: Block) -> None:
        (cell,) = self._row(self._grid([1]), tint=block["tone"]).cells
        self._add(block["text"], "Verdict", block["tone"], cell)
        for line in block["apart"]:
            self._add(line, cell=cell).runs[0].bold = True
        self._add(" ".join(block["lines"]), cell=cell)

    def counters(self, block: Block) -> None:
        cells = self._row(self._grid([1] * len(block["figures"]))).cells
        for cell, (count, label) in zip(cells, block["figures"], strict=True):
            self._add(str(count), "Figure", label["tone"], cell).alignment = WD_ALIGN_PARAGRAPH.CENTER
            self._add(label["text"], "Small Print", cell=cell).alignment = WD_ALIGN_PARAGRAPH.CENTER

    def table(self, block: Block) -> None:
        if block["title"]:
            self._add(block["title"], "Heading 3")
        grid = self._grid(column_widths(block, line=100))
        for cell, text in zip(self._row(grid, tint="muted", repeated=True).cells, block["headings"], strict=True):
            self._add(text, "Table Heading", cell=cell).paragraph_format.keep_with_next = True
        for row in block["rows"]:
            is_short = sum(len(text) for text, _ in row) < _LONGEST_UNBROKEN_ROW
            for cell, (text, tone) in zip(self._row(grid, whole=is_short).cells, row, strict=False):
                self._add(text, "Table Text", tone, cell)

    def particulars(self, block: Block) -> None:
        grid = self._grid([_NAME_WIDTH, TEXT_WIDTH - _NAME_WIDTH])
        fields = block["fields"]
        is_short = sum(len(line) + 50 for field in fields for line in field["lines"]) < _MOST_ON_ONE_PAGE
        for index, field in enumerate(fields, 1):
            name, value = self._row(grid, whole=sum(map(len, field["lines"])) < _LONGEST_UNBROKEN_ROW).cells
            stays_with_next = index < (len(fields) if is_short else 2)
            self._add(field["name"], "Table Heading", cell=name).paragraph_format.keep_with_next = stays_with_next
            for line in field["lines"] or [""]:
                self._add(line, "Table Text", cell=value)
            if field["aside"]:
                self._add(field["aside"], "Small Print", cell=value)

    def sheet(self, block: Block) -> None:
        title = self._add(f"{block['title']} — ", "Heading 2")
        title.add_run(block["badge"]["text"], f"Tone {block['badge']['tone']}")
        self.particulars(block)
        if block["table"]:
            self.table(block["table"])
        for start in range(0, len(block["photos"]), 2):
            self._photos(block["photos"][start : start + 2])

    def _photos(self, photos: Sequence[Block]) -> None:
        for cell, photo in zip(self._row(self._grid([1, 1])).cells, photos, strict=False):
            width = min(_PHOTO_WIDTH, _PHOTO_HEIGHT * photo["width"] / photo["height"])
            self._picture(self._add("", "Table Text", cell=cell), base64.b64decode(photo["data"]), width, photo["name"])
            self._add(photo["name"], "Caption", cell=cell)

    def _picture(self, paragraph: Any, content: bytes, width: float, description: str) -> None:
        picture = paragraph.add_run().add_picture(io.BytesIO(content), Mm(width))
        picture._inline.docPr.set("descr", description)

    def figure(self, block: Block) -> None:
        from rondier.reporting.formats.pdf_report import as_png

        self._add(block["title"], "Heading 3")
        pixel = min(TEXT_WIDTH / max(720, block["width"]), _FIGURE_HEIGHT / block["height"])
        self._picture(self._add(""), as_png(block["svg"]), block["width"] * pixel, block["title"])

    def digests(self, block: Block) -> None:
        for name, digest in block["rows"]:
            self.smallprint({"title": name, "text": digest})

    def signatures(self, block: Block) -> None:
        row = self._row(self._grid([1, 2]))
        row.height = Mm(_SIGNATURE_HEIGHT)
        for cell, field in zip(row.cells, block["fields"], strict=True):
            self._add(field["name"], "Table Heading", cell=cell)
            for line in field["lines"]:
                self._add(line, "Table Text", cell=cell)
            self._add(field["aside"], "Small Print", cell=cell)
