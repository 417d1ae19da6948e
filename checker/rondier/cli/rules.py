"""`rondier rules`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from rondier.base.errors import Problem, by_place
from rondier.base.text import Lang, Text, say
from rondier.cli import options
from rondier.cli.arguments import Argument
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.packs.library import Library
    from rondier.packs.pack import Pack

PacksArgument = Annotated[list[str] | None, Argument(metavar="PACK...", help=helping("cli.packs"))]


def _selected(names: list[str] | None, folders: list[Path] | None, *, own_only: bool) -> tuple["Library", list["Pack"]]:
    from rondier.packs.library import open_library

    library = open_library(folders or ())
    every = [pack for pack in library.packs.values() if not (own_only and folders and pack.folder.is_shipped)]
    return library, [library.pack(name) for name in names] if names else every


def list_rules(
    packs: PacksArgument = None,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.reporting.reference.rule_listing import render_rule_list

    chosen, spoken = options.chosen_format(format_name, output), options.language(lang)
    options.spare(output, force=force)
    options.emit(render_rule_list(_selected(packs, rules, own_only=False)[1], chosen, spoken), output)


def lint(
    packs: PacksArgument = None,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.engine.examples import unworded
    from rondier.packs.lint import lint as lint_pack

    options.spare(output, force=force)
    library, selected = _selected(packs, rules, own_only=True)
    problems: list[Problem] = []
    for pack in selected:
        # A user's pack may do without sentences: its findings then list the values read.
        problems += lint_pack(pack) or (by_place(unworded(pack, library)) if pack.folder.is_shipped else [])
    total = say("cli.linted", packs=len(selected), faults=len(problems))
    _conclude(problems, total, options.chosen_format(format_name, output), output, options.language(lang))


def test(
    packs: PacksArgument = None,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.engine.examples import try_examples

    options.spare(output, force=force)
    library, selected = _selected(packs, rules, own_only=True)
    results = [result for pack in selected for result in try_examples(pack, library)]
    problems = [result for result in results if result]
    total = say("cli.tested", examples=len(results), faults=len(problems))
    _conclude(problems, total, options.chosen_format(format_name, output), output, options.language(lang))


def _conclude(problems: Sequence[Problem], total: Text, format_name: str, output: Path | None, lang: Lang) -> None:
    from rondier.reporting.reference.rule_listing import render_problems

    options.emit(render_problems(problems, total, format_name, lang), output)
    raise SystemExit(1 if problems else 0)
