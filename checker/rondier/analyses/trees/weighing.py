"""Exact probabilities, from a diagram as the DDDMP format lists it: each node after its two children."""

from collections.abc import Callable, Sequence

from rondier.analyses.trees.model import Trees


class Weighed:
    def __init__(self, export: str, events: Sequence[str], trees: Trees, spend: Callable[[int], None]) -> None:
        """A node is a line `id variable high low`. The leaves come first, and have `T` or `F` for a variable."""
        heading, _, listing = export.partition(".nodes\n")
        keys = {words[0]: words[1:] for words in map(str.split, heading.splitlines()) if words}
        spend(int(keys[".nnodes"][0]))
        words = listing.split()[:-1]
        leaves = [word == "T" for word in words[1:8:4] if word in "TF"]
        inner = words[4 * len(leaves) :]
        self._events, self._spend = [events[int(number)] for number in keys.get(".ids", ())], spend
        self._chances = chances = [trees.events[name].probability for name in self._events]
        self._nodes = list(zip(*(map(int, inner[column::4]) for column in (1, 2, 3)), strict=True))
        self._first = len(leaves) + 1
        self._known = known = [0.0, *map(float, leaves)]
        for variable, high, low in self._nodes:
            chance = chances[variable]
            known.append(chance * known[high] + (1 - chance) * known[low])
        roots = list(map(int, keys[".rootids"]))
        self._roots = dict(zip(trees.tops, roots, strict=False))
        self.tops = {name: known[root] for name, root in self._roots.items()}
        self.paths = [known[root] for root in roots[len(trees.tops) : -1]]  # that the conditions of each hold

    def sensitivities(self, top: str) -> dict[str, float]:
        """Birnbaum's measure of each basic event under `top`, in one pass from the root down."""
        root, known, chances = self._roots[top], self._known, self._chances
        reached, slopes = {root: 1.0}, dict[int, float]()
        for node in range(root, self._first - 1, -1):
            if node in reached:
                variable, high, low = self._nodes[node - self._first]
                share, chance = reached[node], chances[variable]
                slopes[variable] = slopes.get(variable, 0.0) + share * (known[high] - known[low])
                reached[high] = reached.get(high, 0.0) + share * chance
                reached[low] = reached.get(low, 0.0) + share * (1 - chance)
        self._spend(len(reached) // 2 + root // 50)
        return {self._events[variable]: slope for variable, slope in slopes.items()}
