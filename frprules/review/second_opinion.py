"""A step worked out a second way: its sympy form, on pint quantities that keep their units.

Nothing here uses the engine's arithmetic, comparisons, list expansion, table look-up or root finder.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import pairwise
from typing import Any

import pint

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.rulebook import Provision, Rule, Rulebook
from frprules.units import EXPRESSION_UNITS, Quantity

NOISE = 1e-9  # What the rule language allows in comparisons and in rounding to a whole number.
BALANCE = 1e-6
FAULTS = (pint.PintError, ArithmeticError, ValueError, TypeError)

_OF_A_NUMBER: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "exp": math.exp,
    "log": math.log,
    "floor": lambda x: math.floor(x + NOISE * max(abs(x), 1)),
    "ceiling": lambda x: math.ceil(x - NOISE * max(abs(x), 1)),
}
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq,
              "!=": operator.ne}  # fmt: skip


class Lacking(ValueError):
    """A value that the step needs is not there."""


@lru_cache(maxsize=4096)
def _symbolic(formula: Formula) -> Any:
    return formula.to_sympy()


def _pure(value: Any) -> float:
    return float(value.m_as(""))


def _alike(values: list[Any]) -> list[Any]:
    """All in one unit. A bare zero fits any dimension."""
    unit = next((value.units for value in values if value.magnitude or not value.unitless), values[0].units)
    return [value.to(unit) if value.magnitude else Quantity(0.0, unit) for value in values]


def _total(values: list[Any]) -> Any:
    return reduce(operator.add, _alike(values))


_OF_SEVERAL: dict[str, Callable[[list[Any]], Any]] = {
    "Add": _total,
    "Sum": _total,
    "Mul": lambda values: reduce(operator.mul, values),
    "Min": lambda values: min(_alike(values)),
    "Max": lambda values: max(_alike(values)),
    "Abs": lambda values: abs(values[0]),
}


def compares(left: Any, relation: str, right: Any, noise: float = NOISE) -> bool:
    first, second = (value.magnitude for value in _alike([left, right]))
    return bool(_RELATIONS[relation](first, first if math.isclose(first, second, rel_tol=noise) else second))


@dataclass(frozen=True)
class SecondOpinion:
    book: Rulebook
    read: Callable[[str], Any]  # A pint quantity or a word, by the dotted name written in the rule; or Lacking.
    is_given: Callable[[t.Name], bool]

    def value(self, formula: Formula) -> Any:
        return self._evaluate(_symbolic(formula), "")

    def _evaluate(self, expression: Any, items: str) -> Any:
        if expression.is_Symbol:
            name = expression.name
            if name.startswith('"'):
                return name[1:-1]
            return Quantity(1.0, EXPRESSION_UNITS[name].text) if name in EXPRESSION_UNITS else self.read(items + name)
        if not expression.args:
            return Quantity(float(expression), "")
        function = expression.func.__name__
        if function in ("Sum", "MinOver", "MaxOver"):
            body, listed = expression.args
            contexts = self.book.contexts.items[listed.name.rpartition(".")[2]]
            terms = [
                self._evaluate(body, f"{item}.{items}") for item in contexts[: round(_pure(self.read(listed.name)))]
            ]
            return _OF_SEVERAL[function.removesuffix("Over")](terms)
        values = [self._evaluate(argument, items) for argument in expression.args]
        if function == "Pow":
            return _power(*values)
        if function in _OF_A_NUMBER:
            return Quantity(float(_OF_A_NUMBER[function](_pure(values[0]))), "")
        if function not in _OF_SEVERAL:
            raise ValueError(f"sympy's {function} cannot be evaluated")
        return _OF_SEVERAL[function](values)

    def holds(self, condition: Formula) -> bool | None:
        """None where it rests on a value that is lacking."""
        try:
            match node := condition.tree:
                case t.IsGiven():
                    return self.is_given(node.subject)
                case t.Among():
                    return (self.read(node.subject.dotted) in node.words) != node.negated
                case t.Compare():
                    return compares(self.value(condition.parts[0]), node.operator, self.value(condition.parts[1]))
        except Lacking:
            return None
        answers = []
        decisive = isinstance(node, t.Logic) and node.operator == "or"
        for part in condition.parts:
            answers.append(self.holds(part))
            if answers[-1] is decisive:
                break
        answer = decisive if decisive in answers else None if None in answers else not decisive
        return not answer if isinstance(node, t.Not) and answer is not None else answer

    def unmet(self, provision: Provision) -> list[Formula]:
        """The conditions under which it may be used, and which do not hold."""
        return [condition for condition in provision.conditions() if not self.holds(condition)]

    def result(self, rule: Rule) -> Any:
        """The value of a formula or a table."""
        if rule.expr:
            return self.value(rule.expr)
        if not (rule.table and rule.unit):
            raise ValueError("the rule has nothing to compute")
        total = 0.0
        for row, row_share in self._shares(rule, 0):
            for column, share in self._shares(rule, 1) if len(rule.table.by) == 2 else [(0, 1.0)]:
                total += row_share * share * rule.table.cells[row][column]
        return Quantity(total, rule.unit.text)

    def _shares(self, rule: Rule, axis: int) -> list[tuple[int, float]]:
        assert rule.table
        name = rule.table.by[axis]
        quantity, wanted = self.book.quantities[name.name], self.read(name.dotted)
        if quantity.choices:
            return [(rule.table.keys[axis].index(wanted), 1.0)]
        at = wanted.m_as(quantity.unit.text)
        keys = [key / quantity.unit.factor for key in rule.table.axis(axis, quantity)]
        for position, key in enumerate(keys):
            if math.isclose(at, key, rel_tol=NOISE):
                return [(position, 1.0)]
        for position, (low, high) in enumerate(pairwise(keys)):
            if rule.table.interpolate and low < at < high:
                return [(position, (high - at) / (high - low)), (position + 1, (at - low) / (high - low))]
        raise ValueError(f"the table has no entry for {name.dotted}")

    def is_root(self, rule: Rule, value: Any) -> bool:
        """Whether the value lies between the bounds, and the two sides meet there."""
        assert rule.solve
        low, high = sorted(_alike([self.value(bound) for bound in rule.between]))
        left, right = (side.to_base_units().magnitude for side in _alike([self.value(p) for p in rule.solve.parts]))
        meet = math.isclose(left, right, rel_tol=BALANCE, abs_tol=BALANCE if 0 in (left, right) else 0)
        return meet and compares(low, "<=", value) and compares(value, "<=", high)


def _power(base: Any, exponent: Any) -> Any:
    power = _pure(exponent)
    base = base.to("") if base.dimensionless else base
    magnitude = math.pow(base.magnitude, power)  # Unlike **, it refuses a root of a negative number.
    return Quantity(magnitude, base.units**power)
