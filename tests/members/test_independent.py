"""Random slabs and beams against a calculation that is written from the provisions, and shares no code with the rules.

Units are lb and in. throughout.
"""

import random
from math import inf, sqrt
from types import SimpleNamespace

import pytest

import frprules

BARS = {3: (0.375, 0.11), 4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.6), 8: (1.0, 0.79)}
CODES = ["aci-318-14", "aci-318-19", "aci-440.1r-15", "aci-440.11-22"]
CRUSHING = 0.003


def draw(rng, code, kind):
    m = SimpleNamespace(code=code, is_beam=kind == "beam", is_steel="318" in code, is_cantilever=rng.random() < 0.3)
    m.f_c, m.f_y = rng.choice([3000, 4000, 5000, 7000, 9000]), rng.choice([40000, 60000])
    m.f_guaranteed, m.E_f, m.f_bend = rng.uniform(90e3, 150e3), rng.uniform(6.5e6, 9e6), rng.uniform(45e3, 80e3)
    m.exposure, m.sustained = rng.choice(["interior", "exterior"]), rng.uniform(0.1, 0.8)
    m.size, m.reading = rng.randint(4, 8), rng.choice(["unsustained", "all"])
    m.d_b, A_b = BARS[m.size]
    if m.is_beam:
        m.b, m.h, m.cover = rng.uniform(14, 36), rng.uniform(14, 34), rng.uniform(1.5, 2)
        m.count, m.stirrup, m.s_v, m.legs = rng.randint(2, 6), rng.randint(3, 5), rng.uniform(3, 12), rng.randint(2, 4)
        m.d_v, m.A_v = BARS[m.stirrup][0], m.legs * BARS[m.stirrup][1]
        m.area, m.s = m.count * A_b, (m.b - 2 * (m.cover + m.d_v) - m.d_b) / (m.count - 1)
        m.dead, m.live = rng.uniform(5, 150), rng.uniform(5, 150)
    else:
        m.b, m.h, m.cover, m.s, m.d_v = 12, rng.uniform(6, 16), rng.uniform(0.75, 2), rng.uniform(3, 16), 0
        m.area, m.dead, m.live = A_b * 12 / m.s, rng.uniform(0, 4), rng.uniform(3, 12)
    m.l = m.h * (rng.uniform(2.5, 7) if m.is_cantilever else rng.uniform(8, 22))
    m.d = m.h - m.cover - m.d_v - m.d_b / 2
    return m


def job_of(m):
    inputs = {"support": "cantilever" if m.is_cantilever else "simple", "exposure": m.exposure, "w_c": "150 pcf"}
    inputs |= {"l": f"{m.l} in", "b": f"{m.b} in", "h": f"{m.h} in", "c_c": f"{m.cover} in", "f_c": f"{m.f_c} psi"}
    inputs |= {"sustained_live": m.sustained, "attached": "damageable", "long_term_live": m.reading, "l_e": "50 in"}
    if m.is_steel:
        inputs |= {"f_y": f"{m.f_y} psi"}
    else:
        inputs |= {"f_fu_star": f"{m.f_guaranteed} psi", "E_f": f"{m.E_f} psi", "fiber": "glass"}
    if m.is_beam:
        inputs |= {"bar": f"{m.count} No. {m.size}", "stirrup.bar": f"No. {m.stirrup} @ {m.s_v} in", "legs": m.legs}
        inputs |= {"w_SD": f"{m.dead} lbf/in", "w_L": f"{m.live} lbf/in"}
        inputs |= {"f_fb_star": f"{m.f_bend} psi"} if m.code == "aci-440.11-22" else {}
    else:
        inputs |= {"bar": f"No. {m.size} @ {m.s} in", "q_SD": f"{m.dead * 12} psf", "q_L": f"{m.live * 12} psf"}
    return {"code": m.code, "member": "beam" if m.is_beam else "one-way-slab", "inputs": inputs}


