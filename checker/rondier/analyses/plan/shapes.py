"""Coordinates as typed or as GeoJSON gives them, turned into valid shapes."""

import math
import re
from typing import Any

import shapely
from shapely.errors import ShapelyError
from shapely.geometry import LineString, Point, Polygon, shape
from shapely.geometry.base import BaseGeometry

from rondier.base.errors import BadValue
from rondier.base.text import say

MAX_POINTS = 100_000
_NUMBER = r"[-+−]?\d+(?:['’\u00a0\u202f]\d{3})*(?:[.,]\d+)?"
_SPACED = re.compile(rf"({_NUMBER})\s*[,/]?\s+({_NUMBER})")
_TIGHT = re.compile(r"([-+]?\d+\.\d+),([-+]?\d+(?:\.\d+)?)")
_WKT = re.compile(r"(?i)\s*(multi)?(point|linestring|polygon)\b")
_TYPES = ("Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon")


def typed_shape(written: str, *, linear: bool) -> BaseGeometry:
    """WKT, or points between semicolons: a line if `linear` or if there are two, else an outline."""
    if _WKT.match(written):
        try:
            drawn = _valid(shapely.from_wkt(written))
        except ShapelyError as error:
            raise BadValue(say("plan.bad_wkt")) from error
        return drawn if linear else _filled(drawn)
    points = [_point(part) for part in re.split(r"[;\n]", written) if part.strip()]
    if len(points) == 1:
        return _valid(Point(points[0]))
    return _valid(LineString(points) if linear or len(set(points)) < 3 else Polygon(points))


def _filled(drawn: BaseGeometry) -> BaseGeometry:
    """A drawing imported from CAD gives an outline as a closed line."""
    first, *others = shapely.get_parts(drawn)
    return Polygon(first.coords) if not others and first.is_ring else drawn


def _point(written: str) -> tuple[float, float]:
    bare = written.strip().strip("()[]").strip()
    found = _SPACED.fullmatch(bare) or _TIGHT.fullmatch(bare)
    if found is None:
        raise BadValue(say("plan.bad_point", value=written.strip()[:60]))
    east, north = (float(re.sub(r"['’\s]", "", part).replace(",", ".").replace("−", "-")) for part in found.groups())
    return east, north


def geojson_shape(geometry: Any) -> BaseGeometry:
    if not isinstance(geometry, dict) or geometry.get("type") not in _TYPES:
        raise BadValue(say("plan.bad_geometry"))
    try:
        built = shape(geometry)
    except (ShapelyError, ArithmeticError, LookupError, TypeError, ValueError) as error:
        raise BadValue(say("plan.bad_geometry")) from error
    return _valid(built)


def _valid(geometry: BaseGeometry) -> BaseGeometry:
    if shapely.get_num_coordinates(geometry) > MAX_POINTS:
        raise BadValue(say("plan.too_many_points", limit=MAX_POINTS))
    flat = shapely.force_2d(geometry)
    if flat.is_empty or not all(math.isfinite(n) and abs(n) < 1e9 for n in shapely.get_coordinates(flat).flat):
        raise BadValue(say("plan.bad_geometry"))
    if not flat.is_valid:
        spot = re.search(r"\[(.+)\]", shapely.is_valid_reason(flat))
        raise BadValue(say("plan.invalid_shape", spot=spot[1] if spot else "?"))
    return flat
