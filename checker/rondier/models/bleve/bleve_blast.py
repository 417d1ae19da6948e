"""The blast of an LPG BLEVE: UFIP's TNT equivalent of the expansion, on Kingery and Bulmash's curve."""

from rondier.models.blast.curves import capped, tabulated_curve
from rondier.models.bleve.bleve_fits import TNO_BLAST, fitted
from rondier.models.bleve.superheat import REID_RATIO
from rondier.models.bleve.tnt import expansion_mass
from rondier.models.ideal_gas import ATMOSPHERE
from rondier.models.result import Result, Thresholds
from rondier.models.solve import distances
from rondier.models.substance import Substance

# (Z, overpressure) in d = Z W^⅓, for W kg of TNT on the ground.
SURFACE_BURST = ((3.84, 700e2), (6.22, 300e2), (8.11, 200e2), (9.09, 170e2), (10.5, 140e2), (23.4, 50e2), (45.2, 20e2))
USUAL_FILL = 0.85


def blast(
    *,
    product: Substance,
    mass: float,
    volume: float | None,
    burst_pressure: float | None,
    efficiency: float,
    elongation: float,
    overpressure_thresholds: Thresholds,
) -> Result:
    liquid = mass / product.need("liquid_density")
    assumed = {}
    if volume is None:
        volume = assumed["volume"] = liquid / USUAL_FILL
    if burst_pressure is None:
        superheat_limit = REID_RATIO * product.need("critical_temperature")
        burst_pressure = assumed["burst_pressure"] = product.vapour_pressure(superheat_limit) - ATMOSPHERE
    charge = expansion_mass(volume, burst_pressure, product.need("heat_capacity_ratio"), efficiency, elongation)
    curve = capped(tabulated_curve(SURFACE_BURST, charge), burst_pressure)
    bounds = fitted(TNO_BLAST, {"bound_170": 170e2, "bound_50": 50e2}, mass)
    values = {"tnt_mass": charge, **distances(curve, overpressure_thresholds), **bounds}
    return Result(values, ("overfull",) if liquid > volume else (), assumed, {"overpressure": curve})
