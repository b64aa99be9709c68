"""What a figure's template can see of a job."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from markupsafe import Markup

from frprules.errors import FrprulesError
from frprules.job import CheckedJob
from frprules.report.values import for_drawings, position_text
from frprules.resolve import CheckResult, Given, Resolver, Result
from frprules.resolve.combined_checks import each_combination
from frprules.resolve.names import find_name
from frprules.resolve.trace import ancestry
from frprules.rulebook.loading import Statics, Under
from frprules.rulebook.quantities import BUILTIN
from frprules.units import format_number, format_value

if TYPE_CHECKING:
    from frprules.resolve.line_tables import LineTables, Ordinates

MAX_POINTS = 500


class CheckView(NamedTuple):
    demand: float
    capacity: float
    demand_text: str
    capacity_text: str
    at: float | None


class JobView:
    """All that a template can see of a job. Where several names are passed, the first that has a value counts."""

    def __init__(self, checked: CheckedJob, is_ours: bool = True) -> None:
        """Our own templates mean our own quantities, even where a user's folder has taken their names."""
        self._checked = checked
        self._name = checked.book.builtin if is_ours else str
        self._units = checked.job.units

    def _find(self, *names: str) -> Result | None:
        for name in map(self._name, names):
            # Only the exact name: the lenient spelling that serves typed input could find another quantity.
            if name.rpartition(".")[2] in self._checked.book.quantities:
                with contextlib.suppress(FrprulesError):
                    if (result := self._checked.resolver.ask(name)).has_value:
                        return result
        return None

    def first(self, *names: str) -> str | None:
        return next((name for name in names if self._find(name)), None)

    def value(self, *names: str) -> float | str | None:
        """In newtons and metres; a choice as its word."""
        result = self._find(*names)
        if result is None:
            return None
        return result.show() if result.quantity.choices else float(result.value)

    def text(self, *names: str) -> str | None:
        result = self._find(*names)
        return result.show(self._units) if result else None

    def symbol(self, name: str) -> Markup:
        return typeset(self._checked.book.quantities[self._name(name).rpartition(".")[2]].symbol)

    def label(self, *names: str) -> Markup | None:
        """`symbol = value unit`."""
        result = self._find(*names)
        return self.symbol(result.name) + f" = {result.show(self._units)}" if result else None

    def show(self, number: float, like: str) -> str:
        """Any number, in the display unit of the quantity `like`."""
        return self._checked.book.quantities[self._name(like)].show(number, self._units)

    def unit(self, like: str) -> str:
        return self._checked.book.quantities[self._name(like)].display_unit(self._units).pretty

    def given(self, name: str) -> bool:
        result = self._find(name)
        return bool(result and result.origin == "given")

    def states(self, name: str) -> bool:
        """Whether the job gives this very name, with all its prefixes."""
        return any(given.name == self._name(name) for given in self._checked.resolver.givens)

    def rests_on(self, name: str, other: str) -> bool:
        result, part = self._find(name), self._find(other)
        return bool(result and part and part in ancestry(result))

    def status(self, check: str) -> str | None:
        result = self._checks().get(check)
        return result.status if result else None

    def _checks(self) -> dict[str, CheckResult]:
        """By id; and a check that `meets` another, by that one's id too."""
        found = {result.id.replace(BUILTIN, ""): result for result in self._checked.checks}
        for dotted, result in list(found.items()):
            name = dotted.rpartition(".")[2]
            for met in (met for case in self._checked.book.checks.get(name, ()) for met in case.meets):
                found.setdefault(dotted.removesuffix(name) + met, result)
        return found

    def check(self, *names: str) -> CheckView | None:
        """The first of these checks that has a demand and a capacity."""
        found = self._checks()
        for result in filter(None, map(found.get, names)):
            if result.check and np.isfinite([result.demand.value, result.capacity.value]).all():
                unit = self._checked.book.check_unit(result.check, self._units)
                demand, capacity = float(result.demand.value), float(result.capacity.value)
                at = None if result.at is None else float(result.at)
                return CheckView(demand, capacity, format_value(demand, unit), format_value(capacity, unit), at)
        return None

    def each(self, table: str, *names: str) -> list[tuple[Any, ...]]:
        """For each combination of the table, its name and the named results; None for one that has no value."""
        book, resolver = self._checked.book, self._checked.resolver
        columns = []
        for name in (find_name(book, self._name(dotted)) for dotted in names):
            scope = book.contexts.scope(name.contexts)
            alone = resolver.result(name.name, scope)
            is_combined = alone.touched & book.contexts.combination_bits
            columns.append(
                each_combination(resolver, name.name, scope, Under(self._name(table)))
                if is_combined
                else [("", alone.value)]
            )
        longest = max(columns, key=len)
        values = (np.broadcast_to([value for _, value in column], len(longest)) for column in columns)
        rows = zip((label for label, _ in longest), *values, strict=True)
        return [(label, *(float(value) if np.isfinite(value) else None for value in row)) for label, *row in rows]

    def position(self, x: float, rounding: str = "") -> str:
        """To the nearest inch or centimeter; or rounded `up` or `down`, as the table for the drawings has it."""
        unit = self._checked.book.quantities["l"].display_unit(self._units)
        return (rounding and for_drawings(x, unit, self._units, rounding)) or position_text(x, self._units)

    def line(self) -> LineTables | None:
        """The spans, supports and loads, if the checks rest on a line of spans."""
        bodies = (step.rule.loads for step in self._checked.steps if step.rule)
        if not any(isinstance(body, Statics) for body in bodies):
            return None
        from frprules.resolve.line_tables import line_tables

        return line_tables(self._checked.resolver)

    def envelope(self, effect: str) -> list[tuple[float, ...]]:
        """Along that line: the position, and the least and the greatest factored `moment` or `shear`."""
        from frprules.resolve.line_tables import envelope_ordinates

        return _rows(envelope_ordinates(self._checked.resolver, effect))

    def deflected(self, name: str) -> list[tuple[float, ...]]:
        """Along its span: the position, and the deflection whose peak is this result."""
        from frprules.resolve.line_tables import deflected_shape

        result = self._find(name)
        return [row[:2] for row in _rows(deflected_shape(result))] if result else []

    def ticks(self, low: float, high: float, like: str) -> list[tuple[float, str]]:
        """Round values for an axis that covers the range, each with its text."""
        factor = self._checked.book.quantities[self._name(like)].display_unit(self._units).factor
        rough = (high - low) / factor / 6
        step = next(s for m in (1, 2, 5, 10) if (s := m * 10 ** math.floor(math.log10(rough))) >= rough)
        counts = range(math.floor(low / factor / step), math.ceil(high / factor / step) + 1)
        return [(n * step * factor, format_number(n * step)) for n in counts]

    def curve(self, varied: str, values: Iterable[float], *names: str) -> list[tuple[float, ...]]:
        """For each value of `varied`, the named results. Points that lack one of them are left out."""
        book, resolver = self._checked.book, self._checked.resolver
        name, array = find_name(book, self._name(varied)), np.array(list(values)[:MAX_POINTS], dtype=float)
        scope = book.contexts.scope(name.contexts)
        swept = Given(book.contexts.dotted(scope, name.name), book.quantities[name.name], scope, array)
        other = Resolver(book, [*(g for g in resolver.givens if g.name != swept.name), swept], self._units)
        rows = np.column_stack([np.broadcast_to(other.ask(self._name(wanted)).value, array.shape) for wanted in names])
        return [tuple(row) for row in rows[np.isfinite(rows).all(axis=1)].tolist()]


@lru_cache(maxsize=256)
def typeset(symbol: str) -> Markup:
    base, _, subscript = symbol.partition("_")
    shown = Markup('<tspan font-style="italic">{}</tspan>').format(base)
    # Not baseline-shift, which Firefox ignores. The hair space gives the way back up a character to act on.
    lowered = Markup('<tspan dy="0.7" font-size="2.2">{}</tspan><tspan dy="-0.7">\u200a</tspan>')
    return shown + lowered.format(subscript) if subscript else shown


def _rows(ordinates: Ordinates | None) -> list[tuple[float, ...]]:
    return (
        list(map(tuple, np.transpose([ordinates.x, ordinates.least, ordinates.greatest]).tolist())) if ordinates else []
    )
