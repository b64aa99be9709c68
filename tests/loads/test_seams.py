"""Where loads, spans and forces meet the other inputs."""

from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

MATERIALS = {"f_c": "5000 psi", "w_c": "150 pcf", "exposure": "interior", "product": "astm-d7957"}
LIMITS = {"sustained_live": 0.2, "attached": "not-damageable"}
BEAM = {"b": "16 in", "h": "26 in", "c_c": "1.5 in", "bar": "5 No. 8", "stirrup.bar": "No. 4 @ 6 in"}
SLAB = {"h": "8 in", "c_c": "1 in", "bar": "No. 5 @ 6 in"}
LOADS = [{"type": "dead", "w": "0.9 kip/ft"}, {"type": "live", "w": "1.1 kip/ft"}]
SIMPLE = {"support": "simple", "l": "20 ft"}
SPANS = {"spans": ["20 ft", "20 ft"], "negative.bar": "5 No. 8", "loads": LOADS}
ROWS = [{"type": "dead", "M": "60 kip*ft", "V": "12 kip"}, {"type": "live", "M": "50 kip*ft", "V": "10 kip"}]
FORCES = {**SIMPLE, "forces": ROWS}


def checked(member, *parts):
    inputs = {name: value for part in (MATERIALS, LIMITS, *parts) for name, value in part.items()}
    inputs = {name: value for name, value in inputs.items() if value is not None}
    return frprules.check({"code": "aci-440.11-22", "member": member, "inputs": inputs})


def beam(*parts):
    return checked("beam", BEAM, *parts)


def reasons(calculation):
    return " ".join(check.reason for check in calculation.checks if check.status == "incomplete")


@pytest.mark.parametrize("route", [SPANS, FORCES])
def test_a_dead_moment_beside_a_list_is_refused(route):
    with pytest.raises(InputError, match="It is worked out"):
        beam(route, {"M_D": "500 kip*ft"})


def test_a_slab_on_spans_takes_no_dead_moment():
    inputs = {"spans": ["10 ft"] * 2, "negative.bar": "No. 5 @ 6 in", "q_SD": "10 psf", "q_L": "40 psf"}
    with pytest.raises(InputError, match="It is worked out"):
        checked("one-way-slab", SLAB, inputs, {"negative.M_D": "50 kip*ft"})


def test_a_deflection_beside_spans_gets_a_mend_that_works():
    with pytest.raises(InputError, match="worked out from its loads"):
        beam(SPANS, {"Delta_L": "3 in"})


def test_the_record_has_the_greatest_deflections():
    values = beam(SPANS, {"spans": ["14 ft", "20 ft"]}).to_dict()["values"]
    for name in ("Delta_L", "Delta_LT"):
        assert values[name]["value"] == values[f"span2.{name}"]["value"] > values[f"span1.{name}"]["value"]


@pytest.mark.parametrize(
    ("more", "told"),
    [
        ({"self_weight": "yes"}, "No weight is added"),
        ({"forces": [{"type": "dead", "V": "20 kip"}]}, "comes with a moment"),
        ({"forces": [{**ROWS[0], "T": "20 kip*ft"}]}, "Torsion is not covered"),
    ],
)
def test_forces_that_leave_something_out_do_not_pass(more, told):
    calculation = beam(FORCES, more)
    assert calculation.verdict == "incomplete"
    assert told in reasons(calculation)


def test_a_shear_beside_sagging_forces_asks_for_no_top_bars():
    assert beam(FORCES, {"V_u": "35 kip"}).verdict == "pass"


def test_the_weight_can_be_left_out_of_the_short_loads():
    short = {**SIMPLE, "self_weight": "no"}
    assert beam(short, {"w_SD": "1 kip/ft", "w_L": "1 kip/ft"})["M_u"].m == pytest.approx(2.8 * 20**2 / 8)
    slab = checked("one-way-slab", SLAB, short, {"q_SD": "100 psf", "q_L": "100 psf"})
    assert slab["M_u"].m == pytest.approx(0.28 * 20**2 / 8)


