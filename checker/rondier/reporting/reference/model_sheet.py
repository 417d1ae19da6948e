"""Models and their runs, put into words."""

from collections.abc import Mapping
from typing import Any

from rondier.base.text import Lang, say
from rondier.base.units import si_symbol
from rondier.findings.calculation import Calculation, Figure
from rondier.findings.finding import Citation
from rondier.knowledge.declared import Declared
from rondier.knowledge.models import Computed, find_model, model_ids
from rondier.knowledge.sources import shipped_sources
from rondier.reporting.formats.console import Page
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json

RESULT_DIGITS = 3  # no model is good for more; JSON keeps them all


def calculation_of(computed: Computed) -> Calculation:
    model = computed.model
    source = shipped_sources()[model.source.source]
    cited = say("report.model_source", text=Citation(model.source.source, source, model.source.at).text)
    return Calculation(
        model.title,
        _figures(computed.values, model.outputs, RESULT_DIGITS),
        _figures(computed.given, model.inputs),
        _figures(computed.assumed, model.declared),
        (cited, say(f"report.basis_{computed.basis}"), *model.assumptions),
        computed.warnings,
    )


def _figures(values: Mapping[str, Any], declared: Mapping[str, Declared], digits: int = 4) -> list[Figure]:
    def figure(name: str, value: Any) -> Figure:
        of = declared[name].value_type
        shown = say("report.not_reached") if value is None else of.show(value, digits)
        plain = None if value is None else of.publish(value)
        return Figure(name, declared[name].label, shown, plain, si_symbol(of.dimension))

    return [figure(name, value) for name, value in values.items()]


def render_model_list(format_name: str, lang: Lang) -> bytes:
    models = [find_model(name) for name in model_ids()]
    if format_name == "json":
        listed = [{"id": m.id, "title": m.title[lang], "basis": m.basis, "inputs": list(m.inputs)} for m in models]
        return as_json({"format": REPORT_FORMAT, "models": listed})
    page = Page(lang)
    page.columns(((model.id, model.title) for model in models), 0)
    return page.content()
