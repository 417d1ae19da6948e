"""Why a condition is not met, in sentences: what fails and nothing else, in the wording that kb/ gives each fact."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import zip_longest
from typing import Any

from rondier.base.display import COMPUTED, EXACT, Rounding, show_date
from rondier.base.text import Text, joined, say
from rondier.engine.reasons import UNWORDED, Named, Reason, named
from rondier.language.nodes import Definition, Node
from rondier.language.terms import Term
from rondier.language.unknown import Unknown, bounds
from rondier.parsing.dates import NEVER

_OPPOSITE = {"<=": ">", ">": "<=", ">=": "<", "<": ">=", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}
_LIMITS: dict[str, tuple[str, Rounding]] = {
    ">=": ("short_of", "up"),
    ">": ("not_above", "up"),
    "<=": ("over", "down"),
    "<": ("not_below", "down"),
    "==": ("instead_of", "nearest"),
}


def reasons(term: Term, node: Node, found: bool = False) -> list[Reason]:
    """Why `term` is `found`, where the rule wants the other answer."""
    sign, operands = term.operator, term.operands
    if sign == "not":
        return reasons(operands[0], node, not found)
    if sign in ("and", "or"):
        parts = [reasons(each, node, found) for each in operands if each.compute(node) is found]
        if (sign == "and") == found:
            return _together(parts)
        return [replace(each, alone=True) if len(parts) < len(operands) else each for part in parts for each in part]
    if sign == "if":
        return [each for branch in _branches(term, node) for each in reasons(branch, node, found)]
    if sign in ("any", "all") and term.visit:
        element = operands[0]
        parts = [reasons(element, node, found) for _ in term.visit(node) if element.compute(node) is found]
        return [each for part in parts for each in part] or [UNWORDED]
    if sign in _OPPOSITE:
        return _compared(_OPPOSITE[sign] if found else sign, operands[0], operands[1], node) or [UNWORDED]
    if sign == "is_empty" and not found and (listed := named(operands[0], node)):
        return [listed.stated()]
    if (source := term.source and term.source(node)) is None:  # a constant, or a call such as `stated`
        return [replace(UNWORDED, context=True)]
    owner, key = source
    if isinstance(key, Definition):
        return [Named(owner, key).stated()] if found and key.says else reasons(key.term, owner, found)
    return [Named(owner, key).answer(found)]


def _together(parts: list[list[Reason]]) -> list[Reason]:
    """Of `not gas or detection`, the lack of detection is the fault; the gas only says why it matters."""
    found = [each for part in parts for each in part]
    return [each for each in found if not each.context] or found


def _branches(term: Term, node: Node) -> tuple[Term, ...]:
    test, then, otherwise = term.operands
    truth = test.compute(node)
    return (then, otherwise) if isinstance(truth, Unknown) else (then if truth else otherwise,)


def _compared(wanted: str, left: Term, right: Term, node: Node) -> list[Reason]:
    if left.type.base == "date" and wanted in _MIRRORED:
        return _dates(wanted, left, right, node)
    if left.type.base == "number" and wanted in _MIRRORED:
        return _numbers(wanted, left, right, node)
    if wanted == "in" and (listed := named(right, node)) and not isinstance(value := left.compute(node), Unknown):
        return [listed.lacking(value)]
    sides = filter(None, (named(left, node), named(right, node)))
    return [replace(side.stated(), context=True) for side in sides] or [replace(UNWORDED, context=True)]


def _numbers(wanted: str, left: Term, right: Term, node: Node) -> list[Reason]:
    readings = [(named(left, node), wanted, right), (named(right, node), _MIRRORED[wanted], left)]
    measured, sign, limit = max(readings, key=lambda reading: reading[0].rank if reading[0] else -1)
    if measured is None:
        return []
    if sign not in _LIMITS:
        return [measured.stated()]
    key, rounding = _LIMITS[sign]
    lenient = bounds(limit.compute(node))[sign[0] == "<"]  # a limit left open is missed even at its easiest
    shown = measured.type.show(lenient, 3 if limit.constant is None else COMPUTED, rounding)
    if measured.shown == shown and measured.value != lenient:  # rounding would hide the fault
        measured = replace(measured, digits=EXACT)
    if measured.value == 0 and sign[0] == ">" and measured.if_no:
        return [measured.answer(False, shown)]
    return [measured.stated(say(f"findings.{key}", limit=shown) if lenient else None, shown)]


def _dates(wanted: str, left: Term, right: Term, node: Node) -> list[Reason]:
    sides = [list(_days_behind(side, node)) for side in (left, right)]
    days = list(dict.fromkeys((*sides[0], *sides[1])))
    told = [day.answer(False) if day.value == NEVER else day.stated() for day in days]
    if wanted[0] not in "<>":
        return told
    early, late = (left, right) if wanted[0] == "<" else (right, left)
    deadline = bounds(late.compute(node))[1]
    is_plain = late.source and (source := late.source(node)) and isinstance(source[1], str)
    if date.min < deadline < date.max and not is_plain and late.operator != "today":
        key = "findings.overdue" if early.compute(node) == node.world.today else "findings.was_due"
        told.append(Reason(say(key, date=show_date(deadline)), fix=Text("", ""), deadline=deadline))
    return told


def _days_behind(term: Term, node: Node) -> Iterator[Named]:
    """The dates of the site that a date is counted from."""
    if term.type.base != "date":
        return
    if source := term.source and term.source(node):
        owner, key = source
        if isinstance(key, Definition):
            yield from _days_behind(key.term, owner)
        elif key in owner.item.spans or not isinstance(owner[key], Unknown):
            yield Named(owner, key)
    elif term.operator == "if":
        tested = (day for each in term.operands[0].operands for day in _days_behind(each, node))
        yield from (day for day in tested if day.value == NEVER)
        yield from (day for branch in _branches(term, node) for day in _days_behind(branch, node))
    else:
        visits: Any = term.visit(node) if term.visit else [None]
        yield from (day for _ in visits for each in term.operands for day in _days_behind(each, node))


def statement(found: list[Reason], subject: Node) -> Text | None:
    """None unless every reason can be put into words."""
    if not found or any(reason.text is None for reason in found):
        return None
    holders = set(subject.chain()) | {subject.world.root}
    last = {reason.deadline: reason for reason in found}
    found = [reason for reason in found if not reason.deadline or reason is last[reason.deadline]]  # each day once
    ordered = [*found[1:], found[0]] if found[0].deadline else found  # the fault, then since when
    told = {reason.worded(holders): reason.deadline for reason in _lists_merged(ordered)}
    # Of two deadlines that one date has missed, the second is enough.
    return joined((text for text, then in zip_longest(told, list(told.values())[1:]) if not (told[text] and then)), " ")


def remedy(found: list[Reason], subject: Node) -> Text | None:
    """What to add, where the rule asks for several things and some are already there."""
    if not any(reason.alone for reason in found) or any(reason.fix is None for reason in found):
        return None
    holders = set(subject.chain()) | {subject.world.root}
    fixes = (replace(each, text=each.fix).worded(holders) for each in _lists_merged(found) if each.fix and each.fix.fr)
    told = dict.fromkeys(fixes)
    return joined(told, " ") if told else None


def _lists_merged(found: list[Reason]) -> list[Reason]:
    """All that one list lacks makes one sentence."""
    absent: dict[Named, list[Any]] = {}
    for reason in found:
        if reason.about and reason.absent:
            absent.setdefault(reason.about, []).extend(reason.absent)
    return [each.about.lacking(*absent[each.about]) if each.about and each.absent else each for each in found]
