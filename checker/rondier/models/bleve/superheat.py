"""Whether a liquefied gas is above its superheat limit when its tank bursts: a hot BLEVE or a cold one."""

from rondier.models.result import ModelInputError, Result
from rondier.models.solve import boundary
from rondier.models.substance import Substance

REID_RATIO = 0.895


def superheat_limit(*, product: Substance, burst_pressure: float | None = None) -> Result:
    critical = product.need("critical_temperature")
    limit = REID_RATIO * critical
    values = {"limit_temperature": limit, "limit_pressure": product.vapour_pressure(limit)}
    if burst_pressure is not None:
        if burst_pressure > product.need("critical_pressure"):
            raise ModelInputError("supercritical")
        liquid = boundary(lambda t: product.vapour_pressure(t) <= burst_pressure, critical / 4, critical)
        values |= {"liquid_temperature": liquid, "limit_share": liquid / limit}
    return Result(values)
