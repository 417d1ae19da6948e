"""A scenario drawn as a bow-tie: causes, preventive barriers, the central event, protective barriers, the outcome."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence

from rondier.analyses.barriers.advice import usual_barrier
from rondier.analyses.barriers.audit import Branch
from rondier.analyses.barriers.structure import PACK, short_name
from rondier.analyses.barriers.verdicts import BarrierVerdict, ScenarioVerdict, Status
from rondier.base.display import show_quantity
from rondier.base.text import Text, say
from rondier.findings.sections import Drawing, Label, Path, Tone, Words
from rondier.language.unknown import known

TONES: Mapping[Status, Tone] = {
    "credited": "good",
    "declared": "warning",
    "reduced": "bad",
    "refused": "bad",
    "undemonstrated": "warning",
}
_PAGE, _BOX, _SLOT, _ROW, _FUNNEL = 720, 118, 78, 104, 24  # pixels
Shapes = Iterator[Path | Label]


def show_frequency(frequency: float | None) -> Text:
    """Rounded down: a frequency just under a class boundary must not be printed on it."""
    return say("barriers.not_known") if frequency is None else show_quantity(frequency, "/year", 3, "down")


def bow_tie(scenario: ScenarioVerdict) -> Drawing:
    after = [verdict for verdict in scenario.barriers if _protects(verdict)]
    before = [verdict for verdict in scenario.barriers if not _protects(verdict)]
    rows = [(b, [verdict for verdict in before if verdict.node in b.barriers]) for b in scenario.branches]
    left, right = max(1, *(len(barriers) for _, barriers in rows)), max(1, len(after))
    slot = max(_SLOT, (_PAGE - 3 * _BOX - _FUNNEL - 2) / (left + right))
    knot = 1 + _BOX + left * slot + _FUNNEL
    end, middle = knot + _BOX + right * slot, len(rows) * _ROW / 2
    shapes: list[Path | Label] = []
    for number, (branch, barriers) in enumerate(rows):
        y = (number + 0.5) * _ROW
        shapes += _box(1, y, _cause_lines(branch), "plain")
        shapes.append(Path([(1 + _BOX, y), (knot - _FUNNEL, y), (knot, middle)], "muted"))
        shapes += _bars(barriers, 1 + _BOX, slot, y, [branch])
    name = scenario.node.item.facts.get("name", "")
    shapes += _box(knot, middle, [*_wrapped(scenario.node.id, 1 if name else 3), *_wrapped(name, 3)], "accent")
    shapes.append(Path([(knot + _BOX, middle), (end, middle)], "muted"))
    shapes += _bars(after, knot + _BOX, slot, middle, scenario.branches)
    shapes += _box(end, middle, _outcome_lines(scenario), "bad" if scenario.outcome == "fail" else "plain")
    return Drawing(say("barriers.bow_tie", scenario=scenario.node.id), end + _BOX + 1, len(rows) * _ROW, shapes)


def _protects(verdict: BarrierVerdict) -> bool:
    """A barrier of unknown role is drawn before the central event, as is one that covers only some causes."""
    facts, usual = verdict.node.item.facts, usual_barrier(verdict.node)
    if "initiating_events" in facts:
        return False
    return facts["barrier_role"] == "protection" if "barrier_role" in facts else bool(usual and not usual.preventive)


def _cause_lines(branch: Branch) -> list[Words]:
    facts, is_event = branch.cause.item.facts, branch.cause.parent is not None
    own = short_name(branch.cause) if is_event else ""
    equipment = [tag for tag in facts.get("initiating_equipment", ()) if tag not in own]
    name = (is_event and facts.get("name")) or ", ".join(filter(None, (own, *equipment)))
    lines = _wrapped(name, 3) or [say("barriers.cause")]
    return [*lines, show_frequency(known(branch.cause.derived(PACK, "cause_frequency")))]


def _outcome_lines(scenario: ScenarioVerdict) -> list[Words]:
    audited, filed = (scenario.value(name) or "?" for name in ("audited_class", "filed_class"))
    frequency = show_frequency(scenario.value("audited_frequency"))
    return [say("barriers.box_audited", letter=audited), frequency, say("barriers.box_claimed", letter=filed)]


def _wrapped(text: str, lines: int, width: int = 18) -> list[Words]:
    wrapped = textwrap.wrap(text, width)
    return [*wrapped[: lines - 1], wrapped[lines - 1][: width - 1] + "…"] if len(wrapped) > lines else [*wrapped]


def _box(x: float, y: float, lines: Sequence[Words], tone: Tone) -> Shapes:
    yield Path([(x, y - 32), (x + _BOX, y - 32), (x + _BOX, y + 32), (x, y + 32)], tone, closed=True, filled=True)
    for number, line in enumerate(lines):
        yield Label((x + _BOX / 2, y + 4 + 14 * (number - (len(lines) - 1) / 2)), line, "middle", 11)


def _bars(barriers: Sequence[BarrierVerdict], start: float, slot: float, y: float, on: Sequence[Branch]) -> Shapes:
    for number, verdict in enumerate(barriers):
        x, level = start + (number + 0.5) * slot, min(branch.demonstrated.get(verdict.node.id, 0) for branch in on)
        # A barrier refused for another cause may still hold against this one.
        status: Status = "credited" if level == verdict.claimed != verdict.credited else verdict.status
        tone, corners = TONES[status], [(x - 6, y - 16), (x + 6, y - 16), (x + 6, y + 16), (x - 6, y + 16)]
        yield Path(corners, tone, closed=True, filled=level > 0, dashed=level == 0, width=1.5)
        if status == "refused":
            yield Path([(x - 12, y - 12), (x + 12, y + 12)], tone, width=2)
            yield Path([(x - 12, y + 12), (x + 12, y - 12)], tone, width=2)
        names = _wrapped(short_name(verdict.node), 2, 12)
        yield from (Label((x, y - 22 - 12 * up), name, "middle", 10, bold=True) for up, name in enumerate(names[::-1]))
        claimed = "?" if verdict.claimed is None else verdict.claimed
        key = "barriers.level" if level == claimed else "barriers.level_change"
        yield Label(
            (x, y + 30), say(key, claimed=claimed, credited="?" if status == "undemonstrated" else level), "middle", 10
        )
        yield Label((x, y + 43), say(f"barriers.status_{status}"), "middle", 10, tone)
