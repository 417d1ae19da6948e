"""`rondier diff`."""

from pathlib import Path
from typing import Annotated

from rondier.cli import options
from rondier.cli.arguments import Argument
from rondier.cli.options import helping


def diff(
    old: Annotated[Path, Argument(metavar="OLD", help=helping("diff.old_path"))],
    new: Annotated[Path, Argument(metavar="NEW", help=helping("diff.new_path"))],
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.findings.comparison import compare
    from rondier.findings.saved import read_report
    from rondier.reporting.formats.json_text import REPORT_FORMAT
    from rondier.reporting.kinds.comparison import FORMATS, render_comparison

    chosen, spoken = options.chosen_format(format_name, output, FORMATS), options.language(lang)
    options.spare(output, old, new, force=force)
    comparison = compare(read_report(old, REPORT_FORMAT), read_report(new, REPORT_FORMAT))
    options.emit(render_comparison(comparison, chosen, spoken, colour=options.in_colour(output)), output)
    raise SystemExit(comparison.exit_status)
