from datetime import date

import pytest

from rondier.base.errors import BadValue
from rondier.base.site import Item, Site, Span
from rondier.knowledge.declared import Declared
from rondier.language.compiler import compile_expression
from rondier.language.names import Names
from rondier.language.nodes import World
from rondier.language.terms import written_constant
from rondier.language.unknown import Unknown
from rondier.packs.library import shipped_library
from site_files import TEXT

PARAMETERS = {
    "low": "85 %",
    "high": "90 %",
    "tonne": "1 t",
    "month": "1 month",
    "years": "4 years",
    "leap": "2024-02-29",
    "warm": "20 °C",
    "margin": "5 K",
    "vacuum": "0.5 bara",
    "thirty": "30 days",
}
TABLES = {
    "by_placement": {"above_ground": "85 %", "buried": "90 %"},
    "by_size": {"<= 15 t": "5 t", "< 35 t": "7 t", "else": "10 t"},
    "square": {"true": {"true": "true", "false": "false"}, "false": {"true": "false", "false": "true"}},
    "exhausted": {"true": "1", "false": "1", "else": "2"},
    "gappy": {"propane": "1"},
    "by_both": {"above_ground": {"<= 15 t": "5 t", "else": "5000 kg"}, "buried": {"<= 15 t": "6 t", "else": "9 t"}},
}


def compiled(text, kind="lpg_tank"):
    given = {name: written_constant(value) for name, value in PARAMETERS.items()}
    return compile_expression(text, Names(shipped_library().vocabulary, kind, given=given, tables=TABLES))


def item(name, kind="lpg_tank", parent=None, **typed):
    facts = shipped_library().vocabulary.facts
    return Item(name, kind, {key: facts[key].read(value, kind) for key, value in typed.items()}, parent)


def value(text, subject, *others):
    """The result, or the set of facts it waits for, or "doubt"."""
    library = shipped_library()
    site = Site((Item("site", "site", {}), subject, *others))
    result = compiled(text, subject.kind).compute(
        World(site, library.vocabulary, date(2026, 6, 30), None).nodes[subject.id]
    )
    return ({".".join(gap) for gap in result.missing} or "doubt") if isinstance(result, Unknown) else result


