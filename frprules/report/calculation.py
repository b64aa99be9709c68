"""Checked jobs as one document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from frprules.errors import InputError
from frprules.expression.words import uncapitalised
from frprules.job import CheckedJob, Job, package_record, record_of
from frprules.report.chapter import Chapter
from frprules.report.clauses import clauses_of, record_line
from frprules.report.combinations import combination_tables
from frprules.report.criteria import criteria_of
from frprules.report.document import Block, Document, Heading, PageBreak, Paragraph, Picture, Row
from frprules.report.figures import drawings_of
from frprules.report.firm import Firm
from frprules.report.like_tables import likewise_blocks
from frprules.report.likeness import is_line
from frprules.report.materials import drawings_table, materials_table
from frprules.report.outline import LONGEST_HEADING
from frprules.report.short_steps import ShortSteps
from frprules.report.steps import step_of
from frprules.report.summary import package_row, package_summary, summary_of
from frprules.report.tabling import Likewise
from frprules.resolve import CheckResult, Result

DETAILS = ("summary", "standard", "full")


def record_for(jobs: Sequence[CheckedJob]) -> dict[str, Any]:
    if not jobs:
        raise InputError("a report needs at least one job")
    return record_of(jobs[0]) if len(jobs) == 1 else package_record([record_of(checked) for checked in jobs])


def detail_for(job: Job, detail: str | None = None, brief: bool = False) -> str:
    """What the caller asks for, or else what the job does."""
    if detail is not None and detail not in DETAILS:
        raise InputError(f"a report's detail cannot be `{detail}`", mend=f"Choose from: {', '.join(DETAILS)}.")
    if brief and detail not in (None, "summary"):
        raise InputError(f"a brief report is the summary, so its detail cannot be `{detail}`", mend="Ask for only one.")
    return "summary" if brief else detail or job.report.get("detail") or "standard"


def calculation_document(
    jobs: Sequence[CheckedJob], *, brief: bool = False, detail: str | None = None, firm: Firm | None = None
) -> Document:
    firm, record = firm or Firm(), record_for(jobs)
    details = [detail_for(checked.job, detail, brief) for checked in jobs]
    is_compact = "full" not in details
    if len(jobs) == 1:
        blocks = list(_job_blocks(Chapter(jobs[0], firm, detail=details[0]), record, "", 1))
        document = _document(jobs[0].title, _subtitle(jobs[0]), blocks, [jobs[0].job])
        return replace(document, cover=details[0] != "summary", record=record, is_compact=is_compact)
    rows = [package_row(checked, number) for number, checked in enumerate(jobs, 1)]
    front = package_front(rows, [checked.verdict for checked in jobs], [checked.job for checked in jobs])
    blocks = list(front.blocks)
    for number, (checked, its_record, its_detail) in enumerate(zip(jobs, record["jobs"], details, strict=True), 1):
        blocks += [PageBreak(), *member_blocks(checked, number, jobs[0].job, its_record, detail=its_detail, firm=firm)]
    return replace(front, blocks=blocks, record=record, is_compact=is_compact)


def package_front(rows: Sequence[Row], verdicts: Iterable[str], jobs: Sequence[Job]) -> Document:
    """The cover and summary of a package, which link only to the first heading of each member."""
    blocks = [Heading("Summary of the package"), *package_summary(rows, verdicts)]
    return replace(_document("Calculation package", f"{len(jobs)} calculations", blocks, jobs), is_package=True)


def member_blocks(
    checked: CheckedJob, number: int, first: Job, record: Mapping[str, Any], *, detail: str | None, firm: Firm
) -> list[Block]:
    """One member of a package. Its links stay inside it."""
    chapter = Chapter(checked, firm, f"job{number}-", detail_for(checked.job, detail))
    return [
        Heading(checked.title, 1, str(number), f"{chapter.prefix}job"),
        Paragraph(_subtitle(checked) + _own_project(checked.job, first)),
        *_job_blocks(chapter, record, f"{number}.", 2),
    ]


def _document(title: str, subtitle: str, blocks: Sequence[Block], jobs: Sequence[Job]) -> Document:
    seal, preliminary = (any(_is_set(job, key) for job in jobs) for key in ("seal", "preliminary"))
    project, paper = jobs[0].project, jobs[0].paper
    return Document(title, blocks, subtitle, project=project, paper=paper, seal=seal, preliminary=preliminary)


def _is_set(job: Job, key: str) -> bool:
    return job.report.get(key, "").lower() in ("yes", "true")


def _subtitle(checked: CheckedJob) -> str:
    return f"{checked.book.member.title}, checked to {checked.book.edition.document}"


def _own_project(job: Job, first: Job) -> str:
    """The cover shows the first job's project. What another job states differently stands under its own title."""
    own = {key: value for key, value in job.project.items() if value != first.project.get(key)}
    return "".join(f". {'Project' if key == 'name' else key.capitalize()}: {value}" for key, value in own.items()) + "."


def _job_blocks(chapter: Chapter, record: Mapping[str, Any], prefix: str, level: int) -> Iterator[Block]:
    sections = count(1)

    def section(title: str) -> Heading:
        return Heading(title, level, f"{prefix}{next(sections)}")

    yield section("Summary")
    yield from summary_of(chapter, level + 1)
    yield section("Design criteria")
    yield from criteria_of(chapter)
    if chapter.detail != "summary":
        figures, undrawn = drawings_of(chapter.checked)
        if figures or undrawn:
            yield section("Figures")
        for number, figure in enumerate(figures, 1):
            yield Picture(f"Figure {prefix}{number}. {figure.title}", figure.svg, figure.width_mm, figure.height_mm)
        yield from (Paragraph(str(each), small=True) for each in undrawn)
        yield (heading := section("Calculation"))
        yield from _calculation(chapter, heading)
        yield section("Clauses used")
        yield from clauses_of(chapter)
    yield section("Record")
    yield record_line(record, chapter.detail)


def _calculation(chapter: Chapter, within: Heading) -> Iterator[Block]:
    numbers, short = count(1), ShortSteps(chapter)

    def heading(title: str) -> Heading:
        return Heading(title, within.level + 1, f"{within.number}.{next(numbers)}")

    if chapter.outline.materials:
        yield from (heading("Materials and bars"), materials_table(chapter, short))
    for section in chapter.outline.sections:
        yield heading(_section_title(chapter, section.checks) if section.checks else section.title)
        short.begin_section()
        is_alone = len({check.title for check in section.checks}) == 1
        for item in section.items:
            if isinstance(item, Likewise):
                yield from likewise_blocks(chapter, item)
            else:
                yield short.step(item, is_alone) if chapter.detail == "standard" else step_of(chapter, item)
            if isinstance(item, Result) and is_line(item):
                from frprules.report.line_analysis import analysis_tables  # Most jobs need not load the solver.

                yield from analysis_tables(chapter)
    if combinations := list(combination_tables(chapter)):
        yield from (heading("The combinations side by side"), *combinations)
    if drawings := list(drawings_table(chapter)):
        yield from (heading("For the drawings"), *drawings)


def _section_title(chapter: Chapter, checks: Sequence[CheckResult]) -> str:
    first, *others = dict.fromkeys(check.title for check in checks)
    title = "; ".join([first, *map(uncapitalised, others)])
    if others and len(title) > LONGEST_HEADING:
        title = "Detailing and other limits"
    scope, *more = {check.scope & ~chapter.book.contexts.combination_bits for check in checks}
    return title if more else chapter.in_context(title, scope)
