from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.analyses.barriers.credit import Layer, credits
from rondier.analyses.barriers.tags import read_tags


def layer(name, level, parts="", person="", separate=True):
    return Layer(name, level, read_tags([parts, person]), read_tags([person]), separate)


def test_a_group_counts_once_at_its_best_level():
    assert credits([layer("a", 1, "V1"), layer("b", 2, "V1"), layer("c", 1, "V2")], 1) == {"a": 0, "b": 2, "c": 1}


def test_sharing_is_transitive():
    assert credits([layer("a", 1, "V1"), layer("c", 2, "V2"), layer("b", 1, "V1 + V2")], 1) == {"a": 0, "b": 0, "c": 2}


def test_two_barriers_on_one_person_are_worth_level_1():
    assert sum(credits([layer("a", 2, person="Rondier"), layer("b", 2, person="rondier")], 1).values()) == 1


def test_one_barrier_on_one_person_keeps_its_level():
    assert credits([layer("a", 2, person="Rondier")], 1) == {"a": 2}


def test_a_barrier_that_may_depend_on_others_counts_only_in_their_place():
    others = [layer("a", 1, "V1"), layer("b", 1, "V2")]
    assert credits([*others, layer("c", 2, separate=False)], 1) == {"a": 1, "b": 1, "c": 0}
    assert credits([*others, layer("c", 3, separate=False)], 1) == {"a": 0, "b": 0, "c": 3}


DRAWN = st.tuples(
    st.integers(1, 4), st.sampled_from(["", "V1", "V2", "V1+V3"]), st.sampled_from(["", "x"]), st.booleans()
)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(DRAWN, max_size=6), st.randoms())
def test_credit_ignores_the_order_and_never_exceeds_a_level(drawn, random):
    layers = [layer(str(number), *each) for number, each in enumerate(drawn)]
    found = credits(layers, 1)
    assert all(found[each.id] <= each.level for each in layers)
    assert sum(found.values()) == sum(credits(random.sample(layers, len(layers)), 1).values())
