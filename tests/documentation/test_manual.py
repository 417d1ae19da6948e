"""Every page is in the menu, in both languages, and every `rondier` command it shows runs as written."""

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

from browser import chromium  # noqa: F401
from manual import DOCS, PAGES, ROOT

VERDICTS = {"check": {0, 1, 3}, "barriers": {0, 1, 3}, "diff": {0, 1}}
COMMAND = re.compile(r"^[ \t]*(?:\$ )?(?:\S*/|python -m |py -3\.\d+ -m )?rondier +(\S.*)", re.MULTILINE)
LINK = re.compile(r"\]\((?!https?:)([^)#]+)")
ITALICS = re.compile(r"(?<!\*)\*([^*|]+)\*(?!\*)")
FRENCH = [page for page in PAGES if page.parent.name == "fr"]
MENU = yaml.safe_load((ROOT / "mkdocs.yml").read_bytes())["nav"]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT / "checker"), "PYTHONUTF8": "1"}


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
    written = {name for name in entries(MENU) if "reference/" not in name}
    assert {page.relative_to(DOCS).as_posix() for page in PAGES} == written


def test_the_english_menu_mirrors_the_french_one_and_adds_the_contributors_pages():
    def generated(section):
        return [name.partition("reference/")[2] for name in entries(section)]

    _home, *french, english = MENU
    *twins, _contributors = english["English"]
    for section, twin in zip(french, twins, strict=True):
        assert generated(section) == generated(twin)
        assert all(name.startswith("fr/") for name in entries(section))
        assert not any(name.startswith("fr/") for name in entries(twin))


def targets(page):
    """The files that a page links to or shows."""
    return {(page.parent / name).resolve() for name in LINK.findall(page.read_text("utf-8"))}


def test_a_french_page_leads_to_no_english_one():
    for page in FRENCH:
        assert [each for each in targets(page) if "fr" not in each.relative_to(DOCS.resolve()).parts] == [], page


def test_the_readme_leads_to_every_english_page_and_to_nothing_missing():
    linked = targets(ROOT / "README.md")
    assert [each for each in linked if not each.exists()] == []
    assert {page.name for page in PAGES if page.parent == DOCS and page.resolve() not in linked} == {"index.md"}


def test_the_labels_that_french_pages_quote_are_those_of_the_product():
    wording = [*(ROOT / "reports/wording").glob("*.yaml"), *(ROOT / "kb/facts").rglob("*.yaml")]
    known = " ".join(path.read_text("utf-8") for path in wording).casefold()
    labels = {" ".join(label.split()) for page in FRENCH for label in ITALICS.findall(page.read_text("utf-8"))}
    assert "Points habituels" in labels
    assert {label for label in labels if label.casefold() not in known} == set()


def test_the_script_redraws_exactly_the_pictures_that_are_shown(chromium, tmp_path):  # noqa: F811
    if not shutil.which("pdftoppm"):
        pytest.skip("needs poppler")
    subprocess.run([sys.executable, DOCS / "pictures/regenerate.py", tmp_path], env=ENVIRONMENT, check=True)
    shown = {each for page in PAGES for each in targets(page) if each.suffix == ".png"}
    assert {(DOCS / "pictures" / each.relative_to(tmp_path)).resolve() for each in tmp_path.rglob("*.png")} == shown
    assert max(each.stat().st_size for each in shown) < 100_000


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
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, env=ENVIRONMENT, **output) as server:
        try:
            announced = server.stdout.readline()
            address = re.search(r"http://(127\.0\.0\.1|localhost):\d+\S*", announced)
            assert address, announced
            with build_opener(ProxyHandler({})).open(address[0], timeout=60) as answer:
                return answer.read().decode()
        finally:
            server.terminate()
