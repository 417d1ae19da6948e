"""What related facts say of a missing one."""

from dataclasses import dataclass
from typing import Any

from rondier.base.text import Text
from rondier.language.logic import at_most, equal
from rondier.language.nodes import Node
from rondier.language.terms import Term
from rondier.language.unknown import Unknown, because, bounds


@dataclass(frozen=True)
class Inference:
    because: Text
    necessary: bool  # nothing real can break it, so a value that does is a mistake
    when: Term | None = None
    at_least: Term | None = None
    at_most: Term | None = None
    equals: Term | None = None

    def narrowed(self, node: Node, value: Unknown) -> Any:
        """`value` itself where nothing is learnt, or where what is known of it says otherwise."""
        if self.when and self.when.compute(node) is not True:
            return value
        low, high = self._bounds(node, value.low, value.high)
        if value.low is not None:
            is_news = (low, high) != (value.low, value.high) and low <= high
            return because([value], low, high) if is_news else value
        found = self.equals.compute(node) if self.equals else value
        return value if isinstance(found, Unknown) else found

    def contradicts(self, node: Node, value: Any) -> bool:
        if not self.necessary or (self.when and self.when.compute(node) is not True):
            return False
        return any(
            truth is False
            for truth in (
                self.at_least and at_most(self.at_least.compute(node), value),
                self.at_most and at_most(value, self.at_most.compute(node)),
                self.equals and equal(value, self.equals.compute(node)),
            )
        )

    def _bounds(self, node: Node, low: Any, high: Any) -> tuple[Any, Any]:
        if low is None:
            return low, high
        lows = (bounds(term.compute(node))[0] for term in (self.at_least, self.equals) if term)
        highs = (bounds(term.compute(node))[1] for term in (self.at_most, self.equals) if term)
        return max((low, *lows)), min((high, *highs))
