"""Polynomials of low degree, with their coefficients along the last axis, the constant first."""

from __future__ import annotations

from math import comb

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
_HALVINGS = 52


def value_at(polynomial: Floats, x: Floats | float) -> Floats:
    total = polynomial[..., -1]
    for power in range(polynomial.shape[-1] - 2, -1, -1):
        total = total * x + polynomial[..., power]
    return total


def derivative(polynomial: Floats) -> Floats:
    return polynomial[..., 1:] * np.arange(1.0, polynomial.shape[-1])


def shifted(polynomial: Floats, origin: Floats) -> Floats:
    """A polynomial in x - origin, as one in x."""
    moved = np.zeros_like(polynomial)
    for power in range(polynomial.shape[-1]):
        for lower in range(power + 1):
            moved[..., lower] += comb(power, lower) * polynomial[..., power] * (-origin) ** (power - lower)
    return moved


def turning_points(polynomial: Floats, start: Floats, end: Floats) -> Floats:
    """Four points in order, from start to end, between each two of which a cubic only rises or only falls."""
    slope = derivative(polynomial)
    c, b = slope[..., 0], slope[..., 1]
    a = slope[..., 2] if slope.shape[-1] > 2 else np.zeros_like(b)
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2  # This form holds as `a` goes to nothing.
        first, second = (np.fmin(np.fmax(root, start), end) for root in (c / half, half / a))
    ordered = (start, np.minimum(first, second), np.maximum(first, second), end)
    return np.stack(np.broadcast_arrays(*ordered), axis=-1)


def crossings(polynomial: Floats, points: Floats, values: Floats) -> Floats:
    """Between each two turning points, where the polynomial is zero; NaN where its values do not change sign."""
    roots = np.full(points[..., 1:].shape, np.nan)
    found = np.nonzero(values[..., :-1] * values[..., 1:] < 0)
    own = np.broadcast_to(polynomial, (*points.shape[:-1], polynomial.shape[-1]))[found[:-1]]
    low, high, rising = points[..., :-1][found], points[..., 1:][found], values[..., 1:][found] > 0
    slope, x = derivative(own), (low + high) / 2
    for _ in range(_HALVINGS):  # Newton's steps, and a halving wherever one would leave the bracket.
        value = value_at(own, x)
        is_past = (value > 0) == rising
        low, high = np.where(is_past, low, x), np.where(is_past, x, high)
        with np.errstate(all="ignore"):
            step = x - value / value_at(slope, x)
        x, last = np.where((low <= step) & (step <= high), step, (low + high) / 2), x
        if np.all(abs(x - last) <= 1e-12 * (1 + abs(x))):
            break
    roots[found] = x
    return roots
