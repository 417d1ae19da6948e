"""Verdicts a second for Rondier, GoRules ZEN and durable-rules, on the same threshold rules and items.

    pip install ".[durable,bench]" && python benchmarks/engines.py

Each engine gets its rules compiled and its items ready beforehand; the three must count the same failures.
"""

import itertools
import json
import random
import tempfile
import time
from datetime import date
from pathlib import Path

import zen
from durable.engine import MessageNotHandledException, Ruleset
from releases import run_at_baseline

from rondier.base.site import Item, Site
from rondier.engine.checking import check_site
from rondier.engine.selection import Scope
from rondier.engine.verdicts import FAIL, decide
from rondier.language.nodes import World
from rondier.packs.library import Library

RULES, ITEMS, FACTS, ROUNDS = 400, 500, 20, 5
DAY, TEXT = date(2026, 6, 30), {"fr": "x", "en": "x"}
chance = random.Random(1)
LIMITS = [(f"f{number % FACTS}", round(chance.uniform(50, 100), 2)) for number in range(RULES)]
READINGS = [{f"f{number}": round(chance.uniform(1, 100), 2) for number in range(FACTS)} for _ in range(ITEMS)]
SITE = Site((Item("site", "site", {}), *(Item(f"i{n}", "probe", facts) for n, facts in enumerate(READINGS))))


def bench_library(folder):
    fact = {"of": ["probe"], "type": "number", "label": TEXT, "question": TEXT}
    rule = {"title": TEXT, "clause": "1", "subject": "probe"}
    files = {
        "pack": {"format": 1, "id": "bench", "title": TEXT, "source": "bench", "scope": {"probe": True}},
        "sources": {"bench": {"title": TEXT, "short": TEXT, "force": "private"}},
        "facts": {"kinds": {"probe": {"label": TEXT}}, "facts": dict.fromkeys(READINGS[0], fact)},
        "rules": [
            rule | {"id": f"r{n}", "parameters": {"limit": limit}, "require": f"{name} <= limit"}
            for n, (name, limit) in enumerate(LIMITS)
        ],
    }
    for name, content in files.items():
        (folder / f"{name}.yaml").write_text(json.dumps(content))
    return Library([folder])


def rondier_verdicts(library):
    pack = library.packs["bench"]
    rules = list(pack.rules.values())

    def run():
        nodes, covered = Scope(pack, World(SITE, library.vocabulary, DAY, library.definition)).subjects("probe")
        return sum(decide(rule, nodes, covered).count(FAIL) for rule in rules)

    return run


def rondier_report(library):
    """What the terminal prints from: the counts, and a finding for each failure."""

    def run():
        report = check_site(SITE, library, DAY)
        failed = [finding for finding in report.open_findings if finding.outcome == "fail"]
        return min(report.counts["fail"], len(failed))

    return run


def zen_decision():
    expressions = [
        {"id": f"e{n}", "key": f"r{n}", "value": f"{name} <= {limit}"} for n, (name, limit) in enumerate(LIMITS)
    ]
    at = {"position": {"x": 0, "y": 0}}
    graph = {
        "nodes": [
            {"id": "in", "type": "inputNode", "name": "in", **at},
            {"id": "rules", "type": "expressionNode", "name": "rules", "content": {"expressions": expressions}, **at},
            {"id": "out", "type": "outputNode", "name": "out", **at},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "rules", "type": "edge"},
            {"id": "b", "sourceId": "rules", "targetId": "out", "type": "edge"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda: sum(list(decision.evaluate(item)["result"].values()).count(False) for item in READINGS)


def durable_rules():
    """Its best case: only the failures fire, in rulesets as large as its stack of 64 nodes allows."""
    fired = []
    rules = [
        (f"r{n}", {"all": [{"m": {"$gt": {name: limit}}}], "run": lambda context: fired.append(1)})
        for n, (name, limit) in enumerate(LIMITS)
    ]
    rulesets = [Ruleset(f"bench{first}", None, dict(rules[first : first + 50])) for first in range(0, RULES, 50)]

    def run():
        fired.clear()
        for item, ruleset in itertools.product(READINGS, rulesets):
            try:
                ruleset.do_actions(ruleset.assert_fact(item), lambda *_: None)
                ruleset.retract_fact(item)
            except MessageNotHandledException:
                continue
        return len(fired)

    return run


def main():
    wanted = sum(item[name] > limit for item in READINGS for name, limit in LIMITS)
    with tempfile.TemporaryDirectory() as folder:
        library = bench_library(Path(folder))
        engines = {
            "Rondier, verdicts": rondier_verdicts(library),
            "Rondier, whole report": rondier_report(library),
            "ZEN": zen_decision(),
            "durable-rules": durable_rules(),
        }
        best = dict.fromkeys(engines, float("inf"))
        for _ in range(ROUNDS):
            for name, run in engines.items():
                start = time.process_time()
                failures = run()
                best[name] = min(best[name], time.process_time() - start)
                if failures != wanted:
                    raise SystemExit(f"{name} counts {failures} failures, not {wanted}")
    for name, seconds in best.items():
        ratios = f"{best['ZEN'] / seconds:5.1f} x ZEN {best['durable-rules'] / seconds:6.1f} x durable-rules"
        print(f"{name:22} {RULES * ITEMS / seconds:11,.0f} verdicts/s {ratios}")


if __name__ == "__main__":
    main()
    run_at_baseline(__file__)
