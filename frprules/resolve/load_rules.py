"""Applying the rules whose body is `combinations`, `combine` or `envelope`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.resolve.combination_contexts import first_greatest, picked
from frprules.resolve.combinations import Combination, Combinations, LoadRow, combinations_of, no_factor
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame, merge_cases
from frprules.resolve.results import (
    NO_VALUE,
    Governing,
    Lack,
    Outcome,
    Problem,
    Result,
    anywhere,
    everywhere,
    is_array,
    worse_of,
)
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook.combinations import Factor, added
from frprules.rulebook.loading import FORCES, SUSTAINED, CombinationTable, Combine, Envelope, Under

Share = tuple[int, Factor]  # A sign, which is 0 for what takes no part, and a factor.


def table_for(frame: Frame, under: Under) -> Combinations:
    """The job's combinations. The frame reads the table, so that it is cited."""
    tables = frame.source.combinations.tables
    if under not in tables:
        tables[under] = combinations_of(Frame(frame.source, 0, under.table), under)
    found = tables[under]
    if found.table and found.table.has_value:
        frame.read(frame.builtin(under.table))
    return found


def inputs_behind(*results: Result) -> list[Result]:
    """The inputs of all the combinations: each was checked, though only the worst is traced."""
    behind = ancestry_of_all(results)
    return [each for result in behind for each in (result, *result.also_read) if each.given]


def failed(problems: tuple[Problem, ...]) -> Outcome:
    return Outcome(NO_VALUE, max(problem.lack for problem in problems), problems)


def combination_at_hand(frame: Frame) -> tuple[Combinations, int | None] | Outcome:
    frame.touched |= frame.source.book.contexts.combination_bits
    at_hand = frame.source.combinations.at_hand(frame.scope)
    if at_hand is None:
        text = f"{frame.label} differs from one load combination to the next, and no check tried any."
        return Outcome.failed(Problem(Lack.NOT_APPLICABLE, frame.label, text))
    table = table_for(frame, at_hand[0])
    return failed(table.problems) if table.problems else (table, at_hand[1])


def lasting_factors(frame: Frame) -> dict[str, Factor] | Outcome:
    """For each type, the part of it that is sustained."""
    table = frame.read(frame.builtin(SUSTAINED))
    body = table.rule.loads if table.rule else None
    if not isinstance(body, CombinationTable):
        return failed(table.problems or (no_factor(frame, Under(SUSTAINED), "any"),))
    return {name: f for row in body.rows for name, f in frame.source.book.load_types.by_type(row).items() if f.number}


def combine(frame: Frame, body: Combine) -> Outcome:
    at_hand = combination_at_hand(frame)
    if isinstance(at_hand, Outcome):
        return at_hand
    table, index = at_hand
    if lacking := [name for name in body.terms if name not in table.factored and not table.under.only]:
        return failed(tuple(no_factor(frame, table.under, name) for name in lacking))
    needs_parts = body.lasting and (body.terms or all(row.type for row in table.forces))
    lasting = lasting_factors(frame) if needs_parts else {}
    if isinstance(lasting, Outcome):
        return lasting

    def share(combination: Combination, row: LoadRow) -> Share:
        sign, factor = combination.share_of(row)
        if not (body.lasting and sign and row.type):  # All of a combined row may last, for all that is known.
            return sign, factor
        return (sign, factor.times(lasting[row.type])) if row.type in lasting else (0, factor)

    terms: list[tuple[LoadRow, t.Node]] = []
    if body.field and table.forces:
        frame.read(frame.builtin(FORCES))
        frame.source.combinations.summed.add((table.under.table, body.field.name))
        rows = table.forces if index is None else [r for r in table.forces if share(table.listed[index], r)[0]]
        fields = ((row, t.Name(body.field.name, (row.context,))) for row in rows)
        terms += [(row, name) for row, name in fields if frame.scratch().read(name).origin != "none"]
    terms += [(LoadRow("", name), formula.tree) for name, formula in body.terms.items()]
    if index is not None:
        shares = ((share(table.listed[index], row), node) for row, node in terms)
        return frame.number(Formula(added((s, factor.applied_to(node)) for (s, factor), node in shares if s)))
    frame.varies = True
    total = Outcome(frame.source.combinations.down_the_table(np.zeros(len(table.listed))))
    places: dict[LoadRow | None, list[int]] = {}
    for place, combination in enumerate(table.listed):
        places.setdefault(combination.row, []).append(place)
    for row, node in terms:
        taken = range(len(table.listed)) if row.type else places.get(row, ())
        _add_term(frame, total, node, {place: share(table.listed[place], row) for place in taken})
    return Outcome(total.value).without_value(total.lack, total.problems)


