"""One reader for every value: job files, the command line, schedule cells, the web form and the API."""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from frprules.errors import InputError, Location
from frprules.files import where_of
from frprules.units.catalogue import WEIGHT_OF
from frprules.units.dimension import DIMENSIONLESS, FORCE, LENGTH, describe_dimension
from frprules.units.display import format_number
from frprules.units.numerals import read_numeral
from frprules.units.parsing import parse_unit
from frprules.units.typography import quoted
from frprules.units.unit import Unit, unit_of

Magnitude: TypeAlias = "float | NDArray[np.float64]"

_PURE = parse_unit("")
_UNDER_GRAVITY = "Given as a mass, and taken as its weight under standard gravity (9.80665 m/s²)."


@dataclass(frozen=True)
class Reading:
    """A value in SI units (per metre, if `per_length`), and how it was given.

    `si / unit.factor` is the number as typed, so a mass comes back with the unit of its weight (kgf/m³).
    `resolution` is half a unit in the last typed digit, in SI units.
    """

    si: Magnitude
    unit: Unit
    per_length: bool = False
    resolution: float = 0.0
    note: str = ""


@dataclass(frozen=True)
class _Wanted:
    unit: Unit
    per_length: bool
    default_unit: Unit | None


def read_value(
    raw: object,
    expected: Unit,
    *,
    per_length: bool = False,
    decimal_comma: bool | None = None,
    default_unit: Unit | None = None,
    where: Location | None = None,
    name: str = "",
) -> Reading:
    """Read text, a number, an array or a pint quantity as a value of the same kind as `expected`.

    `per_length` also admits a value typed per a length, such as in²/ft for an area. `decimal_comma` says
    that other values of the file have one. `default_unit` serves a value that has no unit of its own.
    """
    wanted = _Wanted(expected, per_length, default_unit)
    try:
        return _read_text(raw, wanted, decimal_comma) if isinstance(raw, str) else _read_object(raw, wanted)
    except InputError as error:
        cause = f"{name}: {error.cause}" if name else error.cause
        mend = error.mend or f"Give {_example(expected, '12')}."
        raise InputError(cause, where or where_of(raw), mend, str(name)) from None


def _read_text(text: str, wanted: _Wanted, decimal_comma: bool | None) -> Reading:
    if not text.strip():
        raise InputError("the value is empty")
    numeral = read_numeral(text, decimal_comma)
    typed = parse_unit(numeral.rest) if numeral.rest else wanted.default_unit or _PURE
    try:
        unit, per_length, note = _fit(typed, wanted, as_written=True)
        si, resolution = (float(numeral.value * unit.exact_factor), float(numeral.resolution * unit.exact_factor))
    except _Misfit:
        raise _wrong_unit(quoted(text), typed, wanted, format_number(float(numeral.value), 12)) from None
    except OverflowError:
        raise InputError(f"{quoted(text)} is too large a number") from None
    return Reading(si, unit, per_length, resolution, note)


def _read_object(raw: Any, wanted: _Wanted) -> Reading:
    is_quantity = "pint" in sys.modules and isinstance(raw, sys.modules["pint"].facets.plain.PlainQuantity)
    magnitude = _magnitude(raw.magnitude if is_quantity else raw)
    typed, scale = wanted.default_unit or _PURE, 1.0
    if is_quantity:
        from frprules.units.quantities import unit_of_quantity

        typed, scale = unit_of_quantity(raw)
    try:
        unit, per_length, note = _fit(typed, wanted, as_written=not is_quantity)
    except _Misfit:
        number = format_number(magnitude, 12) if isinstance(magnitude, float) else ""
        shown = quoted(f"{number} {typed}") if number else "the array"
        raise _wrong_unit(shown, typed, wanted, number or "12") from None
    factor = unit.factor * scale
    with np.errstate(over="ignore"):
        si = magnitude if factor == 1 else magnitude * factor
    if isinstance(si, float) and math.isnan(si):
        raise InputError("the value is not a number (NaN)")
    if np.isinf(si).any():
        raise InputError("a value is infinite, or too large")
    return Reading(si, unit, per_length, 0.0, note)


def _magnitude(raw: Any) -> Magnitude:
    try:
        if isinstance(raw, Real | Decimal) and not isinstance(raw, bool | np.timedelta64):
            return float(raw)
        if isinstance(raw, list | tuple) and _all_numbers(raw):
            return np.array(raw, dtype=np.float64)
        if hasattr(raw, "__array__"):
            array = np.asanyarray(raw)
            if array.dtype.kind in "iuf":
                floats = np.asarray(np.ma.filled(array.astype(np.float64, copy=False), np.nan))
                return floats if floats.ndim else float(floats)
    except (OverflowError, ValueError):
        raise InputError("the value is too large, or not a number") from None
    if raw is None:
        raise InputError("the value is empty")
    several = isinstance(raw, list | tuple | dict | np.ndarray)
    given = "a list or group of other values" if several else f"a value of type {type(raw).__name__}"
    raise InputError(f"a number is needed, not {given}")


def _all_numbers(values: list[Any] | tuple[Any, ...]) -> bool:
    return bool(values) and all(isinstance(one, Real) and not isinstance(one, bool) for one in values)


class _Misfit(Exception):
    """The unit is of another kind than the one wanted."""


def _fit(typed: Unit, wanted: _Wanted, as_written: bool) -> tuple[Unit, bool, str]:
    """The unit to convert with, whether it is per a length, and the note for the report."""
    try:
        return typed, _is_per_length(typed, wanted, as_written), ""
    except _Misfit:
        if [power for symbol, power in typed.terms if symbol in WEIGHT_OF] != [1]:
            raise
    weight = unit_of(tuple((WEIGHT_OF.get(symbol, symbol), power) for symbol, power in typed.terms))
    return weight, _is_per_length(weight, wanted, as_written), _UNDER_GRAVITY


def _is_per_length(typed: Unit, wanted: _Wanted, as_written: bool) -> bool:
    expected = wanted.unit
    if typed.dimension == expected.dimension and typed.is_angle == expected.is_angle:
        # in²/ft is no thickness, and kip is no moment per foot. But pint cancels kip*ft/ft by itself.
        if typed.cancels_lengths == expected.cancels_lengths or not as_written:
            return False
    elif wanted.per_length and typed.dimension * LENGTH == expected.dimension:
        line_load = typed.dimension == FORCE / LENGTH and len(typed.terms) == 1
        if typed.divides_by_length or line_load:
            return True
    raise _Misfit


def _wrong_unit(shown: str, typed: Unit, wanted: _Wanted, number: str) -> InputError:
    expected = wanted.unit
    mend = f"Write {_example(expected, number)}."
    if wanted.per_length and expected.text:
        width = "m" if expected.terms and expected.terms[0][0] in ("m", "cm", "mm", "N", "kN", "MN") else "ft"
        mend = f"Write {_example(expected, number)}, or per width as {number} {expected}/{width}."
    if not typed.text:
        return InputError(f"{shown} has no unit, and {_kind(expected)} needs one", mend=mend)
    return InputError(f"{shown} is {_kind(typed)}, but {_kind(expected)} is needed", mend=mend)


def _kind(unit: Unit) -> str:
    if unit.is_angle:
        return "an angle"
    if unit.cancels_lengths:
        return f"{describe_dimension(unit.dimension * LENGTH)} per length"
    return describe_dimension(unit.dimension)


def _example(unit: Unit, number: str) -> str:
    if unit.dimension == DIMENSIONLESS and not unit.is_angle:
        return "a number with no unit, or a percentage"
    return f"a number with its unit, such as {number} {unit}"
