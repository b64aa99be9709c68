"""Verifying a saved report: its record against a new run and a second opinion, and its pages against its record."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

from frprules.errors import FrprulesError, InputError, Location, each_error
from frprules.job import CheckedJob, read_job, record_of, worst_verdict
from frprules.job.record import digests_of
from frprules.review.base import Review
from frprules.review.differences import Difference, differences
from frprules.review.listing import Listing, counted, verdict_with
from frprules.review.recorded import inconsistencies
from frprules.review.records import read_saved
from frprules.review.versions import changed_results, changes_since
from frprules.rulebook import Folders, Library, load_library
from frprules.rulebook.schema import FORMAT
from frprules.version import PROGRAM

MAX_LISTED = 40
_ON_THE_PAGES = {
    "same": " The pages are those of a new run too.",
    "numbers": " The numbers on its pages are its record's.",
}
_ORDER = ("verdict", "digest", "input", "rule", "check", "step", "value", "record", "page")


@dataclass(frozen=True, repr=False)
class Verification(Review):
    report: str
    findings: tuple[Difference, ...]
    jobs: tuple[CheckedJob, ...]  # As they run now.
    steps: int  # Recomputed the second way.
    checks: int
    pages: str  # same, numbers, differ, not-compared, or none for a bare record.
    notes: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        """Of the report's soundness, not of the member: a sound report may say that the member fails."""
        return "fail" if self.findings else "incomplete" if self.pages == "not-compared" else "pass"

    @property
    def title(self) -> str:
        return f"Verification of {self.report}"

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "report": self.report,
            "verdict": self.verdict,
            "findings": [asdict(finding) for finding in self.findings],
            "recomputed": {"steps": self.steps, "checks": self.checks},
            "pages": self.pages,
            "notes": list(self.notes),
            "jobs": [{"title": job.title, "code": job.book.edition.id, "verdict": job.verdict} for job in self.jobs],
        }

    def listings(self) -> list[Listing]:
        rows = tuple(
            (job.title, job.book.edition.id, verdict_with(job.verdict, len(job.deviations))) for job in self.jobs
        )
        lines = [f"{f'job {f.job}, ' if f.job else ''}{f.kind} {f.name}: {f.text}" for f in self.findings]
        if len(lines) > MAX_LISTED:
            lines[MAX_LISTED:] = [f"and {len(lines) - MAX_LISTED} more, which --json lists."]
        found = [
            Listing("Run again", ("Job", "Edition", "Verdict"), rows),
            Listing("Differences", notes=tuple(lines)),
            Listing("Notes", notes=self.notes),
        ]
        return [listing for listing in found if listing.rows or listing.notes]

    def conclusion(self) -> tuple[str, str]:
        if self.findings:
            return "DIFFERS", f"{counted(len(self.findings), 'difference')}. Do not rely on this report as it stands."
        done = f"{counted(self.steps, 'step')} and {counted(self.checks, 'check')} recomputed a second way"
        if self.pages == "not-compared":
            return "INCOMPLETE", f"The record is sound ({done}), but the pages could not be held to it."
        pages = _ON_THE_PAGES.get(self.pages, "")
        return "AGREES", f"A new run gives its results, with {done}.{pages} This is no signature, and no approval."


def verify(
    report: str | os.PathLike[str],
    *,
    rules: Folders = None,
    firm: str | os.PathLike[str] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Verification:
    """Verify a PDF, HTML, Word or JSON report. `firm` is the firm file with which it was written, if any."""
    # These bring sympy and the reports' libraries, which an audit or a comparison does not need.
    from frprules.review.pages import compare_pages
    from frprules.review.recomputing import computed_checks

    saved, library = read_saved(report), load_library(rules)
    is_package, records = "jobs" in saved.record, saved.jobs
    findings: list[Difference] = []
    jobs: list[CheckedJob] = []
    others = sorted(program[:60] for program in saved.programs - {PROGRAM})
    notes = [f"The report was written by {' and '.join(others)}; this is {PROGRAM}."] if others else []
    for position, record in enumerate(records, 1):
        checked, found, said = _verify_record(record, library, saved.name)
        jobs += [checked] if checked else []
        findings += [replace(finding, job=position if is_package else None) for finding in found]
        notes += said
        if progress:
            progress(position, 2 * len(records))
    if is_package:
        summary = {"format": FORMAT, "verdict": worst_verdict(record["verdict"] for record in records)}
        findings += differences({key: saved.record[key] for key in saved.record if key != "jobs"}, summary)
    second_half = (lambda done, total: progress(total + done, 2 * total)) if progress else None
    pages = compare_pages(saved, None if findings else jobs, firm, second_half)
    findings += pages.findings
    findings.sort(key=lambda finding: (finding.job or 0, _ORDER.index(finding.kind)))
    steps, checks = sum(len(job.steps) for job in jobs), sum(len(computed_checks(job)) for job in jobs)
    notes = list(dict.fromkeys((*notes, *pages.notes)))
    return Verification(saved.name, tuple(findings), tuple(jobs), steps, checks, pages.state, tuple(notes))


def _verify_record(
    record: Mapping[str, Any], library: Library, name: str
) -> tuple[CheckedJob | None, list[Difference], list[str]]:
    from frprules.review.recomputing import recompute

    found, is_ours = list(_digest_faults(record)), record["program"] == PROGRAM
    try:
        checked = CheckedJob(read_job(record["job"]), library)
    except FrprulesError as error:
        if not found and (is_ours or record["code"] not in library.editions):
            raise _cannot_run(error, name) from None
        found += [Difference("input", e.name or "job", f"It cannot be run: {e.cause}.") for e in each_error(error)]
        return None, found, []
    fresh = json.loads(json.dumps(record_of(checked)))
    if is_ours:
        return checked, [*found, *recompute(checked, record), *differences(record, fresh)], []
    found += [*inconsistencies(record), *recompute(checked, fresh), *changed_results(record, fresh, checked)]
    return checked, found, list(changes_since(record, fresh))


def _digest_faults(record: Mapping[str, Any]) -> Iterator[Difference]:
    for name, expected in digests_of(record).items():
        if record["digests"][name] != expected:
            yield Difference("digest", name, f"It is not the digest of the record's own {name}: one was edited.")


def _cannot_run(error: FrprulesError, name: str) -> InputError:
    mend = "If it was made under an edition of its author's own, name that folder with --rules."
    return InputError(f"the report's job cannot be run here: {error.cause}", Location(name), mend)
