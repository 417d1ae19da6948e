"""Files: the site, its reports, and the page's own styles and script."""

import copy
from dataclasses import replace
from datetime import date
from pathlib import PureWindowsPath

from starlette.responses import Response

from rondier.base.errors import BadValue
from rondier.base.resources import REPORTS
from rondier.base.site import SITE
from rondier.base.text import say
from rondier.findings.report import Report
from rondier.jobs import conversion
from rondier.reporting.formats import registry as formats
from rondier.sites.documents import Document, document_yaml, with_notes
from rondier.sites.visits.archive import packed
from rondier.sites.visits.attachments import attached_names, read_attachment
from rondier.web.checking import PLAN_FILE, file_stem
from rondier.web.pages.lists import audited
from rondier.web.store import NotFound
from rondier.web.visit import Visit, download

_STATIC = {
    "report.css": (REPORTS / "templates", "text/css"),
    "form.css": (REPORTS / "web", "text/css"),
    "form.js": (REPORTS / "web", "text/javascript"),
    "icon.svg": (REPORTS / "web", "image/svg+xml"),
}


def static(visit: Visit) -> Response:
    if (name := visit.path["name"]) not in _STATIC:
        raise NotFound
    folder, media_type = _STATIC[name]
    return Response((folder / name).read_bytes(), media_type=media_type)


def site_file(visit: Visit) -> Response:
    """`raw` needs no pack, so that a draft can always be taken out."""
    chosen, stem = visit.path["format"], file_stem(visit.site.name)
    if chosen == "raw":
        return download(document_yaml(_with_notes(visit, visit.site.document)), f"{stem}.yaml")
    if chosen == "zip":
        return download(_archive(visit, stem), f"{stem}.zip")
    if chosen not in conversion.FORMATS:
        raise NotFound
    checked, library = visit.checked, visit.checker.library
    site = replace(checked.site, cautions=tuple(visit.site.cautions), remarks=tuple(visit.site.remarks))
    content = conversion.written(
        site, checked.document, chosen, library, visit.lang, points=visit.site.points, day=visit.day
    )
    return download(content, f"{stem}.{chosen}")


def _with_notes(visit: Visit, document: Document) -> Document:
    return with_notes(document, visit.site.cautions, visit.site.remarks, visit.lang)


def _archive(visit: Visit, stem: str) -> bytes:
    """The plan goes beside the site file, whatever path the site once named."""
    document, files = copy.deepcopy(_with_notes(visit, visit.checked.document)), {}
    if visit.site.attachment:
        document[SITE][PLAN_FILE] = _plan_name(visit)
        files[_plan_name(visit)] = visit.store.attached(visit.site)
    files[f"{stem}.yaml"] = document_yaml(document)
    return packed(visit.checked.site, visit.store.folder_of(visit.site), files)


def attachment(visit: Visit) -> Response:
    """As a download, never as a page."""
    if (name := visit.text("name")) not in attached_names(visit.checked.site):
        raise NotFound
    path = PureWindowsPath(name)
    return download(read_attachment(visit.store.folder_of(visit.site), name), file_stem(path.stem) + path.suffix)


def plan_file(visit: Visit) -> Response:
    if not visit.site.attachment:
        raise NotFound
    return download(visit.store.attached(visit.site), _plan_name(visit))


def _plan_name(visit: Visit) -> str:
    return f"{file_stem(PureWindowsPath(visit.site.document[SITE][PLAN_FILE]).stem)}.geojson"


def site_report(visit: Visit) -> Response:
    filed = visit.checker.filed(visit.site)
    if filed.faults:
        raise BadValue(filed.faults[0])
    return _report(visit, _rendered(visit, filed.report), visit.site.name, visit.day)


def list_report(visit: Visit) -> Response:
    if not visit.barrier_list.confirmed:
        return visit.go("columns")
    (listed, report), name = audited(visit), PureWindowsPath(visit.barrier_list.name).stem
    if _format(visit) == "xlsx":
        from rondier.reporting.kinds.audited_list import render

        return _report(visit, render(listed, report, visit.lang), name, report.as_of)
    return _report(visit, _rendered(visit, report), name, report.as_of)


def list_template(visit: Visit) -> Response:
    from rondier.lists.template import list_template

    return download(list_template(visit.vocabulary, visit.lang), f"{say('web.template_file')[visit.lang]}.xlsx")


def _format(visit: Visit) -> str:
    if visit.path["format"] not in formats.MODULES:
        raise NotFound
    return visit.path["format"]


def _rendered(visit: Visit, report: Report) -> bytes:
    return formats.render(report, _format(visit), visit.lang, full=bool(visit.text("full")))


def _report(visit: Visit, content: bytes, name: str, day: date) -> Response:
    stem = say("web.report_file", name=file_stem(name), date=day.isoformat())[visit.lang]
    return download(content, f"{stem}.{_format(visit).replace('text', 'txt')}")
