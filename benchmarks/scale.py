"""Cold start, many items and many sites, against the baseline: python benchmarks/scale.py [cold] [items] [sites]

A cold check is of each checkout's own example. It needs the extra `[bench]`.
"""

import random
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

import yaml
from releases import BASELINE, RONDIER, ROOT, checkouts, in_turn, print_heading, print_row

CHECK = [*RONDIER, "check", "--as-of", "2026-06-30"]
IMPORTS = [sys.executable, "-c", "import pydantic, yaml, typer, pint; pint.UnitRegistry()"]
DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def cold_start(roots, folder):
    print(f"| Cold check | Imports | {BASELINE} | Now | Against imports |\n|---|---|---|---|---|")
    for name in ("boiler-house", "lpg-tank"):
        checks = [([*CHECK, root / "examples" / f"{name}.yaml"], root) for root in roots.values()]
        times = [each.seconds for each in in_turn([(IMPORTS, ROOT), *checks], rounds=7)]
        print(f"| {name} | {' | '.join(f'{each:.2f} s' for each in times)} | {times[-1] / times[0]:.1f}× |")


def varied(tank, chance):
    """Its own size, distance and dates, and one answer in twenty reversed: no cache can stand in for the work."""
    answers = {name: "non" for name, value in tank.items() if value == "oui" and chance.random() < 0.05}
    days = {name: day - timedelta(chance.randrange(900)) for name, day in tank.items() if isinstance(day, date)}
    volume, distance = chance.uniform(40, 60), chance.randint(5, 60)
    sizes = {"volume": f"{volume:.2f} m³", "capacity": f"{430 * volume:.0f} kg"}
    return tank | answers | days | sizes | {"distance_to_fire_hazard": f"{distance} m"}


def tank_sites(roots, sites, tanks):
    """The Swiss example, without its plan and trees."""
    example, chance = yaml.safe_load((roots[BASELINE] / "examples/lpg-tank.yaml").read_bytes()), random.Random(1)
    tank = {name: value for name, value in example["equipment"][0].items() if name != "coordinates"}
    for site in range(sites):
        equipment = [varied(tank, chance) | {"id": f"R{number}"} for number in range(tanks)]
        own = example["site"] | {"name": f"Dépôt {site}"}
        yield yaml.dump({"format": 1, "site": own, "equipment": equipment}, Dumper=DUMPER, allow_unicode=True)


def many_items(roots, folder):
    print_heading("Tanks in one site")
    for tanks in (200, 2000):
        (path := folder / "large.yaml").write_text(next(tank_sites(roots, 1, tanks)), encoding="utf-8")
        print_row(f"{tanks:,}", [*CHECK, path], roots, rounds=2)


def many_sites(roots, folder):
    print_heading("Sites of one tank")
    for sites in (1000, 10000):
        (fleet := folder / str(sites)).mkdir()
        for number, content in enumerate(tank_sites(roots, sites, 1)):
            (fleet / f"{number}.yaml").write_text(content, encoding="utf-8")
        print_row(f"{sites:,}", [*CHECK, fleet], roots, rounds=3)


if __name__ == "__main__":
    parts = {"cold": cold_start, "items": many_items, "sites": many_sites}
    with checkouts() as checked_out, tempfile.TemporaryDirectory() as temporary:
        for part in sys.argv[1:] or parts:
            parts[part](checked_out, Path(temporary))
