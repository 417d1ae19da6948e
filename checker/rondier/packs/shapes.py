"""The faults that each file of a pack shows on its own, for a pack too broken to load."""

from rondier.base.errors import Place, Problems
from rondier.knowledge.sources import read_sources
from rondier.packs.folders import PackFolder, entries_of
from rondier.packs.forms import CoverageEntry, DefinitionsForm, PackForm, RuleForm
from rondier.parsing.forms import Form, validated
from rondier.parsing.yaml_tree import read_tree

_WHOLE: dict[str, type[Form]] = {"pack": PackForm, "definitions": DefinitionsForm}
_LISTED: dict[str, type[Form]] = {"rules": RuleForm, "coverage": CoverageEntry}


def check_shapes(folder: PackFolder, problems: Problems) -> None:
    """A pack of a later format is spared: its faults would not be its author's."""
    found = Problems()
    for path, role in folder.files.items():
        with found.at(Place(str(path))):
            if role == "sources":
                read_sources([path])
            elif role in _WHOLE:
                tree = read_tree(path, found)
                if role == "pack" and not (isinstance(tree, dict) and tree.get("format") == "1"):
                    return
                validated(_WHOLE[role], tree, Place(str(path)))
            for entry in entries_of(path, found) if role in _LISTED else ():
                with found.at(entry.place):
                    if "like" not in entry:
                        validated(_LISTED[role], entry, entry.place)
    problems.found += found.found
