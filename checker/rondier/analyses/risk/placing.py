"""Where each French scenario stands on the grid, as audited and as filed."""

from dataclasses import dataclass
from typing import Any

from rondier.analyses.risk.grid import PACK, Square, retained
from rondier.language.nodes import Node
from rondier.language.unknown import known

ZONES = ("sels", "sel", "sei")


@dataclass(frozen=True)
class Placing:
    scenario: Node
    exposed: dict[str, Any]  # by zone; empty for a scenario without effects
    gravity: str | None
    audited_class: str | None
    filed_class: str | None

    @property
    def audited(self) -> Square | None:
        square = _square(self.gravity, self.audited_class)
        return square and retained(square, self.scenario.item.facts)

    @property
    def filed(self) -> Square | None:
        gravity = self.scenario.item.facts.get("claimed_gravity", self.gravity)
        return _square(gravity, self.filed_class or self.audited_class)


def _square(gravity: str | None, letter: str | None) -> Square | None:
    return (gravity, letter) if gravity and gravity != "none" and letter else None


def placing(scenario: Node) -> Placing:
    zones = ZONES if "effect_scenario" in scenario.lineage else ()
    exposed = {zone: scenario.derived(PACK, f"exposed_{zone}") for zone in zones}
    names = ("gravity", "audited_class", "filed_class")
    return Placing(scenario, exposed, *(known(scenario.derived(PACK, name)) for name in names))
