"""Barrier lists for tests: one sound barrier, and two barriers laid out in many ways."""

import csv
import io
import zipfile
from html import escape

import docx

from spreadsheets import workbook

SOUND = {
    "Scénario": "S1",
    "Classe": "C",
    "Fréquence EI": "5e-3",
    "Équipement en cause": "Ligne L-1",
    "Cinétique": "5 min",
    "MMR": "B1",
    "Type": "Instrumentée",
    "NC": "1",
    "Détection": "AT-1",
    "Traitement": "APS-1",
    "Action": "XV-1",
    "Temps de réponse": "20 s",
    "Périodicité": "annuelle",
    "Dernier test": "15/03/2026",
    "Efficacité": "oui",
    "Maintenance": "oui",
}


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(rows)
    return text.getvalue()


def listed(*changes):
    """A row for each set of changes to the sound barrier."""
    headings = list(dict.fromkeys(heading for row in (SOUND, *changes) for heading in row))
    return as_csv([headings, *([(SOUND | row).get(heading, "") for heading in headings] for row in changes)])


# In every layout, MMR 1 and MMR 2 share XV-1 in PhD 1, and the test of MMR 2 alone is overdue on 30 June 2026.
HEADINGS = ["N° MMR", "Scénarios", "NC", "Détection", "Traitement", "Action", "Périodicité", "Dernier test"]
BARRIERS = [
    ["MMR 1", "PhD 1 à 2", "1", "LSH-1", "APS-1", "XV-1", "annuelle", "12/02/2026"],
    ["MMR 2", "PhD 1", "1", "DG-2", "CG-2", "XV-1", "semestrielle", "09/10/2025"],
]


def _a_sheet_each():
    def form(name, *values):
        pairs = zip(HEADINGS[1:], values, strict=True)
        return [[f"Fiche de la {name}"], [], ["Caractéristiques"], *([f"{label} :", value] for label, value in pairs)]

    return workbook({f"Fiche {number}": form(*row) for number, row in enumerate(BARRIERS, 1)})


def _a_column_each():
    return as_csv(zip(HEADINGS, *BARRIERS, strict=True)).encode()


def _word(fill):
    document, content = docx.Document(), io.BytesIO()
    fill(document)
    document.save(content)
    return content.getvalue()


def _word_table(document, rows):
    table = document.add_table(len(rows), len(rows[0]))
    for cells, row in zip(table.rows, rows, strict=True):
        for cell, text in zip(cells.cells, row, strict=True):
            cell.text = text
    return table


def _word_forms(document):
    """Two labels and two values on each line."""
    for row in BARRIERS:
        document.add_heading(f"Fiche {row[0]}")
        _word_table(document, [[HEADINGS[at], row[at], HEADINGS[at + 1], row[at + 1]] for at in range(0, 8, 2)])


def _word_pages(document):
    """Merged headings, a page break in mid-table, and a correction struck out."""
    top, bottom = [*HEADINGS[:3], "Chaîne", "", "", "Tests", ""], ["", "", "", *HEADINGS[3:]]
    first = _word_table(document, [top, bottom, BARRIERS[0]])
    for one, other in (((0, 3), (0, 5)), ((0, 6), (0, 7)), *(((0, at), (1, at)) for at in range(3))):
        first.cell(*one).merge(first.cell(*other))
    document.add_page_break()
    _word_table(document, BARRIERS[1:]).cell(0, 6).paragraphs[0].add_run(" annuelle").font.strike = True


def _odt():
    def row(texts):
        cells = "".join(f"<b:table-cell><t:p><t:span>{escape(text)}</t:span></t:p></b:table-cell>" for text in texts)
        return f"<b:table-row>{cells}</b:table-row>"

    spaces = {"o": "office", "b": "table", "t": "text"}
    declared = " ".join(
        f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in spaces.items()
    )
    table = f"<b:table-header-rows>{row(HEADINGS)}</b:table-header-rows>{''.join(map(row, BARRIERS))}"
    body = f"<o:body><o:text><t:h>Annexe 7</t:h><b:table>{table}</b:table></o:text></o:body>"
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr("content.xml", f"<o:document-content {declared}>{body}</o:document-content>")
    return content.getvalue()


def _elements_under_their_barrier():
    rows = [["Scénario", "MMR", "NC", "Fonction", "Matériel", "Périodicité", "Dernier test"]]
    rows += [
        ["PhD 1", "MMR 1", "1", "Capteur", "LSH-1", "1 an", "12/02/2026"],
        ["", "", "", "Automate", "APS-1", "3 ans", "05/05/2024"],
        ["", "", "", "Actionneur", "XV-1", "1 an", "12/02/2026"],
        ["", "MMR 2", "1", "Capteur", "DG-2", "6 mois", "09/04/2026"],
        ["", "", "", "Capteur", "DG-3", "6 mois", "09/10/2025"],
        ["", "", "", "Actionneur", "XV-1", "1 an", "12/02/2026"],
    ]
    return as_csv(rows).encode()


def _list_and_logs():
    tests = [["Date", "MMR", "Résultat"], ["12/02/2026", "MMR 1", "OK"], ["11/02/2025", "MMR 1, MMR 2", "KO"]]
    tests += [["09/10/2025", "mmr2", "OK"], ["09/10/2026", "MMR 2", ""]]
    outages = [["MMR", "Début du shunt", "Fin du shunt"], ["MMR 1", "03/01/2025", "04/01/2025"]]
    outages += [["MMR 1", "11/02/2026", "12/02/2026"]]
    return workbook({"MMR": [row[:-1] for row in (HEADINGS, *BARRIERS)], "Essais": tests, "Shunts": outages})


def _matrix():
    rows = [["N° MMR", "NC", "Action", "Périodicité", "Dernier test", "PhD 1", "PhD 2"]]
    rows += [["MMR 1", "1", "XV-1", "annuelle", "12/02/2026", "X", "X"]]
    return as_csv([*rows, ["MMR 2", "1", "XV-1", "semestrielle", "09/10/2025", "x", ""]]).encode()


def _stacked_forms():
    return as_csv(line for row in BARRIERS for line in (*zip(HEADINGS, row, strict=True), ())).encode()


def _follow_up():
    """The scenarios name their barriers in words, and the tests are followed year by year."""
    scenarios = [["N° PhD", "Intitulé", "MMR"], ["PhD 1", "Feu", "MMR 1 (NC1)\nMMR 2 : détection de gaz"]]
    tests = [["Repère", "NC", "Action", "Périodicité", "Test 2025", "Test 2026"]]
    tests += [["MMR 1", "1", "XV-1", "Essai annuel de la chaîne complète", "12/02/2025", "12/02/2026"]]
    tests += [["MMR 2", "1", "XV-1", "Test semestriel", "09/10/2025", "09/10/2026"]]
    return workbook({"Scénarios": scenarios, "Suivi": tests})


LAYOUTS = {
    "forms one under another csv": _stacked_forms,
    "a column for each year xlsx": _follow_up,
    "a sheet for each barrier xlsx": _a_sheet_each,
    "a column for each barrier csv": _a_column_each,
    "a form for each barrier docx": lambda: _word(_word_forms),
    "a table over two pages docx": lambda: _word(_word_pages),
    "a table odt": _odt,
    "elements under their barrier csv": _elements_under_their_barrier,
    "a list with logs of tests and bypasses xlsx": _list_and_logs,
    "crosses under scenarios csv": _matrix,
}
