"""The steps that combine loads or analyze spans, each held to the second route."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from frprules.expression import Formula
from frprules.expression.tree import Name
from frprules.job import CheckedJob
from frprules.resolve import Result
from frprules.resolve.combinations import Combination, Combinations, LoadRow
from frprules.resolve.frame import Frame
from frprules.resolve.line_model import LINE, SPANS, SUPPORTS, LineModel, read_line
from frprules.resolve.load_rules import within
from frprules.review.second_beam import BeamLoad, Floats, SecondBeam
from frprules.review.second_combinations import Sum, factor_on, sums_of, table_faults
from frprules.review.second_statics import Bounds, SecondLine
from frprules.rulebook.loading import SUSTAINED, CombinationTable, Combine, Envelope, Statics, Worst
from frprules.units import format_number


class SecondLoads:
    """The loads themselves are steps and inputs, which are held to the record one by one."""

    def __init__(self, checked: CheckedJob) -> None:
        self._resolver, self._book, self._units = checked.resolver, checked.book, checked.job.units

    def table_faults(self) -> Iterator[tuple[str, str]]:
        for under, table in list(self._resolver.combinations.tables.items()):
            if not table.problems:
                yield from ((under.table, text) for text in table_faults(table, self._book, self._value))

    def step_faults(self, step: Result, stated: float) -> Iterator[str]:
        """`stated` is the record's value, in SI."""
        bounds = self._bounds(step)
        if bounds and not bounds.admits(stated):
            unit = step.quantity.display_unit(self._units)
            nearest = bounds.low if stated < bounds.low else bounds.high
            theirs, ours = (f"{format_number(x / unit.factor, 6)} {unit.pretty}".strip() for x in (stated, nearest))
            yield f"the record has {theirs}, but its loads give {ours} by another route"

    def _bounds(self, step: Result) -> Bounds | None:
        match body := step.rule.loads if step.rule else None:
            case Statics():
                return self._statics(step, body)
            case Combine():
                return _exactly(*self._combined(step, body))
            case Worst() if sums := self._sums(body.under.table):
                terms = {name: self._number(term, step.scope) for name, term in body.terms.items()}
                return _exactly(max(sum(each.get(name, 0) * term for name, term in terms.items()) for each in sums))
            case Envelope() if step.governing is not None and not np.isnan(step.governing.values).all():
                return _exactly(float(np.nanmax(step.governing.values)))
        return None

    def _value(self, name: str) -> float:
        return float(self._resolver.result(name, 0).value)

    def _number(self, formula: Formula, scope: int) -> float:
        return float(Frame(self._resolver, scope, "").number(formula).value)

    def _sums(self, table: str) -> list[Sum]:
        rule = self._resolver.result(table, 0).rule
        return sums_of(rule.loads, self._book, self._value) if rule and isinstance(rule.loads, CombinationTable) else []

    @cached_property
    def _lasting(self) -> Sum:
        return {name: factor for each in self._sums(SUSTAINED) for name, factor in each.items() if factor}

    def _at_hand(self, step: Result) -> tuple[Combinations, Combination]:
        under, index = self._resolver.combinations.at_hand(step.scope) or (None, None)
        if under is None or index is None:
            raise ValueError("it belongs to no one combination")
        table = self._resolver.combinations.tables[under]
        return table, table.listed[index]

    def _combined(self, step: Result, body: Combine) -> list[float]:
        table, combination = self._at_hand(step)
        terms = [(LoadRow("", name), term) for name, term in body.terms.items()]
        terms += [(row, Formula(Name(body.field.name, (row.context,)))) for row in table.forces if body.field]
        found = []
        for row, term in terms:
            factor = factor_on(row, combination, self._value)
            factor *= self._lasting.get(row.type, 0) if body.lasting and row.type else 1
            if factor and not math.isnan(size := self._number(term, step.scope)):  # A row may leave the field out.
                found.append(factor * size)
        return found

    @cached_property
    def _model(self) -> LineModel:
        return read_line(Frame(self._resolver, 0, LINE))[0]

    @cached_property
    def _parts(self) -> list[LoadRow]:
        return list(dict.fromkeys(map(_part, self._model.rows)))

    @cached_property
    def _beam(self) -> SecondBeam:
        model = self._model
        pairs = zip(model.rows, model.loads, strict=True)
        loads = [BeamLoad(self._parts.index(_part(row)), *map(float, load)) for row, load in pairs]
        return SecondBeam(list(map(float, model.lengths)), model.ends, loads)

    def _factors(self, combinations: Sequence[Combination]) -> Floats:
        return np.array(
            [[factor_on(p, each, self._value) * bool(p.type) for p in self._parts] for each in combinations]
        )

    def _statics(self, step: Result, body: Statics) -> Bounds | None:
        beam = self._beam
        span, support = (self._book.contexts.position(step.scope, listed) for listed in (SPANS, SUPPORTS))
        node = beam.supported[support - 1] if support else None
        if body.effect == LINE:
            return _exactly(len(beam.nodes) - 1)
        if body.effect == "position":
            return _exactly(beam.nodes[span - 1 if span else node or 0])
        if body.effect == "point-load-distance":
            places = [float(at) for *_, force, _, at in self._model.loads if force]
            gaps = (abs(at - beam.nodes[node]) for at in places for node in beam.supported)
            return _exactly(min((gap for gap in gaps if gap > beam.nudge / 50), default=beam.nodes[-1]))
        listed = self._resolver.combinations.tables[body.under].listed if body.under else [self._at_hand(step)[1]]
        patterned = self._book.load_types.having("patterned")
        line = SecondLine(beam, self._parts, patterned, self._factors(listed), span - 1 if span else None, node)
        given = {name: self._number(formula, step.scope) for name, formula in body.arguments.items()}
        sign = int(np.sign(given.get("sign", {"sagging": 1, "hogging": -1}.get(body.effect, 0))))
        at = None if step.governing is None or step.governing.at is None else float(step.governing.at)
        match body.effect:
            case "moment" | "sagging" | "hogging":
                return line.moment(sign, at)
            case "shear":
                return line.shear(sign, given.get("beyond", 0.0), at)
            case "reaction" if body.under and body.under.only:
                return line.reaction_of_one_type()
            case "reaction" | "least-reaction":
                return line.reaction(1 if body.effect == "reaction" else -1)
            case "shear-reach":
                return line.shear_reach(given["above"])
            case "hogging-reach-left" | "hogging-reach-right":
                return line.hogging_reach(int(body.effect.endswith("left")))
            case "deflection":
                spans = self._book.contexts.items[SPANS]
                levels = {level: self._at_level(level, line.factors) for level in body.arguments}
                return line.deflection(
                    levels, lambda level, own: self._number(within(spans[own], body.arguments[level]), step.scope), at
                )
        raise ValueError(f"there is no second route to the effect `{body.effect}`")

    def _at_level(self, level: str, factors: Floats) -> Floats:
        """What always lasts is whole at every level. Of the rest, a part lasts, and all is in the total."""
        rule = self._resolver.result(SUSTAINED, 0).rule
        assert rule and isinstance(rule.loads, CombinationTable)
        in_part = {
            name for each in sums_of(rule.loads, self._book, lambda _: math.nan) for name, f in each.items() if f != f
        }
        lasting = np.sign(factors) * np.array([self._lasting.get(part.type, 0) for part in self._parts])
        always = np.array([part.type in self._lasting and part.type not in in_part for part in self._parts])
        return np.asarray(lasting if level == "sustained" else np.where(always, lasting, factors * (level == "total")))


def _part(row: LoadRow) -> LoadRow:
    return LoadRow("", row.type, row.case, row.reversible)


def _exactly(*terms: float) -> Bounds:
    total = math.fsum(terms)
    return Bounds(total, total, max(map(abs, terms), default=0.0), agreement=1e-7)
