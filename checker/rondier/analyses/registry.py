"""Work that is too involved for expressions. A pack asks for it by name with `analysis:`."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, get_args

from rondier.base.site import Site
from rondier.findings.collection import Findings
from rondier.findings.sections import Study
from rondier.language.functions import SiteFunction
from rondier.language.nodes import World

# A closed list, so that a pack cannot name other code. Analyses expand the site, and print, in this order.
AnalysisName = Literal["barriers", "effects", "emissions", "firefighting", "plan", "risk"]
ORDER: tuple[AnalysisName, ...] = get_args(AnalysisName)


@dataclass(frozen=True)
class Analysis:
    functions: Mapping[str, SiteFunction] = field(default_factory=dict)
    expand: Callable[[World], Site] | None = None  # adds or rewrites items before the rules run
    analyse: Callable[[World, Findings], Study] | None = None


@cache
def load_analysis(name: AnalysisName) -> Analysis:
    """The `ANALYSIS` of `analyses/<name>/analysis.py`, imported only when a site needs it."""
    analysis: Analysis = importlib.import_module(f"rondier.analyses.{name}.analysis").ANALYSIS
    return analysis
