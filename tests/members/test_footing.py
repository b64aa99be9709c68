"""The footing: example 5.4 of the 4EQ Design Manual, and independent calculations in pounds and inches."""

from math import sqrt
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

ROOT = Path(__file__).parents[2]
MANUAL = yaml.safe_load((ROOT / "tests/jobs/4eq-footing.yaml").read_text(encoding="utf-8"))
EXAMPLE = yaml.safe_load((ROOT / "examples/footing.yaml").read_text(encoding="utf-8"))
STEEL = {"product": None, "sustained_live": None, "f_y": "60 ksi"}
GUIDES = ["aci-440.1r-06", "aci-440.1r-15", "4eq-2021"]


def run(job=EXAMPLE, code=None, **changes):
    merged = {**job["inputs"], **{key.replace("__", "."): value for key, value in changes.items()}}
    inputs = {key: value for key, value in merged.items() if value is not None}
    return frprules.check({"code": code or job["code"], "member": "footing", "inputs": inputs})


def statuses(calc):
    return {check.id: check.status for check in calc.checks}


def near(value):
    return pytest.approx(value, rel=0.005)


@pytest.mark.parametrize("code", GUIDES)
@pytest.mark.parametrize(
    ("name", "unit", "right"),
    [
        ("f_fu", "ksi", 126.8),
        ("lengthwise.d", "in", 14.78),
        ("lengthwise.M_u", "kip*ft", 25),
        ("lengthwise.c_b", "in", 2.69),
        ("rho_f_ts", "", 0.00262),
        ("lengthwise.A_f_min", "in^2", 2.83),
        ("lengthwise.A_f", "in^2", 2.4),
        ("lengthwise.l_e", "in", 21),
        ("lengthwise.f_fe", "ksi", 62.3),
    ],
)
def test_the_manuals_figures(code, name, unit, right):
    assert run(MANUAL, code)[name].m_as(unit) == near(right)


def test_the_manuals_required_area_just_carries_its_moment():
    assert run(MANUAL, A_f="0.316 in^2")["lengthwise.phi_M_n"].m_as("kip*ft") == near(25)


@pytest.mark.parametrize("code", GUIDES)
def test_the_manuals_bars_are_below_the_minimum(code):
    calc = run(MANUAL, code)
    failed = [check.id for check in calc.checks if check.status == "fail"]
    assert failed == ["lengthwise.minimum-reinforcement", "crosswise.minimum-reinforcement"]
    assert statuses(run(MANUAL, code, n_bars=18))["lengthwise.minimum-reinforcement"] == "pass"


def test_the_manuals_embedment_carries_the_moment_but_not_the_full_strength():
    assert statuses(run(MANUAL))["lengthwise.development"] == "pass"
    assert run(MANUAL)["lengthwise.f_fr"].m_as("ksi") == near(300 / (0.55 * 2.4 * (14.775 - 0.85 * 2.69 / 2)))
    full = run(MANUAL, f_fr="126.77 ksi")
    assert full["lengthwise.l_d"].m_as("in") == near(51.96)
    assert statuses(full)["lengthwise.development"] == "fail"


def test_punching_by_the_guide():
    d = 14.55
    rho_n = 2.4 / (60 * sqrt(14.775 * 14.325)) * 9427e3 / (57000 * sqrt(3000))
    k = sqrt(2 * rho_n + rho_n**2) - rho_n
    calc = run(MANUAL)
    assert calc["b_o"].m_as("in") == near(4 * (12 + d))
    assert calc["V_c_punching"].m_as("lbf") == near(10 * sqrt(3000) * 4 * (12 + d) * k * d)
    assert calc["V_u_punching"].m_as("kip") == near(2.5 * (25 - ((12 + d) / 12) ** 2))


