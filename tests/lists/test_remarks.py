"""Words that no rule reads: a fault never passes for being worded freely, and ordinary words raise no alarm."""

import pytest

from barrier_lists import SOUND, as_csv, listed
from spreadsheets import workbook

ROW = [list(SOUND), list(SOUND.values())]


def cases(*pairs):
    return pytest.mark.parametrize(("heading", "text"), [pair.split("=") for pair in pairs])


@cases(
    "Observations=Pas de PV retrouvé pour le dernier essai",
    "Observations=Forçage automate en place",
    "Suivi=Mise en place prévue au grand arrêt 2027",
    "Détection=LT-1 (également utilisé pour la régulation)",
    "Action=XV-1 (non testée)",
    "Libellé=Détection gaz (projet 2027)",
    "Utilités=230 V sans onduleur",
    "Seuil réglé=50 % LIE au lieu de 20 %",
    "Mesure compensatoire=Détecteur portable en attendant la réparation",
)
def test_a_reservation_is_quoted_beside_its_barrier(audit, outcomes, heading, text):
    content = listed({heading: text})
    assert outcomes(content)["barrier-life/open-defect S1/B1"] == "review"
    assert text in audit(content).questioned["S1/B1", "open_defect"].fr
    assert audit(content, accept_remarks=True).exit_status == 0


@cases(
    "Observations=Tige tordue",
    "Étalonnage à jour=non",
    "Fuite au presse-étoupe=oui",
    "Justification du NC=aucune",
    "Installation terminée=non",
    "Retard de test (j)=120",
    "Motif=Carte automate grillée",
    "Observations=Voir rapport NC-12",
)
def test_what_is_not_known_to_be_harmless_is_quoted(audit, heading, text):
    content = listed({heading: text})
    report = audit(content)
    assert report.exit_status == 3
    assert any(text in caution.fr for caution in report.site.cautions)
    assert (
        audit(content, accept_remarks=True).exit_status == audit(content, columns={heading: "ignore"}).exit_status == 0
    )


@cases(
    "Libellé=Consigne opérateur de fermeture",
    "Libellé=Mise hors tension et ventilation forcée",
    "Fonction=Couper le gaz en cas de panne de ventilation",
    "Fonction=Éviter le dépassement du niveau haut",
    "Maintenance=Oui (GMAO)",
    "Type=Barrière instrumentée de sécurité",
    "Résultat du test=Test OK",
    "PV de test=PV-2026-014",
    "Observations=Aucun shunt en cours",
    "Observations=Néant",
    "Observations=Voir procédure PR-12",
    "Localisation=Chaufferie, hors zone ATEX",
    "Effets hors site=non",
    "Mesure compensatoire=Ronde horaire en cas de panne",
)
def test_ordinary_words_raise_no_alarm(audit, heading, text):
    assert audit(listed({heading: text})).exit_status == 0


@cases(
    "Libellé=Vanne consignée",
    "Libellé=Détection sur cuve en panne",
    "Libellé=Ventilation forcée HS",
    "Observations=Aucun shunt, mais vanne HS",
    "Maintenance=Oui (GMAO ?)",
    "Maintenance=Oui (GMAO en retard)",
    "PV de test=sans objet",
    "État=n/a",
    "Anomalie en cours=oui",
)
def test_harmless_words_hide_nothing_beside_them(audit, heading, text):
    assert audit(listed({heading: text})).exit_status != 0


def test_a_state_followed_by_its_date_is_still_that_state(outcomes):
    assert outcomes(listed({"État": "Shuntée depuis le 12/05"}))["barrier-life/availability S1/B1"] == "fail"


def test_a_set_point_left_open_is_asked_for(outcomes):
    found = outcomes(listed({"Seuil EDD": "20 % LIE", "Seuil réglé": "à vérifier"}))
    assert found["barrier-life/study-agreement S1/B1"] == "unknown"


@pytest.mark.parametrize(("note", "status"), [("Essai de B1 reporté", 3), ("Réunion reportée", 0)])
def test_a_reservation_on_another_sheet_counts_if_it_names_a_barrier(audit, note, status):
    assert audit(workbook({"MMR": ROW, "Divers": [[note]]})).exit_status == status


@pytest.mark.parametrize(
    "rows",
    [
        [["Quand", "Quoi"], ["02/06/2026", "Remplacement du détecteur de B1"]],
        [["Date", "MMR", "Description"], ["02/05/2026", "B1", "Vanne fermée en 90 s"]],
    ],
)
def test_a_log_that_is_not_understood_is_pointed_out(audit, rows):
    content = workbook({"MMR": ROW, "Historique": rows})
    assert any("Historique" in caution.fr for caution in audit(content).site.cautions)
    assert audit(content, accept_remarks=True).exit_status == audit(content, sheet="MMR").exit_status == 0


def test_a_reservation_under_the_table_counts(audit):
    assert audit(as_csv([*ROW, ["Nota : les vannes ne sont pas manœuvrées lors des essais"]])).exit_status == 3


@pytest.mark.parametrize("has_reference", [True, False])
def test_forms_that_share_a_name_stay_apart(facts, has_reference):
    def form(name, level):
        lines = [["Intitulé de la MMR", "Coupure gaz"], ["NC", level], ["Périodicité", "1 an"], ["Action", "XV-1"]]
        return [["Identifiant", name], *lines] if has_reference else lines

    found = facts(workbook({"MMR-1": form("MMR-1", "1"), "MMR-2": form("MMR-2", "2")}))
    assert {name: each["claimed_level"] for name, each in found.items()} == {"MMR-1": 1, "MMR-2": 2}


def test_an_entry_of_a_log_is_not_taken_for_its_header(read):
    log = [["Quand", "Quoi", "Comment"], ["10/03/2025", "MMR1", "Chaîne complète"], ["10/03/2026", "MMR1", "Partiel"]]
    assert [table.sheet.name for table in read(workbook({"MMR": ROW, "Essais": log})).layout.tables] == ["MMR"]


@pytest.mark.parametrize(("start", "is_quoted"), [("11/02/2026", False), ("", True), ("-", True)])
def test_a_reason_is_passed_over_only_beside_the_date_of_an_outage(audit, start, is_quoted):
    report = audit(listed({"Début du shunt": start, "Fin du shunt": "12/02/2026", "Motif": "Carte grillée"}))
    assert any("Carte grillée" in caution.fr for caution in report.site.cautions) is is_quoted
