"""What the resolver gives back: a value, or the reason why there is none."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import NDArray

from frprules.errors import Location
from frprules.expression import Formula, Mask
from frprules.rulebook import Provision, QuantityDef, Rule
from frprules.units import Unit

NO_VALUE = np.float64("nan")
Array: TypeAlias = NDArray[Any]
# What a result holds. Who asked knows whether that is one number or many, and is spared saying so at each use.
Value: TypeAlias = Any


class Lack(IntEnum):
    """Why there is no value, from best to worst. A result takes the worst among what it is made from."""

    NONE = VALUE = 0  # It was released as VALUE.
    NOT_APPLICABLE = 1
    MISSING = 2
    OUT_OF_SCOPE = 3
    ERROR = 4

    @property
    def label(self) -> str:
        return ("value", "not-applicable", "missing-inputs", "out-of-scope", "error")[self]


Lacks: TypeAlias = Lack | np.int8 | NDArray[np.int8]  # An array where the elements differ.


def is_array(value: object) -> TypeGuard[Array]:
    return type(value) is np.ndarray


def is_load(quantity: QuantityDef) -> bool:
    """A force, moment, load or pressure: by its own word or its kind's, or as a load input that has a force in it."""
    if quantity.load is not None:
        return quantity.load
    return quantity.input_group == "loads" and bool(quantity.unit.dimension.as_force_length_time[0])


def anywhere(mask: Mask | Lacks) -> bool:
    return bool(mask.any() if is_array(mask) else mask)


def everywhere(mask: Mask | Lacks) -> bool:
    return bool(mask.all() if is_array(mask) else mask)


def worse_of(first: Lacks, second: Lacks) -> Lacks:
    if is_array(first) or is_array(second):
        return np.maximum(first, second, dtype=np.int8, casting="unsafe")
    return first if first >= second else second


def lack_where(mask: Mask, lack: Lacks) -> Lacks:
    """`lack` where the mask holds, and none elsewhere."""
    if everywhere(mask):
        return lack
    return np.multiply(mask, lack, dtype=np.int8, casting="unsafe") if anywhere(mask) else Lack.NONE


@dataclass(frozen=True)
class Problem:
    lack: Lack
    name: str  # The quantity or check at which it arose.
    text: str = ""  # Empty for an input that is simply missing.
    instead: tuple[str, ...] = ()  # Other inputs that together would do in place of a missing one.
    provision: Provision | None = None

    @property
    def kind(self) -> Lack:
        """The name under which `lack` was released."""
        return self.lack

    @property
    def is_missing_input(self) -> bool:
        return self.lack == Lack.MISSING and not self.text


def missing_inputs(problems: Iterable[Problem]) -> list[str]:
    return list(dict.fromkeys(problem.name for problem in problems if problem.is_missing_input))


def explain(problems: Iterable[Problem]) -> str:
    """One message for all of them, the worst first and the missing inputs in one list."""
    ordered = sorted(problems, key=lambda problem: -problem.lack)
    sentences = list(dict.fromkeys(problem.text for problem in ordered if problem.text))
    missing = {p.name: f" (or {', '.join(p.instead)})" if p.instead else "" for p in ordered if not p.text}
    if missing:
        sentences.append(f"Missing: {'; '.join(name + instead for name, instead in missing.items())}.")
    return " ".join(sentences)


@dataclass(frozen=True, eq=False)
class Given:
    """One input, read and converted."""

    name: str  # With its contexts, as in negative.bar.
    quantity: QuantityDef
    scope: int
    value: Value  # In base units; for a choice, its position. NaN marks an element that cannot be.
    typed: str = ""
    unit: Unit | None = None
    per_length: bool = False
    note: str = ""
    warning: str = ""
    where: Location | None = None
    has_gaps: bool = False


@dataclass(frozen=True, eq=False)
class Governing:
    """Which of a table's combinations gave a value or a ratio."""

    names: tuple[str, ...]
    index: Any  # For each element.
    values: Any  # Of every combination, down the first axis. NaN where one has none.
    at: Value = None  # On a line of spans: the distance from its first end.
    loaded: tuple[tuple[str, tuple[int, ...]], ...] = ()  # For one case: each patterned type, and the spans it is on.
    left_end: tuple[int, float, float] | None = None  # For one case: the span, and the moment and shear at its left.
    shape: Any = None  # For one deflection: where its span starts, the ends of its pieces, and their polynomials.

    @property
    def name(self) -> Any:
        """A text, or an array of them."""
        return np.array(self.names, dtype=object)[self.index]


@dataclass(slots=True, eq=False)
class Outcome:
    value: Value
    lack: Lacks = Lack.NONE
    problems: tuple[Problem, ...] = ()
    formula: Formula | None = None  # As computed: with sums over lists written out.
    governing: Governing | None = None

    @classmethod
    def failed(cls, problem: Problem) -> Outcome:
        return cls(NO_VALUE, problem.lack, (problem,))

    @property
    def is_void(self) -> bool:
        """No element has a value."""
        return not is_array(self.lack) and self.lack != Lack.NONE

    def without_value(self, lack: Lacks, problems: tuple[Problem, ...]) -> Outcome:
        """This outcome, with its value taken away wherever there is a `lack`."""
        if not anywhere(lack):
            return self
        merged = worse_of(self.lack, lack)
        value = np.where(merged, NO_VALUE, self.value) if is_array(merged) else NO_VALUE
        return Outcome(value, merged, tuple(dict.fromkeys((*self.problems, *problems))), self.formula, self.governing)

    @property
    def kind(self) -> Lacks:
        """The name under which `lack` was released."""
        return self.lack


@dataclass(slots=True, eq=False)
class Result:
    """One quantity in one scope. For a single case it is also a step of the trace."""

    quantity: QuantityDef
    name: str
    scope: int  # Only the contexts on which it depends.
    value: Value
    lack: Lacks
    problems: tuple[Problem, ...]
    origin: str  # given, assumed, rule or none
    given: Given | None = None
    rule: Rule | None = None  # The case that applied, if it was the same one for every element.
    formula: Formula | None = None
    reads: dict[str, Result] = field(default_factory=dict)  # By the dotted name written in the rule.
    replaces: tuple[Rule, ...] = ()  # The rules in whose place it was given.
    touched: int = 0  # Every context that would change it.
    varies: bool = False  # It depends on an array input.
    tentative: bool = False  # It depends on a trial value of a root.
    read_where: Mapping[str, list[Mask]] = field(default_factory=dict)  # The reads that only some elements make.
    also_read: Sequence[Result] = ()  # What it rests on beyond its trace, as the loads of other combinations.
    governing: Governing | None = None
    may_need: Sequence[Result] = ()  # While its case is open: what each case would read.

    @property
    def kind(self) -> Lacks:
        """The name under which `lack` was released."""
        return self.lack

    @kind.setter
    def kind(self, lack: Lacks) -> None:
        self.lack = lack

    @property
    def sources(self) -> list[Result]:
        """All that stands behind it in the trace."""
        return [*self.reads.values(), *self.may_need]

    @property
    def has_value(self) -> bool:
        return not self.problems or not anywhere(self.lack)

    @property
    def reason(self) -> str:
        return explain(self.problems)

    def show(self, units: str = "us", digits: int = 4) -> str:
        return self.quantity.show(self.value, units, digits)
