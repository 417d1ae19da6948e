"""A site file: its envelope, its waivers and attestations, and through `items` all the rest."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import StringConstraints

from rondier.base.errors import BadValue, Place, Problems, named, nearest, refusal
from rondier.base.site import SECTIONS, SITE, Attestation, Site, Waiver
from rondier.base.text import Text, say, verbatim
from rondier.knowledge.declared import Habits
from rondier.knowledge.everyday import nearest_choice
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.dates import day_order, parse_date
from rondier.parsing.decoding import decoded, read_bytes
from rondier.parsing.forms import Form, check_format, validated
from rondier.parsing.sheets import is_workbook
from rondier.parsing.values import parse_boolean
from rondier.parsing.yaml_tree import Entries, parse_tree
from rondier.sites.items import read_items
from rondier.sites.visits.section import entries_under, read_visits
from rondier.sites.workbook_reader import RECORD_DATES, WorkbookTree, workbook_tree

SITE_FORMAT = 1
RESERVATIONS, NOTES = "reservations", "carried_notes"  # the facts in which cautions and remarks reach another file
TOP_LEVEL = ("format", SITE, *SECTIONS, "attestations", "waivers", "visits")
RuleCheck = Callable[[str], None]  # raises BadValue for a rule id that does not exist
Filled = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Record = TypeVar("Record", Waiver, Attestation)


class WaiverForm(Form):
    rule: Filled
    subject: Filled
    reference: Filled
    reason: Filled
    until: Filled
    granted: str | None = None


class AttestationForm(Form):
    rule: Filled
    subject: Filled
    by: Filled
    date: Filled
    evidence: Filled
    met: str | None = None
    until: str | None = None


def read_site(path: Path, vocabulary: Vocabulary, check_rule: RuleCheck) -> Site:
    return parse_site(read_bytes(path), str(path), vocabulary, check_rule)


def parse_site(content: bytes, file: str, vocabulary: Vocabulary, check_rule: RuleCheck) -> Site:
    problems = Problems()
    site = site_from_tree(site_tree(content, file, vocabulary, problems), file, vocabulary, check_rule, problems)
    return replace(site, digest=hashlib.sha256(content).hexdigest())


def site_tree(content: bytes, file: str, vocabulary: Vocabulary, problems: Problems) -> Any:
    """YAML, JSON and the workbook all give the same tree."""
    if is_workbook(content):
        return workbook_tree(content, file, vocabulary, problems)
    if file.lower().endswith((".csv", ".tsv")):
        raise refusal(Place(file), say("workbook.not_a_site"))
    return parse_tree(decoded(content, file), file, problems, any_case=True)


def site_from_tree(tree: Any, file: str, vocabulary: Vocabulary, check_rule: RuleCheck, problems: Problems) -> Site:
    """Raises InputError with every fault, those already in `problems` included."""
    check_format(tree, SITE_FORMAT, Place(file))
    for key in tree.keys() - set(TOP_LEVEL):
        problems.add(tree.key_places[key], say("reading.unknown_key", name=key, hint=_section_hint(key)))
    own = tree.get(SITE) or Entries(tree.place)
    if not isinstance(own, Entries):
        problems.add(tree.places[SITE], named(SITE, say("reading.expected_mapping")))
        own = Entries(tree.place)
    listed = [(section, entry) for section in SECTIONS for entry in entries_under(tree, section, problems)]
    habits = habits_of(tree)
    items = read_items(own, listed, vocabulary, problems, habits)
    subjects = {SITE, *(str(entry.get("id")).strip() for _, entry in listed)}

    def records(section: str, form: type[Form], record: type[Record]) -> Iterator[Record]:
        for entry in entries_under(tree, section, problems):
            with problems.at(entry.place):
                fields = dict(validated(form, entry, entry.place))
                with problems.at(entry.places["rule"], "rule"):
                    check_rule(fields["rule"])
                with problems.at(entry.places["subject"], "subject"):
                    _check_subject(fields["subject"], subjects)
                yield record(**_typed(fields, entry, habits, problems))

    waivers = tuple(records("waivers", WaiverForm, Waiver))
    attestations = tuple(records("attestations", AttestationForm, Attestation))
    visits = read_visits(tree, problems, habits.day_first)
    problems.raise_any()
    site = Site(items, waivers, attestations, file, visits=visits)
    if carried := items[0].facts.get(RESERVATIONS):
        site = replace(site, cautions=(say("workbook.reservations", text=carried),))
    if carried := items[0].facts.get(NOTES):
        site = replace(site, remarks=(verbatim(carried),))
    if isinstance(tree, WorkbookTree):
        return replace(site, remarks=(*site.remarks, *tree.remarks), cautions=(*site.cautions, *tree.cautions))
    return site


def habits_of(tree: Entries) -> Habits:
    return Habits(day_order(_texts(tree)), by_hand=True)


def _texts(tree: Entries) -> list[str]:
    entries = (entry for listed in tree.values() for entry in (listed if isinstance(listed, list) else [listed]))
    return [value for entry in entries if isinstance(entry, dict) for value in entry.values() if isinstance(value, str)]


def _check_subject(subject: str, subjects: set[str]) -> None:
    """An analysis may add subjects below an item, such as `S1/B1`."""
    if subject not in subjects and subject.partition("/")[0] not in subjects:
        raise BadValue(say("reading.dangling", name=subject, hint=nearest(subject, subjects)))


def _typed(fields: dict[str, Any], entry: Entries, habits: Habits, problems: Problems) -> dict[str, Any]:
    typed = {key: value for key, value in fields.items() if value}
    for key in typed.keys() & {*RECORD_DATES, "met"}:
        with problems.at(entry.places[key], key):
            typed[key] = (
                parse_boolean(typed[key]) if key == "met" else parse_date(typed[key], day_first=habits.day_first)
            )
    return typed


def _section_hint(key: str) -> Text:
    return nearest_choice(key, {name: say(f"reading.section_{name}") for name in TOP_LEVEL})
