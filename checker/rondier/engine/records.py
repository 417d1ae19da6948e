"""Waivers, which cover failures, and attestations, which settle reviews."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import date

from rondier.base.display import show_date
from rondier.base.site import Attestation, Site, Waiver
from rondier.base.text import Text, say
from rondier.findings.finding import Finding
from rondier.findings.report import Notice


class Records:
    def __init__(self, site: Site, today: date) -> None:
        self._today = today
        self._all: tuple[Waiver | Attestation, ...] = (*site.waivers, *site.attestations)
        self._valid: dict[tuple[str, str], list[Waiver | Attestation]] = defaultdict(list)
        self._used: set[Waiver | Attestation] = set()
        for record in self._all:
            if _start(record) <= today <= (record.until or date.max):
                self._valid[record.rule, record.subject].append(record)
        self.rules = {rule for rule, _ in self._valid}

    def applied_to(self, findings: list[Finding]) -> list[Finding]:
        return list(map(self._settled, findings))

    def _settled(self, finding: Finding) -> Finding:
        records = self._valid.get((finding.rule.id, finding.subject), ())
        attestations = [record for record in records if isinstance(record, Attestation)]
        if finding.outcome == "review" and attestations:
            latest = max(attestations, key=lambda each: (each.date, not each.met))  # on one day, the worse stands
            finding = replace(finding, outcome="pass" if latest.met else "fail", attestation=latest)
        if finding.outcome == "fail" and (waiver := next((r for r in records if isinstance(r, Waiver)), None)):
            finding = replace(finding, outcome="waived", waiver=waiver)
        self._used.update(filter(None, (finding.waiver, finding.attestation)))
        return finding

    def notices(self, checked: Collection[str], is_partial: bool) -> Iterator[Notice]:
        """A partial check cannot tell whether the records of the rules that it left out are of use."""
        for record in self._all:
            if record not in self._used and (not is_partial or record.rule in checked):
                yield Notice(self._unused(record))

    def _unused(self, record: Waiver | Attestation) -> Text:
        if isinstance(record, Waiver):
            what, why = say("findings.waiver", reference=record.reference), say("findings.unused_waiver")
        else:
            what, why = say("findings.attestation", by=record.by), say("findings.unused_attestation")
        if record.until and record.until < self._today:
            why = say("findings.expired", date=show_date(record.until))
        elif _start(record) > self._today:
            why = say("findings.postdated_record", date=show_date(_start(record)))
        return say("findings.record", what=what, rule=record.rule, subject=record.subject, why=why)


def _start(record: Waiver | Attestation) -> date:
    return (record.granted or date.min) if isinstance(record, Waiver) else record.date
