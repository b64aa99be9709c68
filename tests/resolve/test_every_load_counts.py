"""Under every member and edition, a load that is added moves a ratio or stops a pass."""

import contextlib
import random

import numpy as np
import pytest

from frprules.errors import InputError
from frprules.job import read_job
from frprules.job.jobfile import dotted_inputs
from frprules.resolve import Resolver, Status, read_inputs, run_checks, verdict_of
from frprules.rulebook import DATA_ROOT, load_library
from frprules.units import parse_unit

LIBRARY = load_library(None)
LOAD_DIMENSIONS = {parse_unit(unit).dimension for unit in ("kip", "kip*ft", "kip/ft", "psf")}
DEMANDS = ("w_D", "w_L", "w_u", "q_u", "M_a", "V_u_0", "V_u_punching")  # Load-like, though no form asks for them.
SAMPLED = 3  # Loads tried under each edition but the example's own, under which all are.


def checks_of(book, inputs):
    return run_checks(Resolver(book, read_inputs(book, inputs)))


def passing_inputs(book, inputs):
    """The member's example, with steel bars if need be; or None if it does not pass under this edition."""
    in_steel = {name: value for name, value in inputs.items() if name != "product"} | {"f_y": "60 ksi"}
    for candidate in (inputs, in_steel):
        with contextlib.suppress(InputError):
            if verdict_of(checks_of(book, candidate)) == Status.PASS:
                return candidate
    return None


def additions(book, inputs, chance):
    """Each load-like name: bare, in one context, and in the first item of each list that the job has."""
    contexts = [name for name in book.contexts.named if name not in book.contexts.list_of]
    for name, quantity in book.quantities.items():
        if quantity.unit.dimension in LOAD_DIMENSIONS and (quantity.input_group == "loads" or name in DEMANDS):
            size = min(10 * quantity.usual.high, 0.9 * quantity.possible.high)
            value = f"{size / quantity.unit.factor} {quantity.unit.text}"
            lists = [book.contexts.items[key][0] for key in inputs if key in book.contexts.items]
            yield name, value
            yield from ((f"{context}.{name}", value) for context in (chance.choice(contexts), *lists))


@pytest.mark.parametrize("member", [name for name in LIBRARY.members if LIBRARY.member(name).starter])
def test_a_load_that_is_added_moves_a_ratio_or_stops_a_pass(member):
    job = read_job(DATA_ROOT / "examples" / LIBRARY.member(member).starter)
    chance, tried = random.Random(member), 0
    for code in LIBRARY.editions:
        book = LIBRARY.rulebook(code, member)
        inputs = passing_inputs(book, dotted_inputs(job.inputs))
        if inputs is None:
            continue
        before = [check.ratio for check in checks_of(book, inputs)]
        added = list(additions(book, inputs, chance))
        for name, value in added if code == job.code else chance.sample(added, SAMPLED):
            with contextlib.suppress(InputError):
                checks = checks_of(book, {**inputs, name: value})
                moved = not np.array_equal([check.ratio for check in checks], before, equal_nan=True)
                assert moved or verdict_of(checks) != Status.PASS, f"{name} is ignored under {code}"
                tried += 1
    assert tried > 10
