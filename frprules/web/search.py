"""The ranges that "Find a design" searches, as lines of text and as a job's `design` block."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from frprules.errors import InputError
from frprules.job import CheckedJob, Job
from frprules.job.jobfile import dotted_items
from frprules.resolve.names import match_choice
from frprules.rulebook import Folders, Rulebook
from frprules.study import Design, design
from frprules.units.dimension import LENGTH
from frprules.web.draft import FormDraft, canonical, draft_of, quantity_of, with_unit
from frprules.web.fields import clear_spelling
from frprules.web.outline import unit_beside

_COMMA_OUTSIDE_BRACKETS = re.compile(r",(?![^(]*\))")
_ENTRY = re.compile(r"[^,;.\s](?:[^,;.]|\.(?!\.))*(?<!\s)")  # One value of a list, or one end of a range.


def _line(value: Any) -> str:
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def with_ranges(draft: FormDraft, book: Rulebook, block: Any) -> FormDraft:
    """The draft, with its ranges taken from a `design` block."""
    if not isinstance(block, Mapping) or not isinstance(block.get("vary"), Mapping):
        return draft
    ranges = {canonical(book, key) or str(key): _line(value) for key, value in dotted_items(block["vary"])}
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


def aims_of(draft: FormDraft) -> list[str]:
    return [part.strip() for part in _COMMA_OUTSIDE_BRACKETS.split(draft.minimize) if part.strip()]


def _range_unit(book: Rulebook, key: str, units: str) -> str:
    """None for a share, whose bare number in a job file is a fraction."""
    is_number = key == canonical(book, key) and not quantity_of(book, key).choices
    return unit_beside(book, key, units).strip("%") if is_number else ""


def _with_units(text: str, unit: str) -> str:
    """Only a range that has no unit at all takes the one beside its box."""
    parts = re.split(r"(\s*\.\.\s*|\s+step\s+|,\s+|;\s*)", text)
    filled = [with_unit(part, unit) for part in parts[::2]]
    if any(new == old for new, old in zip(filled, parts[::2], strict=True)):
        return text
    parts[::2] = filled
    return "".join(parts)


def unit_taken(book: Rulebook, draft: FormDraft, key: str) -> str:
    """What stands beside a range's box: nothing, once a unit is typed."""
    unit, text = _range_unit(book, key, draft.units), draft.ranges[key].strip()
    return unit if not text or _with_units(text, unit) != text else ""


def aims_offered(book: Rulebook, draft: FormDraft, checked: CheckedJob | None) -> list[str]:
    """The numbers that vary, and the areas that the checks work out."""
    varied = [key for key in draft.ranges if key == canonical(book, key) and not quantity_of(book, key).choices]
    steps = (step for step in checked.steps if not step.scope & book.contexts.combination_bits) if checked else ()
    areas = [step.name for step in steps if step.quantity.unit.dimension == LENGTH * LENGTH]
    return [key for key in dict.fromkeys((*varied, *areas)) if key not in aims_of(draft)]


def design_block(draft: FormDraft, book: Rulebook) -> dict[str, Any]:
    lines = {key: text.strip() for key, text in draft.ranges.items() if text.strip()}
    vary = {key: _with_units(text, _range_unit(book, key, draft.units)) for key, text in lines.items()}
    return {"vary": vary, "minimize": aims_of(draft)}


def job_with_ranges(draft: FormDraft, book: Rulebook) -> Job:
    job, block = draft.job(book), design_block(draft, book)
    return replace(job, studies={**job.studies, "design": block}) if block["vary"] else job


def find_design(draft: FormDraft, book: Rulebook, rules: Folders) -> tuple[Design, FormDraft]:
    """The search, and the draft with the winner filled in. With no winner, the draft is as it was."""
    block = design_block(draft, book)
    if not block["vary"]:
        raise InputError("there is nothing to vary", mend="Choose an input to vary, and give it a range.")
    if not block["minimize"]:
        raise InputError("there is nothing to minimize", mend="Choose what to make least.")
    found = design(job_with_ranges(draft, book), rules=rules)
    if not found.winner:
        return found, draft
    inputs = draft_of(found.winner.job, book).inputs
    shown = {key: text for key, text in draft.shown.items() if inputs.get(key) == draft.inputs.get(key)}
    return found, replace(draft, inputs=inputs, shown=shown)
