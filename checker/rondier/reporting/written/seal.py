"""A Word report holds a digest of its own parts, so that we can tell whether someone has edited it."""

import hashlib
import io
import zipfile
import zlib

UNSEALED = "rondier:unsealed"  # to put among the document's properties
_PROPERTIES = "docProps/core.xml"
_MOST_BYTES = 500 * 2**20


def members(content: bytes) -> dict[str, bytes]:
    """Raises BadZipFile for anything that we cannot have written."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_BYTES:
                raise zipfile.BadZipFile
            return {name: archive.read(name) for name in archive.namelist()}
    except (zlib.error, RuntimeError, EOFError, ValueError, OSError) as error:
        raise zipfile.BadZipFile from error


def zipped(parts: dict[str, bytes]) -> bytes:
    """Undated, so that the same parts give the same bytes."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def sealed(content: bytes) -> bytes:
    parts = members(content)
    return zipped(parts | {_PROPERTIES: parts[_PROPERTIES].replace(UNSEALED.encode(), _seal(parts))})


def is_sealed(content: bytes) -> bool:
    try:
        parts = members(content)
    except zipfile.BadZipFile:
        return False
    return _seal(parts) in parts.get(_PROPERTIES, b"")


def _seal(parts: dict[str, bytes]) -> bytes:
    digests = (hashlib.sha256(parts[name]).digest() for name in sorted(parts) if name != _PROPERTIES)
    return f"rondier:{hashlib.sha256(b''.join(digests)).hexdigest()}".encode()
