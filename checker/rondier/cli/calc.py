"""`rondier calc`."""

from typing import Annotated

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.cli import options
from rondier.cli.arguments import Argument
from rondier.cli.options import helping


def calc(
    model: Annotated[str | None, Argument(metavar="MODEL", help=helping("cli.model"))] = None,
    inputs: Annotated[list[str] | None, Argument(metavar="NAME=VALUE...", help=helping("cli.inputs"))] = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.knowledge.models import find_model
    from rondier.reporting.kinds.calculation import render_calculation
    from rondier.reporting.reference.model_help import render_model_help
    from rondier.reporting.reference.model_sheet import calculation_of, render_model_list

    chosen, spoken = options.chosen_format(format_name, output), options.language(lang)
    options.spare(output, force=force)
    if model is None:
        options.emit(render_model_list(chosen, spoken), output)
        return
    found = find_model(model)
    if not inputs and chosen != "json":
        options.emit(render_model_help(found, spoken, colour=options.in_colour(output)), output)
        return
    calculation = calculation_of(found.run(found.read_inputs(_pairs(inputs or []))))
    options.emit(render_calculation(calculation, chosen, spoken, colour=options.in_colour(output)), output)


def _pairs(words: list[str]) -> dict[str, str]:
    """A word without `=` continues the value before it, so `content=20 t` needs no quotes."""
    pairs: dict[str, str] = {}
    name = ""
    for word in words:
        if "=" in word:
            name, _, value = word.partition("=")
            if name in pairs:
                raise BadValue(say("cli.given_twice", name=name))
            pairs[name] = value
        elif name:
            pairs[name] += f" {word}"
        else:
            raise BadValue(say("cli.not_a_pair", word=word))
    return pairs
