"""Two editions side by side, alone or on one job, in a form that can be written as a report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from frprules.authoring.describe import full_text, subject_text
from frprules.authoring.diff import CHANGES, Change, combination_changes, default_changes, diff_editions
from frprules.authoring.moves import Cause, Move, Run, moves, tables_that_matter
from frprules.errors import InputError
from frprules.job import CheckedJob, Job, JobSource, read_job, record_of
from frprules.job.jobfile import dotted_inputs
from frprules.resolve import CheckResult, Result
from frprules.resolve.names import find_name
from frprules.review import Review
from frprules.review.listing import QUANTITY, Listing, Maths, Note, counted
from frprules.rulebook import Check, Edition, Folders, Library, Provision, Rule, Rulebook, load_library
from frprules.rulebook.schema import FORMAT
from frprules.units import format_ratio


def diff(
    first: str, second: str, job: JobSource | None = None, *, member: str | None = None, rules: Folders = None
) -> EditionDiff:
    """What differs between two editions; and, with a job, what that does to it."""
    library = load_library(rules)
    editions = library.edition(first), library.edition(second)
    if job is None:
        return EditionDiff(library, editions, member)
    read = read_job(job)
    books = [library.rulebook(edition.id, read.member) for edition in editions]
    if member and library.member(member).id != books[0].member.id:
        raise InputError(f"the job is about a {books[0].member.id}, not a {member}", mend="Leave out the member.")
    read = read.under(books[0])
    old, new = (_checked(read, library, book, other) for book, other in (books, books[::-1]))
    return EditionDiff(library, editions, books[0].member.id, (old, new))


def _knows(book: Rulebook, name: str) -> bool:
    try:
        return bool(find_name(book, name))
    except InputError:
        return False


def _checked(job: Job, library: Library, book: Rulebook, other: Rulebook) -> CheckedJob:
    """Without the inputs that only the other edition has."""
    inputs = dotted_inputs(job.inputs)
    kept = {name: value for name, value in inputs.items() if _knows(book, name) or not _knows(other, name)}
    return CheckedJob(replace(job, code=book.edition.id, inputs=job.inputs if kept == inputs else kept), library)


@dataclass(frozen=True, repr=False)
class EditionDiff(Review):
    library: Library
    editions: tuple[Edition, Edition]
    member: str | None
    runs: tuple[CheckedJob, ...] = ()

    @property
    def title(self) -> str:
        return f"From {self.editions[0].document} to {self.editions[1].document}"

    @property
    def job(self) -> Job | None:
        return self.runs[1].job if self.runs else None

    @property
    def verdict(self) -> str:
        """The job's, under the second edition. Without a job there is nothing to fail."""
        return self.runs[1].verdict if self.runs else "pass"

    @cached_property
    def _pairs(self) -> list[tuple[Rulebook, Rulebook]]:
        old, new = (edition.id for edition in self.editions)
        members = [self.member] if self.member else self.library.members
        return [(self.library.rulebook(old, name), self.library.rulebook(new, name)) for name in members]

    @property
    def books(self) -> list[Rulebook]:
        return [book for pair in self._pairs for book in pair]

    @cached_property
    def changes(self) -> list[Change]:
        return diff_editions(self.library, self.editions[0].id, self.editions[1].id, self.member)

    @cached_property
    def _runs(self) -> list[Run]:
        return [Run(run.book, run.resolver.givens, run.traced, run.checks) for run in self.runs]

    @cached_property
    def moves(self) -> list[Move]:
        return moves(*self._runs) if self.runs else []

    @property
    def causes(self) -> list[Provision]:
        """The provisions that move the job, but for the tables of combinations, which have their own notes."""
        found = dict.fromkeys(cause for move in self.moves for cause in move.causes)
        return [c for c in found if isinstance(c, Provision) and "combinations" not in c.as_written]

    def conclusion(self) -> tuple[str, str]:
        if not self.runs:
            tally = (
                (kind, sum(change.kind == kind for change in self.changes))
                for kind in (*CHANGES, "carried over", "unchanged")
            )
            return "COMPARED", f"Provisions: {', '.join(f'{number} {kind}' for kind, number in tally if number)}."
        checks = sum(isinstance(move.old or move.new, CheckResult) for move in self.moves)
        moved = f"{counted(checks, 'check')} and {counted(len(self.moves) - checks, 'value')} move."
        verdicts = ", ".join(f"{run.verdict} under {run.book.edition.id}" for run in self.runs)
        return "COMPARED", f"{moved if self.moves else 'No result moves.'} Verdict: {verdicts}."

    def row_of(self, move: Move) -> tuple[str, ...]:
        sides = (_shown(side, self.runs[0].job.units) for side in (move.old, move.new))
        return (
            move.name,
            *sides,
            "; ".join(dict.fromkeys(_clause(cause, self.editions[1].document) for cause in move.causes)),
        )

    def notes(self) -> list[tuple[str, list[str]]]:
        """What is said beside the provisions or the results, by heading."""
        found = {
            "Warnings": self.warning_notes(),
            "Load combinations": self.combination_notes(),
            "Inputs": self.input_notes(),
        }
        return [(heading, texts) for heading, notes in found.items() if (texts := list(notes))]

    def warning_notes(self) -> Iterator[str]:
        """What only one of the editions warns of, leaves unchecked, or is limited to."""
        old, new = (
            _warnings_of(self.runs[side])
            if self.runs
            else [text for pair in self._pairs for text in _warnings_in(pair[side])]
            for side in (0, 1)
        )
        for edition, own, other in ((self.editions[1], new, old), (self.editions[0], old, new)):
            yield from (f"Only under {edition.document}: {text}" for text in dict.fromkeys(own) if text not in other)

    def combination_notes(self) -> Iterator[str]:
        old, new = self._pairs[0]
        that_matter = tables_that_matter(*self._runs) if self.runs else None
        for name in map(new.builtin, ("strength", "service", "sustained")):
            tables = [next(iter(book.rules.get(name, ())), None) for book in (old, new)]
            rows = combination_changes(*tables)
            if rows and that_matter is not None and name not in that_matter:
                yield f"The {name} combinations differ, but not for this job's loads."
            elif rows:
                yield f"For {name}, from {' to '.join(table.citation for table in tables if table)}:"
                yield from (
                    f"{a} becomes {b}." if a and b else f"{a or b} is {'dropped' if a else 'added'}." for a, b in rows
                )
        before = {check.id: check.combination for check in self.runs[0].checks} if self.runs else {}
        governed: dict[tuple[str, str], list[str]] = {}
        for check in self.runs[1].checks if self.runs else ():
            if check.combination and before.get(check.id) not in (check.combination, "", None):
                governed.setdefault((check.combination, before[check.id]), []).append(check.id)
        yield from (f"{now} governs in place of {was}: {', '.join(ids)}." for (now, was), ids in governed.items())

    def input_notes(self) -> Iterator[str]:
        traced = {result.quantity.name for run in self.runs for result in run.traced if result.origin == "assumed"}
        for name, before, after in default_changes(self._pairs):
            if name in traced or not self.runs:
                yield f"Where `{name}` is not given, {after} is assumed in place of {before}."
        for run, other in (self.runs, self.runs[::-1]) if self.runs else ():
            for name in dotted_inputs(other.job.inputs).keys() - dotted_inputs(run.job.inputs).keys():
                yield f"{run.book.edition.document} has no input `{name}`, and is run without it."

    def listings(self) -> list[Listing]:
        jobs = self._job_listings() if self.runs else []
        found = [*jobs[:1], *(Listing(heading, notes=tuple(texts)) for heading, texts in self.notes()), *jobs[1:]]
        if self.runs:
            found.append(Listing("Provisions that move them", notes=tuple(map(self._cause_note, self.causes))))
        for kind in () if self.runs else CHANGES:
            listed = (_change_note(change) for change in self.changes if change.kind == kind)
            found.append(Listing(kind.capitalize(), notes=tuple(listed)))
        return [listing for listing in found if listing.rows or listing.notes]

    def _job_listings(self) -> list[Listing]:
        header = (*(edition.document for edition in self.editions), "Moved by")
        checks = [move for move in self.moves if isinstance(move.old or move.new, CheckResult)]
        jobs = tuple((run.book.edition.id, run.governing.id if run.governing else "", run.verdict) for run in self.runs)
        unmade = (
            f"{check.id} under {run.book.edition.document}: {check.reason}"
            for run in self.runs
            for check in run.checks
            if check.status == "incomplete"
        )
        return [
            Listing(self.runs[0].title, ("Edition", "Governing", "Verdict"), jobs, notes=tuple(unmade)),
            Listing("Checks that move", ("Check", *header), tuple(map(self.row_of, checks))),
            Listing(
                "Values that move", (QUANTITY, *header), tuple(self.row_of(m) for m in self.moves if m not in checks)
            ),
        ]

    def _cause_note(self, cause: Provision) -> Note:
        earlier = [each for each in self.runs[0].provisions if subject_text(each) == subject_text(cause)]
        if cause in earlier and cause not in self.runs[1].provisions:
            return (f"{cause.citation} is not made under {self.editions[1].document}: ", *_stated(cause), ".")
        parts = [f"{cause.citation} ({cause.evidence}). {cause.text} ", *_stated(cause), "."]
        for each in earlier:
            parts += [f" It was, by {each.citation}: ", *_stated(each), "."] if each is not cause else []
        return tuple(parts)

    def to_dict(self) -> dict[str, Any]:
        data: dict[str, Any] = {"format": FORMAT, "editions": [edition.id for edition in self.editions]}
        data |= {"member": self.member, "notes": dict(self.notes())}
        if self.runs:
            rows = [
                dict(zip(("name", "old", "new", "moved_by"), self.row_of(move), strict=True)) for move in self.moves
            ]
            return data | {"verdict": self.verdict, "moves": rows, "records": list(map(record_of, self.runs))}
        changes = (change for change in self.changes if change.kind in CHANGES)
        return data | {"changes": [{"kind": c.kind, "old": _entry(c.old), "new": _entry(c.new)} for c in changes]}