def _add_term(frame: Frame, total: Outcome, node: t.Node, shares: dict[int, Share]) -> None:
    """Add a term to the combinations in which it takes part."""
    for quantity in dict.fromkeys(factor.quantity for sign, factor in shares.values() if sign):
        term = frame.number(Formula(Factor(quantity=quantity).applied_to(node)))
        numbers = {p: s * factor.number for p, (s, factor) in shares.items() if s and factor.quantity == quantity}
        places = list(numbers)
        shape = np.broadcast_shapes(total.value.shape, np.shape(term.value))
        total.value = total.value if shape == total.value.shape else np.broadcast_to(total.value, shape).copy()
        factors = frame.source.combinations.down_the_table(list(numbers.values()))
        total.value[places] += factors * np.broadcast_to(term.value, shape)[places]
        total.lack, total.problems = worse_of(total.lack, term.lack), total.problems + term.problems


def within(context: str, formula: Formula) -> Formula:
    def prefix(node: t.Node) -> t.Node | None:
        if isinstance(node, t.Among | t.IsGiven):
            return replace(node, subject=t.Name(node.subject.name, (context, *node.subject.contexts)))
        return t.Name(node.name, (context, *node.contexts)) if isinstance(node, t.Name) else None

    return Formula(t.rewrite(formula.tree, prefix))


def _uncombined(frame: Frame, body: Envelope) -> Outcome:
    """Where no combination enters, as under forces that are given factored, the edition need have no table."""
    truth = judge(frame, body.among)
    zero = Outcome(np.float64(0), formula=Formula(t.Number(0.0, "0")))
    cases = [(truth.holds, frame.number(body.of))] if anywhere(truth.holds) else []
    cases += [] if everywhere(truth.holds) else [(np.logical_not(truth.holds), zero)]
    return merge_cases(cases).without_value(truth.undecided, truth.problems)


def envelope(frame: Frame, body: Envelope) -> Outcome:
    contexts = frame.source.combinations
    whole, every = contexts.context_of(body.under), frame.scratch()
    outcome = every.number(within(whole, body.of))
    truth = judge(every, body.among and within(whole, body.among))
    if not any(read.touched & contexts.contexts.combination_bits for read in every.reads.values()):
        return _uncombined(frame, body)
    table = table_for(frame, body.under)
    if table.problems:
        return failed(table.problems)
    count = len(table.listed)
    frame.touched |= every.touched
    frame.also_read += inputs_behind(*every.reads.values(), *table.reads.values())
    lack: Any = contexts.over_table(worse_of(outcome.lack, truth.undecided), count).max(axis=0)
    values = contexts.over_table(np.where(truth.holds, outcome.value, NO_VALUE), count)
    index = first_greatest(values)
    greatest = picked(values, index)
    if np.any(lack) or contexts.ndim or np.isnan(greatest):
        frame.varies |= bool(contexts.ndim)
        found = Outcome(np.nan_to_num(greatest)[()], formula=None if contexts.ndim else Formula(t.Number(0.0, "0")))
        found = found.without_value(lack if is_array(lack) else Lack(lack), outcome.problems + truth.problems)
    else:
        found = frame.number(within(contexts.context_of(body.under, int(index)), body.of))
    found.governing = Governing(tuple(each.name for each in table.listed), index, values)
    return found
