"""The design criteria: the editions in force, and every input with where it came from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from frprules.expression.typeset import symbol
from frprules.expression.words import listed, short_meaning
from frprules.report.chapter import Chapter
from frprules.report.citing import STANDING_MARKS
from frprules.report.document import Anchor, Block, Column, Paragraph, Row, Span, Table, Text, joined
from frprules.report.items import INPUT_DIGITS, amount_text, item_tables
from frprules.report.values import in_feet_and_inches, value_text
from frprules.report.wording import has_symbol
from frprules.resolve import Given, Result

_GROUPS = ("geometry", "materials", "reinforcement", "loads", "limits", "methods")
_STANDINGS = {**STANDING_MARKS, "guide": "a guide, not a code", "product": "a manufacturer's document, not a code"}
_UNITS = {"us": "US customary", "si": "SI; a coefficient stated in inch-pound units is converted exactly"}
_INPUT_COLUMNS = (Column("Quantity", 30), Column("", 8), Column("Value", 16), Column("Source", 50))
_ASSUMED_COLUMNS = (Column("Assumed", 38), Column("", 18), Column("Why", 46))
_GIVEN_COLUMNS = (Column("Given", 32), Column("", 19)) * 2


def criteria_of(chapter: Chapter) -> Iterator[Block]:
    checked, member = chapter.checked, chapter.book.member
    stated: list[Text] = []
    for position, edition in enumerate(chapter.book.editions_in_force):
        mark = Span(f" ({_STANDINGS[edition.standing]})", "incomplete") if edition.standing in _STANDINGS else ""
        stated.append([Span("Based on: " if position else "Edition: "), edition.title, mark, "."])
    about = f" {member.about}" if chapter.detail == "full" else ""
    stated += [[Span("Member: "), f"{member.title}.{about}"], [Span("Units: "), f"{_UNITS[chapter.units]}."]]
    yield Paragraph(joined(stated, " "))
    order = {name: position for position, name in enumerate(member.inputs)}
    groups = {name: position for position, name in enumerate(_GROUPS)}
    inputs = sorted(
        checked.inputs,
        key=lambda r: (
            groups.get(r.quantity.input_group, len(groups)),
            r.scope,
            order.get(r.quantity.name, len(order)),
        ),
    )
    if not inputs and not checked.unused:
        yield Paragraph("No inputs are used.")
    lists = list(item_tables(chapter, inputs))
    in_lists = {result for _, results in lists for result in results}
    inputs = [result for result in inputs if result not in in_lists]
    plain = [result for result in inputs if _is_plainly_given(chapter, result)] if chapter.detail != "full" else []
    if plain:
        beside = {result: _with_its_bars(result, plain) for result in plain}
        joining = {other for others in beside.values() for other in others}
        cells = [_given_cells(chapter, result, beside[result]) for result in plain if result not in joining]
        half = (len(cells) + 1) // 2
        pairs = zip_longest(cells[:half], cells[half:], fillvalue=["", ""])
        yield Table(_GIVEN_COLUMNS, [Row([*left, *right]) for left, right in pairs])
    yield from (table for table, _ in lists)
    in_pairs = set(plain)
    inputs = [result for result in inputs if result not in in_pairs]
    assumed = [result for result in inputs if result.origin == "assumed" and chapter.detail != "full"]
    if assumed:
        yield Table(_ASSUMED_COLUMNS, list(_assumed_rows(chapter, assumed)))
    rows = [input_row(chapter, result) for result in inputs if result not in assumed]
    if rows := rows + [_unused_row(chapter, given) for given in checked.unused]:
        yield Table(_INPUT_COLUMNS, rows)


def _is_plainly_given(chapter: Chapter, result: Result) -> bool:
    given = result.given
    is_plain = given and result.origin == "given" and not given.note and not given.per_length
    return bool(is_plain) and (not result.replaces or _is_asked_for(chapter, result))


def _with_its_bars(size: Result, inputs: Sequence[Result]) -> list[Result]:
    """The number and the spacing that go with a bar's size."""
    names = (size.quantity.count, size.quantity.spacing)
    return [r for r in inputs if r.quantity.name in names and r.scope == size.scope] if any(names) else []


