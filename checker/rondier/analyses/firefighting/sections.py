"""The calculation, laid out so that each figure can be redone by hand from those before it."""

import math
from collections.abc import Iterator
from typing import Any

from rondier.analyses.firefighting.exposure import Exposure, exposure
from rondier.analyses.firefighting.fires import figure, fires_of, is_bund, may_be_outdone, sizing_fire, tanks_of
from rondier.base.display import show_number, show_quantity
from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.sections import Block, Cell, Paragraph, Section, Table, Words
from rondier.language.nodes import Node
from rondier.language.unknown import Unknown, bounds

DIGITS = 4
Row = list[Words | Cell]


def sections(depot: Node) -> list[Section]:
    fires = fires_of(depot)
    reserves = _table("reserves", ("need", "sized_by", "required", "available"), list(_reserve_rows(depot)))
    working: list[Block] = [
        Paragraph(_word("method_2015" if figure(depot, "under_article_14") is True else "method_2010")),
        Paragraph(_word("method", dosage=_shown(depot["foam_dosage"], "%"))),
        _table("foam", ("fire", "area", "rate", "solution_flow", "duration", "solution", "concentrate"), _foam(fires)),
        _table("water", ("fire", "foam_water", "shell", "neighbours", "time", "cooling_water", "total"), _water(fires)),
        _table("supply", ("fire", "water", "outside_water", "water_to_hold", "flow_needed"), _supply(fires)),
    ]
    if pairs := list(_neighbour_rows(depot)):
        working.append(_table("exposed", ("fire", "neighbour", "gap", "flux", "verdict", "flow"), pairs))
        working.append(Paragraph(_word("exposure_method")))
    return [
        Section(_word("title", depot=depot.id), [reserves, Paragraph(_word("limits"))]),
        Section(_word("working", depot=depot.id), working, detail=True),
    ]


def fire_name(fire: Node | None) -> Text:
    if fire is None:
        return say("findings.undetermined")
    return _word("bund_fire" if is_bund(fire) else "tank_fire", name=fire.id)


def _word(key: str, **values: object) -> Text:
    return say(f"firefighting.{key}", **values)


def _table(title: str, headings: tuple[str, ...], rows: list[Row]) -> Table:
    return Table(_word(f"{title}_title"), [_word(heading) for heading in headings], rows)


def _shown(value: Any, unit: str, digits: int = DIGITS) -> Text:
    """A figure, or what missing facts leave of it."""
    if not isinstance(value, Unknown):
        return show_quantity(value, unit, digits)
    low, high = value.low or 0.0, value.high
    if high is not None and high < math.inf:
        return _word("between", low=show_quantity(low, unit, digits), high=show_quantity(high, unit, digits))
    return _word("at_least", low=show_quantity(low, unit, digits)) if low > 0 else say("findings.undetermined")


def _cells(fire: Node, **units: str) -> Row:
    return [_shown(figure(fire, name), unit) for name, unit in units.items()]


def _foam(fires: list[Node]) -> list[Row]:
    return [
        [
            fire_name(fire),
            *_cells(fire, fire_area="m2"),
            _rate(fire),
            _with_extra(fire, "foam_needed", "blanket_flow", "L/min"),
            _with_extra(fire, "foam_duration", "holding_time", "min"),
            *_cells(fire, solution_volume="m3", fire_concentrate="m3"),
        ]
        for fire in fires
    ]


def _rate(fire: Node) -> Text:
    """The rate, with the row of the annex that it comes from."""
    rate = _shown(figure(fire, "foam_rate"), "L/min/m2")
    if isinstance(figure(fire, "foam_rate"), Unknown):
        return rate
    if is_bund(fire) and figure(fire, "rate_is_tested") is True:
        factor = 1 + figure(fire, "conditions_factor") + figure(fire, "delay_factor")
        tested = _shown(fire["tested_foam_rate"], "L/min/m2")
        return _word("tested_rate", rate=rate, tested=tested, factor=show_number(factor))
    depot = fire.enclosing("fuel_depot")
    by_equipment = isinstance(depot, Node) and figure(depot, "under_article_14") is True
    row = fire["foam_equipment" if by_equipment else "foam_application"]
    reasons = [] if isinstance(row, Unknown) else [_word(row)]
    reasons += [_word("miscible")] if figure(fire, "burns_miscible") is True else []
    return _word("rate_because", rate=rate, reasons=joined(reasons)) if reasons else rate


