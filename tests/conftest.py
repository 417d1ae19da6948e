import gc
import json
import sys
from dataclasses import dataclass

import pytest
from hypothesis import settings

from rondier.cli.app import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def data(self):
        return json.loads(self.out)

    def finding(self, rule, subject=None):
        (found,) = (f for f in self.data["findings"] if f["rule"] == rule and subject in (None, f["subject"]))
        return found


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Runs `rondier` in this process, in an empty folder, in English unless told otherwise."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "en_GB.UTF-8")
    monkeypatch.setenv("COLUMNS", "130")
    monkeypatch.setenv("RONDIER_DEBUG", "1")

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["rondier", *map(str, words)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Ran(stop.value.code, *capsys.readouterr())

    yield run
    gc.enable()  # a command may leave it off, since it expects its process to end
