import pytest

from effect_sites import (
    BUND_FIRE,
    DAY,
    GAS_HOUSE,
    HALVED,
    OIL,
    PACKS,
    PETROL,
    PROPANE,
    SPILL,
    STATION,
    effects,
    finding,
    report,
    world_of,
)
from rondier.analyses.effects.catalogue import compiled, credible_scenarios, methods
from rondier.analyses.effects.derived import derived_scenarios
from rondier.analyses.effects.distances import effects_of
from rondier.analyses.risk.reach import zone_reach
from rondier.findings.sections import Chart
from rondier.jobs.check import check_file
from rondier.knowledge.models import find_model
from rondier.packs.library import shipped_library


def test_every_name_in_the_catalogue_exists():
    library = shipped_library()
    vocabulary = library.vocabulary
    for kind, group in methods().items():
        for method in group:
            model = find_model(method.model)
            for text in (method.when, *(source for sources in method.inputs.values() for source in sources)):
                compiled(vocabulary, text, kind)
            assert {*method.inputs, *method.needs, *(each.input for each in method.filed)} <= model.inputs.keys()
            for precaution in method.precautions:
                assert {precaution.credit, *precaution.drops, *precaution.sets} <= model.inputs.keys()
            bounds = method.minimum.at_most.values() if method.minimum else ()
            assert {*method.zones.values(), *method.also, *bounds} <= model.outputs.keys()
            assert method.size in model.inputs | model.outputs
            assert {each.fact for each in method.filed} <= vocabulary.facts_of(kind).keys()
    for credible in credible_scenarios().values():
        for text in (credible.when, *credible.computed.values(), *(each.when for each in credible.excluded)):
            compiled(vocabulary, text, credible.equipment)
        assert {*credible.facts, *credible.computed} <= vocabulary.facts_of(credible.kind).keys()
        assert credible.source.source in library.sources


def test_a_station_gets_the_five_scenarios_of_the_study(site):
    found = effects(site(STATION))
    assert {name.partition("/")[2] for name in found} == {
        "dispenser-spill",
        "forecourt-spill",
        "unloading-fire",
        "queue-fire",
        "unloading-explosion",
    }
    assert found["D1/dispenser-spill"]["zones"]["sel"] == pytest.approx(13, rel=0.05)
    assert found["ST/unloading-explosion"]["distances"]["overpressure_50"] == pytest.approx(115, rel=0.05)


@pytest.mark.parametrize(
    ("tank", "scenario", "excluded"),
    [
        (PROPANE, "R1/bleve", False),
        (PROPANE | {"placement": "buried"}, "R1/bleve", True),
        (PROPANE | {"placement": None}, "R1/bleve", False),
        (OIL, "T1/boil-over", True),
        (OIL, "T1/thin-layer-boil-over", False),
        (OIL | {"product": "heavy_fuel_oil"}, "T1/boil-over", False),
        (OIL | {"product": None}, "T1/boil-over", False),
        (PROPANE, "R1/lpg-cloud", False),
        (PROPANE | {"placement": "buried"}, "R1/bleve-blast", True),
        (PROPANE | {"placement": "buried"}, "R1/tanker-bleve", False),
        (OIL | {"shape": "horizontal"}, "T1/boil-over", True),
        (OIL, "T1/slow-pressurisation", False),
        (OIL | {"pressurisation_vents": True}, "T1/slow-pressurisation", True),
    ],
)
def test_only_a_known_fact_excludes_a_scenario(site, tank, scenario, excluded):
    data = report(site([tank]))
    assert (scenario in [each["id"] for each in data["excluded_effects"]]) is excluded
    assert (scenario in [each["id"] for each in data["effects"]]) is not excluded


def test_the_oil_fire_of_a_boiler_house_asks_for_its_bund_area(site):
    house = {"id": "CH", "kind": "boiler_house"}
    boiler = {"id": "G", "kind": "boiler", "in": "CH", "fuel": "heavy_fuel_oil"}
    assert effects(site([house, boiler]))["CH/fuel-pipe-fire"]["missing"] == ["CH.bund_area"]
    assert effects(site([house | {"bund_area": "30 m2"}, boiler]))["CH/fuel-pipe-fire"]["zones"]["sei"] > 0


def test_a_derived_scenario_names_what_it_lacks_and_yields_no_finding(site):
    data = report(site([OIL]))
    missing = {each["id"]: each["missing"] for each in data["effects"]}
    assert missing["T1/tank-fire"] == ["T1.diameter", "T1.tank_height"]
    assert missing["T1/bund-fire"] == ["T1.bund_area"]
    assert data["findings"] == []


