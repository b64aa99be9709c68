"""Rows copied from a spreadsheet, put into one of the form's tables."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Sequence
from dataclasses import replace

from frprules.errors import FrprulesError, InputError
from frprules.expression.words import short_meaning
from frprules.resolve.names import match_choice
from frprules.rulebook import Rulebook
from frprules.units import parse_unit
from frprules.web.draft import FormDraft, canonical, item_prefixes, quantity_of, with_unit
from frprules.web.outline import unit_beside
from frprules.web.tables import column_names

_WITH_UNIT = re.compile(r"(.*?)\s*(?:[(\[](.+)[)\]]|,\s*(.+))")


def paste_rows(book: Rulebook, draft: FormDraft, request: str) -> FormDraft:
    """From the cell at hand, rightward and down. With a row of headings, each column goes where its heading says."""
    key, first_row, names, text = _read_request(book, request)
    rows = _cells(text)
    all_items = item_prefixes(book, key, str(len(book.contexts.items[quantity_of(book, key).name])))
    units = dict.fromkeys(range(max(map(len, rows), default=0)), "")
    if rows and (headings := _headings(book, key, all_items[0], rows[0])):
        names, units = [name for name, _ in headings], dict(enumerate(unit for _, unit in headings))
        rows = rows[1:]
        if rows and all(not cell or _is_unit(cell) for cell in rows[0]) and not _has_choice(book, names, rows[0]):
            units |= {position: cell for position, cell in enumerate(rows.pop(0)) if cell}
    if any(cell and not "".join(names[at : at + 1]) for row in rows for at, cell in enumerate(row)):
        mend = "Copy their headings with them, or show more columns first."
        raise InputError("the pasted rows have more columns than the table has from that cell on", mend=mend)
    if first_row + len(rows) > len(all_items):
        cause = f"that would make {first_row + len(rows):,} rows, and the table takes at most {len(all_items):,}"
        raise InputError(cause, mend="Nothing was pasted.")
    pasted = {
        prefix + name: with_unit(cell, units.get(at) or unit_beside(book, prefix + name, draft.units))
        for prefix, row in zip(all_items[first_row:], rows, strict=False)
        for at, (name, cell) in enumerate(zip(names, [*row, *[""] * len(names)], strict=False))
        if name and at in units
    }
    length = max(len(item_prefixes(book, key, draft.inputs.get(key, ""))), first_row + len(rows))
    kept = {name: cell for name, cell in (draft.inputs | pasted).items() if cell or name not in pasted}
    shown = {name: cell for name, cell in draft.shown.items() if name not in pasted}
    return replace(draft, inputs=kept | {key: str(length or "")}, shown=shown)


def _read_request(book: Rulebook, request: str) -> tuple[str, int, list[str], str]:
    try:
        key, row, names, text = json.loads(request)
        is_sound = key == canonical(book, key) and isinstance(row, int) and row >= 0 and isinstance(text, str)
        if is_sound and quantity_of(book, key).item and set(names) <= set(column_names(book, key)):
            return key, row, list(names), text
    except (ValueError, TypeError, RecursionError):
        pass
    raise InputError("the pasted rows cannot be read")


def _cells(text: str) -> list[list[str]]:
    """A quotation mark is an inch mark, unless a spreadsheet has put a pair round the whole cell."""

    def unquoted(cell: str) -> str:
        is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"'
        return " ".join((cell[1:-1].replace('""', '"') if is_quoted else cell).split())

    try:
        rows = list(csv.reader(io.StringIO(text, newline=None), delimiter="\t", quoting=csv.QUOTE_NONE))
    except csv.Error:
        raise InputError("the pasted rows cannot be read") from None
    return [cells for row in rows if any(cells := [unquoted(cell) for cell in row])]


def _headings(book: Rulebook, key: str, prefix: str, row: Sequence[str]) -> list[tuple[str, str]]:
    """Each column's field and unit; nothing if this is a row of values. No column is ever passed over."""
    names = column_names(book, key)
    by_words = {short_meaning(book.quantities[name]).casefold(): name for name in names}

    def field_of(heading: str) -> str:
        name = (canonical(book, prefix + heading) or "").removeprefix(prefix)
        return name if name in names else by_words.get(heading.casefold(), "")

    split = [(m[1], m[2] or m[3]) if (m := _WITH_UNIT.fullmatch(cell)) else (cell, "") for cell in row]
    found = [(field_of(heading), unit) for heading, unit in split]
    if not any(name for name, _ in found) or any(re.match(r"[-+.]?\d", cell) for cell in row):
        return []
    for cell, (name, unit) in zip(row, found, strict=True):
        if cell and not name:
            mend = f"Its headings are {', '.join(names)}. Rename that column, or leave it out."
            raise InputError(f"the table has no column `{cell}`", mend=mend)
        if name and sum(other == name for other, _ in found) > 1:
            raise InputError(f"two of the pasted columns are `{name}`", mend="Keep one of them.")
        if unit and not _is_unit(unit):
            raise InputError(f"the heading `{cell}` has no unit that is known")
    return found


def _is_unit(text: str) -> bool:
    try:
        return not text[0].isdigit() and bool(parse_unit(text))
    except FrprulesError:
        return False


def _has_choice(book: Rulebook, names: Sequence[str], row: Sequence[str]) -> bool:
    return any(name and match_choice(book.quantities[name], cell) for name, cell in zip(names, row, strict=False))
