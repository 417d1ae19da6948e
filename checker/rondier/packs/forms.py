"""The shape of a pack's files. docs/writing-a-pack.md says what each key means."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, StringConstraints

from rondier.analyses.registry import AnalysisName
from rondier.base.text import Text
from rondier.findings.finding import Outcome, Severity
from rondier.knowledge.sources import Day, Passage
from rondier.knowledge.vocabulary import Name, Wording
from rondier.parsing.forms import Flag, Form

PACK_FORMAT = 1
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9.-]*$")]


class DefinitionForm(Form):
    value: str
    unit: str = ""
    label: Text | None = None
    says: Wording | None = None
    choices: dict[str, Text] = {}


Defined = Annotated[
    DefinitionForm, BeforeValidator(lambda entry: {"value": entry} if isinstance(entry, str) else entry)
]


class ClassificationForm(Form):
    rubric: str
    subject: str
    regime: str
    applies: str = "true"


class NoticeForm(Form):
    subject: str = "site"
    when: str = "true"
    text: Text
    blocking: Flag = False


class DefinitionsForm(Form):
    parameters: dict[Name, str] = {}
    tables: dict[Name, dict[str, Any]] = {}
    derived: dict[str, dict[Name, Defined]] = {}
    classification: tuple[ClassificationForm, ...] = ()
    notices: tuple[NoticeForm, ...] = ()
    not_checked: tuple[Text, ...] = ()


class CalendarForm(Form):
    cohort: str
    clauses: dict[str, Any]


class PackForm(DefinitionsForm):
    format: str
    id: Id
    title: Text
    summary: Text | None = None
    source: str | None = None
    outlives_source: Flag = False
    country: Annotated[str, StringConstraints(pattern=r"^[A-Z]{2}$")] | None = None
    needs: tuple[str, ...] = ()
    analysis: Annotated[tuple[AnalysisName, ...], BeforeValidator(lambda n: [n] if isinstance(n, str) else n)] = ()
    scope: dict[str, str] = {"site": "true"}
    out_of_scope: Text | None = None
    calendar: CalendarForm | None = None


class ExampleForm(Form):
    given: dict[str, Any] = {}
    outcome: Outcome
    as_of: Day | None = None
    in_context: Flag = False


class RuleForm(Form):
    id: Id
    title: Text
    like: str | None = None
    clause: str | None = None
    source: str | None = None
    read_in: Passage | None = None
    quoted: Flag = False
    severity: Severity = "normal"
    major_from: Day | None = None
    check_point: Flag = False
    subject: str
    applies: str | None = None
    exempt: Text | None = None
    on_request: Flag = False
    calendar: str | None = None
    binds_from: str | None = None
    parameters: dict[Name, str] = {}
    tables: dict[Name, dict[str, Any]] = {}
    let: dict[Name, Defined] = {}
    require: str | None = None
    review: Text | None = None
    requirement: Text | None = None
    rationale: Text | None = None
    verify: Text | None = None
    finding: Text | None = None
    remedy: Text | None = None
    due: str | None = None
    outlook: Text | None = None
    examples: Any = ()  # read by lint and by `rules test` alone, so that a check does not pay for them


class CoverageEntry(Form):
    clause: str
    about: Text
    status: Literal["checked", "review", "out_of_scope", "not_covered"]
    rules: tuple[str, ...] = ()
    reason: Text | None = None
    subject: str = "site"
    when: str = "true"
