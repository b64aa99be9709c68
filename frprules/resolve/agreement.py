"""Given values that the other inputs contradict."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from frprules.expression import Mask
from frprules.resolve.checks import CheckResult
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.messages import sentence, state_breach, values_words
from frprules.resolve.reach import in_any_combination
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Given, Result, anywhere, is_array, is_load
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook.loading import SUSTAINED
from frprules.rulebook.remarks import Requirement

CONTRADICTS = "contradicts the other inputs"
ROUNDING = 1.02  # A typed value may be rounded up by this much.


class Objection(NamedTuple):
    """Why a given value stops a pass, and in which elements."""

    given: Given
    where: Mask
    text: str
    is_shortfall: bool = False  # Other loads are too small for it, so a check that also reads it is no safer.


def contradictions(resolver: Resolver, scopes: Collection[int]) -> Iterator[Objection]:
    """Such a value is used all the same, but each check could read the one that suits it."""
    told: dict[str, str] = {}  # Several values may break one condition, which is then told once.
    for given in resolver.givens:
        name, agreements = given.quantity.name, given.quantity.agreements
        for scope in sorted({given.scope, *scopes}) if agreements else ():
            for agreement in agreements if resolver.result(name, scope).given is given else ():
                frame = Frame(resolver, scope, name)
                if anywhere(fails := judge(frame, agreement.holds).fails):
                    finding = _finding(frame, agreement)
                    yield Objection(given, fails, told.setdefault(finding, f"{given.name} {CONTRADICTS}{finding}"))


def _finding(frame: Frame, agreement: Requirement) -> str:
    if not agreement.text:
        return f": {sentence(state_breach(frame, agreement.holds))}"
    quantities = frame.source.book.quantities
    inner = {n for n in agreement.holds.names if quantities[n.name].is_field and not quantities[n.name].input_group}
    values = values_words(frame, (name for name in agreement.holds.names if name not in inner))
    return f"{f': {values}' if values else ''}".rstrip(".") + f". {sentence(agreement.text)}"


def excesses(resolver: Resolver, by_rule: Mapping[Given, Sequence[Result]]) -> Iterator[Objection]:
    """Values that may be less than their rules give but not more, as the area of some bars."""
    for given, results in by_rule.items():
        for result in results if given.quantity.override == "at-most" else ():
            typed = resolver.result(given.quantity.name, result.scope)
            exceeds = abs(typed.value) > ROUNDING * abs(result.value)
            if anywhere(exceeds := in_any_combination(exceeds, resolver.combinations.ndim)):
                most = "less" if is_array(result.value) else result.show(resolver.units)
                mend = "Give the load that causes it instead" if is_load(given.quantity) else "Correct them or it"
                yield Objection(given, exceeds, f"{given.name} {CONTRADICTS}: they give {sentence(most)} {mend}.")


def partial_loads(resolver: Resolver, checks: Iterable[CheckResult]) -> Iterator[Objection]:
    """A load that is greater under a prefix, such as `sustained.`, is left out of every other check.

    One that is less is partly left out of the checks under that prefix, as only what is not sustained may be.
    """
    own = resolver.book.contexts.own
    loads = (g for g in resolver.givens if is_load(g.quantity) and g.quantity.input_group == "loads")
    partial = [given for given in loads if given.scope and not own.get(given.quantity.name, 0) & given.scope]
    read = ancestry_of_all(read for check in checks for read in check.reads.values()) if partial else {}
    for given in partial:
        name = given.quantity.name
        typed, elsewhere = resolver.result(name, given.scope), resolver.result(name, 0)
        if elsewhere in read and anywhere(exceeds := abs(typed.value) > ROUNDING * abs(elsewhere.value)):
            finding = f"it is more than the {name} that the other checks take. Give the whole load as `{name}`."
            yield Objection(given, exceeds, f"{given.name} {CONTRADICTS}: {finding}")
        may_be_less = name in resolver.book.rules or given.scope & resolver.book.contexts.bits.get(SUSTAINED, 0)
        if not may_be_less and anywhere(is_less := ROUNDING * abs(typed.value) < abs(elsewhere.value)):
            finding = f"it is less than `{name}`, which acts on the whole member. Take it out."
            yield Objection(given, is_less, f"{given.name} {CONTRADICTS}: {finding}", is_shortfall=True)
