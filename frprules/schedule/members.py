"""A table's rows as members. Where rows give the items of a list, those of one mark are one member."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from frprules.errors import FrprulesError, InputError, Location
from frprules.files import located
from frprules.resolve.names import match_choice
from frprules.rulebook import Rulebook
from frprules.rulebook.loading import FORCES, TYPE
from frprules.schedule.headings import ScheduleColumn
from frprules.schedule.layout import ScheduleTable
from frprules.schedule.values import CellReader
from frprules.schedule.vocabulary import Meaning, Vocabulary
from frprules.schedule.worksheet import Cells, SheetCell, place_of

_TOTAL = re.compile(r"(?:grand |sub[- ]?)?(?:totals?|sum|average):?", re.IGNORECASE)
_DITTO = frozenset(('"', "''", "”", "“", "″", "〃", '-"-', "do", "do.", "-do-", "ditto", "same", "same as above"))


@dataclass(slots=True, eq=False)
class ScheduledMember:
    """Its inputs are texts as a job would hold them, by dotted names such as force3.P."""

    place: str
    line: int  # Of its first row.
    mark: str
    columns: tuple[ScheduleColumn, ...]
    cells: dict[str, str] = field(default_factory=dict)  # By heading, but not those of a list's items.
    inputs: dict[str, str | None] = field(default_factory=dict)  # None: it has none of that.
    sources: dict[str, tuple[int, ScheduleColumn]] = field(default_factory=dict)  # Each input's row and column.
    lists: dict[str, int] = field(default_factory=dict)  # The lists that its rows give, and their lengths.
    conditions: tuple[tuple[Meaning, str], ...] = ()  # What the words that gave an input need.
    remarks: tuple[str, ...] = ()
    errors: tuple[FrprulesError, ...] = ()

    def where(self, name: str = "") -> Location:
        if name not in self.sources:
            return Location(self.place, self.line)
        line, column = self.sources[name]
        return place_of(self.place, line, column.position, column.heading)

    def located_inputs(self) -> dict[str, str]:
        given = ((name, text, self.where(name)) for name, text in self.inputs.items() if text is not None)
        return {located(name, where): located(text, where) for name, text, where in given}


def with_lists_named(book: Rulebook, table: ScheduleTable, place: str) -> tuple[dict[int, ScheduleColumn], str]:
    """The columns with `*.P` as `force.P`, and the item of which each row gives one, if any."""
    shapes = {shape.item: shape for shape in book.contexts.shapes.values()}
    names = [name.partition(".") for column in table.columns.values() for name in column.names]
    stated = {item for item, _, last in names if item in shapes and last in (*shapes[item].fields, shapes[item].each)}
    bare = {last for item, _, last in names if item == "*"}
    if not stated and not bare:
        return table.columns, ""
    fitting = [item for item, shape in shapes.items() if stated <= {item} and bare <= set(shape.fields)]
    if not fitting:
        cause = "the columns mix the fields of several lists"
        raise InputError(cause, Location(place, table.line), "Give each list a table of its own, with the same marks.")
    item = max(fitting, key=lambda each: "combination" in shapes[each].fields)
    named = {at: replace(c, names=tuple(n.replace("*", item) for n in c.names)) for at, c in table.columns.items()}
    return named, item


@dataclass
class MemberReader:
    book: Rulebook
    words: Vocabulary
    place: str
    members: list[ScheduledMember] = field(default_factory=list)
    _cases: dict[str, bool] = field(default_factory=dict)
    _by_mark: dict[str, ScheduledMember] = field(default_factory=dict)

    def add_table(self, table: ScheduleTable, reader_for: Callable[[ScheduleColumn], CellReader], joins: bool) -> None:
        """With `joins`, which any table of items asks for, the rows of one mark are one member in all the tables."""
        columns, item = with_lists_named(self.book, table, self.place)
        readers = {at: reader_for(column) for at, column in columns.items() if column.names}
        marks = [at for at, column in columns.items() if column.role == "mark"]
        ignored = [at for at, column in columns.items() if column.role == "ignored"]
        by_type: dict[tuple[ScheduledMember, str, str | None], Cells] = {}
        listed, member = tuple(columns.values()), None
        for number, row in _without_dittos(table.rows):
            mark = " ".join(row[at].text for at in marks if at in row)
            if not (item and marks and not mark and member):  # An export may print a mark only in its first row.
                member = self._by_mark.get(mark) if joins and mark else None
            if member is None:
                member = self._by_mark[mark] = ScheduledMember(self.place, number, mark, listed)
                self.members.append(member)
            elif listed[-1] not in member.columns:
                member.columns += listed
            self._add_row(member, number, row, columns, readers, item)
            at = f"{item}{member.lists.get(FORCES)}"
            if ignored and (load_type := member.inputs.get(f"{at}.{TYPE}")) and item == "force":
                earlier = by_type.setdefault((member, load_type.lower(), member.inputs.get(f"{at}.case")), row)
                if differing := [columns[other].heading for other in ignored if earlier.get(other) != row.get(other)]:
                    cause = f"rows of one type are added together, but these differ in `{differing[0]}`"
                    mend = "In the template, map that column to `mark` to keep them apart, or to `notes` to add them."
                    member.errors = member.errors or (InputError(cause, Location(self.place, number), mend),)

    def refuse_unfactored(self) -> None:
        """A table of load cases, read as one of combinations, would be checked without its factors."""
        for member in self.members:
            if "force1.combination" in member.inputs and "force1.level" not in member.inputs:
                names = (
                    member.inputs.get(f"force{at + 1}.combination") or "" for at in range(member.lists.get(FORCES, 1))
                )
                if all(map(self._is_load_case, names)):
                    cause = f"`{member.inputs['force1.combination']}` is a load case, and no row is a combination"
                    mend = "Export the factored combinations, or give this column as each row's `type`."
                    member.errors += (InputError(cause, member.where("force1.combination"), mend),)

    def _is_load_case(self, name: str) -> bool:
        if name not in self._cases:
            words = self.words.key(name).removesuffix(" load")
            self._cases[name] = words in self.words.unfactored or bool(match_choice(self.book.quantities[TYPE], words))
        return self._cases[name]

    def _add_row(
        self,
        member: ScheduledMember,
        number: int,
        row: Cells,
        columns: Mapping[int, ScheduleColumn],
        readers: Mapping[int, CellReader],
        item: str,
    ) -> None:
        listed = self.book.contexts.list_of.get(item, "")
        prefix, count, before = f"{item}.", member.lists.get(listed, 0) + 1, member.errors
        for at, cell in row.items():
            column = columns.get(at)
            try:
                if column is None:
                    mend = "Name the column, or empty the cell. In a CSV file, a value with a comma needs quotes."
                    raise InputError(f"`{cell.text[:50]}` stands in a column with no heading", mend=mend)
                is_field = bool(column.names) and column.names[0].startswith(prefix)
                if column.role != "mark" and not is_field:
                    member.cells.setdefault(column.heading, cell.text)
                if column.role == "mark" and cell.fault.endswith("struck through"):
                    raise InputError(cell.fault, mend=cell.mend)
                if not column.names:
                    continue
                value = readers[at].read(cell)
                for name, text in value.inputs:
                    if is_field:
                        name = sys.intern(f"{item}{count}{name[len(item) :]}")
                        member.lists[listed] = count
                    if member.inputs.setdefault(name, text) != text:
                        cause = f"`{name}` is already {member.inputs[name] or 'none'}, at {member.where(name)}"
                        raise InputError(cause, mend="Give it once, or give each member its own mark.")
                    member.sources.setdefault(name, (number, column))
                if value.meanings:
                    member.conditions += tuple((meaning, value.inputs[0][0]) for meaning in value.meanings)
                if value.remark and value.remark not in member.remarks:
                    member.remarks += (value.remark,)
            except InputError as error:
                where = place_of(self.place, number, at, column.heading if column else "")
                member.errors += (InputError(error.cause, where, error.mend),)
        if _TOTAL.fullmatch(member.mark):
            cause, mend = "this row is a total, not a member", "Take it out, or change its mark."
            member.errors = (InputError(cause, Location(self.place, number), mend),)
        elif member.errors is before and readers.keys().isdisjoint(row):
            member.errors += (
                InputError("this row gives no input", Location(self.place, number), "Fill it in, or take it out."),
            )


def _without_dittos(rows: Mapping[int, Cells]) -> Iterator[tuple[int, Cells]]:
    above: Cells = {}
    for number, row in rows.items():
        for at, cell in row.items():
            if cell.text.lower() in _DITTO:
                row[at] = above.get(at) or SheetCell(cell.text, fault="a ditto mark has no value above it")
        above = row
        yield number, row
