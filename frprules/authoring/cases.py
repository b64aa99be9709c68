"""Gaps and overlaps between conditions, found by trying them at seeded points and on each boundary."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

import numpy as np

from frprules.expression import Formula, Mask, Numbers
from frprules.expression import tree as t
from frprules.expression.numbers import COMPARISONS
from frprules.resolve.results import Array
from frprules.resolve.roots import find_root
from frprules.rulebook import Check, Provision, QuantityDef, Rulebook
from frprules.rulebook.format_1 import first_choices
from frprules.rulebook.schema import texts

POINTS = 3000
BESIDE = 1e-5  # How far to step off a boundary, relatively: well past float noise.


class Trial:
    """Values for all that some conditions read. The quantities are taken to be independent."""

    def __init__(self, book: Rulebook, conditions: Sequence[t.Node]) -> None:
        self._random = np.random.default_rng(0)
        self._quantities = book.quantities
        self._given: dict[str, Array] = {}
        self.values: dict[str, Array] = {}
        self.valid: Array = np.ones(POINTS, dtype=bool)
        parts = [part for condition in conditions for part in t.walk(_one_item(condition))]
        asked = {id(part.subject) for part in parts if isinstance(part, t.IsGiven)}
        names = {part.dotted: part for part in parts if isinstance(part, t.Name) and id(part) not in asked}
        self._names = names
        for dotted, name in names.items():
            self.values[dotted] = self._draw(book.quantities[name.name])
        for comparison in dict.fromkeys(part for part in parts if isinstance(part, t.Compare)):
            self._move_to_boundary(comparison)
        for dotted, name in names.items():
            quantity = book.quantities[name.name]
            if quantity.whole:
                self.values[dotted] = np.round(self.values[dotted])
            low, high = (0, np.inf) if quantity.choices else (quantity.possible.low, quantity.possible.high)
            self.valid &= (self.values[dotted] >= low) & (self.values[dotted] <= high)

    def _draw(self, quantity: QuantityDef) -> Array:
        if quantity.choices:
            return self._random.integers(len(quantity.choices), size=POINTS).astype(float)
        low, high = _extent(quantity)
        sizes = np.exp(self._random.uniform(np.log(low), np.log(high), POINTS))
        return sizes * self._random.choice([-1, 1], POINTS) if quantity.possible.low < 0 else sizes

    def _move_to_boundary(self, comparison: t.Compare) -> None:
        """Put some of the points on the boundary of a comparison, or just to either side of it."""
        names = t.names_in(comparison)
        if not names:
            return
        sides = (comparison.left, comparison.right)
        moved = next((side for side in sides if isinstance(side, t.Name)), names[0])
        difference = Formula(comparison).difference

        def residual(trial: Numbers) -> Numbers:
            return difference.compute({**self.values, moved.dotted: trial})[0]

        high = _extent(self._quantities[moved.name])[1]
        with np.errstate(all="ignore"):
            root = find_root(residual, np.full(POINTS, high * 1e-12), np.full(POINTS, high * 2))[0]
            if self._quantities[moved.name].possible.low < 0:
                below = find_root(residual, np.full(POINTS, -high * 2), np.full(POINTS, -high * 1e-12))[0]
                root = np.where(np.isnan(root), below, root)
            root = np.where(residual(np.zeros(POINTS)) == 0, 0.0, root)
        beside = root * (1 + BESIDE * self._random.integers(-1, 2, POINTS))
        chosen = (self._random.random(POINTS) < 0.3) & np.isfinite(beside)
        self.values[moved.dotted] = np.where(chosen, beside, self.values[moved.dotted])

    def holds(self, condition: t.Node | None) -> Array:
        return self.valid if condition is None else self._truth(_one_item(condition)) & self.valid

    def _truth(self, node: t.Node) -> Mask:
        match node:
            case t.IsGiven():
                return self._given.setdefault(node.subject.dotted, self._random.random(POINTS) < 0.5)
            case t.Among():
                choices = self._quantities[node.subject.name].choices
                return np.isin(self.values[node.subject.dotted], [choices.index(w) for w in node.words]) ^ node.negated
            case t.Compare():
                left, right = (Formula(side).compute(self.values)[0] for side in (node.left, node.right))
                self.valid &= np.isfinite(left) & np.isfinite(right)
                return COMPARISONS[node.operator](left, right)
            case t.Not():
                return np.logical_not(self._truth(node.operand))
            case t.Logic():
                return reduce(
                    np.logical_and if node.operator == "and" else np.logical_or, map(self._truth, node.operands)
                )
        raise TypeError(node)

    def describe(self, mask: Array) -> str:
        point = int(np.argmax(mask))
        shown = [f"{d} = {self._quantities[n.name].show(self.values[d][point])}" for d, n in self._names.items()]
        shown += [f"{name} {'given' if given[point] else 'not given'}" for name, given in self._given.items()]
        return f", for example at {', '.join(shown)}" if shown else ""


def _one_item(condition: t.Node) -> t.Node:
    return t.rewrite(condition, lambda part: part.body if isinstance(part, t.Over) else None)


def _extent(quantity: QuantityDef) -> tuple[float, float]:
    high = quantity.possible.high if 0 < quantity.possible.high < np.inf else 1e5 * quantity.unit.factor
    return max(quantity.possible.low, high * 1e-7), high


def case_faults(book: Rulebook, cases: Sequence[Provision]) -> Iterator[tuple[str, Provision, str]]:
    """(kind, rule at fault, message) for the cases of one quantity in one context, or of one check."""
    if len(cases) == 1 and not cases[0].when:
        return
    trial = Trial(book, [case.when.tree for case in cases if case.when])
    masks: Mapping[Provision, Array] = {case: trial.holds(case.when.tree if case.when else None) for case in cases}
    for position, case in enumerate(cases):
        if not (masks[case] & trial.valid).any():
            yield "dead", case, f"the condition of `{case.key}` can never hold: {case.when}"
        for earlier in cases[:position]:
            if (both := masks[case] & masks[earlier] & trial.valid).any():
                yield "overlap", case, f"`{earlier.key}` and `{case.key}` both apply{trial.describe(both)}"
    # A check need not apply everywhere, and an input is simply asked for where no rule gives it.
    if isinstance(cases[0], Check) or book.quantities[cases[0].subject].input_group:
        return
    covered = reduce(np.logical_or, masks.values())
    for name, choices in later_choices(book, cases).items():
        covered = covered | trial.holds(t.Among(name, choices))
    if (gap := ~covered & trial.valid).any():
        yield "gap", cases[-1], f"no rule for `{cases[0].subject}` applies{trial.describe(gap)}"


def later_choices(book: Rulebook, cases: Sequence[Provision]) -> dict[t.Name, tuple[str, ...]]:
    """Choices that we added after format 1, and of which a user's rules say nothing. Lint notes them, and passes."""
    whens = (case.own_when.tree for case in cases if case.own_when and not case.origin.is_ours)
    asked = [part for when in whens for part in t.walk(_one_item(when)) if isinstance(part, t.Among)]
    found = {}
    for name in dict.fromkeys(part.subject for part in asked if first_choices(part.subject.name)):
        known = {*first_choices(name.name), *(word for part in asked if part.subject == name for word in part.words)}
        theirs = (
            each for layer in book.layers for each in layer.quantities if each.name == name.name and not each.is_ours
        )
        known.update(choice for each in theirs for choice in texts(each.record, "choices"))
        if later := tuple(choice for choice in book.quantities[name.name].choices if choice not in known):
            found[name] = later
    return found


def can_hold_together(book: Rulebook, conditions: Sequence[t.Node]) -> bool:
    together = t.Logic("and", tuple(conditions))
    return bool(Trial(book, [together]).holds(together).any())
