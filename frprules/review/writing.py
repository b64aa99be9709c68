"""A review as a document."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from frprules.errors import FrprulesError
from frprules.expression import Formula
from frprules.expression.tree import Name
from frprules.expression.typeset import Printer, Term, symbol
from frprules.job import Job
from frprules.report.document import Banner, Block, Bullets, Column, Document, Heading, Row, Span, Table, Text
from frprules.report.wording import message
from frprules.review.listing import QUANTITY, Listing, Maths
from frprules.rulebook import QuantityDef, Rulebook
from frprules.version import PROGRAM

_STYLES = {"FAIL": "fail", "WRONG": "fail", "unsafe": "fail", "INCOMPLETE": "incomplete", "UNCHECKED": "incomplete"}
_WIDEST = 34  # Characters, past which a column wraps.


def document_of(
    title: str,
    verdict: str,
    conclusion: tuple[str, str],
    listings: Sequence[Listing],
    books: Sequence[Rulebook],
    job: Job | None,
) -> Document:
    blocks: list[Block] = [Banner(verdict, conclusion[0], _worded(conclusion[1], books))]
    for number, listing in enumerate(listings, 1):
        blocks += [Heading(listing.heading, 1, str(number)), *_blocks(listing, books)]
    return Document(
        title=title,
        blocks=blocks,
        subtitle=f"Written by {PROGRAM}",
        kind="Review of calculations",
        project=job.project if job else {},
        paper=job.paper if job else "letter",
        cover=False,
    )


def _blocks(listing: Listing, books: Sequence[Rulebook]) -> Iterator[Block]:
    quantities = {name: quantity for book in books for name, quantity in book.quantities.items()}
    if listing.header:
        widths = (min(max(map(len, cells)), _WIDEST) + 6 for cells in zip(listing.header, *listing.rows, strict=True))
        columns = [Column(title, width) for title, width in zip(listing.header, widths, strict=True)]
        rows = [
            [_cell(text, title, books) for text, title in zip(row, listing.header, strict=True)] for row in listing.rows
        ]
        if listing.header[0] == QUANTITY:
            columns[:1] = [Column(QUANTITY, min(columns[0].width, 20)), Column("Meaning", _WIDEST)]
            for cells, (name, *_) in zip(rows, listing.rows, strict=True):
                known = quantities.get(name.rpartition(".")[2])
                cells[:1] = [_typeset(name, quantities), known.meaning if known else ""]
        yield Table(columns, [Row(cells) for cells in rows])
    if listing.notes:
        notes = [(note,) if isinstance(note, str) else note for note in listing.notes]
        yield Bullets(
            [
                [_typeset(p.source, quantities) if isinstance(p, Maths) else _worded(p, books) for p in note]
                for note in notes
            ]
        )


def _worded(text: str, books: Sequence[Rulebook]) -> Text:
    return message(text, books[0]) if books else text


def _cell(text: str, column: str, books: Sequence[Rulebook]) -> Text:
    """A report has titles where the terminal has ids."""
    *contexts, name = text.split(".")
    for book in books:
        if column in ("Check", "Governing") and name in book.checks:
            return book.checks[name][0].title + "".join(f" ({book.contexts.meanings.get(c, c)})" for c in contexts)
        if column == "Edition" and text == book.edition.id:
            return book.edition.document
    style = _STYLES.get(text.rpartition(" ")[2])
    return Span(text, style) if style else text


def _typeset(source: str, quantities: Mapping[str, QuantityDef]) -> Text:
    def term(name: Name) -> Term:
        quantity = quantities.get(name.name) or QuantityDef(name.name)
        return symbol(name.name.replace("_", " ") if quantity.choices else quantity.symbol, name.contexts)

    try:
        return Printer(term, slashed=True).print(Formula.read(source).tree)
    except FrprulesError:  # A saved record may hold anything.
        return str(source)
