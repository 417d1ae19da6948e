"""`rondier check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from rondier.base.display import show_date
from rondier.base.errors import BadValue, named, not_a_choice
from rondier.base.text import Lang, say
from rondier.cli import options
from rondier.cli.arguments import Argument, Option
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.engine.verdicts import Engine
    from rondier.findings.report import Report


def check(
    paths: Annotated[list[Path], Argument(metavar="PATH...", help=helping("cli.site_path"))],
    as_of: options.AsOfOption = None,
    pack: Annotated[list[str] | None, Option("--pack", metavar="ID", help=helping("cli.pack"))] = None,
    clause: Annotated[list[str] | None, Option("--clause", metavar="N", help=helping("cli.clause"))] = None,
    usual: Annotated[bool, Option("--usual-points", help=helping("cli.usual_points"))] = False,
    major: Annotated[bool, Option("--major-points", help=helping("cli.major_points"))] = False,
    accept_remarks: Annotated[bool, Option("--accept-remarks", help=helping("cli.accept_remarks"))] = False,
    order: Annotated[list[Path] | None, Option("--order", metavar="FILE", help=helping("order.option"))] = None,
    rules: options.RulesOption = None,
    engine: Annotated[str, Option("--engine", metavar="native|durable", help=helping("cli.engine"))] = "native",
    jobs: Annotated[int | None, Option("--jobs", min=1, metavar="N", help=helping("cli.jobs"))] = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    full: options.FullOption = False,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.jobs.check import check_file, chosen_points
    from rondier.packs.library import open_library
    from rondier.reporting.formats.registry import MODULES

    spoken, day, decider = options.language(lang), options.day_of_check(as_of), _engine(engine)
    library = open_library(rules or ())
    packs = tuple(library.pack(name).id for name in pack or ())
    points, orders = chosen_points(clause or (), usual=usual, major=major), tuple(order or ())
    if len(paths) > 1 or paths[0].is_dir():
        from rondier.cli.fleet import check_fleet
        from rondier.jobs.fleet import Job
        from rondier.reporting.kinds.fleet_report import FORMATS

        chosen = options.chosen_format(format_name, output, FORMATS)
        job = Job(
            day,
            packs,
            tuple(rules or ()),
            decider,
            spoken if chosen == "json" else None,
            points,
            accept_remarks,
            orders,
        )
        raise SystemExit(check_fleet(paths, job, jobs, chosen, output, spoken, force))
    chosen = options.chosen_format(format_name, output, MODULES)
    report = check_file(paths[0], library, day, packs, decider, points, accept_remarks=accept_remarks, orders=orders)
    options.spare(output, *orders, force=True)  # never an input
    write_report(report, chosen, output, spoken, full=full, force=force)
    if chosen in ("pdf", "docx") and as_of is None and report.site.visits and not report.visit:
        last = report.site.visits[-1].date
        options.tell(say("cli.other_day", date=show_date(last), day=last)[spoken])
    raise SystemExit(report.exit_status)


def _engine(name: str) -> "Engine":
    from rondier.engine.verdicts import native

    if name == "native":
        return native
    if name != "durable":
        raise BadValue(named("--engine", not_a_choice(name, ("native", "durable"))))
    from rondier.engine.durable import durable, ruleset_class

    ruleset_class()
    return durable


def write_report(
    report: "Report", format_name: str, output: Path | None, lang: Lang, *, full: bool, force: bool
) -> None:
    """A site's report, in place of nothing that its user wrote."""
    former = None
    if output and output.is_file():
        from rondier.jobs.replacing import files_of, keep_a_copy, spare
        from rondier.reporting.characters import printable
        from rondier.reporting.outline.closing import site_name

        plan_for = printable(site_name(report)).strip() if format_name == "xlsx" else None
        former = spare(output, files_of(report.site), force=force, plan_for=plan_for)
    if not output or not former:
        return emit_report(report, format_name, output, lang, full=full)
    from rondier.reporting.formats.xlsx_report import render

    content, copy = render(report, lang, former), keep_a_copy(output)
    options.emit(content, output)
    if copy:
        options.tell(say("cli.carried", file=copy)[lang])
    return _announce(report, output, lang)


def emit_report(report: "Report", format_name: str, output: Path | None, lang: Lang, *, full: bool = False) -> None:
    from rondier.reporting.formats.registry import render

    if format_name == "text":
        from rondier.reporting.formats import terminal

        options.emit(terminal.render(report, lang, colour=options.in_colour(output), full=full or bool(output)), output)
    elif format_name == "json":
        from rondier.reporting.formats.json_report import pieces

        options.emit(pieces(report, lang), output)
    else:
        options.emit(render(report, format_name, lang, full=full), output)
    if output:
        _announce(report, output, lang)


def _announce(report: "Report", output: Path, lang: Lang) -> None:
    from rondier.reporting.outline.summary import headline

    options.tell(f"{output}: {headline(report)[lang]}")
