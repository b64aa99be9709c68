"""The trace of each element of an array calculation: which results it rests on, and by which cases.

The resolver keeps only what any element read. This goes through the conditions again, as `select` does for one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import or_

import numpy as np

from frprules.expression import Formula, Mask
from frprules.expression.tree import Logic, Not
from frprules.resolve import CheckResult, Resolver, Result
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.resolver import innermost
from frprules.resolve.results import anywhere
from frprules.rulebook import Provision

Reader = Result | CheckResult
Reads = list[tuple[Result, Mask]]


@dataclass
class Working:
    """How one result or check was worked out. Under a table of load combinations, a mask has a row for each."""

    reads: Reads = field(default_factory=list)
    cases: list[tuple[Provision, Mask]] = field(default_factory=list)
    breaches: list[tuple[str, Mask]] = field(default_factory=list)  # Of the cases' ranges of validity.


class Traces:
    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self._bits = resolver.book.contexts.combination_bits
        self._workings: dict[Reader, Working] = {}

    def reached(
        self, roots: Iterable[tuple[Reader, Mask]], through: Callable[[Result], object] = bool
    ) -> dict[Reader, Mask]:
        """Where each result is in the trace of the roots, going only `through` some."""
        found: dict[Reader, Mask] = {}
        for root, mask in roots:
            found[root] = found.get(root, False) | mask
        for reader in self._readers_first(list(found), through):
            if not anywhere(where := found.get(reader, False)):
                continue
            for read, mask in self.working(reader).reads:
                if through(read):
                    part = where & mask
                    if np.ndim(part) > 1 and read.scope & self._bits != self._scope(reader) & self._bits:
                        part = np.any(part, axis=0)
                    found[read] = found.get(read, False) | part
        return found

    def _readers_first(self, roots: Sequence[Reader], through: Callable[[Result], object]) -> list[Reader]:
        ordered: list[Reader] = []
        seen: set[Reader] = set()

        def visit(reader: Reader) -> None:
            seen.add(reader)
            for read, _ in self.working(reader).reads:
                if read not in seen and through(read):
                    visit(read)
            ordered.append(reader)

        for root in roots:
            if root not in seen:
                visit(root)
        return ordered[::-1]

    def _scope(self, reader: Reader) -> int:
        if isinstance(reader, Result) or not reader.under:
            return reader.scope
        return reader.scope | next(filter(None, (read.scope & self._bits for read in reader.reads.values())), 0)

    def working(self, reader: Reader) -> Working:
        if reader not in self._workings:
            self._workings[reader] = self._work_out(reader)
        return self._workings[reader]

    def _cases(self, reader: Reader) -> Sequence[Provision]:
        book = self.resolver.book
        if isinstance(reader, CheckResult):
            return book.checks.get(reader.id.rpartition(".")[2], ())
        rules = book.rules_by_scope.get(reader.quantity.name, {})
        return rules.get(innermost(rules, reader.scope), ()) if reader.varies and reader.origin != "given" else ()

    def _work_out(self, reader: Reader) -> Working:
        working, cases, scope = Working(), self._cases(reader), self._scope(reader)
        working.reads += [(read, True) for read in reader.deciding] if isinstance(reader, CheckResult) else []
        if not cases and isinstance(reader, Result) and reader.rule:
            working.cases.append((reader.rule, True))
        asked: Reads = []
        unsettled: Mask = bool(cases)
        for case in cases:
            truth = judge(Frame(self.resolver, scope, ""), case.when)
            own = list(self._reads_of(case.when, scope, True))
            asked += own
            unsettled = unsettled & truth.fails
            if anywhere(is_open := np.logical_not(truth.fails)):
                working.reads += [(read, mask & is_open) for read, mask in own]
            if anywhere(truth.holds):
                working.cases.append((case, truth.holds))
                for at, requirement in enumerate(case.requires):
                    working.reads += self._reads_of(requirement.holds, scope, truth.holds)
                    fails = judge(Frame(self.resolver, scope, ""), requirement.holds).fails
                    working.breaches.append((f"{case.key} {at}", truth.holds & fails))
        if anywhere(unsettled):  # What ruled every case out.
            working.reads += [(read, mask & unsettled) for read, mask in asked]
        in_conditions = {name.dotted for case in cases for formula in case.conditions() for name in formula.names}
        for written, read in reader.reads.items():
            if written in in_conditions:
                masks = [mask for case, mask in working.cases if written in _in_body(case)]
            else:
                masks = reader.read_where.get(written, [True])
            working.reads += [(read, reduce(or_, masks))] if masks else []
        return working

    def _reads_of(self, condition: Formula | None, scope: int, mask: Mask) -> Iterator[tuple[Result, Mask]]:
        """A clause is read only where those before it have not settled the matter."""
        if condition is None:
            return
        if not isinstance(condition.tree, Logic | Not):
            frame = Frame(self.resolver, scope, "")
            judge(frame, condition)
            yield from ((read, mask) for read in frame.reads.values())
            return
        is_or = isinstance(condition.tree, Logic) and condition.tree.operator == "or"
        for part in condition.parts:
            yield from self._reads_of(part, scope, mask)
            truth = judge(Frame(self.resolver, scope, ""), part)
            mask = mask & np.logical_not(truth.holds if is_or else truth.fails)
            if not anywhere(mask):
                return


def _in_body(case: Provision) -> set[str]:
    conditions = list(case.conditions())
    return {name.dotted for formula in list(case.formulas())[len(conditions) :] for name in formula.names}
