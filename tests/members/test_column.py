"""The column, against a separate strain compatibility calculation in kips and inches."""

from pathlib import Path

import numpy as np
import pytest

import frprules
from frprules.errors import InputError

GFRP, STEEL = "aci-440.11-22", ("aci-318-14", "aci-318-19")
SECTION = {
    "b": "24 in",
    "h": "24 in",
    "c_c": "1.5 in",
    "l_u": "9.5 ft",
    "bracing": "braced",
    "f_c": "5 ksi",
    "exposure": "interior",
    "bar": "No. 8",
    "n_b": 4,
    "n_h": 4,
    "stirrup.bar": "No. 4 @ 12 in",
    "P_u": "800 kip",
    "M_u": "220 kip*ft",
}
ROWS = list(zip(np.linspace(2.5, 21.5, 4), 0.79 * np.array([4, 2, 2, 4]), strict=True))
F_FU, E_F = 0.85 * 66.8 / 0.79, 6500


def inputs(code=GFRP, **changes):
    material = {"f_y": "60 ksi"} if code in STEEL else {"product": "astm-d7957"}
    merged = {**SECTION, **material, **{key.replace("__", "."): value for key, value in changes.items()}}
    return {key: value for key, value in merged.items() if value is not None}


def run(code=GFRP, **changes):
    return frprules.check({"code": code, "member": "column", "inputs": inputs(code, **changes)})


def statuses(calc):
    return {check.id: check.status for check in calc.checks}


def gfrp_point(c):
    limit = F_FU / E_F
    c_b = 0.003 / (0.003 + limit) * 21.5
    slope = 0.003 / c if c > c_b else limit / (21.5 - c)
    a = min(max(0.8 * c, 0), 24)
    concrete = 0.85 * 5 * 24 * a
    pulls = [(area * E_F * max(slope * (y - c), 0), y) for y, area in ROWS]
    moment = concrete * (12 - max(a, 0.8 * c_b) / 2) + sum(pull * (y - 12) for pull, y in pulls)
    phi = np.interp(slope * (21.5 - c) / limit, [0.8, 1], [0.65, 0.55])
    return phi * (concrete - sum(pull for pull, _ in pulls)), phi * moment / 12


def steel_point(c, code):
    a = min(0.8 * c, 24)
    force = 0.85 * 5 * 24 * a
    moment = force * (12 - a / 2)
    for y, area in ROWS:
        push = area * (np.clip(29000 * 0.003 * (c - y) / c, -60, 60) - (0.85 * 5 if y < a else 0))
        force, moment = force + push, moment + push * (12 - y)
    yields = 60 / 29000
    phi = np.interp(0.003 * (21.5 - c) / c, [yields, 0.005 if code == "aci-318-14" else yields + 0.003], [0.65, 0.9])
    return phi * force, phi * moment / 12


def strength_at(code, loads, **changes):
    given = inputs(code, P_u=frprules.Quantity(np.array(loads), "kip"), **changes)
    return frprules.evaluate(code, ["phi_M_n"], given, member="column")["phi_M_n"].m_as("kip*ft")


def test_the_example_passes():
    calc = frprules.check(Path(__file__).parents[2] / "examples/column.yaml")
    assert calc.verdict == "pass"
    assert calc["phi_P_n_max"].m_as("kip") == pytest.approx(0.65 * 0.8 * 0.85 * 5 * 576)
    assert calc["phi_P_nt"].m_as("kip") == pytest.approx(0.55 * F_FU * 12 * 0.79)
    assert not calc.unused


def test_gfrp_strength_in_tension_rupture_transition_and_crushing():
    loads, moments = zip(*map(gfrp_point, [-2000, -50, -3, 0, 1, 3, 4.6, 5, 6, 10, 18, 23.9]), strict=True)
    assert strength_at(GFRP, loads) == pytest.approx(moments, rel=1e-6)


@pytest.mark.parametrize("code", STEEL)
def test_steel_strength(code):
    loads, moments = zip(*(steel_point(c, code) for c in [0.5, 2, 5, 8.5, 10, 13, 17, 23]), strict=True)
    assert strength_at(code, loads) == pytest.approx(moments, rel=1e-6)


@pytest.mark.parametrize("code", [GFRP, *STEEL])
def test_every_load_within_the_diagram_has_a_strength(code):
    calc = run(code)
    loads = np.linspace(-0.9989 * calc["phi_P_nt"].m_as("kip"), calc["phi_P_n_max"].m_as("kip"), 400)
    assert (strength_at(code, [*loads, 0, 1e-9, -1e-9]) > 0).all()


