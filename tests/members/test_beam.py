"""The beam: the 4EQ manual's examples 5.1 and 5.2, layers and T sections, stirrups, and the limits of each check."""

import math

import numpy as np
import pytest

import frprules
from frprules.errors import FrprulesError

FRP_CODES = ["aci-440.1r-06", "aci-440.1r-15", "aci-440.11-22"]
STEEL_CODES = ["aci-318-14", "aci-318-19"]
GLASS = {"f_fu": "100 ksi", "E_f": "8000 ksi"}
BAR_4EQ = {"f_c": "4000 psi", "product": "4eq", "exposure": "interior"}
FLOOR = {
    "support": "simple", "l": "20 ft", "b": "16 in", "h": "26 in", "c_c": "1.5 in", "f_c": "5000 psi", "w_c": "150 pcf",
    "exposure": "interior", "bar": "6 No. 8", "stirrup.bar": "No. 4 @ 8 in", "w_SD": "0.9 kip/ft", "w_L": "1.1 kip/ft",
    "sustained_live": "20 %", "attached": "not-damageable",
}  # fmt: skip


def beam(code, inputs):
    return frprules.check({"code": code, "member": "beam", "inputs": inputs})


def floor(code, changes=(), without=()):
    inputs = FLOOR | ({"f_y": "60 ksi"} if code in STEEL_CODES else {"product": "astm-d7957"}) | dict(changes)
    return beam(code, {name: value for name, value in inputs.items() if name not in without})


def check_of(calc, name):
    return next(check for check in calc.checks if check.id == name)


def assert_values(calc, expected, rel=0.005):
    for name, (value, unit) in expected.items():
        assert calc[name].m_as(unit) == pytest.approx(value, rel=rel), name


@pytest.mark.parametrize("code", ["aci-440.1r-15", "4eq-2021"])
def test_4eq_example_5_1(code):
    calc = beam(code, BAR_4EQ | {"b": "10 in", "h": "16 in", "c_c": "1.5 in", "n_bars": 6, "stirrup.s": "6 in"})
    assert_values(calc, {
        "f_fu": (144.9, "ksi"), "d": (13.83, "in"), "A_f": (0.96, "in^2"), "rho_f": (0.00694, ""),
        "rho_fb": (0.003257, ""), "f_f": (95.27, "ksi"), "phi": (0.65, ""), "phi_M_n": (61.83, "kip*ft"),
        "b_req": (11.6, "in"),
    })  # fmt: skip
    assert check_of(calc, "bar-fit").status == "fail"


@pytest.mark.parametrize("code", ["aci-440.1r-06", "aci-440.1r-15", "4eq-2021"])
def test_4eq_example_5_2(code):
    inputs = {"support": "simple", "l": "18 ft", "b_w": "12 in", "d": "19.5 in", "w_u": "4.82 kip/ft", "rho_f": 0.027}
    calc = beam(code, BAR_4EQ | inputs | {"shear_at": "d", "stirrup.s": "6 in", "s_wide": "9 in"})
    assert_values(calc, {
        "V_u_0": (43.38, "kip"), "V_u": (35.55, "kip"), "k": (0.3117, ""), "phi_V_c": (17.3, "kip"),
        "V_u_bare": (8.65, "kip"), "V_u_max": (17.3 + 88.8, "kip"), "x_c": (5.41, "ft"), "x_m": (7.20, "ft"),
        "stirrup.f_fb": (65.2, "ksi"), "stirrup.f_fv": (37.7, "ksi"), "A_fv_s": (0.03309, "in^2/in"),
        "s_v_req": (9.67, "in"), "s_v_max": (9.75, "in"), "s_v_area": (20.1, "in"), "x_wide": (1.34, "ft"),
    })  # fmt: skip
    for name in ("shear", "shear-section", "minimum-stirrups", "stirrup-spacing", "wide-stirrup-spacing"):
        assert check_of(calc, name).status == "pass"


# An independent calculation, in kip and inch: the concrete in thin strips, and each layer by itself.
F_C, BETA_1, H, B_W = 5.0, 0.8, 30.0, 12.0
E_C = 57 * math.sqrt(5000)


def bisect(f, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) < 0 else (low, middle)
    return low


