"""A tree as a function of floats or numpy arrays in base units: one evaluator for one case or a million."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from frprules.expression import buffers
from frprules.expression import tree as t
from frprules.expression.parse import constant_value
from frprules.units import EXPRESSION_UNITS

Numbers: TypeAlias = float | NDArray[np.float64]  # The float is an np.float64, so the same operations serve both.
Mask: TypeAlias = bool | np.bool_ | NDArray[np.bool_]
Function = Callable[[Mapping[str, Numbers]], Numbers]

NOISE = 1e-9  # Relative. Covers unit conversion and float rounding, and nothing more.


_beside: Callable[[Numbers, float], Numbers] = buffers.beside


def at_most(left: Numbers, right: Numbers) -> Mask:
    if type(right) is np.ndarray and type(left) is not np.ndarray:  # The margin is cheaper on the scalar side.
        return left - NOISE * np.abs(left) <= right
    return left <= _beside(right, NOISE)


def at_least(left: Numbers, right: Numbers) -> Mask:
    if type(right) is np.ndarray and type(left) is not np.ndarray:
        return left + NOISE * np.abs(left) >= right
    return left >= _beside(right, -NOISE)


COMPARISONS: Mapping[str, Callable[[Numbers, Numbers], Mask]] = {
    "<=": at_most,
    ">=": at_least,
    ">": lambda left, right: np.logical_not(at_most(left, right)),
    "<": lambda left, right: np.logical_not(at_least(left, right)),
    "==": lambda left, right: at_most(left, right) & at_least(left, right),
    "!=": lambda left, right: np.logical_not(at_most(left, right) & at_least(left, right)),
}

_OPERATIONS: Mapping[str, Callable[..., Numbers]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": np.power,
    "sqrt": np.sqrt,
    "cbrt": lambda x: np.power(x, 1 / 3),
    "Abs": np.abs,
    "Min": lambda *terms: reduce(np.minimum, terms),
    "Max": lambda *terms: reduce(np.maximum, terms),
    "floor": lambda x: np.floor(x + NOISE * np.maximum(abs(x), 1)),
    "ceiling": lambda x: np.ceil(x - NOISE * np.maximum(abs(x), 1)) + 0.0,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "exp": np.exp,
    "log": np.log,
}
_OF_TWO: Mapping[str, Callable[..., Numbers]] = {"Min": np.minimum, "Max": np.maximum}
# numpy's general power is many times slower than these.
_SMALL_POWERS: Mapping[float | None, Callable[..., Numbers]] = {
    2: np.square,
    3: lambda x: x * x * x,
    4: lambda x: np.square(np.square(x)),
}


def compile_tree(node: t.Node, careful: bool = False) -> Function:
    """`careful` turns every infinity into NaN at once, so that Min or a later division cannot hide it."""
    match node:
        case t.Name():
            return operator.itemgetter(node.dotted)
        case t.Number():
            return _constant(node.value)
        case t.Pi():
            return _constant(np.pi)
        case t.UnitName():
            return _constant(EXPRESSION_UNITS[node.name].factor)
        case t.Binary(operator="**") if constant_value(node.right) in _SMALL_POWERS:
            return _apply(_SMALL_POWERS[constant_value(node.right)], (node.left,), careful)
        case t.Binary(operator="*" | "/") if not careful and len(factors := _factors(node)) > 2:
            return buffers.product([(compile_tree(factor), divides) for factor, divides in factors])
        case t.Binary():
            return _apply(_OPERATIONS[node.operator], (node.left, node.right), careful)
        case t.Negate():
            return _apply(operator.neg, (node.operand,), careful)
        case t.Call(function="Min" | "Max", arguments=(_, _)):
            return _apply(_OF_TWO[node.function], node.arguments, careful)
        case t.Call():
            return _apply(_OPERATIONS[node.function], node.arguments, careful)
    raise TypeError(f"not a numeric expression: {node}")


def _constant(value: float) -> Function:
    number = np.float64(value)
    return lambda _: number


def _apply(operation: Callable[..., Numbers], operands: tuple[t.Node, ...], careful: bool) -> Function:
    parts = [compile_tree(operand, careful) for operand in operands]
    if careful:

        def finite(values: Mapping[str, Numbers]) -> Numbers:
            result = operation(*(part(values) for part in parts))
            return np.where(np.isfinite(result), result, np.nan)[()]

        return finite
    is_temporary = [isinstance(operand, t.Binary | t.Call) for operand in operands]
    if operation in buffers.UFUNCS and any(is_temporary):
        return buffers.reusing(operation, parts, is_temporary)
    if len(parts) == 2:
        left, right = parts
        return lambda values: operation(left(values), right(values))
    return lambda values: operation(*[part(values) for part in parts])


def _factors(node: t.Node, divides: bool = False) -> list[tuple[t.Node, bool]]:
    """A product taken apart. A divisor's own divisors stay whole, so that a zero among them is still a fault."""
    if isinstance(node, t.Binary) and (node.operator == "*" or (node.operator == "/" and not divides)):
        return _factors(node.left, divides) + _factors(node.right, divides or node.operator == "/")
    return [(node, divides)]


def describe_fault(error: FloatingPointError) -> str:
    message = str(error)
    if "overflow" in message:
        return "a number too large to hold"
    if "sqrt" in message or ("power" in message and "invalid" in message):
        return "a root of a negative number"
    return "a logarithm of a number that is not positive" if "log" in message else "a division by zero"
