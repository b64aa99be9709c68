"""Every way in which a saved record differs from the record of the same job, run again."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

_ABSENT = object()
_KINDS = {"values": "value", "steps": "step", "checks": "check", "rules": "rule", "digests": "digest"}
_KEYED_BY = {"steps": "quantity", "checks": "id"}


@dataclass(frozen=True)
class Difference:
    kind: str  # digest, input, value, step, check, rule, verdict, record or page
    name: str
    text: str
    job: int | None = None  # Its position in a package, from 1.


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e300


def same(first: Any, second: Any) -> bool:
    """Equal, but for the last digits of a float, which differ between machines."""
    if is_number(first) and is_number(second):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-13 if 0 in (first, second) else 0)
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    return type(first) is type(second) and bool(first == second)


def differences(saved: Mapping[str, Any], fresh: Mapping[str, Any]) -> Iterator[Difference]:
    for key, theirs, ours in _differing(saved, fresh):
        if key not in _KINDS:
            yield Difference("verdict" if key == "verdict" else "record", key, contrast(theirs, ours))
            continue
        if key in _KEYED_BY:
            orders = [[entry[_KEYED_BY[key]] for entry in entries] for entries in (theirs, ours)]
            if (orders[0] != orders[1] and set(orders[0]) == set(orders[1])) or len(set(orders[0])) < len(theirs):
                yield Difference("record", key, "They are repeated, or not in the order of a new run.")
            theirs, ours = dict(zip(orders[0], theirs, strict=True)), dict(zip(orders[1], ours, strict=True))
        for name, their_entry, our_entry in _differing(theirs, ours):
            is_input = key == "values" and our_entry is not _ABSENT and our_entry.get("origin") != "rule"
            text = contrast(their_entry, our_entry)
            if key == "rules" and _ABSENT not in (their_entry, our_entry):
                text = "Its formula, conditions or citation are not those of the rules loaded here."
            yield Difference("input" if is_input else _KINDS[key], name, text)


def _differing(first: Mapping[str, Any], second: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    for key in {**second, **first}:
        if not same(pair := first.get(key, _ABSENT), other := second.get(key, _ABSENT)):
            yield key, pair, other


def contrast(theirs: Any, ours: Any) -> str:
    if theirs is _ABSENT or ours is _ABSENT:
        return "A new run has it, and the record does not." if theirs is _ABSENT else "A new run does not have it."
    if isinstance(theirs, dict) and isinstance(ours, dict):
        fields = list(_differing(theirs, ours))
        if any(key == "value" for key, _, _ in fields):
            return f"The record has {_shown(theirs)}; a new run gives {_shown(ours)}."
        return " ".join(f"{key[:60]}: {contrast(first, second)}" for key, first, second in fields[:6])
    if isinstance(theirs, list) and isinstance(ours, list):
        lost, added = [item for item in ours if item not in theirs], [item for item in theirs if item not in ours]
        if lost or added:
            return f"The record leaves out {_shown(lost[0])}" if lost else f"The record adds {_shown(added[0])}"
    return f"The record has {_shown(theirs)}; a new run gives {_shown(ours)}."


def _shown(value: Any) -> str:
    if isinstance(value, dict) and "value" in value:
        return f"{_shown(value['value'])} {str(value.get('unit', ''))[:30]}".strip()
    text = f"{value:.10g}" if is_number(value) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 160 else f"{text[:160]}..."
