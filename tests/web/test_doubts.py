import pytest

BOUNDARY = ("fr-2910-d/boundary-distance", "CH")


@pytest.fixture
def house(bare_house):
    bare_house["equipment"][0] |= {"permit_date": "2020-03-02", "commissioning_date": "2020-09-01"}
    bare_house["equipment"][1] |= {"fuel": "natural_gas", "thermal_input": "6 MW"}
    return bare_house


@pytest.mark.parametrize(
    ("key", "typed", "stored"),
    [
        ("CH.permit_date", "2012", "2012"),
        ("CH.permit_date", "mars 2020", "mars 2020"),
        ("CH.permit_date", "02/03/2020 (récépissé)", "2020-03-02 (récépissé)"),
        ("CH.distance_to_boundary", "12 à 15", "12 à 15 m"),
        ("CH.distance_to_boundary", "12,1250", "12.1250 m"),
        ("CH.distance_to_boundary", "je ne sais pas", None),
    ],
)
def test_rough_answers_are_kept_as_typed(user, house, key, typed, stored):
    user.open(house)
    assert user.answer(key, typed).status_code == 200
    assert user.items()["CH"].get(key[3:]) == stored


def test_a_range_across_a_limit_is_pointed_out_but_not_asked_for_ever(user, house):
    user.open(house)
    assert "trop imprécises" in user.answer("CH.distance_to_boundary", "8 à 12").text
    assert user.outcomes()[BOUNDARY] != "pass"
    page = user.get("questions?item=CH").text
    assert "dépend de la valeur exacte" in page
    assert "CH.distance_to_boundary" not in user.asked(user.get("next"))


def test_an_unusual_value_is_questioned_at_once_and_a_change_ends_its_confirmation(user, house):
    user.open(house)
    page = user.answer("CH.commissioning_date", "01/09/2032")
    assert "postérieure au jour" in page.text
    assert "à confirmer" not in user.submit(page, {"confirm": "CH.commissioning_date"}).text
    assert user.items()["CH"]["commissioning_date"] == "2032-09-01 (confirmé)"
    assert 'name="confirm"' in user.answer("CH.commissioning_date", "01/09/2033").text


def test_a_confirmation_does_not_reach_a_value_given_in_another_tab(user, house):
    user.open(house)
    page = user.answer("CH.commissioning_date", "01/09/2032")
    user.answer("CH.commissioning_date", "01/09/2040")
    user.submit(page, {"confirm": "CH.commissioning_date"})
    assert user.items()["CH"]["commissioning_date"] == "2040-09-01"


def test_remarks_from_a_file_are_shown_and_accepted_in_one_step(user, house):
    remarks = {"distance_to_boundary": "12 m (côté nord)", "fuel_cutoff": "oui, vanne rouge", "day_tanks": "bof"}
    house["equipment"][0] |= remarks | {"commissioning_date": "2032 (prévu)"}
    user.open(house)
    page = user.get("questions?item=CH")
    assert all(words in page.text for words in ("côté nord", "vanne rouge", "bof"))
    user.submit(page)
    assert user.items()["CH"].items() >= remarks.items()
    assert user.outcomes()[BOUNDARY] == "review"
    seen = [f"CH.{name}={value}" for name, value in user.items()["CH"].items()]
    user.post("accept", data={"seen": seen})
    confirmed = {name for name, value in user.items()["CH"].items() if "(confirmé)" in value}
    assert confirmed == {"distance_to_boundary", "fuel_cutoff"}


def test_a_year_is_not_called_too_rough_while_other_answers_may_settle_the_point(user, house):
    user.open(house)
    assert "trop imprécises" not in user.answer("B1.last_emission_measurement", "2024").text


def test_the_appliance_is_asked_its_power_before_the_house_its_total(user, bare_house):
    user.open(bare_house)
    assert user.asked(user.get("next"))[0].startswith("B1.")
