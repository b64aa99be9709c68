"""Single quantities, worked out with their steps and without any check."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from frprules.job.checked import narrow_replaced_rules, resolver_for, warnings_from
from frprules.job.jobfile import Job
from frprules.job.record import step_entries, value_entry
from frprules.resolve import Result, trace
from frprules.rulebook import Rulebook
from frprules.rulebook.schema import FORMAT


@dataclass(frozen=True)
class WorkedValues:
    asked: dict[str, Result]  # By the name as typed. One with no value has a `reason`.
    traced: list[Result]  # The inputs and steps behind them, in order.
    unused: list[str]
    warnings: list[str]
    units: str

    @property
    def is_complete(self) -> bool:
        return all(result.has_value for result in self.asked.values())

    def to_dict(self) -> dict[str, Any]:
        """Nothing was checked, so there is no verdict unless a value is lacking."""
        values = {result.name: value_entry(result, self.units) for result in self.traced}
        values |= {name: value_entry(result, self.units) for name, result in self.asked.items()}
        record = {"format": FORMAT, "verdict": None if self.is_complete else "incomplete", "values": values}
        return record | {
            "checks": [],
            "steps": step_entries(self.traced),
            "unused": self.unused,
            "warnings": self.warnings,
        }


def worked_values(job: Job, book: Rulebook, names: Iterable[str]) -> WorkedValues:
    resolver = resolver_for(job, book)
    asked = {name: resolver.ask(name, symbols=True) for name in names}
    reached = trace(asked.values())
    traced = [result for result in reached if result.has_value]
    narrow_replaced_rules(resolver, traced)
    used = {result.given for result in reached}
    unused = [given.name for given in resolver.givens if given not in used]
    return WorkedValues(asked, traced, unused, warnings_from(resolver.givens, (r.rule for r in traced)), job.units)
