"""`rondier check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rondier.cli import options
from rondier.cli.options import helping
from rondier.text import Lang

if TYPE_CHECKING:
    from rondier.findings.report import Report


def check(
    path: Annotated[Path, typer.Argument(metavar="PATH", help=helping("cli.site_path"))],
    as_of: options.AsOfOption = None,
    pack: Annotated[list[str] | None, typer.Option("--pack", metavar="ID", help=helping("cli.pack"))] = None,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    lang: options.LangOption = None,
) -> None:
    from rondier.api import check_file
    from rondier.packs.library import open_library
    from rondier.reporting.formats import MODULES

    chosen, spoken = options.chosen_format(format_name, output, MODULES), options.language(lang)
    options.spare_inputs(output, path)
    report = check_file(path, open_library(rules or ()), options.day_of_check(as_of), pack or ())
    emit_report(report, chosen, output, spoken)
    raise typer.Exit(report.exit_status)


def emit_report(report: "Report", format_name: str, output: Path | None, lang: Lang) -> None:
    from rondier.reporting.formats import render
    from rondier.reporting.summary import headline

    if format_name == "text":
        from rondier.reporting import terminal

        options.emit(terminal.render(report, lang, colour=options.in_colour(output)), output)
    else:
        options.emit(render(report, format_name, lang), output)
    if output:
        typer.echo(f"{output}: {headline(report)[lang]}", err=True)
