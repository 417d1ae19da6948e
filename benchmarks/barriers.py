"""Time to audit barrier lists of growing length, start-up included: `python benchmarks/barriers.py`."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HEADER = (
    "Scénario;Fréquence (/an);Équipement en cause;Cinétique (s);Classe déclarée;Barrière;Type;NC;Détection;Traitement;"
    "Action;Temps de réponse (s);Périodicité de test (mois);Dernier test;Efficacité démontrée;Maintenance"
)
COMMAND = [sys.executable, "-c", "from rondier.cli.app import main; main()", "barriers", "--as-of", "2026-06-30"]


def row(number: int) -> str:
    """Three barriers a scenario; one in seven is overdue."""
    tested = "12/03/2026" if number % 7 else "12/03/2024"
    chain = f"PT-{number};KA-{number};XV-{number}"
    return f"S{number // 3};0,2;P-1;60;C;B{number};Instrumentée;1;{chain};5;12;{tested};oui;oui"


def processor_seconds(path: Path, format_name: str) -> float:
    before = os.times()
    done = subprocess.run([*COMMAND, path, "--format", format_name], stdout=subprocess.DEVNULL, check=False)
    if done.returncode != 1:
        raise SystemExit(f"the overdue tests should fail the audit, but it exited {done.returncode}")
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "list.csv"
        for rows in (1250, 2500, 5000):
            path.write_text("\n".join([HEADER, *map(row, range(rows))]), encoding="utf-8")
            times = (f"{name} {processor_seconds(path, name):.1f} s" for name in ("text", "json"))
            print(f"{rows} rows:", ", ".join(times))


if __name__ == "__main__":
    main()
