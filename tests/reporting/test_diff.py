import itertools
import json
from pathlib import Path

import pytest

from site_files import TANK, check, own_pack, site_file

OUTCOMES = ["fail", "unknown", "review", "waived", "pass", "not_applicable", None]
FINDING = {"rule": "p/r", "subject": "R1", "outcome": "fail", "severity": "normal", "title": "Fill"}


def saved(name, *findings, **settings):
    report = {"format": 1, "as_of": "2026-06-30", "exit_status": 1, "findings": list(findings)} | settings
    Path(name).write_text(json.dumps(report), "utf-8")
    return name


def having(name, outcome, **settings):
    return saved(name, *([FINDING | {"outcome": outcome} | settings] if outcome else []))


def kinds(ran):
    return [kind for kind, changes in ran.data.items() if isinstance(changes, list) and kind != "notices" and changes]


@pytest.mark.parametrize(
    ("old", "new", "kind", "status"),
    [
        ("fail", "pass", "fixed", 0),
        ("waived", "pass", "fixed", 0),
        ("fail", "fail", "remaining", 0),
        ("fail", "waived", "waived", 0),
        ("fail", "not_applicable", "not_applicable", 0),
        ("fail", None, "unconfirmed", 3),
        ("fail", "unknown", "unconfirmed", 3),
        ("fail", "review", "unconfirmed", 3),
        ("pass", "unknown", "unsettled", 3),
        ("unknown", "pass", "settled", 0),
        ("pass", None, "other", 0),
        *((old, "fail", "new", 1) for old in OUTCOMES[1:]),
    ],
)
def test_what_a_change_is_called(cli, old, new, kind, status):
    ran = cli("diff", having("a.json", old), having("b.json", new), "--format", "json")
    assert (kinds(ran), ran.status) == ([kind], status)
    assert (ran.data[kind][0]["old"], ran.data[kind][0]["new"]) == (old, new)


def test_every_change_is_listed_once_and_only_a_pass_fixes(cli):
    for old, new in itertools.permutations(OUTCOMES, 2):
        found = kinds(cli("diff", having("a.json", old), having("b.json", new), "--format", "json"))
        assert len(found) == 1
        assert (found == ["fixed"]) == (old in ("fail", "waived") and new == "pass")


def test_advice_changes_no_status_until_it_becomes_binding(cli):
    advice = having("advice.json", "fail", severity="advice")
    assert cli("diff", having("a.json", "pass", severity="advice"), advice).status == 0
    assert cli("diff", advice, having("b.json", "fail")).status == 1


def test_an_item_is_the_same_however_its_accent_is_encoded(cli):
    old, new = having("a.json", "fail", subject="D\u00e9p"), having("b.json", "pass", subject="De\u0301p")
    assert kinds(cli("diff", old, new, "--format", "json")) == ["fixed"]


def test_two_real_visits(cli):
    own_pack({"parameters": {"limit": "85 %"}, "require": "max_fill <= limit"})
    for name, fills in (("a.json", {"R1": 90, "R2": 80, "R3": 90}), ("b.json", {"R1": 80, "R2": 90})):
        site_file(*(TANK | {"id": tank, "max_fill": f"{fill} %"} for tank, fill in fills.items()))
        Path(name).write_text(check(cli, "--rules", "own", "--pack", "own").out, "utf-16")  # as PowerShell redirects
    text = " ".join(cli("diff", "a.json", "b.json", "--lang", "fr").out.split())
    assert "Nouvelles non-conformités (1) R2 text Conforme → Non conforme" in text
    assert "Non-conformités levées (1) R1" in text
    assert "sort est inconnu (1) R3" in text


def test_reports_that_may_not_be_comparable_say_so(cli):
    old = {"site": {"name": "A", "sha256": "1"}, "packs": [{"id": "p", "sha256": "1"}, {"id": "q"}]}
    new = {"site": {"name": "B", "sha256": "1"}, "packs": [{"id": "p", "sha256": "2"}], "as_of": "2020-01-01"}
    old["classification"], new["classification"] = ([{"rubric": "2910-A", "regime": r}] for r in ("DC", "E"))
    said = " ".join(cli("diff", saved("a.json", **old), saved("b.json", **new), "--format", "json").data["notices"])
    for words in ("different sites", "order of the files", "file is the same", "applied: q", "changed: p", "DC → E"):
        assert words in said


@pytest.mark.parametrize("extension", ["txt", "json", "html", "pdf"])
def test_names_stay_text(cli, extension):
    odd = having("b.json", "fail", subject='<script>#include "x"\x1b[2J\ud800')
    assert cli("diff", saved("a.json"), odd, "-o", f"out.{extension}").status == 1
    content = Path(f"out.{extension}").read_bytes()
    assert content.startswith(b"%PDF") if extension == "pdf" else b"#include" in content and b"\x1b" not in content
    assert extension != "html" or b"<script>" not in content


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "b.json:1:1: this is not JSON"),
        ('{"format": 1,\n "findings": [', "b.json:2:15: this is not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[]", "not the report of one site"),
        ('{"format": 1, "results": {}}', "not the report of one site"),
        ('{"format": true, "findings": []}', "not the report of one site"),
        ({"format": 2}, "update Rondier"),
        ({"as_of": "soon"}, "“as_of”"),
        ({"findings": [FINDING | {"outcome": "ok"}]}, "“findings[0].outcome”"),
        ({"findings": [FINDING, FINDING]}, "p/r has two findings for R1"),
    ],
    ids=range(10),
)
def test_a_bad_report_is_refused_with_its_cause(cli, content, cause):
    if isinstance(content, dict):
        saved("b.json", **content)
    else:
        Path("b.json").write_text(content, "utf-8")
    ran = cli("diff", saved("a.json"), "b.json")
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


def test_a_report_is_never_overwritten_by_its_comparison(cli):
    before = Path(having("a.json", "fail")).read_bytes()
    assert cli("diff", "a.json", saved("b.json"), "-o", "a.json").status == 2
    assert Path("a.json").read_bytes() == before
