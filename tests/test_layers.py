"""Imports flow one way: a package imports only those on an earlier line, and nothing inside one forms a circle."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import rondier

LAYERS = """
base models
parsing
knowledge
sites
lists language
findings
analyses
packs
engine
reporting
jobs
web
cli __init__
documentation __main__
"""
RANKS = {name: rank for rank, line in enumerate(LAYERS.splitlines()) for name in line.split()}
PACKAGE = Path(rondier.__file__).parent
MODULES = {path.relative_to(PACKAGE).with_suffix("").parts: path for path in PACKAGE.rglob("*.py")}


def imported(path):
    """Those made inside a function or for types alone count too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: a relative import would escape this test"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def module_of(name):
    parts = tuple(name.split(".")[1:])
    return next(each for each in (parts, parts[:-1], (*parts[:-1], "__init__")) if each in MODULES)


LINKS = {
    (own, module_of(name)) for own, path in MODULES.items() for name in imported(path) if name.startswith("rondier.")
}


def test_imports_flow_one_way():
    assert (("engine", "checking"), ("packs", "library")) in LINKS
    assert [(own, other) for own, other in LINKS if own[0] != other[0] and RANKS[other[0]] >= RANKS[own[0]]] == []


def test_the_entries_of_a_folder_form_no_circle():
    graph = defaultdict(set)
    for own, other in LINKS:
        depth = next((n for n, (mine, theirs) in enumerate(zip(own, other, strict=False), 1) if mine != theirs), 0)
        if depth:
            graph[own[:depth]].add(other[:depth])
    assert ("packs", "pack") in graph["packs", "library"]
    assert len(list(TopologicalSorter(graph).static_order())) >= len(graph)


def test_the_listing_shows_the_design():
    assert {parts[0] for parts in MODULES} == set(RANKS)
