import math

import pytest

from planned_sites import FENCE, FIRE, TANK, box, checked, finding, report_of, without, write_site
from rondier.base.errors import InputError
from rondier.base.resources import EXAMPLES
from rondier.findings.sections import Drawing, Label

AREA = {"id": "Z", "kind": "populated_area", "density_day": "100 /ha", "density_night": "20 /ha"}
RADII = (20, 50, 100)


def placed(folder, *around, **site):
    return checked(folder, **{"surroundings": [FENCE, *around], "scenarios": [FIRE], **site})["risk_grid"][0]


def exposed(folder, *around, **site):
    return list(placed(folder, *around, **site)["exposed"].values())


def segment(radius, distance):
    return radius**2 * math.acos(distance / radius) - distance * math.sqrt(radius**2 - distance**2)


def test_a_density_all_round_counts_the_disc_less_the_site(tmp_path):
    expected = pytest.approx([0.01 * (math.pi * r**2 - 400) for r in RADII], rel=1e-4)
    assert exposed(tmp_path, background_density="100 /ha") == expected
    assert exposed(tmp_path, AREA | {"coordinates": box(-200, -200, 200, 200)}, background_density=None) == expected


def test_a_half_plane_counts_a_circular_segment(tmp_path):
    found = exposed(tmp_path, AREA | {"coordinates": box(30, -200, 200, 200)})
    assert found == pytest.approx([0, 0.01 * segment(50, 30), 0.01 * segment(100, 30)], rel=1e-4)


def test_a_head_count_is_spread_over_its_area(tmp_path):
    area = {"id": "Z", "kind": "populated_area", "people_day": 100, "people_night": 400}
    found = exposed(tmp_path, area | {"coordinates": box(0, 0, 200, 200)})
    assert found == pytest.approx([400 * (math.pi * r**2 / 4 - 100) / 39_900 for r in RADII], rel=1e-4)


@pytest.mark.parametrize("where", [{"coordinates": "-500 30; 500 30"}, {"distance_to_plant": "30 m"}])
@pytest.mark.parametrize(
    ("way", "per_metre"),
    [({"kind": "road", "daily_traffic": 5000}, 0.02), ({"kind": "railway", "daily_trains": 10}, 0.004)],
)
def test_traffic_counts_along_the_chord(tmp_path, where, way, per_metre):
    expected = [0, 80 * per_metre, 2 * math.sqrt(9100) * per_metre]
    assert exposed(tmp_path, {"id": "W"} | way | where) == pytest.approx(expected, rel=1e-4)


def test_without_a_plan_a_density_fills_a_ring(tmp_path):
    tank = without(TANK, "coordinates") | {"distance_to_boundary": "10 m"}
    found = exposed(tmp_path, equipment=[tank], surroundings=[AREA | {"distance_to_plant": "30 m"}])
    assert found == pytest.approx([0, 0.01 * math.pi * 1600, 0.01 * math.pi * 9100])


def test_a_building_that_is_touched_counts_in_full_unless_it_is_the_sites(tmp_path):
    hall = {"id": "B", "kind": "building", "people_day": 7, "people_night": 0, "coordinates": box(49, -5, 90, 5)}
    assert exposed(tmp_path, hall) == [0, 7, 7]
    assert exposed(tmp_path, hall | {"building_use": "own"}) == [0, 0, 0]


def test_land_that_is_not_described_is_not_taken_as_empty(tmp_path):
    claim = FIRE | {"claimed_gravity": "serious"}
    found = finding(checked(tmp_path, scenarios=[claim], background_density=None), "fr-pcig-2005/gravity")
    assert (found["outcome"], found["missing"]) == ("unknown", ["site.background_density"])


def test_a_gravity_that_is_not_claimed_is_asked_for(tmp_path):
    found = finding(checked(tmp_path, scenarios=[FIRE]), "fr-pcig-2005/gravity")
    assert (found["outcome"], found["missing"]) == ("unknown", ["S.claimed_gravity"])


def test_a_zone_that_stops_short_of_the_centre_line_still_covers_a_lane(tmp_path):
    road = {"id": "R", "kind": "road", "people_per_km": 1000, "road_width": "10 m", "coordinates": "-500 21; 500 21"}
    assert exposed(tmp_path, road)[0] == pytest.approx(segment(20, 16) / 10, rel=1e-3)


@pytest.mark.parametrize("facts", [{"dwellings": 0}, {"dwellings": 1, "building_use": "public"}])
def test_dwellings_say_nothing_of_other_occupants(tmp_path, facts):
    hall = {"id": "B", "kind": "building", "coordinates": "40 0"} | facts
    assert exposed(tmp_path, hall, people_per_dwelling=2.5) == [0, None, None]


