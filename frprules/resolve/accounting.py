"""A pass accounts for everything typed: each load reaches a check, no rule is silently replaced, the inputs agree."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from operator import or_

import numpy as np

from frprules.expression import Mask
from frprules.expression.words import listed, short_meaning, uncapitalised
from frprules.resolve.agreement import Objection, contradictions, excesses, partial_loads
from frprules.resolve.checks import AGREEMENT, DEVIATIONS, LEFT_OUT, CheckResult, Status, run_provisions
from frprules.resolve.deviations import Deviation, Rerun, could_be_worked_out, find_deviations, may_deviate, rerun
from frprules.resolve.levels import covered, disagreements, fields_by_level
from frprules.resolve.messages import sentence
from frprules.resolve.reach import reached
from frprules.resolve.refusals import refuse_misleading
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import NO_VALUE, Given, Lack, Problem, anywhere, everywhere, is_array, is_load, lack_where
from frprules.resolve.trace import ancestry_of_all

# Checks of the job itself. Each appears only where it stops a pass, and no study can leave it out.
ACCOUNTING = {
    LEFT_OUT: "Inputs that reach no check",
    DEVIATIONS: "Reasons for deviations",
    AGREEMENT: "Agreement of the inputs",
}


@dataclass(frozen=True)
class Account:
    checks: list[CheckResult]
    deviations: list[Deviation]
    spoken_for: frozenset[Given]  # No step reads these, yet they are not simply unused.


def run_checks(resolver: Resolver) -> list[CheckResult]:
    """Every check of the member in reading order, and then whatever else stops a pass."""
    return account_for(resolver).checks


def account_for(resolver: Resolver, only: Collection[str] | None = None) -> Account:
    """With `only`, a deviation needs a reason only for the sake of the checks with those ids."""
    refuse_misleading(resolver.book, resolver.givens)
    checks = run_provisions(resolver)
    shadowed = dict(resolver.shadowed)
    overrides = [given for given in resolver.givens if _is_override(resolver, given)]
    by_rules = rerun(resolver, overrides) if could_be_worked_out(resolver, overrides, checks) else Rerun((), {})
    deviations, unexplained = find_deviations(resolver, checks, by_rules, only)
    # A load behind a force that is given still counts, since the member is held to the force that it causes.
    reach = reached(
        [*checks, *(by_rules.checks or ())],
        [given for given in resolver.givens if _must_reach(given)],
        resolver.combinations.ndim,
    )
    levels = fields_by_level(resolver)
    reach |= dict(covered(levels, reach))
    left_out = list(_left_out(resolver, checks, reach))
    disagreeing = [*contradictions(resolver, {check.scope for check in checks}), *excesses(resolver, by_rules.by_rule)]
    disagreeing += [*partial_loads(resolver, checks), *disagreements(resolver, levels)]
    lost_wholly = {one.given for one in left_out if everywhere(one.where)}
    disagreeing = [one for one in disagreeing if one.given not in lost_wholly]
    loads = [[one for one in found if is_load(one.given.quantity)] for found in (left_out, disagreeing)]
    if any(loads):
        checks = [_without_pass(check, *loads) for check in checks]
    untold = [objection for objection in left_out if objection.text]
    found = zip(ACCOUNTING, (untold, unexplained, disagreeing), strict=True)
    checks += [_as_check(name, objections) for name, objections in found if objections]
    spoken_for = {given for given, where in reach.items() if anywhere(where) or _is_nil(given)} | {
        one.given for one in untold
    }
    resolver.shadowed = shadowed  # Only what the checks asked for says that a context overrides an input.
    return Account(checks, deviations, frozenset(spoken_for))


def _is_override(resolver: Resolver, given: Given) -> bool:
    return given.quantity.name in resolver.book.rules and (may_deviate(given) or given.quantity.override == "at-most")


def _is_nil(given: Given) -> bool:
    return is_load(given.quantity) and not anywhere(given.value != 0)


def _must_reach(given: Given) -> bool:
    quantity = given.quantity
    return is_load(quantity) or quantity.checked or bool(quantity.if_unused and given.scope)


def _left_out(resolver: Resolver, checks: Sequence[CheckResult], reach: dict[Given, Mask]) -> Iterator[Objection]:
    """The text is empty where one of the member's own checks has said it."""
    unmade = [check for check in checks if anywhere(check.code == Status.INCOMPLETE)]
    waiting = (c.code == Status.INCOMPLETE for c in unmade if any(p.is_missing_input for p in c.problems))
    is_waiting: Mask = reduce(or_, waiting, False)
    for given, where in reach.items():
        quantity = given.quantity
        lost = np.logical_not(where) & ((given.value != 0) | (not is_load(quantity)))
        if quantity.name in resolver.book.names_read:  # It may be read once the missing inputs are there.
            lost = lost & np.logical_not(is_waiting)
        if not anywhere(lost):
            continue
        gated = (c.code == Status.INCOMPLETE for c in unmade if any(read.given is given for read in c.deciding))
        is_told = not anywhere(lost & np.logical_not(reduce(or_, gated, False)))
        yield Objection(given, lost, "" if is_told else _unreached(resolver, given))


