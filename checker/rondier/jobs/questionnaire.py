"""Which sheets and questions a site's workbook gets."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path

from rondier.base.errors import InputError
from rondier.base.site import SECTIONS, SITE, Item, Site
from rondier.engine.checking import check_site
from rondier.findings.points import Points, usual_points
from rondier.jobs.check import with_earlier
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.parsing.decoding import decoded, read_bytes
from rondier.sites.site_file import NOTES, RESERVATIONS
from rondier.sites.workbook_questions import HEADING_FACTS, LEFT_OUT

_Groups = dict[str, dict[str, str]]
_SHORT_SHEET = 35  # facts. It is kept whole: a stack test's results are all optional, and are all that it is for
_MODEL_INPUTS = "effects.yaml"  # read by the models, in any country
_EXAMPLES = re.compile(
    r"(?m)^  examples:.*\n(?:(?:   .*|  - .*|)\n)*"
)  # of a rule: they name facts that it never reads


def questionnaire(site: Site, library: Library, more_kinds: Sequence[str], points: Points | None, day: date) -> _Groups:
    """By kind that gets a sheet, the group of each fact. One that is not listed is optional."""
    vocabulary = library.vocabulary
    present = list(dict.fromkeys(item.kind for item in site.items))
    known = (kind for section in SECTIONS for kind in vocabulary.concrete(section))
    held = [kind for kind in known if kind not in present and set(present).intersection(vocabulary.parents(kind))]
    kinds = list(dict.fromkeys((*present, *more_kinds, *held)))
    points = with_earlier(points, site, day)
    put_off = packs_put_off(site, points)
    blank = asked_of_blank(site, kinds, library, points, day, put_off)
    own = _asked(_without_paths(site), library, points, day, put_off)
    foreign = foreign_facts(site.items[0].facts.get("country"), library)
    groups: _Groups = {}
    for kind in kinds:
        is_ruled = vocabulary.section(kind) in (SITE, "equipment")  # a study asks for its inputs in its own way
        is_limited = points and len(vocabulary.facts_of(kind)) > _SHORT_SHEET
        asked = own.get(kind, {}) if points and kind in present else blank.get(kind, {}) | own.get(kind, {})
        unasked = [
            name
            for name in vocabulary.facts_of(kind)
            if is_ruled and name != "name" and (is_limited or name in foreign)
        ]
        if asked or not points or kind not in held or kind in more_kinds:
            groups[kind] = dict.fromkeys(unasked, LEFT_OUT) | asked
    groups[SITE] |= dict.fromkeys(HEADING_FACTS, "scope") | dict.fromkeys((RESERVATIONS, NOTES), LEFT_OUT)
    return groups


def packs_put_off(site: Site, points: Points | None) -> set[str]:
    """The usual points of a site of which nothing is known yet are those of the commonest regime."""
    kinds = {item.kind for item in site.items}
    if points != Points(usual=True) or any(item.facts.keys() - {"name"} or item.spans for item in site.items[1:]):
        return set()
    return {pack for pack, usual in usual_points().items() if kinds.intersection(usual.rare_for)}


def asked_of_blank(
    site: Site, kinds: Iterable[str], library: Library, points: Points | None, day: date, put_off: Collection[str] = ()
) -> _Groups:
    """What the rules of the site's country ask of an item of each kind about which nothing is known."""
    vocabulary, own = library.vocabulary, site.items[0]
    kinds = [kind for kind in dict.fromkeys(kinds) if vocabulary.section(kind) == "equipment"]
    items = [
        Item(k, k, {}, next((each for each in kinds if each in vocabulary.parents(k) and each != k), None))
        for k in kinds
    ]
    country = {name: value for name, value in own.facts.items() if name == "country"}
    return _asked(Site((replace(own, facts=country), *items)), library, points, day, put_off)


def _asked(site: Site, library: Library, points: Points | None, day: date, put_off: Collection[str]) -> _Groups:
    only = [pack for pack in library.packs if pack not in put_off] if put_off else []
    try:
        report = check_site(site, library, day, only, points=points)
    except InputError:
        return {}  # a site that cannot be checked must still be written, to be mended
    kinds = {item.id: item.kind for item in report.site.items}
    for_regime = [fact for entry in report.classification for fact in entry.missing]
    for_regime += [fact for notice in report.notices for fact in notice.missing]
    groups: _Groups = {}
    for fact in (*(fact for facts in report.missing.values() for fact in facts), *for_regime):
        own = groups.setdefault(kinds[fact.item], {})
        is_first = fact.decides_scope or fact in for_regime or own.get(fact.name) == "scope"
        own[fact.name] = "scope" if is_first else "needed"
    return groups


def _without_paths(site: Site) -> Site:
    """Writing a workbook reads no other file."""
    own, *others = site.items
    facts = {name: value for name, value in own.facts.items() if name != "plan_file"}
    return replace(site, items=(replace(own, facts=facts), *others))


def foreign_facts(country: str | None, library: Library) -> set[str]:
    """Those that only other countries' packs name, and the unnamed rest of a topic that is mostly theirs."""
    if not country:
        return set()
    at_home, abroad = set[str](), set[str]()
    for pack in library.packs.values():
        (at_home if pack.form.country in (None, country) else abroad).update(_words(pack, library))
    at_home |= {name for name, place in library.vocabulary.places.items() if Path(place.file).name == _MODEL_INPUTS}
    files = {name: place.file for name, place in library.vocabulary.places.items() if name not in at_home}
    sizes = Counter(place.file for place in library.vocabulary.places.values())
    theirs = Counter(file for name, file in files.items() if name in abroad)
    return {name for name, file in files.items() if name in abroad or 2 * theirs[file] >= sizes[file]}


def _words(pack: Pack, library: Library) -> set[str]:
    """Read as text, as compiling every pack would take seconds. A word too many only keeps a question."""
    texts = [_text(path) for path, role in pack.folder.files.items() if role != "coverage"]
    topics = {topic for text in texts for topic in re.findall(r"like: *[\"']?([\w-]+)/", text)}
    shared = library.shared[pack.folder.root].files
    texts += [_text(shared[topic]) for topic in topics if topic in shared]
    return set(re.findall(r"\w+", "\n".join(texts)))


@cache
def _text(path: Path) -> str:
    return _EXAMPLES.sub("", decoded(read_bytes(path), str(path)))
