"""Reading a plan from a GeoJSON file, as QGIS exports it."""

import hashlib
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shapely.geometry.base import BaseGeometry

from rondier.analyses.plan.reference import LOCAL, WGS84
from rondier.analyses.plan.settings import settings
from rondier.analyses.plan.shapes import geojson_shape
from rondier.base.errors import BadValue, Place, Problems, refusal
from rondier.base.text import Text, composed, say
from rondier.parsing.decoding import decoded, read_bytes
from rondier.parsing.reference_systems import code_named
from rondier.parsing.values import as_decimal

MAX_FEATURES = 5_000


@dataclass(frozen=True)
class Feature:
    number: int
    shape: BaseGeometry
    properties: dict[str, str]


@dataclass(frozen=True)
class PlanFile:
    system: str | None  # None when the file does not say
    features: tuple[Feature, ...]
    digest: str


def read_plan_file(path: Path) -> PlanFile:
    content, place = read_bytes(path), Place(str(path))
    document = _parsed(decoded(content, place.file), place)
    listed = document.get("features") if isinstance(document, dict) else None
    if not isinstance(listed, list) or not listed or not all(isinstance(entry, dict) for entry in listed):
        raise refusal(place, say("plan.not_geojson"))
    if len(listed) > MAX_FEATURES:
        raise refusal(place, say("plan.too_many_features", limit=MAX_FEATURES))
    problems, features = Problems(), []
    for number, entry in enumerate(listed, 1):
        try:
            features.append(Feature(number, geojson_shape(entry.get("geometry")), _properties(entry)))
        except BadValue as error:
            problems.add(place, in_feature(number, error.cause))
    problems.raise_any()
    return PlanFile(_system(document.get("crs"), place), tuple(features), hashlib.sha256(content).hexdigest())


def in_feature(number: int, cause: Text) -> Text:
    return say("plan.in_feature", number=number, cause=cause)


def _parsed(text: str, place: Place) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise refusal(Place(place.file, error.lineno, error.colno), say("plan.bad_json", detail=error.msg)) from error
    except (RecursionError, ValueError) as error:
        raise refusal(place, say("plan.not_geojson")) from error


def _properties(feature: dict[str, Any]) -> dict[str, str]:
    properties = feature.get("properties") or {}
    if not isinstance(properties, dict):
        raise BadValue(say("reading.expected_mapping"))
    written = {"id": feature.get("id")} | {name.strip().lower(): v for name, v in properties.items() if v is not None}
    texts = {composed(name): _as_typed(value) for name, value in written.items() if value is not None}
    return {name: text for name, text in texts.items() if text}


def _as_typed(value: Any) -> str:
    """A decimal field of a GIS writes 12 as 12.0."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else as_decimal(str(value))
    return composed(str(value).strip())


def _system(crs: Any, place: Place) -> str | None:
    if crs is None:
        return None
    name = json.dumps(crs.get("properties") if isinstance(crs, dict) else crs)
    if "CRS84" in name:
        return WGS84
    if "LOCAL_CS" in name:
        return LOCAL
    known = {system.epsg: key for key, system in settings().systems.items()}
    last_number = int(re.findall(r"\d{1,9}", f"0 {name}")[-1])
    given = crs.get("properties") if isinstance(crs, dict) else crs
    given = given.get("name") or given.get("code") if isinstance(given, dict) else given
    if code := last_number if last_number in known else code_named(str(given), tuple(known)):
        return known[code]
    raise refusal(place, say("plan.unknown_system", name=name[:100]))
