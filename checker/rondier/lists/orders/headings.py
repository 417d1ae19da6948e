"""What each column of an order's sheet holds, from its heading."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from rondier.base.errors import BadValue
from rondier.base.text import folded
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.orders.measures import Measure
from rondier.lists.orders.rows import OBSERVED, ROW
from rondier.lists.orders.words import lexicon, meaning
from rondier.parsing.sheets import Cell

CRITERION, REMARK = "order_criterion", "order_remark"
DONE_ON, VERDICT, MORE_OBSERVED = "done_on", "verdict", "more_observed"  # columns that are no fact of a row
_ASIDE = re.compile(r"\s*(?:[(\[](?P<bracketed>.*)[)\]]|\sen\s(?P<unit>\S+)$)", re.DOTALL)  # VLE (mg/l), Mesure en t


class Column(NamedTuple):
    name: str
    heading: str
    lead: str = ""  # what the heading says before a figure alone: `≤`, `tous les`
    unit: str = ""

    @property
    def is_unknown(self) -> bool:
        return self.name == REMARK and not re.match("remar|comment|observation|note", folded(self.heading))


Columns = dict[int, Column]


class Headings:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._spellings = {
            name: [folded(word) for word in (fact.label.fr, fact.label.en, *lexicon()["headings"].get(name, ()))]
            for name, fact in vocabulary.facts_of(ROW).items()
        }

    def columns_of(self, cells: Mapping[int, Cell]) -> Columns | None:
        """None unless the row is one of headings. A meaning goes to the column that names it best."""
        typed = {rank: folded(_ASIDE.sub("", cell.text)) for rank, cell in cells.items()}
        criteria = self._spellings[CRITERION]
        names = {r: CRITERION for r, text in typed.items() if text in criteria or meaning(text, "criterion_headings")}
        if not names:
            return None
        for name, words in self._spellings.items():
            if fitting := [rank for rank, text in typed.items() if text in words and rank not in names]:
                names[min(fitting, key=lambda rank: words.index(typed[rank]))] = name
        if not {"order_prescription", "order_article"} & {*names.values()}:
            return None
        names = {rank: self._other(text) for rank, text in typed.items()} | names
        has_observed = {OBSERVED, MORE_OBSERVED, DONE_ON} & {*names.values()}
        observations = REMARK if has_observed else OBSERVED
        return {r: _column(observations if n == "observations" else n, cells[r].text) for r, n in names.items()}

    def _other(self, typed: str) -> str:
        is_observed = any(f"{typed} ".startswith(f"{word} ") for word in self._spellings[OBSERVED])  # Mesure T2
        return meaning(typed, "other_headings") or (MORE_OBSERVED if is_observed else REMARK)


def _column(name: str, heading: str) -> Column:
    found = _ASIDE.search(heading)
    aside = (found["bracketed"] or found["unit"] or "").strip().removeprefix("en ") if found else ""
    lead = meaning(folded(_ASIDE.sub("", heading)), "criterion_headings") or ""
    if aside != "min" and (side := meaning(aside, "criterion_headings")):  # `min` may be minutes
        return Column(name, heading, side)
    with suppress(BadValue):
        return Column(name, heading, lead, Measure.named(aside).symbol)
    return Column(name, heading, lead, f"({aside})" if re.search(r"[/%\d]", aside) and not aside.isdigit() else "")
