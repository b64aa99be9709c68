"""A list, such as spans, loads or forces, as a table with a row for each item."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from frprules.expression.words import short_meaning
from frprules.rulebook import QuantityDef, Rulebook
from frprules.web.draft import FormDraft, item_prefixes, quantity_of
from frprules.web.fields import FormField
from frprules.web.outline import form_entries, unit_beside

ROWS_A_PAGE = 25
_ALWAYS_WHOLE = 2  # A list of no more items than this, as of a member's ends, shows them all.


@dataclass(frozen=True)
class FormColumn:
    quantity: QuantityDef
    unit: str

    @property
    def words(self) -> str:
        """Empty where the symbol is the better heading."""
        name = self.quantity.name
        if self.quantity.choices or self.quantity.free_text or (name.isalpha() and len(name) > 1):
            return name.replace("_", " ").capitalize()
        return ""

    @property
    def meaning(self) -> str:
        return short_meaning(self.quantity)


@dataclass(frozen=True)
class FormRow:
    position: int  # From 0.
    prefix: str
    cells: list[FormField]


@dataclass(frozen=True)
class FormTable:
    columns: list[FormColumn]
    waiting: list[FormColumn]  # Behind "More columns".
    is_open: bool
    rows: list[FormRow]  # Those of the page in view.
    length: int
    most: int

    @property
    def is_whole(self) -> bool:
        return self.most <= _ALWAYS_WHOLE

    @property
    def pages(self) -> dict[int, str]:
        starts = range(0, self.length, ROWS_A_PAGE)
        return {start: f"{start + 1} to {min(start + ROWS_A_PAGE, self.length)}" for start in starts}


def column_names(book: Rulebook, key: str) -> list[str]:
    """Those that the member's form names come first."""
    shape = book.contexts.shapes[quantity_of(book, key).name]
    named = [name.removeprefix(f"{shape.item}.") for name in form_entries(book) if name.startswith(f"{shape.item}.")]
    fields = [name for name in shape.fields if name in book.quantities and book.quantities[name].input_group]
    return [name for name in dict.fromkeys((shape.each, *named, *fields)) if name in book.quantities]


def row_prefixes(book: Rulebook, draft: FormDraft, key: str) -> list[str]:
    most = len(book.contexts.items[quantity_of(book, key).name])
    return item_prefixes(book, key, str(most) if most <= _ALWAYS_WHOLE else draft.inputs.get(key, "").strip())


def build_table(
    book: Rulebook,
    draft: FormDraft,
    key: str,
    view: Mapping[str, str],
    marked: Collection[str],
    field_for: Callable[[str], FormField],
) -> FormTable:
    """`marked` has the cells that are needed or at fault. Their columns show, and so do those that hold anything."""
    quantity, prefixes, names = quantity_of(book, key), row_prefixes(book, draft, key), column_names(book, key)
    entries = form_entries(book)
    stated = {name: entry for name in names if (entry := entries.get(f"{quantity.item}.{name}"))}
    usual = {quantity.each, *(name for name, entry in stated.items() if entry.is_usual)} if stated else set(names)
    used = {name for name in names if any(p + name in draft.inputs or p + name in marked for p in prefixes)}
    is_open = view.get(f"columns {key}") == "open"
    columns = [FormColumn(book.quantities[n], unit_beside(book, f"{quantity.item}.{n}", draft.units)) for n in names]
    waiting = [column for column in columns if column.quantity.name not in usual | used]
    columns = [column for column in columns if is_open or column not in waiting]
    asked = view.get(f"row {key}", "")
    first = max(min(int(asked[:6]) if asked.isdecimal() else 0, len(prefixes) - 1), 0) // ROWS_A_PAGE * ROWS_A_PAGE
    rows = [
        FormRow(position, prefix, [field_for(prefix + column.quantity.name) for column in columns])
        for position, prefix in enumerate(prefixes[first : first + ROWS_A_PAGE], first)
    ]
    return FormTable(columns, waiting, is_open, rows, len(prefixes), len(book.contexts.items[quantity.name]))
