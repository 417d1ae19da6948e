"""The last parts: what was not checked, the version of each text, and what identifies this check."""

from collections.abc import Iterator
from pathlib import Path

from rondier.base.text import Text, joined, say
from rondier.base.version import VERSION
from rondier.findings.report import Report
from rondier.findings.sections import Paragraph
from rondier.knowledge.sources import Source
from rondier.reporting.outline.blocks import AnyBlock, Bullets, Digests, Heading, Part, table


def closing(report: Report) -> Iterator[Part]:
    remarks = [notice.text for notice in report.notices if not notice.blocking]
    yield Part("notices", say("report.notices"), [Bullets(remarks)] if remarks else [])
    yield Part("not_checked", say("report.not_checked"), list(_not_checked(report)))
    rows = (_version(source) for source in report.sources.values())
    yield Part("versions", say("report.versions"), table("", "text force version", rows))
    yield Part("digests", say("report.digests"), list(_digests(report)))


def _not_checked(report: Report) -> Iterator[AnyBlock]:
    yield Paragraph(say("report.not_checked_intro"))
    if blocking := [notice.text for notice in report.notices if notice.blocking]:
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
    yield Paragraph(say("report.disclaimer"))


def file_name(report: Report) -> str:
    """Without its folder, which would make the same input give different reports."""
    return Path(report.site.file).name
