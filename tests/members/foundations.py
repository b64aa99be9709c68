"""An independent calculation of footings and retaining walls, in pounds and inches. It reads no rule.

Soil pressure is found as that of springs which cannot pull under a rigid base, and forces by summing thin slices.
"""

from itertools import product
from math import sqrt

import numpy as np

SLICES = 4000
STEEL_BARS = {4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.6), 8: (1.0, 0.79)}
GFRP_KIPS = {4: 21.6, 5: 29.1, 6: 40.9, 7: 54.1, 8: 66.8}
E_F, F_Y = 6.5e6, 60e3


def combinations(rows):
    """Factors on dead, live, wind and earth load, with each but the dead load present and absent."""
    names = ("dead", "live", "wind", "earth")
    on_and_off = ({(d, *rest) for rest in product(*({0, f} for f in others))} for d, *others in rows)
    return [dict(zip(names, factors, strict=True)) for factors in sorted(set().union(*on_and_off))]


STRENGTH = combinations([(1.4, 0, 0, 1.6), (1.2, 1.6, 0, 1.6), (1.2, 0, 0.5, 1.6), (1.2, 1, 1, 1.6), (0.9, 0, 1, 1.6)])
SERVICE = combinations([(1, 1, 0, 1), (1, 0, 0.6, 1), (1, 0.75, 0.45, 1), (0.6, 0, 0.6, 1)])


def soil(length, force, moment):
    """The force on each slice of the base. A positive moment presses on the first. None if nothing balances them."""
    x = length * (0.5 - (np.arange(SLICES) + 0.5) / SLICES)
    if force <= 0 or abs(moment) >= 0.495 * force * length:
        return None
    touching = np.ones(SLICES, dtype=bool)
    for _ in range(100):
        n, first, second = touching.sum(), x[touching].sum(), (x[touching] ** 2).sum()
        settlement, tilt = np.linalg.solve([[n, first], [first, second]], [force, moment])
        pressed = settlement + tilt * x
        if ((pressed > 0) == touching).all():
            break
        touching = pressed > 0
    return np.maximum(pressed, 0)


def peak_pressure(slices, area):
    ends = (1.5 * slices[0] - 0.5 * slices[1], 1.5 * slices[-1] - 0.5 * slices[-2])
    return max(ends) * SLICES / area


class Projection:
    """The first `reach` of a base, under the soil's slices and a load per length. Positive is tension at the bottom."""

    def __init__(self, slices, length, reach, load):
        edges = np.linspace(0, length, SLICES + 1)
        shear = np.concatenate([[0], np.cumsum(slices)]) - load * edges
        moment = np.concatenate([[0], np.cumsum((shear[1:] + shear[:-1]) / 2) * length / SLICES])
        within = np.linspace(0, reach, 500)
        self.shear_at = lambda x: float(np.interp(max(x, 0), edges, shear))
        self.sagging = np.interp(within, edges, moment).max()
        self.hogging = -np.interp(within, edges, moment).min()
        self.hanging = -np.interp(within, edges, shear).min()


def elastic_depth(rho, f_c):
    rho_n = rho * E_F / (57000 * sqrt(f_c))
    return sqrt(2 * rho_n + rho_n**2) - rho_n


def size_effect(d):
    return min(sqrt(2 / (1 + d / 10)), 1)


def flexural_strength(code, size, area, b, d, f_c):
    beta = min(max(0.85 - 0.05 * (f_c - 4000) / 1000, 0.65), 0.85)
    if "318" in code:
        return 0.9 * area * F_Y * (d - area * F_Y / (1.7 * f_c * b))
    f_fu = 0.85 * 1000 * GFRP_KIPS[size] / STEEL_BARS[size][1]
    c = max(np.roots([0.85 * f_c * beta * b, area * E_F * 0.003, -area * E_F * 0.003 * d]))
    stress = E_F * 0.003 * (d - c) / c
    if stress >= f_fu:
        return 0.55 * area * f_fu * (d - beta * d * 0.003 / (0.003 + f_fu / E_F) / 2)
    return min(1.05 - 0.5 * stress / f_fu, 0.65) * area * stress * (d - beta * c / 2)


def shear_strength(code, area, b, d, f_c, on_soil=True):
    rho = area / (b * d)
    factor = {
        "aci-318-14": 2,
        "aci-318-19": 8 * (1 if on_soil else size_effect(d)) * rho ** (1 / 3),
        "aci-440.11-22": max(5 * elastic_depth(rho, f_c), 0.8) * size_effect(d),
    }[code]
    return 0.75 * factor * sqrt(f_c) * b * d


def plain_strength(b, h, f_c):
    return 0.6 * 5 * sqrt(f_c) * b * (h - 2) ** 2 / 6


def bar_stress(moment, area, b, d, f_c):
    return moment / (area * d * (1 - elastic_depth(area / (b * d), f_c) / 3))
