"""The BLEVE methods side by side, with the ratio of the longest distance to the shortest."""

from rondier.models.bleve import bleve_aloha, bleve_fits, bleve_swiss, tnt
from rondier.models.result import Result
from rondier.models.substance import Substance

# The levels at which the published fits can be compared.
FLUX = {"lethal": 5000.0, "irreversible": 3000.0}
DOSE = {"lethal": 1000, "irreversible": 600}
BLAST = {"blast": 5000.0}


def compare(*, product: Substance, mass: float, temperature: float, humidity: float, efficiency: float) -> Result:
    swiss = bleve_swiss.fireball(content=mass, product=product, indoor_lethality=0).values
    methods = {
        "ch": {"radius": swiss["radius"], "lethal": swiss["danger_radius"]},
        "tno": bleve_fits.tno(
            mass=mass, flux_thresholds=FLUX, overpressure_thresholds=BLAST, exclusion_thresholds={}
        ).values,
        "dose": bleve_fits.dose(product=product, mass=mass, dose_thresholds=DOSE).values,
        "aloha": bleve_aloha.fireball(
            product=product, mass=mass, temperature=temperature, humidity=humidity, flux_thresholds=FLUX
        ).values,
        "tnt": tnt.combustion(product=product, mass=mass, efficiency=efficiency, overpressure_thresholds=BLAST).values,
    }
    values: dict[str, float | None] = {}
    for effect in ("radius", "lethal", "irreversible", "blast"):
        row = {f"{effect}_{method}": found[effect] for method, found in methods.items() if effect in found}
        reached = [distance for distance in row.values() if distance]
        values |= {**row, f"{effect}_spread": max(reached) / min(reached)}
    in_range = bleve_swiss.SMALLEST_CONTENT <= mass <= bleve_swiss.LARGEST_CONTENT
    return Result(values, () if in_range else ("swiss_range",))
