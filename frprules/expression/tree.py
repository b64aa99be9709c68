"""The syntax tree from which an expression's dimensions, numbers, algebra and typeset form all come."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property


@dataclass(frozen=True)
class Number:
    value: float
    text: str  # As written, so that 0.80 is printed as the code prints it.


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class UnitName:
    name: str


@dataclass(frozen=True)
class Name:
    """A quantity, perhaps read in other contexts: `negative.total.I_e`."""

    name: str
    contexts: tuple[str, ...] = ()

    @cached_property
    def dotted(self) -> str:
        return ".".join((*self.contexts, self.name)) if self.contexts else self.name


@dataclass(frozen=True)
class Word:
    """One of a quantity's choices."""

    text: str


@dataclass(frozen=True)
class Binary:
    operator: str  # + - * / **
    left: Node
    right: Node


@dataclass(frozen=True)
class Negate:
    operand: Node


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Over:
    """Sum, MaxOver or MinOver of `body` across the items of a list."""

    function: str
    body: Node
    items: Name


@dataclass(frozen=True)
class Compare:
    operator: str  # < <= > >= == !=
    left: Node
    right: Node


@dataclass(frozen=True)
class Among:
    subject: Name
    words: tuple[str, ...]
    negated: bool = False


@dataclass(frozen=True)
class IsGiven:
    subject: Name


@dataclass(frozen=True)
class Logic:
    operator: str  # and, or
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Not:
    operand: Node


Condition = Compare | Among | IsGiven | Logic | Not
Node = Number | Pi | UnitName | Name | Word | Binary | Negate | Call | Over | Condition


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Binary() | Compare():
            return (node.left, node.right)
        case Negate() | Not():
            return (node.operand,)
        case Call():
            return node.arguments
        case Logic():
            return node.operands
        case Over():
            return (node.body, node.items)
        case Among() | IsGiven():
            return (node.subject,)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    stack = [node]
    while stack:
        top = stack.pop()
        yield top
        stack.extend(reversed(children(top)))


def names_in(node: Node) -> tuple[Name, ...]:
    return tuple(dict.fromkeys(part for part in walk(node) if isinstance(part, Name)))


def rewrite(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """A copy in which `change` replaces each node for which it returns one."""
    changed = change(node)
    if changed is not None:
        return changed
    match node:
        case Binary() | Compare():
            return replace(node, left=rewrite(node.left, change), right=rewrite(node.right, change))
        case Negate() | Not():
            return replace(node, operand=rewrite(node.operand, change))
        case Call():
            return replace(node, arguments=tuple(rewrite(part, change) for part in node.arguments))
        case Logic():
            return replace(node, operands=tuple(rewrite(part, change) for part in node.operands))
        case Over():
            return replace(node, body=rewrite(node.body, change))
    return node


def expand_lists(node: Node, items: Name, contexts: tuple[str, ...]) -> Node:
    """Write out each sum over the list `items`, with one term for each item's context."""

    def in_item(body: Node, item: str) -> Node:
        def prefix(part: Node) -> Node | None:
            return Name(part.name, (item, *part.contexts)) if isinstance(part, Name) else None

        return rewrite(body, prefix)

    def expand(part: Node) -> Node | None:
        if not isinstance(part, Over) or part.items != items:
            return None
        terms = [in_item(part.body, item) for item in contexts]
        if part.function != "Sum" and len(terms) > 1:
            return Call(part.function.removesuffix("Over"), tuple(terms))
        total = terms[0]
        for term in terms[1:]:
            total = Binary("+", total, term)
        return total

    return rewrite(node, expand)


def in_contexts(node: Node, contexts: tuple[str, ...]) -> Node:
    """The same expression, read inside these contexts."""

    def placed(name: Name) -> Name:
        return Name(name.name, (*contexts, *name.contexts))

    def change(part: Node) -> Node | None:
        if isinstance(part, Among | IsGiven):
            return replace(part, subject=placed(part.subject))
        if isinstance(part, Over):
            return Over(part.function, in_contexts(part.body, contexts), placed(part.items))
        return placed(part) if isinstance(part, Name) else None

    return rewrite(node, change)
