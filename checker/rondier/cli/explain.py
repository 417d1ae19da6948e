"""`rondier explain`."""

from typing import Annotated

from rondier.cli import options
from rondier.cli.arguments import Argument, Option
from rondier.cli.options import helping


def explain(
    words: Annotated[list[str], Argument(metavar="WORDS...", help=helping("usage.words"))],
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    full: Annotated[bool, Option("--full", help=helping("usage.all_matches"))] = False,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.packs.library import open_library
    from rondier.reporting.reference.lookup import is_rule_id, look_up
    from rondier.reporting.reference.matches import render_matches
    from rondier.reporting.reference.rule_listing import render_rule

    chosen, spoken = options.chosen_format(format_name, output), options.language(lang)
    options.spare(output, force=force)
    library, typed, colour = open_library(rules or ()), " ".join(words).strip(), options.in_colour(output)
    if is_rule_id(typed):
        pack, rule = library.rule(typed)
        options.emit(render_rule(rule, pack, chosen, spoken, colour=colour), output)
    else:
        matches = look_up(typed, library)
        options.emit(render_matches(matches, chosen, spoken, full=full or bool(output), colour=colour), output)
