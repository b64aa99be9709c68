"""Where a draft starts: an example, a blank form, a job file or a saved report."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from frprules.errors import FrprulesError, InputError, Location, nearest
from frprules.files import decode_text, parse_yaml
from frprules.job import Job, read_job
from frprules.report import EXTENSIONS, read_record
from frprules.rulebook import DATA_ROOT, Edition, Library, Rulebook
from frprules.web.draft import FormDraft, draft_of
from frprules.web.search import with_ranges


@lru_cache(maxsize=1)
def examples() -> Mapping[str, Job]:
    """By file name. Those that show a study for the command line are left out."""
    jobs = {path.name: read_job(path) for path in sorted((DATA_ROOT / "examples").glob("*.yaml"))}
    return {name: job for name, job in jobs.items() if set(job.studies) <= {"design"}}


def editions_for(library: Library, member: str) -> dict[Edition, bool]:
    """Each edition, and whether it has every check that the member needs."""

    def covers(code: str) -> bool:
        try:
            return not library.rulebook(code, member).lacking_checks
        except FrprulesError:  # It says what is wrong when it is chosen.
            return False

    return {edition: covers(code) for code, edition in library.editions.items()}


def open_job(library: Library, job: Job) -> FormDraft:
    book = library.rulebook(job.code, job.member)
    draft = draft_of(job, book)
    return (
        with_ranges(draft, book, job.studies["design"]) if "design" in job.studies else with_fitting_ranges(book, draft)
    )


def with_fitting_ranges(book: Rulebook, draft: FormDraft) -> FormDraft:
    """With the ranges of the example that is most like it, as a round column's, unless it has ranges of its own."""
    named = sorted(examples().items(), key=lambda pair: pair[0] != book.member.starter)
    jobs = [job for name, job in named if name == book.member.starter or job.member == book.member.id]
    offers = [(job, with_ranges(draft, book, job.studies["design"])) for job in jobs if "design" in job.studies]
    is_untouched = any((draft.ranges, draft.minimize) == (offer.ranges, offer.minimize) for _, offer in offers)
    if not offers or "design" in draft.studies or (draft.ranges and not is_untouched):
        return draft
    typed = draft.typed
    return max(offers, key=lambda pair: sum(1 if key in typed else -1 for key in pair[0].inputs) if typed else 0)[1]


def open_example(library: Library, name: str) -> FormDraft:
    if name not in examples():
        raise InputError(f"there is no example `{name}`", mend=nearest(name, examples()))
    return open_job(library, replace(examples()[name], project={}))


def open_blank(library: Library, member: str, preferred: str = "") -> FormDraft:
    """Under the preferred edition if that covers the member, and otherwise under one that does."""
    starter = examples().get(library.member(member).starter)
    covering = [edition.id for edition, covers in editions_for(library, member).items() if covers]
    wishes = (code for code in (preferred, starter and starter.code, *covering) if code in covering)
    code = next(wishes, None) or preferred or next(iter(library.editions))
    return open_job(library, Job(code, {}, member, units_stated=False))


def open_file(library: Library, data: bytes, name: str) -> list[FormDraft]:
    """`name` tells a report from a job file, and is used in messages. No file of that name is read."""
    if name.rpartition(".")[2].lower() in EXTENSIONS:
        raw = _jobs_of_report(data, name)
    else:
        raw = [parse_yaml(decode_text(data, name), name)]
    if not raw or not all(isinstance(job, Mapping) for job in raw):  # read_job would take text for a path.
        raise InputError("the file holds no job", Location(name), "Open a job file, or a report of a calculation.")
    return [open_job(library, read_job(job)) for job in raw]


def _jobs_of_report(data: bytes, name: str) -> list[Any]:
    if name.lower().endswith(".json") and b'"job"' not in data:
        return [parse_yaml(decode_text(data, name), name)]
    record = read_record(data, name)
    records = record.get("jobs", [record])
    return [each.get("job") for each in records if isinstance(each, dict)] if isinstance(records, list) else []
