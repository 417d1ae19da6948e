"""The options that commands share, and writing their results."""

import locale
import os
import shutil
import sys
from collections.abc import Collection, Iterator
from datetime import date
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Annotated

from rondier.base.errors import BadValue, named, not_a_choice
from rondier.base.files import atomic_stream
from rondier.base.text import LANGUAGES, Lang, say
from rondier.cli.arguments import Option

_MOST_BYTES_HELD = 2**26  # beyond it, a report waits in a nameless file


def language(asked: str | None = None) -> Lang:
    """The language asked for, else the locale's, else French."""
    if asked not in (None, *LANGUAGES):
        raise BadValue(named("--lang", not_a_choice(asked, LANGUAGES)))
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    system = next(filter(None, settings), locale.setlocale(locale.LC_CTYPE))  # getlocale() may raise
    return "en" if (asked or system).lower().startswith("en") else "fr"


def early_language() -> Lang:
    """For help and errors, which come before the options are parsed."""
    words = " ".join(sys.argv[1:]).replace("--lang=", "--lang ")
    return language("en" if "--lang en" in words else "fr" if "--lang fr" in words else None)


def helping(key: str) -> str:
    """`area.name` is an entry of the wording."""
    return say(key)[early_language()]


LangOption = Annotated[str | None, Option("--lang", metavar="fr|en", help=helping("cli.lang"))]
FormatOption = Annotated[str | None, Option("--format", metavar="FORMAT", help=helping("cli.format"))]
OutputOption = Annotated[Path | None, Option("-o", "--output", metavar="FILE", help=helping("cli.output"))]
ForceOption = Annotated[bool, Option("--force", help=helping("cli.force"))]
FullOption = Annotated[bool, Option("--full", help=helping("cli.full"))]
AsOfOption = Annotated[str | None, Option("--as-of", metavar="DATE", help=helping("cli.as_of"))]
RulesOption = Annotated[list[Path] | None, Option("--rules", metavar="DIR", help=helping("cli.rules_folder"))]


def day_of_check(as_of: str | None) -> date:
    from rondier.parsing.dates import parse_date  # a tenth of the time of a command that reads no date

    try:
        return parse_date(as_of) if as_of is not None else date.today()
    except BadValue as error:
        raise BadValue(named("--as-of", error.cause)) from error


def chosen_format(asked: str | None, output: Path | None, offered: Collection[str] = ("text", "json")) -> str:
    """`--format`, else the extension of `-o`, else the first on offer."""
    extension = output.suffix.lower().lstrip(".") if output else ""
    chosen = asked or {"txt": "text", "htm": "html", "yml": "yaml"}.get(extension, extension) or next(iter(offered))
    if chosen not in offered:
        raise BadValue(named("--format" if asked else "-o", not_a_choice(chosen, offered)))
    if chosen in ("pdf", "xlsx", "docx") and output is None and sys.stdout.isatty():
        raise BadValue(say("report.not_for_terminal", format=chosen))
    return chosen


def in_colour(output: Path | None) -> bool:
    if output is not None or not sys.stdout.isatty():
        return False
    from rich.console import Console

    console = Console()  # an old Windows console would print the codes themselves
    return not (console.no_color or console.is_dumb_terminal or console.legacy_windows)


def spare(output: Path | None, *inputs: Path, force: bool) -> None:
    """Every command that writes calls this first."""
    if output and output.is_file():
        from rondier.jobs import replacing

        replacing.spare(output, inputs, force=force)


def tell(words: str, end: str = "\n") -> None:
    print(words, end=end, file=sys.stderr, flush=True)


def emit(content: bytes | Iterator[bytes], output: Path | None) -> None:
    """A long report comes in pieces and is never held whole. None is shown before the last: one may still fail."""
    pieces = [content] if isinstance(content, bytes) else content
    if output:
        with atomic_stream(output, slow=not isinstance(content, bytes)) as stream:
            stream.writelines(pieces)
        return
    with SpooledTemporaryFile(_MOST_BYTES_HELD) as held:
        for piece in pieces:  # `writelines` would look at the size only at the end
            held.write(piece)
        held.seek(0)
        sys.stdout.flush()
        shutil.copyfileobj(held, sys.stdout.buffer)
        sys.stdout.buffer.flush()
