"""Every formula of every edition gives the same value three ways: the engine, sympy itself, and sympy on pint."""

import math
import random
from functools import cache

import numpy as np
import pytest
import sympy

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.review.second_opinion import SecondOpinion
from frprules.rulebook import load_library
from frprules.units import EXPRESSION_UNITS, Quantity

SAMPLES = 3
ITEMS = 2  # In every list.


def numeric_parts(formula):
    if isinstance(formula.tree, t.Compare | t.Logic | t.Not):
        return [inner for part in formula.parts for inner in numeric_parts(part)]
    return [] if isinstance(formula.tree, t.Among | t.IsGiven | t.Word | t.Name | t.Number) else [formula]


@cache
def formulas_by_edition():
    """Each distinct formula once, with a rulebook that has it."""
    library, seen, found = load_library(), set(), {}
    for code in library.editions:
        for member in library.members:
            book = library.rulebook(code, member)
            for formula in (part for p in book.provisions() for f in p.formulas() for part in numeric_parts(f)):
                if formula not in seen:
                    seen.add(formula)
                    found.setdefault(code, []).append((book, formula))
    return found


def written_out(book, formula):
    while formula.lists:
        listed = formula.lists[0]
        formula = Formula(t.expand_lists(formula.tree, listed, book.contexts.items[listed.name][:ITEMS]))
    return formula


def draw(quantity, rng):
    if quantity.item:
        return ITEMS
    low, high = quantity.usual.low, quantity.usual.high
    return rng.uniform(low, high) if math.isfinite(high - low) else rng.uniform(0.2, 3) * quantity.unit.factor


@pytest.mark.parametrize("code", load_library().editions)
def test_every_formula_equals_its_sympy_form(code):
    tried = compared = 0
    for book, formula in formulas_by_edition().get(code, []):
        rng, flat = random.Random(str(formula)), written_out(book, formula)
        symbolic = flat.to_sympy()
        for _ in range(SAMPLES):
            quantities = {name.dotted: book.quantities[name.name] for name in flat.names}
            values = {name: np.float64(draw(quantity, rng)) for name, quantity in quantities.items()}
            ours, _ = flat.compute(values)
            tried += 1
            if np.isnan(ours):  # Random values may ask for the root of a negative number.
                continue
            compared += 1
            known = values | {name: unit.factor for name, unit in EXPRESSION_UNITS.items()}
            theirs = symbolic.xreplace({s: sympy.Float(float(known[s.name]), 30) for s in symbolic.free_symbols})
            assert float(theirs) == pytest.approx(ours, rel=1e-8, abs=1e-300), str(formula)
            # In SI display units, which no formula is written in.
            given = {n: Quantity(float(values[n] / q.si_unit.factor), q.si_unit.text) for n, q in quantities.items()}
            with_units = SecondOpinion(book, lambda name, given=given: given.get(name, Quantity(ITEMS, "")), bool)
            found = with_units.value(formula).to_base_units().magnitude
            assert found == pytest.approx(ours, rel=1e-8, abs=1e-300), str(formula)
    assert compared >= 0.75 * tried


def test_the_editions_have_formulas_to_compare():
    assert sum(map(len, formulas_by_edition().values())) > 100
