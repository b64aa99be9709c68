"""ACI 318-25: each change held to a hand calculation, and everything else to ACI 318-19."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

import frprules
from frprules.confirming import answer_to, record_answers
from frprules.files import load_yaml

EXAMPLES = Path(__file__).parents[2] / "examples"
OLD, NEW = "aci-318-19", "aci-318-25"
STEEL = {"product": "astm-a615", "f_y": "60 ksi", "f_c": "4900 psi"}
ROOT = 0.070  # ksi: the root of 4900 psi.
SNOW_WARNING = "The snow load must be ASCE 7-22's"
FRP_ONLY = {"stirrup.product", "fiber", "f_fu_star", "E_f", "f_fb_star"}
# 0.1 % of steel in a deep section: Table 22.5.5.1 gives less than the floor.
LIGHT = {**STEEL, "b": "20 in", "h": "24 in", "d": "20 in", "A_s": "0.4 in^2"}
COLUMN = {
    **STEEL,
    "f_c": "4 ksi",
    "c_c": "1.5 in",
    "l_u": "8 ft",
    "bracing": "braced",
    "exposure": "interior",
    "bar": "No. 8",
    "stirrup.bar": "No. 4 @ 8 in",
}
SQUARE = {**COLUMN, "b": "20 in", "h": "20 in", "n_b": 3, "n_h": 2}
WALL = {
    **STEEL,
    "wall_type": "bearing",
    "h": "16 in",
    "l_c": "10 ft",
    "ends": ["pinned", "pinned"],
    "c_c": "1.75 in",
    "exposure": "interior",
    "curtains": 2,
    "outer_bars": "vertical",
    "bar": "No. 4 @ 12 in",
    "horizontal.bar": "No. 5 @ 12 in",
    "loads": [{"type": "wind", "q": "40 psf"}],
}


def check(member, inputs, code=NEW):
    return frprules.check({"code": code, "member": member, "inputs": inputs})


def example(name, code=NEW, **changes):
    """One of the examples, with steel bars."""
    job = load_yaml(EXAMPLES / f"{name}.yaml")
    inputs = {key: value for key, value in job["inputs"].items() if key not in FRP_ONLY}
    return check(job["member"], {**inputs, **STEEL, **changes}, code)


def value(name, unit, inputs, member=None, code=NEW):
    return frprules.evaluate(code, [name], inputs, member=member)[name].m_as(unit)


def warns_of_snow(calc):
    return sum(SNOW_WARNING in str(warning) for warning in calc.warnings)


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ({"snow": 100}, 120 + 100),
        ({"snow": 100, "live": 200}, 120 + 320 + 30),
        ({"snow": 100, "live": 50}, 120 + 100 + 50),
        ({"snow": 100, "wind": 50}, 120 + 100 + 25),
        ({"snow": 100, "wind": 200}, 120 + 200 + 30),
        ({"snow": 100, "earthquake": 200}, 120 + 200 + 15),
        ({"roof-live": 100}, 120 + 160),
        ({"rain": 100, "live": 200}, 120 + 320 + 50),
    ],
)
def test_snow_is_at_strength_level(loads, expected):
    forces = [{"type": kind, "M": f"{size} kip-ft"} for kind, size in {"dead": 100, **loads}.items()]
    assert value("positive.M_u", "kip*ft", {**LIGHT, "forces": forces}) == pytest.approx(expected)


@pytest.mark.parametrize(("live", "expected"), [(0, 100 + 70), (80, 100 + 60 + 52.5)])
def test_service_load_takes_seven_tenths_of_the_snow(live, expected):
    forces = [{"type": kind, "P": f"{P} kip/ft"} for kind, P in [("dead", 100), ("snow", 100), ("live", live)]]
    calc = example("wall-footing", forces=forces)
    assert calc["q_gross"].m_as("ksf") == pytest.approx(expected / 4.5 + 0.150 + 0.200)


def test_a_roof_beam_moves_with_the_snow_factors():
    loads = [{"type": "dead", "w": "1 kip/ft"}, {"type": "snow", "w": "2 kip/ft"}]
    calc = example("beam-roof", loads=loads, self_weight="no")
    assert calc["positive.M_u"].m_as("kip*ft") == pytest.approx((1.2 + 2) * 16**2 / 8)
    assert calc["span1.positive.M_s"].m_as("kip*ft") == pytest.approx((1 + 1.4) * 16**2 / 8)


@pytest.mark.parametrize(
    ("name", "key", "row"),
    [
        ("beam-roof", "loads", {"w": "1 kip/ft"}),
        ("slab-balcony", "loads", {"q": "30 psf"}),
        ("column-round", "forces", {"P": "9 kip"}),
        ("wall-basement", "forces", {"P": "1 kip/ft"}),
        ("moment-footing", "forces", {"P": "9 kip"}),
        ("wall-footing", "forces", {"P": "1 kip/ft"}),
    ],
)
def test_only_a_job_with_snow_is_warned_of_it(name, key, row):
    def under(kind):
        return example(name, **{key: [{"type": "dead", **row}, {"type": kind, **row}]})

    assert (warns_of_snow(under("snow")), warns_of_snow(under("rain"))) == (1, 0)


def test_the_notice_says_that_no_list_of_changes_was_seen():
    assert any("No official list of the changes" in str(warning) for warning in example("slab").warnings)


@pytest.mark.parametrize("member", ["section", "one-way-slab", "beam"])
def test_the_floor_on_concrete_shear(member):
    by_table = 8 * math.sqrt(2 / 3) * 0.1 * ROOT * 400
    assert value("V_c", "kip", LIGHT, member) == pytest.approx(ROOT * 400)
    assert value("V_c", "kip", LIGHT, member, OLD) == pytest.approx(by_table)
    assert value("V_c", "kip", {**LIGHT, "P_u": "-1 kip"}, member) == pytest.approx(by_table)
    assert value("V_c", "kip", {**LIGHT, "A_s": "3.2 in^2"}, member) == pytest.approx(2 * by_table)


def test_a_beam_with_stirrups_keeps_its_greater_strength():
    assert value("V_c", "kip", {**LIGHT, "stirrup.bar": "No. 4 @ 8 in"}, "beam") == pytest.approx(2 * ROOT * 400)


def test_a_column_has_the_floor_except_in_tension():
    column = {**SQUARE, **STEEL, "b": "40 in", "h": "42.375 in", "n_b": 2, "stirrup.bar": "No. 3 @ 16 in"}
    by_table = 8 * math.sqrt(2 / 5) * (1.58 / 1600) ** (1 / 3) * ROOT
    P_u = np.array([-10, 0, 10, 1000])
    stress = by_table + P_u / (6 * 40 * 42.375)
    found = value("V_c", "kip", {**column, "P_u": frprules.Quantity(P_u, "kip")}, "column")
    assert found == pytest.approx(1600 * np.array([stress[0], ROOT, ROOT, stress[3]]))


def test_a_wall_has_the_floor_except_in_tension():
    def strength(P, code=NEW):
        return check("wall", {**WALL, "forces": [{"type": "dead", "P": P}]}, code)["strip.V_c"].m_as("kip")

    assert strength("0.1 kip/ft") == pytest.approx(ROOT * 12 * 14)
    # The top is in tension, although the wall's weight compresses the base.
    assert strength("-0.1 kip/ft") == pytest.approx(strength("-0.1 kip/ft", OLD))
    assert strength("-0.1 kip/ft") < 0.8 * ROOT * 12 * 14


def test_footings_and_retaining_walls_take_twice_the_root():
    footing, strip, wall = example("footing"), example("wall-footing"), example("retaining-wall")
    areas = [
        (footing["lengthwise.V_c"], 108 * (27 - 3 - 0.4375)),
        (footing["crosswise.V_c"], 120 * (27 - 3 - 1.3125)),
        (strip["V_c"], 12 * (12 - 3 - 0.3125)),
        (wall["stem.V_c"], 12 * (10 - 2 - 0.3125)),
        (wall["heel.V_c"], 12 * (16 - 3 - 0.3125)),
        (wall["toe.V_c"], 12 * (16 - 3 - 0.3125)),
    ]
    assert [V_c.m_as("kip") for V_c, _ in areas] == pytest.approx([2 * ROOT * area for _, area in areas])


def point(c, rows, b, h):
    """P_n and M_n of a rectangle of 4 ksi concrete with Grade 60 bars, none of which is cut by the block's edge."""
    a = 0.85 * c
    forces = [(3.4 * a * b, a / 2)]
    forces += [(A * (max(min(87 * (c - d) / c, 60), -60) - 3.4 * (d < a)), d) for d, A in rows]
    return sum(F for F, _ in forces), sum(F * (h / 2 - y) for F, y in forces)


