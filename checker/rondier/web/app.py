"""The addresses of the form, and what happens around every page."""

import gc
import logging
from collections.abc import Callable
from pathlib import PureWindowsPath

from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict, UploadFile
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from rondier.base.errors import BadValue, InputError
from rondier.base.text import Lang, say
from rondier.web.checking import Checker
from rondier.web.drafts import SiteDraft
from rondier.web.guard import Guard
from rondier.web.pages import (
    downloads,
    equipment,
    follow_up,
    home,
    lists,
    notes,
    order,
    plan,
    points,
    questions,
    records,
    results,
)
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Upload, Visit, described

Page = Callable[[Visit], Response]
_LANGUAGES: dict[str | None, Lang] = {"fr": "fr", "en": "en"}
_COOKIE, _YEAR = "rondier-lang", 365 * 86400
_MOST_FIELDS, _MOST_FILES = 20_000, 200  # a page that takes fewer files says so in its own words
_MOST_YOUNG, _MOST_SWEEPS = 100_000, 1000  # objects made since the last short sweep; those sweeps since a long one

# Each address, what shows it, and what a form posted to it does.
_PAGES: tuple[tuple[str, Page | None, Page | None], ...] = (
    ("/", home.show, home.start),
    ("/example", None, home.open_example),
    ("/open", None, home.open_file),
    ("/open-archive", None, home.open_file),
    ("/order-template", order.template, None),
    ("/static/{name}", downloads.static, None),
    ("/list-template", downloads.list_template, None),
    ("/sites/{draft}/", equipment.show, None),
    ("/sites/{draft}/add", equipment.ask_to_add, equipment.add),
    ("/sites/{draft}/remove", equipment.ask_to_remove, equipment.remove),
    ("/sites/{draft}/undo", None, equipment.undo),
    ("/sites/{draft}/points", points.show, points.choose),
    ("/sites/{draft}/next", questions.next_page, None),
    ("/sites/{draft}/questions", questions.show, questions.submit),
    ("/sites/{draft}/answer", None, questions.answer),
    ("/sites/{draft}/accept", None, questions.accept_remarks),
    ("/sites/{draft}/results", results.show, None),
    ("/sites/{draft}/record", records.ask, records.add),
    ("/sites/{draft}/withdraw", None, records.withdraw),
    ("/sites/{draft}/dismiss", None, results.dismiss),
    ("/sites/{draft}/note", notes.ask, notes.save),
    ("/sites/{draft}/lift", None, notes.lift),
    ("/sites/{draft}/forget", None, notes.forget),
    ("/sites/{draft}/attachment", downloads.attachment, None),
    ("/sites/{draft}/visit", follow_up.show, follow_up.describe),
    ("/sites/{draft}/close", None, follow_up.close),
    ("/sites/{draft}/day", None, follow_up.choose_day),
    ("/sites/{draft}/order", order.show, order.act),
    ("/sites/{draft}/order-row", order.ask_row, order.save_row),
    ("/sites/{draft}/order-sheet", None, order.upload_sheet),
    ("/sites/{draft}/order-text", None, order.upload_text),
    ("/sites/{draft}/plan", plan.show, plan.attach),
    ("/sites/{draft}/detach", None, plan.detach),
    ("/sites/{draft}/site.{format}", downloads.site_file, None),
    ("/sites/{draft}/report.{format}", downloads.site_report, None),
    ("/sites/{draft}/plan.geojson", downloads.plan_file, None),
    ("/sites/{draft}/delete", home.ask_to_delete, home.delete),
    ("/lists/{draft}/", lists.show_audit, None),
    ("/lists/{draft}/columns", lists.show_columns, lists.confirm),
    ("/lists/{draft}/replace", None, lists.replace_file),
    ("/lists/{draft}/report.{format}", downloads.list_report, None),
    ("/lists/{draft}/delete", home.ask_to_delete, home.delete),
    ("/{other:path}", home.nowhere, None),
)


def create_app(checker: Checker, lang: Lang = "fr") -> Starlette:
    def route(path: str, method: str, page: Page) -> Route:
        async def endpoint(request: Request) -> Response:
            visit = await _visit(request, checker, lang)
            response = await run_in_threadpool(_respond, page, visit)
            if request.query_params.get("lang") == visit.lang:
                response.set_cookie(_COOKIE, visit.lang, max_age=_YEAR, httponly=True, samesite="strict")
            response.background = BackgroundTask(_sweep)
            return response

        return Route(path, endpoint, methods=[method])

    routes = [
        route(path, method, page)
        for path, *pages in _PAGES
        for method, page in zip(("GET", "POST"), pages, strict=True)
        if page
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard)])


async def _sweep() -> None:
    """Once the reply has gone: a long search for garbage, as after packs are compiled, then makes nobody wait."""
    young, sweeps, _ = gc.get_count()
    if young > _MOST_YOUNG or sweeps > _MOST_SWEEPS:
        gc.collect()


async def _visit(request: Request, checker: Checker, default: Lang) -> Visit:
    pairs, uploads = request.query_params.multi_items(), []
    async with request.form(max_files=_MOST_FILES, max_fields=_MOST_FIELDS) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                pairs.append((name, value))
            elif value.filename:
                uploads.append(Upload(PureWindowsPath(value.filename).name, await value.read()))
    given = ImmutableMultiDict(pairs)
    lang = _LANGUAGES.get(given.get("lang")) or _LANGUAGES.get(request.cookies.get(_COOKIE), default)
    other = request.url.include_query_params(lang="en" if lang == "fr" else "fr")
    return Visit(checker, lang, request.path_params, given, uploads, str(other) if request.method == "GET" else "")


def _respond(page: Page, visit: Visit) -> Response:
    """One request at a time: packs compile on first use, and a draft is read, changed and saved as one step."""
    with visit.store.locked():
        try:
            return page(visit)
        except NotFound:
            status, causes = 404, [say("web.not_found")]
        except InputError as error:
            status, causes = REFUSED, described(error)
        except BadValue as error:
            status, causes = REFUSED, [error.cause]
        except Exception as error:
            logging.getLogger(__name__).exception("%s", page.__qualname__)
            status, causes = 500, [say("cli.internal", detail=repr(error))]
        return visit.page("problem", status, causes=causes, stranded=status != 404 and _has_site(visit))


def _has_site(visit: Visit) -> bool:
    try:
        return "draft" in visit.path and isinstance(visit.draft, SiteDraft)
    except (NotFound, InputError):
        return False
