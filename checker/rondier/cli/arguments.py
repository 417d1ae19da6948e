"""The words of a command line, read into the values that a command declares, with errors in both languages."""

import glob
import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from inspect import Parameter as Declared
from inspect import signature
from typing import Any, NamedTuple, get_args, get_origin

from rondier.base.errors import BadValue, nearest
from rondier.base.text import Text, joined, say, verbatim

HELP = "--help"


class Option:
    def __init__(self, *flags: str, metavar: str = "", help: str = "", min: int | None = None, max: int | None = None):
        self.flags, self.metavar, self.help, self.limits = flags, metavar, help, (min, max)


class Argument(Option):
    """It has no flag."""


class Parameter(NamedTuple):
    name: str  # in the function
    flags: tuple[str, ...]  # none for an argument
    value_name: Text
    help: str
    type: type  # bool, int, str or Path
    many: bool
    default: Any
    limits: tuple[int | None, int | None]

    @property
    def is_required(self) -> bool:
        return self.default is Declared.empty


def translated(name: str, otherwise: str) -> Text:
    try:
        return say(f"usage.{name}")
    except KeyError:
        return verbatim(otherwise)


def parameters_of(command: Callable[..., None]) -> list[Parameter]:
    """Each is declared as `Annotated[type, Option(...)]` or `Annotated[type, Argument(...)]`."""
    return [_parameter(each) for each in signature(command).parameters.values()]


def _parameter(declared: Declared) -> Parameter:
    written, info = get_args(declared.annotation)
    optional = type(None) in get_args(written)
    of = get_args(written)[0] if optional else written
    many = get_origin(of) is list
    metavar = info.metavar or declared.name.upper()
    stem = metavar.removesuffix("...")
    shown = joined((translated(stem, stem), metavar[len(stem) :]), "")
    single = get_args(of)[0] if many else of
    return Parameter(declared.name, info.flags, shown, info.help, single, many, declared.default, info.limits)


def unknown_word(word: str, known: Sequence[str]) -> Text:
    key = "usage.unknown_option" if word.startswith("-") else "usage.unknown_command"
    return say(key, name=word, hint=nearest(word, known))


def values_of(words: Sequence[str], parameters: Sequence[Parameter]) -> dict[str, Any]:
    """By parameter, for those that are given. Of an option given twice, the last counts."""
    given: dict[str, list[Any]] = defaultdict(list)
    for option, text in _split(iter(words), {flag: each for each in parameters for flag in each.flags}):
        given[option.name if option else ""].append(_value(text, option) if option else text)
    loose = given.pop("", [])
    for argument in (each for each in parameters if not each.flags):
        taken, loose = (loose, []) if argument.many else (loose[:1], loose[1:])
        if taken:
            given[argument.name] = [_value(text, argument) for text in taken]
        elif argument.is_required:
            raise BadValue(say("usage.missing", name=argument.value_name))
    if loose:
        raise BadValue(say("usage.extra", words=" ".join(loose)))
    return {
        each.name: given[each.name] if each.many else given[each.name][-1] for each in parameters if each.name in given
    }


def _split(words: Iterator[str], options: dict[str, Parameter]) -> Iterator[tuple[Parameter | None, str]]:
    """`--as-of X`, `--as-of=X`, `-o X` and `-oX`; after `--`, nothing is an option."""
    for word in words:
        if word == "--":
            yield from ((None, each) for each in words)
        elif word == "-" or not word.startswith("-"):
            yield None, word
        else:
            flag, joint, attached = word.partition("=") if word.startswith("--") else (word[:2], word[2:], word[2:])
            if flag not in options:
                raise BadValue(unknown_word(word.partition("=")[0], [*options, HELP]))
            if options[flag].type is bool and joint:
                raise BadValue(say("usage.takes_no_value", name=flag))
            text = attached if joint or options[flag].type is bool else next(words, None)
            if text is None:
                raise BadValue(say("usage.needs_value", name=flag))
            yield options[flag], text


def _value(text: str, parameter: Parameter) -> Any:
    if parameter.type is not int:
        return True if parameter.type is bool else parameter.type(text)
    low, high = parameter.limits
    if text.isdecimal() and len(text) < 10 and (low or 0) <= int(text) <= (high or int(text)):
        return int(text)
    key = "usage.whole_from" if high is None else "usage.whole_between"
    raise BadValue(say(key, name=parameter.flags[-1], low=low or 0, high=high))


def as_a_shell_would(words: Sequence[str]) -> Iterator[str]:
    """Windows leaves `*.xlsx`, `~` and `%NAME%` to the program."""
    for word in words:
        expanded = os.path.expandvars(os.path.expanduser(word))  # noqa: PTH111 (a word is not always a path)
        yield from sorted(glob.glob(expanded, recursive=True)) or [expanded]  # noqa: PTH207
