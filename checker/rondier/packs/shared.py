"""Requirements written once in `_shared/` and cited from several packs with `like`."""

from collections.abc import Iterable
from pathlib import Path

from rondier.base.errors import Problems, nearest, refusal
from rondier.base.text import say
from rondier.packs.folders import entries_of, shared_files
from rondier.parsing.yaml_tree import Entries


class SharedRequirements:
    def __init__(self, roots: Iterable[Path]) -> None:
        self.files = {topic: path for root in dict.fromkeys(roots) for topic, path in shared_files(root).items()}
        self._topics: dict[str, dict[str, Entries]] = {}

    def merged(self, rule: Entries) -> Entries:
        if not isinstance(like := rule.get("like"), str):
            return rule
        topic, _, name = like.partition("/")
        known = self._topic(topic) if topic in self.files else {}
        if name not in known:
            hint = nearest(name, known) if known else nearest(topic, self.files)
            raise refusal(rule.places["like"], say("reading.unknown_rule", name=like, hint=hint))
        merged = _layered(rule, known[name])
        for key in ("parameters", "tables", "let"):
            if isinstance(rule.get(key), Entries) and isinstance(known[name].get(key), Entries):
                merged[key] = _layered(rule[key], known[name][key])
        return merged

    def _topic(self, topic: str) -> dict[str, Entries]:
        if topic not in self._topics:
            problems = Problems()
            entries = {str(entry.get("id")): entry for entry in entries_of(self.files[topic], problems)}
            problems.raise_any()
            self._topics[topic] = entries
        return self._topics[topic]


def _layered(own: Entries, defaults: Entries) -> Entries:
    merged = Entries(own.place)
    merged.inherit(own)
    merged.inherit(defaults)
    return merged
