"""The design criteria: the editions in force, and every input with where it came from."""

from __future__ import annotations

from collections.abc import Iterator

from frprules.expression.typeset import symbol
from frprules.report.chapter import Chapter
from frprules.report.document import Block, Column, Paragraph, Row, Span, Table, Text, joined
from frprules.report.steps import STANDING_MARKS
from frprules.report.values import value_text
from frprules.report.wording import has_symbol
from frprules.resolve import Given, Result

_GROUPS = ("geometry", "materials", "reinforcement", "loads", "limits", "methods")
_STANDINGS = {**STANDING_MARKS, "guide": "a guide, not a code", "product": "a manufacturer's document, not a code"}
_UNITS = {"us": "US customary", "si": "SI; a coefficient stated in inch-pound units is converted exactly"}
_INPUT_COLUMNS = (Column("Quantity", 39), Column("Symbol", 9), Column("Value", 14), Column("Source", 38))
_INPUT_DIGITS = 6


def criteria_of(chapter: Chapter) -> Iterator[Block]:
    checked = chapter.checked
    rows = []
    for position, edition in enumerate(checked.book.editions_in_force):
        mark = Span(f" ({_STANDINGS[edition.standing]})", "incomplete") if edition.standing in _STANDINGS else ""
        rows.append(Row([Span("Based on" if position else "Edition"), [edition.title, mark]]))
    member = checked.book.member
    rows.append(Row([Span("Member"), f"{member.title}. {member.about}".strip()]))
    rows.append(Row([Span("Units"), _UNITS[chapter.units]]))
    yield Table((Column("", 12), Column("", 88)), rows)
    groups: dict[str, list[Row]] = {group: [] for group in _GROUPS}
    order = {name: position for position, name in enumerate(member.inputs)}
    for result in sorted(checked.inputs, key=lambda r: (r.scope, order.get(r.quantity.name, len(order)))):
        groups.setdefault(result.quantity.input_group or "other values", []).append(input_row(chapter, result))
    groups["given, but used by no step"] = [_unused_row(chapter, given) for given in checked.unused]
    rows = [row for name, found in groups.items() if found for row in (Row([name.capitalize()]), *found)]
    yield Table(_INPUT_COLUMNS, rows) if rows else Paragraph("No inputs are used.")


def input_row(chapter: Chapter, result: Result) -> Row:
    quantity, given = result.quantity, result.given
    assert given
    value = chapter.value(result) if quantity.choices else _amount(chapter, result)
    source: list[Text]
    if result.origin == "assumed":
        source = [Span("Assumed.", "incomplete"), quantity.text("assumed")]
    elif result.replaces:
        source = [_in_place_of_a_rule(chapter, result)]
    else:
        source = ["Given."]
    if result.origin == "given" and not quantity.choices:
        source += _as_typed(chapter, result, given)
    name: Text = chapter.symbol(result) if has_symbol(quantity) else ""
    cells = [chapter.in_context(quantity.meaning, result.scope), name, value, joined(filter(None, source), " ")]
    return Row(cells, chapter.anchors.get(result, ""))


def _in_place_of_a_rule(chapter: Chapter, result: Result) -> Text:
    """Quietly where the member asks for the input, and only geometry or statics could have derived it."""
    cited = dict.fromkeys(rule.clause for rule in result.replaces if rule.evidence != "mechanics")
    is_asked_for = not {result.name, result.quantity.name}.isdisjoint(chapter.checked.book.member.inputs)
    if is_asked_for and not cited:
        return ["Given", Span(" in place of a rule", "quiet"), "."]
    text = f"Given in place of a rule{f' ({next(iter(cited))})' if len(cited) == 1 else ''}."
    return text if result.quantity.input_group else Span(text, "incomplete")


def _amount(chapter: Chapter, result: Result) -> str:
    """All the digits that were typed, unless the unit has changed."""
    unit, given = result.quantity.display_unit(chapter.units), result.given
    as_typed = given and given.unit and given.unit.text == unit.text
    return value_text(result.value, unit, _INPUT_DIGITS) if as_typed else chapter.value(result)


def _as_typed(chapter: Chapter, result: Result, given: Given) -> list[Text]:
    notes: list[Text] = []
    if given.per_length and given.unit:
        width = result.reads[result.quantity.text("per_length")]
        notes.append(
            [
                f"Entered as {value_text(given.value, given.unit, _INPUT_DIGITS)}, times ",
                chapter.symbol(width, link=True),
                ".",
            ]
        )
    elif given.typed and given.unit and given.unit.text != result.quantity.display_unit(chapter.units).text:
        notes.append(f"Entered as {given.typed.rstrip('.')}.")
    return [*notes, given.note and f"{given.note[0].upper()}{given.note[1:].rstrip('.')}."]


def _unused_row(chapter: Chapter, given: Given) -> Row:
    quantity = given.quantity
    contexts = chapter.checked.book.contexts.names(given.scope)
    name: Text = "" if quantity.choices else symbol(quantity.symbol, contexts)[0]
    value = given.typed or quantity.show(given.value, chapter.units)
    return Row([chapter.in_context(quantity.meaning, given.scope), name, value, Span("Unused.", "incomplete")])
