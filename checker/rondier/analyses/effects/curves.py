"""A scenario's flux or pressure against distance, with the thresholds it crosses."""

from collections.abc import Iterator

from rondier.analyses.effects.distances import Effects
from rondier.base.text import Text, say
from rondier.base.units import parse_unit
from rondier.findings.sections import Axis, Chart, Series, Tone
from rondier.knowledge.constants import thresholds
from rondier.models.solve import Curve

POINTS = 120
TONES: dict[str, Tone] = {"sels": "bad", "sel": "warning", "sei": "good", "glass": "muted"}


def _envelope(effects: Effects, name: str) -> Curve:
    return lambda distance: max(case.curves[name](distance) for case in effects.cases.values())


def charts(effects: Effects, title: Text) -> Iterator[Chart]:
    open_field = effects.all_round()
    reach = 1.3 * max(filter(None, open_field.distances.values()), default=0.0)
    for name in open_field.computed.curves if reach else ():
        curve = _envelope(open_field, name)
        family = thresholds()[name]
        factor, levels = parse_unit(family.unit).factor, family.in_si()
        steps = [reach * step / POINTS for step in range(1, POINTS + 1)]
        zones = {zone: levels[level] / factor for zone, level in effects.method.zones.items() if level in levels}
        lines = [
            Series(
                say("effects.open_field" if effects.has_wall else "effects.computed"),
                [(x, curve(x) / factor) for x in steps],
            )
        ]
        if effects.has_wall:
            screened, wall = _envelope(effects, name), effects.computed.given["wall_distance"]
            lines.append(
                Series(say("effects.screened"), [(x, screened(x) / factor) for x in steps if x > wall], "plain")
            )
        lines += [Series(say(f"effects.{zone}"), [(0, y), (reach, y)], TONES[zone], True) for zone, y in zones.items()]
        top = 2.5 * max(zones.values(), default=curve(reach / 1.3) / factor)
        yield Chart(
            title, Axis(say("effects.distance_axis"), 0, reach), Axis(say(f"effects.{name}_axis"), 0, top), lines
        )
