"""Evaluating formulas in one scope, while noting what they read."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

import numpy as np

from frprules.expression import Formula, Mask, Numbers
from frprules.expression.buffers import blend
from frprules.expression.tree import Name, expand_lists
from frprules.resolve.results import (
    NO_VALUE,
    Given,
    Lack,
    Lacks,
    Outcome,
    Problem,
    Result,
    anywhere,
    everywhere,
    is_array,
    lack_where,
    worse_of,
)
from frprules.rulebook import Rulebook

if TYPE_CHECKING:
    from frprules.resolve.combination_contexts import CombinationContexts
    from frprules.resolve.watching import Watcher

P = TypeVar("P")
T = TypeVar("T")


class Notes(NamedTuple):
    """What a frame read, kept apart from its resolver so that a block's arrays are freed with the block."""

    reads: dict[str, Result]
    touched: int
    varies: bool
    tentative: bool


class Resolving(Protocol):
    """What a frame needs of its resolver."""

    book: Rulebook
    units: str
    givens: tuple[Given, ...]
    watcher: Watcher | None
    judged: dict[tuple[str, int], tuple[Any, Notes]] | None

    @property
    def combinations(self) -> CombinationContexts: ...
    def result(self, name: str, scope: int) -> Result: ...
    def is_given(self, name: str, scope: int, prefixed: bool = False) -> tuple[bool, int]: ...
    def try_value(self, name: str, scope: int, value: Numbers | None) -> None: ...


class Frame:
    __slots__ = (
        "also_read",
        "may_need",
        "name",
        "read_where",
        "reads",
        "scope",
        "source",
        "tentative",
        "touched",
        "varies",
    )

    def __init__(self, source: Resolving, scope: int, name: str) -> None:
        self.source = source
        self.scope = scope
        self.name = name  # Of the quantity or check being worked out.
        self.reads: dict[str, Result] = {}
        self.read_where: dict[str, list[Mask]] = {}  # The reads that only some elements make.
        self.also_read: list[Result] = []
        self.may_need: list[Result] = []  # While the case is open: what each case would read.
        self.touched = 0
        self.varies = False
        self.tentative = False

    @property
    def label(self) -> str:
        return self.source.book.contexts.dotted(self.scope & self.touched, self.name)

    def scratch(self) -> Frame:
        """A frame for reading that may not end up in the trace."""
        return Frame(self.source, self.scope, self.name)

    def notes(self) -> Notes:
        return Notes(self.reads, self.touched, self.varies, self.tentative)

    def absorb(self, other: Frame | Notes, with_reads: bool) -> None:
        self.touched |= other.touched
        self.varies |= other.varies
        self.tentative |= other.tentative
        if with_reads:
            self.reads.update(other.reads)

    def within(self, mask: Mask, work: Callable[[Frame, P], T], provision: P) -> T:
        """Work out one case of several, noting that only its own elements rest on what it reads."""
        if not is_array(mask):
            return work(self, provision)
        earlier, self.reads = self.reads, {}
        found = work(self, provision)
        for written in self.reads:
            if written in self.read_where or written not in earlier:
                self.read_where.setdefault(written, []).append(mask)
        earlier.update(self.reads)
        self.reads = earlier
        return found

    def builtin(self, name: str, *contexts: str) -> Name:
        """A name that the engine spells out. A user's folder may have taken it for a quantity of its own."""
        return Name(self.source.book.builtin(name), contexts)

    def read(self, name: Name) -> Result:
        if name.contexts:
            scope, replaced = self.source.book.contexts.enter(self.scope, name.contexts)
            result = self.source.result(name.name, scope)
            self.touched |= result.touched & ~replaced | self.source.book.contexts.steered_by(name.contexts)
        else:
            result = self.source.result(name.name, self.scope)
            self.touched |= result.touched
        self.varies |= result.varies
        self.tentative |= result.tentative
        self.reads[name.dotted] = result
        return result

    def is_given(self, name: Name) -> bool:
        scope, replaced = self.source.book.contexts.enter(self.scope, name.contexts)
        # Only a rule that asks for a plain name would have used the value.
        only_asks = bool(name.contexts) or self.name not in self.source.book.quantities
        given, touched = self.source.is_given(name.name, scope, only_asks)
        self.touched |= touched & ~replaced | self.source.book.contexts.steered_by(name.contexts)
        return given

    def gather(self, names: Iterable[Name]) -> Outcome:
        """Read them all, so that every missing input is found at once. The value is a dict by name."""
        values: dict[str, Numbers] = {}
        lack: Lacks = Lack.NONE
        problems: dict[Problem, None] = {}
        for name in names:
            result = self.read(name)
            values[name.dotted] = result.value
            if result.problems:
                lack = worse_of(lack, result.lack)
                problems.update(dict.fromkeys(result.problems))
        return Outcome(values, lack, tuple(problems))

    def number(self, formula: Formula) -> Outcome:
        if formula.lists:
            return self._over_lists(formula)
        inputs = self.gather(formula.names)
        if inputs.is_void:
            return Outcome(NO_VALUE, inputs.lack, inputs.problems)
        value, fault = formula.compute(inputs.value)
        outcome = Outcome(value, formula=formula)
        if inputs.problems:
            outcome = outcome.without_value(inputs.lack, inputs.problems)
        if not fault:
            return outcome
        problem = Problem(Lack.ERROR, self.label, f"{self.label} cannot be computed: {formula} meets {fault}.")
        return outcome.without_value(lack_where(np.isnan(value) & (inputs.lack == 0), Lack.ERROR), (problem,))

    def _over_lists(self, formula: Formula) -> Outcome:
        """Write the sums over one list out. Elements may differ in the list's length: each length is a case."""
        items = formula.lists[0]
        count = self.read(items)
        contexts = self.source.book.contexts.items[items.name]
        cases = []
        for length in np.unique(count.value):
            if np.isnan(length):
                continue
            if length != int(length) or not 1 <= length <= len(contexts):
                text = f"The list {count.name} needs from 1 to {len(contexts)} items, not {length:g}."
                outcome = Outcome.failed(Problem(Lack.ERROR, count.name, text))
            else:
                outcome = self.number(Formula(expand_lists(formula.tree, items, contexts[: int(length)])))
            cases.append((count.value == length, outcome))
        return merge_cases(cases).without_value(count.lack, count.problems)


def merge_cases(cases: list[tuple[Mask, Outcome]]) -> Outcome:
    """Each element from the case whose mask holds there. Elements that no mask covers are the caller's."""
    if len(cases) == 1 and everywhere(cases[0][0]):
        return cases[0][1]
    value: Numbers = NO_VALUE
    lack: Lacks = Lack.NONE
    problems: dict[Problem, None] = {}
    for position, (mask, outcome) in enumerate(cases):
        value = blend(mask, outcome.value, value) if position else outcome.value
        if outcome.problems and anywhere(lacks := lack_where(mask, outcome.lack)):
            lack = worse_of(lack, lacks)
            problems.update(dict.fromkeys(outcome.problems))
    return Outcome(value[()] if is_array(value) else value, lack, tuple(problems))
