"""A site document (plain dicts, lists and scalars, laid out as a site file) and its YAML or JSON."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import date
from typing import Any

import yaml

from rondier.base.site import SECTIONS, SITE, Item, Site
from rondier.base.text import Lang, Text
from rondier.knowledge.vocabulary import Vocabulary
from rondier.parsing.dates import NEVER, with_iso_dates
from rondier.parsing.values import as_decimal
from rondier.parsing.yaml_tree import Entries
from rondier.sites.site_file import NOTES, RESERVATIONS, SITE_FORMAT, habits_of
from rondier.sites.visits.section import visits_section

Document = dict[str, Any]


def site_document(site: Site, tree: Entries, vocabulary: Vocabulary) -> Document:
    """The site that was read from `tree`. Quantities keep the user's own figures and units, and doubts their words."""
    typed = {entry["id"].strip(): entry for section in SECTIONS for entry in tree.get(section) or () if entry}
    own, *items = site.items
    day_first = habits_of(tree).day_first
    document: Document = {"format": SITE_FORMAT, SITE: _facts(own, tree.get(SITE) or {}, vocabulary, day_first)}
    for item in items:
        entry = {"id": item.id, "kind": item.kind} | ({"in": item.parent} if item.parent else {})
        document.setdefault(vocabulary.section(item.kind), []).append(
            entry | _facts(item, typed[item.id], vocabulary, day_first)
        )
    for section, records in (("attestations", site.attestations), ("waivers", site.waivers)):
        for record in records:
            fields = {key: value for key, value in asdict(record).items() if value is not None}
            document.setdefault(section, []).append(fields)
    return document | visits_section(site.visits)


def with_notes(document: Document, cautions: Iterable[Text], remarks: Iterable[Text], lang: Lang) -> Document:
    """They come from the layout of the file that was read, so another file would drop them, and could then pass."""
    own = dict(document[SITE])
    for name, texts in ((RESERVATIONS, cautions), (NOTES, remarks)):
        held = own.get(name, "")
        if new := [text[lang] for text in texts if not (held and held in text[lang])]:
            own[name] = " ".join((held, *new)).strip()
    return document | {SITE: own}


def _facts(item: Item, typed: Mapping[str, Any], vocabulary: Vocabulary, day_first: bool | None) -> Document:
    kept: Document = {}
    for name, text in typed.items():
        if name in item.spans or name in item.doubts or name in item.confirmed:
            is_date = vocabulary.facts[name].type == "date"
            kept[name] = (
                list(text) if isinstance(text, list) else with_iso_dates(text, day_first) if is_date else str(text)
            )
        elif name in item.facts:
            kept[name] = text.strip() if vocabulary.facts[name].type == "quantity" else plain_value(item.facts[name])
    return kept


def plain_value(value: Any) -> Any:
    """A value without a unit, as a document holds it."""
    if isinstance(value, float) and as_decimal(repr(value)) != repr(value):
        return as_decimal(repr(value))
    return list(value) if isinstance(value, tuple) else "never" if value == NEVER else value


class _Dumper(yaml.SafeDumper):
    """Lists are indented under their key, as people write them, and nothing is aliased."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_str(self, data: str) -> yaml.ScalarNode:
        style = None if data.isprintable() else '"'  # the only style that keeps every line break as it is
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)


def document_yaml(document: Mapping[str, Any]) -> bytes:
    return yaml.dump(dict(document), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000).encode()


def document_json(document: Mapping[str, Any]) -> bytes:
    text = json.dumps(document, ensure_ascii=False, indent=2, default=date.isoformat)
    escaped = (c if c.isprintable() or c == "\n" else json.dumps(c)[1:-1].replace("\x7f", r"\u007f") for c in text)
    return ("".join(escaped) + "\n").encode()
