"""Implicit rules: the value, between two bounds, at which an equation holds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from frprules.expression import Formula, Numbers
from frprules.expression.words import condition_words, formula_words, quantity_words
from frprules.resolve.frame import Frame
from frprules.resolve.results import NO_VALUE, Array, Lack, Outcome, Problem, anywhere, lack_where, worse_of
from frprules.rulebook import Rule

MAX_STEPS = 200
PRECISION = 1e-14
BALANCE = 1e-7  # How nearly the two sides must agree. A jump across zero is no root.


def solve_rule(frame: Frame, rule: Rule, equation: Formula) -> Outcome:
    low, high = (frame.number(bound) for bound in rule.between)
    bounds = Outcome(NO_VALUE).without_value(worse_of(low.lack, high.lack), low.problems + high.problems)
    lacking = bounds

    def sides(trial: Numbers) -> tuple[Numbers, Numbers]:
        nonlocal lacking
        frame.source.try_value(rule.defines, frame.scope, trial)
        scratch = frame.scratch()
        try:
            left, right = (scratch.number(side) for side in equation.parts)
        finally:
            frame.source.try_value(rule.defines, frame.scope, None)
        frame.absorb(scratch, with_reads=False)
        if left.problems or right.problems:
            lacking = lacking.without_value(worse_of(left.lack, right.lack), left.problems + right.problems)
        return left.value, right.value

    def residual(trial: Numbers) -> Numbers:
        left, right = sides(trial)
        return left - right

    if bounds.is_void:
        sides(np.float64(1))  # Only to learn what else is missing.
        missing = tuple(problem for problem in lacking.problems if problem.lack == Lack.MISSING)
        return bounds.without_value(bounds.lack, missing)
    with np.errstate(all="ignore"):
        root, span = find_root(residual, low.value, high.value)
        tried: Array = np.where(np.isnan(root), high.value, root)
        left, right = sides(tried[()])
        # Where both sides are zero at the root, only their gap at the bounds gives a scale.
        balanced = np.abs(left - right) <= BALANCE * (np.abs(left) + np.abs(right) + span / 10)
    outcome = Outcome(root, formula=equation).without_value(lacking.lack, lacking.problems)
    rootless = (np.isnan(root) | np.logical_not(balanced)) & (lacking.lack == 0)
    if not anywhere(rootless):
        return outcome
    book = frame.source.book
    ends = " and ".join(formula_words(bound, book) for bound in rule.between)
    text = f"There is no value of {quantity_words(frame.label, book)} between {ends}"
    text += f" at which {condition_words(equation, book)} ({rule.citation})."
    problem = Problem(Lack.ERROR, frame.label, text, provision=rule)
    return outcome.without_value(lack_where(rootless, Lack.ERROR), (problem,))


def find_root(f: Callable[[Numbers], Numbers], a: Numbers, b: Numbers) -> tuple[Numbers, Numbers]:
    """Chandrupatla's method on every element at once. Gives the root, or NaN, and the size of f at the bounds."""
    fa, fb = f(a), f(b)
    a, b, fa, fb = np.broadcast_arrays(a, b, fa, fb)
    span = np.minimum(abs(fa), abs(fb))
    tolerance = PRECISION * np.maximum(abs(a), abs(b))
    bracketed = np.sign(fa) * np.sign(fb) <= 0
    done = ~bracketed | (span == 0)
    root: Numbers = np.where(abs(fa) < abs(fb), a, b)
    step: Numbers = 0.5
    for _ in range(MAX_STEPS):
        if done.all():
            break
        x = np.where(done, root, a + step * (b - a))[()]
        fx = f(x)
        same_side = np.sign(fx) == np.sign(fa)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        root = np.where(done, root, np.where(np.abs(fa) < np.abs(fb), a, b))
        least = tolerance / abs(b - a)
        done = done | (least > 0.5) | (fx == 0) | np.isnan(fx)
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        curved = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        step = np.clip(np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), curved, 0.5), least, 1 - least)
    return np.where(bracketed, root, np.nan)[()], span[()]
