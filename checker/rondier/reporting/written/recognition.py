"""Whether a file is a result of Rondier's that nobody has worked on.

The marks are spelt out here, not taken from the wording: files written by earlier versions must stay recognised.
"""

import csv
import io
import json
import re
import zipfile
from typing import Any

from rondier.base.errors import InputError
from rondier.parsing.sheets import parse_sheets
from rondier.reporting.written.seal import is_sealed, members

_JSON_KEYS = (  # a site file has `format` too, and none of these
    {"findings", "exit_status"},
    {"sites", "exit_status"},
    {"reports", "exit_status"},
    {"results", "inputs"},
    {"id", "require", "reads"},
    {"rules", "facts", "clauses"},
)
_JSON_LISTINGS = ({"format", "rules"}, {"format", "problems"}, {"format", "models"})
_TEXT = re.compile(
    r"""
    (?:Seuls\ les\ textes\ officiels\ font\ foi|Only\ the\ official\ texts\ are\ authoritative)\.$  # check
    | (?:Verdict\ actuel\ :|Present\ verdict:)\ [^.]+\.$                     # diff
    | (?:Recueils\ contrôlés\ |Packs\ linted|Exemples\ exécutés\ |Examples\ run):\ \d+\.\ \w+\ ?:\ \d+\.$  # rules
    | \ rondier\ calc\ [\w-]+(?:\ \w+=(?:"[^"]*"|\S+))+$                     # a model's help
    """,
    re.VERBOSE,
)
_LISTING = re.compile(
    r"""
    [\w-]+/[\w-]+\ ·\ .+\n\n(?:Exigence|Requirement)\n                       # explain
    | (?:Règles|Rules|Données|Facts|Articles\ sans\ règle|Clauses\ without\ a\ rule)\ \(\d+\)\n\ \ \S  # a search
    | ([\w-]+)\ ·\ .+\n\ \ \1/                                               # rules list
    | (?:.*\n)*?\n(?:Résultats|Results)\n\ \ \S.*\ [\w./-]+\n                # calc, tree
    | bleve\ +BLEVE.*\n(?:[a-z][a-z0-9-]+\ +\S.*\n)+\Z                           # the list of models
    """,
    re.VERBOSE,
)
_PDF_TITLE = re.compile(
    "<dc:title>.* · (?:Rapport de vérification de conformité|Compliance check report"
    "|Évolution entre deux rapports|Changes between two reports)</rdf:li>",
    re.DOTALL,
)
_CSV_HEADINGS = ('\ufeff"Fiche";"Résultat";"Gravité";"Repère";', '\ufeff"Sheet","Outcome","Severity","Item id",')
_SHEETS = {
    "Tous les constats",
    "All findings",
    "Sites par règle",
    "Sites by rule",
    "Synthèse de l'audit",
    "Audit summary",
}


def is_untouched_result(content: bytes) -> bool:
    if content.startswith(b"PK"):
        return is_sealed(content) or (is_as_written(content) and _has_a_sheet_of_ours(content))
    if content.startswith(b"%PDF"):
        return _is_our_pdf(content)
    try:
        text = content.decode()
    except UnicodeDecodeError:
        return False
    if text.startswith("{"):
        return _is_our_json(text)
    if text.startswith(_CSV_HEADINGS):
        return _is_our_csv(text)
    if text.startswith("BEGIN:VCALENDAR"):
        return "PRODID:-//Rondier//" in text[:100]
    if text.lstrip().startswith("<!doctype html>"):
        return "content=\"default-src 'none'; style-src" in text and '<header class="first-page">' in text
    return bool(_TEXT.search(" ".join(text[-1000:].split())) or _LISTING.match(text[:20_000]))


def is_as_written(workbook: bytes) -> bool:
    """Any spreadsheet program that saves a workbook again changes one of these marks of XlsxWriter's."""
    try:
        parts = members(workbook)
    except zipfile.BadZipFile:
        return False
    times = re.findall(rb"W3CDTF\">([^<]+)", parts.get("docProps/core.xml", b""))
    has_one_time = len(times) == 2 and times[0] == times[1]
    return has_one_time and b'lastEdited="4" lowestEdited="4" rupBuild="4505"' in parts.get("xl/workbook.xml", b"")


def _has_a_sheet_of_ours(content: bytes) -> bool:
    try:
        return any(sheet.name in _SHEETS for sheet in parse_sheets(content, ""))
    except InputError:
        return False


def _is_our_pdf(content: bytes) -> bool:
    """A comment or a signature adds an annotation, a second ending or, in most programs, packed objects."""
    is_worked_on = content.count(b"%%EOF") != 1 or b"/ObjStm" in content
    is_annotated = len(re.findall(rb"/Rect\s*\[", content)) != content.count(b"/Type/Annot/Subtype/Link")
    details = content[content.rfind(b"<x:xmpmeta") :][:100_000].decode(errors="replace")
    return not is_worked_on and not is_annotated and "Typst" in details and bool(_PDF_TITLE.search(details))


def _is_our_csv(text: str) -> bool:
    """Spreadsheets do not put every cell in quotes when they save."""
    separator, again = ";" if text.startswith(_CSV_HEADINGS[0]) else ",", io.StringIO()
    try:
        rows = list(csv.reader(io.StringIO(text[1:], newline=""), delimiter=separator))
    except csv.Error:
        return False
    csv.writer(again, delimiter=separator, quoting=csv.QUOTE_ALL).writerows(rows)
    return again.getvalue() == text[1:] and rows[0][-1] in ("Règle", "Rule")


def _is_our_json(text: str) -> bool:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        return False
    if data.get("type") == "FeatureCollection":
        return _is_our_map(data, text)
    is_result = any(keys <= data.keys() for keys in _JSON_KEYS) or set(data) in _JSON_LISTINGS
    return (is_result and data.get("format") == 1) or ("$schema" in data and data.get("title") == "Rondier")


def _is_our_map(data: dict[str, Any], text: str) -> bool:
    """On one line as we write it, which no GIS keeps, and with our name or one of our zones."""
    is_marked = data.get("generator") == "Rondier" or re.search('"kind": "zone", .*?"leaves_site": ', text)
    return bool(is_marked) and text == json.dumps(data, ensure_ascii=False) + "\n"
