"""`rondier barriers`."""

import gc
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from rondier.base.errors import InputError
from rondier.base.text import Lang
from rondier.cli import options
from rondier.cli.arguments import Argument, Option
from rondier.cli.check import emit_report
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.findings.report import Report
    from rondier.lists.barrier_list import BarrierList, Layout


def barriers(
    path: Annotated[Path, Argument(metavar="LIST", help=helping("lists.path"))],
    as_of: options.AsOfOption = None,
    column: Annotated[list[str] | None, Option("--column", metavar="X=Y", help=helping("lists.column"))] = None,
    sheet: Annotated[str | None, Option("--sheet", metavar="NAME", help=helping("lists.sheet"))] = None,
    regime: Annotated[str, Option("--regime", metavar="STATUS", help=helping("lists.regime"))] = "",
    compare: Annotated[Path | None, Option("--compare", metavar="LIST", help=helping("lists.compare"))] = None,
    accept_remarks: Annotated[bool, Option("--accept-remarks", help=helping("lists.accept"))] = False,
    _skip: Annotated[bool, Option("--skip-unreadable", help=helping("lists.skip"))] = False,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    full: options.FullOption = False,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.jobs.list_audit import audit_list
    from rondier.lists.barrier_list import lay_out, read_earlier, read_list
    from rondier.lists.columns import parse_mapping
    from rondier.packs.library import open_library
    from rondier.parsing.decoding import read_bytes
    from rondier.reporting.formats.registry import MODULES

    gc.disable()  # all that an audit makes lives to its end
    chosen = options.chosen_format(format_name, output, MODULES)
    spoken, day, library = options.language(lang), options.day_of_check(as_of), open_library(rules or ())
    options.spare(output, path, *filter(None, [compare]), force=force)
    mapping = parse_mapping(column or [])
    layout = lay_out(read_bytes(path), str(path), library.vocabulary, mapping, sheet)
    try:
        listed = read_list(layout, as_of=day, accept_remarks=accept_remarks)
    except InputError:
        _show_columns(layout, spoken)  # a misread heading is often the cause
        raise
    earlier = read_earlier(read_bytes(compare), str(compare), layout, mapping) if compare else None
    report = audit_list(listed, library, day, regime, earlier)
    if output:
        _show_columns(layout, spoken)
    _emit(listed, report, chosen, output, spoken, full=full)
    raise SystemExit(report.exit_status)


def _emit(listed: "BarrierList", report: "Report", chosen: str, output: Path | None, lang: Lang, *, full: bool) -> None:
    if chosen == "xlsx":
        from rondier.reporting.kinds.audited_list import render
        from rondier.reporting.outline.summary import headline

        options.emit(render(listed, report, lang), output)  # the user's own rows, in place of the action plan
        options.tell(f"{output or listed.layout.file}: {headline(report)[lang]}")
    elif chosen == "text" and not (output or full):
        from rondier.reporting.kinds.list_answer import for_terminal

        options.emit(for_terminal(report, lang, colour=options.in_colour(None)), None)
    else:
        emit_report(report, chosen, output, lang, full=full)


def _show_columns(layout: "Layout", lang: Lang) -> None:
    from rondier.reporting.formats.console import Page
    from rondier.reporting.kinds.list_columns import columns_section

    page = Page(lang)
    page.section(columns_section(layout))
    options.tell(page.content().decode(), end="")
