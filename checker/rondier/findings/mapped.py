"""A study that can also be laid on a map."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from rondier.base.text import Lang
from rondier.findings.sections import Study


@dataclass(frozen=True, kw_only=True)
class MappedStudy(Study):
    geojson: Callable[[Lang], Mapping[str, Any]]
