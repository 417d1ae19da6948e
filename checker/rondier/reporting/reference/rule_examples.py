"""A rule's examples, in words."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rondier.base.display import show_date
from rondier.base.site import SITE, Item
from rondier.base.text import Text, joined, say
from rondier.findings.sections import Block, Paragraph, Table
from rondier.knowledge.vocabulary import Vocabulary
from rondier.packs.examples import EXAMPLE_DAY, Example, examples_of
from rondier.packs.rule import Rule


def example_blocks(rule: Rule) -> Iterator[Block]:
    """What every example shares is said once, so that the rows show what changes the outcome."""
    examples = examples_of(rule, rule.names.vocabulary)
    if not examples:
        return
    described = [list(_lines(example, rule)) for example in examples]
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


def _lines(example: Example, rule: Rule) -> Iterator[Text]:
    vocabulary, items = rule.names.vocabulary, example.site.items
    kinds = Counter(item.kind for item in items)
    names, alike = {}, Counter[str]()
    for item in items:
        alike[item.kind] += 1
        label = vocabulary.kinds[item.kind].label
        names[item.id] = joined((label, str(alike[item.kind])), " ") if kinds[item.kind] > 1 else label
    for item in items:
        pairs = list(_facts(item, vocabulary, names))
        if any(holder.id == item.parent and kinds[holder.kind] > 1 for holder in items):
            pairs.append((say("docs.within"), names[item.parent or ""]))
        if item.id == example.subject:
            if names[item.id] != vocabulary.kinds[rule.form.subject].label:
                pairs.insert(0, (say("docs.subject"), names[item.id]))
        elif pairs:
            pairs = [(joined((names[item.id], label), " › "), value) for label, value in pairs]
        elif item.kind != SITE:
            yield say("docs.bare_item", item=names[item.id])
        yield from (say("findings.pair", name=label, value=value) for label, value in pairs)
    if example.form.as_of:
        yield say("docs.checked_on", day=show_date(example.day))
    if example.form.in_context:
        yield say("docs.in_context")


def _facts(item: Item, vocabulary: Vocabulary, names: Mapping[str, Text]) -> Iterator[tuple[Text, Text]]:
    for key, value in item.facts.items():
        fact = vocabulary.facts[key]
        shown = replace(fact.value_type, choices=names) if fact.to else fact.value_type
        yield fact.label, shown.show(value)
