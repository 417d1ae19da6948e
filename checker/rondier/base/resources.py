"""Where the shipped data lives: inside the package in a wheel, beside checker/ in a checkout."""

from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

KB = _ROOT / "kb"
RULES = _ROOT / "rules"
REPORTS = _ROOT / "reports"
EXAMPLES = _ROOT / "examples"

# The base loader leaves every scalar as written: YAML 1.1 would turn `no` into false and `2.10` into 2.1.
TextLoader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def shipped_yaml(path: Path) -> Any:
    """Read one of our own data files, all scalars as text. Users' files go through `parsing.yaml_tree`."""
    return _plain(yaml.compose(path.read_bytes(), TextLoader))


def _plain(node: Any) -> Any:
    """What `yaml.load` would make of it, in half the time."""
    if type(node) is yaml.MappingNode:
        return {key.value: _plain(value) for key, value in node.value}
    return list(map(_plain, node.value)) if type(node) is yaml.SequenceNode else node and node.value
