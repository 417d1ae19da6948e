"""A site file with no answers, whose comments are its questions."""

import re
import textwrap
from collections.abc import Iterator, Mapping

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Lang, say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.sites.documents import Document, document_yaml
from rondier.sites.workbook_questions import GROUPS, HEADING_FACTS, Groups, Question, fact_questions

_WIDTH = 118


def as_blank_yaml(document: Document, vocabulary: Vocabulary, lang: Lang, groups: Groups) -> bytes:
    lines = [*_comment(say("workbook.blank_instructions")[lang]), f"format: {document['format']}", f"{SITE}:"]
    lines += (f"  {line}" for line in _questions(SITE, document[SITE], vocabulary, lang, groups.get(SITE)))
    for section in filter(document.get, SECTIONS):
        lines += ["", f"{section}:"]
        for entry in document[section]:
            kind = entry["kind"]
            first, *others = _yaml(entry)
            others += _questions(kind, {}, vocabulary, lang, groups.get(kind))
            lines += ["", f"  # ==== {vocabulary.kinds[kind].label[lang]} ====", f"  - {first}"]
            lines += (f"    {line}" for line in others)
    return "".join(f"{line.rstrip()}\n" for line in lines).encode()


def _questions(
    kind: str, answers: Document, vocabulary: Vocabulary, lang: Lang, groups: Mapping[str, str] | None
) -> Iterator[str]:
    questions = list(fact_questions(kind, vocabulary, lang))
    if kind == SITE:  # its other questions belong to other countries and other kinds of site
        questions, groups = [each for each in questions if each.name in (*HEADING_FACTS, *(groups or ()))], None
    for group in GROUPS:
        asked = [each for each in questions if (groups or {}).get(each.name, "other") == group]
        if groups and asked:
            yield from ("", f"# ---- {say(f'workbook.group_{group}')[lang]} ----")
        for question in asked:
            yield from _comment(" ".join(filter(None, (question.text, question.help, _expected(question, lang)))))
            yield from (
                _yaml({question.name: answers[question.name]}) if question.name in answers else [f"{question.name}:"]
            )


def _expected(question: Question, lang: Lang) -> str:
    if question.choices:
        return f"[{' | '.join(question.choices)}]"
    return say("workbook.blank_unit", unit=question.unit)[lang] if question.unit else ""


def _yaml(entry: Document) -> list[str]:
    return document_yaml(entry).decode().splitlines()


def _comment(text: str) -> list[str]:
    unbroken = re.sub(r" (?=[?:;»|])|(?<=«) ", "\xa0", text)
    return [
        f"# {line}".replace("\xa0", " ")
        for paragraph in unbroken.splitlines()
        for line in textwrap.wrap(paragraph, _WIDTH)
    ]
