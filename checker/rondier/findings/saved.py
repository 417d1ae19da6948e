"""A JSON report, read back."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError

from rondier.base.errors import Place, refusal
from rondier.base.text import composed, say
from rondier.findings.finding import Outcome, Severity
from rondier.knowledge.sources import Day
from rondier.parsing.decoding import decoded, read_bytes

_MOST_BYTES = 200 * 2**20  # a report is some hundred times as large as the list it audits


String = Annotated[str, AfterValidator(composed)]


class _Saved(BaseModel):
    """Keys that we do not know are left alone: a later release may add some within the same format."""

    model_config = ConfigDict(frozen=True, defer_build=True)


class SavedFinding(_Saved):
    rule: String
    subject: String
    outcome: Outcome
    severity: Severity
    title: String = ""
    message: String = ""
    remedy: String | None = None


class SavedSite(_Saved):
    name: String = ""
    sha256: String = ""


class SavedPack(_Saved):
    id: String
    sha256: String = ""


class SavedRegime(_Saved):
    rubric: String
    subject: String = ""
    regime: String | None


class SavedScope(_Saved):
    partial: bool = False


class SavedReport(_Saved):
    as_of: Day
    findings: list[SavedFinding]
    exit_status: Literal[0, 1, 3]
    rondier: String = ""
    site: SavedSite = SavedSite()
    scope: SavedScope = SavedScope()
    verdicts: dict[str, int] = {}
    packs: list[SavedPack] = []
    classification: list[SavedRegime] = []


def read_report(path: Path, known_format: int) -> SavedReport:
    place = Place(str(path))
    data = _parsed(decoded(read_bytes(path, _MOST_BYTES), place.file), place)
    found = data.get("format") if isinstance(data, dict) else None
    if type(found) is int and found > known_format:
        raise refusal(place, say("reading.newer_format", found=found, known=known_format))
    if type(found) is not int or found != known_format or "findings" not in data:
        raise refusal(place, say("diff.not_a_report"))
    try:
        report = SavedReport.model_validate(data)
    except ValidationError as error:
        key = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in error.errors()[0]["loc"])
        raise refusal(place, say("diff.damaged", key=key.lstrip("."))) from error
    for (rule, subject), times in Counter((finding.rule, finding.subject) for finding in report.findings).items():
        if times > 1:
            raise refusal(place, say("diff.twice", rule=rule, subject=subject))
    return report


def _parsed(text: str, place: Place) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise refusal(place._replace(line=error.lineno, column=error.colno), say("diff.not_json")) from error
    except (RecursionError, ValueError) as error:  # nested too deep, or a number too long
        raise refusal(place, say("diff.not_json")) from error
