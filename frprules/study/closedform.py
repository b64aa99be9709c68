"""The steps behind a result, folded into one sympy expression under the cases that apply."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import sympy

from frprules.errors import InputError
from frprules.expression import Formula, to_source
from frprules.expression import tree as t
from frprules.expression.algebra import to_sympy
from frprules.resolve import Result
from frprules.resolve.trace import ancestry
from frprules.study.limits import MAX_FORMULA_NODES
from frprules.study.measures import coherent_unit
from frprules.units import EXPRESSION_UNITS, Dimension, Unit

_SIGNS = {"Min": 1, "Max": -1}


class Folder:
    """It works in pounds and inches, or newtons and millimetres, so that the coefficients stay recognisable."""

    def __init__(self, chosen: Collection[Result], units: str) -> None:
        self.chosen, self.units = set(chosen), units
        self.symbols: dict[Result, sympy.Symbol] = {}  # Each stands for a number in the quantity's display unit.
        self.held: dict[Result, str] = {}  # What rests on the chosen quantities and has no formula, and why.
        self.cases: dict[str, None] = {}
        self._folded: dict[Result, Any] = {}

    def in_unit(self, expression: Any, unit: Unit) -> Any:
        return expression * _number(coherent_unit(unit.dimension, self.units).factor / unit.factor)

    def formula(self, tree: t.Node, reads: Mapping[str, Result], owner: str) -> Any:
        values = {name: read.value for name, read in reads.items()}

        def branch(node: t.Node) -> t.Node | None:
            if not isinstance(node, t.Call) or node.function not in _SIGNS:
                return None
            taken = min(node.arguments, key=lambda term: _SIGNS[node.function] * Formula(term).compute(values)[0])
            if any(self._depends(reads[name.dotted]) for name in t.names_in(node)):
                self.cases[f"{owner}: {to_source(taken)} governs in {to_source(node)}"] = None
            return t.rewrite(taken, branch)

        def leaf(node: t.Name | t.UnitName) -> Any:
            if isinstance(node, t.Name):
                return self._fold(reads[node.dotted])
            return self._constant(EXPRESSION_UNITS[node.name].factor, EXPRESSION_UNITS[node.name].dimension)

        expression = to_sympy(t.rewrite(tree, branch), leaf)
        for count, _ in enumerate(sympy.preorder_traversal(expression)):
            if count > MAX_FORMULA_NODES:
                cause = f"the closed form of {owner} is too long: the limit is {MAX_FORMULA_NODES:,} terms"
                raise InputError(cause, mend="Keep fewer inputs as symbols, or keep a later step as one.")
        return expression

    def _depends(self, result: Result) -> bool:
        return not self.chosen.isdisjoint(ancestry(result))

    def _constant(self, value: float, dimension: Dimension) -> Any:
        return _number(value / coherent_unit(dimension, self.units).factor)

    def _symbol(self, result: Result) -> Any:
        unit = result.quantity.display_unit(self.units)
        sign = {"positive": True} if result.value > 0 else {"real": True}
        symbol = self.symbols.setdefault(result, sympy.Symbol(result.name, **sign))
        return symbol * self._constant(unit.factor, unit.dimension)

    def _fold(self, result: Result) -> Any:
        if result not in self._folded:
            self._folded[result] = self._work_out(result)
        return self._folded[result]

    def _work_out(self, result: Result) -> Any:
        if result in self.chosen:
            return self._symbol(result)
        rule, fixed = result.rule, self._constant(result.value, result.quantity.unit.dimension)
        if not self._depends(result):
            return fixed
        if result.given and result.given.per_length:
            width = result.reads[result.quantity.per_length]
            return fixed * self._fold(width) / self._constant(width.value, width.quantity.unit.dimension)
        if rule is None:
            return fixed
        conditions = [str(condition) for condition in rule.conditions()]
        if conditions:
            self.cases[f"{result.name}: {'; '.join(conditions)} ({rule.citation})"] = None
        if rule.expr and result.formula:
            return self.formula(result.formula.tree, result.reads, result.name)
        if rule.table and not any(self._depends(result.reads[name.dotted]) for name in rule.table.by):
            return fixed
        self.held[result] = f"the root of {result.formula}" if rule.solve else f"read from {rule.citation}"
        return self._symbol(result)


def _number(value: float) -> Any:
    """Whole numbers stay exact, so that a factor of one vanishes."""
    rounded = float(f"{value:.14g}")
    return sympy.Integer(int(rounded)) if rounded.is_integer() and abs(rounded) <= 12 else sympy.Float(rounded)


def value_at(expression: Any, numbers: Mapping[Any, float]) -> complex:
    try:
        return complex(expression.xreplace({symbol: sympy.Float(x, 30) for symbol, x in numbers.items()}).evalf())
    except (TypeError, ArithmeticError):
        return complex("nan")


def printed(expression: Any, digits: int = 6) -> list[str]:
    """One line, or for a long expression a line and then its repeated parts."""

    def text(part: Any) -> str:
        numbers = {x: sympy.Float(x, digits) for x in part.atoms(sympy.Float)}
        numbers |= {x: sympy.Integer(round(x)) for x, short in numbers.items() if abs(short - round(x)) < 1e-9 * abs(x)}
        return str(sympy.sstr(part.xreplace(numbers), full_prec=False))

    if len(whole := text(expression)) <= 160:
        return [whole]
    parts, (rest,) = sympy.cse(expression, sympy.numbered_symbols("u", start=1))
    return [text(rest), *(f"{symbol} = {text(part)}" for symbol, part in parts)]
