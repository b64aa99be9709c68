"""The standard report's table of materials and bars, and its table for the drawings."""

from __future__ import annotations

from collections.abc import Iterator

from frprules.report.chapter import Chapter
from frprules.report.citing import citation, reading
from frprules.report.document import Anchor, Block, Column, Row, Span, Table, Text, joined
from frprules.report.folding import is_folded
from frprules.report.short_steps import ShortSteps
from frprules.report.values import for_drawings
from frprules.report.working import chain_of, flowing, keys_of
from frprules.resolve import Result

_MATERIALS = (Column("Property", 45), Column("Value", 41), Column("Source", 18))
_DRAWINGS = (Column("Item", 37), Column("Value", 38), Column("Basis", 29))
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
    told: list[Text] = [words] if words and isinstance(words, str) else [f"{meaning}.", words]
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
    """A row for each quantity. Nothing, where the table would only repeat the inputs."""
    marks = chapter.book.presentation.drawings
    found: dict[str, list[Result]] = {name: [] for name in marks}
    for result in sorted(dict.fromkeys(chapter.checked.traced), key=lambda result: result.scope):
        is_fixed = result.has_value and not result.scope & chapter.book.contexts.combination_bits
        if result.quantity.name in marks and is_fixed and not is_folded(result, chapter.book):
            found[result.quantity.name].append(result)
    if any(result.rule for results in found.values() for result in results):
        names = sorted(filter(found.__getitem__, marks), key=lambda name: bool(found[name][0].rule))
        yield Table(_DRAWINGS, [_drawing_row(chapter, found[name], marks[name]) for name in names])


def _drawing_row(chapter: Chapter, results: list[Result], rounding: str) -> Row:
    """Places that have one value share it."""
    places: dict[str, list[str]] = {}
    for result in results:
        places.setdefault(_stated(chapter, result, rounding), []).append(", ".join(chapter.meanings(result.scope)))
    values: list[Text] = []
    for value, names in places.items():
        is_plain = (len(places) == 1 and names[1:]) or "" in names
        values.append([Span(value), "" if is_plain else Span(f" ({'; '.join(names)})", "quiet")])
    quantity = results[0].quantity
    worked = next((result for result in results if result in chapter.numbers), None)
    rule = next((result.rule for result in results if result.rule), None)
    basis: Text = "Given." if results[0].origin == "given" else "Assumed."
    if rule:
        basis = chapter.link(f"Step {chapter.numbers[worked]}.", worked) if worked else rule.text
    return Row(["Bars" if quantity.count or quantity.spacing else quantity.meaning, joined(values, "; "), basis])


def _stated(chapter: Chapter, result: Result, rounding: str) -> str:
    """A bar's size goes with its number and its spacing, as it may be typed."""
    count, spacing = (_given_with(chapter, result, name) for name in (result.quantity.count, result.quantity.spacing))
    value = _value(chapter, result, rounding if result.rule else "exact")
    value = f"{chapter.value(count)} {value}" if count else value
    return f"{value} at {_value(chapter, spacing, 'exact')}" if spacing else value


def _value(chapter: Chapter, result: Result, rounding: str) -> str:
    unit = result.quantity.display_unit(chapter.units)
    length = None if result.quantity.choices else for_drawings(result.value, unit, chapter.units, rounding)
    return (_BOUNDS[rounding] if result.value else "") + (length or chapter.value(result))


def _given_with(chapter: Chapter, result: Result, name: str) -> Result | None:
    return next((r for r in chapter.checked.inputs if r.quantity.name == name and r.scope == result.scope), None)
