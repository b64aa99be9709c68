"""pint quantities: our own small registry, and the reading of units from any other."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

import pint
from pint.facets.plain import PlainQuantity

from frprules.errors import InputError
from frprules.units.catalogue import CATALOGUE, SYMBOL_OF, NamedUnit
from frprules.units.dimension import DIMENSIONLESS, LENGTH, Dimension, exact_power
from frprules.units.numerals import read_numeral
from frprules.units.parsing import checked_unit, parse_unit
from frprules.units.unit import Term, Unit

_BASE_UNITS = {"[length]": "meter", "[mass]": "kilogram", "[time]": "second"}
_BASE_DEFINITIONS = {name: base for base, name in _BASE_UNITS.items()} | {"radian": "[]"}
_COHERENT = {unit.dimension: unit.symbol for unit in CATALOGUE.values() if unit.factor == 1}


def _in_base_units(dimension: Dimension) -> list[str]:
    return [f"{_BASE_UNITS[base]} ** {power}" for base, power in dimension.powers.items()]


def _definition(unit: NamedUnit) -> str:
    name, *aliases = unit.names
    factors = ["radian"] if unit.symbol == "deg" else _in_base_units(unit.dimension)
    value = _BASE_DEFINITIONS.get(name) or " * ".join([repr(float(unit.factor)), *factors])
    return " = ".join([name, value, "_" if unit.symbol == name else unit.symbol, *aliases])


def _our_spelling(text: str) -> str:
    """Lets `to` and `m_as` take kip-ft and kNm. What our reader does not know is left to pint."""
    try:
        return text if text in SYMBOL_OF else parse_unit(text).text
    except InputError:
        return text


def _forces_first(items: Iterable[Any], _: object) -> list[Any]:
    """An item is a unit as printed, its power and its name. pint sorts them by the alphabet: ft·kip."""
    lengths = {name for name, symbol in SYMBOL_OF.items() if CATALOGUE[symbol].dimension == LENGTH}
    return sorted(items, key=lambda item: (item[2] in lengths, item[2]))


class _Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    def __new__(cls, value: Any, units: Any = None) -> Any:
        if isinstance(value, str):
            numeral = read_numeral(f"1 {value}" if value[:1].isalpha() else value, None)
            if numeral.rest and units is not None:
                return cls(value).to(units)
            whole = numeral.value.denominator == 1 and "." not in value
            value = (int if whole else float)(numeral.value)
            units = units or parse_unit(numeral.rest.removeprefix("*")).text  # pint's 2*inch, and its bare inch.
        return super().__new__(cls, value, units)

    def __format__(self, spec: str) -> str:
        return str(super().__format__(spec if set(spec) & set("~DPHLC") or "raw" in spec else f"{spec}~P"))

    def __str__(self) -> str:
        return format(self)

    def __reduce__(self) -> tuple[Any, ...]:
        # pint would unpickle it into its own registry, which has no psf and in which a pound is a mass.
        return _unpickled, (self.magnitude, dict(self._units))


class _Unit(pint.UnitRegistry.Unit):
    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (None, dict(self._units))


def _unpickled(magnitude: Any, powers: dict[str, float]) -> Any:
    units = registry.Unit(registry.UnitsContainer(powers))
    return units if magnitude is None else registry.Quantity(magnitude, units)


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = _Quantity
    Unit = _Unit


# pint's own definitions take 0.3 s to load, and there a pound is a mass.
registry: pint.UnitRegistry[Any] = _Registry([_definition(unit) for unit in CATALOGUE.values()])
registry.preprocessors.insert(0, _our_spelling)
registry.formatter.default_sort_func = _forces_first

if TYPE_CHECKING:
    # What pint's own methods are declared to return.
    Quantity: TypeAlias = PlainQuantity[Any]
else:
    Quantity = registry.Quantity


def unit_of_quantity(quantity: Any) -> tuple[Unit, float]:
    """Our unit for a quantity of any registry, and the number by which its magnitude converts to that unit.

    The quantity's own registry says what each name means; a like name in ours proves nothing.
    """
    terms: list[Term] = []
    scale = 1.0
    try:
        for name, written_power in quantity.unit_items():
            symbol, size = _equivalent(type(quantity)(1, name), name)
            power = exact_power(written_power)
            terms += [(symbol, power)] if symbol else []
            scale *= size ** float(power)
    except (pint.PintError, KeyError, ArithmeticError):
        mend = "Convert it to units of force and length first."
        raise InputError(f"a quantity in {quantity.units} cannot be used", mend=mend) from None
    return checked_unit(tuple(terms), str(quantity.units)), scale


def _equivalent(one: Any, name: str) -> tuple[str | None, float]:
    dimension = Dimension.of(one.dimensionality)
    factor = float(one.m_as(" * ".join(_in_base_units(dimension))))
    for symbol in (SYMBOL_OF.get(name), "lbm"):
        ours = CATALOGUE.get(symbol or "")
        if ours and ours.dimension == dimension and math.isclose(factor, ours.factor, rel_tol=1e-12):
            return symbol, 1.0
    return None if dimension == DIMENSIONLESS else _COHERENT[dimension], factor
