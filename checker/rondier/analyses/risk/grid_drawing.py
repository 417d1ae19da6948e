"""The French grid as a picture: each accident in its cell, with an arrow from where it was filed."""

import math
from collections.abc import Iterator, Sequence

from rondier.analyses.risk.grid import CLASSES, Square, all_cells, own_cells
from rondier.analyses.risk.placing import Placing
from rondier.analyses.risk.settings import settings
from rondier.base.text import say
from rondier.findings.sections import Drawing, Label, Path, Point, Tone
from rondier.language.nodes import World

LEFT, TOP, CELL_WIDTH, CELL_HEIGHT, LINE = 110, 6, 121, 74, 14
NAMES_A_CELL = 3
TONES: dict[str, Tone] = {
    "acceptable": "good",
    "mmr_1": "warning",
    "mmr_2": "warning",
    "partial": "bad",
    "unacceptable": "bad",
}


def draw_grid(world: World, placings: Sequence[Placing]) -> Drawing:
    moves = dict.fromkeys((p.filed, p.audited) for p in placings if p.filed and p.audited and p.filed != p.audited)
    bottom = TOP + len(settings().grid) * CELL_HEIGHT
    notes = [say("risk.grid_key"), *([say("risk.grid_star")] if len(own_cells(world)) < len(all_cells(world)) else [])]
    shapes = [
        *_cells(world),
        *(
            Label((LEFT + (n + 0.5) * CELL_WIDTH, bottom + 17), letter, "middle", bold=True)
            for n, letter in enumerate(CLASSES)
        ),
        Label((LEFT + 2.5 * CELL_WIDTH, bottom + 35), say("risk.class_axis"), "middle"),
        *(path for start, end in moves for path in _arrow(start, end)),
        *(label for square in all_cells(world) for label in _names(square, placings)),
        *(Label((4, bottom + 58 + LINE * n), note, size=11) for n, note in enumerate(notes)),
    ]
    return Drawing(say("risk.grid"), 720, bottom + 54 + LINE * len(notes), shapes)


def _corner(square: Square) -> Point:
    return LEFT + CLASSES.index(square[1]) * CELL_WIDTH, TOP + list(settings().grid).index(square[0]) * CELL_HEIGHT


def _cells(world: World) -> Iterator[Path | Label]:
    facts, own = world.vocabulary.facts, own_cells(world)
    for square, rating in all_cells(world).items():
        x, y = _corner(square)
        right, bottom = x + CELL_WIDTH - 3, y + CELL_HEIGHT - 3
        yield Path(
            [(x, y), (right, y), (right, bottom), (x, bottom)], TONES[rating], closed=True, filled=True, width=0.5
        )
        name = facts["cell_rating"].choices[rating]
        yield Label((x + 5, y + 13), name if square in own else name.map("{} *".format), size=10, tone=TONES[rating])
        if square[1] == CLASSES[0]:
            level = facts["claimed_gravity"].choices[square[0]].map(str.capitalize)
            yield Label((LEFT - 8, y + CELL_HEIGHT / 2 + 2), level, "end", bold=True)


def _names(square: Square, placings: Sequence[Placing]) -> Iterator[Label]:
    names = [(p.scenario.id[:14], True) for p in placings if p.audited == square]
    names += [(f"({p.scenario.id[:12]})", False) for p in placings if p.filed == square != p.audited]
    if len(names) > NAMES_A_CELL:
        names[NAMES_A_CELL - 1 :] = [(f"+ {len(names) - NAMES_A_CELL + 1}", True)]
    x, y = _corner(square)
    for index, (name, audited) in enumerate(names):
        baseline = y + 46 + LINE * (index - (len(names) - 1) / 2)
        yield Label((x + CELL_WIDTH / 2, baseline), name, "middle", tone="plain" if audited else "muted", bold=audited)


def _arrow(start: Square, end: Square) -> Iterator[Path]:
    across = CELL_WIDTH - 14 if start[1] == end[1] else CELL_WIDTH / 2  # in one column, beside the words
    (x0, y0), (x1, y1) = ((x + across, y + 42) for x, y in (_corner(start), _corner(end)))
    angle = math.atan2(y1 - y0, x1 - x0)
    dx, dy = 36 * math.cos(angle), 20 * math.sin(angle)  # clear of the names
    tip = (x1 - dx, y1 - dy)
    yield Path([(x0 + dx, y0 + dy), tip], width=1.5)
    left, right = ((tip[0] - 8 * math.cos(angle + turn), tip[1] - 8 * math.sin(angle + turn)) for turn in (0.45, -0.45))
    yield Path([left, tip, right], width=1.5)
