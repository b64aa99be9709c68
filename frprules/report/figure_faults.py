"""For lint: drawing each member's figures from its starter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from frprules.authoring.findings import Finding, findings_of
from frprules.errors import FrprulesError
from frprules.job.writing import starter_job
from frprules.report.figures import drawings_of
from frprules.rulebook import Library, Rulebook


def figure_faults(library: Library, books: Iterable[Rulebook]) -> Iterator[Finding]:
    """A figure that only lacks values is a finding where the starter itself lacks none."""
    told: set[tuple[str, str]] = set()
    for book in (book for book in books if book.member.figures):
        try:
            checked = starter_job(library, book.member.id, book.edition.id)
        except FrprulesError as error:
            yield from findings_of(error, "starter")
            continue
        for undrawn in drawings_of(checked)[1]:
            if (undrawn.fault or checked.verdict != "incomplete") and (book.member.id, str(undrawn)) not in told:
                told.add((book.member.id, str(undrawn)))
                yield Finding("figure", book.member.where, f"under {book.edition.id}: {undrawn}")
