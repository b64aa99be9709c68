"""Named conditions. Each is written out where it is used, when a rulebook is put together."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import Any, TypeVar

from frprules.errors import RuleError
from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.files import where_of
from frprules.rulebook.editions import CheckGroup, Edition, Member
from frprules.rulebook.loading import Envelope
from frprules.rulebook.provisions import Check, Rule
from frprules.rulebook.quantities import QuantityDef, check_name
from frprules.rulebook.remarks import Advice, Caution, Requirement

MAX_NESTING = 10
MAX_NODES = 2000
T = TypeVar("T")

# The fields of each record that are conditions, or hold some.
_FIELDS: dict[type, tuple[str, ...]] = {
    Rule: ("when", "own_when", "requires", "loads"),
    Check: ("when", "own_when", "requires", "mends"),
    QuantityDef: ("necessities", "agreements"),
    Member: ("check_groups", "result_groups", "not_checked_when"),
    Edition: ("not_checked_when",),
    CheckGroup: ("when", "where"),
    Caution: ("when",),
    Advice: ("when",),
    Requirement: ("holds",),
    Envelope: ("among",),
}


class Conditions:
    def __init__(self, named: Iterable[tuple[str, Formula]]) -> None:
        self.named: dict[str, Formula] = {}
        for name, formula in named:
            check_name(name, "condition")
            first = self.named.setdefault(name, formula)
            if first != formula:
                cause = f"the condition `{name}` is already defined, as {first}"
                raise RuleError(cause + (f", at {first.where}" if first.where else ""), where_of(name), "Rename one.")

    def written_out(self, held: T) -> T:
        """A condition, a record, or a tuple or dict of them, with no named condition left. Itself, if it had none."""
        return self._written_out(held) if self.named else held

    def _written_out(self, held: Any) -> Any:
        if isinstance(held, Formula):
            try:
                tree = self._expanded(held.tree, ())
            except RuleError as error:
                raise RuleError(error.cause, held.where, error.mend) from None
            return held if tree is held.tree else Formula(tree, held.where)
        if isinstance(held, tuple):
            parts = tuple(map(self._written_out, held))
            return held if all(new is old for new, old in zip(parts, held, strict=True)) else parts
        if isinstance(held, dict):
            return {key: self._written_out(value) for key, value in held.items()}
        pairs = ((name, getattr(held, name)) for name in _FIELDS.get(type(held), ()))
        changed = {name: new for name, old in pairs if old and (new := self._written_out(old)) is not old}
        return replace(held, **changed) if changed else held

    def _expanded(self, node: t.Node, within: tuple[str, ...]) -> t.Node:
        if isinstance(node, t.Name) and node.name in self.named:
            if node.name in within or len(within) >= MAX_NESTING:
                chain = " -> ".join((*within, node.name))
                raise RuleError(f"conditions rest on one another without end, or too deeply: {chain}")
            tree = self._expanded(self.named[node.name].tree, (*within, node.name))
            if next(islice(t.walk(tree), MAX_NODES, None), None):
                raise RuleError(f"the condition `{node.name}` is too long when it is written out")
            return t.in_contexts(tree, node.contexts) if node.contexts else tree
        if not isinstance(node, t.Logic | t.Not):
            return node
        parts = [self._expanded(part, within) for part in t.children(node)]
        if all(new is old for new, old in zip(parts, t.children(node), strict=True)):
            return node
        if isinstance(node, t.Not):
            return t.Not(parts[0])
        # `a and (b and c)` is the tree that would have been read, had it been typed out.
        flat = (p.operands if isinstance(p, t.Logic) and p.operator == node.operator else (p,) for p in parts)
        return t.Logic(node.operator, tuple(operand for operands in flat for operand in operands))
