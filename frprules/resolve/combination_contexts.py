"""The contexts of load combinations: a whole table at once, as an array's first axis, or one combination."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from frprules.errors import RuleError
from frprules.rulebook.loading import Under

if TYPE_CHECKING:
    from frprules.resolve.combinations import Combination, Combinations
    from frprules.resolve.results import Result
    from frprules.rulebook.contexts import Contexts


@dataclass(frozen=True, eq=False)
class TableRun:
    """A check that went through a whole table: what it read, and the combination that governed."""

    under: Under
    index: Any  # For each element.
    reads: tuple[Result, ...]


@dataclass(eq=False)
class CombinationContexts:
    """One for each resolver. A context is given its meaning when it is first needed."""

    contexts: Contexts
    ndim: int  # Of the job's own arrays.
    meanings: dict[int, tuple[Under, int | None]] = field(default_factory=dict)  # By the context's bit.
    tables: dict[Under, Combinations] = field(default_factory=dict)
    summed: set[tuple[str, str]] = field(default_factory=set)  # Each table, with the fields of `forces` read in it.
    runs: list[TableRun] | None = None  # Once the checks have run.
    analyses: dict[object, Any] = field(default_factory=dict)  # What the line of spans has worked out.

    def context_of(self, under: Under, index: int | None = None) -> str:
        """With no index, the context of the whole table."""
        bits, meaning = self.contexts.bits, (under, index)
        for name in self.contexts.whole_tables if index is None else self.contexts.shown:
            if self.contexts.combination_bits and self.meanings.setdefault(bits[name], meaning) == meaning:
                return name
        raise RuleError("no context is left for another load combination", mend="Check fewer things in one member.")

    def at_hand(self, scope: int) -> tuple[Under, int | None] | None:
        return self.meanings.get(scope & self.contexts.combination_bits)

    def shown(self) -> dict[str, Combination]:
        """The combinations that the trace names, by their contexts."""
        meant = ((name, self.at_hand(self.contexts.bits.get(name, 0))) for name in self.contexts.shown)
        return {name: self.tables[pair[0]].listed[pair[1] or 0] for name, pair in meant if pair}

    def down_the_table(self, values: Any) -> Any:
        """One value for each combination, shaped to combine with the job's arrays."""
        return np.reshape(values, (-1,) + (1,) * self.ndim)

    def over_table(self, values: Any, count: int) -> Any:
        """`values` with the table's axis first, even if they are the same in every combination."""
        return np.broadcast_to(values, np.broadcast_shapes(np.shape(values), (count,) + (1,) * self.ndim))


def picked(values: Any, index: Any) -> Any:
    """From values down a table, each element's own combination."""
    if np.ndim(values) <= np.ndim(index):
        return values
    shape = np.broadcast_shapes(np.shape(values)[1:], np.shape(index))
    spread = np.broadcast_to(values, (len(values), *shape))
    return np.take_along_axis(spread, np.broadcast_to(index, shape)[np.newaxis], axis=0)[0][()]


def first_greatest(values: Any) -> Any:
    """Down the first axis. Values that differ only by float noise tie, and the earlier wins."""
    filled = np.where(np.isnan(values), -np.inf, values)
    greatest = filled.max(axis=0)
    with np.errstate(invalid="ignore"):
        return (filled >= np.where(np.isinf(greatest), greatest, greatest - 1e-11 * abs(greatest))).argmax(axis=0)
