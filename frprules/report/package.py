"""A large package as PDF, set a member at a time so that its memory does not grow with their number.

Every sheet says which it is of how many, so each member is laid out twice: to count its sheets, and to print them.
"""

from __future__ import annotations

import gc
import json
import zlib
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, chain, count

from frprules.errors import OutputError
from frprules.job import CheckedJob, package_record, record_of
from frprules.report.binding import Binder
from frprules.report.calculation import member_blocks, package_front
from frprules.report.carried import open_pdf, replace_attached
from frprules.report.document import Document, Heading, PageBreak
from frprules.report.firm import Firm
from frprules.report.pdf import Manuscript, in_parallel, manuscript_of, then_forget
from frprules.report.summary import package_row

_PAGE_BREAK = "\n#pagebreak("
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
        manuscript = _numbered(member(at), starts[at] - spans[at].start, starts[-1])
        return lambda: manuscript.compile(format="pdf", pdf_tags=False)

    spans: list[range] = []
    for span in in_parallel(map(counting, range(len(jobs)))):
        spans.append(span)
        if progress:
            progress(len(spans), 2 * len(jobs))
    starts, binder = yield from _front(front, headings, spans, _record(jobs, records), firm)
    for at, data in enumerate(in_parallel(map(printing, range(len(jobs))))):
        if len((pdf := open_pdf(data)).pages) != spans[at].stop + 1:
            raise OutputError("the PDF cannot be made: a member's length changes with its sheet numbers")
        yield binder.part(pdf, {page: sheet for sheet, page in enumerate(spans[at], starts[at])})
        if at % 25 == 24:
            gc.collect()  # A reader's objects refer to one another, and the command line seldom collects.
        if progress:
            progress(len(jobs) + at + 1, 2 * len(jobs))
    yield from binder.closing()


def _own_pages(manuscript: Manuscript, anchor: str) -> range:
    places = f"(locate(<{anchor}>).page(), here().page())"
    first, after = manuscript.within("", f"#pagebreak()\n#context [#metadata({places})<{_COUNTED}>]").query(_COUNTED)
    return range(first - 1, after - 1)


def _record(jobs: Sequence[CheckedJob], records: Sequence[bytes]) -> bytes:
    """The package's record, deflated, without ever holding it whole."""
    outline = json.dumps(package_record([{"verdict": checked.verdict} for checked in jobs]) | {"jobs": [None]})
    before, _, after = outline.encode().partition(b"null")
    deflater = zlib.compressobj()
    members = (b", " * bool(at) + zlib.decompress(record) for at, record in enumerate(records))
    return b"".join(map(deflater.compress, chain([before], members, [after]))) + deflater.flush()


def _front(
    front: Document, headings: Sequence[Heading], spans: Sequence[range], record: bytes, firm: Firm
) -> Generator[bytes, None, tuple[list[int], Binder]]:
    """The cover with its index, and the summary; then, returned, the sheets before each member and their total.

    The two are set apart: an index makes Typst lay its whole document out several times, and keep each.
    """
    title, *table = front.blocks
    assert isinstance(title, Heading)
    title = replace(title, anchor="package-summary")
    summary = _with_stubs(replace(front, cover=False, blocks=[PageBreak(), title, *table]), headings, firm)
    pages = then_forget(lambda: _own_pages(summary, title.anchor), everything=True)
    own = range(pages.start, pages.stop - len(headings))
    lengths = ", ".join(f'"{h.anchor}": {len(span)}' for h, span in zip((title, *headings), (own, *spans), strict=True))
    skipping = (  # Each stub counts for all the sheets that it stands for.
        f"#let frprules-lengths = ({lengths})\n"
        '#show heading: it => { it; let length = frprules-lengths.at(str(it.at("label", default: "")), default: 1)\n'
        "counter(page).update(sheet => sheet + length - 1) }"
    )
    cover = _with_stubs(replace(front, blocks=[], record={"jobs": []}), (title, *headings), firm).within(skipping)
    pdf = open_pdf(then_forget(lambda: cover.compile(format="pdf", pdf_tags=False), everything=True))
    replace_attached(pdf, record)
    first = len(pdf.pages) - len(headings) - 1
    starts = list(accumulate(map(len, spans), initial=first + len(own)))
    binder = Binder(starts[-1])
    yield binder.opening()
    yield binder.part(pdf, {page: page for page in range(first)}, dict(enumerate((first, *starts[:-1]), first)))
    numbered = _numbered(summary, first - own.start, starts[-1])
    pdf = open_pdf(then_forget(lambda: numbered.compile(format="pdf", pdf_tags=False), everything=True))
    yield binder.part(pdf, dict(zip(own, count(first))), dict(enumerate(starts[:-1], own.stop)))
    return starts, binder


def _with_stubs(document: Document, headings: Sequence[Heading], firm: Firm) -> Manuscript:
    """Followed by a page for each heading, to which links can lead. The sheet that it stands for takes its place."""
    stubs = [block for heading in headings for block in (PageBreak(), heading)]
    manuscript = manuscript_of(replace(document, blocks=[*document.blocks, *stubs], is_package=False), firm)
    # Each header searches the whole index, which on every stub would take memory as their number squared.
    own, *others = manuscript.source.rsplit(_PAGE_BREAK, len(headings))
    bare = "".join(_PAGE_BREAK + stub for stub in others)
    return replace(manuscript, source=f"{own}\n#set page(header: none, footer: none){bare}")


def _numbered(manuscript: Manuscript, before: int, total: int) -> Manuscript:
    """The total is what the counter holds on one more sheet, which is dropped."""
    return manuscript.within(f"#counter(page).update({before + 1})", f"#pagebreak()\n#counter(page).update({total})")
