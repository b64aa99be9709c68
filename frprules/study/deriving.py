"""derive: a result in closed form, rearranged for an unknown, and its sensitivity to each input."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from frprules.errors import InputError, nearest
from frprules.expression import Numbers
from frprules.expression.tree import Binary, Node, Number
from frprules.job import JobSource, open_job, resolver_for
from frprules.resolve import Resolver, Result, trace
from frprules.resolve.checks import run_provisions
from frprules.resolve.frame import Frame
from frprules.resolve.results import explain
from frprules.resolve.trace import ancestry
from frprules.rulebook import Folders
from frprules.study.limits import REARRANGE_SECONDS
from frprules.study.measures import read_measure
from frprules.units import Unit, parse_unit

if TYPE_CHECKING:
    from frprules.study.closedform import Folder

AGREEMENT = 1e-6  # How nearly a closed form must give the evaluator's number.
NUDGE = 1e-6  # Relative; well above the tolerance of comparisons.


@dataclass(frozen=True)
class Sensitivity:
    """Per cent of the result for one per cent of the input, as the input falls and as it rises."""

    name: str
    value: str
    falling: float
    rising: float

    @property
    def is_smooth(self) -> bool:
        """False where the input stands at the boundary of a case, or of a provision's range."""
        return math.isclose(self.falling, self.rising, rel_tol=1e-3, abs_tol=1e-5)


@dataclass(frozen=True)
class Derivation:
    """In the sympy expressions, each symbol is a number in the unit that `symbols` gives for it."""

    name: str
    value: float
    unit: Unit
    expression: Any = None  # None where the result has no value; `reason` then says why.
    symbols: tuple[tuple[str, float, Unit], ...] = ()
    cases: tuple[str, ...] = ()
    held: tuple[str, ...] = ()  # Symbols that stand for a table's entry or a root.
    unknown: str = ""
    rearranged: Any = None  # None where it could not be done; `reason` then says why.
    reason: str = ""
    sensitivities: tuple[Sensitivity, ...] = ()

    @property
    def exit_status(self) -> int:
        return 3 if self.reason else 0


@dataclass(frozen=True)
class _Target:
    value: Numbers
    tree: Node
    reads: Mapping[str, Result]
    reason: str


def derive(
    job: JobSource,
    name: str,
    *,
    rules: Folders = None,
    keep: Sequence[str] = (),
    unknown: str | None = None,
    seconds: float = REARRANGE_SECONDS,
) -> Derivation:
    """`name` is a quantity, an expression, or a check for its ratio.

    `keep` names the quantities that stay symbols: by default the unknown alone, or else every numeric input.
    """
    from frprules.study.closedform import Folder, value_at

    job, library = open_job(job, rules)
    resolver = resolver_for(job, library.rulebook(job.code, job.member))
    name, unit, evaluate = _asked(resolver, name)
    target = evaluate(resolver)
    value = float(target.value / unit.factor)
    if not math.isfinite(value):
        return Derivation(name, value, unit, reason=f"{name} has no value. {target.reason}".strip())
    steps = [step for step in trace(target.reads.values()) if step.has_value and not step.quantity.choices]
    inputs = [step for step in steps if step.given and not step.quantity.item]
    typed = [*([keep] if isinstance(keep, str) else keep), *([unknown] if unknown else [])]
    chosen = [_step(resolver, steps, text, name) for text in typed]
    folder = Folder(chosen or inputs, job.units)
    expression = folder.in_unit(folder.formula(target.tree, target.reads, name), unit)
    shown = {result: result.quantity.display_unit(job.units) for result in folder.symbols}
    numbers = {symbol: float(result.value / shown[result].factor) for result, symbol in folder.symbols.items()}
    found = Derivation(name, value, unit, sensitivities=_sensitivities(resolver, inputs, evaluate))
    if not cmath.isclose(value_at(expression, numbers), value, rel_tol=AGREEMENT, abs_tol=1e-12):
        return replace(found, reason=f"No closed form was found that gives the computed value of {name}.")
    found = replace(
        found,
        expression=expression,
        symbols=tuple((r.name, numbers[s], shown[r]) for r, s in folder.symbols.items() if expression.has(s)),
        cases=tuple(folder.cases),
        held=tuple(f"{result.name} is {why}" for result, why in folder.held.items()),
    )
    return _rearranged(found, folder, chosen[-1], numbers, seconds) if unknown else found


