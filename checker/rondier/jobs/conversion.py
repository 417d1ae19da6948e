"""A site file in another format, or as a workbook of questions to answer."""

from collections.abc import Sequence
from datetime import date

from rondier.base.errors import BadValue, Problems
from rondier.base.site import SECTIONS, Site
from rondier.base.text import Lang, Text, joined, say
from rondier.findings.points import Points
from rondier.jobs.check import spelt_out
from rondier.jobs.questionnaire import asked_of_blank, packs_put_off, questionnaire
from rondier.knowledge.everyday import key_meant
from rondier.knowledge.hints import kind_hint, kind_labels
from rondier.knowledge.vocabulary import Vocabulary
from rondier.packs.library import Library
from rondier.sites.blank_file import as_blank_yaml
from rondier.sites.documents import Document, document_json, document_yaml, site_document, with_notes
from rondier.sites.site_file import site_from_tree, site_tree
from rondier.sites.workbook_questions import LEFT_OUT

FORMATS = ("yaml", "json", "xlsx")


def open_document(content: bytes, file: str, library: Library) -> tuple[Site, Document]:
    problems = Problems()
    tree = site_tree(content, file, library.vocabulary, problems)
    site = site_from_tree(tree, file, library.vocabulary, library.check_rule_id, problems)
    return site, site_document(site, tree, library.vocabulary)


def unanswered(document: Document) -> Document:
    """The same equipment with no answer but the country, so that none of an example's facts is left in by mistake."""
    country = {key: value for key, value in document["site"].items() if key == "country"}
    sections = ["equipment"] if "equipment" in document else [section for section in SECTIONS if section in document]
    items = {
        section: [{key: item[key] for key in ("id", "kind", "in") if key in item} for item in document[section]]
        for section in sections
    }
    return {"format": document["format"], "site": country, **items}


def blank_yaml(
    site: Site,
    document: Document,
    library: Library,
    lang: Lang,
    more_kinds: Sequence[str] = (),
    points: Points | None = None,
) -> bytes:
    """One item of each kind, for its questions are long, and a second is a copy of the first."""
    vocabulary, blank = library.vocabulary, unanswered(document)
    more_kinds = [_kind_named(typed, library.vocabulary) for typed in more_kinds]
    kinds = [entry["kind"] for section in SECTIONS for entry in blank.pop(section, ())] + list(more_kinds)
    ids = {kind: next((item.id for item in site.items if item.kind == kind), f"{kind}_1") for kind in kinds}
    for kind, name in ids.items():
        holder = next(({"in": ids[each]} for each in ids if each != kind and each in vocabulary.parents(kind)), {})
        blank.setdefault(vocabulary.section(kind), []).append({"id": name, "kind": kind} | holder)
    groups = asked_of_blank(site, kinds, library, points, date.today())
    for kind in kinds if points else ():
        groups[kind] = dict.fromkeys(vocabulary.facts_of(kind), LEFT_OUT) | groups.get(kind, {})
    return as_blank_yaml(blank, vocabulary, lang, groups)


def _kind_named(typed: str, vocabulary: Vocabulary) -> str:
    known = [kind for section in SECTIONS for kind in vocabulary.concrete(section)]
    if kind := typed if typed in known else key_meant(typed, kind_labels(known, vocabulary)):
        return kind
    raise BadValue(say("workbook.unknown_kind", name=typed, hint=kind_hint(typed, known, vocabulary)))


def written(
    site: Site,
    document: Document,
    format_name: str,
    library: Library,
    lang: Lang,
    more_kinds: Sequence[str] = (),
    *,
    points: Points | None = None,
    day: date | None = None,
) -> bytes:
    """A workbook has a sheet for each kind of the site, for what these may hold, and for `more_kinds`.

    With `points`, it asks only what they need. No answer is ever left out, nor any note.
    """
    document = with_notes(document, site.cautions, site.remarks, lang)
    if format_name != "xlsx":
        return document_yaml(document) if format_name == "yaml" else document_json(document)
    from rondier.sites.workbook_writer import as_workbook

    more_kinds = [_kind_named(typed, library.vocabulary) for typed in more_kinds]
    groups = questionnaire(site, library, more_kinds, points, day or date.today())
    scope = _scope_line(site, points, library) if points else None
    return as_workbook(document, library.vocabulary, lang, groups, list(groups), scope)


def _scope_line(site: Site, points: Points, library: Library) -> Text:
    line = say("workbook.limited", points=spelt_out(points, library).text, options=points.options)
    return joined((line, say("workbook.declared_first")), " ") if packs_put_off(site, points) else line
