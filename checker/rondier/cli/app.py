"""The commands, and how faults reach the user. Only the command that is invoked is imported and built."""

import atexit
import gc
import os
import sys
from collections.abc import Mapping
from importlib import import_module
from typing import NamedTuple, TextIO

from rondier.base.errors import BadValue, InputError, Place, refusal
from rondier.base.text import say
from rondier.base.version import VERSION
from rondier.cli import usage
from rondier.cli.arguments import HELP, as_a_shell_would, parameters_of, unknown_word, values_of
from rondier.cli.faults import print_fault
from rondier.cli.options import early_language

UNREADABLE, INTERRUPTED = 2, 130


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
    if words and not (first.startswith("-") and HELP in words):
        cause = unknown_word(first, [*entry.commands, *flags, HELP])
        raise BadValue(usage.misuse(cause, usage.group_usage(path), path))
    commands = {name: say(each.about) for name, each in entry.commands.items()}
    page = usage.group_help(path, say(entry.about), commands, flags, early_language())
    _show(page, sys.stdout if words else sys.stderr)
    return 0 if words else UNREADABLE


def _invoke(path: str, entry: _Command, words: list[str]) -> int:
    module, _, name = entry.function.partition(".")
    command = getattr(import_module(f"rondier.cli.{module}"), name)
    parameters = parameters_of(command)
    if HELP in words[: words.index("--") if "--" in words else None]:
        _show(usage.command_help(path, say(entry.about), parameters, early_language()), sys.stdout)
        return 0
    try:
        values = values_of(words, parameters)
    except BadValue as error:
        raise BadValue(usage.misuse(error.cause, usage.command_usage(path, parameters), path)) from error
    command(**values)  # it raises SystemExit for any other status
    return 0


def _show(page: str, stream: TextIO) -> None:
    """A stream that lacks accents must still show the help."""
    encoding = stream.encoding or "utf-8"
    print(page.encode(encoding, "replace").decode(encoding), file=stream, flush=True)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or NumPy starts threads that spin, and we multiply no matrix
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it searches every installed package for some
    gc.set_threshold(500_000, 50, 50)  # a check makes millions of objects that all live to its end
    atexit.register(gc.freeze)  # and sweeping them on the way out would take a tenth of the run
    try:
        sys.exit(_run("rondier", _ROOT, list(as_a_shell_would(sys.argv[1:])) if os.name == "nt" else sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BrokenPipeError:  # as under `| head`; Python would complain again when it flushes on the way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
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