def strips(depth, b_f, h_f):
    """Areas and depths of strips from the top down to `depth`."""
    edges = np.unique(np.append(np.linspace(0, depth, 400), min(h_f, depth)))
    y = (edges[1:] + edges[:-1]) / 2
    return np.where(y < h_f, b_f, B_W) * np.diff(edges), y


def strength(layers, b_f, h_f, stress, eps_fu=math.inf, balanced=True):
    """M_n and the outermost strain."""
    d_t = layers[0][1]
    c_b = d_t * 0.003 / (0.003 + eps_fu)

    def strain(c, d):
        return min(0.003 / c, eps_fu / (d_t - c)) * (d - c)

    def excess(c):
        return 0.85 * F_C * strips(BETA_1 * c, b_f, h_f)[0].sum() - sum(a * stress(strain(c, d)) for a, d in layers)

    c = bisect(excess, 1e-3, d_t - 1e-3)
    c = max(c, c_b) if balanced else c
    areas, y = strips(BETA_1 * c, b_f, h_f)
    centroid = areas @ y / areas.sum()
    return sum(a * stress(strain(c, d)) * (d - centroid) for a, d in layers), strain(c, d_t)


def cracked(layers, b_f, h_f, n):
    def first_moment(c):
        areas, y = strips(c, b_f, h_f)
        return areas @ (c - y) - n * sum(a * (d - c) for a, d in layers)

    c = bisect(first_moment, 1e-3, layers[0][1])
    areas, y = strips(c, b_f, h_f)
    return c, areas @ (c - y) ** 2 + n * sum(a * (d - c) ** 2 for a, d in layers)


def section(layers, b_f, h_f, area):
    shape = {"b_f": f"{b_f} in", "h_f": f"{h_f} in"} if h_f else {}
    bars = {"layers": [{"A_i": f"{a} in^2", "d_i": f"{d} in"} for a, d in layers]}
    if len(layers) == 1:
        bars = {area: f"{layers[0][0]} in^2", "d": f"{layers[0][1]} in"}
    common = {"b_w": f"{B_W} in", "h": f"{H} in", "f_c": "5 ksi", "bending": "positive", "M_s": "1200 kip*in"}
    return common | shape | bars


SECTIONS = {
    "light layers": ([(0.6, 27), (0.4, 23)], B_W, 0),
    "layers near balance": ([(1.6, 27), (1.2, 23)], B_W, 0),
    "heavy layers": ([(5, 27), (4, 24), (3, 21)], B_W, 0),
    "light tee": ([(2, 27)], 40, 5),
    "tee with the block in its web": ([(12, 27)], 24, 2),
    "light layered tee": ([(1.5, 27), (1, 24)], 36, 2),
    "heavy layered tee": ([(8, 27), (6, 24)], 24, 3),
}


@pytest.mark.parametrize("method", ["balanced", "equilibrium"])
@pytest.mark.parametrize("code", ["aci-440.1r-15", "aci-440.11-22"])
@pytest.mark.parametrize("case", SECTIONS)
def test_frp_sections_against_an_independent_calculation(case, code, method):
    layers, b_f, h_f = SECTIONS[case]
    calc = beam(code, section(layers, b_f, h_f, "A_f") | GLASS | {"rupture_method": method})
    M_n, eps = strength(layers, b_f, h_f, lambda e: 8000 * e, 0.0125, method == "balanced")
    assert (eps == pytest.approx(0.0125)) == case.startswith("light")
    c, I_cr = cracked(layers, b_f, h_f, 8000 / E_C)
    if code == "aci-440.11-22":
        phi = 1.05 - 0.5 * eps / 0.0125
    else:  # The ratio at which a rectangle reaches a strain, from its equilibrium.
        ratio = lambda e: 0.85 * BETA_1 * F_C / (8000 * e) * 0.003 / (0.003 + e)  # noqa: E731
        phi = 0.3 + 0.25 * ratio(eps) / ratio(0.0125)
    expected = {"M_n": (M_n, "kip*in"), "eps_f": (eps, ""), "phi": (min(phi, 0.65), ""), "I_cr": (I_cr, "in^4")}
    expected |= {"f_fs": (8000 / E_C * 1200 * (27 - c) / I_cr, "ksi"), "beta_cr": ((H - c) / (27 - c), "")}
    assert_values(calc, expected, rel=1e-4)


