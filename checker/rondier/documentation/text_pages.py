"""A page a text, in the order of its own clauses: our rules, what they leave out, and where to read it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rondier.base.display import show_date
from rondier.base.text import Lang, Text, folded, joined, say
from rondier.documentation.markdown import Inline, Page, listed
from rondier.documentation.rule_pages import index_link, pack_link, rule_link
from rondier.findings.sections import Cell
from rondier.packs.forms import CoverageEntry
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.reference.clauses import clauses_of
from rondier.reporting.reference.lookup import in_reading_order
from rondier.reporting.reference.mentions import Link, address, link, source_link
from rondier.reporting.reference.rule_sheet import standing_of

STATUSES = ("checked", "review", "not_covered", "out_of_scope")


def text_pages(library: Library, lang: Lang) -> Iterator[Page]:
    packs = [pack for pack in in_reading_order(library) if clauses_of(pack)]
    index = Page("coverage/index.md", lang, say("docs.coverage"))
    index.paragraph(say("docs.coverage_introduction"))
    headings = (say("docs.text"), say("docs.rules"), say("docs.status_not_covered"))
    index.table(headings, ((_named(pack), str(len(pack.rules)), str(gap_count(pack))) for pack in packs))
    yield index
    yield from (_text(pack, lang) for pack in packs)


def gap_count(pack: Pack) -> int:
    return sum(entry.status == "not_covered" for entry in clauses_of(pack))


def clause_links(pack: Pack) -> dict[str, Link]:
    """By the rule's own id, the first clause that lists it."""
    return {
        name: link(say("docs.in_the_text", clause=entry.clause), f"coverage/{pack.id}.md#{anchor}")
        for anchor, entry in reversed(list(_anchored(clauses_of(pack))))
        for name in entry.rules
    }


def _named(pack: Pack) -> Inline:
    own = link(pack_link(pack), f"coverage/{pack.id}.md")
    return (own, "\n", pack.source.short) if pack.source else own


def _anchored(entries: Sequence[CoverageEntry]) -> Iterator[tuple[str, CoverageEntry]]:
    seen = Counter[str]()
    for entry in entries:
        anchor = "-".join(("at", *folded(entry.clause).split()))
        seen[anchor] += 1
        yield anchor + (f"_{seen[anchor]}" if seen[anchor] > 1 else ""), entry


def _text(pack: Pack, lang: Lang) -> Page:
    title, trail = say("docs.coverage_title", pack=pack.form.title), [index_link("coverage"), pack_link(pack)]
    page = Page(f"coverage/{pack.id}.md", lang, title, trail, 1.6, pack.id)
    if (source := pack.source) and pack.form.source:
        page.paragraph(source_link(source.title, pack.form.source))
        page.paragraph(link(say("docs.official_text"), source.url) if source.url else say("docs.no_address"))
        standing = (line for line in standing_of(source) if line != address(source))
        page.bullets([source.version if source.held else say("findings.not_held"), *standing])
    page.paragraph(pack.form.summary)
    counts = Counter[str](entry.status for entry in clauses_of(pack))
    page.table(
        (say("docs.status"), say("docs.meaning"), say("docs.clauses")),
        [(say(f"docs.status_{s}"), say(f"docs.meaning_{s}"), str(counts[s])) for s in STATUSES],
    )
    for anchor, entry in _anchored(clauses_of(pack)):
        _clause(page, anchor, entry, pack)
    if pack.not_checked:
        page.heading(say("docs.not_checked"))
        page.bullets(pack.not_checked)
    return page


def _clause(page: Page, anchor: str, entry: CoverageEntry, pack: Pack) -> None:
    status = say(f"docs.status_{entry.status}")
    page.heading((entry.clause, " ", "–", " ", entry.about), anchor)
    if entry.status != "checked" or entry.reason:
        marked = Cell(status, "warning") if entry.status == "not_covered" else status
        page.paragraph(marked, ".", " ", entry.reason)
    page.bullets(_rule(pack.rules[f"{pack.id}/{name}"]) for name in entry.rules)
    if not entry.rules:
        title = joined((entry.about, status), " – ")
        page.findable(anchor, title, entry.reason, pack.id, clause=entry.clause)


def _rule(rule: Rule) -> Inline:
    marks = listed(_marks(rule))
    return rule_link(rule), (" ", "(", marks, ")") if marks else (), "\n", rule.card.requirement


def _marks(rule: Rule) -> Iterator[Text | Cell]:
    form = rule.form
    if form.severity != "normal":
        yield Cell(say("docs.mark_major"), "bad") if form.severity == "major" else say("docs.mark_advice")
    if form.major_from:
        yield Cell(say("docs.mark_major_from", date=show_date(form.major_from)), "bad")
    yield from (say(f"docs.mark_{key}") for key in ("check_point", "quoted") if getattr(form, key))
