"""The facts, a page a kind of item, and the register of sources."""

from collections.abc import Iterator, Mapping

from rondier.base.display import show_unit
from rondier.base.text import Lang, Text, folded, joined, say, without_full_stop
from rondier.documentation.markdown import Anchor, Inline, Page, listed
from rondier.documentation.rule_pages import index_link
from rondier.knowledge.declared import Declared
from rondier.knowledge.everyday import other_names
from rondier.knowledge.sources import Source
from rondier.knowledge.vocabulary import Fact, Vocabulary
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
        page = Page(f"facts/{kind}.md", lang, say("docs.facts_of", kind=links[kind]), [index_link("facts")], boost=0.8)
        page.paragraph(code(f"kind: {kind}"))
        rows = []
        for name, fact in vocabulary.facts_of(kind).items():
            asked = listed(filter(None, (fact.question, fact.help, *_inferences(name, kind, vocabulary))), "\n")
            answer = expected_answer(fact, kind, joined(links[target] for target in fact.to))
            rows.append(((fact.label, "\n", Anchor(name, name)), asked, (answer, *_usual(fact))))
            if kind == fact.of[0]:
                page.findable(name, fact.label, fact.question, name)
        page.table((say("docs.fact"), say("docs.question"), say("docs.answer")), rows)
        yield page


def _usual(fact: Fact) -> Iterator[Inline]:
    if fact.usual:
        low, high = map(fact.value_type.show, fact.usual_bounds)
        yield from ("\n", say("docs.usual", low=low, high=high))


def _inferences(name: str, kind: str, vocabulary: Vocabulary) -> Iterator[Text]:
    for inference in vocabulary.inferences.about(kind, name) if vocabulary.inferences else ():
        yield say(
            "docs.necessary" if inference.necessary else "docs.inferred", because=without_full_stop(inference.because)
        )


def _choice(declared: Declared, key: str) -> Inline:
    label = declared.choices[key]
    names = (
        name for name in (*declared.synonyms.get(key, ()), *other_names(key)) if declared.choice_named(name) == key
    )
    others = {folded(name): name for name in names if folded(name) not in map(folded, (key, label.fr, label.en))}
    return code(key), " ", label, *([" ", f"({', '.join(others.values())})"] if others else [])


def expected_answer(declared: Declared, kind: str = "", targets: Text | str = "") -> Inline:
    lines: list[Inline] = [say(f"docs.type_{declared.type}", unit=show_unit(declared.unit), kinds=targets)]
    lines += [_choice(declared, key) for key in declared.choices_for(kind)]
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
