"""How one row of a prefectoral order is judged, on 30 June 2026."""

from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rondier.base.site import Item
from rondier.engine.checking import check_site
from rondier.packs.library import shipped_library
from rondier.sites.site_file import parse_site

DAY = date(2026, 6, 30)
SITE = b"""
format: 1
site: {country: FR}
equipment:
  - {id: CH1, kind: boiler_house, gas_trip_level: 25 %, last_electrical_check: 2025-01-10, gas_detectors: 2}
  - {id: G1, kind: boiler, in: CH1, thermal_input: 2 MW}
  - {id: G2, kind: boiler, in: CH1, thermal_input: 3000 kW}
"""


def judged(criterion, observed, content=b"format: 1\nsite: {country: FR}", **others):
    library = shipped_library()
    site = parse_site(content, "site.yaml", library.vocabulary, library.check_rule_id)
    cells = {"number": "1", "prescription": "Objet {x}", "criterion": criterion, "observed": observed, **others}
    row = Item("row", "order_row", {f"order_{name}": text for name, text in cells.items() if text})
    report = check_site(replace(site, items=(*site.items, row)), library, DAY)
    (finding,) = (each for each in report.findings if each.rule.id == "order/1")
    assert finding.explanation.statement.fr is not None
    return finding


THRESHOLDS = """
au plus 6,5 t | 6500 kg | pass
150 000 t/an au maximum | 162 kt/an | fail
au moins 152 300 € | 148 000 € | fail
au moins 150 k€ | 200 € | review
au plus 6,5 t | 6501 kg | fail
< 5 m | 5 m | fail
moins de 5 m | 499 cm | pass
plus de 2 | 2 | fail
110 t/j maximum | 110 t/j | pass
ne doit pas dépasser 30 °C | 31 °C | fail
inférieur ou égal à 50 mg/Nm3 | 50 mg/Nm³ | pass
max : 70 dB(A) | 71 | fail
minimum de 120 m³/h | 2000 L/min | pass
minimum de 120 m³/h | 1999 L/min | fail
au moins deux extincteurs | 2 | pass
au moins 2 extincteurs | 1 extincteur | fail
au moins 2 extincteurs | aucun | fail
au moins 2 extincteurs | 3 détecteurs | review
= 3 | 4 | fail
= 3 | 3 | pass
compris entre 5,5 et 8,5 | 8,5 | pass
5,5 < pH < 8,5 | 8,5 | fail
≥ 5,5 et ≤ 8,5 | 5,4 | fail
de 5 à 8 bar | 600 kPa | pass
5,5 - 8,5 | 7,2 ; 6,9 ; 8,8 | fail
5,5 - 8,5 | 7,2 ; 6,9 ; 8,4 | pass
≤ 30 mg/L | 12 ; 15 ; 31 mg/L | fail
≤ 30 mg/L | 12/03/2026 : 12 mg/L ; 14/04/2026 : 29 mg/L | pass
≤ 30 mg/L | < 5 mg/L | pass
≤ 30 mg/L | 20 à 40 mg/L | review
≤ 30 mg/L | 12 mg/L ; illisible 4 | review
≤ 30 mg/L | -2 mg/L | review
≤ 30 mg/L | aucune | review
au plus 6,5 t | 5 | review
au plus 6,5 t | 5 m3 | review
au plus 6,5 t | 5 t (cuve 1 seule) | review
au plus 6,5 t | 9 t (cuve 1 seule) | fail
au plus 6,5 t | 5 t (cuve 1 seule) (confirmé) | pass
au plus 6,5 t | conforme | review
au plus 6,5 t | non conforme | fail
au plus 6,5 t | 1.200 t | review
au plus 6,5 t | | unknown
au plus 6,5 t | je ne sais pas | unknown
au plus 110 t/j | 30000 t/an | review
au plus 20 % LIE | 2 % vol | review
6,5 t | 5 t | review
au plus 1.200 m3 | 500 m3 | review
au plus 6,5 t sauf en été | 5 t | review
au plus 5 t et au plus 3 t | 4 t | review
5 ou 8 | 6 | review
| 5 t | review
au moins 3 | 3 HS | review
au moins 3 | 3 objets | pass
entre 5,5 et 8,5 | 7 estimé | review
[5,5 ; 8,5] | pH = 5,1 | fail
au plus 6,5 t | 6, 6 t | review
au plus 30 000 t/an | 50 t/j | review
limité à 15 000 m3 par an | 14 000 m3 en 2025 | pass
≤ 100 mg/Nm3 | 87 mg/m3 | review
100 mg/Nm3 à 3 % d'O2 maximum | 87 mg/Nm3 à 3 % O2 | pass
≤ 100 mg/Nm3 à 3 % O2 | 87 mg/Nm3 à 6 % O2 | review
≤ 100 mg/Nm3 à 3 % O2 | 87 mg/Nm3 | review
125 mg O2/l maximum | 130 mg O2/l | fail
VLE : 5 mg/l | 3,2 mg/l le 12/03/2026 | pass
VLE : 5 mg/l | 3,2 mg/l le 12/03/2027 | review
valeur limite de 240 m3 | 120 m3 | review
hauteur minimale : 10 mètres | 9 m | fail
ne peut être inférieure à 10 m | 10 m | pass
à plus de 10 m des limites de propriété | 12 m | pass
débit maximal journalier : 250 m3/j | 230 m3/j | pass
quantité annuelle maximale : 50 t | 40 t | review
≥ 60 m3/h | PI 1 : 72 m3/h ; PI 2 : 54 m3/h | fail
au plus 5 t | cuve 1 : 4 t ; cuve 2 : 4 t | review
≤ 60 dB(A) | ZER 1 : 55 dB(A) ; ZER 2 : 62 dB(A) | fail
au plus 125 mg O2/l | 110 | review
≥ 60 m3/h | prévu : 72 m3/h | review
"""
DATES = """
semestrielle | 30/12/2025 | pass
semestrielle | 29/12/2025 | fail
au moins une fois par an | juillet 2025 | pass
annuelle | juin 2025 | review
annuelle | 2024 | fail
tous les vingt-quatre mois | fait le 01/07/2024 | pass
2 fois par an | 01/06/2025 ; 15/01/2026 | pass
annuelle | jamais | fail
annuelle | oui | review
annuelle | 15/03/2027 | review
annuelle | 15/03/2026 échec | review
bimensuelle | 29/06/2026 | review
annuelle et après travaux | 15/03/2026 | review
6 mois | 15/03/2026 | review
avant le 15/02/2022 | 14/02/2022 | pass
avant le 15/02/2022 | 15/02/2022 | review
au plus tard le 15/02/2022 | 15/02/2022 | pass
au plus tard le 29/06/2026 | non | fail
au plus tard le 30/06/2026 | non | not_applicable
au plus tard le 30/06/2027 | | unknown
avant le 15/02/2022 | oui | pass
à intervalles n'excédant pas trois ans | 10/10/2023 | pass
à intervalles n'excédant pas trois ans | 10/05/2023 | fail
avant le 15/02/2022 | prévu en 2027 | review
sous 4 mois à compter du 15/10/2021 | 15/02/2022 | pass
sous 4 mois à compter du 15/10/2021 | 16/02/2022 | review
avant fin 2025 | en cours | fail
annuelle | Dernière vérification : 12/06/2026 | pass
annuelle | prochain contrôle le 12/06/2026 | review
bisannuelle | 15/09/2025 | review
15/02/2022 | 15/02/2022 | pass
"""
OTHERS = """
présent | oui | pass
présents | absent | fail
présent | oui mais HS | review
présent | non vérifié | review
présent | oui ? | review
interdit | absent | pass
interdit | présent | fail
interdit | oui | review
interdit | conforme | pass
présence d'une vanne | absence de vanne | fail
absence de fuite | absence d'objet | review
interdit | absence de contrôle | review
présent | ☐ présent | review
à apprécier | portail ouvert | review
à apprécier | | review
"""


