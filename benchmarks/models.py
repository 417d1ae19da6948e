"""Time per distance for each model that solves for thresholds: `python benchmarks/models.py`."""

import statistics
import time

from releases import run_at_baseline

from rondier.knowledge.models import Model, find_model, model_ids

RUNS = 30
# Models without a published case to borrow inputs from.
INPUTS = {
    "tank-burst": {"volume": "500 m3"},
    "chamber-burst": {"volume": "40 m3"},
    "room-explosion": {"volume": "5000 m3"},
}


def seconds_per_distance(model: Model, typed: dict[str, str]) -> float:
    given = model.read_inputs(typed)
    distances = len(model.run(given).values.keys() - model.results.keys())
    varied = next(name for name, value in given.items() if isinstance(value, float) and value)
    times = []
    for run in range(1, RUNS + 1):
        fresh = given | {varied: given[varied] * (1 - run * 1e-9)}  # the registry remembers identical calls
        start = time.process_time()
        model.run(fresh)
        times.append(time.process_time() - start)
    return statistics.median(times) / max(1, distances)


def main() -> None:
    print(f"{'model':24}{'cases':>6}{'median ms':>11}{'slowest ms':>12}")
    for model in map(find_model, model_ids()):
        cases = [case.given for case in model.published] or ([INPUTS[model.id]] if model.id in INPUTS else [])
        if model.thresholds and cases:
            times = [1000 * seconds_per_distance(model, typed) for typed in cases]
            print(f"{model.id:24}{len(times):6}{statistics.median(times):11.3f}{max(times):12.3f}")


if __name__ == "__main__":
    main()
    run_at_baseline(__file__)
