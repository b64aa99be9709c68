"""A checked job as the terminal shows it."""

from __future__ import annotations

import math

from frprules.cli.console import say, say_table, say_wrapped
from frprules.job import CheckedJob
from frprules.resolve import CheckResult
from frprules.units import format_ratio, format_value

_VERDICTS = {
    "pass": "PASS: every check that was made is met.",
    "fail": "FAIL: at least one check is not met.",
    "incomplete": "INCOMPLETE: nothing fails, but not every check could be made.",
}


def _row(checked: CheckedJob, result: CheckResult) -> list[str]:
    check = result.check
    sides = ["", ""]
    if check and check.demand:
        unit = checked.book.check_unit(check, checked.job.units)
        values = (result.demand.value, result.capacity.value)
        sides = [format_value(value, unit) if math.isfinite(value) else "" for value in values]
    ratio = "" if math.isnan(result.ratio) else format_ratio(float(result.ratio))
    status = result.status.upper() if result.status in ("fail", "incomplete") else result.status
    clause = check.cited_within(checked.book.edition.document) if check else ""
    return [result.id, *sides, ratio, status, clause]


def other_warnings(checked: CheckedJob) -> list[str]:
    return [text for text in checked.warnings if not any(text.endswith(str(one)) for one in checked.deviations)]


def say_summary(checked: CheckedJob) -> None:
    say(checked.title)
    say(f"{checked.book.member.title}, {checked.book.edition.document}\n")
    header = ["Check", "Demand", "Capacity", "Ratio", "Status", "Clause"]
    flagged = ["" if check.status == "pass" else check.status for check in checked.checks]
    say_table(header, [_row(checked, check) for check in checked.checks], flagged)
    if unchecked := [check for check in checked.checks if check.status == "incomplete"]:
        say("\nCould not be checked:")
        by_reason: dict[str, list[str]] = {}
        for check in unchecked:
            by_reason.setdefault(check.reason, []).append(check.id)
        for reason, ids in by_reason.items():
            say_wrapped(f"{', '.join(ids)}: {reason}", "  - ")
    if mendable := [check for check in checked.checks if check.status == "fail" and check.mends]:
        say("\nWays out:")
        for check in mendable:
            say_wrapped(f"{check.id}: {check.reason}", "  - ")
    if warnings := other_warnings(checked):
        say("\nWarnings:")
        for warning in warnings:
            say_wrapped(warning, "  - ")
    if checked.limits:
        say(f"\nLimits of {checked.book.edition.document}:")
        for limit in checked.limits:
            say_wrapped(limit, "  - ")
    say()
    if governing := checked.governing:
        say(f"Governing: {governing.id}, ratio {format_ratio(float(governing.ratio))}")
    say(_VERDICTS[checked.verdict], status=checked.verdict)
    say_deviations(checked)


def say_deviations(checked: CheckedJob) -> None:
    """They stand beside the verdict."""
    for deviation in checked.deviations:
        say_wrapped(str(deviation), "Deviation: ")
