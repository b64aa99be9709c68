"""Slender, round and biaxially bent columns under all their combinations, against sections_by_hand."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest
from members.sections_by_hand import AREAS, DIAMETERS, E_F, GFRP, elastic_stresses, rectangle, ring

import frprules
from frprules.errors import InputError
from frprules.report.figures import figures_of

STEEL = "aci-318-19"
EXAMPLES = Path(__file__).parents[2] / "examples"
COMMON = {"c_c": "1.5 in", "l_u": "10 ft", "bracing": "braced", "f_c": "5 ksi", "exposure": "interior", "bar": "No. 8"}
COMMON |= {"stirrup.bar": "No. 4 @ 6 in"}
SQUARE = {"b": "16 in", "h": "16 in", "n_b": 3, "n_h": 3, "P_u": "300 kip", "M_u": "20 kip*ft", "beta_dns": 0.6}
ROUND = {"diameter": "24 in", "n_bars": 12, "P_u": "500 kip", "M_u": "100 kip*ft"}


def inputs(code, *parts):
    merged = COMMON | ({"product": "astm-d7957"} if code == GFRP else {"f_y": "60 ksi"})
    for part in parts:
        merged |= part
    return {key: value for key, value in merged.items() if value is not None}


def run(code, *parts):
    return frprules.check({"code": code, "member": "column", "inputs": inputs(code, *parts)})


def checks(calc):
    return {check.id: check for check in calc.checks}


@pytest.mark.parametrize(("code", "P_c", "delta", "M_c"), [(STEEL, 3772, 1.119, 30.2), (GFRP, 2263, 1.215, 32.8)])
def test_a_sixteen_inch_column_ten_feet_tall(code, P_c, delta, M_c):
    calc = run(code, SQUARE)
    assert calc.verdict == "pass"
    assert calc["P_c"].m_as("kip") == pytest.approx(P_c, abs=0.5)
    assert calc["delta_ns"].m_as("") == pytest.approx(delta, abs=5e-4)
    assert calc["M_c"].m_as("kip*ft") == pytest.approx(M_c, abs=0.05)


@pytest.mark.parametrize(("code", "P_n", "M_n"), [(STEEL, 966.1, 7270), (GFRP, 851.8, 5083)])
def test_a_round_section_at_a_given_neutral_axis(code, P_n, M_n):
    found = frprules.evaluate(code, ["P_n", "M_n"], inputs(code, ROUND, {"c": "14 in"}), member="column")
    assert found["P_n"].m_as("kip") == pytest.approx(P_n, abs=0.05)
    assert found["M_n"].m_as("kip*in") == pytest.approx(M_n, abs=0.5)


@pytest.mark.parametrize(("share", "verdict"), [(0.999, "pass"), (1.001, "fail"), (3.5, "fail"), (4, "fail")])
def test_the_magnifier_is_limited(share, verdict):
    critical = np.pi**2 * 0.4 * 57 * 5000**0.5 * 16**4 / 12 / 1.6 / 360**2
    load = share * 0.75 * critical * (1 - 1 / 1.4)
    calc = run(STEEL, SQUARE, {"l_u": "30 ft", "P_u": f"{load} kip"})
    assert calc.verdict == checks(calc)["second-order"].status == verdict


def test_with_nothing_known_all_the_load_is_sustained():
    assert run(STEEL, SQUARE, {"beta_dns": None})["P_c"].m_as("kip") == pytest.approx(3772 * 1.6 / 2, abs=0.5)


def test_sway_needs_the_story():
    sway = {"bracing": "sway", "M_u": "60 kip*ft"}
    unknown = run(STEEL, SQUARE, sway, {"k_e": 1.5})
    assert unknown.verdict == "incomplete"
    assert "`Q`" in checks(unknown)["interaction"].reason
    for given, factor in [({"Q": 0.1}, 1 / 0.9), ({"second_order": "included"}, 1)]:
        calc = run(STEEL, SQUARE, sway, given)
        assert calc.verdict == "pass"
        assert calc["M_c"].m_as("kip*ft") == pytest.approx(60 * factor / (1 - 300 / 0.75 / 3772), rel=1e-4)
    assert run(STEEL, SQUARE, sway, {"Q": 0.25}).verdict == "fail"
    assert run(STEEL, SQUARE, {"Q": 0.25}).verdict == "incomplete"


def test_gravity_moment_does_not_hide_the_sway_of_wind():
    rows = [{"type": "dead", "P": "50 kip", "M": "-20 kip*ft"}, {"type": "wind", "M": "90 kip*ft"}]
    calc = run(STEEL, SQUARE, {"P_u": None, "M_u": None, "bracing": "sway", "Q": 0.2, "forces": rows})
    assert checks(calc)["interaction"].combination == "0.9D + 1.0W"
    assert calc["M_2"].m_as("kip*ft") == pytest.approx(-0.9 * 20 + 90 / 0.8)


def test_a_shear_on_a_pole_acts_at_its_top():
    rows = [{"type": "dead", "P": "20 kip"}, {"type": "wind", "V": "4 kip"}]
    calc = run(STEEL, SQUARE, {"P_u": None, "M_u": None, "bracing": "cantilever", "forces": rows})
    assert calc.verdict == "pass"
    assert calc["P_c"].m_as("kip") == pytest.approx(3772 / 2.1**2, rel=1e-3)
    assert checks(calc)["interaction"].demand.value == pytest.approx(40 * 1355.8 / (1 - 18 / 0.75 / 855.3), rel=1e-3)


def test_a_carport_column_under_uplift_has_a_report(tmp_path):
    rows = [{"type": "dead", "P": "4 kip"}, {"type": "wind", "P": "-5 kip", "V": "1.5 kip", "V_lateral": "1 kip"}]
    calc = run(GFRP, SQUARE, {"P_u": None, "M_u": None, "beta_dns": None, "bracing": "pole", "forces": rows})
    assert calc.verdict == "pass"
    calc.save(tmp_path / "carport.html")
    assert "0.9D + 1.0W" in (tmp_path / "carport.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("code", "factor"), [(STEEL, 0.75 * 0.85 / 0.52), (GFRP, 0.85 / 0.8)])
def test_a_spiral_earns_its_credit_only_by_its_volume(code, factor):
    spiral = {"stirrups": "spiral", "stirrup.bar": "No. 5 @ 2.5 in"}
    calc = run(code, ROUND, spiral)
    assert calc.verdict == "pass"
    assert calc["phi_P_n_max"].m_as("kip") == pytest.approx(factor * run(code, ROUND)["phi_P_n_max"].m_as("kip"))
    loose = checks(run(code, ROUND, {"stirrups": "spiral"}))
    assert loose["spiral-ratio"].status == loose["spiral-pitch"].status == "fail"
    assert "stirrups: ties" in loose["spiral-pitch"].reason


@pytest.mark.parametrize("parts", [(ROUND, {"b": "24 in"}), (ROUND, {"n_b": 4}), (SQUARE, {"stirrups": "spiral"})])
def test_a_column_cannot_be_both_round_and_rectangular(parts):
    with pytest.raises(InputError):
        run(STEEL, *parts)


def combinations(dead, live, wind, lasting):
    """The forces of each, and its sustained axial force. Wind is reversible."""
    factors = {(1.4, 0, 0), (0.9, 0, 0), (1.2, 1.6, 0), (0.9, 0, 1), (0.9, 0, -1), (1.2, 0, 0.5), (1.2, 0, -0.5)}
    factors |= {(1.2, *each) for each in product((0, 1), (-1, 0, 1))}
    return [(d * dead + ell * live + w * wind, d * dead[0] + lasting * ell * live[0]) for d, ell, w in factors]


def moments(section, load, near, far, length, beta):
    """With and without the least moment, and the magnifier."""
    moment = max(abs(near), abs(far))
    ratio = -near * far / moment**2
    if not section.is_slender(load, length, ratio):
        return moment, moment, 1
    least = load * (0.6 + 0.03 * section.h)
    delta = section.magnifier(load, length, beta, 0.6 - 0.4 * ratio if moment >= least else 1)
    return delta * max(moment, least), delta * moment, delta


@pytest.mark.parametrize("seed", range(18))
def test_random_columns(seed):
    rng = np.random.default_rng(seed)
    code, is_round = (GFRP, STEEL, "aci-318-14")[seed % 3], seed % 2
    b, h, n_b, n_h, size = (int(rng.integers(*span)) for span in [(16, 30), (16, 30), (2, 6), (2, 6), (6, 10)])
    f_c, length, lasting = rng.uniform(4, 8), rng.uniform(4, 8.5) * min(b, h), rng.uniform(0.1, 0.9)
    edge = 2 + DIAMETERS[size] / 2
    if is_round:
        turns = [ring(code, h, f_c, size, n_b + n_h + 2, edge, turn) for turn in (0, 0.5)]
        main = other = turns[0]
        shape = {"diameter": f"{h} in", "n_bars": n_b + n_h + 2}
    else:
        main, other = rectangle(code, b, h, f_c, size, n_b, n_h, edge), rectangle(code, h, b, f_c, size, n_h, n_b, edge)
        shape = {"b": f"{b} in", "h": f"{h} in", "n_b": n_b, "n_h": n_h}
    scale = f_c * main.area * np.array([0.11, 0.01 * h, 0.01 * h, 0.004 * b])
    loads = [scale * rng.uniform([low, -1, -1, -1], 1) for low in (0.4, 0, -0.3)]
    rows = [
        {"type": kind, "P": f"{P} kip", "M": f"{M} kip*in", "M_other": f"{far} kip*in", "M_lateral": f"{y} kip*in"}
        for kind, (P, M, far, y) in zip(("dead", "live", "wind"), loads, strict=True)
    ]
    rows[2]["reversible"] = "yes"
    worst = 0
    for (load, near, far, across), sustained in combinations(*loads, lasting):
        beta = np.clip(sustained / load, 0, 1)
        (x, plain_x, _), (y, plain_y, _) = (
            moments(main, load, near, far, length, beta),
            moments(other, load, across, across, length, beta),
        )
        if is_round:
            ratio = max(np.hypot(x, plain_y), np.hypot(plain_x, y)) / min(each.strength(load) for each in turns)
        else:
            strengths = np.array([main.strength(load), other.strength(load)])
            ratio = max(([x, plain_y] / strengths).sum(), ([plain_x, y] / strengths).sum())
        worst = max(worst, ratio)
    given = {"bar": f"No. {size}", "f_c": f"{f_c} ksi", "l_u": f"{length} in", "sustained_live": f"{100 * lasting} %"}
    assert checks(run(code, shape, given, {"forces": rows}))["interaction"].ratio == pytest.approx(worst, rel=1e-3)


@pytest.mark.parametrize(("load", "moment"), [(0, 900), (150, 2400), (-40, 60), (-40, 900), (300, 900), (-50, 0)])
@pytest.mark.parametrize("is_round", [False, True])
def test_sustained_stress(is_round, load, moment):
    section = ring(GFRP, 24, 5, 8, 7, 2.5) if is_round else rectangle(GFRP, 16, 16, 5, 8, 3, 3, 2.5)
    rows = [{"type": "dead", "P": f"{load} kip", "M": f"{moment} kip*in"}]
    shape = ROUND | {"n_bars": 7} if is_round else SQUARE
    calc = run(GFRP, shape, {"P_u": None, "M_u": None, "l_u": "4 ft", "forces": rows})
    found = checks(calc)["creep-rupture"].ratio * 0.3 * section.f_fu
    assert found == pytest.approx(section.bar_stress(load, moment), rel=6e-3, abs=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_sustained_stress_about_both_axes_is_no_less_than_that_of_the_corner_bar(seed):
    rng = np.random.default_rng(seed)
    b, h, n_b, n_h = (int(rng.integers(*span)) for span in [(14, 30), (14, 30), (2, 6), (2, 6)])
    actions = rng.uniform([-20, 100, 100], [120, 900, 900])
    section = rectangle(GFRP, b, h, 5, 8, n_b, n_h, 2.5)
    cells = (np.arange(60) + 0.5) / 60 - 0.5
    grid = product(np.linspace(-1, 1, n_h), np.linspace(-1, 1, n_b))
    bars = np.array([place for place in grid if max(map(abs, place)) == 1]) * [h / 2 - 2.5, b / 2 - 2.5]
    fibers = np.array(list(product(cells * h, cells * b)))
    exact = elastic_stresses(section, fibers, bars, actions, (b * h / 3600, AREAS[8])) * E_F / section.E_c
    row = {"type": "dead", "P": f"{actions[0]} kip", "M": f"{actions[1]} kip*in", "M_lateral": f"{actions[2]} kip*in"}
    found = checks(run(GFRP, {"b": f"{b} in", "h": f"{h} in", "n_b": n_b, "n_h": n_h, "l_u": "4 ft", "forces": [row]}))
    stress = max(found[name].ratio for name in ("creep-rupture", "lateral.creep-rupture")) * 0.3 * section.f_fu
    assert exact <= stress


@pytest.mark.parametrize("name", ["column", "column-slender", "column-round"])
def test_each_example_passes_and_is_drawn(name):
    calc = frprules.check(EXAMPLES / f"{name}.yaml")
    assert calc.verdict == "pass"
    assert not calc.unused
    assert figures_of(calc, strict=True)
