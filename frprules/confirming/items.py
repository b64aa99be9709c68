"""One provision, and how it stands with a firm."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from frprules.confirming.statements import conditions_of, formula_of, subject_of, symbols_of
from frprules.errors import InputError, Location
from frprules.job.record import provision_name
from frprules.report.firm import Confirmation, Firm, is_refusal
from frprules.rulebook import Provision, Rulebook
from frprules.rulebook.digests import formula_digest
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.schema import EVIDENCE

UNCONFIRMED, LAPSED, UNPINNED, CONFIRMED = "unconfirmed", "lapsed", "unpinned", "confirmed"
_LONGEST = {"confirmed by": 200, "date": 60, "right clause": 80, "wording": 8000}


@dataclass(frozen=True)
class Weight:
    """What a change of 10 % in one provision does to the jobs."""

    move: float  # The most that it moves a governing ratio.
    reach: float  # The highest ratio to which it takes any check.
    job: str


@dataclass(frozen=True)
class ChecklistItem:
    provision: Provision
    book: Rulebook  # One in which it is in force.
    status: str  # unconfirmed, lapsed, unpinned or confirmed
    remark: str = ""  # Who confirmed it, or why that no longer holds.
    earlier: Confirmation | None = None  # Of the same formula, in another edition of the same lineage.
    weight: Weight | None = None

    @property
    def rule(self) -> str:
        return provision_name(self.provision)

    @property
    def digest(self) -> str:
        return formula_digest(self.provision)

    @property
    def is_pending(self) -> bool:
        return self.status in (UNCONFIRMED, LAPSED)

    @property
    def can_carry_over(self) -> bool:
        """Not if the firm found our clause number wrong there: it is then likely to be wrong here too."""
        return self.is_pending and self.earlier is not None and not self.earlier.right_clause

    @property
    def standing(self) -> str:
        """In a sentence or two."""
        said = [self.remark] if self.remark else []
        if self.earlier and self.is_pending:
            cited = f"{self.earlier.document}, {self.earlier.right_clause or self.earlier.clause}"
            said.append(f"The same formula was confirmed as {cited} ({self.earlier.signature}).")
        return " ".join(said)

    def to_dict(self) -> dict[str, Any]:
        provision, book = self.provision, self.book
        sources = [book.sources.get(source, source) for source in provision.sources]
        notes = [provision.note, provision.warn, f"Seen in: {'; '.join(sources)}." if sources else ""]
        return {
            "document": provision.document,
            "clause": provision.clause,
            "subject": subject_of(provision, book),
            "formula": formula_of(provision, book),
            "condition": conditions_of(provision, book),
            "symbols": symbols_of(provision, book),
            "text": provision.text,
            "notes": " ".join(filter(None, notes)),
            "evidence": f"{provision.evidence}: {EVIDENCE[provision.evidence]}",
            "status": self.status,
            "standing": self.standing,
            "can_carry_over": self.can_carry_over,
            "moves_ratio": self.weight.move if self.weight else None,
            "in_job": self.weight.job if self.weight and self.weight.move else "",
            "edition": book.edition.id,
            "rule": self.rule,
            "digest": self.digest,
        }


def checklist_item(provision: Provision, book: Rulebook, firm: Firm) -> ChecklistItem | None:
    """None for mechanics, which no standard states."""
    if provision.document == MECHANICS.document:
        return None
    if signature := firm.confirmation(provision):
        if firm.is_pinned(provision):
            return ChecklistItem(provision, book, CONFIRMED, f"Confirmed ({signature}).")
        remark = f"Its clause is confirmed ({signature}), but that is not pinned to this formula."
        return ChecklistItem(provision, book, UNPINNED, remark)
    lapse = firm.lapse(provision)
    earlier = _in_another_edition(provision, book, firm.confirmations)
    return ChecklistItem(provision, book, LAPSED if lapse else UNCONFIRMED, lapse, earlier)


def _in_another_edition(provision: Provision, book: Rulebook, answers: Iterable[Confirmation]) -> Confirmation | None:
    documents = [edition.document for edition in book.lineage if edition.document != provision.document]
    if len(documents) == len(book.lineage):  # It is quoted from another standard, such as a product's.
        return None
    name, digest = provision_name(provision), formula_digest(provision)
    same = [answer for answer in answers if answer.by and answer.digest == digest and answer.document in documents]
    return min(same, key=lambda answer: (answer.rule != name, documents.index(answer.document)), default=None)


def answer_to(
    provision: Provision,
    *,
    by: str = "",
    date: str = "",
    right_clause: str = "",
    wording: str = "",
    where: Location | None = None,
) -> Confirmation:
    """What someone says of a provision, pinned to its formula as it is now."""
    by, date, right_clause, wording = said = [_one_line(text) for text in (by, date, right_clause, wording)]
    name = provision_name(provision)
    for (column, longest), text in zip(_LONGEST.items(), said, strict=True):
        if len(text) > longest:
            raise InputError(
                f"`{column}` of `{name}` is longer than {longest} characters", where, "Shorten it.", column
            )
    if is_refusal(by):
        mend = "Say who confirmed the provision, or leave it empty. If our formula is wrong, amend it in an edition."
        raise InputError(f"`{by}` would be printed as a confirmation of `{name}`", where, mend, "confirmed by")
    return Confirmation(
        provision.document, provision.clause, name, formula_digest(provision), by, date, right_clause, wording
    )


def _one_line(text: str) -> str:
    return " ".join("".join(letter for letter in text if letter.isprintable() or letter.isspace()).split())
