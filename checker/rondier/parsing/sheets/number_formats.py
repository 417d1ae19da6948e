"""What a number format makes of a number: the text that a person would type for what the cell shows."""

import operator
import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

from rondier.base.text import folded
from rondier.base.units import DAY
from rondier.parsing.sheets.grid import Cell, number_cell
from rondier.parsing.values import as_decimal
from rondier.parsing.whole import is_plain

EXCEL_EPOCH = date(1899, 12, 30)
_YEARS = range(1900, 2201)  # typed in a date cell, these become days of 1905
_LAST_SERIAL = 1e6
_TOKEN = re.compile(
    r"""(?sx) "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | (?P<padding>[_*].)
    | \[ (?: (?P<test> [<>=]{1,2} ) \s* (?P<limit> -?\d*\.?\d+ (?:[eE][-+]?\d+)? )            # [>=1000]
           | \$ (?P<currency> [^]-]* ) [^]]*                                                  # [$€-40C]
           | (?P<colour> (?i: black | blue | cyan | green | magenta | red | white | yellow | colou?r\ ?\d+ ) )
         ) \]
    | (?P<symbol> (?i: general | standard | am/pm | a/p | e[-+] | \[[hms]+\] ) | [-0-9#?.,%/:@;] | [dDmMyYhHsS] )
    | (?P<unknown> \[[^]]*\] | [A-Za-z"] )
    | (?P<other> . )"""
)
_FIGURES = re.compile(
    r"""(?x)
      (?: [0#?]+ \ )? [0#?]+ / (?: [0#?]+ | [1-9]\d* )                                      # a fraction: # ?/?
    | (?: [0#?]+ (?: [,\ '][0#?]+ )* (?: \.[0#?]* )? | \.[0#?]+ ) (?: e[-+][0#]+ | (?P<thousands>,*) )   # #,##0.0,"""
)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_FILLERS = frozenset(("le", "de", "a", "at", "of", "t", "z", "h", "m", "s", "min", "mn", "sec"))  # in dates and times


class _Token(NamedTuple):
    text: str
    is_symbol: bool = False


class _Section(NamedTuple):
    shows: Literal["number", "date", "duration", "words", "text", "unclear"] = "number"
    before: str = ""
    after: str = ""
    factor: float = 1.0
    symbols: str = ""
    applies: Callable[[float], bool] | None = None


class NumberFormat(NamedTuple):
    code: str
    sections: tuple[_Section, ...]
    around_text: tuple[str, str] = ("", "")

    def cell(self, number: float, epoch: date = EXCEL_EPOCH) -> Cell:
        section = self._section_for(number)
        cell = _shown(number, section, epoch) if section else None
        return cell or Cell(f"{number:.15g} ({self.code})", "unclear")

    def _section_for(self, number: float) -> _Section | None:
        sections = self.sections
        if len(sections) == 1 and sections[0].applies is None:
            return sections[0]
        if any(section.applies for section in sections):
            section = next((each for each in sections if each.applies is None or each.applies(number)), None)
        else:
            section = sections[1 if number < 0 else 2 if number == 0 and len(sections) > 2 else 0]
        if section is None or number >= 0 or section.shows == "words":
            return section
        if not section.before.strip().startswith(("-", "(")):
            return None  # the cell may show it without its sign
        return section._replace(before=section.before.strip()[1:], after=section.after.strip().removesuffix(")"))


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    parts: list[list[re.Match[str]]] = [[]]
    for found in _TOKEN.finditer(code or "General"):
        if found["symbol"] == ";":
            parts.append([])
        else:
            parts[-1].append(found)
    sections = [_section(part) for part in parts]
    text = next((section for section in sections if section.shows == "text"), _Section())
    if len(sections) > 3 and sections[3].shows == "words":  # shown in place of any text
        text = _Section(after=f" ({sections[3].before})")
    for_numbers = tuple(section for section in sections[:3] if section.shows != "text") or (_Section(),)
    return NumberFormat(code, for_numbers, (text.before, text.after))


