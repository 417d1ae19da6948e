"""One reason for a failure, and the wording of the value that it is about."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from rondier.base.display import EXACT, show_month
from rondier.base.text import Text, as_sentence, joined, say, verbatim, without_full_stop
from rondier.knowledge.types import Type
from rondier.knowledge.vocabulary import Fact
from rondier.language.nodes import Definition, Node
from rondier.language.terms import Term
from rondier.language.unknown import Unknown
from rondier.packs.phrases import show_bounded

_BEFORE_BOUNDS = re.compile(r" (?:de|à) (?=entre \d)|(?P<elided> de )(?=au (?:plus|moins) \d)")  # "est de entre 5 et 8"


@dataclass(frozen=True)
class Reason:
    text: Text | None
    about: "Named | None" = None
    fix: Text | None = None
    lacks: str = ""  # the key of wording that would make it a sentence
    context: bool = False  # it says why the rule bites, and is left out beside a fault
    alone: bool = False  # other things that the rule asks for are there
    absent: tuple[Any, ...] = ()  # from a list
    deadline: date | None = None  # of a sentence that only gives it

    def worded(self, holders: Collection[Node]) -> Text:
        text = self.text or verbatim("")
        if self.about is None or self.about.owner in holders:
            return text
        return say("findings.pair", name=self.about.owner.id, value=text)


UNWORDED = Reason(None, lacks="finding")


@dataclass(frozen=True)
class Named:
    """A fact, a `let` or a derived value of one item."""

    owner: Node
    key: str | Definition
    digits: int = field(default=3, compare=False)  # significant, of a computed value

    @property
    def name(self) -> str:
        return self.key if isinstance(self.key, str) else self.key.name

    @property
    def fact(self) -> Fact | None:
        return self.owner.world.vocabulary.facts[self.key] if isinstance(self.key, str) else None

    @property
    def declared(self) -> Fact | Definition:
        return self.owner.world.vocabulary.facts[self.key] if isinstance(self.key, str) else self.key

    @property
    def type(self) -> Type:
        return self.declared.value_type if isinstance(self.declared, Fact) else self.declared.type

    @property
    def value(self) -> Any:
        return self.owner[self.key]

    @property
    def if_no(self) -> Text | None:
        return self.fact.if_no if self.fact else None

    @property
    def rank(self) -> int:
        """Of two sides of a comparison, the higher is the thing measured and the other its limit."""
        return 2 * bool(self.declared.says) + bool(self.fact)

    @property
    def shown(self) -> Text:
        if self.fact and (span := self.owner.item.spans.get(self.name)):
            return (self.type.base == "date" and show_month(span.low, span.high)) or verbatim(span.written)
        if isinstance(self.value, Unknown):
            return show_bounded(self.type, self.value)
        return self.type.show(self.value, EXACT if self.fact else self.digits)

    def answer(self, yes: bool, limit: Text | None = None) -> Reason:
        """A yes or a no; also a count of none, and a thing never done."""
        written = self.fact and (self.fact.if_yes if yes else self.fact.if_no)
        text = as_sentence(self._filled(written, self.shown, limit) if written else self._pair(self.shown))
        lacks = "" if written else "if_yes" if yes else "if_no"
        return Reason(text, self, self._fix(self.shown, limit), lacks, context=yes and not written)

    def stated(self, against: Text | None = None, limit: Text | None = None) -> Reason:
        says = self.declared.says
        text = without_full_stop(self._filled(says, self.shown, limit)) if says else self._pair(self.shown)
        whole = as_sentence(joined((text, against)) if against else text)
        return Reason(whole, self, self._fix(self.shown, limit), "" if says else "says")

    def lacking(self, *values: Any) -> Reason:
        shown = self.type.show(tuple(dict.fromkeys(values)))
        text = self._filled(self.if_no, shown) if self.if_no else self._pair(say("findings.lacking", value=shown))
        return Reason(as_sentence(text), self, self._fix(shown, None), absent=values)

    def _pair(self, value: Text) -> Text:
        return say("findings.pair", name=self.declared.label or self.name, value=value)

    def _fix(self, value: Text, limit: Text | None) -> Text | None:
        return self._filled(self.fact.fix, value, limit) if self.fact and self.fact.fix else None

    def _filled(self, wording: Text, value: Text, limit: Text | None = None) -> Text:
        text = wording.fill({"value": value, "limit": limit or say("findings.undetermined")})
        if self.name in self.owner.item.spans and self.type.base == "date":  # "du 2012" is no French
            written = value.fr
            of = f" d'{written}" if written[0] in "ao" else f" de {written}"
            french = text.fr.replace(f" du {written}", of).replace(f" le {written}", f" en {written}")
            return Text(french, text.en.replace(f" on {value.en}", f" in {value.en}"))
        return Text(_BEFORE_BOUNDS.sub(lambda found: " d'" if found["elided"] else " ", text.fr), text.en)


def named(term: Term, node: Node) -> Named | None:
    """The value that a term stands for, if a reader knows it by a name."""
    source = term.source and term.source(node)
    if source is None or source[1] in ("id", "kind"):
        return None
    owner, key = source
    if isinstance(key, Definition) and not key.says:
        return named(key.term, owner) or (Named(owner, key) if key.label else None)
    return Named(owner, key)
