"""What a review has to say, in a form that both the terminal and a report can show."""

from __future__ import annotations

import math
from dataclasses import dataclass

from frprules.units import format_ratio


class Maths(str):
    """A name or a formula in plain text, which a report typesets from its source in the rule language."""

    source: str

    def __new__(cls, source: object, text: str = "") -> Maths:
        made = super().__new__(cls, text or str(source))
        made.source = str(source)
        return made


Note = str | tuple[str, ...]  # Parts are joined with nothing between them.
QUANTITY = "Quantity"  # A first column with this title holds names, to which a report adds their meanings.


@dataclass(frozen=True)
class Listing:
    """A heading, then a table if there is a header, then sentences."""

    heading: str
    header: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    statuses: tuple[str, ...] = ()  # For each row: fail, incomplete, or nothing to mark.
    notes: tuple[Note, ...] = ()


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def verdict_with(verdict: str, deviations: int) -> str:
    return f"{verdict} with {counted(deviations, 'deviation')}" if deviations else verdict


def percent(fraction: float) -> str:
    return f"{100 * fraction:+.{0 if abs(fraction) >= 0.1 else 1 if abs(fraction) >= 0.001 else 3}f} %"


def outcome(ratio: float | None, status: str) -> str:
    """A check in one cell: its ratio and its status, in capitals where it needs attention."""
    word = status.upper() if status in ("fail", "incomplete") else status
    return f"{format_ratio(ratio)} {word}" if ratio is not None and not math.isnan(ratio) else word
