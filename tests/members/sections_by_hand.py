"""Sections under axial force and moment, by thin fibers and bisection, in kips and inches. It reads no rule."""

from dataclasses import dataclass

import numpy as np

AREAS = {4: 0.2, 5: 0.31, 6: 0.44, 7: 0.6, 8: 0.79, 9: 1.0}
DIAMETERS = {4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0, 9: 1.128}
GUARANTEED = {4: 21.6, 5: 29.1, 6: 40.9, 7: 54.1, 8: 66.8, 9: 82.0}
E_F, E_S, F_Y, FIBERS = 6500, 29000, 60, 2000
GFRP = "aci-440.11-22"


def bisect(rises, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if rises(middle) > 0 else (middle, high)
    return middle


@dataclass
class Section:
    code: str
    h: float
    b: float | None  # None for a circle.
    f_c: float
    size: int
    depths: np.ndarray
    counts: np.ndarray
    spiral: bool = False

    def __post_init__(self):
        self.edges = np.linspace(0, self.h, FIBERS + 1)
        self.y = (self.edges[1:] + self.edges[:-1]) / 2
        widths = np.full(FIBERS, self.b) if self.b else 2 * np.sqrt(self.y * (self.h - self.y))
        self.fibers = widths * self.h / FIBERS
        self.area, self.inertia = self.fibers.sum(), (self.fibers * (self.y - self.h / 2) ** 2).sum()
        self.bars = AREAS[self.size] * self.counts
        self.f_fu = 0.85 * GUARANTEED[self.size] / AREAS[self.size]
        self.E_c = 57 * (1000 * self.f_c) ** 0.5
        self.beta = np.clip(1.05 - 0.05 * self.f_c, 0.65, 0.85)

    def block(self, a):
        """The force of the stress block, and its arm about mid-depth."""
        inside = self.fibers * np.clip((a - self.edges[:-1]) * FIBERS / self.h, 0, 1)
        return 0.85 * self.f_c * inside.sum(), (inside * (self.h / 2 - self.y)).sum() / max(inside.sum(), 1e-12)

    def point(self, c, load):
        """Phi, and the nominal force and moment."""
        force, arm = self.block(self.beta * c)
        deepest = self.depths.max()
        if self.code == GFRP:
            limit = min(self.f_fu / E_F, 0.01) if load > 0.1 * self.f_c * self.area else self.f_fu / E_F
            balanced = deepest * 0.003 / (0.003 + limit)
            slope = 0.003 / c if c > balanced else limit / (deepest - c)
            arm = arm if c > balanced else self.block(self.beta * balanced)[1]
            pulls = self.bars * E_F * np.maximum(slope * (self.depths - c), 0)
            phi = np.interp(slope * (deepest - c) * E_F / self.f_fu, [0.8, 1], [0.65, 0.55])
        else:
            displaced = np.clip((self.beta * c - self.depths) / DIAMETERS[self.size] + 0.5, 0, 1) * 0.85 * self.f_c
            pulls = self.bars * (np.clip(E_S * 0.003 * (self.depths - c) / c, -F_Y, F_Y) + displaced)
            ductile = 0.005 if self.code == "aci-318-14" else F_Y / E_S + 0.003
            phi = np.interp(0.003 * (deepest - c) / c, [F_Y / E_S, ductile], [0.75 if self.spiral else 0.65, 0.9])
        return phi, force - pulls.sum(), force * arm + (pulls * (self.depths - self.h / 2)).sum()

    def strength(self, load):
        low = -1000 * self.h if self.code == GFRP else 1e-6
        phi, _, moment = self.point(bisect(lambda c: np.prod(self.point(c, load)[:2]) - load, low, 9 * self.h), load)
        return phi * moment

    def magnifier(self, load, length, beta, shape=1.0):
        """Infinite where the member buckles."""
        gross = self.E_c * self.inertia / (1 + beta)
        bars = (self.bars * (self.depths - np.average(self.depths, weights=self.bars)) ** 2).sum()
        stiffness = min(0.24 * gross, 0.2 * gross + 0.75 * E_F * bars) if self.code == GFRP else 0.4 * gross
        left = 1 - load * length**2 / (0.75 * np.pi**2 * stiffness)
        return max(shape / left, 1) if left > 0 else np.inf

    def is_slender(self, load, length, ratio=-1.0):
        limit = min(34 + 12 * ratio, 40) - (5 if self.code == GFRP else 0)
        return load > 0 and length / (self.inertia / self.area) ** 0.5 > limit

    def bar_stress(self, load, moment):
        modulus = E_F if self.code == GFRP else E_S
        stress = elastic_stresses(self, self.h / 2 - self.y[:, None], self.h / 2 - self.depths[:, None], [load, moment])
        return stress * modulus / self.E_c


def elastic_stresses(section, fibers, bars, actions, areas=None):
    """The greatest tension at a bar, as a stress in concrete. The cracked zone is found by trial."""
    n = (E_F if section.code == GFRP else E_S) / section.E_c
    concrete, steel = areas or (section.fibers, section.bars)
    fibers, bars = (np.column_stack([np.ones(len(each)), each]) for each in (fibers, bars))
    pressed, pulled = np.ones(len(fibers)), np.ones(len(bars))
    for _ in range(40):
        stiffness = (fibers.T * concrete * pressed) @ fibers + n * (bars.T * steel * pulled) @ bars
        plane = np.linalg.solve(stiffness, actions)
        pressed, pulled = np.maximum(fibers @ plane > 0, 1e-9), bars @ plane < 0
    return max(-(bars @ plane).min(), 0)


def rectangle(code, b, h, f_c, size, n_b, n_h, edge):
    return Section(code, h, b, f_c, size, np.linspace(edge, h - edge, n_h), np.array([n_b, *[2] * (n_h - 2), n_b]))


def ring(code, diameter, f_c, size, n, edge, turn=0.0, spiral=False):
    depths = diameter / 2 + (diameter / 2 - edge) * np.cos(2 * np.pi * (np.arange(n) + turn) / n)
    return Section(code, diameter, None, f_c, size, depths, np.ones(n), spiral)
