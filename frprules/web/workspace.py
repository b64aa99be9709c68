"""Everything that the page shows for a draft."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from typing import Any

from frprules.api import Calculation
from frprules.errors import FrprulesError, each_error
from frprules.job import Job
from frprules.job.jobfile import PROJECT, REPORT
from frprules.rulebook import Library
from frprules.web.draft import FormDraft
from frprules.web.edits import other_quantities
from frprules.web.faults import Fault, faults_of, read_leniently, sentence
from frprules.web.form import build_form
from frprules.web.needs import FormNeeds, RequestLog, find_needs, needs_of
from frprules.web.opening import editions_for
from frprules.web.outline import form_entries
from frprules.web.results import differing_steps, paired_rows, pictures_of, rows_of, step_view


class LastCalculation:
    """Turning a table's page or opening a step changes no input, and a long job takes seconds to check."""

    def __init__(self) -> None:
        self._kept: tuple[Calculation, FormNeeds] | None = None

    def of(self, job: Job, library: Library) -> tuple[Calculation, FormNeeds]:
        if not self._kept or self._kept[0].library is not library or self._kept[0].job != job:
            checked = Calculation(job, library, requests := RequestLog())
            self._kept = checked, needs_of(checked.book, checked.checks, requests)
        return self._kept


def workspace(
    library: Library, draft: FormDraft, view: Mapping[str, str], memo: LastCalculation | None = None
) -> dict[str, Any]:
    """`view` holds what the user is looking at: the `tab`, the `step`, and the edition to compare `against`."""
    editions = editions_for(library, draft.member)
    shown: dict[str, Any] = {"draft": draft, "view": view, "editions": editions, "report_keys": REPORT}
    try:
        book = library.rulebook(draft.code, draft.member)
        form_entries(book)
    except FrprulesError as error:
        return shown | {"broken": [sentence(one) for one in each_error(error)]}
    checked: Calculation | None = None
    faults: list[Fault] = []
    try:
        checked, needs = (memo or LastCalculation()).of(draft.job(book), library)
        givens = checked.resolver.givens
    except FrprulesError as error:
        givens, faults = read_leniently(book, draft)
        faults = faults or faults_of(error, book, draft)
        needs = find_needs(book, givens, draft.units)
    form = build_form(book, draft, givens, needs, faults, view)
    shown |= {"book": book, "form": form, "fields": form.fields, "faults": faults, "checked": checked}
    shown |= {"quantities": other_quantities(book), "project_keys": PROJECT}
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
    pictures, undrawn = pictures_of(checked)
    return shown | {"pictures": pictures, "undrawn": undrawn}


def _comparison(checked: Calculation, draft: FormDraft, against: str, others: list[str]) -> dict[str, Any]:
    """With the chosen edition; until one is chosen, with the first that can read the inputs."""
    library = checked.library
    faults: list[Fault] = []
    code = ""
    for code in [against] if against in library.editions and against != draft.code else others:
        try:
            other = Calculation(replace(checked.job, code=code), library)
        except FrprulesError as error:
            faults = [Fault("", sentence(one, one.name)) for one in each_error(error)]
            continue
        pairs = {"pairs": paired_rows(checked, other), "differences": differing_steps(checked, other)}
        return {"against": code, "other": other, **pairs}
    return {"against": code, "other_faults": faults}
