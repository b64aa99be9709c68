"""Many cases at once, in blocks small enough to stay in the processor's cache."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from frprules.errors import InputError
from frprules.expression import Numbers
from frprules.expression.buffers import keep_freed_memory
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Array, Given, is_array

BLOCK = 100_000  # Smaller, and Python's work for each block outweighs numpy's; larger, and it leaves the cache.
FIRST_BLOCK = 2_000


def lists_loads(givens: Iterable[Given]) -> bool:
    return any(given.quantity.item and given.quantity.input_group == "loads" for given in givens)


def block_length(resolver: Resolver) -> int:
    """Each case is worked out under every load combination, and a first block has to show how many there are."""
    if tables := resolver.combinations.tables.values():
        return max(BLOCK // max(len(table.listed) for table in tables), FIRST_BLOCK)
    return FIRST_BLOCK if lists_loads(resolver.givens) else BLOCK


def shape_of(resolver: Resolver) -> tuple[int, ...]:
    shapes = {given.name: given.value.shape for given in resolver.givens if is_array(given.value)}
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"the arrays do not fit together: {listed}", mend="Give them one shape.") from None


def _flattened(values: Numbers, shape: tuple[int, ...]) -> Callable[[int, int], Numbers]:
    """Cuts stretches in C order, without ever building the whole of a broadcast grid."""
    whole = np.broadcast_to(values, shape)
    return lambda start, end: (whole.reshape(-1) if whole.flags.c_contiguous else whole.flat)[start:end]


def evaluate_blocks(resolver: Resolver, ask: Callable[[Resolver], Mapping[str, Numbers]]) -> dict[str, Numbers]:
    """What `ask` gives for each block, joined into arrays of the inputs' common shape.

    What no array touches is worked out in the first block only.
    """
    shape = shape_of(resolver)
    size = math.prod(shape)
    if not shape or not size:
        return {name: np.broadcast_to(values, shape)[()] for name, values in ask(resolver).items()}
    flat = {at: _flattened(given.value, shape) for at, given in enumerate(resolver.givens) if is_array(given.value)}
    keep_freed_memory()
    joined: dict[str, Array] = {}
    end = 0
    while end < size:
        start, end = end, end + block_length(resolver)
        resolver = resolver.with_arrays({resolver.givens[at]: cut(start, end) for at, cut in flat.items()})
        found = ask(resolver)
        # One allocation for all the results, which the system can serve in large pages.
        joined = joined or dict(zip(found, np.empty((len(found), size)), strict=True))
        for name, values in found.items():
            joined[name][start:end] = values
    return {name: values.reshape(shape) for name, values in joined.items()}
