"""What can govern a beam, a slab or a deck is checked, and the credits that the codes grant are taken."""

import math
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

CASES = Path(__file__).parent / "cases"
INCH = 0.0254  # Checks hold their sides in meters.
STEEL = {"product": None, "f_y": "60 ksi"}
BEAM_CODES = ["aci-318-14", "aci-318-19", "aci-440.1r-06", "aci-440.1r-15", "aci-440.11-22"]
ON_SPANS = {"support": None, "l": None}


def run(path, changes=None, code=None, **keys):
    file = CASES / f"{path}.yaml" if (CASES / f"{path}.yaml").exists() else Path(f"examples/{path}.yaml")
    job = yaml.safe_load(file.read_text(encoding="utf-8"))
    job.pop("design", None)
    code = code or job["code"]
    material = STEEL if "318" in code else {"f_y": None, "product": job["inputs"].get("product", "astm-d7957")}
    inputs = {**job["inputs"], **material, **(changes or {})}
    inputs = {name: value for name, value in inputs.items() if value is not None}
    return frprules.check({**job, **keys, "code": code, "inputs": inputs})


def check_of(calc, name):
    return next(check for check in calc.checks if check.id == name)


def warns(calc, words):
    return any(words in text for text in calc.warnings)


@pytest.mark.parametrize(
    ("case", "name", "ratio"),
    [
        ("wide-beam", "leg-spacing", 2.56),
        ("short-cantilever", "tip.development", 1.44),
        ("lightweight-development", "development", 1.10),
        ("deck-cover", "top-cover", 6),
        ("deck-cover", "bottom-cover", 4),
    ],
)
def test_what_governs_fails(case, name, ratio):
    calc = run(case)
    assert (calc.verdict, check_of(calc, name).ratio) == ("fail", pytest.approx(ratio, abs=0.005))


def test_more_legs_mend_a_wide_beam():
    assert check_of(run("wide-beam", {"legs": 4}), "leg-spacing").ratio == pytest.approx(44.375 / 3 / 17.311)
    assert check_of(run("wide-beam", code="aci-440.11-22"), "leg-spacing").status == "fail"
    assert warns(run("wide-beam", code="aci-318-14"), "legs are farther apart than d")


def test_legs_that_are_not_needed_have_no_limit():
    calc = run("wide-beam", {"w_SD": "0.2 kip/ft", "w_L": "0.2 kip/ft"})
    assert check_of(calc, "leg-spacing").status == "not-applicable"


@pytest.mark.parametrize("code", BEAM_CODES)
def test_a_deep_web_needs_skin_bars(code):
    statuses = [
        check_of(run("no-skin-bars", {"skin.bar": bars, "l": "24 ft"}, code), "skin-spacing").status
        for bars in (None, "3 No. 4", "No. 4 @ 2 in", "No. 4 @ 24 in")
    ]
    assert statuses == ["incomplete", "incomplete", "pass", "fail"]


def test_skin_bars_keep_to_the_spacing_for_crack_control():
    assert run("no-skin-bars").verdict == "incomplete"
    calc = run("no-skin-bars", {"skin.bar": "No. 4 @ 8 in"})
    assert (calc.verdict, check_of(calc, "skin-spacing").ratio) == ("pass", pytest.approx(8 / (15 - 2.5 * 2)))
    assert not warns(calc, "used by no step")


def test_a_gfrp_beam_of_middling_depth_passes_with_skin_bars_required():
    calc = run("beam")
    assert calc.verdict == "pass" and warns(calc, "Provide skin bars")
    assert "s_skin_max" in {step.name for step in calc.steps}


@pytest.mark.parametrize("code", BEAM_CODES)
@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"support": "cantilever", "l": "17 in"}, "tip.development"),
        (
            {**ON_SPANS, "spans": ["12 ft", "17 in"], "ends": ["pinned", "free"], "negative.bar": "No. 6 @ 6 in"},
            "support2.negative.tip.development",
        ),
        (
            {**ON_SPANS, "spans": ["17 in", "12 ft"], "ends": ["free", "pinned"], "negative.bar": "No. 6 @ 6 in"},
            "support1.negative.tip.development",
        ),
    ],
)
def test_a_slabs_bars_must_develop_within_its_overhang(code, changes, name):
    check = check_of(run("slab", {"bar": "No. 6 @ 6 in", **changes}, code), name)
    assert (check.status, check.capacity.value / INCH) == ("fail", pytest.approx(17 - 0.75))


