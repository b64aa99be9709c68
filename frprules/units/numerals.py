"""Numbers as people write them: grouped, with either decimal sign, as fractions, in feet and inches."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from frprules.errors import InputError
from frprules.files.limits import MAX_VALUE_LENGTH
from frprules.units.typography import plain, quoted

_FLAGS = re.ASCII | re.IGNORECASE
_FRACTION = re.compile(r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)", _FLAGS)
_DIGITS = r"[.,]?\d+(?:[.,_]\d+| \d{3}(?!\d))*"
_DECIMAL = re.compile(
    rf"(?P<digits>{_DIGITS})(?:\.(?![\d.]))?(?:e(?P<e>[-+]?\d+)| ?[x*] ?10(?:\^|\*\*)(?P<ten>[-+]?\d+))?", _FLAGS
)
# The digit of ft2 or ft3/ft is a power, not a count of inches.
_FEET_THEN_INCHES = re.compile(
    r"(?!ft\.?[2-4](?:$| ?/ ?\D| per ))(?:'|(?:ft|feet|foot)\.?)(?: ?[-+] ?|, | )?(?=\.?\d)", _FLAGS
)
# The 1 of a unit such as 1/in is no second number.
_SECOND_NUMBER = re.compile(r"(?!1 ?/ ?[a-z])[-+.,:_/^* ]*\d", _FLAGS)
_HYPHEN = re.compile(r"^-(?=[a-z])", _FLAGS)  # As in 2-hour and 8-in.
_INCH_MARK = re.compile(r'"|(?:in|ins|inch|inches)\.?', _FLAGS)

_UNGROUPED = re.compile(r"(?P<whole>\d*)(?:(?P<point>[.,])(?P<decimals>\d+))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<group>[,. _])\d{3}(?:(?P=group)\d{3})*)"
    r"(?:(?!(?P=group))(?P<point>[.,])(?P<decimals>\d+))?"
)
_GROUPED_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_BADLY_GROUPED = re.compile(r"[1-9]\d{3,},\d{3}")
# A number at the start of a value, or of a part of one: `#5 @ 7,5 cm`, `5 cm .. 9 cm step 0,5 cm`.
_LEADING_DIGITS = re.compile(rf"(?:^|@|\.\.|\bstep|\bat) ?[-+]? ?({_DIGITS})", _FLAGS)
_LARGEST_EXPONENT = 100


@dataclass(frozen=True)
class Numeral:
    """A number, half a unit in its last digit (0 for a fraction, which is exact), and the text after it."""

    value: Fraction
    resolution: Fraction
    rest: str


def read_numeral(typed: str, decimal_comma: bool | None) -> Numeral:
    if len(typed) > MAX_VALUE_LENGTH:
        raise InputError(f"{quoted(typed)} is longer than the limit of {MAX_VALUE_LENGTH} characters")
    text = plain(typed)
    negative = text.startswith("-")
    numeral = _unsigned(text[1:].lstrip() if text.startswith(("-", "+")) else text, typed, decimal_comma)
    if feet := _FEET_THEN_INCHES.match(numeral.rest):
        numeral = _add_inches(numeral, _unsigned(numeral.rest[feet.end() :], typed, decimal_comma), typed)
    elif _SECOND_NUMBER.match(numeral.rest):
        raise InputError(f"{quoted(typed)} is not a single number", mend="Write one number, then its unit.")
    return Numeral(-numeral.value, numeral.resolution, numeral.rest) if negative else numeral


def _unsigned(text: str, typed: str, decimal_comma: bool | None) -> Numeral:
    if fraction := _FRACTION.match(text):
        return _fraction(fraction, typed)
    decimal = _DECIMAL.match(text)
    if not decimal:
        raise InputError(f"{quoted(typed)} does not begin with a number")
    whole, decimals = _split(decimal["digits"], decimal_comma)
    exponent = int(decimal["e"] or decimal["ten"] or 0)
    if abs(exponent) > _LARGEST_EXPONENT:
        raise InputError(f"{quoted(typed)} is too {'large' if exponent > 0 else 'small'} a number")
    last_digit = Fraction(10) ** (exponent - len(decimals))
    return Numeral(int(whole + decimals) * last_digit, last_digit / 2, _HYPHEN.sub("", text[decimal.end() :]).strip())


def _fraction(found: re.Match[str], typed: str) -> Numeral:
    whole, above, below = (int(digits or 0) for digits in found.groups())
    rest = found.string[found.end() :].strip()
    if not below:
        raise InputError(f"{quoted(typed)} divides by zero")
    # 11/2 in is what 1 1/2 in becomes when it is copied from a PDF.
    if above >= below and (found[1] or (rest and above > 9)):
        mend = "Write a whole number, a space and a fraction below one, as in 1 1/2, or a decimal."
        raise InputError(f"the fraction in {quoted(typed)} can be read two ways", mend=mend)
    return Numeral(whole + Fraction(above, below), Fraction(0), rest)


def _add_inches(feet: Numeral, inches: Numeral, typed: str) -> Numeral:
    if not _INCH_MARK.fullmatch(inches.rest) or feet.value.denominator != 1 or inches.value >= 12:
        mend = "Write whole feet and less than 12 inches, each with its mark: 22'-6\"."
        raise InputError(f"{quoted(typed)} cannot be read as feet and inches", mend=mend)
    return Numeral(feet.value + inches.value / 12, inches.resolution / 12, "ft")


def _split(digits: str, decimal_comma: bool | None) -> tuple[str, str]:
    """The digits before and after the decimal sign."""
    if _GROUPED_OR_DECIMAL.fullmatch(digits):
        if decimal_comma:
            raise _two_ways(digits, ", since other values have decimal commas")
        digits = digits.replace(",", "")
    elif _BADLY_GROUPED.fullmatch(digits) and not decimal_comma:
        raise _two_ways(digits, "")
    found = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not found:
        mend = "Group digits in threes or not at all, and use one decimal sign."
        raise InputError(f"{quoted(digits)} cannot be read as one number", mend=mend)
    return re.sub(r"\D", "", found["whole"]), found["decimals"] or ""


def _two_ways(digits: str, reason: str) -> InputError:
    whole, decimals = re.split("[.,]", digits)
    shorter = decimals.rstrip("0")
    # Any count of decimals but three is plain.
    decimal = f"{whole},{decimals}0" if len(shorter) == 3 else f"{whole},{shorter or 0}"
    return InputError(f"{quoted(digits)} can be read two ways{reason}", mend=f"Write {whole}{decimals} or {decimal}.")


def uses_decimal_comma(texts: Iterable[str]) -> bool:
    """Whether any of a file's values has a comma that can only be a decimal sign."""
    return any(
        _has_decimal_comma(digits)
        for text in texts
        if isinstance(text, str) and "," in text and len(text) <= MAX_VALUE_LENGTH
        for digits in _LEADING_DIGITS.findall(plain(text))
    )


def _has_decimal_comma(digits: str) -> bool:
    if _GROUPED_OR_DECIMAL.fullmatch(digits) or _BADLY_GROUPED.fullmatch(digits):
        return False
    found = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    return found is not None and found["point"] == ","


def typed_number(value: float, decimal_comma: bool) -> str:
    """Beside decimal commas, 1.125 could be read two ways, and 1.1250 cannot."""
    text = f"{value:.12g}"
    return f"{text}0" if decimal_comma and re.fullmatch(r"-?\d+\.\d{3}", text) else text
