"""The validation page: every published figure beside ours, computed by running the models."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from rondier.base.display import show_number
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Lang, Text, joined, say, spoken
from rondier.base.units import close
from rondier.documentation.markdown import table
from rondier.knowledge.constants import si_value
from rondier.knowledge.declared import Declared
from rondier.knowledge.models import Model, Published, find_model, model_ids
from rondier.knowledge.sources import Passage, Source, shipped_sources
from rondier.parsing.forms import Form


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
    blocks = [f"# {say('validation.title')[lang]}", say("validation.introduction")[lang], _summary(models, lang)]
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


def _summary(models: Sequence[Model], lang: Lang) -> str:
    rows: list[Sequence[object]] = []
    figures = misses = 0
    for model in models:
        agreed = [comparison.agrees for case in model.published for comparison in compare(model, case)]
        name = f"[`{model.id}`](#{model.id})" if agreed else f"`{model.id}`"
        basis = say(f"validation.{model.basis}")
        rows.append((name, model.title, basis, len(agreed), agreed.count(False) if agreed else "–"))
        figures, misses = figures + len(agreed), misses + agreed.count(False)
    total = say("validation.total", figures=figures, agreed=figures - misses, misses=misses)
    return f"{total[lang]}\n\n{_table('summary_columns', rows, lang)}"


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
        say("validation.not_reached") if value is None else comparison.result.value_type.show(value, digits)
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