@pytest.mark.parametrize("code", STEEL_CODES)
@pytest.mark.parametrize("case", SECTIONS)
def test_steel_sections_against_an_independent_calculation(case, code):
    layers, b_f, h_f = SECTIONS[case]
    calc = beam(code, section(layers, b_f, h_f, "A_s") | {"f_y": "60 ksi"})
    M_n, eps = strength(layers, b_f, h_f, lambda e: min(29000 * e, 60))
    I_cr = cracked(layers, b_f, h_f, 29000 / E_C)[1]
    assert_values(calc, {"M_n": (M_n, "kip*in"), "eps_t": (eps, ""), "I_cr": (I_cr, "in^4")}, rel=1e-4)


@pytest.mark.parametrize("area", ["0.8 in^2", "1.7 in^2", "9 in^2"])
@pytest.mark.parametrize("code", FRP_CODES + STEEL_CODES)
def test_one_layer_and_a_flange_in_tension_agree_with_the_closed_forms(code, area):
    name, material = ("A_s", {"f_y": "60 ksi"}) if code in STEEL_CODES else ("A_f", GLASS)
    common = material | {"b_w": "12 in", "h": "24 in", "f_c": "5 ksi", "M_s": "50 kip*ft"}
    names = ["M_n", "phi", "c", "k", "I_cr", "V_c", *(["f_fs", "rho_fb"] if name == "A_f" else [])]
    plain = common | {name: area, "d": "21 in"}
    closed = frprules.evaluate(code, names, plain, "beam")
    listed = common | {"layers": [{"A_i": area, "d_i": "21 in"}]}
    for inputs in (listed, plain | {"b_f": "40 in", "h_f": "4 in", "support": "cantilever"}):
        found = frprules.evaluate(code, names, inputs, "beam")
        assert [found[n].magnitude for n in names] == pytest.approx([closed[n].magnitude for n in names], rel=1e-6)


@pytest.mark.parametrize("code", ["aci-440.1r-15", "aci-440.11-22", "aci-318-19"])
def test_arrays_agree_with_scalars(code):
    def evaluate(area):
        layers = [{"A_i": frprules.Quantity(area, "inch**2"), "d_i": "27 in"}, {"A_i": "1 in^2", "d_i": "24 in"}]
        inputs = section([(1, 27), (1, 24)], 24, 2, "") | {"layers": layers, "stirrup.bar": "No. 3 @ 8 in"}
        material = {"f_y": "60 ksi"} if code in STEEL_CODES else GLASS | {"f_fb": "40 ksi"}
        return frprules.evaluate(code, ["phi_M_n", "I_e", "phi_V_n"], inputs | material, "beam")

    areas = np.array([0.5, 2.0, 3.5, 12.0])
    for name, values in evaluate(areas).items():
        assert values.magnitude == pytest.approx([evaluate(float(a))[name].magnitude for a in areas], rel=1e-9)


@pytest.mark.parametrize("path", ["examples/beam.yaml", "examples/beam-tee.yaml"])
def test_the_examples_pass(path):
    calc = frprules.check(path)
    assert calc.verdict == "pass"
    assert [text.split(",")[0].split(".")[0] for text in calc.warnings] == [
        "The stirrups are taken to have the modulus of the straight bars",
        "Provide skin bars on both side faces",
    ]
    assert {"x_wide", "x_c", "x_m"} <= {step.name for step in calc.steps}


