import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import rondier
from site_files import TANK, own_pack, site_file

OVERFILLED = TANK | {"max_fill": "95 %"}


@pytest.fixture
def fleet(cli):
    site_file(OVERFILLED, OVERFILLED | {"id": "R2"}, path="sites/a.yaml")
    site_file(OVERFILLED, path="sites/=north/c.yml")
    site_file(TANK, path="sites/d.yaml")
    Path("sites/b.yaml").write_text("format: [", encoding="utf-8")
    Path("sites/notes.txt").write_text("not a site", encoding="utf-8")
    Path("sites/~$open.xlsx").write_text("lock", encoding="utf-8")
    return lambda *words: cli("check", "sites", "--as-of", "2026-06-30", *words)


def test_a_bad_file_is_reported_and_the_others_are_checked(fleet, cli):
    ran = fleet("--format", "json", "--jobs", "1")
    statuses = {Path(site["file"]).name: site["exit_status"] for site in ran.data["sites"]}
    assert (ran.status, statuses) == (2, {"c.yml": 1, "a.yaml": 1, "b.yaml": 2, "d.yaml": 3})
    assert "b.yaml" in ran.err
    assert [Path(name).name for name in ran.data["skipped"]] == ["notes.txt"]
    worst = ran.data["rules"][0]
    assert (worst["rule"], worst["fail"], worst["unknown"]) == ("ch-asit-705/fill-level", 2, 1)
    assert (
        ran.data["sites"][1]["report"] == cli("check", "sites/a.yaml", "--as-of", "2026-06-30", "--format", "json").data
    )


def test_the_result_is_the_same_on_several_cores(fleet):
    assert fleet("--format", "json", "--jobs", "2") == fleet("--format", "json", "--jobs", "1")


def test_the_summary_by_site_and_by_rule_in_each_format(fleet):
    out = fleet("--jobs", "1").out
    assert out.index("d.yaml: compliance not established") < out.index("By site") < out.index("ch-asit-705/fill-level")
    assert "b.yaml:2:1: bad syntax" in fleet("--jobs", "1", "--format", "html").out
    fleet("--jobs", "1", "-o", "summary.xlsx")
    book = CalamineWorkbook.from_path("summary.xlsx")
    assert [(Path(row[0]).name, row[4]) for row in book.get_sheet_by_index(0).to_python()[1:]] == [
        ("b.yaml", ""),
        ("a.yaml", 2),
        ("c.yml", 1),
        ("d.yaml", 0),
    ]
    assert book.get_sheet_by_index(1).to_python()[1][:4] == ["ch-asit-705/fill-level", "Fill level", "normal", 2]


def test_an_empty_folder_and_an_output_among_the_sites_are_refused(fleet, cli):
    Path("empty").mkdir()
    assert cli("check", "empty").status == 2
    assert "overwrite" in fleet("--format", "json", "-o", "sites/a.yaml").err


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_stopped_run_leaves_the_old_report_no_other_file_and_no_worker(tmp_path, name):
    content = site_file(TANK, path=tmp_path / "sites/0.yaml").read_bytes()
    for number in range(3000):
        (tmp_path / f"sites/{number}.yaml").write_bytes(content)
    (tmp_path / "sites/1.yaml").write_text("not a site")
    (tmp_path / "all.json").write_text("old")
    command = [sys.executable, "-m", "rondier", "check", "sites", "-o", "all.json", "--force", "--jobs", "2"]
    environment = os.environ | {"PYTHONPATH": str(Path(rondier.__file__).parents[1])}

    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    process = subprocess.Popen(
        command, cwd=tmp_path, env=environment, stderr=subprocess.PIPE, preexec_fn=as_in_a_terminal
    )
    assert b"1.yaml" in process.stderr.readline()  # the workers are at work
    (os.killpg if name == "SIGINT" else os.kill)(process.pid, getattr(signal, name))
    assert b"Traceback" not in process.communicate(timeout=60)[1]  # the pipe closes when the last worker ends
    assert process.returncode == (130 if name == "SIGINT" else -getattr(signal, name))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["all.json", "sites"]
    assert (tmp_path / "all.json").read_text() == "old"


def test_ctrl_c_while_the_workers_stop_does_not_strand_them(fleet, monkeypatch):
    shutdown = ProcessPoolExecutor.shutdown

    def interrupted(pool, **options):
        signal.raise_signal(signal.SIGINT)
        shutdown(pool, **options)

    monkeypatch.setattr(ProcessPoolExecutor, "shutdown", interrupted)
    assert fleet("--jobs", "2").status == 2
    assert not multiprocessing.active_children()


def test_a_folder_of_rules_among_the_sites_is_skipped(cli):
    site_file(TANK, path="sites/a.yaml")
    own_pack({"require": "fenced"}, folder="sites/own")
    data = cli("check", "sites", "--rules", "sites/own", "--format", "json").data
    assert (len(data["sites"]), len(data["skipped"])) == (1, 3)
