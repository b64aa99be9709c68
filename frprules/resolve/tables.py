"""Reading a table: exact keys, or straight lines between them, and never beyond its edges."""

from __future__ import annotations

from itertools import product
from math import prod

import numpy as np

from frprules.expression import Mask, Numbers
from frprules.expression.numbers import at_least, at_most
from frprules.resolve.frame import Frame
from frprules.resolve.messages import out_of_scope, values_words
from frprules.resolve.results import NO_VALUE, Array, Lack, Outcome, Problem, anywhere, lack_where
from frprules.rulebook import Rule
from frprules.rulebook.tables import LookupTable

Weights = list[tuple[Array, Numbers]]  # Positions along one axis, each with its share.


def look_up(frame: Frame, rule: Rule, table: LookupTable) -> Outcome:
    keys = frame.gather(table.by)
    if keys.is_void or rule.unit is None:
        return Outcome(NO_VALUE, keys.lack, keys.problems)
    axes: list[Weights] = []
    inside: Mask = True
    for position, name in enumerate(table.by):
        quantity = frame.reads[name.dotted].quantity
        along = _between if table.interpolate and not quantity.choices else _exact
        weights, found = along(np.array(table.axis(position, quantity)), keys.value[name.dotted])
        axes.append(weights)
        inside = inside & found
    cells = np.array(table.cells) if len(axes) == 2 else np.array(table.cells)[:, 0]
    value: Numbers = 0.0
    for corner in product(*axes):
        share = prod(weight for _, weight in corner)
        value = value + np.where(share > 0, share * cells[tuple(index for index, _ in corner)], 0.0)
    absent = (np.logical_not(inside) | np.isnan(value)) & (keys.lack == 0)
    outcome = Outcome(value * rule.unit.factor).without_value(keys.lack, keys.problems)
    if not anywhere(absent):
        return outcome
    at = values_words(frame, table.by)
    text = out_of_scope(rule.citation, f"The table has no entry {f'where {at}' if at else 'for some cases'}")
    problem = Problem(Lack.OUT_OF_SCOPE, frame.label, text, provision=rule)
    return outcome.without_value(lack_where(absent, Lack.OUT_OF_SCOPE), (problem,))


def _exact(keys: Array, wanted: Numbers) -> tuple[Weights, Mask]:
    order = np.argsort(keys)
    nearest = order[np.searchsorted((keys[order][1:] + keys[order][:-1]) / 2, wanted)]
    return [(nearest, 1.0)], at_most(wanted, keys[nearest]) & at_least(wanted, keys[nearest])


def _between(keys: Array, wanted: Numbers) -> tuple[Weights, Mask]:
    if len(keys) == 1:
        return _exact(keys, wanted)
    below = np.clip(np.searchsorted(keys, wanted, side="right") - 1, 0, len(keys) - 2)
    share = np.clip((wanted - keys[below]) / (keys[below + 1] - keys[below]), 0, 1)
    return [(below, 1 - share), (below + 1, share)], at_least(wanted, keys[0]) & at_most(wanted, keys[-1])
