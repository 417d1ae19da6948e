"""Headings and answers in an operator's own words, none of which the lexicon holds as such."""

import pytest

from barrier_lists import SOUND, as_csv, listed
from rondier.reporting.kinds.list_answer import for_terminal


def cases(*pairs):
    return pytest.mark.parametrize(("heading", "text"), [pair.split("=") for pair in pairs])


def renamed(old, new):
    assert old in SOUND
    return as_csv([[new if heading == old else heading for heading in SOUND], list(SOUND.values())])


@cases(
    "Test boucle complète (O/N)=N",
    "Périmètre du test=Détecteur uniquement",
    "Étendue du test=hors vanne",
    "Éléments testés=Capteur + automate",
    "Date dernière maintenance corrective=20/06/2026",
    "Maintenance=Pas de plan de maintenance",
    "Essai après remise en service=Non fait",
    "Analyse des défaillances réalisée=Non",
    "Temps de réponse relevé lors du test=2 h",
    "Temps de réponse=détection 1 h + automate 2 s + vanne 40 s",
    "Situation au 30/06=Déposée pour réparation",
    "Nombre de sollicitations par an=4",
    "Périodicité prévue dans l'EDD=6 mois",
)
def test_a_fault_fails(audit, heading, text):
    assert audit(listed({heading: text})).exit_status == 1


@cases(
    "Année du dernier étalonnage=2017",
    "Détecteurs manquant à l'appel=2",
    "Cotation terrain=D",
    "Effet du dernier test=vanne restée ouverte",
    "Ligne de détection=coupée",
    "Temps mesuré=n/a",
    "Test prévu EDD=15/03/2026",
    "État=En service depuis 2032",
    "Sécurité positive=s.o.",
    "Résultat du test=aucun résultat",
    "Analyse des défaillances=Aucune défaillance",
    "Nombre de défaillances=oui (aucune)",
    "Anomalie en cours=pas de réserve à lever, sauf une",
    "Périodicité=annuelle (2 ans)",
)
def test_what_settles_nothing_neither_passes_nor_fails(audit, heading, text):
    assert audit(listed({heading: text})).exit_status == 3


@cases(
    "Position de repli=Fermeture des vannes (sécurité positive)",
    "Périodicité=annuelle (12 mois)",
    "Périodicité=Test fonctionnel annuel",
    "Étendue du test=Détection + traitement + action",
    "Résultat (OK/KO)=OK",
    "Année de mise en service=2014",
)
def test_sound_answers_pass(audit, heading, text):
    assert audit(listed({heading: text})).exit_status == 0


@pytest.mark.parametrize(
    "heading",
    [
        "Dernier test (prévu)",
        "Dernier test (détecteur seul)",
        "Maintenance (retard)",
        "Efficacité (KO)",
        "Temps de réponse (AT)",
    ],
)
def test_brackets_that_qualify_a_heading_are_quoted(audit, heading):
    content = renamed(heading.partition(" (")[0], heading)
    report = audit(content)
    assert report.exit_status == 3
    assert any(heading in caution.fr for caution in report.site.cautions)
    assert audit(content, accept_remarks=True).exit_status == 0


@pytest.mark.parametrize("heading", ["Dernier test (JJ/MM/AA)", "Classe (A à E)", "Efficacité (oui / non)"])
def test_a_legend_in_a_heading_raises_no_alarm(audit, heading):
    assert audit(renamed(heading.partition(" (")[0], heading)).exit_status == 0


def test_a_dated_outage_gives_its_date(facts):
    found = facts(listed({"État": "Indisponible depuis le 02/05/2026"}))["S1/B1"]
    assert (found["barrier_state"], str(found["unavailable_since"])) == ("down", "2026-05-02")


@pytest.mark.parametrize(("pfd", "is_explained"), [("0,1", True), ("0,01", True), ("0,3", True), ("0,05", False)])
def test_a_level_that_a_pfd_just_misses_is_explained(audit, pfd, is_explained):
    page = for_terminal(audit(listed({"NC": "", "PFD": pfd})), "fr").decode()
    assert ("Sans NC déclaré" in page) is is_explained


@pytest.mark.parametrize(
    ("plain", "heading"),
    [("Temps de réponse", "Temps de réponse (TR)"), ("NC", "Niveau de confiance (SIL)"), ("Type", "Type (MMR)")],
)
def test_an_acronym_that_repeats_its_heading_is_not_quoted(audit, plain, heading):
    assert audit(renamed(plain, heading)).exit_status == 0
