"""Conditions, formulas and names as an engineer would say them, for every message, page and report."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from frprules.expression import tree as t
from frprules.expression.formula import Formula
from frprules.expression.source import to_source
from frprules.expression.typeset import PLAIN, Printer, symbol, write

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_VERBS = {"<": "less than ", "<=": "at most ", ">": "more than ", ">=": "at least ", "==": "", "!=": "not "}
_SQUARES = {"^[2]": "²", "^[3]": "³", "^[4]": "⁴", "[": "(", "]": ")"}
_TEXT = replace(PLAIN, forms={**PLAIN.forms, "bars": "|{0}|"})


@dataclass(frozen=True)
class Phrases:
    """The words that rules/presentation/ gives to choices and conditions."""

    labels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # By quantity, then by choice.
    subjects: Mapping[str, str] = field(default_factory=dict)  # What a choice is said of: "the span".
    conditions: Mapping[tuple[str, bool], str] = field(default_factory=dict)  # By source, and whether it holds.


class Named(Protocol):
    @property
    def meaning(self) -> str: ...
    @property
    def symbol(self) -> str: ...
    @property
    def choices(self) -> Sequence[str]: ...


class NamedContexts(Protocol):
    @property
    def meanings(self) -> Mapping[str, str]: ...
    @property
    def items(self) -> Mapping[str, Sequence[str]]: ...


class Presented(Protocol):
    @property
    def phrases(self) -> Phrases: ...


class Glossary(Protocol):
    """A rulebook is one."""

    @property
    def quantities(self) -> Mapping[str, Named]: ...
    @property
    def contexts(self) -> NamedContexts: ...
    @property
    def presentation(self) -> Presented: ...


Shown = Callable[[t.Name], str | None]  # A quantity's value with its unit, where it is known.


def uncapitalised(text: str) -> str:
    return text[0].lower() + text[1:] if text[1:2].islower() or text[:2] == "A " else text


def listed(items: Sequence[str], joint: str = "and") -> str:
    return f"{', '.join(items[:-1])} {joint} {items[-1]}" if len(items) > 1 else "".join(items)


def short_meaning(quantity: Named) -> str:
    """What follows a colon only lists the choices."""
    return quantity.meaning.partition(":")[0].rstrip(".")


def choice_words(name: str, choice: str, book: Glossary) -> str:
    """The label of one of a quantity's choices: `not-damageable` is "not likely to be damaged by deflection"."""
    label = book.presentation.phrases.labels.get(name.rpartition(".")[2], {}).get(choice)
    return label or (choice.replace("-", " ") if choice.islower() else choice)


def quantity_words(dotted: str, book: Glossary) -> str:
    """`stirrup.d_b` is "the bar diameter d_b (stirrups or ties)"."""
    *contexts, name = dotted.split(".")
    quantity = book.quantities.get(name)
    if quantity is None:
        return dotted
    words = book.presentation.phrases.subjects.get(name) or f"the {uncapitalised(short_meaning(quantity))}"
    if quantity.meaning == name:
        words = quantity.symbol
    elif not quantity.choices and name not in book.contexts.items:
        words += f"{',' if ',' in words else ''} {quantity.symbol}"
    where = ", ".join(book.contexts.meanings.get(context, context) for context in contexts)
    return f"{words} ({where})" if where else words


def formula_words(formula: Formula | t.Node, book: Glossary) -> str:
    """On one line, in the printed symbols: `n_bars*A_b` is "n A_b", and `36*inch` is "36 in."."""

    def printed(name: t.Name) -> str:
        return book.quantities[name.name].symbol if name.name in book.quantities else name.name

    node = formula.tree if isinstance(formula, Formula) else formula
    text = write(Printer(lambda name: symbol(printed(name), name.contexts), slashed=True).print(node), _TEXT)
    for written, sign in _SQUARES.items():
        text = text.replace(written, sign)
    return re.sub(r"(?<=\d) in\b(?![²³⁴.])", " in.", text.replace("ϕ", "φ"))


