import json
import shutil
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rondier.base.errors import InputError
from rondier.base.resources import RULES
from rondier.packs.library import Library, shipped_library
from rondier.parsing import decoding, yaml_tree
from rondier.sites.site_file import parse_site

CLEAN = """\
format: 1
site: {name: Dépôt de l’été, country: FR}
equipment:
  - id: G1
    kind: boiler
    fluid: superheated_water
    volume: 9000 L
    thermal_input: 6.5 MW
    flame_supervision: true
    commissioning_date: 2020-03-22
"""


def items(content):
    library = shipped_library()
    return parse_site(content, "site.yaml", library.vocabulary, library.check_rule_id).items


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    assert items(CLEAN.replace("\n", ending).encode(encoding)) == items(CLEAN.encode())


def test_a_file_edited_in_two_encodings():
    assert items(CLEAN.encode().replace("ô".encode(), "ô".encode("cp1252"))) == items(CLEAN.encode())


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("9000 L", "9'000 litres"),
        ("6.5 MW", "6,5\xa0mw"),
        ("true", "OUI"),
        ("superheated_water", "Eau surchauffee"),
        ("kind: boiler", "Kind: chaudiere"),
        ("    volume: ", "\xa0\xa0\xa0\xa0volume\xa0:\xa0"),
        ("2020-03-22", "22/03/2020"),
        ("2020-03-22", "43912"),
        ("FR", "france"),
    ],
)
def test_as_people_type(clean, typed):
    assert items(CLEAN.replace(clean, typed).encode()) == items(CLEAN.encode())


@pytest.mark.parametrize(
    ("clean", "typed", "cause"),
    [
        ("9000 L", "9000 kg", "site.yaml:7:13: .*wrong dimension"),
        ("9000 L", "8 à 9 (ballon)", "site.yaml:7:13: .*unit is missing, for example “8 à 9 (L|m3) .ballon.”"),
        ("    volume", "\tvolume", "site.yaml:7:1: .*tab"),
        ("    volume", "    Volume: 1 L\n    volume", "already given on line 7"),
        ("9000 L", "[" * 100 + "]" * 100, f"{yaml_tree.MAX_DEPTH} levels"),
    ],
    ids=["dimension", "unit", "tab", "twice", "nesting"],
)
def test_the_cause_is_named(clean, typed, cause):
    with pytest.raises(InputError, match=cause):
        items(CLEAN.replace(clean, typed).encode())


def test_aliases_count_as_what_they_stand_for():
    levels = ["a0: &a0 [x, x, x, x]", *(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12))]
    with pytest.raises(InputError, match="aliases included"):
        items("\n".join(levels).encode())


def test_the_size_is_limited(tmp_path):
    with (tmp_path / "big.yaml").open("wb") as stream:
        stream.truncate(decoding.MAX_BYTES + 1)
    with pytest.raises(InputError, match="larger than 20 MB"):
        decoding.read_bytes(tmp_path / "big.yaml")


@given(st.text(min_size=1).map(str.strip).filter(bool), st.sampled_from([None, 2, "\t"]))
def test_json_as_programs_write_it(name, indent):
    assert items(json.dumps({"format": 1, "site": {"name": name}}, indent=indent).encode())[0].facts == {"name": name}


@given(st.integers(0, len(CLEAN)), st.integers(0, 12), st.text(":-[]{}&*!|>'\"#\n\t a1,~", max_size=4))
def test_a_mistyped_file_is_read_or_refused(at, removed, inserted):
    with suppress(InputError):
        assert items((CLEAN[:at] + inserted + CLEAN[at + removed :]).encode())[0].kind == "site"


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_a_pack_saved_on_windows(encoding, tmp_path):
    shutil.copytree(RULES / "barriers", tmp_path / "own")
    for path in (tmp_path / "own").rglob("*.yaml"):
        text = path.read_text("utf-8").replace("\nid: barriers\n", "\nid: own\n")
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    packs = Library([tmp_path / "own"]).packs
    titles = [[rule.card.title for rule in packs[name].rules.values()] for name in ("own", "barriers")]
    assert titles[0] == titles[1] != []
