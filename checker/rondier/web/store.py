"""Drafts on disk: one private folder each, named by us and never by a request."""

import hashlib
import re
import secrets
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from filelock import FileLock
from pydantic import TypeAdapter, ValidationError

from rondier.base.errors import InputError, Place, refusal
from rondier.base.files import write_atomically
from rondier.base.text import say
from rondier.parsing.decoding import read_bytes
from rondier.web.drafts import Draft, ListDraft, SiteDraft

_ID = re.compile(r"[0-9a-f]{16}")
_DRAFT: TypeAdapter[SiteDraft | ListDraft] = TypeAdapter(SiteDraft | ListDraft)
_OWNER_ONLY_FOLDER, _OWNER_ONLY_FILE = 0o700, 0o600


class NotFound(Exception):
    """No such draft, item or page."""


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.absolute()
        self._threads = threading.Lock()
        self._processes = FileLock(self.folder / ".lock", mode=_OWNER_ONLY_FILE)
        with _writing(self.folder):
            self.folder.mkdir(_OWNER_ONLY_FOLDER, parents=True, exist_ok=True)
            with self.locked():  # a folder that cannot be written is reported now, not at the first answer
                pass

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Held from reading a draft to saving it, so that no tab and no other server writes in between."""
        with self._threads, self._processes:
            yield

    def load(self, draft_id: str) -> SiteDraft | ListDraft:
        if not _ID.fullmatch(draft_id) or not (path := self.file_of(draft_id)).is_file():
            raise NotFound
        try:
            return _DRAFT.validate_json(path.read_bytes()).model_copy(update={"id": draft_id})
        except (OSError, ValidationError) as error:
            raise refusal(Place(""), say("web.damaged", file=path)) from error

    def listing(self) -> tuple[list[SiteDraft | ListDraft], list[InputError]]:
        """The drafts, latest first, and why the others could not be read."""
        drafts, faults = [], []
        for path in self.folder.glob("*/draft.json"):
            try:
                drafts += [self.load(path.parent.name)] if _ID.fullmatch(path.parent.name) else []
            except InputError as error:
                faults.append(error)
        return sorted(drafts, key=lambda draft: draft.saved.timestamp(), reverse=True), faults

    def save(self, draft: Draft) -> None:
        draft.saved = datetime.now()
        folder = self.folder_of(draft)
        _write(self.file_of(draft.id), draft.model_dump_json(indent=1).encode())
        for unused in folder.glob("?" * 64):
            if unused.name not in (draft.attachment, getattr(draft, "earlier", "")):
                shutil.rmtree(unused, ignore_errors=True)

    def delete(self, draft: Draft) -> None:
        with _writing(self.folder / draft.id):
            shutil.rmtree(self.folder_of(draft))

    def attach(self, draft: Draft, content: bytes) -> None:
        """The former attachment stays until the draft is saved."""
        draft.attachment = hashlib.sha256(content).hexdigest()
        _write(self.attachment_of(draft), content)

    def attached(self, draft: Draft) -> bytes:
        return read_bytes(self.attachment_of(draft))

    def attachment_of(self, draft: Draft) -> Path:
        return self.folder_of(draft) / draft.attachment / ("plan.geojson" if isinstance(draft, SiteDraft) else "list")

    def file_of(self, draft_id: str) -> Path:
        return self.folder / draft_id / "draft.json"

    def folder_of(self, draft: Draft) -> Path:
        draft.id = draft.id or secrets.token_hex(8)
        with _writing(folder := self.folder / draft.id):
            folder.mkdir(_OWNER_ONLY_FOLDER, exist_ok=True)
        return folder


def _write(path: Path, content: bytes) -> None:
    with _writing(path):
        path.parent.mkdir(_OWNER_ONLY_FOLDER, exist_ok=True)
        write_atomically(path, content)
        path.chmod(_OWNER_ONLY_FILE)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refusal(Place(str(path)), say("reading.unwritable", reason=error.strerror or error)) from error
