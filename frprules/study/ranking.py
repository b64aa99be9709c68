"""Ordering candidates by several keys, where values that differ only by float noise are equal."""

from __future__ import annotations

import numpy as np

from frprules.expression.numbers import NOISE
from frprules.resolve.results import Array


def levels(values: Array) -> Array:
    """Whole numbers in the order of the values. Rounding would not do: it can part two neighbours."""
    order = np.argsort(values)
    rising = values[order]
    with np.errstate(invalid="ignore"):
        steps = np.diff(rising) > NOISE * np.minimum(abs(rising[:-1]), abs(rising[1:]))
    found = np.zeros(len(values), dtype=np.int64)
    found[order[1:]] = np.cumsum(steps)
    return found


def ranked(keys: Array) -> Array:
    """The columns of `keys`, best first. Each row is a key, and the first row counts most."""
    return keys[:, np.lexsort([levels(key) for key in keys[::-1]])]


def best(keys: Array, count: int) -> Array:
    """The first `count` columns of the ranking."""
    if keys.shape[1] > count:
        last = np.partition(keys[0], count - 1)[count - 1]
        keys = keys[:, keys[0] <= last + NOISE * abs(last)]
    return ranked(keys)[:, :count]


def unbeaten(keys: Array) -> Array:
    """The ranking, without each column whose first two keys are matched or bettered by an earlier one."""
    if not keys.shape[1]:
        return keys
    first, second = levels(keys[0]), levels(keys[1])
    least = np.full(first.max() + 1, len(second))
    np.minimum.at(least, first, second)
    improves = np.diff(np.minimum.accumulate(least), prepend=len(second)) < 0
    return best_of_each(keys[:, improves[first] & (second == least[first])])


def best_of_each(keys: Array) -> Array:
    """The best column for each value of the first key."""
    keys = ranked(keys)
    return keys[:, np.diff(levels(keys[0]), prepend=-1) > 0]


def alternatives(objectives: Array, positions: Array, count: int) -> list[int]:
    """Of ranked columns, the first that are designs in their own right. `positions` has a row for each varied input.

    One is not if it merely adds to an earlier one: it differs in one input, and saves nothing by any objective.
    Nor if it has the first two objectives of an earlier one, and so differs only in what counts least.
    """
    ranks = np.array([levels(values) for values in objectives])
    found: list[int] = []
    for at in range(ranks.shape[1]):
        earlier, own = ranks[:, :at], ranks[:, [at]]
        one_change = (positions[:, :at] != positions[:, [at]]).sum(axis=0) == 1
        adds = one_change & (earlier <= own).all(axis=0)
        repeats = len(ranks) > 2 and (earlier[:2] == own[:2]).all(axis=0).any()
        if not (adds.any() or repeats):
            found.append(at)
        if len(found) == count:
            break
    return found
