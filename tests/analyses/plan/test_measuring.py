import pytest

from planned_sites import FENCE, TANK, box, checked, finding, without

HOUSE = {"id": "CH", "kind": "boiler_house", "coordinates": box(-2, -2, 2, 2)}
DISPENSER = {"id": "D", "kind": "dispenser", "coordinates": "0 0"}
HOME = {"id": "M", "kind": "building", "building_use": "dwelling", "coordinates": box(32, -5, 40, 5)}
ROAD = {"id": "R", "kind": "road", "coordinates": "-50 22; 50 22"}


def measured(folder, item, fact, *surroundings):
    found = checked(folder, equipment=[item], surroundings=surroundings)["plan_distances"]
    return next((each["distance"] for each in found if (each["item"], each["fact"]) == (item["id"], fact)), None)


@pytest.mark.parametrize("written", ["3 4", "3, 4", "(3,0 4,0)", "3.0,4.0", "POINT Z (3 4 250)", "3\u00a04;"])
def test_a_point_is_read_as_people_write_it(tmp_path, written):
    assert measured(tmp_path, TANK | {"coordinates": written}, "distance_to_boundary", FENCE) == 6


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        ([], 30),
        ([HOME | {"id": "N", "building_use": "own", "coordinates": "9 0"}], 30),
        ([ROAD | {"major_road": False}], 30),
        ([ROAD | {"major_road": True, "road_width": "10 m"}], 15),
        ([ROAD | {"road_width": "10 m"}], None),  # it may be a major road
        ([ROAD | {"major_road": True}], None),  # its edge is not known
        ([{"id": "N", "kind": "building", "building_use": "dwelling"}], None),  # it is not drawn
    ],
)
def test_a_distance_is_given_only_when_nothing_nearer_may_count(tmp_path, others, expected):
    assert measured(tmp_path, HOUSE, "distance_to_third_parties", HOME, *others) == expected


def test_a_centre_line_can_still_refute_a_typed_distance(tmp_path):
    data = checked(tmp_path, equipment=[DISPENSER | {"distance_to_public_road": "30 m"}], surroundings=[ROAD])
    assert "D.distance_to_public_road" in finding(data, "site-plan/typed-distances")["remedy"]


@pytest.mark.parametrize(
    ("typed", "half_side", "outcome"),
    [
        (None, 12, "pass"),
        (None, 11, "fail"),
        ("24 m", 11, "fail"),
        ("nord 12 m, sud 4 m", 12, "unknown"),
        ("nord 12 m, sud 4 m", 11, "fail"),
        ("12 m (nord)", 12, "review"),
    ],
)
def test_a_siting_rule_reads_the_plan(tmp_path, typed, half_side, outcome):
    house = HOUSE | {
        "permit_date": "2020-03-02",
        "commissioning_date": "2020-09-01",
        "housing": "dedicated_room",
        "walls_rei_120": False,
        "distance_to_boundary": typed,
        "distance_to_third_parties": "60 m",
        "distance_to_combustibles": "60 m",
    }
    boiler = {"id": "G", "kind": "boiler", "in": "CH", "fuel": "natural_gas", "thermal_input": "6 MW"}
    fence = FENCE | {"coordinates": box(-half_side, -half_side, half_side, half_side)}
    data = checked(tmp_path, ["fr-2910-d"], equipment=[house, boiler], surroundings=[fence])
    assert finding(data, "fr-2910-d/boundary-distance")["outcome"] == outcome


VILLAGE = {"id": "V", "kind": "populated_area", "coordinates": box(12, -50, 25, 50)}


@pytest.mark.parametrize(("dwellings", "expected"), [(3, 10), (0, 30), (None, None)])
def test_a_populated_area_may_hold_third_parties(tmp_path, dwellings, expected):
    assert measured(tmp_path, HOUSE, "distance_to_third_parties", HOME, VILLAGE | {"dwellings": dwellings}) == expected


def test_the_line_between_two_plots_of_the_site_is_no_boundary(tmp_path):
    west, east = FENCE | {"coordinates": box(-20, -20, 1, 20)}, FENCE | {"id": "E", "coordinates": box(1, -20, 15, 20)}
    assert measured(tmp_path, TANK, "distance_to_boundary", west, east) == 15


def test_a_closed_line_is_an_outline(tmp_path):
    fence = FENCE | {"coordinates": "MULTILINESTRING ((-9 -9, 9 -9, 9 9, -9 9, -9 -9))"}
    assert measured(tmp_path, TANK, "distance_to_boundary", fence) == 9


@pytest.mark.parametrize(
    ("name", "fact"), [("CH", "coordinates"), ("L", "coordinates"), ("N", "coordinates"), ("N", "building_use")]
)
def test_erasing_part_of_the_plan_neither_lengthens_nor_clears_a_distance(tmp_path, name, fact):
    def run(house):
        near = HOME | {"id": "N", "coordinates": "7 0"}
        house, *around = (without(each, fact) if each["id"] == name else each for each in (house, FENCE, HOME, near))
        return checked(tmp_path, equipment=[house], surroundings=around)

    assert all(each["distance"] in (5, 8) for each in run(HOUSE)["plan_distances"] if each["item"] == "CH")
    typed = {"distance_to_boundary": "30 m"} if name == "L" else {"distance_to_third_parties": "30 m"}
    found = finding(run(HOUSE | typed), "site-plan/typed-distances")
    assert (found["outcome"], found["missing"]) == ("unknown", [f"{name}.{fact}"])


def test_neighbours_are_not_measured_from_inside_the_room_that_explodes(tmp_path):
    boiler = {"id": "G", "kind": "boiler", "in": "CH", "coordinates": "0 0"}
    site = {"equipment": [without(HOUSE, "coordinates"), boiler], "surroundings": [HOME]}
    assert checked(tmp_path, **site)["plan_distances"][0]["distance"] == 32
    assert not checked(tmp_path, **site, scenarios=[{"id": "S", "kind": "room_explosion", "at": "CH"}])[
        "plan_distances"
    ]
