"""What applies to me? must never hide a rule that a check of the site would apply."""

from dataclasses import replace
from datetime import date

import pytest

from rondier.base.resources import EXAMPLES
from rondier.documentation.applicability import DATES, profiles_of
from rondier.engine.checking import check_site
from rondier.packs.library import shipped_library
from rondier.sites.site_file import read_site

pytestmark = pytest.mark.xdist_group("applicability")
DAY = date(2026, 6, 30)
DAYS = [  # of the permit and of commissioning, on each side of the orders' own dates
    ("1986-03-01", "1987-01-01"),
    ("1997-12-31", "2018-12-20"),
    ("1998-01-01", "2018-12-19"),
    ("2003-08-03", "2004-01-01"),
    ("2003-08-04", "2004-01-01"),
    ("2009-07-01", "2010-01-01"),
    ("2010-04-17", "2011-05-16"),
    ("2022-01-01", "2023-01-01"),
]


@pytest.fixture(scope="module")
def profiles():
    return {profile[:3]: profile for profile in profiles_of(shipped_library(), DAY)}


def listed(profile, days=(None, None)):
    found = set()
    for answer in profile.packs.values():
        for day in days:
            answer = [answer.unknown, *(each for first, each in answer.periods if day and first <= day)][-1]
        found |= answer.keys()
    return found


@pytest.mark.parametrize(
    ("example", "kind", "country", "regime"),
    [
        ("boiler-house", "boiler_house", "FR", "DC"),
        ("old-boiler-house", "boiler_house", "FR", "DC"),
        ("filling-station", "filling_station", "FR", "DC"),
        ("lpg-storage", "lpg_storage", "FR", "DC"),
        ("fuel-depot-declared", "fuel_depot", "FR", "DC"),
        ("fuel-depot-authorised", "fuel_depot", "FR", "A"),
        ("fuel-depot", "fuel_depot", "CH", ""),
        ("lpg-tank", "lpg_storage", "CH", ""),
    ],
)
def test_every_rule_that_a_check_applies_is_listed(profiles, example, kind, country, regime):
    library = shipped_library()
    site = read_site(EXAMPLES / f"{example}.yaml", library.vocabulary, library.check_rule_id)
    for written in DAYS:
        days = tuple(map(date.fromisoformat, written))
        dated = dict(zip(DATES, days, strict=True))
        items = tuple(
            replace(item, facts={**item.facts, **dated}) if item.kind == kind else item for item in site.items
        )
        batches = check_site(replace(site, items=items), library, DAY).findings.batches
        applied = {batch.rule.id for batch in batches if batch.counts.keys() != {"not_applicable"}}
        assert applied
        assert applied - listed(profiles[kind, country, regime], days) == set(), written


def test_saying_more_only_shortens_the_list(profiles):
    for (kind, country, _), profile in profiles.items():
        assert listed(profile) <= listed(profiles[kind, country, ""])
        for written in DAYS:
            permit, commissioning = map(date.fromisoformat, written)
            assert listed(profile, (permit, commissioning)) <= listed(profile, (permit, None)) <= listed(profile)


def test_a_depot_authorised_for_its_loading_may_still_be_declared_for_its_storage(profiles):
    packs = {regime: profiles["fuel_depot", "FR", regime].packs.keys() for regime in ("DC", "E", "A")}
    assert {"fr-li-a", "fr-li-d"} <= packs["A"]
    assert ("fr-1434-d" in packs["E"], "fr-li-d" in packs["E"], "fr-li-e" in packs["DC"]) == (True, False, False)
