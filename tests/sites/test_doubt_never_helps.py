"""Whatever is typed in an answer, a site gains nothing from what was not understood."""

import copy
from datetime import date
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rondier.analyses.plan.reference import settings as settings_of_plans
from rondier.base.errors import InputError
from rondier.base.resources import EXAMPLES
from rondier.engine.checking import check_site
from rondier.jobs.conversion import open_document
from rondier.packs.library import shipped_library
from rondier.sites.documents import document_json
from rondier.sites.workbook_writer import as_workbook

LIBRARY = shipped_library()
FACTS = LIBRARY.vocabulary.facts
SITES = ("boiler-house", "old-boiler-house", "filling-station", "lpg-tank")
MEASURED = settings_of_plans().measures  # a plan says where within the range these lie
CLEARED = ("pass", "not_applicable")


@cache
def example(name):
    return open_document((EXAMPLES / f"{name}.yaml").read_bytes(), name, LIBRARY)[1]


def answers(wanted):
    return [
        (name, rank, fact)
        for name in SITES
        for rank, entry in enumerate(example(name)["equipment"])
        for fact, value in entry.items()
        if fact in FACTS and not isinstance(value, list) and wanted(FACTS[fact])
    ]


def checked(name, rank=0, changes=None, write=document_json):
    document = copy.deepcopy(example(name))
    document["equipment"][rank] |= changes or {}
    return check_site(open_document(write(document), name, LIBRARY)[0], LIBRARY, date(2026, 6, 30))


def having(report, *outcomes):
    return {(finding.rule.id, finding.subject) for finding in report.findings if finding.outcome in outcomes}


@cache
def open_points(name):
    return having(checked(name), "fail", "unknown", "review")


def in_workbook(document):
    return as_workbook(document, LIBRARY.vocabulary, "fr", {})


WORDS = st.sampled_from(["HS", "jamais vérifié", "détecteur seul", "10:00 échec", "sauf la nuit", "?", "2 sur 3"])
LINKS = st.sampled_from(["{} {}", "{} - {}", "{}, {}", "{} ({})", "{}\n{}", "{} ; {}", "{1} {0}", "{} / {}"])
ADDED = WORDS | st.text("bcdfgklrvzéà", min_size=5, max_size=9)


@pytest.mark.parametrize(("write", "count"), [(document_json, 40), (in_workbook, 8)], ids=["file", "workbook"])
def test_added_words_never_clear_a_point_and_never_go_unsaid(write, count):
    @settings(max_examples=count)
    @given(st.sampled_from(answers(lambda fact: not fact.is_free)), LINKS, ADDED)
    def holds(answer, link, words):
        name, rank, fact = answer
        typed = link.format(example(name)["equipment"][rank][fact], words)
        try:
            report = checked(name, rank, {fact: typed}, write)
        except InputError:
            assume(False)
        assert not having(report, *CLEARED) & open_points(name)
        assert report.exit_status != 0
        assert any(notice.blocking and FACTS[fact].label.en in notice.text.en for notice in report.notices)

    holds()


@settings(max_examples=30)
@given(
    st.sampled_from([each for each in answers(lambda fact: fact.type == "quantity") if each[2] not in MEASURED]),
    st.lists(st.sampled_from([0.1, 0.5, 0.9, 1, 1.1, 2, 10]), min_size=2, max_size=2, unique=True).map(sorted),
    st.sampled_from(["{} à {} {}", "{}-{} {}", "entre {} et {} {}"]),
)
def test_a_range_never_clears_what_one_of_its_ends_fails(answer, factors, wording):
    name, rank, fact = answer
    declared = FACTS[fact]
    figure = declared.read(example(name)["equipment"][rank][fact]) / declared.number(f"1 {declared.unit}")
    low, high = (f"{figure * factor:.4f}" for factor in factors)
    try:
        ends = [checked(name, rank, {fact: f"{end} {declared.unit}"}) for end in (low, high)]
    except InputError:
        assume(False)
    between = checked(name, rank, {fact: wording.format(low, high, declared.unit)})
    assert not having(between, *CLEARED) & (having(ends[0], "fail") | having(ends[1], "fail"))
