"""Every factor of the tables of combinations, against sums typed out from ACI 318's Table 5.3.1 and ASCE 7-16, 2.4."""

from itertools import product

import numpy as np
import pytest

import frprules
from frprules.resolve.combined_checks import each_combination
from frprules.rulebook.loading import Under

# Unlike sizes, so that no two factors can stand in for one another.
MOMENTS = {"D": 101, "L": 53, "Lr": 29, "S": 37, "R": 19, "W": 71, "E": 43, "H": 13, "F": 7}
SECTION = {"b": "12 in", "d": "20 in", "f_c": "4 ksi", "bar": "3 No. 7", "sustained_live": 0.25}
EDITIONS = {
    "aci-318-14": {"f_y": "60 ksi"},
    "aci-318-19": {"f_y": "60 ksi"},
    "aci-440.11-22": {"product": "astm-d7957"},
}


def strength(dead, live, roof_live, snow, rain, wind, quake, earth, fluid):
    yield 1.4 * (dead + fluid) + 1.6 * earth
    lateral = 1.2 * fluid + 1.6 * earth
    for roof in (roof_live, snow, rain):
        yield 1.2 * dead + 1.6 * live + 0.5 * roof + lateral
        yield 1.2 * dead + 1.6 * roof + live + lateral
        yield 1.2 * dead + 1.6 * roof + 0.5 * wind + lateral
        yield 1.2 * dead + wind + live + 0.5 * roof + lateral
    yield 1.2 * dead + quake + live + 0.2 * snow + lateral
    yield 0.9 * dead + wind + lateral
    yield 0.9 * dead + quake + lateral


def service(dead, live, roof_live, snow, rain, wind, quake, earth, fluid):
    lasting = dead + earth + fluid
    yield lasting + live
    for roof in (roof_live, snow, rain):
        yield lasting + roof
        yield lasting + 0.75 * (live + roof)
        yield lasting + 0.75 * (live + 0.6 * wind + roof)
    yield lasting + 0.75 * (live + 0.7 * quake + snow)
    for lateral in (0.6 * wind, 0.7 * quake):
        yield lasting + lateral
        yield 0.6 * dead + earth + fluid + lateral


def sustained(dead, live, roof_live, snow, rain, wind, quake, earth, fluid):
    yield dead + earth + fluid + 0.25 * live


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("table", [strength, service, sustained])
def test_a_table_gives_these_sums_and_no_others(code, table):
    rows = [{"type": letter, "M": f"{moment} kip*ft"} for letter, moment in MOMENTS.items()]
    calculation = frprules.check({"code": code, "inputs": {**SECTION, **EDITIONS[code], "forces": rows}})
    found = each_combination(calculation.resolver, "M_sum", 0, Under(table.__name__))
    sizes = ([m] if letter == "D" else [0, m, -m] if letter == "E" else [0, m] for letter, m in MOMENTS.items())
    expected = {round(total, 3) for loads in product(*sizes) for total in table(*loads)}
    kip_ft = 4448.2216152605 * 0.3048
    assert {float(np.round(value / kip_ft, 3)) for _, value in found} == expected
