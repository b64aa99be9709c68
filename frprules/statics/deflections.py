"""The greatest of a weighted sum of a span's deflected shapes, such as that under full load less that under dead."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frprules.statics.line import CLOSE, back_span
from frprules.statics.patterns import SpanStates
from frprules.statics.polynomials import Floats, derivative, value_at

STATIONS = 17  # The search starts from these, and ends by Newton's method.
NEAR = 0.97  # A state is followed up if its best station has this much of the greatest.
_CELLS = 2_000_000  # Of one product of weights and ordinates.


class Deflection(NamedTuple):
    """For each set of weights."""

    value: Floats  # Positive downward.
    state: NDArray[np.intp]
    x: Floats
    ordinates: Floats  # Of each shape at x, down the last axis.


def shapes_of(states: SpanStates) -> list[Floats]:
    """EI times the deflection, by line, state and piece. An overhang adds a second: that from its back span's EI."""
    line = states.solved.line
    free = line.free_side(states.span)
    if free is None:
        return [states.curves]
    root = states.length[:, None, None] * (free == 0)

    def turned(slope: Floats) -> Floats:
        lever = np.zeros_like(states.curves)
        lever[..., 0], lever[..., 1] = -slope[..., None] * root, slope[..., None]
        return lever

    own = states.curves - turned(states.end_slopes(states.span)[..., 1 - free])
    back = back_span(line.count, line.ends, states.span)
    return [own] if back is None else [own, turned(states.end_slopes(back)[..., free])]


def greatest_deflection(shapes: Sequence[Floats], breaks: Floats, weights: Floats) -> Deflection:
    """For one line: `shapes` by state and piece, and `weights` by set and shape. The greatest magnitude, up or down."""
    stacked = np.stack(shapes)
    by_state = np.moveaxis(stacked, 1, 0).reshape(stacked.shape[1], -1)
    distinct = np.array(list({row.tobytes(): state for state, row in reversed(list(enumerate(by_state)))}.values()))
    distinct.sort()
    stacked = stacked[:, distinct]
    step = max(_CELLS // (len(distinct) * (STATIONS + len(breaks))), 1)
    found = [_search(stacked, breaks, weights[start : start + step]) for start in range(0, len(weights), step)]
    value, state, x, ordinates = (np.concatenate(each) for each in zip(*found, strict=True))
    return Deflection(value, distinct[state], x, ordinates)


def _search(shapes: Floats, breaks: Floats, weights: Floats) -> Deflection:
    def piece_at(x: Floats) -> NDArray[np.intp]:
        return np.clip(np.searchsorted(breaks, x, side="right") - 1, 0, len(breaks) - 2)

    stations = np.union1d(np.linspace(0, breaks[-1], STATIONS), breaks)
    stations = stations[np.diff(stations, prepend=-np.inf) > CLOSE * breaks[-1]]  # Twins would hide one side.
    ordinates = value_at(shapes[:, :, piece_at(stations)], stations)
    sizes = np.abs((weights @ ordinates.reshape(len(shapes), -1)).reshape(len(weights), -1))
    sets, places = np.nonzero(sizes >= NEAR * sizes.max(axis=1, keepdims=True))
    # Only a station that is no lower than those beside it can lie next to a peak.
    states, station = np.divmod(places, len(stations))
    before, after = places - (station > 0), places + (station < len(stations) - 1)
    is_top = (sizes[sets, places] >= sizes[sets, before]) & (sizes[sets, places] >= sizes[sets, after])
    is_top &= (sizes[sets, places] > 0) | (places == 0)
    sets, states, station = sets[is_top], states[is_top], station[is_top]
    low, high = stations[np.maximum(station - 1, 0)], stations[np.minimum(station + 1, len(stations) - 1)]

    def curve_at(x: Floats) -> Floats:
        return np.asarray(np.einsum("nk,knc->nc", weights[sets], shapes[:, states, piece_at(x)]))

    x = best = stations[station]
    value = value_at(curve := curve_at(x), x)
    for _ in range(4):
        slope = derivative(curve)
        with np.errstate(all="ignore"):
            x = np.fmin(np.fmax(x - value_at(slope, x) / value_at(derivative(slope), x), low), high)
        trial = value_at(curve := curve_at(x) if len(breaks) > 2 else curve, x)
        is_better = abs(trial) > abs(value)
        value, best = np.where(is_better, trial, value), np.where(is_better, x, best)
    greatest = np.zeros(len(weights))
    np.maximum.at(greatest, sets, abs(value))
    ties = np.flatnonzero(abs(value) >= greatest[sets] * (1 - 1e-11))
    won = ties[np.unique(sets[ties], return_index=True)[1]]
    at_best = value_at(shapes[:, states[won], piece_at(best[won])], best[won])
    return Deflection(value[won], states[won], best[won], at_best.T)
