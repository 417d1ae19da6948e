"""Cold start, and growth with the number of sites and of items: `python benchmarks/scale.py` (Linux or macOS).

Times are processor seconds of the command and its workers; memory is the peak of the largest process.
"""

import compileall
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
CHECK = [sys.executable, "-m", "rondier", "check", "--as-of", "2026-06-30"]
IMPORTS = [sys.executable, "-c", "import pydantic, yaml, typer, pint; pint.UnitRegistry()"]


def measured(command):
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"{command} exited {process.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def cold_start():
    commands = {
        "imports": IMPORTS,
        **{name: [*CHECK, EXAMPLES / f"{name}.yaml"] for name in ("boiler-house", "lpg-tank")},
    }
    rounds = [{name: measured(command)[0] for name, command in commands.items()} for _ in range(5)]
    best = {name: min(times[name] for times in rounds) for name in commands}
    for name, seconds in best.items():
        print(f"cold, {name}: {seconds:.2f} s, {seconds / best['imports']:.2f} x imports")


def tank_site(tanks):
    """The Swiss example without its plan and trees, with its tank repeated."""
    example = yaml.safe_load((EXAMPLES / "lpg-tank.yaml").read_bytes())
    tank = {name: value for name, value in example["equipment"][0].items() if name != "coordinates"}
    equipment = [tank | {"id": f"R{number}", "capacity": f"{21000 + number} kg"} for number in range(tanks)]
    return yaml.safe_dump({"format": 1, "site": example["site"], "equipment": equipment})


def fleet(folder, sites):
    (folder / str(sites)).mkdir()
    content = tank_site(1)
    for number in range(sites):
        (folder / f"{sites}/{number}.yaml").write_text(content.replace("21000 kg", f"{21000 + number} kg"))
    return folder / str(sites)


def large_site(folder, tanks):
    (folder / f"{tanks}.yaml").write_text(tank_site(tanks))
    return folder / f"{tanks}.yaml"


def growth(what, make, small, large):
    with tempfile.TemporaryDirectory() as folder:
        figures = {size: measured([*CHECK, make(Path(folder), size)]) for size in (small, large)}
    for size, (seconds, megabytes) in figures.items():
        print(f"{size} {what}: {seconds:.1f} s, {seconds / figures[small][0]:.1f} x, {megabytes:.0f} MB")


if __name__ == "__main__":
    compileall.compile_dir(EXAMPLES.parent / "checker", quiet=1)  # as an installation does
    cold_start()
    growth("items", large_site, 200, 2000)
    growth("sites", fleet, 1000, 10000)
