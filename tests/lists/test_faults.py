"""Each kind of fault that inspectors write up, put into a list whose barrier is otherwise sound."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from barrier_lists import SOUND, listed
from spreadsheets import workbook

OTHER = {"MMR": "B2", "Détection": "PT-2", "Traitement": "APS-2"}
# The rule, its outcome, and the cells that state the fault.
FAULTS = {
    "no bypass procedure": ("bypass-control", "fail", {"Procédure de shunt": "non"}),
    "no bypass form": ("bypass-control", "fail", {"Shunt en cours": "oui", "Fiche de shunt": "aucune"}),
    "no training in bypasses": ("bypass-control", "fail", {"Personnel formé": "non"}),
    "no backup, no safe position": ("utility-loss", "fail", {"Sécurité positive": "non", "Secours": "aucun"}),
    "short autonomy": (
        "utility-loss",
        "fail",
        {"Sécurité positive": "non", "Autonomie": "10 min", "Autonomie requise": "1 h"},
    ),
    "list incomplete": ("list-content", "fail", {"Fonction": ""}),
    "at odds with the study": (
        "study-agreement",
        "fail",
        {"Nombre de détecteurs EDD": "3", "Nombre de détecteurs": "2"},
    ),
    "at odds with the site": ("study-agreement", "fail", {"Conforme à l'EDD": "non"}),
    "test not recorded": ("testing", "fail", {"PV de test": "absent"}),
    "test of part of the chain": ("testing", "fail", {"Étendue du test": "détecteurs seuls"}),
    "effectiveness not shown": ("effectiveness", "fail", {"Efficacité": "non démontrée"}),
    "no retest after work": ("testing", "fail", {"Dernière intervention": "02/05/2026"}),
    "no retest after a bypass": ("testing", "fail", {"Début du shunt": "02/05/2026", "Fin du shunt": "04/05/2026"}),
    "not marked on site": ("marking", "review", {"Repérage": "non"}),
    "not marked on screen": ("marking", "review", {"Repérage en supervision": "non"}),
    "shared by tag": ("independence", "fail", {}, OTHER),
    "shared in words": ("independence", "review", {}, OTHER | {"Action": "Même vanne que B1"}),
    "down with no compensation": ("availability", "fail", {"État": "HS", "Mesure compensatoire": "aucune"}),
    "bypassed with a compensation": ("availability", "review", {"État": "shuntée", "Mesure compensatoire": "Ronde"}),
    "time for part of the chain": ("response-time", "unknown", {"Temps de réponse": "20 s (détecteur seul)"}),
    "time implausible": ("response-time", "review", {"Type": "Humaine", "Temps de réponse": "< 5 s"}),
    "time unproven": ("response-time", "fail", {"Temps de réponse justifié sur toute la chaîne": "non"}),
    "no maintenance plan": ("maintenance", "fail", {"Maintenance": "aucune"}),
    "no spares": ("upkeep", "review", {"Pièces de rechange": "non"}),
    "ageing": ("maintenance", "fail", {"Fin de vie": "12/2025"}),
    "no test programme": ("testing", "fail", {"Périodicité": "aucune", "Dernier test": ""}),
    "failure not analysed": ("feedback", "fail", {"Nombre de défaillances": "2", "Défaillances analysées": "non"}),
    "left out of the lightning study": ("lightning-study", "review", {"ARF": "non"}),
    "set point differs": ("study-agreement", "fail", {"Seuil EDD": "20 % LIE", "Seuil réglé": "50 % LIE"}),
    "level unjustified": ("confidence-level", "review", {"NC": "2"}),
    "level against the demands": ("demand-rate", "fail", {"Sollicitations": "3", "Période d'observation": "2 ans"}),
    "test late": ("testing", "fail", {"Dernier test": "15/03/2025"}),
    "planned test missed": ("testing", "fail", {"Prochain test": "01/06/2026"}),
}


def test_the_sound_barrier_passes(audit):
    assert audit(listed({})).exit_status == 0
    assert audit(listed({"État": "En service", "Shunt en cours": "non", "Étendue du test": "complet"})).exit_status == 0


@pytest.mark.parametrize("fault", FAULTS)
def test_the_fault_is_caught(audit, fault):
    rule, outcome, *rows = FAULTS[fault]
    report = audit(listed(*rows), regime="seuil bas" if rule == "list-content" else "")
    assert {each.outcome for each in report.findings if each.rule.id.endswith(f"/{rule}")} == {outcome}


@pytest.mark.parametrize("cells", [{"État": "à installer"}, {"État": "en service", "Hors service": "oui"}])
def test_a_barrier_out_of_service_earns_nothing(audit, cells):
    (scenario,) = audit(listed(cells)).studies["barriers"].data()["scenarios"]
    assert (scenario["claimed_class"], scenario["class"]) == ("C", "B")


@pytest.mark.parametrize(
    "text",
    [
        listed({"Observations": "en panne depuis mars"}),
        listed({"Action": "XV-1 (à installer)"}),
        listed({"Efficacité": "oui, hors gel"}),
        listed({}) + "Note : B1 est shuntée",
        "Liste des MMR - B1 HS\n" + listed({}),
    ],
)
def test_a_remark_is_for_review_until_it_is_accepted(audit, text):
    assert (audit(text).exit_status, audit(text, accept_remarks=True).exit_status) == (3, 0)


@pytest.mark.parametrize(
    "cells",
    [
        {"Efficacité": "Dimensionnée selon la norme"},
        {"État": "en service", "Shunt en cours": "parfois"},
        {"Test enregistré": "à vérifier"},
    ],
)
def test_what_was_not_understood_cannot_be_accepted(audit, cells):
    assert audit(listed(cells), accept_remarks=True).exit_status == 3


def test_a_note_attached_to_a_cell_is_a_remark(audit):
    content = workbook(
        {"MMR": [[*SOUND], [*SOUND.values()]]}, lambda _, sheet: sheet.write_comment("O2", "sauf l'hiver")
    )
    assert (audit(content).exit_status, audit(content, accept_remarks=True).exit_status) == (3, 0)


LIFE = {"État": "en service", "Shunt en cours": "non", "Test enregistré": "oui", "Temps mesuré": "18 s", "PFD": "0,05"}
FAILING = {"Temps de réponse": "6 min", "Dernier test": "15/03/2025", "Efficacité": "non", "État": "hors service"}
FAILING |= {"Périodicité": "mensuelle", "Shunt en cours": "oui", "Classe": "E", "Cinétique": "10 s", "PFD": "0,5"}
VALUED = [
    name
    for name in SOUND | LIFE
    if name not in ("Scénario", "MMR", "Équipement en cause", "Détection", "Traitement", "Action")
]
WORDS = [
    "sauf",
    "hiver",
    "HS",
    "mais",
    "non",
    "à",
    "vérifier",
    "détecteur",
    "seul",
    "voir",
    "prévu",
    "théorique",
    "?",
    "zut",
]
REMARKS = st.lists(st.sampled_from(WORDS), min_size=1, max_size=3).map(" ".join)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.sampled_from(VALUED), REMARKS, st.sampled_from(["{} {}", "{}, {}", "{} ({})", "{} - {}", "{1} {0}"]))
def test_words_added_to_a_sound_cell_never_leave_a_silent_pass(audit, heading, words, shape):
    text = shape.format((SOUND | LIFE)[heading], words)
    assert audit(listed(LIFE | {heading: text})).exit_status != 0


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(list(FAILING)), REMARKS, st.sampled_from(["{}, {}", "{} ({})", "{} - {}"]))
def test_words_added_to_a_cell_never_improve_a_verdict(outcomes, heading, words, shape):
    """Words that name an element say whose figure it is: the chain's then becomes unknown."""
    before = outcomes(listed(LIFE | {heading: FAILING[heading]}))
    after = outcomes(listed(LIFE | {heading: shape.format(FAILING[heading], words)}))
    allowed = ("fail", "unknown") if "détecteur" in words else ("fail",)
    assert "fail" in before.values()
    assert all(after[key] in allowed for key, outcome in before.items() if outcome == "fail")


@pytest.mark.parametrize(("other", "outcome"), [({}, "review"), (OTHER | {"MMR": "B1", "Action": "XV-2"}, "pass")])
@pytest.mark.parametrize("fault", [{"État": "HS"}, {"Résultat": "KO"}, {"Observations": "en panne"}])
def test_a_fault_written_in_one_scenario_follows_the_barrier(outcomes, fault, other, outcome):
    assert outcomes(listed(fault, other | {"Scénario": "S2"}))["barriers/probability-class S2"] == outcome
