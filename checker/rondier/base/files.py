"""Writing a file so that it is either complete or untouched."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from rondier.base.errors import Place, refusal
from rondier.base.text import say


def write_atomically(path: Path, content: bytes) -> None:
    with atomic_stream(path) as stream:
        stream.write(content)


@contextmanager
def atomic_stream(path: Path) -> Iterator[BinaryIO]:
    """What is written takes the file's place only if the block ends normally."""
    try:
        is_special = path.exists() and not path.is_file()  # a device or a pipe must not be replaced
        with path.open("wb") if is_special else _draft_for(Path(os.path.realpath(path))) as stream:
            yield stream
    except OSError as error:
        raise refusal(Place(str(path)), say("reading.unwritable", reason=error.strerror or error)) from error


@contextmanager
def _draft_for(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as stream:
            if path.exists():
                shutil.copymode(path, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