def test_a_lap_holds_for_the_top_bars_too():
    statuses = {check.id: check.status for check in beam(SPANS, {"l_lap": "60 in"}).checks}
    assert (statuses["span1.positive.lap-splice"], statuses["support2.negative.lap-splice"]) == ("pass", "fail")


def test_an_embedment_of_the_bottom_bars_says_nothing_of_the_top_ones():
    assert "Anchorage of the top bars at the supports" in beam(SPANS, {"l_e": "60 in"}).not_checked


def test_an_overhang_does_not_limit_the_flange():
    tee = {"b": None, "b_w": "16 in", "b_f": "48 in", "h_f": "5 in"}
    assert beam(SPANS, tee, {"spans": ["20 ft", "20 ft", "6 ft"], "ends": ["pinned", "free"]}).verdict == "pass"


def test_dead_loads_that_exclude_one_another_are_pointed_out():
    labelled = [{**LOADS[0], "case": name} for name in ("slab", "wall")]
    assert any("slab and wall never act together" in text for text in beam(SIMPLE, {"loads": labelled}).warnings)


def test_a_load_without_its_width_is_not_called_a_deep_beam():
    told = reasons(beam(SIMPLE, {"loads": [{"type": "live", "q": "100 psf"}]}))
    assert "load1.width" in told
    assert "deep beam" not in told


def test_the_other_long_term_reading_is_pointed_out_for_hogging_forces():
    rows = [{"type": "dead", "M": "-40 kip*ft", "V": "8 kip"}, {"type": "live", "M": "-90 kip*ft", "V": "18 kip"}]
    inputs = {"support": "cantilever", "l": "10 ft", "forces": rows, "sustained_live": 1, "bar": None}
    inputs |= {"negative.bar": "5 No. 8"}
    low, high = (beam(inputs, {"long_term_live": way})["negative.Delta_LT"].m for way in ("unsustained", "all"))
    for limit, is_warned in (((low + high) / 2, True), (high * 1.1, False)):
        warnings = beam(inputs, {"Delta_LT_max": f"{limit} in"}).warnings
        assert any("long_term_live: all" in text for text in warnings) == is_warned


@pytest.mark.parametrize("route", [SPANS, {"support": "cantilever", "l": "8 ft", "loads": LOADS}])
def test_top_bars_in_layers_have_the_strength_of_the_same_bottom_bars(route):
    layers = [{"bar": "4 No. 8"}, {"bar": "2 No. 8", "d_i": "21 in"}]
    top = beam(route, {"negative.bar": None, "negative.layers": layers})
    bottom = beam(SIMPLE, {"bar": None, "layers": layers, "w_SD": "1 kip/ft", "w_L": "1 kip/ft"})
    assert top.verdict == "pass"
    assert top["negative.d"].m == pytest.approx((4 * 23.5 + 2 * 21) / 6)
    assert top["negative.phi_M_n"].m == pytest.approx(bottom["phi_M_n"].m)
    assert b"negative" in top.render("json")
    assert top.render("html")


@pytest.mark.parametrize(("prefix", "verdict"), [("total", "incomplete"), ("sustained", "pass")])
def test_only_the_sustained_load_may_be_less_under_its_prefix(prefix, verdict):
    inputs = {"support": "simple", "l": "12 ft", "q_SD": "10 psf", "q_L": "60 psf", f"{prefix}.q_L": "10 psf"}
    assert checked("one-way-slab", SLAB, inputs).verdict == verdict


@pytest.mark.parametrize("less", [{"stem.efp": "10 pcf"}, {"stem.h_soil": "4 ft"}])
def test_a_stem_cannot_be_given_less_earth_than_its_wall(less):
    job = yaml.safe_load((Path(__file__).parents[2] / "examples/retaining-wall.yaml").read_text(encoding="utf-8"))
    assert "contradicts" in reasons(frprules.check({**job, "inputs": {**job["inputs"], **less}}))


def test_hooks_can_be_given_for_one_support():
    fixed = {**SPANS, "ends": ["fixed", "fixed"], "negative.l_e": "40 in", "support1.anchorage": "hook"}
    ratios = {check.id: check.ratio for check in beam(fixed).checks}
    assert ratios["support1.negative.development"] < ratios["support3.negative.development"]
