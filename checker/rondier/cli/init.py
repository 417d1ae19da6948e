"""`rondier init`."""

import codecs
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from rondier.base.errors import BadValue, Place, not_a_choice, refusal, unreadable
from rondier.base.files import write_atomically
from rondier.base.resources import EXAMPLES
from rondier.base.text import Lang, say
from rondier.cli import options
from rondier.cli.arguments import Argument, Option
from rondier.cli.options import helping
from rondier.cli.starters import starter_named

if TYPE_CHECKING:
    from rondier.findings.points import Points

ForceOption = Annotated[bool, Option("--force", help=helping("cli.force"))]
WithOption = Annotated[list[str] | None, Option("--with", metavar="KIND", help=helping("workbook.with"))]
ExampleOption = Annotated[bool, Option("--example", help=helping("workbook.example"))]
FromOption = Annotated[Path | None, Option("--from", metavar="FILE", help=helping("order.option_from"))]
ClauseOption = Annotated[list[str] | None, Option("--clause", metavar="N", help=helping("workbook.clause"))]
UsualOption = Annotated[bool, Option("--usual-points", help=helping("workbook.usual_points"))]
MajorOption = Annotated[bool, Option("--major-points", help=helping("workbook.major_points"))]
BARRIER_LIST, ORDER, PACK = "barriers", "order", "pack"


def init(
    kind: Annotated[str, Argument(metavar="KIND", help=helping("cli.starter"))],
    output: options.OutputOption = None,
    example: ExampleOption = False,
    more_kinds: WithOption = None,
    clause: ClauseOption = None,
    usual: UsualOption = False,
    major: MajorOption = False,
    text: FromOption = None,
    rules: options.RulesOption = None,
    force: ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    starters = {path.stem: path for path in [*sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / f"{BARRIER_LIST}.csv"]}
    kind, spoken = starter_named(kind, [*starters, ORDER, PACK]), options.language(lang)
    if text and kind != ORDER:
        raise BadValue(say("order.from_needs_order"))
    if kind == ORDER:
        _order(text, output, force, spoken)
        return
    if kind == PACK:
        _pack(output or Path("own-pack"), force, spoken)
        return
    formats = ("csv", "xlsx") if kind == BARRIER_LIST else ("yaml", "json", "xlsx")
    chosen = options.chosen_format(None, output, formats)
    spare_existing(output, force)
    points = asked_points(clause, usual, major)
    write = _example if example else _blank
    options.emit(write(starters[kind], chosen, more_kinds or [], rules or [], spoken, points), output)
    if output:
        told = say("lists.written" if kind == BARRIER_LIST else "cli.written", file=output)[spoken]
        options.tell(f"{told} {points.options}" if points and kind != BARRIER_LIST else told)


def asked_points(clauses: list[str] | None, usual: bool, major: bool) -> "Points | None":
    if not (clauses or usual or major):
        return None
    from rondier.jobs.check import chosen_points

    return chosen_points(clauses or (), usual=usual, major=major)


def spare_existing(output: Path | None, force: bool) -> None:
    if output and output.is_file() and not force:
        raise refusal(Place(str(output)), say("cli.exists"))


def _order(text: Path | None, output: Path | None, force: bool, lang: Lang) -> None:
    from rondier.lists.orders.articles import articles_of
    from rondier.lists.orders.proposals import proposals_of
    from rondier.lists.orders.template import order_csv, order_workbook
    from rondier.packs.library import shipped_library
    from rondier.parsing.decoding import read_bytes
    from rondier.parsing.prose import lines_of

    is_csv = options.chosen_format(None, output, ("csv", "xlsx")) == "csv"
    options.spare(output, *filter(None, [text]), force=True)  # never the order itself
    spare_existing(output, force)
    articles = articles_of(lines_of(read_bytes(text), str(text))) if text else []
    rows, vocabulary = list(proposals_of(articles)), shipped_library().vocabulary
    options.emit(
        order_csv(vocabulary, lang, rows) if is_csv else order_workbook(vocabulary, lang, rows, articles), output
    )
    if output:
        key = "order.proposed_count" if text else "order.written"
        options.tell(say(key, file=output, rows=len(rows), articles=len(articles))[lang])


def _pack(folder: Path, force: bool, lang: Lang) -> None:
    starters = sorted((EXAMPLES / "pack" / lang).iterdir())
    for starter in starters:
        spare_existing(folder / starter.name, force)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unreadable(folder, error) from error
    for starter in starters:
        write_atomically(folder / starter.name, starter.read_bytes())
    options.tell(say("packs.started", folder=folder)[lang])


def _example(
    starter: Path, format_name: str, kinds: list[str], rules: list[Path], lang: Lang, points: "Points | None"
) -> bytes:
    if starter.suffix == f".{format_name}":
        return starter.read_bytes()
    if starter.stem == BARRIER_LIST:
        raise BadValue(not_a_choice(format_name, ["csv"]))
    from rondier.jobs.conversion import open_document, written
    from rondier.packs.library import open_library

    library = open_library(rules)
    site, document = open_document(starter.read_bytes(), str(starter), library)
    return written(site, document, format_name, library, lang, kinds, points=points)


def _blank(
    starter: Path, format_name: str, kinds: list[str], rules: list[Path], lang: Lang, points: "Points | None"
) -> bytes:
    if format_name == "csv":
        _title, headings, *_ = starter.read_bytes().splitlines(keepends=True)
        return codecs.BOM_UTF8 + headings
    from rondier.jobs.conversion import blank_yaml, open_document, unanswered, written
    from rondier.packs.library import open_library
    from rondier.sites.documents import document_json

    library = open_library(rules)
    if starter.stem == BARRIER_LIST:
        from rondier.lists.template import list_template

        return list_template(library.vocabulary, lang)
    site, document = open_document(starter.read_bytes(), str(starter), library)
    if format_name == "yaml":
        return blank_yaml(site, document, library, lang, kinds, points)
    blank = open_document(document_json(unanswered(document)), str(starter), library)
    return written(*blank, format_name, library, lang, kinds, points=points)
