"""The site workbook: one sheet a kind, one row a question, one column an item."""

from collections.abc import Mapping, Sequence
from typing import Any

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Lang, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.sheets.writing import HEADING, SUBHEADING, TO_FILL_IN, WRAPPED, Spreadsheet, fit_row, lines_needed
from rondier.sites.documents import Document
from rondier.sites.site_file import SITE_FORMAT
from rondier.sites.visits.sheets import add_visit_sheets
from rondier.sites.workbook_questions import GROUPS, Groups, Question, cell_value, fact_questions, record_questions
from rondier.sites.workbook_reader import FIRST_ANSWER, KIND, LANGUAGE, NAME, QUESTION, RECORDS, UNIT

_SPARE_COLUMNS = 3
_QUESTION_WIDTH, _ANSWER_WIDTH = 75, 26
_RULED = WRAPPED | {"bottom": 1, "bottom_color": "#D9D9D9"}
_NAME = _RULED | {"font_color": "#767676", "font_size": 8}
_HELP = {"font_color": "#595959", "font_size": 9, "italic": True}


def as_workbook(
    document: Document, vocabulary: Vocabulary, lang: Lang, groups: Groups, more_kinds: Sequence[str] = ()
) -> bytes:
    """`more_kinds` get a sheet although the document has no such item."""
    by_kind: dict[str, list[Document]] = {SITE: [document.get(SITE, {})]}
    for entry in (entry for section in SECTIONS for entry in document.get(section, ())):
        by_kind.setdefault(entry[KIND], []).append(entry)
    book = Spreadsheet(lang)
    for kind in dict.fromkeys((*by_kind, *more_kinds)):
        sheet = _Sheet(book, kind, vocabulary.kinds[kind].label[lang], by_kind.get(kind, []))
        if kind == SITE:
            sheet.introduce()
        else:
            sheet.identify(vocabulary, by_kind)
        sheet.ask_by_group(list(fact_questions(kind, vocabulary, lang)), groups.get(kind))
    for section in RECORDS:
        sheet = _Sheet(book, section, say(f"workbook.{section}")[lang], document.get(section, []))
        sheet.ask_by_group(list(record_questions(section, lang)), None)
    add_visit_sheets(book, document)
    return book.content()


class _Sheet:
    def __init__(self, book: Spreadsheet, kind: str, title: str, entries: list[Document]) -> None:
        self.book, self.kind, self.entries, self.lang = book, kind, entries, book.lang
        self.sheet: Any = book.sheet(title)
        self.last = UNIT + len(entries) + (0 if kind == SITE else _SPARE_COLUMNS)
        self.row = 1
        for first, last, width in ((NAME, NAME, 22), (QUESTION, QUESTION, _QUESTION_WIDTH), (UNIT, UNIT, 10)):
            self.sheet.set_column(first - 1, last - 1, width)
        self.sheet.set_column(FIRST_ANSWER - 1, self.last - 1, _ANSWER_WIDTH)
        self.sheet.hide_gridlines(2)
        self.sheet.set_row(0, 24)
        self._band(title, HEADING | {"font_size": 13})
        quiet = HEADING | {"font_size": 8, "bold": False, "font_color": "#B8C7DA"}
        book.put(self.sheet, 1, NAME, KIND, quiet)
        book.put(self.sheet, 1, UNIT, kind, quiet | {"text_wrap": False, "shrink": True})

    def _band(self, text: str, style: dict[str, Any]) -> None:
        for column in range(1, self.last + 1):
            self.book.put(self.sheet, self.row, column, text if column == QUESTION else None, style)
        self.row += 1

    def introduce(self) -> None:
        for name, value in (("format", str(SITE_FORMAT)), (LANGUAGE, self.lang)):
            self.book.put(self.sheet, self.row, NAME, name, _NAME)
            self.book.put(self.sheet, self.row, UNIT, value, _NAME)
            self.sheet.set_row(self.row - 1, None, None, {"hidden": True})
            self.row += 1
        for line in say("workbook.instructions")[self.lang].splitlines():
            fit_row(self.sheet, self.row, lines_needed(line, _QUESTION_WIDTH))
            self._band(line, WRAPPED)

    def identify(self, vocabulary: Vocabulary, by_kind: Mapping[str, list[Document]]) -> None:
        self._ask(Question("id", say("workbook.id")[self.lang], help=say("workbook.id_help")[self.lang]))
        self.sheet.freeze_panes(self.row - 1, UNIT)
        self.sheet.repeat_rows(0, self.row - 2)
        if parents := [kind for kind in vocabulary.parents(self.kind) if not vocabulary.kinds[kind].abstract]:
            labels = ", ".join(vocabulary.kinds[kind].label[self.lang] for kind in parents)
            ids = tuple(entry["id"] for kind in parents for entry in by_kind.get(kind, ()))
            hint = say("workbook.in_help", kinds=labels)[self.lang]
            self._ask(Question("in", say("workbook.in")[self.lang], "reference", hint, choices=ids))

    def ask_by_group(self, questions: list[Question], groups: Mapping[str, str] | None) -> None:
        for group in GROUPS if groups and self.kind != SITE else (None,):
            asked = [each for each in questions if group is None or (groups or {}).get(each.name, "other") == group]
            if group and asked:
                self._band(say(f"workbook.group_{group}")[self.lang], SUBHEADING)
            for question in asked:
                self._ask(question)

    def _ask(self, question: Question) -> None:
        book, row = self.book, self.row
        book.put(self.sheet, row, NAME, question.name, _NAME | {"text_wrap": False, "shrink": True})
        book.put(self.sheet, row, QUESTION, question.text, _RULED)
        if question.help:
            parts = (f"{question.text}\n", book.style(_HELP), question.help, book.style(_RULED))
            self.sheet.write_rich_string(row - 1, QUESTION - 1, *parts)
        book.put(self.sheet, row, UNIT, question.unit, _RULED | {"align": "center"})
        values = [cell_value(entry.get(question.name), question, self.kind, self.lang) for entry in self.entries]
        for column in range(FIRST_ANSWER, self.last + 1):
            value = values[column - FIRST_ANSWER] if column - FIRST_ANSWER < len(values) else None
            book.put(self.sheet, row, column, value, TO_FILL_IN | self._number_format(question))
        book.guide(self.sheet, (row, FIRST_ANSWER, row, self.last), question.choices, strict=False)
        asking = lines_needed(question.text, _QUESTION_WIDTH) + lines_needed(question.help, _QUESTION_WIDTH * 1.2)
        fit_row(self.sheet, row, max([asking, *(lines_needed(value, _ANSWER_WIDTH) for value in values)]))
        self.row += 1

    def _number_format(self, question: Question) -> dict[str, Any]:
        """As text, an id such as 1-2 is not turned into a date. A date has no format, so `2012` stays a year."""
        return {"num_format": "@"} if question.type in ("text", "reference", "choice") else {}
