"""Properties of every member under every edition, on seeded variations of the example jobs."""

import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from frprules.errors import InputError
from frprules.job import CheckedJob, read_job
from frprules.job.jobfile import dotted_inputs
from frprules.resolve import Kind, Resolver, Status, run_checks, verdict_of
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook import load_library
from frprules.units import format_number

LIBRARY = load_library()
JOBS = [read_job(path) for path in sorted(Path("examples").glob("*.yaml")) if "code:" in path.read_text("utf-8")]
JOBS = [job for job in JOBS if "design" not in job.studies or "h" in job.inputs]
# What a job of one material needs in order to run under the editions of the other, or under the guides.
STAND_INS = {"f_y": "60 ksi", "fiber": "glass", "exposure": "interior"}
CASES = 150

# The loads of which more may lower a check's ratio, because the provisions say so.
RELIEF = {
    # More dead load cracks the section first, so less of its loss of stiffness is put down to live load.
    "deflection-live": ("q_SD", "w_SD", "w_D", "M_D"),
    "deflection-long-term": ("q_SD", "w_SD", "w_D", "M_D"),
    # Below the nose of the interaction diagram, compression adds to the moment strength.
    # A wall's in-plane shear moves compression from the strip at one end to that at the other.
    "interaction": ("P_u", "V_u"),
    # Compression relieves the bars that are in tension.
    "creep-rupture": ("P_u",),
    # Where a wall's resultant lies behind the middle of its base, more thrust brings it nearer.
    "soil-bearing": ("efp",),
}
# Weight holds a foundation down under moment, and keeps more of its base on the soil. Heavier soil with the same
# fluid density also passes less of a surcharge on.
STEADYING = {"retaining-wall.yaml": "gamma_soil", "moment-footing.yaml": "q_over"}


@cache
def checked(position, code):
    """An example under an edition, without the inputs that the edition cannot read."""
    job = replace(JOBS[position], code=code)
    inputs = STAND_INS | dotted_inputs(job.inputs)
    for _ in inputs:
        try:
            return CheckedJob(replace(job, inputs=inputs), LIBRARY)
        except InputError as error:
            inputs = {name: value for name, value in inputs.items() if name != error.name}
    return None


def pairs(own_edition_only=False):
    """Every example under every edition. Lists of loads are slow, so those go under theirs and a steel code."""

    def codes(path, job):
        is_short = not {"loads", "forces"} & set(job.inputs) or LIBRARY.member(job.member).starter == path.name
        return [job.code] if own_edition_only else LIBRARY.editions if is_short else {job.code, "aci-318-19"}

    return [
        pytest.param(position, code, id=f"{job.member}-{position}-{code}")
        for position, job in enumerate(JOBS)
        for code in sorted(codes(Path(job.where.file), job))
    ]


def numeric(resolver):
    return [g for g in resolver.givens if not g.quantity.choices and not g.quantity.whole]


def varied(resolver, seed, spread=1.6):
    random = np.random.default_rng(seed)
    arrays = {given: given.value * spread ** random.uniform(-1, 1, CASES) for given in numeric(resolver)}
    return with_values(resolver, arrays), arrays


def with_values(resolver, values):
    givens = [replace(g, value=values[g]) if g in values else g for g in resolver.givens]
    return Resolver(resolver.book, givens, resolver.units)


@pytest.mark.parametrize(("position", "code"), pairs())
def test_only_finite_values_pass_and_exactly_one_rule_applies(position, code):
    if (job := checked(position, code)) is None:
        pytest.skip("the edition cannot read this example")
    for check in run_checks(varied(job.resolver, position, spread=3)[0]):
        passing = check.code == Status.PASS
        demand, capacity = check.demand.value, check.capacity.value
        sound = np.isfinite(check.ratio) & (check.ratio <= 1 + 1e-9)
        assert np.all(sound | ~passing), check.id
        if check.check:
            assert np.all((np.isfinite(demand) & np.isfinite(capacity) & (capacity >= 0)) | ~passing), check.id
        assert "exactly one must" not in check.reason


