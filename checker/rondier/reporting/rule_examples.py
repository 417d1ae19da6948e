"""A rule's examples, in words."""

from collections.abc import Iterator, Sequence

from rondier.display import show_date
from rondier.findings.sections import Block, Paragraph, Table
from rondier.knowledge.vocabulary import Vocabulary
from rondier.packs.examples import EXAMPLE_DAY, Example, examples_of
from rondier.packs.rule import Rule
from rondier.site import SITE, Item
from rondier.text import Text, joined, say


def example_blocks(rule: Rule) -> Iterator[Block]:
    """What every example shares is said once, so that the rows show what changes the outcome."""
    examples = examples_of(rule, rule.names.vocabulary)
    if not examples:
        return
    described = [list(_lines(example, rule.names.vocabulary)) for example in examples]
    shared = [line for line in described[0] if all(lines.count(line) == 1 for lines in described)]
    shared = shared if len(examples) > 1 else []
    yield Paragraph(say("docs.examples_day", day=show_date(EXAMPLE_DAY)))
    if shared:
        yield Table("", [say("docs.in_every_example")], [[line] for line in shared])
    rows = [
        (_situation(lines, shared), say(f"report.outcome_{example.form.outcome}"))
        for example, lines in zip(examples, described, strict=True)
    ]
    yield Table("", (say("docs.situation"), say("report.outcome")), rows)


def _situation(lines: Sequence[Text], shared: Sequence[Text]) -> Text:
    own = [line for line in lines if line not in shared]
    return joined(own, "\n") if own else say("docs.nothing_else" if shared else "docs.nothing_given")


def _lines(example: Example, vocabulary: Vocabulary) -> Iterator[Text]:
    items = {item.id: item for item in example.site.items}

    def name(item: Item) -> Text:
        label = vocabulary.kinds[item.kind].label
        alike = [other.id for other in items.values() if other.kind == item.kind]
        return joined((label, str(alike.index(item.id) + 1)), " ") if len(alike) > 1 else label

    for item in items.values():
        is_subject = item.id == example.subject
        if not (item.facts or item.kind == SITE or (is_subject and item.kind == vocabulary.lineages[item.kind][-1])):
            yield say("docs.bare_item", item=name(item))
        for key, value in item.facts.items():
            fact = vocabulary.facts[key]
            named = joined(name(items[each]) for each in (value if fact.many else [value])) if fact.to else None
            shown = named if named and value else fact.value_type.show(value)
            label = fact.label if is_subject else joined((name(item), fact.label), " › ")
            yield say("findings.pair", name=label, value=shown)
    if example.form.as_of:
        yield say("docs.checked_on", day=show_date(example.day))
    if example.form.in_context:
        yield say("docs.in_context")
