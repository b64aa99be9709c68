"""Every job of the project that can be checked as it stands, in both systems of units."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import frprules
from frprules.job import read_job

ROOT = Path(__file__).resolve().parents[2]
SLAB = ROOT / "tests/jobs/slab-gfrp.yaml"
JOBS = sorted(path for folder in ("examples", "tests/jobs") for path in (ROOT / folder).glob("*.yaml"))


@cache
def checked(path=SLAB, units="us"):
    """The job's inputs, read in its own units and shown in these."""
    calculation = frprules.check(path)
    has_figures = any(step.quantity.name == "line" for step in calculation.steps)  # Written in the job's units.
    if calculation.job.units != units and not has_figures:
        calculation.job = replace(calculation.job, units=units)
    return calculation


def slab_with(rules=None, inputs=None, **changes):
    job = read_job(SLAB)
    return frprules.check(replace(job, inputs={**job.inputs, **(inputs or {})}, **changes), rules=rules)
