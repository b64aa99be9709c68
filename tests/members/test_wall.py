"""The wall, against independent calculations in pounds and inches."""

from math import sqrt
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

EXAMPLE = yaml.safe_load((Path(__file__).parents[2] / "examples/wall.yaml").read_text(encoding="utf-8"))
CODE, MANUAL, STEEL = "aci-440.11-22", "4eq-2021", ["aci-318-14", "aci-318-19"]
ROOT, WEB = sqrt(4000), 8 * 0.8 * 192


def run(code=CODE, **changes):
    material = {"product": None, "f_y": "60 ksi"} if code in STEEL else {}
    merged = {**EXAMPLE["inputs"], **material, **{key.replace("__", "."): value for key, value in changes.items()}}
    inputs = {key: value for key, value in merged.items() if value is not None}
    return frprules.check({"code": code, "member": "wall", "inputs": inputs})


def statuses(calc):
    return {check.id: check.status for check in calc.checks}


def near(value):
    return pytest.approx(value, rel=1e-6)


def concrete_shear(code):
    rho_n = (2 * 0.2 / 12 * 96) / WEB * 6500e3 / (57000 * ROOT)
    k = sqrt(2 * rho_n + rho_n**2) - rho_n
    size = sqrt(2 / (1 + 0.8 * 192 / 10))
    by_code = {CODE: max(5 * k, 0.8) * size, MANUAL: 5 * k, "aci-318-14": 2, "aci-318-19": 2 / 0.8}
    return by_code[code] * ROOT * WEB


@pytest.mark.parametrize(("code", "factor"), [(CODE, 0.45), (MANUAL, 0.45), *((code, 0.55) for code in STEEL)])
@pytest.mark.parametrize(("restraint", "k"), [("restrained", 0.8), ("pinned", 1)])
def test_axial_and_shear_strength(code, factor, restraint, k):
    calc = run(code, restraint=restraint)
    assert calc.verdict == "pass"
    assert calc["P_u"].m_as("kip") == near(45 * 16)
    assert calc["phi_P_n"].m_as("lbf") == near(0.65 * factor * 4000 * 8 * 192 * (1 - (k * 144 / 256) ** 2))
    assert calc["V_c"].m_as("lbf") == near(concrete_shear(code))


def test_a_wall_too_slender_to_carry_anything_fails():
    assert statuses(run(restraint="unbraced", P_u="1 kip"))["axial-compression"] == "fail"


@pytest.mark.parametrize(
    ("code", "bend", "stress"), [(CODE, 40, 32.5), (CODE, 30, 30), (MANUAL, 40, 32.5), ("aci-318-14", None, 60)]
)
def test_horizontal_bars_carry_shear(code, bend, stress):
    calc = run(code, V_u="150 kip", f_fb=bend and f"{bend} ksi")
    assert calc["V_n"].m_as("lbf") == near(concrete_shear(code) + 0.4 * stress * 1000 * 0.8 * 192 / 12)


@pytest.mark.parametrize(
    ("code", "cap"),
    [(CODE, 800 * WEB), (MANUAL, 800 * WEB), ("aci-318-14", 10 * ROOT * WEB), ("aci-318-19", 8 * ROOT * 8 * 192)],
)
def test_shear_strength_is_capped(code, cap):
    bend = {} if code in STEEL else {"f_fb": "40 ksi"}
    calc = run(code, V_u="2000 kip", horizontal__bar="No. 8 @ 3 in", **bend)
    assert calc["V_n"].m_as("lbf") == near(cap)
    assert statuses(calc)["shear"] == "fail"


@pytest.mark.parametrize("code", [CODE, MANUAL])
@pytest.mark.parametrize(("share", "ratio", "verdict"), [(0.499, 0.0036, "pass"), (0.501, 0.0055, "fail")])
def test_heavier_shear_needs_more_bars(code, share, ratio, verdict):
    calc = run(code, V_u=f"{share * 0.75 * concrete_shear(code)} lbf")
    assert (calc["rho_l_min"].m_as(""), calc["rho_t_min"].m_as(""), calc.verdict) == (ratio, ratio, verdict)


@pytest.mark.parametrize(
    "changes", [{"e_u": "1.34 in"}, {"e_u": None, "M_u": "5.1 kip*ft/ft"}, {"P_u": "-5 kip", "e_u": "0 in"}]
)
def test_a_resultant_outside_the_middle_third_is_out_of_scope(changes):
    found = statuses(run(**changes))
    assert found["eccentricity"] == found["axial-compression"] == "incomplete"


@pytest.mark.parametrize(
    ("code", "check", "passing", "failing"),
    [
        (CODE, "axial-compression", {"P_u": "1228 kip"}, {"P_u": "1229 kip"}),
        (CODE, "minimum-thickness", {"l_c": "16 ft"}, {"l_c": "16.1 ft"}),
        (MANUAL, "minimum-thickness", {"l_c": "8 ft", "h": "5.5 in"}, {"l_c": "8 ft", "h": "5.4 in"}),
        (CODE, "maximum-spacing", {}, {"bar": "No. 5 @ 13 in"}),
        (MANUAL, "maximum-spacing", {"bar": "No. 5 @ 18 in"}, {"bar": "No. 5 @ 19 in"}),
        (MANUAL, "maximum-spacing", {"l_w": "3 ft", "V_u": "50 kip"}, {"l_w": "35 in", "V_u": "50 kip"}),
        ("aci-318-19", "horizontal-spacing", {"l_w": "5 ft", "V_u": "90 kip"}, {"l_w": "59 in", "V_u": "90 kip"}),
        (CODE, "horizontal-reinforcement", {}, {"horizontal__bar": "No. 3 @ 12 in"}),
        (CODE, "curtains", {"h": "11 in"}, {"h": "11 in", "curtains": 1}),
        (CODE, "cover", {"exposure": "exterior", "c_c": "1.5 in"}, {"exposure": "exterior"}),
    ],
)
def test_each_side_of_a_limit(code, check, passing, failing):
    assert statuses(run(code, **passing))[check] == "pass"
    assert statuses(run(code, **failing))[check] == "fail"


@pytest.mark.parametrize("name", ["wall_type", "restraint", "e_u", "V_u", "curtains", "horizontal__bar", "exposure"])
def test_nothing_unsafe_is_assumed(name):
    assert run(**{name: None}).verdict == "incomplete"


@pytest.mark.parametrize("changes", [{"M_u": "1 kip*ft"}, {"wall_type": "basement"}, {"c_c": "3.5 in"}, {"b": "20 ft"}])
def test_what_cannot_be_meant_is_refused(changes):
    with pytest.raises(InputError):
        run(**changes)


def test_a_guide_names_what_it_lacks():
    calc = run("aci-440.1r-15")
    assert calc.verdict == "incomplete"
    assert "no provision for the axial-compression" in {c.id: c.reason for c in calc.checks}["axial-compression"]


def test_an_in_plane_moment_beyond_the_simplified_method_is_incomplete():
    calc = run(M_plane="1500 kip*ft")
    assert calc.verdict == statuses(calc)["in-plane-moment"] == "incomplete"


def test_a_total_moment_beside_a_load_per_length_is_refused():
    with pytest.raises(InputError, match="per length"):
        run(e_u=None, M_u="5 kip*ft")
