"""The register of texts: their force, their dates and the version that was read."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, RootModel, StringConstraints

from rondier.base.errors import Place, Problems
from rondier.base.resources import KB
from rondier.base.text import Text, enumerated, joined, say, without_full_stop
from rondier.parsing.dates import parse_date
from rondier.parsing.forms import Flag, Form, validated
from rondier.parsing.yaml_tree import read_tree


def _as_date(typed: Any) -> date:
    return parse_date(str(typed))


Day = Annotated[date, BeforeValidator(_as_date)]


class Source(Form):
    title: Text
    short: Text
    force: Literal["law", "standard", "guidance", "study", "private"]
    held: Flag = True
    in_force_from: Day | None = None
    in_force_until: Day | None = None
    version: Text = Field(default_factory=lambda: say("findings.no_version"))
    amendments: tuple[Text, ...] = ()
    successor: Text | None = None
    url: Annotated[str, StringConstraints(pattern=r"^https?://[^\s<>\"]+$")] | None = None

    @cached_property
    def caveats(self) -> Text | None:
        """What a report must say of how well we know the text."""
        remarks = [say("findings.not_held")] if not self.held else []
        if self.successor:
            remarks.append(say("findings.successor", text=without_full_stop(self.successor)))
        if self.amendments:
            remarks.append(say("findings.amendments", list=enumerated(map(without_full_stop, self.amendments))))
        return joined((say("findings.sentence", text=self.short), *remarks), " ") if remarks else None


class Passage(Form):
    source: str
    at: str = ""


def read_sources(files: Iterable[Path]) -> dict[str, Source]:
    sources: dict[str, Source] = {}
    problems = Problems()
    for path in files:
        with problems.at(Place(str(path))):
            tree = read_tree(path, problems)
            for name, source in validated(RootModel[dict[str, Source]], tree, Place(str(path))).root.items():
                if sources.setdefault(name, source) is not source:
                    problems.add(tree.key_places[name], say("packs.name_taken", name=name))
    problems.raise_any()
    return sources


@cache
def shipped_sources() -> Mapping[str, Source]:
    return read_sources(sorted((KB / "sources").glob("*.yaml")))
