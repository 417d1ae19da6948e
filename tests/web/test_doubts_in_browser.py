# ruff: noqa: F811
from browser import chromium, page  # noqa: F401


def test_an_unusual_value_holds_the_page_until_it_has_been_seen(page, user, bare_house):
    from playwright.sync_api import expect

    expect.set_options(timeout=20_000)
    user.open(bare_house)
    page.goto(str(user.get("questions", params={"q": ["B1.thermal_input", "CH.permit_date"], "guided": 1}).url))
    field = page.locator('.question[data-key="B1.thermal_input"]')
    page.keyboard.type("4000\n")
    expect(field.locator(".warning")).to_contain_text("valeurs habituelles")
    expect(field.get_by_role("textbox")).to_be_focused()
    field.get_by_label("Je confirme cette valeur").click()
    expect(field.locator(".good")).to_contain_text("Confirmé")
    assert user.items()["B1"]["thermal_input"] == "4000 MW (confirmé)"
