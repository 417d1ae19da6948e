import re
from html import unescape

from rondier.base.resources import EXAMPLES


def first_form(user, section):
    user.open(EXAMPLES / "lpg-tank.yaml")
    link = re.search(rf'href="([^"]*section={section}[^"]*)"', user.get("results").text)[1]
    page = user.get(user.base_url.join(unescape(link)))
    return page, (page.url.params["rule"], page.url.params["subject"])


def test_an_attestation_settles_a_review_either_way(user):
    for met, outcome in (("true", "pass"), ("false", "fail")):
        page, finding = first_form(user, "attestations")
        assert user.outcomes()[finding] == "review"
        user.submit(page, {"by": "Service technique", "evidence": "Plan 12", "met": met})
        assert user.outcomes()[finding] == outcome


def test_nobody_attests_by_default_or_in_the_future(user):
    page, finding = first_form(user, "attestations")
    refused = user.submit(page, {"by": "Service technique", "evidence": "Plan 12", "date": "01/07/2026"})
    assert refused.status_code == 422
    assert 'id="met-error">Ce renseignement' in refused.text
    assert 'id="date-error">Cette date est postérieure' in refused.text
    assert 'value="Plan 12"' in refused.text
    assert user.outcomes()[finding] == "review"


def test_a_waiver_is_recorded_once_withdrawn_and_restored(user):
    page, finding = first_form(user, "waivers")
    waiver = {"reference": "Décision 7", "reason": "Travaux prévus"}
    assert user.submit(page, waiver | {"until": "29/06/2026"}).status_code == 422
    for _ in range(2):
        results = user.submit(page, waiver | {"until": "30/06/2026"})
    assert user.outcomes()[finding] == "waived"
    assert [each["reference"] for each in user.get("site.json").json()["waivers"]] == ["Décision 7"]
    user.post("withdraw", data={"record": re.findall(r'name="record" value="(\w+)"', results.text)[-1]})
    assert user.outcomes()[finding] == "fail"
    user.post("undo", data={"name": "Décision 7"})
    assert user.outcomes()[finding] == "waived"


def test_the_list_of_records_says_what_each_one_holds(user, example):
    site = example("lpg-tank")
    site["attestations"][0] |= {"by": "HSE", "date": "25.03.2026", "evidence": "Visite", "met": "non"}
    user.open(site)
    query = {"section": "waivers", "rule": "ch-asit-705/relief-capacity", "subject": "R1"}
    results = user.submit(user.get("record", params=query), {"reference": "D7", "reason": "Travaux", "until": "1/7/26"})
    listed = " ".join(unescape(results.text.partition('id="records"')[2].partition("</section>")[0]).split())
    assert "Jugé non conforme par HSE le 25/03/2026 : Visite" in listed
    assert "Dérogation D7, jusqu'au 01/07/2026 : Travaux" in listed
