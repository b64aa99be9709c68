"""Random footings and retaining walls against the independent calculation in foundations.py."""

import random
from math import floor, sqrt

import numpy as np
import pytest
from members.foundations import (
    GFRP_KIPS,
    SERVICE,
    SLICES,
    STEEL_BARS,
    STRENGTH,
    Projection,
    bar_stress,
    elastic_depth,
    flexural_strength,
    peak_pressure,
    plain_strength,
    shear_strength,
    size_effect,
    soil,
)

import frprules

CODES = ["aci-318-14", "aci-318-19", "aci-440.11-22"]
PCF, PSF = 1 / 1728, 1 / 144


def ratios_of(code, member, inputs):
    bars = {"f_y": "60 ksi"} if "318" in code else {"product": "astm-d7957"}
    job = {"code": code, "member": member, "inputs": {"w_c": "150 pcf", "q_a": "4 ksf", "mu": 0.4, **bars, **inputs}}
    return {check.id: 0 if check.status == "not-applicable" else check.ratio for check in frprules.check(job).checks}


def assert_agree(found, expected):
    assert {name: found.get(name, 0) for name in expected} == pytest.approx(expected, rel=0.003, abs=0.001)


def keep_greatest(ratios, name, value):
    ratios[name] = max(ratios.get(name, 0), value)


def random_forces(rng, weight, length):
    """P, M and V of each type. The wind may pull, and often lifts an edge."""
    dead = rng.uniform(0.5, 8) * weight
    held = dead + weight
    return {
        "dead": (dead, rng.uniform(-0.03, 0.03) * dead * length, 0),
        "live": (rng.uniform(0, 1) * dead, rng.uniform(-0.08, 0.08) * dead * length, 0),
        "wind": (
            rng.uniform(-0.25, 0.1) * held,
            rng.uniform(-0.24, 0.24) * held * length,
            rng.uniform(-0.05, 0.05) * held,
        ),
    }


def combined(forces, factors):
    return sum(factors[kind] * np.array(values) for kind, values in forces.items())


def stability(ratios, forces, length, area, h, weight):
    for factors in SERVICE:
        p, m, v = combined(forces, factors)
        force, safety = p + factors["dead"] * weight, 1.5 if factors["dead"] == 1 else 1
        keep_greatest(ratios, "soil-bearing", peak_pressure(soil(length, force, m + v * h), area) / (4000 * PSF))
        keep_greatest(ratios, "overturning", safety * abs(m + v * h) / (force * length / 2))
        keep_greatest(ratios, "sliding", safety * abs(v) / (0.4 * force))


def both_projections(slices, length, reach, load):
    return [Projection(side, length, reach, load) for side in (slices, slices[::-1])]


