"""`rondier check` on a folder or on several files."""

import sys
from collections.abc import Sequence
from contextlib import closing, nullcontext
from pathlib import Path

from rich.console import Console
from rich.control import Control
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn
from rich.segment import ControlType

from rondier.base.errors import InputError
from rondier.base.files import atomic_stream
from rondier.base.text import Lang
from rondier.cli import options
from rondier.cli.faults import print_fault
from rondier.findings.fleet import Fleet
from rondier.jobs.fleet import Job, check_all, site_files
from rondier.reporting.kinds import fleet_report


def check_fleet(
    paths: Sequence[Path],
    job: Job,
    processes: int | None,
    format_name: str,
    output: Path | None,
    lang: Lang,
    force: bool,
) -> int:
    files, skipped = site_files(paths)
    options.spare(output, *files, *job.orders, force=force)
    fleet, errors = Fleet(job.as_of, skipped, job.points, job.packs), Console(stderr=True)
    # Refreshed by hand: a refreshing thread would be alive when the worker processes are forked.
    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    bar = Progress(
        *columns,
        console=errors,
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
        disable=not errors.is_interactive,
    )
    with atomic_stream(output, slow=True) if output else nullcontext(sys.stdout.buffer) as stream:
        stream.write(fleet_report.opening(fleet, format_name))
        stream.flush()
        with bar, closing(check_all(files, job, processes)) as results:
            task = bar.add_task("", total=len(files))
            for result in results:
                if result.is_skipped:
                    fleet.skipped.append(result.line.file)
                    continue
                if errors.is_interactive:  # the bar shares the screen with the results
                    errors.control(Control(ControlType.CARRIAGE_RETURN, (ControlType.ERASE_IN_LINE, 2)))
                print_fault(InputError(result.line.problems), lang)
                stream.write(fleet_report.streamed(fleet, result, format_name, lang))
                stream.flush()
                fleet.add(result)
                bar.update(task, advance=1, refresh=True)
        stream.write(fleet_report.closing(fleet, format_name, lang, colour=options.in_colour(output)))
        stream.flush()
    if output:
        print(f"{output}: {fleet_report.verdict(fleet)[lang]}", file=sys.stderr)
    return fleet.exit_status
