"""One request, read in full, with the means to answer it."""

import mimetypes
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Any
from urllib.parse import urlencode

import jinja2
from starlette.datastructures import ImmutableMultiDict
from starlette.responses import HTMLResponse, RedirectResponse, Response

from rondier.base.display import show_date
from rondier.base.errors import InputError
from rondier.base.resources import REPORTS
from rondier.base.text import Lang, Text, joined, say
from rondier.base.visits import PointKey
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.decoding import MAX_BYTES
from rondier.reporting.outline import record, summary, verdict
from rondier.reporting.outline.plain import plain
from rondier.sites.visits import archive
from rondier.web.agenda import STAGES, Agenda
from rondier.web.checking import Checked, Checker, absent_orders, lacks_plan
from rondier.web.drafts import EXTENTS, ListDraft, SiteDraft
from rondier.web.store import NotFound, Store

REFUSED = 422


@dataclass(frozen=True)
class Upload:
    name: str  # without any folder; it is only ever shown
    content: bytes


@dataclass(frozen=True)
class Visit:
    checker: Checker
    lang: Lang
    path: Mapping[str, str]
    given: ImmutableMultiDict[str, str]  # the query, then the form
    uploads: Sequence[Upload]
    address: str  # the page to come back to in the other language

    @property
    def store(self) -> Store:
        return self.checker.store

    @property
    def vocabulary(self) -> Vocabulary:
        return self.checker.library.vocabulary

    @property
    def upload(self) -> Upload | None:
        return self.uploads[0] if self.uploads else None

    @property
    def day(self) -> date:
        return self.checker.day_of(self.site)

    def text(self, name: str) -> str:
        return self.given.get(name, "").strip()

    @cached_property
    def draft(self) -> SiteDraft | ListDraft:
        return self.store.load(self.path["draft"])

    @property
    def site(self) -> SiteDraft:
        if not isinstance(self.draft, SiteDraft):
            raise NotFound
        return self.draft

    @property
    def barrier_list(self) -> ListDraft:
        if not isinstance(self.draft, ListDraft):
            raise NotFound
        return self.draft

    @cached_property
    def checked(self) -> Checked:
        """Read it only once the draft has been changed."""
        return self.checker.check(self.site)

    @cached_property
    def agenda(self) -> Agenda:
        return Agenda(self.site, self.checked.report, self.vocabulary)

    def link(self, page: str = "", /, **query: Any) -> str:
        return address_of(self.draft, page, **query)

    def go(self, page: str = "", /, **query: Any) -> Response:
        return redirect(self.link(page, **query))

    def html(self, template: str, /, **context: Any) -> str:
        return _templates(self.lang).get_template(f"web/{template}.html").render(visit=self, lang=self.lang, **context)

    def page(self, template: str, status: int = 200, /, **context: Any) -> Response:
        return HTMLResponse(self.html(template, **context), status)


def address_of(draft: SiteDraft | ListDraft, page: str = "", /, **query: Any) -> str:
    section = "sites" if isinstance(draft, SiteDraft) else "lists"
    asked = urlencode({name: value for name, value in query.items() if value}, doseq=True)
    return f"/{section}/{draft.id}/{page}" + (f"?{asked}" if asked else "")


def anchor(key: PointKey) -> str:
    """Where the results page shows that point."""
    return "point-" + "-".join(re.findall(r"[A-Za-z0-9]+", " ".join(key)))


def redirect(address: str) -> Response:
    return RedirectResponse(address, 303)


def download(content: bytes, name: str) -> Response:
    media_type = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return Response(content, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def described(error: InputError) -> list[Text]:
    return [joined((f"{place}: " if place.file else "", cause), "") for place, cause in error.problems]


@cache
def _templates(lang: Lang) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: plain(value, lang) if isinstance(value, Text) else value,
    )
    environment.globals.update(say=say, show_date=show_date, summary=summary, record=record, address_of=address_of)
    environment.globals.update(lacks_plan=lacks_plan, stages=STAGES, max_bytes=MAX_BYTES, extents=EXTENTS)
    environment.globals.update(absent_orders=absent_orders, max_archive=archive.MOST_BYTES)
    environment.globals.update(anchor=anchor, verdicts_by_body=verdict.by_body)
    environment.filters["sentence"] = _sentence
    return environment


def _sentence(cause: Text | None) -> Text | str:
    """Not left to CSS, whose first letter reaches inside quotation marks and alters what was typed."""
    return cause.map(lambda text: text[:1].upper() + text[1:]) if cause else ""
