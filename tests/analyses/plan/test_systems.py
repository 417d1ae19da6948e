import json
import math
import subprocess
import sys

import pytest
from pyproj import Geod, Transformer

from planned_sites import FENCE, FIRE, TANK, box, checked, without, write_site
from rondier.base.errors import InputError
from rondier.parsing.reference_systems import code_named

GENEVA = (6.05, 46.25)  # both national grids reach here
CODES = {"wgs84": 4326, "lambert93": 2154, "lv95": 2056}
TOWN = {"id": "Z", "kind": "populated_area", "density_day": "50 /ha", "density_night": "9 /ha"}
AROUND = [
    FENCE,
    TOWN | {"coordinates": box(15, -30, 200, 70)},
    {"id": "R", "kind": "road", "people_per_km": 40, "coordinates": "-300 -40; 300 -45"},
]


def points(item, system):
    """Laid out by geodesics from one point: not the projection that Rondier uses."""
    to_system = Transformer.from_crs(4326, CODES[system], always_xy=True)
    pairs = [tuple(map(float, pair.split())) for pair in item["coordinates"].split(";")]
    ends = [Geod(ellps="WGS84").fwd(*GENEVA, math.degrees(math.atan2(x, y)), math.hypot(x, y)) for x, y in pairs]
    return [to_system.transform(*end[:2]) for end in ends]


def moved(item, system):
    return item | {"coordinates": "; ".join(f"{x:.10f} {y:.10f}" for x, y in points(item, system))}


def feature(item, system):
    found = points(item, system)
    kind, coordinates = {1: ("Point", found[0]), 2: ("LineString", found)}.get(
        len(found), ("Polygon", [[*found, found[0]]])
    )
    return {"properties": without(item, "coordinates"), "geometry": {"type": kind, "coordinates": coordinates}}


def results(data):
    return [*data["risk_grid"][0]["exposed"].values(), *(each["distance"] for each in data["plan_distances"])]


@pytest.fixture
def local(tmp_path):
    found = results(checked(tmp_path, surroundings=AROUND, scenarios=[FIRE]))
    assert min(found) > 0
    return pytest.approx(found, rel=1e-4)


@pytest.mark.parametrize("system", CODES)
def test_typed_coordinates_give_the_same_result_in_each_system(tmp_path, local, system):
    site = {"equipment": [moved(TANK, system)], "surroundings": [moved(item, system) for item in AROUND]}
    assert results(checked(tmp_path, **site, scenarios=[FIRE], reference_system=system)) == local


@pytest.mark.parametrize(
    ("system", "stated"), [("wgs84", None), ("wgs84", "lv95"), ("lambert93", None), ("lv95", "wgs84")]
)
def test_a_plan_file_gives_the_same_result_in_each_system(tmp_path, local, system, stated):
    crs = {} if system == "wgs84" else {"crs": {"properties": {"name": f"urn:ogc:def:crs:EPSG::{CODES[system]}"}}}
    plan = {"features": [feature(item, system) for item in (TANK, *AROUND)], **crs}
    (tmp_path / "plan.geojson").write_text(json.dumps(plan))
    site = {"equipment": [without(TANK, "coordinates")], "surroundings": [], "scenarios": [FIRE]}
    assert results(checked(tmp_path, **site, plan_file="plan.geojson", reference_system=stated)) == local


@pytest.mark.parametrize("system", ["local", "lambert93"])
def test_the_export_is_read_back_as_a_plan(cli, tmp_path, system):
    tank, fence = (item if system == "local" else moved(item, system) for item in (TANK, FENCE))
    path = write_site(tmp_path, equipment=[tank], surroundings=[fence], scenarios=[FIRE], reference_system=system)
    cli("check", path, "-o", "out.geojson")
    features = json.loads((tmp_path / "out.geojson").read_text(encoding="utf-8"))["features"]
    assert [each["properties"].get("distance") for each in features] == [100, 50, 20, None, None]
    assert features[3]["geometry"]["coordinates"] == pytest.approx((0, 0) if system == "local" else GENEVA)
    site = {"equipment": [without(TANK, "coordinates")], "surroundings": [], "reference_system": None}
    assert checked(tmp_path, **site, plan_file="out.geojson")["plan_distances"][0]["distance"] == 10


def test_there_is_nothing_to_export_without_a_plan(cli, tmp_path):
    ran = cli("check", write_site(tmp_path, equipment=[], surroundings=[]), "--format", "geojson")
    assert (ran.status, "no plan" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("system", "coordinates", "cause"),
    [
        ("wgs84", "46.25 6.05", "axes look swapped"),
        ("lambert93", "6575000 935000", "axes look swapped"),
        ("lv95", "1123000 2493000", "axes look swapped"),
        ("lambert93", "2493000 1123000", "look like LV95"),
        ("lv95", "6.05 46.25", "look like WGS 84"),
        ("lambert93", "120 300", "outside the area of Lambert-93"),
        ("wgs84", "12 30", r"outside the site's country \(FR\)"),
        ("local", box(6.05, 46.25, 6.051, 46.251), "in degrees"),
        ("local", "0 0; 10 10; 10 0; 0 10", r"crosses itself or is flat near \(5 5\)"),
        ("local", "POLYGON ((0 0, 5 0, 5 5))", "WKT"),
        ("local", "10,20", "is not a point"),
    ],
)
def test_bad_coordinates_are_refused_with_their_place(tmp_path, system, coordinates, cause):
    with pytest.raises(InputError, match=rf"site.yaml:\d+:\d+: .*{cause}"):
        checked(tmp_path, equipment=[TANK | {"coordinates": coordinates}], surroundings=[], reference_system=system)


