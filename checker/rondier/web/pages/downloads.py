"""Files: the site, its reports, and the page's own styles and script."""

from pathlib import PureWindowsPath

from starlette.responses import Response

from rondier.base.errors import BadValue
from rondier.base.resources import REPORTS
from rondier.base.site import SITE
from rondier.base.text import say
from rondier.jobs import conversion
from rondier.reporting.formats import registry as formats
from rondier.sites.documents import document_yaml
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
        return download(document_yaml(visit.site.document), f"{stem}.yaml")
    if chosen not in conversion.FORMATS:
        raise NotFound
    content = conversion.written(visit.checked.site, visit.checked.document, chosen, visit.checker.library, visit.lang)
    return download(content, f"{stem}.{chosen}")


def plan_file(visit: Visit) -> Response:
    if not visit.site.attachment:
        raise NotFound
    name = PureWindowsPath(visit.site.document[SITE][PLAN_FILE]).stem
    return download(visit.store.attached(visit.site), f"{file_stem(name)}.geojson")


def site_report(visit: Visit) -> Response:
    filed = visit.checker.filed(visit.site)
    if filed.faults:
        raise BadValue(filed.faults[0])
    return _report(visit, formats.render(filed.report, _format(visit), visit.lang), visit.site.name)


def list_report(visit: Visit) -> Response:
    if not visit.barrier_list.confirmed:
        return visit.go("columns")
    (listed, report), name = audited(visit), PureWindowsPath(visit.barrier_list.name).stem
    if _format(visit) == "xlsx":
        from rondier.reporting.kinds.audited_list import render

        return _report(visit, render(listed, report, visit.lang), name)
    return _report(visit, formats.render(report, _format(visit), visit.lang), name)


def list_template(visit: Visit) -> Response:
    from rondier.lists.template import list_template

    return download(list_template(visit.vocabulary, visit.lang), f"{say('web.template_file')[visit.lang]}.xlsx")


def _format(visit: Visit) -> str:
    if visit.path["format"] not in formats.MODULES:
        raise NotFound
    return visit.path["format"]


def _report(visit: Visit, content: bytes, name: str) -> Response:
    stem = say("web.report_file", name=file_stem(name), date=visit.checker.day.isoformat())[visit.lang]
    return download(content, f"{stem}.{_format(visit).replace('text', 'txt')}")
