"""Text in French and English, and the wording kept in reports/wording/."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

from rondier.resources import REPORTS, shipped_yaml

Lang = Literal["fr", "en"]
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")


@dataclass(frozen=True, slots=True)
class Text:
    fr: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en

    def map(self, change: Callable[[str], str]) -> "Text":
        return Text(change(self.fr), change(self.en))

    def fill(self, values: Mapping[str, object]) -> "Text":
        """Replace each `{name}`. Not `str.format`, which would let a template reach into objects."""
        return Text(
            PLACEHOLDER.sub(lambda found: spoken(values[found[1]], "fr"), self.fr),
            PLACEHOLDER.sub(lambda found: spoken(values[found[1]], "en"), self.en),
        )


def spoken(value: object, lang: Lang) -> str:
    return value[lang] if isinstance(value, Text) else str(value)


def verbatim(text: str) -> Text:
    return Text(text, text)


def joined(parts: Iterable[Text | str], separator: Text | str = ", ") -> Text:
    kept = list(parts)
    return Text(
        spoken(separator, "fr").join(spoken(part, "fr") for part in kept),
        spoken(separator, "en").join(spoken(part, "en") for part in kept),
    )


def say(key: str, /, **values: object) -> Text:
    """The entry `area.name` of reports/wording/area.yaml, filled in. Values are Text or anything printable."""
    area, _, name = key.partition(".")
    text = _wording(area)[name]
    return text.fill(values) if values else text


@cache
def _wording(area: str) -> dict[str, Text]:
    entries: dict[str, Any] = shipped_yaml(REPORTS / "wording" / f"{area}.yaml")
    return {name: Text(**entry) for name, entry in entries.items()}


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """Lower case, without accents or punctuation: the form in which typed words are compared."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", bare))
