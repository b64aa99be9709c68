"""Numbers as a page prints them, and whether one is a recorded value, rounded."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from frprules.errors import FrprulesError
from frprules.units import DIMENSIONLESS, EXPRESSION_UNITS, Dimension, Unit, parse_unit

DIGITS = 4  # No value is printed to fewer, though trailing zeros are dropped.
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
_NUMBER = re.compile(
    rf"(?<![\w.])(?P<digits>\d{{1,3}}(?:,\d{{3}})+(?:\.\d+)?(?!\d)|\d{{1,30}}(?:\.\d+)*)"
    rf"(?: ?× ?10 ?(?P<power>[{_RAISED}]{{1,3}})|e(?P<e>[-+]?\d\d?)\b)?"
    rf"(?= ?(?P<unit>[%°]|/?[a-zA-Zµ](?:[a-zA-Z·/{_RAISED}]|\([a-zA-Z·{_RAISED}]+\)){{0,20}})|)"
)
_STYLED = re.compile("[\U0001d400-\U0001d7ffℎ′″‴]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200d\u2060-\u2064\ufe00-\ufe0f]")


@dataclass(frozen=True)
class Amount:
    """A value in SI. Its dimension is None where the record does not say."""

    si: float
    dimension: Dimension | None


@dataclass(frozen=True)
class Printed:
    text: str
    size: float  # Without its sign. NaN for a clause number.
    digits: int
    unit: Unit | None
    start: int

    def shows(self, amount: Amount, bare_units: Iterable[Unit] = ()) -> bool:
        """`bare_units` are those in which an empirical formula takes a quantity as a bare number."""
        units = [*([self.unit] if self.unit else []), *bare_units]
        factors = [unit.factor for unit in units if amount.dimension in (None, unit.dimension)]
        if amount.dimension in (None, DIMENSIONLESS) or not amount.si:
            factors.append(1.0)
        return any(self._rounds(abs(amount.si) / factor) for factor in factors)

    def _rounds(self, exact: float) -> bool:
        if not (exact and math.isfinite(exact)):
            return self.size == exact
        last_digit = 10.0 ** (math.floor(math.log10(exact)) - max(self.digits, DIGITS) + 1)
        return abs(self.size - exact) <= 0.5001 * last_digit + 1e-13 * exact


def plain(text: str) -> str:
    """With the letters and digits of maths as ordinary ones, and single spaces."""
    text = _STYLED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), _INVISIBLE.sub("", text))
    return " ".join(text.split())


def numbers_in(text: str) -> list[Printed]:
    found = []
    for match in _NUMBER.finditer(text):
        digits, power = match["digits"].replace(",", ""), (match["power"] or match["e"] or "0").translate(_LOWERED)
        try:
            size = float(f"{digits}e{power}")
        except ValueError:
            size = math.nan
        significant = digits.replace(".", "").lstrip("0")
        count = len(significant if "." in digits else significant.rstrip("0"))
        found.append(
            Printed(match[0], size, count, unit_named(match["unit"]) if match["unit"] else None, match.start())
        )
    return found


@lru_cache(maxsize=1024)
def unit_named(text: str) -> Unit | None:
    if text.endswith("⁻¹"):
        text = f"/{text[:-2]}"
    try:
        return parse_unit(f"1{text}" if text.startswith("/") else text.removesuffix("s") if "month" in text else text)
    except FrprulesError:
        return None


def constants_of(formula: str) -> list[Amount]:
    """`300*psi` may be printed as 0.3 ksi."""
    written = re.findall(r"(?:(?<![\w.])(\d[\d.]*(?:e-?\d+)?)\*)?\b([A-Za-z]\w*)", formula)
    sizes = ((numbers_in(number)[0].size if number else 1.0, EXPRESSION_UNITS.get(name)) for number, name in written)
    return [Amount(size * unit.factor, unit.dimension) for size, unit in sizes if unit]


def units_of(formula: str) -> list[Unit]:
    return [EXPRESSION_UNITS[name] for name in re.findall(r"\w+", formula) if name in EXPRESSION_UNITS]


@lru_cache(maxsize=4096)
def phrase(text: str) -> str:
    """A pattern for the words, wherever lines break them."""
    return " ?".join(map(re.escape, re.findall(r"\w+|\S", plain(text))))