def _given_cells(chapter: Chapter, result: Result, beside: Sequence[Result]) -> list[Text]:
    quantity = result.quantity
    meaning = quantity.meaning if has_symbol(quantity, chapter.book) else short_meaning(quantity)
    parts = ["number" if other.quantity.name == quantity.count else "spacing" for other in beside]
    values = joined(_given_value(chapter, each) for each in (result, *beside))
    return [chapter.in_context(listed([meaning, *parts]), result.scope), values]


def _given_value(chapter: Chapter, result: Result) -> Text:
    anchor, given = Anchor(chapter.anchors[result]), result.given
    if not has_symbol(result.quantity, chapter.book):
        return [anchor, chapter.value(result)]
    unit = result.quantity.display_unit(chapter.units)
    typed = given.typed.rstrip(".") if given and given.unit and given.unit.text != unit.text else ""
    other = in_feet_and_inches(result.value, unit) or typed
    return [
        anchor,
        chapter.symbol(result),
        f" = {amount_text(chapter, result)}",
        Span(other and f" ({other})", "quiet"),
    ]


def _assumed_rows(chapter: Chapter, results: Sequence[Result]) -> Iterator[Row]:
    """One assumption that is made in several places has one row."""
    alike: dict[object, list[Result]] = {}
    for result in results:
        alike.setdefault((result.quantity, result.value), []).append(result)
    for found in alike.values():
        quantity, value = found[0].quantity, amount_text(chapter, found[0])
        places = "; ".join(filter(None, (", ".join(chapter.meanings(each.scope)) for each in found)))
        stated: Text = [symbol(quantity.symbol)[0], f" = {value}"] if has_symbol(quantity, chapter.book) else value
        anchors = [Anchor(chapter.anchors[each]) for each in found]
        yield Row([[short_meaning(quantity), places and f" ({places})", anchors], stated, quantity.assumed])


def input_row(chapter: Chapter, result: Result) -> Row:
    quantity, given = result.quantity, result.given
    assert given
    value = amount_text(chapter, result)
    source: list[Text]
    if result.origin == "assumed":
        source = [Span("Assumed.", "incomplete"), quantity.assumed]
    elif result.replaces:
        source = [_in_place_of_a_rule(chapter, result)]
    else:
        source = ["Given."]
    if result.origin == "given" and not quantity.choices:
        source += _as_typed(chapter, result, given)
    name: Text = chapter.symbol(result) if has_symbol(quantity, chapter.book) else ""
    cells = [
        chapter.in_context(quantity.meaning if name else short_meaning(quantity), result.scope),
        name,
        value,
        joined(filter(None, source), " "),
    ]
    return Row(cells, chapter.anchors.get(result, ""))


def _is_asked_for(chapter: Chapter, result: Result) -> bool:
    """The member asks for this input, and only geometry or statics could have derived it."""
    is_listed = not {result.name, result.quantity.name}.isdisjoint(chapter.book.member.inputs)
    return is_listed and all(rule.evidence == "mechanics" for rule in result.replaces)


def _in_place_of_a_rule(chapter: Chapter, result: Result) -> Text:
    if _is_asked_for(chapter, result):
        return ["Given", Span(" in place of a rule", "quiet"), "."]
    cited = dict.fromkeys(chapter.firm.clause(rule) for rule in result.replaces if rule.evidence != "mechanics")
    text = f"Given in place of a rule{f' ({next(iter(cited))})' if len(cited) == 1 else ''}."
    return text if result.quantity.input_group else Span(text, "incomplete")


def _as_typed(chapter: Chapter, result: Result, given: Given) -> list[Text]:
    notes: list[Text] = []
    if given.per_length and given.unit:
        width = result.reads[result.quantity.per_length]
        notes.append(
            [
                f"Entered as {value_text(given.value, given.unit, INPUT_DIGITS)}, times ",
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
