"""The validation page: every published figure beside ours, computed by running the models."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from rondier.base.display import show_number, show_quantity
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Lang, Text, joined, say, spoken
from rondier.base.units import close
from rondier.documentation.markdown import table
from rondier.documentation.validation_chart import Distance, distance_chart
from rondier.knowledge.constants import si_value
from rondier.knowledge.declared import Declared
from rondier.knowledge.models import Model, Published, find_model, model_ids
from rondier.knowledge.sources import Passage, Source, shipped_sources
from rondier.parsing.forms import Form
from rondier.reporting.outline.svg import as_svg

SEPARATE = "separate-calculation"
MISSES = ("short", "long", "other")
CHART_STYLE = "max-width:100%;height:auto;background:#fff"  # legible on a phone, and on a dark theme


class Erratum(Form):
    source: Passage
    printed: Text
    used: Text


@dataclass(frozen=True)
class Comparison:
    """One published figure and ours. None is a threshold that is not reached."""

    result: Declared
    theirs: float | None
    ours: float | None
    tolerance: float

    @property
    def deviation(self) -> float | None:
        return self.ours / self.theirs - 1 if self.theirs and self.ours is not None else None

    @property
    def agrees(self) -> bool:
        if self.deviation is None:
            return self.ours == self.theirs
        return abs(self.deviation) <= self.tolerance or close(abs(self.deviation), self.tolerance)

    @property
    def standing(self) -> str:
        """`short` and `long` are said of distances, where short is the unsafe side."""
        if self.agrees:
            return "agreed"
        if self.result.unit != "m":
            return "other"
        return "short" if (self.ours or 0.0) < (self.theirs or 0.0) else "long"


def compare(model: Model, case: Published) -> list[Comparison]:
    values = model.run(model.read_inputs(case.given)).values
    return [
        Comparison(
            model.outputs[name],
            None if written is None else model.outputs[name].number(written),
            values[name],
            si_value(case.within),
        )
        for name, written in case.expected.items()
    ]


def errata() -> list[Erratum]:
    return [Erratum(**entry) for entry in shipped_yaml(KB / "errata.yaml")]


def validation_page(lang: Lang) -> str:
    sources = shipped_sources()
    models = [find_model(model_id) for model_id in model_ids()]
    blocks = [f"# {say('validation.title')[lang]}", say("validation.introduction")[lang], *_summary(models, lang)]
    blocks += _misses(models, sources, lang)
    blocks += [f"## {say('validation.by_model')[lang]}", _by_model(models, lang)]
    for model in models:
        if model.published:
            blocks += _section(model, sources, lang)
    rows = [(_cite(erratum.source, sources), erratum.printed, erratum.used) for erratum in errata()]
    blocks += [
        f"## {say('validation.errata')[lang]}",
        say("validation.errata_introduction")[lang],
        _table("errata_columns", rows, lang),
    ]
    return "\n\n".join(blocks) + "\n"


def _compared(models: Sequence[Model]) -> list[tuple[Model, Published, Comparison]]:
    return [(model, case, each) for model in models for case in model.published for each in compare(model, case)]


def _summary(models: Sequence[Model], lang: Lang) -> list[str]:
    compared = _compared(models)
    standings = Counter(each.standing for *_, each in compared)
    counts = {standing: standings[standing] for standing in ("agreed", *MISSES)}
    separate = sum(case.source.source == SEPARATE for _, case, _ in compared)
    total = say("validation.total", figures=len(compared), separate=separate, **counts)
    distances = [
        Distance(each.standing, each.theirs, each.ours)
        for *_, each in compared
        if each.result.unit == "m" and each.theirs and each.ours
    ]
    chart = as_svg(distance_chart(distances), lang).replace("<svg ", f'<svg style="{CHART_STYLE}" ', 1)
    return [total[lang], f"<div>{chart}</div>"]


def _misses(models: Sequence[Model], sources: Mapping[str, Source], lang: Lang) -> Iterator[str]:
    compared = _compared(models)
    for standing in ("short", "long"):
        rows = [
            (f"[`{model.id}`](#{model.id})", case.case, _cite(case.source, sources), *_figures(each)[:-1])
            for model, case, each in compared
            if each.standing == standing
        ]
        yield f"## {say(f'validation.{standing}_title')[lang]}"
        yield say(f"validation.{standing}_introduction")[lang]
        yield _table("miss_columns", rows, lang)


def _by_model(models: Sequence[Model], lang: Lang) -> str:
    def row(model: Model) -> Sequence[object]:
        standings = Counter(each.standing for *_, each in _compared([model]))
        misses = (standings[standing] or "–" for standing in MISSES)
        basis = say(f"validation.{model.basis}")
        return f"[`{model.id}`](#{model.id})", model.title, basis, standings.total(), *misses

    return _table("summary_columns", map(row, models), lang)


def _section(model: Model, sources: Mapping[str, Source], lang: Lang) -> list[str]:
    notes = list(dict.fromkeys(case.note for case in model.published if case.note))
    rows: list[Sequence[object]] = []
    for case in model.published:
        name = joined([case.case, f" ({notes.index(case.note) + 1})" if case.note else ""], "")
        for index, comparison in enumerate(compare(model, case)):
            heading = ("", "") if index else (name, _cite(case.source, sources))
            rows.append((*heading, *_figures(comparison)))
    blocks = [f"## {model.id}", f"**{model.title[lang]}.** {model.summary[lang]}", _table("columns", rows, lang)]
    if notes:
        blocks.append("\n".join(f"{number}. {note[lang]}" for number, note in enumerate(notes, 1)))
    return blocks


def _figures(comparison: Comparison) -> tuple[Text | str, ...]:
    theirs, ours = (
        say("validation.not_reached") if value is None else show_quantity(value, comparison.result.unit, digits)
        for value, digits in ((comparison.theirs, 6), (comparison.ours, 4))
    )
    deviation = "–" if comparison.deviation is None else _percent(comparison.deviation, signed=True)
    verdict = say("validation.within" if comparison.agrees else "validation.miss", limit=_percent(comparison.tolerance))
    return comparison.result.label, theirs, ours, deviation, verdict


def _percent(share: float, *, signed: bool = False) -> Text:
    rounded = round(100 * share, 1) + 0.0  # adding zero drops the sign of −0.0
    return joined(["+" if signed and rounded > 0 else "", show_number(rounded, 4), "\N{NO-BREAK SPACE}%"], "")


def _cite(passage: Passage, sources: Mapping[str, Source]) -> Text:
    return joined(part for part in (sources[passage.source].short, passage.at) if part)


def _table(columns: str, rows: Iterable[Sequence[object]], lang: Lang) -> str:
    header = say(f"validation.{columns}")[lang].split(" | ")
    return table(header, ([spoken(cell, lang).replace("|", "\\|") for cell in row] for row in rows))