def test_the_rupture_branch_is_no_stronger_than_a_parabolic_stress_law_gives():
    depths, limit = (np.arange(2400) + 0.5) / 100, F_FU / E_F
    for c in [0.5, 1.5, 2.5, 3.5]:
        slope = limit / (21.5 - c)
        strain = np.maximum(slope * (c - depths), 0) / 0.002
        push = 0.9 * 5 * np.where(strain < 1, 2 * strain - strain**2, 1) * 24 / 100
        pulls = [(area * E_F * max(slope * (y - c), 0), y) for y, area in ROWS]
        force = push.sum() - sum(pull for pull, _ in pulls)
        moment = (push * (12 - depths)).sum() + sum(pull * (y - 12) for pull, y in pulls)
        assert 0.85 < strength_at(GFRP, [0.55 * force])[0] / (0.55 * moment / 12) <= 1.01


def test_the_diagram_can_be_drawn_from_neutral_axis_depths():
    depths = np.array([-10, 2, 8, 20])
    given = inputs(P_u="0 kip", c=frprules.Quantity(depths, "in"))
    out = frprules.evaluate(GFRP, ["phi_P_n", "phi_M_n"], given, member="column")
    found = np.column_stack([out["phi_P_n"].m_as("kip"), out["phi_M_n"].m_as("kip*ft")])
    assert found == pytest.approx(np.array([gfrp_point(c) for c in depths]))


def test_a_quantity_of_the_equilibrium_may_be_asked_before_the_neutral_axis():
    calc = run()
    names = [step.name for step in calc.steps]
    assert len(names) == len(set(names))
    assert frprules.evaluate(GFRP, "phi_P_n", inputs(), member="column")["phi_P_n"].m_as("kip") == pytest.approx(800)


@pytest.mark.parametrize("c", [-20, 2, 5, 15, 23.9])
@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_each_side_of_the_diagram(c, share, status):
    load, moment = gfrp_point(c)
    assert statuses(run(P_u=f"{load} kip", M_u=f"{share * moment} kip*ft"))["interaction"] == status


@pytest.mark.parametrize(
    ("load", "axial", "status"),
    [
        (1272.9, "axial-compression", "pass"),
        (1273.1, "axial-compression", "fail"),
        (5000, "axial-compression", "fail"),
        (-374.7, "axial-tension", "pass"),
        (-374.8, "axial-tension", "fail"),
    ],
)
def test_a_load_beyond_a_cap_fails_even_with_no_moment(load, axial, status):
    found = statuses(run(P_u=f"{load} kip", M_u="0 kip*ft"))
    assert (found[axial], found["interaction"]) == (status, status)


def test_no_moment_is_left_at_the_tensile_strength():
    assert statuses(run(P_u="-374.7 kip", M_u="1 kip*ft"))["interaction"] == "fail"


@pytest.mark.parametrize(("load", "stress"), [(288, 0.85 * 150), (289, 87)])
def test_the_strain_cap_starts_above_a_tenth_of_the_gross_strength(load, stress):
    calc = run(product=None, f_fu_star="150 ksi", E_f="8700 ksi", P_u=f"{load} kip")
    assert calc["f_fd"].m_as("ksi") == pytest.approx(stress)


@pytest.mark.parametrize(("code", "longest"), [(GFRP, 17 * 24 / 12**0.5), ("aci-318-19", 22 * 24 / 12**0.5)])
def test_only_a_slender_column_has_its_moment_magnified(code, longest):
    short, slender = (run(code, l_u=f"{longest + step} in") for step in (-0.1, 0.1))
    assert short.verdict == slender.verdict == "pass"
    assert short["M_c"].m_as("kip*ft") == pytest.approx(220)
    assert slender["M_c"].m_as("kip*ft") > 225


def test_a_slender_column_that_is_too_weak_at_first_order_fails():
    assert run(l_u="20 ft", M_u="900 kip*ft").verdict == "fail"


def test_end_moments_help_only_in_their_own_plane():
    double = {"l_u": "15 ft", "end_ratio": 0.5, "curvature": "double"}
    found = statuses(run(**double))
    assert (found["slenderness"], found["lateral.slenderness"]) == ("pass", "not-applicable")
    assert statuses(run(**double, lateral__end_ratio=0))["lateral.slenderness"] == "pass"


