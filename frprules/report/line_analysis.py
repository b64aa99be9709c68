"""A line of spans, so that it can be checked by hand: each type's reactions, their balance, and its support moments."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from frprules.expression.words import choice_words
from frprules.report.chapter import Chapter
from frprules.report.document import Block, Paragraph, Span, Text
from frprules.report.like_tables import grid
from frprules.report.values import value_text
from frprules.report.wording import capitalised
from frprules.resolve.combinations import Combination, LoadRow
from frprules.resolve.frame import Frame
from frprules.resolve.line_effects import model_of
from frprules.resolve.line_model import LINE, LineBatches
from frprules.rulebook.loading import TYPE
from frprules.statics import Line
from frprules.statics.polynomials import Floats
from frprules.units import Unit, parse_unit

_MOST_PLACED = 5  # Spans, up to which the standard report lists a patterned load span by span.
_UNITS = {"us": ("kip", "kip*ft"), "si": ("kN", "kN*m")}


def analysis_tables(chapter: Chapter) -> Iterator[Block]:
    model = model_of(Frame(chapter.checked.resolver, 0, LINE))[0]
    (batch,) = LineBatches(model, [Combination("", {})], frozenset(), {})
    line, reactions, moments = batch.solved.line, batch.solved.reactions()[0], batch.solved.moments[0]
    force, moment = map(parse_unit, _UNITS[chapter.units])
    nodes = [node for node in range(line.count + 1) if line.is_supported(node)]
    parts = {at: _name(chapter, part) for at, part in enumerate(batch.parts) if part.type}
    if not parts:
        return
    totals = reactions.sum(axis=1)[list(parts)]
    series = [_series(f"Support {n}", totals[:, node], force, totals) for n, node in enumerate(nodes, 1)]
    series.append(_series("Their sum", totals.sum(axis=1), force, totals))
    series.append(_series("Load applied", _applied(line)[list(parts)], force, totals))
    yield from grid("Reactions, unfactored", list(parts.values()), series, may_turn=line.count > _MOST_PLACED)
    rows = [(name, moments[at].sum(axis=0)) for at, name in parts.items()]
    if line.count > 1 and (line.count <= _MOST_PLACED or chapter.detail == "full"):
        patterned = chapter.book.load_types.having("patterned")
        rows += [
            (f"{name}, span {span + 1} only", moments[at, span])
            for at, name in parts.items()
            for span in range(line.count)
            if batch.parts[at].type in patterned and moments[at, span].any()
        ]
    values = np.array([found for _, found in rows])
    held = [(n, node) for n, node in enumerate(nodes, 1) if abs(values[:, node]).max() > 1e-9 * abs(values).max()]
    if held:
        series = [_series(f"Support {n}", values[:, node], moment, values) for n, node in held]
        yield from grid("Support moments, unfactored", [name for name, _ in rows], series, may_turn=False)
    signs = "Reactions are positive against the load" + (", and moments when sagging." if held else ".")
    yield Paragraph([Span("The reactions of each type balance its load. "), signs], small=True)


def _name(chapter: Chapter, part: LoadRow) -> str:
    remarks = ", ".join(filter(None, (part.case, "reversible" if part.reversible else "")))
    return capitalised(choice_words(TYPE, part.type, chapter.book)) + (f" ({remarks})" if remarks else "")


def _applied(line: Line) -> Floats:
    """The whole load of each part, from the loads themselves and not from the analysis."""
    loads = line.loads
    each = (loads.w_start + loads.w_end) / 2 * (loads.end - loads.start) + loads.force
    return np.asarray(np.bincount(line.parts, weights=each[0]), dtype=np.float64)


def _series(heading: str, values: Floats, unit: Unit, among: Floats) -> list[Text]:
    noise = 1e-9 * abs(among).max()
    return [heading, *(value_text(float(value) if abs(value) > noise else 0.0, unit) for value in values)]
