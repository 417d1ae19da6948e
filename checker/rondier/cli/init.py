"""`rondier init`."""

from pathlib import Path
from typing import Annotated

import typer

from rondier.base.errors import BadValue, Place, not_a_choice, refusal
from rondier.base.resources import EXAMPLES
from rondier.base.text import Lang, say
from rondier.cli import options
from rondier.cli.options import helping

ForceOption = Annotated[bool, typer.Option("--force", help=helping("cli.force"))]
WithOption = Annotated[list[str] | None, typer.Option("--with", metavar="KIND", help=helping("workbook.with"))]
BARRIER_LIST = "barriers"


def init(
    kind: Annotated[str, typer.Argument(metavar="KIND", help=helping("cli.starter"))],
    output: options.OutputOption = None,
    more_kinds: WithOption = None,
    rules: options.RulesOption = None,
    force: ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    starters = {path.stem: path for path in [*sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / f"{BARRIER_LIST}.csv"]}
    starter, spoken = starters.get(kind.replace("_", "-")), options.language(lang)
    if starter is None:
        raise BadValue(not_a_choice(kind, starters))
    formats = ("csv", "xlsx") if kind == BARRIER_LIST else ("yaml", "json", "xlsx")
    chosen = options.chosen_format(None, output, formats)
    spare_existing(output, force)
    content = starter.read_bytes() if chosen == formats[0] else _made(starter, chosen, more_kinds, rules, spoken)
    options.emit(content, output)
    if output:
        typer.echo(say("lists.written" if kind == BARRIER_LIST else "cli.written", file=output)[spoken], err=True)


def spare_existing(output: Path | None, force: bool) -> None:
    if output and output.is_file() and not force:
        raise refusal(Place(str(output)), say("cli.exists"))


def _made(starter: Path, format_name: str, kinds: list[str] | None, rules: list[Path] | None, lang: Lang) -> bytes:
    from rondier.jobs.conversion import open_document, unanswered, written
    from rondier.packs.library import open_library

    library = open_library(rules or ())
    if starter.stem == BARRIER_LIST:
        from rondier.lists.template import list_template

        return list_template(library.vocabulary, lang)
    site, document = open_document(starter.read_bytes(), str(starter), library)
    document = unanswered(document) if format_name == "xlsx" else document
    return written(site, document, format_name, library, lang, kinds or ())
