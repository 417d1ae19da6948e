"""Rules and the faults of packs, for the terminal or as JSON."""

from collections.abc import Sequence
from typing import Any

from rondier.base.errors import Problem
from rondier.base.text import Lang, Text, joined, say
from rondier.packs.examples import written_examples
from rondier.packs.pack import Pack
from rondier.packs.rule import Rule
from rondier.reporting.characters import printable
from rondier.reporting.formats.console import Page
from rondier.reporting.formats.json_report import citation_data, problem_data
from rondier.reporting.formats.json_text import REPORT_FORMAT, as_json
from rondier.reporting.reference.rule_sheet import rule_sections


def rule_data(rule: Rule, lang: Lang) -> dict[str, Any]:
    return {
        "id": rule.id,
        "title": rule.card.title[lang],
        "severity": rule.card.severity,
        "subject": rule.form.subject,
        "check_point": rule.card.check_point,
        "source": citation_data(rule.card.citation, lang),
    }


def render_rule(rule: Rule, pack: Pack, format_name: str, lang: Lang, *, colour: bool = False) -> bytes:
    if format_name == "json":
        details = {
            "requirement": rule.card.requirement[lang],
            "verify": rule.card.verify[lang] if rule.card.verify else None,
            "applies": rule.form.applies,
            "require": rule.form.require,
            "parameters": {name: term.type.publish(term.constant) for name, term in rule.parameters.items()},
            "reads": rule.reads,
            "examples": written_examples(rule),
        }
        return as_json({"format": REPORT_FORMAT} | rule_data(rule, lang) | details)
    page = Page(lang, colour=colour)
    page.line(joined((rule.id, rule.card.title), " · "), "bold")
    for section in rule_sections(rule, pack):
        page.section(section)
    return page.content()


def render_rule_list(packs: Sequence[Pack], format_name: str, lang: Lang) -> bytes:
    if format_name == "json":
        rules = [rule_data(rule, lang) for pack in packs for rule in pack.rules.values()]
        return as_json({"format": REPORT_FORMAT, "rules": rules})
    lines = []
    for pack in packs:
        lines += ["", f"{pack.id} · {pack.form.title[lang]}"]
        width = max(map(len, pack.rules), default=0)
        for rule in pack.rules.values():
            severity = "" if rule.card.severity == "normal" else f" ({say(f'report.{rule.card.severity}')[lang]})"
            lines.append(f"  {rule.id:{width}}  {rule.card.title[lang]}{severity}")
    return _plain(lines[1:])


def render_problems(problems: Sequence[Problem], total: Text, format_name: str, lang: Lang) -> bytes:
    if format_name == "json":
        return as_json({"format": REPORT_FORMAT, "problems": [problem_data(problem, lang) for problem in problems]})
    return _plain([*(problem.describe(lang) for problem in problems), total[lang]])


def _plain(lines: Sequence[str]) -> bytes:
    """Unwrapped, so that each entry can be found with grep."""
    return printable("\n".join(lines) + "\n").encode()
