"""How many of a pack's limits `rondier init order --from` finds in the text that the pack was read from.

    python benchmarks/proposals.py fr-1435-d order-of-15-april-2010.txt

A limit is a parameter with a unit, of a rule that cites a clause of the text itself, less the rules that all
French installations share, whose figures are the Code's. It is found if a row proposed
for that clause, or for the article that holds it, has its value, whether or not the row says which side it bounds.
The texts are not in the repository: take them from Légifrance.
"""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from rondier.base.errors import BadValue
from rondier.base.units import TIME, Dimension, close
from rondier.lists.orders.articles import articles_of
from rondier.lists.orders.criteria import read_criterion
from rondier.lists.orders.proposals import proposals_of
from rondier.packs.library import shipped_library
from rondier.parsing.prose import lines_of
from rondier.parsing.values import parse_quantity


def figures(written: str) -> Iterator[tuple[Dimension, float]]:
    criterion = read_criterion(written)
    if criterion.interval:
        yield TIME, criterion.interval
    yield from ((criterion.measure.type.dimension, bound.value) for bound in criterion.bounds)
    with suppress(BadValue):
        number, unit = parse_quantity(re.sub(r"^\D+", "", written))
        if unit:
            yield unit.dimension, unit.to_si(number)


def main(pack: str, text: Path) -> None:
    rows = list(proposals_of(articles_of(lines_of(text.read_bytes(), str(text)))))
    rules = [rule for rule in shipped_library().pack(pack).rules.values() if rule.form.clause]
    limits = {
        (re.sub(r"^\D+|(?<=\d)[^\d.-].*|\.\D.*", "", rule.form.clause or ""), term.type.dimension, term.constant)
        for rule in rules
        if not (
            rule.form.source or rule.form.quoted or rule.form.read_in or str(rule.form.like).startswith("fr-install")
        )
        for term in rule.parameters.values()
        if term.type.unit and term.constant
    }
    missed = [
        (clause, value)
        for clause, dimension, value in sorted(limits)
        if not any(
            of == dimension and close(figure, value)
            for row in rows
            if f"{row.article}.".startswith(f"{clause}.") or f"{clause}.".startswith(f"{row.article}.")
            for of, figure in figures(row.criterion)
        )
    ]
    ready = sum(read_criterion(row.criterion).kind != "unread" for row in rows)
    print(
        f"{len(limits) - len(missed)} of {len(limits)} limits found; {len(rows)} rows, {ready} with a whole criterion"
    )
    print("missed (clause, SI):", missed)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
