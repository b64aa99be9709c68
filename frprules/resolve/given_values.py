"""A value that the job gives: taking it, and working out what its rules would have given."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from frprules.errors import RuleError
from frprules.expression.tree import Name
from frprules.resolve.cases import select
from frprules.resolve.frame import Frame, merge_cases
from frprules.resolve.refusals import refuse_totals_beside
from frprules.resolve.results import Given, Lack, Outcome, Problem, Result, anywhere, is_array, lack_where
from frprules.resolve.rules import apply_selection, problems_of
from frprules.rulebook import Rule

if TYPE_CHECKING:
    from frprules.resolve.resolver import Resolver


def beside_rules(resolver: Resolver, frame: Frame, given: Given, rules: tuple[Rule, ...], typed: Outcome) -> Outcome:
    """Work out the rules of a value that is given. It stands wherever they give none."""
    attempt = frame.scratch()
    try:
        selection = select(attempt, rules, problems_of)
        none = Outcome.failed(Problem(Lack.NOT_APPLICABLE, given.name)) if anywhere(selection.uncovered) else None
        ruled = apply_selection(attempt, selection, none)
    except RuleError:  # The value was given to break a cycle.
        return typed
    frame.absorb(attempt, with_reads=False)
    if not resolver.is_tentative(frame):
        result = Result(given.quantity, given.name, frame.scope, ruled.value, ruled.lack, ruled.problems, "rule")
        result.replaces = rules if selection.problems else tuple(rule for _, rule in selection.chosen)
        resolver.by_rule.setdefault(given, []).append(result)
    counts = ruled.lack == Lack.NONE
    if resolver.set_aside[given] == "given" or not anywhere(counts):
        return typed
    frame.within(counts, lambda own, reads: own.reads.update(reads), attempt.reads)
    frame.also_read += attempt.also_read
    if resolver.set_aside[given] == "greater":
        counts = counts & (abs(ruled.value) > abs(typed.value))
    return replace(typed, value=merge_cases([(True, typed), (counts, Outcome(ruled.value))]).value)


def take(resolver: Resolver, frame: Frame, given: Given) -> Outcome:
    outcome = Outcome(given.value)
    frame.varies |= is_array(given.value)
    if given.has_gaps:
        problem = Problem(Lack.ERROR, given.name, f"Some values of {given.name} are not possible.")
        outcome = outcome.without_value(lack_where(np.isnan(given.value), Lack.ERROR), (problem,))
    if given.per_length:
        width = frame.read(Name(given.quantity.per_length))
        refuse_totals_beside(resolver.givens, given, width, resolver.units)
        outcome = replace(outcome, value=outcome.value * width.value).without_value(width.lack, width.problems)
    return outcome
