"""What the risk analysis adds to a report. Figures are shown even where a verdict may not rest on them."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from rondier.analyses.effects.declared import site_effects
from rondier.analyses.plan.footprint import plan_of, share_plan
from rondier.analyses.plan.zone import Zone
from rondier.analyses.risk import grid, swiss
from rondier.analyses.risk.french_report import french_data, french_section
from rondier.analyses.risk.placing import Placing, placing
from rondier.analyses.risk.reach import scenario_zones
from rondier.analyses.risk.swiss_report import accident_zones, swiss_data, swiss_sections
from rondier.analyses.risk.zones_report import zones_data, zones_section
from rondier.base.text import Lang
from rondier.findings.finding import Finding
from rondier.findings.mapped import MappedStudy
from rondier.findings.sections import Section, Study
from rondier.language.nodes import World


class _FigureWorld(World):
    explaining = True


class _Contents:
    def __init__(self, world: World, findings: Sequence[Finding]) -> None:
        self.judged = world
        self.world = _FigureWorld(world.site, world.vocabulary, world.today, world.definition)
        share_plan(world, self.world)
        self.graded = dict.fromkeys(f.subject for f in findings if f.rule.id == f"{grid.PACK}/grid")
        self.is_swiss = any(finding.rule.id.startswith(f"{swiss.PACK}/") for finding in findings)

    @cached_property
    def zones(self) -> list[Zone]:
        """The file's scenarios and the derived ones, unless a Swiss study draws those as its accidents."""
        accidents = list(accident_zones(self.world)) if self.is_swiss else []
        scenarios = self.world.of_kind("effect_scenario") if accidents else site_effects(self.world)
        return [*(zone for scenario in scenarios for zone in scenario_zones(scenario)), *accidents]

    @cached_property
    def placings(self) -> list[Placing]:
        return [placing(self.world.nodes[name]) for name in self.graded]

    def data(self) -> dict[str, Any]:
        data: dict[str, Any] = {"zones": zones_data(self.zones)}
        if self.placings:
            data["risk_grid"] = french_data(self.world, self.placings)
        if self.is_swiss:
            data["risk_study"] = swiss_data(swiss.risk_study(self.world), swiss.risk_study(self.judged).band)
        return data

    def sections(self) -> list[Section]:
        sections = [zones_section(self.world, self.zones)]
        if self.placings:
            sections.append(french_section(self.world, self.placings))
        if self.is_swiss:
            sections += swiss_sections(self.world, swiss.risk_study(self.judged).band)
        return [section for section in sections if section.blocks]


def risk_report(world: World, findings: Sequence[Finding]) -> Study:
    contents, plan = _Contents(world, findings), plan_of(world)
    if plan is None:
        return Study(contents.data, contents.sections)

    def geojson(lang: Lang) -> dict[str, Any]:
        from rondier.analyses.plan.export import feature_collection

        return feature_collection(contents.world, plan, contents.zones, lang)

    return MappedStudy(contents.data, contents.sections, geojson=geojson)