@pytest.mark.parametrize("seed", range(18))
def test_a_footing_under_moment(seed):
    rng, code = random.Random(seed), CODES[seed % 3]
    width, h, f_c = rng.randrange(66, 130), rng.randrange(16, 30), rng.choice([3000, 4000, 5000])
    length, sides = width + rng.randrange(0, 40), (rng.randrange(12, 26), rng.randrange(12, 26))
    size, s, over = rng.choice([5, 6, 7]), rng.randrange(5, 12), rng.randrange(0, 400)
    d_b, one = STEEL_BARS[size]
    weight = (150 * PCF * h + over * PSF) * length * width
    forces = random_forces(rng, weight, length)
    depths = (h - 3 - d_b / 2, h - 3 - 1.5 * d_b)
    areas = [one * (floor((b - 6 - d_b) / s) + 1) for b in (width, length)]
    d = sum(depths) / 2
    b_1, b_2 = sides[0] + d, sides[1] + d
    if "318" in code:
        v_c = min(4, 2 + 4 * min(sides) / max(sides), 2 + 40 * d / (2 * b_1 + 2 * b_2))
    else:
        rho = sqrt(areas[0] * areas[1] / (length * width * depths[0] * depths[1]))
        v_c = max(10 * elastic_depth(rho, f_c), 1.6) * size_effect(d)
    expected = {}
    stability(expected, forces, length, length * width, h, weight)
    for factors in STRENGTH:
        p, m, v = combined(forces, factors)
        down = factors["dead"] * weight
        slices = soil(length, p + down, m + v * h)
        ways = (("lengthwise", slices, length, width), ("crosswise", soil(width, p + down, 0), width, length))
        for (way, pressed, span, b), side, depth, area in zip(ways, sides, depths, areas, strict=True):
            reach = (span - side) / 2
            for part in both_projections(pressed, span, reach, down / span):
                keep_greatest(
                    expected, f"{way}.flexure", part.sagging / flexural_strength(code, size, area, b, depth, f_c)
                )
                keep_greatest(
                    expected, f"{way}.shear", part.shear_at(reach - depth) / shear_strength(code, area, b, depth, f_c)
                )
                keep_greatest(expected, f"{way}.top.plain-flexure", part.hogging / plain_strength(b, h, f_c))
        net = Projection(slices, length, length, down / length).shear_at
        inside = (net((length + b_1) / 2) - net((length - b_1) / 2)) * b_2 / width
        polar = 2 * (d * b_1**3 / 12 + b_1 * d**3 / 12 + d * b_2 * (b_1 / 2) ** 2)
        moment = (1 - 1 / (1 + 2 / 3 * sqrt(b_1 / b_2))) * max(abs(m), abs(m + v * h))
        stress = abs(p - inside) / (2 * (b_1 + b_2) * d) + moment * b_1 / 2 / polar
        keep_greatest(expected, "punching", stress / (0.75 * v_c * sqrt(f_c)))
        keep_greatest(expected, "concrete-bearing", p / (0.65 * 0.85 * f_c * sides[0] * sides[1] * 2))
    inches = {"l_ftg": length, "b_ftg": width, "h": h, "l_col": sides[0], "b_col": sides[1], "c_c": 3}
    inputs = {name: f"{value} in" for name, value in inches.items()}
    inputs |= {"f_c": f"{f_c} psi", "bar": f"#{size} @ {s} in", "q_over": f"{over} psf", "sustained_live": 0.3}
    inputs["forces"] = [
        {"type": kind, "P": f"{p:.1f} lbf", "M": f"{m:.1f} lbf*in", "V": f"{v:.1f} lbf"}
        for kind, (p, m, v) in forces.items()
    ]
    assert_agree(ratios_of(code, "footing", inputs), expected)


@pytest.mark.parametrize("seed", range(18))
def test_a_wall_footing(seed):
    rng, code = random.Random(100 + seed), CODES[seed % 3]
    width, h, wall, f_c = rng.randrange(40, 100), rng.randrange(11, 20), rng.randrange(8, 16), rng.choice([3000, 5000])
    size, s, over, material = (
        rng.choice([4, 5, 6]),
        rng.randrange(5, 12),
        rng.randrange(0, 400),
        rng.choice(["concrete", "masonry"]),
    )
    d, area = h - 3 - STEEL_BARS[size][0] / 2, STEEL_BARS[size][1] * 12 / s
    weight = (150 * PCF * h + over * PSF) * width * 12
    forces = random_forces(rng, weight, width)
    reach = width / 2 - wall / (2 if material == "concrete" else 4)

    def parts(factors):
        p, m, v = combined(forces, factors)
        down = factors["dead"] * weight
        return both_projections(soil(width, p + down, m + v * h), width, reach, down / width)

    expected = {}
    stability(expected, forces, width, width * 12, h, weight)
    for part in (part for factors in STRENGTH for part in parts(factors)):
        keep_greatest(expected, "flexure", part.sagging / flexural_strength(code, size, area, 12, d, f_c))
        keep_greatest(expected, "shear", part.shear_at(reach - d) / shear_strength(code, area, 12, d, f_c))
        keep_greatest(expected, "top.plain-flexure", part.hogging / plain_strength(12, h, f_c))
    if "440" in code:
        lasting = max(part.sagging for live in (0, 0.3) for part in parts({"dead": 1, "live": live, "wind": 0}))
        limit = 0.3 * 0.85 * 1000 * GFRP_KIPS[size] / STEEL_BARS[size][1]
        expected["sustained-stress"] = bar_stress(lasting, area, 12, d, f_c) / limit
    inputs = {name: f"{value} in" for name, value in {"b_ftg": width, "h": h, "t_wall": wall, "c_c": 3}.items()}
    inputs |= {"f_c": f"{f_c} psi", "bar": f"#{size} @ {s} in", "q_over": f"{over} psf", "sustained_live": 0.3}
    inputs["wall_material"] = material
    inputs["forces"] = [
        {"type": kind, "P": f"{p:.2f} lbf/ft", "M": f"{m / 12:.2f} lbf*ft/ft", "V": f"{v:.2f} lbf/ft"}
        for kind, (p, m, v) in forces.items()
    ]
    assert_agree(ratios_of(code, "wall-footing", inputs), expected)


