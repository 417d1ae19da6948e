"""Adding and removing the items of a draft. A removal leaves no dangling reference, and can be undone."""

import copy
from collections.abc import Iterator
from itertools import count

from rondier.base.errors import BadValue
from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Lang, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.web.drafts import RECORDS, Entry, Removal, SiteDraft, key_of, kind_of, split_key

_KEPT_REMOVALS = 20
_OWN_FACTS = ("id", "kind", "in", "name", "coordinates")  # never the same for two items


def starting_kinds(vocabulary: Vocabulary) -> list[str]:
    """Installations, then what may also be checked on its own."""
    kinds = vocabulary.concrete("equipment")
    alone = [kind for kind in kinds if vocabulary.parents(kind) and vocabulary.kinds[kind].stands_alone]
    return [*(kind for kind in kinds if not vocabulary.parents(kind)), *alone]


def held_kinds(holder: str, vocabulary: Vocabulary) -> list[str]:
    """What an item of this kind may hold, the most usual first."""
    kinds = (kind for section in SECTIONS for kind in vocabulary.concrete(section))
    return [kind for kind in kinds if holder in vocabulary.parents(kind)]


def first_held(kind: str, vocabulary: Vocabulary) -> str | None:
    """What an installation is of little use without: a boiler house's boiler."""
    is_installation = vocabulary.section(kind) == "equipment" and not vocabulary.parents(kind)
    return next(iter(held_kinds(kind, vocabulary)), None) if is_installation else None


def free_id(draft: SiteDraft, kind: str, vocabulary: Vocabulary, lang: Lang) -> str:
    label, taken = vocabulary.kinds[kind].label[lang], draft.entries()
    stem = label if len(label) <= 20 or lang == "en" else label.split()[0]
    return next(name for number in count(1) if (name := f"{stem.replace('/', '-')} {number}") not in taken)


def add_item(draft: SiteDraft, entry: Entry, vocabulary: Vocabulary, like: Entry | None = None) -> None:
    """`like` lends its answers, but not its dates: each item has its own history."""
    name = entry["id"]
    if not name or "/" in name or not name.isprintable():
        raise BadValue(say("web.bad_id"))
    if name in draft.entries():
        raise BadValue(say("web.id_taken", name=name))
    lent = {k: v for k, v in (like or {}).items() if k not in _OWN_FACTS and vocabulary.facts[k].type != "date"}
    draft.document.setdefault(vocabulary.section(entry["kind"]), []).append(entry | copy.deepcopy(lent))


def removal_of(draft: SiteDraft, item: str, vocabulary: Vocabulary) -> Removal:
    """The item, all that it holds, their waivers and attestations, and the references to them."""
    entries, gone = draft.entries(), [item]
    for holder in gone:
        gone += [name for name, entry in entries.items() if entry.get("in") == holder]
    leaving = [(section, entry) for section, entry in draft.listed(*SECTIONS) if entry["id"] in gone]
    leaving += [(section, record) for section, record in draft.listed(*RECORDS) if _is_about(record, gone)]
    links = [
        (name, fact, lost)
        for name, entry in entries.items()
        for fact, targets in _references(entry, vocabulary)
        if name not in gone and (lost := [target for target in targets if target in gone])
    ]
    skipped = {key for key in draft.skipped if split_key(key)[0] in gone}
    return Removal(name=item, entries=leaving, links=links, skipped=skipped)


def remove(draft: SiteDraft, removal: Removal) -> None:
    for section, entry in removal.entries:
        draft.document[section].remove(entry)
    entries = draft.entries()
    for name, fact, lost in removal.links:
        kept = [target for target in _listed(entries[name].pop(fact)) if target not in lost]
        entries[name].update({fact: kept} if kept else {})  # unknown again: an empty list would be an answer
    draft.skipped -= removal.skipped
    draft.refused = {key: refusal for key, refusal in draft.refused.items() if split_key(key)[0] in entries}
    draft.removals = [*draft.removals, removal][-_KEPT_REMOVALS:]


def undo_removal(draft: SiteDraft, vocabulary: Vocabulary) -> None:
    removal, taken = draft.removals.pop(), draft.entries()
    for section, entry in removal.entries:
        if entry.get("id") in taken:
            raise BadValue(say("web.cannot_restore", name=entry["id"]))
        draft.document.setdefault(section, []).append(entry)
    entries = draft.entries()
    for name, fact, lost in removal.links:
        if vocabulary.facts[fact].many:
            entries[name][fact] = list(dict.fromkeys([*entries[name].get(fact, ()), *lost]))
        else:
            entries[name].setdefault(fact, lost[0])
    draft.skipped |= removal.skipped


def tree_of(draft: SiteDraft, section: str) -> list[tuple[Entry, int]]:
    """The items of a section with their depth, each followed by those it holds."""
    held: dict[str | None, list[Entry]] = {}
    for _, entry in draft.listed(*SECTIONS):
        held.setdefault(entry.get("in"), []).append(entry)

    def rows(entries: list[Entry], depth: int) -> Iterator[tuple[Entry, int]]:
        for entry in entries:
            yield entry, depth
            yield from rows(held.get(entry["id"], []), depth + 1)

    return list(rows([entry for _, entry in draft.listed(section) if "in" not in entry], 0))


def answered_keys(entry: Entry) -> list[str]:
    return [key_of(entry.get("id", SITE), name) for name in entry if name not in ("id", "kind", "in", "name")]


def _is_about(record: Entry, items: list[str]) -> bool:
    """The barrier B1 is the subject S1/B1."""
    return any(subject in items for subject in (record["subject"], *record["subject"].split("/", 1)))


def _references(entry: Entry, vocabulary: Vocabulary) -> Iterator[tuple[str, list[str]]]:
    facts = vocabulary.facts_of(kind_of(entry))
    return ((name, _listed(value)) for name, value in entry.items() if name in facts and facts[name].to)


def _listed(value: str | list[str]) -> list[str]:
    return value if isinstance(value, list) else [value]
