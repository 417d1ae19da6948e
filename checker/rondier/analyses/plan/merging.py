"""Adding the features of a plan file to the items of a site."""

from dataclasses import replace
from pathlib import Path

import shapely

from rondier.analyses.plan.geojson import Feature, PlanFile, in_feature, read_plan_file
from rondier.analyses.plan.reference import LOCAL, WGS84, check_position, converted, fits
from rondier.base.errors import BadValue, Place, Problems, named, nearest, refusal
from rondier.base.site import SITE, Item, Site, Span
from rondier.base.text import composed, folded, say
from rondier.knowledge.declared import Habits
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.whole import Reading, Readings

ZONE = "zone"  # the kind of the effect zones that Rondier itself exports


def with_plan_file(site: Site, vocabulary: Vocabulary) -> Site:
    root, path = site.items[0], _path(site)
    plan, place = read_plan_file(path), Place(str(path))
    own = _system_of(plan, root)
    system = root.facts.get("reference_system", own)
    if (own == LOCAL) != (system == LOCAL):
        raise refusal(place, say("plan.mixed_systems"))
    items = {item.id: item for item in site.items}
    spellings = {composed(name): name for name in items}
    problems, ignored = Problems(), set[str]()
    for feature in (each for each in plan.features if not _is_our_zone(each)):
        try:
            check_position(feature.shape, own, root.facts.get("country", ""))
            coordinates = shapely.to_wkt(converted(feature.shape, own, system), rounding_precision=10)
            name = feature.properties.get("id")
            item = _item(feature, name and spellings.get(name, name), items, vocabulary, place)
            item = _merged(item, feature, coordinates, vocabulary, place)
            items[item.id] = item
            ignored |= feature.properties.keys() - {"id", "kind", "fid", *vocabulary.facts_of(item.kind)}
        except BadValue as error:
            problems.add(place, in_feature(feature.number, error.cause))
    problems.raise_any()
    items[SITE] = replace(root, facts={**root.facts, "reference_system": system})
    remarks = [say("plan.read_from", file=path.name, digest=plan.digest)]
    remarks += [say("plan.ignored", names=", ".join(sorted(ignored)))] if ignored else []
    return replace(site, items=tuple(items.values()), remarks=(*site.remarks, *remarks))


def _is_our_zone(feature: Feature) -> bool:
    """A user's own "zone" may hold people, and must not be dropped in silence."""
    return feature.properties.get("kind") == ZONE and feature.properties.keys() >= {"scenario", "threshold"}


def _path(site: Site) -> Path:
    """A site file may come from someone else, so it can only name a plan in or below its own folder."""
    root, folder = site.items[0], Path(site.file).parent
    name: str = root.facts["plan_file"].replace("\\", "/")
    path = folder / name
    if (
        "\0" in name
        or not Path(site.file).is_file()
        or path.suffix.lower() not in (".geojson", ".json")
        or Path(name).anchor
        or not path.resolve().is_relative_to(folder.resolve())
    ):
        raise refusal(root.places.get("plan_file", root.place), say("plan.bad_path"))
    return path


def _system_of(plan: PlanFile, root: Item) -> str:
    """A file that names no system is in WGS 84 by the standard, unless its numbers fit the site's system instead."""
    stated: str = root.facts.get("reference_system", WGS84)
    in_degrees = stated != LOCAL and fits(plan.features[0].shape, WGS84)
    return plan.system or (WGS84 if in_degrees else stated)


def _item(feature: Feature, name: str | None, items: dict[str, Item], vocabulary: Vocabulary, place: Place) -> Item:
    written = feature.properties.get("kind", "")
    kind = written if written in vocabulary.kinds else _labelled(folded(written), vocabulary)
    if name in items:
        if "coordinates" in items[name].facts or (written and kind != items[name].kind):
            raise BadValue(say("plan.taken", name=name))
        return items[name]
    known = [each for each in vocabulary.concrete("surroundings") if "coordinates" in vocabulary.facts_of(each)]
    if kind is None or kind not in known:
        hint = nearest(written, known) if written else nearest(name or "", items)
        raise BadValue(say("plan.unmatched", name=name or "", kinds=", ".join(known), hint=hint))
    if name is None and f"{kind}-{feature.number}" in items:
        raise BadValue(say("plan.taken", name=f"{kind}-{feature.number}"))
    return Item(name or f"{kind}-{feature.number}", kind, {}, place=place)


def _labelled(label: str, vocabulary: Vocabulary) -> str | None:
    spellings = ((key, word) for key, kind in vocabulary.kinds.items() for word in (kind.label.fr, kind.label.en, key))
    return next((key for key, word in spellings if folded(word) == label), None)


def _merged(item: Item, feature: Feature, coordinates: str, vocabulary: Vocabulary, place: Place) -> Item:
    declared = vocabulary.facts_of(item.kind)
    if "coordinates" not in declared:
        raise BadValue(say("plan.taken", name=item.id))
    read = Readings({"coordinates": coordinates})
    for name, typed in feature.properties.items():
        if name in declared and name != "coordinates":
            if declared[name].to:
                raise BadValue(say("plan.no_references", name=name))
            reading = _reading(name, typed, declared[name], item.kind)
            read.add(name, reading, typed)
            if reading.value is not None and _differs(item, name, reading.value):
                raise BadValue(say("plan.conflict", name=item.id, fact=name))
    places = dict.fromkeys((*read.facts, *read.spans), place) | dict(item.places)
    return replace(item, facts={**item.facts, **read.facts}, spans={**read.spans, **item.spans}, places=places)


def _reading(name: str, typed: str, fact: Fact, kind: str) -> Reading:
    """A plan may hold a range, but no doubt: the place for a remark is the site file."""
    try:
        reading = fact.reading(typed, kind, Habits(by_hand=True))
    except BadValue as error:
        raise BadValue(named(name, error.cause)) from error
    if doubt := reading.fault.cause if reading.fault else reading.doubt(typed):
        raise BadValue(named(name, doubt))
    return reading


def _differs(item: Item, name: str, value: object) -> bool:
    if name in item.spans:
        return not isinstance(value, Span) or value[:2] != item.spans[name][:2]
    return bool(item.facts.get(name, value) != value)
