"""Every stored result of the release still holds, unless corrections/ says why not."""

import gzip
import json
import math
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pytest
import yaml
from released.store import outcome_of

import frprules
from frprules.errors import FrprulesError

HERE = Path(__file__).parent
STORED = json.loads(gzip.decompress((HERE / "results.json.gz").read_bytes()))
CORRECTIONS = {
    f"{path.stem}-{number}": entry
    for path in sorted(HERE.glob("corrections/*.yaml"))
    for number, entry in enumerate(yaml.safe_load(path.read_text(encoding="utf-8")), 1)
}
SEVERITY = ["pass", "incomplete", "fail"]


def same(old, new):
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-6, abs_tol=1e-12)
    return old == new


def value_of(calculation, found, name):
    """A value that no check reads any longer must still answer to its name."""
    if name in found["values"]:
        return found["values"][name]
    try:
        result = calculation.resolver.ask(name)
    except FrprulesError:
        return None
    return None if not result.has_value else result.show() if result.quantity.choices else float(result.value)


@cache
def differences(job):
    """Each as (the key of a correction that would excuse it, name, stored, found)."""
    stored = STORED[job]
    try:
        calculation = frprules.check(stored["job"])
    except FrprulesError as error:
        return [("refused", "", stored["verdict"], error.cause)]
    found, changes = outcome_of(calculation), []
    for name, old in stored["checks"].items():
        new = found["checks"].get(name)
        if new is None or not all(map(same, old[:2], new[:2])):
            changes.append(("checks", name, old, new))
        elif old[2] != new[2]:
            changes.append(("citations", name, old[2], new[2]))
    if not changes and SEVERITY.index(found["verdict"]) < SEVERITY.index(stored["verdict"]):
        changes.append(("verdict", "", stored["verdict"], found["verdict"]))
    for name, old in stored["values"].items():
        if not same(old, new := value_of(calculation, found, name)):
            changes.append(("values", name, old, new))
    return changes


def matches(name, patterns):
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def excuses(correction, job, difference):
    key, name, *_ = difference
    if not matches(job, correction["jobs"]):
        return False
    if key == "refused":
        return correction.get(key, False)
    return matches(name, [*correction.get(key, ()), *(correction.get("checks", ()) if key == "citations" else ())])


@pytest.mark.parametrize("member", sorted({stored["job"].get("member", "section") for stored in STORED.values()}))
def test_stored_results_hold(member):
    unexplained = [
        "{}: {} {}: was {}, is {}".format(job, *difference)
        for job, stored in STORED.items()
        if stored["job"].get("member", "section") == member
        for difference in differences(job)
        if not any(excuses(correction, job, difference) for correction in CORRECTIONS.values())
    ]
    assert not unexplained, "\n".join(["See corrections/README.md.", *unexplained[:60]])


def test_each_correction_has_a_reason_and_is_needed():
    for name, correction in CORRECTIONS.items():
        assert correction["reason"].strip(), name
        assert set(correction) <= {"reason", "jobs", "checks", "citations", "values", "refused"}, name
        assert all(isinstance(correction.get(key, []), list) for key in ("jobs", "checks", "citations", "values")), name
        jobs = (job for job in STORED if matches(job, correction["jobs"]))
        assert any(excuses(correction, job, each) for job in jobs for each in differences(job)), name
