"""Time `rondier barriers` on lists of growing length: python benchmarks/barrier_list.py"""

import csv
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from rondier.lists.barrier_list import lay_out, read_list
from rondier.packs.library import shipped_library

SIZES = (1_000, 5_000, 10_000)
HEADER = (
    "Scénario;Fréquence (/an);Équipement en cause;Cinétique (s);Classe;MMR;Fonction;Type;NC;Détection;Traitement;"
    "Action;Temps de réponse (s);Périodicité (mois);Dernier test;Efficacité;Maintenance"
)


def rows(count: int) -> Iterator[list[object]]:
    """Three barriers a scenario, each with its own tags; one in ten is overdue for its test."""
    yield list(HEADER.split(";"))
    for n in range(count):
        scenario = [f"S{n // 3}", 0.05, f"P-{n // 3}", 60, "D"]
        chain = [f"B{n}", f"Couper l'alimentation {n}", "Instrumentée", 1, f"PT-{n}", f"KA-{n}", f"XV-{n}"]
        yield [*scenario, *chain, 1 + n % 50, 12, f"{1 + n % 28:02}/03/{2026 if n % 10 else 2024}", "oui", "oui"]


def write(path: Path, count: int) -> None:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream, delimiter=";").writerows(rows(count))
        return
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows(count)):
            sheet.write_row(index, 0, row)


def reading(path: Path) -> float:
    vocabulary, start = shipped_library().vocabulary, time.process_time()
    read_list(lay_out(path.read_bytes(), path.name, vocabulary))
    return time.process_time() - start


def command(path: Path, output: Path) -> float:
    words = [sys.executable, "-m", "rondier", "barriers", str(path), "--as-of", "2026-06-30", "-o", str(output)]
    before = os.times()
    done = subprocess.run(words, capture_output=True, text=True)
    if done.returncode != 1:
        sys.exit(done.stderr)
    after = os.times()
    spent = after.children_user + after.children_system - before.children_user - before.children_system
    return spent or after.elapsed - before.elapsed  # Windows does not count the time of children


def main() -> None:
    print("Processor seconds\n| Rows | List | Reading | To text | To JSON | To XLSX |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for count in map(int, sys.argv[1:] or SIZES):
            for extension in ("csv", "xlsx"):
                path = Path(folder, f"list.{extension}")
                write(path, count)
                times = [reading(path), *(command(path, Path(folder, f"out.{e}")) for e in ("txt", "json", "xlsx"))]
                print(f"| {count} | {extension.upper()} | {' | '.join(f'{each:.1f}' for each in times)} |", flush=True)


if __name__ == "__main__":
    main()