def _unreached(resolver: Resolver, given: Given) -> str:
    book, quantity = resolver.book, given.quantity
    told = f"{given.name} ({uncapitalised(short_meaning(quantity))}) reaches no check."
    if quantity.if_unused:
        return f"{told} {sentence(quantity.if_unused)}"
    if not is_load(quantity):
        return f"{told} Check it by other means, and then take it out."
    if any(name in book.contexts.list_of for name in book.contexts.names(given.scope)):
        return f"{told} This member does not check it. Take it out only if it is checked by other means."
    taken = [name for name in book.member.inputs if name != given.name and _is_load_input(resolver, name)]
    if lists := [f"`{g.name}`" for g in resolver.givens if g.name in taken and g.name in book.contexts.items]:
        return f"{told} Give it under {listed(lists, 'or')}. Take it out only if the other loads include it."
    offer = f" This member takes its loads as {listed(taken, 'or')}." if taken else ""
    return f"{told}{offer} Take it out only if the other loads include it."


def _is_load_input(resolver: Resolver, dotted: str) -> bool:
    book = resolver.book
    quantity = book.quantities.get(dotted.rpartition(".")[2])
    if quantity is None or quantity.input_group != "loads":
        return False
    return is_load(quantity) or quantity.name in book.contexts.items


def _without_pass(check: CheckResult, left_out: Sequence[Objection], disputed: Sequence[Objection]) -> CheckResult:
    """A failure stands. So does a check that no load enters, such as cover, and one that has the disputed force."""
    if not anywhere(check.code == Status.PASS):
        return check
    rests_on = ancestry_of_all([*check.reads.values(), *check.also_read])
    if not any(is_load(result.quantity) and result.quantity.input_group == "loads" for result in rests_on):
        return check
    read = {result.given for result in rests_on}
    lost = [*left_out, *(one for one in disputed if one.is_shortfall or one.given not in read)]
    where = reduce(or_, (one.where for one in lost), False) & (check.code == Status.PASS)
    if not anywhere(where):
        return check
    names = listed(list(dict.fromkeys(one.given.name for one in lost)))
    problems = (Problem(Lack.OUT_OF_SCOPE, check.id, f"It rests on loads that do not account for {names}."),)
    return replace(
        check,
        code=np.where(where, np.int8(Status.INCOMPLETE), check.code)[()],
        ratio=np.where(where, NO_VALUE, check.ratio)[()],
        demand=check.demand.without_value(lack_where(where, Lack.OUT_OF_SCOPE), problems),
        problems=(*check.problems, *problems),
        under=check.under if is_array(where) else None,
    )


def _as_check(name: str, objections: Iterable[Objection]) -> CheckResult:
    where: Mask = False
    problems: dict[str, Problem] = {}
    for objection in objections:
        where = where | objection.where
        problems.setdefault(objection.text, Problem(Lack.OUT_OF_SCOPE, objection.given.name, objection.text))
    code = np.where(where, np.int8(Status.INCOMPLETE), np.int8(Status.NOT_APPLICABLE))[()]
    return CheckResult(name, ACCOUNTING[name], 0, code, problems=tuple(problems.values()))
