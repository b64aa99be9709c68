"""Rows of forces that are already combined must be possible together."""

from pathlib import Path

import pytest
import yaml

import frprules

EXAMPLES = Path(__file__).parents[2] / "examples"
SHORT_LOADS = ("w_SD", "w_L", "s_wide", "P_u", "M_u", "V_u", "P_D", "P_L")


def job(example, strength, service, sustained, **more):
    found = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"))
    levels = {"strength": strength, "service": service, "sustained": sustained}
    rows = [
        {"combination": f"{level} {i}", "level": level, **row}
        for level, given in levels.items()
        for i, row in enumerate(given if isinstance(given, list) else [given])
    ]
    inputs = {name: value for name, value in found["inputs"].items() if name not in SHORT_LOADS}
    return {"code": found["code"], "member": found["member"], "inputs": {**inputs, "forces": rows, **more}}


def beam(*moments, service_shear=28):
    shears = (40, service_shear, 10)
    rows = ({"M": f"{m} kip*ft", "V": f"{v} kip"} for m, v in zip(moments, shears, strict=True))
    return job("beam", *rows, Delta_L="0.1 in", Delta_LT="0.1 in")


def footing(strength, service):
    return job("moment-footing", strength, service, {"P": "1 kip"})


def moments(axial, *values):
    return [{"P": f"{axial} kip", "M": f"{value} kip*ft"} for value in values]


@pytest.mark.parametrize(
    "agreeing",
    [
        beam(200, 140, 90),
        footing(moments(40, 50), moments(30, 30)),
        footing(moments(40, 42, -8), moments(30, 30)),  # Dead 30 and live -27.5: no service row is negative.
        job("column", {"P": "600 kip", "M": "90 kip*ft"}, {"P": "430 kip", "M": "60 kip*ft"}, {"P": "300 kip"}),
    ],
)
def test_a_service_force_that_no_check_reads_is_covered_by_the_factored_one(agreeing):
    assert frprules.check(agreeing).verdict == "pass"


@pytest.mark.parametrize(
    ("contradicted", "named"),
    [
        (beam(200, 10, 5), "force1.M"),
        (beam(200, -140, -90), "force1.M"),
        (beam(100, 140, 90), "force2.M"),
        (beam(200, 110, 130), "force3.M"),
        (beam(200, 140, 90, service_shear=128), "force2.V"),
        (footing({"P": "40 kip"}, {"P": "2 kip"}), "force1.P"),
        (footing({"P": "10 kip"}, {"P": "60 kip"}), "force2.P"),
        (footing(moments(40, 70), {"P": "30 kip"}), "force1.M"),
        (footing(moments(40, 50, -50), moments(30, 30)), "force2.M"),
        (footing({"P": "40 kip", "V": "30 kip"}, {"P": "30 kip"}), "force1.V"),
        (job("column", *moments(10, 240), *moments(7, 5), *moments(5, 3)), "force1.M"),
        (job("wall-footing", {"P": "11 kip/ft"}, {"P": "1 kip/ft"}, {"P": "1 kip/ft"}), "force1.P"),
    ],
)
def test_levels_that_contradict_one_another_stop_a_pass(contradicted, named):
    checks = {check.id: check for check in frprules.check(contradicted).checks}
    assert f"{named} contradicts" in checks["inputs-agree"].reason


def test_soil_bearing_without_the_moment_shows_no_ratio():
    record = frprules.check(footing(moments(40, 70), {"P": "30 kip"})).to_dict()
    bearing = next(check for check in record["checks"] if check["id"] == "soil-bearing")
    assert (bearing["status"], bearing["ratio"]) == ("incomplete", None)