def table(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").splitlines()]


@pytest.mark.parametrize(("criterion", "observed", "outcome"), table(THRESHOLDS) + table(DATES) + table(OTHERS))
def test_a_row_is_judged_as_people_write_it(criterion, observed, outcome):
    assert judged(criterion, observed).outcome == outcome


@pytest.mark.parametrize(
    ("criterion", "observed", "outcome"),
    table("""
au plus 20 % | CH1.gas_trip_level | fail
au plus 25 % | =gas_trip_level | pass
au moins 2 | CH1 : Détecteurs de gaz | pass
au plus 2,5 MW | thermal_input | fail
au plus 2,5 MW | G1.thermal_input | pass
au plus 5 MW | somme(thermal_input) | pass
au plus 4,9 MW | total de thermal_input | fail
annuelle | CH1.last_electrical_check | fail
au plus 3 t | G1.thermal_input | review
au plus 3 MW | G3.thermal_input | review
au moins 10 m | CH1.distance_to_boundary | unknown
"""),
)
def test_an_observation_may_name_a_fact_of_the_site(criterion, observed, outcome):
    assert judged(criterion, observed, SITE).outcome == outcome


def test_a_failure_states_the_worst_value_and_a_late_deed_its_date():
    worst = judged("entre 5,5 et 8,5", "7,2 ; 8,5004").explanation.statement.fr
    assert worst == "La plus haute valeur constatée est de 8,5004, pour un maximum admis de 8,5."
    assert "Fait en retard (18/03/2022" in judged("avant le 15/02/2022", "18/03/2022").explanation.statement.fr
    assert judged("tous les 30 mois", "01/12/2024").explanation.due == date(2027, 6, 1)


@pytest.mark.parametrize(
    ("cells", "outcome"),
    [
        ({"status": "à confirmer"}, "review"),
        ({"status": "confirmé"}, "pass"),
        ({"remark": "pompe en panne"}, "review"),
        ({"remark": "vu sur place"}, "pass"),
        ({"from": "01/07/2026"}, "not_applicable"),
        ({"from": "30/06/2026", "until": "30/06/2026"}, "pass"),
        ({"until": "29/06/2026"}, "not_applicable"),
        ({"from": "bientôt"}, "review"),
    ],
)
def test_the_other_columns(cells, outcome):
    assert judged("présent", "oui", **cells).outcome == outcome


PASSING = [row[:2] for row in table(THRESHOLDS) + table(DATES) + table(OTHERS) if row[2] == "pass"]


@settings(max_examples=150)
@given(
    row=st.sampled_from(PASSING),
    side=st.integers(0, 1),
    words=st.sampled_from(["sauf le week-end", "en théorie", "selon l'exploitant", "à revoir", "hors cuve 2"]),
    shape=st.sampled_from(["{} {}", "{} ({})", "{}, {}", "{} - {}", "{1} : {0}"]),
)
def test_words_added_to_a_cell_never_leave_a_pass(row, side, words, shape):
    cells = [shape.format(text, words) if rank == side else text for rank, text in enumerate(row)]
    assert judged(*cells).outcome != "pass"
