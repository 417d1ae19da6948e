"""The page "What applies to me?", and the data from which docs/applies.js fills it."""

import posixpath
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from rondier.base.text import Lang, say
from rondier.documentation.applicability import DATES, Profile, Starts, Timeline
from rondier.documentation.markdown import FOLDERS, Page
from rondier.documentation.search_index import as_script
from rondier.documentation.text_pages import gap_count
from rondier.packs.library import Library
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.reference.clauses import clauses_of, steps

_WORDING = ("kind", "country", "regime", "unknown", "choose", "total", "count", "excluded", "from", "gaps", "uncovered")


def applies_page(lang: Lang) -> Page:
    page = Page("applies.md", lang, say("docs.applies"), boost=1.6)
    page.paragraph(say("docs.applies_introduction"))
    page.html(f'<div id="applies"><noscript>{say("docs.applies_no_script")[lang]}</noscript></div>')
    page.paragraph(say("docs.applies_limits"))
    for script in (posixpath.relpath("applies.js", FOLDERS[lang]), "applies-data.js"):
        page.html(f'<script src="{script}"></script>')
    return page


def applies_data(library: Library, profiles: Sequence[Profile], lang: Lang) -> str:
    vocabulary = library.vocabulary
    packs = {name: library.packs[name] for profile in profiles for name in profile.packs}
    rules = {
        name: sorted(pack.rules.values(), key=lambda rule: steps(rule.card.citation.clause))
        for name, pack in packs.items()
    }
    ranks = {rule.id: rank for each in rules.values() for rank, rule in enumerate(each)}
    data = {
        "wording": {key: say(f"docs.applies_{key}")[lang] for key in _WORDING},
        "kind": {each.kind: vocabulary.kinds[each.kind].label[lang] for each in profiles},
        "country": {each.country: say(f"docs.country_{each.country}")[lang] for each in profiles},
        "regime": {each.regime: say(f"docs.regime_{each.regime}")[lang] for each in profiles if each.regime},
        "dates": {name: vocabulary.facts[name].label[lang] for name in DATES},
        "packs": {name: _pack(pack, rules[name], lang) for name, pack in packs.items()},
        "profiles": [_profile(each, profiles, ranks) for each in profiles],
    }
    return as_script("rondierApplies", data)


def _pack(pack: Pack, rules: Sequence[Rule], lang: Lang) -> dict[str, Any]:
    def row(rule: Rule) -> list[str]:
        severity = rule.card_on(date.today()).severity
        mark = "" if severity == "normal" else say(f"docs.mark_{severity}")[lang]
        return [rule.form.id, rule.card.citation.clause, rule.card.title[lang], mark]

    return {
        "title": pack.form.title[lang],
        "source": f"{pack.source.short[lang]}. {say(f'docs.force_{pack.source.force}')[lang]}" if pack.source else "",
        "binding": bool(pack.source and pack.source.force == "law"),
        "gaps": gap_count(pack) if clauses_of(pack) else None,
        "rules": list(map(row, rules)),
    }


def _profile(profile: Profile, profiles: Sequence[Profile], ranks: Mapping[str, int]) -> dict[str, Any]:
    unclassified = next((each for each in profiles if each[:3] == (*profile[:2], "NC")), profile)
    adds_nothing = profile.regime not in ("", "NC") and profile.packs.keys() <= unclassified.packs.keys()
    packs = {name: _answers(timeline, ranks) for name, timeline in profile.packs.items()}
    return profile._asdict() | {"packs": packs, "uncovered": adds_nothing}


def _answers(answer: Timeline | Starts, ranks: Mapping[str, int]) -> dict[str, Any]:
    """A rule's first day is given only where it is still to come."""
    if isinstance(answer, Timeline):
        periods = [[first.isoformat(), _answers(each, ranks)] for first, each in answer.periods]
        return {"unknown": _answers(answer.unknown, ranks), "periods": periods}
    ahead = {ranks[name]: day.isoformat() for name, day in answer.items() if day > date.min}
    return {"rules": sorted(ranks[name] for name in answer), "ahead": ahead}