def by_hand(c, rows, b, h):
    """The design point, and whether the limit of 21.2.2.3 governs it."""
    d_t, low = rows[-1][0], 0.4 * b * h
    (P_n, M_n), (balanced, _) = point(c, rows, b, h), point(d_t * 87 / 147, rows, b, h)
    by_strain = np.interp(0.003 * (d_t - c) / c - 60 / 29000, [0, 0.003], [0.65, 0.9])
    phi = min(by_strain, np.interp(P_n, [low, balanced], [0.9, 0.65]))
    return phi * P_n, phi * M_n, phi < by_strain


@pytest.mark.parametrize(("c", "limited"), [(2, False), (5, True), (7, True), (9.5, True), (14, False)])
def test_the_limit_on_phi_in_a_column(c, limited):
    P_u, phi_M_n, governs = by_hand(c, [(2.5, 2.37), (17.5, 2.37)], 20, 20)
    calc = check("column", {**SQUARE, "P_u": f"{P_u} kip", "M_u": "100 kip-ft"})
    assert governs == limited
    assert calc["c"].m_as("in") == pytest.approx(c)
    assert calc["phi_M_n"].m_as("kip*in") == pytest.approx(phi_M_n)


def test_the_limit_on_phi_in_a_wall_strip():
    P_u, phi_M_n, governs = by_hand(5, [(2, 0.2), (14, 0.2)], 12, 16)
    calc = check("wall", {**WALL, "f_c": "4 ksi", "l_w": "10 ft", "P_u": f"{P_u} kip/ft"})
    assert governs
    assert calc["strip.phi_M_n"].m_as("kip*in") == pytest.approx(phi_M_n)


