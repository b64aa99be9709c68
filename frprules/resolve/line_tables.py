"""What a report tables and draws of one job's line of spans. All values are in base units."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from frprules.resolve.combinations import LoadRow
from frprules.resolve.frame import Frame, Resolving
from frprules.resolve.line_effects import batches_of, factor_values, model_of
from frprules.resolve.line_model import LINE, LineBatch, LineModel, part_of
from frprules.resolve.load_rules import table_for
from frprules.resolve.results import Result
from frprules.rulebook.loading import STRENGTH, Under
from frprules.statics.polynomials import Floats, derivative, value_at

STATIONS = 24  # In each span, besides the points at which a load changes.


@dataclass(frozen=True)
class PlacedLoad:
    """One load as the solver has it. `row.context` is empty for those that rules add, such as the member's weight."""

    row: LoadRow
    w_start: float
    w_end: float
    start: float
    end: float
    force: float
    couple: float
    at: float

    @property
    def total(self) -> float:
        return (self.w_start + self.w_end) * (self.end - self.start) / 2 + self.force


@dataclass(frozen=True)
class LoadEffects:
    """The unfactored loads of one type and case, on all spans at once. Each tuple has a value for each support."""

    row: LoadRow
    total: float  # Which the reactions must balance.
    reactions: tuple[float, ...]
    moments: tuple[float, ...]


@dataclass(frozen=True)
class Ordinates:
    """An envelope along the member. Where it jumps, a position stands twice."""

    x: Floats
    least: Floats
    greatest: Floats


@dataclass(frozen=True)
class LineTables:
    span_ends: tuple[float, ...]  # From the first end to the last.
    ends: tuple[str, str]
    supports: tuple[float, ...]  # Their positions; the first is `support1`.
    loads: tuple[PlacedLoad, ...]
    effects: tuple[LoadEffects, ...]


def _solved(source: Resolving, under: Under) -> tuple[LineModel, LineBatch] | None:
    if LINE not in source.book.rules:
        return None
    frame = Frame(source, 0, LINE)
    model, lacking = model_of(frame)
    if model is None or lacking.problems or (table := table_for(frame, under)).problems:
        return None
    extras = factor_values(frame, (action.factor for each in table.listed for action in each.actions.values()))
    return None if extras.problems else (model, next(iter(batches_of(frame, model, table, extras.value))))


def line_tables(source: Resolving) -> LineTables | None:
    """None where the line cannot be worked out. Ask only if a check read `line`."""
    if not (found := _solved(source, Under(STRENGTH))):
        return None
    model, solved = found[0], found[1].solved
    nodes = [node for node in range(solved.line.count + 1) if solved.line.is_supported(node)]
    loads = tuple(PlacedLoad(row, *map(float, fields)) for row, fields in zip(model.rows, model.loads, strict=True))
    reactions, moments = (each[0].sum(axis=1)[:, nodes] for each in (solved.reactions(), solved.moments))
    effects = tuple(
        LoadEffects(
            part,
            sum(x.total for x in loads if part_of(x.row) == part),
            *(tuple(each[p].tolist()) for each in (reactions, moments)),
        )
        for p, part in enumerate(model.parts)
    )
    span_ends = solved.line.supports[0]
    return LineTables(tuple(span_ends.tolist()), model.ends, tuple(span_ends[nodes].tolist()), loads, effects)


def _stations(breaks: Floats) -> tuple[Floats, Floats]:
    """Positions in a span, each with its piece."""
    pieces = [
        np.linspace(start, end, max(2, round(STATIONS * (end - start) / breaks[-1]) + 1))
        for start, end in pairwise(breaks)
    ]
    return np.concatenate(pieces), np.repeat(np.arange(len(pieces)), list(map(len, pieces)))


def envelope_ordinates(source: Resolving, effect: str, under: Under | None = None) -> Ordinates | None:
    """Of the `moment` or the `shear`, under strength unless another table is named."""
    if not (found := _solved(source, under or Under(STRENGTH))):
        return None
    batch, parts = found[1], []
    for span, origin in enumerate(batch.solved.line.supports[0, :-1]):
        states = batch.states(span)
        x, piece = _stations(states.breaks[0])
        curves = states.moments[0] if effect == "moment" else derivative(states.moments[0])
        values = value_at(curves[:, piece.astype(int)], x)
        parts.append((x + origin, values.min(axis=0), values.max(axis=0)))
    return Ordinates(*map(np.concatenate, zip(*parts, strict=True)))


def deflected_shape(result: Result) -> Ordinates | None:
    """Along its span, the shape whose peak is this deflection."""
    shape = result.governing.shape if result.governing else None
    if shape is None:
        return None
    origin, breaks, curves = shape
    x, piece = _stations(breaks)
    values = value_at(curves[piece], x)
    return Ordinates(x + origin, values, values)
