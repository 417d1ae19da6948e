import itertools
import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.analyses.trees.evaluation import evaluate
from rondier.analyses.trees.model import MAX_EVENTS, BasicEvent, Gate, Trees
from rondier.base.errors import InputError, Place

HERE = Place("tree")


def trees(chances, **gates):
    events = {name: BasicEvent(chance, HERE) for name, chance in chances.items()}
    built = {name: Gate(logic, tuple(inputs), HERE, *k) for name, (logic, inputs, *k) in gates.items()}
    return Trees(events, built, (list(built)[-1],), (), HERE)


def truth_table(model, forced=None):
    """The top's probability by enumeration, which shares nothing with the diagram."""
    chances = {name: event.probability for name, event in model.events.items()} | (forced or {})
    total = 0.0
    for states in itertools.product((True, False), repeat=len(chances)):
        state = dict(zip(chances, states, strict=True))
        weight = math.prod(chance if state[name] else 1 - chance for name, chance in chances.items())
        for name, gate in model.gates.items():
            on = sum(state[each] for each in gate.inputs)
            results = {"and": on == len(gate.inputs), "or": on > 0, "not": on == 0, "xor": on % 2 == 1}
            state[name] = results.get(gate.logic, on >= gate.minimum)
        total += weight * state[model.tops[0]]
    return total


@st.composite
def random_trees(draw):
    chances = {f"e{n}": draw(st.sampled_from([0, 0.01, 0.3, 0.8, 1])) for n in range(draw(st.integers(2, 6)))}
    gates = {}
    for number in range(draw(st.integers(1, 6))):
        logic = draw(st.sampled_from(["and", "or", "at_least", "not", "xor"]))
        inputs = draw(st.lists(st.sampled_from([*chances, *gates]), min_size=2, max_size=4, unique=True))
        gates[f"g{number}"] = (logic, inputs[:1] if logic == "not" else inputs, draw(st.integers(1, len(inputs))))
    return trees(chances, **gates)


@settings(derandomize=True, max_examples=80, deadline=None)
@given(random_trees())
def test_probability_and_importance_match_the_truth_table(model):
    found, top = evaluate(model), truth_table(model)
    assert found.tops[model.tops[0]] == pytest.approx(top, abs=1e-12)
    for each in found.importance.get(model.tops[0], ()):
        always, never = (truth_table(model, {each.event: chance}) for chance in (1, 0))
        assert each.birnbaum == pytest.approx(always - never, abs=1e-12)
        assert (each.share, each.increase) == pytest.approx((1 - never / top, always / top), rel=1e-6, abs=1e-6)


def test_a_repeated_event_counts_once():
    found = evaluate(trees({"a": 0.1, "b": 0.2, "c": 0.3}, x=("or", "ab"), y=("or", "ac"), t=("and", "xy")))
    assert found.tops["t"] == pytest.approx(0.1 + 0.9 * 0.2 * 0.3)
    assert found.importance["t"][0].event == "a"


def test_a_tree_deeper_than_the_stack_is_evaluated():
    gates = {f"g{n}": ("or", [f"g{n - 1}" if n else "a", "b"]) for n in range(3000)}
    assert evaluate(trees({"a": 0.5, "b": 0.5}, **gates)).tops == {"g2999": 0.75}


@pytest.mark.parametrize(
    ("gates", "cause"),
    [
        ({"x": ("or", "ay"), "y": ("and", "ax")}, "cycle: x → y → x"),
        ({"x": ("or", "az")}, "“z” is not defined"),
        ({"x": ("at_least", "ab", 3)}, "between 1 and"),
        ({"x": ("at_least", "aab", 2)}, "one input twice"),
        ({"x": ("not", "ab")}, "takes one input"),
    ],
)
def test_a_malformed_tree_is_refused(gates, cause):
    with pytest.raises(InputError, match=cause):
        evaluate(trees({"a": 0.1, "b": 0.1}, **gates))


def test_too_many_events_are_refused():
    chances = {f"e{n}": 0.1 for n in range(MAX_EVENTS + 1)}
    with pytest.raises(InputError, match="more than 2000 basic events"):
        evaluate(trees(chances, top=("or", chances)))


def test_another_order_is_tried_when_one_explodes():
    """Testing every x before any y takes 2^40 nodes, and the wide gate, which has the most events, does that."""
    chances = {f"{letter}{n}": 0.1 for letter in "xyz" for n in range(40)} | {f"w{n}": 0.1 for n in range(50)}
    pairs = {f"g{n}": ("and", [f"x{n}", f"y{n}"]) for n in range(40)}
    wide = ("and", [name for name in chances if name[0] != "y"])
    found = evaluate(trees(chances, **pairs, wide=wide, paired=("or", pairs), top=("or", ["wide", "paired"])))
    assert found.tops["top"] == pytest.approx(1 - 0.99**40)


def test_a_wide_vote_follows_the_binomial_law():
    chances = {f"e{n}": 0.3 for n in range(200)}
    expected = sum(math.comb(200, k) * 0.3**k * 0.7 ** (200 - k) for k in range(70, 201))
    assert evaluate(trees(chances, top=("at_least", chances, 70))).tops["top"] == pytest.approx(expected)


def test_a_diagram_that_explodes_is_refused():
    chances, draw = {f"e{n}": 0.1 for n in range(300)}, random.Random(1)
    gates = {f"g{n}": ("and", draw.sample(list(chances), 3)) for n in range(600)}
    with pytest.raises(InputError, match="more than 4000000 nodes"):
        evaluate(trees(chances, **gates, top=("or", gates)))
