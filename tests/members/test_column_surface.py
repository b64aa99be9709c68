"""Steel columns against concreteproperties, in kips and inches."""

import numpy as np
import pytest
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from concreteproperties.results import UltimateBendingResults
from sectionproperties.pre.library import circular_section_by_area, rectangular_section

import frprules

CODE = "aci-318-19"
COMMON = {"d_edge": "2.5 in", "f_c": "5 ksi", "f_y": "60 ksi", "bar": "No. 8", "slenderness": 10, "bracing": "braced"}
CONCRETE = Concrete(
    name="5 ksi",
    density=0,
    stress_strain_profile=profiles.ConcreteLinearNoTension(elastic_modulus=4030),
    ultimate_stress_strain_profile=profiles.RectangularStressBlock(5, alpha=0.85, gamma=0.8, ultimate_strain=0.003),
    flexural_tensile_strength=0,
    colour="grey",
)
STEEL = SteelBar("Grade 60", 0, profiles.SteelElasticPlastic(60, elastic_modulus=29000, fracture_strain=1), "black")


def section_of(outline, bars):
    for x, y in bars:
        outline = add_bar(outline, 0.79, STEEL, x, y, n=8)
    return ConcreteSection(outline, moment_centroid=(0, 0))


def point(section, depth, angle=0.0):
    results = UltimateBendingResults(default_units=section.default_units, theta=angle)
    found = section.calculate_ultimate_section_actions(depth, results)
    return found.n, abs(found.m_x), abs(found.m_y)


def rectangle(b, h, n_b, n_h):
    across, down = np.linspace(-1, 1, n_b), np.linspace(-1, 1, n_h)
    bars = [(x * (b / 2 - 2.5), y * (h / 2 - 2.5)) for x in across for y in down if max(abs(x), abs(y)) == 1]
    outline = rectangular_section(d=h, b=b, material=CONCRETE).shift_section(-b / 2, -h / 2)
    return section_of(outline, bars), bars, {"b": f"{b} in", "h": f"{h} in", "n_b": n_b, "n_h": n_h}


def circle(diameter, n, sides=160):
    angles = 2 * np.pi * np.arange(n) / n
    bars = (diameter / 2 - 2.5) * np.column_stack([np.sin(angles), -np.cos(angles)])
    outline = circular_section_by_area(np.pi * diameter**2 / 4, sides, material=CONCRETE)
    return section_of(outline, bars), bars, {"diameter": f"{diameter} in", "n_bars": n}


def evaluated(names, *parts):
    return frprules.evaluate(CODE, names, COMMON | parts[0] | parts[1], member="column")


@pytest.mark.parametrize(("shape", "sizes"), [(rectangle, (14, 22, 3, 4)), (circle, (24, 12)), (circle, (20, 7))])
def test_nominal_strength(shape, sizes):
    section, _, given = shape(*sizes)
    depths = np.array([3, 6, 10, 14, 19])
    found = evaluated(["P_n", "M_n"], given, {"c": frprules.Quantity(depths, "in"), "P_u": "0 kip"})
    forces, moments, _ = np.transpose([point(section, depth) for depth in depths])
    assert found["P_n"].m_as("kip") == pytest.approx(forces, rel=4e-3, abs=2)
    assert found["M_n"].m_as("kip*in") == pytest.approx(moments, rel=4e-3)


def design_surface(section, bars, corners, angles):
    """Points of the exact design surface, each with the factor of its own farthest bar."""
    points = []
    for angle in angles:
        normal = np.array([-np.sin(angle), np.cos(angle)])
        top = corners(normal)
        farthest = top - (np.array(bars) @ normal).min()
        for depth in farthest * np.array([0.2, 0.3, 0.375, 0.45, 0.6, 0.8, 1]):
            phi = np.interp(0.003 * (farthest - depth) / depth, [60 / 29000, 60 / 29000 + 0.003], [0.65, 0.9])
            points.append(phi * np.array(point(section, depth, angle)))
    loads, about_x, about_y = np.transpose(points)
    moments = {"M_u": frprules.Quantity(about_x, "kip*in"), "lateral.M_u": frprules.Quantity(about_y, "kip*in")}
    return {"P_u": frprules.Quantity(loads, "kip"), **moments}


@pytest.mark.parametrize("sizes", [(16, 16, 2, 2), (14, 26, 3, 5), (24, 18, 5, 2)])
def test_the_biaxial_sum_is_never_less_safe_than_the_exact_surface(sizes):
    section, bars, given = rectangle(*sizes)
    surface = design_surface(section, bars, lambda normal: abs(normal) @ sizes[:2] / 2, np.radians([8, 30, 55, 80]))
    assert evaluated(["U_M"], given, surface)["U_M"].m_as("").min() >= 1


def test_the_weaker_of_two_turns_stands_for_every_turn_of_the_ring():
    section, bars, given = circle(20, 6, sides=48)
    surface = design_surface(section, bars, lambda normal: 10, np.radians([7, 15, 23]))
    found = evaluated(["M_res", "phi_M_n"], given, surface)
    assert (found["M_res"].m_as("kip*in") / found["phi_M_n"].m_as("kip*in")).min() >= 0.99
