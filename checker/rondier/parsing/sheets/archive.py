"""The zipped XML of XLSX and ODS files, read as a stream and within limits.

Spreadsheet libraries give values alone. A verdict also depends on what they leave out: a percent or unit format, an
error, a formula that was never computed, a merge in ODS, a line struck through.
"""

import io
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import cast
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from rondier.base.errors import BadValue
from rondier.base.text import say

MAX_UNPACKED = 200 * 2**20
_MAX_TAGS_HELD = 2_000_000
_CHUNK = 2**16
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError, OverflowError, RuntimeError)


@contextmanager
def opened(content: bytes) -> Iterator[zipfile.ZipFile]:
    """Whatever is malformed in the archive, while the block reads it, is reported as a damaged file."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
                raise BadValue(say("sheets.too_large_unpacked", limit=MAX_UNPACKED // 2**20))
            yield archive
    except BadValue:
        raise
    except (*_DAMAGE, OSError) as error:
        raise BadValue(say("sheets.damaged")) from error


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def elements(archive: zipfile.ZipFile, part: str, names: Collection[str]) -> Iterator[tuple[str, Element]]:
    """Each element of one of those local names, complete. It is emptied afterwards, so memory stays flat."""
    parser: XMLPullParser[Element] = XMLPullParser(["end"])
    held = emptied = 0
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            held += chunk.count(b"<")
            if held > _MAX_TAGS_HELD or b"<!ENTITY" in chunk:
                raise BadValue(say("sheets.damaged"))
            parser.feed(chunk)
            for _, element in cast(Iterator[tuple[str, Element]], parser.read_events()):
                if (name := local_name(element)) in names:
                    yield name, element
                    element.clear()
                    held = emptied = emptied + 1
    parser.close()
