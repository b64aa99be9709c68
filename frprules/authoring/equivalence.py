"""Whether two provisions say the same thing. Formulas count as equal only where sympy proves it."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from frprules.authoring.cases import Trial
from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.algebra import to_sympy
from frprules.rulebook import Check, Provision, Rule, Rulebook
from frprules.rulebook.digests import load_body
from frprules.units import EXPRESSION_UNITS

MAX_NODES = 150  # Past this, simplifying can take minutes, and the formulas count as changed.


def _exact_leaf(leaf: t.Name | t.UnitName) -> Any:
    """Units as exact multiples of the pound, the inch and the month, so that 1000*psi is ksi."""
    if isinstance(leaf, t.Name):
        return sympy.Symbol(leaf.dotted, positive=True)
    unit = EXPRESSION_UNITS[leaf.name]
    if leaf.name == "deg":
        return sympy.pi / 180
    bases = zip(("lbf", "inch", "month"), unit.dimension.as_force_length_time, strict=True)
    size = unit.factor / np.prod([EXPRESSION_UNITS[name].factor ** float(power) for name, power in bases])
    return sympy.Rational(Fraction(size).limit_denominator(10**7))


def _differ_somewhere(first: Formula, second: Formula) -> bool:
    """A quick numeric trial, which spares sympy the formulas that plainly differ."""
    if first.lists or second.lists or t.Word in (type(first.tree), type(second.tree)):
        return False
    random = np.random.default_rng(0)
    values = {name.dotted: 10 ** random.uniform(-4, 9, 200) for name in (*first.names, *second.names)}
    one, other = np.broadcast_arrays(first.compute(values)[0], second.compute(values)[0])
    comparable = np.isfinite(one) & np.isfinite(other)
    agreeing = np.isclose(one, other, rtol=1e-6, atol=0)[comparable]
    return bool(agreeing.size and agreeing.mean() < 0.5)


@lru_cache(maxsize=4096)
def same_formula(first: Formula, second: Formula) -> bool:
    if first.tree == second.tree:
        return True
    if max(len(list(t.walk(formula.tree))) for formula in (first, second)) > MAX_NODES:
        return False
    if _differ_somewhere(first, second):
        return False
    extremes = (sympy.Min, sympy.Max)
    one, other = (
        to_sympy(formula.tree, _exact_leaf).replace(
            lambda part: isinstance(part, extremes), lambda part: part.func(*map(sympy.expand, part.args))
        )
        for formula in (first, second)
    )
    return bool(sympy.expand(one - other) == 0 or sympy.simplify(one - other) == 0)


def _bodies(provision: Provision) -> tuple[Formula, ...]:
    if isinstance(provision, Check):
        return tuple(side for side in (provision.demand, provision.capacity) if side)
    if isinstance(provision, Rule) and provision.solve:
        return (provision.solve.difference,)
    return (provision.expr,) if isinstance(provision, Rule) and provision.expr else ()


def _stated(provision: Provision) -> object:
    table = provision.table if isinstance(provision, Rule) else None
    cells = (repr(table), provision.unit) if table else None
    loads = load_body(provision) if isinstance(provision, Rule) else None
    return cells, loads, bool(provision.not_applicable), bool(provision.out_of_scope), len(_bodies(provision))


def same_body(first: Provision, second: Provision) -> bool:
    return _stated(first) == _stated(second) and all(map(same_formula, _bodies(first), _bodies(second)))


def _same_conditions(book: Rulebook, first: list[Formula], second: list[Formula]) -> bool:
    if first == second:
        return True
    if {name for formula in first for name in formula.names} != {name for f in second for name in f.names}:
        return False
    trees = [t.Logic("and", tuple(formula.tree for formula in side)) for side in (first, second) if side]
    try:
        trial = Trial(book, trees)
        return len(trees) == 2 and bool((trial.holds(trees[0]) == trial.holds(trees[1])).all())
    except (KeyError, ValueError):  # One of them names a quantity or a choice that the other edition lacks.
        return False


def same_reach(book: Rulebook, first: Provision, second: Provision) -> bool:
    """The same `when` and the same range of validity."""
    whens = [[provision.when] if provision.when else [] for provision in (first, second)]
    limits = [[requirement.holds for requirement in provision.requires] for provision in (first, second)]
    return _same_conditions(book, *whens) and _same_conditions(book, *limits)
