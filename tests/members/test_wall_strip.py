"""A wall's strip under pressure, against statics by stations and sections_by_hand, in kips and inches."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest
from members.sections_by_hand import DIAMETERS, GFRP, Section

import frprules
from frprules.errors import InputError
from frprules.report.figures import figures_of

STEEL = "aci-318-19"
FILL = {"type": "earth", "density": "45 pcf", "end": "8 ft"}
WALL = {"wall_type": "basement", "h": "10 in", "l_c": "9 ft", "c_c": "2 in", "f_c": "4 ksi", "exposure": "exterior"}
WALL |= {"curtains": 2, "bar": "No. 5 @ 12 in", "horizontal.bar": "No. 5 @ 12 in", "loads": [FILL]}


def run(code=GFRP, **changes):
    merged = WALL | ({"product": "astm-d7957"} if code == GFRP else {"f_y": "60 ksi"})
    merged |= {key.replace("__", "."): value for key, value in changes.items()}
    inputs = {key: value for key, value in merged.items() if value is not None}
    return frprules.check({"code": code, "member": "wall", "inputs": inputs})


def checks(calc):
    return {check.id: check for check in calc.checks}


@pytest.mark.parametrize("code", [GFRP, STEEL, "aci-318-14"])
def test_a_pinned_basement_wall(code):
    calc = run(code)
    assert calc.verdict == "pass"
    assert calc["strip.M_u"].m_as("kip*ft") == pytest.approx(2.665, abs=5e-4)
    assert calc["strip.V_u"].m_as("kip") == pytest.approx(1.621, abs=5e-4)
    assert calc.governing.id.startswith("strip.")


def diagrams(pressure, height, ends):
    """Moment and shear at stations from the base. A propped top takes the force that undoes its deflection."""
    x = np.linspace(0, height, 2001)

    def above(values):
        return np.append(np.cumsum(((values[1:] + values[:-1]) / 2)[::-1])[::-1], 0) * x[1]

    shear = above(pressure(x))
    moment = -above(shear)
    prop = {"pinned": -moment[0] / height, "fixed": -3 * above(moment * (height - x))[0] / height**3}[ends[0]]
    prop *= ends[1] != "free"
    return moment + prop * (height - x), shear - prop


@pytest.mark.parametrize("seed", range(18))
def test_random_walls(seed):
    rng = np.random.default_rng(seed)
    code, curtains = (GFRP, STEEL)[seed % 2], 1 + seed // 9
    ends = [["pinned", "pinned"], ["fixed", "free"], ["fixed", "pinned"]][seed % 3]
    h, height, size, s = rng.uniform(9, 14), rng.uniform(70, 120), int(rng.integers(4, 7)), rng.uniform(5, 12)
    fill, density, wind = rng.uniform(0.5, 1) * height, rng.uniform(30, 60), rng.uniform(10, 40)
    dead, edge = rng.uniform(0.2, 3), 2.625 + DIAMETERS[size] / 2
    depths = np.array([edge, h - edge] if curtains == 2 else [h / 2])
    section = Section(code, h, 12, 4, size, depths, np.full(curtains, 12 / s))
    earth = np.array(diagrams(lambda x: density / 144000 * np.maximum(fill - x, 0), height, ends))
    gust = np.array(diagrams(lambda x: np.full_like(x, wind / 12000), height, ends))
    length = height * {"pinnedpinned": 1, "fixedfree": 2, "fixedpinned": 0.8}["".join(ends)]
    weight, ratios, deltas, shear = 0.15 / 144 * h * height, {"strip": 0, "strip.top": 0}, [1], 0
    for (d, w), soil in product([(1.4, 0), *product((1.2, 0.9), (-1, 0, 1))], (0, 1.6)):
        moment, peak = abs(soil * earth + w * gust).max(axis=1)
        shear = max(shear, peak)
        for place, load in [("strip", d * (dead + weight)), ("strip.top", d * dead)]:
            magnified = moment
            if section.is_slender(load, length):
                deltas.append(section.magnifier(load, length, 1))
                magnified = deltas[-1] * max(moment, load * (0.6 + 0.03 * h))
            ratios[place] = max(ratios[place], magnified / section.strength(load))
    loads = [
        {"type": "earth", "density": f"{density} pcf", "end": f"{fill} in"},
        {"type": "wind", "q": f"{wind} psf", "reversible": "yes"},
    ]
    given = {"h": f"{h} in", "l_c": f"{height} in", "bar": f"No. {size} @ {s} in", "curtains": curtains, "ends": ends}
    calc = run(code, **given, loads=loads, forces=[{"type": "dead", "P": f"{dead} kip/ft"}])
    found = checks(calc)
    for place, ratio in ratios.items():
        assert found[f"{place}.interaction"].ratio == pytest.approx(ratio, rel=2e-3)
    d, rho = depths[-1], section.bars[-1] / 12 / depths[-1]
    n = rho * 6500 / section.E_c
    factor = max(5 * ((2 * n + n * n) ** 0.5 - n), 0.8) if code == GFRP else 8 * rho ** (1 / 3)
    strength = 0.75 * factor * min((2 / (1 + d / 10)) ** 0.5, 1) * 4000**0.5 * 12 * d / 1000
    assert found["strip.shear"].ratio == pytest.approx(shear / strength, rel=2e-3)
    if code == GFRP:
        stress = section.bar_stress(dead, max(deltas) * abs(earth[0]).max())
        assert found["strip.sustained-stress"].ratio == pytest.approx(stress / 0.3 / section.f_fu, rel=5e-3, abs=1e-4)


def test_a_pool_wall_is_checked_full_without_its_backfill_and_empty_with_it():
    pool = {"l_c": "6 ft", "ends": ["fixed", "free"], "curtains": 1, "d": "6 in", "c_c": None}
    loads = [{"type": "earth", "density": "45 pcf"}, {"type": "fluid", "density": "-62.4 pcf"}]
    calc = run(**pool, loads=loads)
    assert calc["strip.M_u"].m_as("lbf*ft") == pytest.approx(1.6 * 45 * 6**3 / 6)
    assert calc["strip.reverse.M_u"].m_as("lbf*ft") == pytest.approx(1.4 * 62.4 * 6**3 / 6)
    assert (calc["strip.d"].m_as("in"), calc["strip.reverse.d"].m_as("in")) == pytest.approx((6, 4))


def test_the_depth_of_a_curtain_is_not_that_for_in_plane_shear():
    plane = {"curtains": 1, "l_w": "20 ft", "V_u": "2 kip"}
    placed, centered = (checks(run(**plane, d=d))["shear"].ratio for d in ("7 in", None))
    assert placed == pytest.approx(centered)


def test_an_in_plane_moment_presses_one_end_and_must_not_lift_the_other():
    bare = {"l_w": "20 ft", "forces": None, "P_u": "4 kip/ft"}
    assert run(**bare, M_plane="200 kip*ft")["strip.P_u"].m_as("kip") == pytest.approx(4 + 6 * 200 / 400)
    assert run(**bare, M_plane="270 kip*ft").verdict == "incomplete"


def test_forces_in_the_middle_third_keep_the_simplified_method():
    bearing = {"loads": None, "restraint": "pinned"}
    for moment, check in [(4, "axial-compression"), (5, "strip.interaction")]:
        calc = run(**bearing, forces=[{"type": "dead", "P": "30 kip/ft", "M": f"{moment} kip*ft/ft"}])
        assert calc.verdict == "pass"
        assert {"axial-compression", "strip.interaction"} & set(checks(calc)) == {check}


def test_a_factored_moment_outside_the_middle_third_needs_its_shear():
    typed = {"loads": None, "restraint": "pinned", "l_w": "16 ft", "P_u": "4 kip/ft", "V_u": "0 kip"}
    typed |= {"M_u": "3 kip*ft/ft", "M_s": "2 kip*ft/ft"}
    calc = run(STEEL, **typed)
    assert calc.verdict == "incomplete"
    assert calc.governing.id.startswith("strip.")
    assert run(STEEL, **typed, strip__V_u="1.6 kip/ft").verdict == "pass"
    assert run(STEEL, **typed, strip__V_u="0.1 kip/ft").verdict == "incomplete"
    assert run(STEEL, **typed | {"M_u": "30 kip*ft/ft", "M_s": "20 kip*ft/ft"}).verdict == "fail"


@pytest.mark.parametrize("given", [{"restraint": "unbraced"}, {"k_e": 2}, {"ends": ["fixed", "free"], "k_e": 1}])
def test_the_ends_and_the_effective_length_must_agree(given):
    assert checks(run(**given))["inputs-agree"].status == "incomplete"


def test_a_wall_of_two_stories():
    calc = run(l_c=None, spans=["10 ft", "10 ft"], loads=[{"type": "wind", "q": "100 psf"}])
    assert calc.verdict == "pass"
    assert calc["strip.M_u"].m_as("lbf*ft") == pytest.approx(100 * 10**2 / 8)
    assert calc["W_wall"].m_as("lbf") == pytest.approx(125 * 20)


def test_a_point_load_is_shared_by_the_length_that_carries_it():
    calc = run(loads=[{"type": "live", "P": "6 kip", "width": "6 ft", "at": "4.5 ft"}])
    assert calc["strip.M_u"].m_as("kip*ft") == pytest.approx(1.6 * 9 / 4)


@pytest.mark.parametrize(("force", "verdict"), [("2 kip/ft", "pass"), ("40 kip", "incomplete")])
def test_a_total_force_does_not_relieve_the_strip_of_a_long_wall(force, verdict):
    assert run(l_w="20 ft", forces=[{"type": "dead", "P": force}]).verdict == verdict


def test_a_wall_cast_against_earth_needs_three_inches_of_cover():
    assert [run(exposure="cast-against-earth", c_c=c).verdict for c in ("3 in", "2.9 in")] == ["pass", "fail"]


@pytest.mark.parametrize("given", [{"d": "7 in"}, {"strip__M_u": "1 kip*ft"}, {"H": "9 ft"}, {"k": 1}])
def test_what_cannot_be_meant_is_refused(given):
    with pytest.raises(InputError):
        run(**given)


@pytest.mark.parametrize("name", ["wall", "wall-basement"])
def test_each_example_passes_and_is_drawn(name):
    calc = frprules.check(Path(__file__).parents[2] / f"examples/{name}.yaml")
    assert calc.verdict == "pass"
    assert not calc.unused
    assert figures_of(calc, strict=True)