def analyse(m):
    m.root = sqrt(m.f_c)
    m.E_c, m.E = 57000 * m.root, 29e6 if m.is_steel else m.E_f
    m.beta_1 = min(max(0.85 - 0.05 * (m.f_c - 4000) / 1000, 0.65), 0.85)
    m.C_E = 0.85 if m.code == "aci-440.11-22" else {"interior": 0.8, "exterior": 0.7}[m.exposure]
    m.f_fu = m.C_E * m.f_guaranteed
    dead = m.dead + 150 / 1728 * m.b * m.h
    factored = max(1.4 * dead, 1.2 * dead + 1.6 * m.live)
    arm = m.l**2 / (2 if m.is_cantilever else 8)
    m.M_u, m.V_u = factored * arm, factored * m.l * (1 if m.is_cantilever else 0.5)
    m.M_dead, m.M_sus, m.M_s = (arm * (dead + share * m.live) for share in (0, m.sustained, 1))
    bars = m.E / m.E_c * m.area
    m.kd = (sqrt(bars**2 + 2 * m.b * bars * m.d) - bars) / m.b
    m.I_cr = m.b * m.kd**3 / 3 + bars * (m.d - m.kd) ** 2
    m.stress_per_moment = m.E / m.E_c * (m.d - m.kd) / m.I_cr


def flexure(m):
    """The design strength, and the stress in the bars."""
    block, pull = 0.85 * m.f_c * m.b * m.beta_1, m.area * m.E * CRUSHING
    c = (sqrt(pull**2 + 4 * block * pull * m.d) - pull) / (2 * block)  # Elastic bars as the concrete crushes.
    if m.is_steel:
        c = min(c, m.area * m.f_y / block)
        strain, yields = CRUSHING * (m.d - c) / c, m.f_y / m.E
        ramp = 0.003 if m.code == "aci-318-19" else 0.005 - yields
        phi = min(max(0.65 + 0.25 * (strain - yields) / ramp, 0.65), 0.9)
        return phi * block * c * (m.d - m.beta_1 * c / 2), m.f_y
    balanced = m.d * CRUSHING / (CRUSHING + m.f_fu / m.E)
    stress = min(block * c / m.area, m.f_fu)
    phi = 1.05 - 0.5 * stress / m.f_fu if m.code == "aci-440.11-22" else 0.3 + 0.25 * m.area * m.f_fu / block / balanced
    return min(max(phi, 0.55), 0.65) * m.area * stress * (m.d - m.beta_1 * max(c, balanced) / 2), stress


def minimum_bars(m, flexure_ratio):
    gross, effective = m.b * m.h, m.b * m.d
    if m.is_steel:
        slab = 0.002 if m.code == "aci-318-14" and m.f_y < 60000 else 0.0018
        least = max(3 * m.root, 200) * effective / m.f_y if m.is_beam else slab * gross
    elif m.is_beam or m.code == "aci-440.1r-15":
        shrinkage = min(max(0.0018 * 60000 / m.f_fu * 29e6 / m.E, 0.0014), 0.0036) * gross
        least = max(max(4.9 * m.root, 330) * effective / m.f_fu, 0 if m.is_beam else shrinkage)
    else:
        least = max(300 / m.f_fu, 20000 / m.E) * gross
    is_waived = m.is_beam and m.code != "aci-440.1r-15" and least > m.area and flexure_ratio <= 0.75
    return flexure_ratio / 0.75 if is_waived else least / m.area


def concrete_shear(m, has_minimum):
    size = 1 if has_minimum else min(sqrt(2 / (1 + m.d / 10)), 1)
    by_steel = 8 * size * (m.area / (m.b * m.d)) ** (1 / 3)
    factors = {
        "aci-318-14": 2,
        "aci-318-19": min(max(by_steel, 2 if has_minimum else 0), 5),
        "aci-440.1r-15": 5 * m.kd / m.d,
        "aci-440.11-22": max(5 * m.kd / m.d, 0.8) * size,
    }
    return factors[m.code] * m.root * m.b * m.d


def shear(m):
    if not m.is_beam:
        return {"shear": m.V_u / (0.75 * concrete_shear(m, False))}
    is_guide, unit = m.code == "aci-440.1r-15", m.root * m.b * m.d
    frp = min(0.004 * m.E, 0.45 * m.f_fu) if is_guide else min(0.005 * m.E, m.C_E * m.f_bend)
    stress = m.f_y if m.is_steel else frp
    least = max(0 if is_guide else 0.75 * m.root, 50) * m.b * m.s_v / stress
    V_c = concrete_shear(m, m.A_v >= least)
    halving = 2 if m.V_u / 0.75 - V_c > 4 * unit else 1
    ratios = {"shear": m.V_u / (0.75 * (V_c + m.A_v * stress * m.d / m.s_v))}
    ratios["stirrup-spacing"] = m.s_v * halving / min(m.d / 2, 24)
    threshold = {"aci-318-19": unit, "aci-440.11-22": 2.5 * m.kd / m.d * unit}.get(m.code, V_c / 2)
    if m.V_u > 0.75 * threshold:
        ratios["minimum-stirrups"] = least / m.A_v
        if m.code in ("aci-318-19", "aci-440.11-22"):
            ratios["leg-spacing"] = (m.b - 2 * m.cover - m.d_v) / (m.legs - 1) * halving / min(m.d, 24)
    return ratios


