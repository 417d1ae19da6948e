"""The barrier audit as the engine sees it, and what it adds to a report."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from rondier.analyses.barriers.bow_tie import TONES, bow_tie, show_frequency
from rondier.analyses.barriers.functions import site_functions
from rondier.analyses.barriers.statements import stated
from rondier.analyses.barriers.structure import PACK, one_item_per_use
from rondier.analyses.barriers.verdicts import BarrierVerdict, ScenarioVerdict, scenario_verdicts
from rondier.analyses.registry import Analysis
from rondier.base.display import show_number
from rondier.base.text import Text, enumerated, joined, say
from rondier.findings.collection import Findings
from rondier.findings.sections import Block, Cell, Paragraph, Section, Study, Table, Tone, Words
from rondier.knowledge.types import quantity
from rondier.language.nodes import Node, World
from rondier.language.unknown import known

_OUTCOME_TONES: Mapping[str, Tone] = {"pass": "good", "fail": "bad"}


def _study(world: World, findings: Findings) -> Study:
    verdicts = cache(lambda: scenario_verdicts(world, findings))
    return Study(lambda: {"scenarios": list(map(_data, verdicts()))}, lambda: _sections(verdicts()))


def _per_year(frequency: float | None) -> Any:
    return None if frequency is None else quantity("/year").publish(frequency)


def _data(scenario: ScenarioVerdict) -> dict[str, Any]:
    return {
        "id": scenario.node.id,
        "frequency": _per_year(scenario.value("audited_frequency")),
        "class": scenario.value("audited_class"),
        "claimed_frequency": _per_year(scenario.value("filed_frequency")),
        "claimed_class": scenario.value("filed_class"),
        "best_frequency": _per_year(scenario.value("best_frequency")),
        "best_class": scenario.value("best_class"),
        "land_use_excludable": scenario.value("excludable"),
        "barriers": [
            {"id": each.node.id, "claimed_level": each.claimed, "level": each.credited, "status": each.status}
            for each in scenario.barriers
        ],
    }


def _headings(*names: str) -> list[Text]:
    return [say(f"barriers.heading_{name}") for name in names]


def _sections(scenarios: Sequence[ScenarioVerdict]) -> list[Section]:
    if not scenarios:
        return []
    headings = _headings("scenario", "claimed", "audited", "best", "conclusion")
    blocks: list[Block] = [
        Paragraph(say("barriers.method")),
        Table(say("barriers.classes"), headings, list(map(_scenario_row, scenarios))),
    ]
    if rows := [_barrier_row(barrier) for scenario in scenarios for barrier in scenario.barriers]:
        headings = _headings("barrier", "function", "claimed_level", "credited_level", "verdict", "reasons")
        blocks.append(Table(say("barriers.levels"), headings, rows))
    blocks += (remark for scenario in scenarios for remark in _remarks(scenario))
    drawings = list(map(bow_tie, scenarios))
    return [Section(say("barriers.title"), blocks), Section(say("barriers.bow_ties"), drawings, detail=True)]


def _title(scenario: ScenarioVerdict) -> str:
    name = scenario.node.item.facts.get("name")
    return f"{scenario.node.id} ({name})" if name else scenario.node.id


def _scenario_row(scenario: ScenarioVerdict) -> list[Words | Cell]:
    def rated(view: str) -> Text:
        letter, frequency = scenario.value(f"{view}_class"), scenario.value(f"{view}_frequency")
        # A filed class need not be that of the filed levels: showing both lets the reader see it.
        return say("barriers.rated", letter=letter or "?", frequency=show_frequency(frequency))

    best = "" if scenario.value("best_frequency") == scenario.value("audited_frequency") else rated("best")
    outcome = scenario.outcome
    conclusion = Cell(say(f"barriers.class_{outcome}"), _OUTCOME_TONES.get(outcome, "warning")) if outcome else ""
    return [_title(scenario), rated("filed"), rated("audited"), best, conclusion]


def _remarks(scenario: ScenarioVerdict) -> Iterator[Paragraph]:
    for branch in scenario.branches:
        if notes := list(_notes(branch.cause)):
            yield Paragraph(say("barriers.note", cause=branch.cause.id, notes=joined(notes, " ")))
    if scenario.value("excludable"):
        yield Paragraph(say("barriers.excludable", scenario=scenario.node.id))


def _notes(cause: Node) -> Iterator[Text]:
    frequency = known(cause.derived(PACK, "cause_frequency"))
    if frequency is not None and not stated(cause, "initiating_frequency"):
        databases = cause.derived(PACK, "reference_databases")
        yield say("barriers.supplied", frequency=show_frequency(frequency), databases=databases)
    if (ignition := known(cause.derived(PACK, "ignition")) or 1) < 1:
        yield say("barriers.ignition", probability=show_number(ignition))


def _barrier_row(barrier: BarrierVerdict) -> list[Words | Cell]:
    facts = barrier.node.item.facts
    return [
        barrier.node.id,
        facts.get("safety_function") or facts.get("name", ""),
        "?" if barrier.claimed is None else str(barrier.claimed),
        "?" if barrier.status == "undemonstrated" else str(barrier.credited),
        Cell(say(f"barriers.status_{barrier.status}"), TONES[barrier.status]),
        enumerated(barrier.reasons),
    ]


ANALYSIS = Analysis(site_functions(), one_item_per_use, _study)