@pytest.mark.parametrize(
    ("surroundings", "cause"),
    [
        ([FENCE | {"coordinates": box(20, 20, 40, 40)}], "“T” lies outside the site boundary"),
        ([FENCE | {"coordinates": "0 0; 9 9"}], "an outline is expected"),
        ([{"id": "R", "kind": "road", "coordinates": "5 5"}], "centre line"),
        ([{"id": "B", "kind": "building", "coordinates": "935000 6575000"}], "more than 100 km"),
    ],
)
def test_an_inconsistent_plan_is_refused(tmp_path, surroundings, cause):
    with pytest.raises(InputError, match=cause):
        checked(tmp_path, surroundings=surroundings)


POINT = {"type": "Point", "coordinates": [30, 0]}


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        ([], "FeatureCollection"),
        ({"features": [{"geometry": None}]}, "feature 1: a point"),
        ({"features": [{"geometry": {"type": "Polygon", "coordinates": [["a"]]}}]}, "feature 1: a point"),
        ({"features": [{"geometry": POINT, "properties": {"kind": "bulding"}}]}, "did you mean “building”"),
        ({"features": [{"geometry": POINT, "properties": {"kind": "zone", "people_day": 9}}]}, "kind is not one of"),
        ({"features": [{"geometry": POINT, "properties": {"id": "T"}}]}, "already names"),
        ({"features": [{"geometry": POINT, "properties": {"kind": "Bâtiment", "people_day": -1}}]}, "people_day"),
        ({"features": [{"geometry": POINT}], "crs": {"properties": {"name": "EPSG:3857"}}}, "unsupported reference"),
        ({"features": [{"geometry": POINT}], "crs": {"properties": {"name": "EPSG:2154"}}}, "cannot be combined"),
    ],
)
def test_a_bad_plan_file_is_refused(tmp_path, plan, cause):
    (tmp_path / "plan.geojson").write_text(json.dumps(plan))
    with pytest.raises(InputError, match=f"plan.geojson: .*{cause}"):
        checked(tmp_path, plan_file="plan.geojson")


def test_a_plan_file_must_lie_in_the_folder_of_the_site(tmp_path):
    (tmp_path / "plan.geojson").write_text("{}")
    (tmp_path / "site").mkdir()
    with pytest.raises(InputError, match="in the folder of the site file"):
        checked(tmp_path / "site", plan_file="../plan.geojson")


def test_geometry_libraries_stay_unloaded_without_a_plan(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", (";" if sys.platform == "win32" else ":").join(sys.path))
    path = write_site(tmp_path, equipment=[without(TANK, "coordinates")], surroundings=[], scenarios=[FIRE])
    code = "import sys, rondier; rondier.check(sys.argv[1]); print({'shapely', 'pyproj'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code, str(path)], text=True).strip() == "set()"


def test_a_layer_is_read_as_qgis_writes_it(tmp_path):
    square = [[[[x, y, 410.5] for x, y in ((30, -5), (40, -5), (40, 5), (30, 5), (30, -5))]]]
    columns = {"fid": 1, "id": None, "KIND": "building", "name": None, "dwellings": 2.0, "people_night": 2.125}
    features = [
        {"properties": columns | {"people_day": 1}, "geometry": {"type": "MultiPolygon", "coordinates": square}},
        {"id": "T", "properties": None, "geometry": {"type": "MultiPoint", "coordinates": [[0, 0, 409]]}},
    ]
    (tmp_path / "plan.geojson").write_text(json.dumps({"name": "Fusionné", "crs": None, "features": features}))
    data = checked(tmp_path, equipment=[without(TANK, "coordinates")], scenarios=[FIRE], plan_file="plan.geojson")
    assert data["risk_grid"][0]["exposed"] == {"sels": 0, "sel": 2.125, "sei": 2.125}


@pytest.mark.parametrize(("typed", "drawn"), [("Re\u0301s", "Rés"), ("Rés", "Re\u0301s")])
def test_an_accent_is_the_same_however_it_is_spelt(cli, tmp_path, typed, drawn):
    plan = {"features": [{"properties": {"id": drawn, "name": "\ud800"}, "geometry": POINT}]}
    (tmp_path / "plan.geojson").write_text(json.dumps(plan))
    tank = {"id": typed, "kind": "lpg_tank"}
    path = write_site(tmp_path, equipment=[tank], surroundings=[], plan_file="plan.geojson")
    assert cli("check", path, "--format", "geojson").data["features"][-1]["properties"]["id"] == "Rés"


def test_an_outline_on_the_far_side_of_the_globe_is_refused(tmp_path):
    fence = FENCE | {"coordinates": box(89, -1, 91, 1)}
    with pytest.raises(InputError, match="more than 100 km"):
        checked(tmp_path, country="BE", reference_system="wgs84", surroundings=[fence, fence | {"id": "M"}])


@pytest.mark.parametrize("code", [2154, 2056])
def test_the_national_systems_need_no_grid_file(code):
    assert not any(step.grids for step in Transformer.from_crs(code, 4326).operations)


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("IGNF:LAMB93", 2154),
        ("RGF93 v2b / Lambert-93", 2154),
        ("ESRI:102110", 2154),
        ("CH1903+ / LV95", 2056),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", 4326),
        ("EPSG:27572", None),  # Lambert II
        ("EPSG:21781", None),  # LV03
    ],
)
def test_a_system_is_known_by_any_of_its_names(name, code):
    assert code_named(name, tuple(CODES.values())) == code
