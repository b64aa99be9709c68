"""Tables of load combinations, as an edition writes them: `1.2D + 1.6L + 0.5(Lr or S or R)`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import product

from frprules.errors import RuleError, nearest
from frprules.expression import tree as t
from frprules.files import where_of

MAX_ALTERNATIVES = 500
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[A-Za-z][A-Za-z0-9_]*|\S")
_MEND = "Write it as 1.2D + 1.6L + 0.5(Lr or S or R). A factor may also be a quantity: D + sustained_live*L."


@dataclass(frozen=True)
class Factor:
    number: float = 1.0
    text: str = ""  # The number as written, so that 1.0 stays 1.0. Empty where none is.
    quantity: str = ""  # A quantity that multiplies the number.

    def times(self, other: Factor) -> Factor:
        if self.quantity and other.quantity:
            raise RuleError("a load has two quantities as factors", mend="Define their product as one quantity.")
        number = self.number * other.number
        text = f"{number:g}" if self.text and other.text else self.text or other.text
        return Factor(number, text, self.quantity or other.quantity)

    def applied_to(self, node: t.Node) -> t.Node:
        if isinstance(node, t.Binary) and node.operator in ("*", "/"):
            return t.Binary(node.operator, self.applied_to(node.left), node.right)
        if self.quantity:
            return Factor(self.number, self.text).applied_to(t.Binary("*", t.Name(self.quantity), node))
        return t.Binary("*", t.Number(self.number, self.text), node) if self.text else node

    def covers(self, other: Factor) -> bool:
        return self.quantity == other.quantity and self.number >= other.number


Factors = Mapping[str, Factor]  # By load type, or by its letter.


def read_combination(text: str) -> list[Factors]:
    """One set of factors, by letter, for each way of choosing among the row's `or`s."""
    tokens = [*_TOKEN.findall(str(text)[:400]), ""][::-1]

    def expect(token: str) -> None:
        if tokens[-1] != token:
            raise RuleError(f"it needs `{token or '+'}` before `{tokens[-1] or 'its end'}`")
        tokens.pop()

    def choice() -> list[Factors]:
        found = total()
        while tokens[-1] == "or":
            tokens.pop()
            found += total()
        return found

    def total() -> list[Factors]:
        found = term()
        while tokens[-1] == "+":
            tokens.pop()
            found = [_joined(first, second) for first, second in product(found, term())]
            if len(found) > MAX_ALTERNATIVES:
                raise RuleError(f"it has more than {MAX_ALTERNATIVES} alternatives")
        return found

    def term() -> list[Factors]:
        token = tokens[-1]
        if not (token[:1].isalnum() or token == "("):
            raise RuleError(f"it needs a load before `{token or 'its end'}`")
        tokens.pop()
        if token == "(":
            inner = choice()
            expect(")")
            return inner
        is_number, is_product = token[0].isdigit(), tokens[-1] == "*"
        if not (is_number or is_product):
            return [{token: Factor()}]
        if is_product:
            tokens.pop()
        factor = Factor(float(token), token) if is_number else Factor(quantity=token)
        return [{letter: factor.times(own) for letter, own in factors.items()} for factors in term()]

    try:
        alternatives = choice()
        expect("")
    except RuleError as error:
        raise RuleError(f"`{text}` is not a combination: {error.cause}", where_of(text), _MEND) from None
    return alternatives


def _joined(first: Factors, second: Factors) -> Factors:
    if twice := first.keys() & second.keys():
        raise RuleError(f"`{min(twice)}` stands in it twice")
    return {**first, **second}


@dataclass(frozen=True)
class LoadTypes:
    """What the quantity `type` declares."""

    letters: Mapping[str, str]  # By type.
    traits: Mapping[str, tuple[str, ...]]

    def having(self, trait: str) -> frozenset[str]:
        return frozenset(name for name, traits in self.traits.items() if trait in traits)

    def named(self, word: str) -> str:
        """The type that a name or a letter stands for."""
        spellings = {letter: name for name, letter in self.letters.items()} | {name: name for name in self.letters}
        if word not in spellings:
            raise RuleError(f"`{word}` is not a type of load", where_of(word), nearest(word, spellings))
        return spellings[word]

    def by_type(self, factors: Factors) -> Factors:
        return {self.named(letter): factor for letter, factor in factors.items()}


def written_name(terms: Iterable[tuple[int, str]]) -> str:
    """`0.9D - 1.0W`, from each term's sign and text."""
    name = "".join(f" {'-' if sign < 0 else '+'} {text}" for sign, text in terms)
    return name.removeprefix(" + ").strip() or "no load"


def added(terms: Iterable[tuple[int, t.Node]]) -> t.Node:
    """The sum of terms, each with its sign."""
    total: t.Node | None = None
    for sign, term in terms:
        if total is None:
            total = _negated(term) if sign < 0 else term
        else:
            total = t.Binary("-" if sign < 0 else "+", total, term)
    return total or t.Number(0.0, "0")


def _negated(node: t.Node) -> t.Node:
    if isinstance(node, t.Binary) and node.operator in ("*", "/"):
        return t.Binary(node.operator, _negated(node.left), node.right)
    return t.Negate(node)


def undominated(rows: Iterable[Factors]) -> list[Factors]:
    """For effects of one sign: the rows that no other row equals or exceeds in every factor."""

    def covers(row: Factors, other: Factors) -> bool:
        return all(name in row and row[name].covers(factor) for name, factor in other.items())

    kept: list[Factors] = []
    for row in rows:
        if not any(covers(other, row) for other in kept):
            kept = [other for other in kept if not covers(row, other)] + [row]
    return kept
