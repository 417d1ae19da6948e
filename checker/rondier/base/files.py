"""Writing a file so that it is either complete or untouched."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, cast

from rondier.base.errors import Place, refusal
from rondier.base.text import say


def write_atomically(path: Path, content: bytes) -> None:
    with atomic_stream(path) as stream:
        stream.write(content)


@contextmanager
def atomic_stream(path: Path, *, slow: bool = False) -> Iterator[BinaryIO]:
    """What is written takes the file's place only if the block ends normally.

    What is `slow` to come is gathered in a file with no name, of which a killed process leaves nothing.
    """
    try:
        is_special = path.exists() and not path.is_file()  # a device or a pipe must not be replaced
        draft_for = _gathered_for if slow else _draft_for
        with path.open("wb") if is_special else draft_for(Path(os.path.realpath(path))) as stream:
            yield stream
    except OSError as error:
        raise refusal(Place(str(path)), say("reading.unwritable", reason=error.strerror or error)) from error


@contextmanager
def _gathered_for(path: Path) -> Iterator[BinaryIO]:
    with tempfile.TemporaryFile(dir=path.parent) as gathered:
        yield cast(BinaryIO, gathered)
        gathered.seek(0)
        with _draft_for(path) as stream:
            shutil.copyfileobj(gathered, stream)


@contextmanager
def _draft_for(path: Path) -> Iterator[BinaryIO]:
    draft = path.with_name(f".{os.urandom(8).hex()}.tmp")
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