def test_a_fire_of_no_size_asks_for_the_volume_spilt(site):
    assert effects(site(STATION, SPILL | {"spill_volume": None}))["S1"]["missing"] == ["S1.spill_volume"]


def test_a_size_on_the_scenario_wins_over_the_bund(site):
    fire = {"id": "S1", "kind": "pool_fire", "at": "T1", "diameter": "3 m"}
    assert "area" not in effects(site([OIL | {"bund_area": "100 m2"}], fire))["S1"]["inputs"]


def test_two_sizes_on_one_scenario_give_no_verdict(site):
    assert finding(site(STATION, HALVED | {"diameter": "1 m"}), "study/filed-distance")["outcome"] == "review"


def test_switzerland_uses_its_own_fireball(site):
    bleve = effects(site([PROPANE | {"surface": "97 m2"}], country="CH"))["R1/bleve"]
    assert bleve["zones"] == {"sel": pytest.approx(156.2, abs=0.1)}


def test_valves_that_are_too_small_earn_no_credit_for_venting(site):
    tank = PROPANE | {"surface": "97 m2", "relief_capacity": "10000 m3/h"}
    assert effects(site([tank], country="CH"))["R1/bleve"]["zones"] == {"sel": pytest.approx(223.7, abs=0.1)}


@pytest.mark.parametrize(
    ("fuel", "expected"),
    [
        ("natural_gas", {"gas-jet-fire": "natural_gas"}),
        ("heavy_fuel_oil", {"fuel-pipe-fire": "heavy_fuel_oil"}),
        ("natural_gas_heating_oil", {"gas-jet-fire": "natural_gas", "fuel-pipe-fire": "heating_oil"}),
        ("lpg_heavy_fuel_oil", {"gas-jet-fire": "lpg", "fuel-pipe-fire": "heavy_fuel_oil"}),
        ("biomass", {}),
    ],
)
def test_a_boiler_house_gets_the_pipe_fires_of_each_fuel(site, fuel, expected):
    house = [{"id": "CH", "kind": "boiler_house"}, {"id": "G", "kind": "boiler", "in": "CH", "fuel": fuel}]
    found = {each.name: each.scenario for each in derived_scenarios(world_of(site(house)))}
    assert {name: found[name]["product"] for name in ("gas-jet-fire", "fuel-pipe-fire") if name in found} == expected
    assert ("room-explosion" in found) is ("gas-jet-fire" in expected)


def test_a_wall_asks_whether_the_building_behind_it_has_floors(site):
    walled = SPILL | {"wall_height": "2.5 m", "wall_distance": "5 m", "filed_distance_sel": "8 m"}
    found = finding(site(STATION, walled), "study/filed-distance")
    assert found["outcome"] == "unknown"
    assert "third_party_has_upper_floors" in str(found["missing"])


@pytest.mark.parametrize(
    ("scenario", "still_derived"),
    [
        (SPILL | {"spill_volume": "960 L"}, "ST/unloading-fire"),
        (
            {"id": "S1", "kind": "cloud_explosion", "at": "ST", "product": "petrol", "mass": "25 kg", "strength": 3},
            "ST/unloading-explosion",
        ),
    ],
)
def test_a_fire_elsewhere_or_a_feeble_blast_stands_for_nothing(site, scenario, still_derived):
    assert still_derived in effects(site(STATION, scenario))


def test_slow_pressurisation_is_reported_at_its_filed_distances(site):
    path = site([OIL], {"id": "S1", "kind": "slow_pressurisation", "at": "T1", "filed_distance_sel": "40 m"})
    assert effects(path)["S1"]["filed"] == {"sel": 40}
    distances = check_file(path, shipped_library(), DAY, PACKS).studies["effects"].sections()[0].blocks[1]
    assert distances.rows[0][2].en.split() == ["40", "m"]


def test_a_small_spill_stands_for_its_like_but_not_for_larger_ones(site):
    path = site(STATION, HALVED)
    assert effects(path).keys() & {"D1/dispenser-spill", "D2/dispenser-spill"} == {"D2/dispenser-spill"}
    message = finding(path, "study/omitted-scenario")["message"]
    assert "960 L" in message
    assert "120 L" not in message
    assert "queues" not in message


