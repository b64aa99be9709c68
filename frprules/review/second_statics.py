"""Holding each effect on a line of spans between the bounds that the second beam gives for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from frprules.resolve.combinations import LoadRow
from frprules.review.second_beam import DEFLECTION, MOMENT, SHEAR, SLOPE, Floats, SecondBeam

AGREEMENT = 1e-3  # Of the diagram's greatest ordinate. Stations miss a peak by less.


@dataclass(frozen=True)
class Bounds:
    low: float
    high: float
    scale: float
    agreement: float = AGREEMENT

    def admits(self, value: float) -> bool:
        slack = self.agreement * max(self.scale, abs(self.high)) + 1e-9
        return self.low - slack <= value <= self.high + slack


@dataclass(frozen=True, eq=False)
class SecondLine:
    """The beam under some combinations, seen from one span, from one support, or with neither as a whole."""

    beam: SecondBeam
    parts: Sequence[LoadRow]
    patterned: frozenset[str]
    factors: Floats  # By combination and part.
    span: int | None
    node: int | None

    def _halves(self) -> Iterator[tuple[int, int | None]]:
        """Each span to look in, with the end of it that is meant."""
        count = len(self.beam.nodes) - 1
        if self.node is None:
            return ((span, None) for span in range(count) if self.span in (None, span))
        return ((span, side) for span, side in ((self.node - 1, 1), (self.node, 0)) if 0 <= span < count)

    def _is_held(self, span: int) -> bool:
        return span in self.beam.supported and span + 1 in self.beam.supported

    def _grouped(self, effects: Floats) -> tuple[Floats, Floats]:
        """From effects by part, span and station: what is always there, and each thing that may be."""
        types = np.array([part.type for part in self.parts])
        optional = [effects[types == name].sum(axis=0) for name in sorted(self.patterned & set(types))]
        always = effects[~np.isin(types, list(self.patterned))].sum(axis=(0, 1))
        return always, np.concatenate(optional) if optional else np.zeros((0, len(always)))

    def _envelope(self, effects_of: Callable[[int], Floats]) -> tuple[Floats, Floats]:
        lows, highs = [], []
        for combination in range(len(self.factors)):
            always, optional = self._grouped(effects_of(combination))
            lows.append(always + np.minimum(optional, 0).sum(axis=0))
            highs.append(always + np.maximum(optional, 0).sum(axis=0))
        return np.min(lows, axis=0), np.max(highs, axis=0)

    def _range(self, diagram: Floats) -> tuple[Floats, Floats]:
        return self._envelope(lambda combination: self.factors[combination, :, None, None] * diagram)

    def _peak(self, at: float | None, sizes: Callable[[int, int | None, Floats], tuple[Floats, Floats]]) -> Bounds:
        """No less than at any station that must count, and no more than where it is said to be."""
        low = high = scale = 0.0
        for span, side in self._halves():
            left, right = self.beam.nodes[span : span + 2]
            x = self.beam.stations(span, [(left + right) / 2, *([] if at is None else [at])])
            size, counted = sizes(span, side, x)
            there = size if at is None else size[abs(x - at) < 4 * self.beam.nudge]
            low, high = max(low, counted.max(initial=0)), max(high, there.max(initial=0))
            scale = max(scale, float(abs(size).max()))
        return Bounds(low, high, scale)

    def moment(self, sign: int, at: float | None) -> Bounds:
        def sizes(span: int, side: int | None, x: Floats) -> tuple[Floats, Floats]:
            least, most = self._range(self.beam.diagram(MOMENT, x))
            hogging = -least
            if side is not None:
                hogging = hogging[[-side]]
            elif sign and self.span is not None:  # The supports answer for their own.
                hogging = hogging[abs(x - (x[0] + x[-1]) / 2) < 4 * self.beam.nudge] * self._is_held(span)
            if sign:
                return (most, most) if sign > 0 else (-least, hogging)
            return np.maximum(most, -least), np.concatenate([most, hogging])

        return self._peak(at, sizes)

    def shear(self, sign: int, beyond: float, at: float | None) -> Bounds:
        def sizes(span: int, side: int | None, x: Floats) -> tuple[Floats, Floats]:
            least, most = self._range(self.beam.diagram(SHEAR, x))
            size, (left, right) = np.maximum(most, -least), self.beam.nodes[span : span + 2]
            reach = min(beyond, (right - left) / 2)
            counts = self._in_half(span, side, x) & (x > left + reach) & (x < right - reach)
            if sign:  # Only where no combination bends it the other way.
                least, most = self._range(self.beam.diagram(MOMENT, x))
                counts &= (least > 0) if sign > 0 else (most < 0)
            return size, size[counts]

        return self._peak(at, sizes)

    def _in_half(self, span: int, side: int | None, x: Floats) -> np.ndarray[tuple[int], np.dtype[np.bool_]]:
        if side is None or not self._is_held(span):
            return np.ones(len(x), dtype=bool)
        return np.asarray((x > (x[0] + x[-1]) / 2) == bool(side))

    def reaction(self, sign: int) -> Bounds:
        own = [at for at, node in enumerate(self.beam.supported) if self.node in (None, node)]
        least, most = self._range(self.beam.reactions())
        value = float(most[own].max() if sign > 0 else least[own].min())
        return Bounds(value, value, float(np.maximum(abs(least), abs(most)).max()))

    def reaction_of_one_type(self) -> Bounds:
        """In whichever of its cases and directions is the greatest, up or down."""
        each = [replace(self, factors=factors[None]).reaction(1) for factors in self.factors]
        greatest = max(abs(bounds.high) for bounds in each)
        return next(bounds for bounds in each if abs(bounds.high) >= greatest * (1 - 1e-7))

    def _from_supports(self, only: int | None = None) -> Iterator[tuple[int, int, Floats, Floats]]:
        """Each span's end at a support: its stations in order from there, and their distances."""
        for span, side in self._halves():
            for end in (end for end in (0, 1) if span + end in self.beam.supported and {side, only} <= {None, end}):
                x = self.beam.stations(span)[:: -1 if end else 1]
                yield span, end, x, abs(x - self.beam.nodes[span + end])

    def shear_reach(self, level: float) -> Bounds:
        low = high = 0.0
        for span, end, x, distance in self._from_supports():
            least, most = self._range(self.beam.diagram(SHEAR, x))
            size = np.maximum(most, -least) * self._in_half(span, end, x)
            low = max(low, distance[size > level * (1 + AGREEMENT)].max(initial=0))
            high = max(high, distance[size > level * (1 - AGREEMENT)].max(initial=0) + np.diff(distance).max())
        return Bounds(low, high, 0.0)

    def hogging_reach(self, side: int) -> Bounds:
        """No farther than the envelope hogs, and as far as it does in the pattern that is worst just short of that."""
        low = high = 0.0
        for _, _, x, distance in self._from_supports(side):
            diagram = self.beam.diagram(MOMENT, x)
            least = self._range(diagram)[0]
            noise = 1e-9 * abs(least).max()
            reached = _leading(least < 0)
            high = max(high, distance[min(reached, len(x) - 1)])
            for factors in self.factors if reached else ():
                always, optional = self._grouped(factors[:, None, None] * diagram)
                hogs = _leading(always + optional[optional[:, reached - 1] < 0].sum(axis=0) < -noise)
                low = max(low, distance[hogs - 1] if hogs else 0.0)
        return Bounds(low, high, 0.0)

    def deflection(self, levels: Mapping[str, Floats], weight: Callable[[str, int], float], at: float | None) -> Bounds:
        """`levels` has the factors at each level of load, and `weight` a span's flexibility at that level."""

        def sizes(span: int, side: int | None, x: Floats) -> tuple[Floats, Floats]:
            shapes = {span: self.beam.diagram(DEFLECTION, x)}
            if not self._is_held(span) and len(self.beam.nodes) > 2:  # An overhang is turned by its back span.
                back = span + (1 if span + 1 in self.beam.supported else -1)
                root = self.beam.nodes[max(span, back)]
                shapes[back] = self.beam.diagram(SLOPE, np.array([root])) * (x - root)
                shapes[span] = shapes[span] - shapes[back]
            weighted = {level: sum(weight(level, own) * shape for own, shape in shapes.items()) for level in levels}
            least, most = self._envelope(
                lambda at: np.sum([levels[level][at, :, None, None] * weighted[level] for level in levels], axis=0)
            )
            return np.maximum(most, -least), np.maximum(most, -least)

        return self._peak(at, sizes)


def _leading(mask: np.ndarray[tuple[int], np.dtype[np.bool_]]) -> int:
    return len(mask) if mask.all() else int(mask.argmin())
