"""What a list says in its ignored columns, and beside its names and tags. None of it may end in a silent pass."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from rondier.base.text import Text, enumerated, folded, say
from rondier.lists import remarks
from rondier.lists.cells import is_blank, quoted, read_cell
from rondier.lists.columns import Column
from rondier.lists.notes import Notes, prose_at, words_at
from rondier.lists.references import identity, references_in
from rondier.lists.tables import Table
from rondier.parsing.sheets import Sheet

_Given = Callable[[], Mapping[str, object]]
_MOST_QUOTED = 3
_DATE_FORMAT = re.compile(r"(?i)date|(?:(?:jj|dd|mm|aa|yy)+[/. -]?)+")
_OR = re.compile(r"[/,;]| (?:ou|or|à|to) ")


def doubt_in(sheet: Sheet, row: int, column: Column, given: _Given, notes: Notes) -> tuple[str, Text] | None:
    """The fact that a cell puts in doubt, and why. `given` is what the rest of the row states."""
    if not (text := prose_at(sheet, row, column.index)):
        return None
    heading, place = column.heading or column.letter, sheet.place(row, column.index)
    is_measure = column.field is not None and column.field.name == "compensatory_measure"
    if not is_measure and (words := notes.telling(text, place, remarks.tells_of_outage)):
        return "barrier_state", say("lists.outage", value=words, column=heading)
    if (tells := _reservation_test(column, given)) and (words := notes.telling(text, place, tells)):
        return "open_defect", say("lists.reservation", value=words, column=heading)
    return None


def _reservation_test(column: Column, given: _Given) -> Callable[[str], bool] | None:
    if column.field is None:
        tells_why = remarks.is_a_reason(column.heading) and given().get("unavailable_since")
        return None if tells_why or _is_descriptive(column) else _is_reservation
    if column.field.name == "compensatory_measure":
        shows_outage = given().get("barrier_state") not in (None, "in_service") or given().get("unavailable_since")
        return None if shows_outage else remarks.is_ongoing
    if column.field.name == "utilities" and given().get("fail_safe") is not None:
        return None  # "non secouru" is then judged by the rules
    is_name = column.field.fact_name in ("name", "safety_function") or column.field.fact is None
    if is_name and "descripti" not in folded(column.heading):
        return lambda text: _is_reservation(remarks.aside(text))
    return _is_reservation


def _is_reservation(text: str) -> bool:
    """A bare "non" may be good news, under a heading that is not understood."""
    return remarks.tells_of_reservation(text) and not remarks.is_answer(text) and not is_blank(text)


def _is_descriptive(column: Column) -> bool:
    return remarks.is_descriptive(column.heading) and not column.may_hide_a_fault


def check_ignored_columns(tables: Sequence[Table], notes: Notes) -> None:
    """One caution for each column that holds words neither harmless nor already quoted beside their barrier."""
    _check_headings(tables, notes)
    found: dict[str, dict[str, None]] = {}
    for table in tables:
        for column in table.watched:
            if column.field is None and not (remarks.is_about_the_accident(column.heading) or column.may_hide_a_fault):
                texts = dict.fromkeys(
                    words_at(table.sheet, row, column.index) for row in _rows_to_search(table, column)
                )
                unjudged = (text for text in texts if _is_unjudged(text, column))
                found.setdefault(column.heading or column.letter, {}).update(dict.fromkeys(unjudged))
    for heading, texts in found.items():
        if texts and not notes.accept_remarks:
            shown: list[Text | str] = [say("lists.quoted", value=quoted(text)) for text in list(texts)[:_MOST_QUOTED]]
            values = enumerated([*shown, "…"] if len(texts) > _MOST_QUOTED else shown)
            notes.cautions.append(say("lists.unread_column", name=heading, values=values))
            notes.saw_remark = True


def _rows_to_search(table: Table, column: Column) -> Sequence[int]:
    """In a log of outages, « Motif » only tells why."""
    starts = [each.index for each in table.known if each.field and each.field.name == "unavailable_since"]
    if not starts or not remarks.is_a_reason(column.heading):
        return table.rows
    return [row for row in table.rows if not any(map(str.isdigit, words_at(table.sheet, row, starts[0])))]


def _check_headings(tables: Iterable[Table], notes: Notes) -> None:
    """« Dernier test (détecteur seul) » is read as the last test, but what its brackets add is not dropped."""
    qualified = (
        column.heading
        for table in tables
        for column in table.known
        if not all(_is_legend(words, column, table) for words in column.unread_words)
    )
    for heading in () if notes.accept_remarks else dict.fromkeys(qualified):
        notes.cautions.append(say("lists.qualified_heading", name=heading))
        notes.saw_remark = True


def _is_legend(words: str, column: Column, table: Table) -> bool:
    """`OK/KO`, `A à E`, `jj/mm/aaaa`, `voir PR-12`: how to fill the column in, rather than what it holds."""
    field = column.field
    if field is None or field.fact is None or field.fact.is_free or field.is_prose:
        return not remarks.tells_of_outage(words)
    if _DATE_FORMAT.fullmatch(words) or remarks.is_harmless(words):
        return True
    answers = [read_cell(answer.strip(), field, column.unit, table.habits) for answer in _OR.split(words)]
    return len(answers) > 1 and not any(answer.doubt for answer in answers)


def check_unread_sheets(
    sheets: Iterable[Sheet], tables: Sequence[Table], barriers: Collection[str], notes: Notes
) -> None:
    """A log of failures or of works names barriers of the list, though none of its other columns is understood."""
    for sheet in () if notes.accept_remarks else sheets:
        own = [table for table in tables if table.sheet is sheet]
        if len(own) < len(tables) and not any(map(_gives_facts, own)):
            known = set(map(identity, barriers))
            texts = (cell.text for cells in sheet.rows.values() for cell in cells.values() if not cell.struck)
            if any(not known.isdisjoint(references_in(text)) for text in texts):
                notes.cautions.append(say("lists.unread_sheet", sheet=sheet.name))
                notes.saw_remark = True


def _gives_facts(table: Table) -> bool:
    """A table of nothing but references and names is understood whole."""
    names = {column.field.name for column in table.known if column.field}
    return not names <= {"barrier", "barrier_name"} or len(table.known) == len(table.columns)


def _is_unjudged(text: str, column: Column) -> bool:
    if remarks.is_answer(text):
        return not (remarks.is_for_remarks(column.heading) and remarks.is_harmless(text))
    if _is_descriptive(column) or not text.strip("-–—/ ") or remarks.tells_of_outage(text) or _is_reservation(text):
        return False
    return text[0].isdigit() or not remarks.is_harmless(text)  # a figure is good or bad as the heading has it
