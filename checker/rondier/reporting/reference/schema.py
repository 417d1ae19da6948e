"""The JSON Schema of a site file, made from the vocabulary, for editors to complete and check with."""

from typing import Any

from rondier.base.site import SECTIONS, SITE
from rondier.base.text import Lang
from rondier.knowledge.everyday import other_names
from rondier.knowledge.vocabulary import Fact, Vocabulary
from rondier.parsing.forms import Form
from rondier.sites.site_file import SITE_FORMAT, AttestationForm, WaiverForm
from rondier.sites.visits.section import visits_schema

_NAME = {"type": ["string", "integer"]}
_WITH_REMARK = {"type": "string", "pattern": r"\S\s*\(.+\)$"}  # propane (confirmé)
_JSON_TYPES = {"boolean": ["boolean", "string"], "count": ["integer", "string"], "number": ["number", "string"]}


def site_schema(vocabulary: Vocabulary, lang: Lang) -> dict[str, Any]:
    sections = {
        section: {"type": ["array", "null"], "items": {"anyOf": [_reference(k) for k in vocabulary.concrete(section)]}}
        for section in SECTIONS
        if vocabulary.concrete(section)
    }
    records: dict[str, type[Form]] = {"waivers": WaiverForm, "attestations": AttestationForm}
    kinds = (kind for section in (SITE, *SECTIONS) for kind in vocabulary.concrete(section))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Rondier",
        "type": "object",
        "required": ["format"],
        "additionalProperties": False,
        "properties": {
            "format": {"const": SITE_FORMAT},
            SITE: _reference(SITE),
            **sections,
            "visits": visits_schema(),
            **{
                name: {"type": ["array", "null"], "items": _record(form.model_json_schema())}
                for name, form in records.items()
            },
        },
        "$defs": {kind: _kind(kind, vocabulary, lang) for kind in kinds},
    }


def _reference(kind: str) -> dict[str, str]:
    return {"$ref": f"#/$defs/{kind}"}


def _record(schema: dict[str, Any]) -> dict[str, Any]:
    """Every scalar is read as text, so an editor's number or boolean is as good as a string."""
    return schema | {
        "properties": {name: {"type": ["string", "number", "boolean", "null"]} for name in schema["properties"]}
    }


def _kind(kind: str, vocabulary: Vocabulary, lang: Lang) -> dict[str, Any]:
    structure = {"id": _NAME, "kind": {"const": kind}} | ({"in": _NAME} if vocabulary.parents(kind) else {})
    facts = {name: _fact(fact, kind, lang) for name, fact in vocabulary.facts_of(kind).items()}
    is_implied = vocabulary.section(kind) == f"{kind}s"
    return {
        "title": vocabulary.kinds[kind].label[lang],
        "type": "object",
        "required": [] if kind == SITE else ["id"] if is_implied else ["id", "kind"],
        "additionalProperties": False,
        "properties": facts if kind == SITE else structure | facts,
    }


def _spellings(fact: Fact, kind: str) -> list[str]:
    keys = fact.choices_for(kind)
    labels = (
        word for key in keys for word in (fact.choices[key].fr, fact.choices[key].en, *fact.synonyms.get(key, ()))
    )
    everyday = (word for key in keys for word in other_names(key) if fact.choice_named(word) == key)
    return list(dict.fromkeys((*keys, *labels, *everyday)))


def _fact(fact: Fact, kind: str, lang: Lang) -> dict[str, Any]:
    takes_number = fact.bare or fact.type in ("text", "reference", "date")  # a date may be a year
    types = _JSON_TYPES.get(fact.type, ["string", "number"] if takes_number else ["string"])
    single: dict[str, Any] = {"type": [*types, "null"]}
    if fact.choices:
        single = {"anyOf": [{"enum": [*_spellings(fact, kind), None]}, _WITH_REMARK]}
    description = " ".join(text[lang] for text in (fact.question, fact.help) if text)
    return {
        "title": fact.label[lang],
        "description": f"{description} [{fact.unit}]" if fact.unit else description,
        **({"type": ["array", "string", "null"], "items": single} if fact.many else single),
    }
