"""An audit in words: the claims, the correction list, and what the corrections do to the checks."""

from __future__ import annotations

from collections.abc import Sequence

from frprules.job.checked import CheckedJob, warnings_from
from frprules.resolve import CheckResult, Result
from frprules.resolve.checks import DEVIATIONS, LEFT_OUT
from frprules.review.judgements import Judgement
from frprules.review.listing import QUANTITY, Listing, Maths, Note, counted, outcome, percent

_MARKS = {"wrong": "fail", "inherited": "fail", "unchecked": "incomplete"}
_SIDES = {True: "unsafe", False: "safe", None: "not known"}
_EVIDENCE = {"formula-only": "clause number not confirmed", "unconfirmed": "provision not confirmed"}


def conclusion_of(checked: CheckedJob, judgements: Sequence[Judgement]) -> str:
    statuses = [judgement.status for judgement in judgements]
    unsafe = [j.claim.name for j in judgements if j.status == "wrong" and j.unsafe]
    words = {"ok": "right", "wrong": "wrong", "inherited": "with an inherited error", "unchecked": "not checked"}
    tally = ", ".join(f"{statuses.count(status)} {word}" for status, word in words.items() if status in statuses)
    sentences = [f"Of {counted(len(statuses), 'claimed value')}: {tally}."]
    if unsafe:
        sentences.append(f"On the unsafe side: {', '.join(unsafe)}.")
    if failing := [check.id for check in checked.checks if check.status == "fail"]:
        sentences.append(f"With the right values, the member fails: {', '.join(failing)}.")
    elif unmet := [check.reason for check in checked.checks if check.id in (DEVIATIONS, LEFT_OUT)]:
        sentences += unmet
    elif checked.verdict == "incomplete":
        sentences.append("The job lacks what some checks need, so this does not show that the member is adequate.")
    if checked.deviations:
        sentences.append(f"It takes {counted(len(checked.deviations), 'value')} in place of a provision.")
    return " ".join(sentences)


def listings_of(
    checked: CheckedJob, judgements: Sequence[Judgement], as_claimed: Sequence[CheckResult], traced: Sequence[Result]
) -> list[Listing]:
    units = checked.job.units
    header = (QUANTITY, "Claimed", "Right", "Error", "Status", "Side", "Clause")
    rows = tuple(_row(judgement, checked) for judgement in judgements)
    found = [Listing("Claimed values", header, rows, tuple(_MARKS.get(j.status, "") for j in judgements))]
    for heading, status in (("Corrections", "wrong"), ("Values to carry through", "inherited")):
        if notes := tuple(_correction(j, units) for j in judgements if j.status == status):
            found.append(Listing(heading, notes=notes))
    if notes := tuple(f"{j.claim.name}: {j.reason}" for j in judgements if j.status == "unchecked"):
        found.append(Listing("Could not be checked", notes=notes))
    theirs = {check.id: check for check in as_claimed}
    if checks := [check for check in checked.checks if check.status != "not-applicable"]:
        rows = tuple((c.id, _outcome(theirs.get(c.id)), _outcome(c), _clause(c, checked)) for c in checks)
        marks = tuple("" if check.status == "pass" else check.status for check in checks)
        found.append(Listing("Checks", ("Check", "As claimed", "Corrected", "Clause"), rows, marks))
    if rows := tuple((r.name, r.show(units)) for r in traced if r.origin == "assumed"):
        found.append(Listing("Assumed, because the job does not give them", (QUANTITY, "Value"), rows))
    if notes := tuple(map(str, checked.deviations)):
        found.append(Listing("Deviations", notes=notes))
    if notes := tuple(warnings_from(checked.resolver.givens, (result.rule for result in traced))):
        found.append(Listing("Warnings", notes=notes))
    return found


def _outcome(check: CheckResult | None) -> str:
    return outcome(float(check.ratio), check.status) if check else "not made"


def _clause(result: Result | CheckResult, checked: CheckedJob) -> str:
    cited = result.rule if isinstance(result, Result) else result.check
    return cited.cited_within(checked.book.edition.document) if cited else ""


def _row(judgement: Judgement, checked: CheckedJob) -> tuple[str, ...]:
    claim, units, error = judgement.claim, checked.job.units, judgement.error
    return (
        claim.name,
        claim.typed,
        claim.right.show(units) if claim.right.has_value else "",
        percent(error) if error and judgement.is_finding else "",
        judgement.status if judgement.status in ("ok", "inherited") else judgement.status.upper(),
        _SIDES[judgement.unsafe] if judgement.is_finding else "",
        _clause(judgement.step, checked),
    )


def _correction(judgement: Judgement, units: str) -> Note:
    claim, step = judgement.claim, judgement.step
    right = f"should be {claim.right.show(units)}" if claim.right.has_value else "does not follow from its rule"
    parts = [Maths(claim.name), f" is printed as {claim.typed}, and {right}."]
    if step.rule and judgement.status == "wrong":
        doubt = f" ({_EVIDENCE[step.rule.evidence]})" if step.rule.evidence in _EVIDENCE else ""
        parts += [f" By {step.rule.citation}{doubt}, it is ", "the root of " if step.rule.solve else ""]
        parts.append(Maths(step.formula) if step.formula else "read from the table")
        reads = [(name, read) for name, read in step.reads.items() if read.has_value]
        for position, (name, read) in enumerate(reads):
            parts += [", " if position else ", with ", Maths(name), f" = {read.show(units)}"]
        parts.append(".")
    if judgement.reason:
        parts.append(f" {judgement.reason}")
    if flattered := [effect.check for effect in judgement.effects if effect.unsafe]:
        parts.append(f" Unsafe for: {', '.join(flattered)}.")
    elif judgement.effects:
        parts.append(" The error is on the safe side.")
    return tuple(parts)
