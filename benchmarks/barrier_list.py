"""`rondier barriers` on a long list, against the baseline: python benchmarks/barrier_list.py [ROWS…]"""

import csv
import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter
from releases import RONDIER, checkouts, cost, print_heading, print_row

from rondier.lists.barrier_list import MAX_ROWS

ROUNDS = 7
HEADER = (
    "Scénario;Fréquence (/an);Équipement en cause;Cinétique (s);Classe;MMR;Fonction;Type;NC;Détection;Traitement;"
    "Action;Temps de réponse (s);Périodicité (mois);Dernier test;Efficacité;Maintenance"
)

# What a varied list may hold instead, in one cell in five of these columns.
OTHERWISE = {
    "Type": ["Humaine", "Passive", "Active", ""],
    "NC": [2, 3, ""],
    "Détection": ["Pressostat", ""],
    "Traitement": ["Automate", "Opérateur", ""],
    "Action": ["Vanne de gaz", ""],
    "Temps de réponse (s)": [90, ""],
    "Périodicité (mois)": [3, 6, ""],
    "Dernier test": [""],
    "Efficacité": ["non", ""],
    "Maintenance": ["non", ""],
}


def rows(count: int, varied: bool) -> Iterator[list[object]]:
    """Three barriers a scenario, each with its own tags; one in ten is overdue for its test."""
    headings, chance = HEADER.split(";"), random.Random(1)
    yield list(headings)
    for n in range(count):
        scenario = [f"S{n // 3}", 0.05, f"P-{n // 3}", 60, "D"]
        chain = [f"B{n}", f"Couper l'alimentation {n}", "Instrumentée", 1, f"PT-{n}", f"KA-{n}", f"XV-{n}"]
        row = [*scenario, *chain, 1 + n % 50, 12, f"{1 + n % 28:02}/03/{2026 if n % 10 else 2024}", "oui", "oui"]
        for heading, others in OTHERWISE.items():
            if varied and chance.random() < 0.2:
                row[headings.index(heading)] = chance.choice(others)
        yield row


def write(path: Path, count: int, varied: bool = False) -> None:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream, delimiter=";").writerows(rows(count, varied))
        return
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows(count, varied)):
            sheet.write_row(index, 0, row)


def command(folder: Path, count: int, source: str, target: str, varied: bool = False) -> list[object]:
    write(path := folder / f"list.{source}", count, varied)
    return [*RONDIER, "barriers", path, "--as-of", "2026-06-30", "--format", target]


def main() -> None:
    with checkouts() as roots, tempfile.TemporaryDirectory() as name:
        print_heading("List")
        for count in map(int, sys.argv[1:] or [5000]):
            for source, target in (("csv", "json"), ("csv", "text"), ("xlsx", "xlsx")):
                label = f"{count:,} rows, {source} to {target}"
                print_row(label, command(Path(name), count, source, target), roots, ROUNDS)
            varied = command(Path(name), count, "csv", "json", varied=True)
            print_row(f"{count:,} varied rows, csv to json", varied, roots, ROUNDS)
        longest = cost(command(Path(name), MAX_ROWS, "csv", "json", varied=True))
        print(f"| {MAX_ROWS:,} varied rows, csv to json | | {longest.seconds:.0f} s | | {longest.megabytes:.0f} MB |")


if __name__ == "__main__":
    main()
