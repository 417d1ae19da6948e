"""Pages of questions. The address names them, so that a reload or the Back button shows the same ones."""

import json
from collections.abc import Collection, Iterator

from starlette.responses import JSONResponse, Response

from rondier.base.text import Text, joined, say
from rondier.knowledge.topics import topic_of
from rondier.reporting.outline.summary import grouped
from rondier.web.agenda import LONGEST_PAGE
from rondier.web.answering import Answer, apply, clashes, is_as_seen
from rondier.web.fields import NEVER_DONE, NONE, UNKNOWN, Field, fields_of, find_field
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Visit
from rondier.web.widgets import Widget


def next_page(visit: Visit) -> Response:
    if visit.site.awaits_clauses:
        return visit.go("points")
    agenda, item = visit.agenda, visit.text("item")
    if keys := agenda.next_page(stage=visit.text("stage"), item=item):
        return visit.go("questions", q=keys, guided=1, only=item)
    return visit.go("" if item and agenda.pending else "results")


def show(visit: Visit, status: int = 200, clashing: Collection[str] = ()) -> Response:
    agenda, item = visit.agenda, visit.text("item")
    if item:
        title, groups = _whole_item(visit, item)
    else:
        keys = [q.field.key for q in agenda.unknown] if visit.text("unknown") else visit.given.getlist("q")
        title, groups = None, _by_topic(visit, _fields(visit, keys))
    widgets = {
        name: [Widget(field, visit, field.key in clashing) for field in fields]
        for name, fields in groups.items()
        if fields
    }
    if not widgets:
        return visit.go("results")
    return visit.page("questions", status, title=title, groups=widgets, guided=bool(visit.text("guided")))


def answer(visit: Visit) -> Response:
    """Saves what the script sends as each answer is given, and returns what changed on its page."""
    saved = {
        widget.field.key: {
            "held": widget.held,
            "refused": bool(widget.error),
            "clashed": widget.clashed,
            "queried": widget.is_queried,
            "note": visit.html("note", widget=widget),
        }
        for widget in _save(visit)
    }
    spared = [field.key for field in _fields(visit, visit.given.getlist("shown")) if Widget(field, visit).is_spared]
    return JSONResponse({"saved": saved, "spared": spared, "panel": visit.html("panel")})


def submit(visit: Visit) -> Response:
    """On a guided page, a question left blank counts as "I don't know": it would otherwise come back at once."""
    widgets = _save(visit)
    if any(widget.error or widget.clashed for widget in widgets):
        return show(visit, REFUSED, [widget.field.key for widget in widgets if widget.clashed])
    if any(widget.is_queried for widget in widgets):
        return show(visit)
    if not visit.text("guided"):
        return visit.go("" if visit.text("item") else "results")
    visit.site.skipped |= {widget.field.key for widget in widgets if widget.question and widget.field.value is None}
    visit.store.save(visit.site)
    return visit.go("next", item=visit.text("only"))


def accept_remarks(visit: Visit) -> Response:
    """Only those that the page showed, and only while they are as it showed them."""
    for field in remarked(visit):
        if f"{field.key}={field.value}" in visit.given.getlist("seen"):
            field.confirm(visit.lang)
    visit.store.save(visit.site)
    return visit.go("results")


def remarked(visit: Visit) -> list[Field]:
    """The answers that are in doubt for their remark alone: an unusual one is confirmed by itself."""
    fields = [field for field in _fields(visit, list(visit.agenda.doubts)) if field.reading.remark]
    odd = visit.checker.odd_values(visit.checked.site) if fields else {}
    return [field for field in fields if (field.item, field.name) not in odd]


def _save(visit: Visit) -> list[Widget]:
    widgets = []
    for each in list(_answers(visit)):
        clashed = clashes(each, visit.site, visit.lang)
        if each.is_new and not clashed:
            apply(each, visit.site, visit.checker, visit.lang)
        elif not clashed and each.field.key in visit.given.getlist("confirm") and is_as_seen(each, visit.lang):
            each.field.confirm(visit.lang)
        widgets.append(Widget(each.field, visit, clashed, each.is_new))
    visit.store.save(visit.site)
    return widgets


def _answers(visit: Visit) -> Iterator[Answer]:
    keys = [name.removeprefix("was:") for name in visit.given if name.startswith("was:")]
    fields = _fields(visit, keys)
    if len(fields) < len(keys):
        raise NotFound  # the item was removed in another tab
    for field in fields:
        values = visit.given.getlist(f"answer:{field.key}")
        posted = [each if each in (UNKNOWN, NONE, NEVER_DONE) else each.strip() for each in values if each.strip()]
        yield Answer(field, sorted(posted), _strings(visit.text(f"was:{field.key}")))


def _strings(text: str) -> list[str]:
    try:
        return sorted(map(str, json.loads(text)))
    except (ValueError, TypeError):
        return []


def _fields(visit: Visit, keys: list[str]) -> list[Field]:
    entries = visit.site.entries()
    return [field for key in dict.fromkeys(keys) if (field := find_field(entries, key, visit.vocabulary))]


def _by_topic(visit: Visit, fields: list[Field]) -> dict[Text | str, list[Field]]:
    """A long page is cut by item and topic."""

    def heading(field: Field) -> Text | str:
        return joined((visit.checker.label(field.entry), topic_of(field.name, visit.vocabulary)), " · ")

    return grouped(fields, heading) if len(fields) > LONGEST_PAGE else {"": fields}


def _whole_item(visit: Visit, item: str) -> tuple[Text, dict[Text | str, list[Field]]]:
    draft = visit.site
    if item not in draft.entries():
        raise NotFound
    groups: dict[str, list[Field]] = {name: [] for name in ("refused", "pending", "unknown", "answered", "other")}
    for field in fields_of(draft, item, visit.vocabulary):
        needed = ("unknown" if field.key in draft.skipped else "pending") if field.key in visit.agenda.needed else None
        state = "answered" if field.value is not None else needed or "other"
        groups["refused" if field.key in draft.refused else state].append(field)
    return visit.checker.label(draft.entries()[item]), {say(f"web.group_{k}"): v for k, v in groups.items()}
