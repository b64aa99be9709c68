"""Routine steps, folded into the lines that use them: M_D = w_D l²/8 has no step for the 8."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.report.values import DIGITS, as_printed
from frprules.resolve import Result
from frprules.rulebook import Provision, Rulebook
from frprules.rulebook.provisions import MECHANICS
from frprules.units import format_number

_ONE = t.Number(1.0, "1")


@dataclass(frozen=True)
class FormulaLine:
    """A formula as written and as computed, and the result behind each of their names."""

    written: Formula
    computed: Formula
    reads: Mapping[str, Result]


def is_cited(provision: Provision) -> bool:
    return provision.document != MECHANICS.document


def is_folded(result: Result, book: Rulebook) -> bool:
    """Only a choice, another name for a value, a zero or a plain coefficient can be folded; and never a provision."""
    rule = result.rule
    if not rule or is_cited(rule) or not (rule.binding or result.quantity.name in book.presentation.routine):
        return False
    is_zero = result.formula is not None and not result.formula.names and not result.value
    return bool(result.quantity.choices or is_zero or _renamed(result) or _coefficient(result))


def behind(result: Result, book: Rulebook) -> Result:
    """The result that a chain of folded names leads to."""
    while is_folded(result, book) and (renamed := _renamed(result)):
        result = renamed
    return result


def _renamed(result: Result) -> Result | None:
    tree = result.formula.tree if result.formula else None
    return result.reads.get(tree.dotted) if isinstance(tree, t.Name) else None


def _coefficient(result: Result) -> t.Node | None:
    is_constant = result.rule and (result.rule.table or (result.formula and not result.formula.names))
    if not is_constant or result.quantity.choices or result.quantity.unit.pretty:
        return None
    value = float(result.value)
    if as_printed(value, DIGITS) != value:
        return None
    number = t.Number(abs(value), format_number(abs(value)).replace(",", ""))
    return t.Negate(number) if value < 0 else number


def _has_idle_contexts(name: t.Name, read: Result, book: Rulebook) -> bool:
    """`main.b` is printed as b where it is no other than b."""
    return bool(name.contexts) and not set(name.contexts) <= set(book.contexts.names(read.scope))


def fold(line: FormulaLine, scope: int, book: Rulebook) -> FormulaLine:
    """Names under a sum over a list stay, since each item has its own value."""
    reads, here = dict(line.reads), set(book.contexts.names(scope))
    changes: dict[t.Node, t.Node] = {}
    zeros: set[t.Node] = set()  # One drops out of a sum. Elsewhere it keeps its symbol, which gives it a unit.
    for name in line.written.names:
        read = reads.get(name.dotted)
        if not read or read.quantity.choices or not (is_folded(read, book) or _has_idle_contexts(name, read, book)):
            continue
        found = behind(read, book)
        if is_folded(found, book) and (number := _coefficient(found)):
            changes[name] = number
            continue
        if is_folded(found, book):
            zeros.add(name)
            continue
        contexts = book.contexts.names(found.scope)
        for shown in (tuple(context for context in contexts if context not in here), contexts):
            renamed = t.Name(found.quantity.name, shown)
            if reads.setdefault(renamed.dotted, found) is found:  # Else the symbol has another meaning in this line.
                changes[name] = renamed
                break
    if not changes and not zeros:
        return line

    def change(node: t.Node) -> t.Node | None:
        if isinstance(node, t.Binary) and node.operator in ("+", "-") and node.right in zeros:
            return t.rewrite(node.left, change)
        if isinstance(node, t.Binary) and node.operator == "*":
            sides = [side for side in (node.left, node.right) if changes.get(side) != _ONE]
            return t.rewrite(sides[0], change) if len(sides) == 1 else None
        return node if isinstance(node, t.Over) else changes.get(node) if isinstance(node, t.Name) else None

    written, computed = (Formula(t.rewrite(formula.tree, change)) for formula in (line.written, line.computed))
    return FormulaLine(written, computed, reads)
