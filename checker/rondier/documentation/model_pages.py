"""The models: their index, and for each its equations, inputs, results and assumptions."""

from collections.abc import Iterator, Mapping

from rondier.base.display import show_unit
from rondier.base.text import Lang, say
from rondier.documentation.fact_pages import expected_answer
from rondier.documentation.markdown import Inline, Page, listed
from rondier.documentation.rule_pages import index_link
from rondier.findings.finding import Citation
from rondier.knowledge.models import Model, find_model, model_ids
from rondier.knowledge.sources import Source
from rondier.reporting.reference.mentions import code, link, source_link
from rondier.reporting.reference.model_help import conditions_of


def model_pages(sources: Mapping[str, Source], lang: Lang) -> Iterator[Page]:
    models = [find_model(name) for name in model_ids()]
    index = Page("models/index.md", lang, say("docs.models"), boost=0.5)
    index.table(
        (say("docs.model"), say("docs.summary")),
        [((link(model.title, f"models/{model.id}.md"), "\n", code(model.id)), model.summary) for model in models],
    )
    yield index
    yield from (_model(model, sources, lang) for model in models)


def _model(model: Model, sources: Mapping[str, Source], lang: Lang) -> Page:
    page = Page(f"models/{model.id}.md", lang, model.title, [index_link("models")])
    cited = Citation(model.source.source, sources[model.source.source], model.source.at)
    page.paragraph(code(f"rondier calc {model.id}"))
    page.paragraph(model.summary)
    page.paragraph(source_link(say("report.model_source", text=cited.text), cited.id))
    compared = link(say("docs.compared"), f"validation.md#{model.id}") if model.published else None
    page.paragraph(say(f"report.basis_{model.basis}"), " ", compared)
    if model.equations:
        page.heading(say("models.equations"))
        page.bullets(map(code, model.equations))
    page.heading(say("report.inputs"))
    headings = (say("docs.fact"), say("docs.answer"), say("docs.conditions"))
    page.table(headings, (_input(model, name) for name in model.inputs))
    page.heading(say("report.results"))
    rows = [(result.label, show_unit(result.unit), code(name)) for name, result in model.outputs.items()]
    page.table((say("report.outcome"), say("docs.unit"), say("docs.name")), rows)
    if model.assumptions:
        page.heading(say("report.assumptions"))
        page.bullets(model.assumptions)
    return page


def _input(model: Model, name: str) -> tuple[Inline, ...]:
    declared = model.inputs[name]
    title = listed(filter(None, (declared.label, declared.help, code(name))), "\n")
    return title, expected_answer(declared), listed(conditions_of(model, name), "\n")
