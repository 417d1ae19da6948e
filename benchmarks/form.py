"""Time from posting an answer to the form's reply, over HTTP and with the draft saved: `python benchmarks/form.py`."""

import json
import statistics
import sys
import tempfile
import threading
import time
from datetime import date
from pathlib import Path
from typing import Any

import httpx

from rondier.packs.library import open_library
from rondier.resources import EXAMPLES, shipped_yaml
from rondier.web.app import create_app
from rondier.web.checking import Checker
from rondier.web.server import address, listen, server_of
from rondier.web.store import Store

ANSWERS = 40
TARGET_MS = 200


def sites() -> dict[str, Any]:
    """Every example, and a boiler house about which nothing is known yet: it has the most questions to sort."""
    examples = {path.stem: shipped_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    boilers = [{"id": f"B{number}", "kind": "boiler", "in": "CH"} for number in range(4)]
    blank = {"format": 1, "site": {"country": "FR"}, "equipment": [{"id": "CH", "kind": "boiler_house"}, *boilers]}
    return {name: site for name, site in examples.items() if "site" in site} | {"blank, 4 boilers": blank}


def measure(client: httpx.Client, site: Any) -> tuple[int, list[float]]:
    """Each answer changes the draft, so the whole site is read and checked again."""
    draft = client.post("/open", files={"file": ("site.yaml", json.dumps(site))}).raise_for_status().url
    key, was, times = "site.stock_register_kept", [], []
    for run in range(ANSWERS):
        answer = {f"was:{key}": json.dumps(was), f"answer:{key}": str(run % 2 == 0).lower()}
        start = time.perf_counter()
        reply = client.post(draft.join("answer"), data=answer).raise_for_status().json()
        times.append(1000 * (time.perf_counter() - start))
        was = reply["saved"][key]["held"]
    return len(client.get(draft.join("report.json")).json()["findings"]), times


def main() -> int:
    slowest = 0.0
    with tempfile.TemporaryDirectory() as folder, listen(0) as listener:
        server = server_of(create_app(Checker(Store(Path(folder)), open_library(), date(2026, 6, 30))))
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        thread.start()
        print(f"{'site':20}{'findings':>9}{'median ms':>11}{'slowest ms':>12}")
        with httpx.Client(base_url=address(listener), follow_redirects=True, trust_env=False, timeout=60) as client:
            for name, site in sites().items():
                findings, times = measure(client, site)
                slowest = max(slowest, statistics.median(times))
                print(f"{name:20}{findings:9}{statistics.median(times):11.0f}{max(times):12.0f}")
        server.should_exit = True
        thread.join()
    return int(slowest >= TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
