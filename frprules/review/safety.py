"""Whether an error is on the unsafe side: what it alone does to the checks."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from frprules.errors import FrprulesError
from frprules.expression.numbers import NOISE
from frprules.job import CheckedJob
from frprules.resolve import Resolver
from frprules.resolve.checks import run_provisions
from frprules.resolve.frame import Frame
from frprules.review.claims import Claim, Following
from frprules.rulebook import Check


@dataclass(frozen=True)
class CheckEffect:
    check: str
    unsafe: bool


def effects_of(checked: CheckedJob, claim: Claim, right: Resolver) -> list[CheckEffect]:
    """On the job's own checks or, if it moves none of them, on any check of the edition that it would feed."""
    wrong = Following(right, {claim: claim.value}).resolver
    before = {check.id: check for check in run_provisions(right)}
    after = {check.id: check for check in run_provisions(wrong)}
    effects = []
    for name, was in before.items():
        now = after.get(name)
        if now is None or now.status == "not-applicable":
            effects += [CheckEffect(name, True)] if was.status != "not-applicable" else []
        else:
            sides = (was.demand.value, was.capacity.value), (now.demand.value, now.capacity.value)
            effects += _effect(name, *sides)
    return effects or list(dict.fromkeys(_on_checks_not_run(checked, claim, right, wrong)))


def _on_checks_not_run(checked: CheckedJob, claim: Claim, right: Resolver, wrong: Resolver) -> Iterator[CheckEffect]:
    for name, cases in checked.library.checks_of(checked.job.code).items():
        for check in cases:
            yield from _effect(name, _sides(right, check, claim.scope), _sides(wrong, check, claim.scope))


def _sides(resolver: Resolver, check: Check, scope: int) -> list[float]:
    sides = [math.nan, math.nan]
    for position, side in enumerate((check.demand, check.capacity)):
        with contextlib.suppress(FrprulesError, KeyError):  # Another member's check may name what this one lacks.
            sides[position] = float(Frame(resolver, scope, check.id).number(side).value) if side else math.nan
    return sides


def _effect(name: str, right: Iterable[float], wrong: Iterable[float]) -> list[CheckEffect]:
    (demand, capacity), (wrong_demand, wrong_capacity) = right, wrong
    if capacity > 0 and wrong_capacity > 0 and math.isfinite(demand + wrong_demand):
        gains = [_rise(wrong_demand / wrong_capacity, demand / capacity)]
    else:
        gains = [_rise(capacity, wrong_capacity), _rise(wrong_demand, demand)]
    return [CheckEffect(name, max(gains) > 0)] if any(gains) else []


def _rise(start: float, end: float) -> int:
    if not math.isfinite(start + end) or math.isclose(start, end, rel_tol=NOISE):
        return 0
    return 1 if end > start else -1
