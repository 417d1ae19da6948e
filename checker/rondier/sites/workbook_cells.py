"""An answer cell of a site workbook, as the text that a site file would hold."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from rondier.base.errors import BadValue
from rondier.base.text import Lang, folded, say
from rondier.knowledge.vocabulary import Fact
from rondier.parsing.dates import with_iso_dates
from rondier.parsing.ranges import with_unit
from rondier.parsing.sheets import Cell
from rondier.parsing.values import as_decimal, parse_boolean
from rondier.parsing.whole import Unread, means_unknown, with_remark

_FRACTION = re.compile(r"0?[.,]\d*[1-9]\d*|1(?:[.,]0*)?")  # 0.85, under a % sign


def typed_in(cell: Cell, fact: Fact, unit: str, day_first: bool | None) -> Any:
    """`unit` is that of the row. Raises BadValue only for a name or a tag, which cannot be left in doubt."""
    try:
        text = legible(cell)
    except BadValue as error:
        if fact.is_free:
            raise
        return Unread.because(cell.text, error.cause)
    if fact.many:
        text = _listed(text, fact)
    elif fact.type == "date":
        text = with_iso_dates(text, day_first) if day_first else text
    elif fact.value_type.base == "number":
        text = _figure(as_decimal(text) if cell.kind == "number" else text, unit if fact.unit else "")
    return annotated(text, cell.comment, fact) if cell.comment else text


def ticked(cells: Mapping[str, Cell], fact: Fact, kind: str, lang: Lang) -> list[str] | Unread | None:
    """The choices answered yes, or None if none is answered. A blank is not a no, so the others are then in doubt."""
    if all(not cell.text or means_unknown(cell.text) for cell in cells.values()):
        return None
    answers = {key: _yes_or_no(cells.get(key)) for key in dict.fromkeys((*cells, *fact.choices_for(kind)))}
    if None not in answers.values():
        return [key for key, answer in answers.items() if answer]
    written = "; ".join(f"{fact.choices[key][lang]} = {cell.text}" for key, cell in cells.items() if cell.text)
    return Unread.because(written, say("workbook.each_choice_needed"))


def _yes_or_no(cell: Cell | None) -> bool | None:
    try:
        return parse_boolean(legible(cell)) if cell and cell.text and not cell.comment else None
    except BadValue:
        return None


def legible(cell: Cell) -> str:
    if cell.struck:
        raise BadValue(say("workbook.struck"))
    return cell.value()


def annotated(typed: Any, note: str, fact: Fact) -> Any:
    """The note becomes a remark, and so follows the value into any other format."""
    if fact.is_free or not isinstance(typed, str) or isinstance(typed, Unread) or means_unknown(typed):
        return typed
    return with_remark(typed, note)


def _figure(text: str, unit: str) -> str:
    if unit == "%" and _FRACTION.fullmatch(text):  # both readings are kept
        return f"{text} % ou {float(text.replace(',', '.')) * 100:g} %"
    return with_unit(text, unit)


def _listed(text: str, fact: Fact) -> Any:
    """Values that themselves hold a separator are written as a JSON list."""
    if re.fullmatch(r'(?s)\[(".*")?\]', text):
        with suppress(ValueError, RecursionError):
            return json.loads(text)
    return [] if folded(text) in ("aucun", "aucune", "none") and not fact.choice_named(text) else text
