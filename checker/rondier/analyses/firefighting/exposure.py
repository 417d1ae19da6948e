"""Which tanks a fire heats enough to need cooling: by the pool fire model, and by the hazard study's own list."""

import math
from dataclasses import dataclass
from typing import Any

from rondier.analyses.firefighting.fires import figure, is_bund
from rondier.analyses.plan.footprint import plan_of
from rondier.base.text import say
from rondier.knowledge.models import Computed, find_model
from rondier.language.functions import run_model
from rondier.language.logic import Truth
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, because, bounds, for_want_of, in_doubt, known

WIND_SPEED = 5.0  # m/s, towards the neighbour, as for the depot's other fire scenarios
HEIGHT_SHARES = (0.1, 0.5, 1.0)  # where on the neighbour's shell the flux is read
MARGIN_OUT_OF_RANGE = 3  # outside its range, the model clears only a tank that receives under a third of the threshold
NEAREST = 0.1  # m: the model has no figure on the flame's very edge


@dataclass(frozen=True)
class Exposure:
    gap: Any  # metres from the burning shell or the bund's edge to the neighbour's shell; an Unknown may bound it
    flux: float | None  # W/m² at the smallest possible gap
    cooled: Truth
    basis: str  # what decided, as a key of the wording
    is_likely: bool = False  # the model finds it exposed, even where that settles nothing


def heats(fire: Node, tank: Node) -> Truth:
    found = exposure(fire, tank)
    return False if found is None else found.cooled


def exposure(fire: Node, tank: Node) -> Exposure | None:
    """None where the tank is no neighbour: it is the one that burns, or stands in the burning bund."""
    world = fire.world.untraced  # or each finding would list the inputs of every pair
    fire, tank = world.nodes[fire.id], world.nodes[tank.id]
    return world.once((exposure, fire.id, tank.id), lambda: _exposure(fire, tank))


def _exposure(fire: Node, tank: Node) -> Exposure | None:
    if tank is fire or tank["in_bund"] is fire:
        return None
    gap, listed = _gap(fire, tank), known(fire["tanks_to_cool"])
    flux, is_sound = _flux(fire, tank, bounds(gap)[0])
    if listed and tank in listed:
        return Exposure(gap, known(flux), True, "study")
    if _are_bund_mates(fire, tank) and figure(fire, "cools_bund_mates") is True:
        return Exposure(gap, known(flux), True, "same_bund")
    cooled = _by_model(fire, gap, flux, is_sound)
    if cooled is not False and is_bund(fire) and not _stands_outside_bunds_or_in_another(tank):
        cooled = because([cooled, tank["in_bund"]])
    # The study's list settles what the model cannot work out, but does not outweigh a flux that it finds too high.
    too_high = not isinstance(gap, Unknown) and _exceeds(fire, flux) is True
    if isinstance(cooled, Unknown) and listed and not too_high:
        return Exposure(gap, known(flux), False, "study")
    return Exposure(gap, known(flux), cooled, "model", is_likely=too_high)


def _are_bund_mates(fire: Node, tank: Node) -> bool:
    return not is_bund(fire) and isinstance(fire["in_bund"], Node) and fire["in_bund"] is tank["in_bund"]


def _stands_outside_bunds_or_in_another(tank: Node) -> bool:
    return isinstance(tank["in_bund"], Node) or tank["double_walled"] is True


def _by_model(fire: Node, gap: Any, flux: float | Unknown, is_sound: bool) -> Truth:
    if isinstance(flux, Unknown):
        return because([flux, gap])
    exceeds = _exceeds(fire, flux if is_sound else flux * MARGIN_OUT_OF_RANGE)
    if exceeds is not True:
        return exceeds
    if isinstance(gap, Unknown):
        return because([gap])
    return True if is_sound else in_doubt(say("firefighting.out_of_range", fire=fire.id))


def _exceeds(fire: Node, flux: float | Unknown) -> Truth:
    threshold = figure(fire, "cooling_threshold")
    low, high = bounds(threshold)
    if isinstance(flux, Unknown) or low < flux <= high:
        return because([flux, threshold])
    return bool(flux > high)


def _gap(fire: Node, tank: Node) -> Any:
    """From the plan; failing that, at least the gap that either tank states to its nearest neighbour."""
    plan = plan_of(fire.world)
    shapes = plan.shapes if plan else {}
    lacking = [for_want_of(node.id, "coordinates") for node in (fire, tank) if node.id not in shapes]
    if not lacking:
        radii = [0.0 if shapes[node.id].area else _radius(node) for node in (fire, tank)]
        lacking = [radius for radius in radii if isinstance(radius, Unknown)]
        if not lacking:
            return max(0.0, float(shapes[fire.id].distance(shapes[tank.id])) - sum(radii))
    stated = [0.0] if is_bund(fire) else [bounds(node["gap_to_next_fuel_tank"])[0] for node in (fire, tank)]
    return because(lacking, max(stated), math.inf)


def _radius(node: Node) -> Any:
    """How far an item drawn as a point extends from it."""
    if is_bund(node) or node["shape"] == "horizontal":
        return in_doubt(say("firefighting.needs_outline", name=node.id))
    diameter = node["diameter"]
    return diameter if isinstance(diameter, Unknown) else diameter / 2


def _flux(fire: Node, tank: Node, gap: float) -> tuple[float | Unknown, bool]:
    """The highest flux on the neighbour's shell, and whether the model was within its range."""
    height = _height(tank)
    if isinstance(height, Unknown):
        return height, False
    levels = {float(math.ceil(height * share)) for share in HEIGHT_SHARES}  # whole metres, so neighbours share runs
    runs = [_run(fire, product, level) for product in _products(fire) for level in sorted(levels)]
    computed = [run for run in runs if isinstance(run, Computed)]
    if len(computed) < len(runs):
        return because(runs), False
    fluxes = (run.curves["flux"]((run.values["diameter"] or 0.0) / 2 + max(gap, NEAREST)) for run in computed)
    return max(fluxes), not any(_is_out_of_range(run) for run in computed)


def _is_out_of_range(run: Computed) -> bool:
    """The warning about people under a leaning flame concerns distances that are not used here."""
    about_people = run.model.warnings.get("under_flame")
    return any(warning != about_people for warning in run.warnings)


def _height(tank: Node) -> Any:
    return tank["diameter"] if known(tank["shape"]) in ("horizontal", "sphere") else tank["tank_height"]


def _products(fire: Node) -> list[Any]:
    if not is_bund(fire):
        return [fire["product"]]
    held = fire.world.referring(fire, "fuel_tank", "in_bund")
    products = [tank["product"] for tank, _ in held if figure(tank, "can_burn") is not False]
    return list(dict.fromkeys(products)) or [in_doubt(say("firefighting.empty_bund", name=fire.id))]


def _run(fire: Node, product: Any, target_height: float) -> Computed | Unknown:
    if is_bund(fire):
        source = {"area": _pool_area(fire)}
    else:
        source = {"area": figure(fire, "fire_area"), "base_height": _height(fire)}
    inputs = {"product": product, "wind_speed": WIND_SPEED, "target_height": target_height, **source}
    key = (_run, *inputs.items())
    return fire.world.once(key, lambda: run_model(fire.world, find_model("pool-fire"), inputs))


def _pool_area(bund: Node) -> Any:
    """The flame stands over the whole bund, tanks included."""
    net = bund["net_area"]
    held = (tank for tank, belongs in bund.world.referring(bund, "fuel_tank", "in_bund") if belongs is True)
    return net if isinstance(net, Unknown) else net + sum(known(figure(tank, "fire_area")) or 0.0 for tank in held)
