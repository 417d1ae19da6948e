"""The two engines give the same outcomes."""

import os
import random
import sys

import pytest

from rondier.base.errors import BadValue
from rondier.engine import durable
from rondier.engine.examples import try_examples
from rondier.packs.library import shipped_library
from site_files import TANK, check, site_file
from variations import EXAMPLE_SITES, example_site, outcomes, thinned, varied


@pytest.fixture
def engine():
    try:
        durable.ruleset_class()
    except BadValue as error:
        (pytest.fail if os.environ.get("RONDIER_REQUIRE_DURABLE") else pytest.skip)(str(error))
    return durable.durable


@pytest.mark.parametrize("pack", shipped_library().packs.values(), ids=lambda pack: pack.id)
def test_every_rule_example(engine, pack):
    assert [problem.describe("en") for problem in try_examples(pack, shipped_library(), engine) if problem] == []


@pytest.mark.parametrize("path", EXAMPLE_SITES, ids=lambda path: path.stem)
def test_shipped_and_generated_sites(engine, path):
    chance, shipped = random.Random(path.stem), example_site(path)
    for site in (shipped, *(thinned(varied(shipped, chance), chance, share) for share in (0, 0, 0.1, 0.3, 0.6, 0.9))):
        assert outcomes(site, engine=engine) == outcomes(site)


def test_the_flag_gives_the_same_report(engine, cli):
    site_file(TANK | {"max_fill": "86 %", "max_level_gauge": True, "max_level_gauge_section": "1e-05 m2"})
    assert check(cli, "--engine", "durable") == check(cli)


def test_the_flag_says_why_it_cannot_run(cli, monkeypatch):
    durable.ruleset_class.cache_clear()
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    site_file(TANK)
    ran = check(cli, "--engine", "durable")
    assert ran.status == 2
    assert "Python 3.11" in ran.err