@pytest.mark.parametrize(("stirrups", "phi_c"), [("ties", 0.65), ("spiral", 0.75)])
def test_the_limit_runs_to_the_factor_of_ties_or_of_a_spiral(stirrups, phi_c):
    column = {**COLUMN, "diameter": "24 in", "n_bars": 6, "stirrups": stirrups}
    balanced = value("P_n", "kip", {**column, "c": f"{21.5 * 87 / 147} in"}, "column", OLD)
    calc = check("column", {**column, "P_u": "250 kip", "M_u": "100 kip-ft"})
    P_n, phi = calc["P_n"].m_as("kip"), calc["phi"].m_as("")
    assert phi == pytest.approx(np.interp(P_n, [0.4 * math.pi * 144, balanced], [0.9, phi_c]))
    assert phi * P_n == pytest.approx(250)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"bar": "No. 5"}, 60000 * 0.625 / 3500),
        ({"bar": "No. 9"}, 60000 * 1.128 / 3500),
        ({"bar": "No. 10"}, 60000 * 1.15 * 1.27 / 3500),
        ({"bar": "No. 11", "coating": "epoxy"}, 60000 * 1.2 * 1.15 * 1.41 / 3500),
        ({"bar": "No. 8", "lambda": 0.85}, 60000 / (0.75 * 3500)),
        ({"bar": "No. 3", "f_y": "40 ksi"}, 6),
        ({"bar": "No. 14"}, math.nan),
    ],
)
def test_hook_length(inputs, expected):
    assert value("l_dh", "in", {**STEEL, **inputs}) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "moved"),
    [
        ("slab", set()),
        ("slab-continuous", set()),
        ("beam-tee", set()),
        ("beam-two-span", set()),
        ("column", set()),
        ("wall", set()),
        ("moment-footing", {"shear"}),
        ("wall-footing", {"shear"}),
        ("retaining-wall", {"shear"}),
    ],
)
def test_nothing_else_moves(name, moved):
    old, new = (example(name, code).checks for code in (OLD, NEW))
    assert [c.id for c in old] == [c.id for c in new]
    assert any(c.ratio > 0 for c in old)
    pairs = zip(old, new, strict=True)
    differ = [a for a, b in pairs if a.status != b.status or not np.allclose(a.ratio, b.ratio, equal_nan=True)]
    assert {c.id.rpartition(".")[2] for c in differ} == moved


def test_only_the_stated_formulas_differ(run):
    found = json.loads(run("diff", OLD, NEW, "--json").stdout)["changes"]
    changed = {change["old"]["formula"].split()[0] for change in found if change["old"]}
    assert changed == {"strength", "service", "V_c", "phi", "l_dh", "psi_r", "psi_o"}


def test_confirmations_of_unchanged_formulas_carry_over(tmp_path):
    firm = tmp_path / "firm.yaml"
    confirmed = [item.provision for item in frprules.confirm(code=OLD).pending]
    record_answers(firm, [answer_to(provision, by="A. Smith", date="2026-12-01") for provision in confirmed])
    left = {item.provision.id for item in frprules.confirm(code=NEW, firm=firm, carry_over=True).pending}
    assert left >= {"strength-combinations", "service-combinations", "hook-length", "least-concrete-shear"}
    assert not left & {"concrete-shear", "flexure-factor", "development-length", "size-effect"}
