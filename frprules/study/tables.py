"""Tables of results as CSV and xlsx. Text is never left for a spreadsheet to take as a formula."""

from __future__ import annotations

import contextlib
import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from frprules.errors import InputError, Location
from frprules.files import require_extension, write_atomically
from frprules.resolve.results import Array
from frprules.study.limits import MAX_XLSX_ROWS

TABLE_FORMATS = (".csv", ".xlsx")
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_NUMBER = "{:.10g}"  # Enough to show that any failing ratio is above one.

Block = Sequence[Array]  # An array a column: floats with NaN for an empty cell, or objects that are text.


@dataclass(frozen=True)
class ResultColumn:
    name: str
    unit: str = ""

    @property
    def header(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


def words(labels: Sequence[str], positions: Array) -> Array:
    """A column of text. Position -1 is an empty cell."""
    return np.array([*labels, ""], dtype=object)[positions]


def require_format(path: Path, formats: Sequence[str], rows: int) -> None:
    where = Location(str(path))
    require_extension(path, formats)
    if path.suffix.lower() == ".xlsx" and rows > MAX_XLSX_ROWS:
        cause = f"{rows:,} rows are too many for a workbook: the limit is {MAX_XLSX_ROWS:,}"
        raise InputError(cause, where, "Write a .csv file.")


def write_table(
    path: Path, columns: Sequence[ResultColumn], blocks: Iterable[Block], notes: Sequence[str] = ()
) -> None:
    """A workbook carries the notes on a second sheet."""
    headers = [column.header for column in columns]
    if path.suffix.lower() == ".csv":
        write_atomically(path, _csv_parts(headers, blocks))
    else:
        write_atomically(path, _workbook(headers, blocks, notes))


def _inert(text: str) -> str:
    return f"'{text}" if _FORMULA_START.match(text) else text


def _csv_cells(values: Array) -> list[str]:
    if values.dtype == object:
        cells = values.tolist()
        changed = {text: _inert(text) for text in set(cells) if _FORMULA_START.match(text)}
        return [changed.get(text, text) for text in cells] if changed else list(cells)
    distinct, inverse = np.unique(values, return_inverse=True)
    shown = np.array(list(map(_NUMBER.format, distinct.tolist())), dtype=object)
    shown[np.isnan(distinct)] = ""
    return list(shown[inverse].tolist())


def _csv_parts(headers: Sequence[str], blocks: Iterable[Block]) -> Iterator[bytes]:
    def encoded(rows: Iterable[Iterable[str]], encoding: str) -> bytes:
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        return text.getvalue().encode(encoding, "replace")

    yield encoded([map(_inert, headers)], "utf-8-sig")  # Excel needs the mark to know the encoding.
    for block in blocks:
        yield encoded(zip(*map(_csv_cells, block), strict=True), "utf-8")


def _workbook(headers: Sequence[str], blocks: Iterable[Block], notes: Sequence[str]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"

    def cell(value: Any) -> Any:
        if not isinstance(value, str):
            return float(_NUMBER.format(value)) if math.isfinite(value) else None if math.isnan(value) else str(value)
        text = WriteOnlyCell(sheet, _CONTROL.sub("?", value) or None)
        if value:
            text.data_type = "s"
        if _FORMULA_START.match(value):
            text.quotePrefix = True  # It stays text when the cell is edited, too.
        return text

    heads = [cell(header) for header in headers]
    for number, head in enumerate(heads, 1):
        head.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = max(14, len(headers[number - 1]) + 3)
    try:
        sheet.append(heads)
        for block in blocks:
            for row in zip(*(values.tolist() for values in block), strict=True):
                sheet.append([cell(value) for value in row])
    except BaseException:
        with contextlib.suppress(Exception):  # A sheet left open complains when it is collected.
            sheet.close()
        raise
    if notes:
        second = book.create_sheet("Notes")
        for note in notes:
            second.append([cell(note)])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
