"""View factors from a small target to the slice of a flame between the target's own height and `rise` above it.

Each function returns the factors of a vertical target facing the flame and of a horizontal one facing up.
`tilt` is the flame's lean towards the target, in radians. Where the flame overhangs the target, the vertical factor
is net of what falls on the target's back, so the two still combine into the factor of the worst bearing.
"""

import math

Factors = tuple[float, float]


def cylinder(radius: float, gap: float, rise: float, tilt: float) -> Factors:
    """Mudan's tilted cylinder, `gap` from its surface."""
    sin, cos = math.sin(tilt), math.cos(tilt)
    a, b = rise / cos / radius, 1 + gap / radius
    if math.isclose(b, a * sin, rel_tol=1e-7):
        a *= 1 + 1e-6  # right under the centre of the top, the formula reads 0/0
    far = math.sqrt(a * a + (b + 1) ** 2 - 2 * a * (b + 1) * sin)
    near = math.hypot(a - (b - 1) * sin, (b - 1) * cos)
    c = math.sqrt(1 + (b * b - 1) * cos * cos)
    d = math.sqrt((b - 1) / (b + 1))
    e = a * cos / (b - a * sin)
    f = math.sqrt(b * b - 1)
    g = math.atan((a * b - f * f * sin) / (f * c)) + math.atan(f * sin / c)
    h = math.atan(far * d / near) / (far * near)
    squares = a * a + (b + 1) ** 2
    vertical = -e * math.atan(d) + e * (squares - 2 * b * (1 + a * sin)) * h + g * cos / c
    horizontal = math.atan(1 / d) + g * sin / c - (squares - 2 * (b + 1 + a * b * sin)) * h
    return vertical / math.pi, horizontal / math.pi


def plane(half_width: float, gap: float, rise: float, tilt: float) -> Factors:
    """A flat flame front seen from its perpendicular bisector, by summing the angles its four edges subtend.

    Upright, this is twice configurations 1 and 2 of Sparrow and Cess.
    """
    if rise == 0:
        return 0.0, 0.0
    lean = rise * math.tan(tilt)
    top_gap = gap - lean
    to_top = math.hypot(top_gap, rise)
    bottom = 2 * math.atan(half_width / gap)
    top = 2 * math.atan(half_width / to_top) / to_top
    normal = math.hypot(half_width * rise, gap * rise, half_width * lean)
    sides = 2 * half_width * math.atan2(normal, gap * top_gap + half_width**2) / normal
    return (top + sides) * rise / math.tau, (bottom - top * top_gap + sides * lean) / math.tau
