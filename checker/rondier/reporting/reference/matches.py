"""What `rondier explain` found, for the terminal or as JSON."""

from collections.abc import Sequence

from rondier.base.text import Lang, Text, joined, say
from rondier.findings.sections import Cell, Words
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.formats.console import Page
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json
from rondier.reporting.reference.lookup import Matches, is_repealed
from rondier.reporting.reference.rule_listing import rule_data

_SHOWN = 25


def render_matches(matches: Matches, format_name: str, lang: Lang, *, full: bool, colour: bool) -> bytes:
    if format_name == "json":
        return _as_json(matches, lang)
    sections: dict[str, Sequence[Sequence[Words | Cell]]] = {
        "rules": [(rule.id, rule.card.citation.clause, _title(pack, rule)) for pack, rule in matches.rules],
        "clauses": [
            (
                pack.id,
                entry.clause,
                joined((entry.about, say(f"docs.status_{entry.status}"), entry.reason or ""), " – "),
            )
            for pack, entry in matches.clauses
        ],
        "facts": [(name, fact.label) for name, fact in matches.facts.items()],
    }
    page = Page(lang, colour=colour)
    for key, rows in sections.items():
        if rows:
            page.heading(say(f"usage.found_{key}", count=len(rows)))
            page.columns(rows if full else rows[:_SHOWN])
        if len(rows) > _SHOWN and not full:
            page.line(say("report.more_with_full", count=len(rows) - _SHOWN), indent=2)
    if matches.rules:
        page.line()
        page.line(say("usage.to_read_one", rule=matches.rules[0][1].id))
    return page.content().lstrip(b"\n")


def _title(pack: Pack, rule: Rule) -> Text:
    return say("docs.repealed", pack=rule.card.title) if is_repealed(pack) else rule.card.title


def _as_json(matches: Matches, lang: Lang) -> bytes:
    facts = [
        {"name": name, "label": fact.label[lang], "question": fact.question[lang], "of": fact.of}
        for name, fact in matches.facts.items()
    ]
    clauses = [
        {"pack": pack.id, "clause": entry.clause, "about": entry.about[lang], "status": entry.status}
        for pack, entry in matches.clauses
    ]
    rules = [rule_data(rule, lang) for _, rule in matches.rules]
    return as_json({"format": REPORT_FORMAT, "rules": rules, "facts": facts, "clauses": clauses})
