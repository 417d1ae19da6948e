"""Writing a file so that it is either complete or untouched."""

import os
import secrets
import shutil
from pathlib import Path

from rondier.errors import Place, refusal
from rondier.text import say


def write_atomically(path: Path, content: bytes) -> None:
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or a pipe must not be replaced
        else:
            _replace(path.resolve(), content)
    except OSError as error:
        raise refusal(Place(str(path)), say("reading.unwritable", reason=error.strerror or error)) from error


def _replace(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
