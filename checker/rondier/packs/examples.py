"""A rule's examples, as small sites."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import Field

from rondier.base.errors import Place, Problems, refusal
from rondier.base.resources import RULES
from rondier.base.site import SITE, Site
from rondier.base.text import say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.packs.folders import DEFERRED, entries_of
from rondier.packs.forms import ExampleForm
from rondier.packs.rule import Rule
from rondier.parsing.forms import validated
from rondier.parsing.yaml_tree import Entries, Listed
from rondier.sites.items import read_items

EXAMPLE_DAY = date(2026, 6, 30)
SUBJECT = "X"


class _Written(ExampleForm):
    others: tuple[dict[str, Any], ...] = Field((), alias="with")


@dataclass(frozen=True)
class Example:
    form: ExampleForm
    site: Site
    subject: str
    place: Place

    @property
    def day(self) -> date:
        return self.form.as_of or EXAMPLE_DAY


def written_examples(rule: Rule) -> Any:
    if rule.form.examples != DEFERRED or not Path(rule.tree.key_places["examples"].file).is_relative_to(RULES):
        return rule.form.examples
    place = rule.tree.key_places["examples"]
    return _by_line(place.file)[place.line]


@cache
def _by_line(file: str) -> dict[int, Any]:
    problems = Problems()
    entries = [entry for entry in entries_of(Path(file), problems, whole=True) if "examples" in entry]
    problems.raise_any()
    return {entry.key_places["examples"].line: entry["examples"] for entry in entries}


def examples_of(rule: Rule, vocabulary: Vocabulary) -> list[Example]:
    written = written_examples(rule) or Listed(rule.tree.place)
    if not isinstance(written, Listed):
        raise refusal(rule.tree.places["examples"], say("reading.expected_list"))
    problems, examples = Problems(), []
    for tree, place in zip(written, written.places, strict=True):
        with problems.at(place):
            form = validated(_Written, tree, place)
            site, entries = _entries(tree, rule.form.subject, vocabulary)
            items = read_items(site, [(None, entry) for entry in entries], vocabulary, problems)
            examples.append(Example(form, Site(items), SITE if rule.form.subject == SITE else SUBJECT, place))
    problems.raise_any()
    return examples


def _entries(tree: Entries, kind: str, vocabulary: Vocabulary) -> tuple[Entries, list[Entries]]:
    """The site's own facts, and the items: the subject, what `given` says encloses it, and those of `with`."""
    place, given = tree.place, tree.get("given") or Entries(tree.place)
    owners = {SITE: Entries(place), kind: Entries(place)}
    for key, value in given.items():
        owner, _, name = key.rpartition(".")
        is_own = not owner or owner in vocabulary.lineages[kind]
        if is_own and name == "id":
            raise refusal(given.key_places[key], say("packs.subject_id", name=SUBJECT))
        target = owners.setdefault(kind if is_own else owner, Entries(place))
        target.put(name, value, given.key_places[key], given.places[key])
    site = owners.pop(SITE)
    for owner, entry in owners.items():
        concrete = next((each for each in vocabulary.family(owner) if not vocabulary.kinds[each].abstract), owner)
        _default(
            entry, id=SUBJECT if owner == kind else owner, kind=owner if _is_concrete(owner, vocabulary) else concrete
        )
    others = [Entries(other.place) for other in tree.get("with", ())]
    for number, (entry, other) in enumerate(zip(others, tree.get("with", ()), strict=True), 1):
        entry.inherit(other)
        _default(entry, id=f"{SUBJECT}{number}")
    for entry in (*owners.values(), *others):
        parents = vocabulary.parents(entry["kind"]) if str(entry.get("kind")) in vocabulary.kinds else []
        for holder in owners.values():
            if holder is not entry and holder["kind"] in parents:
                _default(entry, **{"in": holder["id"]})
    return site, [*owners.values(), *others]


def _is_concrete(kind: str, vocabulary: Vocabulary) -> bool:
    return kind in vocabulary.kinds and not vocabulary.kinds[kind].abstract


def _default(entry: Entries, **values: str) -> None:
    for key, value in values.items():
        if key not in entry:
            entry.put(key, value, entry.place, entry.place)
