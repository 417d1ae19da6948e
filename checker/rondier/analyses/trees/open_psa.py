"""Reading the Open-PSA Model Exchange Format. What would change the result and is not understood is refused."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rondier.analyses.trees.model import MAX_DEPTH, MAX_PATHS, BasicEvent, Gate, Logic, Path, Trees, unused
from rondier.analyses.trees.open_psa_values import Values
from rondier.analyses.trees.xml_tree import Element, parse_xml
from rondier.base.errors import Place, refusal
from rondier.base.text import say

_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_EVENTS = ("define-gate", "define-basic-event", "define-house-event")
_OTHERS = ("define-parameter", "define-event-tree", "define-initiating-event")
_REFERENCES = ("gate", "basic-event", "house-event", "event")
_LOGIC: Mapping[str, Logic] = {"and": "and", "or": "or", "not": "not", "xor": "xor", "atleast": "at_least"}
_NEGATED = {"nand": "and", "nor": "or", "iff": "xor"}


def read_open_psa(text: str, file: str) -> Trees:
    root = parse_xml(text, file)
    if root.tag != "opsa-mef":
        raise refusal(root.place, say("trees.not_open_psa"))
    definitions = list(_definitions(root))
    model = _Model(_by_name(definitions, *_EVENTS), Values(_by_name(definitions, "define-parameter")))
    tops = tuple(name for name in unused(model.gates) if model.declared[name].tag == "define-gate")
    paths = [path for tree in _by_name(definitions, "define-event-tree").values() for path in model.paths(tree)]
    return Trees(model.events, model.gates, tops, tuple(paths), Place(file))


def _definitions(container: Element) -> Iterator[Element]:
    for element in container.children:
        if element.tag in _CONTAINERS:
            yield from _definitions(element)
        elif element.tag in (*_EVENTS, *_OTHERS):
            yield element
        else:
            raise refusal(element.place, say("trees.unsupported", tag=element.tag))


def _by_name(elements: list[Element], *tags: str) -> dict[str, Element]:
    found: dict[str, Element] = {}
    for element in elements:
        if element.tag in tags and (first := found.setdefault(element.get("name"), element)) is not element:
            raise refusal(element.place, say("reading.duplicate_key", name=element.get("name"), line=first.place.line))
    return found


class _Model:
    def __init__(self, declared: Mapping[str, Element], values: Values) -> None:
        self.declared = declared
        self.values = values
        self.events: dict[str, BasicEvent] = {}
        self.gates: dict[str, Gate] = {}
        self._visits = self._steps = 0
        self._factors: dict[Place, float] = {}
        for name, element in declared.items():
            if element.tag == "define-basic-event":
                self.events[name] = BasicEvent(values.probability(element.only_child()), element.place)
            elif element.tag == "define-house-event" and not element.children:
                self.gates[name] = Gate("or", (), element.place)  # false, the format's default
            else:
                self.gates[name] = self._gate(element.only_child())

    def _gate(self, formula: Element) -> Gate:
        if formula.tag in _REFERENCES:
            return Gate("or", (formula.get("name"),), formula.place)
        if formula.tag == "constant" and formula.get("value") in ("true", "false"):
            return Gate("and" if formula.get("value") == "true" else "or", (), formula.place)
        if formula.tag in ("iff", "imply") and len(formula.children) != 2:
            raise refusal(formula.place, say("trees.bad_value", tag=formula.tag))
        if formula.tag == "imply":
            premise = self._named(replace(formula, tag="not", children=formula.children[:1]))
            return Gate("or", (premise, self._named(formula.children[1])), formula.place)
        if formula.tag in _NEGATED:
            return Gate("not", (self._named(replace(formula, tag=_NEGATED[formula.tag])),), formula.place)
        if formula.tag not in _LOGIC:
            raise refusal(formula.place, say("trees.unsupported", tag=formula.tag))
        minimum = formula.get("min") if formula.tag == "atleast" else "0"
        if not formula.children or not minimum.isdecimal() or len(minimum) > 9:
            raise refusal(formula.place, say("trees.bad_value", tag=formula.tag))
        return Gate(_LOGIC[formula.tag], tuple(map(self._named, formula.children)), formula.place, int(minimum))

    def _named(self, formula: Element) -> str:
        """A nested formula becomes a gate named after its place."""
        if formula.tag in _REFERENCES and formula.get("name") in self.declared:
            return formula.get("name")
        name = f"<{formula.tag}> {formula.place.line}:{formula.place.column}"
        if name not in self.gates:
            self.gates[name] = self._gate(formula)
        return name

    def paths(self, tree: Element) -> Iterator[Path]:
        for sequence in _by_name(tree.children, "define-sequence").values():
            if sequence.children:
                raise refusal(sequence.children[0].place, say("trees.unsupported", tag=sequence.children[0].tag))
        starts = [child for child in tree.children if child.tag == "initial-state"]
        start = replace(tree, children=starts).only_child()
        return self._follow(start, Path(), _by_name(tree.children, "define-branch"), 0)

    def _follow(self, branch: Element, path: Path, branches: Mapping[str, Element], depth: int) -> Iterator[Path]:
        self._visits += 1
        self._steps += len(branch.children) + len(path.conditions)
        too_long = max(depth, len(branch.children)) > MAX_DEPTH or self._steps > 4 * MAX_DEPTH * MAX_PATHS
        if too_long or self._visits > 2 * MAX_PATHS:
            raise refusal(branch.place, say("trees.too_many_paths", paths=MAX_PATHS, depth=MAX_DEPTH))
        for step in branch.children[:-1]:
            path = self._collected(step, path)
        last = replace(branch, children=branch.children[-1:]).only_child()
        if last.tag == "sequence":
            yield replace(path, end=last.get("name"))
        elif last.tag == "fork":
            for onward in last.children:
                yield from self._follow(onward, path, branches, depth + 1)
        elif last.tag == "branch" and last.get("name") in branches:
            yield from self._follow(branches[last.get("name")], path, branches, depth + 1)
        else:
            raise refusal(last.place, say("trees.no_end"))

    def _collected(self, step: Element, path: Path) -> Path:
        if step.tag == "collect-formula":
            return replace(path, conditions=(*path.conditions, (self._named(step.only_child()), True)))
        if step.tag == "collect-expression":
            if step.place not in self._factors:  # a named branch is followed many times
                self._factors[step.place] = self.values.probability(step.only_child())
            return replace(path, factor=path.factor * self._factors[step.place])
        raise refusal(step.place, say("trees.unsupported", tag=step.tag))
