"""What one member is told, with stand-ins for the values and names in which those like it differ."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from frprules.job import CheckedJob
from frprules.resolve import CheckResult, Problem, Resolver, Result
from frprules.resolve.combination_contexts import picked
from frprules.resolve.results import explain, is_array
from frprules.resolve.watching import Watcher
from frprules.study.rows import ReadMember

# From Unicode's private use area, which no rule's text holds.
_LABEL = re.compile("\ue000(.*?)\ue001")
_VALUE = re.compile("\ue002(\\d+)\ue003")


def label_for(name: str) -> str:
    return f"\ue000{name}\ue001"


def with_labels(text: str, read: ReadMember) -> str:
    return _LABEL.sub(lambda found: read.values[found[1]].given.typed, text) if "\ue000" in text else text


class ValueMarker(Watcher):
    """Watches one member, and puts a stand-in for each value that a reason states."""

    def __init__(self) -> None:
        self.marked: list[tuple[Result, str]] = []

    def shown(self, result: Result, text: str) -> str:
        if result.quantity.choices:
            return text
        self.marked.append((result, text))
        return f"\ue002{len(self.marked) - 1}\ue003"


@dataclass(frozen=True)
class Reasons:
    """Why one check could not be made, for any element."""

    check: str
    problems: Sequence[Problem]
    values: Mapping[str, tuple[Result, Any]]  # By stand-in: what it is, and its value in each element.
    units: str

    def of(self, element: int) -> str:
        def shown(found: re.Match[str]) -> str:
            result, values = self.values[found[1]]
            return result.quantity.show(values[element] if is_array(values) else values, self.units)

        filled = (replace(p, text=_VALUE.sub(shown, p.text)) if "\ue002" in p.text else p for p in self.problems)
        return f"{self.check}: {explain(filled)}"


def reasons_for(
    model: CheckedJob,
    marker: ValueMarker,
    check: CheckResult,
    many: Resolver,
    of_many: CheckResult,
    element: int | None,
) -> Reasons | None:
    """`check` is the model's, which may be an `element` of `many`. None if its reasons may hold for it alone."""
    values: dict[str, tuple[Result, Any]] = {}
    stated = {problem.text for problem in of_many.problems}
    for problem in check.problems:
        if not (marks := _VALUE.findall(problem.text)) and problem.text not in stated:
            return None
        for mark in marks:
            result, text = marker.marked[int(mark)]
            found = _in_each_element(result, model.resolver, many, of_many)
            if found is None:
                return None
            own = found[element or 0] if is_array(found) else found
            if element is not None and result.quantity.show(own, many.units) != text:
                return None
            values[mark] = result, found
    return Reasons(check.id, check.problems, values, many.units)


def _in_each_element(result: Result, one: Resolver, many: Resolver, check: CheckResult) -> Any:
    """Under a table of load combinations, in the one that governs the check."""
    contexts, scope = many.book.contexts, result.scope
    if at_hand := one.combinations.at_hand(scope):
        if not check.under:
            return None
        scope = scope & ~contexts.combination_bits | contexts.bits[many.combinations.context_of(at_hand[0])]
        values = many.result(result.quantity.name, scope).value
        values = (
            picked(values, check.under.index) if len(np.atleast_1d(values)) in (1, len(check.under.names)) else None
        )
    else:
        values = many.result(result.quantity.name, scope).value
    return values.item() if is_array(values) and values.size == 1 else values