def test_a_hook_in_the_support_is_not_one_at_the_tip():
    assert check_of(run("short-cantilever", {"anchorage": "hook", "l_e": "40 in"}), "tip.development").status == "fail"
    hooked = check_of(run("short-cantilever", {"tip.anchorage": "hook"}), "tip.development")
    assert hooked.ratio == pytest.approx(2000 / math.sqrt(4000) / 28.5)


def test_a_simple_span_too_short_for_its_bars_is_incomplete():
    short = {"l": "5.5 ft", "h": "16 in", "bar": "3 No. 11", "w_SD": "20 kip/ft", "w_L": "20 kip/ft"}
    assert check_of(run("beam", short, "aci-318-19"), "short-span").status == "incomplete"
    assert "short-span" not in {check.id for check in run("beam", {**short, "l_e": "50 in"}, "aci-318-19").checks}


@pytest.mark.parametrize("code", BEAM_CODES)
def test_excess_bars_shorten_development_but_not_laps(code):
    whole, cut = (
        run("slab", {"l_e": "30 in", "l_lap": "60 in", "excess_reduction": choice}, code) for choice in ("no", "yes")
    )
    least = 12 if "318" in code else 20 * 0.625
    assert least / 30 == pytest.approx(check_of(cut, "development").ratio)
    assert least / 30 < check_of(whole, "development").ratio
    assert check_of(cut, "lap-splice").ratio == check_of(whole, "lap-splice").ratio


@pytest.mark.parametrize(("code", "is_cut"), [("aci-318-14", True), ("aci-318-19", False)])
def test_excess_bars_shorten_hooks_only_in_2014(code, is_cut):
    whole, cut = (
        check_of(run("beam", {"l_e": "30 in", "anchorage": "hook", "excess_reduction": choice}, code), "development")
        for choice in ("no", "yes")
    )
    assert (cut.ratio < whole.ratio) == is_cut


@pytest.mark.parametrize(("changes", "factors"), [({"s": "3.5 in"}, 2), ({}, 1.25), ({"c_side": "4 in"}, 1)])
def test_hooks_take_credit_for_spacing_and_side_cover(changes, factors):
    hooks = {"bar": "No. 5", "s": "6 in", "l_e": "30 in", "anchorage": "hook", **changes}
    length = 60000 * factors * (4 / 15 + 0.6) / (55 * math.sqrt(4000)) * 0.625**1.5
    assert check_of(run("slab", hooks, "aci-318-19"), "development").ratio == pytest.approx(length / 30)


@pytest.mark.parametrize("code", BEAM_CODES)
@pytest.mark.parametrize("example", ["beam", "slab"])
def test_concrete_cast_against_earth_needs_three_inches(code, example):
    calc = run(example, {"exposure": "cast-against-earth", "c_c": "2 in"}, code)
    assert check_of(calc, "cover").ratio == pytest.approx(1.5)
    assert "incomplete" not in {check.status for check in calc.checks}


def test_a_deck_is_not_cast_against_earth():
    with pytest.raises(InputError):
        run("bridge-deck", {"exposure": "cast-against-earth"})


@pytest.mark.parametrize("code", ["aashto-gfrp-2008", "gridform-2011", "aci-440.1r-06", "aci-440.1r-15"])
def test_a_form_that_stays_gives_round_bars_no_cover(code):
    assert check_of(run("deck-cover", {"formwork": "stay-in-place"}, code), "bottom-cover").status == "fail"


@pytest.mark.parametrize("code", ["aci-318-14", "aci-318-19", "aci-440.11-22"])
def test_a_third_more_than_is_needed_waives_the_minimum(code):
    def minimum(load):
        light = {"l": "12 ft", "bar": "3 No. 5", "w_SD": "0 kip/ft", "w_L": load}
        calc = run("beam", light, code)
        return check_of(calc, "minimum-reinforcement"), check_of(calc, "flexure").ratio

    waived, flexure = minimum("0.5 kip/ft")
    assert (waived.status, waived.ratio) == ("pass", pytest.approx(4 / 3 * flexure))
    assert minimum("3 kip/ft")[0].status == "fail"


