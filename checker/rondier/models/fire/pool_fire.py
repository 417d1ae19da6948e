"""Pool, bund and tank fires by the solid flame model."""

from rondier.models.fire import pool as pools
from rondier.models.fire import solid_flame
from rondier.models.fire.pool import Plume, Pool, fuel
from rondier.models.fire.solid_flame import Flame, Wall
from rondier.models.ideal_gas import AIR_MOLAR_MASS, gas_density
from rondier.models.result import ModelInputError, Result, Thresholds
from rondier.models.solve import distances
from rondier.models.substance import Substance

THOMAS_LARGEST_DIAMETER = 20.0
AIR_FUEL_RATIO = 14.8  # of (CH2)n, by the formula of annex III with its oxygen term subtracted
AIR_VISCOSITY = 1.5e-5
HESKESTAD_RANGE = (1e-5, 1e5)
MOORHOUSE_SLENDERNESS = (1, 3)


def pool_fire(
    *,
    flux_thresholds: Thresholds,
    pool_depth: float,
    base_height: float,
    height_method: str,
    wind_speed: float,
    humidity: float,
    temperature: float,
    target_height: float,
    product: Substance | None = None,
    diameter: float | None = None,
    area: float | None = None,
    front: float | None = None,
    depth: float | None = None,
    spill_volume: float | None = None,
    spill_rate: float | None = None,
    burning_rate: float | None = None,
    flame_height: float | None = None,
    emissive_power: float | None = None,
    storeys: bool | None = None,
    wall_height: float | None = None,
    wall_distance: float | None = None,
    distance: float | None = None,
    air_fuel_ratio: float | None = None,
    air_viscosity: float | None = None,
) -> Result:
    assumed = {}
    if air_fuel_ratio is None and height_method == "heskestad":
        assumed["air_fuel_ratio"] = AIR_FUEL_RATIO
    if air_viscosity is None and wind_speed > 0:
        assumed["air_viscosity"] = AIR_VISCOSITY
    if spill_rate is not None and burning_rate is None:
        burning_rate = fuel(product).need("burning_rate")
    areas = [
        area,
        spill_volume and spill_volume / pool_depth,
        spill_rate and burning_rate and spill_rate / burning_rate,
    ]
    pool = _pool(diameter, front, depth, [size for size in areas if size])
    warnings: list[str] = []
    # A liquefied gas burns with little smoke, so the correlation for oils is only a floor for it.
    luminous = emissive_power is None and product is not None and product.is_gas
    emissive_power = emissive_power or pools.sooty_emissive_power(pool.diameter)
    if flame_height is None or luminous:
        burning_rate = burning_rate or pools.burning_rate_of(fuel(product), pool.diameter)
        plume = Plume(pool, burning_rate, gas_density(AIR_MOLAR_MASS, temperature), wind_speed)
        if luminous:
            emissive_power = max(emissive_power, plume.luminous_emissive_power(fuel(product)))
        if flame_height is None:
            ratio = air_fuel_ratio or AIR_FUEL_RATIO
            flame_height, warnings = _flame_height(plume, height_method, product, ratio, temperature)
    flame = Flame(
        round=front is None,
        half_width=(front or pool.diameter) / 2,
        length=flame_height,
        emissive_power=emissive_power,
        base=base_height,
        tilt=pools.tilt(pool.diameter, wind_speed, air_viscosity or AIR_VISCOSITY),
    )
    if storeys:
        assumed["target_height"] = target_height = max(target_height, (flame.base + flame.top) / 2)
    wall = _wall(wall_height, wall_distance, flame)
    if wall and wall.distance != wall_distance:
        warnings.append("wall_in_fire")

    def flux(at: float) -> float:
        return solid_flame.flux(flame, at, target_height, humidity, wall)

    values = distances(flux, flux_thresholds, wall.distance if wall else flame.edge) | _describe(pool, flame)
    if burning_rate is not None:
        values["burning_rate"] = burning_rate
    if distance is not None:
        vertical, horizontal = solid_flame.visible_factors(flame, distance, target_height, wall)
        values |= {"flux": flux(distance), "vertical_view_factor": vertical, "horizontal_view_factor": horizontal}
    return Result(values, tuple(warnings), assumed, curves={"flux": flux}, compared=not luminous)


def _pool(diameter: float | None, front: float | None, depth: float | None, areas: list[float]) -> Pool:
    if (front is None) != (depth is None):
        raise ModelInputError("half_a_rectangle")
    given = [pools.pool_of_area(area) for area in areas]
    if diameter:
        given.append(pools.round_pool(diameter))
    if front and depth:
        given.append(pools.rectangular_pool(front, depth))
    if len(given) != 1:
        raise ModelInputError("one_size")
    return given[0]


def _flame_height(
    plume: Plume, method: str, product: Substance | None, air_fuel_ratio: float, temperature: float
) -> tuple[float, list[str]]:
    if method == "moorhouse":
        height = plume.moorhouse(_vapour_density(product) or plume.air_density)
        low, high = MOORHOUSE_SLENDERNESS
        return height, [] if low <= height / plume.pool.diameter <= high else ["moorhouse_range"]
    if method == "heskestad":
        number = plume.heskestad_number(fuel(product).need("heat_of_combustion"), air_fuel_ratio, temperature)
        if plume.heskestad(number) <= 0:
            raise ModelInputError("no_flame")
        in_range = HESKESTAD_RANGE[0] <= number <= HESKESTAD_RANGE[1] and plume.wind_speed == 0
        return plume.heskestad(number), [] if in_range else ["heskestad_range"]
    return plume.thomas(), ["thomas_range"] if plume.pool.diameter > THOMAS_LARGEST_DIAMETER else []


def _vapour_density(product: Substance | None) -> float | None:
    if product is None or product.molar_mass is None or product.boiling_point is None:
        return None
    return gas_density(product.molar_mass, product.boiling_point)


def _wall(height: float | None, distance: float | None, flame: Flame) -> Wall | None:
    if height == 0 or (height is None and distance is None):
        return None
    if height is None or distance is None:
        raise ModelInputError("half_a_wall")
    return Wall(height, max(distance, flame.edge))


def _describe(pool: Pool, flame: Flame) -> dict[str, float | None]:
    values: dict[str, float | None] = {
        "diameter": pool.diameter,
        "flame_height": flame.length,
        "emissive_power": flame.emissive_power,
    }
    return values | {"tilt": flame.tilt_degrees} if flame.tilt else values
