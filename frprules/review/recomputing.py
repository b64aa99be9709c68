"""Holding each step and check of a record to the second opinion, from the record's own values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from frprules.job import CheckedJob
from frprules.resolve import CheckResult, Result
from frprules.resolve.frame import Frame
from frprules.review.differences import Difference, is_number
from frprules.review.second_loads import SecondLoads
from frprules.review.second_opinion import FAULTS, NOISE, Lacking, SecondOpinion
from frprules.units import Quantity, format_number

AGREEMENT = 1e-7  # Relative. The two ways order their operations differently, and no more.
NEAR_ZERO = 1e-10  # In the displayed unit: what is left when two equal terms cancel.


def recompute(checked: CheckedJob, record: Mapping[str, Any]) -> Iterator[Difference]:
    """`checked` says which rule each step should apply, and which values it reads."""
    loads = SecondLoads(checked)
    yield from (Difference("step", name, f"Of its combinations, {text}.") for name, text in loads.table_faults())
    for step in checked.steps:
        try:
            faults = list(_step_faults(checked, step, record))
            if step.rule and step.rule.loads:
                stated = _recorded(step, record, checked.job.units).magnitude
                faults += loads.step_faults(step, stated * step.quantity.display_unit(checked.job.units).factor)
        except FAULTS as error:
            faults = [f"cannot be recomputed: {error}"]
        yield from (Difference("step", step.name, f"{text} ({step.rule and step.rule.citation}).") for text in faults)
    entries = {entry["id"]: entry for entry in record["checks"]}
    for check in computed_checks(checked):
        try:
            faults = list(_check_faults(checked, check, entries[check.id], record)) if check.id in entries else []
        except FAULTS as error:
            faults = [f"cannot be recomputed: {error}"]
        yield from (Difference("check", check.id, f"{text}.") for text in faults)


def computed_checks(checked: CheckedJob) -> list[CheckResult]:
    return [check for check in checked.checks if check.status in ("pass", "fail")]


def _recorded(result: Result, record: Mapping[str, Any], units: str) -> Any:
    entry = record["values"].get(result.name, {})
    value, unit = entry.get("value"), result.quantity.display_unit(units)
    if result.quantity.choices and value in result.quantity.choices:
        return value
    if result.quantity.choices or not is_number(value) or entry.get("unit") != unit.text:
        raise Lacking(f"the record has no usable value for {result.name}")
    return Quantity(float(value), unit.text)


def _opinion(checked: CheckedJob, asker: Result | CheckResult, record: Mapping[str, Any]) -> SecondOpinion:
    def read(written: str) -> Any:
        if written not in asker.reads:
            raise Lacking(f"the step did not read {written}")
        return _recorded(asker.reads[written], record, checked.job.units)

    return SecondOpinion(checked.book, read, Frame(checked.resolver, asker.scope, "").is_given)


def _agree(first: float, second: Any) -> bool:
    return is_number(second) and math.isclose(first, second, rel_tol=AGREEMENT, abs_tol=NEAR_ZERO)


def _in_unit(value: Any, unit: str) -> float:
    return float(value.m_as(unit)) if value.magnitude else 0.0


def _step_faults(checked: CheckedJob, step: Result, record: Mapping[str, Any]) -> Iterator[str]:
    assert step.rule
    opinion, stated = _opinion(checked, step, record), _recorded(step, record, checked.job.units)
    yield from (f"its condition {condition} does not hold" for condition in opinion.unmet(step.rule))
    if step.rule.solve:
        if not opinion.is_root(step.rule, stated):
            yield f"the recorded value is no root of {step.rule.solve}"
    elif step.quantity.choices:
        if (word := opinion.result(step.rule)) != stated:
            yield f"the record has {stated}, but its rule gives {word}"
    elif step.formula or not step.rule.loads:
        unit = step.quantity.display_unit(checked.job.units)
        value = opinion.value(step.formula) if step.rule.loads and step.formula else opinion.result(step.rule)
        if not _agree(found := _in_unit(value, unit.text), stated.magnitude):
            theirs, ours = (f"{format_number(x, 8)} {unit.pretty}".strip() for x in (stated.magnitude, found))
            yield f"the record has {theirs}, but its rule gives {ours} from the record's other values"


def _check_faults(checked: CheckedJob, result: CheckResult, entry: Any, record: Mapping[str, Any]) -> Iterator[str]:
    check = result.check
    assert check and check.demand and check.capacity
    opinion, unit = _opinion(checked, result, record), checked.book.check_unit(check, checked.job.units)
    yield from (f"its condition {condition} does not hold" for condition in opinion.unmet(check))
    demand, capacity = (_in_unit(opinion.value(side), unit.text) for side in (check.demand, check.capacity))
    for side, found in (("demand", demand), ("capacity", capacity)):
        if not isinstance(entry.get(side), dict) or not _agree(found, entry[side].get("value")):
            yield f"its {side} is {format_number(found, 8)} {unit.pretty}".strip() + " by the record's own values"
    ratio = demand / capacity if capacity > 0 else 0.0 if capacity == 0 and demand <= 0 else math.inf
    if math.isfinite(ratio) and not _agree(ratio, entry.get("ratio")):
        yield f"its ratio is {format_number(ratio, 8)} by the record's own values"
    worst = max((each for _, each in result.each if not math.isnan(each)), default=ratio)
    if math.isfinite(ratio) and worst > ratio and not _agree(ratio, worst):
        yield f"another combination gives it the ratio {format_number(worst, 8)}"
    if (status := "pass" if ratio <= 1 + NOISE else "fail") != entry.get("status"):
        yield f"its status is {status} by the record's own values"
