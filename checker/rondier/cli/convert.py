"""`rondier convert`."""

from pathlib import Path
from typing import Annotated

from rondier.base.text import say
from rondier.cli import options
from rondier.cli.arguments import Argument
from rondier.cli.init import (
    ClauseOption,
    ForceOption,
    MajorOption,
    UsualOption,
    WithOption,
    asked_points,
    spare_existing,
)
from rondier.cli.options import helping


def convert(
    source: Annotated[Path, Argument(metavar="IN", help=helping("cli.site_path"))],
    target: Annotated[Path, Argument(metavar="OUT", help=helping("workbook.convert_target"))],
    more_kinds: WithOption = None,
    clause: ClauseOption = None,
    usual: UsualOption = False,
    major: MajorOption = False,
    rules: options.RulesOption = None,
    force: ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.jobs.conversion import FORMATS, open_document, written
    from rondier.packs.library import open_library
    from rondier.parsing.decoding import read_bytes
    from rondier.sites.visits.attachments import copy_attachments

    chosen, spoken = options.chosen_format(None, target, FORMATS), options.language(lang)
    options.spare(target, source, force=True)  # never the source itself
    spare_existing(target, force)
    library = open_library(rules or ())
    site, document = open_document(read_bytes(source), str(source), library)
    content = written(
        site, document, chosen, library, spoken, more_kinds or (), points=asked_points(clause, usual, major)
    )
    copy_attachments(site, target.parent)
    options.emit(content, target)
    for left_behind in (*site.cautions, *site.remarks):
        options.tell(left_behind[spoken])
    options.tell(say("workbook.converted", file=target)[spoken])
