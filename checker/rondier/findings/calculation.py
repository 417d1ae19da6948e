"""The result of one model or one tree, on its own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rondier.base.text import Text
from rondier.findings.sections import Section


@dataclass(frozen=True)
class Figure:
    name: str
    label: Text
    shown: Text
    plain: Any  # SI, frequencies per year; None where a threshold is not reached
    unit: str


@dataclass(frozen=True)
class Calculation:
    title: Text
    results: Sequence[Figure]
    inputs: Sequence[Figure] = ()
    assumed: Sequence[Figure] = ()
    remarks: Sequence[Text] = ()  # source, basis and standing assumptions
    warnings: Sequence[Text] = ()
    sections: Sequence[Section] = ()
    data: Mapping[str, Any] = field(default_factory=dict)  # further top-level JSON keys