def test_the_floor_beam_against_an_independent_calculation():
    w_d, d, area, root = 0.9 + 0.15 * 16 * 26 / 144, 23.5, 4.74, math.sqrt(5000) / 1000
    v_0, v_mid = (1.2 * w_d + 1.6 * 1.1) * 10, 1.6 * 1.1 * 20 / 8
    rho_n = area / (16 * d) * 6500 / E_C
    k = math.sqrt(2 * rho_n + rho_n**2) - rho_n
    v_c, v_f = 5 * k * root * 16 * d, 0.4 * 32.5 * d / 8
    f_fs = (w_d + 1.1) * 600 / (area * d * (1 - k / 3))

    def x(shear):
        return 10 * (v_0 - 0.75 * shear) / (v_0 - v_mid), "ft"

    expected = {"V_u": (v_0, "kip"), "phi_V_n": (0.75 * (v_c + v_f), "kip"), "x_c": x(v_c), "x_m": x(v_c / 2)}
    expected["x_wide"] = max(x(v_c + v_f * 8 / 11)[0], 0), "ft"
    expected |= {"s_max": (0.032 * 6500 / (f_fs * 1.2) - 2.5 * 2.0, "in"), "s": (2.2, "in"), "c_bond": (1.1, "in")}
    assert_values(frprules.check("examples/beam.yaml"), expected, rel=1e-6)


@pytest.mark.parametrize("code", FRP_CODES + STEEL_CODES)
def test_every_edition_makes_every_check(code):
    calc = floor(code, {"l_e": "90 in", "l_lap": "120 in", "l_a": "12 in"})
    assert [check.id for check in calc.checks if check.status == "incomplete"] == []
    assert {"development", "lap-splice", "support-anchorage", "bar-fit"} <= {check.id for check in calc.checks}


def test_an_edition_without_beam_provisions_says_so():
    calc = beam("aci-318-05", FLOOR | {"f_y": "60 ksi"})
    assert calc.verdict == "incomplete"
    assert "no provision for the flexure check" in check_of(calc, "flexure").reason


@pytest.mark.parametrize("code", FRP_CODES + STEEL_CODES)
def test_plain_inputs_are_enough_for_strength(code):
    material = {"f_y": "60 ksi", "A_s": "3 in^2"} if code in STEEL_CODES else GLASS | {"A_f": "3 in^2"}
    inputs = {"b": "12 in", "h": "24 in", "d": "21 in", "f_c": "4 ksi", "M_u": "100 kip*ft", "V_u": "3 kip"}
    calc = beam(code, inputs | material)
    for name in ("flexure", "minimum-reinforcement", "shear", "minimum-stirrups"):
        assert check_of(calc, name).status == "pass"
    assert calc.verdict == "incomplete"


@pytest.mark.parametrize("code", FRP_CODES + STEEL_CODES)
@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "fail")])
def test_a_beam_without_stirrups_is_held_to_the_threshold(code, share, status):
    threshold = floor(code, without=["stirrup.bar"])["V_u_bare"]
    calc = floor(code, {"V_u": threshold * share}, without=["stirrup.bar"])
    assert (check_of(calc, "shear").status, check_of(calc, "minimum-stirrups").status) == ("pass", status)
    assert math.isnan(calc["x_m"].magnitude)


@pytest.mark.parametrize("code", ["aci-318-19", "aci-440.11-22"])
def test_too_few_stirrups_leave_the_size_effect(code):
    sparse, enough = floor(code, {"A_v" if code in STEEL_CODES else "A_fv": "0.05 in^2"}), floor(code)
    assert check_of(sparse, "minimum-stirrups").status == "fail"
    assert sparse["V_c"] == enough["bare.V_c"] < enough["V_c"]


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"stirrup.bar": "No. 4 @ 11.75 in"}, "stirrup-spacing", "pass"),
        ({"stirrup.bar": "No. 4 @ 12 in"}, "stirrup-spacing", "fail"),
        ({"V_u": "110 kip"}, "stirrup-spacing", "fail"),
        ({"V_u": "190 kip", "stirrup.bar": "4 No. 5 @ 3 in"}, "shear-section", "fail"),
        ({"s_wide": "12 in"}, "wide-stirrup-spacing", "fail"),
        ({"stirrup.s_wide": "12 in"}, "wide-stirrup-spacing", "fail"),
        ({"stirrup.r_b": "1.4 in"}, "stirrup-bend", "fail"),
        ({"stirrup.l_tail": "6 in"}, "stirrup-tail", "pass"),
        ({"stirrup.l_tail": "5.9 in"}, "stirrup-tail", "fail"),
        ({"b": "15 in"}, "bar-fit", "pass"),
        ({"b": "14.9 in"}, "bar-fit", "fail"),
        ({"s": "3 in"}, "bar-fit", "fail"),
        ({"d": "24 in"}, "cover", "fail"),
        ({"l": "8 ft"}, "flexure", "incomplete"),
        ({"l_e": "20 in"}, "development", "fail"),
        ({"support": "both-ends-continuous"}, "flexure", "incomplete"),
        ({"support": "both-ends-continuous", "M_D": "50 kip*ft", "M_L": "40 kip*ft"}, "flexure", "pass"),
        ({"support": "both-ends-continuous", "M_D": "50 kip*ft", "M_L": "40 kip*ft"}, "deflection-live", "incomplete"),
    ],
)
def test_limits(changes, name, status):
    assert check_of(floor("aci-440.1r-15", changes), name).status == status


