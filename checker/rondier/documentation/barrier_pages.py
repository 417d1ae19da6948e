"""The boiler guide's catalogue of barriers, and its failure rates."""

from collections.abc import Mapping
from typing import Any

from rondier.analyses.barriers.catalogue import catalogue
from rondier.base.display import show_number
from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Lang, Text, joined, say
from rondier.documentation.markdown import Page, listed
from rondier.knowledge.sources import Source
from rondier.reporting.reference.mentions import code, source_link


def _opened(name: str, file: str, sources: Mapping[str, Source], lang: Lang) -> Page:
    guide = shipped_yaml(KB / "barrier_catalogue.yaml")["source"]
    page = Page(file, lang, say(f"docs.{name}"))
    page.paragraph(say(f"docs.{name}_introduction"))
    page.paragraph(source_link(say("report.model_source", text=sources[guide].title), guide))
    return page


def catalogue_page(sources: Mapping[str, Source], lang: Lang) -> Page:
    page, known = _opened("catalogue", "barrier-catalogue.md", sources, lang), catalogue()
    written = shipped_yaml(KB / "barrier_catalogue.yaml")
    for name, scenario in known.scenarios.items():
        page.heading(scenario.title.map(lambda title: title[0].upper() + title[1:]), name, searched=True)
        page.paragraph(code(name), ", ", written["scenarios"][name]["at"])
        rows = [
            (
                barrier.id,
                barrier.function,
                joined(say(f"docs.{role}") for role in written["barriers"][barrier.id]["roles"]),
                known.caveats[barrier.caveat].text if barrier.caveat else "",
            )
            for barrier in scenario.barriers
        ]
        page.table((say("docs.barrier"), say("docs.function"), say("docs.role"), say("docs.caveat")), rows)
    return page


def failure_rates_page(sources: Mapping[str, Source], lang: Lang) -> Page:
    page, written = _opened("failure_rates", "failure-rates.md", sources, lang), shipped_yaml(KB / "failure_rates.yaml")
    headings = (say("docs.failure"), say("docs.rate"), say("docs.databases"), code("reference_event"))
    for section in written["sections"]:
        page.heading(Text(**section["title"]), searched=True)
        rows = [
            (Text(**row["mode"]), _rate(row), listed(row["databases"]), code(row["event"]) if "event" in row else "")
            for row in section["rows"]
        ]
        page.table(headings, rows)
    page.heading(say("docs.databases"))
    page.bullets(say("findings.pair", name=name, value=title) for name, title in written["databases"].items())
    return page


def _rate(row: Mapping[str, Any]) -> Text:
    low, *high = (show_number(float(rate)) for rate in row["rate"])
    return say(f"docs.per_{row['per']}", rate=say("docs.rate_range", low=low, high=high[0]) if high else low)
