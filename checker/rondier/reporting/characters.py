"""Users' text, made fit for a terminal or a document."""

import re

from rondier.base.text import Lang, spoken

# Controls, marks that reverse the reading order, and what XML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
FRENCH_SPACE = re.compile(r"(?<=«) | (?=[:;?!»])|(?<=\d) (?=\d{3}\b)")  # at which a line must not break


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n"))


def legible(words: object, lang: Lang) -> str:
    return printable(spoken(words, lang))
