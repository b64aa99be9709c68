"""Holding the pages that people read to the record that they carry."""

from __future__ import annotations

import json
import os
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from frprules.job import CheckedJob
from frprules.report import render
from frprules.report.calculation import DETAILS
from frprules.report.firm import load_firm
from frprules.review.differences import Difference
from frprules.review.first_layout import FIRST_PROGRAM, read_first_layout
from frprules.review.page_text import Edit, edits, format_of, text_of, words_of_both
from frprules.review.records import Saved
from frprules.version import PROGRAM

MAX_FINDINGS = 20
_NOT_COMPARED = "The pages were not compared with those of a new run."
_RESULT = re.compile(r"[−-]?\d[\d.,]*|PASS|FAIL|INCOMPLETE")
_VERSION = re.compile(r"\d+\.\d+\.\d+")
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Pages:
    state: str  # same, numbers (another version's, whose numbers agree), differ, not-compared or none
    findings: tuple[Difference, ...] = ()
    notes: tuple[str, ...] = ()


def compare_pages(
    saved: Saved, jobs: Sequence[CheckedJob] | None, firm: str | os.PathLike[str] | None, progress: Progress | None
) -> Pages:
    """`jobs` is None where the record is not that of a new run, so that the pages could not be either."""
    if (doubled := _doubled_keys(saved.data)) is not None:
        return Pages("none", tuple(Difference("record", key[:60], "It is stated twice.") for key in doubled))
    if saved.programs == {FIRST_PROGRAM} and (pages := _of_the_first_layout(saved)):
        return pages
    if jobs is None:
        return Pages("not-compared", notes=(_NOT_COMPARED,))
    found = _fewest_edits(saved.data, jobs, firm, progress)
    if found is None:
        return Pages("same")
    if saved.programs != {PROGRAM}:
        # Another version may word its pages otherwise. Where it does not, a number that differs was changed.
        changed = [edit for edit in found if _changes_a_result(edit)]
        if changed and len(found) <= MAX_FINDINGS:
            return Pages("differ", tuple(map(_finding, changed)))
        return Pages("not-compared", notes=("The pages are another version's, and could not all be compared.",))
    if not found:
        note = (
            "The text is that of a new run, but the file is not: it was stamped, signed, saved again or edited. "
            "Styles, drawings and anything laid over the text were not compared."
        )
        return Pages("not-compared", notes=(note,))
    hint = () if firm else ("If the report was written with a firm file, name that file with --firm.",)
    return Pages("differ", tuple(map(_finding, found[:MAX_FINDINGS])), hint)


def _of_the_first_layout(saved: Saved) -> Pages | None:
    reading = read_first_layout(text_of(saved.data), saved.jobs)
    if reading is None:
        return None
    if reading.findings:
        return Pages("differ", tuple(reading.findings[:MAX_FINDINGS]))
    note = (
        f"That version laid its pages out otherwise. {reading.held:,} numbers on them were held to the record, and so "
        "was every verdict. Drawings, wording, and numbers in notes and statements of scope were not compared."
    )
    return Pages("numbers", notes=(note,))


def _fewest_edits(
    data: bytes, jobs: Sequence[CheckedJob], firm: str | os.PathLike[str] | None, progress: Progress | None
) -> list[Edit] | None:
    """Against the level of detail that comes nearest. None if the very same file is written again."""
    extension, loaded = format_of(data), load_firm(firm)
    data = data.replace(b"\r\n", b"\n") if extension == "html" else data
    tried: list[tuple[int, list[Edit]]] = []
    own = {checked.job.report.get("detail", "standard") for checked in jobs}
    for detail in (None, *(level for level in DETAILS if own != {level})):
        written = render(jobs, extension, detail=detail, firm=loaded, progress=progress)
        if written == data:
            return None
        if not tried or abs(len(written) - len(data)) < min(gap for gap, _ in tried):
            found = list(islice(edits(*words_of_both(data, written)), MAX_FINDINGS + 1))
            tried.append((abs(len(written) - len(data)), found))
            if len(found) <= MAX_FINDINGS and tried[-1][0] < len(data) / 4:
                break
    return tried[-1][1]


def _changes_a_result(edit: Edit) -> bool:
    shown, expected = (_VERSION.sub("", text) for text in (edit.shown, edit.expected))
    return shown != expected and _RESULT.sub("#", shown) == _RESULT.sub("#", expected)


def _finding(edit: Edit) -> Difference:
    text = f'After "{edit.before}", the report has "{edit.shown}"; a new run has "{edit.expected}".'
    return Difference("page", "text", text)


def _doubled_keys(data: bytes) -> list[str] | None:
    """Of a bare record, in which a reader may see one value and a program another. None for any other file."""
    doubled: list[str] = []

    def note(pairs: list[tuple[str, object]]) -> None:
        doubled.extend(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)

    try:
        json.loads(data, object_pairs_hook=note)
    except (ValueError, RecursionError):
        return None
    return doubled
