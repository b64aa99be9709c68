"""Applying the rules of one quantity."""

from __future__ import annotations

import numpy as np

from frprules.expression.tree import Name, Word
from frprules.resolve.cases import Selection, stated_absence, validity
from frprules.resolve.frame import Frame, merge_cases
from frprules.resolve.load_rules import combine, envelope
from frprules.resolve.results import Outcome, Problem
from frprules.resolve.roots import solve_rule
from frprules.resolve.tables import look_up
from frprules.rulebook import Rule
from frprules.rulebook.loading import CombinationTable, Combine, Envelope, LoadBody, Statics


def apply_rule(frame: Frame, rule: Rule) -> Outcome:
    if not rule.requires:
        return _body(frame, rule)
    lack, problems = validity(frame, rule)
    return _body(frame, rule).without_value(lack, problems)


def problems_of(frame: Frame, rule: Rule) -> tuple[Problem, ...]:
    return apply_rule(frame, rule).problems


def apply_selection(frame: Frame, selection: Selection[Rule], otherwise: Outcome | None) -> Outcome:
    cases = [(mask, frame.within(mask, apply_rule, rule)) for mask, rule in selection.chosen]
    if otherwise:
        cases.append((selection.uncovered, otherwise))
    outcome = merge_cases(cases)
    return outcome.without_value(selection.undecided, selection.problems) if selection.problems else outcome


def _body(frame: Frame, rule: Rule) -> Outcome:
    if rule.expr:
        choices = frame.source.book.quantities[rule.defines].choices
        return _choice(frame, rule, choices) if choices else frame.number(rule.expr)
    if rule.table:
        return look_up(frame, rule, rule.table)
    if rule.solve:
        return solve_rule(frame, rule, rule.solve)
    if rule.loads:
        return _load_body(frame, rule.loads)
    return stated_absence(frame, rule)


def _load_body(frame: Frame, body: LoadBody) -> Outcome:
    match body:
        case CombinationTable():
            return Outcome(np.float64(len(body.written)))
        case Combine():
            return combine(frame, body)
        case Envelope():
            return envelope(frame, body)
        case Statics():
            from frprules.resolve.line_effects import statics  # Most jobs never need the solver.

            return statics(frame, body)
    raise TypeError(body)


def _choice(frame: Frame, rule: Rule, choices: tuple[str, ...]) -> Outcome:
    match rule.expr and rule.expr.tree:
        case Word(text=word):
            return Outcome(np.float64(choices.index(word)), formula=rule.expr)
        case Name() as name:
            other = frame.read(name)
            positions = np.array([choices.index(word) for word in other.quantity.choices], dtype=float)
            value = positions[np.nan_to_num(other.value).astype(int)]
            return Outcome(value, formula=rule.expr).without_value(other.lack, other.problems)
    raise TypeError(f"{rule.id} gives no choice")
