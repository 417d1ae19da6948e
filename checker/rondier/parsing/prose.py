"""The lines of a document: plain text, Word, ODT, or a PDF with a text layer."""

import io
import logging
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from rondier.base.errors import BadValue, Place, refusal
from rondier.base.text import say
from rondier.parsing.decoding import decoded
from rondier.parsing.sheets import is_workbook
from rondier.parsing.sheets.archive import elements, local_name, opened

_MOST_PAGES = 500
_UNSEEN = ("del", "instrText", "tracked-changes", "annotation")  # deleted text, field codes, comments
_SPACES = ("tab", "br", "s", "line-break")


def lines_of(content: bytes, file: str) -> list[str]:
    """A paragraph is a line, except in a PDF or in wrapped text. The cells of a table's row are on one line."""
    try:
        if content.startswith(b"%PDF"):
            lines = _pdf_text(content).splitlines()
        else:
            lines = list(_zipped_lines(content)) if is_workbook(content) else decoded(content, file).splitlines()
    except BadValue as error:
        raise refusal(Place(file), say("order.bad_document")) from error
    if not any(line.strip() for line in lines):
        raise refusal(Place(file), say("order.no_text"))
    return [" ".join(line.split()) for line in lines]


def _pdf_text(content: bytes) -> str:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = PdfReader(io.BytesIO(content)).pages
        if len(pages) <= _MOST_PAGES:
            return "\n".join(page.extract_text() for page in pages)
    except Exception as error:  # a damaged file makes pypdf raise nearly anything
        raise BadValue(say("order.bad_document")) from error
    raise BadValue(say("order.bad_document"))


def _zipped_lines(content: bytes) -> Iterator[str]:
    with opened(content) as archive:
        part = "content.xml" if "content.xml" in archive.namelist() else "word/document.xml"
        for _, body in elements(archive, part, ("body",)):
            yield from _blocks(body)


def _blocks(element: Element) -> Iterator[str]:
    for child in element:
        if (name := local_name(child)) in ("p", "h"):
            yield from (_words(child), "")
        elif name in ("tr", "table-row"):
            yield "| " + " | ".join(" ".join(_blocks(cell)) for cell in child if local_name(cell) != "trPr")
        elif name not in _UNSEEN:
            yield from _blocks(child)


def _words(element: Element) -> str:
    name = local_name(element)
    inner = "" if name in _UNSEEN else (element.text or "") + "".join(_words(c) + (c.tail or "") for c in element)
    return f" {inner}" if name in _SPACES else inner
