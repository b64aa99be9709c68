"""The cells of a CSV file or of a workbook's sheet, as the person who saved it sees them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from frprules.errors import InputError, Location
from frprules.schedule.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_TITLE_ROWS

DATE_MEND = "A spreadsheet turns 3/4 into a date. Format the cell as text and type it again, or type 0.75."


class SheetCell(NamedTuple):
    text: str
    is_number: bool = False  # Stored as a number, so that its decimal sign is not in doubt.
    fault: str = ""  # Why it has no value that can be trusted.
    mend: str = ""
    across: int = 0  # The further columns over which it is merged.


Cells = dict[int, SheetCell]  # One row's, by column from 1. Empty ones are left out.


@dataclass
class Worksheet:
    place: str  # The file, and the sheet's name if it has one.
    name: str = ""
    hidden: bool = False
    semicolons: bool = False
    rows: dict[int, Cells] = field(default_factory=dict)  # By their numbers, from 1. Empty ones are left out.
    size: int = 0

    def add_row(self, number: int, cells: Cells) -> None:
        if not cells:
            return
        if max(cells) > MAX_COLUMNS:
            cause = f"the schedule has too many columns: the limit is {MAX_COLUMNS}"
            raise InputError(cause, Location(self.place, number))
        self.rows.setdefault(number, {}).update(cells)
        self.size += len(cells)
        if len(self.rows) > MAX_ROWS + MAX_TITLE_ROWS or self.size > MAX_CELLS:
            cause = f"the schedule has too many rows: the limit is {MAX_ROWS:,}, with {MAX_CELLS:,} cells"
            raise InputError(cause, Location(self.place), "Split it, or use a sweep.")


@lru_cache(maxsize=4096)
def text_cell(text: str) -> SheetCell:
    if len(text) > MAX_CELL_LENGTH:
        return SheetCell(text[:40], fault=f"the cell is longer than the limit of {MAX_CELL_LENGTH:,} characters")
    if "\n" in text:
        text = re.sub(r"(?<=\d)\s*\n\s*(?=\d)", "; ", text)  # 1 over 200 is not 1 200.
    return SheetCell(" ".join(text.split()))


def place_of(place: str, row: int, column: int, heading: str = "") -> Location:
    first, last = divmod(column - 1, 26)
    letters = (chr(64 + first) if first else "") + chr(65 + last)
    return Location(place, row, f"{letters} ({heading})" if heading else letters)


def text_of(cells: Cells) -> str:
    return " ".join(cell.text for cell in cells.values())[:200]
