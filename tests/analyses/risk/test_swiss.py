import math

import pytest

from planned_sites import FENCE, TANK, box, checked, finding, report_of, without
from rondier.analyses.risk.curve import Case, accident_index, band, cumulative
from rondier.base.errors import InputError
from rondier.base.resources import EXAMPLES
from rondier.findings.sections import Chart

ACCIDENT = {"id": "A", "kind": "accident", "at": "T", "accident_frequency": "1e-6", "daytime_only": False}
BLAST = ACCIDENT | {"harm": "circle", "harm_reach": "100 m", "lethality_outdoors": "50 %", "lethality_indoors": "100 %"}
CLOUD = ACCIDENT | {"harm": "cloud", "harm_reach": "100 m"}
HALL = {"id": "B", "kind": "building", "people_day": 40, "people_night": 10, "coordinates": "50 0"}
CROWD = {"id": "Z", "kind": "populated_area", "people_day": 60, "people_night": 60, "indoor_share": "0 %"}


def run(folder, scenarios, *around, **site):
    defaults = {"country": "CH", "day_share": "25 %", "surroundings": [FENCE, *around], "scenarios": scenarios}
    return checked(folder, **defaults | site)


def curve(folder, accident, *around, **site):
    steps = run(folder, [accident], *around, **site)["risk_study"]["curve"]
    return [number for step in steps for number in (step["deaths"], step["frequency"] * 1e6)]


def test_the_curve_adds_the_frequencies_of_larger_tolls():
    assert cumulative([Case(5, 1), Case(20, 2), Case(0, 8), Case(5, 4)]) == [Case(5, 7), Case(20, 2)]


@pytest.mark.parametrize(
    ("frequency", "deaths", "index"), [(1.47e-9, 82, 0.57), (1.5e-8, 25, 0.42), (1.47e-11, 824, 0.87)]
)
def test_the_lower_line_passes_through_carburas_tables(frequency, deaths, index):
    assert (band([Case(deaths, frequency)]), band([Case(deaths + 1, frequency)])) == ("acceptable", "transition")
    assert accident_index(deaths) == pytest.approx(index, abs=0.006)


def test_day_and_night_are_separate_cases(tmp_path):
    assert curve(tmp_path, BLAST, HALL) == pytest.approx([10, 1, 40, 0.25])
    assert curve(tmp_path, BLAST | {"daytime_only": True}, HALL) == pytest.approx([40, 1])


def test_a_fireball_follows_the_framework_reports_formulas(tmp_path):
    tank, fence = TANK | {"capacity": "20 t"}, FENCE | {"coordinates": box(-0.5, -0.5, 0.5, 0.5)}
    ball = ACCIDENT | {"harm": "fireball", "vented_before_rupture": False}
    homes = [HALL | {"id": f"B{x}", "people_night": 40, "coordinates": f"{x} 0"} for x in (74, 75)]  # R is 74.6 m
    found = curve(tmp_path, ball, equipment=[tank], surroundings=[fence, *homes], background_density="1000 /km2")
    assert found == pytest.approx([0.003 * 1000 * 20**0.666 + 0.9 * 40, 1], rel=1e-4)


def test_a_cloud_follows_the_wind_or_else_the_worst_direction(tmp_path):
    crowd = CROWD | {"coordinates": "50 0"}
    rose = [
        {"id": "west", "kind": "wind", "wind_from": "270°", "wind_share": "30 %"},
        {"id": "east", "kind": "wind", "wind_from": "90", "wind_share": "70 %"},
    ]
    assert curve(tmp_path, CLOUD, crowd) == pytest.approx([30, 1])
    assert curve(tmp_path, CLOUD, crowd, *rose) == pytest.approx([30, 0.3])
    with pytest.raises(InputError, match="add up to 30 %"):
        curve(tmp_path, CLOUD, crowd, rose[0])


def test_a_cloud_may_start_anywhere_on_its_source(tmp_path):
    long_tank = TANK | {"coordinates": box(-9, -1, 9, 1)}
    assert curve(tmp_path, CLOUD, CROWD | {"coordinates": "108 0"}, equipment=[long_tank]) == pytest.approx([30, 1])