@pytest.mark.parametrize(("d_2", "status"), [("21.5 in", "pass"), ("21.6 in", "fail")])
def test_clear_distance_between_layers(d_2, status):
    layers = [{"bar": "4 No. 8"}, {"bar": "2 No. 8", "d_i": d_2}]
    assert check_of(floor("aci-440.11-22", {"layers": layers}, without=["bar"]), "layer-spacing").status == status


def test_a_cantilever_has_its_flange_in_tension_and_its_bars_on_top():
    tee = {"support": "cantilever", "l": "8 ft", "b_w": "16 in", "b_f": "48 in", "h_f": "4 in"}
    calc = floor("aci-440.11-22", tee, without=["b"])
    area = 16 * 26 + 32 * 4
    w_u = 1.2 * (0.9 + 0.15 * area / 144) + 1.6 * 1.1
    expected = {"b": (16, "in"), "y_t": ((16 * 26 * 13 + 32 * 4 * 2) / area, "in"), "psi_t": (1.5, "")}
    assert_values(calc, expected | {"M_u": (w_u * 32, "kip*ft"), "V_u": (w_u * 8, "kip"), "l_v": (8, "ft")})


def test_a_tee_from_an_analysis_needs_the_sign_of_its_moment():
    inputs = section([(2, 27)], 40, 5, "A_f") | GLASS | {"M_u": "150 kip*ft"}
    del inputs["bending"]
    assert "bending" in check_of(beam("aci-440.11-22", inputs), "flexure").reason


@pytest.mark.parametrize(
    "changes",
    [
        {"b_f": "48 in", "h_f": "4 in"},  # b is the compression face, not the web.
        {"b_w": "10 in"},
        {"b_w": "10 in", "h_f": "4 in", "support": "cantilever"},
        {"d": "22 in", "layers": [{"bar": "4 No. 8"}]},
        {"layers": [{"bar": "4 No. 8", "d_i": "20 in"}, {"bar": "4 No. 8", "d_i": "23 in"}]},
    ],
)
def test_inputs_that_contradict_each_other_are_refused(changes):
    with pytest.raises(FrprulesError, match="is not possible"):
        floor("aci-440.11-22", changes)


@pytest.mark.parametrize("code", FRP_CODES)
def test_the_development_length_develops_the_stress(code):
    bar = GLASS | {"f_c": "4 ksi", "d_b": "0.5 in", "c_c": "1 in", "s": "6 in", "f_fr": "70 ksi"}
    l_d = frprules.evaluate(code, "l_d", bar)["l_d"]
    assert frprules.evaluate(code, "f_fe", bar | {"l_e": l_d})["f_fe"].m_as("ksi") == pytest.approx(70)
    assert frprules.evaluate(code, "l_d", bar | {"bar_position": "other"})["l_d"] < l_d


@pytest.mark.parametrize("member", ["section", "one-way-slab"])
@pytest.mark.parametrize("code", FRP_CODES + STEEL_CODES)
@pytest.mark.parametrize(("l_e", "status"), [("11 in", "fail"), ("80 in", "pass")])
def test_other_members_check_development(member, code, l_e, status):
    inputs = {"b": "12 in", "h": "8 in", "c_c": "1 in", "f_c": "4 ksi", "bar": "No. 5 @ 6 in", "l_e": l_e}
    material = {"f_y": "60 ksi"} if code in STEEL_CODES else GLASS
    calc = frprules.check({"code": code, "member": member, "inputs": inputs | material})
    assert check_of(calc, "development").status == status