def test_the_example_passes():
    calc = run()
    assert calc.verdict == "pass"
    assert not calc.unused
    q_u, upper = 216 / 90, 27 - 3 - 1.5 * 0.875
    assert calc["q_gross"].m_as("psf") == near(160_000 / 90 + 150 * 27 / 12 + 150)
    assert calc["lengthwise.M_u"].m_as("kip*ft") == near(q_u * 9 * 4.25**2 / 2)
    assert calc["crosswise.M_u"].m_as("kip*ft") == near(q_u * 10 * 3.75**2 / 2)
    assert calc["crosswise.V_u"].m_as("kip") == near(q_u * 10 * (3.75 - upper / 12))
    assert (calc["lengthwise.n_bars"].m_as(""), calc["crosswise.n_bars"].m_as("")) == (21, 23)


@pytest.mark.parametrize(
    ("code", "factor", "sized"), [("aci-440.11-22", 1.6, True), ("aci-318-19", 4, False), ("aci-318-14", 4, False)]
)
def test_punching_by_the_codes(code, factor, sized):
    d = 27 - 3 - 0.875
    calc = run(code=code, **(STEEL if "318" in code else {}))
    size = sqrt(2 / (1 + d / 10)) if sized else 1
    assert calc.verdict == "pass"
    assert calc["V_c_punching"].m_as("lbf") == near(factor * size * sqrt(5000) * 4 * (18 + d) * d)


@pytest.mark.parametrize(
    ("code", "more", "factor"),
    [("aci-440.11-22", {"k": 0.2}, 2), ("aci-318-19", {}, 2), ("aci-318-14", {"beta_col": 1}, 4)],
)
def test_punching_of_a_bare_section(code, more, factor):
    given = {"b_o": "80 in", "d": "8 in", "f_c": "4900 psi", **more}
    assert frprules.evaluate(code, "V_c_punching", given)["V_c_punching"].m_as("lbf") == near(factor * 70 * 80 * 8)


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [
        ("soil-bearing", {"q_a": "2270 psf"}, {"q_a": "2260 psf"}),
        ("punching", {"P_u": "280 kip"}, {"P_u": "290 kip"}),
        ("lengthwise.shear", {"P_u": "360 kip"}, {"P_u": "370 kip"}),
        ("lengthwise.cover", {}, {"c_c": "2.9 in"}),
        ("lengthwise.cover", {}, {"c_c": None, "lengthwise__c_c": "2.9 in"}),
        ("crosswise.minimum-depth", {"h": "10.4 in"}, {"h": "10.3 in"}),
        ("crosswise.maximum-spacing", {"crosswise__bar": "#7 @ 12 in"}, {"crosswise__bar": "#7 @ 13 in"}),
        ("crosswise.development", {}, {"b_ftg": "8 ft"}),
    ],
)
def test_each_side_of_a_limit(check, passing, failing):
    assert statuses(run(**passing))[check] == "pass"
    assert statuses(run(**failing))[check] == "fail"


def test_only_a_rectangular_footing_has_a_central_band():
    ratios = {check.id: check.ratio for check in run().checks}
    assert ratios["crosswise.central-band"] == near(ratios["crosswise.flexure"] * 20 / 19)
    assert "crosswise.central-band" not in statuses(run(b_ftg="10 ft"))


def test_a_perimeter_outside_the_footing_is_out_of_scope():
    assert statuses(run(b_ftg="3 ft"))["punching"] == "incomplete"


@pytest.mark.parametrize("changes", [{"q_over": None}, {"q_a": None}, {"M_D": "20 kip*ft"}, {"n_bars": 40}])
def test_nothing_unsafe_is_assumed(changes):
    assert run(**changes).verdict == "incomplete"


@pytest.mark.parametrize(
    "changes",
    [
        {"M_u": "20 kip*ft"},
        {"b_ftg": "11 ft"},
        {"b_col": "9 ft"},
        {"exposure": "interior"},
        {"P_u": "-10 kip"},
        {"q_a": "2500 ksf"},
    ],
)
def test_what_cannot_be_meant_is_refused(changes):
    with pytest.raises(InputError):
        run(**changes)


def test_an_edition_without_footings_names_what_it_lacks():
    calc = run(code="aci-318-05", **STEEL)
    assert calc.verdict == "incomplete"
    assert "no provision for the punching check" in {check.id: check.reason for check in calc.checks}["punching"]


