"""Equipment and scenarios for the tests of effect distances, and what a check makes of them."""

from datetime import date

from rondier.jobs.check import check, check_file
from rondier.language.nodes import World
from rondier.packs.library import shipped_library

DAY = date(2026, 6, 30)
PACKS = ["effects", "study"]
STATION = [
    {"id": "ST", "kind": "filling_station", "annual_petrol_volume": "900 m3"},
    {"id": "D1", "kind": "dispenser", "in": "ST", "product": "petrol"},
    {"id": "D2", "kind": "dispenser", "in": "ST", "product": "petrol"},
]
SPILL = {"id": "S1", "kind": "pool_fire", "at": "D1", "spill_volume": "120 L"}
HALVED = SPILL | {"filed_distance_sel": "6 m", "filed_distance_sei": "7.5 m"}
PROPANE = {"id": "R1", "kind": "lpg_tank", "product": "propane", "placement": "above_ground", "capacity": "20 t"}
OIL = {"id": "T1", "kind": "fuel_tank", "product": "heating_oil", "placement": "above_ground", "shape": "vertical"}
PETROL = OIL | {"product": "petrol", "bund_area": "310 m2"}
BUND_FIRE = {"id": "S1", "kind": "pool_fire", "at": "T1"}
GAS_HOUSE = [
    {"id": "CH", "kind": "boiler_house", "room_volume": "1000 m3"}
    | {"gas_pipe_diameter": "50 mm", "gas_supply_pressure": "4 bar"},
    {"id": "G", "kind": "boiler", "in": "CH", "fuel": "natural_gas"},
]


def report(path):
    return check(path, as_of=DAY, packs=PACKS, lang="en")


def world_of(path):
    library = shipped_library()
    return World(check_file(path, library, DAY, PACKS).site, library.vocabulary, DAY, None)


def effects(path):
    return {each["id"]: each for each in report(path)["effects"]}


def finding(path, rule):
    return next(each for each in report(path)["findings"] if each["rule"] == rule)
