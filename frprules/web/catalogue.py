"""The rule library, for browsing and searching."""

from __future__ import annotations

from dataclasses import dataclass, replace

from frprules.authoring.describe import full_text, provisions_of
from frprules.confirming import Checklist, ChecklistItem, checklist_item, confirm
from frprules.confirming.statements import conditions_of, formula_of, subject_of
from frprules.job import Job
from frprules.report.firm import Firm
from frprules.rulebook import Folders, Library, Provision, QuantityDef, Rule, Rulebook
from frprules.rulebook.digests import formula_digest


@dataclass(frozen=True)
class CatalogueEntry:
    provision: Provision
    book: Rulebook
    item: ChecklistItem | None  # None for mechanics, which there is no standard to confirm against.

    @property
    def quantity(self) -> QuantityDef | None:
        return self.book.quantities[self.provision.defines] if isinstance(self.provision, Rule) else None

    @property
    def title(self) -> str:
        return subject_of(self.provision, self.book)

    @property
    def statement(self) -> str:
        return formula_of(self.provision, self.book)

    @property
    def conditions(self) -> list[str]:
        return conditions_of(self.provision, self.book).splitlines()

    @property
    def standing(self) -> str:
        return "" if not self.item else "left" if self.item.is_pending else "confirmed"

    @property
    def words(self) -> str:
        rule = self.provision
        return " ".join((self.title, rule.id, rule.subject, rule.citation, rule.text, rule.note, full_text(rule)))


class LastRanking:
    """Weighing a job's provisions takes seconds, and neither a search nor an answer changes their weights."""

    def __init__(self) -> None:
        self._kept: tuple[Job, Library, Checklist] | None = None

    def of(self, job: Job, library: Library, rules: Folders, firm: Firm) -> Checklist:
        if not self._kept or self._kept[0] != job or self._kept[1] is not library:
            self._kept = job, library, confirm(job, rules=rules)
        now = ((checklist_item(item.provision, item.book, firm), item.weight) for item in self._kept[2].items)
        return Checklist(tuple(replace(item, weight=weight) for item, weight in now if item))


def find_entries(
    library: Library,
    firm: Firm,
    checklist: Checklist,
    is_for_job: bool,
    *,
    code: str,
    member: str,
    query: str,
    evidence: str,
    standing: str,
) -> list[CatalogueEntry]:
    """The provisions that hold every word. What a word names comes first; the checklist keeps its own order."""
    words, document = query.casefold().split(), library.edition(code).document
    in_force = provisions_of(library, code, member or None)
    if is_for_job or standing:
        digests = {formula_digest(provision) for provision in in_force}
        listed = (item for item in checklist.items if is_for_job or not member or item.digest in digests)
        entries = [CatalogueEntry(item.provision, item.book, item) for item in listed]
    else:
        stated = ((rule, book) for rule, book in in_force.items() if not getattr(rule, "binding", False))
        entries = [CatalogueEntry(rule, book, checklist_item(rule, book, firm)) for rule, book in stated]
        entries.sort(key=lambda entry: entry.provision.document != document)
    found = [
        entry
        for entry in entries
        if evidence in ("", entry.provision.evidence)
        and standing in ("", entry.standing)
        and all(word in entry.words.casefold() for word in words)
    ]
    return sorted(found, key=lambda entry: entry.provision.subject.casefold() not in words)