def deflection(m, moment):
    gross = m.b * m.h**3 / 12
    share = {"aci-318-19": 2 / 3, "aci-440.11-22": 0.8}.get(m.code, 1)
    r = share * 7.5 * m.root * gross / (m.h / 2) / moment
    if r >= 1:
        inertia = gross
    elif m.code == "aci-318-14":
        inertia = r**3 * gross + (1 - r**3) * m.I_cr
    else:
        inertia = m.I_cr / (1 - (1 if m.is_steel else 1.72 - 0.72 * r) * r**2 * (1 - m.I_cr / gross))
    return moment * m.l**2 * (1 / 4 if m.is_cantilever else 5 / 48) / (m.E_c * min(inertia, gross))


def service(m):
    dead, sustained, total = (deflection(m, moment) for moment in (m.M_dead, m.M_sus, m.M_s))
    later = (2 if m.is_steel else 1.2) * sustained + total - (dead if m.reading == "all" else sustained)
    ratios = {"deflection-live": (total - dead) * 360 / m.l, "deflection-long-term": later * 480 / m.l}
    stress, cover = m.M_s * m.stress_per_moment, m.cover + m.d_v

    def spacing_ratio(first, second):
        limit = min(first - 2.5 * cover, second)
        return m.s / limit if limit > 0 else inf

    if m.is_steel:
        assumed, calculated = (spacing_ratio(600e3 / f, 480e3 / f) for f in (2 / 3 * m.f_y, stress))
        return ratios | {"crack-spacing": assumed if assumed <= 1 else min(assumed, calculated)}
    is_code = m.code == "aci-440.11-22"
    first, second, third = (0.032, 0.026, 0.014) if is_code else (1.15 * 0.016, 0.92 * 0.016, 0.016 / 2)
    stiffness = m.E / (stress * (1.2 if is_code else 1.4))
    return ratios | {
        "crack-spacing": spacing_ratio(first * stiffness, second * stiffness),
        "service-stress": (m.h - m.d) * (m.h - m.kd) / (m.d - m.kd) / (third * stiffness),
        "sustained-stress": m.M_sus * m.stress_per_moment / ((0.3 if is_code else 0.2) * m.f_fu),
    }


def development(m, stress):
    is_top, confinement = m.is_cantilever and m.h > 12, min(m.h - m.d, m.s / 2) / m.d_b
    if m.is_steel:
        factors = (1.3 if is_top else 1) * (0.8 if m.size <= 6 else 1)
        return max(0.075 * stress / m.root * factors / min(confinement, 2.5) * m.d_b, 12)
    top, per_bond = 1.5 if is_top else 1, m.d_b / (13.6 + min(confinement, 3.5))
    if m.code == "aci-440.11-22":
        return max(top * (stress / m.root - 340) * per_bond, 20 * m.d_b, 12)
    return max((top * stress / m.root - 340) * per_bond, 20 * m.d_b)


def ratios_of(m):
    analyse(m)
    strength, stress = flexure(m)
    ratios = {"flexure": m.M_u / strength, "minimum-reinforcement": minimum_bars(m, m.M_u / strength)}
    ratios |= shear(m) | service(m) | {"development": development(m, stress) / 50}
    return ratios | ({"tip.development": development(m, stress) / (m.l - m.cover)} if m.is_cantilever else {})


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", ["slab", "beam"])
def test_random_members_agree_with_an_independent_calculation(code, kind):
    rng = random.Random(f"{code} {kind}")
    for _ in range(20):
        member = draw(rng, code, kind)
        job, expected = job_of(member), ratios_of(member)
        found = {check.id: float(check.ratio) for check in frprules.check(job).checks if check.id in expected}
        assert found == pytest.approx(expected, rel=1e-6), job
