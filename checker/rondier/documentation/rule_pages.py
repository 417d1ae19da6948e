"""A page a rule, and the indexes by equipment and by severity."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import get_args

from rondier.base.text import LANGUAGES, Lang, folded, joined, say
from rondier.documentation.markdown import Inline, Page, listed
from rondier.findings.finding import Severity
from rondier.findings.sections import Cell
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.outline.summary import clause_order
from rondier.reporting.reference.lookup import in_reading_order, is_repealed
from rondier.reporting.reference.mentions import Link, code, link
from rondier.reporting.reference.rule_sheet import rule_sections


def pack_link(pack: Pack) -> Link:
    title = say("docs.repealed", pack=pack.form.title) if is_repealed(pack) else pack.form.title
    return link(title, f"packs/{pack.id}.md")


def rule_link(rule: Rule) -> Link:
    return link(rule.card.title, f"rules/{rule.id}.md")


def index_link(name: str) -> Link:
    return link(say(f"docs.{name}"), f"{name}/index.md")


def rule_pages(pack: Pack, clauses: Mapping[str, Link]) -> Iterator[Page]:
    """`clauses` gives each rule's place in the page of its text."""
    facts = pack.names.vocabulary.facts
    for rule in pack.rules.values():
        requirement, *sections = rule_sections(rule, pack)
        subject = link(rule.names.vocabulary.kinds[rule.form.subject].label, f"equipment/{rule.form.subject}.md")
        trail = [pack_link(pack), *filter(None, [clauses.get(rule.form.id)]), subject]
        tag, weight = joined((pack_link(pack), pack.id, subject), " · "), 1.2 if is_repealed(pack) else 1.5
        for lang in LANGUAGES:
            page = Page(f"rules/{rule.id}.md", lang, rule.card.title, trail, weight, tag, rule.card.citation.clause)
            page.blocks(requirement.blocks)
            page.note(facts[name].label for name in rule.reads if name in facts)
            page.paragraph(code(rule.id))
            for section in sections:
                page.heading(section.title)
                page.blocks(section.blocks)
            page.paragraph(Cell(say("report.disclaimer"), "muted"))
            yield page


def list_rules(page: Page, rules: Iterable[Rule]) -> None:
    def row(rule: Rule) -> Sequence[Inline]:
        severity, citation = say(f"report.{rule.card.severity}"), rule.card.citation
        marked = Cell(severity, "bad") if rule.card.severity == "major" else severity
        return rule_link(rule), rule.card.requirement, citation.clause or "–", marked

    headings = (say("docs.rule"), say("report.requirement"), say("docs.clause"), say("docs.severity"))
    page.table(headings, map(row, sorted(rules, key=lambda rule: clause_order(rule.card.citation.clause))))


def _by_pack(page: Page, library: Library, rules: Sequence[Rule]) -> Page:
    for pack in in_reading_order(library):
        if own := [rule for rule in rules if rule.id in pack.rules]:
            page.heading(pack_link(pack), pack.id)
            list_rules(page, own)
    return page


def _every_rule(library: Library) -> list[Rule]:
    return [rule for pack in library.packs.values() for rule in pack.rules.values()]


def equipment_pages(library: Library, lang: Lang) -> Iterator[Page]:
    """A kind's page also lists the rules of the kinds it extends, since they apply to it."""
    vocabulary, every = library.vocabulary, _every_rule(library)
    rules = {kind: [r for r in every if r.form.subject in lineage] for kind, lineage in vocabulary.lineages.items()}
    kinds = sorted((kind for kind in rules if rules[kind]), key=lambda kind: folded(vocabulary.kinds[kind].label[lang]))
    links = {kind: link(vocabulary.kinds[kind].label, f"equipment/{kind}.md") for kind in kinds}
    index = Page("equipment/index.md", lang, say("docs.equipment"))
    index.paragraph(say("docs.equipment_introduction"))
    index.table((say("docs.subject"), say("docs.rules")), [(links[kind], str(len(rules[kind]))) for kind in kinds])
    yield index
    for kind in kinds:
        trail = [index_link("equipment"), link(say("docs.facts_of", kind=links[kind]), f"facts/{kind}.md")]
        page = Page(f"equipment/{kind}.md", lang, say("docs.rules_of", kind=links[kind]), trail)
        if near := [other for other in kinds if other in vocabulary.parents(kind) or kind in vocabulary.parents(other)]:
            page.paragraph(say("docs.see_also"), " ", listed(links[other] for other in near if other != kind))
        yield _by_pack(page, library, rules[kind])


def severity_pages(library: Library, lang: Lang) -> Iterator[Page]:
    rows = []
    for severity in get_args(Severity):
        rules = [rule for rule in _every_rule(library) if rule.card.severity == severity]
        name, meaning = say(f"report.{severity}"), say(f"docs.meaning_{severity}")
        page = Page(
            f"severities/{severity}.md", lang, say("docs.severity_title", severity=name), [index_link("severities")]
        )
        page.paragraph(meaning)
        rows.append((link(name, page.path), meaning, str(len(rules))))
        yield _by_pack(page, library, rules)
    index = Page("severities/index.md", lang, say("docs.severities"))
    index.table((say("docs.severity"), say("docs.meaning"), say("docs.rules")), rows)
    yield index
