"""From a barrier list to its report, for the command line and the web page."""

from dataclasses import replace
from datetime import date
from functools import cache

from rondier.base.errors import BadValue, Place
from rondier.base.site import Site
from rondier.base.text import Text, say
from rondier.engine.checking import check_site
from rondier.findings.report import Report
from rondier.findings.sections import Section, Study
from rondier.knowledge.deferred import Deferred
from rondier.lists.barrier_list import BarrierList
from rondier.lists.changes import Change, changes_between
from rondier.packs.library import Library
from rondier.reporting.kinds.list_columns import columns_data, columns_section

STATUS = "establishment_status"


def audit_list(
    listed: BarrierList, library: Library, as_of: date, regime: str = "", earlier: BarrierList | None = None
) -> Report:
    """`regime` is the status of a French site, as typed. `earlier` is a list to compare this one with."""
    site, layout = _with_regime(listed.site, regime, library), listed.layout
    changes = changes_between(earlier.site, site, library.vocabulary) if earlier else []
    if lost := sum(change.needs_justifying for change in changes):
        site = replace(site, cautions=(*site.cautions, say("lists.lost_barriers", count=lost)))
    report = check_site(site, library, as_of)

    def data() -> dict[str, object]:
        return {"columns": columns_data(layout)} | ({"changes": list(map(_change_data, changes))} if earlier else {})

    @cache
    def answer() -> list[Section]:
        from rondier.reporting.kinds.list_answer import Answer, changes_section  # JSON has no need of them

        return Answer(listed, report).sections([changes_section(changes, earlier.site.name)] if earlier else [])

    studies = {**report.studies, "columns": Study(data, lambda: [columns_section(layout)], answer)}
    places = {item.id: item.place for item in site.items[1:]}
    labels = Deferred(report.labels, lambda name: _located(report.labels[name], places.get(name)))
    return replace(report, studies=studies, labels=labels)


def _with_regime(site: Site, regime: str, library: Library) -> Site:
    if not regime:
        return site
    if (status := library.vocabulary.facts[STATUS].choice_named(regime)) is None:
        raise BadValue(say("lists.bad_regime", value=regime))
    own, *others = site.items
    facts = {"country": "FR", STATUS: status, "barriers_copied_from_list": True}
    return replace(site, items=(replace(own, facts={**own.facts, **facts}), *others))


def _change_data(change: Change) -> dict[str, object]:
    return {"barrier": change.barrier, "change": change.kind, "facts": list(change.facts)}


def _located(label: Text, place: Place | None) -> Text:
    if place is None:
        return label
    return say("lists.at_sheet_row" if place.sheet else "lists.at_row", item=label, sheet=place.sheet, row=place.line)
