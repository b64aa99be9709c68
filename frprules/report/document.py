"""The document model: what a report says, in blocks that every format can write. Plain strings are always text."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from frprules.expression.typeset import Box, Chain


@dataclass(frozen=True)
class Span:
    """Styles: strong, quiet, choice, code, and the statuses pass, fail, incomplete and not-applicable."""

    text: str
    style: str = "strong"


@dataclass(frozen=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True)
class Anchor:
    """Where links lead, within a line or a cell. It shows nothing."""

    name: str


@dataclass(frozen=True)
class Bar:
    """A ratio drawn against its limit of one."""

    ratio: float
    status: str

    @property
    def share(self) -> float:
        """How much of the bar is filled. The limit stands at two thirds."""
        return round(min(max(self.ratio, 0) / 1.5, 1), 3)


Inline = str | Span | Link | Anchor | Bar | Box  # A Box is maths within the line.
Text = Inline | Sequence["Text"]


def joined(items: Iterable[Text], separator: str = ", ") -> list[Text]:
    return [part for item in items for part in (separator, item)][1:]


@dataclass(frozen=True)
class Heading:
    """Levels 1 to 3. The first two are listed in the index."""

    text: str
    level: int = 1
    number: str = ""
    anchor: str = ""
    listed: bool = True


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Banner:
    """A verdict. `status` is pass, fail or incomplete."""

    status: str
    label: str
    text: Text


@dataclass(frozen=True)
class Column:
    title: Text = ""
    width: float = 1  # Relative to the other columns.
    align: str = "left"  # left, center or right


@dataclass(frozen=True)
class Row:
    """A row with only one cell is a subheading across the table."""

    cells: Sequence[Text]
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]

    @property
    def has_header(self) -> bool:
        return any(column.title for column in self.columns)

    @property
    def shares(self) -> list[float]:
        total = sum(column.width for column in self.columns)
        return [round(column.width / total, 4) for column in self.columns]


@dataclass(frozen=True)
class Equation:
    lines: Sequence[Box | Chain]  # Each format breaks them to its own width.


@dataclass(frozen=True)
class Step:
    """One numbered step or check, with its citation in the margin. With no `lines`, it is all in its title."""

    number: str
    anchor: str
    title: Text
    provision: Text = ""
    reasons: Sequence[Text] = ()  # Why this case applies.
    lines: Sequence[Box | Chain] = ()
    remarks: Sequence[Text] = ()
    outcome: Text = ""  # Of a check.
    status: str = ""  # Of a check.
    citation: Sequence[Text] = ()  # A line each.


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str
    width_mm: float
    height_mm: float


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Heading | Paragraph | Bullets | Banner | Table | Equation | Step | Picture | PageBreak


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""
    kind: str = "Structural calculation"  # Printed above the title.
    project: Mapping[str, str] = field(default_factory=dict)  # A job's `project` block.
    paper: str = "letter"
    cover: bool = True  # A cover sheet with the index. Without it, a title opens the first sheet.
    is_package: bool = False  # Each heading of level 1 opens another calculation.
    seal: bool = False
    preliminary: bool = False
    record: Mapping[str, Any] | None = None  # Carried in the file, and all that a JSON report holds.
    is_compact: bool = False  # In Word, maths with no fraction is then set as text, which is smaller and can wrap.
