"""A formula in symbols and in values, joined into the lines of an equation."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.source import ATOM, PRODUCT
from frprules.expression.typeset import Box, Printer, Term, numeral, symbol
from frprules.expression.typeset.boxes import GAP, box, leaf, row
from frprules.report.arithmetic import PURE, Plan, Slot, plan, prepare, same_size
from frprules.report.values import DIGITS, MOST_DIGITS, as_printed, measure, number_text, value_text, without_noise
from frprules.rulebook import Rulebook
from frprules.units import Unit

_AGREEMENT = 5e-4  # Between the printed result and the one that the printed values give.
Anchors = tuple[tuple[str, str], ...]  # Each name as written, and where it leads.


def qualifiers(contexts: tuple[str, ...], book: Rulebook) -> tuple[str, ...]:
    """What joins a symbol's subscript. A combination is named in words, and not by its number."""
    return tuple(context.replace("_", " ") for context in contexts if context not in book.contexts.shown)


@lru_cache(maxsize=4096)
def linked(term: Term, anchor: str | None) -> Term:
    return (box("link", term[0], text=anchor), term[1]) if anchor else term


@lru_cache(maxsize=4096)
def in_symbols(
    formula: Formula, book: Rulebook, anchors: Anchors = (), slashed: bool = False, as_codes_print: bool = True
) -> Box:
    prepared, leads_to = prepare(formula, book, "us", as_codes_print), dict(anchors)

    def name(position: t.Name) -> Term:
        slot = prepared.slots[int(position.name)]
        if not slot.name:
            return (
                measure(numeral(slot.number.text), slot.unit) if slot.number else (leaf("unit", slot.unit.pretty), ATOM)
            )
        term = symbol(book.quantities[slot.name.name].symbol, qualifiers(slot.name.contexts, book))
        return linked(term, leads_to.get(slot.name.dotted))

    return Printer(name, slashed=slashed).print(prepared.symbolic)


def bare_quantities(formula: Formula, book: Rulebook) -> list[Slot]:
    """The quantities that the formula takes as bare numbers in a fixed unit, which its symbols do not show."""
    return [slot for slot in prepare(formula, book, "us").slots if slot.bare]


def in_values(
    formula: Formula,
    book: Rulebook,
    system: str,
    values: Mapping[str, float],
    result: float,
    unit: Unit,
    digits: int = DIGITS,
    slashed: bool = False,
) -> list[Box]:
    """The formula with values, what a calculator makes of that if it is in another unit, and the result."""
    return list(_in_values(formula, book, system, tuple(values.items()), result, unit, digits, slashed))


@lru_cache(maxsize=1024)  # The members of a schedule, like the edits in a form, leave most lines as they were.
def _in_values(
    formula: Formula,
    book: Rulebook,
    system: str,
    named: tuple[tuple[str, float], ...],
    result: float,
    unit: Unit,
    digits: int,
    slashed: bool,
) -> list[Box]:
    chosen, values = plan(formula, book, system, unit), dict(named)
    slots = chosen.prepared.slots
    exact = [slot.size(values) / shown.factor for slot, shown in zip(slots, chosen.units, strict=True)]
    needed = _digits_needed(chosen, exact, result / chosen.result.factor, digits)

    def name(position: t.Name) -> Term:
        slot, shown = slots[at := int(position.name)], chosen.units[at]
        if slot.of_root:
            return leaf("unit", shown.pretty), ATOM
        as_written = slot.number and same_size(slot.unit, shown)
        text = numeral(slot.number.text) if slot.number and as_written else number_text(exact[at], needed)
        return measure(text, PURE if slot.bare else shown)

    tree = chosen.prepared.numeric.tree
    links = [] if isinstance(tree, t.Name | t.Number) else [_with_values(tree, name, slots, slashed)]
    if not same_size(chosen.result, unit) and links:
        links.append(measure(number_text(result / chosen.result.factor, digits), chosen.result)[0])
    return [*links, leaf("strong", value_text(result, unit, digits))]


def _with_values(tree: t.Node, name: Callable[[t.Name], Term], slots: Sequence[Slot], slashed: bool) -> Box:
    """A root and its unit are printed as one value: √4000 psi."""
    roots: dict[str, Term] = {}

    def join(node: t.Node) -> t.Node | None:
        match node:
            case t.Binary("*", root, t.Name() as unit) if slots[int(unit.name)].of_root:
                key = f"root {len(roots)}"
                roots[key] = row(Printer(name).print(root), GAP, name(unit)[0]), PRODUCT
                return t.Name(key)
        return None

    tree = t.rewrite(tree, join) if any(slot.of_root for slot in slots) else tree
    return Printer(lambda position: roots.get(position.name) or name(position), True, slashed).print(tree)


def _digits_needed(chosen: Plan, exact: Sequence[float], result: float, digits: int) -> int:
    """More than the result's own where terms nearly cancel."""
    target = as_printed(without_noise(result), digits)
    last_digit = 10.0 ** (math.floor(math.log10(abs(target))) - digits + 1) if target else 0
    allowed = max(_AGREEMENT * 10.0 ** (DIGITS - digits) * abs(target), last_digit * 0.999)
    most = MOST_DIGITS if target else digits + 2  # No digits make terms cancel exactly.
    for tried in range(digits, most):
        printed = {}
        for position, (slot, unit) in enumerate(zip(chosen.prepared.slots, chosen.units, strict=True)):
            as_written = slot.number and same_size(slot.unit, unit)
            number = exact[position] if as_written else as_printed(exact[position], tried)
            printed[str(position)] = np.float64(number * unit.factor if unit.is_angle and not slot.bare else number)
        if np.abs(chosen.prepared.numeric.compute(printed)[0] - target) <= allowed:
            return tried
    return most