@pytest.mark.parametrize(
    ("text", "facts", "wanted"),
    [
        ("fenced and valve_hood", {"fenced": "no"}, False),
        ("fenced and valve_hood", {"fenced": "yes"}, {"R.valve_hood"}),
        ("fenced or valve_hood", {"valve_hood": "yes"}, True),
        ("not fenced", {}, {"R.fenced"}),
        ("(fenced and sand_bed) or valve_hood", {"fenced": "no"}, {"R.valve_hood"}),
        ("max_fill <= (high if placement == 'buried' else low)", {"max_fill": "95 %"}, False),
        ("max_fill <= (high if placement == 'buried' else low)", {"max_fill": "85 %"}, True),
        ("max_fill <= by_placement[placement]", {"max_fill": "88 %"}, {"R.placement"}),
        ("max_fill <= by_placement[placement]", {"max_fill": "91 %"}, False),
        ("by_size[capacity]", {"capacity": "15000 kg"}, 5000),
        ("by_size[capacity]", {"capacity": "35 t"}, 10000),
        ("by_size[capacity] > tonne", {}, True),
        ("product in ['propane', 'butane', 'lpg']", {}, True),
        ("product not in ['propane']", {}, {"R.product"}),
        ("square[fenced][" * 35 + "sand_bed" + "]" * 35, {}, {"R.fenced", "R.sand_bed"}),
        ("max_fill <= 1", {}, {"R.max_fill"}),
        ("low <= max_fill < high", {"max_fill": "90 %"}, False),
        ("capacity * 0.1 * 3 == capacity * 0.3", {"capacity": "1.1 t"}, True),
        ("max(capacity, 2 * tonne) > tonne", {}, True),
        ("min(capacity, tonne) > tonne", {}, False),
        ("ceil(capacity / tonne / 0.1)", {"capacity": "1.1 t"}, 11),
        ("abs(tonne - capacity) / tonne", {"capacity": "3 t"}, 2),
        ("1 / extinguishers > 0", {"extinguishers": "0"}, "doubt"),
        ("leap + years", {}, date(2028, 2, 29)),
        ("commissioning_date + month", {"commissioning_date": "2026-01-31"}, date(2026, 2, 28)),
        ("leap - 12 * month", {}, date(2023, 2, 28)),
        ("last_pressure_test + years >= today", {"last_pressure_test": "jamais"}, False),
        ("last_pressure_test + years >= today", {"last_pressure_test": "2026-07-01"}, {"R.last_pressure_test"}),
        ("since(last_pressure_test, leap)", {"last_pressure_test": "never"}, date(2024, 2, 29)),
        ("today - commissioning_date <= 4 * month", {"commissioning_date": "2026-02-28"}, False),
        ("today - commissioning_date <= 7 * month", {"commissioning_date": "2025-11-30"}, True),
        ("month < leap - commissioning_date", {"commissioning_date": "2024-01-29"}, False),
        ("leap + (month if fenced else thirty) > leap + month", {}, {"R.fenced"}),
        ("last_pressure_test + extinguishers * month >= today", {"last_pressure_test": "never"}, False),
        ("(1e29 if fenced else 1) ** 20 > 2", {}, {"R.fenced"}),
        ("0.3 - max(extinguishers, 0.1 + 0.2) < 0", {}, {"R.extinguishers"}),
        ("warm + margin - warm == margin", {}, True),
        ("lpg_storage.permit_date < today", {}, {"R.in"}),
        ("bleve_ch(content=capacity).radius > 0", {"capacity": "20 t"}, True),
        ("bleve_ch(content=capacity).radius > 0", {"capacity": "5 t"}, "doubt"),
        ("bleve_ch(content=capacity).radius > 0 or fenced", {"capacity": "5 t", "fenced": "yes"}, True),
    ],
)
def test_what_the_facts_settle_is_settled_and_no_more(text, facts, wanted):
    assert value(text, item("R", **facts)) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("sum(t.capacity for t in inside(lpg_tank)) >= 3 * tonne", True),
        ("sum(t.capacity for t in inside(lpg_tank)) < 9 * tonne", {"B.capacity", "C.in"}),
        ("count(inside(lpg_tank)) >= 2", True),
        ("count(inside(lpg_tank)) == 2", {"C.in"}),
        ("count(on_site(lpg_tank))", 4),
        ("all(e.thermal_input > 0 for e in on_site(equipment))", "doubt"),
        ("count(t.fenced for t in on_site(lpg_tank))", 2),
        ("all(t.fenced for t in inside(lpg_tank))", {"C.in"}),
        ("any(t.capacity > 40 * tonne for t in inside(lpg_tank) if not t.fenced)", False),
        ("max(t.capacity for t in on_site(lpg_tank)) >= 50 * tonne", True),
        ("names(t for t in inside(lpg_tank) if t.fenced)", ("A", "B")),
    ],
)
def test_quantifiers_allow_for_an_item_that_names_no_parent(text, wanted):
    others = [
        item("Q", "lpg_storage"),
        item("A", parent="P", capacity="3 t", fenced="yes"),
        item("B", parent="P", fenced="yes"),
        item("C", capacity="2 t", fenced="no"),
        item("D", parent="Q", capacity="50 t", fenced="no"),
    ]
    assert value(text, item("P", "lpg_storage"), *others) == wanted


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max_fil < low", "max_fill"),
        ("thermal_input > 0", "not a fact of lpg_tank"),
        ("capacity < low", "where a quantity in t is needed"),
        ("capacity > 20", "where a quantity in t is needed"),
        ("capacity > 20 t", "belongs in parameters"),
        ("capacity and fenced", "where a condition is needed"),
        ("today + tonne", "quantity in t"),
        ("placement == 'burried'", "buried"),
        ("product in ['petrol']", "possible values"),
        ("placement < 'buried'", "does not apply"),
        ("gappy[product]", "butane"),
        ("relief_flow(capacity)", "quantity in m2"),
        ("bleve_ch(surface=surface).radius", "required"),
        ("'R' not in names(on_site(lpg_tank))", "not tested"),
        ("__import__('os')", "unknown name"),
        ("self.__class__", "unknown name"),
        ("id.upper()", "not part of"),
        ("(lambda: 1)()", "not part of"),
        ("relief_set_pressure > vacuum", "absolute pressure"),
        ("warm + warm > warm", "difference in K"),
        ("warm - warm <= warm", "temperature difference"),
        ("warm > 0", "plain number"),
        ("'a' in (['b'] if fenced else labels(a=sand_bed))", "not tested"),
        ("['a'] in ['a']", "does not apply"),
        ("[['a']]", "not part of"),
        ("count(inside(lpg_tank, site, self))", "unknown name"),
        ("since(" * 20 + "today" + ", leap)" * 20, "nesting"),
        ("(fenced == " * 20 + "fenced" + " == fenced)" * 20, "nesting"),
        ("not " * 60 + "fenced", "nesting"),
    ],
)
def test_a_faulty_expression_is_refused_when_it_loads(text, cause):
    with pytest.raises(BadValue, match=cause):
        compiled(text)


@pytest.mark.parametrize("typed", ["1013.25 mbara", "1.01325 bara", "0.101325 MPa abs"])
def test_one_atmosphere_is_exactly_zero_gauge(typed):
    assert Declared(label=TEXT, unit="bar", pressure="gauge").read(typed) == 0


def test_a_value_is_shown_even_where_its_dimension_has_no_unit():
    assert compiled("surface ** 0.25").type.show(3.0).en == "3 m0.5"


def test_a_table_read_for_one_item_tells_nothing_of_the_next():
    library = shipped_library()
    tanks = [
        item("A"),
        item("B"),
        item("C", placement="above_ground"),
        item("D", placement="buried"),
        item("E", capacity="15 t"),
        item("F", placement="buried", capacity="15.1 t"),
        Item("G", "lpg_tank", {"placement": "buried"}, spans={"capacity": Span(16e3, 20e3, "16-20 t")}),
    ]
    world = World(Site((Item("site", "site", {}), *tanks)), library.vocabulary, date(2026, 6, 30), None)
    found = map(compiled("by_both[placement][capacity]").compute, world.of_kind("lpg_tank"))
    assert [(v.low, v.high, sorted(map(".".join, v.missing))) if isinstance(v, Unknown) else v for v in found] == [
        (5000, 9000, ["A.capacity", "A.placement"]),
        (5000, 9000, ["B.capacity", "B.placement"]),
        5000,
        (6000, 9000, ["D.capacity"]),
        (5000, 6000, ["E.placement"]),
        9000,
        9000,
    ]


def test_a_row_that_no_value_can_reach_leaves_nothing_open():
    assert value("exhausted[fenced]", item("R")) == 1
