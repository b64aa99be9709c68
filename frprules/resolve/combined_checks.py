"""A check under every combination of a table, and the combination that a check or a name stands for."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from frprules.resolve.combination_contexts import TableRun, first_greatest, picked
from frprules.resolve.frame import Frame, Resolving
from frprules.resolve.load_rules import inputs_behind, table_for
from frprules.resolve.results import Governing, Outcome, Result, is_array
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook.loading import Under, Worst

if TYPE_CHECKING:
    from frprules.resolve.checks import CheckResult


def run_under(outside: Frame, under: Under, run: Callable[[Frame], CheckResult]) -> CheckResult:
    """The check in its worst combination: the worst status, and within that the greatest ratio."""
    contexts, bits = outside.source.combinations, outside.source.book.contexts.combination_bits

    def run_in(context: str) -> tuple[CheckResult, bool]:
        frame = Frame(outside.source, outside.scope | contexts.contexts.bits[context], outside.name)
        frame.touched = outside.touched
        return run(frame), bool(frame.touched & bits)

    every, is_combined = run_in(contexts.context_of(under))
    if not is_combined:
        return every
    table = table_for(outside.scratch(), under)
    count = len(table.listed)
    code, ratio = np.broadcast_arrays(contexts.over_table(every.code, count), contexts.over_table(every.ratio, count))
    severity = np.where(code == code.max(axis=0), np.nan_to_num(ratio, nan=-1e300), np.nan)
    index = first_greatest(severity)
    # A tie goes to the combination of the check before, whose working is there already.
    if earlier := next((run for run in reversed(contexts.runs or ()) if run.under == under), None):
        index = np.where(picked(severity, earlier.index) >= picked(severity, index), earlier.index, index)[()]
    if contexts.ndim or table.problems:
        demand, capacity = (_picked_outcome(side, index) for side in (every.demand, every.capacity))
        worst = replace(every, code=picked(code, index), ratio=picked(ratio, index), demand=demand, capacity=capacity)
        worst.scope &= ~bits
        worst.reads = worst.reads if contexts.ndim else {}
    else:
        worst = run_in(contexts.context_of(under, int(index)))[0]
    worst.id = every.id
    worst.also_read = inputs_behind(*every.also_read, *every.reads.values(), *table.reads.values())
    if not table.problems:
        peak = None if contexts.ndim else governing_behind(worst.reads.values())
        worst.under = Governing(tuple(each.name for each in table.listed), index, ratio, peak.at if peak else None)
        if contexts.runs is not None:
            contexts.runs.append(TableRun(under, index, tuple(every.reads.values())))
    return worst


def _picked_outcome(outcome: Outcome, index: object) -> Outcome:
    return Outcome(picked(outcome.value, index), picked(outcome.lack, index), outcome.problems)


def as_it_governs(source: Resolving, name: str, scope: int) -> Result | None:
    """A combined value, in the combination that governs the first check that read it; or else the first check."""
    contexts, bits = source.combinations, source.book.contexts.bits

    def in_table(run: TableRun) -> Result:
        return source.result(name, scope | bits[contexts.context_of(run.under)])

    runs = contexts.runs or []
    run = next((run for run in runs if in_table(run) in ancestry_of_all(run.reads)), runs[0] if runs else None)
    if run is None:
        return None
    if not contexts.ndim:
        return source.result(name, scope | bits[contexts.context_of(run.under, int(run.index))])
    whole = in_table(run)
    lack = picked(whole.lack, run.index) if is_array(whole.lack) else whole.lack
    return replace(whole, value=picked(whole.value, run.index), lack=lack)


def each_combination(source: Resolving, name: str, scope: int, under: Under) -> list[tuple[str, float]]:
    """For a single case: each combination's name, and the quantity's value in it, which is NaN where it has none."""
    contexts = source.combinations
    whole = source.result(name, scope | contexts.contexts.bits[contexts.context_of(under)])
    listed = table_for(Frame(source, 0, name), under).listed
    return list(zip((each.name for each in listed), contexts.over_table(whole.value, len(listed)), strict=True))


def greatest_under(source: Resolving, name: str, scope: int, under: Under) -> Result:
    """For a single case: the result, in the combination that makes it greatest if it rests on one."""
    contexts, result = source.combinations, source.result(name, scope)
    if not result.touched & contexts.contexts.combination_bits:
        return result
    index = first_greatest(np.array([value for _, value in each_combination(source, name, scope, under)]))
    return source.result(name, scope | contexts.contexts.bits[contexts.context_of(under, int(index))])


def governing_behind(reads: Iterable[Result]) -> Governing | None:
    """The combination of the nearest result that chose one."""
    waiting = dict.fromkeys(reads)
    queue = list(waiting)
    for result in queue:
        if found := result.governing or _of_worst(result):
            return found
        fresh = [read for name, read in result.reads.items() if read not in waiting and not name.startswith("?")]
        waiting.update(dict.fromkeys(fresh))
        queue += fresh
    return None


def _of_worst(result: Result) -> Governing | None:
    worst = result.rule.loads if result.rule else None
    if not isinstance(worst, Worst) or not result.formula:
        return None
    values = {name: read.value for name, read in result.reads.items()}
    sums = np.array(np.broadcast_arrays(*(formula.compute(values)[0] for _, formula in worst.sums)))
    return Governing(tuple(worst.name_of(factors, values) for factors, _ in worst.sums), first_greatest(sums), sums)
