"""The three-valued evaluator against brute force, on random expressions and every completion of their facts."""

import itertools
import random
from datetime import date

import pytest

from rondier.base.site import Item, Site
from rondier.knowledge.vocabulary import Vocabulary
from rondier.language.compiler import compile_expression
from rondier.language.names import Names
from rondier.language.nodes import World
from rondier.language.terms import written_constant
from rondier.language.unknown import Unknown
from site_files import TEXT, write_yaml

DECLARED = {
    "flag": {"type": "boolean"},
    "signed": {"type": "number"},
    "size": {"type": "count"},
    "colour": {"type": "choice", "choices": dict.fromkeys(("red", "green", "blue"), TEXT)},
    "done": {"type": "date", "record": True},
}
DOMAINS = {
    "flag": [True, False],
    "signed": [-1000.0, -1.0, 0.0, 0.1 + 0.2, 2.0, 1000.0],
    "size": [0, 1, 3, 1000],
    "colour": ["red", "green", "blue"],
    "done": [date.min, date(2025, 1, 31), date(2026, 1, 31), date(2026, 3, 1)],
    "in": ["A", "B"],
}
PARAMETERS = {"month": "1 month", "thirty": "30 days", "year": "1 year"}
TABLES = {
    "by_colour": {"red": {"< 0": "-2", "<= 2": "0", "else": "5"}, "green, blue": {"0.3": "1", "else": "3"}},
    "shade": {"true": "red", "false": "blue"},
}
# Each capital stands for a part: Boolean, Number, Colour, Date, Period, sign of Order. Lower down, only the first few.
GRAMMAR = {
    "B": (
        ["@flag", "true"],
        ["(B and B)", "(B or B)", "(not B)", "(B == B)", "(B if B else B)", "(C == C)", "(C not in ['red', 'green'])"],
        ["(N O N)", "(N O N)", "(N O N O N)", "(N in [N, N])", "(D O D)", "(D - D O P)", "any(B %)", "all(B %)"],
    ),
    "N": (
        ["@signed", "@size", "0", "0.3", "2", "-1"],
        ["(N + N)", "(N - N)", "(N * N)", "(N / N)", "(N ** 2)", "(N ** 0.5)", "(N ** -1)", "(N if B else N)"],
        ["min(N, N)", "max(N, N)", "abs(N)", "ceil(N)", "floor(N)", "by_colour[C][N]", "((D - D) / year)"],
        ["sum(N %)", "max(N %)", "min(N %)", "count(B %)"],
    ),
    "C": (["@colour"], ["(C if B else 'red')", "(shade[B] if B else C)", "(C if B else C)"]),
    "D": (
        ["@done", "today", "never"],
        ["(D + P)", "(D - P)", "since(D, D)", "max(D, D)", "min(D %)", "(D if B else D)"],
    ),
    "P": (["month", "thirty", "year"], ["(P if B else P)", "(month * @size)"]),
    "O": (["<", "<=", ">", ">=", "==", "!="],),
}


def drawn(chance, symbol, depth, owner=""):
    leaves, *branches = GRAMMAR[symbol]
    form = chance.choice([form for row in branches for form in row] if depth > 0 and branches else leaves)
    owner = "p." if "%" in form else owner
    form = form.replace("%", chance.choice(["for p in inside(part)", "for p in inside(part) if B"]))
    parts = (drawn(chance, c, depth - chance.choice([1, 1, 2]), owner) if c in GRAMMAR else c for c in form)
    return "".join(part.replace("@", owner) for part in parts)


@pytest.fixture(scope="module")
def vocabulary(tmp_path_factory):
    kinds = {"site": {"label": TEXT}, "box": {"label": TEXT}, "part": {"label": TEXT, "within": ["box"]}}
    facts = {name: {"of": ["box", "part"], "label": TEXT, "question": TEXT} | rest for name, rest in DECLARED.items()}
    return Vocabulary([write_yaml(tmp_path_factory.mktemp("kb") / "facts.yaml", {"kinds": kinds, "facts": facts})])


def result(term, vocabulary, known):
    def item(name, kind):
        facts = {fact: value for (owner, fact), value in known.items() if owner == name and fact != "in"}
        return Item(name, kind, facts, known.get((name, "in")))

    items = (item("site", "site"), item("A", "box"), item("B", "box"), item("P", "part"), item("Q", "part"))
    return term.compute(World(Site(items), vocabulary, date(2026, 3, 1), None).nodes["A"])


@pytest.mark.parametrize("seed", range(4))
def test_a_settled_result_holds_for_every_completion_and_only_named_facts_matter(vocabulary, seed):
    chance, settled, undecided = random.Random(seed), 0, 0
    names = Names(vocabulary, "box", given={k: written_constant(v) for k, v in PARAMETERS.items()}, tables=TABLES)
    for _ in range(300):
        text = drawn(chance, "B", 3)
        term = compile_expression(text, names)
        slots = [(owner, fact) for owner in "APQ" for fact in DOMAINS if (owner, fact) != ("A", "in")]
        full = {slot: chance.choice(DOMAINS[slot[1]]) for slot in slots}
        read = (
            sorted(result(term, vocabulary, {}).missing) if isinstance(result(term, vocabulary, {}), Unknown) else slots
        )
        hidden = chance.sample(read, min(len(read), chance.randint(1, 3)))
        known = {slot: value for slot, value in full.items() if slot not in hidden}
        partial = result(term, vocabulary, known)
        named = [slot for slot in hidden if isinstance(partial, Unknown) and slot in partial.missing]
        assert not isinstance(partial, Unknown) or partial.doubts or set(named) == partial.missing != set(), text
        seen = {}
        for values in itertools.product(*(DOMAINS[fact] for _, fact in hidden)):
            completion = dict(zip(hidden, values, strict=True))
            truth = result(term, vocabulary, known | completion)
            if not isinstance(truth, Unknown):  # a division by zero has no truth
                wanted = truth if isinstance(partial, Unknown) else partial
                assert seen.setdefault(tuple(map(completion.get, named)), wanted) is truth, (text, known, completion)
        settled += not isinstance(partial, Unknown)
        undecided += isinstance(partial, Unknown)
    assert min(settled, undecided) > 50
