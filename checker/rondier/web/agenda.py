"""Which questions are left, in which order, and which of them make the next page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rondier.base.site import Span
from rondier.base.text import Text
from rondier.findings.finding import Finding, MissingFact
from rondier.findings.report import Report
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.rows import ROW
from rondier.reporting.outline.summary import grouped
from rondier.web.drafts import HEADING_FACTS, ORDER, SiteDraft, key_of, split_key
from rondier.web.fields import Field, find_field

STAGES = ("scope", "major", "law", "standards", "advice")
PAGE, LONGEST_PAGE = 8, 12  # a page runs on while its questions serve the same rule
LONGEST_PARTIAL_PAGE = 45  # a check of some points takes a page a stage
_FEW = 5  # questions, which do not make a page
_PIVOTAL = 8  # a fact that this many findings wait for comes early: its answer often spares other questions


@dataclass(frozen=True)
class Question:
    field: Field
    stage: str
    waiting: Sequence[Finding]
    rubrics: Sequence[str]  # whose regime it decides


class Agenda:
    def __init__(self, draft: SiteDraft, report: Report, vocabulary: Vocabulary) -> None:
        self._draft, self._report, self._vocabulary = draft, report, vocabulary
        self._entries = draft.entries()
        self._parents = {item.id: item.parent for item in report.site.items}

    def field(self, item: str, name: str) -> Field | None:
        """`item` is as the report names it: the barrier B1 is `S1/B1` there."""
        own = item if item in self._entries else item.removeprefix(f"{self._parents.get(item)}/")
        return find_field(self._entries, key_of(own, name), self._vocabulary)

    @cached_property
    def needed(self) -> dict[str, Question]:
        """Every question that can still change a verdict, by key, most pressing first."""
        gathered: dict[str, tuple[Field, list[Finding], list[str], list[bool]]] = {}
        for fact, findings, rubrics in self._gaps():
            if field := self.field(fact.item, fact.name):
                _, waiting, decided, scopes = gathered.setdefault(field.key, (field, [], [], []))
                waiting += findings
                decided += [rubric for rubric in rubrics if rubric not in decided]
                scopes.append(bool(rubrics) or (fact.decides_scope and any(each.binding for each in findings)))
        questions = [
            Question(field, _stage(waiting, any(scopes)), waiting, rubrics)
            for field, waiting, rubrics, scopes in gathered.values()
        ]
        return {question.field.key: question for question in self._ordered(questions)}

    def _gaps(self) -> Iterator[tuple[MissingFact, list[Finding], list[str]]]:
        report = self._report
        yield from ((fact, [], [entry.rubric]) for entry in report.classification for fact in entry.missing)
        yield from ((fact, [], []) for notice in report.notices for fact in notice.missing)
        yield from ((fact, findings, []) for facts in report.missing.values() for fact, findings in facts.items())

    def _ordered(self, questions: list[Question]) -> list[Question]:
        """Facts are declared by topic, and a question may lean on the one before it."""
        items = {name: rank for rank, name in enumerate(self._entries)}
        facts = {name: rank for rank, name in enumerate(["in", *self._vocabulary.facts])}
        classified = {question.field.item for question in questions if question.rubrics}

        holders = {self._parents.get(item) for item in classified}

        def run(question: Question) -> tuple[int, bool, bool, int]:
            """For the regime, the appliances come before their house: their answers spare the question of a total."""
            item = question.field.item
            is_later = question.stage != "scope" or item not in classified
            return STAGES.index(question.stage), is_later, not is_later and item in holders, items[item]

        def rank(question: Question) -> tuple[object, ...]:
            is_pivotal = question.stage == "scope" or len(question.waiting) >= _PIVOTAL
            return run(question), not question.rubrics, not is_pivotal, facts[question.field.name]

        runs = grouped(sorted(questions, key=rank), run).values()
        return [question for alike in runs for question in self._gates_first(alike)]

    def _gates_first(self, questions: list[Question]) -> Iterator[Question]:
        """Whether there is a deaerator comes before its alarm, which another topic declares.

        Such a fact is one that more findings wait for, all those of the other among them.
        """
        places = self._vocabulary.places
        topics = [places[q.field.name].file if q.field.name in places else "" for q in questions]
        waiting = [{id(finding) for finding in question.waiting} for question in questions]
        widest = [at for at, findings in enumerate(waiting) if len(findings) > 1]  # only those can be gates
        order: dict[int, None] = {}
        for at, findings in enumerate(waiting):
            if findings and questions[at].stage != "scope":
                order |= {i: None for i in widest if i > at and findings < waiting[i] and topics[i] != topics[at]}
            order[at] = None
        return (questions[at] for at in order)

    @cached_property
    def pending(self) -> list[Question]:
        skipped = self._draft.skipped
        return [
            question for key, question in self.needed.items() if key not in skipped and question.field.value is None
        ]

    @cached_property
    def doubts(self) -> dict[str, Text]:
        """By key, why an answer may count against the site but not for it."""
        fields = ((self.field(*gap), doubt) for gap, doubt in self._report.questioned.items())
        return {field.key: doubt for field, doubt in fields if field}

    @cached_property
    def too_rough(self) -> list[str]:
        """The keys of the years and ranges within which a verdict changes."""
        answered = (key for key, question in self.needed.items() if isinstance(question.field.reading.value, Span))
        return [key for key in answered if key not in self.doubts and self._is_last_obstacle(self.needed[key])]

    def _is_last_obstacle(self, question: Question) -> bool:
        """While a finding waits for other answers too, they may well settle it without an exact day."""

        def is_given(fact: MissingFact) -> bool:
            return (field := self.field(fact.item, fact.name)) is not None and field.value is not None

        if question.rubrics or question.field.fact.type != "date":
            return True
        return any(all(map(is_given, finding.missing)) for finding in question.waiting)

    @cached_property
    def unknown(self) -> list[Question]:
        """Answered "I don't know", and still in the way of a verdict."""
        return [question for key, question in self.needed.items() if key in self._draft.skipped]

    @cached_property
    def out_of_reach(self) -> list[MissingFact]:
        """Facts of items that only the plan describes."""
        rows = {entry["id"] for _, entry in self._draft.listed(ORDER)}
        gaps = (fact for fact, *_ in self._gaps() if fact.item not in rows)
        return list(dict.fromkeys(fact for fact in gaps if not self.field(fact.item, fact.name)))

    @cached_property
    def has_rules(self) -> bool:
        return has_rules(self._report)

    @cached_property
    def answered(self) -> int:
        facts = self._vocabulary.facts.keys() - set(HEADING_FACTS)
        entries = (entry for entry in self._entries.values() if entry.get("kind") != ROW)
        return len(self.unknown) + sum(len(facts & entry.keys()) for entry in entries)

    @cached_property
    def announced(self) -> list[Question]:
        """Until the regime is known, the rest holds the questions of every regime: its length would mislead."""
        return self.left(stage="scope") if any(question.rubrics for question in self.pending) else self.pending

    def left(self, *, stage: str = "", item: str = "") -> list[Question]:
        return [q for q in self.pending if stage in ("", q.stage) and item in ("", q.field.item)]

    def next_page(self, *, stage: str = "", item: str = "") -> list[str]:
        """The keys of a few related questions about one item; in a partial check, of a whole stage."""
        left = self.left(stage=stage, item=item)
        if self._draft.points:
            return [question.field.key for question in _whole_stages(left)]
        alike = [q for q in left if (q.stage, q.field.item) == (left[0].stage, left[0].field.item)]
        size = len(alike) if len(alike) <= PAGE + 2 else PAGE
        while size < min(len(alike), LONGEST_PAGE) and _rules(alike[size]) & _rules(alike[size - 1]):
            size += 1
        return [question.field.key for question in alike[:size]]

    def read_by(self, finding: Finding) -> list[str]:
        """The keys of the answers on which a finding rests."""
        names = (value.name for value in finding.explanation.values)
        fields = (self.field(*split_key(name)) if "." in name else self.field(finding.subject, name) for name in names)
        return list(dict.fromkeys(field.key for field in fields if field and field.value is not None))

    @cached_property
    def readers(self) -> dict[str, list[Finding]]:
        """By key, the findings that rest on an answer already given."""
        found: dict[str, list[Finding]] = {}
        for finding in self._report.findings:
            for key in self.read_by(finding):
                found.setdefault(key, []).append(finding)
        return found


def has_rules(report: Report) -> bool:
    """Whether any requirement applies to the site, or still may."""
    return any(batch.counts.keys() - {"not_applicable"} for batch in report.findings.batches)


def _whole_stages(left: list[Question]) -> list[Question]:
    """What decides the regime stands alone, since its answers change all that follows."""
    page: list[Question] = []
    for stage in STAGES:
        page += [question for question in left if question.stage == stage]
        if any(question.rubrics for question in page) or (len(page) >= _FEW and stage in ("scope", "major")):
            break
    return page[:LONGEST_PARTIAL_PAGE]


def _stage(waiting: Sequence[Finding], decides_scope: bool) -> str:
    return "scope" if decides_scope else min(map(stage_of, waiting), key=STAGES.index, default="law")


def stage_of(finding: Finding) -> str:
    rule = finding.rule
    if rule.severity != "normal":
        return rule.severity
    return "law" if rule.citation.source.force == "law" else "standards"


def _rules(question: Question) -> set[str]:
    return {finding.rule.id for finding in question.waiting}