@pytest.mark.parametrize(
    ("stated", "named", "unnamed"),
    [
        ({"filed_emissive_power": "30 kW/m2"}, "emissive power", "do not explain"),
        ({"filed_emissive_power": "30 kW/m2", "filed_flame_height": "4.5 m"}, "canopy", "burning rate"),
        ({"filed_burning_rate": "0.048 kg/m2/s"}, "burning rate too low, a gap", "emissive"),
        ({"filed_emissive_power": "120 kW/m2"}, "do not explain", "emissive"),
        (
            {"third_party_has_upper_floors": True, "wall_height": "2.5 m", "wall_distance": "10 m"}
            | {"filed_distance_sel": "0 m", "filed_distance_sei": "0 m"},
            "upper floors",
            "do not explain",
        ),
    ],
)
def test_the_assumption_behind_a_short_distance_is_named(site, stated, named, unnamed):
    remedy = finding(site(STATION, HALVED | stated), "study/filed-distance")["remedy"]
    assert named in remedy
    assert unnamed not in remedy


def test_the_wall_of_the_remedy_is_enough_and_a_lower_one_is_not(site):
    fire = SPILL | {"limit_zone": "sei", "limit_distance": "12 m", "wall_height": "1 m", "wall_distance": "5 m"}
    fire |= {"third_party_has_upper_floors": False}
    remedy = finding(site(STATION, fire), "effects/fire-within-limit")["remedy"]
    height = float(remedy.rpartition(": ")[2].split()[0])
    walls = [fire | {"wall_height": f"{each} m"} for each in (height, height - 0.1)]
    assert [finding(site(STATION, each), "effects/fire-within-limit")["outcome"] for each in walls] == ["pass", "fail"]


def test_no_wall_is_offered_inside_the_fire(site):
    fire = SPILL | {"limit_zone": "sei", "limit_distance": "1 m"}
    assert "to be determined" in finding(site(STATION, fire), "effects/fire-within-limit")["remedy"]


def test_the_largest_content_inverts_the_dose_formula(site):
    bleve = {"id": "S1", "kind": "bleve", "at": "R1", "limit_zone": "sel", "limit_distance": "100 m"}
    # (100 / 1.92)^(1 / 0.442) is 7657 kg.
    assert "7.65" in finding(site([PROPANE], bleve), "effects/bleve-within-limit")["remedy"]


def test_the_report_draws_both_sides_of_a_wall_and_merges_like_dispensers(site):
    walled = SPILL | {"spill_volume": "20 L", "wall_height": "2 m", "wall_distance": "5 m"}
    sections = check_file(site(STATION, walled), shipped_library(), DAY, PACKS).studies["effects"].sections()
    assert "Fire of a 120 L spill (D1, D2)" in [section.title.en for section in sections]
    (chart,) = (block for block in sections[1].blocks if isinstance(block, Chart))
    open_field, screened = (dict(series.points) for series in chart.series[:2])
    assert min(screened) > 5
    assert all(flux < open_field[distance] for distance, flux in screened.items())


@pytest.mark.parametrize(("stated", "sound"), [({}, False), ({"peak_pressure": "300 mbar"}, True)])
def test_no_verdict_rests_on_the_minimum_of_a_room_explosion(site, stated, sound):
    path = site([], {"id": "S1", "kind": "room_explosion", "room_volume": "900 m3"} | stated)
    assert effects_of(world_of(path).nodes["S1"]).is_sound is sound


@pytest.mark.parametrize(("filed", "used"), [("20 m", 44.6), ("60 m", 60)])
def test_a_plan_takes_no_filed_distance_below_our_minimum(site, filed, used):
    # 0.11 (200 mbar × 1,000 m³ / 0.3)^(1/3) is 44.6 m.
    path = site([], {"id": "S1", "kind": "room_explosion", "room_volume": "1000 m3", "filed_distance_sei": filed})
    assert zone_reach(world_of(path).nodes["S1"], "sei") == pytest.approx(used, abs=0.1)


def test_a_declared_bund_fire_takes_the_weathers_of_the_derived_one(site):
    derived, found = effects(site([PETROL]))["T1/bund-fire"], effects(site([PETROL], BUND_FIRE))
    assert found["S1"]["zones"] == derived["zones"]
    assert [case["inputs"]["wind_speed"] for case in found["S1"]["cases"]] == [3, 5]
    assert found["S1"]["milder"] == []
    assert "T1/bund-fire" not in found


@pytest.mark.parametrize(
    ("fact", "value"), [("wind_speed", "0 m/s"), ("area", "280 m2"), ("emissive_power", "25 kW/m2")]
)
def test_a_milder_assumption_is_shown_and_leaves_the_derived_scenario(site, fact, value):
    path = site([PETROL], BUND_FIRE | {fact: value})
    found = effects(path)
    assert found["S1"]["milder"] == [fact]
    assert found["T1/bund-fire"]["zones"]["sel"] > found["S1"]["zones"]["sel"]
    overview = check_file(path, shipped_library(), DAY, PACKS).studies["effects"].sections()[0]
    assert "shorten the distances" in overview.blocks[2].title.en


