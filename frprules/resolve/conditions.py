"""Conditions in three-valued logic: a condition on a value that is lacking is neither true nor false."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from frprules.expression import Formula, Mask
from frprules.expression.numbers import COMPARISONS
from frprules.expression.tree import Among, Compare, IsGiven, Logic, Not
from frprules.resolve.frame import Frame, Notes
from frprules.resolve.results import Lack, Lacks, Problem, anywhere, everywhere, is_array, lack_where, worse_of


@dataclass(slots=True)
class Truth:
    holds: Mask  # False wherever it is undecided.
    undecided: Lacks = Lack.NONE
    problems: tuple[Problem, ...] = ()

    @property
    def fails(self) -> Mask:
        untrue = ~self.holds if is_array(self.holds) else not self.holds
        return untrue & (self.undecided == 0) if self.problems else untrue

    def negated(self) -> Truth:
        return Truth(self.fails, self.undecided, self.problems)


def judge(frame: Frame, condition: Formula | None) -> Truth:
    if condition is None:
        return Truth(True)
    judged = frame.source.judged
    if judged is None:
        return _judge(frame, condition)
    # Over arrays it pays to remember: `a > b` is the opposite of `a <= b`, and most conditions outlast a block.
    question, opposite = condition.question
    key = (question.text, frame.scope)
    if key not in judged:
        scratch = frame.scratch()
        judged[key] = _judge(scratch, question), scratch.notes()
    known: tuple[Truth, Notes] = judged.pop(key) if judged[key][1].tentative else judged[key]
    truth, notes = known
    frame.absorb(notes, with_reads=True)
    return truth.negated() if opposite else truth


def _judge(frame: Frame, condition: Formula) -> Truth:
    match node := condition.tree:
        case IsGiven():
            return Truth(frame.is_given(node.subject))
        case Among():
            subject = frame.read(node.subject)
            found: Mask = False
            for word in node.words:
                found = found | (subject.value == subject.quantity.choices.index(word))
            truth = Truth(found, subject.lack, subject.problems)
            return truth.negated() if node.negated else truth
        case Compare():
            left, right = (frame.number(side) for side in condition.parts)
            holds = COMPARISONS[node.operator](left.value, right.value)
            if not (left.problems or right.problems):
                return Truth(holds)
            undecided = worse_of(left.lack, right.lack)
            return Truth(holds & (undecided == 0), undecided, left.problems + right.problems)
        case Not():
            return judge(frame, condition.parts[0]).negated()
        case Logic():
            return _join(frame, condition.parts, any_of=node.operator == "or")
    raise TypeError(f"not a condition: {condition}")


def _join(frame: Frame, parts: tuple[Formula, ...], any_of: bool) -> Truth:
    """Left to right, stopping once it is settled, so that `given(x) and x > 0` never asks for x."""
    settled: Mask = False
    undecided: Lacks = Lack.NONE
    problems: tuple[Problem, ...] = ()
    for part in parts:
        truth = judge(frame, part)
        settled = settled | (truth.holds if any_of else truth.fails)
        if everywhere(settled):
            return Truth(any_of)
        if truth.problems:
            undecided, problems = worse_of(undecided, truth.undecided), problems + truth.problems
    settled = settled if anywhere(settled) else False
    undecided = lack_where(np.logical_not(settled), undecided) if problems else undecided
    answer = Truth(settled, undecided, problems if anywhere(undecided) else ())
    return answer if any_of else answer.negated()
