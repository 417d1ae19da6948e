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
from rondier.models.fire.pool_fire import THOMAS_LARGEST_DIAMETER

WIND_SPEED = 5.0  # m/s, towards the neighbour, as for the depot's other fire scenarios
HEIGHT_SHARES = (0.1, 0.5, 1.0)  # where on the neighbour's shell the flux is read
ENDLESS_FLAME = 1000.0  # m: the most that the model takes; a longer flame would add nothing
ADJOINING = 3.0  # m: two bunds that no road can pass between share a wall or a bank
NEAREST = 0.1  # m: the model has no figure on the flame's very edge


@dataclass(frozen=True)
class Exposure:
    gap: Any  # metres from the burning shell or the bund's edge to the neighbour's shell; an Unknown may bound it
    flux: Any  # W/m² at the smallest possible gap; an Unknown bounds it where the flame's length is not established
    cooled: Truth
    basis: str  # what decided, as a key of the wording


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
    flux = _flux(fire, tank, bounds(gap)[0])
    if listed and tank in listed:
        return Exposure(gap, flux, True, "study")
    by_layout = _by_layout(fire, tank)
    if by_layout is True:
        return Exposure(gap, flux, True, "next_bund" if is_bund(fire) else "same_bund")
    cooled = _by_model(fire, gap, flux)
    if cooled is not False and is_bund(fire) and not _stands_outside_bunds_or_in_another(tank):
        cooled = because([cooled, tank["in_bund"]])
    if cooled is not True and isinstance(by_layout, Unknown):
        cooled = because([cooled, by_layout])
    # The study's list settles what the model cannot work out, but does not outweigh a flux that it finds too high.
    too_high = not isinstance(gap, Unknown) and _exceeds(fire, flux) is True
    if isinstance(cooled, Unknown) and listed and not too_high:
        return Exposure(gap, flux, False, "study")
    return Exposure(gap, flux, cooled, "model")


def _by_layout(fire: Node, tank: Node) -> Truth:
    """The order of 2015 cools a burning tank's bund mates, and the tanks of the bunds next to a burning one."""
    own = tank["in_bund"]
    if figure(fire, "cools_by_layout") is not True or not isinstance(own, Node):
        return False
    if not is_bund(fire):
        return fire["in_bund"] is own
    plan = plan_of(fire.world)
    outlines = {name: shape for name, shape in (plan.shapes if plan else {}).items() if shape.area}
    if lacking := [for_want_of(bund.id, "coordinates") for bund in (fire, own) if bund.id not in outlines]:
        return because(lacking)
    return bool(outlines[fire.id].distance(outlines[own.id]) < ADJOINING)


def _stands_outside_bunds_or_in_another(tank: Node) -> bool:
    return isinstance(tank["in_bund"], Node) or tank["double_walled"] is True


def _by_model(fire: Node, gap: Any, flux: Any) -> Truth:
    exceeds = _exceeds(fire, flux)
    return because([exceeds, gap]) if exceeds is not False and isinstance(gap, Unknown) else exceeds


def _exceeds(fire: Node, flux: Any) -> Truth:
    threshold = figure(fire, "cooling_threshold")
    if bounds(flux)[0] > bounds(threshold)[1]:
        return True
    return False if bounds(flux)[1] <= bounds(threshold)[0] else because([flux, threshold])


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


def _flux(fire: Node, tank: Node, gap: float) -> Any:
    """The highest flux on the neighbour's shell."""
    height = _height(tank)
    if isinstance(height, Unknown):
        return because([height], 0.0, math.inf)
    levels = {float(math.ceil(height * share)) for share in HEIGHT_SHARES}  # whole metres, so neighbours share runs
    fluxes = [_flux_at(fire, product, level, gap) for product in _products(fire) for level in sorted(levels)]
    if not any(isinstance(flux, Unknown) for flux in fluxes):
        return max(fluxes)
    lows, highs = zip(*map(bounds, fluxes), strict=True)
    return because(fluxes, max(lows), max(highs))


def _flux_at(fire: Node, product: Any, level: float, gap: float) -> Any:
    """Only the flame's length limits the model's range. A wider fire's is at least that of the widest within it."""
    pool = _pool(fire) | {"product": product, "target_height": level}
    run = _run(fire, pool)
    if not isinstance(run, Computed):
        return because([run], 0.0, math.inf)
    if run.model.warnings["thomas_range"] not in run.warnings:
        return _read(run, gap)
    widest = _run(fire, {"product": product, "diameter": THOMAS_LARGEST_DIAMETER})
    shortest = widest.values["flame_height"] if isinstance(widest, Computed) else widest
    least, most = (_run(fire, pool | {"flame_height": length}) for length in (shortest, ENDLESS_FLAME))
    if not isinstance(least, Computed) or not isinstance(most, Computed):
        return because([least, most], 0.0, math.inf)
    return because([in_doubt(say("firefighting.out_of_range", fire=fire.id))], _read(least, gap), _read(most, gap))


def _read(run: Computed, gap: float) -> float:
    return run.curves["flux"]((run.values["diameter"] or 0.0) / 2 + max(gap, NEAREST))


def _height(tank: Node) -> Any:
    return tank["diameter"] if known(tank["shape"]) in ("horizontal", "sphere") else tank["tank_height"]


def _products(fire: Node) -> list[Any]:
    if not is_bund(fire):
        return [fire["product"]]
    held = fire.world.referring(fire, "fuel_tank", "in_bund")
    products = [tank["product"] for tank, _ in held if figure(tank, "can_burn") is not False]
    return list(dict.fromkeys(products)) or [in_doubt(say("firefighting.empty_bund", name=fire.id))]


def _pool(fire: Node) -> dict[str, Any]:
    if is_bund(fire):
        return {"area": _pool_area(fire)}
    return {"area": figure(fire, "fire_area"), "base_height": _height(fire)}


def _run(fire: Node, given: dict[str, Any]) -> Computed | Unknown:
    inputs = {"wind_speed": WIND_SPEED, **given}
    return fire.world.once((_run, *inputs.items()), lambda: run_model(fire.world, find_model("pool-fire"), inputs))


def _pool_area(bund: Node) -> Any:
    """The flame stands over the whole bund, tanks included."""
    net = bund["net_area"]
    held = (tank for tank, belongs in bund.world.referring(bund, "fuel_tank", "in_bund") if belongs is True)
    return net if isinstance(net, Unknown) else net + sum(known(figure(tank, "fire_area")) or 0.0 for tank in held)
