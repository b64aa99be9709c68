"""The calculation record: a checked job as JSON data, with digests of its inputs and of its rules."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from frprules.errors import InputError
from frprules.job.checked import CheckedJob, worst_verdict
from frprules.job.jobfile import plain
from frprules.resolve import CheckResult, Result
from frprules.resolve.results import Outcome, missing_inputs
from frprules.rulebook import Provision, Rule, Rulebook
from frprules.rulebook.schema import FORMAT
from frprules.units import Unit
from frprules.version import PROGRAM

MAX_PACKAGE_MEMBERS = 500


def digest(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


@lru_cache(maxsize=4096)
def provision_digest(provision: Provision) -> str:
    stated = plain(provision.as_written)
    return digest([provision.citation, stated, [str(formula) for formula in provision.formulas()]])[:16]


def provision_name(provision: Provision) -> str:
    return provision.key if isinstance(provision, Rule) else f"check:{provision.key}"


def amount(value: float, unit: Unit) -> dict[str, Any]:
    return {"value": float(f"{value / unit.factor:.15g}"), "unit": unit.text, "si": float(value)}


def value_entry(result: Result, units: str) -> dict[str, Any]:
    quantity = result.quantity
    if not result.has_value:
        return {"value": None, "unit": "", "si": None, **lack_entry(result)}
    if quantity.choices:
        entry: dict[str, Any] = {"value": result.show(), "unit": "", "si": None}
    else:
        entry = amount(result.value, quantity.display_unit(units))
    origin = "given-in-place-of-rule" if result.replaces else result.origin
    return {**entry, "origin": origin, "meaning": quantity.meaning}


def lack_entry(result: Result | CheckResult) -> dict[str, Any]:
    lack = max(problem.lack for problem in result.problems)
    return {"kind": lack.label, "reason": result.reason, "missing": missing_inputs(result.problems)}


def provision_entry(provision: Provision) -> dict[str, Any]:
    return {key: getattr(provision, key) for key in ("document", "clause", "text", "evidence")}


def step_entries(steps: Iterable[Result]) -> list[dict[str, Any]]:
    return [
        {
            "quantity": step.name,
            "rule": step.rule.id,
            **provision_entry(step.rule),
            "formula": str(step.formula or ""),
            "when": str(step.rule.when or ""),
            "uses": {written: read.name for written, read in step.reads.items() if read.has_value},
        }
        for step in steps
        if step.rule
    ]


def _side(outcome: Outcome, unit: Unit) -> dict[str, Any] | None:
    return amount(outcome.value, unit) if math.isfinite(outcome.value) else None


def check_entry(result: CheckResult, book: Rulebook, units: str) -> dict[str, Any]:
    ratio = float(result.ratio) if math.isfinite(result.ratio) else None
    entry: dict[str, Any] = {"id": result.id, "title": result.title, "status": result.status, "ratio": ratio}
    if result.status != "not-applicable":
        entry["combination"] = result.combination or None
        if result.at is not None:
            entry["at"] = amount(result.at, book.quantities["l"].display_unit(units))
    if check := result.check:
        entry |= provision_entry(check)
        if check.demand:
            unit = book.check_unit(check, units)
            entry |= {"demand": _side(result.demand, unit), "capacity": _side(result.capacity, unit)}
            entry["formula"] = f"{result.demand.formula or check.demand} <= {result.capacity.formula or check.capacity}"
    if result.mends:
        entry["reason"] = result.reason
    return entry | lack_entry(result) if result.problems else entry


def record_of(checked: CheckedJob) -> dict[str, Any]:
    job, book = checked.job, checked.book
    values = {r.name: value_entry(r, job.units) for r in checked.traced if r.has_value}
    askers: list[CheckResult | Result] = [*checked.checks, *checked.steps]
    for stage in askers:
        # A value that is shared between contexts also answers to the name under which it was asked for.
        for written, read in stage.reads.items():
            if read.has_value and read.rule:
                *contexts, name = written.split(".")
                scope = book.contexts.enter(stage.scope, contexts)[0]
                values.setdefault(book.contexts.dotted(scope, name), {**values[read.name], "same_as": read.name})
    for name in list(values):
        # Without its combination, a name means the value that the first check to read it had.
        *contexts, last = name.split(".")
        plain_name = ".".join((*(context for context in contexts if context not in book.contexts.shown), last))
        values.setdefault(plain_name, {**values[name], "same_as": values[name].get("same_as", name)})
    for given in checked.unused:
        result = checked.resolver.result(given.quantity.name, given.scope)
        values.setdefault(given.name, {**value_entry(result, job.units), "origin": "unused"})
    rules = {provision_name(provision): provision_digest(provision) for provision in checked.provisions}
    record = {
        "format": FORMAT,
        "program": PROGRAM,
        "title": checked.title,
        "code": book.edition.id,
        "member": book.member.id,
        "units": job.units,
        "verdict": checked.verdict,
        "governing": checked.governing.id if checked.governing else None,
        "warnings": checked.warnings,
        "deviations": [asdict(deviation) for deviation in checked.deviations],
        "not_checked": checked.not_checked,
        "limits": checked.limits,
        "unused": [given.name for given in checked.unused],
        "checks": [check_entry(check, book, job.units) for check in checked.checks],
        "values": values,
        "steps": step_entries(checked.steps),
        "job": job.as_mapping(),
        "rules": rules,
    }
    return {**record, "digests": digests_of(record)}


def digests_of(record: Mapping[str, Any]) -> dict[str, str]:
    decisive = {key: record[key] for key in ("code", "member", "units")} | {"inputs": record["job"]["inputs"]}
    decisive |= {"deviations": reasons} if (reasons := record["job"].get("deviations")) else {}
    return {"inputs": digest(decisive), "rules": digest(record["rules"])}


def require_package_size(count: int) -> None:
    if not 1 <= count <= MAX_PACKAGE_MEMBERS:
        cause = f"a package holds from 1 to {MAX_PACKAGE_MEMBERS} members, and this one would hold {count:,}"
        raise InputError(cause, mend="Split them among several packages." if count else "Mend the rows.")


def package_record(records: list[dict[str, Any]]) -> dict[str, Any]:
    """The record of several jobs."""
    return {"format": FORMAT, "verdict": worst_verdict(record["verdict"] for record in records), "jobs": records}
