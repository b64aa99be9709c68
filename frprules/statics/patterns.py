"""The few ways of placing load, span by span, among which the worst for one span must lie.

Whatever stands to the left of a span bends it in one shape, larger or smaller, and so does whatever stands to its
right. So each side is worst with all that bends it one way, or with all that bends it the other: four patterns, times
the span's own load on or off. Their number does not grow with the spans.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray

from frprules.statics.line import SolvedLine, back_span
from frprules.statics.polynomials import Floats, derivative


@dataclass(frozen=True, eq=False)
class Loading:
    factors: Floats  # By line, combination and part.
    patterned: NDArray[np.bool_]  # For each type that is placed span by span, its parts.


@dataclass(frozen=True, eq=False)
class SpanStates:
    """A span under each combination in each of its patterns."""

    solved: SolvedLine
    span: int
    combinations: NDArray[np.intp]  # Of each state, in rising order.
    placed: NDArray[np.bool_]  # By line, state, part and span: whether that part stands there.
    factors: Floats  # By line, state and part.

    def with_factors(self, factors: Floats) -> SpanStates:
        """The same patterns, with these factors for each combination."""
        return SpanStates(self.solved, self.span, self.combinations, self.placed, factors[:, self.combinations])

    @property
    def length(self) -> Floats:
        return self.solved.line.lengths[:, self.span]

    @property
    def breaks(self) -> Floats:
        return self.solved.spans[self.span].breaks

    @cached_property
    def weights(self) -> Floats:
        """By line, state, part and span."""
        return self.factors[..., None] * self.placed

    def _summed(self, by_part_and_span: Floats) -> Floats:
        lines, states = self.weights.shape[:2]
        return self.weights.reshape(lines, states, -1) @ by_part_and_span.reshape(lines, -1, by_part_and_span.shape[-1])

    def end_moments(self, span: int) -> Floats:
        """By line, state and end."""
        return self._summed(self.solved.moments[..., span : span + 2])

    def end_slopes(self, span: int) -> Floats:
        """EI times the slopes against the span's chord, by line, state and end."""
        own = self.weights[..., span] @ self.solved.spans[span].end_slopes
        from_moments = self.end_moments(span) @ np.array([[1 / 3, -1 / 6], [1 / 6, -1 / 3]])
        slopes: Floats = own + from_moments * self.solved.line.lengths[:, span, None, None]
        return slopes

    @cached_property
    def curves(self) -> Floats:
        """EI times the deflection from the chord, by line, state and piece."""
        own = self.solved.spans[self.span].curves
        curves = (self.weights[..., self.span] @ own.reshape(*own.shape[:2], -1)).reshape(len(own), -1, *own.shape[2:])
        moments, length = self.end_moments(self.span)[:, :, None], self.length[:, None, None]
        left, right = moments[..., 0], moments[..., 1]
        curves[..., 1] += (2 * left + right) * length / 6
        curves[..., 2] -= left / 2
        curves[..., 3] += (left - right) / (6 * length)
        return curves

    @cached_property
    def moments(self) -> Floats:
        return -derivative(derivative(self.curves))


def span_states(solved: SolvedLine, span: int, loading: Loading) -> SpanStates:
    line, factors, patterned = solved.line, loading.factors, loading.patterned
    # An overhang is turned by the span behind it, whose own load then stands on the far side.
    free, back = line.free_side(span), back_span(line.count, line.ends, span)
    pushes = solved.moments[..., span + (np.arange(line.count) > span).astype(int)].diagonal(axis1=2, axis2=3).copy()
    if back is not None:
        near, far = (solved.moments[..., node] for node in ((back, back + 1) if free == 0 else (back + 1, back)))
        pushes = (near / 3 + far / 6) * line.lengths[:, back, None, None]
        pushes[:, :, back] += solved.spans[back].end_slopes[..., free] * (1 if free == 0 else -1)
    by_type = np.einsum("lcp,tp,lps->lcts", factors, patterned.astype(float), pushes)
    acting = (factors != 0).any(axis=0)[:, None, :] & patterned  # By combination, type and part.
    left, right = np.arange(line.count) < span, np.arange(line.count) > span
    combinations, signs, owns = [], [], []
    for combination, types in enumerate(acting.any(axis=2)):
        own = [(True, False) if acts else (True,) for acts in types]
        sides = [(1, -1) if types.any() and side.any() else (1,) for side in (left, right)]
        for *on, from_left, from_right in product(*own, *sides):
            combinations.append(combination)
            signs.append(from_left * left + from_right * right)
            owns.append(on)
    stands = by_type[:, combinations] * np.array(signs)[:, None, :] > 0
    stands[..., span] = np.array(owns, dtype=bool).reshape(len(owns), -1)
    placed = np.ones((len(factors), len(combinations), factors.shape[2], line.count), dtype=bool)
    for index, parts in enumerate(patterned):
        placed[:, :, parts] = stands[:, :, index, None]
    return SpanStates(solved, span, np.array(combinations), placed, factors[:, combinations])