def test_without_a_plan_a_cloud_covers_its_disc_beyond_the_boundary(tmp_path):
    tank = without(TANK, "coordinates") | {"distance_to_boundary": "50 m"}
    found = curve(tmp_path, CLOUD, equipment=[tank], surroundings=[], background_density="100 /ha")
    lens = 50**2 * (2 * math.pi / 3 - math.sqrt(3) / 2)  # of two equal circles, each through the other's centre
    assert found == pytest.approx([0.5 * 0.01 * (math.pi * 50**2 - lens), 1])


def test_a_train_is_rarely_there_and_then_full(tmp_path):
    line = {"id": "V", "kind": "railway", "coordinates": "-500 60; 500 60", "daily_trains": 96, "train_length": "140 m"}
    line |= {"traffic_speed": "72 km/h", "train_occupancy": 300}
    assert curve(tmp_path, BLAST, line) == pytest.approx([150, 96 * (160 + 140) / 20 / 86_400], rel=1e-4)


def test_road_traffic_matches_carburas_motorway_factor(tmp_path):
    road = {"id": "R", "kind": "road", "distance_to_plant": "60 m", "daily_traffic": 50000, "traffic_speed": "100 km/h"}
    assert curve(tmp_path, BLAST, road) == pytest.approx([0.0156 * 160, 1], rel=0.002)


def test_a_frequency_below_the_floor_is_raised_to_it(tmp_path):
    crowded = HALL | {"people_day": 2000, "people_night": 2000}
    study = run(tmp_path, [BLAST | {"accident_frequency": "1e-15"}], crowded)["risk_study"]
    assert (study["verdict"], study["curve"][0]["frequency"]) == ("transition", 1e-11)


def test_an_accident_can_take_an_audited_frequency(tmp_path):
    scenario = {"id": "S", "kind": "scenario", "initiating_frequency": "2e-6 /year"}
    accident = without(BLAST, "accident_frequency") | {"from_scenarios": "S"}
    assert run(tmp_path, [scenario, accident], HALL)["risk_study"]["curve"][0]["frequency"] == pytest.approx(2e-6)


@pytest.mark.parametrize(
    ("scenarios", "around", "missing"),
    [
        ([without(BLAST, "accident_frequency")], HALL, "A.accident_frequency"),
        ([without(BLAST, "harm_reach")], HALL, "A.harm_reach"),
        ([without(BLAST, "daytime_only")], HALL, "A.daytime_only"),
        ([BLAST], without(HALL, "people_night"), "B.people_night"),
        ([BLAST], without(HALL, "coordinates"), "B.distance_to_plant"),
        ([BLAST], without(CROWD, "indoor_share") | {"coordinates": "50 0"}, "Z.indoor_share"),
        ([BLAST], {"id": "R", "kind": "road", "distance_to_plant": "20 m", "daily_traffic": 9}, "R.traffic_speed"),
        ([BLAST, {"id": "E", "kind": "basic_event"}], HALL, "E.probability"),
    ],
)
def test_a_missing_fact_leaves_the_verdict_open(tmp_path, scenarios, around, missing):
    data = run(tmp_path, scenarios, around)
    found = finding(data, "ch-risk-study/acceptability")
    assert (found["outcome"], found["missing"], data["risk_study"]["verdict"]) == ("unknown", [missing], None)
    assert "No verdict" in report_of(tmp_path / "site.yaml").studies["risk"].sections()[-1].blocks[-2].text.en


def test_a_default_head_count_gives_review(tmp_path):
    home = {"id": "B", "kind": "building", "dwellings": 1, "coordinates": "50 0"}
    assert finding(run(tmp_path, [BLAST], home), "ch-risk-study/acceptability")["outcome"] == "review"


def test_the_lpg_example_ends_on_its_curve():
    last = list(report_of(EXAMPLES / "lpg-tank.yaml").studies.values())[-1].sections()[-1].blocks[-1]
    assert isinstance(last, Chart)
    assert last.series[-1].name.en == "Cumulative curve"
