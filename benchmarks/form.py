"""Time from posting an answer to the form's reply, over HTTP and with the draft saved: `python benchmarks/form.py`."""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx
from releases import run_at_baseline

from rondier.base.resources import EXAMPLES, shipped_yaml

ANSWERS = 40
READING_S = 1  # before the first answer; the server sweeps its memory meanwhile
TARGET_MS = 200  # the status is 1 if a median misses it
BLANK = "blank, 4 boilers"


def sites() -> dict[str, Any]:
    """Every example, and a boiler house about which nothing is known yet: it has the most questions to sort."""
    examples = {path.stem: shipped_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    boilers = [{"id": f"B{number}", "kind": "boiler", "in": "CH"} for number in range(4)]
    blank = {"format": 1, "site": {"country": "FR"}, "equipment": [{"id": "CH", "kind": "boiler_house"}, *boilers]}
    return {name: site for name, site in examples.items() if "site" in site} | {BLANK: blank}


def processor_ms(process: int) -> float:
    """Unlike the wait, it does not grow when the machine is busy. Only Linux tells it."""
    record = Path(f"/proc/{process}/stat")
    fields = record.read_text().rpartition(")")[2].split() if record.exists() else None
    return 1000 * (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK") if fields else math.nan


def measure(client: httpx.Client, server: int, site: Any) -> tuple[int, list[float], float]:
    """Each answer changes the draft, so the whole site is read and checked again."""
    draft = client.post("/open", files={"file": ("site.yaml", json.dumps(site))}).raise_for_status().url
    key, was, times = "site.stock_register_kept", [], []
    time.sleep(READING_S)
    before = processor_ms(server)
    for run in range(ANSWERS):
        answer = {f"was:{key}": json.dumps(was), f"answer:{key}": str(run % 2 == 0).lower()}
        start = time.perf_counter()
        reply = client.post(draft.join("answer"), data=answer).raise_for_status().json()
        times.append(1000 * (time.perf_counter() - start))
        was = reply["saved"][key]["held"]
    spent = (processor_ms(server) - before) / ANSWERS
    return len(client.get(draft.join("report.json")).json()["findings"]), times, spent


@contextmanager
def served() -> Iterator[tuple[str, int]]:
    """The address and the process of `rondier serve`, run as a user would run it."""
    with tempfile.TemporaryDirectory() as folder:
        words = ["serve", "--no-browser", "--port", "0", "--data", folder, "--as-of", "2026-06-30"]
        with subprocess.Popen([sys.executable, "-m", "rondier", *words], stderr=subprocess.PIPE) as server:
            try:
                assert server.stderr is not None
                yield server.stderr.readline().split()[-1].decode(), server.pid
            finally:
                server.terminate()


def main() -> int:
    medians = {}
    print(f"{'site':20}{'findings':>9}{'median ms':>11}{'slowest ms':>12}{'processor ms':>14}")
    with (
        served() as (url, server),
        httpx.Client(base_url=url, follow_redirects=True, trust_env=False, timeout=60) as client,
    ):
        for name, site in sites().items():
            findings, times, spent = measure(client, server, site)
            medians[name] = statistics.median(times)
            print(f"{name:20}{findings:9}{medians[name]:11.0f}{max(times):12.0f}{spent:14.0f}")
    return int(any(median >= TARGET_MS for median in medians.values()))


if __name__ == "__main__":
    status = main()
    run_at_baseline(__file__)
    sys.exit(status)
