"""A barrier list: confirm how its columns were read, then read its audit."""

from contextlib import suppress

from starlette.responses import Response

from rondier.base.errors import InputError, Place, Problem, refusal
from rondier.base.text import Text, say
from rondier.findings.report import Report
from rondier.jobs.list_audit import STATUS, audit_list
from rondier.lists.barrier_list import BarrierList, Layout, lay_out, read_earlier, read_list
from rondier.lists.fields import Fields
from rondier.parsing.sheets import CHOICES_SHEET, Sheet, parse_sheets
from rondier.reporting.outline.document import outline
from rondier.reporting.outline.plain import plain
from rondier.web.columns import Reading, corrections, readings, unrecognised
from rondier.web.drafts import ListDraft
from rondier.web.offers import formats_of
from rondier.web.visit import REFUSED, Upload, Visit, address_of, described, redirect


def begin(visit: Visit, upload: Upload, draft: ListDraft | None = None) -> Response:
    if not _filled(parse_sheets(upload.content, upload.name)):
        raise refusal(Place(upload.name), say("lists.empty"))
    draft = draft or ListDraft(name=upload.name)
    draft.name, draft.confirmed, draft.accept_remarks = upload.name, False, False
    visit.store.attach(draft, upload.content)
    try:
        _layout(visit, draft)
    except InputError:
        draft.columns, draft.sheet = {}, None  # the corrections made for the former file do not fit this one
    visit.store.save(draft)
    return redirect(address_of(draft, "columns"))


def replace_file(visit: Visit) -> Response:
    try:
        if visit.upload is None:
            raise refusal(Place(""), say("web.choose_file"))
        if "earlier" in visit.given:
            return _compare_with(visit, visit.upload)
        return begin(visit, visit.upload, visit.barrier_list)
    except InputError as error:
        return show_columns(visit, described(error))


def _compare_with(visit: Visit, upload: Upload) -> Response:
    draft = visit.barrier_list
    read_earlier(upload.content, upload.name, _layout(visit, draft), draft.columns)
    holder = draft.model_copy()
    visit.store.attach(holder, upload.content)
    draft.earlier, draft.earlier_name = holder.attachment, upload.name
    visit.store.save(draft)
    return visit.go()


def show_columns(visit: Visit, problems: list[Text] | None = None, *, keeps_typed: bool = False) -> Response:
    draft = visit.barrier_list
    shown, is_recognised = _readings(visit, draft)
    return visit.page(
        "columns",
        REFUSED if problems else 200,
        readings=shown,
        is_recognised=is_recognised,
        fields=list(Fields(visit.vocabulary).named.values()),
        sheets=[sheet.name for sheet in _sheets(visit, draft)],
        problems=problems or [],
        keeps_typed=keeps_typed,
        regimes=visit.vocabulary.facts[STATUS],
    )


def confirm(visit: Visit) -> Response:
    draft = visit.barrier_list
    if "settle" in visit.given:
        return _settle(visit, draft)
    draft.confirmed, trial = False, draft.model_copy(deep=True)
    if "choose_sheet" in visit.given:
        draft.sheet, draft.columns = visit.given.get("sheet") or None, {}
        visit.store.save(draft)
        return visit.go("columns")
    trial.columns |= dict(corrections(_readings(visit, draft)[0], visit.given))
    try:
        layout = _layout(visit, trial)
        regime = visit.given.get("regime", draft.regime)
        draft.columns, draft.regime = trial.columns, regime if regime in visit.vocabulary.facts[STATUS].choices else ""
        visit.store.save(draft)
        if any(visit.given.get(f"field:{each.source}") != each.field for each in readings(layout.tables)):
            return show_columns(visit, [say("web.columns_moved")])
        audited(visit)
    except InputError as error:
        return _refused(visit, error)
    draft.confirmed = True
    visit.store.save(draft)
    return visit.go()


def _settle(visit: Visit, draft: ListDraft) -> Response:
    """The buttons beside the audit."""
    asked = visit.text("settle")
    if asked == "forget_earlier":
        draft.earlier = draft.earlier_name = ""
    else:
        draft.accept_remarks = asked == "accept_remarks"
    visit.store.save(draft)
    return visit.go()


def show_audit(visit: Visit) -> Response:
    if not visit.barrier_list.confirmed:
        return visit.go("columns")
    listed, report = audited(visit)
    document = outline(report)
    return visit.page(
        "audit",
        first_page=plain(document.first_page, visit.lang),
        parts=plain([part for part in document.parts if not part.key.startswith("columns-")], visit.lang),
        has_remarks=listed.has_remarks,
        formats=formats_of(report),
    )


def audited(visit: Visit) -> tuple[BarrierList, Report]:
    draft = visit.barrier_list
    layout, day, earlier = _layout(visit, draft), visit.checker.day, None
    listed = read_list(layout, as_of=day, accept_remarks=draft.accept_remarks)
    if draft.earlier:
        content = visit.store.attached(draft.model_copy(update={"attachment": draft.earlier}))
        earlier = read_earlier(content, draft.earlier_name, layout, draft.columns)
    return listed, audit_list(listed, visit.checker.library, day, draft.regime, earlier)


def _refused(visit: Visit, error: InputError) -> Response:
    """In the page's own words where the reader speaks of command-line options."""
    reworded = {say("lists.no_header"): say("web.no_header")}
    problems = [Problem(Place(""), reworded[p.cause]) if p.cause in reworded else p for p in error.problems]
    return show_columns(visit, described(InputError(problems)), keeps_typed=True)


def _layout(visit: Visit, draft: ListDraft) -> Layout:
    return lay_out(visit.store.attached(draft), draft.name, visit.vocabulary, draft.columns, draft.sheet)


def _readings(visit: Visit, draft: ListDraft) -> tuple[list[Reading], bool]:
    with suppress(InputError):
        return readings(_layout(visit, draft).tables), True
    sheets = _sheets(visit, draft)
    return unrecognised(next((sheet for sheet in sheets if sheet.name == draft.sheet), sheets[0])), False


def _sheets(visit: Visit, draft: ListDraft) -> list[Sheet]:
    return _filled(parse_sheets(visit.store.attached(draft), draft.name))


def _filled(sheets: list[Sheet]) -> list[Sheet]:
    return [sheet for sheet in sheets if sheet.rows and sheet.name != CHOICES_SHEET]
