"""An effect zone, as maps and exports take it."""

from dataclasses import dataclass
from typing import Literal

from rondier.analyses.plan.footprint import Footprint
from rondier.base.text import Text

Harm = Literal["minor", "irreversible", "lethal", "very_lethal"]


@dataclass(frozen=True)
class Zone:
    footprint: Footprint
    threshold: str
    label: Text
    harm: Harm
    dashed: bool = False
