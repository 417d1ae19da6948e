"""The points that a partial check is limited to."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from rondier.base.resources import KB, shipped_yaml
from rondier.base.text import Text, enumerated, folded, say
from rondier.findings.finding import RuleCard

_FILLERS = frozenset(("art", "article", "articles", "point", "points", "clause", "annexe", "annex"))


@dataclass(frozen=True)
class Points:
    """A rule is kept if any of these takes it."""

    clauses: tuple[str, ...] = ()  # `2.13`, or with the text that it belongs to: `1435 4.9.4`, `fr-2910-d 2.13`
    usual: bool = False
    major: bool = False
    earlier: frozenset[str] = frozenset()  # the rules of the points in the site's record; alone, they limit nothing
    spelt: tuple[Text, ...] = field(default=(), compare=False)  # the clauses as a report names them

    def __bool__(self) -> bool:
        return bool(self.clauses or self.usual or self.major)

    def takes(self, rule: RuleCard, kinds: Collection[str] | None = None) -> bool:
        """`kinds` are those of the site's items, where there is a site."""
        usual = usual_points().get(rule.id.partition("/")[0]) if self.usual else None
        is_usual = usual is not None and usual.takes(rule, kinds)
        is_major = self.major and rule.severity == "major"
        is_taken = is_usual or is_major or rule.id in self.earlier
        return is_taken or any(names_rule(clause, rule) for clause in self.clauses)

    @property
    def text(self) -> Text:
        kinds = [say(f"findings.points_{kind}") for kind in ("usual", "major") if getattr(self, kind)]
        listed = [say("findings.points_clauses", clauses=", ".join(self.clauses))] if self.clauses else []
        return enumerated([*kinds, *(self.spelt or listed), *([say("visits.points_followed")] if self.earlier else [])])

    @property
    def options(self) -> str:
        """As the command line takes them."""
        flags = [f"--{kind}-points" for kind in ("usual", "major") if getattr(self, kind)]
        return " ".join((*flags, *(f'--clause "{clause}"' for clause in self.clauses)))

    def left_out(self, packs: Collection[str], kinds: Collection[str]) -> Iterator[Text]:
        """What a reader would take to be among the usual points of a site with those packs and kinds, and is not."""
        for usual in usual_points().values() if self.usual else ():
            is_taken = any(kind in kinds for kind in usual.where)
            if usual.leaves_out and not is_taken and any(pack in packs for pack in usual.told_with):
                yield Text(**usual.leaves_out)


@dataclass(frozen=True)
class Usual:
    """What inspectors usually check of one pack."""

    clauses: Sequence[str]  # or `all`
    but: Sequence[str] = ()  # rules of those clauses that are left out, unless they are major
    where: Sequence[str] = ()  # if given, only on a site that has one of these kinds
    leaves_out: Mapping[str, str] | None = None  # what `but` or `where` leaves out, in each language
    told_with: Sequence[str] = ()  # the packs in whose reports that is said
    rare_for: Sequence[str] = ()  # kinds whose blank workbook does not ask this pack's questions

    def takes(self, rule: RuleCard, kinds: Collection[str] | None) -> bool:
        if self.where and kinds is not None and not any(kind in kinds for kind in self.where):
            return False
        if rule.severity != "major" and rule.id.partition("/")[2] in self.but:
            return False
        return self.clauses == "all" or any(names_rule(clause, rule) for clause in self.clauses)


@cache
def usual_points() -> dict[str, Usual]:
    entries = shipped_yaml(KB / "usual_points.yaml").items()
    return {pack: Usual(**entry) if isinstance(entry, dict) else Usual(entry) for pack, entry in entries}


def names_rule(typed: str, rule: RuleCard) -> bool:
    """`2.1` names 2.1 and 2.1.3 but not 2.13. A rule's id names it too."""
    pack, _, own_id = rule.id.partition("/")
    text, _, rest = typed.strip().partition(" ")
    if typed.strip() in (rule.id, own_id):
        return True
    if rest and f"-{text.lower()}-" in f"-{pack}-":
        typed = rest
    wanted = _steps(typed)
    return bool(wanted) and any(steps[: len(wanted)] == wanted for steps in _cited(rule.citation.clause))


@cache
def _cited(clause: str) -> list[list[str]]:
    return [_steps(each) for each in re.split(r"[,;]| et | and ", clause)]


@cache
def _steps(clause: str) -> list[str]:
    return [step for step in re.findall(r"\d+|[a-z]+", folded(clause)) if step not in _FILLERS]