@pytest.mark.parametrize(("position", "code"), pairs(own_edition_only=True))
def test_taking_an_input_away_never_turns_a_check_that_needs_it_into_a_pass(position, code):
    job = checked(position, code)
    for given in job.resolver.givens:
        rest = Resolver(job.book, [other for other in job.resolver.givens if other is not given], job.job.units)
        try:
            checks = run_checks(rest)
        except InputError:  # As for a list without its length.
            continue
        for check in checks:
            if check.status == "pass":
                sides = [
                    check.reads[name.dotted] for side in (check.demand, check.capacity) for name in side.formula.names
                ]
                assert all(result.kind == Kind.VALUE for result in sides), (given.name, check.id)
                assert all(math.isfinite(result.value) for result in ancestry_of_all(sides) if result.has_value)


@pytest.mark.parametrize(("position", "code"), pairs())
def test_more_load_never_lowers_a_ratio(position, code):
    if (job := checked(position, code)) is None:
        pytest.skip("the edition cannot read this example")
    resolver, arrays = varied(job.resolver, position)
    before = {check.id: check for check in run_checks(resolver)}
    for load in (given for given in arrays if given.quantity.input_group == "loads"):
        # A load in a list has a sign and a place, and so may relieve. tests/loads and tests/members hold those.
        if load.quantity.is_field or load.quantity.unit.dimension == job.book.quantities["C_E"].unit.dimension:
            continue
        if STEADYING.get(Path(job.job.where.file).name) == load.name:
            continue
        for after in run_checks(with_values(job.resolver, {**arrays, load: arrays[load] * 1.15})):
            if after.id in before and not is_relieved(after.id, load.name):
                assert not np.any(after.ratio < before[after.id].ratio * (1 - 1e-7)), (load.name, after.id)


def is_relieved(check_id, load):
    return load in RELIEF.get(check_id.rpartition(".")[2], ())


@pytest.mark.parametrize(("position", "code"), pairs(own_edition_only=True))
def test_arrays_and_single_cases_agree(position, code):
    job = checked(position, code)
    resolver, arrays = varied(job.resolver, position)
    together = {check.id: check for check in run_checks(resolver)}
    for element in range(6):
        try:
            alone = run_checks(with_values(job.resolver, {given: values[element] for given, values in arrays.items()}))
        except InputError:
            assert np.broadcast_to(verdict_of(together.values()), CASES)[element] != Status.PASS
            continue
        for check in alone:
            code, ratio = (
                np.broadcast_to(x, CASES)[element] for x in (together[check.id].code, together[check.id].ratio)
            )
            assert (code, ratio) == (check.code, pytest.approx(check.ratio, rel=1e-9, nan_ok=True)), check.id


@pytest.mark.parametrize(("position", "code"), pairs(own_edition_only=True))
def test_the_same_job_in_other_units_gives_the_same_answer(position, code):
    job = checked(position, code)
    retyped = {}
    for result in job.inputs:
        unit = result.quantity.display_unit("us" if job.job.units == "si" else "si")
        if result.quantity.item:
            retyped[result.name] = [{} for _ in range(int(result.value))]
        elif result.quantity.choices:
            retyped |= {result.given.name: result.show()} if result.origin == "given" else {}
        else:
            number = format_number(result.given.value / unit.factor, 14).replace(",", "")
            retyped[result.given.name] = f"{number} {unit.text}" + ("/m" if result.given.per_length else "")
    for listed, items in job.book.contexts.items.items():
        for item, entry in zip(items, retyped.get(listed, ()), strict=False):
            entry |= {key.partition(".")[2]: retyped.pop(key) for key in list(retyped) if key.startswith(f"{item}.")}
    again = CheckedJob(replace(job.job, inputs=retyped), LIBRARY)
    assert [(check.id, check.status) for check in again.checks] == [(check.id, check.status) for check in job.checks]
    ratios = [float(check.ratio) for check in job.checks]
    assert [float(check.ratio) for check in again.checks] == pytest.approx(ratios, rel=1e-9, nan_ok=True)


@pytest.mark.parametrize(("position", "code"), pairs(own_edition_only=True))
def test_no_value_is_used_before_its_step(position, code):
    job, made = checked(position, code), set()
    for step in job.steps:
        assert step.rule.solve or all(read in made for read in step.reads.values() if read in job.steps), step.name
        made.add(step)
    assert all(read in made for step in job.steps for read in step.reads.values() if read.rule and read.has_value)
