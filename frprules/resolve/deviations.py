"""Values given in place of rules, and whether the member passes without them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import product
from operator import or_

import numpy as np

from frprules.errors import FrprulesError
from frprules.expression import Mask
from frprules.resolve.agreement import ROUNDING, Objection
from frprules.resolve.checks import CheckResult, Status, run_provisions
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Given, Lack, Result, anywhere, everywhere, is_array, is_load
from frprules.rulebook import Rule

_SAME = 1e-6


@dataclass(frozen=True)
class Deviation:
    name: str
    given: str  # As shown; empty where it varies.
    by_rule: str  # As shown; empty where the rule gives no value, or one that varies.
    citation: str
    reason: str  # As the job states it, or empty.
    needed: bool  # Whether a check that is met would not be by the rule.

    def __str__(self) -> str:
        given = f"{self.name} = {self.given}" if self.given else self.name
        instead = f"{self.by_rule} by {self.citation}" if self.by_rule else self.citation
        reason = f" Reason: {self.reason.rstrip('.')}." if self.reason else ""
        return f"{given} is given in place of {instead.rstrip('.')}.{reason}"


@dataclass(frozen=True)
class Rerun:
    """The member checked again, with rules in the place of some given values."""

    checks: Sequence[CheckResult] | None  # None where the rules make a member that cannot exist.
    by_rule: Mapping[Given, Sequence[Result]]


def may_deviate(given: Given) -> bool:
    """Sizes, materials and bars are the engineer's to state, even where a rule could supply them."""
    quantity = given.quantity
    if quantity.override == "at-most":
        return is_load(quantity)
    return quantity.override == "reason" or (not quantity.override and quantity.input_group in ("", "loads", "limits"))


def could_be_worked_out(resolver: Resolver, givens: Sequence[Given], checks: Iterable[CheckResult]) -> bool:
    """False if each is an input whose rules lack inputs of their own everywhere, which spares most jobs a rerun."""
    if not all(given.quantity.input_group for given in givens):
        return True
    contexts = resolver.book.contexts
    other = resolver.like(resolver.givens)
    other.set_aside = dict.fromkeys(givens, "given")
    scopes = {0, *(check.scope & ~contexts.combination_bits for check in checks)}
    scopes |= {contexts.bits[name] for name in contexts.named if not contexts.bits[name] & contexts.combination_bits}
    try:
        for given, scope in product(givens, scopes):
            other.result(given.quantity.name, contexts.enter(scope, contexts.names(given.scope))[0])
    except FrprulesError:
        return True
    return not all(everywhere(result.lack == Lack.MISSING) for found in other.by_rule.values() for result in found)


def rerun(resolver: Resolver, givens: Iterable[Given], greater_load: bool = True) -> Rerun:
    """With `greater_load`, a load above its rule's value stays, or taking it out could hide another deviation."""
    other = resolver.like(resolver.givens)
    for given in givens:
        is_kept_if_greater = greater_load and is_load(given.quantity) and given.quantity.input_group
        other.set_aside[given] = "given" if not may_deviate(given) else "greater" if is_kept_if_greater else "rule"
    try:
        return Rerun(run_provisions(other), other.by_rule)
    except FrprulesError:
        return Rerun(None, other.by_rule)


def find_deviations(
    resolver: Resolver, checks: Sequence[CheckResult], everything: Rerun, only: Collection[str] | None
) -> tuple[list[Deviation], list[Objection]]:
    """`everything` has every override set aside."""

    def worse_in(other: Rerun) -> Mask:
        """Where a check that stops no pass as the job stands would stop one by the rules."""
        if other.checks is None:
            return True
        stopped = {check.id: check.code > Status.PASS for check in checks}
        counted = (check for check in other.checks if only is None or check.id in only)
        return reduce(or_, ((c.code > Status.PASS) & np.logical_not(stopped.get(c.id, False)) for c in counted), False)

    overrides = {given: results for given, results in everything.by_rule.items() if may_deviate(given)}
    valued = [given for given, results in overrides.items() if any(anywhere(r.lack == 0) for r in results)]
    unexplained = [given for given in valued if not resolver.reason_for(given)]
    is_alone = len(valued) == 1 and not is_load(valued[0].quantity)
    together = worse_in(everything) if valued else False
    # One field of a list is tried in all its rows at once, or a long table would be checked once for each row.
    alike: dict[object, list[Given]] = {}
    for given in valued:
        alike.setdefault(given.quantity.name if given.quantity.is_field else given, []).append(given)
    needs: dict[Given, Mask] = {}
    for group in alike.values():
        worse = together if is_alone else worse_in(rerun(resolver, group, False))
        short = [given for given in group if _is_below_its_rule(resolver, given, overrides[given])] if group[1:] else []
        needs |= dict.fromkeys(group, False) | dict.fromkeys(short or group, worse)
    # Two overrides may each stand in for the other, so that neither is missed alone.
    for group in (valued, unexplained) if 1 < len(unexplained) < len(valued) else (valued,):
        worse = together if group is valued else worse_in(rerun(resolver, group))
        if anywhere(shared := worse & np.logical_not(reduce(or_, (needs[given] for given in group), False))):
            blamed = [g for g in group if g not in unexplained] or group
            needs |= {given: needs[given] | shared for given in blamed}
    deviations, objections = [], []
    for given in resolver.givens:
        needed = needs.get(given, False)
        if given in overrides and (deviation := _deviation(resolver, given, overrides[given], anywhere(needed))):
            deviations.append(deviation)
            if deviation.needed and not deviation.reason:
                undo = f"Correct {given.name}" if is_load(given.quantity) else f"Take {given.name} out"
                mend = f'{undo}, or say why it holds: `deviations: {{{given.name}: "the reason"}}`.'
                objections.append(Objection(given, needed, f"{deviation} Without it the member does not pass. {mend}"))
    return deviations, objections


def _is_below_its_rule(resolver: Resolver, given: Given, results: Sequence[Result]) -> bool:
    typed = resolver.result(given.quantity.name, results[0].scope)
    return any(anywhere(abs(result.value) > abs(typed.value)) for result in results)


def _deviation(resolver: Resolver, given: Given, results: Sequence[Result], needed: bool) -> Deviation | None:
    """None for the rule's own value, an input that no rule supplies, or a force no less than statics gives."""
    quantity, units = given.quantity, resolver.units
    valued = [result for result in results if anywhere(result.lack == 0)]
    rules: list[Rule] = [rule for result in valued or results for rule in result.replaces if not rule.binding]
    typed = resolver.result(quantity.name, results[0].scope)
    if not needed and (not rules or (quantity.input_group and not valued)):
        return None
    if valued and not needed and all(np.allclose(r.value, typed.value, rtol=_SAME, atol=0) for r in valued):
        return None
    is_statics = is_load(quantity) and quantity.input_group and all(rule.evidence == "mechanics" for rule in rules)
    if is_statics and not needed and not any(anywhere(abs(r.value) > ROUNDING * abs(typed.value)) for r in valued):
        return None
    shown = dict.fromkeys(result.show(units) for result in valued if not is_array(result.value))
    return Deviation(
        name=given.name,
        given=typed.show(units) if typed.has_value and not is_array(typed.value) else "",
        by_rule=" or ".join(shown),
        citation=" and ".join(dict.fromkeys(rule.citation for rule in rules)) or "its rule",
        reason=resolver.reason_for(given),
        needed=needed,
    )
