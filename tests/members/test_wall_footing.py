"""The wall footing. Random ones are in test_foundation_statics.py."""

from math import sqrt
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

EXAMPLE = yaml.safe_load((Path(__file__).parents[2] / "examples/wall-footing.yaml").read_text(encoding="utf-8"))
STEEL = {"product": None, "f_y": "60 ksi"}
HOUSE = {"b_ftg": "20 in", "h": "10 in", "t_wall": "8 in", "f_c": "3000 psi", "forces": None, "q_a": "2 ksf"}
HOUSE |= {"P_D": "1.6 kip/ft", "P_L": "0.8 kip/ft", "bar": "No. 4 @ 5 in", "shrinkage.bar": "4 No. 4"}


def run(changes=(), code=EXAMPLE["code"], **more):
    inputs = {key: value for key, value in (EXAMPLE["inputs"] | dict(changes)).items() if value is not None}
    return frprules.check({"code": code, "member": "wall-footing", "inputs": inputs, **more})


def checks(calc):
    return {check.id: check for check in calc.checks}


@pytest.mark.parametrize("code", ["aci-440.11-22", "aci-440.1r-06", "aci-440.1r-15", "aci-318-14", "aci-318-19"])
def test_the_example_passes(code):
    changes = (
        STEEL if "318" in code else {"s": "5 in", "bar": "No. 5", "shrinkage.bar": "8 No. 5"} if "1r" in code else {}
    )
    calc = run(changes, code)
    assert calc.verdict == "pass"
    assert calc["M_u"].m_as("kip*ft") == pytest.approx(10.8 / 4.5 * 1.75**2 / 2)


def test_a_house_footing_is_too_narrow_for_bars_and_passes_as_plain_concrete():
    reinforced = run(HOUSE)
    assert checks(reinforced)["development"].status == "fail"
    assert any("plain: yes" in warning for warning in reinforced.warnings)
    plain = run(HOUSE | {"plain": "yes", "bar": None})
    assert plain.verdict == "pass"
    moment = (1.2 * 1600 + 1.6 * 800) / 20 * 6**2 / 2
    assert checks(plain)["plain-flexure"].ratio == pytest.approx(moment / (0.6 * 5 * sqrt(3000) * 12 * 8**2 / 6))


def test_a_plain_footing_takes_no_notice_of_its_bars():
    assert run(HOUSE | {"plain": "yes"}).verdict == "pass"


def test_bars_that_are_left_out_do_not_make_it_plain():
    assert run(HOUSE | {"bar": None}).verdict == "incomplete"


def test_a_meter_of_wall_has_the_ratios_of_a_foot():
    foot, meter = checks(run()), checks(run(units="si"))
    for name in ("soil-bearing", "flexure", "shear", "minimum-reinforcement", "shrinkage-reinforcement"):
        assert meter[name].ratio == pytest.approx(foot[name].ratio)


def test_a_force_along_the_wall_stops_a_pass():
    assert run({"forces": [{"type": "dead", "P": "5 kip/ft", "M_lateral": "40 kip-ft"}]}).verdict == "incomplete"


@pytest.mark.parametrize(
    "changes", [{"M_u": "2 kip-ft/ft"}, {"t_wall": "5 ft"}, {"t": "8 in"}, {"exposure": "interior"}]
)
def test_what_cannot_be_meant_is_refused(changes):
    with pytest.raises(InputError):
        run(changes)
