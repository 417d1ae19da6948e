"""Odd paths and terminals, and the Python call as people write it."""

import sys
from datetime import datetime
from pathlib import Path

import pytest

import rondier
from rondier.cli.options import in_colour
from site_files import TANK, own_pack, site_file


def test_a_path_that_the_system_refuses_is_bad_input(cli):
    ran = cli("check", "x" * 300)
    assert ran.status == 2
    assert "x" * 300 in ran.err


def test_a_link_to_itself_is_one_bad_file_in_a_folder(cli):
    site_file(TANK, path="sites/a.yaml")
    try:
        Path("sites/b.yaml").symlink_to("b.yaml")
    except OSError:
        pytest.skip("this account may not make links")
    ran = cli("check", "sites", "--jobs", "1", "--format", "json")
    assert [site["exit_status"] for site in ran.data["sites"]] == [3, 2]


def test_no_color_is_heeded(monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("NO_COLOR", "1")
    assert not in_colour(None)


def test_the_python_call_takes_one_pack_one_folder_and_any_form_of_day(cli):
    own_pack({"require": "fenced"})
    site = site_file(TANK | {"fenced": True})
    for day in ("2026-06-30", datetime(2026, 6, 30, 12)):
        report = rondier.check(site, as_of=day, packs="own", rules="own")
        assert (report["as_of"], report["exit_status"]) == ("2026-06-30", 0)
    with pytest.raises(rondier.InputError, match="lang"):
        rondier.check(site, lang="de")
