"""What holds of every model: more fuel, pressure or size never shortens a distance, and nothing jumps."""

import math
import random
from itertools import pairwise

import pytest

from rondier.base.errors import BadValue
from rondier.knowledge.models import find_model, model_ids

MORE = {
    *("mass", "content", "energy", "mass_flow", "volume_flow", "spill_volume", "spill_rate", "tanks"),
    *("pressure", "burst_pressure", "rupture_pressure", "peak_pressure", "head", "emissive_power", "dangerous_rate"),
    *("volume", "mixture_volume", "area", "diameter", "front", "depth", "hole_diameter", "pipe_diameter"),
    *("length", "track_length", "surface"),
}
# What is watched in a model that gives no distance, or whose lengths are not all distances.
WATCHED = {
    "bleve-growth": ["energy"],
    "cooling-water": ["flow", "water"],
    "depot-gas-cloud": ["frequency"],
    "flash-fraction": ["flash_fraction"],
    "foam": ["solution_flow"],
    "pfd": ["pfd"],
    "pipe-leak-frequency": ["frequency"],
    "relief-flow": ["flow"],
    "road-cloud-deaths": ["deaths"],
    "superheat-limit": ["liquid_temperature"],
    "train-presence": ["presence"],
    **{f"{name}-release": ["mass_flow"] for name in ("gas", "liquid", "two-phase")},
    **{name: ["mass_flow"] for name in ("pool-evaporation", "room-filling")},
}
ALSO_MORE = {"flash-fraction": {"temperature"}}
SPAN, RUNGS, POINTS = 30.0, 9, 8
SLACK, JUMP = 1e-4, 0.02


def may_shorten(model, name, given, result):
    """The real exceptions. docs/models.md gives each with its reason."""
    match model.id, name:
        case ("bleve-ch", "surface") | ("pipe-leak-frequency", "diameter"):
            return True
        case "bleve-ch", "content":  # the credit for venting starts at 20 t
            return "surface" in given
        case "pool-fire", "diameter" | "area" | "front" | "depth" | "spill_volume" | "spill_rate":
            smokier = "emissive_power" not in given and given.get("product") not in ("propane", "butane", "lpg")
            from_its_front = "front" in given and not given["wind_speed"]
            is_heskestad = given["height_method"] == "heskestad"  # whose flame collapses over a vast pool
            return is_heskestad or (smokier and (from_its_front or result in ("flux_16", "flux_20")))
    return False


def watched(model):
    lengths = [name for name, result in model.outputs.items() if result.unit == "m"]
    return WATCHED.get(model.id, lengths)


def outcome(model, given):
    try:
        values = model.run(given).values
    except BadValue:
        return None
    return {name: values[name] or 0.0 for name in watched(model) if name in values}


def starting_points(model, name, dice):
    """The reference cases, with each quantity moved by up to 30 % and each choice drawn anew if it can be."""
    cases = [model.defaults | model.read_inputs(case.given) for case in model.published]
    cases = [given for given in cases if given.get(name)]
    for given in dice.choices(cases, k=POINTS) if cases else ():
        for other, declared in model.inputs.items():
            if declared.choices and other in given:
                moved = given | {other: dice.choice(sorted(declared.choices))}
            elif declared.unit not in ("", "°C") and other in given:
                moved = given | {other: given[other] * dice.uniform(0.7, 1.3)}
            else:
                continue
            given = moved if outcome(model, moved) else given
        yield given


def ladder(model, given, name):
    span = 1.1 if model.inputs[name].unit == "°C" else SPAN
    values = (given[name] * span ** (2 * index / (RUNGS - 1) - 1) for index in range(RUNGS))
    values = sorted({round(value) for value in values}) if model.inputs[name].type == "count" else values
    return [rung(model, given, name, value) for value in values if outcome(model, given | {name: value})]


def rung(model, given, name, value):
    found = outcome(model, given | {name: value})
    return value, {result: each for result, each in found.items() if not may_shorten(model, name, given, result)}


def gap(low, high):
    """A threshold that is first reached appears at a distance, where the curve peaks: that is no jump."""
    return max((abs(math.log(high[name] / low[name])) for name in low if low[name] and high[name]), default=0.0)


def narrowed(model, given, name, low, high):
    """Halve an interval towards its steeper half: a slope fades away, and a jump stays."""
    for _ in range(24):
        middle = rung(model, given, name, math.sqrt(low[0] * high[0]))
        low, high = (low, middle) if gap(low[1], middle[1]) > gap(middle[1], high[1]) else (middle, high)
    return low, high


def swept(model):
    names = sorted(model.inputs.keys() & (MORE | ALSO_MORE.get(model.id, set())))
    return [name for name in names if any(name in (*case.given, *model.defaults) for case in model.published)]


MODELS = [find_model(model_id) for model_id in model_ids()]
SWEEPS = [pytest.param(model, name, id=f"{model.id} {name}") for model in MODELS for name in swept(model)]


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.id)
def test_every_model_is_swept_and_meets_a_reference(model):
    assert swept(model)
    assert watched(model)
    assert not all(case.miss for case in model.published)


@pytest.mark.parametrize(("model", "name"), SWEEPS)
def test_more_never_shortens_and_nothing_jumps(model, name):
    dice = random.Random(f"{model.id} {name}")
    for given in starting_points(model, name, dice):
        steps = list(pairwise(ladder(model, given, name)))
        assert steps
        if model.inputs[name].type != "count":
            steepest = max(steps, key=lambda step: gap(step[0][1], step[1][1]))
            close = [narrowed(model, given, name, *step) for step in (steepest, dice.choice(steps))]
            assert all(gap(low[1], high[1]) < JUMP for low, high in close), (given, close)
            steps += close
        for (less, near), (more, far) in steps:
            shorter = {
                result: (near[result], far[result]) for result in near if far[result] < near[result] * (1 - SLACK)
            }
            assert not shorter, (given, less, more)


@pytest.mark.parametrize(
    ("model_id", "typed"),
    [
        ("gas-release", {"product": "butane", "hole_diameter": "50 mm", "pressure": "50 bar"}),
        ("gas-jet", {"product": "propane", "hole_diameter": "50 mm", "pressure": "20 bar"}),
        ("gas-jet", {"product": "natural_gas", "hole_diameter": "50 mm", "phase": "two_phase"}),
        ("leak-explosion", {"product": "butane", "hole_diameter": "50 mm", "pressure": "5 bar"}),
        ("room-filling", {"product": "butane", "volume": "900 m3", "hole_diameter": "8 mm", "pressure": "5 bar"}),
        ("liquid-release", {"product": "propane", "hole_diameter": "50 mm", "pressure": "1 bar"}),
        ("two-phase-release", {"product": "butane", "hole_diameter": "50 mm", "temperature": "-10 °C"}),
        ("room-explosion", {"volume": "1000 m3", "peak_pressure": "10 mbar"}),
        ("bleve-blast", {"product": "propane", "mass": "20 t", "volume": "10 m3"}),
        ("dense-plume", {"volume_flow": "1 m3/s", "density": "0.7 kg/m3", "limit": "5 %"}),
        ("pool-fire", {"product": "petrol", "diameter": "10 m", "wall_height": "2 m", "wall_distance": "1 m"}),
    ],
)
def test_an_impossible_state_is_refused_or_warned_of(model_id, typed):
    model = find_model(model_id)
    given = model.read_inputs(typed)
    assert outcome(model, given) is None or model.run(given).warnings
