"""Imports flow one way: a package or module imports only those on an earlier line."""

import ast
from pathlib import Path

import rondier

LAYERS = """
resources version models
text
errors
units files site
parsing
display
knowledge
reading
language writing
findings
analyses trees
barriers effects
plan
risk
packs
engine
reporting conversion
api list_audit
fleet web
cli __init__
documentation __main__
"""
RANKS = {name: rank for rank, line in enumerate(LAYERS.splitlines()) for name in line.split()}
PACKAGE = Path(rondier.__file__).parent


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: a relative import would escape this test"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def links():
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        others = {name.split(".")[1] for name in imported(path) if name.startswith("rondier.")} - {own}
        yield from ((own, other, path.name) for other in others)


def test_imports_flow_one_way():
    found = list(links())
    assert ("engine", "packs", "checking.py") in found
    assert [(own, other, file) for own, other, file in found if RANKS[other] >= RANKS[own]] == []
