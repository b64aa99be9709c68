"""A formula made ready to print, and the units in which its arithmetic works out on a calculator."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.dimensions import dimension_of, is_zero
from frprules.expression.parse import constant_value
from frprules.rulebook import Rulebook
from frprules.units import DIMENSIONLESS, EXPRESSION_UNITS, Dimension, Unit, parse_unit
from frprules.units.dimension import LENGTH
from frprules.units.unit import unit_of

PURE = unit_of(())
# Coherent sets: a force, a length, and the names that they give to a stress and to a unit weight.
_SETS = {
    "us": (
        ("kip", "in", "ksi", ""),
        ("lbf", "in", "psi", ""),
        ("kip", "ft", "ksf", "kcf"),
        ("lbf", "ft", "psf", "pcf"),
    ),
    "si": (("N", "mm", "MPa", ""), ("kN", "m", "kPa", "")),
}
_SYSTEM_OF = {symbol: system for system, sets in _SETS.items() for units in sets for symbol in units}
UnitSet = tuple[str, str, str, str]


@dataclass(frozen=True)
class Slot:
    """A leaf that has a unit: a quantity, or a constant such as 300 psi."""

    unit: Unit  # As displayed or written.
    name: t.Name | None = None
    number: t.Number | None = None
    bare: bool = False  # An empirical formula takes the quantity as a bare number in `unit`.
    of_root: bool = False  # The unit that √f′c is understood to have.

    def size(self, values: Mapping[str, float]) -> float:
        """Its value in base units."""
        return values[self.name.dotted] if self.name else (self.number.value if self.number else 1) * self.unit.factor


@dataclass(frozen=True, eq=False)
class Prepared:
    """Each name in the trees is the position of a slot."""

    slots: tuple[Slot, ...]
    symbolic: t.Node
    numeric: Formula


@dataclass(frozen=True, eq=False)
class Plan:
    prepared: Prepared
    units: tuple[Unit, ...]  # One for each slot.
    result: Unit  # What the bare arithmetic comes out in.


def same_size(first: Unit, second: Unit) -> bool:
    return math.isclose(first.factor, second.factor, rel_tol=1e-12)


@lru_cache(maxsize=1024)
def coherent_unit(dimension: Dimension, units: UnitSet) -> Unit:
    powers = dimension.as_force_length_time
    if named := {(1, -2, 0): units[2], (1, -3, 0): units[3]}.get(powers):  # type: ignore[arg-type]
        return parse_unit(named)
    return unit_of(tuple((s, p) for s, p in zip((*units[:2], "month"), powers, strict=True) if p))


@lru_cache(maxsize=4096)
def natural_unit(formula: Formula, book: Rulebook, system: str) -> Unit:
    """A unit for an expression that has none declared: that of a quantity in it, if one has its dimension."""
    dimension = dimension_of(formula.tree, lambda name: book.quantities[name.name].unit.dimension)
    if dimension == DIMENSIONLESS and formula.names != (formula.tree,):
        return PURE
    shown = (book.quantities[name.name].display_unit(system) for name in formula.names)
    return next((unit for unit in shown if unit.dimension == dimension), coherent_unit(dimension, _SETS[system][0]))


def _constant(node: t.Node) -> Slot | None:
    """A number and the units that follow it, as in 2*kip/ft**2, without its sign."""
    if isinstance(number := node.operand if isinstance(node, t.Negate) else node, t.Number):
        return Slot(PURE, number=number)
    if not isinstance(node, t.Binary) or node.operator not in ("*", "/"):
        return None
    match node.right:
        case t.UnitName(name=name):
            power = 1
        case t.Binary("**", t.UnitName(name=name), t.Number(value=value)) if value.is_integer():
            power = int(value)
        case _:
            return None
    if not (earlier := _constant(node.left)) or (node.operator == "/" and not earlier.unit.terms):
        return None
    power *= 1 if node.operator == "*" else -1
    if power == 1 and not earlier.unit.terms:
        return Slot(EXPRESSION_UNITS[name], number=earlier.number)
    terms = (*earlier.unit.terms, *((symbol, own * power) for symbol, own in EXPRESSION_UNITS[name].terms))
    return Slot(unit_of(terms), number=earlier.number)


@lru_cache(maxsize=4096)
def prepare(formula: Formula, book: Rulebook, system: str, as_codes_print: bool = True) -> Prepared:
    slots: list[Slot] = []
    root_units: set[t.Node] = set()

    def slot(new: Slot) -> t.Name:
        if new not in slots:
            slots.append(new)
        return t.Name(str(slots.index(new)))

    def bare(name: t.Name, unit_name: t.UnitName) -> t.Name | None:
        unit = EXPRESSION_UNITS[unit_name.name]
        fits = as_codes_print and book.quantities[name.name].unit.dimension == unit.dimension
        return slot(Slot(unit, name, bare=True)) if fits else None

    def change(node: t.Node) -> t.Node | None:
        match node:
            case t.Name():
                return slot(Slot(book.quantities[node.name].display_unit(system), node))
            case t.UnitName():
                return slot(Slot(EXPRESSION_UNITS[node.name]))
            case t.Binary() if constant := _constant(node):
                return (
                    t.Negate(slot(constant)) if any(isinstance(n, t.Negate) for n in t.walk(node)) else slot(constant)
                )
            case t.Binary("*", t.Binary("*", factor, t.Number() as number), t.UnitName(name=unit)):
                return t.Binary("*", t.rewrite(factor, change), slot(Slot(EXPRESSION_UNITS[unit], number=number)))
            case t.Binary("/", t.Name() as name, t.UnitName() as unit_name):
                return bare(name, unit_name)
            case t.Binary("/", t.Binary("*", factor, t.Name() as name), t.UnitName() as unit_name):
                found = bare(name, unit_name)
                return found and t.Binary("*", t.rewrite(factor, change), found)
            case t.Call("sqrt", (t.Binary("*", t.Name() as name, t.UnitName() as unit_name),)):
                if found := bare(name, unit_name):
                    root_unit = slot(Slot(EXPRESSION_UNITS[unit_name.name], of_root=True))
                    root_units.add(root_unit)
                    return t.Binary("*", t.Call("sqrt", (found,)), root_unit)
            case t.Among():
                return t.Among(slot(Slot(PURE, node.subject)), node.words, node.negated)
            case t.IsGiven():
                return t.IsGiven(slot(Slot(PURE, node.subject)))
        return None

    numeric = t.rewrite(formula.tree, change)
    symbolic = t.rewrite(numeric, lambda n: n.left if isinstance(n, t.Binary) and n.right in root_units else None)
    return Prepared(tuple(slots), symbolic, Formula(numeric))


@lru_cache(maxsize=4096)
def plan(formula: Formula, book: Rulebook, system: str, wanted: Unit) -> Plan:
    """Of the choices that work out, the one that converts least. Unit names made constants always work out."""
    candidates = _plans(prepare(formula, book, system), wanted)
    first = next(candidates, None)
    if first and not _cost(first, wanted, system):
        return first
    plans = (
        [first, *candidates] if first else list(_plans(prepare(formula, book, system, as_codes_print=False), wanted))
    )
    return min(plans, key=lambda found: _cost(found, wanted, system))


def _plans(prepared: Prepared, wanted: Unit) -> Iterator[Plan]:
    slots = prepared.slots
    sets = [units for system in _SETS.values() for units in system]
    outcomes = [wanted, *(coherent_unit(wanted.dimension, units) for units in sets)]
    for units in (tuple(_unit_in(slot, chosen) for slot in slots) for chosen in (None, *sets)):
        sizes = [1 if s.bare or unit.is_angle else unit.factor for s, unit in zip(slots, units, strict=True)]
        size = wanted.factor if is_zero(prepared.numeric.tree) else _size(prepared.numeric.tree, sizes)
        if outcome := next((unit for unit in outcomes if math.isclose(unit.factor, size)), None):
            yield Plan(prepared, units, outcome)


def _unit_in(slot: Slot, units: UnitSet | None) -> Unit:
    if slot.bare or slot.of_root or slot.unit.is_angle:
        return slot.unit
    if slot.unit.dimension == DIMENSIONLESS:
        return PURE
    coherent = coherent_unit(slot.unit.dimension, units) if units else slot.unit
    return slot.unit if slot.unit.cancels_lengths and same_size(slot.unit, coherent) else coherent  # kN·m/m, not kN.


def _cost(found: Plan, wanted: Unit, system: str) -> float:
    # 0.0007 m would not be known for 0.7 mm²/mm.
    cost = 0 if same_size(found.result, wanted) else 3.9 if wanted.cancels_lengths else 0.9
    for slot, unit in zip(found.prepared.slots, found.units, strict=True):
        if not same_size(slot.unit, unit):
            cost += 4 if not slot.name else 0.7 if unit.dimension == LENGTH else 1
        if unit.factor > 1500 * slot.unit.factor and unit.dimension.powers["[mass]"]:
            cost += 1  # Nobody writes 150 pcf as 0.08681 lb/in³.
        if any(_SYSTEM_OF.get(symbol, system) != system for symbol, _ in unit.terms):
            cost += 20
    return cost


def _size(node: t.Node, sizes: Sequence[float]) -> float:
    """The SI value of one of the unit that the bare arithmetic gives; NaN where unlike units would be added."""
    match node:
        case t.Name():
            return sizes[int(node.name)]
        case t.Binary(operator="*"):
            return _size(node.left, sizes) * _size(node.right, sizes)
        case t.Binary(operator="/"):
            return _size(node.left, sizes) / _size(node.right, sizes)
        case t.Binary(operator="**") if (exponent := constant_value(node.right)) is not None:
            return float(_size(node.left, sizes) ** exponent)
        case t.Call(function="sqrt" | "cbrt"):
            return float(_size(node.arguments[0], sizes) ** (1 / 2 if node.function == "sqrt" else 1 / 3))
        case t.Binary(operator="+" | "-") | t.Negate() | t.Call(function="Min" | "Max" | "Abs"):
            found = [_size(term, sizes) for term in t.children(node) if not is_zero(term)] or [1.0]
        case _:
            found = [1.0, *(_size(term, sizes) for term in t.children(node))]
    return found[0] if all(math.isclose(size, found[0]) for size in found) else math.nan
