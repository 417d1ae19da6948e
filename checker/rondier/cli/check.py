"""`rondier check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rondier.base.errors import BadValue, named, not_a_choice
from rondier.base.text import Lang
from rondier.cli import options
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.engine.verdicts import Engine
    from rondier.findings.report import Report


def check(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help=helping("cli.site_path"))],
    as_of: options.AsOfOption = None,
    pack: Annotated[list[str] | None, typer.Option("--pack", metavar="ID", help=helping("cli.pack"))] = None,
    rules: options.RulesOption = None,
    engine: Annotated[str, typer.Option("--engine", metavar="native|durable", help=helping("cli.engine"))] = "native",
    jobs: Annotated[int | None, typer.Option("--jobs", min=1, metavar="N", help=helping("cli.jobs"))] = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    lang: options.LangOption = None,
) -> None:
    from rondier.jobs.check import check_file
    from rondier.packs.library import open_library
    from rondier.reporting.formats.registry import MODULES

    spoken, day, decider = options.language(lang), options.day_of_check(as_of), _engine(engine)
    library = open_library(rules or ())
    packs = tuple(library.pack(name).id for name in pack or ())
    if len(paths) > 1 or paths[0].is_dir():
        from rondier.cli.fleet import check_fleet
        from rondier.jobs.fleet import Job
        from rondier.reporting.kinds.fleet_report import FORMATS

        chosen = options.chosen_format(format_name, output, FORMATS)
        job = Job(day, packs, tuple(rules or ()), decider, spoken if chosen == "json" else None)
        raise typer.Exit(check_fleet(paths, job, jobs, chosen, output, spoken))
    chosen = options.chosen_format(format_name, output, MODULES)
    options.spare_inputs(output, *paths)
    report = check_file(paths[0], library, day, packs, decider)
    emit_report(report, chosen, output, spoken)
    raise typer.Exit(report.exit_status)


def _engine(name: str) -> "Engine":
    from rondier.engine.verdicts import native

    if name == "native":
        return native
    if name != "durable":
        raise BadValue(named("--engine", not_a_choice(name, ("native", "durable"))))
    from rondier.engine.durable import durable, ruleset_class

    ruleset_class()
    return durable


def emit_report(report: "Report", format_name: str, output: Path | None, lang: Lang) -> None:
    from rondier.reporting.formats.registry import render
    from rondier.reporting.outline.summary import headline

    if format_name == "text":
        from rondier.reporting.formats import terminal

        options.emit(terminal.render(report, lang, colour=options.in_colour(output)), output)
    else:
        options.emit(render(report, format_name, lang), output)
    if output:
        typer.echo(f"{output}: {headline(report)[lang]}", err=True)
