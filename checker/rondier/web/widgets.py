"""All that a template needs to draw one question."""

import json
from dataclasses import dataclass
from functools import cached_property

from rondier.base.display import show_unit
from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.web.agenda import STAGES, Question, stage_of
from rondier.web.answering import held
from rondier.web.drafts import kind_of
from rondier.web.fields import NEVER_DONE, NONE, UNKNOWN, Field
from rondier.web.visit import Visit


@dataclass(frozen=True)
class Option:
    value: str
    label: Text
    shortcut: str = ""
    is_sole: bool = False  # it excludes every other answer


@dataclass(frozen=True)
class Widget:
    field: Field
    visit: Visit
    clashed: bool = False  # what was posted gave way to another tab's answer
    is_new: bool = False

    @cached_property
    def held(self) -> list[str]:
        return held(self.visit.site, self.field, self.visit.lang)

    @property
    def was(self) -> str:
        return json.dumps(self.held, ensure_ascii=False)

    @property
    def typed(self) -> str:
        return next((each for each in self.held if each not in (UNKNOWN, NONE, NEVER_DONE)), "")

    @property
    def error(self) -> Text | None:
        refusal = self.visit.site.refused.get(self.field.key)
        return refusal.cause if refusal else None

    @property
    def question(self) -> Question | None:
        return self.visit.agenda.needed.get(self.field.key)

    @property
    def is_spared(self) -> bool:
        """Unanswered, and no longer able to change a verdict."""
        return not (self.question or self.held or self.visit.checked.faults)

    @property
    def doubt(self) -> Text | None:
        return self.visit.agenda.doubts.get(self.field.key)

    @property
    def is_queried(self) -> bool:
        """Just given and in doubt: the page stops on it, once."""
        return self.is_new and not self.error and self.doubt is not None

    @property
    def unit(self) -> Text:
        return show_unit(self.field.fact.unit)

    @property
    def hints(self) -> list[Text]:
        fact = self.field.fact
        hints = [fact.help] if fact.help else []
        hints += [say("workbook.rough_date")] if fact.type == "date" else []
        hints += [say(f"workbook.{fact.pressure}")] if fact.pressure else []
        hints += [say("web.several_typed" if self.field.is_typed else "web.several")] if fact.many else []
        return hints + ([say("web.no_target")] if fact.to and not self._choices() else [])

    @property
    def options(self) -> list[Option]:
        fact = self.field.fact
        if fact.type == "boolean":
            listed = [
                Option(value, say(f"web.{word}"), say(f"web.{word}")[self.visit.lang][0])
                for value, word in (("true", "agree"), ("false", "deny"))
            ]
        else:
            choices = enumerate(self._choices().items(), 1)
            listed = [Option(value, label, str(rank) if rank < 10 else "") for rank, (value, label) in choices]
        if fact.many:
            listed.append(Option(NONE, say("web.none_of_them"), "" if self.field.is_typed else "0", is_sole=True))
        if fact.record:
            listed.append(Option(NEVER_DONE, say("web.never"), is_sole=True))
        return [*listed, Option(UNKNOWN, say("web.unknown"), "?", is_sole=True)]

    def _choices(self) -> dict[str, Text]:
        field, visit = self.field, self.visit
        if not field.fact.to:
            return {key: field.fact.choices[key] for key in field.fact.choices_for(kind_of(field.entry))}
        kinds = visit.vocabulary.family(*field.fact.to)
        entries = visit.site.entries().items()
        return {name: visit.checker.label(entry) for name, entry in entries if kind_of(entry) in kinds}

    @cached_property
    def reasons(self) -> list[Finding]:
        """One finding for each rule that needs the fact, the gravest first."""
        found = self.question.waiting if self.question else self.visit.agenda.readers.get(self.field.key, [])
        distinct = {finding.rule.id: finding for finding in found}.values()
        return sorted(distinct, key=lambda finding: STAGES.index(stage_of(finding)))
