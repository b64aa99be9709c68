"""A header of one or more rows, and the row of units under it, as columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from frprules.errors import FrprulesError, InputError, Location, raise_all
from frprules.schedule.headings import NO_UNIT, HeadingReader, ScheduleColumn, UnsureHeading, is_unit, loosely
from frprules.schedule.limits import MAX_HEADING_LENGTH
from frprules.schedule.worksheet import Cells, Worksheet, place_of
from frprules.units import parse_unit

# How a number or a call-out of bars begins, and a heading does not.
VALUE = re.compile(r"[-+−(#]? ?\.?\d|no\. ?\d|[¼-¾⅐-⅞]|.{1,12}@", re.IGNORECASE)


def _stacks(sheet: Worksheet, reader: HeadingReader, levels: Sequence[int]) -> Iterator[tuple[int, list[str]]]:
    rows = [sheet.rows[level] for level in levels]
    for at in sorted({at for row in rows for at in row}):
        stack: list[str] = []
        for depth in reversed(range(len(rows))):
            if text := _covering(sheet, reader, rows[depth], at, stack, rows[-1]):
                is_unit_alone = not stack and depth and is_unit(text.strip("[]()")) and text[0] not in "[("
                stack.insert(0, f"[{text}]" if is_unit_alone and not reader.kind_of(text) else text)
        stack = list(dict.fromkeys(stack))
        if len(stack) > 1 and stack[-1][0] in "[(":
            stack[-2:] = [" ".join(stack[-2:])]
        yield at, stack


def _covering(sheet: Worksheet, reader: HeadingReader, row: Cells, at: int, under: Sequence[str], lowest: Cells) -> str:
    """The heading in this row that holds for a column. A CSV file does not say how far a merged one reaches."""
    start = max((other for other in row if other <= at), default=0)
    if not start or start + row[start].across >= at:
        return row[start].text if start else ""
    if any(cell.across for cell in row.values()) or not under or start not in lowest:
        return ""
    words, group = reader.words, row[start].text
    if reader.is_group(group) or reader.kind_of(group) == "mark":
        return ""
    try:
        joined, alone = reader.read([group, *under]).names, reader.read(under).names
    except InputError:
        return group if words.key(under[0]) in words.parts or not reader.kind_of(group) else ""
    if joined == alone or joined[0].rpartition(".")[2] in words.parts.values():
        return group
    if joined[0] in reader.book.member.inputs:
        cause = f"it is not sure whether `{group}` stands over `{under[0]}`"
        raise InputError(cause, Location(sheet.place), f"Head that column {joined[0]} or {alone[0]}, in one row.")
    return ""


def read_columns(sheet: Worksheet, reader: HeadingReader, levels: Sequence[int]) -> dict[int, ScheduleColumn]:
    columns: dict[int, ScheduleColumn] = {}
    errors: list[FrprulesError] = []
    for at, stack in _stacks(sheet, reader, levels):
        heading = " ".join(stack)[:MAX_HEADING_LENGTH]
        try:
            column = replace(reader.read(stack), position=at)
            parse_unit(column.unit)
            for other in columns.values():
                if set(other.names) & set(column.names) or (other.heading == heading and column.role != "ignored"):
                    raise InputError("another column gives the same", mend="Keep one of them.")
            columns[at] = column
        except InputError as error:
            over = f" If `{stack[0]}` is a title, leave an empty row under it." if len(stack) > 1 else ""
            cause = f"the column `{heading[:50]}` cannot be read: {error.cause}"
            mend = f"{error.mend}{over} {ways_out(heading, isinstance(error, UnsureHeading))}".strip()
            errors.append(InputError(cause, place_of(sheet.place, levels[-1], at), mend))
    raise_all(errors)
    if not any(column.names for column in columns.values()):
        where = Location(sheet.place, levels[-1])
        raise InputError("no column names an input", where, "Add one for each that varies.")
    return columns


def ways_out(heading: str, is_surely_an_input: bool = False) -> str:
    key = heading if re.fullmatch(r"[\w ()]+", heading) else f"'{heading}'"
    rename = f"Rename it, or say what it means in the template: `schedule: {{columns: {{{key}: NAME}}}}`."
    return rename + ("" if is_surely_an_input else f' If it has no bearing on the member, add --ignore "{heading}".')


def units_in(columns: Mapping[int, ScheduleColumn], row: Cells) -> dict[int, str] | None:
    """The units in a row of their own under the header, if this is one."""
    units = {}
    for at, cell in row.items():
        column, text = columns.get(at), cell.text.strip("[]() ")
        if text.lower() in NO_UNIT or (column and loosely(cell.text) == loosely(column.heading)):
            continue
        if column and column.names and column.unit in ("", text) and is_unit(text):
            units[at] = text
        elif (
            not column
            or column.role in ("input", "mark")
            or (column.role == "remark" and not is_unit(text))
            or VALUE.match(text)
        ):
            return None
    return units
