"""A record taken on its own terms: its steps worked out by its own formulas, whatever the rules say today."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Mapping
from typing import Any

from frprules.errors import FrprulesError
from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.job import worst_verdict
from frprules.review.differences import Difference, is_number, same
from frprules.review.printed import unit_named
from frprules.units import format_number

_AGREEMENT = 1e-7


def _value(formula: Formula, step: Mapping[str, Any], record: Mapping[str, Any]) -> float:
    """In SI; NaN if the record lacks a value that it reads."""
    uses = step["uses"] if isinstance(step.get("uses"), dict) else {}
    read = {name.dotted: record["values"].get(str(uses.get(name.dotted)), {}).get("si") for name in formula.names}
    if formula.lists or not all(map(is_number, read.values())):
        return math.nan
    with contextlib.suppress(ArithmeticError, TypeError, ValueError, KeyError):
        return float(formula.compute({name: float(value) for name, value in read.items()})[0])
    return math.nan


def sides_of(step: Mapping[str, Any], record: Mapping[str, Any]) -> list[float]:
    """Both sides of each comparison in a step's condition."""
    try:
        nodes = t.walk(Formula.read(step["when"]).tree) if step.get("when") else ()
    except FrprulesError:
        return []
    sides = (side for node in nodes if isinstance(node, t.Compare) for side in t.children(node))
    return [_value(Formula(side), step, record) for side in sides]


def inconsistencies(record: Mapping[str, Any]) -> Iterator[Difference]:
    for name, entry in record["values"].items():
        if not _is_one_value(entry):
            yield Difference("value", name, "The record states it twice, as two different values.")
    for step in record["steps"]:
        yield from _step_faults(step, record)
    for check in record["checks"]:
        yield from (Difference("check", check["id"], text) for text in _check_faults(check))
    statuses = [check["status"] for check in record["checks"] if check["status"] != "not-applicable"]
    if (verdict := worst_verdict(statuses)) not in ("pass", record["verdict"]):
        yield Difference("verdict", "verdict", f"The record has {record['verdict']}; its own checks give {verdict}.")


def _is_one_value(entry: Any) -> bool:
    if not isinstance(entry, dict) or not is_number(entry.get("si")):
        return entry is None or (isinstance(entry, dict) and not is_number(entry.get("value")))
    unit = unit_named(str(entry.get("unit")))
    return bool(unit and same(entry.get("value"), entry["si"] / unit.factor))


def _step_faults(step: Mapping[str, Any], record: Mapping[str, Any]) -> Iterator[Difference]:
    name, entry = step["quantity"], record["values"].get(step["quantity"])
    if entry is None:
        yield Difference("step", name, "The record has no value for it.")
    elif step["formula"] and is_number(entry.get("si")):
        try:
            formula = Formula.read(step["formula"])
        except FrprulesError:
            yield Difference("step", name, "Its formula cannot be read.")
            return
        is_root = isinstance(formula.tree, t.Compare)
        if not is_root and not math.isclose(
            found := _value(formula, step, record), entry["si"], rel_tol=_AGREEMENT, abs_tol=1e-13
        ):
            unit = unit_named(entry["unit"])
            shown = f"{format_number(found / unit.factor, 8)} {unit.pretty}".strip() if unit else "another value"
            yield Difference("step", name, f"Its own formula gives {shown} from the record's other values.")


def _check_faults(check: Mapping[str, Any]) -> Iterator[str]:
    sides = [check.get("demand"), check.get("capacity")]
    if not all(map(_is_one_value, sides)):
        yield "The record states its demand or capacity twice, as two different values."
    elif check["status"] in ("pass", "fail"):
        demand, capacity, ratio = [*((side or {}).get("si", "") for side in sides), check.get("ratio", "")]
        if is_number(demand) and is_number(capacity) and capacity > 0 and not same(demand / capacity, ratio):
            yield "Its ratio is not its demand over its capacity."
        if (is_number(ratio) and ratio <= 1 + 1e-9) != (check["status"] == "pass"):
            yield "Its status does not follow from its ratio."
