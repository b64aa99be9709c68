"""Applying the rules whose body is `statics`: an effect in the span or at the support at hand, or else anywhere."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from frprules.errors import RuleError
from frprules.expression import Numbers
from frprules.expression.tree import Name
from frprules.resolve.combination_contexts import first_greatest, picked
from frprules.resolve.combinations import Combination, Combinations, LoadRow
from frprules.resolve.frame import Frame
from frprules.resolve.line_model import (
    LINE,
    SPANS,
    SUPPORTS,
    LineBatches,
    LineModel,
    distinct_rows,
    read_line,
)
from frprules.resolve.line_peaks import PeakByCombination, Place, loaded_spans, peak_in_batch
from frprules.resolve.line_working import deflection_formula, left_end, statics_formula
from frprules.resolve.load_rules import combination_at_hand, failed, inputs_behind, lasting_factors, table_for, within
from frprules.resolve.results import NO_VALUE, Governing, Lack, Outcome, Problem, is_array
from frprules.rulebook.combinations import Factor
from frprules.rulebook.loading import Statics
from frprules.statics import span_states
from frprules.statics.deflections import greatest_deflection, shapes_of
from frprules.statics.line import CLOSE, back_span


def model_of(frame: Frame) -> tuple[LineModel, Outcome]:
    """The line is the same wherever it is asked for, so it is read outside every context."""
    name = frame.builtin(LINE).name
    line = frame.reads[name] = frame.source.result(name, 0)
    frame.varies |= line.varies
    kept = frame.source.combinations.analyses
    if line.has_value or is_array(line.lack):
        kept[line] = kept.get(line) or read_line(Frame(frame.source, 0, LINE))[0]
    model: Any = kept.get(line)  # None where the outcome is void.
    return model, Outcome(line.value, line.lack, line.problems)


def batches_of(frame: Frame, model: LineModel, table: Combinations, extras: dict[str, Numbers]) -> LineBatches:
    key = (table, *((name, np.asarray(value).tobytes()) for name, value in extras.items()))
    if key not in model.batches:
        model.batches[key] = LineBatches(model, table.listed, frame.source.book.load_types.having("patterned"), extras)
    return model.batches[key]


def factor_values(frame: Frame, factors: Iterator[Factor]) -> Outcome:
    return frame.gather(map(Name, dict.fromkeys(factor.quantity for factor in factors if factor.quantity)))


def statics(frame: Frame, body: Statics) -> Outcome:
    if body.effect == LINE:
        return read_line(frame)[1]
    model, lacking = model_of(frame)
    contexts = frame.source.book.contexts
    spans, supports = frame.builtin(SPANS).name, frame.builtin(SUPPORTS).name
    frame.touched |= contexts.rivals[contexts.items[spans][0]]
    if lacking.is_void:
        return lacking
    span, support = (  # In `span` itself, as in a rule's example, the first is meant.
        contexts.position(frame.scope, listed) or int(bool(frame.scope & contexts.bits[contexts.shapes[listed].item]))
        for listed in (spans, supports)
    )
    place = Place(span - 1 if span else None, model.node_of(support) if support else None)
    if span > len(model.lengths) or support > len(model.lengths) + 1 - model.ends.count("free"):
        return Outcome.failed(Problem(Lack.NOT_APPLICABLE, frame.label, f"The member has no {frame.label}."))
    if body.effect in ("position", "point-load-distance"):
        return _distance(frame, body.effect, model, place).without_value(lacking.lack, lacking.problems)
    at_hand = (table_for(frame, body.under), None) if body.under else combination_at_hand(frame)
    if isinstance(at_hand, Outcome) or at_hand[0].problems:
        return at_hand if isinstance(at_hand, Outcome) else failed(at_hand[0].problems)
    frame.also_read += inputs_behind(*at_hand[0].reads.values())
    if body.effect.endswith("reaction") and (only := at_hand[0].under.only) and not at_hand[0].listed[0].actions:
        return Outcome.failed(Problem(Lack.NOT_APPLICABLE, frame.label, f"There is no {only} load."))
    work = _deflection if body.effect == "deflection" else _force
    return work(frame, body, model, place, *at_hand).without_value(lacking.lack, lacking.problems)


def _force(
    frame: Frame, body: Statics, model: LineModel, place: Place, table: Combinations, index: int | None
) -> Outcome:
    extras = factor_values(frame, (action.factor for each in table.listed for action in each.actions.values()))
    for name, formula in body.arguments.items():
        argument = frame.number(formula)
        extras = replace(extras.without_value(argument.lack, argument.problems), value=extras.value)
        extras.value[name] = argument.value
    if extras.is_void:
        return Outcome(NO_VALUE, extras.lack, extras.problems)
    if is_array(sign := extras.value.pop("sign", 0.0)):
        raise RuleError(f"the `sign` of {frame.label} must be the same for every case")
    effect, sign = {"sagging": ("moment", 1), "hogging": ("moment", -1)}.get(body.effect, (body.effect, np.sign(sign)))
    batches = batches_of(frame, model, table, extras.value)
    found = PeakByCombination(
        *map(np.concatenate, zip(*(peak_in_batch(batch, effect, sign, place) for batch in batches), strict=True))
    )
    lines = np.reshape(batches.line_of, (1,) * (frame.source.combinations.ndim - len(batches.shape)) + batches.shape)
    if not body.under and index is None:
        frame.varies = True
        return Outcome(np.moveaxis(found.value[lines], -1, 0)).without_value(extras.lack, extras.problems)
    keys = {"least-reaction": -found.value, "reaction": abs(found.value) if table.under.only else found.value}
    chosen = first_greatest(keys.get(effect, found.value).T) if index is None else np.full(len(found.value), index)
    value, at = (picked(each.T, chosen)[batches.line_of] for each in (found.value, found.at))
    governing = Governing(tuple(each.name for each in table.listed), chosen[batches.line_of], found.value[0], at)
    if batches.shape:
        return Outcome(value, governing=replace(governing, values=None)).without_value(extras.lack, extras.problems)
    span, state, piece = (int(each[0, chosen[0]]) for each in found[2:])
    (batch,), units = batches, frame.source.units
    working = None
    if effect in ("moment", "shear") and value:
        x = at - batch.solved.line.supports[0, span]
        working = statics_formula(batch.states(span), state, piece, x, effect == "moment", units)
        governing = replace(
            governing,
            loaded=loaded_spans(batch, batch.states(span), state),
            left_end=(span + 1, *left_end(batch.states(span), state)),
        )
    return Outcome(value, formula=working, governing=governing).without_value(extras.lack, extras.problems)


def _deflection(
    frame: Frame, body: Statics, model: LineModel, place: Place, table: Combinations, index: int | None
) -> Outcome:
    if place.span is None or not body.under:
        raise RuleError(f"{frame.label} is a deflection, so it needs a span and `under`", mend="Add `in: span`.")
    lasting = lasting_factors(frame)
    if isinstance(lasting, Outcome):
        return lasting

    def share(level: str, combination: Combination, part: LoadRow) -> tuple[int, Factor]:
        """What always lasts is there in full, whatever its factor in the combination."""
        sign, factor = combination.share_of(part)
        own = lasting.get(part.type)
        if own and (level == "sustained" or not own.quantity):
            return sign, own
        return sign * (level == "total"), factor

    levels = {level: partial(share, level) for level in body.arguments}
    shares = (of(each, part) for of in levels.values() for each in table.listed for part in model.parts if part.type)
    extras = factor_values(frame, (factor for sign, factor in shares if sign))
    back = back_span(len(model.lengths), model.ends, place.span)
    weights = list(body.arguments.values())
    if back is not None:
        weights += [
            within(frame.source.book.contexts.items[frame.builtin(SPANS).name][back], formula) for formula in weights
        ]
    numbers = [frame.number(formula) for formula in weights]
    lacking = Outcome(NO_VALUE, extras.lack, extras.problems)
    for each in numbers:
        lacking = lacking.without_value(each.lack, each.problems)
    if lacking.is_void:
        return lacking
    batches = batches_of(frame, model, table, extras.value)
    columns = [batches.line_of, *(np.nan_to_num(each.value) for each in numbers)]
    sets, set_of = distinct_rows(columns, np.broadcast_shapes(*map(np.shape, columns)))
    bounds = np.searchsorted(sets[:, 0], np.arange(sets[-1, 0] + 2))
    found, done = [], 0
    for batch in batches:
        states = span_states(batch.solved, place.span, batch.loading(lambda each, part: share("total", each, part)))
        by_level = [shapes_of(states.with_factors(batch.factors(of))) for of in levels.values()]
        shapes = [each[side] for side in range(1 + (back is not None)) for each in by_level]
        for line, origin in enumerate(batch.solved.line.supports[:, place.span]):
            own = sets[bounds[done + line] : bounds[done + line + 1], 1:]
            last = greatest_deflection([shape[line] for shape in shapes], states.breaks[line], own)
            found.append((abs(last.value), states.combinations[last.state], last.x + origin))
        done += len(batch.solved.moments)
    value, chosen, at = (np.concatenate(each)[set_of] for each in zip(*found, strict=True))
    outcome = Outcome(value, governing=Governing(tuple(each.name for each in table.listed), chosen, None, at))
    if not is_array(value) and outcome.governing:
        state = int(last.state[0])
        curves = sum(weight * shape[0, state] for weight, shape in zip(sets[0, 1:], shapes, strict=True))
        shape = (origin, states.breaks[0], curves)
        outcome.governing = replace(outcome.governing, loaded=loaded_spans(batch, states, state), shape=shape)
        outcome.formula = deflection_formula(
            list(last.ordinates[0]), weights, np.sign(last.value[0]), frame.source.units
        )
    return outcome.without_value(lacking.lack, lacking.problems)


def _distance(frame: Frame, effect: str, model: LineModel, place: Place) -> Outcome:
    nodes = [sum(model.lengths[:node], np.float64(0)) for node in range(len(model.lengths) + 1)]
    if effect == "position":
        found = nodes[place.span or place.node or 0]
    else:  # From a support to the nearest force that does not stand on it; the whole length where there is none.
        found = nodes[-1]
        for *_, force, _, at in model.loads:
            for support in nodes[model.ends[0] == "free" : len(nodes) - (model.ends[1] == "free")]:
                gap = np.abs(at - support)
                found = np.minimum(found, np.where((force != 0) & (gap > CLOSE * nodes[-1]), gap, np.inf))
    return Outcome(found)
