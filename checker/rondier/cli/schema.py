"""`rondier schema`."""

from rondier.cli import options


def schema(
    rules: options.RulesOption = None,
    format_name: options.FormatOption = None,
    output: options.OutputOption = None,
    force: options.ForceOption = False,
    lang: options.LangOption = None,
) -> None:
    from rondier.packs.library import open_library
    from rondier.reporting.formats.json_text import as_json
    from rondier.reporting.reference.schema import site_schema

    options.chosen_format(format_name, output, ["json"])
    options.spare(output, force=force)
    options.emit(as_json(site_schema(open_library(rules or ()).vocabulary, options.language(lang))), output)
