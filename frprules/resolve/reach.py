"""Which of the given values reach a check, element by element."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from frprules.expression import Mask
from frprules.resolve.checks import CheckResult, Status
from frprules.resolve.results import Given, Result, anywhere, everywhere, is_array


def reached(checks: Iterable[CheckResult], wanted: Collection[Given], ndim: int) -> dict[Given, Mask]:
    """Where a check that applies rests on each. Deciding whether a check is made at all does not count."""
    found: dict[Given, Mask] = dict.fromkeys(wanted, False)
    known: dict[Result, Mask] = {}
    in_full: list[Result] = []
    in_part: list[tuple[Result, Mask]] = []

    def add(reads: Iterable[tuple[Result, Mask]]) -> None:
        for read, mask in reads:
            if everywhere(mask):
                in_full.append(read)
            elif is_array(mask):
                in_part.append((read, mask))

    for check in checks:
        applies = check.code != Status.NOT_APPLICABLE
        add(_reads(check, applies, ndim))
        add((read, applies) for read in check.also_read)
    # Most loads reach a check in every element, and then no array is touched.
    while in_full or (in_part and not all(map(everywhere, found.values()))):
        result, mask = (in_full.pop(), True) if in_full else in_part.pop()
        before = known.get(result, False)
        if before is True or (is_array(before) and mask is not True and not anywhere(mask & ~before)):
            continue
        known[result] = mask = mask is True or mask | before
        if result.given and result.given in found:
            found[result.given] = found[result.given] | mask
        add(_reads(result, mask, ndim))
        add((read, mask) for read in (*result.also_read, *result.may_need))
    return found


def in_any_combination(mask: Mask, ndim: int) -> Mask:
    """Without the axis that a table of combinations puts before the `ndim` axes of the job's own arrays."""
    return mask.any(axis=0) if is_array(mask) and mask.ndim > ndim else mask


def _reads(reader: Result | CheckResult, mask: Mask, ndim: int) -> Iterator[tuple[Result, Mask]]:
    for written, read in reader.reads.items():
        if written in reader.read_where:
            yield from ((read, mask & in_any_combination(part, ndim)) for part in reader.read_where[written])
        else:
            yield read, mask
