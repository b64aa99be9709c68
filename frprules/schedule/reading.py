"""From a file to its members."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from frprules.errors import InputError, Location
from frprules.files import read_bytes, where_of
from frprules.job import Job
from frprules.rulebook import Library
from frprules.rulebook.schema import Key, Record, read_record, texts
from frprules.schedule.delimited import read_delimited
from frprules.schedule.headings import HeadingReader, ScheduleColumn, loosely
from frprules.schedule.layout import first_header, has_members, read_tables
from frprules.schedule.limits import MAX_BYTES
from frprules.schedule.members import MemberReader, ScheduledMember, with_lists_named
from frprules.schedule.values import CellReader
from frprules.schedule.vocabulary import read_vocabulary
from frprules.schedule.workbook import SAVE_AS, read_workbook
from frprules.schedule.worksheet import Worksheet, text_of
from frprules.units import uses_decimal_comma

SCHEDULE: Record = {
    "columns": Key("map", "A heading, to the input that it gives, or `mark` or `notes`. A minus turns the sign."),
    "ignore": Key("texts", "The headings of columns that are no inputs."),
    "sheet": Key("text", "The workbook's sheet that holds the schedule."),
    "encoding": Key("text", "A CSV file's code page, if not Unicode or Windows-1252."),
}


@dataclass(frozen=True)
class Schedule:
    place: str
    columns: tuple[tuple[int, ScheduleColumn], ...]  # Of all its tables, each with its header's row.
    members: tuple[ScheduledMember, ...]
    notes: tuple[str, ...]
    headings: HeadingReader


def read_schedule(
    path: Path,
    template: Job,
    library: Library,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    ignore: Collection[str] = (),
    job_has_commas: bool = False,
) -> Schedule:
    """`sheet` and `encoding` outrank the template's `schedule` block, and `ignore` adds to it."""
    book = library.rulebook(template.code, template.member)
    block = read_record(template.studies.get("schedule", {}), SCHEDULE, "schedule block", InputError)
    mapped = block.get("columns", {})
    ignored = frozenset(map(loosely, (*ignore, *texts(block, "ignore"))))
    headings = HeadingReader(book, read_vocabulary(library, book), mapped, ignored)
    for heading, target in mapped.items():
        if not isinstance(heading, str) or not isinstance(target, str) or not target:
            raise InputError(f"`{heading}` must be given one name", where_of(heading), SCHEDULE["columns"].about)
        headings.read_target(target)
    sheets = _read_sheets(path, sheet, block.get("sheet"), encoding or block.get("encoding"), headings)
    chosen, header = _choose(sheets, headings, str(path), is_named=bool(sheet or block.get("sheet")))
    notes = [
        f"Sheet not read: {other.name}{' (hidden)' * other.hidden}."
        + ("" if other.hidden else f" It begins: {text_of(next(iter(other.rows.values())))[:60]}")
        for other in sheets
        if other is not chosen
    ]
    tables = read_tables(chosen, header, headings, notes)
    notes += dict.fromkeys(
        f"Column not read: {c.heading}." for table in tables for c in table.columns.values() if c.role == "ignored"
    )
    commas = chosen.semicolons or uses_decimal_comma(
        cell.text
        for table in tables
        for at, column in table.columns.items()
        if column.names and column.names[0] not in book.contexts.items
        for row in table.rows.values()
        if (cell := row.get(at)) and "," in cell.text
    )

    def reader_for(column: ScheduleColumn) -> CellReader:
        return CellReader(book, headings.words, template.units, column, commas, job_has_commas)

    reader = MemberReader(book, headings.words, chosen.place)
    joins = any(with_lists_named(book, table, chosen.place)[1] for table in tables)
    for table in tables:
        reader.add_table(table, reader_for, joins)
    reader.refuse_unfactored()
    columns = tuple((table.line, column) for table in tables for column in table.columns.values())
    return Schedule(chosen.place, columns, tuple(reader.members), tuple(notes), headings)


def _read_sheets(
    path: Path, sheet: str | None, usual_sheet: str | None, encoding: str | None, headings: HeadingReader
) -> list[Worksheet]:
    """The content, not the extension, tells the format."""
    data, place = read_bytes(path, MAX_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or password-protected Excel file", Location(place), SAVE_AS)
    if data.startswith(b"PK\x03\x04"):
        sheets = read_workbook(data, place, sheet or usual_sheet)
    elif sheet:
        raise InputError("a CSV file has no sheets to choose from", Location(place))
    else:
        sheets = [read_delimited(data, place, encoding, lambda text: bool(headings.kind_of(text)))]
    return [each for each in sheets if each.rows]


def _names_an_input(sheet: Worksheet, header: int, headings: HeadingReader) -> bool:
    return any(headings.kind_of(cell.text) == "input" for cell in sheet.rows[header].values())


def _choose(sheets: list[Worksheet], headings: HeadingReader, place: str, is_named: bool) -> tuple[Worksheet, int]:
    found = [(s, header) for s in sheets if (is_named or not s.hidden) and (header := first_header(s, headings))]
    found.sort(key=lambda pair: not _names_an_input(pair[0], pair[1], headings))
    rivals = [s for s, header in found if _names_an_input(s, header, headings)]
    rivals += [s for s in sheets if not s.hidden and all(s is not other for other in rivals) and has_members(s)]
    if len(rivals) > 1:
        names = ", ".join(sheet.name for sheet in rivals)
        raise InputError(f"several sheets look like schedules: {names}", Location(place), "Choose one with --sheet.")
    if not found:
        mend = f"Begin with a row that names the inputs, such as: mark, {', '.join(headings.book.member.inputs[:3])}."
        hidden = " A hidden sheet is read only if --sheet names it." if any(s.hidden for s in sheets) else ""
        raise InputError("the schedule has no header row", Location(place), mend + hidden)
    return found[0]
