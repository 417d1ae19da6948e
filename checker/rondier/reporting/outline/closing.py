"""The last parts: what was not checked, the version of each text, and what identifies this check."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from rondier.base.resources import RULES
from rondier.base.text import Text, joined, say
from rondier.base.version import VERSION
from rondier.findings.report import Report, body_of
from rondier.findings.sections import Paragraph
from rondier.knowledge.sources import Source
from rondier.reporting.outline import summary
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Digests, Heading, Part, table

_MOST_EXPLAINED = 3000  # findings
_OWNER = re.compile(r" \((?P<item>[^()]+)\)”")


def closing(report: Report) -> Iterator[Part]:
    remarks = [notice.text for notice in report.notices if not notice.blocking]
    deduced = inferred(report)
    yield Part("inferred", say("report.inferred"), [Bullets(deduced)] if deduced else [])
    yield Part("notices", say("report.notices"), [Bullets(remarks)] if remarks else [])
    yield Part("not_checked", say("report.not_checked"), list(_not_checked(report)))
    rows = (_version(source) for source in report.sources.values())
    yield Part("versions", say("report.versions"), table("", "text force version", rows))
    yield Part("digests", say("report.digests"), list(_digests(report)))


def blockers(report: Report) -> list[Text]:
    """Questioned values are among them."""
    return [notice.text for notice in report.notices if notice.blocking]


def gaps(report: Report) -> list[Text]:
    """First those of the laws that weigh most in this check."""
    rules = (batch.rule for batch in report.findings.batches)
    weights = Counter(rule.id.partition("/")[0] for rule in rules if body_of(rule) == "law")
    packs = sorted(report.packs, key=lambda pack: -weights[pack.id])
    return list(dict.fromkeys(text for pack in packs for text in pack.not_checked))


def inferred(report: Report) -> list[Text]:
    """What stood in for missing facts. A very large report gives that of its open findings alone."""
    findings = report.findings if len(report.findings) <= _MOST_EXPLAINED else summary.having(report, "fail", "review")
    said = dict.fromkeys((each.subject, text) for each in findings for text in each.explanation.inferred)
    owned = dict.fromkeys(_with_its_owner(subject, text, report) for subject, text in said)
    return [
        joined((summary.some([report.labels[item] for item, _ in alike]), text), " — ")
        for text, alike in summary.grouped(owned, lambda entry: entry[1]).items()
    ]


def _with_its_owner(subject: str, text: Text, report: Report) -> tuple[str, Text]:
    """Each boiler tells of its house's date as “Date (CH)”: that is one inference, about CH."""
    found = _OWNER.search(text.en)
    if found and found["item"] in report.labels:
        return found["item"], text.map(lambda words: words.replace(f" ({found['item']})", "", 1))
    return subject, text


def _not_checked(report: Report) -> Iterator[AnyBlock]:
    yield Paragraph(say("report.not_checked_intro"))
    if blocking := blockers(report):
        yield from (Heading(say("report.blocking")), Bullets(blocking))
    for pack in report.packs:
        if pack.not_checked:
            yield from (Heading(pack.title), Bullets(pack.not_checked))
    if aside := [say("findings.pair", name=pack.title, value=pack.reason) for pack in report.set_aside]:
        yield from (Heading(say("report.set_aside")), Bullets(aside))


def _version(source: Source) -> list[Text]:
    remarks = [
        *([] if source.held else [say("report.not_read")]),
        *([say("report.amended")] if source.amendments or source.successor else []),
    ]
    title = joined(filter(None, (source.title, source.url)), "\n")
    return [title, say(f"report.force_{source.force}"), joined((source.version, *remarks), "\n")]


def _digests(report: Report) -> Iterator[AnyBlock]:
    yield Paragraph(say("report.made_by", version=VERSION))
    site = (say("report.input_file", name=file_name(report)), report.site.digest)
    yield Digests([site, *((say("report.pack", id=pack.id), pack.digest()) for pack in report.packs)])
    yield Paragraph(disclaimer(report))


def disclaimer(report: Report) -> Text:
    """Only the rules that we ship were transcribed by a model."""
    shipped = {(RULES / pack.id).is_dir() for pack in report.packs}
    if False not in shipped:
        return say("report.disclaimer")
    return say("report.disclaimer_mixed" if True in shipped else "report.disclaimer_own")


def file_name(report: Report) -> str:
    """Without its folder, which would make the same input give different reports."""
    return Path(report.site.file).name


def site_name(report: Report) -> str:
    return report.site.name or file_name(report)
