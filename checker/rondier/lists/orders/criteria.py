"""What a row requires, read whole: a threshold, a periodicity, a deadline, presence or judgement."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import dropwhile
from typing import NamedTuple

from dateutil.relativedelta import relativedelta

from rondier.base.display import EXACT, show_date, show_quantity
from rondier.base.errors import BadValue
from rondier.base.site import Span
from rondier.base.text import Text, as_sentence, folded, say
from rondier.base.units import DAY, MONTH, close
from rondier.lists.orders.measures import Measure
from rondier.lists.orders.words import COMPLEMENT, meaning, state_and_thing
from rondier.parsing.dates import parse_date
from rondier.parsing.intervals import duration_of, in_figures, interval_of, interval_words
from rondier.parsing.periods import day_or_span
from rondier.parsing.ranges import with_unit
from rondier.parsing.values import check_not_grouped, split_number
from rondier.parsing.whole import is_plain

_OR_EQUAL = r"\ ou\ [ée]ga(?:le?s?|ux)\ [àa]"
_NEVER = r"(?: ne\ (?:doit|doivent|peut|peuvent|devra|pourra)\ (?:pas\ |jamais\ )? | (?:[àa]\ )?ne\ pas\ | sans\  )"
_NOT_OVER = rf"""(?: {_NEVER} (?: d[ée]passer | exc[ée]der | [êe]tre\ sup[ée]rieure?s?\ [àa] )
    | (?: ne\ d[ée]pass | n['’]exc[éèe]d ) (?:e|ent|ant|era)\ pas )"""
_LIMIT = r"(?P<limit> VLE | valeur\ limite(?:\ d['’][ée]mission)? | limit\ value )"
SIGNS = {  # the words before a figure, then those after it
    "<=": (
        rf"""<= | =< | ≤ | ⩽ | (?:au\ |valeur\ )?max(?:i|imum|imale?)?\.? | au\ plus(?:\ [ée]gale?\ [àa])?
        | jusqu['’][àa] | inf[ée]rieure?s?{_OR_EQUAL} | limit[ée]e?s?\ [àa] | pas\ plus\ de | {_NOT_OVER}
        | {_LIMIT} | at\ most | up\ to | no\ more\ than""",
        rf"(?:au\ )?max(?:i|imum)?\.? | au\ plus | ou\ moins | {_NOT_OVER} | at\ most | or\ less",
    ),
    ">=": (
        rf""">= | => | ≥ | ⩾ | (?:au\ |[àa]\ |valeur\ )?min(?:i|imum|ima|imale?)?\.? | au\ moins(?:\ [ée]gale?\ [àa])?
        | sup[ée]rieure?s?{_OR_EQUAL} | pas\ moins\ de | {_NEVER}[êe]tre\ inf[ée]rieure?s?\ [àa]
        | at\ least | no\ less\ than""",
        r"(?:au\ |[àa]\ )?mini(?:mum|ma)?\.? | au\ moins | (?:ou|et)\ plus | at\ least | or\ more",
    ),
    "<": (r"< | moins\ de | (?:strictement\ )?inf[ée]rieure?s?\ [àa] | less\ than | below | under", "(?!)"),
    ">": (r"> | plus\ de | (?:strictement\ )?sup[ée]rieure?s?\ [àa] | more\ than | above | over", "(?!)"),
    "==": (r"= | [ée]gale?s?\ [àa] | exactement | exactly | equal\ to", "(?!)"),
}
_FIGURE = r"[-+]?[.,]?\d.*?"
_NAMED = r"(?: pH | T°? | [QVP] )"  # the name of what is bounded
_ONE_SIDE = {
    sign: re.compile(
        rf"""(?ix) (?:{_NAMED}\s*)? (?:{before}) \s* (?: [:=]\s* | de\  )? (?P<figure>{_FIGURE})  # au plus 6,5 t
        | (?P<first>{_FIGURE}) \s+ \(? (?:{after}) \)?                                             # 110 t/j maximum"""
    )
    for sign, (before, after) in SIGNS.items()
}
_RANGE = re.compile(  # entre 5,5 et 8,5 ; de 5 à 8 bar ; 5,5 - 8,5
    rf"""(?ix) (?:{_NAMED}\s*)? (?: (?:compris(?:es?)?\ )? (?:entre|between)\ (?P<from>{_FIGURE})\ (?:et|and)\s
    | (?:de\ |from\ )? (?P<first>{_FIGURE}) (?: \ (?:à|a|to)\  | \s*(?:[-–—…]|\.\.\.?)\s* ) ) (?P<last>{_FIGURE})"""
)
_CHAINED = re.compile(  # 5,5 < pH ≤ 8,5
    rf"(?x) (?P<first>{_FIGURE}) \s* (?P<low><=?|≤) \s* [^\W\d]+ \s* (?P<high><=?|≤) \s* (?P<last>{_FIGURE})"
)
_BRACKETED = re.compile(r"\[\s*(?P<first>[^;\[\]]+?)\s*;\s*(?P<last>[^;\[\]]+?)\s*\]")  # [5,5 ; 8,5]
_QUALIFIED = re.compile(
    rf"""(?ix) (?P<figure> .*?\d.*? ) \s (?:
          (?P<basis> (?: [àa]\ [\d,.]+\ ?%\ (?:d['’]\ ?)?(?:O[2₂]|oxyg[èe]ne)                # à 3 % d'O2
                       | (?:sous|pendant|durant)\ [\d,.]+\ ?[^\W\d]+ ) )                    # sous 1 bar
        | {COMPLEMENT}                                                                     # de la capacité totale
    ) (?P<side> \s (?:au\ )? (?:maxi|mini)(?:mum)? )?"""
)
_BOTH = re.compile(r"(?i)\s+(?:et|and)\s+|\s*;\s*|,\s+")
_AROUND_INTERVAL = re.compile(  # au moins une fois par an ; fréquence annuelle ; annuelle au minimum
    r"""(?ix) ^(?: (?: au\ moins | au\ minimum | [àa]\ minima | at\ least | au\ plus\ tard ) \s
    | (?: fr[ée]quence | p[ée]riodicit[ée] | contr[ôo]le | v[ée]rification | mesure | analyse ) \s*:?\s )+
    | \s (?: au\ moins | (?:au\ )?minimum | [àa]\ minima | at\ least ) $"""
)
_SPACED = re.compile(  # à intervalles n'excédant pas trois ans
    rf"(?ix) ^ (?:[àa]\ )? (?:des\ |un\ )? intervalles? \ (?: {_NOT_OVER} | (?:maxim(?:al|um)\ )?de ) \s"
)
_DEADLINE = re.compile(
    r"""(?ix) (?: (?P<before> avant | before | < ) | au\ plus\ tard | d['’]ici(?:\ [àa]u?)? | pour
        | [ée]ch[ée]ance\ ?(?::|au|du)? | date\ limite\ ?:? | by | no\ later\ than | ≤ | <= )
      \s* (?:le\ |la\ (?=fin))? (?P<day>.+)                                                 # avant le 15/02/2022
    | (?:le\ )? (?P<first>.+?) \ au\ plus\ tard"""
)
_DELAY = re.compile(  # sous 4 mois à compter du 15/10/2021
    r"""(?ix) (?: sous | dans\ un\ d[ée]lai\ (?:maximal\ )?de | dans\ les | au\ plus\ tard | within )? \s*
    (?P<delay>.+?) \ (?: [àa]\ (?:compter|partir)\ du | apr[èe]s\ le | suivant\ le | from | after | of )
    \ (?P<day>.+)"""
)
_WORDS = {"<=": "at_most", "<": "below", ">=": "at_least", ">": "above", "==": "exactly"}


class Bound(NamedTuple):
    sign: str
    value: float


@dataclass(frozen=True)
class Criterion:
    kind: str  # a pattern of kb/order/criteria.yaml
    bounds: tuple[Bound, ...] = ()
    measure: Measure = field(default_factory=Measure)
    basis: str = ""  # the conditions of measurement, which the observation must repeat
    interval: float = 0
    deadline: date = date.max  # the last day
    doubt: Text | None = None

    @property
    def shown(self) -> Text:
        if self.bounds:
            sides = [say(f"order.{_WORDS[sign]}", value=self.measure.show(value)) for sign, value in self.bounds]
            shown = say("order.both", first=sides[0], second=sides[1]) if sides[1:] else sides[0]
            return shown.map(lambda bounds: f"{bounds} {self.basis}".strip())
        if self.interval:
            return say("order.periodicity", value=show_quantity(self.interval, "years", EXACT if self.is_whole else 3))
        return say(f"order.{self.kind}", value=show_date(self.deadline))

    @property
    def is_whole(self) -> bool:
        return close(self.interval / DAY, round(self.interval / DAY))


def read_criterion(written: str, unit: str = "", day_first: bool | None = True) -> Criterion:
    """Never raises: what is not understood whole is `unread`, with the reason."""
    text = " ".join(written.split()).removesuffix(".")
    if kind := meaning(state_and_thing(text)[0], "criteria"):
        return Criterion(kind)
    if re.search(r"(?i)\bbi-?(?:s?annuel|mensuel)", text):
        return Criterion("unread", doubt=say("order.two_senses", value=text))
    with suppress(BadValue):
        return Criterion("periodicity", interval=interval_of(_AROUND_INTERVAL.sub("", _SPACED.sub("tous les ", text))))
    with suppress(BadValue, OverflowError):
        if deadline := _deadline(text, day_first):
            return Criterion("deadline", deadline=deadline)
    return _threshold(text, unit) if text else Criterion("unread", doubt=say("order.no_criterion"))


def _deadline(text: str, day_first: bool | None) -> date | None:
    if found := _DELAY.fullmatch(text):
        start, delay = day_or_span(found["day"], day_first), duration_of(found["delay"])
        months = round(delay / MONTH)
        if isinstance(start, Span):
            return None
        return start + relativedelta(months=months) if close(months * MONTH, delay) else start + timedelta(0, delay)
    if re.fullmatch(r"\d+([/.-])\d+\1\d+|\d\d?(?:er)? [^\W\d]+ \d{4}", text):
        return parse_date(text, day_first=day_first)
    found = _DEADLINE.fullmatch(text)
    written = found and (found["day"] or found["first"])
    if not found or not written or (text[0] in "<≤" and not re.search(r"\d[/.-]\d+[/.-]\d|[^\W\d]{3}\ \d{4}", written)):
        return None  # `< 2000` is a number
    day = day_or_span(written, day_first)
    if isinstance(day, Span):
        if " ou " in written or re.fullmatch(r"\d\d?[/-]\d\d?[/-]\d+", written):
            return None
        includes_period = not found["before"] or written.lower().startswith("fin")
        last: date = day.high if includes_period else day.low - timedelta(days=1)
        return last
    return day - timedelta(days=1) if found["before"] else day


def _threshold(text: str, unit: str) -> Criterion:
    figures, basis, period = _bare(in_figures(text))
    try:
        sides = [(sign, with_unit(figure, unit)) for sign, figure in _sides(figures)]
        for _, figure in sides:
            check_not_grouped(figure, ".")
    except BadValue as error:
        return Criterion("unread", doubt=as_sentence(error.cause))
    with suppress(BadValue, IndexError):
        measure = Measure.named(split_number(sides[-1][1], dashed_power=False)[1])
        bounds = sorted(
            (Bound(sign, measure.read(with_unit(each, measure.symbol))) for sign, each in sides), reverse=True
        )
        limit = re.match(_LIMIT, figures, re.I | re.X)
        if limit and not (measure.is_emission or (limit[0].upper() == "VLE" and not measure.symbol)):
            return Criterion("unread", doubt=say("order.no_side", value=sides[0][1]))
        is_range = [sign[0] for sign, _ in bounds] == [">", "<"] and bounds[0].value <= bounds[1].value
        if (len(bounds) == 1 or is_range) and (not period or close(period, measure.time_base)):
            return Criterion("threshold", tuple(bounds), measure, basis)
    with suppress(BadValue):
        Measure.named(split_number(figures)[1])
        return Criterion("unread", doubt=say("order.no_side", value=text))
    return Criterion("unread", doubt=say("order.bad_criterion", value=text))


def _bare(text: str) -> tuple[str, str, float]:
    """`débit maximal journalier : 9 m3/j sous 1 bar` gives `maximal : 9 m3/j`, `sous 1 bar` and one day."""
    lead, figures = re.split(r"(?=[-+<>≤≥=\[]|[.,]?\d|$)", text, maxsplit=1)
    words = re.findall(r"\b[dl]['’]|[^\s:]+|:", lead)
    periods = [duration_of(length) for word in words if (length := interval_words().get(folded(word)))]
    words = [
        word
        for word in words
        if not (is_plain(word) and folded(word) in interval_words()) and not meaning(word, "fillers")
    ]
    words = list(dropwhile(lambda word: word == ":" or meaning(word, "leads"), words))
    text = re.sub(r"(?<=\b[dl]['’]) ", "", " ".join([*words, figures])).strip()
    if found := _QUALIFIED.fullmatch(text):
        return found["figure"] + (found["side"] or ""), found["basis"] or "", max(periods, default=0)
    return text, "", max(periods, default=0)


def _sides(text: str) -> list[tuple[str, str]]:
    if found := _BRACKETED.fullmatch(text):
        return [(">=", found["first"]), ("<=", found["last"])]
    if found := _CHAINED.fullmatch(text):
        low, high = (">" if found["low"] == "<" else ">="), ("<" if found["high"] == "<" else "<=")
        return [(low, found["first"]), (high, found["last"])]
    parts = [_side(part) for part in _BOTH.split(text)]
    if len(parts) <= 2 and all(parts):
        return [part for part in parts if part]
    if whole := _side(text):
        return [whole]
    found = _RANGE.fullmatch(text)
    return [(">=", found["from"] or found["first"]), ("<=", found["last"])] if found else []


def _side(text: str) -> tuple[str, str] | None:
    matches = ((sign, pattern.fullmatch(text)) for sign, pattern in _ONE_SIDE.items())
    return next(((sign, found["figure"] or found["first"]) for sign, found in matches if found), None)
