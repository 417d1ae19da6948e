"""`rondier barriers`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rondier.base.errors import InputError
from rondier.base.text import Lang
from rondier.cli import options
from rondier.cli.check import emit_report
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.lists.barrier_list import Layout


def barriers(
    path: Annotated[Path, typer.Argument(metavar="LIST", help=helping("lists.path"))],
    as_of: options.AsOfOption = None,
    column: Annotated[list[str] | None, typer.Option("--column", metavar="X=Y", help=helping("lists.column"))] = None,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="NAME", help=helping("lists.sheet"))] = None,
    skip_unreadable: Annotated[bool, typer.Option("--skip-unreadable", help=helping("lists.skip"))] = False,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    lang: options.LangOption = None,
) -> None:
    from rondier.jobs.list_audit import audit_list
    from rondier.lists.barrier_list import lay_out, read_list
    from rondier.lists.columns import parse_mapping
    from rondier.packs.library import open_library
    from rondier.parsing.decoding import read_bytes
    from rondier.reporting.formats.registry import MODULES
    from rondier.reporting.outline.summary import headline

    chosen = options.chosen_format(format_name, output, MODULES)
    spoken, day, library = options.language(lang), options.day_of_check(as_of), open_library(rules or ())
    options.spare_inputs(output, path)
    layout = lay_out(read_bytes(path), str(path), library.vocabulary, parse_mapping(column or []), sheet)
    try:
        listed = read_list(layout, skip_unreadable=skip_unreadable)
    except InputError:
        _show_columns(layout, spoken)  # a misread heading is often the cause
        raise
    report = audit_list(listed, library, day)
    if output:
        _show_columns(layout, spoken)
    if chosen == "xlsx":
        from rondier.reporting.kinds.audited_list import render

        options.emit(render(listed, report, spoken), output)  # the user's own rows, in place of the action plan
        typer.echo(f"{output or path}: {headline(report)[spoken]}", err=True)
    else:
        emit_report(report, chosen, output, spoken)
    raise typer.Exit(report.exit_status)


def _show_columns(layout: "Layout", lang: Lang) -> None:
    from rondier.reporting.formats.console import Page
    from rondier.reporting.kinds.list_columns import columns_section

    page = Page(lang)
    page.section(columns_section(layout))
    typer.echo(page.content().decode(), err=True, nl=False)
