"""The rule library, for browsing and searching."""

from __future__ import annotations

from dataclasses import dataclass

from frprules.authoring.describe import full_text, provisions_of
from frprules.rulebook import Check, Library, Provision, QuantityDef, Rule, Rulebook


@dataclass(frozen=True)
class CatalogueEntry:
    provision: Provision
    book: Rulebook

    @property
    def quantity(self) -> QuantityDef | None:
        return self.book.quantities[self.provision.defines] if isinstance(self.provision, Rule) else None

    @property
    def title(self) -> str:
        if isinstance(self.provision, Check):
            return f"Check: {self.provision.title}"
        return self.book.quantities[self.provision.subject].meaning

    @property
    def words(self) -> str:
        rule = self.provision
        return " ".join((self.title, rule.id, rule.subject, rule.citation, rule.text, rule.note, full_text(rule)))


def find_entries(library: Library, code: str, member: str, query: str, evidence: str) -> list[CatalogueEntry]:
    """The provisions that hold every word. The edition's own come first, and before them what a word names."""
    words = query.casefold().split()
    entries = (
        CatalogueEntry(provision, book) for provision, book in provisions_of(library, code, member or None).items()
    )
    found = [
        entry
        for entry in entries
        if not getattr(entry.provision, "binding", False)
        and evidence in ("", entry.provision.evidence)
        and all(word in entry.words.casefold() for word in words)
    ]
    document = library.edition(code).document
    return sorted(found, key=lambda e: (e.provision.subject.casefold() not in words, e.provision.document != document))