def condition_words(condition: Formula | t.Node, book: Glossary, holds: bool = True, shown: Shown | None = None) -> str:
    """A clause with no capital or full stop: "there are stirrups and the span l is more than 7 ft".

    With `holds=False` it says the opposite. `shown` puts values beside the quantities that are compared.
    """
    node = condition.tree if isinstance(condition, Formula) else condition
    match node:
        case t.Not():
            return condition_words(node.operand, book, not holds, shown)
        case t.Compare():
            return _comparison(node, book, holds, shown)
    if phrase := phrase_for(node, book, holds):
        return phrase
    match node:
        case t.Logic():
            return _joined(node, book, holds, shown)
        case t.IsGiven():
            return f"{quantity_words(node.subject.dotted, book)} {'is' if holds else 'is not'} given"
        case t.Among():
            return _among(node, book, holds != node.negated)
    return formula_words(node, book)


def phrase_for(node: t.Node, book: Glossary, holds: bool = True) -> str:
    """What rules/presentation/ says that a condition means, written either way round; or nothing."""
    conditions = book.presentation.phrases.conditions
    opposite: t.Node = t.Not(node)
    if isinstance(node, t.Compare):
        opposite = replace(node, operator=OPPOSITE[node.operator])
    elif isinstance(node, t.Among):
        opposite = replace(node, negated=not node.negated)
    return conditions.get((to_source(node), holds)) or conditions.get((to_source(opposite), not holds), "")


def _joined(node: t.Logic, book: Glossary, holds: bool, shown: Shown | None) -> str:
    parts = [part for part in node.operands if not _only_guards(part, node)]
    clauses = [condition_words(part, book, holds, shown) for part in parts]
    if len(parts) > 1:
        clauses = [f"({clause})" if _is_list(part) else clause for part, clause in zip(parts, clauses, strict=True)]
    return listed(list(dict.fromkeys(clauses)), "and" if (node.operator == "and") == holds else "or")


def _is_list(node: t.Node) -> bool:
    if isinstance(node, t.Not):
        return _is_list(node.operand)
    return isinstance(node, t.Logic) and sum(not _only_guards(part, node) for part in node.operands) > 1


def _only_guards(part: t.Node, whole: t.Logic) -> bool:
    """`given(x) and x > 0` says no more to an engineer than `x > 0`."""
    if whole.operator != "and" or not isinstance(part, t.IsGiven):
        return False
    tests = (other for other in whole.operands if isinstance(other, t.Compare | t.Among))
    return any(part.subject in t.names_in(test) for test in tests)


def _among(node: t.Among, book: Glossary, is_among: bool) -> str:
    phrases = [phrase_for(t.Among(node.subject, (word,)), book, is_among) for word in node.words]
    if all(phrases):
        return listed(phrases, "or" if is_among else "and")
    labels = [choice_words(node.subject.name, word, book) for word in node.words]
    subject = quantity_words(node.subject.dotted, book)
    if is_among:
        return f"{subject} is {listed(labels, 'or')}"
    return f"{subject} is {'neither' if labels[1:] else 'not'} {listed(labels, 'nor')}"


def _comparison(node: t.Compare, book: Glossary, holds: bool, shown: Shown | None) -> str:
    def side(part: t.Node) -> str:
        words = quantity_words(part.dotted, book) if isinstance(part, t.Name) else formula_words(part, book)
        if isinstance(part, t.Name):
            return f"{words} = {value}" if shown and (value := shown(part)) else words
        values = [f"{formula_words(n, book)} = {v}" for n in t.names_in(part) if shown and (v := shown(n))]
        return f"{words} (with {listed(values)})" if values else words

    operator = node.operator if holds else OPPOSITE[node.operator]
    return f"{side(node.left)} is {_VERBS[operator]}{side(node.right)}"
