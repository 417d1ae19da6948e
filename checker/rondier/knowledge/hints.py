"""What a user may have meant by a name that is not in the vocabulary."""

from collections.abc import Sequence

from rondier.base.text import Text, joined, say
from rondier.knowledge.everyday import Field, nearest_choice, offered, ranked
from rondier.knowledge.vocabulary import Fact, Vocabulary

_OFFERED = 3


def fact_fields(name: str, fact: Fact) -> Sequence[Field]:
    return (3, fact.label), (2.5, name), (1, fact.question), (0.5, fact.help)


def fact_hint(typed: str, kind: str, vocabulary: Vocabulary) -> Text:
    """To append to a message; empty when nothing is close."""
    facts, typed = vocabulary.facts_of(kind), typed[:100]
    if typed in vocabulary.facts:
        return say("reading.fact_of_other", kinds=offered(kind_labels(vocabulary.facts[typed].of, vocabulary)))
    # Several, since `puissance` may be the input or the output, and the user alone knows which.
    found = ranked(typed, ((name, fact_fields(name, fact)) for name, fact in facts.items()))[:_OFFERED]
    if not found:
        return nearest_choice(typed, {name: fact.label for name, fact in facts.items()})
    each = (say("reading.labelled", name=name, label=facts[name].label) for name in found)
    return say("reading.one_of", names=joined(each, say("docs.or")))


def kind_labels(kinds: Sequence[str], vocabulary: Vocabulary) -> dict[str, Text]:
    return {kind: vocabulary.kinds[kind].label for kind in kinds}


def kind_hint(typed: str, kinds: Sequence[str], vocabulary: Vocabulary) -> Text:
    """The nearest kind, else all of them."""
    labels = kind_labels(kinds, vocabulary)
    hint = nearest_choice(typed, labels)
    return hint if hint.en else say("reading.among", choices=offered(labels))
