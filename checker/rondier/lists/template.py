"""An empty barrier list, with drop-down lists and a tooltip on each column."""

from rondier.base.display import show_unit
from rondier.base.text import Lang, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.fields import Field, Fields
from rondier.lists.headings import lexicon
from rondier.parsing.sheets.writing import HEADING, Spreadsheet
from rondier.sites.workbook_questions import choices_of

_LAST_ROW = 5001
_COLOURS = {"scenario": "#1F3A5F", "initiating_event": "#1F3A5F", "barrier": "#2E6B4F"}


def list_template(vocabulary: Vocabulary, lang: Lang) -> bytes:
    book, fields = Spreadsheet(lang), Fields(vocabulary)
    sheet = book.sheet(say("lists.sheet_title")[lang])
    for column, name in enumerate(lexicon()["template"], 1):
        field = fields.named[name]
        fact = field.fact
        unit = f" ({show_unit(fact.unit)[lang]})" if fact and fact.unit else ""
        book.put(sheet, 1, column, field.label[lang] + unit, HEADING | {"bg_color": _COLOURS[field.owner]})
        is_text, is_date = fact is None or fact.type == "text", fact is not None and fact.type == "date"
        style = {"num_format": "@"} if is_text else book.date_format if is_date else {}
        sheet.set_column(column - 1, column - 1, 30 if field.is_prose and fact else 17, book.style(style))
        book.guide(sheet, (2, column, _LAST_ROW, column), _choices(field, lang), _hint(field, lang), strict=False)
    sheet.set_row(0, 62)
    sheet.freeze_panes(1, 1)
    return book.content()


def _choices(field: Field, lang: Lang) -> tuple[str, ...]:
    if field.fact is None:
        return ()
    if field.fact.type == "count":
        low, high = field.fact.bounds
        return tuple(map(str, range(int(low), int(high) + 1)))
    return choices_of(field.fact, field.owner, lang)


def _hint(field: Field, lang: Lang) -> str:
    if field.fact is None:
        return say(f"lists.hint_{field.name}")[lang]
    return " ".join(text[lang] for text in (field.fact.question, field.fact.help) if text)
