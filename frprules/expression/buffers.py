"""The only arithmetic that writes into an array. It writes only into temporaries that it alone holds."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

Step = Callable[[Mapping[str, Any]], Any]  # From values by name to a float or an array.

_ONE: Any = np.float64(1)
UFUNCS: Mapping[Callable[..., Any], Callable[..., Any]] = {
    operator.add: np.add,
    operator.sub: np.subtract,
    operator.mul: np.multiply,
    operator.truediv: np.divide,
    **{ufunc: ufunc for ufunc in (np.sqrt, np.square, np.minimum, np.maximum)},
}


def beside(value: Any, share: float) -> Any:
    if type(value) is not np.ndarray:
        return value + share * abs(value)
    moved = np.abs(value, dtype=np.float64)
    moved *= share
    moved += value
    return moved


def product(factors: list[tuple[Step, bool]]) -> Step:
    """The single numbers are multiplied first, so that each array is gone through once."""

    def multiply(values: Mapping[str, Any]) -> Any:
        result, arrays = _ONE, []
        for factor, divides in factors:
            value = factor(values)
            if type(value) is np.ndarray:
                arrays.append((value, divides))
            else:
                result = result / value if divides else result * value
        if result == 1 and arrays[1:] and not arrays[0][1]:
            result = arrays.pop(0)[0]
        for position, (value, divides) in enumerate(arrays):
            out = result if position and result.shape == value.shape else None  # Only our own temporary.
            result = (np.divide if divides else np.multiply)(result, value, out=out)
        return result

    return multiply


def reusing(operation: Callable[..., Any], parts: list[Step], is_temporary: list[bool]) -> Step:
    """The result takes the memory of an operand that nothing else holds, which is still in the cache."""
    ufunc, spare = UFUNCS[operation], [at for at, temporary in enumerate(is_temporary) if temporary]

    def apply(values: Mapping[str, Any]) -> Any:
        operands = [part(values) for part in parts]
        for at in spare:
            own, other = operands[at], operands[at - 1]
            if type(own) is np.ndarray and (type(other) is not np.ndarray or other.shape == own.shape):
                return ufunc(*operands, out=own)
        return operation(*operands)

    return apply


def blend(mask: Any, chosen: Any, others: Any) -> Any:
    """np.where, on the bits of the floats: with no branch to mispredict, a ragged mask takes a third of the time."""
    sides = [np.asarray(side, dtype=np.float64).view(np.int64) for side in (chosen, others)]
    if type(mask) is not np.ndarray or any(side.shape not in ((), mask.shape) for side in sides):
        return np.where(mask, chosen, others)
    bits = mask.astype(np.int64)
    np.negative(bits, out=bits)
    bits &= sides[0] ^ sides[1]
    bits ^= sides[1]
    return bits.view(np.float64)


def keep_freed_memory() -> None:
    """Once it has seen a buffer this large come and go, glibc keeps each block's memory for the next one."""
    np.empty(32_000_000, dtype=np.uint8)
