"""Which elements of an array calculation would be told the same things if each were checked by itself."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_

import numpy as np

from frprules.expression import Mask
from frprules.resolve import CheckResult, Resolver, Result, Status, verdict_of
from frprules.resolve.accounting import ACCOUNTING
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.lists import places_of
from frprules.resolve.reach import in_any_combination, reached
from frprules.resolve.results import anywhere, is_load
from frprules.rulebook.editions import OTHER_CHECKS
from frprules.study.rows_trace import Reader, Traces

Fact = tuple[object, ...]  # Something that may be so of a member, and that changes what it is told.
Facts = Iterator[tuple[Fact, Mask]]


def where_made(resolver: Resolver, checks: Sequence[CheckResult]) -> dict[CheckResult, Mask]:
    """The elements that would list each check, if only as not applicable."""
    book = resolver.book
    made: dict[CheckResult, Mask] = {check: check.code != Status.NOT_APPLICABLE for check in checks}
    by_name: dict[str, list[CheckResult]] = {}
    for check in checks:
        by_name.setdefault(check.id.rpartition(".")[2], []).append(check)
    for group in book.check_groups:
        gate = Frame(resolver, 0, book.member.id)
        truth = judge(gate, group.when)
        for scope, stated in places_of(gate, group, truth):
            is_absent = False if group.under else judge(Frame(resolver, scope, ""), group.where).fails
            for listed in group.run:
                named = 0 if listed == OTHER_CHECKS else stated
                for name in book.other_checks if listed == OTHER_CHECKS else [listed]:
                    for check in by_name.get(name, ()):
                        if not check.scope & ~scope and not named & ~check.scope:
                            made[check] = made[check] | (truth.holds & np.logical_not(is_absent))
    return made


def alike(
    resolver: Resolver, made: Mapping[CheckResult, Mask], further: Sequence[Result], count: int
) -> dict[frozenset[Fact] | None, list[int]]:
    """The elements, by the facts that hold for them."""
    if not resolver.combinations.ndim:
        return {None: list(range(count))}
    facts: dict[Fact, Mask] = {}
    for fact, mask in _facts(resolver, made, further):
        if anywhere(mask):
            facts[fact] = facts.get(fact, False) | in_any_combination(mask, 1)
    table = np.array([np.ones(count, dtype=bool), *(np.broadcast_to(mask, (count,)) for mask in facts.values())])
    classes: dict[bytes, list[int]] = {}
    for element, key in enumerate(np.packbits(table, axis=0).T):
        classes.setdefault(key.tobytes(), []).append(element)
    return {
        frozenset(f for f, holds in zip(facts, table[1:, each[0]], strict=True) if holds): each
        for each in classes.values()
    }


def _facts(resolver: Resolver, made: Mapping[CheckResult, Mask], further: Sequence[Result]) -> Facts:
    book, traces = resolver.book, Traces(resolver)
    yield from ((("caution", c.id), judge(Frame(resolver, 0, c.id), c.when).holds) for c in book.cautions)
    checks = list(made)
    results: list[tuple[Reader, Mask]] = [(result, result.lack == 0) for result in further]
    overridden = {given.name for given in resolver.shadowed}  # Unused, such a one is refused if the member passes.
    for (fact, name), unused in _unused(traces, [*made.items(), *results]):
        yield (fact, name), unused
        yield ("overridden", name), name in overridden and unused & (verdict_of(checks) == Status.PASS)
    in_worst = {check: mask & _governing_row(check) for check, mask in made.items()}
    for reader, where in traces.reached([*in_worst.items(), *results]).items():
        has_value = reader.lack == 0 if isinstance(reader, Result) else True
        yield from (
            (("warning", case.warn), where & mask & has_value)
            for case, mask in traces.working(reader).cases
            if case.warn
        )
    for check in checks:
        if anywhere(is_unmade := check.code == Status.INCOMPLETE):
            yield ("incomplete", check.id), is_unmade
            yield from _reasons(traces, check, is_unmade & in_worst[check])
    if any(check.id in ACCOUNTING for check in checks):
        yield from _objections(resolver, checks)


def _governing_row(check: CheckResult) -> Mask:
    return np.arange(len(check.under.names))[:, np.newaxis] == check.under.index if check.under else True


def _unused(traces: Traces, roots: Sequence[tuple[Reader, Mask]]) -> Facts:
    """An input counts if any load combination reads it."""
    used: dict[object, Mask] = {}
    for reader, where in traces.reached(roots).items():
        is_covered = isinstance(reader, CheckResult) and reader.under
        for result in (reader, *(() if is_covered else reader.also_read)):
            if isinstance(result, Result) and result.given:
                used[result.given] = used.get(result.given, False) | in_any_combination(where, 1)
    for given in traces.resolver.givens:
        if not given.quantity.free_text:
            counts = given.value != 0 if is_load(given.quantity) else True
            yield ("unused", given.name), np.logical_not(used.get(given, False)) & counts


def _reasons(traces: Traces, check: CheckResult, is_unmade: Mask) -> Facts:
    """Where each lack of a value began, and by which case."""
    for reader, where in traces.reached([(check, is_unmade)], through=lambda read: read.problems).items():
        working, name = traces.working(reader), reader.name if isinstance(reader, Result) else ""
        if set(reader.problems) <= {problem for read, _ in working.reads for problem in read.problems}:
            continue
        if isinstance(reader, Result):
            inherits = reduce(or_, (mask & (read.lack != 0) for read, mask in working.reads if read.problems), False)
            where = where & (reader.lack != 0)
            yield ("lack", check.id, name), where & np.logical_not(inherits)
        yield from ((("breach", check.id, name, key), where & mask) for key, mask in working.breaches)
        absent = ((case, mask) for case, mask in working.cases if case.out_of_scope or case.not_applicable)
        yield from ((("case", check.id, name, case.key), where & mask) for case, mask in absent)


def _objections(resolver: Resolver, checks: Sequence[CheckResult]) -> Facts:
    """The reasons of the job's own checks name each input at fault."""
    loads = [given for given in resolver.givens if is_load(given.quantity)]
    for given, where in reached(checks, loads, 1).items():
        yield ("left out", given.name), np.logical_not(where) & (given.value != 0)
    for given in resolver.givens:
        for scope in {given.scope, *(check.scope for check in checks)} if given.quantity.agreements else ():
            if resolver.result(given.quantity.name, scope).given is given:
                for at, agreement in enumerate(given.quantity.agreements):
                    yield ("disagrees", given.name, scope, at), judge(Frame(resolver, scope, ""), agreement.holds).fails
