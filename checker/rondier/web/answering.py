"""Applying answers to the latest state of a draft, one fact at a time, so that two tabs can share it."""

from dataclasses import dataclass

from rondier.base.errors import BadValue, InputError
from rondier.base.text import Lang, Text, joined, say
from rondier.web.checking import Checker
from rondier.web.drafts import Refusal, SiteDraft
from rondier.web.fields import UNKNOWN, Field


@dataclass(frozen=True)
class Answer:
    field: Field
    posted: list[str]  # sorted, as is the next
    was: list[str]  # what the field held when its page last heard from the server

    @property
    def is_new(self) -> bool:
        return self.posted != self.was


def held(draft: SiteDraft, field: Field, lang: Lang) -> list[str]:
    """What the field shows: refused text stays there until it is corrected."""
    if field.key in draft.refused:
        return draft.refused[field.key].typed
    return field.shown(lang) or ([UNKNOWN] if field.key in draft.skipped else [])


def clashes(answer: Answer, draft: SiteDraft, lang: Lang) -> bool:
    """Whether it would replace an answer that its page has never shown, given in another tab."""
    field = answer.field
    current = (field.shown(lang), held(draft, field, lang))
    return answer.is_new and field.value is not None and answer.was not in current and answer.posted not in current


def is_as_seen(answer: Answer, lang: Lang) -> bool:
    """A confirmation is for the value that its page showed, not one given since in another tab."""
    return answer.was == sorted(answer.field.shown(lang))


def apply(answer: Answer, draft: SiteDraft, checker: Checker, lang: Lang) -> None:
    field = answer.field
    try:
        _try_value(field, field.parsed(answer.posted, lang), draft, checker)
    except BadValue as error:
        draft.refused[field.key] = Refusal(typed=answer.posted, cause=error.cause)
        return
    draft.refused.pop(field.key, None)
    is_unknown = bool(answer.posted) and field.value is None  # ticked, or typed in words
    (draft.skipped.add if is_unknown else draft.skipped.discard)(field.key)


def _try_value(field: Field, value: object, draft: SiteDraft, checker: Checker) -> None:
    """An answer that is sound alone may clash with the others. It is refused if it is what stops the check."""
    former = field.value
    field.put(value)
    try:
        faults = checker.check(draft).faults
    except InputError as error:
        field.put(former)
        raise BadValue(_as_one([problem.cause for problem in error.problems])) from error
    if faults:
        field.put(former)
        if not checker.check(draft).faults:
            raise BadValue(_as_one(list(faults)))
        field.put(value)


def _as_one(causes: list[Text]) -> Text:
    return joined(causes, say("findings.separator"))
