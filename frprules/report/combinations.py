"""The load combinations side by side: what each gives, and which governs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from frprules.expression.typeset import symbol
from frprules.report.chapter import Chapter
from frprules.report.document import Block, Paragraph, Span, Text
from frprules.report.folding import behind
from frprules.report.like_tables import grid
from frprules.report.likeness import Groups
from frprules.report.values import value_text
from frprules.resolve import CheckResult, Result
from frprules.rulebook.loading import Combine
from frprules.units import Unit, format_ratio

_MOST_ENVELOPES = 6
_MOST_ROWS = 8  # In the standard report, unless more govern or fail.
Names = tuple[str, ...]


@dataclass(frozen=True)
class Effect:
    heading: Text
    values: NDArray[np.float64]  # One for each combination; NaN where it has none.
    unit: Unit | None = None  # None for a ratio.
    governing: int | None = None


def combination_tables(chapter: Chapter) -> Iterator[Block]:
    tables: dict[Names, list[Effect]] = {}
    for names, series in (*_forces(chapter), *_envelopes(chapter), *_ratios(chapter)):
        if len(np.unique(series.values.round(9))) > 1:
            tables.setdefault(names, []).append(series)
    for names, found in tables.items():
        shown = _shown(found, len(names) if chapter.detail == "full" else _MOST_ROWS)
        lines = [[series.heading, *(_cell(series, at) for at in shown)] for series in found]
        yield from grid("Combination", [names[at].replace(" - ", " − ") for at in shown], lines)
        if len(shown) < len(names):
            text = f"These are the worst {len(shown)} of {len(names)} combinations. The full report lists them all."
            yield Paragraph(text, small=True)


def _down_the_table(values: object, names: Names) -> NDArray[np.float64]:
    return np.broadcast_to(np.asarray(values, dtype=float).reshape(-1), len(names))


def _forces(chapter: Chapter) -> Iterator[tuple[Names, Effect]]:
    """The factored sums of the rows of `forces`, which the steps show only for the combinations that govern."""
    resolver, contexts = chapter.checked.resolver, chapter.book.contexts
    found: dict[object, tuple[Names, Effect]] = {}
    for step in chapter.checked.steps:
        body, at_hand = step.rule.loads if step.rule else None, resolver.combinations.at_hand(step.scope)
        if isinstance(body, Combine) and body.field and not body.lasting and at_hand:
            outside, under = step.scope & ~contexts.combination_bits, at_hand[0]
            every = resolver.result(
                step.quantity.name, outside | contexts.bits[resolver.combinations.context_of(under)]
            )
            names = tuple(each.name for each in resolver.combinations.tables[under].listed)
            if np.any(values := _down_the_table(every.value, names)):
                series = Effect([chapter.symbol(step)], values, step.quantity.display_unit(chapter.units))
                found[step.quantity, outside, names] = names, series
    return iter(found.values())


def _envelopes(chapter: Chapter) -> Iterator[tuple[Names, Effect]]:
    """Those that checks compare with a capacity. The standard report shows a few, the governing ones first."""
    families = Groups(chapter.book).families(check for check in chapter.checked.checks if not check.detailing)
    demands = [[found for check in family for found in _demand(chapter, check)] for family in families]
    chosen = list(dict.fromkeys([*(found[0] for found in demands if found), *(r for found in demands for r in found)]))
    chosen = chosen if chapter.detail == "full" else chosen[:_MOST_ENVELOPES]
    for step in sorted(chosen, key=lambda step: (step.quantity.name, step.scope)):
        governing = step.governing
        assert governing
        heading: Text = [symbol(step.quantity.symbol)[0], *(f", {text}" for text in chapter.meanings(step.scope)[:1])]
        values, unit = _down_the_table(governing.values, governing.names), step.quantity.display_unit(chapter.units)
        yield governing.names, Effect(heading, values, unit, int(governing.index))


def _demand(chapter: Chapter, check: CheckResult) -> Iterator[Result]:
    for name in check.demand.formula.names if check.demand.formula else ():
        result = behind(check.reads[name.dotted], chapter.book)
        if result.governing and result.governing.values is not None and result.value:
            yield result


def _ratios(chapter: Chapter) -> Iterator[tuple[Names, Effect]]:
    """Like checks share a column, which has the worst of them."""
    checks: Sequence[CheckResult] = [check for check in chapter.checked.checks if check.under]
    for family in Groups(chapter.book).families(checks):
        first = family[0]
        assert first.under
        names, like = first.under.names, (check.under for check in family if check.under)
        values = np.fmax.reduce([_down_the_table(under.values, names) for under in like if under.names == names])
        if not np.isnan(values).all() and (not first.detailing or first.status == "fail"):
            yield names, Effect(first.title, values, None, int(first.under.index))


def _shown(found: Sequence[Effect], most: int) -> list[int]:
    """Each that governs or fails, and then the nearest to doing so."""
    sizes = [np.nan_to_num(abs(series.values), posinf=1e9) for series in found]
    ratios = [size for size, series in zip(sizes, found, strict=True) if series.unit is None]
    nearness = np.max(ratios or [size / (size.max() or 1) for size in sizes], axis=0)
    kept = {series.governing for series in found if series.governing is not None}
    kept |= {at for at, ratio in enumerate(nearness) if ratios and ratio > 1}
    others = [at for at in np.argsort(-nearness, kind="stable").tolist() if at not in kept]
    return sorted([*kept, *others[: max(most - len(kept), 0)]])


def _cell(series: Effect, at: int) -> Text:
    value = float(series.values[at])
    if np.isnan(value):
        return "–"
    text = value_text(value, series.unit) if series.unit else format_ratio(value)
    if series.unit is None and float(text.replace(",", "").replace("∞", "inf")) > 1:
        return Span(text, "fail")
    return Span(text) if at == series.governing else text