def forces(*rows, **changes):
    return run(P_D=None, P_L=None, forces=list(rows), **changes)


def ratios(calc):
    return {check.id: check.ratio for check in calc.checks}


def check_of(calc, name):
    return next(check for check in calc.checks if check.id == name)


DEAD, LIVE = {"type": "dead", "P": "100 kip"}, {"type": "live", "P": "60 kip"}
PAD = {"l_ftg": "4 ft", "b_ftg": "4 ft", "l_col": "12 in", "b_col": "12 in", "P_D": "15 kip", "P_L": "10 kip"}
STEEL_PAD = {**STEEL, "c_c": "3 in", "f_c": "4000 psi", "q_over": "100 psf", "q_a": "3 ksf"}


def test_the_pressure_of_a_footing_that_lifts_off():
    rows = {"type": "dead", "P": "25 kip"}, {"type": "live", "P": "5 kip", "M": "150 kip-ft"}
    calc = forces(*rows, l_ftg="8 ft", b_ftg="8 ft", h="18 in", q_over="200 psf")
    assert calc["q_gross"].m_as("ksf") == pytest.approx(3.460, abs=0.0005)
    assert ratios(calc)["overturning"] == near(1.5 * 150 / (57.2 * 4))
    assert check_of(calc, "soil-bearing").combination == "D + L"


@pytest.mark.parametrize("code", ["aci-440.11-22", "aci-440.1r-06", "aci-440.1r-15", "aci-318-14", "aci-318-19"])
def test_concentric_forces_give_what_dead_and_live_load_give(code):
    bars = STEEL if "318" in code else {}
    plain, listed = run(code=code, **bars), forces(DEAD, LIVE, code=code, **bars)
    made = {name: ratio for name, ratio in ratios(plain).items() if statuses(plain)[name] == "pass"}
    assert {name: ratios(listed)[name] for name in made} == pytest.approx(made)
    assert listed.verdict == plain.verdict


def test_the_example_under_wind_passes():
    calc = frprules.check(ROOT / "examples/moment-footing.yaml")
    assert (calc.verdict, calc.unused) == ("pass", [])


def test_moments_both_ways_add_until_a_corner_lifts():
    def turned(moment):
        return forces({**DEAD, "M": f"{moment} kip-ft", "M_lateral": f"{-moment} kip-ft"}, LIVE, q_a="9 ksf")

    even = 160 / 90 + 0.15 * 27 / 12 + 0.15
    assert turned(50)["q_gross"].m_as("ksf") == near(even + 50 / (9 * 10**2 / 6) + 50 / (10 * 9**2 / 6))
    lifted = check_of(turned(120), "soil-bearing")
    assert lifted.status == "incomplete"
    assert "corner that lifts" in lifted.reason


def test_a_moment_across_a_square_footing_bears_as_one_along_it():
    def under(moment, shear):
        wind = {"type": "wind", moment: "500 kip-ft", shear: "10 kip"}
        return ratios(forces(DEAD, wind, b_ftg="10 ft", mu=0.4))

    along, across = under("M", "V"), under("M_lateral", "V_lateral")
    for name in ("soil-bearing", "sliding", "punching"):
        assert across[name] == pytest.approx(along[name])
    assert across["crosswise.overturning"] == pytest.approx(along["overturning"])


def test_uplift_needs_weight_and_top_bars():
    def pulled(pull, **more):
        return forces({"type": "dead", "P": "10 kip"}, {"type": "wind", "P": f"-{pull} kip"}, **more)

    weight = 90 * (0.15 * 27 / 12 + 0.15)
    assert ratios(pulled(40))["uplift"] == near(0.6 * (40 - 10) / (0.6 * weight))
    assert pulled(60).verdict == "fail"
    assert "top.bar" in check_of(pulled(40), "top-bars").reason
    hung = pulled(40, top__bar="No. 7 @ 5 in", excess_reduction="yes")
    assert hung.verdict == "pass"
    assert hung["lengthwise.top.M_u"].m_as("kip*ft") == near((40 - 9) / 10 * 4.25**2 / 2)


