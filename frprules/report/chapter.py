"""One job's place in a report: the numbers and anchors of its steps, and how its results are named."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from frprules.expression import Formula
from frprules.expression.typeset import Box, symbol
from frprules.job import CheckedJob, Stage
from frprules.report.document import Link, Text
from frprules.report.equations import in_symbols, linked
from frprules.report.firm import Firm
from frprules.report.values import value_text
from frprules.report.wording import choice_words
from frprules.resolve import CheckResult, Result
from frprules.rulebook import Provision

Entry = Result | CheckResult


def provision_of(entry: Entry) -> Provision | None:
    return entry.rule if isinstance(entry, Result) else entry.check


@dataclass(frozen=True)
class Chapter:
    checked: CheckedJob
    firm: Firm
    prefix: str = ""  # Keeps apart the anchors of the jobs in a package.
    detail: str = "full"
    stands_alone: bool = False  # A step shown by itself quotes its provision, even if an earlier one has.

    @property
    def has_steps(self) -> bool:
        return self.detail != "summary"

    @property
    def units(self) -> str:
        return self.checked.job.units

    @cached_property
    def stages(self) -> list[Stage]:
        return [stage for stage in self.checked.stages if stage.check or stage.steps]

    @cached_property
    def numbers(self) -> Mapping[Entry, str]:
        entries: list[Entry] = []
        for stage in self.stages:
            entries += [*stage.steps, stage.check] if stage.check else stage.steps
        return {entry: str(number) for number, entry in enumerate(entries, 1)}

    @cached_property
    def anchors(self) -> Mapping[Entry, str]:
        entries = (*self.checked.inputs, *(self.numbers if self.has_steps else ()))
        return {
            e: f"{self.prefix}step-{e.name}" if isinstance(e, Result) else f"{self.prefix}check-{e.id}" for e in entries
        }

    @cached_property
    def first_uses(self) -> Mapping[object, Entry]:
        found: dict[object, Entry] = {}
        for entry in self.numbers:
            if provision := provision_of(entry):
                found.setdefault(self.quoted_as(provision), entry)
        return found

    @cached_property
    def standings(self) -> Mapping[str, str]:
        """By document, since an edition may cite others than its own."""
        editions = (*self.checked.library.editions.values(), *reversed(self.checked.book.lineage))
        return {edition.document: edition.standing for edition in editions}

    def quoted_as(self, provision: Provision) -> object:
        """A firm's wording is that of a whole clause, which several rules may share."""
        return provision.citation if self.firm.wording(provision) else provision

    def first_use(self, entry: Entry, provision: Provision) -> Entry:
        return entry if self.stands_alone else self.first_uses[self.quoted_as(provision)]

    def link(self, text: str, entry: Entry) -> Text:
        return Link(text, self.anchors[entry]) if entry in self.anchors else text

    def symbol(self, result: Result, link: bool = False) -> Box:
        term = symbol(result.quantity.symbol, self.checked.book.contexts.names(result.scope))
        return linked(term, self.anchors.get(result) if link else None)[0]

    def formula(self, formula: Formula, reads: Mapping[str, Result], slashed: bool = False) -> Box:
        read = ((name.dotted, reads.get(name.dotted)) for name in formula.names)
        anchors = tuple((name, self.anchors[result]) for name, result in read if result and result in self.anchors)
        return in_symbols(formula, self.checked.book, anchors, slashed)

    def value(self, result: Result) -> str:
        quantity = result.quantity
        if quantity.choices:
            return choice_words(result.show(), self.checked.book)
        return value_text(result.value, quantity.display_unit(self.units))

    def meanings(self, scope: int) -> list[str]:
        contexts = self.checked.book.contexts
        return [contexts.meanings[name] for name in contexts.names(scope)]

    def in_context(self, text: str, scope: int) -> str:
        text = text.rstrip(".")
        unsaid = ", ".join(meaning for meaning in self.meanings(scope) if not text.endswith(meaning))
        return f"{text} ({unsaid})" if unsaid else text
