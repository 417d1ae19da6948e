"""An LPG tank beside a wall of flame (Swiss framework report, annex E)."""

from rondier.models.bleve.bleve_swiss import VENTED_DENSITY
from rondier.models.bleve.relief_flow import required_flow
from rondier.models.result import Result
from rondier.models.solve import boundary, outermost_crossing
from rondier.models.substance import Substance

STEFAN_BOLTZMANN = 5.67e-8
TRANSMISSIVITY = 0.85
EMISSIVITY = 0.9
CONVECTION = 10.0  # W/m2/K
AMBIENT = 323.15
HOTTEST_WALL = 5000.0


def side_fire(
    *,
    product: Substance,
    front: float,
    flame_height: float,
    distance: float,
    emissive_power: float,
    absorptivity: float,
    critical_temperature: float,
    surface: float | None = None,
    exposed_surface: float | None = None,
) -> Result:
    def absorbed(at: float) -> float:
        share = front * flame_height / ((front + 2 * at) * (flame_height + at))
        return TRANSMISSIVITY * share * absorptivity * emissive_power

    flux, critical_flux = absorbed(distance), _losses(critical_temperature)
    values = {
        "absorbed_flux": flux,
        "critical_flux": critical_flux,
        "wall_temperature": boundary(lambda wall: _losses(wall) >= flux, HOTTEST_WALL, AMBIENT),
        "critical_distance": outermost_crossing(absorbed, critical_flux),
    }
    if exposed_surface is not None:
        values["absorbed_power"] = flux * exposed_surface
    if surface is not None:
        heat = product.need("storage_heat_of_vaporisation")
        values["relief_power"] = required_flow(surface) * VENTED_DENSITY * heat
    return Result(values)


def _losses(wall: float) -> float:
    """Through both faces of the shell. Convection is linear in temperature, though the report prints T⁴."""
    return 2 * (STEFAN_BOLTZMANN * EMISSIVITY * (wall**4 - AMBIENT**4) + CONVECTION * (wall - AMBIENT))
