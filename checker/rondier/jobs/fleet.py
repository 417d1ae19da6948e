"""Checking many site files on all cores, one result at a time."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from itertools import islice
from pathlib import Path

from rondier.base.errors import BadValue, InputError, Place, Problem, refusal, unreadable
from rondier.base.text import Lang, say
from rondier.engine.verdicts import Engine
from rondier.findings.fleet import SiteLine, SiteResult, site_result
from rondier.findings.points import Points
from rondier.findings.report import UNREADABLE
from rondier.jobs.check import check_file
from rondier.packs.library import Library, open_library
from rondier.parsing.decoding import read_bytes
from rondier.reporting.formats.json_report import report_data
from rondier.reporting.formats.json_text import flat_json

SITE_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls", ".ods")
_AHEAD = 4  # lots queued for each process: enough to keep it busy, few enough that results do not pile up
_LOT_FILES = 16  # Ctrl-C waits for the lots under way
_LOT_BYTES = 40_000  # sending a small site to a worker costs half as much as checking it, so several go together


@dataclass(frozen=True)
class Job:
    as_of: date
    packs: tuple[str, ...]
    rules: tuple[Path, ...]
    engine: Engine
    json_lang: Lang | None  # explanations are built only when each site's JSON is wanted
    points: Points = field(default_factory=Points)
    accept_remarks: bool = False
    orders: tuple[Path, ...] = ()


def site_files(paths: Iterable[Path]) -> tuple[list[Path], list[str]]:
    """The files to check, and the others that the folders hold. Hidden files and Excel's lock files are neither."""
    files, skipped = dict[str, Path](), []
    for path in paths:
        found = _walk(path)
        packs = {each.parent for each in found if each.name == "pack.yaml"} - {path}  # a user's own rules
        typed = (each for each in found if each.suffix.lower() in SITE_SUFFIXES)
        sites = dict.fromkeys(
            [path] if found == [path] else (f for f in typed if not packs or packs.isdisjoint(f.parents))
        )
        if not sites:
            raise refusal(Place(str(path)), say("fleet.no_site", suffixes=", ".join(SITE_SUFFIXES)))
        skipped += [str(each) for each in found if each not in sites]
        files |= {os.path.realpath(each): each for each in sites}
    return list(files.values()), skipped


def _walk(path: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    if not path.is_dir():
        return [path]
    if (real := path.resolve()) in above:  # a link back up the tree
        return []
    try:
        children = sorted(
            (child for child in path.iterdir() if not child.name.startswith((".", "~$"))), key=os.path.normcase
        )
    except OSError as error:
        raise unreadable(path, error) from error
    return [file for child in children for file in _walk(child, (*above, real))]


def check_all(files: Sequence[Path], job: Job, processes: int | None) -> Generator[SiteResult, None, None]:
    """In the order of `files`."""
    processes = min(processes or os.cpu_count() or 1, len(files), 61)  # Windows allows no more
    if processes == 1:
        yield from (result for lot in _lots(files, most=_LOT_FILES) for result in _check_lot(lot, job))
        return
    lots = _lots(files, most=min(_LOT_FILES, len(files) // (_AHEAD * processes)))
    pool = ProcessPoolExecutor(processes, initializer=_start_worker)
    pending: deque[Future[list[SiteResult]]] = deque()
    try:
        with _uninterrupted():  # workers inherit it, and so print no traceback while they start
            pending += (pool.submit(_check_lot, lot, job) for lot in islice(lots, processes))
        for lot in lots:
            pending.append(pool.submit(_check_lot, lot, job))
            if len(pending) >= _AHEAD * processes:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        with _uninterrupted():  # a second Ctrl-C here would leave the workers waiting for ever
            pool.shutdown(cancel_futures=True)


def _lots(files: Sequence[Path], most: int) -> Iterator[list[Path]]:
    lot, weight = list[Path](), 0
    for path in files:
        lot.append(path)
        with suppress(OSError):  # its check will say why
            weight += path.stat().st_size
        if weight >= _LOT_BYTES or len(lot) >= most:
            yield lot
            lot, weight = [], 0
    if lot:
        yield lot


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot tell its workers, which would wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


@cache
def _library(job: Job) -> Library:
    return open_library(job.rules)


def _check_lot(lot: list[Path], job: Job) -> list[SiteResult]:
    results = [_check_one(path, job) for path in lot]
    gc.collect(0)  # now that no report is alive, there is least to walk through
    return results


def _check_one(path: Path, job: Job) -> SiteResult:
    try:
        report = check_file(
            path,
            _library(job),
            job.as_of,
            job.packs,
            job.engine,
            job.points,
            accept_remarks=job.accept_remarks,
            orders=job.orders,
        )
        return site_result(report, flat_json(report_data(report, job.json_lang)) if job.json_lang else b"")
    except InputError as error:
        problems = error.problems
        if problems[0].cause == say("workbook.not_a_site") and _is_an_order(path, job):
            return SiteResult(SiteLine(str(path), UNREADABLE), is_skipped=True)
    except Exception as error:  # one file must not end the run
        cause = error.cause if isinstance(error, BadValue) else say("cli.internal", detail=repr(error))
        problems = (Problem(Place(str(path)), cause),)
    return SiteResult(SiteLine(str(path), UNREADABLE, problems=problems))


def _is_an_order(path: Path, job: Job) -> bool:
    """The sheet of a site's own order lies beside the site's file."""
    from rondier.lists.orders.sheet import parse_order

    try:
        parse_order(read_bytes(path), str(path), _library(job).vocabulary)
    except InputError:
        return False
    return True
