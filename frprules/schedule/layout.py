"""A sheet's parts: titles, headers, rows of members and notes. No cell belongs to none of them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from frprules.errors import InputError, Location
from frprules.resolve.names import match_choice
from frprules.schedule.header import VALUE, read_columns, units_in
from frprules.schedule.headings import HeadingReader, ScheduleColumn, is_unit
from frprules.schedule.limits import MAX_TITLE_ROWS
from frprules.schedule.worksheet import Cells, Worksheet, text_of

_CALENDAR_DATE = re.compile(r"\d+([-./])\d\d?\1\d+\b")
_LABEL = re.compile(
    r".*:$|(project|job|date|by|rev|sheet|page|client|level|floor|storey|story|print|export|drawn|check|design|"
    r"prepar|creat|generat|version|drawing|dwg|table|report|issue|updat)",
    re.IGNORECASE,
)
_TITLE = re.compile(r"\b(schedule|table)\b", re.IGNORECASE)
_NOTE = re.compile(
    r"(general |schedule )?(notes?|legend|key|remarks|abbreviations|source)\b"
    r"|(\(?(\d\d?|[a-z])[.)]|[*†‡¹²³⁴-⁹]+) ?[a-z]{2}",
    re.IGNORECASE,
)
_STOREY = re.compile(r"(level|floor|storey|story) \w+|\w+ (level|floor)", re.IGNORECASE)
_MARK = re.compile(r"\w*[-./ ]?\w*\d\w*")


@dataclass
class ScheduleTable:
    line: int  # Of its header.
    columns: dict[int, ScheduleColumn]
    rows: dict[int, Cells] = field(default_factory=dict)


def first_header(sheet: Worksheet, reader: HeadingReader) -> int | None:
    top = dict(islice(sheet.rows.items(), MAX_TITLE_ROWS))
    kinds = {n: [reader.kind_of(cell.text) for cell in row.values()] for n, row in top.items()}
    plain = [n for n, row in top.items() if not _has_value(row)]
    sure = (n for n in plain if "input" in kinds[n] and (len(top[n]) > 1 or _has_value(top.get(n + 1, {}))))
    likely = sorted((n for n in top if any(kinds[n])), key=lambda n: -sum(map(bool, kinds[n])))
    return next(sure, likely[0] if likely else None)


def has_members(sheet: Worksheet) -> bool:
    """Whether some row is a mark and then values, whatever stands above it."""
    rows = ([cell.text for cell in row.values()] for row in islice(sheet.rows.values(), MAX_TITLE_ROWS))
    marked = (
        others for first, *others in rows if _MARK.fullmatch(first) and first[0].isalpha() and not _LABEL.match(first)
    )
    return any(others and VALUE.match(others[0]) for others in marked)


def _has_value(row: Cells) -> bool:
    return any(VALUE.match(cell.text) for cell in row.values())


def read_tables(sheet: Worksheet, header: int, reader: HeadingReader, notes: list[str]) -> list[ScheduleTable]:
    """Titles and notes are quoted in `notes`."""
    down = [reader.kind_of(row[min(row)].text) for row in islice(sheet.rows.values(), MAX_TITLE_ROWS) if len(row) > 1]
    if (
        "mark" in down
        and "input" in down
        and not any(reader.kind_of(c.text) == "input" for c in list(sheet.rows[header].values())[1:])
    ):
        mend = "Give each member a row: copy the table, and paste it transposed."
        raise InputError("the headings run down the side of this schedule", Location(sheet.place, header), mend)
    layout = _Layout(sheet, reader, notes)
    tables: list[ScheduleTable] = []
    waiting = [number for number in sheet.rows if number < header]
    is_among_notes, passed = False, 0
    for number, row in sheet.rows.items():
        if number < header or number <= passed:
            continue
        if not tables or layout.is_header(row, tables[-1]):
            if tables:
                waiting = layout.take_titles(tables[-1], number)
            table, passed = layout.table_at(number, waiting)
            tables.append(table)
            is_among_notes = False
        elif layout.is_note(number, tables[-1], is_among_notes):
            notes.append(f"Row {number} is a note, and is not read: {text_of(row)}")
            is_among_notes = True
        else:
            tables[-1].rows[number] = row
            is_among_notes = False
    if not any(table.rows for table in tables):
        raise InputError("the schedule has no rows below its header", Location(sheet.place, header))
    return [table for table in tables if table.rows]


@dataclass(frozen=True)
class _Layout:
    sheet: Worksheet
    reader: HeadingReader
    notes: list[str]

    def is_header(self, row: Cells, table: ScheduleTable | None = None) -> bool:
        if _has_value(row) or (table and self._gives_a_choice(row, table.columns)):
            return False
        kinds = [self.reader.kind_of(cell.text) for cell in row.values()]
        is_alone = len(row) == 1 and table is not None and len(table.columns) == 1
        return sum(map(bool, kinds)) >= 2 - is_alone or (len(row) > 1 and kinds[0] == "mark" and table is not None)

    def _gives_a_choice(self, row: Cells, columns: Mapping[int, ScheduleColumn]) -> bool:
        quantities = self.reader.book.quantities
        return any(
            match_choice(quantities[name.rpartition(".")[2]], row[at].text)
            for at, column in columns.items()
            if at in row
            for name in column.names
        )

    def is_note(self, number: int, table: ScheduleTable, is_among_notes: bool) -> bool:
        """Words with no value beside them, which say that they are a note or stand apart from the members."""
        row = self.sheet.rows[number]
        first, *others = row.values()
        if any(VALUE.match(cell.text) for cell in others) or self._gives_a_choice(row, table.columns):
            return False
        if _NOTE.match(text_of(row)) and (len(row) == 1 or len(text_of(row).split()) > 3 or first.text[-1] == ":"):
            return not (first.text[0].isdigit() and (column := table.columns.get(min(row))) and column.names)
        if (others and not is_among_notes) or self.reader.kind_of(first.text) == "input":
            return False
        is_apart = is_among_notes or number - 1 not in self.sheet.rows or first.across > 0
        if is_apart and not others and _STOREY.fullmatch(first.text):
            return True
        is_prose = len(re.findall(r"[^\W\d]{2,}", text_of(row))) >= (2 if is_among_notes else 3)
        is_value = VALUE.match(first.text) and min(row) > min(table.columns)
        return is_apart and is_prose and not is_value and not _MARK.fullmatch(first.text)

    def take_titles(self, table: ScheduleTable, header: int) -> list[int]:
        """The rows that lead up to a further header, and so are not members of the table before it."""
        taken: list[int] = []
        for number in reversed(table.rows):
            row = table.rows[number]
            if _has_value(row) or self._gives_a_choice(row, table.columns) or number + len(taken) + 2 < header:
                break
            if any(_MARK.fullmatch(cell.text) and " " not in cell.text for cell in row.values()):
                break
            taken.insert(0, number)
        for number in taken:
            del table.rows[number]
        return taken

    def table_at(self, number: int, above: Sequence[int]) -> tuple[ScheduleTable, int]:
        """The table whose header has this row, and the last row of that header."""
        rows, levels, titles = self.sheet.rows, [number], list(above)
        while (below := rows.get(levels[-1] + 1)) and len(levels) < 3 and self._is_under(rows[levels[-1]], below):
            levels.append(levels[-1] + 1)
        left = min(min(rows[level]) for level in levels)
        while titles and titles[-1] == levels[0] - 1 and self._is_over(rows[titles[-1]], left):
            levels.insert(0, titles.pop())
        columns = read_columns(self.sheet, self.reader, levels)
        for title in titles:
            self._quote_title(title, columns)
        last = next((n for n in range(levels[-1] + 1, levels[-1] + 4) if n in rows), 0)
        if last and (units := units_in(columns, rows[last])) is not None:
            return ScheduleTable(
                levels[-1], {at: replace(c, unit=units.get(at, c.unit)) for at, c in columns.items()}
            ), last
        return ScheduleTable(levels[-1], columns), levels[-1]

    def _is_under(self, upper: Cells, lower: Cells) -> bool:
        """Whether a row goes on with the header: it fills gaps in it with headings."""
        words = self.reader.words
        fresh = [cell.text for at, cell in lower.items() if at not in upper or upper[at].text != cell.text]
        named = [t for t in fresh if not is_unit(t) and (self.reader.kind_of(t) or words.key(t) in words.parts)]
        has_gaps = not lower.keys() <= upper.keys() or any(cell.across for cell in upper.values())
        is_repeated = len(fresh) < len(lower) or min(upper) not in lower
        return bool(named) and (has_gaps or is_repeated) and not _has_value(lower)

    def _is_over(self, row: Cells, left: int) -> bool:
        """Whether the row just above a header says something of single columns, as no title does."""
        texts = [cell.text for cell in row.values()]
        if _has_value(row) or _LABEL.match(texts[0]) or any(_TITLE.search(text) for text in texts):
            return False
        return min(row) > left or (len(row) > 1 and any(self.reader.is_group(text) for text in texts[1:]))

    def _quote_title(self, number: int, columns: Mapping[int, ScheduleColumn]) -> None:
        row = self.sheet.rows[number]
        texts = [cell.text for cell in row.values()]
        headings = [
            t for t in texts if self.reader.kind_of(t.rstrip(":")) == "input" and not _LABEL.match(t.rstrip(":"))
        ]
        if len(texts) == 1 and texts[0].lower() in self.reader.book.contexts.items:
            headings = []
        values = [
            text
            for before, text in zip(["", *texts], texts, strict=False)
            if VALUE.match(text) and len(texts) > 1 and not _CALENDAR_DATE.match(text) and not _LABEL.match(before)
        ]
        if headings or values or (len(texts) > 1 and self._gives_a_choice(row, columns)):
            cause = f"this row stands above the header, but looks like {'a heading' if headings else 'a member'}"
            mend = "Move it into the table, or its value into the template. If it is a title, put it in one cell."
            raise InputError(f"{cause}: `{text_of(row)[:50]}`", Location(self.sheet.place, number), mend)
        self.notes.append(f"Above the header, and not read: {text_of(row)}")
