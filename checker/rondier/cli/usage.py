"""Help and usage errors, in the user's language."""

import shutil
import textwrap
from collections.abc import Mapping, Sequence

from rondier.base.text import Lang, Text, joined, say
from rondier.cli.arguments import HELP, Parameter

Row = tuple[str, str]  # what to type, and what it does


def group_help(path: str, about: Text, commands: Mapping[str, Text], flags: Mapping[str, Text], lang: Lang) -> str:
    rows = {
        key: [(name, text[lang]) for name, text in entries.items()]
        for key, entries in (("commands", commands), ("options", {**flags, HELP: say("usage.help")}))
    }
    return _page(group_usage(path), about, rows, lang)


def command_help(path: str, about: Text, parameters: Sequence[Parameter], lang: Lang) -> str:
    rows = {
        "arguments": [(each.value_name[lang], each.help) for each in parameters if not each.flags],
        "options": [*(_option(each, lang) for each in parameters if each.flags), (HELP, say("usage.help")[lang])],
    }
    return _page(command_usage(path, parameters), about, rows, lang)


def group_usage(path: str) -> Text:
    return say("usage.line", words=joined((path, say("usage.COMMAND"), "[OPTIONS]"), " "))


def command_usage(path: str, parameters: Sequence[Parameter]) -> Text:
    names = (each.value_name.map(str if each.is_required else "[{}]".format) for each in parameters if not each.flags)
    return say("usage.line", words=joined((path, "[OPTIONS]", *names), " "))


def misuse(cause: Text, usage: Text, path: str) -> Text:
    return joined((say("usage.error", cause=cause), usage, say("usage.see_help", command=path)), "\n")


def _option(option: Parameter, lang: Lang) -> Row:
    typed = ", ".join(option.flags) + ("" if option.type is bool else f" {option.value_name[lang]}")
    default = say("usage.default", value=option.default)[lang] if option.default else ""
    return typed, f"{option.help} {default}".strip()


def _page(usage: Text, about: Text, sections: Mapping[str, Sequence[Row]], lang: Lang) -> str:
    width = max(60, min(shutil.get_terminal_size().columns, 110)) - 1
    lines = [usage[lang], "", *textwrap.wrap(about[lang], width)]
    for key, rows in sections.items():
        lines += ["", say(f"usage.{key}")[lang]] if rows else []
        column = max((len(typed) for typed, _ in rows), default=0)
        for typed, meaning in rows:
            first = f"  {typed:{column}}  "
            lines += textwrap.wrap(
                meaning, width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
            ) or [first]
    return "\n".join(lines)
