"""`rondier tree` against SCRAM (Debian's `scram`): python benchmarks/trees.py [FILE.xml…]

Without files, on generated trees. Both programs give the top event's exact probability, on which they must agree to
six digits, and the importance of each event. SCRAM's cut sets, which we do not list, are limited to order 1.
"""

import json
import math
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from releases import RONDIER, ROOT, checkouts, environment, in_turn

ROUNDS = 5
SIZES = (100, 150, 200, 250, 300, 400)  # the baseline refuses 350, and we refuse 500


def generated(events: int) -> str:
    """Gates over fresh inputs, with one input in five shared with a gate made shortly before."""
    chance, gates = random.Random(events), []
    waiting, used = [f'<basic-event name="e{n}"/>' for n in range(events)], []
    while len(waiting) > 1:
        inputs, waiting = waiting[: (count := chance.randint(2, 4))], waiting[count:]
        shared = {chance.choice(used[-40:]) for _ in inputs if used and chance.random() < 0.2}
        used += inputs
        inputs += sorted(shared)
        logic = chance.choice(["or", "or", "and", *(['atleast min="2"'] if len(inputs) > 2 else [])])
        gates.append(f'<define-gate name="g{len(gates)}"><{logic}>{"".join(inputs)}</{logic.split()[0]}></define-gate>')
        waiting.append(f'<gate name="g{len(gates) - 1}"/>')
    data = (
        f'<define-basic-event name="e{n}"><float value="{chance.uniform(0.001, 0.05):.4f}"/></define-basic-event>'
        for n in range(events)
    )
    tree = f'<define-fault-tree name="t">{"".join(reversed(gates))}</define-fault-tree>'
    return f"<opsa-mef>{tree}<model-data>{''.join(data)}</model-data></opsa-mef>"


def compared(path: Path, roots: dict[str, Path], output: Path) -> list[float]:
    theirs = ["scram", "--bdd", "--probability", "true", "--importance", "true", "-l", "1", path, "-o", output]
    ours = [*RONDIER, "tree", str(path), "--format", "json"]
    costs = in_turn([(theirs, ROOT), *((ours, root) for root in roots.values())], ROUNDS)
    expected = float(re.findall(r'<sum-of-products[^>]* probability="([^"]+)"', output.read_text())[0])
    found = json.loads(subprocess.run(ours, capture_output=True, env=environment(ROOT), check=True).stdout)
    if not math.isclose(found["results"]["probability"]["value"], expected, rel_tol=1e-5):
        raise SystemExit(f"{path}: SCRAM gives {expected}, and we give {found['results']}")
    return [each.seconds for each in costs]


def main() -> None:
    with checkouts() as roots, tempfile.TemporaryDirectory() as name:
        folder, paths = Path(name), list(map(Path, sys.argv[1:]))
        for size in () if paths else SIZES:
            paths.append(folder / f"{size}-events.xml")
            paths[-1].write_text(generated(size))
        print(f"Processor seconds\n| Tree | SCRAM | {' | '.join(roots)} |\n|---|---|---|---|")
        rows = []
        for path in paths:
            rows.append(compared(path, roots, folder / "scram.xml"))
            print(f"| {path.stem} | {' | '.join(f'{each:.2f}' for each in rows[-1])} |", flush=True)
    totals = [sum(column) for column in zip(*rows, strict=True)]
    print(f"| all | {' | '.join(f'{each:.2f} ({each / totals[0]:.1f}×)' for each in totals)} |")


if __name__ == "__main__":
    main()
