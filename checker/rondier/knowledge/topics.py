"""The heading under which a question is asked."""

from functools import cache
from pathlib import PurePath

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text, say
from rondier.knowledge.vocabulary import Vocabulary


def topic_of(fact: str, vocabulary: Vocabulary) -> Text:
    """Facts are declared a topic a file. What is declared nowhere, as an item's holder, is general."""
    path = PurePath(vocabulary.places[fact].file if fact in vocabulary.places else "general")
    topics = _topics()
    return topics.get(f"{path.parent.name}/{path.stem}") or topics.get(path.stem) or say("workbook.other_topic")


@cache
def _topics() -> dict[str, Text]:
    return {name: Text(fr=title["fr"], en=title["en"]) for name, title in shipped_yaml(KB / "topics.yaml").items()}
