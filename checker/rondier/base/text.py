"""Text in French and English, and the wording kept in reports/wording/."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import filterfalse
from typing import Any, Literal, get_args

from rondier.base.resources import REPORTS, shipped_yaml

Lang = Literal["fr", "en"]
LANGUAGES: tuple[Lang, ...] = get_args(Lang)
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_WORD = re.compile(r"[^\W_]+")
_ASCII_FOLDED = bytes(byte if bytes([byte]).isalnum() else ord(" ") for byte in range(256)).lower()
_RAISED = str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")


@dataclass(frozen=True, slots=True)
class Text:
    fr: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from pydantic_core.core_schema import with_info_before_validator_function

        plain = dict(handler.resolve_ref_schema(handler(source)))
        name = plain.pop("ref")  # later fields look the schema up by this name, and must find the wrapped one
        return with_info_before_validator_function(_in_both_languages, plain, ref=name)

    def map(self, change: Callable[[str], str]) -> "Text":
        return Text(change(self.fr), change(self.en))

    def fill(self, values: Mapping[str, object]) -> "Text":
        """Replace each `{name}`. Not `str.format`, which would let a template reach into objects."""
        return Text(_filled(self.fr, values, "fr"), _filled(self.en, values, "en"))


def _in_both_languages(written: Any, info: Any) -> Any:
    """In a user's own pack one language is enough, and stands for the other."""
    if not (info.context or {}).get("one_language"):
        return written
    given = {"fr": written} if isinstance(written, str) else written
    if isinstance(given, dict) and len(one := [lang for lang in LANGUAGES if lang in given]) == 1:
        return {**dict.fromkeys(LANGUAGES, given[one[0]]), **given}
    return given


_pieces = lru_cache(maxsize=4096)(PLACEHOLDER.split)  # text, name, text, name…


def _filled(template: str, values: Mapping[str, object], lang: Lang) -> str:
    pieces = _pieces(template).copy()
    for index in range(1, len(pieces), 2):
        pieces[index] = spoken(values[pieces[index]], lang)
    return "".join(pieces)


def spoken(value: object, lang: Lang) -> str:
    return (value.fr if lang == "fr" else value.en) if isinstance(value, Text) else str(value)


def verbatim(text: str) -> Text:
    return Text(text, text)


def joined(parts: Iterable[Text | str], separator: Text | str = ", ") -> Text:
    kept = list(parts)
    if len(kept) == 1 and isinstance(kept[0], Text):
        return kept[0]
    return Text(
        spoken(separator, "fr").join([part.fr if isinstance(part, Text) else str(part) for part in kept]),
        spoken(separator, "en").join([part.en if isinstance(part, Text) else str(part) for part in kept]),
    )


def enumerated(parts: Iterable[Text | str]) -> Text:
    """Between semicolons, for parts that may themselves hold commas."""
    return joined(parts, say("findings.separator"))


def without_full_stop(sentence: Text) -> Text:
    return sentence.map(lambda words: words.strip().removesuffix("."))


def as_sentence(text: Text) -> Text:
    return say("findings.sentence", text=without_full_stop(text))


def say(key: str, /, **values: object) -> Text:
    """The entry `area.name` of reports/wording/area.yaml, filled in. Values are Text or anything printable."""
    return _entry(key).fill(values) if values else _entry(key)


@cache
def _entry(key: str) -> Text:
    area, _, name = key.partition(".")
    return _wording(area)[name]


@cache
def _wording(area: str) -> dict[str, Text]:
    entries: dict[str, Any] = shipped_yaml(REPORTS / "wording" / f"{area}.yaml")
    return {name: Text(**entry) for name, entry in entries.items()}


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """Lower case, without accents or punctuation: the form in which typed words are compared."""
    if text.isascii():
        return b" ".join(text.encode().translate(_ASCII_FOLDED).split()).decode()
    bare = "".join(filterfalse(unicodedata.combining, unicodedata.normalize("NFKD", text.casefold())))
    return " ".join(_WORD.findall(bare))


def composed(text: str) -> str:
    """An accent can be spelt two ways, and JSON can spell half of a surrogate pair, which no file can then hold."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode())


def superscript(digits: str) -> str:
    return digits.translate(_RAISED)