def test_bars_too_far_apart_for_the_assumed_stress_may_pass_at_the_calculated_one():
    check = check_of(run("slab", {"bar": "No. 6 @ 14 in"}, "aci-318-19"), "crack-spacing")
    area, d = 0.44 * 12 / 14, 8 - 0.75 - 0.375
    rho_n = area / (12 * d) * 29000 / (57 * math.sqrt(4000))
    k = math.sqrt(2 * rho_n + rho_n**2) - rho_n
    stress = 0.15 * 14**2 / 8 * 12 / (area * d * (1 - k / 3))
    assert (check.status, check.ratio) == ("pass", pytest.approx(14 / (12 * 40 / stress)))


@pytest.mark.parametrize("code", BEAM_CODES)
@pytest.mark.parametrize("example", ["beam", "slab"])
def test_no_moment_makes_no_cracks(code, example):
    none = {"M_D": "0 kip*ft", "M_L": "0 kip*ft", **({"bar": "No. 6 @ 14 in"} if example == "slab" else {})}
    cracks = [c for c in run(example, none, code).checks if c.id in ("crack-spacing", "crack-width", "service-stress")]
    assert cracks and {check.status for check in cracks} <= {"pass", "not-applicable"}


@pytest.mark.parametrize("route", [{}, {**ON_SPANS, "spans": ["20 ft"]}])
def test_the_other_reading_of_long_term_deflection(route):
    job = {"attached": "damageable", "sustained_live": "20 %", **route}
    usual, other = run("beam", job), run("beam", {**job, "long_term_live": "all"})
    name = next(check.id for check in usual.checks if check.id.endswith("deflection-long-term"))
    assert (check_of(usual, name).status, check_of(other, name).status) == ("pass", "fail")
    assert warns(usual, "long_term_live: all") and not warns(other, "long_term_live: all")
    assert not warns(run("beam", route), "long_term_live: all")


def test_stirrups_that_take_the_bars_modulus_say_so():
    assert warns(run("beam"), "stirrup.E_f")
    assert not warns(run("beam", {"stirrup.E_f": "6500 ksi"}), "stirrup.E_f")
    assert not warns(run("beam", code="aci-318-19"), "stirrup.E_f")


@pytest.mark.parametrize("example", ["beam", "slab", "section", "column", "wall", "footing"])
@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"fire_rating": "2 hr"}, "incomplete"),
        ({"fire_rating": "0 hr", "seismic_category": "A"}, "pass"),
        ({"seismic_category": "B"}, "incomplete"),
        ({"seismic_category": "C", "seismic_system": "yes"}, "incomplete"),
        ({"seismic_category": "C", "seismic_system": "no"}, "pass"),
        ({"seismic_category": "D", "seismic_system": "no"}, "incomplete"),
    ],
)
def test_the_gfrp_code_has_limits_of_use(example, changes, verdict):
    calc = run(example, changes, "aci-440.11-22")
    assert calc.verdict == verdict
    assert verdict != "pass" or not warns(calc, "used by no step")


def test_an_approved_fire_rating_is_a_deviation():
    proved = {"fire_rating": "1 hr", "fire_rating_proved": "2 hr"}
    assert run("slab", proved).verdict == "incomplete"
    calc = run("slab", proved, deviations={"fire_rating_proved": "Furnace test, approved"})
    assert (calc.verdict, [each.name for each in calc.deviations]) == ("pass", ["fire_rating_proved"])


def test_other_editions_say_that_fire_and_earthquake_are_not_checked():
    calc = run("slab", {"fire_rating": "2 hr", "seismic_category": "D"}, "aci-318-19")
    assert calc.verdict == "pass" and warns(calc, "fire resistance is not checked") and warns(calc, "above A")


@pytest.mark.parametrize("code", ["aci-318-14", "aci-318-19", "aci-440.11-22"])
def test_a_bare_section_cites_no_clause_of_a_beam_or_a_slab(code):
    clauses = [check.check.clause for check in run("section", {"V_u": "5 kip"}, code).checks if check.check]
    assert len(clauses) >= 3 and not [clause for clause in clauses if clause.startswith(("7.", "9."))]
