"""From a file to its report, for the command line and for programs."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from rondier.engine.checking import check_site
from rondier.engine.verdicts import Engine, native
from rondier.errors import BadValue, Place, refusal
from rondier.findings.report import Report
from rondier.packs.library import Library, open_library
from rondier.reading.site_file import read_site
from rondier.reporting.json_report import report_data
from rondier.text import Lang


def check_file(path: Path, library: Library, as_of: date, only: Sequence[str] = (), engine: Engine = native) -> Report:
    return check_site(read_site(path, library.vocabulary, library.check_rule_id), library, as_of, only, engine)


def check(
    path: str | Path,
    *,
    as_of: date | None = None,
    packs: Sequence[str] = (),
    rules: Iterable[str | Path] = (),
    lang: Lang = "fr",
) -> dict[str, Any]:
    """Check a site file and return what `rondier check --format json` prints. Raises InputError on bad input."""
    try:
        return report_data(check_file(Path(path), open_library(rules), as_of or date.today(), packs), lang)
    except BadValue as error:
        raise refusal(Place(""), error.cause) from error
