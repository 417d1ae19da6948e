"""The facts, a page a kind of item, and the register of sources."""

from collections.abc import Iterator, Mapping

from rondier.base.display import show_unit
from rondier.base.text import Lang, Text, folded, joined, say
from rondier.documentation.markdown import Anchor, Inline, Page, listed
from rondier.documentation.rule_pages import index_link
from rondier.knowledge.declared import Declared
from rondier.knowledge.sources import Source
from rondier.knowledge.vocabulary import Vocabulary
from rondier.reporting.reference.mentions import code, link
from rondier.reporting.reference.rule_sheet import standing_of


def fact_pages(vocabulary: Vocabulary, lang: Lang) -> Iterator[Page]:
    kinds = sorted(vocabulary.kinds, key=lambda kind: folded(vocabulary.kinds[kind].label[lang]))
    links = {kind: link(vocabulary.kinds[kind].label, f"facts/{kind}.md") for kind in kinds}
    index = Page("facts/index.md", lang, say("docs.facts"))
    index.paragraph(say("docs.facts_introduction"))
    index.table(
        (say("docs.kind_heading"), say("docs.name"), say("docs.within"), say("docs.facts")),
        [
            (links[k], code(k), listed(links[p] for p in vocabulary.parents(k)), str(len(vocabulary.facts_of(k))))
            for k in kinds
        ],
    )
    yield index
    for kind in kinds:
        page = Page(f"facts/{kind}.md", lang, say("docs.facts_of", kind=links[kind]), [index_link("facts")], boost=0.5)
        page.paragraph(code(f"kind: {kind}"))
        rows = [
            (
                (fact.label, "\n", Anchor(name, name)),
                listed(filter(None, (fact.question, fact.help)), "\n"),
                expected_answer(fact, kind, joined(links[target] for target in fact.to)),
            )
            for name, fact in vocabulary.facts_of(kind).items()
        ]
        page.table((say("docs.fact"), say("docs.question"), say("docs.answer")), rows)
        yield page


def expected_answer(declared: Declared, kind: str = "", targets: Text | str = "") -> Inline:
    lines: list[Inline] = [say(f"docs.type_{declared.type}", unit=show_unit(declared.unit), kinds=targets)]
    lines += [(code(key), " ", declared.choices[key]) for key in declared.choices_for(kind)]
    if declared.range:
        low, high = declared.shown_bounds()
        lines.append(say("docs.range", low=low, high=high))
    remarks = (declared.pressure, declared.record and "record", declared.many and "many")
    return listed([*lines, *(say(f"docs.{remark}") for remark in remarks if remark)], "\n")


def sources_page(sources: Mapping[str, Source], lang: Lang) -> Page:
    page = Page("sources.md", lang, say("docs.sources"))
    page.paragraph(say("report.disclaimer"))
    for name, source in sorted(sources.items(), key=lambda each: folded(each[1].short[lang])):
        page.heading(source.short, name, searched=True)
        page.paragraph(source.title)
        page.bullets(_particulars(source))
    return page


def _particulars(source: Source) -> Iterator[Inline]:
    yield say(f"docs.force_{source.force}")
    yield say("report.read_first_hand", version=source.version) if source.held else say("docs.not_held")
    yield from standing_of(source)
