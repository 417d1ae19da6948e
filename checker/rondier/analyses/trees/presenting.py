"""The results of trees, for a reader."""

from collections.abc import Iterator

from rondier.analyses.trees.evaluation import Evaluation, evaluate
from rondier.analyses.trees.model import Trees
from rondier.base.display import show_number
from rondier.base.text import Text, say, verbatim
from rondier.findings.calculation import Calculation, Figure
from rondier.findings.sections import Section, Table

LISTED = 10  # events in a table of those that matter most


def tree_calculation(trees: Trees) -> Calculation:
    found = evaluate(trees)
    tables = list(importance_tables(trees, found))
    return Calculation(
        say("trees.title", file=trees.place.file),
        list(_figures(trees, found)),
        remarks=[say("trees.method", events=len(trees.events))],
        warnings=[say("trees.several_tops")] if len(found.tops) > 1 and not found.ends else [],
        sections=[Section(say("trees.importance"), tables)] if tables else [],
        data={"importance": {top: [vars(each) for each in ranked] for top, ranked in found.importance.items()}},
    )


def _figures(trees: Trees, found: Evaluation) -> Iterator[Figure]:
    for name, value in found.tops.items():
        key = "probability" if len(found.tops) == 1 else f"top.{name}"
        yield Figure(key, say("trees.top", name=trees.label(name)), show_number(value, 6), value, "")
    for name, value in found.ends.items():
        yield Figure(f"end.{name}", say("trees.end", name=trees.label(name)), show_number(value, 6), value, "")


def importance_tables(trees: Trees, found: Evaluation) -> Iterator[Table]:
    headings = [say(f"trees.{key}") for key in ("event", "probability", "share", "increase")]
    for top, ranked in found.importance.items():
        rows: list[list[Text]] = [
            [
                verbatim(trees.label(each.event)),
                show_number(each.probability),
                say("trees.percent", value=show_number(round(100 * each.share, 2))),
                show_number(each.increase),
            ]
            for each in ranked[:LISTED]
        ]
        if rows and top in trees.gates:
            yield Table(say("trees.causes", name=trees.label(top), value=show_number(found.tops[top])), headings, rows)
