"""A user's file as text, whatever its encoding and line endings."""

import codecs
from pathlib import Path

from rondier.errors import Place, refusal
from rondier.text import say

MAX_BYTES = 20 * 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except FileNotFoundError as error:
        raise refusal(Place(str(path)), say("reading.no_file")) from error
    except OSError as error:
        raise refusal(Place(str(path)), say("reading.unreadable", reason=error.strerror or error)) from error
    if len(content) > MAX_BYTES:
        raise refusal(Place(str(path)), say("reading.too_large", limit=MAX_BYTES // 2**20))
    return content


def decoded(content: bytes, file: str) -> str:
    for encoding in _candidates(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refusal(Place(file), say("reading.not_text"))


def _candidates(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if b"\0" in content[:2]:
        return ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    return ["utf-8", "cp1252"]
