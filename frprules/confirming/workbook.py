"""The sheet on which a firm confirms provisions. Every cell is text, so that 7.10 stays a clause and =x no formula."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from frprules.errors import InputError, Location
from frprules.files import read_bytes, require_extension, write_atomically

BY, DATE, RIGHT_CLAUSE, WORDING = ANSWERS = ("confirmed by", "date", "right clause", "wording")
KEYS = ("edition", "rule", "digest")
MOVES = "10 % moves the ratio by"
# Each column's heading, its key in an item's data, and its width.
_COLUMNS = (
    ("clause", "clause", 13),
    ("document", "document", 14),
    ("subject", "subject", 22),
    ("formula", "formula", 42),
    ("condition", "condition", 32),
    ("our text", "text", 38),
    *((heading, "", width) for heading, width in zip(ANSWERS, (15, 12, 12, 40), strict=True)),
    (MOVES, "moves_ratio", 12),
    ("status", "standing", 28),
    ("symbols", "symbols", 42),
    ("notes", "notes", 48),
    ("evidence", "evidence", 30),
    *((heading, heading, 18) for heading in KEYS),
)
_HELP = (
    "Hold each row's formula and condition against the standard. Then fill in the shaded columns, as far as you get.",
    "confirmed by: your name, only if the formula and its condition are the standard's. Otherwise leave it empty.",
    "right clause: the clause to cite, if ours is not the right one.",
    "wording: the standard's own words, which reports then quote in place of our text.",
    "Rows may be sorted, filtered or deleted, and columns added. Leave the other columns as they are.",
    "To record the answers: frprules confirm --read THIS-FILE.xlsx --firm firm.yaml",
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LARGEST, _LARGEST_UNPACKED, _MOST_COLUMNS = 20_000_000, 100_000_000, 200
_LINE, _TALLEST = 13.5, 400  # Points.


@dataclass(frozen=True)
class AnsweredRow:
    cells: Mapping[str, str]  # By heading.
    where: Location
    fault: str = ""


def write_sheet(path: Path, items: Sequence[Mapping[str, Any]]) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    require_extension(path, [".xlsx"])
    is_ranked = any(item["moves_ratio"] is not None for item in items)
    columns = [column for column in _COLUMNS if is_ranked or column[0] != MOVES]
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Provisions", "B2"
    wrapped, shaded = Alignment(wrap_text=True, vertical="top"), PatternFill("solid", fgColor="FFF8DC")
    rows: list[list[Any]] = [
        [heading for heading, _, _ in columns],
        *([item.get(key) for _, key, _ in columns] for item in items),
    ]
    for number, row in enumerate(rows, 1):
        lines = 1
        for position, (value, (heading, _, width)) in enumerate(zip(row, columns, strict=True), 1):
            cell = sheet.cell(number, position, _CONTROL.sub("?", value) or None if isinstance(value, str) else value)
            cell.alignment, cell.number_format = wrapped, "0.000" if heading == MOVES else "@"
            if value and isinstance(value, str):
                cell.data_type = "s"
                lines = max(lines, sum(len(line) // width + 1 for line in value.split("\n")))
            if heading in ANSWERS:
                cell.fill = shaded
            if number == 1:
                cell.font = Font(bold=True)
                sheet.column_dimensions[get_column_letter(position)].width = width
        sheet.row_dimensions[number].height = min(_LINE * (lines + 1), _TALLEST)
    sheet.auto_filter.ref = sheet.dimensions
    guide = book.create_sheet("How to fill it in")
    for line in _HELP:
        guide.append([line])
    book.save(data := io.BytesIO())
    write_atomically(path, data.getvalue())


def read_answered_rows(path: Path) -> list[AnsweredRow]:
    """From every sheet that has our headings, in whatever order its rows and columns now are."""
    data, where = read_bytes(path, _LARGEST), Location(str(path))
    try:
        sheets = list(zip(_sheets(data, calculated=True), _sheets(data, calculated=False), strict=True))
    except Exception:  # A damaged workbook makes openpyxl fail in many ways.
        mend = "Save it as an Excel workbook (.xlsx), with no password."
        raise InputError("this is not a workbook, or it is damaged", where, mend) from None
    found: list[AnsweredRow] = []
    is_ours = False
    for (title, shown), (_, typed) in sheets:
        named = [[" ".join(_text(cell).casefold().split()) for cell in row] for row in shown[:20]]
        at = next((at for at, row in enumerate(named) if {BY, "digest"} & set(row)), None)
        if at is None:
            continue
        is_ours, place = True, str(path) if title == "Provisions" else f"{path}[{title}]"
        for heading in (*ANSWERS, *KEYS, "document", "clause", "formula"):
            if (count := named[at].count(heading)) > 1 or (not count and heading in (BY, *KEYS, "document", "clause")):
                cause = f"the sheet has {'more than one' if count else 'no'} column `{heading}`"
                raise InputError(cause, Location(place, at + 1), "Keep the headings as `frprules confirm` wrote them.")
        for number, pair in enumerate(zip(shown[at + 1 :], typed[at + 1 :], strict=True), at + 2):
            # What was typed as =x and never calculated is text, like everything else here.
            values = {name: raw if value is None else value for name, value, raw in zip(named[at], *pair, strict=False)}
            if any(_text(values.get(heading)) for heading in ANSWERS):
                cells = {name: _text(value) for name, value in values.items()}
                found.append(AnsweredRow(cells, Location(place, number), _fault(values)))
    if not is_ours:
        raise InputError("this is not a sheet of provisions", where, "Write one with `frprules confirm -o SHEET.xlsx`.")
    return found


def _sheets(data: bytes, calculated: bool) -> Iterator[tuple[str, list[Sequence[Any]]]]:
    from openpyxl import load_workbook

    if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _LARGEST_UNPACKED:
        raise zipfile.BadZipFile
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # On features that it would drop if it saved the workbook.
        for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=calculated).worksheets:
            sheet.reset_dimensions()
            yield sheet.title, [row[:_MOST_COLUMNS] for row in sheet.iter_rows(values_only=True)]


def _fault(values: Mapping[str, Any]) -> str:
    if isinstance(values.get(RIGHT_CLAUSE), datetime.date | datetime.time):
        return "its `right clause` was turned into a date"
    errors = (name for name in ANSWERS if re.fullmatch(r"#[A-Z/0]+[!?]|#N/A|Err:\d+", _text(values.get(name))))
    return next((f"its `{name}` holds the spreadsheet's error {values[name]}" for name in errors), "")


def _text(value: Any) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, float):
        return f"{value:.15g}"
    text = "" if value is None else str(value)
    return re.sub("_x000[9AD]_", " ", text).strip()
