"""The site's own prefectoral order: its rows typed, uploaded, or proposed from its text."""

import copy
from collections.abc import Callable, Sequence
from pathlib import PureWindowsPath

from starlette.responses import Response

from rondier.base.errors import BadValue, InputError
from rondier.base.site import SITE
from rondier.base.text import Text, say
from rondier.lists.orders.articles import articles_of
from rondier.lists.orders.proposals import proposals_of
from rondier.lists.orders.rows import OBSERVED, ROW
from rondier.lists.orders.sheet import parse_order
from rondier.lists.orders.template import order_workbook
from rondier.parsing.prose import lines_of
from rondier.web import editing
from rondier.web.checking import ORDER_FILES, absent_orders
from rondier.web.drafts import ORDER, Entry, Removal
from rondier.web.order_rows import STATUS, ReadRow, add_rows, merge_sheet, proposed_rows, read_rows
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Upload, Visit, described, download

_MAIN = ("order_article", "order_prescription", "order_criterion", OBSERVED)


def show(visit: Visit, problems: Sequence[Text] = ()) -> Response:
    return visit.page("order", REFUSED if problems else 200, rows=_rows(visit), problems=problems)


def _rows(visit: Visit) -> list[ReadRow]:
    return list(read_rows(visit.site, visit.checker.whole(visit.site)))


def act(visit: Visit) -> Response:
    """What the buttons of the list do."""
    draft, action, row = visit.site, visit.text("action"), visit.text("row")
    if action == "forget_files":
        draft.document[SITE].pop(ORDER_FILES, None)
    elif action == "drop_proposals":
        entries = [(ORDER, each.entry) for each in _rows(visit) if each.is_proposal]
        editing.remove(draft, Removal(name=say("web.proposals")[visit.lang], entries=entries))
    elif action == "remove":
        editing.remove(draft, Removal(name=row, entries=[(ORDER, _entry(visit))]))
    else:
        _put(_entry(visit), OBSERVED, visit.text(OBSERVED))
        if action == "confirm":
            _entry(visit).pop(STATUS, None)
    visit.store.save(draft)
    return visit.go(f"order#{row}" if action in ("confirm", "observe") else "order")


def ask_row(visit: Visit, error: Text | None = None) -> Response:
    facts = visit.vocabulary.facts_of(ROW)
    typed = dict(visit.given) if error else _entry(visit) if visit.text("row") else {}
    main, others = {name: facts[name] for name in _MAIN}, {k: fact for k, fact in facts.items() if k not in _MAIN}
    return visit.page("order_row", REFUSED if error else 200, main=main, others=others, typed=typed, error=error)


def save_row(visit: Visit) -> Response:
    cells = {name: visit.text(name) for name in visit.vocabulary.facts_of(ROW) if name in visit.given}
    if not cells.get("order_prescription") and not cells.get("order_article"):
        return ask_row(visit, say("web.row_unnamed"))
    if row := visit.text("row"):
        for name, text in cells.items():
            _put(_entry(visit), name, text)
    else:
        (row,) = add_rows(visit.site, [{name: text for name, text in cells.items() if text}])
    visit.checker.check(visit.site)
    visit.store.save(visit.site)
    return visit.go("order-row", added=1) if "another" in visit.given else visit.go(f"order#{row}")


def upload_sheet(visit: Visit) -> Response:
    return _uploaded(visit, _take_sheet)


def upload_text(visit: Visit) -> Response:
    return _uploaded(visit, _take_text)


def template(visit: Visit) -> Response:
    return download(order_workbook(visit.vocabulary, visit.lang), f"{say('web.order_file')[visit.lang]}.xlsx")


def _uploaded(visit: Visit, take: Callable[[Visit, Upload], None]) -> Response:
    """A file that is refused leaves the draft as it was."""
    if visit.upload is None:
        return show(visit, [say("web.choose_file")])
    before = copy.deepcopy(visit.site.document)
    try:
        take(visit, visit.upload)
        visit.checker.check(visit.site)
    except (InputError, BadValue) as error:
        visit.site.document = before
        return show(visit, described(error) if isinstance(error, InputError) else [error.cause])
    visit.store.save(visit.site)
    return visit.go("order#rows")


def _take_sheet(visit: Visit, upload: Upload) -> None:
    draft = visit.site
    try:
        read = parse_order(upload.content, upload.name, visit.vocabulary)
    except InputError as error:
        if error.problems[0].cause != say("order.not_a_sheet"):
            raise
        _take_text(visit, upload)  # the order itself, dropped in the wrong place
        return
    merge_sheet(draft, [row.facts for row in read.rows])
    draft.remarks = list(dict.fromkeys([*draft.remarks, *read.remarks]))
    draft.cautions = list(dict.fromkeys([*draft.cautions, *read.cautions]))
    absent = [name for name in absent_orders(draft) if PureWindowsPath(name).name != upload.name]
    _put(draft.document[SITE], ORDER_FILES, absent)


def _take_text(visit: Visit, upload: Upload) -> None:
    proposals = list(proposals_of(articles_of(lines_of(upload.content, upload.name))))
    if not (rows := proposed_rows(visit.site, proposals, visit.lang)):
        raise BadValue(say("web.no_proposal"))
    add_rows(visit.site, rows)


def _entry(visit: Visit) -> Entry:
    for _, entry in visit.site.listed(ORDER):
        if entry["id"] == visit.text("row"):
            return entry
    raise NotFound


def _put(entry: Entry, name: str, value: object) -> None:
    if value:
        entry[name] = value
    else:
        entry.pop(name, None)
