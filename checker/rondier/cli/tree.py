"""`rondier tree`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from rondier.base.errors import InputError, Place, Problem, refusal
from rondier.base.text import say
from rondier.cli import options
from rondier.cli.arguments import Argument, Option
from rondier.cli.options import helping

if TYPE_CHECKING:
    from rondier.analyses.trees.model import Trees


def tree(
    file: Annotated[Path, Argument(metavar="FILE", help=helping("trees.file"))],
    top: Annotated[str | None, Option("--top", metavar="GATE", help=helping("trees.top_option"))] = None,
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.analyses.trees.model import with_top
    from rondier.analyses.trees.presenting import tree_calculation
    from rondier.reporting.kinds.calculation import render_calculation

    chosen, spoken = options.chosen_format(format_name, output), options.language(lang)
    options.spare(output, file, force=force)
    trees = _from_xml(file) if file.suffix.lower() in (".xml", ".opsa") else _from_site(file, rules or [])
    if not trees.gates and not trees.paths:
        raise refusal(Place(str(file)), say("trees.empty"))
    calculation = tree_calculation(trees if top is None else with_top(trees, top))
    options.emit(render_calculation(calculation, chosen, spoken, colour=options.in_colour(output)), output)


def _from_xml(file: Path) -> "Trees":
    from rondier.analyses.trees.open_psa import read_open_psa
    from rondier.parsing.decoding import decoded, read_bytes

    return read_open_psa(decoded(read_bytes(file), str(file)), str(file))


def _from_site(file: Path, rules: list[Path]) -> "Trees":
    from rondier.analyses.trees.from_site import Incomplete, site_trees
    from rondier.packs.library import open_library
    from rondier.sites.site_file import read_site

    library = open_library(rules)
    trees = site_trees(read_site(file, library.vocabulary, library.check_rule_id))
    if isinstance(trees, Incomplete):
        raise InputError(Problem(item.place, say("trees.lacks", name=item.id, fact=fact)) for item, fact in trees.gaps)
    return trees
