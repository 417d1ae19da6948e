"""Which points a visit checks: the usual ones, some clauses, the major ones, or all."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from starlette.responses import Response

from rondier.base.text import Text, say
from rondier.findings.finding import RuleCard
from rondier.findings.points import Points, names_rule
from rondier.findings.report import Report
from rondier.reporting.outline.summary import clause_order, grouped, some
from rondier.web.drafts import EXTENTS, Extent
from rondier.web.visit import REFUSED, Visit

_LEADING_NUMBER = re.compile(r"(?:art\. |[RLD]\. ?)?\d+(?:[.-]\d+)*")  # `2.13` of `2.13.B`, `art. 35` of `art. 35.II`


@dataclass(frozen=True)
class Clause:
    value: str  # as `--clause` takes it
    number: str
    topics: Text
    is_usual: bool


def asked_extent(visit: Visit) -> Extent:
    return next((extent for extent in EXTENTS if extent == visit.text("extent")), "all")


def show(visit: Visit, problems: tuple[Text, ...] = ()) -> Response:
    texts = dict(_texts(visit.checker.whole(visit.site)))
    listed = {clause.value for clauses in texts.values() for clause in clauses}
    others = [clause for clause in visit.site.clauses if clause not in listed]
    return visit.page("points", REFUSED if problems else 200, texts=texts, others=others, problems=problems)


def choose(visit: Visit) -> Response:
    draft = visit.site
    draft.extent = asked_extent(visit)
    if "keep_clauses" not in visit.given:
        draft.clauses = list(dict.fromkeys(filter(None, map(str.strip, visit.given.getlist("clause")))))
    if draft.awaits_clauses:
        return show(visit, (say("web.no_clause"),))
    visit.store.save(draft)
    return visit.go("next")


def _texts(report: Report) -> Iterator[tuple[Text, list[Clause]]]:
    """The clauses that apply to the site, or still may; the law first."""
    rules = [batch.rule for batch in report.findings.batches if batch.counts.keys() != {"not_applicable"}]
    rules.sort(key=lambda rule: rule.citation.source.force != "law")
    titles = {pack.id: pack.title for pack in report.packs}
    is_usual = partial(Points(usual=True).takes, kinds={item.kind for item in report.site.items})
    for pack, own in grouped(rules, lambda rule: rule.id.partition("/")[0]).items():
        own.sort(key=lambda rule: (not _number(rule), clause_order(rule.citation.clause)))
        clauses = [
            Clause(value, _number(alike[0]), _topics(alike), any(map(is_usual, alike)))
            for value, alike in grouped(own, _value).items()
        ]
        yield titles[pack], clauses


def _number(rule: RuleCard) -> str:
    found = _LEADING_NUMBER.match(rule.citation.clause)
    return found[0] if found else ""


def _value(rule: RuleCard) -> str:
    """A rule whose clause has no number is named by its id."""
    value = f"{rule.id.partition('/')[0]} {_number(rule)}"
    return value if _number(rule) and names_rule(value, rule) else rule.id


def _topics(rules: list[RuleCard]) -> Text:
    return some(list(dict.fromkeys(rule.title for rule in rules)), say("findings.separator"))
