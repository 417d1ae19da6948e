"""From rows to the items of a site."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from rondier.base.errors import Place, Problems
from rondier.base.site import SITE, Item
from rondier.base.text import say
from rondier.knowledge.vocabulary import Vocabulary
from rondier.lists.drafts import Draft
from rondier.lists.elements import Chain
from rondier.lists.fields import Fields
from rondier.lists.headings import lexicon
from rondier.lists.notes import Notes
from rondier.lists.references import identity, looks_like_id
from rondier.lists.remarks import tells_of_outage, tells_of_reservation
from rondier.lists.rows import Entry, Stated
from rondier.lists.scenarios import Gathering


@dataclass
class Assembly:
    vocabulary: Vocabulary
    fields: Fields
    notes: Notes
    problems: Problems
    chain: Chain
    subjects: dict[Place, list[str]] = field(default_factory=dict)  # the ids of the items that each row describes

    def items(self, entries: Iterable[Entry]) -> list[Item]:
        loose = Gathering(None, self.fields, self.notes, self.problems)
        scenarios: dict[str, Gathering] = {}
        above: set[str] = set()
        for entry in entries:
            keys = set(map(identity, entry.scenarios))
            if keys != above and any(scenarios[k].last_table is entry.table for k in keys - above if k in scenarios):
                self.notes.add(entry.place, "scattered_scenario")
            above = keys
            if not entry.scenarios:
                self._add_loose(entry, loose)
            for name in entry.scenarios:
                if identity(name) not in scenarios:
                    scenarios[identity(name)] = Gathering(
                        Draft(name, entry.place), self.fields, self.notes, self.problems
                    )
                scenarios[identity(name)].add(entry)
        used = self._share(loose, scenarios.values())
        items = [item for gathering in scenarios.values() for item in self._scenario(gathering)]
        for key, barrier in loose.barriers.items():
            if key not in used:
                self.notes.add(barrier.place, "loose_barrier")
                items.append(self._item(barrier, barrier.name, "barrier"))
        return self._distinct(items)

    def _add_loose(self, entry: Entry, loose: Gathering) -> None:
        if entry.about["scenario"] or entry.about["initiating_event"] or entry.events:
            self.problems.add(entry.place, say("lists.no_scenario"))
        loose.add(entry)

    def _share(self, loose: Gathering, scenarios: Iterable[Gathering]) -> set[str]:
        """A sheet of barriers describes those that a sheet of scenarios only names."""
        used = set()
        for gathering in scenarios:
            for key in gathering.barriers.keys() & loose.barriers.keys():
                gathering.barriers[key].waiting += loose.barriers[key].waiting
                gathering.barriers[key].rows += loose.barriers[key].rows
                used.add(key)
        return used

    def _scenario(self, gathering: Gathering) -> Iterator[Item]:
        scenario, causes = gathering.scenario, gathering.settle()
        if scenario is None:
            return
        if not (scenario.stated or causes or gathering.barriers or looks_like_id(scenario.name)):
            for row in scenario.rows:  # a footnote typed in the first column
                self.notes.add(row, "comment_row")
            if tells_of_outage(scenario.name):
                self.notes.caution(scenario.place, scenario.name)
            elif tells_of_reservation(scenario.name):
                self.notes.caution(scenario.place, scenario.name, "stray_reservation")
            return
        yield self._item(scenario, scenario.name, "scenario")
        ids = {key: f"{scenario.name}/{self._event_name(cause, key, gathering)}" for key, cause in causes.items()}
        for key, cause in causes.items():
            yield self._item(cause, ids[key], "initiating_event", scenario.name)
        for barrier in gathering.barriers.values():
            covers_all = not barrier.events < causes.keys()
            events = () if covers_all else tuple(ids[key] for key in causes if key in barrier.events)
            yield self._item(barrier, f"{scenario.name}/{barrier.name}", "barrier", scenario.name, events)

    @staticmethod
    def _event_name(cause: Draft, key: str, gathering: Gathering) -> str:
        return f"{cause.name} (L{cause.place.line})" if not key or key in gathering.barriers else cause.name

    def _item(
        self, draft: Draft, item_id: str, kind: str, parent: str | None = None, events: tuple[str, ...] = ()
    ) -> Item:
        if draft.waiting:
            draft.take(self.chain.statements(draft.waiting), self.notes)
        stated: tuple[str, ...] = ()
        if waived := draft.not_applicable():
            draft.take(self._evasions(draft), self.notes)
            judged = self.vocabulary.facts["stated_not_applicable"].choices_for(kind)
            stated = tuple(name for name in waived if name in judged)
        item = draft.item(item_id, kind, parent, initiating_events=events, stated_not_applicable=stated)
        for row in dict.fromkeys(draft.rows):
            self.subjects.setdefault(row, []).append(item.id)
        return item

    def _evasions(self, draft: Draft) -> list[Stated]:
        """ "Sans objet" is no answer about the state or the test of an instrumented chain."""
        kind = draft.stated.get("barrier_type")
        expected = lexicon()["always_apply"].get(kind.value, ()) if kind else ()
        evaded = (name for name in draft.not_applicable() if name in expected)
        return [Stated(self.fields.unanswered, (name,), draft.stated[name].place) for name in evaded]

    def _distinct(self, items: list[Item]) -> list[Item]:
        first: dict[str, Item] = {}
        for item in items:
            if item.id == SITE:
                self.problems.add(item.place, say("reading.reserved_id", name=item.id))
            elif first.setdefault(item.id, item) is not item:
                self.problems.add(item.place, say("reading.duplicate_id", name=item.id, place=first[item.id].place))
        return items
