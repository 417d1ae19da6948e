"""The sheet of an order, to fill in: empty, or with the rows proposed from the order's text."""

import csv
import io
from collections import Counter
from collections.abc import Sequence

from rondier.base.text import Lang, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.articles import Article
from rondier.lists.orders.proposals import Proposal
from rondier.parsing.sheets.writing import HEADING, SUBHEADING, WRAPPED, Spreadsheet, cut_to_cell, fit_row, lines_needed

_WIDTHS = {"number": 7, "article": 10, "prescription": 48, "criterion": 26, "observed": 24}
_PROPOSED = {"status": 13, "excerpt": 70}
_OPTIONAL = {"remark": 28, "from": 13, "until": 13, "tightens": 22, "relaxes": 22, "item": 13}
_AS_TYPED = WRAPPED | {"num_format": "@"}  # or Excel makes a date of article 1.2
_EXAMPLES = 8


def order_workbook(
    vocabulary: Vocabulary, lang: Lang, proposals: Sequence[Proposal] = (), articles: Sequence[Article] = ()
) -> bytes:
    book, widths = Spreadsheet(lang), _columns(proposals)
    sheet = book.sheet(say("order.sheet_title")[lang])
    for column, (name, width) in enumerate(widths.items(), 1):
        fact = vocabulary.facts[f"order_{name}"]
        book.put(sheet, 1, column, fact.label[lang], HEADING)
        sheet.set_column(column - 1, column - 1, width, book.style(_AS_TYPED))
        hint = " ".join(text[lang] for text in (fact.question, fact.help) if text)
        book.guide(sheet, (2, column, max(1000, len(proposals) + 1), column), (), hint)
    for row, cells in enumerate(_rows(proposals, lang), 2):
        for column, text in enumerate(cells, 1):
            book.put(sheet, row, column, text, _AS_TYPED)
        fit_row(sheet, row, max(map(lines_needed, cells, widths.values())))
    sheet.freeze_panes(1, 0)
    if articles:
        _list_articles(book, articles, Counter(proposal.article for proposal in proposals))
    _add_help(book, vocabulary)
    return book.content()


def order_csv(vocabulary: Vocabulary, lang: Lang, proposals: Sequence[Proposal] = ()) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if lang == "fr" else ",")
    writer.writerow(vocabulary.facts[f"order_{name}"].label[lang] for name in _columns(proposals))
    # A leading space keeps a spreadsheet from taking a sentence for a formula.
    writer.writerows([f" {c}" if c.startswith(tuple("=+-@")) else c for c in row] for row in _rows(proposals, lang))
    return text.getvalue().encode("utf-8-sig")


def _columns(proposals: Sequence[Proposal]) -> dict[str, int]:
    return _WIDTHS | (_PROPOSED if proposals else {}) | _OPTIONAL


def _rows(proposals: Sequence[Proposal], lang: Lang) -> list[list[str]]:
    status = say("order.to_confirm")[lang]
    return [
        [f"P{rank}", each.article, each.prescription, each.criterion, "", status, cut_to_cell(each.sentence)]
        for rank, each in enumerate(proposals, 1)
    ]


def _list_articles(book: Spreadsheet, articles: Sequence[Article], proposed: Counter[str]) -> None:
    """So that the reader sees which articles gave no row."""
    sheet = book.sheet(say("order.articles_title")[book.lang])
    for column, (key, width) in enumerate((("article_number", 12), ("article_start", 90), ("proposals_count", 16)), 1):
        book.put(sheet, 1, column, say(f"order.{key}")[book.lang], HEADING)
        sheet.set_column(column - 1, column - 1, width)
    for row, article in enumerate(articles, 2):
        values: list[str | int] = [article.number, next(article.sentences, "")[:90], proposed[article.number]]
        for column, value in enumerate(values, 1):
            book.put(sheet, row, column, value, {})


def _add_help(book: Spreadsheet, vocabulary: Vocabulary) -> None:
    lang, sheet = book.lang, book.sheet(say("order.help_title")[book.lang])
    facts = [vocabulary.facts[f"order_{name}"] for name in (*_WIDTHS, *_OPTIONAL)]
    for column, width in enumerate((14, 30, 22, 22, 42)):
        sheet.set_column(column, column, width)
    book.put(sheet, 1, 1, say("order.help_intro")[lang], {})
    book.put(sheet, 3, 1, say("order.help_examples")[lang], {"bold": True})
    for column, label in enumerate((*(fact.label for fact in facts[1:5]), say("order.help_result")), 1):
        book.put(sheet, 4, column, label[lang], SUBHEADING)
    for rank in range(1, _EXAMPLES + 1):
        for column, text in enumerate(say(f"order.example_{rank}")[lang].split("|"), 1):
            book.put(sheet, 4 + rank, column, text, {})
    for row, fact in enumerate((fact for fact in facts if fact.help), _EXAMPLES + 6):
        book.put(sheet, row, 1, fact.label[lang], {"bold": True})
        book.put(sheet, row, 2, fact.help[lang] if fact.help else None, {})
