"""Auditing someone else's calculation: which of its values are wrong, and which only inherit an error."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from frprules.errors import InputError
from frprules.job import CheckedJob, Job, JobSource, read_job, record_of
from frprules.job.record import amount, step_entries, value_entry
from frprules.resolve import CheckResult, Result, trace
from frprules.resolve.checks import DEVIATIONS, LEFT_OUT, run_provisions
from frprules.resolve.trace import ancestry
from frprules.review.base import Review
from frprules.review.claims import Claim, Following, read_claims
from frprules.review.corrections import conclusion_of, listings_of
from frprules.review.judgements import INHERITED, OK, UNCHECKED, WRONG, Judgement
from frprules.review.listing import Listing
from frprules.review.safety import effects_of
from frprules.rulebook import Folders, Rulebook, load_library
from frprules.units import format_number

TOLERANCE = 0.002  # For the rounding of steps that the calculation does not print.
MAX_DRIFT = 0.03  # Rounding that moves a later result by more than this is itself a finding.


@dataclass(frozen=True, repr=False)
class Audit(Review):
    checked: CheckedJob
    judgements: tuple[Judgement, ...]
    checks_as_claimed: tuple[CheckResult, ...]

    @property
    def verdict(self) -> str:
        """A member that fails a check never passes an audit, however right its arithmetic."""
        if self.checked.verdict == "fail" or any(judgement.is_finding for judgement in self.judgements):
            return "fail"
        is_unchecked = any(judgement.status == UNCHECKED for judgement in self.judgements)
        # Right arithmetic on a provision that was set aside, or without one of the loads, is not a right calculation.
        return (
            "incomplete" if is_unchecked or any(c.id in (DEVIATIONS, LEFT_OUT) for c in self.checked.checks) else "pass"
        )

    @property
    def title(self) -> str:
        return f"Audit: {self.checked.title}"

    @property
    def job(self) -> Job:
        return self.checked.job

    @property
    def books(self) -> list[Rulebook]:
        return [self.checked.book]

    @property
    def traced(self) -> list[Result]:
        """All that the claims' right values rest on."""
        return [result for result in trace(j.claim.right for j in self.judgements) if result.has_value]

    def listings(self) -> list[Listing]:
        return listings_of(self.checked, self.judgements, self.checks_as_claimed, self.traced)

    def conclusion(self) -> tuple[str, str]:
        return self.verdict.upper(), conclusion_of(self.checked, self.judgements)

    def to_dict(self) -> dict[str, Any]:
        units, record = self.checked.job.units, record_of(self.checked)
        values = record["values"] | {result.name: value_entry(result, units) for result in self.traced}
        values |= {j.claim.name: value_entry(j.claim.right, units) for j in self.judgements}
        return {
            **{key: record[key] for key in ("format", "program", "title", "code", "member", "units", "deviations")},
            "verdict": self.verdict,
            "claims": [_entry(judgement, units) for judgement in self.judgements],
            "checks": record["checks"],
            "values": values,
            "steps": step_entries(self.traced),
        }


def audit(job: JobSource, *, rules: Folders = None, tolerance: float = TOLERANCE) -> Audit:
    """Check the values under a job's `claimed:`. `tolerance` is allowed beyond their printed digits."""
    if not 0 <= tolerance <= MAX_DRIFT:
        raise InputError(f"the tolerance must be from 0 to {MAX_DRIFT:.0%}")
    checked = CheckedJob(read_job(job), load_library(rules))
    claims, right = read_claims(checked), checked.resolver
    printed = {claim: claim.value for claim in claims}
    theirs = Following(right, printed)
    results = {claim: theirs.result_of(claim) for claim in claims}
    order = {result: position for position, result in enumerate(theirs.worked)}
    reach = {claim: [float(theirs.recomputed(claim).value)] * 2 for claim in claims}
    judged: dict[Claim, Judgement] = {}
    for claim in sorted(claims, key=lambda claim: order[results[claim]]):
        before = (theirs.replaced_by.get(result) for result in ancestry(results[claim]))
        earlier = [judged[other] for other in dict.fromkeys(before) if other and other in judged]
        judgement = _judge(claim, theirs.recomputed(claim), reach[claim], earlier, tolerance, checked.job.units)
        if judgement.is_finding:
            judgement = replace(judgement, effects=tuple(effects_of(checked, claim, right)))
        judged[claim] = judgement
        # What the digits that it does not print could do to each later step.
        trials = [Following(right, printed | {claim: end}) for end in _unrounded(judgement, reach[claim])]
        for later in claims:
            if trials and later not in judged and results[claim] in ancestry(results[later]):
                shifts = [float(t.recomputed(later).value - theirs.recomputed(later).value) for t in trials]
                shifts = [0.0, *filter(math.isfinite, shifts)]
                reach[later] = [reach[later][0] + min(shifts), reach[later][1] + max(shifts)]
    return Audit(checked, tuple(judged[claim] for claim in claims), tuple(run_provisions(theirs.resolver)))


