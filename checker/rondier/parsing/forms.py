"""Validating a tree against a pydantic form, with each fault placed and worded."""

import os
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError

from rondier.base.errors import BadValue, InputError, Place, Problem, Problems, named, nearest, refusal
from rondier.base.resources import KB, RULES
from rondier.base.text import Text, say
from rondier.parsing.values import parse_boolean
from rondier.parsing.yaml_tree import locate

_CAUSES = {
    "missing": "required",
    "string_type": "expected_text",
    "string_too_short": "required",
    "string_pattern_mismatch": "bad_name",
    "list_type": "expected_list",
    "tuple_type": "expected_list",
    "dict_type": "expected_mapping",
    "model_type": "expected_mapping",
    "dataclass_type": "expected_texts",
    "bool_parsing": "expected_boolean",
    "bool_type": "expected_boolean",
}
_SHIPPED = tuple(f"{folder}{os.sep}" for folder in (KB, RULES))


Flag = Annotated[bool, BeforeValidator(lambda typed: parse_boolean(typed) if isinstance(typed, str) else typed)]


class Form(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


F = TypeVar("F", bound=BaseModel)


def validated(form: type[F], tree: Any, place: Place) -> F:
    try:
        return form.model_validate(tree, context={"one_language": not place.file.startswith(_SHIPPED)})
    except ValidationError as error:
        raise InputError(_problem(fault, form, tree, place) for fault in error.errors()) from error


def salvaged(form: type[F], tree: Any, problems: Problems, stand_ins: Mapping[str, Any]) -> F:
    """Records the faults, and reads on without the keys at fault, so that those behind them come in the same run."""
    try:
        return validated(form, tree, tree.place)
    except InputError as error:
        try:
            form.model_validate(tree, context={"one_language": True})
        except ValidationError as invalid:
            faulty = {str(fault["loc"][0]) for fault in invalid.errors() if fault["loc"]}
            known = faulty & form.model_fields.keys()
            if known <= stand_ins.keys():
                problems.found += error.problems
                kept = {key: value for key, value in tree.items() if key not in faulty}
                return validated(form, kept | {key: stand_ins[key] for key in known}, tree.place)
        raise


def _problem(fault: Any, form: type[BaseModel], tree: Any, place: Place) -> Problem:
    path = fault["loc"]
    if fault["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
        hint = nearest(str(path[-1]), form.model_fields if len(path) == 1 else ())
        if fault["input"] is None and not hint.en:  # `{fr: Un, deux}` has the key `deux`
            return Problem(locate(tree, path, place, key=True), say("packs.unquoted_comma", name=path[-1]))
        return Problem(locate(tree, path, place, key=True), say("reading.unknown_key", name=path[-1], hint=hint))
    name = ".".join(step for step in path if isinstance(step, str))
    return Problem(locate(tree, path, place), named(name, _cause(fault)) if name else _cause(fault))


def _cause(fault: Any) -> Text:
    context = fault.get("ctx", {})
    if isinstance(context.get("error"), BadValue):
        cause: Text = context["error"].cause
        return cause
    if fault["type"] == "literal_error":
        return say("reading.not_a_choice", value=fault["input"], choices=context["expected"].replace(" or ", ", "))
    if fault["input"] is None and fault["loc"]:
        return say("reading.required")
    return say(f"reading.{_CAUSES.get(fault['type'], 'invalid')}")


def check_format(tree: Any, known: int, place: Place) -> None:
    """Comes before all else: a newer file would otherwise drown in faults that are not the user's."""
    found = tree.get("format") if isinstance(tree, dict) else None
    if found not in (str(known), f"{known}.0"):
        is_newer = isinstance(found, str) and found.isdecimal() and len(found) < 9 and int(found) > known
        cause = say("reading.newer_format" if is_newer else "reading.bad_format", found=found, known=known)
        raise refusal(locate(tree, ["format"], place._replace(line=1, column=1)), cause)
