"""Many members at once. Arrays give the numbers, and one member of each kind, checked by itself, gives the words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from frprules.errors import FrprulesError
from frprules.expression import Mask
from frprules.job import CheckedJob, reasons_of
from frprules.job.checked import refuse_impossible
from frprules.resolve import Lack, Resolver, Result, Status, account_for, read_inputs, verdict_of
from frprules.resolve.lists import further_names
from frprules.resolve.reach import in_any_combination
from frprules.resolve.results import is_array
from frprules.resolve.watching import Watcher
from frprules.rulebook.loading import FORCES
from frprules.study.measures import Measure
from frprules.study.rows import ReadMember, Template
from frprules.study.rows_alike import Fact, alike, where_made
from frprules.study.rows_blocks import (
    COMBINATION,
    ROW_NAME,
    blocks_of,
    choices_of,
    grouped,
    groups_of,
    row_count,
    value_in,
)
from frprules.study.rows_results import MemberResult, check_alone, good_row, shown_value, unused_in
from frprules.study.rows_words import Reasons, ValueMarker, label_for, reasons_for, with_labels

FEWEST = 4  # Fewer members than this are sooner checked one by one.
MOST_MODELS = 80  # Each keeps a whole calculation in memory.

Checked = Iterator[tuple[ReadMember, MemberResult]]
Models = dict[frozenset[Fact], tuple[CheckedJob, ValueMarker]]  # Kept from one block to the next.


def check_members(template: Template, members: Sequence[ReadMember], shown: Sequence[Measure]) -> Checked:
    """In no set order."""
    for read in members:
        if read.errors:
            yield read, check_alone(template, read, shown)
    is_counted = any(name.name == FORCES or ROW_NAME.match(name.dotted) for m in shown for name in m.formula.names)
    for group in groups_of([read for read in members if not read.errors], may_pad=not is_counted):
        models: Models = {}
        for block in blocks_of(group):
            yield from _check_group(template, block, shown, models)


def _check_group(
    template: Template, members: Sequence[ReadMember], shown: Sequence[Measure], models: Models
) -> Checked:
    if len(members) < FEWEST:
        yield from ((read, check_alone(template, read, shown)) for read in members)
        return
    try:
        block = _Block(template, members, shown)
    except FrprulesError:  # Some member is refused, or a choice must be one word. The others need not wait for it.
        parts: Sequence[Sequence[ReadMember]] = grouped(members, choices_of)
        if len(parts) == 1:
            size = math.ceil(len(members) / 8)
            parts = [members[start : start + size] for start in range(0, len(members), size)]
        for part in parts:
            yield from _check_group(template, part, shown, models)
        return
    for facts, elements in block.classes:
        yield from block.results(elements, facts, models)


class _Errors(Watcher):
    """Keeps the results in which some element may be impossible."""

    def __init__(self) -> None:
        self.found: list[Result] = []

    def worked_out(self, result: Result) -> None:
        if result.quantity.must and is_array(result.lack):
            self.found.append(result)


class _Block:
    def __init__(self, template: Template, members: Sequence[ReadMember], shown: Sequence[Measure]) -> None:
        self.template, self.members, self.shown = template, members, shown
        book, first, count = template.book, members[0], len(members)
        texts = (name for name, one in first.values.items() if one.given.quantity.name == COMBINATION)
        self.labels = {name: label_for(name) for name in texts}
        job, errors = template.job_of(first, self.labels), _Errors()
        typed, givens = read_inputs(book, job.inputs, job.units), []
        # In the job's order: each input's name, and what is unusual about it if it is the template's.
        self.remarks = [(given.name, "" if given.name in first.values else given.warning) for given in typed]
        for given in typed:
            if given.name in first.values and given.name not in self.labels:
                values = np.array([value_in(read, given.name) for read in members])
                given = replace(given, value=values) if (values != values[0]).any() else given
            givens.append(given)
        self.resolver = resolver = Resolver(book, givens, job.units, reasons=reasons_of(job, book), watcher=errors)
        resolver.judged = {}
        refuse_impossible(resolver)
        self.account = account_for(resolver)
        self.checks = {check.id: check for check in self.account.checks}
        further = [resolver.ask(name) for name in further_names(resolver)]

        def spread(values: Any) -> Any:
            return np.broadcast_to(values, (count,))

        self.values = {measure.name: spread(measure.of(resolver).value) for measure in shown}
        self.verdicts = spread(verdict_of(self.account.checks))
        self.codes = np.array([spread(check.code) for check in self.account.checks])
        self.ratios = np.array([spread(check.ratio) for check in self.account.checks])
        self.claims = np.array([spread(check.claim) for check in self.account.checks])
        impossible: Mask = np.zeros(count, dtype=bool)
        for result in errors.found:
            impossible = impossible | in_any_combination(result.lack == Lack.ERROR, 1)
        made = where_made(resolver, self.account.checks)
        self.made = np.array([spread(mask) for mask in made.values()])
        classes = alike(resolver, made, further, count)
        refused = np.broadcast_to(impossible, count)
        self.classes = [
            (facts, kept) for facts, each in classes.items() if (kept := [e for e in each if not refused[e]])
        ]
        self.classes += [(None, [element]) for element in np.flatnonzero(impossible).tolist()]
        self._combinations: dict[str, Any] = {}

    def results(self, elements: Sequence[int], facts: frozenset[Fact] | None, models: Models) -> Checked:
        # The last has the fewest rows of forces, so that it also shows that filling them up changes nothing.
        found = self._model(elements[-1], facts, models) if facts is not None or len(elements) > 1 else None
        lengths = {row_count(self.members[element]) for element in elements}
        if found and len(lengths) > 1 and _names_rows(*found):
            for length in lengths:
                yield from self.results([e for e in elements if row_count(self.members[e]) == length], None, {})
            return
        if found is None:
            for read in (self.members[element] for element in elements):
                yield read, check_alone(self.template, read, self.shown)
            return
        model, reasons = found
        ids, claims, unused = list(self.checks), self.claims[:, elements], unused_in(model)
        own = {given.warning for given in model.resolver.givens}
        common = [text for text in model.warnings if text not in own]
        notices = len({edition.notice for edition in model.book.editions_in_force} - {""})
        rows = zip(
            elements,
            self.ratios[:, elements].T.tolist(),
            claims.argmax(0).tolist(),
            claims.max(0).tolist(),
            strict=True,
        )
        for element, ratios, worst, claim in rows:
            read, governs = self.members[element], claim > -np.inf
            unusual = (read.values[n].given.warning if n in read.values else own for n, own in self.remarks)
            warnings = [*common[:notices], *dict.fromkeys(filter(None, unusual)), *common[notices:]]
            yield (
                read,
                good_row(
                    self.template,
                    read,
                    warnings,
                    verdict=Status(self.verdicts[element]).label,
                    governing=ids[worst] if governs else "",
                    combination=with_labels(self._combination(ids[worst], element), read) if governs else "",
                    ratio=ratios[worst] if governs else math.nan,
                    ratios=dict(compress(zip(ids, ratios, strict=True), self.made[:, element].tolist())),
                    values={m.name: shown_value(m, self.values[m.name][element]) for m in self.shown},
                    unchecked=tuple(with_labels(each.of(element), read) for each in reasons),
                    deviations=tuple(model.deviations),
                    unused=unused,
                ),
            )

    def _combination(self, check: str, element: int) -> str:
        if check not in self._combinations:
            names = np.array(self.checks[check].combination, dtype=object)
            self._combinations[check] = np.broadcast_to(names, (len(self.members),))
        return str(self._combinations[check][element])

    def _model(
        self, element: int, facts: frozenset[Fact] | None, models: Models
    ) -> tuple[CheckedJob, list[Reasons]] | None:
        """A member like this one, checked by itself; or None if what it is told may not hold for those like it."""
        known = None if facts is None else models.get(facts)
        if not (found := known or self._checked_as_in_the_array(element)):
            return None
        model, marker = found
        reasons = []
        for check in model.checks:
            if check.status == "incomplete":
                own = None if known else element
                reasons.append(reasons_for(model, marker, check, self.resolver, self.checks[check.id], own))
        # Whether a deviation is needed is known only for the array as a whole.
        is_told_all = model.deviations == self.account.deviations and not any(d.needed for d in model.deviations)
        if not all(reasons) or not is_told_all:
            return None
        told = model, list(filter(None, reasons))
        if facts is not None and len(models) < MOST_MODELS and not _names_rows(*told):
            models[facts] = found
        return told

    def _checked_as_in_the_array(self, element: int) -> tuple[CheckedJob, ValueMarker] | None:
        read, marker = self.members[element], ValueMarker()
        job = self.template.job_of(read, {name: label for name, label in self.labels.items() if name in read.values})
        try:
            model = CheckedJob(job, self.template.library, watcher=marker)
        except FrprulesError:
            return None
        codes = dict(zip(self.checks, self.codes[:, element].tolist(), strict=True))
        ratios = dict(zip(self.checks, self.ratios[:, element].tolist(), strict=True))
        for check in model.checks:
            if codes.get(check.id) != check.code or not _is_same(ratios[check.id], check.ratio):
                return None
        listed = list(compress(self.checks, self.made[:, element]))
        return (model, marker) if sorted(listed) == sorted(check.id for check in model.checks) else None


def _names_rows(model: CheckedJob, reasons: Sequence[Reasons]) -> bool:
    """Whether what it is told may rest on how many rows of forces it has."""
    told = (*model.warnings, *(f"{problem.name} {problem.text}" for each in reasons for problem in each.problems))
    return any(map(ROW_NAME.search, told))


def _is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12) or (math.isnan(one) and math.isnan(other))