def test_the_narrow_side_counts_for_slenderness():
    found = statuses(run(b="18 in"))
    assert "lateral.stability" in found and "stability" not in found


@pytest.mark.parametrize("changes", [{"bracing": None}, {"bracing": "sway"}, {"M_u": None}])
def test_nothing_unsafe_is_assumed(changes):
    assert run(**changes).verdict == "incomplete"


def test_separate_dead_and_live_moments_are_not_combined():
    assert run(M_u=None, M_D="10 kip*ft", M_L="10 kip*ft").verdict == "incomplete"


@pytest.mark.parametrize(
    "changes", [{"bracing": "sway", "k_e": 0.9}, {"bar": "8 #8"}, {"c_c": "12 in"}, {"A_f": "9 in^2"}]
)
def test_an_impossible_column_is_refused(changes):
    with pytest.raises(InputError, match="not possible"):
        run(**changes)


def test_rows_may_be_given():
    rows = [{"d_row": f"{y} in", "n_row": round(area / 0.79)} for y, area in ROWS]
    load, moment = gfrp_point(10)
    calc = run(n_b=None, n_h=None, rows=rows, P_u=f"{load} kip")
    assert calc.verdict == "pass"
    assert calc["phi_M_n"].m_as("kip*ft") == pytest.approx(moment)
    assert run(n_b=None, n_h=None, rows=rows[1:]).verdict == "incomplete"


@pytest.mark.parametrize(
    ("code", "check", "passing", "failing"),
    [
        (GFRP, "minimum-reinforcement", {"n_b": 3, "n_h": 3}, {"n_b": 3, "n_h": 2}),
        (GFRP, "maximum-reinforcement", {"n_b": 15, "n_h": 16}, {"n_b": 16, "n_h": 16}),
        (GFRP, "clear-spacing", {"n_h": 8}, {"n_h": 9}),
        (GFRP, "tie-spacing", {}, {"stirrup__bar": "No. 4 @ 12.5 in"}),
        (GFRP, "tie-size", {"stirrup__bar": "No. 3 @ 6 in"}, {"stirrup__bar": "No. 2 @ 6 in"}),
        (GFRP, "cover", {}, {"exposure": "exterior"}),
        (GFRP, "cover", {"exposure": "cast-against-earth", "c_c": "3 in"}, {"exposure": "cast-against-earth"}),
        (GFRP, "crossties", {"legs": 3}, {"legs": 2}),
        (GFRP, "crossties", {"legs": 3, "n_b": 3}, {"legs": 2, "n_b": 3}),
        ("aci-318-19", "tie-spacing", {"stirrup__bar": "No. 3 @ 16 in"}, {"stirrup__bar": "No. 3 @ 17 in"}),
        ("aci-318-19", "tie-size", {"bar": "No. 11"}, {"bar": "No. 11", "stirrup__bar": "No. 3 @ 12 in"}),
    ],
)
def test_each_side_of_a_detailing_limit(code, check, passing, failing):
    assert statuses(run(code, **passing))[check] == "pass"
    assert statuses(run(code, **failing))[check] == "fail"


def test_a_guide_names_what_it_lacks():
    calc = run("aci-440.1r-15")
    assert calc.verdict == "incomplete"
    assert "no provision for the interaction check" in {c.id: c.reason for c in calc.checks}["interaction"]


def test_the_4eq_manual_has_a_strength_but_no_limits_on_the_bars():
    calc = run("4eq-2021", stirrup__bar="No. 4 @ 5 in", V_u="30 kip")
    unchecked = [name for name, status in statuses(calc).items() if status not in ("pass", "not-applicable")]
    assert unchecked == ["minimum-reinforcement", "maximum-reinforcement"]
    assert calc["P_n_max"].m_as("kip") == pytest.approx(0.8 * 0.85 * 5 * 576)
    assert calc["f_fd"].m_as("ksi") == pytest.approx(65)
    assert calc["A_ties_min"].m_as("in^2") == pytest.approx(0.75 * 5000**0.5 * 24 * 5 / 26000)


@pytest.mark.parametrize(
    ("code", "concrete", "stress"),
    [(GFRP, 0.8 * (2 / 3.15) ** 0.5, 32.5), ("aci-318-14", 2 * (1 + 800 / 576 / 2), 60), ("aci-318-19", 5, 60)],
)
def test_shear_is_shared_by_the_concrete_and_the_ties(code, concrete, stress):
    strength = 0.75 * (concrete * 5000**0.5 * 24 * 21.5 / 1000 + 0.4 * stress * 21.5 / 6)
    for share, verdict in [(0.999, "pass"), (1.001, "fail")]:
        assert run(code, stirrup__bar="No. 4 @ 6 in", V_u=f"{share * strength} kip").verdict == verdict


