"""The audit of a list on one page: its barriers, its scenarios, and what to ask the operator."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from textwrap import shorten
from typing import Any

from rondier.base.display import show_date
from rondier.base.site import SITE, Item
from rondier.base.text import Lang, Text, as_sentence, enumerated, joined, say
from rondier.findings.finding import Finding, Outcome
from rondier.findings.report import Report
from rondier.findings.sections import Block, Cell, Paragraph, Section, Table, Words
from rondier.lists.barrier_list import BarrierList, not_shown
from rondier.lists.changes import Change, own_name
from rondier.lists.drafts import shown
from rondier.lists.references import identity
from rondier.reporting.formats.console import Page
from rondier.reporting.outline import summary
from rondier.reporting.outline.first_page import answers
from rondier.reporting.outline.summary import grouped, some

_CLASS_RULE, _SHARING = "barriers/probability-class", "barriers/independence"
_MOST_NAMED, _LONGEST_TITLE = 5, 36
_PARTS = ("sensors", "solvers", "final_elements", "barrier_parts", "operators")  # asked for in one request
_AVAILABILITY = "barrier-life/availability"
_COSTS_ALL_CREDIT = (
    _AVAILABILITY,
    "barriers/effectiveness",
    "barriers/response-time",
    "barriers/testing",
    "barriers/maintenance",
)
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
    block = _table("barrier change details", rows) if rows else Paragraph(say("lists.no_change"))
    return Section(say("lists.changes_title", file=earlier), [block])


def _table(columns: str, rows: Sequence[Sequence[Words | Cell]]) -> Table:
    return Table("", [say(f"lists.answer_{name}") for name in columns.split()], rows)


@dataclass(frozen=True)
class Answer:
    listed: BarrierList
    report: Report

    def sections(self, changes: Iterable[Section] = ()) -> list[Section]:
        parts: dict[str, Sequence[Block]] = {
            "barriers": list(self._barrier_blocks()),
            "scenarios": [*self._classes(), *map(Paragraph, self._scenario_faults())],
            "orders": list(map(Paragraph, self._articles())),
            "requests": [Paragraph(joined((f"{n}.", text), " ")) for n, text in enumerate(self._requests(), 1)],
            "reading": list(map(Paragraph, self._reading())),
        }
        found = [Section(say(f"lists.answer_{key}"), blocks) for key, blocks in parts.items() if blocks]
        return [*found[:1], *changes, *found[1:]]

    @cached_property
    def _items(self) -> dict[str, Item]:
        return {item.id: item for item in self.listed.site.items}

    @cached_property
    def _barriers(self) -> dict[str, list[Item]]:
        barriers = (item for item in self._items.values() if item.kind == "barrier")
        return grouped(sorted(barriers, key=lambda item: item.place.line), lambda item: identity(own_name(item)))

    @cached_property
    def _scenarios(self) -> list[dict[str, Any]]:
        study = self.report.studies.get("barriers")
        return list(study.data()["scenarios"]) if study else []

    @cached_property
    def _credits(self) -> dict[str, dict[str, Any]]:
        return {each["id"]: each for scenario in self._scenarios for each in scenario["barriers"]}

    @cached_property
    def _findings(self) -> dict[str, list[Finding]]:
        return grouped((each for each in self.report.open_findings if each.binding), lambda each: each.subject)

    @cached_property
    def _doubts(self) -> dict[str, list[Text]]:
        found: dict[str, list[Text]] = {}
        for (item, name), doubt in self.report.questioned.items():
            label = self.listed.layout.vocabulary.facts[name].label
            found.setdefault(item, []).append(as_sentence(say("findings.pair", name=label, value=doubt)))
        return found

    def _barrier_blocks(self) -> Iterator[Block]:
        """What is to be reviewed on all of them is said once, under the table."""
        barriers = list(self._barriers.values())
        reviews = [list(dict.fromkeys(t for use in uses for t in self._reviews(use.id))) for uses in barriers]
        common = [title for title in reviews[0] if all(title in own for own in reviews)] if len(reviews) > 1 else []
        pairs = zip(barriers, reviews, strict=True)
        if rows := [self._barrier_row(uses, [t for t in own if t not in common]) for uses, own in pairs]:
            yield _table("barrier state credit faults", rows)
        if common:
            yield Paragraph(say("lists.for_every_barrier", titles=enumerated(common)))

    def _barrier_row(self, uses: list[Item], reviews: list[Text]) -> list[Words | Cell]:
        name = own_name(uses[0])
        title = name if uses[0].facts.get("name", name) == name else f"{name} {uses[0].facts['name']}"
        faults = _once({use.id: self._faults(use.id) for use in uses}, self._items)
        doubts = dict.fromkeys(doubt for use in uses for doubt in self._doubts.get(use.id, ()))
        if not faults and any(map(self._loses_by_sharing, uses)):
            faults = [say("lists.counted_together")]
        said = [*faults, *doubts, *([say("lists.to_review", titles=enumerated(reviews))] if reviews else [])]
        is_shown = all(self._credits.get(use.id, {}).get("status") == "credited" for use in uses)
        credits = _once({use.id: [self._credit(use)] for use in uses}, self._items)
        return [
            shorten(title, max(_LONGEST_TITLE, len(name) + 1), placeholder="…"),
            enumerated(dict.fromkeys(map(self._state, uses))),
            Cell(enumerated(credits), "bad" if faults else "warning" if said or not is_shown else "good"),
            joined(said, " ") if said else "–",
        ]

    def _loses_by_sharing(self, use: Item) -> bool:
        shares = any(f.rule.id == _SHARING and f.outcome == "fail" for f in self._findings.get(use.parent or "", ()))
        is_available = not any(each.rule.id == _AVAILABILITY for each in self._findings.get(use.id, ()))
        return shares and is_available and self._credits[use.id]["status"] in ("refused", "reduced")

    def _faults(self, subject: str) -> list[Text]:
        found = self._findings.get(subject, ())
        return [summary.statement(each) for each in found if each.outcome == "fail" and each.rule.id != _CLASS_RULE]

    def _reviews(self, subject: str) -> Iterator[Text]:
        """Those that only repeat a doubt are left out: the doubt is quoted."""
        for finding in self._findings.get(subject, ()):
            if finding.outcome == "review" and finding.rule.id != _CLASS_RULE:
                said = finding.explanation.statement.fr
                if not any(doubt.fr in said for doubt in self._doubts.get(subject, ())):
                    yield finding.rule.title

    def _state(self, use: Item) -> Words:
        facts, state = use.facts, use.facts.get("barrier_state")
        named = shown(state, self.listed.layout.vocabulary.facts["barrier_state"]) if state else "?"
        if not any(each.rule.id == _AVAILABILITY for each in self._findings.get(use.id, ())):
            return named
        if state in (None, "in_service"):
            if "unavailable_since" not in facts or "barrier_state" in use.doubts:
                return say("lists.state_in_doubt")
            named = say("lists.state_out")
        said = [named]
        if "unavailable_since" in facts:
            said.append(say("lists.state_since", date=show_date(facts["unavailable_since"])))
        is_compensated = any(f.rule.id == _AVAILABILITY and f.outcome == "review" for f in self._findings[use.id])
        if is_compensated and "compensatory_measure" in facts:
            said.append(say("lists.state_compensated", measure=facts["compensatory_measure"]))
        return joined(said, " ")

    def _credit(self, use: Item) -> Text:
        """Never a level of 0 for what the list merely does not show."""
        found = self._credits.get(use.id)
        if found is None or found["status"] == "undemonstrated":
            claimed = found["claimed_level"] if found else use.facts.get("claimed_level")
            if any(
                each.outcome == "fail" and each.rule.id in _COSTS_ALL_CREDIT for each in self._findings.get(use.id, ())
            ):
                return say("lists.credit_refused")
            return say("lists.credit_unclaimed") if claimed is None else say("lists.credit_unshown", claimed=claimed)
        return say(f"lists.credit_{found['status']}", claimed=found["claimed_level"], level=found["level"])

    def _classes(self) -> Iterator[Block]:
        rated = [each for each in self._scenarios if each["class"]]
        changed = [each for each in rated if each["class"] != each["claimed_class"]]
        if changed:
            rows = [(s["id"], s["claimed_class"] or "?", s["class"], self._conclusion(s)) for s in changed]
            yield _table("scenario claimed today conclusion", rows)
        if kept := [each["id"] for each in rated if each["class"] == each["claimed_class"]]:
            yield Paragraph(say("lists.classes_kept", scenarios=some(kept, most=_MOST_NAMED)))
        if unrated := [each["id"] for each in self._scenarios if not each["class"]]:
            yield Paragraph(say("lists.classes_unrated", scenarios=some(unrated, most=_MOST_NAMED)))

    def _conclusion(self, scenario: dict[str, Any]) -> Cell:
        outcomes = (each.outcome for each in self._findings.get(scenario["id"], ()) if each.rule.id == _CLASS_RULE)
        outcome: Outcome = next(outcomes, "pass")
        text = say(f"barriers.class_{outcome}")
        if scenario["best_class"] not in (None, scenario["class"]):
            text = say("lists.class_at_best", conclusion=text, letter=scenario["best_class"])
        return Cell(text, summary.TONES[outcome])

    def _scenario_faults(self) -> Iterator[Text]:
        """What several scenarios have in common is said once."""
        subjects = [item.id for item in self._items.values() if item.kind in ("scenario", "initiating_event")]
        said = [
            (text, subject)
            for subject in subjects
            for text in (
                *self._faults(subject),
                *self._doubts.get(subject, ()),
                *(say("lists.to_review", titles=title) for title in self._reviews(subject)),
            )
        ]
        for text, pairs in grouped(said, lambda pair: pair[0]).items():
            yield joined((some([subject for _, subject in pairs], most=_MOST_NAMED), text), " · ")

    def _articles(self) -> Iterator[Text]:
        found = [each for each in self._findings.get(SITE, ()) if each.outcome in ("fail", "review")]
        for finding in found:
            cited, title = finding.rule.citation, finding.rule.title
            text = summary.statement(finding) if finding.outcome == "fail" else say("lists.to_review", titles=title)
            yield joined((joined((cited.source.short, cited.clause + "*" * cited.quoted)), text), " · ")
        if any(finding.rule.citation.quoted for finding in found):
            yield say("lists.quoted_articles")

    def _requests(self) -> Iterator[Text]:
        """One for each column, and one for all that concerns the establishment."""
        missing = dict.fromkeys(fact for found in self._findings.values() for each in found for fact in each.missing)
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
        in_order = (*(use for uses in self._barriers.values() for use in uses), *self._items.values())
        items = list({item.id: item for item in in_order if item.id in ids}.values())
        if items[0].kind == "barrier":
            names, everyone = list(dict.fromkeys(map(own_name, items))), len(self._barriers)
        else:
            names, everyone = [item.id for item in items], len(self._scenarios)
        is_every = len(names) == everyone > 1 and items[0].kind != "initiating_event"
        return say(f"lists.every_{items[0].kind}") if is_every else some(names, most=_MOST_NAMED)

    def _reading(self) -> Iterator[Text]:
        """What the reader must know of how the file was taken; the full report has the rest."""
        yield from self.report.site.cautions
        yield from self.listed.notes.remarks(*_WORTH_TELLING)
        yield from filter(None, [not_shown(self.listed.layout)])
        if self.listed.has_remarks:
            yield say("lists.may_accept")


def _once(by_use: Mapping[str, list[Text]], items: Mapping[str, Item]) -> list[Text]:
    """What holds in only some of a barrier's scenarios names them."""
    where = grouped(((text, use) for use, texts in by_use.items() for text in texts), lambda pair: pair[0])
    return [
        text if len(pairs) == len(by_use) else summary.bracketed(text, some([str(items[u].parent) for _, u in pairs]))
        for text, pairs in where.items()
    ]
