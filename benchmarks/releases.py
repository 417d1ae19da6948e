"""Running this checkout and an earlier commit side by side, so that the machine's drift bears on both."""

import compileall
import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
BASELINE = os.environ.get("BASELINE", "4a377fe")
RONDIER = [sys.executable, "-m", "rondier"]


class Cost(NamedTuple):
    seconds: float  # of processor time, workers included
    megabytes: float  # at the peak of the largest process


@contextmanager
def checkouts() -> Iterator[dict[str, Path]]:
    """The baseline, then this checkout; both compiled, as an installation does."""
    archive = subprocess.run(["git", "archive", BASELINE], cwd=ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        roots = {BASELINE: Path(folder), "now": ROOT}
        for root in roots.values():
            compileall.compile_dir(root / "checker", quiet=1)
        yield roots


def environment(root: Path) -> dict[str, str]:
    return os.environ | {"PYTHONPATH": str(root / "checker")}


def cost(command: Sequence[object], root: Path = ROOT) -> Cost:
    """Linux or macOS."""
    words = list(map(str, command))
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment(root))
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{words} exited {process.returncode}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def in_turn(runs: Iterable[tuple[Sequence[object], Path]], rounds: int) -> list[Cost]:
    """The best of each command with its checkout. They take turns, so that a slow spell spares none."""
    listed = list(runs)
    return list(map(min, zip(*([cost(*run) for run in listed] for _ in range(rounds)), strict=True)))


def print_heading(subject: str) -> None:
    print(f"| {subject} | {BASELINE} | Now | Ratio | Largest process now |\n|---|---|---|---|---|")


def print_row(name: str, command: Sequence[object], roots: Mapping[str, Path], rounds: int) -> None:
    before, now = in_turn(((command, root) for root in roots.values()), rounds)
    times = f"{before.seconds:.2f} s | {now.seconds:.2f} s | {now.seconds / before.seconds:.2f}"
    print(f"| {name} | {times} | {now.megabytes:.0f} MB |", flush=True)


def run_at_baseline(script: str) -> None:
    """For a benchmark that calls into the package: the baseline's own copy of it."""
    print(f"\nAt {BASELINE}:", flush=True)
    with checkouts() as roots:
        root = roots[BASELINE]
        subprocess.run([sys.executable, root / "benchmarks" / Path(script).name], env=environment(root), check=False)
