"""From a file to its report, for the command line and for programs."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from rondier.base.errors import BadValue, Place, named, not_a_choice, refusal
from rondier.base.text import LANGUAGES, Lang
from rondier.engine.checking import check_site
from rondier.engine.verdicts import Engine, native
from rondier.findings.report import Report
from rondier.packs.library import Library, open_library
from rondier.parsing.dates import parse_date
from rondier.reporting.formats.json_report import report_data
from rondier.sites.site_file import read_site


def check_file(path: Path, library: Library, as_of: date, only: Sequence[str] = (), engine: Engine = native) -> Report:
    return check_site(read_site(path, library.vocabulary, library.check_rule_id), library, as_of, only, engine)


def check(
    path: str | Path,
    *,
    as_of: date | str | None = None,
    packs: str | Iterable[str] = (),
    rules: str | Path | Iterable[str | Path] = (),
    lang: Lang = "fr",
) -> dict[str, Any]:
    """Check a site file and return what `rondier check --format json` prints. Raises InputError on bad input."""
    only = [packs] if isinstance(packs, str) else list(packs)
    library = open_library([rules] if isinstance(rules, str | Path) else rules)
    try:
        if lang not in LANGUAGES:
            raise BadValue(named("lang", not_a_choice(lang, LANGUAGES)))
        day = parse_date(as_of) if isinstance(as_of, str) else date.fromordinal((as_of or date.today()).toordinal())
        return report_data(check_file(Path(path), library, day, only), lang)
    except BadValue as error:
        raise refusal(Place(""), error.cause) from error
