"""The resolver: it works out what is asked for, and what that needs, once each."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, reduce
from operator import or_
from typing import Any, Literal

import numpy as np

from frprules.errors import RuleError
from frprules.expression import Formula, Numbers
from frprules.expression.tree import Compare
from frprules.resolve.absences import refuse_if_impossible, without_rule
from frprules.resolve.cases import select
from frprules.resolve.combination_contexts import CombinationContexts
from frprules.resolve.combined_checks import as_it_governs
from frprules.resolve.conditions import Truth
from frprules.resolve.frame import Frame, Notes
from frprules.resolve.given_values import beside_rules, take
from frprules.resolve.inputs import read_default
from frprules.resolve.names import find_name
from frprules.resolve.results import Given, Lack, Outcome, Problem, Result, anywhere
from frprules.resolve.rules import apply_selection, problems_of
from frprules.resolve.watching import Watcher
from frprules.rulebook import QuantityDef, Rule, Rulebook

_NONE: Mapping[int, Any] = {}
MAX_NESTED_ROOTS = 3  # Each multiplies the work by some tens.
MAX_CHAIN = 80  # Rules resting on rules. It keeps Python's own stack limit out of reach.


class Resolver:
    def __init__(
        self,
        book: Rulebook,
        givens: Iterable[Given],
        units: str = "us",
        *,
        reasons: Mapping[str, str] | None = None,
        watcher: Watcher | None = None,
    ) -> None:
        self.book = book
        self.units = units
        self.givens = tuple(givens)
        self.reasons = reasons or {}  # Why a value is given in place of its rule, by its name.
        self.watcher = watcher
        # To learn what the rules would give: for some givens, which value goes on; and what their rules gave.
        self.set_aside: dict[Given, Literal["given", "rule", "greater"]] = {}
        self.by_rule: dict[Given, list[Result]] = {}
        self.shadowed: dict[Given, str] = {}  # Inputs that a context overrides, with the name that would count.
        self.judged: dict[tuple[str, int], tuple[Truth, Notes]] | None = None  # Kept only between blocks.
        self._givens: dict[str, dict[int, Given]] = {}
        for given in self.givens:
            self._givens.setdefault(given.quantity.name, {})[given.scope] = given
        self._known: dict[str, dict[int, dict[int, Result]]] = {}  # By name, by what it touched, by its scope.
        self._touched: dict[str, int] = {}
        self._tentative: dict[str, list[Result]] = {}
        self._trials: dict[str, Result] = {}
        self._unread_equations: list[tuple[Frame, Result, Formula]] = []
        self._pending: dict[tuple[str, int, int], None] = {}

    def ask(self, dotted: str, symbols: bool = False) -> Result:
        """The result for a name such as `total.I_e`. With `symbols`, as a user means it under this edition."""
        name = find_name(self.book, dotted, symbols=symbols)
        return self.as_it_governs(name.name, self.book.contexts.scope(name.contexts))

    def as_it_governs(self, name: str, scope: int) -> Result:
        """Like `result`; but what rests on a load combination, where none is named, is in the one that governs."""
        result, bits = self.result(name, scope), self.book.contexts.combination_bits
        if scope & bits or not result.touched & bits:
            return result
        if self.combinations.runs is None:
            from frprules.resolve.checks import run_provisions

            run_provisions(self)
        return as_it_governs(self, name, scope) or result

    @cached_property
    def combinations(self) -> CombinationContexts:
        return CombinationContexts(self.book.contexts, max((np.ndim(g.value) for g in self.givens), default=0))

    def reason_for(self, given: Given) -> str:
        """A reason stated without a prefix holds in every context."""
        return self.reasons.get(given.name) or self.reasons.get(given.quantity.name, "")

    def like(self, givens: Iterable[Given]) -> Resolver:
        """A fresh resolver for the same job, which nobody watches."""
        return Resolver(self.book, givens, self.units, reasons=self.reasons)

    def with_arrays(self, arrays: Mapping[Given, Numbers]) -> Resolver:
        """A resolver for other values of the array inputs. It keeps all that does not depend on them."""
        givens = (replace(g, value=arrays[g]) if g in arrays else g for g in self.givens)
        other = self.like(givens)
        other._known = {
            name: {bits: {s: r for s, r in results.items() if not r.varies} for bits, results in kept.items()}
            for name, kept in self._known.items()
        }
        if "combinations" in vars(self):
            other.combinations.meanings.update(self.combinations.meanings)
            other.combinations.summed.update(self.combinations.summed)
        other.judged = {key: known for key, known in (self.judged or {}).items() if not known[1].varies}
        return other

    def result(self, name: str, scope: int) -> Result:
        for touched, results in self._known.get(name, _NONE).items():
            if found := results.get(scope & touched):
                break
        else:
            found = self._new_result(name, scope)
        if self.watcher:
            self.watcher.asked(name, scope, found)
        return found

    def _new_result(self, name: str, scope: int) -> Result:
        if self._trials:
            if name in self._trials and self._sources(name, scope)[1] == self._trials[name].replaces:
                return self._trials[name]
            for known in self._tentative.get(name, ()):
                if scope & known.touched == known.scope:
                    return known
        key = (name, scope, len(self._trials))
        if key in self._pending or len(self._pending) > MAX_CHAIN:
            raise self._circularity(key)
        self._pending[key] = None
        try:
            result = self._work_out(self.book.quantities[name], scope)
        except RecursionError:
            if len(self._pending) > 1:
                raise
            raise RuleError(f"the rules behind `{name}` nest too deeply", mend="Simplify their conditions.") from None
        finally:
            del self._pending[key]
        if self._unread_equations and not self._pending:
            self._read_equations()
        return result

    def _read_equations(self) -> None:
        """Put each root's equation in the trace. Its terms rest on the root, so this waits until nothing is pending."""
        while self._unread_equations:
            frame, result, equation = self._unread_equations.pop()
            left, right = (frame.number(side).formula or side for side in equation.parts)
            result.formula = Formula(Compare("==", left.tree, right.tree))

    def is_given(self, name: str, scope: int, prefixed: bool = False) -> tuple[bool, int]:
        # Asking whether `stirrup.bar` is given does not mean that a plain `bar` was meant for the stirrups.
        given, _, touched = self._sources(name, scope, note_shadow=not prefixed)
        if self.watcher:
            self.watcher.probed(name, scope, scope & touched)
        return given is not None, touched

    def try_value(self, name: str, scope: int, value: Numbers | None) -> None:
        """Let a root finder set, or with None withdraw, a trial value."""
        self._tentative = {}
        if value is None:
            del self._trials[name]
            return
        if len(self._trials) >= MAX_NESTED_ROOTS:
            cause = (
                f"more than {MAX_NESTED_ROOTS} implicit rules lie within one another: {', '.join(self._trials)}, {name}"
            )
            raise RuleError(cause, self.book.rules[name][0].where)
        trial = Result(self.book.quantities[name], name, 0, value, Lack.NONE, (), "rule", tentative=True)
        _, trial.replaces, trial.touched = self._sources(name, scope)
        self._trials[name] = trial

    def is_tentative(self, frame: Frame) -> bool:
        """Whether what the frame found rests on a root finder's trial value."""
        return frame.tentative and bool(self._trials)

    def _sources(self, name: str, scope: int, note_shadow: bool = True) -> tuple[Given | None, tuple[Rule, ...], int]:
        """The given value and the rules that hold in this scope, and the contexts that have a say in that."""
        givens, rules = self._givens.get(name, _NONE), self.book.rules_by_scope.get(name, _NONE)
        own, touched = self.book.contexts.own.get(name, 0), self._touched.get(name)
        if touched is None:
            touched = self._touched[name] = reduce(or_, (*givens, *rules), own)
        if not touched & scope:
            return givens.get(0), rules.get(0, ()), touched
        rule_scope, given_scope = innermost(rules, scope), innermost(givens, scope & touched)
        given = givens.get(given_scope)
        if given and (hidden := (rule_scope | own & scope) & ~given_scope):
            if note_shadow:
                self.shadowed[given] = self.book.contexts.dotted(given_scope | hidden, name)
            given = None
        return given, rules.get(rule_scope, ()), touched

    def _work_out(self, quantity: QuantityDef, scope: int) -> Result:
        frame = Frame(self, scope, quantity.name)
        given, rules, frame.touched = self._sources(quantity.name, scope)
        rule: Rule | None = None
        if given:
            origin, outcome = "given", take(self, frame, given)
            if rules and given in self.set_aside:
                outcome = beside_rules(self, frame, given, rules, outcome)
        else:
            selection = select(frame, rules, problems_of)
            rule, otherwise = selection.only, None
            if anywhere(selection.uncovered):
                given = read_default(quantity, self.units)
                otherwise = take(self, frame, given) if given else without_rule(frame, quantity, rules)
            outcome = apply_selection(frame, selection, otherwise)
            origin = "rule" if selection.chosen else "assumed" if given else "none"
            if quantity.input_group and outcome.is_void and outcome.lack == Lack.MISSING and origin == "rule":
                instead = tuple(problem.name for problem in outcome.problems if not problem.text)
                if instead and not any(map(self._is_field, instead)) and not (rule and rule.loads):
                    outcome = Outcome.failed(Problem(Lack.MISSING, frame.label, instead=instead))
        result = Result(
            given.quantity if given else quantity, frame.label, scope & frame.touched, outcome.value, outcome.lack,
            outcome.problems, origin, given, rule, outcome.formula, frame.reads, rules if origin == "given" else (),
            frame.touched, frame.varies, self.is_tentative(frame), frame.read_where, frame.also_read,
            outcome.governing, frame.may_need,
        )  # fmt: skip
        if result.tentative:
            self._tentative.setdefault(quantity.name, []).append(result)
        else:
            self._known.setdefault(quantity.name, {}).setdefault(result.touched, {}).setdefault(result.scope, result)
        if rule and rule.solve and not result.tentative:
            self._unread_equations.append((frame, result, rule.solve))
        if quantity.must and not outcome.is_void and (not self.watcher or self.watcher.refuses_impossible):
            refuse_if_impossible(frame, result)
        if self.watcher and not result.tentative:
            self.watcher.worked_out(result)
        return result

    def _is_field(self, dotted: str) -> bool:
        """Of a load: what it lacks is asked for, and never a force in its place."""
        quantity = self.book.quantities.get(dotted.rpartition(".")[2])
        return quantity is not None and quantity.is_field

    def _circularity(self, key: tuple[str, int, int]) -> RuleError:
        chain = list(self._pending)
        rules = self.book.rules.get(key[0], ())
        where = rules[0].where if rules else None
        if key not in chain:
            return RuleError(f"`{chain[0][0]}` rests on a chain of more than {MAX_CHAIN} rules", where)
        names = " -> ".join(self.book.contexts.dotted(s, name) for name, s, _ in (*chain[chain.index(key) :], key))
        mend = "Give one of them as an input, or state the loop as one rule with `solve`."
        return RuleError(f"these quantities are defined in a cycle: {names}", where, mend)


def innermost(scopes: Collection[int], scope: int) -> int:
    if scope in scopes:
        return scope
    return max((s for s in scopes if not s & ~scope), key=lambda s: (s.bit_count(), s), default=0)