def _fits(claim: Claim, low: float, high: float, tolerance: float) -> bool:
    exact = claim.right.quantity.choices or claim.right.quantity.whole
    margin = claim.resolution + (1e-9 if exact else tolerance + 1e-9) * abs(claim.value)
    return bool(low - margin <= claim.value <= high + margin)


def _unrounded(judgement: Judgement, reach: list[float]) -> set[float]:
    """The ends of the range of values that the author may have carried on with.

    A factor printed as 0.9, where the rule gives just 0.9, has no hidden digits to excuse a later error.
    """
    claim = judgement.claim
    low, high = claim.value - claim.resolution, claim.value + claim.resolution
    if judgement.status in (OK, INHERITED):
        known = [claim.value, *(reach if _fits(claim, reach[0], reach[1], MAX_DRIFT) else ())]
        known += [float(claim.right.value)] if judgement.status == OK else []
        low, high = max(low, min(known)), min(high, max(known))
    return {low, high} - {claim.value}


def _judge(
    claim: Claim, recomputed: Result, reach: list[float], earlier: list[Judgement], tolerance: float, units: str
) -> Judgement:
    right = claim.right
    wrong = tuple(other.claim.name for other in earlier if other.status == WRONG)
    unchecked = ", ".join(other.claim.name for other in earlier if other.status == UNCHECKED)
    is_right = _fits(claim, right.value, right.value, tolerance)

    def judged(status: str, reason: str = "", sources: tuple[str, ...] = wrong) -> Judgement:
        return Judgement(claim, status, recomputed, sources if status != OK else (), reason)

    if right.origin == "assumed":
        return judged(UNCHECKED, f"No rule gives it, and {right.show(units)} is assumed. State it under `inputs`.")
    if right.origin == "given":
        if is_right:
            return judged(UNCHECKED, "It is also an input of the job, so nothing recomputes it.")
        return judged(WRONG, f"The job gives {right.show(units)} as an input.")
    if is_right:
        return judged(OK)
    if not recomputed.has_value:
        if right.has_value:
            return judged(WRONG, f"From the other claimed values it has no value at all. {recomputed.reason}")
        return judged(UNCHECKED, right.reason)
    if not _fits(claim, reach[0], reach[1], tolerance):
        differs = not _close(recomputed, right, tolerance)
        return judged(WRONG, f"From the other claimed values, it would be {recomputed.show(units)}." if differs else "")
    if wrong:
        return judged(INHERITED, f"It follows from {', '.join(wrong)}.")
    if not right.has_value:
        return judged(UNCHECKED, f"It follows from the other claimed values, but not from the inputs. {right.reason}")
    if unchecked:
        return judged(UNCHECKED, f"It follows from {unchecked}, which could not be checked.")
    if _fits(claim, right.value, right.value, MAX_DRIFT):
        return judged(OK, "It differs only by the rounding of earlier values.")
    rounded = tuple(other.claim.name for other in earlier if not _close(other.claim, other.claim.right, tolerance))
    limit = format_number(100 * MAX_DRIFT)
    return judged(INHERITED, f"Rounding {', '.join(rounded) or 'earlier values'} moves it by over {limit} %.", rounded)


def _close(first: Claim | Result, second: Result, tolerance: float) -> bool:
    return math.isclose(first.value, second.value, rel_tol=tolerance)


def _entry(judgement: Judgement, units: str) -> dict[str, Any]:
    claim, rule = judgement.claim, judgement.step.rule
    quantity = claim.right.quantity

    def stated(value: float) -> dict[str, Any] | None:
        if not math.isfinite(value):
            return None
        if quantity.choices:
            return {"value": quantity.show(value), "unit": "", "si": None}
        return amount(value, quantity.display_unit(units))

    return {
        "quantity": claim.name,
        "status": judgement.status,
        "typed": claim.typed,
        "claimed": stated(claim.value),
        "computed": stated(claim.right.value),
        "from_other_claims": stated(judgement.recomputed.value),
        "error": judgement.error,
        "inherits_from": list(judgement.sources),
        "unsafe": judgement.unsafe,
        "unsafe_for": [effect.check for effect in judgement.effects if effect.unsafe],
        "document": rule.document if rule else "",
        "clause": rule.clause if rule else "",
        "evidence": rule.evidence if rule else "",
        "reason": judgement.reason,
    }
