"""The plan and its zones as a GeoJSON document."""

from collections.abc import Sequence
from typing import Any

import shapely
from shapely.geometry import mapping

from rondier.analyses.plan.layout import Plan
from rondier.analyses.plan.merging import ZONE
from rondier.analyses.plan.reference import LOCAL
from rondier.analyses.plan.zone import Zone
from rondier.base.text import Lang, composed
from rondier.language.nodes import World

_LOCAL_SYSTEM = {"type": "name", "properties": {"name": 'LOCAL_CS["Site plan",UNIT["metre",1]]'}}


def feature_collection(world: World, plan: Plan, zones: Sequence[Zone], lang: Lang) -> dict[str, Any]:
    """In WGS 84, as RFC 7946 requires; a local plan has no place on the globe and stays in metres."""
    drawn = sorted((zone for zone in zones if zone.footprint.shape is not None), key=lambda z: -z.footprint.reach)
    features = [_feature(plan, zone.footprint.shape, _zone_properties(zone, lang)) for zone in drawn]
    for name, shape in plan.shapes.items():
        item = world.nodes[name].item
        features.append(_feature(plan, shape, {"id": name, "kind": item.kind, "name": item.facts.get("name")}))
    system = {"crs": _LOCAL_SYSTEM} if plan.frame.system == LOCAL else {}
    return {"type": "FeatureCollection", **system, "features": features}


def _zone_properties(zone: Zone, lang: Lang) -> dict[str, Any]:
    footprint = zone.footprint
    return {
        "id": f"{footprint.source.id}/{zone.threshold}",
        "kind": ZONE,
        "name": zone.label[lang],
        "scenario": footprint.source.id,
        "threshold": zone.threshold,
        "distance": round(footprint.reach, 2),
        "leaves_site": footprint.leaves_site if isinstance(footprint.leaves_site, bool) else None,
    }


def _feature(plan: Plan, shape: Any, properties: dict[str, Any]) -> dict[str, Any]:
    placed, digits = (shape, 3) if plan.frame.system == LOCAL else (plan.frame.to_wgs84(shape), 8)
    rounded = shapely.transform(shapely.orient_polygons(placed), lambda points: points.round(digits))
    written = {name: composed(value) if isinstance(value, str) else value for name, value in properties.items()}
    return {"type": "Feature", "properties": written, "geometry": mapping(rounded)}
