"""The ranges that "Find a design" searches, as lines of text and as a job's `design` block."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from frprules.errors import InputError
from frprules.job import Job
from frprules.resolve.names import match_choice
from frprules.rulebook import Folders, Rulebook
from frprules.study import Design, design
from frprules.web.draft import FormDraft, canonical, draft_of, quantity_of
from frprules.web.form import clear_spelling

_COMMA_OUTSIDE_BRACKETS = re.compile(r",(?![^(]*\))")
_ENTRY = re.compile(r"[^,;.\s](?:[^,;.]|\.(?!\.))*(?<!\s)")  # One value of a list, or one end of a range.


def _line(value: Any) -> str:
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def with_ranges(draft: FormDraft, book: Rulebook, block: Any) -> FormDraft:
    """The draft, with its ranges taken from a `design` block."""
    if not isinstance(block, Mapping) or not isinstance(block.get("vary"), Mapping):
        return draft
    ranges = {canonical(book, key) or str(key): _line(value) for key, value in block["vary"].items()}
    return replace(draft, ranges=respelled_ranges(book, ranges, draft.units), minimize=_line(block.get("minimize", "")))


def respelled_ranges(book: Rulebook, ranges: Mapping[str, str], units: str) -> dict[str, str]:
    """With an alias for each choice that these units would make unclear."""

    def respelled(key: str, entry: str) -> str:
        quantity = quantity_of(book, key)
        choice = match_choice(quantity, entry) or entry
        return clear if (clear := clear_spelling(quantity, choice, units)) != choice else entry

    return {
        key: _ENTRY.sub(lambda found, key=key: respelled(key, found[0]), text) if key == canonical(book, key) else text  # type: ignore[misc]
        for key, text in ranges.items()
    }


def design_block(draft: FormDraft) -> dict[str, Any]:
    vary = {key: text.strip() for key, text in draft.ranges.items() if text.strip()}
    minimize = [part.strip() for part in _COMMA_OUTSIDE_BRACKETS.split(draft.minimize) if part.strip()]
    return {"vary": vary, "minimize": minimize}


def job_with_ranges(draft: FormDraft, book: Rulebook) -> Job:
    job, block = draft.job(book), design_block(draft)
    return replace(job, studies={**job.studies, "design": block}) if block["vary"] else job


def find_design(draft: FormDraft, book: Rulebook, rules: Folders) -> tuple[Design, FormDraft]:
    """The search, and the draft with the winner filled in. With no winner, the draft is as it was."""
    block = design_block(draft)
    if not block["vary"]:
        raise InputError("there is nothing to vary", mend="Choose an input to vary, and give it a range.")
    if not block["minimize"]:
        raise InputError("there is nothing to minimize", mend="Name a quantity, such as one of those that vary.")
    found = design(job_with_ranges(draft, book), rules=rules)
    if not found.winner:
        return found, draft
    inputs = draft_of(found.winner.job, book).inputs
    shown = {key: text for key, text in draft.shown.items() if inputs.get(key) == draft.inputs.get(key)}
    return found, replace(draft, inputs=inputs, shown=shown)