@pytest.mark.parametrize(
    "row",
    [{"V": "5 kip"}, {"T": "20 kip-ft"}, {"M": "20 kip-ft", "M_other": "60 kip-ft"}],
    ids=["no friction is given", "torsion", "a far end"],
)
def test_a_force_that_is_not_checked_stops_a_pass(row):
    assert forces(DEAD, {**LIVE, **row}).verdict == "incomplete"


def test_dead_load_beside_forces_is_not_dropped():
    with pytest.raises(InputError):
        forces(DEAD, LIVE, P_u="300 kip")
    assert run(forces=[DEAD, LIVE]).verdict == "incomplete"


def test_combined_forces_need_their_service_rows():
    strong = {"combination": "LC1", "P": "216 kip"}
    assert statuses(forces(strong))["soil-bearing"] == "incomplete"
    rows = [{"combination": level, "level": level, "P": "160 kip"} for level in ("service", "sustained")]
    assert forces(strong, *rows).verdict == "pass"


@pytest.mark.parametrize("moment", ["400 kip-ft", "20 kip-ft"])
def test_a_columns_moment_typed_as_the_footings_does_not_pass(moment):
    calc = run(crosswise__M_u=moment)
    assert (calc.verdict, statuses(calc)["soil-bearing"]) == ("incomplete", "incomplete")


def test_the_refusal_of_a_factored_moment_points_to_the_forces():
    with pytest.raises(InputError, match="forces"):
        run(M_u="400 kip-ft")


def test_aci_318_19_waives_the_size_effect():
    sizes = {"l_ftg": "13 ft", "b_ftg": "13 ft", "h": "39 in", "l_col": "30 in", "b_col": "12 in", "bar": "16 No. 8"}
    loads = {"P_D": "350 kip", "P_L": "275 kip", "q_over": "0 psf", "q_a": "4.5 ksf", "f_c": "3000 psi"}
    calc = run(code="aci-318-19", **STEEL_PAD | sizes | loads)
    assert calc.verdict == "pass"
    assert ratios(calc)["crosswise.shear"] == pytest.approx(0.88, abs=0.005)


def test_bearing_on_the_concrete():
    assert ratios(run())["concrete-bearing"] == near(216 / (0.65 * 0.85 * 5 * 18 * 18 * 2))
    assert statuses(run(l_col="6 in", b_col="6 in"))["concrete-bearing"] == "fail"


def test_a_footing_is_cast_against_earth():
    assert ratios(run(exposure="cast-against-earth")) == ratios(run())


def test_a_block_that_lies_within_the_perimeter_cannot_punch():
    assert statuses(run(l_ftg="3 ft", b_ftg="3 ft"))["punching"] == "not-applicable"


def test_spaced_hooks_take_no_increase():
    sizes = {"l_ftg": "5 ft", "b_ftg": "5 ft", "h": "14 in", "l_col": "16 in", "b_col": "16 in", "bar": "5 No. 7"}
    calc = run(code="aci-318-19", **STEEL_PAD | sizes, anchorage="hook", P_D="40 kip", P_L="25 kip")
    assert calc.verdict == "pass"
    hook = 60000 * 1.25 * (4000 / 15000 + 0.6) / (55 * sqrt(4000)) * 0.875**1.5
    assert ratios(calc)["lengthwise.development"] == near(hook / 19)


@pytest.mark.parametrize("code", ["aci-440.11-22", "aci-318-19"])
def test_a_small_pad_has_a_design_once_excess_bars_count(code):
    bars = STEEL if "318" in code else {}
    tried = run(code=code, **PAD | bars, h="12 in", bar="No. 6 @ 6 in" if bars else "No. 5 @ 6 in")
    assert "excess_reduction: yes" in check_of(tried, "lengthwise.development").reason
    inputs = {name: value for name, value in (EXAMPLE["inputs"] | PAD | bars).items() if value is not None}
    found = frprules.design({**EXAMPLE, "code": code, "inputs": inputs | {"excess_reduction": "yes"}})
    assert found.checked.verdict == "pass"