def test_a_rectangle_is_taken_from_its_worse_side(site):
    fire = {"kind": "pool_fire", "product": "petrol"}
    sides = [{"id": "A", "front": "5 m", "depth": "20 m"}, {"id": "B", "front": "20 m", "depth": "5 m"}]
    found = effects(site([], *(fire | each for each in sides)))
    assert found["A"]["zones"] == found["B"]["zones"]
    assert found["A"]["zones"]["sel"] == pytest.approx(25, rel=0.15)  # the station study's table 4


def test_a_zone_is_at_least_the_fireball(site):
    found = effects(site([PROPANE | {"product": "butane", "capacity": "3.2 t"}]))["R1/bleve"]
    assert found["zones"]["sels"] == pytest.approx(3.24 * 3200**0.325)
    assert found["zones"]["sel"] == pytest.approx(1.72 * 3200**0.437)
    assert found["in_range"]


def test_the_tanker_is_never_sized_from_the_tank(site):
    assert effects(site([PROPANE]))["R1/tanker-bleve"]["missing"] == ["R1.tanker_capacity"]
    found = effects(site([PROPANE | {"tanker_capacity": "9 t"}]))
    assert found["R1/tanker-bleve"]["zones"]["sel"] == pytest.approx(1.92 * 9000**0.442)
    assert found["R1/tanker-blast"]["zones"]["sei"] < found["R1/bleve-blast"]["zones"]["sei"]


def test_a_leak_above_ground_is_set_aside_in_switzerland_only(site):
    tank = PROPANE | {"largest_pipe_diameter": "50 mm"}
    assert "R1/lpg-cloud" not in effects(site([tank], country="CH"))
    found = effects(site([tank]))
    stable, neutral = (case["distances"]["lfl_distance"] for case in found["R1/lpg-cloud"]["cases"])
    assert found["R1/lpg-cloud"]["zones"]["sel"] == stable == pytest.approx(188, rel=0.05)  # a separate calculation
    assert neutral < stable
    assert found["R1/lpg-cloud-explosion"]["zones"]["sei"] == pytest.approx(434, rel=0.05)


def test_a_gas_boiler_house_gets_its_jets_and_its_secondary_explosion(site):
    found = effects(site(GAS_HOUSE))
    free, impinging = (found[f"CH/{name}-jet-explosion"]["zones"]["sei"] for name in ("gas", "impinging"))
    assert 1.5 * free < impinging < 10 ** (1 / 3) * free
    assert found["CH/secondary-explosion"]["zones"]["sei"] == pytest.approx(220 / 25 ** (1 / 3), rel=0.1)
    vented = effects(site([GAS_HOUSE[0] | {"vent_pressure": "60 mbar", "impinging_jet": False}, GAS_HOUSE[1]]))
    assert vented["CH/room-explosion"]["zones"]["sel"] is None
    assert "CH/impinging-jet-explosion" not in vented


def test_what_has_no_model_is_named_once_for_like_tanks(site):
    overview = (
        check_file(site([OIL, OIL | {"id": "T2"}]), shipped_library(), DAY, PACKS).studies["effects"].sections()[0]
    )
    lacking = {row[0].en for row in overview.blocks[1].rows if "no model" in row[1].en}
    assert lacking == {
        f"{name} (T1, T2)" for name in ("Thin-layer boil-over", "Slow pressurisation", "Smoke from a fire")
    }


@pytest.mark.parametrize(
    ("written", "passes"),
    [
        ({}, True),
        ({"rupture_pressure": "1 à 7 bar"}, False),
        ({"filed_distance_sei": "35 à 40 m"}, True),
        ({"filed_distance_sei": "15 à 40 m"}, False),
        ({"filed_distance_sel": "20 m sauf côté nord"}, False),
    ],
)
def test_a_range_or_a_doubt_is_not_replaced_by_a_default(site, written, passes):
    burst = {"id": "S1", "kind": "tank_explosion", "volume": "100 m3", "filed_distance_sei": "35 m"}
    outcome = finding(site([], burst | written), "study/filed-distance")["outcome"]
    assert outcome in (("pass",) if passes else ("unknown", "review"))


def test_a_finding_rounds_our_figures(site):
    # 1.92 × 20000^0.442 is 152.88 m, and 100 m is 34.6 % short of it.
    bleve = {"id": "S1", "kind": "bleve", "at": "R1", "limit_zone": "sel", "limit_distance": "100 m"}
    path = site([PROPANE], bleve | {"filed_distance_sel": "100 m"})
    assert "over 153 m," in " ".join(finding(path, "effects/bleve-within-limit")["message"].split())
    assert "by 35 %" in " ".join(finding(path, "study/filed-distance")["message"].split())
