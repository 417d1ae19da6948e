"""`rondier barriers` on a long list, against the baseline: python benchmarks/barrier_list.py [ROWS…]"""

import csv
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter
from releases import RONDIER, checkouts, cost, print_heading, print_row

from rondier.lists.barrier_list import MAX_ROWS

ROUNDS = 3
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


def command(folder: Path, count: int, source: str, target: str) -> list[object]:
    write(path := folder / f"list.{source}", count)
    return [*RONDIER, "barriers", path, "--as-of", "2026-06-30", "--format", target]


def main() -> None:
    with checkouts() as roots, tempfile.TemporaryDirectory() as name:
        print_heading("List")
        for count in map(int, sys.argv[1:] or [5000]):
            for source, target in (("csv", "json"), ("csv", "text"), ("xlsx", "xlsx")):
                label = f"{count:,} rows, {source} to {target}"
                print_row(label, command(Path(name), count, source, target), roots, ROUNDS)
        longest = cost(command(Path(name), MAX_ROWS, "csv", "json"))
        print(f"| {MAX_ROWS:,} rows, csv to json | | {longest.seconds:.0f} s | | {longest.megabytes:.0f} MB |")


if __name__ == "__main__":
    main()