@pytest.mark.parametrize("seed", range(18))
def test_a_retaining_wall(seed):
    rng, code = random.Random(200 + seed), CODES[seed % 3]
    tall, h, base, f_c = rng.randrange(60, 170), rng.randrange(10, 18), rng.randrange(14, 24), rng.choice([4000, 5000])
    length = round(rng.uniform(0.75, 1.1) * (tall + base))
    toe = rng.randrange(8, length // 2)
    heel, fill = length - toe - h, rng.choice([0, 18])
    gamma, efp, q, passive = (
        rng.randrange(100, 135),
        rng.randrange(30, 50),
        rng.choice([0, 100, 250]),
        rng.choice([0, 200]),
    )
    size, s = rng.choice([5, 6, 7]), rng.randrange(6, 12)
    area, half = STEEL_BARS[size][1] * 12 / s, STEEL_BARS[size][0] / 2
    blocks = [  # Weight, and arm from the tip of the toe.
        (150 * PCF * 12 * h * tall, toe + h / 2),
        (150 * PCF * 12 * base * length, length / 2),
        (gamma * PCF * 12 * heel * tall, length - heel / 2),
        (gamma * PCF * 12 * toe * fill, toe / 2),
    ]
    weight, resisting = sum(w for w, _ in blocks), sum(w * x for w, x in blocks)

    def thrust(height, earth, live):
        depth = height * (np.arange(SLICES) + 0.5) / SLICES
        force = (earth * efp * PCF * depth + live * q * PSF * efp / gamma) * 12 * height / SLICES
        return force.sum(), (force * (height - depth)).sum()

    def pressed(dead, earth, live, weighs):
        on_heel = weighs * live * q * PSF * 12 * heel
        about_toe = dead * resisting + on_heel * (length - heel / 2) - thrust(tall + base, earth, live)[1]
        return soil(length, dead * weight + on_heel, (dead * weight + on_heel) * length / 2 - about_toe)

    push, tipping = thrust(tall + base, 1, 1)
    states = ((1, 0), (1, 1), (0, 0))
    expected = {
        "overturning": 1.5 * tipping / resisting,
        "sliding": 1.5 * push / (0.4 * weight + passive * PCF * 12 * (fill + base) ** 2 / 2),
        "soil-bearing": max(peak_pressure(pressed(1, 1, *state), 12 * length) for state in states) / (4000 * PSF),
    }
    for factors in STRENGTH:
        dead, earth, live = factors["dead"], factors["earth"], factors["live"]
        shear, moment = thrust(tall, earth, live)
        keep_greatest(expected, "stem.flexure", moment / flexural_strength(code, size, area, 12, h - 2 - half, f_c))
        keep_greatest(expected, "stem.shear", shear / shear_strength(code, area, 12, h - 2 - half, f_c, on_soil=False))
        d = base - 3 - half
        strong, sheared = flexural_strength(code, size, area, 12, d, f_c), shear_strength(code, area, 12, d, f_c)
        for weighs in (0, 1):
            slices = pressed(dead, earth, live, weighs)
            front = Projection(slices, length, toe, dead * 12 * PCF * (150 * base + gamma * fill))
            load = 12 * (dead * PCF * (150 * base + gamma * tall) + weighs * live * q * PSF)
            back = Projection(slices[::-1], length, heel, load)
            keep_greatest(expected, "toe.flexure", front.sagging / strong)
            keep_greatest(expected, "toe.shear", front.shear_at(toe - d) / sheared)
            keep_greatest(expected, "heel.flexure", back.hogging / strong)
            keep_greatest(expected, "heel.shear", max(back.hanging, back.shear_at(heel - d)) / sheared)
            keep_greatest(expected, "toe.reverse.plain-flexure", front.hogging / plain_strength(12, base, f_c))
            keep_greatest(expected, "heel.reverse.plain-flexure", back.sagging / plain_strength(12, base, f_c))
    inches = {"h_soil": tall, "h": h, "h_ftg": base, "l_toe": toe, "l_heel": heel, "h_toe": fill, "c_c": 2}
    inputs = {name: f"{value} in" for name, value in inches.items()}
    inputs |= {f"{part}bar": f"#{size} @ {s} in" for part in ("", "heel.", "toe.", "horizontal.")}
    inputs |= {"gamma_soil": f"{gamma} pcf", "efp": f"{efp} pcf", "efp_passive": f"{passive} pcf"}
    assert_agree(ratios_of(code, "retaining-wall", inputs | {"q_surcharge": f"{q} psf", "f_c": f"{f_c} psi"}), expected)
