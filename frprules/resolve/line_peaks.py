"""The peak of an effect at a place on a line of spans, for each line of a batch and each combination."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from frprules.resolve.line_model import (
    LineBatch,
)
from frprules.statics import SpanStates
from frprules.statics.line import CLOSE
from frprules.statics.peaks import Peaks
from frprules.statics.polynomials import Floats


@dataclass(frozen=True)
class Place:
    span: int | None  # From 0.
    node: int | None

    def sides(self, count: int) -> list[tuple[int, int | None]]:
        """The spans to look in, each with the end of it that is meant."""
        if self.node is None:
            return [(span, None) for span in range(count) if self.span in (None, span)]
        return [(span, side) for span, side in ((self.node - 1, 1), (self.node, 0)) if 0 <= span < count]


class PeakByCombination(NamedTuple):
    """By line and combination."""

    value: Floats
    at: Floats
    span: Any
    state: Any
    piece: Any


def loaded_spans(batch: LineBatch, states: SpanStates, state: int) -> tuple[tuple[str, tuple[int, ...]], ...]:
    stands = {
        part.type: tuple(int(span) + 1 for span in np.flatnonzero(states.placed[0, state, p]))
        for p, part in enumerate(batch.parts)
        if part.type in batch.patterned and states.factors[0, state, p]
    }
    return tuple(stands.items()) if states.solved.line.count > 1 else ()


def peak_in_batch(batch: LineBatch, effect: str, sign: int, place: Place) -> PeakByCombination:
    if effect.endswith("reaction"):
        return _reaction(batch, place, -1 if effect == "least-reaction" else 1)
    line, count = batch.solved.line, len(batch.combinations)
    best = PeakByCombination(
        *(np.zeros((len(line.lengths), count), dtype=each) for each in (float, float, int, int, int))
    )
    if place.node is not None:
        best.at[:] = line.supports[:, place.node, None]
    for span, side in place.sides(line.count):
        for peaks in _peaks(batch, span, side, effect, sign, is_anywhere=place.span is None):
            owner = batch.states(span).combinations
            starts = np.searchsorted(owner, np.arange(count))
            greatest = np.maximum.reduceat(peaks.value, starts, axis=1)
            ties = np.where(peaks.value >= greatest[:, owner] * (1 - CLOSE), np.arange(len(owner)), len(owner))
            state = np.minimum.reduceat(ties, starts, axis=1)
            x, piece = (np.take_along_axis(each, state, axis=1) for each in (peaks.x, peaks.piece))
            is_greater = greatest > best.value * (1 + CLOSE)
            new: tuple[Any, ...] = (greatest, x + line.supports[:, span, None], span, state, piece)
            best = PeakByCombination(*(np.where(is_greater, *pair) for pair in zip(new, best, strict=True)))
    return best


def _peaks(batch: LineBatch, span: int, side: int | None, effect: str, sign: int, is_anywhere: bool) -> Iterator[Peaks]:
    diagrams, free = batch.diagrams(span), batch.solved.line.free_side(span)
    held = [end for end in (0, 1) if end != free and side in (None, end)]
    if effect == "moment":
        if sign >= 0:
            yield diagrams.sagging()
        if sign <= 0 and side is not None:
            yield diagrams.hogging_at(side)
        elif sign <= 0:
            yield diagrams.hogging() if is_anywhere or not sign else diagrams.hogging_within()
    elif effect == "shear":
        yield diagrams.shear(sign, side, batch.extras.get("beyond"))
    elif effect == "shear-reach":
        yield from (diagrams.shear_reach(end, batch.extras["above"]) for end in held)
    else:  # Hogging to the left of a support lies at the right end of its span.
        yield from (diagrams.hogging_reach(end) for end in held if end == int(effect == "hogging-reach-left"))


def _reaction(batch: LineBatch, place: Place, sign: int) -> PeakByCombination:
    """What is placed span by span stands wherever it adds."""
    line, loading, reactions = batch.solved.line, batch.loading(), batch.solved.reactions()
    nodes = [node for node in range(line.count + 1) if line.is_supported(node) and place.node in (None, node)]
    whole = loading.factors * ~loading.patterned.any(axis=0)
    values = whole @ reactions.sum(axis=2)[..., nodes]
    by_span = np.einsum("lcp,tp,lpsn->lctsn", loading.factors, loading.patterned.astype(float), reactions[..., nodes])
    values = values + sign * np.maximum(sign * by_span, 0).sum(axis=(2, 3))
    which = (sign * values).argmax(axis=2)
    at = np.take_along_axis(line.supports[:, nodes], which, axis=1)
    return PeakByCombination(np.take_along_axis(values, which[..., None], axis=2)[..., 0], at, *[0 * which] * 3)
