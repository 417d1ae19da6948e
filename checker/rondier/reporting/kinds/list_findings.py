"""What the audit of a list found, sorted by barrier and by scenario."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rondier.base.site import Item
from rondier.base.text import Text, as_sentence, say
from rondier.findings.finding import Finding
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Table, Words
from rondier.lists.barrier_list import BarrierList
from rondier.lists.changes import own_name
from rondier.lists.references import identity
from rondier.reporting.outline import summary
from rondier.reporting.outline.summary import grouped

CLASS_RULE = "barriers/probability-class"


def answer_table(columns: str, rows: Sequence[Sequence[Words | Cell]]) -> Table:
    return Table("", [say(f"lists.answer_{name}") for name in columns.split()], rows)


@dataclass(frozen=True)
class ListFindings:
    listed: BarrierList
    report: Report

    @cached_property
    def items(self) -> dict[str, Item]:
        return {item.id: item for item in self.listed.site.items}

    @cached_property
    def barriers(self) -> dict[str, list[Item]]:
        barriers = (item for item in self.items.values() if item.kind == "barrier")
        return grouped(sorted(barriers, key=lambda item: item.place.line), lambda item: identity(own_name(item)))

    @cached_property
    def scenarios(self) -> list[dict[str, Any]]:
        study = self.report.studies.get("barriers")
        return list(study.data()["scenarios"]) if study else []

    @cached_property
    def credits(self) -> dict[str, dict[str, Any]]:
        return {each["id"]: each for scenario in self.scenarios for each in scenario["barriers"]}

    @cached_property
    def findings(self) -> dict[str, list[Finding]]:
        return grouped((each for each in self.report.open_findings if each.binding), lambda each: each.subject)

    @cached_property
    def doubts(self) -> dict[str, list[Text]]:
        found: dict[str, list[Text]] = {}
        for (item, name), doubt in self.report.questioned.items():
            label = self.listed.layout.vocabulary.facts[name].label
            found.setdefault(item, []).append(as_sentence(say("findings.pair", name=label, value=doubt)))
        return found

    def faults(self, subject: str) -> list[Text]:
        found = self.findings.get(subject, ())
        return [summary.statement(each) for each in found if each.outcome == "fail" and each.rule.id != CLASS_RULE]

    def reviews(self, subject: str) -> Iterator[Text]:
        """Those that only repeat a doubt are left out: the doubt is quoted."""
        for finding in self.findings.get(subject, ()):
            if finding.outcome == "review" and finding.rule.id != CLASS_RULE:
                said = finding.explanation.statement.fr
                if not any(doubt.fr in said for doubt in self.doubts.get(subject, ())):
                    yield finding.rule.title
