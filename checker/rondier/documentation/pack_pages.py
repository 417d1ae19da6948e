"""The packs: their index, and for each its rules and its coverage."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rondier.base.text import Lang, say
from rondier.documentation.markdown import Inline, Page, listed
from rondier.documentation.rule_pages import in_reading_order, index_link, list_rules, pack_link, rule_link
from rondier.findings.sections import Cell
from rondier.packs.coverage import coverage_of
from rondier.packs.forms import CoverageEntry
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.reporting.reference.mentions import code, link, source_link
from rondier.reporting.reference.rule_sheet import scope_lines, standing_of

STATUSES = ("checked", "review", "not_covered", "out_of_scope")


def pack_pages(library: Library, lang: Lang) -> Iterator[Page]:
    yield _index(in_reading_order(library), lang)
    for pack in library.packs.values():
        clauses = coverage_of(pack)
        yield _pack(pack, lang, covered=bool(clauses))
        if clauses:
            yield _coverage(pack, clauses, lang)


def _index(packs: Sequence[Pack], lang: Lang) -> Page:
    page = Page("packs/index.md", lang, say("docs.packs"))
    page.paragraph(say("docs.packs_introduction", packs=len(packs), rules=sum(len(pack.rules) for pack in packs)))
    for country in sorted({pack.form.country for pack in packs}, key=lambda each: each or "", reverse=True):
        page.heading(say(f"docs.country_{country or 'any'}"))
        rows = [(pack_link(p), p.form.summary or "", str(len(p.rules))) for p in packs if p.form.country == country]
        page.table((say("docs.pack"), say("docs.summary"), say("docs.rules")), rows)
    return page


def _pack(pack: Pack, lang: Lang, *, covered: bool) -> Page:
    page = Page(f"packs/{pack.id}.md", lang, pack.form.title, [index_link("packs")], boost=4)
    page.paragraph(code(pack.id))
    page.paragraph(pack.form.summary)
    if pack.source and pack.form.source:
        page.paragraph(source_link(pack.source.title, pack.form.source))
        page.bullets([pack.source.version if pack.source.held else say("findings.not_held"), *standing_of(pack.source)])
    page.paragraph(listed(scope_lines(pack), "\n"))
    page.paragraph(link(say("docs.coverage"), f"coverage/{pack.id}.md") if covered else say("docs.no_coverage"))
    if pack.not_checked:
        page.heading(say("docs.not_checked"))
        page.bullets(pack.not_checked)
    for kind in dict.fromkeys(rule.form.subject for rule in pack.rules.values()):
        page.heading(say("docs.rules_of", kind=pack.names.vocabulary.kinds[kind].label), kind)
        list_rules(page, (rule for rule in pack.rules.values() if rule.form.subject == kind))
    return page


def _coverage(pack: Pack, clauses: Sequence[CoverageEntry], lang: Lang) -> Page:
    title, counts = say("docs.coverage_title", pack=pack.form.title), Counter[str](entry.status for entry in clauses)
    page = Page(f"coverage/{pack.id}.md", lang, title, [index_link("packs"), pack_link(pack)], boost=0.5)
    page.table(
        (say("docs.status"), say("docs.meaning"), say("docs.clauses")),
        [(say(f"docs.status_{s}"), say(f"docs.meaning_{s}"), str(counts[s])) for s in STATUSES],
    )
    page.heading(say("docs.coverage"), searched=True)
    headings = (say("docs.clause"), say("docs.subject"), say("docs.status"), say("docs.rules_or_reason"))
    page.table(headings, (_clause(entry, pack) for entry in clauses))
    return page


def _clause(entry: CoverageEntry, pack: Pack) -> Sequence[Inline]:
    status = say(f"docs.status_{entry.status}")
    lines = [*(rule_link(pack.rules[f"{pack.id}/{name}"]) for name in entry.rules), *filter(None, [entry.reason])]
    marked = Cell(status, "warning") if entry.status == "not_covered" else status
    return entry.clause, entry.about, marked, listed(lines, "\n")
