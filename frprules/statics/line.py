"""The spans, their loads, and the support moments that each part of the load causes from each span."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frprules.statics.polynomials import Floats, derivative, shifted, value_at

CLOSE = 1e-9  # Of a length: points nearer than this are one point.


class Loads(NamedTuple):
    """Each field has a column for each load. One load may have a stretch of line load, a force and a couple."""

    w_start: Floats
    w_end: Floats
    start: Floats
    end: Floats
    force: Floats
    couple: Floats
    at: Floats


@dataclass(frozen=True, eq=False)
class Line:
    lengths: Floats
    ends: tuple[str, str]  # Each pinned, fixed or free. The inner supports are pinned.
    loads: Loads
    parts: NDArray[np.intp]  # For each load, the part to which it belongs. The loads of a part act together.

    @property
    def count(self) -> int:
        return int(self.lengths.shape[1])

    @property
    def supports(self) -> Floats:
        """Where each span starts, and where the last one ends."""
        return np.concatenate([np.zeros_like(self.lengths[:, :1]), self.lengths.cumsum(axis=1)], axis=1)

    def free_side(self, span: int) -> int | None:
        return free_side(self.count, self.ends, span)

    def is_supported(self, node: int) -> bool:
        return 0 < node < self.count or self.ends[node > 0] != "free"


def free_side(count: int, ends: tuple[str, str], span: int) -> int | None:
    """For an overhang: 0 where its left end is free, and 1 where its right end is."""
    if span == 0 and ends[0] == "free":
        return 0
    return 1 if span == count - 1 and ends[1] == "free" else None


def back_span(count: int, ends: tuple[str, str], span: int) -> int | None:
    """For an overhang: the span whose bending turns it. A lone cantilever has none."""
    free = free_side(count, ends, span)
    return None if free is None or count == 1 else span + (1 if free == 0 else -1)


def is_stable(count: int, ends: tuple[str, str]) -> bool:
    return "fixed" in ends or count + 1 - ends.count("free") >= 2


@dataclass(frozen=True, eq=False)
class SimpleSpan:
    """One span on pins under its own loads, for each part, in pieces between the points where a load changes."""

    breaks: Floats  # From the span's left end.
    curves: Floats  # By line, part and piece: EI times the deflection, as a polynomial.
    end_shears: Floats  # By line, part and end: outside any force that stands on the support.
    end_slopes: Floats  # By line, part and end: EI times the slope.
    own_loads: Loads  # Cut to the span, and placed from its left end.


@dataclass(frozen=True, eq=False)
class SolvedLine:
    line: Line
    spans: tuple[SimpleSpan, ...]
    moments: Floats  # By line, part, loaded span and support.

    def reactions(self) -> Floats:
        """By line, part, loaded span and support; upward."""
        rise = np.diff(self.moments, axis=-1) / self.line.lengths[:, None, None, :]
        found = np.zeros_like(self.moments)
        found[..., :-1] += rise
        found[..., 1:] -= rise
        for index, span in enumerate(self.spans):
            found[:, :, index, index] += span.end_shears[..., 0]
            found[:, :, index, index + 1] -= span.end_shears[..., 1]
        return found


def _loads_on(line: Line, span: int) -> Loads:
    loads, origin, length = line.loads, line.supports[:, span, None], line.lengths[:, span, None]

    def local(x: Floats) -> Floats:
        x = x - origin
        return np.where(abs(x) < CLOSE * length, 0.0, np.where(abs(x - length) < CLOSE * length, length, x))

    start, end, at = np.clip(local(loads.start), 0, length), np.clip(local(loads.end), 0, length), local(loads.at)
    slope = (loads.w_end - loads.w_start) / np.where(loads.end > loads.start, loads.end - loads.start, np.inf)
    w_start, w_end = ((end > start) * (loads.w_start + slope * (x + origin - loads.start)) for x in (start, end))
    # What stands on a support belongs to the span that begins there.
    stands = (at >= 0) & ((at <= length) if span == line.count - 1 else (at < length))
    return Loads(w_start, w_end, start, end, stands * loads.force, stands * loads.couple, np.clip(at, 0, length))


def _simple_span(line: Line, span: int) -> SimpleSpan:
    """Macaulay's method: each change of load adds a polynomial from its place onward."""
    own, length = _loads_on(line, span), line.lengths[:, span, None]
    slope = (own.w_end - own.w_start) / np.where(own.end > own.start, own.end - own.start, np.inf)
    nothing = np.zeros_like(slope)
    terms = np.concatenate(
        [
            np.stack([nothing] * 4 + [own.w_start / 24, slope / 120], axis=-1),
            np.stack([nothing] * 4 + [-own.w_end / 24, -slope / 120], axis=-1),
            np.stack([nothing, nothing, -own.couple / 2, own.force / 6, nothing, nothing], axis=-1),
        ],
        axis=1,
    )
    acts = terms.any(axis=(0, 2))
    places = np.concatenate([own.start, own.end, own.at], axis=1)[:, acts]
    terms = shifted(terms[:, acts], places)
    in_part = (np.tile(line.parts, 3)[acts] == np.arange(line.parts.max() + 1)[:, None]).astype(float)
    inner = np.unique(places[:, ((places > 0) & (places < length)).any(axis=0)], axis=1)
    breaks = np.sort(np.concatenate([0 * length, inner, length], axis=1), axis=1)
    has_begun = (places[:, None, :] <= breaks[:, :-1, None]).astype(float)
    by_part = in_part[None, :, :, None] * terms[:, None]
    curves, whole = has_begun[:, None] @ by_part, by_part.sum(axis=2)
    # The left reaction leaves no moment at the right end, and the left slope no deflection there.
    ending = np.zeros_like(whole)
    ending[..., 3] = -value_at(derivative(derivative(whole)), length) / (6 * length)
    ending[..., 1] = -value_at(whole + ending, length) / length
    slopes = derivative(whole + ending)
    shears = np.stack([-6 * ending[..., 3], -value_at(derivative(derivative(slopes)), length)], axis=-1)
    end_slopes = np.stack([ending[..., 1], value_at(slopes, length)], axis=-1)
    return SimpleSpan(breaks, curves + ending[:, :, None], shears, end_slopes, own)


def solve_line(line: Line) -> SolvedLine:
    """One equation for each support: the three-moment equation, or the statics of an overhang."""
    count, lines = line.count, len(line.lengths)
    spans = tuple(_simple_span(line, span) for span in range(count))
    parts = spans[0].curves.shape[1]
    matrix, known = np.zeros((lines, count + 1, count + 1)), np.zeros((lines, count + 1, parts, count))
    for node in range(count + 1):
        beside = [(span, side) for span, side in ((node - 1, 1), (node, 0)) if 0 <= span < count]
        overhangs = [(span, side) for span, side in beside if line.free_side(span) == 1 - side]
        if overhangs:
            ((span, side),) = overhangs
            matrix[:, node, node] = (1 if side else -1) / line.lengths[:, span]
            known[:, node, :, span] = -spans[span].end_shears[..., 1 - side]
        elif len(beside) == 1 and line.ends[node > 0] != "fixed":
            matrix[:, node, node] = 1
        else:
            for span, side in beside:
                matrix[:, node, node] += line.lengths[:, span] / 3
                matrix[:, node, span + 1 - side] += line.lengths[:, span] / 6
                known[:, node, :, span] = (1 if side else -1) * spans[span].end_slopes[..., side]
    moments = np.linalg.solve(matrix, known.reshape(lines, count + 1, -1)).reshape(known.shape)
    return SolvedLine(line, spans, np.moveaxis(moments.astype(np.float64), 1, -1))
