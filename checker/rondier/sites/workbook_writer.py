"""The site workbook: one sheet a kind, one row a question, one column an item."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Lang, Text, say
from rondier.knowledge.topics import topic_of
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.sheets.writing import HEADING, SUBHEADING, TO_FILL_IN, WRAPPED, Spreadsheet, fit_row, lines_needed
from rondier.sites.documents import Document
from rondier.sites.site_file import SITE_FORMAT
from rondier.sites.visits.sheets import add_visit_sheets
from rondier.sites.workbook_questions import (
    GROUPS,
    LEFT_OUT,
    Groups,
    Question,
    cell_value,
    fact_questions,
    record_questions,
    yes_and_no,
)
from rondier.sites.workbook_reader import CHOICE, FIRST_ANSWER, KIND, LANGUAGE, NAME, QUESTION, RECORDS, UNIT

_SPARE_COLUMNS = 3
_QUESTION_WIDTH, _ANSWER_WIDTH, _REMARK_WIDTH = 75, 26, 36
_RULED = WRAPPED | {"bottom": 1, "bottom_color": "#D9D9D9"}
_NAME = _RULED | {"font_color": "#767676", "font_size": 8}
_TOPIC = {"bold": True, "font_color": "#1F3A5F", "bottom": 1, "bottom_color": "#1F3A5F"}
_HELP = {"font_color": "#595959", "font_size": 9, "italic": True}


def as_workbook(
    document: Document,
    vocabulary: Vocabulary,
    lang: Lang,
    groups: Groups,
    more_kinds: Sequence[str] = (),
    scope: Text | None = None,
) -> bytes:
    """`more_kinds` get a sheet although the document has no such item. `scope` ends the instructions."""
    by_kind: dict[str, list[Document]] = {SITE: [document.get(SITE, {})]}
    for entry in (entry for section in SECTIONS for entry in document.get(section, ())):
        by_kind.setdefault(entry[KIND], []).append(entry)
    book = Spreadsheet(lang)
    for kind in dict.fromkeys((*by_kind, *more_kinds)):
        sheet = _Sheet(book, kind, vocabulary.kinds[kind].label[lang], by_kind.get(kind, []))
        if kind == SITE:
            sheet.introduce(scope)
        else:
            sheet.identify(vocabulary, by_kind)
        sheet.ask_by_group(vocabulary, groups.get(kind, {}))
    for section in RECORDS:
        sheet = _Sheet(book, section, say(f"workbook.{section}")[lang], document.get(section, []))
        for question in record_questions(section, lang):
            sheet.ask(question)
    add_visit_sheets(book, document)
    return book.content()


class _Sheet:
    def __init__(self, book: Spreadsheet, kind: str, title: str, entries: list[Document]) -> None:
        self.book, self.kind, self.entries, self.lang = book, kind, entries, book.lang
        self.sheet: Any = book.sheet(title)
        self.last = UNIT + len(entries) + (0 if kind == SITE else _SPARE_COLUMNS)
        self.remarks, self.row = self.last + 1, 1
        self.sheet.set_column(NAME - 1, NAME - 1, 22, None, {"hidden": True})  # names, which only the reader needs
        for column, width in ((QUESTION, _QUESTION_WIDTH), (UNIT, 10), (self.remarks, _REMARK_WIDTH)):
            self.sheet.set_column(column - 1, column - 1, width)
        if not entries:
            self.sheet.set_tab_color("#BFBFBF")
        self.sheet.set_column(FIRST_ANSWER - 1, self.last - 1, _ANSWER_WIDTH)
        self.sheet.hide_gridlines(2)
        self.sheet.set_row(0, 24)
        self._band(title, HEADING | {"font_size": 13})
        book.put(self.sheet, 1, NAME, KIND, HEADING)
        book.put(
            self.sheet, 1, UNIT, kind, HEADING | {"text_wrap": False, "shrink": True, "font_color": HEADING["bg_color"]}
        )  # held, not shown
        book.put(self.sheet, 1, self.remarks, say("workbook.remarks")[self.lang], HEADING)

    def _band(self, text: str, style: dict[str, Any]) -> None:
        for column in range(1, self.remarks + 1):
            self.book.put(self.sheet, self.row, column, text if column == QUESTION else None, style)
        self.row += 1

    def introduce(self, scope: Text | None) -> None:
        for name, value in (("format", str(SITE_FORMAT)), (LANGUAGE, self.lang)):
            self.book.put(self.sheet, self.row, NAME, name, _NAME)
            self.book.put(self.sheet, self.row, UNIT, value, _NAME)
            self.sheet.set_row(self.row - 1, None, None, {"hidden": True})
            self.row += 1
        for line in (*say("workbook.instructions")[self.lang].splitlines(), *([scope[self.lang]] if scope else [])):
            fit_row(self.sheet, self.row, lines_needed(line, _QUESTION_WIDTH))
            self._band(line, WRAPPED)

    def identify(self, vocabulary: Vocabulary, by_kind: Mapping[str, list[Document]]) -> None:
        self.ask(Question("id", say("workbook.id")[self.lang], help=say("workbook.id_help")[self.lang]))
        self.sheet.freeze_panes(self.row - 1, UNIT)
        self.sheet.repeat_rows(0, self.row - 2)
        if parents := [kind for kind in vocabulary.parents(self.kind) if not vocabulary.kinds[kind].abstract]:
            labels = ", ".join(vocabulary.kinds[kind].label[self.lang] for kind in parents)
            ids = tuple(entry["id"] for kind in parents for entry in by_kind.get(kind, ()))
            hint = say("workbook.in_help", kinds=labels)[self.lang]
            self.ask(Question("in", say("workbook.in")[self.lang], "reference", hint, choices=ids))

    def ask_by_group(self, vocabulary: Vocabulary, groups: Mapping[str, str]) -> None:
        by_group: dict[str, dict[Text, list[Question]]] = {group: {} for group in GROUPS}
        for question in fact_questions(self.kind, vocabulary, self.lang, in_workbook=True):
            group = groups.get(question.name, "other")
            if group == LEFT_OUT and any(entry.get(question.name) is not None for entry in self.entries):
                group = "other"
            if group != LEFT_OUT:
                by_group[group].setdefault(topic_of(question.name, vocabulary), []).append(question)
        for group, topics in by_group.items():
            if topics and set(groups.values()) - {LEFT_OUT}:
                self._band(say(f"workbook.group_{group}")[self.lang], SUBHEADING)
            for topic, questions in topics.items():
                if group != "scope":
                    self._band(topic[self.lang], _TOPIC)
                for question in questions:
                    self.ask(question)

    def ask(self, question: Question) -> None:
        answers = [entry.get(question.name) for entry in self.entries]
        if question.fact and question.fact.many and question.fact.choices:
            self._ask_each_choice(question, question.fact, answers)
        else:
            self._put_row(question, [cell_value(answer, question, self.kind, self.lang) for answer in answers])

    def _ask_each_choice(self, question: Question, fact: Fact, answers: list[Any]) -> None:
        """A drop-down holds one value, so each choice gets a row. An answer in doubt stays beside the question."""
        keys, words = fact.choices_for(self.kind), yes_and_no(self.lang)
        plain = [isinstance(answer, list) and set(answer) <= set(keys) for answer in answers]
        whole = [None if is_plain else answer for answer, is_plain in zip(answers, plain, strict=True)]
        values = [cell_value(answer, question, self.kind, self.lang) for answer in whole]
        self._put_row(replace(question, choices=()), values, style=_RULED)
        for key in keys:
            row = Question(f"{question.name}{CHOICE}{key}", f"    – {fact.choices[key][self.lang]}", choices=words)
            ticks = zip(answers, plain, strict=True)
            self._put_row(row, [words[key not in answer] if is_plain else None for answer, is_plain in ticks])

    def _put_row(self, question: Question, values: Sequence[Any], style: dict[str, Any] = TO_FILL_IN) -> None:
        book, row = self.book, self.row
        book.put(self.sheet, row, NAME, question.name, _NAME | {"text_wrap": False, "shrink": True})
        book.put(self.sheet, row, QUESTION, question.text, _RULED)
        if question.help:
            parts = (f"{question.text}\n", book.style(_HELP), question.help, book.style(_RULED))
            self.sheet.write_rich_string(row - 1, QUESTION - 1, *parts)
        book.put(self.sheet, row, UNIT, question.unit, _RULED | {"align": "center"})
        for column in range(FIRST_ANSWER, self.last + 1):
            value = values[column - FIRST_ANSWER] if column - FIRST_ANSWER < len(values) else None
            book.put(self.sheet, row, column, value, style | self._number_format(question))
        book.put(self.sheet, row, self.remarks, None, _RULED | {"num_format": "@"})
        book.guide(self.sheet, (row, FIRST_ANSWER, row, self.last), question.choices, strict=False)
        asking = lines_needed(question.text, _QUESTION_WIDTH) + lines_needed(question.help, _QUESTION_WIDTH * 1.2)
        fit_row(self.sheet, row, max([asking, *(lines_needed(value, _ANSWER_WIDTH) for value in values)]))
        self.row += 1

    def _number_format(self, question: Question) -> dict[str, Any]:
        """As text, an id such as 1-2 is not turned into a date. A date has no format, so `2012` stays a year."""
        return {"num_format": "@"} if question.type in ("text", "reference", "choice") else {}
