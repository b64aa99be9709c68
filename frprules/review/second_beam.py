"""A line of spans solved a second way: as one beam, whose reactions follow from equilibrium and compatibility.

frprules/statics solves for support moments, finds peaks as roots, and tries a few patterns. Here diagrams are sampled
at stations, and at each one a patterned load stands on just the spans from which it adds.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import factorial

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Term = tuple[float, float, int]  # In the moment: size × ⟨x − place⟩ⁿ/n!
SHEAR, MOMENT, SLOPE, DEFLECTION = -1, 0, 1, 2  # How often the moment is integrated. The last two are upward, times EI.
NUDGE = 1e-7  # Of the whole length: how far to one side of a jump a station stands.
_STATIONS = 400  # In a span.


@dataclass(frozen=True)
class BeamLoad:
    """Downward and clockwise are positive."""

    part: int
    w_start: float
    w_end: float
    start: float
    end: float
    force: float
    couple: float
    at: float


def _summed(terms: Sequence[Term], order: int, x: Floats) -> Floats:
    total = np.zeros_like(x)
    for size, place, power in terms:
        if size and power + order >= 0:
            total += np.where(x > place, size * (x - place) ** (power + order) / factorial(power + order), 0.0)
    return total


class SecondBeam:
    def __init__(self, lengths: Sequence[float], ends: Sequence[str], loads: Sequence[BeamLoad]) -> None:
        self.nodes = list(accumulate(lengths, initial=0.0))
        self.nudge = NUDGE * self.nodes[-1]
        self.supported = [n for n in range(len(self.nodes)) if 0 < n < len(lengths) or ends[n > 0] != "free"]
        self._loads = loads
        self._parts = max(load.part for load in loads) + 1
        self._cases = [[self._terms(part, span) for span in range(len(lengths))] for part in range(self._parts)]
        fixed = [place for place, end in zip((0.0, self.nodes[-1]), ends, strict=True) if end == "fixed"]
        # Reactions, fixing moments, and then the slope and the deflection at the first end.
        self._unknowns: list[Term] = [(1.0, self.nodes[node], 1) for node in self.supported]
        self._unknowns += [*((1.0, place, 0) for place in fixed), (1.0, -self.nudge, -1), (1.0, -self.nudge, -2)]
        beyond = self.nodes[-1] * 1.01
        zeros = [(SHEAR, beyond), (MOMENT, beyond), *((SLOPE, place) for place in fixed)]
        zeros += [(DEFLECTION, self.nodes[node]) for node in self.supported]

        def column(terms: Sequence[Term]) -> list[float]:
            return [float(_summed(terms, order, np.array([x]))[0]) for order, x in zeros]

        matrix = np.array([column([unknown]) for unknown in self._unknowns]).T
        known = np.array([column(terms) for by_span in self._cases for terms in by_span]).T
        self._solved = np.linalg.solve(matrix, -known).T.reshape(self._parts, len(lengths), -1)

    def _terms(self, part: int, span: int) -> list[Term]:
        """What stands on a support belongs to the span that begins there."""
        left, right = self.nodes[span : span + 2]
        terms: list[Term] = []
        for load in (load for load in self._loads if load.part == part):
            start, end = max(load.start, left), min(load.end, right)
            if end > start:
                rise = (load.w_end - load.w_start) / (load.end - load.start)
                first, last = (load.w_start + rise * (x - load.start) for x in (start, end))
                terms += [(-first, start, 2), (-rise, start, 3), (last, end, 2), (rise, end, 3)]
            at = next((node for node in self.nodes if abs(node - load.at) < self.nudge / 50), load.at)
            if left <= at < right or at == right == self.nodes[-1]:
                terms += [(-load.force, at, 1), (load.couple, at, 0)]
        return terms

    def diagram(self, order: int, x: Floats) -> Floats:
        """By part, loaded span and station."""
        held = self._solved @ np.array([_summed([unknown], order, x) for unknown in self._unknowns])
        return np.asarray(held + np.array([[_summed(terms, order, x) for terms in by_span] for by_span in self._cases]))

    def reactions(self) -> Floats:
        """By part, loaded span and support; upward."""
        return np.asarray(self._solved[..., : len(self.supported)])

    def stations(self, span: int, also: Sequence[float] = ()) -> Floats:
        """Evenly spaced, and on both sides of each place where a load changes."""
        left, right = self.nodes[span : span + 2]
        places = {place for load in self._loads for place in (load.start, load.end, load.at)} | set(also)
        breaks = [left, *sorted(place for place in places if left + self.nudge < place < right - self.nudge), right]
        pieces = (
            np.linspace(start + self.nudge, end - self.nudge, 3 + int(_STATIONS * (end - start) / (right - left)))
            for start, end in pairwise(breaks)
            if end - start > 2 * self.nudge
        )
        return np.concatenate(list(pieces))
