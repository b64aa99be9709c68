"""A CSV file, whatever its separator and encoding."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Sequence
from itertools import islice

from frprules.errors import InputError, Location
from frprules.files import decode_text
from frprules.schedule.limits import MAX_COLUMNS, MAX_TITLE_ROWS
from frprules.schedule.worksheet import Worksheet, text_cell

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_FIGURE = re.compile(r" *[-#.]?\d")
_QUOTES_MEND = (
    'Close the quotation marks. Inside them, write an inch mark twice: "14""". For a ditto mark, write ditto.'
)


def read_delimited(data: bytes, place: str, encoding: str | None, is_heading: Callable[[str], bool]) -> Worksheet:
    """The separator is the one that finds the most headings."""
    text = _decoded(data, place, encoding)
    stated = _SEPARATOR_LINE.match(text)
    text = "\n" + text[stated.end() :] if stated else text

    def headings(separator: str) -> tuple[int, int]:
        lines = islice((line for line in io.StringIO(text[:100_000]) if line.strip(",;\t|\n ")), MAX_TITLE_ROWS)
        rows = [row[:MAX_COLUMNS] for row in csv.reader(lines, delimiter=separator, skipinitialspace=True)]
        return max(((sum(map(is_heading, row)), len(row)) for row in rows), default=(0, 0))

    separator = stated[1] if stated and stated[1] not in '" ' else max(",;\t|", key=headings)
    sheet, lines = Worksheet(place, semicolons=separator == ";"), text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            if '"' in lines[line - 1] and _swallows(row, separator):
                cause = "a quotation mark in this row swallows the cells or rows that follow it"
                raise InputError(cause, Location(place, line), _QUOTES_MEND)
            sheet.add_row(line, {at: text_cell(cell) for at, cell in enumerate(row, 1) if cell and not cell.isspace()})
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "a cell in this row does not end where it should", Location(place, line), _QUOTES_MEND
        ) from None
    return sheet


def _swallows(row: Sequence[str], separator: str) -> bool:
    """Two stray marks are a quoted cell to a CSV reader. A true one does not hold what looks like a row."""
    for column, cell in enumerate(row, 1):
        first, *later = cell.split("\n")
        if cell.rstrip(" ").endswith(separator) and (later or first.startswith(separator)):
            return True
        for parts in (line.split(separator) for line in later):
            if len(parts) >= max(column, 2) and any(
                _FIGURE.match(part) for part in (*parts[1:], *first.split(separator)[1:])
            ):
                return True
        if later and first.startswith(separator):
            return True
    return False


def _decoded(data: bytes, place: str, encoding: str | None) -> str:
    """Code pages other than Windows-1252 cannot be told apart, so the user names them."""
    try:
        return decode_text(data.decode(encoding).encode() if encoding else data, place)
    except (LookupError, ValueError):
        mend = "Name its encoding, such as cp1251 or gbk, or save it as CSV UTF-8."
        raise InputError(f"the file cannot be read as `{encoding}`", Location(place), mend) from None
    except InputError as error:
        raise InputError(error.cause, error.where, "Save it as CSV UTF-8, or give --encoding.") from None
