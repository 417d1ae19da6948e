"""`rondier init`."""

from typing import Annotated

import typer

from rondier.cli import options
from rondier.cli.options import helping
from rondier.errors import BadValue, Place, refusal
from rondier.resources import EXAMPLES
from rondier.text import say


def init(
    kind: Annotated[str, typer.Argument(metavar="KIND", help=helping("cli.starter"))],
    output: options.OutputOption = None,
    force: Annotated[bool, typer.Option("--force", help=helping("cli.force"))] = False,
    lang: options.LangOption = None,
) -> None:
    starters = {path.stem: path for path in sorted(EXAMPLES.glob("*.yaml"))}
    if kind not in starters:
        raise BadValue(say("reading.not_a_choice", value=kind, choices=", ".join(starters)))
    options.chosen_format(None, output, ["yaml"])
    if output and output.is_file() and not force:
        raise refusal(Place(str(output)), say("cli.exists"))
    options.emit(starters[kind].read_bytes(), output)
    if output:
        typer.echo(say("cli.written", file=output)[options.language(lang)], err=True)
