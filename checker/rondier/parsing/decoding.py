"""A user's file as text, whatever its encoding and line endings."""

import codecs
import re
from pathlib import Path

from rondier.base.errors import Place, refusal, unreadable
from rondier.base.text import say

MAX_BYTES = 20 * 2**20
_USUAL_BYTES = 2**16
_MOSTLY_UTF8 = "utf-8-sig"
_UTF8_SIGNS = (rb"\xc3[\x80-\xbf]", rb"\xe2\x80[\x80-\xbf]")  # an accented letter; a curly quote or a dash
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_INVISIBLE = "\ufeff\u200b\u200e\u200f\u00ad"  # left by pasting or by joining files
_DOS_END = "\x1a"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, _MOSTLY_UTF8),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(_USUAL_BYTES)  # asking for all that is allowed would reserve as much
            if len(content) == _USUAL_BYTES <= limit:
                content += stream.read(limit + 1 - _USUAL_BYTES)
    except FileNotFoundError as error:
        raise refusal(Place(str(path)), say("reading.no_file")) from error
    except OSError as error:
        raise unreadable(path, error) from error
    if len(content) > limit:
        raise refusal(Place(str(path)), say("reading.too_large", limit=limit // 2**20))
    return content


def decoded(content: bytes, file: str) -> str:
    for encoding in _candidates(content):
        try:
            text = _as(encoding, content).removesuffix(_DOS_END)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            for mark in _INVISIBLE:
                text = text.replace(mark, "")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refusal(Place(file), say("reading.not_text"))


def _as(encoding: str, content: bytes) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        if encoding != _MOSTLY_UTF8:
            raise
    text = content.decode(encoding, "surrogateescape")
    return _STRAY_BYTE.sub(lambda found: bytes([ord(found[0]) - 0xDC00]).decode("cp1252"), text)


def _candidates(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if b"\0" in content[:2]:
        return ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    if content.isascii():
        return ["ascii"]
    if any(re.search(sign, content) for sign in _UTF8_SIGNS):  # edited by two programs, if it is not all UTF-8
        return [_MOSTLY_UTF8]
    # Excel also offers "CSV (MS-DOS)" and "CSV (Macintosh)". Their é would be a ‚ or a Ž in the middle of a word.
    legacy = (
        name
        for name, e_acute in (("cp850", b"\x82"), ("mac-roman", b"\x8e"))
        if re.search(b"[A-Za-z]%b[a-z]" % e_acute, content)
    )
    return ["utf-8", next(legacy, "cp1252")]
