"""What a study minimizes or shows: a quantity, or an expression in quantities."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from frprules.errors import FrprulesError, InputError
from frprules.expression import Formula
from frprules.expression.dimensions import Choices, dimension_of
from frprules.expression.tree import Name, Node, rewrite
from frprules.files import where_of
from frprules.resolve import Resolver, Result
from frprules.resolve.frame import Frame
from frprules.resolve.names import find_name
from frprules.resolve.results import Outcome
from frprules.rulebook import Rulebook
from frprules.study.limits import MAX_MEASURES
from frprules.units import DIMENSIONLESS, Dimension, Unit, format_value, parse_unit

_FORCE_AND_LENGTH = {"us": ("lbf", "in"), "si": ("N", "mm")}


@dataclass(frozen=True)
class Measure:
    name: str
    formula: Formula
    unit: Unit
    choices: tuple[str, ...] = ()

    def of(self, resolver: Resolver) -> Outcome:
        frame, contexts = Frame(resolver, 0, self.name), resolver.book.contexts
        outcome = frame.number(self.formula)
        if self.formula.lists or not frame.touched & contexts.combination_bits:
            return outcome
        reads = dict(zip(self.formula.names, self.reads(resolver), strict=True))
        outcome = Outcome(self.formula.compute({name.dotted: read.value for name, read in reads.items()})[0])
        for read in reads.values():
            outcome = outcome.without_value(read.lack, read.problems)
        return outcome

    def reads(self, resolver: Resolver) -> list[Result]:
        """What rests on a load combination is in the one that governs."""
        if not self.formula.lists:
            return [
                resolver.as_it_governs(n.name, resolver.book.contexts.scope(n.contexts)) for n in self.formula.names
            ]
        frame = Frame(resolver, 0, self.name)
        frame.number(self.formula)
        return list(frame.reads.values())

    def show(self, value: float) -> str:
        if not math.isfinite(value):
            return ""
        return self.choices[int(value)] if self.choices else format_value(value, self.unit)


def read_measures(book: Rulebook, texts: Sequence[str], units: str) -> tuple[Measure, ...]:
    if len(texts) > MAX_MEASURES:
        raise InputError(f"too many quantities are named: the limit is {MAX_MEASURES}", where_of(texts[0]))
    return tuple(read_measure(book, text, units) for text in texts)


def read_measure(book: Rulebook, text: str, units: str) -> Measure:
    try:
        formula = Formula(_tree(book, text), where_of(text))
        if isinstance(formula.tree, Name):
            quantity = book.quantities[formula.tree.name]
            return Measure(str(formula), formula, quantity.display_unit(units), quantity.choices)
        for items in formula.lists:
            if items.name not in book.contexts.items:
                raise InputError(f"`{items.name}` is not a list")

        def type_of(name: Name) -> Dimension | Choices:
            return book.quantities[name.name].choices or book.quantities[name.name].unit.dimension

        dimension = dimension_of(formula.tree, type_of)
        own = [book.quantities[name.name].display_unit(units) for name in formula.names]
        return Measure(str(formula), formula, _unit_for(dimension, own, units))
    except FrprulesError as error:
        raise InputError(error.cause, where_of(text, error.where), error.mend) from None


def _tree(book: Rulebook, text: str) -> Node:
    """Names may be typed as in a job (fc for f_c), but a-b is never read as the name ab."""
    try:
        tree = Formula.read(text).tree
    except FrprulesError as error:
        try:
            return find_name(book, text)
        except InputError:
            raise error from None
    return rewrite(tree, lambda part: find_name(book, part.dotted) if isinstance(part, Name) else None)


def _unit_for(dimension: Dimension, own: Sequence[Unit], units: str) -> Unit:
    if dimension == DIMENSIONLESS:
        return parse_unit("")
    if fitting := [unit for unit in own if unit.dimension == dimension]:
        return fitting[0]
    return coherent_unit(dimension, units)


def coherent_unit(dimension: Dimension, units: str) -> Unit:
    """In pounds and inches, or in newtons and millimetres."""
    powers = zip((*_FORCE_AND_LENGTH[units], "s"), dimension.as_force_length_time, strict=True)
    return parse_unit("*".join(f"{symbol}^({power})" for symbol, power in powers if power))
