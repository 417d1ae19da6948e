"""The packs: their index, and for each its rules."""

from collections.abc import Iterator, Sequence

from rondier.base.text import Lang, say
from rondier.documentation.markdown import Page, listed
from rondier.documentation.rule_pages import index_link, list_rules, pack_link
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.reporting.reference.lookup import in_reading_order
from rondier.reporting.reference.mentions import code, link, source_link
from rondier.reporting.reference.rule_sheet import scope_lines, standing_of


def pack_pages(library: Library, lang: Lang) -> Iterator[Page]:
    yield _index(in_reading_order(library), lang)
    for pack in library.packs.values():
        yield _pack(pack, lang, covered=bool(pack.folder.holding("coverage")))


def _index(packs: Sequence[Pack], lang: Lang) -> Page:
    page = Page("packs/index.md", lang, say("docs.packs"))
    page.paragraph(say("docs.packs_introduction", packs=len(packs), rules=sum(len(pack.rules) for pack in packs)))
    for country in sorted({pack.form.country for pack in packs}, key=lambda each: each or "", reverse=True):
        page.heading(say(f"docs.country_{country or 'any'}"))
        rows = [(pack_link(p), p.form.summary or "", str(len(p.rules))) for p in packs if p.form.country == country]
        page.table((say("docs.pack"), say("docs.summary"), say("docs.rules")), rows)
    return page


def _pack(pack: Pack, lang: Lang, *, covered: bool) -> Page:
    page = Page(f"packs/{pack.id}.md", lang, pack.form.title, [index_link("packs")], 1.6, pack.id)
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
