"""Choosing, for each element, the one case that applies, and holding it to its range of validity."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from frprules.expression import Mask
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.messages import out_of_scope, state_condition, state_values
from frprules.resolve.results import Lack, Lacks, Outcome, Problem, anywhere, everywhere, lack_where, worse_of
from frprules.rulebook import Provision

P = TypeVar("P", bound=Provision)


@dataclass(slots=True)
class Selection(Generic[P]):
    chosen: list[tuple[Mask, P]]
    uncovered: Mask  # Where it is certain that no case applies.
    undecided: Lacks  # Where the case could not be told, or more than one applies.
    problems: tuple[Problem, ...]

    @property
    def only(self) -> P | None:
        return self.chosen[0][1] if len(self.chosen) == 1 and not self.problems else None


def select(frame: Frame, cases: Sequence[P], attempt: Callable[[Frame, P], tuple[Problem, ...]]) -> Selection[P]:
    """`attempt` tells what a case would lack, so that an open choice still lists every missing input."""
    if len(cases) == 1 and cases[0].when is None:
        return Selection([(True, cases[0])], False, Lack.NONE, ())
    chosen: list[tuple[Mask, P]] = []
    open_cases: list[P] = []
    covered: Mask = False
    undecided: Lacks = Lack.NONE
    problems: list[Problem] = []
    for case in cases:
        scratch = frame.scratch()
        truth = judge(scratch, case.when)
        applies = anywhere(truth.holds)
        frame.absorb(scratch, with_reads=applies or bool(truth.problems))
        if truth.problems:
            undecided = worse_of(undecided, truth.undecided)
            problems += truth.problems
            open_cases += [case] if everywhere(truth.undecided == Lack.MISSING) else []
        if not applies:
            continue
        if chosen and anywhere(twice := covered & truth.holds):
            other = next(earlier for mask, earlier in chosen if anywhere(mask & truth.holds))
            text = f"Both `{other.key}` and `{case.key}` apply to {frame.label}; exactly one must."
            undecided = worse_of(undecided, lack_where(twice, Lack.ERROR))
            problems.append(Problem(Lack.ERROR, frame.label, text, provision=case))
        covered = covered | truth.holds if chosen else truth.holds
        chosen.append((truth.holds, case))
    if open_cases:
        problems += _also_missing(frame, open_cases, problems, attempt)
    if not chosen and not problems:
        for case in cases:  # What ruled every case out belongs in the trace.
            judge(frame, case.when)
    uncovered = np.logical_not(covered) & (undecided == 0) if problems else np.logical_not(covered)
    return Selection(chosen, uncovered, undecided, tuple(dict.fromkeys(problems)))


def _also_missing(
    frame: Frame, cases: list[P], known: list[Problem], attempt: Callable[[Frame, P], tuple[Problem, ...]]
) -> list[Problem]:
    """While a choice is open, only what every case needs; while a number is, what any case needs."""
    lacks = []
    for case in cases:
        scratch = frame.scratch()
        lacks.append([p for p in attempt(scratch, case) if p.is_missing_input])
        frame.absorb(scratch, with_reads=False)
        frame.may_need += scratch.reads.values()
    quantities = frame.source.book.quantities
    if any(not p.text and quantities[p.name.rpartition(".")[2]].choices for p in known):
        return [problem for problem in lacks[0] if all(problem in others for others in lacks)]
    return [problem for lack in lacks for problem in lack]


def validity(frame: Frame, provision: Provision) -> tuple[Lacks, tuple[Problem, ...]]:
    """Where a provision may not be used, and why."""
    lack: Lacks = Lack.NONE
    problems: tuple[Problem, ...] = ()
    for requirement in provision.requires:
        truth = judge(frame, requirement.holds)
        lack, problems = worse_of(lack, truth.undecided), problems + truth.problems
        if anywhere(truth.fails):
            clause = f"{provision.document}, {requirement.clause or provision.clause}"
            limit = requirement.text.strip().rstrip(".") + state_values(frame, requirement.holds)
            limit = limit if requirement.text else f"It holds only where {state_condition(frame, requirement.holds)}"
            text = out_of_scope(clause, limit)
            lack = worse_of(lack, lack_where(truth.fails, Lack.OUT_OF_SCOPE))
            problems += (Problem(Lack.OUT_OF_SCOPE, frame.label, text, provision=provision),)
    return lack, problems


def stated_absence(frame: Frame, provision: Provision) -> Outcome:
    """The outcome of a provision that says in so many words that there is nothing to compute."""
    if provision.not_applicable:
        text = f"{provision.not_applicable.rstrip('.')} ({provision.citation})."
        return Outcome.failed(Problem(Lack.NOT_APPLICABLE, frame.label, text, provision=provision))
    text = out_of_scope(provision.citation, provision.out_of_scope)
    return Outcome.failed(Problem(Lack.OUT_OF_SCOPE, frame.label, text, provision=provision))
