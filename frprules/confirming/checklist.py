"""What is left to confirm, for jobs or for an edition; and the answers that come back on a sheet."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from frprules.confirming import workbook
from frprules.confirming.firm_file import firm_or_none_yet, record_answers
from frprules.confirming.items import CONFIRMED, ChecklistItem, Weight, answer_to, checklist_item
from frprules.confirming.statements import formula_of
from frprules.confirming.weighing import weight_of
from frprules.errors import FrprulesError, InputError, raise_all
from frprules.job import CheckedJob, JobSource, exit_status_of, read_job
from frprules.job.record import provision_name
from frprules.report.firm import Confirmation, Firm
from frprules.rulebook import Folders, Library, Provision, Rulebook, load_library
from frprules.rulebook.digests import formula_digest
from frprules.rulebook.schema import FORMAT

Progress = Callable[[int, int], None]
InForce = Iterable[tuple[Provision, Rulebook]]


@dataclass(frozen=True, repr=False)
class Checklist:
    items: tuple[ChecklistItem, ...]  # What matters most to the jobs first; otherwise in the order of the clauses.
    recorded: tuple[Confirmation, ...] = ()  # What this call added to the firm's file.
    notes: tuple[str, ...] = ()

    @property
    def pending(self) -> list[ChecklistItem]:
        return [item for item in self.items if item.is_pending]

    @property
    def verdict(self) -> str:
        return "incomplete" if self.pending else "pass"

    @property
    def exit_status(self) -> int:
        return exit_status_of([self.verdict])

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "pending": len(self.pending),
            "recorded": len(self.recorded),
            "notes": list(self.notes),
            "provisions": [item.to_dict() for item in self.items],
        }

    def save(self, path: str | os.PathLike[str], *, with_confirmed: bool = False) -> Path:
        """Write the .xlsx sheet to fill in. Answers that it holds already, and the firm does not, are not lost."""
        path = Path(path)
        self._keep_answers(path)
        listed = (item for item in self.items if with_confirmed or item.status != CONFIRMED)
        workbook.write_sheet(path, [item.to_dict() for item in listed])
        return path

    def _keep_answers(self, path: Path) -> None:
        try:
            rows = workbook.read_answered_rows(path)
        except FrprulesError:
            return
        waiting = {(item.provision.document, item.rule, item.digest) for item in self.items if item.status != CONFIRMED}
        for row in rows:
            if row.cells.get(workbook.BY) and tuple(map(row.cells.get, ("document", "rule", "digest"))) in waiting:
                mend = "Record them with --read and --firm, or write the new sheet under another name."
                raise InputError("this sheet holds answers that are not recorded yet", row.where, mend)

    def __repr__(self) -> str:
        return f"<Checklist: {len(self.pending)} of {len(self.items)} provisions left to confirm>"


def confirm(
    *jobs: JobSource,
    code: str | None = None,
    firm: str | os.PathLike[str] | None = None,
    rules: Folders = None,
    read: str | os.PathLike[str] | None = None,
    carry_over: bool = False,
    progress: Progress | None = None,
) -> Checklist:
    """The provisions that the jobs use, and those of the edition `code`, each as it stands with the firm.

    `read` first records a sheet's answers in the firm's file. `carry_over` first records there the confirmations of
    the same formulas in the editions that these extend.
    """
    if not (jobs or code or read):
        raise InputError("there is nothing to confirm", mend="Name a job, or an edition with --code.")
    if firm is None and (read or carry_over):
        raise InputError("the answers need a firm file to go into", mend="Name one with --firm. It may be a new one.")
    library, loaded = load_library(rules), firm_or_none_yet(firm)
    checked = [CheckedJob(read_job(job), library) for job in jobs]
    rows = workbook.read_answered_rows(Path(read)) if read else []
    answers, notes = _answers(rows, library)
    codes = [code] if code else [] if jobs else dict.fromkeys(row.cells["edition"] for row in rows)
    in_force = [
        *(pair for job in checked for pair in _used_by(job)),
        *(p for c in codes for p in _of(library, c) if _bears(*p)),
    ]
    if carry_over:
        answered = replace(loaded, confirmations=(*loaded.confirmations, *answers))
        answers += [_carried(item) for item in _items(in_force, answered) if item.can_carry_over]
    if firm is not None and (read or answers):
        loaded = record_answers(firm, answers)
    elif firm is not None and not os.path.lexists(firm):
        notes.append(f"There is no {firm} yet, so nothing counts as confirmed.")
    return Checklist(_ranked(_items(in_force, loaded), checked, progress), tuple(answers), tuple(notes))


def _of(library: Library, code: str) -> Iterator[tuple[Provision, Rulebook]]:
    for member in sorted(library.members.values(), key=lambda member: not member.is_default):
        book = library.rulebook(code, member.id)
        yield from ((provision, book) for provision in book.provisions())


def _bears(provision: Provision, book: Rulebook) -> bool:
    """A member brings provisions of its own, which are idle under an edition that cannot pass it."""
    return bool(provision.origin.edition) or not book.lacking_checks


def _used_by(checked: CheckedJob) -> Iterator[tuple[Provision, Rulebook]]:
    """With the cases of a check that could not be made, since its report still cites their clause."""
    unmade = (check.id.rpartition(".")[2] for check in checked.checks if not check.check)
    cited = (*checked.provisions, *(case for name in unmade for case in checked.book.checks.get(name, ())))
    return ((provision, checked.book) for provision in cited)


def _identity(provision: Provision) -> tuple[str, str, str]:
    return provision.document, provision.clause, formula_digest(provision)


def _items(in_force: InForce, firm: Firm) -> list[ChecklistItem]:
    distinct: dict[tuple[str, str, str], tuple[Provision, Rulebook]] = {}
    for provision, book in in_force:
        distinct.setdefault(_identity(provision), (provision, book))

    def order(item: ChecklistItem) -> tuple[object, ...]:
        cited = item.provision
        return cited.document != item.book.edition.document, cited.document, cited.clause_numbers, cited.clause

    return sorted(filter(None, (checklist_item(*pair, firm) for pair in distinct.values())), key=order)


def _ranked(
    items: list[ChecklistItem], jobs: Sequence[CheckedJob], progress: Progress | None
) -> tuple[ChecklistItem, ...]:
    waiting = {_identity(item.provision) for item in items if item.status != CONFIRMED}
    weights: dict[tuple[str, str, str], list[Weight]] = {}
    for done, job in enumerate(jobs, 1):
        for provision, _ in _used_by(job):
            if _identity(provision) in waiting:
                weights.setdefault(_identity(provision), []).append(weight_of(provision, job))
        if progress:
            progress(done, len(jobs))

    def size(weight: Weight | None) -> tuple[float, float]:
        return (weight.move, weight.reach) if weight else (-1, -1)

    weighed = (replace(i, weight=max(weights.get(_identity(i.provision), ()), key=size, default=None)) for i in items)
    return tuple(sorted(weighed, key=lambda item: (item.is_pending or not jobs, size(item.weight)), reverse=True))


def _carried(item: ChecklistItem) -> Confirmation:
    assert item.earlier
    answer = answer_to(item.provision, by=item.earlier.by, date=item.earlier.date)
    return replace(answer, carried_from=item.earlier.carried_from or f"{item.earlier.document}, {item.earlier.clause}")


def _answers(rows: Sequence[workbook.AnsweredRow], library: Library) -> tuple[list[Confirmation], list[str]]:
    by_rule: dict[str, dict[tuple[str, str], list[tuple[Provision, Rulebook]]]] = {}
    answers: dict[tuple[str, ...], Confirmation] = {}
    errors: list[FrprulesError] = []
    unsigned = []
    for row in rows:
        code, document, rule = (row.cells.get(heading, "") for heading in ("edition", "document", "rule"))
        try:
            if code in library.editions and code not in by_rule:
                by_rule[code] = {}
                for provision, book in _of(library, code):
                    by_rule[code].setdefault((provision.document, provision_name(provision)), []).append(
                        (provision, book)
                    )
            if code not in by_rule:
                cause = (
                    f"the row of `{rule}` is of the edition `{code}`, which is not loaded"
                    if code
                    else "the row names no edition"
                )
                mend = (
                    "Name its folder with --rules."
                    if code
                    else "Answer only in the rows that `frprules confirm` wrote."
                )
                raise InputError(cause, row.where, mend)
            answer = _answer(row, by_rule[code].get((document, rule), []))
            if answers.setdefault((document, answer.clause, rule, answer.digest), answer) != answer:
                raise InputError(f"`{rule}` is answered twice, in different ways", row.where, "Keep one of the rows.")
            unsigned += [] if answer.by else [str(row.where.line)]
        except FrprulesError as error:
            errors.append(error)
    raise_all(errors)
    notes = [f"These rows have no name under `confirmed by`, so they confirm nothing: {', '.join(unsigned)}."]
    return [a for a in answers.values() if a.by or a.right_clause or a.wording], notes if unsigned else []


def _answer(row: workbook.AnsweredRow, named: Sequence[tuple[Provision, Rulebook]]) -> Confirmation:
    cells = row.cells

    def refusal(
        cause: str, mend: str = "Delete this row and read the sheet again; then write a new sheet for it."
    ) -> InputError:
        return InputError(
            f"`{cells['rule']}` ({cells['document']}, {cells['clause']}) is refused: {cause}", row.where, mend
        )

    if row.fault:
        raise refusal(row.fault, "Format the cell as text, and type it again.")
    if not named:
        raise refusal("the edition has no such provision any more")
    if not (same := [(p, book) for p, book in named if formula_digest(p) == cells["digest"]]):
        raise refusal("its formula has changed since the sheet was written")
    if not (same := [(p, book) for p, book in same if p.clause == cells["clause"]]):
        raise refusal("its clause is not the one that the rule cites", "Put ours back, and yours under `right clause`.")
    if "formula" in cells and all(formula_of(*pair).split() != cells["formula"].split() for pair in same):
        mend = "A sheet cannot change a formula: amend it in an edition of your own. Then write a new sheet."
        raise refusal("its formula was changed in the sheet", mend)
    by, date, right_clause, wording = (cells.get(heading, "") for heading in workbook.ANSWERS)
    return answer_to(same[0][0], by=by, date=date, right_clause=right_clause, wording=wording, where=row.where)
