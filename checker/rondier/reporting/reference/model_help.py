"""What a model takes and gives, for someone about to use it."""

from rondier.base.text import Lang, Text, joined, say
from rondier.knowledge.models import Input, Model
from rondier.reporting.formats.console import Page


def render_model_help(model: Model, lang: Lang, *, colour: bool = False) -> bytes:
    page = Page(lang, colour=colour)
    page.line(model.title, "bold")
    page.line(model.summary)
    page.heading(say("report.inputs"))
    page.columns((name, _describe(model, name, each)) for name, each in model.inputs.items())
    page.heading(say("report.results"))
    page.columns((name, each.label) for name, each in model.outputs.items())
    page.listing(say("models.equations"), [Text(equation, equation) for equation in model.equations])
    page.listing(say("report.notices"), [say(f"report.basis_{model.basis}"), *model.assumptions])
    if model.published:
        typed = " ".join(f'{name}="{text}"' if " " in text else f"{name}={text}" for name, text in _example(model))
        page.heading(say("models.example"))
        page.line(f"rondier calc {model.id} {typed}")
    return page.content()


def _example(model: Model) -> list[tuple[str, str]]:
    return list(min((case.given for case in model.published), key=len).items())


def _describe(model: Model, name: str, declared: Input) -> Text:
    details: list[Text | str] = [" | ".join(declared.choices) or declared.unit, *conditions_of(model, name)]
    return say("models.input", label=declared.label, details=joined(filter(None, details)))


def conditions_of(model: Model, name: str) -> list[Text]:
    declared, details = model.inputs[name], []
    show = declared.value_type.show
    if name in model.defaults:
        details.append(say("models.default", value=show(model.defaults[name])))
    else:
        details.append(say("models.required" if declared.required else "models.optional"))
    if declared.valid:
        low, high = (show(declared.number(bound)) for bound in declared.valid)
        details.append(say("models.valid", low=low, high=high))
    return details
