"""The commands, and how faults reach the user."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from rondier.base.errors import BadValue, InputError, Place, refusal
from rondier.base.text import say
from rondier.base.version import VERSION
from rondier.cli import barriers, calc, check, convert, diff, init, rules, schema, serve, tree
from rondier.cli.faults import print_fault
from rondier.cli.options import early_language, helping

UNREADABLE = 2

app = typer.Typer(
    help=helping("cli.app"),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (
    check.check,
    barriers.barriers,
    calc.calc,
    tree.tree,
    diff.diff,
    rules.explain,
    init.init,
    convert.convert,
    schema.schema,
):
    app.command(help=helping(f"cli.{command.__name__}"))(command)
app.command(help=helping("web.serve"))(serve.serve)
app.add_typer(rules.app, name="rules", help=helping("cli.rules"))


def _show_version(asked: bool) -> None:
    if asked:
        print(f"rondier {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help=helping("cli.version"))] = False,
) -> None:
    """Holds the options that come before a command."""


def main() -> None:
    gc.set_threshold(200_000, 50, 50)  # a check makes millions of objects that all live to its end
    atexit.register(gc.freeze)  # and sweeping them on the way out would take a tenth of the run
    try:
        app(prog_name="rondier")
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
