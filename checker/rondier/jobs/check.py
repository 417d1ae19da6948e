"""From a file to its report, for the command line and for programs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from rondier.base.errors import BadValue, Place, named, not_a_choice, refusal
from rondier.base.site import Site
from rondier.base.text import LANGUAGES, Lang, Text, joined, say
from rondier.engine.checking import check_site
from rondier.engine.verdicts import Engine, native
from rondier.findings.follow_up import rules_followed
from rondier.findings.points import Points
from rondier.findings.report import Report
from rondier.packs.library import Library, open_library
from rondier.parsing.dates import parse_date
from rondier.reporting.formats.json_report import report_data
from rondier.sites.site_file import read_site


def check_file(
    path: Path,
    library: Library,
    as_of: date,
    only: Sequence[str] = (),
    engine: Engine = native,
    points: Points | None = None,
    *,
    accept_remarks: bool = False,
    orders: Sequence[Path] = (),
) -> Report:
    site = read_site(path, library.vocabulary, library.check_rule_id)
    if orders or "order_files" in site.items[0].facts or accept_remarks:
        from rondier.lists.orders.sheet import with_orders

        site = with_orders(site, orders, library.vocabulary, accept_remarks=accept_remarks)
    site = site.with_remarks_accepted() if accept_remarks else site
    points = with_earlier(points and spelt_out(points, library), site, as_of)
    report = check_site(site, library, as_of, only, engine, points)
    return replace(report, only_packs=tuple(only)) if only else report


def chosen_points(clauses: str | Iterable[str], *, usual: bool, major: bool) -> Points:
    typed = [clause.strip() for clause in ([clauses] if isinstance(clauses, str) else clauses)]
    if not all(typed):
        raise BadValue(say("cli.empty_clause"))
    return Points(tuple(dict.fromkeys(typed)), usual, major)


def spelt_out(points: Points, library: Library) -> Points:
    """For the reader of a report, `fr-2910-d 2.13` is clause 2.13 of an order, and a rule's id is its title."""
    by_text: dict[Text | None, list[Text | str]] = {}
    for clause in points.clauses:
        pack_id, _, number = clause.partition(" ")
        if number and (pack := library.packs.get(pack_id)):
            by_text.setdefault(pack.source.short if pack.source else pack.form.title, []).append(number)
        else:
            pack = library.packs.get(clause.partition("/")[0]) if "/" in clause else None
            titles = (rule.card.title for rule in (pack.rules.values() if pack else ()) if rule.id == clause)
            by_text.setdefault(None, []).append(next(titles, clause))
    lines = (
        say("findings.pair", name=text, value=joined(listed))
        if text
        else say("findings.points_clauses", clauses=joined(listed))
        for text, listed in by_text.items()
    )
    return replace(points, spelt=tuple(lines))


def with_earlier(points: Points | None, site: Site, as_of: date) -> Points | None:
    """A partial check always returns to the points in the site's record."""
    return replace(points, earlier=rules_followed(site.visits, as_of)) if points else None


def check(
    path: str | Path,
    *,
    as_of: date | str | None = None,
    packs: str | Iterable[str] = (),
    rules: str | Path | Iterable[str | Path] = (),
    lang: Lang = "fr",
    clauses: str | Iterable[str] = (),
    usual_points: bool = False,
    major_points: bool = False,
    accept_remarks: bool = False,
    orders: str | Path | Iterable[str | Path] = (),
) -> dict[str, Any]:
    """Check a site file and return what `rondier check --format json` prints. Raises InputError on bad input."""
    only = [packs] if isinstance(packs, str) else list(packs)
    library = open_library([rules] if isinstance(rules, str | Path) else rules)
    try:
        if lang not in LANGUAGES:
            raise BadValue(named("lang", not_a_choice(lang, LANGUAGES)))
        day = parse_date(as_of) if isinstance(as_of, str) else date.fromordinal((as_of or date.today()).toordinal())
        points = chosen_points(clauses, usual=usual_points, major=major_points)
        sheets = [Path(each) for each in ([orders] if isinstance(orders, str | Path) else orders)]
        report = check_file(Path(path), library, day, only, points=points, accept_remarks=accept_remarks, orders=sheets)
        return report_data(report, lang)
    except BadValue as error:
        raise refusal(Place(""), error.cause) from error
