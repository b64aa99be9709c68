"""Everything that the page shows for a draft."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from typing import Any

from frprules.errors import FrprulesError, each_error
from frprules.job import CheckedJob
from frprules.job.jobfile import PROJECT, REPORT
from frprules.rulebook import Library
from frprules.web.draft import FormDraft
from frprules.web.edits import other_quantities
from frprules.web.faults import Fault, faults_of, read_leniently, sentence
from frprules.web.form import build_form
from frprules.web.opening import editions_for
from frprules.web.results import differing_steps, paired_rows, pictures_of, rows_of, step_view


def workspace(library: Library, draft: FormDraft, view: Mapping[str, str]) -> dict[str, Any]:
    """`view` holds what the user is looking at: the `tab`, the `step`, and the edition to compare `against`."""
    editions = editions_for(library, draft.member)
    shown: dict[str, Any] = {"draft": draft, "view": view, "editions": editions}
    try:
        book = library.rulebook(draft.code, draft.member)
    except FrprulesError as error:
        return shown | {"broken": [sentence(one) for one in each_error(error)]}
    givens, faults = read_leniently(book, draft)
    checked = None
    if not faults:
        try:
            checked = CheckedJob(draft.job(book), library)
        except FrprulesError as error:
            faults = faults_of(error, book, draft)
    groups = build_form(book, draft, givens, faults)
    fields = [field for group in groups for block in group.blocks.values() for field in block.fields]
    shown |= {"book": book, "groups": groups, "fields": fields, "faults": faults, "checked": checked}
    shown |= {"quantities": other_quantities(book), "project_keys": PROJECT, "report_keys": REPORT}
    if not checked:
        return shown
    shown |= {"rows": rows_of(checked), "step": step_view(checked, view.get("step", ""))}
    if view.get("tab") == "compare":
        others = [edition.id for edition, covers in editions.items() if covers and edition is not book.edition]
        # The nearest name first, and of two such the later.
        others.sort(
            key=lambda code: (SequenceMatcher(a=code, b=draft.code).find_longest_match().size, code), reverse=True
        )
        return shown | _comparison(checked, draft, view.get("against", ""), others)
    return shown | {"pictures": pictures_of(checked)}


def _comparison(checked: CheckedJob, draft: FormDraft, against: str, others: list[str]) -> dict[str, Any]:
    """With the chosen edition; until one is chosen, with the first that can read the inputs."""
    library = checked.library
    faults: list[Fault] = []
    code = ""
    for code in [against] if against in library.editions and against != draft.code else others:
        try:
            other = CheckedJob(replace(checked.job, code=code), library)
        except FrprulesError as error:
            faults = [Fault("", sentence(one, one.name)) for one in each_error(error)]
            continue
        pairs = {"pairs": paired_rows(checked, other), "differences": differing_steps(checked, other)}
        return {"against": code, "other": other, **pairs}
    return {"against": code, "other_faults": faults}
