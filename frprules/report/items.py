"""Inputs that are lists, such as layers, spans, loads and forces: a table for each, with a row for each item."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from frprules.expression.typeset import symbol
from frprules.report.chapter import Chapter
from frprules.report.document import Anchor, Block, Column, Paragraph, Row, Span, Table, Text, joined
from frprules.report.values import value_text
from frprules.report.wording import capitalised
from frprules.resolve import Result
from frprules.rulebook import QuantityDef

INPUT_DIGITS = 6


def amount_text(chapter: Chapter, result: Result) -> str:
    """All the digits that were typed, unless the unit has changed."""
    unit, given = result.quantity.display_unit(chapter.units), result.given
    as_typed = not result.quantity.choices and given and given.unit and given.unit.text == unit.text
    as_typed = as_typed and not (given and "'" in given.typed)  # 1'-8" has no digits in feet.
    return value_text(result.value, unit, INPUT_DIGITS) if as_typed else chapter.value(result)


def item_tables(chapter: Chapter, inputs: Sequence[Result]) -> Iterator[tuple[Block, list[Result]]]:
    """Each table, and the inputs that it holds. One that needs a remark is not among them."""
    contexts = chapter.book.contexts
    plain = [r for r in inputs if r.origin == "given" and r.given and not r.given.note]
    for name, shape in contexts.shapes.items():
        fields = [r for r in plain if contexts.position(r.scope, name) and len(contexts.names(r.scope)) == 1]
        fields = [r for r in fields if all(rule.evidence == "mechanics" for rule in r.replaces)]
        if not fields:
            continue
        order = {field: position for position, field in enumerate(shape.fields)}
        quantities = sorted(
            {r.quantity.name: r.quantity for r in fields}.values(), key=lambda q: order.get(q.name, len(order))
        )
        cells = {(result.scope, result.quantity.name): result for result in fields}
        lengths = [result for result in plain if result.quantity.name == name]
        if len(quantities) == 1:  # As spans are: one line will do.
            listed = joined(([Anchor(chapter.anchors[r]), amount_text(chapter, r)] for r in fields), "; ")
            title: Text = [Span(f"{capitalised(name)}: "), *(Anchor(chapter.anchors[r]) for r in lengths)]
            yield Paragraph([title, listed, "."]), fields + lengths
            continue
        rows: list[Row] = []
        for scope in sorted({result.scope for result in fields}):
            found = (cells.get((scope, quantity.name)) for quantity in quantities)
            values: list[Text] = [[Anchor(chapter.anchors[r]), _as_typed(chapter, r)] if r else "" for r in found]
            anchors = [Anchor(chapter.anchors[result]) for result in lengths if not rows]
            rows.append(Row([[capitalised(chapter.meanings(scope)[0]), anchors], *values]))
        columns = [Column(_heading(quantity), 12, "right") for quantity in quantities]
        yield Table([Column(capitalised(name), 10), *columns], rows), fields + lengths


def _as_typed(chapter: Chapter, result: Result) -> Text:
    """A value per length, and then what it comes to on the strip."""
    given, amount = result.given, amount_text(chapter, result)
    if given and given.per_length and given.unit:
        return [value_text(given.value, given.unit, INPUT_DIGITS), Span(f" ({amount})", "quiet")]
    return amount


def _heading(quantity: QuantityDef) -> Text:
    """A field's key is short, and is a word where the field is one."""
    is_word = quantity.choices or (quantity.symbol.isalpha() and len(quantity.symbol) > 1)
    return capitalised(quantity.name.replace("_", " ")) if is_word else [symbol(quantity.symbol)[0]]
