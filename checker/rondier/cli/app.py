"""The commands, and how faults reach the user. Only the command that is invoked is imported and built."""

import atexit
import gc
import os
import sys
from collections.abc import Mapping
from importlib import import_module
from typing import Any, NamedTuple

import typer

from rondier.base.errors import BadValue, InputError, Place, refusal
from rondier.base.text import say
from rondier.base.version import VERSION
from rondier.cli import usage
from rondier.cli.faults import print_fault
from rondier.cli.options import early_language

UNREADABLE = 2


class _Command(NamedTuple):
    about: str  # an entry of the wording
    function: str  # `module.name`, within this package


class _Group(NamedTuple):
    about: str
    commands: Mapping[str, "_Command | _Group"]


_RULES = {
    "list": _Command("cli.list", "rules.list_rules"),
    "lint": _Command("cli.lint", "rules.lint"),
    "test": _Command("cli.test", "rules.test"),
}
_ROOT = _Group(
    "cli.app",
    {
        "check": _Command("cli.check", "check.check"),
        "barriers": _Command("cli.barriers", "barriers.barriers"),
        "calc": _Command("cli.calc", "calc.calc"),
        "tree": _Command("cli.tree", "tree.tree"),
        "diff": _Command("cli.diff", "diff.diff"),
        "explain": _Command("usage.explain", "explain.explain"),
        "init": _Command("cli.init", "init.init"),
        "convert": _Command("cli.convert", "convert.convert"),
        "schema": _Command("cli.schema", "schema.schema"),
        "serve": _Command("web.serve", "serve.serve"),
        "rules": _Group("cli.rules", _RULES),
    },
)


def _run(path: str, entry: _Command | _Group, words: list[str]) -> int:
    if isinstance(entry, _Command):
        return _invoke(path, entry, words)
    flags = {"--version": say("cli.version")} if entry is _ROOT else {}
    first, *others = words or [""]
    if first in entry.commands:
        return _run(f"{path} {first}", entry.commands[first], others)
    if first in flags:
        print(f"rondier {VERSION}")
        return 0
    if words and not (first.startswith("-") and usage.HELP in words):
        cause = usage.unknown_word(first, [*entry.commands, *flags, usage.HELP])
        raise BadValue(usage.misuse(cause, usage.group_usage(path), path))
    commands = {name: say(each.about) for name, each in entry.commands.items()}
    page = usage.group_help(path, say(entry.about), commands, flags, early_language())
    typer.echo(page, err=not words)
    return 0 if words else UNREADABLE


def _invoke(path: str, entry: _Command, words: list[str]) -> int:
    command = _built(entry)
    if usage.HELP in words[: words.index("--") if "--" in words else None]:
        typer.echo(usage.command_help(path, say(entry.about), command.params, early_language()))
        return 0
    try:
        return int(command.main(words, path, standalone_mode=False) or 0)
    except Exception as error:
        if not (hasattr(error, "option_name") or hasattr(error, "param") or isinstance(error, usage.Surplus)):
            raise
        cause = usage.cause_of(error, command.params)
        raise BadValue(usage.misuse(cause, usage.command_usage(path, command.params), path)) from error


class _Strict(typer.core.TyperCommand):
    allow_extra_args = True  # so that they are refused in our words

    def invoke(self, ctx: Any) -> Any:
        if ctx.args:
            raise usage.Surplus(*ctx.args)
        return super().invoke(ctx)


def _built(entry: _Command) -> Any:
    module, _, name = entry.function.partition(".")
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    app.command(cls=_Strict, add_help_option=False)(getattr(import_module(f"rondier.cli.{module}"), name))
    return typer.main.get_command(app)


def main() -> None:
    gc.set_threshold(200_000, 50, 50)  # a check makes millions of objects that all live to its end
    atexit.register(gc.freeze)  # and sweeping them on the way out would take a tenth of the run
    try:
        sys.exit(_run("rondier", _ROOT, sys.argv[1:]))
    except (InputError, BadValue) as error:
        print_fault(error, early_language())
        sys.exit(UNREADABLE)
    except OSError as error:  # such as a name too long, a folder that is closed to us, or a full disk
        cause = say("reading.unreadable" if error.filename else "reading.unwritable", reason=error.strerror or error)
        print_fault(refusal(Place(str(error.filename or "")), cause), early_language())
        sys.exit(UNREADABLE)
    except Exception as error:
        if os.environ.get("RONDIER_DEBUG"):
            raise
        # Python's own status for a crash is 1, which would read as "something fails".
        print_fault(BadValue(say("cli.internal", detail=repr(error))), early_language())
        sys.exit(UNREADABLE)