@pytest.mark.parametrize(
    ("distance", "people", "gravity"),
    [
        *((15, n, level) for n, level in [(0, "serious"), (1, "important"), (2, "catastrophic"), (10, "disastrous")]),
        *(
            (40, n, level)
            for n, level in [(1, "serious"), (9, "important"), (100, "catastrophic"), (101, "disastrous")]
        ),
        *(
            (90, n, level)
            for n, level in [(9, "serious"), (10, "important"), (1000, "catastrophic"), (1001, "disastrous")]
        ),
    ],
)
def test_the_gravity_scale_of_annex_3(tmp_path, distance, people, gravity):
    home = {"id": "B", "kind": "building", "people_day": people, "people_night": 0, "coordinates": f"{distance} 0"}
    assert placed(tmp_path, home)["gravity"] == gravity


@pytest.mark.parametrize(("half_side", "gravity"), [(49, "serious"), (50, "moderate"), (99, "moderate"), (100, "none")])
def test_gravity_depends_on_which_zones_leave_the_site(tmp_path, half_side, gravity):
    fence = FENCE | {"coordinates": box(-half_side, -half_side, half_side, half_side)}
    assert placed(tmp_path, surroundings=[fence])["gravity"] == gravity


def test_domino_effects_name_the_equipment_in_the_zone(tmp_path):
    others = [{"id": name, "kind": "fuel_tank", "coordinates": f"{x} 0"} for name, x in (("near", 19), ("far", 21))]
    data = checked(tmp_path, equipment=[TANK, *others], surroundings=[], scenarios=[FIRE])
    assert data["zones"][0]["domino"] == ["near"]
    assert finding(data, "fr-pcig-2005/domino")["outcome"] == "review"


def test_a_wall_and_a_short_filed_distance_do_not_shrink_a_zone(tmp_path):
    pool = {"id": "S", "kind": "pool_fire", "at": "T", "product": "petrol", "area": "100 m2"}
    screened = pool | {"wall_height": "6 m", "wall_distance": "7 m", "filed_distance_sel": "1 m"}
    assert checked(tmp_path, scenarios=[screened])["zones"] == checked(tmp_path, scenarios=[pool])["zones"] != []


CLAIM = FIRE | {"initiating_frequency": "5e-3 /year", "kinetics": "2 min"}
BARRIER = {
    "id": "B1",
    "in": "S",
    "barrier_type": "instrumented",
    "claimed_level": 1,
    "sensors": "AT-1",
    "solvers": "GC-1",
    "final_elements": "XV-1",
    "response_time": "10 min",
}
CELL = {"id": "C", "kind": "grid_cell", "cell_gravities": "serious", "cell_classes": "B", "cell_rating": "unacceptable"}


def test_an_accident_moves_when_its_barrier_is_refused(tmp_path):
    found = placed(tmp_path, scenarios=[CLAIM], barriers=[BARRIER])
    assert found["filed"] == {"gravity": "serious", "class": "C", "rating": "mmr_1", "default_cell": True}
    assert found["audited"] == {"gravity": "serious", "class": "B", "rating": "mmr_2", "default_cell": True}
    grid = report_of(tmp_path / "site.yaml").studies["risk"].sections()[-1].blocks[-1]
    spots = {shape.text: shape.at for shape in grid.shapes if isinstance(shape, Label)}
    assert (spots["(S)"][0], spots["S"][0]) == (spots["C"][0], spots["B"][0])


def test_only_the_sites_own_cell_gives_a_verdict(tmp_path):
    def outcome(*cells):
        return finding(checked(tmp_path, scenarios=[CLAIM, *cells], barriers=[BARRIER]), "fr-pcig-2005/grid")["outcome"]

    assert (outcome(), outcome(CELL)) == ("review", "fail")
    with pytest.raises(InputError, match="contradicts"):
        outcome(CELL, CELL | {"id": "C2", "cell_rating": "acceptable"})


def test_the_map_has_a_true_scale_bar(tmp_path):
    drawing = report_of(write_site(tmp_path, scenarios=[FIRE])).studies["risk"].sections()[0].blocks[-1]
    index, bar = next(
        (n, s) for n, s in enumerate(drawing.shapes) if isinstance(s, Label) and str(s.text).endswith(" m')")
    )
    (start, _), *_, (end, _) = drawing.shapes[index - 1].points
    outer = [x for x, _ in drawing.shapes[0].points]
    assert (end - start) / float(bar.text.en[:-2]) == pytest.approx((max(outer) - min(outer)) / 200, rel=0.01)


def test_the_boiler_house_example_passes_and_ends_on_its_grid():
    report = report_of(EXAMPLES / "boiler-house.yaml")
    last = list(report.studies.values())[-1].sections()[-1].blocks[-1]
    assert report.exit_status == 0
    assert isinstance(last, Drawing)
    assert "S1" in [shape.text for shape in last.shapes if isinstance(shape, Label)]


def test_each_zone_of_a_map_carries_the_number_of_its_legend():
    studies = report_of(EXAMPLES / "boiler-house.yaml").studies.values()
    blocks = (block for study in studies for section in study.sections() for block in section.blocks)
    drawing = next(block for block in blocks if isinstance(block, Drawing) and "Enveloppe" in block.title.fr)
    texts = [getattr(shape.text, "fr", shape.text) for shape in drawing.shapes if isinstance(shape, Label)]
    assert [text for text in texts if text.isdigit()] == [text[0] for text in texts if " · " in text] == list("12")
