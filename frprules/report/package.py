"""A large package as PDF, set a member at a time so that its memory does not grow with their number.

Every sheet says which it is of how many, so each member is laid out twice: to count its sheets, and to print them.
"""

from __future__ import annotations

import gc
import json
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from frprules.errors import OutputError
from frprules.job import CheckedJob, package_record, record_of
from frprules.report.binding import Binder
from frprules.report.calculation import member_blocks, package_front
from frprules.report.carried import RECORD_FILE, open_pdf
from frprules.report.document import Block, Document, Heading, PageBreak
from frprules.report.firm import Firm
from frprules.report.pdf import Manuscript, in_parallel, manuscript_of
from frprules.report.summary import package_row

_COUNTED = "frprules-sheets"
Progress = Callable[[int, int], None]


def package_pdf(
    jobs: Sequence[CheckedJob], details: Sequence[str], firm: Firm, progress: Progress | None = None
) -> Iterator[bytes]:
    rows = [package_row(checked, number, firm) for number, checked in enumerate(jobs, 1)]
    front = package_front(rows, [checked.verdict for checked in jobs], [checked.job for checked in jobs])
    headings: list[Heading] = []
    records: list[bytes] = []

    def member(at: int) -> Manuscript:
        record = record_of(jobs[at])
        blocks = member_blocks(jobs[at], at + 1, jobs[0].job, record, detail=details[at], firm=firm)
        if at == len(headings):
            assert isinstance(blocks[0], Heading)
            headings.append(blocks[0])
            records.append(zlib.compress(json.dumps(record).encode(), 1))
        # The sheet that opens any document comes first, and is dropped.
        return manuscript_of(replace(front, cover=False, blocks=[PageBreak(), *blocks]), firm)

    def counting(at: int) -> Callable[[], range]:
        manuscript = member(at)
        return lambda: _own_pages(manuscript, headings[at].anchor)

    def printing(at: int) -> Callable[[], bytes]:
        # The total is what the counter holds on one more sheet, which is dropped too.
        start = f"#counter(page).update({starts[at] + 1 - spans[at].start})"
        manuscript = member(at).within(start, f"#pagebreak()\n#counter(page).update({starts[-1]})")
        return lambda: manuscript.compile(format="pdf", pdf_tags=False)

    spans: list[range] = []
    for span in in_parallel(map(counting, range(len(jobs)))):
        spans.append(span)
        if progress:
            progress(len(spans), 2 * len(jobs))
    opening = open_pdf(_front_pdf(front, headings, spans, _record(jobs, records), firm))
    own = len(opening.pages) - len(jobs)
    starts = list(accumulate(map(len, spans), initial=own))
    binder = Binder(starts[-1])
    yield binder.opening()
    yield binder.part(opening, {page: page for page in range(own)}, dict(enumerate(starts[:-1], own)))
    del opening
    for at, data in enumerate(in_parallel(map(printing, range(len(jobs))))):
        if len((pdf := open_pdf(data)).pages) != spans[at].stop + 1:
            raise OutputError("the PDF cannot be made: a member's length changes with its sheet numbers")
        yield binder.part(pdf, {page: sheet for sheet, page in enumerate(spans[at], starts[at])})
        if at % 10 == 9:
            gc.collect(1)  # A reader's objects refer to one another, and the command line seldom collects.
        if progress:
            progress(len(jobs) + at + 1, 2 * len(jobs))
    yield from binder.closing()


def _own_pages(manuscript: Manuscript, anchor: str) -> range:
    places = f"(locate(<{anchor}>).page(), here().page())"
    first, after = manuscript.within("", f"#pagebreak()\n#context [#metadata({places})<{_COUNTED}>]").query(_COUNTED)
    return range(first - 1, after - 1)


def _record(jobs: Sequence[CheckedJob], records: Sequence[bytes]) -> bytes:
    """The package's record, without holding its members' as objects."""
    outline = json.dumps(package_record([{"verdict": checked.verdict} for checked in jobs]) | {"jobs": [None]})
    before, _, after = outline.encode().partition(b"null")
    return before + b", ".join(map(zlib.decompress, records)) + after


def _front_pdf(
    front: Document, headings: Sequence[Heading], spans: Sequence[range], record: bytes, firm: Firm
) -> bytes:
    """The cover, index and summary; then a page for each member, which counts for all its sheets and is dropped."""
    stubs: list[Block] = [block for heading in headings for block in (PageBreak(), heading)]
    document = replace(front, blocks=[*front.blocks, *stubs], is_package=False, record={"jobs": []})
    lengths = ", ".join(f'"{heading.anchor}": {len(span)}' for heading, span in zip(headings, spans, strict=True))
    skipping = (
        f"#let frprules-lengths = ({lengths})\n"
        '#show heading: it => { it; let length = frprules-lengths.at(str(it.at("label", default: "")), default: 1)\n'
        "counter(page).update(sheet => sheet + length - 1) }"
    )
    manuscript = manuscript_of(document, firm).within(skipping)
    return replace(manuscript, files={**manuscript.files, RECORD_FILE: record}).compile(format="pdf", pdf_tags=False)
