"""Rows of `forces` that are already combined: their levels must be possible together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from operator import or_

import numpy as np

from frprules.expression import Mask, Numbers
from frprules.resolve.agreement import CONTRADICTS, ROUNDING, Objection
from frprules.resolve.combinations import rows_of
from frprules.resolve.frame import Frame
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Given, anywhere, is_load
from frprules.rulebook.loading import FORCES

Levels = dict[str, dict[Given, Numbers]]  # One field's values, for each level that has rows, the factored one first.


def fields_by_level(resolver: Resolver) -> dict[str, Levels]:
    """Empty unless the rows are at more than one level."""
    book = resolver.book
    level = book.builtin("level")
    if not any(given.quantity.name == level for given in resolver.givens):
        return {}
    level_of = {book.contexts.bits[row.context]: row.level for row in rows_of(Frame(resolver, 0, FORCES), FORCES)}
    levels = [name for name in book.quantities[level].choices if name in level_of.values()]
    found: dict[str, Levels] = {}
    for given in resolver.givens if len(levels) > 1 else ():
        if given.scope in level_of and is_load(given.quantity):
            values = found.setdefault(given.quantity.name, {name: {} for name in levels})
            values[level_of[given.scope]][given] = resolver.result(given.quantity.name, given.scope).value
    return found


def covered(fields: Mapping[str, Levels], reach: Mapping[Given, Mask]) -> Iterator[tuple[Given, Mask]]:
    """No check reads a service shear, yet it is accounted for where the factored one is checked."""
    for first, *lesser in (levels.values() for levels in fields.values()):
        is_checked: Mask = reduce(or_, (reach[given] for given in first), False)
        yield from ((given, reach[given] | is_checked) for values in lesser for given in values)


def disagreements(resolver: Resolver, fields: Mapping[str, Levels]) -> Iterator[Objection]:
    for name, levels in fields.items():
        yield from _above_the_level_before(name, levels)
        factored, service = resolver.book.quantities[resolver.book.builtin("level")].choices[:2]
        read_in = {table for table, field in resolver.combinations.summed if field == name} - {factored}
        # Service values that no check reads still bound the sustained ones.
        if {factored, service} <= levels.keys() and (service in read_in or (read_in and levels[service])):
            yield from _beyond_service(resolver, name, levels[factored], list(levels[service].values()))


def _greatest(values: Sequence[Numbers], sign: int) -> Numbers:
    greatest: Numbers = np.float64(0)
    for value in values:
        greatest = np.maximum(greatest, sign * value)
    return greatest


def _above_the_level_before(name: str, levels: Levels) -> Iterator[Objection]:
    for (greater, bounds), (lesser, values) in pairwise(levels.items()):
        most = _greatest([np.abs(value) for value in bounds.values()], 1)
        for given, value in values.items():
            if anywhere(exceeds := np.abs(value) > ROUNDING * most):
                finding = f"it is at {lesser} level, and more than any `{name}` at {greater} level."
                yield Objection(given, exceeds, f"{given.name} {CONTRADICTS}: {finding} Add the {greater} row for it.")


def _beyond_service(
    resolver: Resolver, name: str, factored: Mapping[Given, Numbers], service: Sequence[Numbers]
) -> Iterator[Objection]:
    """A load of the other sign relieves a service sum more than a factored one, which the bound allows for."""
    ratio = resolver.result(resolver.book.builtin("factored_ratio"), 0).value
    for sign in (1, -1):
        most = ratio * _greatest(service, sign) + _greatest(list(factored.values()), -sign) / ratio
        for given, value in factored.items():
            if anywhere(exceeds := sign * value > ROUNDING * most):
                finding = f"no `{name}` at service level could cause it. Add the service row that goes with it."
                yield Objection(given, exceeds, f"{given.name} {CONTRADICTS}: {finding}", is_shortfall=True)
