"""Which known reference system a name stands for: `IGNF:LAMB93`, `RGF93 v2b / Lambert-93`, `ESRI:102110`, WKT."""

import math
import re
from functools import lru_cache

_LONGEST = 5000
_NAMES_A_FILE = re.compile(r"(?i)init\s*=\s*(?!epsg:|ignf:)|grids|file")
_SAME_WITHIN = 1e-5, 1.0  # degrees and metres: successive realisations of one datum differ by centimetres


@lru_cache(maxsize=64)
def code_named(name: str, codes: tuple[int, ...]) -> int | None:
    """The first of the EPSG `codes` that gives places the same coordinates as the system of that name."""
    from pyproj import CRS
    from pyproj.exceptions import ProjError

    if len(name) > _LONGEST or _NAMES_A_FILE.search(name):
        return None
    try:
        named = CRS.from_user_input(re.sub(r"(?i)^\+init=", "", name.strip())).to_2d()
    except ProjError:
        return None
    return next((code for code in codes if _agrees(named, code)), None)


def _agrees(named: object, code: int) -> bool:
    from pyproj import CRS, Transformer
    from pyproj.exceptions import ProjError

    known = CRS.from_epsg(code)
    west, south, east, north = known.area_of_use.bounds if known.area_of_use and known.is_projected else (2, 45, 8, 48)
    try:
        to_known = Transformer.from_crs(4326, known, always_xy=True)
        across = Transformer.from_crs(named, known, always_xy=True, allow_ballpark=known.is_projected)
    except ProjError:
        return False
    corners = [to_known.transform(*corner) for corner in ((west, south), (east, north), (west, north))]
    return all(math.dist(across.transform(*corner), corner) <= _SAME_WITHIN[known.is_projected] for corner in corners)
