"""The first page: start from a kind of installation, an example or a file, or take up a draft."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from starlette.responses import Response

from rondier.base.errors import BadValue, InputError
from rondier.base.resources import EXAMPLES, shipped_yaml
from rondier.base.site import SITE
from rondier.base.text import Text, say, verbatim
from rondier.jobs.conversion import open_document
from rondier.reporting.written.recognition import is_untouched_result
from rondier.sites.documents import document_json
from rondier.sites.site_file import NOTES, RESERVATIONS, SITE_FORMAT
from rondier.sites.visits.archive import unpacked
from rondier.sites.visits.attachments import attached_names, place_files
from rondier.web.checking import PLAN_FILE
from rondier.web.drafts import HEADING_FACTS, SiteDraft
from rondier.web.editing import add_item, first_held, free_id, starting_kinds
from rondier.web.pages import lists, points
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Upload, Visit, address_of, described, redirect

_NAMED_COUNTRIES = ("FR", "CH")


def show(visit: Visit, problems: list[Text] | None = None) -> Response:
    drafts, faults = visit.store.listing()
    return visit.page(
        "home",
        REFUSED if problems else 200,
        drafts=drafts,
        faults=[cause for fault in faults for cause in described(fault)],
        problems=problems or [],
        kinds={kind: visit.vocabulary.kinds[kind].label for kind in starting_kinds(visit.vocabulary)},
        countries=_countries(visit),
        examples={stem: name for stem, (_, name) in _examples().items()},
    )


def start(visit: Visit) -> Response:
    kind, vocabulary = visit.text("kind"), visit.vocabulary
    if kind not in starting_kinds(vocabulary):
        return show(visit, [say("web.choose_kind")])
    own = {"name": visit.text("name") or vocabulary.kinds[kind].label[visit.lang]}
    own |= {name: visit.text(name) for name in HEADING_FACTS if visit.text(name)}
    own |= {"country": visit.text("country")} if visit.text("country") in _countries(visit) else {}
    draft = SiteDraft(document={"format": SITE_FORMAT, SITE: own}, extent=points.asked_extent(visit))
    name = free_id(draft, kind, vocabulary, visit.lang)
    add_item(draft, {"id": name, "kind": kind}, vocabulary)
    visit.store.save(draft)
    first = first_held(kind, vocabulary)
    return redirect(address_of(draft, "add", kind=first, holder=name) if first else address_of(draft))


def open_example(visit: Visit) -> Response:
    if visit.text("example") not in _examples():
        raise NotFound
    path, _ = _examples()[visit.text("example")]
    return _opened(visit, path.read_bytes(), path.name, from_example=True)


def open_file(visit: Visit) -> Response:
    """A spreadsheet that is not a site's workbook is a barrier list, wherever it was dropped."""
    if visit.upload is None:
        return show(visit, [say("web.choose_file")])
    if _is_a_report(visit.upload):
        return show(visit, [say("web.is_a_report", file=visit.upload.name)])
    try:
        if visit.upload.name.lower().endswith(".zip"):
            return _unpacked(visit, visit.upload.content)
        try:
            return _opened(visit, visit.upload.content, visit.upload.name)
        except InputError as error:
            if say("workbook.not_a_site") not in (problem.cause for problem in error.problems):
                raise
        return lists.begin(visit, visit.upload)
    except InputError as error:
        return show(visit, described(error))
    except BadValue as error:
        return show(visit, [error.cause])


def _is_a_report(upload: Upload) -> bool:
    """A workbook or a table may be an audited list of barriers, which can be read again."""
    return not upload.name.lower().endswith((".xlsx", ".csv")) and is_untouched_result(upload.content)


def ask_to_delete(visit: Visit) -> Response:
    is_site = isinstance(visit.draft, SiteDraft)
    return visit.page("delete", is_site=is_site, has_files=is_site and _has_files(visit))


def _has_files(visit: Visit) -> bool:
    """A draft that no longer opens can still be deleted."""
    try:
        return bool(visit.site.attachment or attached_names(visit.checked.site))
    except InputError:
        return False


def delete(visit: Visit) -> Response:
    visit.store.delete(visit.draft)
    return redirect("/")


def nowhere(_: Visit) -> Response:
    raise NotFound


def _opened(visit: Visit, content: bytes, file: str, *, from_example: bool = False) -> Response:
    draft = _draft_of(visit, content, file)
    draft.from_example = from_example
    visit.store.save(draft)
    return redirect(address_of(draft, "results"))


def _unpacked(visit: Visit, content: bytes) -> Response:
    """Only the files that the site names are kept."""
    files = unpacked(content)
    draft = _draft_of(visit, files.content, files.name)
    named = attached_names(open_document(files.content, files.name, visit.checker.library)[0])
    place_files(
        visit.store.folder_of(draft), {name: files.attachments[name] for name in named if name in files.attachments}
    )
    if PLAN_FILE in draft.document[SITE] and (plan := files.plans.get(draft.document[SITE][PLAN_FILE])):
        visit.store.attach(draft, plan)
    visit.store.save(draft)
    return redirect(address_of(draft, "results"))


def _draft_of(visit: Visit, content: bytes, file: str) -> SiteDraft:
    site, document = open_document(content, file, visit.checker.library)
    plain = json.loads(document_json(document))
    plain[SITE].pop(NOTES, None)  # the draft holds them beside its document, and has its own way of clearing them
    if carried := plain[SITE].pop(RESERVATIONS, None):
        own = say("workbook.reservations", text=carried)
        site = replace(site, cautions=tuple(verbatim(carried) if each == own else each for each in site.cautions))
    return SiteDraft(document=plain, remarks=list(site.remarks), cautions=list(site.cautions))


def _countries(visit: Visit) -> dict[str, Text | str]:
    """Those for which some pack is written."""
    others = {pack.form.country for pack in visit.checker.library.packs.values()} - set(_NAMED_COUNTRIES)
    named: dict[str, Text | str] = {code: say(f"web.country_{code}") for code in _NAMED_COUNTRIES}
    return named | {code: code for code in sorted(filter(None, others))}


@cache
def _examples() -> dict[str, tuple[Path, str]]:
    trees: dict[Path, Any] = {path: shipped_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    return {path.stem: (path, tree[SITE].get("name", path.stem)) for path, tree in trees.items() if SITE in tree}
