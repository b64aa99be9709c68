"""Changes to a draft that take more than typing: units, the member, and the items of a list."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from frprules.errors import InputError
from frprules.resolve import Given
from frprules.resolve.names import find_name
from frprules.rulebook import Library, QuantityDef, Rulebook
from frprules.units import format_number, parse_unit
from frprules.web.draft import FormDraft, canonical, item_prefixes, quantity_of
from frprules.web.faults import field_of, read_field, read_leniently
from frprules.web.fields import clear_spelling
from frprules.web.needs import find_needs, listed_inputs, names_in_use
from frprules.web.opening import with_fitting_ranges
from frprules.web.pasting import paste_rows
from frprules.web.search import respelled_ranges

_WIDTH = {"us": "ft", "si": "m"}
_SHOWN_DIGITS = 5


def switch_units(book: Rulebook, draft: FormDraft, units: str) -> FormDraft:
    """The same member in the other units. No value is rounded: only what its field shows is."""
    if units not in _WIDTH or units == draft.units:
        return draft
    givens, _ = read_leniently(book, draft)
    inputs, shown = dict(draft.inputs), {}
    typed, pinned = draft.typed, [key for key in draft.shown if key == canonical(book, key)]
    assumed = {
        key for key, result in find_needs(book, givens, draft.units).results.items() if result.origin == "assumed"
    }
    for key in (key for key in (*listed_inputs(book), *assumed, *pinned) if typed):
        quantity = quantity_of(book, key)
        before, after = quantity.default(draft.units), quantity.default(units)
        is_in_force = key in assumed or quantity.name not in book.rules
        if before and before != after and is_in_force and key not in typed:
            inputs[key] = before  # A strip would otherwise change its width, under the same area of bars.
        elif before != after and key in draft.shown and inputs.get(key) == after:
            del inputs[key]
    by_field: dict[str, list[Given]] = {}
    for given in givens:
        by_field.setdefault(field_of(given), []).append(given)
    for key, text in inputs.items():
        parts = by_field.get(key) or read_field(book, key, text, draft.units)
        if not parts or parts[0].quantity.item or parts[0].quantity.free_text:
            continue
        if any(_spelling(part, units) != part.typed for part in parts):
            inputs[key] = _joined(parts, lambda part: _spelling(part, units))
        converted = _joined(parts, lambda part: _converted(part, units))
        if key not in draft.shown and converted != _joined(parts, lambda part: _spelling(part, units)):
            shown[key] = converted
    return replace(draft, units=units, inputs=inputs, shown=shown, ranges=respelled_ranges(book, draft.ranges, units))


def _spelling(given: Given, units: str) -> str:
    if not given.quantity.choices:
        return given.typed
    choice = given.quantity.show(given.value)
    clear = clear_spelling(given.quantity, choice, units)
    return given.typed if clear == choice else clear


def _converted(given: Given, units: str) -> str:
    quantity = given.quantity
    if quantity.choices or quantity.unit == quantity.si_unit:
        return _spelling(given, units)
    unit = quantity.display_unit(units)
    unit = parse_unit(f"{unit.text}/{_WIDTH[units]}") if given.per_length else unit
    return f"{format_number(given.value / unit.factor, _SHOWN_DIGITS).replace(',', '')} {unit.pretty}"


def _joined(parts: Sequence[Given], write: Callable[[Given], str]) -> str:
    """One field's text from its parts, of which the choice comes last: `4 No. 5 @ 6 in`."""
    *others, main = parts
    texts = {part.quantity.name: write(part) for part in others}
    count, spacing = texts.get(main.quantity.count), texts.get(main.quantity.spacing)
    return (f"({count}) " if count else "") + write(main) + (f" @ {spacing}" if spacing else "")


def carry_over(library: Library, draft: FormDraft, blank: FormDraft) -> FormDraft:
    """A blank draft of another member, with the cover and with the inputs that mean the same in both."""
    book = library.rulebook(blank.code, blank.member)
    restated = {name for each in (draft, blank) for name in library.member(each.member).restates}
    shared = {key for key in listed_inputs(book) if quantity_of(book, key).name not in restated}
    shared -= set(book.contexts.items)
    parts = {key: read_field(book, key, text, draft.units) for key, text in draft.typed.items() if key in shared}
    typed = draft.typed
    kept = {key: typed[key] for key, givens in parts.items() if givens and {g.name for g in givens} <= shared}
    shown = {key: text for key, text in draft.shown.items() if key in kept}
    ranges = respelled_ranges(book, blank.ranges, draft.units)
    cover = replace(blank, units=draft.units, project=draft.project, report=draft.report)
    return replace(cover, inputs=kept, shown=shown, ranges=ranges)


def add_input(book: Rulebook, draft: FormDraft, typed_name: str) -> FormDraft:
    """An empty field for any quantity. It becomes the last of the inputs, which is how the page finds it."""
    key = canonical(book, find_name(book, typed_name).dotted)
    if key is None:
        raise InputError(f"`{typed_name}` names contexts that exclude one another")
    others = {other: text for other, text in draft.inputs.items() if other != key}
    return replace(draft, inputs=others | {key: draft.inputs.get(key, "")})


def other_quantities(book: Rulebook) -> list[QuantityDef]:
    return [quantity for name, quantity in book.quantities.items() if name in names_in_use(book)]


def add_item(book: Rulebook, draft: FormDraft, key: str) -> FormDraft:
    length = str(len(item_prefixes(book, key, draft.inputs.get(key, ""))) + 1)
    if not item_prefixes(book, key, length):
        raise InputError("this table takes no more rows")
    return replace(draft, inputs=draft.inputs | {key: length})


def remove_item(book: Rulebook, draft: FormDraft, removed: str) -> FormDraft:
    """Take out the item with this prefix, and move those after it up."""
    for key, text in draft.typed.items():
        prefixes = item_prefixes(book, key, text)
        if removed in prefixes:
            moves = dict(zip((prefix for prefix in prefixes if prefix != removed), prefixes, strict=False))
            inputs = _moved(draft.inputs, removed, moves) | {key: str(len(moves) or "")}
            shown, ranges, reasons = (
                _moved(each, removed, moves) for each in (draft.shown, draft.ranges, draft.deviations)
            )
            inputs = inputs if moves else {other: text for other, text in inputs.items() if other != key}
            return replace(draft, inputs=inputs, shown=shown, ranges=ranges, deviations=reasons)
    return draft


def _moved(texts: dict[str, str], removed: str, moves: dict[str, str]) -> dict[str, str]:
    def moved(key: str) -> str:
        old = key[: key.find(".", len(removed.rstrip(".0123456789"))) + 1]
        return moves[old] + key.removeprefix(old) if old in moves else key

    return {moved(key): text for key, text in texts.items() if not key.startswith(removed)}


CHANGES: Mapping[str, Callable[[Rulebook, FormDraft, str], FormDraft]] = {
    "units": switch_units,
    "add-input": add_input,
    "add-item": add_item,
    "remove-item": remove_item,
    "paste": paste_rows,
    "ranges": lambda book, draft, _: with_fitting_ranges(book, draft),
}
