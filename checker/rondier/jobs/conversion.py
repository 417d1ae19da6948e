"""A site file in another format, or as a workbook of questions to answer."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from rondier.base.errors import BadValue, Problems, nearest
from rondier.base.site import SECTIONS, Item, Site
from rondier.base.text import Lang, say
from rondier.engine.checking import check_site
from rondier.packs.library import Library
from rondier.sites.blank_file import as_blank_yaml
from rondier.sites.documents import Document, document_json, document_yaml, site_document
from rondier.sites.site_file import site_from_tree, site_tree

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


def blank_yaml(site: Site, document: Document, library: Library, lang: Lang, more_kinds: Sequence[str] = ()) -> bytes:
    """One item of each kind, for its questions are long, and a second is a copy of the first."""
    vocabulary, blank = library.vocabulary, unanswered(document)
    _check_kinds(more_kinds, library)
    kinds = [entry["kind"] for section in SECTIONS for entry in blank.pop(section, ())] + list(more_kinds)
    ids = {kind: next((item.id for item in site.items if item.kind == kind), f"{kind}_1") for kind in kinds}
    for kind, name in ids.items():
        holder = next(({"in": ids[each]} for each in ids if each != kind and each in vocabulary.parents(kind)), {})
        blank.setdefault(vocabulary.section(kind), []).append({"id": name, "kind": kind} | holder)
    return as_blank_yaml(blank, vocabulary, lang, _groups(site, kinds, library))


def _check_kinds(kinds: Sequence[str], library: Library) -> None:
    known = [kind for section in SECTIONS for kind in library.vocabulary.concrete(section)]
    for kind in kinds:
        if kind not in known:
            raise BadValue(say("workbook.unknown_kind", name=kind, hint=nearest(kind, known)))


def written(
    site: Site, document: Document, format_name: str, library: Library, lang: Lang, more_kinds: Sequence[str] = ()
) -> bytes:
    """A workbook has a sheet for each kind of the site, for what these may hold, and for `more_kinds`."""
    if format_name != "xlsx":
        return document_yaml(document) if format_name == "yaml" else document_json(document)
    from rondier.sites.workbook_writer import as_workbook

    vocabulary = library.vocabulary
    known = [kind for section in SECTIONS for kind in vocabulary.concrete(section)]
    _check_kinds(more_kinds, library)
    present = {item.kind for item in site.items}
    held = [kind for kind in known if present.intersection(vocabulary.parents(kind))]
    kinds = [*(item.kind for item in site.items[1:]), *held, *more_kinds]
    return as_workbook(document, vocabulary, lang, _groups(site, kinds, library), kinds)


def _groups(site: Site, kinds: list[str], library: Library) -> dict[str, dict[str, str]]:
    """What the rules of the site's country ask of an item of each kind about which nothing is known."""
    vocabulary, own = library.vocabulary, site.items[0]
    kinds = [kind for kind in dict.fromkeys(kinds) if vocabulary.section(kind) == "equipment"]
    items = [
        Item(k, k, {}, next((each for each in kinds if each in vocabulary.parents(k) and each != k), None))
        for k in kinds
    ]
    country = {name: value for name, value in own.facts.items() if name == "country"}
    report = check_site(Site((replace(own, facts=country), *items)), library, date.today())
    return {
        kind: {fact.name: "scope" if fact.decides_scope else "needed" for fact in facts}
        for kind, facts in report.missing.items()
    }
