"""Help and usage errors in the user's language: Typer's own are English."""

import shutil
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rondier.base.errors import nearest
from rondier.base.text import Lang, Text, joined, say, verbatim

Row = tuple[str, str]  # what to type, and what it does
HELP = "--help"


class Surplus(Exception):
    """Words left over once every argument has its own."""


def translated(name: str, otherwise: str) -> Text:
    try:
        return say(f"usage.{name}")
    except KeyError:
        return verbatim(otherwise)


def group_help(path: str, about: Text, commands: Mapping[str, Text], flags: Mapping[str, Text], lang: Lang) -> str:
    rows = {
        key: [(name, text[lang]) for name, text in entries.items()]
        for key, entries in (("commands", commands), ("options", {**flags, HELP: say("usage.help")}))
    }
    return _page(group_usage(path), about, rows, lang)


def command_help(path: str, about: Text, parameters: Sequence[Any], lang: Lang) -> str:
    """`parameters` are Typer's, whose classes have moved between its releases."""
    rows = {
        f"{role}s": [_row(each, lang) for each in parameters if each.param_type_name == role]
        for role in ("argument", "option")
    }
    rows["options"].append((HELP, say("usage.help")[lang]))
    return _page(command_usage(path, parameters), about, rows, lang)


def group_usage(path: str) -> Text:
    return say("usage.line", words=joined((path, say("usage.COMMAND"), "[OPTIONS]"), " "))


def command_usage(path: str, parameters: Sequence[Any]) -> Text:
    arguments = (each for each in parameters if each.param_type_name == "argument")
    names = (_value_name(each).map(str if each.required else "[{}]".format) for each in arguments)
    return say("usage.line", words=joined((path, "[OPTIONS]", *names), " "))


def misuse(cause: Text, usage: Text, path: str) -> Text:
    return joined((say("usage.error", cause=cause), usage, say("usage.see_help", command=path)), "\n")


def unknown_word(word: str, known: Iterable[str]) -> Text:
    key = "usage.unknown_option" if word.startswith("-") else "usage.unknown_command"
    return say(key, name=word, hint=nearest(word, known))


def cause_of(error: Any, parameters: Sequence[Any]) -> Text:
    """One of the parser's errors, told by what it carries rather than by its English message."""
    if isinstance(error, Surplus):
        return say("usage.extra", words=" ".join(error.args))
    options = {name: each for each in parameters if each.param_type_name == "option" for name in each.opts}
    if name := getattr(error, "option_name", None):
        if name not in options:
            return unknown_word(name, [*options, HELP])
        return say("usage.takes_no_value" if options[name].is_flag else "usage.needs_value", name=name)
    parameter = error.param
    name = parameter.opts[-1] if parameter.param_type_name == "option" else _value_name(parameter)
    if type(error).__name__ == "MissingParameter":
        return say("usage.missing", name=name)
    limits = _limits(parameter)
    return say("usage.expects", name=name, what=limits) if limits else say("usage.bad_value", name=name)


def _limits(parameter: Any) -> Text | None:
    holder = parameter if hasattr(parameter, "min") else parameter.type
    low, high = getattr(holder, "min", None), getattr(holder, "max", None)
    if low is None:
        return None
    return say("usage.whole_from", low=low) if high is None else say("usage.whole_between", low=low, high=high)


def _value_name(parameter: Any) -> Text:
    written = parameter.metavar or parameter.name.upper()
    name = written.removesuffix("...")
    return joined((translated(name, name), written[len(name) :]), "")


def _row(parameter: Any, lang: Lang) -> Row:
    if parameter.param_type_name == "argument":
        return _value_name(parameter)[lang], parameter.help or ""
    typed = ", ".join(parameter.opts) + ("" if parameter.is_flag else f" {_value_name(parameter)[lang]}")
    default = say("usage.default", value=parameter.default)[lang] if parameter.default else ""
    return typed, f"{parameter.help or ''} {default}".strip()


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
