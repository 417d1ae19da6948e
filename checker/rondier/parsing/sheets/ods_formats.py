"""LibreOffice's data styles, rewritten as the format codes that Excel uses."""

from collections.abc import Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rondier.parsing.sheets.archive import local_name

DATA_STYLES = tuple(f"{kind}-style" for kind in ("number", "percentage", "currency", "date", "time", "text"))
_CODES = {"day": "d", "month": "m", "year": "y", "hours": "h", "minutes": "m", "seconds": "s", "text-content": "@"}
_CODES |= {"fraction": "?/?", "scientific-number": "0E+0"}
_CODES |= dict.fromkeys(("text-properties", "fill-character", "map", "day-of-week", "am-pm"), "")
_UNKNOWN = "[?]"
_FACTORS = {"1": "", "1000": ",", "1000000": ",,", "1000000000": ",,,"}


class DataStyle(NamedTuple):
    code: str
    cases: tuple[tuple[str, str], ...]  # a condition, and the style that it selects


def data_style(element: Element) -> DataStyle:
    kind = local_name(element)
    cases = (_settings(child) for child in element if local_name(child) == "map")
    code = "".join(_code(child, kind) for child in element)
    return DataStyle(
        f"[h]{code}" if kind == "time-style" else code,
        tuple(
            (case["condition"].removeprefix("value()").replace("!=", "<>"), case["apply-style-name"]) for case in cases
        ),
    )


def format_code(name: str, styles: Mapping[str, DataStyle]) -> str:
    own = styles[name]
    cases = (f"[{test}]{styles[other].code if other in styles else _UNKNOWN}" for test, other in own.cases)
    return ";".join((*cases, own.code))


def _code(element: Element, kind: str) -> str:
    name = local_name(element)
    if name in ("text", "currency-symbol"):
        is_percent = kind == "percentage-style"
        return "".join(c if c == "%" and is_percent else f"\\{c}" for c in "".join(element.itertext()))
    if name != "number":
        return _CODES.get(name, _UNKNOWN)
    if "".join(element.itertext()).strip():  # text among the digits
        return _UNKNOWN
    settings = _settings(element)
    digits = "0" * min(20, max(1, int(settings.get("min-integer-digits", 1))))
    return digits + _FACTORS.get(settings.get("display-factor", "1"), _UNKNOWN)


def _settings(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