def _warnings_of(run: CheckedJob) -> list[str]:
    deviations = [f"Deviation: {deviation}" for deviation in run.deviations]
    return [
        *(text for text in run.warnings if text not in deviations),
        *run.limits,
        *(f"Not checked: {text}." for text in run.not_checked),
    ]


def _warnings_in(book: Rulebook) -> Iterator[str]:
    for edition in book.editions_in_force:
        yield from filter(
            None, (edition.notice, *edition.limits, *(f"Not checked: {text}." for text in edition.not_checked))
        )
    yield from (caution.text for caution in book.cautions)


def _shown(result: Result | CheckResult | None, units: str) -> str:
    if isinstance(result, CheckResult):
        return result.status + (f", {format_ratio(float(result.ratio))}" if result.ratio == result.ratio else "")
    return result.show(units) if result else "no such check"


def _clause(cause: Cause, document: str) -> str:
    return cause.cited_within(document) if isinstance(cause, Provision) else f"the default of {cause.name}"


def _entry(provision: Provision | None) -> dict[str, str] | None:
    return {"id": provision.key, "citation": provision.citation, "formula": full_text(provision)} if provision else None


def _stated(provision: Provision) -> list[str]:
    """With its formulas marked for typesetting."""
    if isinstance(provision, Check) and provision.demand:
        parts: list[str] = [Maths(f"{provision.demand} <= {provision.capacity}")]
    elif isinstance(provision, Rule) and provision.expr and not provision.loads:
        parts = [Maths(subject_text(provision)), " = ", Maths(provision.expr)]
    else:
        return [full_text(replace(provision, when=provision.own_when)).rstrip(".")]
    parts += [", where ", Maths(provision.own_when)] if provision.own_when else []
    return parts + [part for limit in provision.requires for part in (", valid for ", Maths(limit.holds))]


def _change_note(change: Change) -> Note:
    sides = [side for side in (change.old, change.new) if side]
    members = f" ({', '.join(change.provision.members)})" if change.provision.members else ""
    if change.kind == "renumbered":
        return f"{subject_text(change.provision)}{members}: {' becomes '.join(side.citation for side in sides)}."
    return tuple(part for side in sides for part in (f"{side.citation}{members}: ", *_stated(side), ". "))
