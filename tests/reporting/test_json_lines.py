"""The JSON file encodes alike findings once, and must still say what each would say alone."""

import json
from datetime import date

from rondier.jobs.list_audit import audit_list
from rondier.lists.barrier_list import lay_out, read_list
from rondier.packs.library import shipped_library
from rondier.reporting.formats.json_report import render, report_data

HEADER = "Scénario;Cinétique (s);MMR;Type;NC;Temps de réponse (s);Périodicité (mois);Dernier test;Maintenance"
ROWS = [
    "S1;60;B1;Instrumentée;1;5;12;01/03/2026;oui",
    "S2;60;B2;Instrumentée;1;5;12;01/03/2026;oui",
    "S3;30;B3;Instrumentée;2;5;12;02/03/2026;oui",
    "S4;60;B4;Instrumentée;1;90;6;01/03/2024;non",
    'S5;60;"a ""subject"": null ""line"": null %b";Instrumentée;1;5;12;01/03/2026;',
]


def audited(rows):
    library = shipped_library()
    layout = lay_out("\n".join([HEADER, *rows]).encode(), "list.csv", library.vocabulary)
    return audit_list(read_list(layout), library, date(2026, 6, 30))


def test_the_file_holds_what_the_function_returns():
    report = audited(ROWS)
    assert json.loads(render(report, "fr")) == report_data(report, "fr")


def test_a_row_is_explained_among_others_as_it_is_alone():
    together = {(each["rule"], each["subject"]): each for each in json.loads(render(audited(ROWS), "en"))["findings"]}
    for line, row in enumerate(ROWS, 2):
        alone = [each for each in report_data(audited([row]), "en")["findings"] if each["subject"] != "site"]
        assert len(alone) > 5
        for finding in alone:
            assert together[finding["rule"], finding["subject"]] == finding | {
                "location": {"sheet": None, "line": line}
            }
