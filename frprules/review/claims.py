"""Someone else's results: reading them, and following the rules with them in place of our own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from frprules.errors import FrprulesError, InputError, nearest, raise_all
from frprules.files import where_of
from frprules.job import CheckedJob
from frprules.job.jobfile import dotted_items
from frprules.resolve import Lack, Resolver, Result, Watcher
from frprules.resolve.names import find_name, match_choice
from frprules.resolve.results import is_array
from frprules.units import read_value, uses_decimal_comma

MAX_CLAIMS = 200


@dataclass(frozen=True, eq=False)
class Claim:
    name: str  # With the contexts under which it was claimed.
    scope: int
    typed: str
    value: float  # In base units; for a choice, its position.
    resolution: float  # Half a unit in the last printed digit.
    right: Result  # What the rules give from the job's inputs alone.


def read_claims(checked: CheckedJob) -> list[Claim]:
    block = checked.job.studies.get("claimed")
    if not block:
        mend = "Add `claimed:` with the results as they are printed, such as `M_n: 115.2 kip-ft`."
        raise InputError("the job claims nothing", checked.job.where, mend)
    entries = list(dotted_items(block))
    if not 0 < len(entries) <= MAX_CLAIMS:
        raise InputError(f"`claimed` must hold from 1 to {MAX_CLAIMS} values", where_of(block))
    comma = uses_decimal_comma(raw for _, raw in entries if isinstance(raw, str))
    claims: dict[str, Claim] = {}
    errors: list[FrprulesError] = []
    for key, raw in entries:
        try:
            claim = _read_claim(checked, key, raw, comma)
            if claims.setdefault(claim.name, claim) is not claim:
                raise InputError(f"`{claim.name}` is claimed twice", where_of(key), "Keep one of them.")
        except FrprulesError as error:
            errors.append(error)
    raise_all(errors)
    return list(claims.values())


def _read_claim(checked: CheckedJob, key: str, raw: Any, comma: bool | None) -> Claim:
    book, where = checked.book, where_of(key)
    found = find_name(book, key)
    quantity, scope = book.quantities[found.name], book.contexts.scope(found.contexts)
    name = book.contexts.dotted(scope, found.name)
    if len(book.contexts.names(scope)) != len(found.contexts):
        raise InputError(f"`{key}` names contexts that exclude one another", where)
    if raw is None or isinstance(raw, list | tuple | Mapping) or np.ndim(getattr(raw, "magnitude", raw)):
        raise InputError(f"`{name}` must be one value", where, "Write it as it is printed, with its unit.", name)
    right = checked.resolver.as_it_governs(found.name, scope)
    scope |= right.scope & book.contexts.combination_bits
    if quantity.choices:
        choice = match_choice(quantity, str(raw))
        if choice is None:
            raise InputError(f"`{name}` cannot be `{raw}`", where, nearest(str(raw), quantity.choices), name)
        return Claim(name, scope, str(raw), quantity.choices.index(choice), 0.0, right)
    raw = repr(raw) if type(raw) in (int, float) else raw  # As text, a number has printed digits.
    width_name = quantity.per_length
    reading = read_value(raw, quantity.unit, per_length=bool(width_name), decimal_comma=comma, where=where, name=name)
    width = float(checked.resolver.result(width_name, scope).value) if reading.per_length else 1.0
    if not np.isfinite(reading.si * width):
        lack = f" is claimed per length, and the job has no `{width_name}`" if reading.per_length else " is no number"
        raise InputError(f"`{name}`{lack}", where, name=name)
    resolution = 0.0 if quantity.whole else reading.resolution * width
    return Claim(name, scope, str(raw), float(reading.si) * width, resolution, right)


class Following(Watcher):
    """Lets each step be worked out by its rule, notes the answer, and then goes on with the claimed value instead.

    A claim is not passed as an input, because an input holds in every context, answers `given()`, and may count as a
    deviation.
    """

    refuses_impossible = False  # A claimed value that no member could have is a finding, not bad input.

    def __init__(self, right: Resolver, used: Mapping[Claim, float]) -> None:
        self.resolver = Resolver(right.book, right.givens, right.units, watcher=self)
        self.resolver.combinations.meanings.update(right.combinations.meanings)  # So that both number them alike.
        self._right = right
        self._used = used
        self.worked: dict[Result, Result] = {}  # Each replaced result, as its rule gave it; in order of working.
        self.replaced_by: dict[Result, Claim] = {}

    def worked_out(self, result: Result) -> None:
        if not result.tentative and not is_array(result.value) and (claim := self._claim_on(result)):
            self.worked[result], self.replaced_by[result] = replace(result), claim
            result.value, result.lack, result.problems = np.float64(self._used[claim]), Lack.NONE, ()

    def result_of(self, claim: Claim) -> Result:
        return self.resolver.result(claim.right.quantity.name, claim.scope)

    def recomputed(self, claim: Claim) -> Result:
        """The claim's step, from the other claimed values."""
        result = self.result_of(claim)
        return self.worked.get(result, result)

    def _claim_on(self, result: Result) -> Claim | None:
        claims = [claim for claim in self._used if claim.right.quantity is result.quantity]
        exact = (claim for claim in claims if claim.scope & result.touched == result.scope)
        # People leave out a context that changes nothing, such as the load level that is the default.
        implied = (
            claim
            for claim in claims
            if not claim.scope & ~result.scope
            and self._right.result(result.quantity.name, result.scope).value == claim.right.value
        )
        return next(exact, None) or next(implied, None)
