"""The exact peaks of moment and shear in each state of a span, and how far a sign or a level of them reaches."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frprules.statics.line import CLOSE
from frprules.statics.patterns import SpanStates
from frprules.statics.polynomials import Floats, crossings, derivative, turning_points, value_at

Mask = NDArray[np.bool_]


class Peaks(NamedTuple):
    """By line and state."""

    value: Floats  # A magnitude; 0 where there is no such effect.
    x: Floats  # From the span's left end.
    piece: NDArray[np.intp]


def _peaks(values: Floats, x: Floats, counts: Mask) -> Peaks:
    """From values by line, state, piece and point."""
    flat = np.where(counts, values, 0.0).reshape(*values.shape[:2], -1)
    best = flat.argmax(axis=2)[..., None]
    value, place = (np.take_along_axis(each.reshape(flat.shape), best, axis=2)[..., 0] for each in (flat, x))
    return Peaks(np.maximum(value, 0.0) + 0.0, np.nan_to_num(place), best[..., 0] // values.shape[3])


@dataclass(frozen=True, eq=False)
class Diagrams:
    states: SpanStates

    @cached_property
    def _length(self) -> Floats:
        return self.states.length[:, None, None, None]

    @cached_property
    def _bounds(self) -> tuple[Floats, Floats]:
        return self.states.breaks[:, None, :-1], self.states.breaks[:, None, 1:]

    @cached_property
    def _is_real(self) -> Mask:
        """A piece of no length lies between two loads that stand at one place in this line."""
        start, end = self._bounds
        return (end - start)[..., None] > CLOSE * self._length

    @cached_property
    def _points(self) -> Floats:
        return turning_points(self.states.moments, *self._bounds)

    @cached_property
    def _noise(self) -> Floats:
        moments = value_at(self.states.moments[..., None, :], self._points)
        return np.asarray(CLOSE * abs(moments).max(axis=(1, 2, 3), keepdims=True))

    def _moments_at(self, x: Floats) -> Floats:
        moments = value_at(self.states.moments[..., None, :], x)
        return np.where(abs(moments) <= self._noise, 0.0, moments)

    @cached_property
    def _moments(self) -> Floats:
        return self._moments_at(self._points)

    @cached_property
    def _zeros(self) -> Floats:
        return crossings(self.states.moments, self._points, self._moments)

    def sagging(self) -> Peaks:
        return _peaks(self._moments, self._points, self._is_real)

    def hogging(self) -> Peaks:
        return _peaks(-self._moments, self._points, self._is_real)

    def _from_end(self, side: int, x: Floats) -> Floats:
        return self._length - x if side else x

    def hogging_at(self, side: int) -> Peaks:
        is_there = self._from_end(side, self._points) <= CLOSE * self._length
        return _peaks(-self._moments, self._points, self._is_real & is_there)

    def hogging_within(self) -> Peaks:
        """What the bars at the supports do not answer for: at midspan, and wherever it is more than at an end."""
        start, end = self._bounds
        middle = np.broadcast_to(self._length / 2, (*self._points.shape[:-1], 1))
        holds_middle = (start[..., None] <= middle) & (middle <= end[..., None])
        is_held = self.states.solved.line.free_side(self.states.span) is None
        ends = [self.hogging_at(side).value.max(axis=1)[:, None, None, None] for side in (0, 1)]
        nearer = np.where(self._points < self._length / 2, *ends) if is_held else np.maximum(*ends)
        exceeds = -self._moments > nearer + self._noise
        counts = np.concatenate([exceeds, holds_middle & is_held], axis=-1) & self._is_real
        x = np.concatenate([self._points, middle], axis=-1)
        return _peaks(-self._moments_at(x), x, counts)

    def shear(self, sign: int = 0, side: int | None = None, beyond: Floats | None = None) -> Peaks:
        """The greatest magnitude where the moment has this sign or is none, in the half of the span at `side`.

        A support that presses on the span takes the load within `beyond` of it directly.
        """
        shears = derivative(self.states.moments)
        start, end = (np.broadcast_to(bound, shears.shape[:-1]) for bound in self._bounds)
        length, free = self._length[..., 0], self.states.solved.line.free_side(self.states.span)
        low, high = 0 * length, length
        if beyond is not None:
            reach = np.minimum(beyond[:, None, None], length / 2)
            low = reach * (value_at(shears[:, :, :1], 0.0) > 0) * (free != 0)
            high = length - reach * (value_at(shears[:, :, -1:], length) < 0) * (free != 1)
        if side is not None and free is None:
            low, high = (length / 2, high) if side else (low, length / 2)
        start, end = np.clip(start, low, high), np.clip(end, low, high)
        x = turning_points(shears, start, end)
        counts = np.broadcast_to((end - start)[..., None] > CLOSE * self._length, x.shape)
        if sign:
            # Where there is no moment, the side on which it grows decides; it sags if there is none there either.
            moments, middle = self._moments_at(x), ((start + end) / 2)[..., None]
            near = self._moments_at(x + 1e-3 * (middle - x))
            hogs = np.where(moments == 0, near, moments) < 0
            inside = (start[..., None] <= self._zeros) & (self._zeros <= end[..., None])
            counts = np.concatenate([counts & (hogs == (sign < 0)), inside & self._is_real], axis=-1)
            x = np.concatenate([x, self._zeros], axis=-1)
        return _peaks(abs(value_at(shears[..., None, :], x)), x, counts)

    def hogging_reach(self, side: int) -> Peaks:
        """From a support to the first point of inflection; the whole span where there is none."""
        x = np.concatenate([self._points, self._zeros], axis=-1)
        stops = np.concatenate([self._moments >= 0, np.isfinite(self._zeros)], axis=-1) & self._is_real
        distance = np.where(stops, self._from_end(side, x), self._length).min(axis=(2, 3))
        return self._reach(side, distance)

    def shear_reach(self, side: int, level: Floats) -> Peaks:
        """From a support to the last point at which the shear exceeds `level`, within the half of the span there."""
        shears = derivative(self.states.moments)
        is_held = self.states.solved.line.free_side(self.states.span) is None
        half = self._length[..., 0] / (2 if is_held else 1)
        low, high = (self._length[..., 0] - half, self._length[..., 0]) if side else (0 * half, half)
        start, end = (np.clip(bound, low, high) for bound in self._bounds)
        points, farthest = turning_points(shears, start, end), np.zeros(shears.shape[:2])
        for sign in (1, -1):
            excess = sign * shears
            excess[..., 0] -= level[:, None, None]
            values = value_at(excess[..., None, :], points)
            x = np.concatenate([np.where(values > 0, points, np.nan), crossings(excess, points, values)], axis=-1)
            counts = np.isfinite(x) & ((end - start)[..., None] > CLOSE * self._length)
            farthest = np.maximum(farthest, np.where(counts, self._from_end(side, x), 0.0).max(axis=(2, 3)))
        return self._reach(side, farthest)

    def _reach(self, side: int, distance: Floats) -> Peaks:
        x = self.states.length[:, None] - distance if side else distance
        return Peaks(distance, x, np.zeros(distance.shape, dtype=np.intp))
