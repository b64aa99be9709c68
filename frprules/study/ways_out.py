"""When no candidate passes: what would help the nearest miss."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from frprules.errors import FrprulesError
from frprules.expression.words import listed
from frprules.job import CheckedJob
from frprules.resolve import CheckResult, Given
from frprules.resolve.checks import run_provisions
from frprules.resolve.results import Array
from frprules.study.axes import Axis

STEP = 1.2  # Each input is tried this many times greater, and smaller.
LEAST_GAIN = 0.02  # A change that takes less than this share off a ratio is no way out.
SHOWN = 3
_NOT_DESIGNED = ("", "loads", "limits", "methods")  # No advice ever lowers a load or eases a limit.

Change = tuple[Given, int]  # An input, and whether it goes up or down.


def ways_out(checked: CheckedJob, axes: Sequence[Axis]) -> list[str]:
    """A line for each check in the way: the mend that its provision names, and the inputs that lower its ratio."""
    failing = sorted((check for check in checked.checks if check.status == "fail"), key=lambda check: -check.ratio)
    varied = {given.name: given.value for axis in axes for given in axis.givens}
    changes = list(_changes(checked, varied))
    ratios = _ratios_after(checked, changes) if failing and changes else {}
    lines = []
    for check in failing:
        helping = [_words(change, varied) for change in _helping(check, changes, ratios)]
        lowered = [f"Its ratio falls with {listed(helping, 'or')}."] if helping else []
        advice = [*check.mends, *lowered] or ["No one size or strength lowers its ratio: vary other inputs too."]
        lines.append(f"{check.id}: {' '.join(advice)}")
    reasons = dict.fromkeys(check.reason for check in checked.checks if check.status == "incomplete")
    return [*lines, *reasons]


def _changes(checked: CheckedJob, varied: dict[str, Array]) -> Iterator[Change]:
    """The search has tried a varied input within its range, so that one may only go beyond it."""
    for given in checked.resolver.givens:
        quantity = given.quantity
        if quantity.input_group in _NOT_DESIGNED or quantity.item or (quantity.choices and given.name not in varied):
            continue
        tried = np.asarray(varied.get(given.name, given.value))
        for way, end in ((1, np.nanmax(tried)), (-1, np.nanmin(tried))):
            if np.isclose(given.value, end, atol=0) and _is_possible(given, _moved(given, way)):
                yield given, way


def _moved(given: Given, way: int) -> float:
    is_stepped = given.quantity.whole or given.quantity.choices
    return float(given.value + way if is_stepped else given.value * STEP**way)


def _is_possible(given: Given, value: float) -> bool:
    quantity = given.quantity
    if quantity.choices:
        return 0 <= value < len(quantity.choices)
    return given.per_length or quantity.possible.low <= value <= quantity.possible.high


def _ratios_after(checked: CheckedJob, changes: Sequence[Change]) -> dict[str, Array]:
    """Each check's ratio after each change, all worked out at once."""
    values = {given: np.full(len(changes), given.value) for given, _ in changes}
    for position, (given, way) in enumerate(changes):
        values[given][position] = _moved(given, way)
    givens = (replace(given, value=values[given]) if given in values else given for given in checked.resolver.givens)
    try:
        checks = run_provisions(checked.resolver.like(givens))
    except FrprulesError:
        return {}
    return {check.id: np.broadcast_to(check.ratio, len(changes)) for check in checks}


def _helping(check: CheckResult, changes: Sequence[Change], ratios: dict[str, Array]) -> list[Change]:
    after = ratios.get(check.id, np.empty(0))
    return [changes[at] for at in np.argsort(after)[:SHOWN] if after[at] < (1 - LEAST_GAIN) * check.ratio]


def _words(change: Change, varied: dict[str, Array]) -> str:
    given, way = change
    if given.quantity.choices:
        return f"{given.name} = {given.quantity.show(_moved(given, way))} (beyond those tried)"
    return (
        f"a {'greater' if way > 0 else 'smaller'} {given.name}{' (beyond its range)' if given.name in varied else ''}"
    )
