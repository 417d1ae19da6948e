"""kb/effects/: the model that serves each kind of scenario, and the scenarios that follow from equipment."""

from functools import cache
from typing import Any, Literal, get_args

from pydantic import TypeAdapter

from rondier.base.errors import Problems
from rondier.base.memory import remembered
from rondier.base.resources import KB
from rondier.base.text import Text
from rondier.knowledge.sources import Passage
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.compiler import compile_expression
from rondier.language.names import Names
from rondier.language.terms import Term
from rondier.parsing.forms import Flag, Form
from rondier.parsing.yaml_tree import read_tree

SCENARIO = "effect_scenario"
Zone = Literal["sels", "sel", "sei", "glass"]
ZONES: tuple[Zone, ...] = get_args(Zone)


class FiledAssumption(Form):
    fact: str
    input: str
    label: Text
    drops: tuple[str, ...] = ()
    usual: str | None = None


class Precaution(Form):
    credit: str
    when: tuple[str, ...]
    drops: tuple[str, ...] = ()
    sets: dict[str, bool] = {}


class Floor(Form):
    result: str
    answers: str
    why: Text


class Minimum(Form):
    why: Text
    without: str | None = None
    at_most: dict[Zone, str] = {}


class Reservation(Form):
    why: Text
    sets: dict[str, str]
    without: str | None = None
    zones: tuple[Zone, ...] = ZONES


class Weather(Form):
    label: Text
    inputs: dict[str, str]


class Method(Form):
    model: str
    when: str = "true"
    inputs: dict[str, tuple[str, ...]]
    needs: tuple[str, ...] = ()
    one_of: tuple[tuple[str, ...], ...] = ()
    zones: dict[Zone, str]
    also: tuple[str, ...] = ()
    floor: Floor | None = None
    minimum: Minimum | None = None
    reservations: tuple[Reservation, ...] = ()
    weather: Flag = False
    sides: tuple[str, str] | None = None
    precautions: tuple[Precaution, ...] = ()
    size: str
    remedy: str | None = None
    filed: tuple[FiledAssumption, ...] = ()


class Exclusion(Form):
    when: str
    reason: Text


class Credible(Form):
    title: Text
    equipment: str
    kind: str
    source: Passage
    when: str = "true"
    facts: dict[str, str] = {}
    computed: dict[str, str] = {}
    excluded: tuple[Exclusion, ...] = ()
    expected: bool = True
    weather: Flag = False
    not_at: tuple[str, ...] = ()


@cache
def methods() -> dict[str, tuple[Method, ...]]:
    return TypeAdapter(dict[str, tuple[Method, ...]]).validate_python(_read("methods.yaml"))


@cache
def credible_scenarios() -> dict[str, Credible]:
    return {name: Credible(**entry) for name, entry in _read("credible.yaml").items()}


@cache
def weathers() -> tuple[Weather, ...]:
    return tuple(Weather(**entry) for entry in _read("weather.yaml"))


@remembered
def compiled(vocabulary: Vocabulary, text: str, kind: str) -> Term:
    return compile_expression(text, Names(vocabulary, kind))


def _read(name: str) -> Any:
    problems = Problems()
    tree = read_tree(KB / "effects" / name, problems)
    problems.raise_any()
    return tree
