"""The lines of a document: plain text, Word, ODT, or a PDF with a text layer."""

import io
import logging

from rondier.base.errors import BadValue, Place, refusal
from rondier.base.text import say
from rondier.parsing.decoding import decoded
from rondier.parsing.sheets import is_workbook
from rondier.parsing.sheets.archive import opened
from rondier.parsing.sheets.documents import document_lines

_MOST_PAGES = 500


def lines_of(content: bytes, file: str) -> list[str]:
    """A paragraph is a line, except in a PDF or in wrapped text. The cells of a table's row are on one line."""
    try:
        if content.startswith(b"%PDF"):
            lines = _pdf_text(content).splitlines()
        else:
            lines = _zipped_lines(content) if is_workbook(content) else decoded(content, file).splitlines()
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


def _zipped_lines(content: bytes) -> list[str]:
    with opened(content) as archive:
        return list(document_lines(archive))
