"""People exposed, gravity and the grid in a report."""

from collections.abc import Sequence
from typing import Any

from rondier.analyses.risk.grid import Square, all_cells, own_cells
from rondier.analyses.risk.grid_drawing import TONES, draw_grid
from rondier.analyses.risk.placing import ZONES, Placing
from rondier.base.display import show_number
from rondier.base.text import say
from rondier.findings.sections import Block, Cell, Paragraph, Section, Table, Words
from rondier.language.nodes import World
from rondier.language.unknown import Unknown, known


def french_data(world: World, placings: Sequence[Placing]) -> list[dict[str, Any]]:
    def cell(square: Square | None) -> dict[str, Any] | None:
        if square is None:
            return None
        rating, default = all_cells(world)[square], square not in own_cells(world)
        return {"gravity": square[0], "class": square[1], "rating": rating, "default_cell": default}

    return [
        {
            "id": each.scenario.id,
            "exposed": {zone: known(count) for zone, count in each.exposed.items()},
            "gravity": each.gravity,
            "kinetics": each.scenario.item.facts.get("accident_kinetics"),
            "audited": cell(each.audited),
            "filed": cell(each.filed),
        }
        for each in placings
    ]


def french_section(world: World, placings: Sequence[Placing]) -> Section:
    people = [say(f"risk.{key}") for key in ("scenario", *ZONES, "gravity")]
    places = [say(f"risk.{key}") for key in ("scenario", "kinetics", "as_filed", "as_audited")]
    placed = [each for each in placings if each.gravity != "none"]
    tables = [
        Table(say("risk.exposed"), people, [_people_row(world, each) for each in placings if each.exposed]),
        Table(say("risk.placings"), places, [_place_row(world, each) for each in placed]),
    ]
    blocks: list[Block] = [Paragraph(say("risk.french_method")), *(table for table in tables if table.rows)]
    return Section(say("risk.french_title"), [*blocks, draw_grid(world, placings)])


def _people_row(world: World, placing: Placing) -> list[Words]:
    gravities = {**world.vocabulary.facts["claimed_gravity"].choices, "none": say("risk.on_site")}
    return [placing.scenario.id, *map(_count, placing.exposed.values()), gravities.get(placing.gravity or "", "?")]


def _count(people: Any) -> Words:
    if not isinstance(people, Unknown):
        return say("risk.hardly_anyone") if 0 < people < 0.01 else show_number(people, 3)
    return say("risk.at_least", value=show_number(people.low, 3)) if people.low and people.low > 0 else "?"


def _place_row(world: World, placing: Placing) -> list[Words | Cell]:
    facts = world.vocabulary.facts

    def cell(square: Square | None) -> Words | Cell:
        if square is None:
            return "?"
        rating = all_cells(world)[square]
        gravity, name = facts["claimed_gravity"].choices[square[0]], facts["cell_rating"].choices[rating]
        return Cell(say("risk.square", gravity=gravity, letter=square[1], rating=name), TONES[rating])

    kinetics = facts["accident_kinetics"].choices.get(placing.scenario.item.facts.get("accident_kinetics", ""), "?")
    return [placing.scenario.id, kinetics, cell(placing.filed), cell(placing.audited)]
