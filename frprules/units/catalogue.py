"""Every named unit, once. The pint registry and our own reader are both made from this table."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

from frprules.units.dimension import DIMENSIONLESS, FORCE, LENGTH, MASS, STRESS, TIME, Dimension

# All exact by definition.
GRAVITY = Fraction("9.80665")
_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_POUND_MASS = Fraction("0.45359237")
_POUND = _POUND_MASS * GRAVITY
_KIP = 1000 * _POUND
_DAY = 86400
_YEAR = Fraction("365.25") * _DAY


@dataclass(frozen=True)
class NamedUnit:
    symbol: str
    pretty: str
    factor: Fraction
    dimension: Dimension
    names: tuple[str, ...]  # The first is pint's name for it.


def _unit(symbol: str, factor: Fraction | int, dim: Dimension, names: str = "", pretty: str = "") -> NamedUnit:
    return NamedUnit(symbol, pretty or symbol, Fraction(factor), dim, tuple(names.split()) or (symbol,))


_UNITS = (
    _unit("m", 1, LENGTH, "meter metre"),
    _unit("cm", Fraction(1, 100), LENGTH, "centimeter centimetre"),
    _unit("mm", Fraction(1, 1000), LENGTH, "millimeter millimetre"),
    _unit("in", _INCH, LENGTH, "inch inches"),
    _unit("ft", _FOOT, LENGTH, "foot feet"),
    _unit("yd", 3 * _FOOT, LENGTH, "yard"),
    _unit("kg", 1, MASS, "kilogram"),
    _unit("tonne", 1000, MASS, "tonne metric_ton"),
    _unit("lbm", _POUND_MASS, MASS, "pound_mass"),
    _unit("s", 1, TIME, "second sec"),
    _unit("minute", 60, TIME, "minute min", "minutes"),
    _unit("hour", 3600, TIME, "hour hr h", "hours"),
    _unit("day", _DAY, TIME, pretty="days"),
    _unit("week", 7 * _DAY, TIME, pretty="weeks"),
    _unit("month", _YEAR / 12, TIME, "month mo", "months"),
    _unit("year", _YEAR, TIME, "year yr", "years"),
    _unit("N", 1, FORCE, "newton"),
    _unit("kN", 10**3, FORCE, "kilonewton"),
    _unit("MN", 10**6, FORCE, "meganewton"),
    _unit("lbf", _POUND, FORCE, "force_pound pound_force pound lb", "lb"),
    _unit("kip", _KIP, FORCE),
    _unit("kgf", GRAVITY, FORCE, "force_kilogram kilogram_force"),
    _unit("tf", 1000 * GRAVITY, FORCE, "force_metric_ton"),
    _unit("plf", _POUND / _FOOT, FORCE / LENGTH),
    _unit("klf", _KIP / _FOOT, FORCE / LENGTH),
    _unit("Pa", 1, STRESS, "pascal"),
    _unit("kPa", 10**3, STRESS, "kilopascal"),
    _unit("MPa", 10**6, STRESS, "megapascal"),
    _unit("GPa", 10**9, STRESS, "gigapascal"),
    _unit("psi", _POUND / _INCH**2, STRESS, "psi pound_force_per_square_inch"),
    _unit("ksi", _KIP / _INCH**2, STRESS, "ksi kip_per_square_inch"),
    _unit("Msi", 1000 * _KIP / _INCH**2, STRESS),
    _unit("psf", _POUND / _FOOT**2, STRESS),
    _unit("ksf", _KIP / _FOOT**2, STRESS),
    _unit("pci", _POUND / _INCH**3, FORCE / LENGTH**3),
    _unit("pcf", _POUND / _FOOT**3, FORCE / LENGTH**3),
    _unit("kcf", _KIP / _FOOT**3, FORCE / LENGTH**3),
    _unit("rad", 1, DIMENSIONLESS, "radian"),
    _unit("deg", Fraction(math.pi) / 180, DIMENSIONLESS, "degree", "°"),
    _unit("%", Fraction(1, 100), DIMENSIONLESS, "percent"),
    _unit("permille", Fraction(1, 1000), DIMENSIONLESS, pretty="‰"),
    _unit("microstrain", Fraction(1, 10**6), DIMENSIONLESS, pretty="µε"),
)

CATALOGUE = {unit.symbol: unit for unit in _UNITS}
SYMBOL_OF = {name: unit.symbol for unit in _UNITS for name in (unit.symbol, *unit.names)}
ANGLES = frozenset({"deg", "rad"})
WEIGHT_OF = {"kg": "kgf", "tonne": "tf", "lbm": "lbf"}
