"""The cantilever retaining wall. Random ones are in test_foundation_statics.py."""

from math import sqrt
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

EXAMPLE = yaml.safe_load((Path(__file__).parents[2] / "examples/retaining-wall.yaml").read_text(encoding="utf-8"))
STEEL = {"product": None, "f_y": "60 ksi", "anchorage": None}
BY_HAND = {"h": "12 in", "h_ftg": "15 in", "l_toe": "2 ft", "l_heel": "4 ft"}
CODES = ["aci-440.11-22", "aci-440.1r-06", "aci-440.1r-15", "aci-318-14", "aci-318-19"]


def run(changes=(), code=EXAMPLE["code"]):
    inputs = EXAMPLE["inputs"] | (STEEL if "318" in code else {}) | dict(changes)
    inputs = {key: value for key, value in inputs.items() if value is not None}
    return frprules.check({"code": code, "member": "retaining-wall", "inputs": inputs})


def checks(calc):
    return {check.id: check for check in calc.checks}


def test_the_example_passes():
    calc = run()
    assert (calc.verdict, calc.unused) == ("pass", [])


@pytest.mark.parametrize("code", CODES)
def test_a_wall_worked_by_hand(code):
    calc = run(BY_HAND, code)
    made = checks(calc)
    assert made["overturning"].ratio == pytest.approx(0.375, abs=0.0005)
    assert (made["sliding"].ratio, made["sliding"].status) == (pytest.approx(1.060, abs=0.0005), "fail")
    assert calc["q_gross"].m_as("ksf") == pytest.approx(1.170, abs=0.0005)
    assert calc["stem.M_u"].m_as("kip*ft") == pytest.approx(7.168)
    assert "incomplete" not in {check.status for check in calc.checks}


def test_a_key_resists_sliding_and_is_checked():
    made = checks(run(BY_HAND | {"h_key": "15 in", "t_key": "12 in", "efp_passive": "300 pcf"}))
    pushed = 40 * 10.5**2 / 2 + 100 / 3 * 10.5
    assert made["sliding"].ratio == pytest.approx(1.5 * pushed / (0.45 * 6352.5 + 300 * 2.5**2 / 2))
    moment = 1.6 * (375 * 1.25**2 / 2 + 375 * 1.25**2 / 3) * 12
    assert made["key.plain-flexure"].ratio == pytest.approx(moment / (0.6 * 5 * sqrt(4500) * 12 * 10**2 / 6))


@pytest.mark.parametrize(("part", "other"), [("toe", {"l_heel": "6.5 ft"}), ("heel", {"l_toe": "6 ft"})])
def test_a_base_may_project_on_one_side_only(part, other):
    made = checks(run({f"l_{part}": "0 ft", f"{part}.bar": None, **other}))
    assert not [name for name in made if name.startswith(part)]
    assert "incomplete" not in {check.status for check in made.values()}


def test_a_short_toe_may_be_plain():
    short = {"l_toe": "9 in", "l_heel": "5.5 ft"}
    assert checks(run(short))["toe.development"].status == "fail"
    assert run(short | {"toe.plain": "yes", "toe.bar": None}).verdict == "pass"


def test_a_wall_that_only_factored_loads_would_tip_is_still_designed():
    made = checks(run({"l_heel": "1.75 ft", "l_toe": "2.25 ft"}))
    assert 1.5 * 0.9 / 1.6 < made["overturning"].ratio < 1
    assert "incomplete" not in {check.status for check in made.values()}


def test_a_wall_that_overturns_has_no_soil_pressure():
    made = checks(run({"l_heel": "0.5 ft", "l_toe": "1 ft"}))
    assert (made["overturning"].status, made["soil-bearing"].status) == ("fail", "incomplete")


def test_the_stems_anchorage_is_a_hook_unless_it_is_said_to_be_straight():
    hooked = checks(run({"anchorage": None}))["stem.development"]
    assert hooked.ratio == pytest.approx(0.85 * 29100 / 0.31 / 37.5 * 0.625 / sqrt(4500) / 13)


def test_a_lap_takes_no_credit_for_excess_bars():
    lap = {"l_lap": "36 in"}
    reduced, full = (checks(run(lap | {"excess_reduction": word}))["stem.lap-splice"] for word in ("yes", "no"))
    assert reduced.ratio == full.ratio > 1


def test_cover():
    assert checks(run({"exposure": "cast-against-earth"}))["stem.cover"].ratio == pytest.approx(3 / 2)
    assert checks(run({"c_base": "2.5 in"}))["toe.cover"].status == "fail"


@pytest.mark.parametrize("changes", [{"heel.d": "15 in"}, {"toe.h": "17 in"}, {"heel.A_f": "2 in^2/ft"}])
def test_a_section_that_the_drawing_does_not_give_cannot_pass(changes):
    assert run(changes).verdict != "pass"


@pytest.mark.parametrize("name", ["q_surcharge", "mu", "efp", "q_a", "heel.bar", "toe.bar", "horizontal.bar"])
def test_nothing_unsafe_is_assumed(name):
    assert run({name: None}).verdict == "incomplete"


@pytest.mark.parametrize(
    "changes", [{"M_u": "9 kip-ft"}, {"K_a": 0.33}, {"phi": 0.6}, {"H": "8 ft"}, {"h_toe": "9 ft"}]
)
def test_what_cannot_be_meant_is_refused(changes):
    with pytest.raises(InputError):
        run(changes)


def test_the_design_is_the_shortest_heel_that_does_not_slide():
    found = frprules.design(EXAMPLE)
    assert (found.chosen["l_heel"], found.checked.verdict) == ("5 ft", "pass")
    assert checks(run({"l_heel": "4.5 ft"}))["sliding"].status == "fail"
