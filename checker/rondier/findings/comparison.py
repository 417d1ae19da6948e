"""What changed between two reports. A failure is fixed only when the later report shows the requirement met."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rondier.base.text import Text, folded, say
from rondier.findings.report import COMPLIANT, FAILING, UNSETTLED
from rondier.findings.saved import SavedFinding, SavedReport

Kind = Literal["new", "unconfirmed", "remaining", "fixed", "waived", "not_applicable", "unsettled", "settled", "other"]
_OPEN = ("unknown", "review")


@dataclass(frozen=True)
class Change:
    kind: Kind
    old: SavedFinding | None
    new: SavedFinding | None
    latest: SavedFinding

    @property
    def binding(self) -> bool:
        return any(finding.severity != "advice" for finding in (self.old, self.new) if finding)


@dataclass(frozen=True)
class Comparison:
    old: SavedReport
    new: SavedReport
    changes: tuple[Change, ...]
    notices: tuple[Text, ...]

    def count(self, kind: Kind) -> int:
        """Advice is left out."""
        return sum(change.kind == kind and change.binding for change in self.changes)

    @property
    def exit_status(self) -> int:
        if self.count("new"):
            return FAILING
        return UNSETTLED if self.count("unconfirmed") or self.count("unsettled") else COMPLIANT


def compare(old: SavedReport, new: SavedReport) -> Comparison:
    before, after = ({(each.rule, each.subject): each for each in report.findings} for report in (old, new))
    changes = (
        Change(kind, before.get(key), after.get(key), latest)
        for key, latest in (before | after).items()
        if (kind := _kind(before.get(key), after.get(key)))
    )
    return Comparison(
        old, new, tuple(changes), (*_about_inputs(old, new), *_about_packs(old, new), *_regimes(old, new))
    )


def _kind(old: SavedFinding | None, new: SavedFinding | None) -> Kind | None:
    was, now = old and old.outcome, new and new.outcome
    if new and now == "fail":
        became_binding = old and old.severity == "advice" != new.severity
        return "remaining" if was == "fail" and not became_binding else "new"
    if was == now:
        return None
    if now == "waived":
        return "waived"
    if was in ("fail", "waived"):
        return "fixed" if now == "pass" else "not_applicable" if now == "not_applicable" else "unconfirmed"
    if was in _OPEN:
        return "settled" if now in ("pass", "not_applicable") else "other"
    return "unsettled" if now in _OPEN else "other"


def _about_inputs(old: SavedReport, new: SavedReport) -> Iterator[Text]:
    if folded(old.site.name) != folded(new.site.name):
        yield say("diff.other_site", old=old.site.name, new=new.site.name)
    if old.as_of > new.as_of:
        yield say("diff.reversed")
    if old.site.sha256 and old.site.sha256 == new.site.sha256:
        yield say("diff.same_input")
    if old.scope.partial or new.scope.partial:
        yield say("diff.partial")
    if old.rondier != new.rondier:
        yield say("diff.other_version", old=old.rondier or "?", new=new.rondier or "?")


def _about_packs(old: SavedReport, new: SavedReport) -> Iterator[Text]:
    before, after = ({pack.id: pack.sha256 for pack in report.packs} for report in (old, new))
    for key, packs in (
        ("packs_dropped", [name for name in before if name not in after]),
        ("packs_added", [name for name in after if name not in before]),
        ("packs_changed", [name for name in after if before.get(name, after[name]) != after[name]]),
    ):
        if packs:
            yield say(f"diff.{key}", packs=", ".join(packs))


def _regimes(old: SavedReport, new: SavedReport) -> Iterator[Text]:
    before, after = (
        {(each.rubric, each.subject): each.regime or say("findings.undetermined") for each in report.classification}
        for report in (old, new)
    )
    for rubric, subject in before | after:
        was, now = (regimes.get((rubric, subject), say("findings.none")) for regimes in (before, after))
        if was != now:
            yield say("diff.regime", rubric=rubric, subject=subject, old=was, new=now)
