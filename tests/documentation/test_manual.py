"""Every page is in the menu, and every `rondier` command it shows runs as written."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from itertools import takewhile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from manual import DOCS, PAGES, ROOT

VERDICTS = {"check": {0, 1, 3}, "barriers": {0, 1, 3}, "diff": {0, 1}}
COMMAND = re.compile(r"^[ \t]*(?:\$ )?(?:\S*/|python -m )?rondier +(\S.*)", re.MULTILINE)


def commands(markdown):
    """Those in fenced or indented code."""
    fenced = re.compile(r"^ *```[^\n]*\n(.*?)^ *```|^((?: {4}[^\n]*\n)+)", re.MULTILINE | re.DOTALL)
    blocks = ("".join(found).replace("\\\n", " ") for found in fenced.findall(markdown))
    return [line for block in blocks for line in COMMAND.findall(block)]


def entries(menu):
    if isinstance(menu, str):
        return [menu]
    return [name for each in (menu.values() if isinstance(menu, dict) else menu) for name in entries(each)]


SHOWN = {page: commands(page.read_text("utf-8")) for page in (ROOT / "README.md", *PAGES)}


def test_every_page_is_in_the_menu():
    menu = entries(yaml.safe_load((ROOT / "mkdocs.yml").read_bytes())["nav"])
    assert {page.relative_to(DOCS).as_posix() for page in PAGES} == {name for name in menu if "reference/" not in name}


def test_commands_are_found_in_code_and_not_in_prose():
    text = "rondier is.\n\n```\n$ rondier a \\\n b\nrondier c # exit 1\n```\n\n    bin/rondier d\n\n`rondier e`\n"
    assert [line.split() for line in commands(text)] == [["a", "b"], ["c", "#", "exit", "1"], ["d"]]


@pytest.mark.parametrize("page", [page for page in SHOWN if SHOWN[page]], ids=lambda page: page.stem)
def test_the_commands_of_a_page_run_in_order(page, cli):
    shutil.copytree(ROOT / "examples", "examples")
    for line in SHOWN[page]:
        typed = shlex.split(line, comments=True)
        words = list(takewhile(lambda word: word not in ("|", ">"), typed))
        assert not {"&&", "||", ";"}.intersection(words), f"one command a line: {line}"
        if words[0] == "serve":
            assert "Rondier" in served_page(words), line
            continue
        ran, stated = cli(*words), re.search(r"# exit (\d)", line)
        assert ran.status in ({int(stated[1])} if stated else VERDICTS.get(words[0], {0})), f"{line}\n{ran.err}"
        if ">" in typed:
            Path(typed[-1]).write_text(ran.out, "utf-8")


def served_page(words):
    """`serve` never returns: run it apart, on a free port and without a browser, and fetch what it announces."""
    command = [sys.executable, "-um", "rondier", *words, "--port", "0", "--no-browser", "--data", "drafts"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "checker"), "PYTHONUTF8": "1"}
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, env=environment, **output) as server:
        try:
            announced = server.stdout.readline()
            address = re.search(r"http://(127\.0\.0\.1|localhost):\d+\S*", announced)
            assert address, announced
            with build_opener(ProxyHandler({})).open(address[0], timeout=60) as answer:
                return answer.read().decode()
        finally:
            server.terminate()
