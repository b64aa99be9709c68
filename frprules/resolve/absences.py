"""Why a quantity has no value: no rule gives one, or the member cannot exist with it."""

from __future__ import annotations

import numpy as np

from frprules.errors import InputError
from frprules.expression.words import condition_words, quantity_words
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.messages import sentence, state_breach, state_values
from frprules.resolve.results import Lack, Outcome, Problem, Result, anywhere, lack_where
from frprules.rulebook import QuantityDef, Rule


def without_rule(frame: Frame, quantity: QuantityDef, rules: tuple[Rule, ...]) -> Outcome:
    book = frame.source.book
    name, contexts = frame.label, book.contexts
    for position, item in enumerate(contexts.indexes.get(quantity.name, ()), 1):
        if not contexts.bits[item] & ~frame.scope:
            return Outcome(np.float64(position))
    if quantity.input_group:
        return Outcome.failed(Problem(Lack.MISSING, name))
    if not rules:
        text = f"{book.edition.id} has no rule here for {quantity_words(name, book)}."
        if book.member.is_default and (members := book.for_other_members.get(quantity.name)):
            text += f" Name a member that has one: {', '.join(members)}."
        return Outcome.failed(Problem(Lack.MISSING, name, text))
    cases = "; ".join(f"{r.citation} holds where {condition_words(r.when, book)}" for r in rules if r.when)
    text = f"No rule for {quantity_words(name, book)} applies: {cases}."
    return Outcome.failed(Problem(Lack.NOT_APPLICABLE, name, text))


def refuse_if_impossible(frame: Frame, result: Result) -> None:
    """Refuse a member that cannot exist. Among many cases, only those elements lose their value."""
    for necessity in result.quantity.necessities:
        condition = necessity.holds
        scratch = frame.scratch()
        fails = judge(scratch, condition).fails
        result.varies |= scratch.varies
        if not anywhere(fails):
            continue
        cause = f"{result.name} is not possible"
        cause += state_values(scratch, condition) if necessity.text else f": {state_breach(scratch, condition)}"
        mend = sentence(necessity.text) if necessity.text else ""
        if not result.varies:
            places = (read.given.where for read in scratch.reads.values() if read.given and read.origin == "given")
            where = result.given.where if result.given else next(places, None)
            raise InputError(cause, where, mend or "Check these values and their units.", result.name)
        problem = Problem(Lack.ERROR, result.name, f"{sentence(cause)} {mend}".strip())
        lacking = Outcome(result.value, result.lack, result.problems).without_value(
            lack_where(fails, Lack.ERROR), (problem,)
        )
        result.value, result.lack, result.problems = lacking.value, lacking.lack, lacking.problems