def _with_extra(fire: Node, main: str, extra: str, unit: str) -> Text:
    shown, added = _shown(figure(fire, main), unit), figure(fire, extra)
    is_nil = added == 0 or (isinstance(added, Unknown) and extra == "blanket_flow")
    return shown if is_nil else _word(f"with_{extra}", main=shown, extra=_shown(added, unit))


def _water(fires: list[Node]) -> list[Row]:
    units = {"foam_water": "m3", "shell_cooling": "L/min", "neighbour_cooling": "L/min", "fire_time": "min"}
    return [[fire_name(fire), *_cells(fire, **units, cooling_water="m3", fire_water="m3")] for fire in fires]


def _supply(fires: list[Node]) -> list[Row]:
    units = {"fire_water": "m3", "outside_water": "m3", "water_to_hold": "m3", "water_flow": "m3/h"}
    return [[fire_name(fire), *_cells(fire, **units)] for fire in fires]


def _neighbour_rows(depot: Node) -> Iterator[Row]:
    """A row for each tank that is cooled or may be. Those that a fire spares share one."""
    for fire in fires_of(depot):
        found = {tank: each for tank in tanks_of(depot) if (each := exposure(fire, tank))}
        spared = {tank: each for tank, each in found.items() if each.cooled is False}
        for tank, each in found.items():
            if tank not in spared:
                yield [fire_name(fire), tank.id, *_exposure_cells(each), *_cells(tank, shield_flow="L/min")]
        if spared:
            worst = max(spared.values(), key=_most)
            yield [fire_name(fire), enumerated(tank.id for tank in spared), *_exposure_cells(worst), "–"]


def _most(found: Exposure) -> float:
    most: float = bounds(found.flux)[1]
    return most


def _exposure_cells(found: Exposure) -> Row:
    flux = _shown(found.flux, "kW/m2", 3)
    if isinstance(found.gap, Unknown):
        is_bounded = found.gap.low > 0 and _most(found) < math.inf
        highest = _word("at_most", high=show_quantity(_most(found), "kW/m2", 3)) if is_bounded else None
        flux = highest or say("findings.undetermined")
    if isinstance(found.cooled, Unknown):
        verdict = Cell(_word("open" if found.cooled.missing else "doubtful"), "warning")
    else:
        verdict = Cell(_word(f"{'cooled' if found.cooled else 'spared'}_{found.basis}"), "plain")
    return [_shown(found.gap, "m", 3), flux, verdict]


def _reserve_rows(depot: Node) -> Iterator[Row]:
    has_extra = figure(depot, "under_article_14") is False
    lines = [
        ("concentrate_needed", "fire_concentrate", "foam_concentrate_stock", "m3"),
        *([("concentrate_with_extra", "fire_concentrate", "foam_concentrate_stock", "m3")] if has_extra else []),
        ("water_needed", "water_to_hold", "fire_water_stock", "m3"),
        *([("water_with_extra", "water_to_hold_with_extra", "fire_water_stock", "m3")] if has_extra else []),
        ("flow_needed", "water_flow", "fire_pump_flow", "m3/h"),
    ]
    for total, need, stock, unit in lines:
        required = figure(depot, total)
        yield [_word(total), _sized_by(depot, need), _shown(required, unit), _against(depot[stock], required, unit)]


def _sized_by(depot: Node, need: str) -> Text:
    fire = sizing_fire(depot, need)
    if fire is None:
        is_nil = all(bounds(figure(each, need))[1] <= 0 for each in fires_of(depot))
        return _word("hydrants_suffice") if is_nil and fires_of(depot) else fire_name(None)
    return _word("so_far", fire=fire_name(fire)) if may_be_outdone(fire, depot, need) else fire_name(fire)


def _against(held: Any, required: Any, unit: str) -> Cell:
    """Only says which figure is the larger: dates, agreements and doubtful readings are for the rules to weigh."""
    shown = _shown(held, unit)
    if bounds(held)[1] < bounds(required)[0]:
        return Cell(_word("short", held=shown), "warning")
    return Cell(shown, "plain")