def _asked(resolver: Resolver, name: str) -> tuple[str, Unit, Callable[[Resolver], _Target]]:
    if name.rpartition(".")[2] not in resolver.book.checks:
        measure = read_measure(resolver.book, name, resolver.units)
        if measure.choices:
            raise InputError(f"`{name}` is a choice, not a number")

        def quantity(source: Resolver) -> _Target:
            frame = Frame(source, 0, measure.name)
            outcome = frame.number(measure.formula)
            tree = (outcome.formula or measure.formula).tree
            return _Target(outcome.value, tree, frame.reads, explain(outcome.problems))

        return measure.name, measure.unit, quantity
    run = [check.id for check in run_provisions(resolver)]
    if name not in run:
        raise InputError(f"`{name}` is not a check of this job", mend=nearest(name, run))

    def ratio(source: Resolver) -> _Target:
        check = next((check for check in run_provisions(source) if check.id == name), None)
        if check is None:
            return _Target(np.nan, Number(0, "0"), {}, "")
        sides = (side.formula.tree if side.formula else Number(0, "0") for side in (check.demand, check.capacity))
        return _Target(check.ratio, Binary("/", *sides), check.reads, check.reason)

    return f"ratio({name})", parse_unit(""), ratio


def _step(resolver: Resolver, steps: Sequence[Result], typed: str, name: str) -> Result:
    step = resolver.ask(typed)
    if step not in steps:
        mend = nearest(typed, [one.name for one in steps])
        raise InputError(f"`{typed}` is not among the numbers on which {name} rests here", mend=mend)
    return step


def _rearranged(
    found: Derivation, folder: Folder, unknown: Result, numbers: Mapping[Any, float], seconds: float
) -> Derivation:
    import sympy

    from frprules.study.closedform import value_at
    from frprules.study.rearranging import roots_within

    symbol, left = folder.symbols.get(unknown), sympy.Symbol(found.name, real=True)
    found = replace(found, unknown=unknown.name)
    if behind := [result.name for result in folder.held if unknown in ancestry(result)]:
        why = f"it also acts through {', '.join(behind)}, for which there is no formula"
    elif symbol is None or not found.expression.has(symbol):
        why = "it does not appear in the closed form"
    elif (roots := roots_within(seconds, found.expression - left, symbol)) is None:
        why = f"sympy found nothing in {seconds:g} s"
    else:
        for root in roots:
            if cmath.isclose(value_at(root, {**numbers, left: found.value}), numbers[symbol], rel_tol=AGREEMENT):
                return replace(found, rearranged=root)
        why = "sympy found no root that gives this job's value"
    mend = "`frprules solve` finds such a value by search."
    return replace(found, reason=f"{found.name} cannot be rearranged for {unknown.name}: {why}. {mend}")


def _sensitivities(
    resolver: Resolver, inputs: Sequence[Result], evaluate: Callable[[Resolver], _Target]
) -> tuple[Sensitivity, ...]:
    """Through the evaluator rather than the closed form, so that tables, roots and boundaries all count."""
    found = {}
    for result in inputs:
        if not (given := result.given) or given.quantity.whole:
            continue
        scope = given.scope if given in resolver.givens else result.scope
        nudged = replace(given, scope=scope, value=given.value * np.array([1 - NUDGE, 1, 1 + NUDGE]))
        source = Resolver(resolver.book, [*(g for g in resolver.givens if g is not given), nudged], resolver.units)
        below, here, above = np.broadcast_to(evaluate(source).value, 3)
        if here:
            slopes = (round(float(change / here / NUDGE), 5) + 0.0 for change in (here - below, above - here))
            name = resolver.book.contexts.dotted(scope, given.quantity.name)
            found[name] = Sensitivity(name, given.typed if given.per_length else result.show(resolver.units), *slopes)
    return tuple(sorted(found.values(), key=lambda one: -np.fmax(abs(one.falling), abs(one.rising))))
