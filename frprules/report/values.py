"""Values as a report prints them."""

from __future__ import annotations

import math
from functools import lru_cache

from frprules.expression.numbers import NOISE
from frprules.expression.source import ATOM, PRODUCT
from frprules.expression.typeset import Term, numeral
from frprules.expression.typeset.boxes import GAP, leaf, row
from frprules.units import Unit, format_number, format_value
from frprules.units.dimension import LENGTH, TIME

DIGITS = 4
MOST_DIGITS = 12
_LEAST_PLAIN, _LONGEST_PLAIN = 1e-5, 1e7
_NOTHING = 1e-10  # In the unit shown.
_INCH, _FOOT = 0.0254, 0.3048
_EIGHTHS = ("", "⅛", "¼", "⅜", "½", "⅝", "¾", "⅞")
_STEPS = {("us", "up"): _INCH, ("us", "down"): _INCH / 2, ("si", "up"): 0.01, ("si", "down"): 0.005}


def without_noise(number: float) -> float:
    """What iteration leaves of a force that is zero is printed as zero."""
    return 0.0 if abs(number) < _NOTHING else number


@lru_cache(maxsize=4096)
def number_text(number: float, digits: int = DIGITS) -> str:
    """Long numbers in powers of a thousand: 22.09, 3,605,000, 146.3 × 10⁶."""
    number = without_noise(number)
    if not number or not math.isfinite(number) or _LEAST_PLAIN <= abs(number) < _LONGEST_PLAIN:
        return numeral(format_number(number, digits))
    power = 3 * int(math.log10(abs(number)) // 3)
    return numeral(f"{format_number(number / 10.0**power, digits)}e{power}")


@lru_cache(maxsize=4096)
def as_printed(number: float, digits: int) -> float:
    return float(format_number(number, digits).replace(",", "")) if math.isfinite(number) else number


def value_text(si: float, unit: Unit, digits: int = DIGITS) -> str:
    if unit.dimension == TIME:
        return format_value(si, unit, digits)  # It knows the singular.
    number = number_text(si / unit.factor, digits)
    return number + unit.pretty if unit.pretty in ("", "°") else f"{number} {_after_a_number(unit)}"


def _after_a_number(unit: Unit) -> str:
    """The 1 of 1/mm would run into the number."""
    if not unit.pretty.startswith("1/"):
        return unit.pretty
    return f"{unit.pretty[2:]}⁻¹" if unit.pretty[2:].isalpha() else unit.pretty[1:]


def measure(number: str, unit: Unit) -> Term:
    """A printed number with its unit, as an operand."""
    if unit.pretty in ("", "°"):
        is_plain = not unit.pretty and "×" not in number and not number.startswith("−")
        return leaf("number", number + unit.pretty), ATOM if is_plain else PRODUCT
    return row(leaf("number", number), GAP, leaf("unit", _after_a_number(unit))), PRODUCT


def digits_apart(first: float, second: float, unit: Unit) -> int:
    """Enough digits that two values which differ do not print as equal."""
    if math.isclose(first, second, rel_tol=NOISE) or not math.isfinite(first - second):
        return DIGITS
    first, second = first / unit.factor, second / unit.factor
    return next((n for n in range(DIGITS, MOST_DIGITS) if as_printed(first, n) != as_printed(second, n)), MOST_DIGITS)


def _tape(si: float, in_feet: bool) -> str:
    """To the eighth of an inch: 8'-4¾", or 4¾ in."""
    inches, eighths = divmod(round(si / _INCH * 8), 8)
    if in_feet and inches >= 12:
        return f"{inches // 12}'-{inches % 12}{_EIGHTHS[eighths]}\""
    return f"{inches if inches or not eighths else ''}{_EIGHTHS[eighths]} in."


def in_feet_and_inches(si: float, unit: Unit) -> str:
    """Another way to say a length that is not a whole number of feet; else nothing."""
    is_in_feet = unit.dimension == LENGTH and math.isclose(unit.factor, _FOOT)
    return _tape(si, True) if is_in_feet and si > 0 and not as_printed(si / _FOOT, DIGITS).is_integer() else ""


def position_text(si: float, system: str) -> str:
    """A place along a member, to the inch or the centimetre."""
    if system == "si":
        return f"{si:.2f} m"
    feet, inches = divmod(round(si / _INCH), 12)
    return f"{feet}'-{inches}\""


def for_drawings(si: float, unit: Unit, system: str, rounding: str) -> str | None:
    """A length as it is dimensioned, rounded up or down to the safe side. None for anything else."""
    if unit.dimension != LENGTH or unit.cancels_lengths or not 0 <= si < math.inf:
        return None
    if step := _STEPS.get((system, rounding)):
        si = step * (math.ceil(si / step - 1e-6) if rounding == "up" else math.floor(si / step + 1e-6))
    if system == "si":
        return f"{number_text(si * 1000, 6)} mm"
    if not math.isclose(eighths := si / _INCH * 8, round(eighths), abs_tol=1e-6):
        return f"{number_text(si / _INCH)} in."
    return _tape(si, in_feet=si > 24.01 * _INCH or math.isclose(unit.factor, _FOOT))
