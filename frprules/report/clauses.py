"""The clauses that a calculation used, how well each is confirmed, and the record of the run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from frprules.report.chapter import Chapter
from frprules.report.citing import DAGGER
from frprules.report.document import Block, Column, Paragraph, Row, Span, Table, Text, joined
from frprules.report.folding import is_cited
from frprules.report.wording import sentence
from frprules.rulebook import Provision

_EVIDENCE = {
    "published": "The formula and the clause number agree with a published source",
    "formula-only": "The formula agrees with a published source; the clause number is to be checked",
    "mechanics": "The formula follows from mechanics; the clause number is to be checked",
    "unconfirmed": "Both the formula and the clause number are to be checked",
}
_COLUMNS = (Column("Evidence", 36), Column("Clauses", 64))


def _cited(chapter: Chapter) -> list[Provision]:
    """By document, then in the document's order."""
    main = chapter.book.edition.document
    found = filter(is_cited, chapter.checked.provisions)
    return sorted(found, key=lambda p: (p.document != main, p.document, p.clause_numbers, p.clause))


def still_to_confirm(chapter: Chapter) -> Iterator[Block]:
    firm, cited = chapter.firm, _cited(chapter)
    used = len({(p.document, firm.clause(p)) for p in cited})
    pending = len({(p.document, firm.clause(p)) for p in cited if not firm.confirmation(p)})
    if pending:
        count = f"{pending} of the {used}" if pending < used else f"All {used}"
        count = f"{count} clauses used {'are' if pending > 1 else 'is'}" if used > 1 else "The one clause used is"
        mark = f"; each has a {DAGGER} in the margin" if chapter.detail != "summary" else ""
        yield Paragraph(f"{count} still to be confirmed against the standard{mark}.")
    elif used:
        yield Paragraph(f"Every clause used has been confirmed against the standard by {firm.name or 'the firm'}.")


def clauses_of(chapter: Chapter) -> Iterator[Block]:
    """A row for each level of evidence, and for each confirmation. A clause whose rules differ stands in each."""
    firm, cited = chapter.firm, _cited(chapter)
    if not cited:
        yield Paragraph("No clause of a standard is used.")
        return
    levels: dict[str, list[Provision]] = {f"{DAGGER} {words}.": [] for words in _EVIDENCE.values()}
    for provision in cited:
        if confirmation := firm.confirmation(provision):
            unpinned = "" if firm.is_pinned(provision) else " It is not pinned to the formula."
            level = f"Confirmed by {firm.name or 'the firm'}: {confirmation.rstrip('.')}.{unpinned}"
        else:
            level = f"{DAGGER} {sentence(firm.lapse(provision) or _EVIDENCE[provision.evidence])}"
        levels.setdefault(level, []).append(provision)
    yield Paragraph(
        f"A clause with no document named is one of {chapter.book.edition.document}. "
        "Provisions are paraphrased, unless they stand in quotation marks."
    )
    yield Table(_COLUMNS, [Row([level, _listed(chapter, found)]) for level, found in levels.items() if found])


def _listed(chapter: Chapter, provisions: list[Provision]) -> Text:
    """Each clause leads to its first use."""
    documents: dict[str, dict[str, Text]] = {}
    for provision in provisions:
        clause, first = chapter.firm.clause(provision), chapter.first_uses.get(provision)
        documents.setdefault(provision.document, {}).setdefault(
            clause, chapter.link(clause, first) if first else clause
        )
    return joined(([Span(f"{name}: "), joined(found.values(), "; "), "."] for name, found in documents.items()), " ")


def record_line(record: Mapping[str, Any], detail: str) -> Paragraph:
    inputs, rules = (Span(record["digests"][name], "code") for name in ("inputs", "rules"))
    opening = "This is the short form, without the calculation. " if detail == "summary" else ""
    digests: Text = [" SHA-256 of the inputs: ", inputs, ", and of the rules: ", rules, "."]
    return Paragraph([opening, f"Made with {record['program']}.", digests], small=True)
