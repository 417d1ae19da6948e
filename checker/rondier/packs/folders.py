"""Which files make a pack. No YAML file is passed over in silence: its rules would go unchecked."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rondier.base.errors import Place, Problems, refusal, unreadable
from rondier.base.resources import RULES
from rondier.base.text import say
from rondier.parsing.decoding import decoded, read_bytes
from rondier.parsing.yaml_tree import Entries, Listed, parse_tree

_SHARED = "_shared"
DEFERRED = "deferred"
_EXAMPLES = re.compile(r"(?m)^  examples:(?: &[\w-]+)?\n(?:(?:   .*| *#.*)?\n)+|^  examples: \*[\w-]+\n")


@dataclass(frozen=True)
class PackFolder:
    path: Path
    root: Path  # the shipped rules, or the folder given to `--rules`
    files: Mapping[Path, str]  # each with its role

    @cached_property
    def is_shipped(self) -> bool:
        return self.root == RULES

    def holding(self, role: str) -> list[Path]:
        """`pack`, `facts`, `sources`, `definitions`, `coverage` or `rules`."""
        return [file for file, held in self.files.items() if held == role]


def pack_folders(root: Path, problems: Problems) -> list[PackFolder]:
    """The pack that `root` is, or those in its sub-folders."""
    found = []
    for folder in [root] if _is_pack(root) else (child for child in _children(root) if child.name != _SHARED):
        if _is_pack(folder):
            roles = {file: _role(*file.parts[len(folder.parts) :]) for file in _yaml_files(folder, root)}
            found.append(PackFolder(folder, root, roles))
        elif any(map(_is_yaml, _children(folder))):
            problems.add(Place(str(folder)), say("packs.not_a_pack"))
    if not found:
        problems.add(Place(str(root)), say("packs.no_pack"))
    return found


def shared_files(root: Path) -> dict[str, Path]:
    """By topic."""
    return {file.stem: file for file in _yaml_files(root / _SHARED, root)}


def entries_of(path: Path, problems: Problems, *, whole: bool = False) -> Iterator[Entries]:
    """The mappings of a file that must be a list of them. A check does not pay for shipped rules' examples."""
    text = decoded(read_bytes(path), str(path))
    if not whole and path.is_relative_to(RULES):
        text = _EXAMPLES.sub(lambda found: f"  examples: {DEFERRED}" + "\n" * found[0].count("\n"), text)
    listed = parse_tree(text, str(path), problems)
    if not isinstance(listed, Listed):
        raise refusal(Place(str(path), 1, 1), say("packs.not_a_list"))
    for entry, place in zip(listed, listed.places, strict=True):
        if isinstance(entry, Entries):
            yield entry
        else:
            problems.add(place, say("reading.expected_mapping"))


def _role(name: str, *below: str) -> str:
    if below:
        return name if name in ("definitions", _SHARED) else "rules"
    stem = name.rpartition(".")[0].lower()
    return stem if stem in ("pack", "facts", "sources") else "coverage" if stem.startswith("coverage") else "rules"


def _is_pack(folder: Path) -> bool:
    return (folder / "pack.yaml").is_file() or (folder / "pack.yml").is_file()


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def _children(folder: Path) -> list[Path]:
    """In the same order on every system. Hidden files are an editor's, or those that macOS adds to an archive."""
    try:
        names = [child.name for child in folder.iterdir()] if folder.is_dir() else []
    except OSError as error:
        raise unreadable(folder, error) from error
    return [folder / name for name in sorted(names) if not name.startswith((".", "~$", "__MACOSX"))]


def _yaml_files(folder: Path, root: Path) -> Iterator[Path]:
    for child in _children(folder):
        is_folder = not _is_yaml(child)
        if is_folder and not child.is_dir():
            continue
        if root != RULES:  # an installer may link the shipped files to its cache
            leaves = not Path(os.path.realpath(child)).is_relative_to(os.path.realpath(root))
            if leaves or (is_folder and child.is_symlink()) or not (is_folder or child.is_file()):
                raise refusal(Place(str(child)), say("packs.link"))
        yield from _yaml_files(child, root) if is_folder else [child]
