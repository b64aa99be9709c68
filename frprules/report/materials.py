"""The standard report's table of materials and bars, and its table for the drawings."""

from __future__ import annotations

from collections.abc import Iterator

from frprules.report.chapter import Chapter
from frprules.report.citing import citation, reading
from frprules.report.document import Anchor, Block, Column, Row, Span, Table, Text, joined
from frprules.report.folding import is_folded
from frprules.report.short_steps import ShortSteps, repeats
from frprules.report.values import for_drawings
from frprules.report.working import chain_of, flowing, keys_of
from frprules.resolve import Result

_MATERIALS = (Column("Property", 46), Column("Value", 41), Column("Source", 16))
_DRAWINGS = (Column("Item", 48), Column("Value", 17), Column("Basis", 38))
_CELL = 26  # In em.
_BOUNDS = {"up": "at least ", "down": "at most ", "exact": ""}


def materials_table(chapter: Chapter, steps: ShortSteps) -> Table:
    """A row for each rule, with its value for each kind of bar."""
    uses: list[list[Result]] = []
    for result in chapter.outline.materials:
        same = next((found for found in uses if found[0].rule is result.rule), None)
        later = uses[uses.index(same) + 1 :] if same else []
        if same and not any(read in found for read in result.reads.values() for found in later):
            same.append(result)
        else:
            uses.append([result])
    return Table(_MATERIALS, [_material_row(chapter, steps, found) for found in uses])


def _material_row(chapter: Chapter, steps: ShortSteps, results: list[Result]) -> Row:
    first = results[0]
    meaning, words = first.quantity.meaning.rstrip("."), steps.words(first)
    told: list[Text] = (
        [words]
        if repeats(words, meaning)
        else [f"{meaning}.", Span(words, "quiet") if isinstance(words, str) else words]
    )
    values: list[Text] = []
    for result in results:
        told += steps.reasons(result)
        keys = keys_of(chapter, result) if result.rule and result.rule.table else []
        choices = ", ".join(chapter.value(key) for key in keys if key.quantity.choices)
        worked = flowing(chain_of(chapter, result), _CELL)
        values.append([Anchor(chapter.anchors[result]), worked, f" ({choices})" if choices else ""])
    told += reading(chapter, first)
    return Row([joined(filter(None, told), " "), joined(values, "; "), joined(citation(chapter, first.rule), " ")])


def drawings_table(chapter: Chapter) -> Iterator[Block]:
    """Nothing, where it would only repeat the inputs."""
    marks = chapter.book.presentation.drawings
    order = list(marks)
    found = [r for r in chapter.checked.traced if r.quantity.name in marks and r.has_value]
    found = [result for result in dict.fromkeys(found) if not is_folded(result, chapter.book)]
    if any(result.rule for result in found):
        found.sort(key=lambda result: (order.index(result.quantity.name), result.scope))
        yield Table(_DRAWINGS, [_drawing_row(chapter, result, marks[result.quantity.name]) for result in found])


def _drawing_row(chapter: Chapter, result: Result, rounding: str) -> Row:
    quantity = result.quantity
    item, value = quantity.meaning, _value(chapter, result, rounding if result.rule else "exact")
    if quantity.choices and (quantity.count or quantity.spacing):
        count, spacing = (_given_with(chapter, result, name) for name in (quantity.count, quantity.spacing))
        item = "Bars"
        value = f"{chapter.value(count)} {value}" if count else value
        value += f" at {_value(chapter, spacing, 'exact')}" if spacing else ""
    basis: Text = "Given." if result.origin == "given" else "Assumed."
    if result.rule:
        basis = result.rule.text
        if result in chapter.anchors:
            basis = chapter.link(
                f"Step {chapter.numbers[result]}." if result in chapter.numbers else "Tabled above.", result
            )
    return Row([chapter.in_context(item, result.scope), Span(value), basis])


def _value(chapter: Chapter, result: Result, rounding: str) -> str:
    unit = result.quantity.display_unit(chapter.units)
    length = None if result.quantity.choices else for_drawings(result.value, unit, chapter.units, rounding)
    return (_BOUNDS[rounding] if result.value else "") + (length or chapter.value(result))


def _given_with(chapter: Chapter, result: Result, name: str) -> Result | None:
    return next((r for r in chapter.checked.inputs if r.quantity.name == name and r.scope == result.scope), None)
