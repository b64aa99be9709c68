"""Laying out as tables the steps and checks whose formulas were worked before."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

from frprules.report.folding import behind, is_folded
from frprules.report.likeness import Entry, Groups, is_computed, working_of
from frprules.report.needs import Needs
from frprules.resolve import CheckResult, Result
from frprules.rulebook import Rulebook

Place = tuple[int, tuple[str, ...]]  # A result's row, and the contexts that are left for its column.
_MOST_VALUES = 10  # Beside a check that does not govern. The full report has the rest.
_COLUMNS = 7  # About as many as fit across a sheet.


@dataclass(frozen=True)
class Series:
    """One quantity, with a result for each row that has one."""

    contexts: tuple[str, ...]  # The load level, where the rows are places.
    results: tuple[Result | None, ...]


@dataclass(frozen=True, eq=False)
class Likewise:
    scopes: tuple[int, ...]  # The rows.
    series: tuple[Series, ...]
    checks: tuple[CheckResult, ...]  # One for each row, or none.
    entries: tuple[Entry, ...]  # Those that are shown here for the first time.
    worked: tuple[Entry, ...]  # Where their formulas are.


def _height(table: Likewise) -> float:
    """In lines. A single row is set as a sentence."""
    parts = math.ceil(len(table.series) / _COLUMNS)
    return parts + 0.5 if len(table.scopes) == 1 else parts * (len(table.scopes) + 2)


@dataclass(frozen=True)
class Tabler:
    book: Rulebook
    groups: Groups
    needs: Needs
    worked: Mapping[Hashable, Entry]

    def by_check(self, family: Sequence[CheckResult], waiting: Sequence[Entry]) -> Likewise:
        """A row for each check, with the last few values that lead to it.

        A value that is the same in every row stands in the worked steps, and gets no column.
        """
        checks = sorted(filter(is_computed, family), key=lambda check: check.scope)
        checks = [check for check in checks if check in waiting or check is family[0]]
        leading = [self.needs.behind([check]) for check in checks]
        results = [entry for entry in waiting if isinstance(entry, Result)]
        series = []
        for name in dict.fromkeys(result.quantity.name for result in results):
            own = [result for result in results if result.quantity.name == name]
            found = [[r for r in self.needs.by_quantity[name] if r in steps] for steps in leading]
            column = tuple(each[0] if each else None for each in found)
            if any(each[1:] for each in found) or not any(column):
                continue
            if set(own) >= set(column) - {None} or len({each.value for each in column if each}) > 1:
                series.append(Series((), column))
        series = self._nearest(series, checks)
        checks = checks if series else [check for check in checks if check in waiting]  # Else it is just above.
        shown = {result for each in series for result in each.results}.union(checks)
        entries = tuple(entry for entry in waiting if entry in shown)
        scopes = tuple(check.scope for check in checks)
        return Likewise(scopes, tuple(series), tuple(checks), entries, self._worked(entries))

    def _nearest(self, series: Sequence[Series], checks: Sequence[CheckResult]) -> list[Series]:
        """Of too many, those fewest steps from the checks."""
        distance: dict[Entry, int] = dict.fromkeys(checks, 0)
        for entry in (queue := list(distance)):
            for read in self.needs.reads(entry):
                if read not in distance:
                    distance[read] = distance[entry] + 1
                    queue.append(read)
        ranked = sorted(series, key=lambda each: min(distance[result] for result in each.results if result))
        return [each for each in series if each in ranked[:_MOST_VALUES]]

    def by_place(self, results: Sequence[Result], beside: Sequence[Result] = ()) -> list[Likewise]:
        """A row for each place. Load levels go down or across, whichever takes less room.

        `beside` are the steps just worked, which fill the gaps that they leave.
        """
        ways = ([*self._tables(results, beside, levels_across)] for levels_across in (False, True))
        return min(ways, key=lambda tables: sum(map(_height, tables)))

    def _tables(self, results: Sequence[Result], beside: Sequence[Result], levels_across: bool) -> Iterator[Likewise]:
        def place(result: Result) -> Place:
            levels = self.groups.levels(result.scope) if levels_across else ()
            others = [name for name in self.book.contexts.names(result.scope) if name not in levels]
            return (self.book.contexts.scope(others), levels) if others and levels else (result.scope, ())

        rows: dict[int, list[Result]] = {}
        for result in results:
            rows.setdefault(place(result)[0], []).append(result)
        tables: list[list[Result]] = []  # Rows that have a quantity in common share a table.
        for found in rows.values():
            names = {result.quantity.name for result in found}
            sharing = [table for table in tables if any(result.quantity.name in names for result in table)]
            tables = [*(table for table in tables if table not in sharing), [*chain(*sharing), *found]]
        order = {result: position for position, result in enumerate(results)}
        for table in sorted(tables, key=lambda table: max(map(order.__getitem__, table))):
            yield self._table(sorted(table, key=order.__getitem__), beside, place)

    def _table(self, results: Sequence[Result], beside: Sequence[Result], place: Callable[[Result], Place]) -> Likewise:
        cells: dict[tuple[str, tuple[str, ...]], dict[int, Result]] = {}
        for result in self._with_folded(results, place):
            cells.setdefault((result.quantity.name, place(result)[1]), {})[place(result)[0]] = result
        scopes = {place(result)[0] for result in results}
        for result in self._with_folded(beside, place):
            cells.get((result.quantity.name, place(result)[1]), {}).setdefault(place(result)[0], result)
        whole = set.intersection(*(set(column) for column in cells.values()))  # A worked case, for comparison.
        whole = {scope for scope in whole if self.groups.of(scope) in set(map(self.groups.of, scopes))}
        rows = sorted(scopes | whole if len(scopes) > 1 else scopes)
        names = list(dict.fromkeys(name for name, _ in cells))
        order = sorted(cells, key=lambda key: (names.index(key[0]), self.book.contexts.scope(key[1])))
        series = tuple(Series(key[1], tuple(map(cells[key].get, rows))) for key in order)
        return Likewise(tuple(rows), series, (), tuple(results), self._worked(results))

    def _with_folded(self, results: Iterable[Result], place: Callable[[Result], Place]) -> Iterator[Result]:
        """A folded value gets a column where it is what tells the rows apart."""
        for result in results:
            for read in result.reads.values() if not place(result)[1] else ():
                if read.scope == result.scope and not read.quantity.choices and is_folded(read, self.book):
                    found = behind(read, self.book)
                    if found is read or (read.rule and read.rule.binding and found.scope != read.scope):
                        yield read
            yield result

    def _worked(self, entries: Iterable[Entry]) -> tuple[Entry, ...]:
        return tuple(dict.fromkeys(self.worked[key] for key in map(working_of, entries) if key in self.worked))
