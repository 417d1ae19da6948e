import pytest

from rondier.base.errors import InputError
from rondier.lists.barrier_list import lay_out
from rondier.lists.fields import Fields
from rondier.lists.headings import lexicon, spellings
from rondier.packs.library import shipped_library


def meanings(*lines, columns=None):
    layout = lay_out("\n".join(lines).encode(), "liste", shipped_library().vocabulary, columns)
    return [column.field and column.field.name for column in layout.tables[0].columns]


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("NIVEAU DE CONFIANCE", "claimed_level"),
        ("NC de la MMR", "claimed_level"),
        ("Niveau de confiance retenu (NC)", "claimed_level"),
        ("NC / SIL", "claimed_level"),
        ("Claimed confidence level", "claimed_level"),
        ("SIL", "sil"),
        ("PFDavg", "claimed_pfd"),
        ("Frequence EI [/an]", "initiating_frequency"),
        ("Fréquence (an⁻¹)", "initiating_frequency"),
        ("Fréquence/an", "initiating_frequency"),
        ("Frequency (per year)", "initiating_frequency"),
        ("Initiating event frequency (1/yr)", "initiating_frequency"),
        ("Fréquence déclarée", "claimed_frequency"),
        ("Fréquence (avec MMR)", "claimed_frequency"),
        ("Fréquence des tests", "test_interval"),
        ("Périodicité des essais en mois", "test_interval"),
        ("Proof test interval (months)", "test_interval"),
        ("Périodicité du plan de test (mois)", "planned_test_interval"),
        ("Date du dernier contrôle", "last_test"),
        ("Date dernier test (jj/mm/aaaa)", "last_test"),
        ("last_test", "last_test"),
        ("Capteur(s)", "sensors"),
        ("Équipement(s) en cause", "initiating_equipment"),
        ("Logic solver", "solvers"),
        ("Final element", "final_elements"),
        ("Efficacité (O/N)", "effectiveness_shown"),
        ("Temps de réponse, s", "response_time"),
        ("Process safety time (min)", "kinetics"),
        ("Le scénario entraîne-t-il une défaillance de la barrière ?", "disabled_by_scenario"),
        ("Date du prochain test", "next_test_date"),
        ("Temps de réponse mesuré", "measured_response_time"),
        ("Temps de réponse de la mesure", "response_time"),
        ("Temps de réponse requis", "required_response_time"),
        ("Temps de réponse (EDD)", "study_response_time"),
        ("Périodicité selon l'étude de dangers", "study_test_interval"),
        ("Cinétique", "response_time"),
        ("État", "barrier_state"),
        ("By-pass en cours", "is_bypassed"),
        ("NC requis", None),
        ("Fréquence (après travaux)", None),
        ("Fréquence (×10-3/an)", None),
        ("Fréquence de maintenance", None),
        ("Gravité", None),
        ("Cinétique de la MMR", "response_time"),
        ("Fréquence annoncée", "claimed_frequency"),
        ("Indépendance vis-à-vis du scénario", "independent_of_scenario"),
        ("Décote", "total_decrement"),
        ("Équipements", "barrier_parts"),
        ("Non indépendante", None),
        ("Indépendante oui/non", "declared_independent"),
        ("Actionneur / élément final", "final_elements"),
        ("Maintenance préventive assurée", "maintained"),
    ],
)
def test_heading(heading, field):
    assert meanings(f"Scénario;Barrière;{heading}") == ["scenario", "barrier", field]


def test_equipment_left_of_the_barrier_is_what_fails():
    assert meanings("Scenario;Equipment;IPL") == ["scenario", "initiating_equipment", "barrier"]
    assert meanings("Scenario;Equipment;Failed equipment;IPL")[1] is None


def test_every_synonym_names_its_field():
    fields = Fields(shipped_library().vocabulary)
    for name, entry in lexicon()["fields"].items():
        for text in spellings(entry):
            assert fields.named[name] in fields.matches(text), text


def test_a_reference_column_wins_over_a_name():
    header = "Scénario;N° scénario;MMR;Repère MMR"
    assert meanings(header) == ["scenario_name", "scenario", "barrier_name", "barrier"]


@pytest.mark.parametrize(("value", "field"), [("D", "claimed_class"), ("1E-4", None)])
def test_a_vague_heading_is_judged_by_its_cells(value, field):
    assert meanings("Scénario;IPL;Probabilité", f"S1;B1;{value}")[2] == field


def test_a_header_on_two_rows_under_a_title():
    lines = ("Liste des MMR;;;", "Scénario;Barrière;Temps de réponse;Périodicité", ";;(s);mois", "S1;B1;5;12")
    table = lay_out("\n".join(lines).encode(), "liste", shipped_library().vocabulary).tables[0]
    assert (table.header, [column.unit for column in table.columns]) == ((2, 3), ["", "", "s", "mois"])


def test_a_row_of_units_that_repeats_the_headings(facts):
    assert facts("Scénario;Barrière;NC;Temps de réponse (s)", ";;-;s", "S1;B1;1;5")["S1/B1"]["response_time"] == 5


def test_the_user_overrides_by_letter_or_heading(facts):
    mapping = {"A": "scenario", "quoi": "MMR", "C": "response_time (min)", "NC": "ignore"}
    found = facts("Cas;Quoi;Délai;NC", "S1;B1;2;9", columns=mapping)
    assert found["S1/B1"] == {"response_time": 120}


@pytest.mark.parametrize(
    ("header", "mapping", "cause"),
    [
        ("Nom;Prénom", {}, "no header row"),
        ("Scénario;Barrière;NC;NC", {}, "both headed"),
        ("Scénario;Barrière", {"Délai": "response_time"}, "no column “Délai”"),
        ("Scénario;Barrière", {"B": "respons_time"}, "did you mean “response_time”"),
    ],
)
def test_refused_layouts(read, header, mapping, cause):
    with pytest.raises(InputError, match=cause):
        read(header, "S1;B1", columns=mapping)
