import pytest

from rondier.analyses.barriers.tags import in_common, read_tags


def match(first, second):
    return bool(in_common(read_tags([first]), read_tags([second])))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("XV-101", "xv 101"),
        ("XV-101", "XV0101"),
        ("XV–101", "XV_101"),
        ("XV-1-01", "XV-1-1"),
        ("XV-1-01", "XV101"),
        ("Opérateur quai", "OPERATEUR  QUAI"),
        ("Vanne XV-101", "xv-101"),
        ("PT-301 (2oo3)", "PT 301"),
        ("XV-100 + XV-101", "XV-101"),
        ("XV-100 et XV-101", "XV-101"),
        ("XV-100/101", "XV-101"),
        ("XV-101A/B", "XV-101B"),
        ("XV-100 / XV-101", "XV-101"),
        ("XV-100 XV-101", "XV-101"),
        ("XV-100 et 101", "XV-101"),
        ("vanne xv-0101", "XV 101"),
        ("Fermeture d'XV-101.", "XV101"),
        ("Vanne 10-XV-101", "10 XV 101"),
        ("Opérateur de quai", "opérateur quai"),
        ("Rondier/Conducteur", "Conducteur"),
    ],
)
def test_spellings_of_one_item_match(first, second):
    assert match(first, second)
    assert match(second, first)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("XV-101", "XV-11"),
        ("XV-100", "XV-10"),
        ("XV-101", "XV-1010"),
        ("XV-101A", "XV-101B"),
        ("PT-301", "PSV-301"),
        ("10-XV-101", "20-XV-101"),
        ("10 XV 101", "20 XV 101"),
        ("Vanne DN50", "Soupape DN50"),
        ("Opérateur quai", "Opérateur salle"),
        ("Cellule EN 298", "Coffret EN 298"),
        ("Vanne gaz 300 mbar", "Pressostat gaz 300 mbar"),
        ("LE-101", "LA-101"),
        ("Vanne 10-XV-101", "Vanne 20-XV-101"),
        ("-", "-"),
    ],
)
def test_different_items_do_not_match(first, second):
    assert not match(first, second)
