"""A first draft of an order's sheet: a row for each limit, periodicity and deadline that its sentences hold."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rondier.lists.orders.articles import Article
from rondier.lists.orders.criteria import read_criterion
from rondier.parsing.dates import MONTHS
from rondier.parsing.intervals import in_figures, interval_words

_NUMBER = r"(?: \d{1,3} (?:\ \d{3})+ | \d+ (?:[.,]\d+)? )"
_TIME = r"(?: ans? | ann[ée]es? | mois | semaines? | jours? | heures? | trimestres? | semestres? )\b"
_UNIT = r"""(?:
    (?: (?:m[èe]tres?|[cmk]?m\ ?[23²³]?|Nm[3³]) | (?:centi|milli|kilo)m[èe]tres? | litres? | L
      | tonnes? | t | [mµnk]?g | kilogrammes? | m?bars? | [kM]?Pa | [kM]W(?:th|h)? | minutes? | min | secondes? | s | h
      | ans? | mois | jours? | heures? | dB\ ?(?:\(A\))? | % | °\ ?C | ha ) (?![^\W\d]|['’])
    (?: \s*(?:/|par\ )\s*
        (?: Nm\ ?[3³] | m\ ?[23²³] | m[èe]tres? | [Llhjs] | an | jour | heure | min(?:ute)? | kg ) \b )*
)"""
_QUANTITY = re.compile(  # 6,5 t ; deux mètres ; entre 5,5 et 8,5
    rf"""(?x) (?P<range> entre\ {_NUMBER}\s*{_UNIT}?\ et\ {_NUMBER}(?:\s*{_UNIT})? )
    | (?<![\w.,/-]) {_NUMBER} \s* (?P<unit> {_UNIT} )?"""
)
_CUES = {  # the words that say which side a figure bounds; a negation turns a comparison round
    "au plus": r"""au\ plus(?!\ tard) | maxim\w+ | (?:pas|ne|jamais|sans)\ (?:\w+\ ){0,2}(?:d[ée]pass|exc[éèe]d)\w+
        | n['’]exc[éèe]d\w+ | (?:pas|jamais)\ (?:[êe]tre\ )?sup[ée]rieure?s? | inf[ée]rieure?s?\ ou\ [ée]ga\w+
        | limit(?:[ée]e?s?|ant|ent)\ (?:\w+\ ){0,4}[àa] | valeurs?\ limites? | ≤""",
    "au moins": r"""au\ moins | minim\w+ | (?:pas|jamais|sans)\ (?:[êe]tre\ )?inf[ée]rieure?s?
        | sup[ée]rieure?s?\ ou\ [ée]ga\w+ | ≥""",
    "moins de": r"moins\ de | inf[ée]rieure?s? | <",
    "plus de": r"plus\ de | sup[ée]rieure?s? | >",
}
_CUE = re.compile("|".join(f"(?P<cue{rank}>{words})" for rank, words in enumerate(_CUES.values())), re.I | re.X)
_CUE_AFTER = re.compile(  # 10 m au moins, 5 t stockées au maximum
    r"(?x) \s* (?:\w+\s)? (?: (?P<most> au\ plus | (?:au\ )?maximum ) | au\ moins | (?:au\ )?minimum ) \b"
)
_DATE = rf"(?: \d\d?(?:er)?\ (?:{'|'.join(MONTHS)}|f[ée]vrier|ao[ûu]t|d[ée]cembre)\ \d{{4}} | \d\d?/\d\d?/\d{{4}} )"
_DEADLINE = re.compile(
    rf"""(?ix) (?P<dated> (?: avant | au\ plus\ tard | d['’]ici ) \ (?:le\ |au\ )? {_DATE} )
    | (?: dans\ un\ d[ée]lai\ (?:\w+\ )?(?:de\ |d['’]) | sous\ | dans\ les\ | au\ plus\ tard\ ) {_NUMBER}\ {_TIME}
      (?P<start> \ (?:[àa]\ compter\ du|apr[èe]s\ le)\ {_DATE} )?"""
)
_FIRE_RATING = re.compile(r"\b(?:REI|RE|EI|R)\ ?(?P<minutes>15|30|60|90|120|180|240)\b(?![-.]\d)")  # REI 120
_HISTORY = re.compile(  # the words before a date that is no deadline: `déclarées avant le…`
    r"""(?ix) (?: d[ée]clar[ée] | autoris[ée] | enregistr[ée] | mise?s?\ en\ service | construit | install[ée] ) e?s?
    \s+ (?:\w+\s+)? $"""
)
_LONGEST_TITLE = 160


class Proposal(NamedTuple):
    article: str
    prescription: str
    criterion: str  # as far as the sentence gives it
    sentence: str


def proposals_of(articles: Sequence[Article]) -> Iterator[Proposal]:
    for article in articles:
        lead = ""
        for sentence in article.sentences:
            is_listed = sentence[0] in "-–—―•●▪|" or sentence[0].islower()
            lead = sentence if sentence.endswith(":") else lead if is_listed else ""
            whole = f"{lead} {sentence}" if is_listed and lead not in ("", sentence) else sentence
            for criterion in dict.fromkeys(_criteria(_with_figures(sentence), lead)):
                yield Proposal(article.number, _title(sentence), criterion, whole)


def _title(sentence: str) -> str:
    words = sentence.strip("-–—―•●▪|;:. ")
    return words if len(words) <= _LONGEST_TITLE else words[:_LONGEST_TITLE].rpartition(" ")[0] + "…"


def _with_figures(sentence: str) -> str:
    text = re.sub(r"<br>", " ", in_figures(sentence))
    text = re.sub(r"m[èe]tres? (?:(?P<cubic>cube)|carr[ée])s?", lambda unit: "m³" if unit["cubic"] else "m²", text)
    return re.sub(r"\b(\d+) (m[èe]tres?) (\d\d)\b", r"\1,\3 \2", text)  # deux mètres cinquante


@cache
def _periodicity() -> re.Pattern[str]:
    words = "|".join(sorted(interval_words(), key=len, reverse=True)).replace(" ", r"\ ").replace("e", "[eéè]")
    return re.compile(
        rf"""(?ix) \b (?: {_NUMBER}\ fois\ (?:par|tou(?:te)?s\ les)\ (?:{_NUMBER}\ )?{_TIME}
        | (?:tou(?:te)?s\ les|chaque)\ (?:{_NUMBER}\ )?{_TIME}
        | (?<!volume\ )(?<!moyenne\ )(?<!flux\ )(?<!d[ée]bit\ ) (?:{words})s?\b )"""
    )


def _criteria(sentence: str, lead: str) -> Iterator[str]:
    rest = sentence
    for found in (*_DEADLINE.finditer(sentence), *_periodicity().finditer(sentence)):
        rest = rest[: found.start()] + "¤" * len(found[0]) + rest[found.end() :]
        if not _HISTORY.search(sentence, max(0, found.start() - 60), found.start()):  # a cohort, not a duty
            yield found[0]
    yield from (f"au moins {found['minutes']} min" for found in _FIRE_RATING.finditer(rest))
    since = 0
    for found in _QUANTITY.finditer(rest):
        before, after = rest[since : found.start()], rest[found.end() :]
        if found["range"]:
            yield found[0]
        elif found["unit"] or (found[0].strip() != "1" and _is_count(before, after)):
            figure = found[0].strip()
            sided = f"{_side(lead + rest[: found.start()], after)} {figure}".strip()
            yield sided if read_criterion(sided).kind == "threshold" else figure
        else:
            continue
        since = found.end()


def _is_count(before: str, after: str) -> bool:
    """`au moins deux extincteurs`, but not `l'article 4`."""
    return bool(
        re.search(r"(?i)au (?:moins|minimum|plus|maximum)(?: de)? $", before) and re.match(r"\s*[^\W\d]{4}", after)
    )


def _side(before: str, after: str) -> str:
    if found := _CUE_AFTER.match(after):
        return "au plus" if found["most"] else "au moins"
    cues = list(_CUE.finditer(before.rpartition("|")[2]))  # a table's cell stands alone
    return list(_CUES)[int(str(cues[-1].lastgroup)[3:])] if cues else ""
