"""The clauses that a calculation used, how well each is confirmed, and the record of the run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from frprules.expression.typeset import symbol
from frprules.report.chapter import Chapter, Entry, provision_of
from frprules.report.document import Block, Column, Heading, Paragraph, Row, Span, Table, Text, joined
from frprules.report.steps import evidence_of
from frprules.report.wording import short_meaning
from frprules.resolve import Result
from frprules.rulebook import Provision
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.schema import EVIDENCE

Uses = list[tuple[Provision, Entry]]
_COLUMNS = (Column("Clause", 15), Column("Used for", 45), Column("Steps", 17))


def _uses(chapter: Chapter) -> list[Uses]:
    """By document, then in the document's order. A clause whose rules differ in evidence is listed for each."""
    found: dict[tuple[str, str, str], Uses] = {}
    for entry in chapter.numbers:
        provision = provision_of(entry)
        if provision and provision.document != MECHANICS.document:
            key = (provision.document, provision.clause, evidence_of(chapter, provision))
            found.setdefault(key, []).append((provision, entry))
    main = chapter.checked.book.edition.document
    order = sorted(found, key=lambda key: (key[0] != main, key[0], found[key][0][0].clause_numbers, key))
    return [found[key] for key in order]


def clauses_of(chapter: Chapter, level: int) -> Iterator[Block]:
    uses = _uses(chapter)
    confirmed = [found for found in uses if chapter.firm.confirmation(found[0][0])]
    pending = [found for found in uses if found not in confirmed]
    if not uses:
        yield Paragraph("No clause of a standard is used.")
    if pending:
        yield Heading("For the engineer to confirm", level, listed=False)
        yield Paragraph(
            "These clauses have not been confirmed against the standard itself. The provisions in the steps are "
            "paraphrased, unless they stand in quotation marks."
        )
        columns = (*_COLUMNS, Column("Evidence", 14), Column("Initials", 10))
        yield Table(columns, _rows(chapter, pending, lambda provision: [provision.evidence, ""]))
        levels = {found[0][0].evidence for found in pending}
        key: list[Text] = [[Span(level), f": {meaning}."] for level, meaning in EVIDENCE.items() if level in levels]
        yield Paragraph(joined(key, " "), small=True)
        sources = dict.fromkeys(source for found in pending for provision, _ in found for source in provision.sources)
        if titles := [chapter.checked.book.sources.get(source, source) for source in sources]:
            yield Paragraph([Span("Seen in: "), "; ".join(titles), "."], small=True)
    if confirmed:
        yield Heading(f"Confirmed by {chapter.firm.name or 'the firm'}", level, listed=False)
        rows = _rows(chapter, confirmed, lambda provision: [chapter.firm.confirmation(provision)])
        yield Table((*_COLUMNS, Column("Confirmation", 25)), rows)


def _rows(chapter: Chapter, uses: list[Uses], last_cells: Callable[[Provision], list[Text]]) -> list[Row]:
    rows: list[Row] = []
    document = ""
    for found in uses:
        provision = found[0][0]
        if provision.document != document:
            rows.append(Row([document := provision.document]))
        subjects: dict[str, Text] = {}
        count = len({entry.quantity.name if isinstance(entry, Result) else entry.title for _, entry in found})
        for _, entry in found:
            if isinstance(entry, Result):
                quantity = entry.quantity
                is_alone = count == 1 or quantity.choices
                subjects[quantity.name] = short_meaning(quantity) if is_alone else symbol(quantity.symbol)[0]
            else:
                subjects[entry.title] = entry.title
        steps = joined(chapter.link(chapter.numbers[entry], entry) for _, entry in found)
        rows.append(Row([provision.clause, joined(subjects.values()), steps, *last_cells(provision)]))
    return rows


def clauses_in_brief(chapter: Chapter) -> Paragraph:
    cited = {found[0][0].citation: chapter.firm.confirmation(found[0][0]) for found in _uses(chapter)}
    pending = sum(not confirmation for confirmation in cited.values())
    return Paragraph(
        f"This is the summary. The full calculation has {len(chapter.numbers)} steps and cites {len(cited)} clauses, "
        f"of which {pending} remain to be confirmed against the standard itself."
    )


def record_table(record: Mapping[str, Any]) -> Table:
    rows = [
        Row([Span("Program"), record["program"]]),
        Row([Span("Inputs, SHA-256"), Span(record["digests"]["inputs"], "code")]),
        Row([Span("Rules, SHA-256"), Span(record["digests"]["rules"], "code")]),
    ]
    return Table((Column("", 20), Column("", 80)), rows)
