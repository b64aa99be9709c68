"""Which provisions matter most to a job: each one's result is moved 10 %, and the checks are run again."""

from __future__ import annotations

import math
from collections.abc import Sequence

from frprules.confirming.items import Weight
from frprules.errors import FrprulesError
from frprules.job import CheckedJob
from frprules.resolve import CheckResult, Resolver, Result, Watcher, run_checks
from frprules.rulebook import Check, Provision, Rule
from frprules.rulebook.loading import CombinationTable, Envelope

CHANGE = 0.10
_DECIMALS = 6  # So that provisions that move a ratio alike tie, and stay in the order of their clauses.


class _Scaling(Watcher):
    refuses_impossible = False

    def __init__(self, rule: Rule, factor: float) -> None:
        self._rule, self._factor = rule, factor

    def worked_out(self, result: Result) -> None:
        if result.rule and not result.quantity.choices and self._decides(result, result.rule):
            result.value = result.value * self._factor

    def _decides(self, result: Result, rule: Rule) -> bool:
        if not isinstance(self._rule.loads, CombinationTable):
            return rule is self._rule
        # A table has no value of its own: its factors are moved in the sums that take them.
        is_sum = rule.loads is not None and not isinstance(rule.loads, Envelope)
        return is_sum and any(read.rule is self._rule for read in result.reads.values())


def weight_of(provision: Provision, checked: CheckedJob) -> Weight:
    before = _ratios(checked.checks)
    # A detailing limit is often just met on purpose. It governs only where it already fails.
    governing = [check.id for check in checked.checks if check.claim > -math.inf]
    move = reach = 0.0
    for factor in (1 - CHANGE, 1 + CHANGE):
        after = before | _moved(provision, checked, factor)
        peaks = [max((ratios[name] for name in governing if name in before), default=0.0) for ratios in (before, after)]
        moved = (after[name] for name, ratio in before.items() if not math.isclose(after[name], ratio))
        move, reach = max(move, abs(peaks[1] - peaks[0])), max(reach, *moved, 0.0)
    return Weight(round(move, _DECIMALS), round(reach, _DECIMALS), checked.title)


def _moved(provision: Provision, checked: CheckedJob, factor: float) -> dict[str, float]:
    if isinstance(provision, Check):
        return {
            name: ratio * factor for name, ratio in _ratios([c for c in checked.checks if c.check is provision]).items()
        }
    assert isinstance(provision, Rule)
    try:
        watcher = _Scaling(provision, factor)
        return _ratios(run_checks(Resolver(checked.book, checked.resolver.givens, checked.job.units, watcher=watcher)))
    except FrprulesError:  # The moved value leads outside what the rules can follow; the other direction remains.
        return {}


def _ratios(checks: Sequence[CheckResult]) -> dict[str, float]:
    return {check.id: float(check.ratio) for check in checks if math.isfinite(check.ratio)}
