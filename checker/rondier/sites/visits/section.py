"""The `visits` section of a site file, read and written."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields
from datetime import date
from typing import Any, TypeVar

from rondier.base.errors import BadValue, Problems, named, nearest, not_a_choice
from rondier.base.text import LANGUAGES, folded, say
from rondier.base.visits import FOLLOW_UPS, FollowUp, Note, Visit
from rondier.parsing.dates import parse_date
from rondier.parsing.yaml_tree import Entries, Listed
from rondier.sites.visits.attachments import MOST_ATTACHMENTS, checked_name

VISITS, FINDINGS = "visits", "findings"
VISIT_FIELDS = tuple(field.name for field in fields(Visit) if field.name != FINDINGS)
NOTE_FIELDS = tuple(field.name for field in fields(Note))
_OUTCOMES = ("fail", "unknown", "review", "waived", "pass", "not_applicable")
_YES, _NO = ("true", "yes", "oui", "vrai"), ("false", "no", "non", "faux")
_Key = TypeVar("_Key", bound=str)
_Readers = Mapping[str, Callable[[Any], Any]]


def read_visits(tree: Entries, problems: Problems, day_first: bool | None = None) -> tuple[Visit, ...]:
    """Oldest first. A note may name a rule or an item that has since gone: the record outlasts both."""

    def day(typed: Any) -> date:
        return parse_date(_text(typed), day_first=day_first)

    visits: dict[date, Visit] = {}
    for entry in entries_under(tree, VISITS, problems):
        own = _read(entry, dict.fromkeys(VISIT_FIELDS, _text) | {"date": day, FINDINGS: lambda _: ()}, problems)
        own[FINDINGS] = tuple(_notes(entry, day, own.get("date"), problems))
        if not entry.get("date"):
            problems.add(entry.place, named("date", say("reading.required")))
        elif own.get("date") in visits:
            problems.add(entry.places["date"], say("visits.same_day"))
        elif "date" in own:
            visits[own["date"]] = Visit(**own)
    return tuple(visits[each] for each in sorted(visits))


def _notes(visit: Entries, day: Callable[[Any], date], held: date | None, problems: Problems) -> Iterator[Note]:
    typed = {"outcome": _outcome, "follow_up": follow_up_named, "deadline": day, "lifted": _flag, "attachments": _names}
    seen = set()
    for entry in entries_under(visit, FINDINGS, problems):
        note = Note(**_read(entry, dict.fromkeys(NOTE_FIELDS, _text) | typed, problems))
        with problems.at(entry.place):
            check_note(note, held)
            if note.key in seen:
                raise BadValue(say("visits.same_point", name=note.key[0], subject=note.subject))
        seen.add(note.key)
        yield note


def check_note(note: Note, held: date | None) -> None:
    if not note.rule and not note.title:
        raise BadValue(say("visits.no_point"))
    if held and note.deadline and note.deadline < held:
        raise BadValue(say("visits.deadline_past"))
    if len(note.attachments) > MOST_ATTACHMENTS:
        raise BadValue(say("visits.too_many_files", limit=MOST_ATTACHMENTS))


def entries_under(holder: Entries, key: str, problems: Problems) -> Iterator[Entries]:
    listed = holder.get(key)
    if isinstance(listed, Listed):
        for entry, place in zip(listed, listed.places, strict=True):
            if isinstance(entry, Entries):
                yield entry
            elif entry is not None:
                problems.add(place, named(key, say("reading.expected_mapping")))
    elif listed is not None:
        problems.add(holder.places[key], named(key, say("reading.expected_list")))


def _read(entry: Entries, readers: _Readers, problems: Problems) -> dict[str, Any]:
    values = {}
    for key, typed in entry.items():
        if key not in readers:
            problems.add(entry.key_places[key], say("reading.unknown_key", name=key, hint=nearest(key, readers)))
        elif typed:
            with problems.at(entry.places[key], key):
                values[key] = readers[key](typed)
    return {key: value for key, value in values.items() if value != ""}


def _text(typed: Any) -> str:
    if not isinstance(typed, str):
        raise BadValue(say("reading.expected_text"))
    return typed.strip()


def _outcome(typed: Any) -> str:
    return _chosen(typed, _OUTCOMES, "report.outcome_")


def follow_up_named(typed: Any) -> FollowUp:
    """By its key, or by its label in either language."""
    return _chosen(typed, FOLLOW_UPS, "visits.follow_up_")


def _chosen(typed: Any, keys: tuple[_Key, ...], wording: str) -> _Key:
    for key in keys:
        if folded(_text(typed)) in map(folded, (key, *(say(wording + key)[lang] for lang in LANGUAGES))):
            return key
    raise BadValue(not_a_choice(typed, keys))


def _flag(typed: Any) -> bool:
    """A plain yes only: « oui, en partie » lifts nothing."""
    if (word := _text(typed).casefold()) not in (*_YES, *_NO):
        raise BadValue(say("reading.expected_boolean"))
    return word in _YES


def _names(typed: Any) -> tuple[str, ...]:
    names = typed.splitlines() if isinstance(typed, str) else typed
    if not isinstance(names, list):
        raise BadValue(say("reading.expected_list"))
    return tuple(dict.fromkeys(checked_name(_text(name)) for name in names if name and _text(name)))


def visits_section(visits: Iterable[Visit]) -> dict[str, list[dict[str, Any]]]:
    """To merge into a site document. A site without visits gets no key, and so stays readable by older versions."""
    listed = [_filled(vars(visit) | {FINDINGS: [_filled(vars(note)) for note in visit.findings]}) for visit in visits]
    return {VISITS: listed} if listed else {}


def _filled(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: list(value) if isinstance(value, tuple) else value for key, value in values.items() if value}


def visits_schema() -> dict[str, Any]:
    """Its JSON Schema."""

    def listing(names: Iterable[str], **more: Any) -> dict[str, Any]:
        properties = {name: {"type": ["string", "number", "boolean", "null"]} for name in names} | more
        entry = {"type": "object", "additionalProperties": False, "properties": properties}
        return {"type": ["array", "null"], "items": entry}

    attachments = {"type": ["array", "string", "null"], "items": {"type": "string"}}
    return listing(VISIT_FIELDS, findings=listing(NOTE_FIELDS, attachments=attachments))
