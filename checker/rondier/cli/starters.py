"""What `rondier init` can start from, under any of its names."""

from collections.abc import Iterable

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.cli.arguments import translated
from rondier.knowledge.everyday import key_meant, offered


def starter_named(typed: str, starters: Iterable[str]) -> str:
    labels = {name: translated(f"starter_{name.replace('-', '_')}", name) for name in starters}
    if (found := key_meant(typed, labels)) is None:
        raise BadValue(say("reading.not_a_choice", value=typed, choices=offered(labels)))
    return found
