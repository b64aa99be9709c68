"""A peak on a line of spans, as one line of statics from the left end of its span."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce

import numpy as np

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.rulebook.combinations import added
from frprules.statics import SpanStates
from frprules.units import EXPRESSION_UNITS

MAX_TERMS = 6  # More loads than this are shown as their sum.
Term = tuple[float, t.Node]  # Its value, which gives the sign, and its magnitude written out.


class Figures:
    """Numbers with their units, as parts of a formula."""

    def __init__(self, units: str) -> None:
        self._force, self._length = ("kN", "meter") if units == "si" else ("kip", "ft")

    def of(self, value: float, force: int, length: int) -> t.Node:
        """The magnitude of a value whose unit is a force and a length to these powers."""
        number = abs(value) / EXPRESSION_UNITS[self._force].factor ** force
        number /= EXPRESSION_UNITS[self._length].factor ** length
        node: t.Node = t.Number(float(number), np.format_float_positional(number, 5, False, False, trim="-"))
        node = t.Binary("*", node, t.UnitName(self._force)) if force else node
        unit: t.Node = t.UnitName(self._length)
        unit = t.Binary("**", unit, _whole(abs(length))) if abs(length) > 1 else unit
        return t.Binary("*" if length > 0 else "/", node, unit) if length else node


def _whole(number: int) -> t.Node:
    return t.Number(float(number), str(number))


def _product(*factors: t.Node) -> t.Node:
    return reduce(lambda left, right: t.Binary("*", left, right), factors)


def _load_terms(states: SpanStates, state: int, piece: int, x: float, lever: bool, show: Figures) -> Iterator[Term]:
    """What each factored load to the left of x adds to the shear there, or with `lever` to the moment."""
    own = states.solved.spans[states.span].own_loads
    factors = states.weights[0, state, states.solved.line.parts, states.span]
    stretches: dict[tuple[float, float], np.ndarray[tuple[int], np.dtype[np.float64]]] = {}
    points: dict[float, np.ndarray[tuple[int], np.dtype[np.float64]]] = {}
    for factor, w_start, w_end, start, end, force, couple, at in zip(factors, *(each[0] for each in own), strict=True):
        if start < min(end, x):
            stretches[start, end] = stretches.get((start, end), 0) + factor * np.array([w_start, w_end])
        if at <= states.breaks[0, piece]:
            points[at] = points.get(at, 0) + factor * np.array([force, couple])

    def about(force: float, written: t.Node, arm: float) -> Term:
        return (-force * arm, _product(written, show.of(arm, 0, 1))) if lever else (-force, written)

    for (start, end), (w_start, w_end) in stretches.items():
        reach = min(end, x) - start
        rise = (w_end - w_start) * reach / (end - start)
        w, length = show.of(w_start, 1, -1), show.of(reach, 0, 1)
        if lever and end >= x:
            yield -w_start * reach**2 / 2, t.Binary("/", _product(w, t.Binary("**", length, _whole(2))), _whole(2))
        else:
            yield about(w_start * reach, _product(w, length), x - start - reach / 2)
        triangle = t.Binary("/", _product(show.of(rise, 1, -1), length), _whole(2))
        yield about(rise * reach / 2, triangle, x - start - 2 * reach / 3)
    for at, (force, couple) in points.items():
        yield about(force, show.of(force, 1, 0), x - at)
        yield couple * lever, show.of(couple, 1, 1)


def left_end(states: SpanStates, state: int) -> tuple[float, float]:
    """The moment and the shear at the span's left end."""
    left, right = states.end_moments(states.span)[0, state]
    shear = states.weights[0, state, :, states.span] @ states.solved.spans[states.span].end_shears[0, :, 0]
    return float(left), float(shear + (right - left) / states.length[0])


def statics_formula(states: SpanStates, state: int, piece: int, x: float, is_moment: bool, units: str) -> Formula:
    """The magnitude of the moment or the shear, from those at the span's left end and the loads between."""
    show, (left, shear) = Figures(units), left_end(states, state)
    terms: list[Term] = [(shear, show.of(shear, 1, 0))]
    if is_moment:
        terms = [(left, show.of(left, 1, 1)), (shear * x, _product(show.of(shear, 1, 0), show.of(x, 0, 1)))]
    loads = [term for term in _load_terms(states, state, piece, x, is_moment, show) if term[0]]
    if len(loads) > MAX_TERMS:
        total = sum(value for value, _ in loads)
        loads = [(total, show.of(total, 1, int(is_moment)))]
    terms += loads
    noise, sign = 1e-9 * max(abs(value) for value, _ in terms), np.sign(sum(value for value, _ in terms)) or 1
    return Formula(added((int(np.sign(value) * sign), node) for value, node in terms if abs(value) > noise))


def deflection_formula(ordinates: list[float], weights: list[Formula], sign: float, units: str) -> Formula:
    """Each shape's EI times deflection, with its weight."""

    def weighted(figure: t.Node, weight: t.Node) -> tuple[int, t.Node]:
        match weight:
            case t.Negate(operand=operand):
                inner, node = weighted(figure, operand)
                return -inner, node
            case t.Binary(operator="/"):
                inner, node = weighted(figure, weight.left)
                return inner, t.Binary("/", node, weight.right)
            case t.Number(value=1.0):
                return 1, figure
        return 1, t.Binary("*", weight, figure)

    show = Figures(units)
    terms = ((np.sign(y), *weighted(show.of(y, 1, 3), w.tree)) for y, w in zip(ordinates, weights, strict=True) if y)
    return Formula(added((int((sign or 1) * of_shape * of_weight), node) for of_shape, of_weight, node in terms))