def test_ties_that_carry_shear_have_further_limits():
    assert run(V_u="5 kip").verdict == "pass"
    found = statuses(run(V_u="20 kip"))
    assert (found["shear"], found["minimum-stirrups"], found["stirrup-spacing"]) == ("pass", "fail", "fail")


@pytest.mark.parametrize(
    ("code", "stress"),
    [(GFRP, 0), ("aci-318-14", 2 * (1 - 100 / 576 / 0.5) * 5000**0.5), ("aci-318-19", 2 * 5000**0.5 - 1e5 / 576 / 6)],
)
def test_net_tension_lowers_the_shear_that_the_concrete_carries(code, stress):
    assert run(code, P_u="-100 kip", V_u="5 kip")["V_c"].m_as("lbf") == pytest.approx(stress * 24 * 21.5)


def test_compression_and_minimum_ties_spare_a_steel_column_the_spacing_of_stirrups():
    calc = run("aci-318-19", V_u="20 kip")
    assert calc.verdict == "pass"
    assert calc["V_c"].m_as("kip") == pytest.approx(182, abs=0.5)


def test_end_moments_need_their_shear():
    double = {"end_ratio": 1, "curvature": "double"}
    assert run(**double)["V_u"].m_as("kip") == pytest.approx(2 * 220 / 9.5)
    assert run("aci-318-19", **double, V_u="5 kip").verdict == "incomplete"


def test_shears_along_both_axes_interact():
    ties = {"stirrup__bar": "No. 4 @ 6 in", "M_u": "50 kip*ft"}
    strength = 0.75 * (5 * 5000**0.5 * 24 * 21.5 / 1000 + 0.4 * 60 * 21.5 / 6)
    for share, verdict in [(0.749, "pass"), (0.751, "fail")]:
        shear = f"{share * strength} kip"
        assert run("aci-318-19", **ties, V_u=shear, lateral__V_u=shear).verdict == verdict


@pytest.mark.parametrize(("share", "verdict"), [(0.99, "pass"), (1.01, "incomplete")])
@pytest.mark.parametrize("code", [GFRP, *STEEL])
def test_only_a_negligible_torsion_passes(code, share, verdict):
    torsion = share * 0.75 * 5000**0.5 * 576**2 / 96
    rows = [{"combination": "LC1", "P": "800 kip", "T": f"{-torsion} lbf*in"}]
    assert run(code, P_u=None, M_u=None, forces=rows).verdict == verdict


def test_factored_forces_do_not_clear_a_column_in_bending_of_creep_rupture():
    bent = {"P_u": "0 kip", "M_u": "255 kip*ft"}
    assert run(**bent).verdict == statuses(run(**bent))["creep-rupture"] == "incomplete"
    assert run(**bent, P_sus="0 kip", M_sus="100 kip*ft").verdict == "pass"
    assert run(**bent, P_sus="0 kip", M_sus="182 kip*ft").verdict == "fail"
    for kind, moment, verdict in [("dead", 182, "fail"), ("wind", 255, "pass")]:
        assert run(P_u=None, M_u=None, forces=[{"type": kind, "M": f"{moment} kip*ft"}]).verdict == verdict


def test_a_sustained_row_settles_creep_rupture_for_combined_rows():
    rows = [{"combination": "LC1", "M": "255 kip*ft"}]
    lasting = {"combination": "S", "level": "sustained", "M": "90 kip*ft"}
    assert run(P_u=None, M_u=None, forces=rows).verdict == "incomplete"
    assert run(P_u=None, M_u=None, forces=[*rows, lasting]).verdict == "pass"


@pytest.mark.parametrize("name", ["k", "D", "L", "e"])
def test_a_name_that_means_something_else_is_refused(name):
    with pytest.raises(InputError):
        run(**{name: "1"})


@pytest.mark.parametrize("code", [GFRP, *STEEL])
def test_the_neutral_axis_is_found_with_no_axial_force(code):
    depths = frprules.Quantity(np.linspace(10, 48, 200), "in")
    assert (strength_at(code, 0.0, h=depths) > 0).all()
