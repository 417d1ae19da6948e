"""What the site is made of: adding and removing items."""

from starlette.responses import Response

from rondier.base.errors import BadValue
from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Text
from rondier.web import editing
from rondier.web.drafts import EQUIPMENT_SECTIONS, RECORDS, Entry, Removal, kind_of
from rondier.web.store import NotFound
from rondier.web.visit import REFUSED, Visit


def show(visit: Visit) -> Response:
    draft, vocabulary, _ = visit.site, visit.vocabulary, visit.checked
    trees = {section: editing.tree_of(draft, section) for section in EQUIPMENT_SECTIONS}
    kinds = {entry["kind"] for _, entry in draft.listed(*SECTIONS)}
    return visit.page(
        "equipment",
        trees=trees,
        held={kind: editing.held_kinds(kind, vocabulary) for kind in kinds},
        holders={entry.get("in") for entry in draft.entries().values()},
        installations=[kind for kind in kinds if editing.first_held(kind, vocabulary)],
        answered_keys=editing.answered_keys,
    )


def ask_to_add(visit: Visit, error: Text | None = None) -> Response:
    kind, holders = _kind(visit), _holders(visit)
    return visit.page(
        "add",
        REFUSED if error else 200,
        kind=kind,
        holders=holders,
        twins=[entry for entry in _twins(visit).values() if editing.answered_keys(entry)],
        is_first=not any(entry.get("in") == visit.text("holder") for entry in visit.site.entries().values()),
        tag=visit.text("tag") if error else editing.free_id(visit.site, kind, visit.vocabulary, visit.lang),
        error=error,
    )


def add(visit: Visit) -> Response:
    kind, holder, vocabulary = _kind(visit), visit.text("holder"), visit.vocabulary
    if holder and holder not in _holders(visit):
        raise NotFound
    entry = {"id": visit.text("tag"), "kind": kind} | ({"in": holder} if holder else {})
    entry |= {"name": visit.text("name")} if visit.text("name") and "name" in vocabulary.facts_of(kind) else {}
    try:
        editing.add_item(visit.site, entry, vocabulary, _twins(visit).get(visit.text("like")))
    except BadValue as error:
        return ask_to_add(visit, error.cause)
    visit.store.save(visit.site)
    if "then_ask" in visit.given:
        return visit.go("next")
    if first := editing.first_held(kind, vocabulary):
        return visit.go("add", kind=first, holder=entry["id"])
    is_a_record = bool(holder) and bool(
        vocabulary.parents(kind_of(_holders(visit)[holder]))
    )  # as a boiler's stack test
    return (
        visit.go()
        if vocabulary.section(kind) == "equipment" and not is_a_record
        else visit.go("questions", item=entry["id"])
    )


def ask_to_remove(visit: Visit) -> Response:
    removal = _removal(visit)
    items = [entry for section, entry in removal.entries if section not in RECORDS]
    return visit.page("remove", removal=removal, items=items, answered_keys=editing.answered_keys)


def remove(visit: Visit) -> Response:
    editing.remove(visit.site, _removal(visit))
    visit.store.save(visit.site)
    return visit.go()


def undo(visit: Visit) -> Response:
    """A second click, or one in another tab, must not bring back an earlier removal."""
    draft = visit.site
    if draft.removals and draft.removals[-1].name == visit.given.get("name"):
        editing.undo_removal(draft, visit.vocabulary)
        visit.checker.check(draft)
        visit.store.save(draft)
    return visit.go(visit.text("back") if visit.text("back") in ("results", "order") else "")


def _kind(visit: Visit) -> str:
    if not any(visit.text("kind") in visit.vocabulary.concrete(section) for section in EQUIPMENT_SECTIONS):
        raise NotFound
    return visit.text("kind")


def _holders(visit: Visit) -> dict[str, Entry]:
    kinds = visit.vocabulary.parents(_kind(visit))
    return {name: entry for name, entry in visit.site.entries().items() if kind_of(entry) in kinds}


def _twins(visit: Visit) -> dict[str, Entry]:
    return {name: entry for name, entry in visit.site.entries().items() if kind_of(entry) == _kind(visit)}


def _removal(visit: Visit) -> Removal:
    if visit.text("item") not in visit.site.entries().keys() - {SITE}:
        raise NotFound
    return editing.removal_of(visit.site, visit.text("item"), visit.vocabulary)
