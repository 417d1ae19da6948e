"""`rondier serve`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from rondier.base.text import say
from rondier.cli import options
from rondier.cli.arguments import Option
from rondier.cli.options import helping


def serve(
    port: Annotated[int | None, Option("--port", min=0, max=65535, help=helping("web.port"))] = None,
    data: Annotated[Path | None, Option("--data", metavar="DIR", help=helping("web.data"))] = None,
    no_browser: Annotated[bool, Option("--no-browser", help=helping("web.no_browser"))] = False,
    as_of: options.AsOfOption = None,
    rules: options.RulesOption = None,
    lang: Annotated[str | None, Option("--lang", metavar="fr|en", help=helping("web.lang"))] = None,
) -> None:
    import threading
    import webbrowser

    from platformdirs import user_data_path

    from rondier.packs.library import open_library
    from rondier.web.app import create_app
    from rondier.web.checking import Checker
    from rondier.web.server import address, listen, server_of
    from rondier.web.store import Store

    spoken, day = options.language(lang), None if as_of is None else options.day_of_check(as_of)
    library, store = open_library(rules or ()), Store(data or user_data_path("rondier", appauthor=False) / "drafts")
    server = server_of(create_app(Checker(store, library, day), spoken if lang else "fr"))
    with listen(port) as listener, suppress(KeyboardInterrupt):
        options.tell(say("web.serving", address=address(listener), folder=store.folder)[spoken])
        if not no_browser:  # in a thread: a text browser would not return
            threading.Thread(target=webbrowser.open, args=[address(listener)], daemon=True).start()
        server.run([listener])