def _section(matches: list[re.Match[str]]) -> _Section:
    tokens, applies, is_known = [], None, True
    for found in matches:
        if found["test"] in _TESTS:
            applies = _condition(_TESTS[found["test"]], float(found["limit"]))
        elif found["test"] or found["unknown"]:
            is_known = False
        elif found["symbol"]:
            tokens.append(_Token(re.sub("general|standard", "#", found["symbol"].lower()), is_symbol=True))
        elif words := found["quoted"] or found["escaped"] or found["currency"] or found["other"]:
            tokens.append(_Token(words))
    return (_layout(tokens) if is_known else _Section("unclear"))._replace(applies=applies)


def _condition(test: Callable[[float, float], bool], limit: float) -> Callable[[float], bool]:
    return lambda number: test(number, limit)


def _layout(tokens: list[_Token]) -> _Section:
    symbols = "".join(token.text for token in tokens if token.is_symbol)
    if re.search("[dyhms]", symbols):
        is_date = re.search("[dy]", symbols) or not re.search(r"[hs\[]", symbols)
        words = "".join(" " if token.is_symbol else token.text for token in tokens)
        is_filler = _FILLERS.issuperset(folded(words).split()) and is_plain(re.sub("[:()]", " ", words))
        remark = "" if is_filler else f" ({' '.join(word for word in words.split() if word.strip('/.:-'))})"
        return _Section("date" if is_date else "duration", after=remark, symbols=symbols)
    places = [at for at, token in enumerate(tokens) if token.is_symbol and token.text in "0#?@"]
    if not places:
        return _Section("words" if _joined(tokens).strip() else "unclear", _joined(tokens).strip())
    first, last = places[0], places[-1] + 1
    first -= first > 0 and tokens[first - 1] == _Token(".", is_symbol=True)
    while last < len(tokens) and tokens[last].is_symbol and tokens[last].text in ",./123456789":
        last += 1
    before, figures, after = _joined(tokens[:first]), _joined(tokens[first:last]), _joined(tokens[last:])
    if figures == "@":
        return _Section("text", before, after)
    found = _FIGURES.fullmatch(figures)
    has_literal = any(not token.is_symbol and token.text.strip(" '") for token in tokens[first:last])
    if (
        not found
        or has_literal
        or symbols.count("%") > 1
        or re.search(r"\d[ .,]*$", before)
        or re.match(r"[ .,]*\d", after)
    ):
        return _Section("unclear")  # such as 0"h"00 or 0"000"
    factor = (100 if "%" in symbols else 1) / 1000 ** len(found["thousands"] or "")
    return _Section("number", before.lstrip(), after.rstrip(), factor, figures)


def _joined(tokens: list[_Token]) -> str:
    return re.sub(r"\s", " ", "".join(token.text for token in tokens))


def _shown(number: float, section: _Section, epoch: date) -> Cell | None:
    """A figure keeps the digits that its format rounds away."""
    if section.shows == "number":
        if not (section.before or section.after):
            return number_cell(number * section.factor)
        figure = as_decimal(f"{number * section.factor:.15g}")
        figure = figure.zfill(len(section.symbols)) if section.before and section.symbols.isdigit() else figure
        gap = " " if section.after[:1].isalpha() or section.after[:1] == "%" else ""
        return Cell(f"{section.before}{figure}{gap}{section.after}")
    if section.shows == "date":
        cell = _day(number, section.symbols, epoch)
        return Cell(cell.text + section.after) if cell and section.after else cell
    if section.shows == "duration":
        return Cell(number_cell(round(number * DAY, 3), "s").text + section.after)
    return Cell(section.before) if section.shows == "words" else None


def _day(serial: float, symbols: str, epoch: date) -> Cell | None:
    """Typing `06/2024` stores the first of June and hides the day; typing `5-10` invents a year and hides it."""
    if serial.is_integer() and int(serial) in _YEARS:
        return number_cell(serial)
    if not _YEARS.start <= serial < _LAST_SERIAL or "y" not in symbols:
        return None
    day = epoch + timedelta(days=int(serial))
    if "d" in symbols or day.day > 1:
        return Cell(day.isoformat(), "date")
    return Cell(str(day.year) if "m" not in symbols and day.month == 1 else f"{day:%m/%Y}")
