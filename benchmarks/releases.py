"""Running this checkout and an earlier commit side by side, so that the machine's drift bears on both."""

import compileall
import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Sequence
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


def cost(command: Sequence[object], root: Path = ROOT, rounds: int = 1) -> Cost:
    """The best of several rounds. Linux or macOS."""
    costs = []
    for _ in range(rounds):
        words = list(map(str, command))
        process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment(root))
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1, 3):
            raise SystemExit(f"{words} exited {process.returncode}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        costs.append(Cost(usage.ru_utime + usage.ru_stime, megabytes))
    return min(costs)
