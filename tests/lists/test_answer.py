import pytest

from barrier_lists import listed
from rondier.base.resources import EXAMPLES
from rondier.reporting.kinds.list_answer import for_terminal

SIX = """N° MMR;Libellé;Type;Scénarios;Détection;Traitement;Action;NC;Temps de réponse;Périodicité;Dernier test
MMR 1;Niveau très haut;MMRI;PhD 1 à 3;LSHH-1;APS-1;XV-1;2;< 30 s;semestrielle;12/02/2026
MMR 2;Détection en cuvette;MMRI;PhD 1 à 3;DH-2;CG-1;XV-1;1;55 s;semestrielle;09/10/2025
MMR 3;Soupape;Technique;PhD 3;-;-;PSV-3;1;immédiat;à chaque arrêt;19/04/2025
MMR 4;Déluge;MMRI;PhD 2 / PhD 4;DF-4;CF-1;XV-4;1;3 min;annuelle;03/03/2026
MMR 5;Arrêt d'urgence;MMRH;PhD 4;Opérateur;Opérateur;BAU-5;3;2 min;annuelle;20/01/2026
MMR 6;Cuvette;Passive;PhD 1 à 3;-;-;Cuvette A;2;sans objet;annuelle;20/01/2026"""


@pytest.fixture
def page(audit, monkeypatch):
    monkeypatch.setenv("COLUMNS", "110")
    return lambda *given, lang="en", **options: for_terminal(audit(*given, **options), lang).decode()


def flowing(text):
    return " ".join(text.split())


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("content", [SIX, (EXAMPLES / "barriers.csv").read_bytes()], ids=["six", "example"])
def test_the_answer_fits_a_page(page, content, lang):
    assert len(page(content, lang=lang).splitlines()) <= 60


def test_a_fault_and_a_request_appear_once(page):
    text = flowing(page(SIX))
    assert [text.count(said) for said in ("2025-10-09", "XV-1", "Effectiveness shown, for every barrier")] == [1, 1, 1]
    assert "NC 2 not shown" in text
    assert "NC 0" not in text
    assert "The list does not show: the barriers' state" in text


def test_an_outage_shows_with_the_class_of_the_day(page):
    text = flowing(page(listed({"État": "shuntée", "Indisponible depuis": "02/05/2026", "Compensation": "Ronde"})))
    assert "B1 bypassed since 2026-05-02" in text
    assert "S1 C B worse than claimed" in text


def test_a_fault_in_one_scenario_names_it(page):
    assert "(S2)" in page(listed({}, {"Scénario": "S2", "Cinétique": "10 s"}))


def test_two_lists_are_compared(audit):
    earlier = listed(*({"MMR": f"B{n}"} for n in range(1, 7)), {"MMR": "B6", "Scénario": "S2"})
    later = listed(
        {"MMR": "b 1", "Dernier test": "01/06/2026"},
        {"MMR": "B2", "Périodicité": "2 ans"},
        {"MMR": "B3", "État": "HS"},
        {"MMR": "B4", "Temps de réponse": "10 s"},
        {"MMR": "B6"},
        {"MMR": "B7"},
    )
    changes = audit(later, earlier=earlier).studies["columns"].data()["changes"]
    assert [tuple(change.values()) for change in changes] == [
        ("B5", "dropped", []),
        ("B2", "weakened", ["test_interval"]),
        ("B3", "weakened", ["barrier_state"]),
        ("B6", "weakened", ["scenarios"]),
        ("B4", "changed", ["response_time"]),
        ("B7", "added", []),
    ]


@pytest.mark.parametrize(
    ("earlier", "later", "status"),
    [
        ({"Seuil": "20 % LIE"}, {"Seuil": "20% lie"}, 0),
        ({"Seuil": "20 % LIE"}, {"Seuil": "50 % LIE"}, 3),
        ({"Seuil EDD": "20 % LIE"}, {"Seuil": "50 % LIE"}, 3),
        ({}, {"Temps de réponse": "", "Temps mesuré": "20 s"}, 0),
        ({}, {"Temps de réponse": "", "Temps mesuré": "21 s"}, 3),
    ],
)
def test_a_departure_from_the_earlier_list_must_be_justified(audit, earlier, later, status):
    assert audit(listed(later), earlier=listed(earlier)).exit_status == status
