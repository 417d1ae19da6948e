"""The audit of a list on one page: its barriers, its scenarios, and what to ask the operator."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rondier.base.display import show_date
from rondier.base.site import SITE
from rondier.base.text import Lang, Text, enumerated, joined, say
from rondier.findings.finding import Outcome
from rondier.findings.report import Report
from rondier.findings.sections import Block, Cell, Paragraph, Section
from rondier.lists.barrier_list import BarrierList, not_shown
from rondier.lists.changes import Change, own_name
from rondier.reporting.formats.console import Page
from rondier.reporting.kinds.list_barriers import BarrierTable
from rondier.reporting.kinds.list_findings import CLASS_RULE, ListFindings, answer_table
from rondier.reporting.outline import summary
from rondier.reporting.outline.first_page import answers
from rondier.reporting.outline.summary import grouped, some

_MOST_NAMED = 5
_PARTS = ("sensors", "solvers", "final_elements", "barrier_parts", "operators")  # asked for in one request
_WORTH_TELLING = (
    "inherited_scenario",
    "ignored_columns",
    "other_sheet",
    "hidden_sheet",
    "joint_barrier",
    "struck_row",
    "nothing_read",
    "comment_row",
    "accepted_outage",
    "worse_counts",
)
_STYLES = {"good": "green", "bad": "red", "warning": "yellow"}


def for_terminal(report: Report, lang: Lang, *, colour: bool = False) -> bytes:
    page = Page(lang, colour=colour)
    page.line(say("report.title", site=report.site.name, date=show_date(report.as_of)), "bold")
    for section in answers(report):
        page.section(section)
    page.heading(summary.headline(report), _STYLES[summary.STATUS_TONES[report.exit_status]])
    page.line(say("lists.more_with_full"), "dim")
    page.line(say("report.disclaimer"), "dim")
    return page.content()


def changes_section(changes: Sequence[Change], earlier: str) -> Section:
    tones: Mapping[str, Any] = {"dropped": "bad", "weakened": "bad", "changed": "warning", "added": "plain"}
    rows = [
        (each.barrier, Cell(say(f"lists.change_{each.kind}"), tones[each.kind]), enumerated(each.details))
        for each in changes
    ]
    block = answer_table("barrier change details", rows) if rows else Paragraph(say("lists.no_change"))
    return Section(say("lists.changes_title", file=earlier), [block])


@dataclass(frozen=True)
class Answer:
    listed: BarrierList
    report: Report

    @cached_property
    def found(self) -> ListFindings:
        return ListFindings(self.listed, self.report)

    def sections(self, changes: Iterable[Section] = ()) -> list[Section]:
        parts: dict[str, Sequence[Block]] = {
            "barriers": list(BarrierTable(self.found).blocks()),
            "scenarios": [*self._classes(), *map(Paragraph, self._scenario_faults())],
            "orders": list(map(Paragraph, self._articles())),
            "requests": [Paragraph(joined((f"{n}.", text), " ")) for n, text in enumerate(self._requests(), 1)],
            "reading": list(map(Paragraph, self._reading())),
        }
        filled = [Section(say(f"lists.answer_{key}"), blocks) for key, blocks in parts.items() if blocks]
        return [*filled[:1], *changes, *filled[1:]]

    def _classes(self) -> Iterator[Block]:
        rated = [each for each in self.found.scenarios if each["class"]]
        changed = [each for each in rated if each["class"] != each["claimed_class"]]
        if changed:
            rows = [(s["id"], s["claimed_class"] or "?", s["class"], self._conclusion(s)) for s in changed]
            yield answer_table("scenario claimed today conclusion", rows)
        if kept := [each["id"] for each in rated if each["class"] == each["claimed_class"]]:
            yield Paragraph(say("lists.classes_kept", scenarios=some(kept, most=_MOST_NAMED)))
        if unrated := [each["id"] for each in self.found.scenarios if not each["class"]]:
            yield Paragraph(say("lists.classes_unrated", scenarios=some(unrated, most=_MOST_NAMED)))

    def _conclusion(self, scenario: dict[str, Any]) -> Cell:
        outcomes = (each.outcome for each in self.found.findings.get(scenario["id"], ()) if each.rule.id == CLASS_RULE)
        outcome: Outcome = next(outcomes, "pass")
        text = say(f"barriers.class_{outcome}")
        if scenario["best_class"] not in (None, scenario["class"]):
            text = say("lists.class_at_best", conclusion=text, letter=scenario["best_class"])
        return Cell(text, summary.TONES[outcome])

    def _scenario_faults(self) -> Iterator[Text]:
        """What several scenarios have in common is said once."""
        subjects = [item.id for item in self.found.items.values() if item.kind in ("scenario", "initiating_event")]
        said = [
            (text, subject)
            for subject in subjects
            for text in (
                *self.found.faults(subject),
                *self.found.doubts.get(subject, ()),
                *(say("lists.to_review", titles=title) for title in self.found.reviews(subject)),
            )
        ]
        for text, pairs in grouped(said, lambda pair: pair[0]).items():
            yield joined((some([subject for _, subject in pairs], most=_MOST_NAMED), text), " · ")

    def _articles(self) -> Iterator[Text]:
        found = [each for each in self.found.findings.get(SITE, ()) if each.outcome in ("fail", "review")]
        for finding in found:
            cited, title = finding.rule.citation, finding.rule.title
            text = summary.statement(finding) if finding.outcome == "fail" else say("lists.to_review", titles=title)
            yield joined((joined((cited.source.short, cited.clause + "*" * cited.quoted)), text), " · ")
        if any(finding.rule.citation.quoted for finding in found):
            yield say("lists.quoted_articles")

    def _requests(self) -> Iterator[Text]:
        """One for each column, and one for all that concerns the establishment."""
        missing = dict.fromkeys(
            fact for found in self.found.findings.values() for each in found for fact in each.missing
        )
        of_items = (fact for fact in missing if fact.item != SITE)
        for name, facts in grouped(of_items, lambda fact: "parts" if fact.name in _PARTS else fact.name).items():
            declared = self.listed.layout.vocabulary.facts.get(name)
            question = declared.question if declared else say("lists.parts_question")
            label = declared.label if declared else say("lists.parts_label")
            whom, question = self._whom({fact.item for fact in facts}), question.map(lambda q: q[0].lower() + q[1:])
            yield say("lists.request", label=label, items=whom, question=question)
        if of_site := [fact.label for fact in missing if fact.item == SITE]:
            yield say("lists.site_request", labels=enumerated(of_site))

    def _whom(self, ids: set[str]) -> Text:
        in_order = (*(use for uses in self.found.barriers.values() for use in uses), *self.found.items.values())
        items = list({item.id: item for item in in_order if item.id in ids}.values())
        if items[0].kind == "barrier":
            names, everyone = list(dict.fromkeys(map(own_name, items))), len(self.found.barriers)
        else:
            names, everyone = [item.id for item in items], len(self.found.scenarios)
        is_every = len(names) == everyone > 1 and items[0].kind != "initiating_event"
        return say(f"lists.every_{items[0].kind}") if is_every else some(names, most=_MOST_NAMED)

    def _reading(self) -> Iterator[Text]:
        """What the reader must know of how the file was taken; the full report has the rest."""
        yield from self.report.site.cautions
        yield from self.listed.notes.remarks(*_WORTH_TELLING)
        yield from filter(None, [not_shown(self.listed.layout)])
        if self.listed.has_remarks:
            yield say("lists.may_accept")
