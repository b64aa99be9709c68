"""One job's place in a report: the numbers and anchors of its steps, and how its results are named."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from frprules.expression import Formula
from frprules.expression.typeset import Box, symbol
from frprules.expression.words import choice_words
from frprules.job import CheckedJob
from frprules.report.document import Link, Text
from frprules.report.equations import in_symbols, linked, qualifiers
from frprules.report.firm import Firm
from frprules.report.likeness import Entry, provision_of
from frprules.report.outline import Outline, Section, outline_of
from frprules.report.tabling import Likewise
from frprules.report.values import value_text
from frprules.resolve import Result
from frprules.rulebook import Provision, Rulebook


@dataclass(frozen=True)
class Chapter:
    checked: CheckedJob
    firm: Firm
    prefix: str = ""  # Keeps apart the anchors of the jobs in a package.
    detail: str = "full"
    stands_alone: bool = False  # A step shown by itself quotes its provision, even if an earlier one has.

    @property
    def book(self) -> Rulebook:
        return self.checked.book

    @property
    def units(self) -> str:
        return self.checked.job.units

    @cached_property
    def outline(self) -> Outline:
        if self.detail == "standard":
            return outline_of(self.checked)
        sections: list[Section] = []
        for stage in self.checked.stages if self.detail == "full" else ():
            checks = (stage.check,) if stage.check else ()
            if checks and checks[0].detailing and sections and sections[-1].checks[0].detailing:
                earlier = sections.pop()  # Detailing limits are short, and share a heading.
                sections.append(Section(earlier.checks + checks, (*earlier.items, *stage.steps, *checks)))
            elif checks or stage.steps:
                sections.append(Section(checks, (*stage.steps, *checks)))
        return Outline((), tuple(sections))

    @cached_property
    def numbers(self) -> Mapping[Entry, str]:
        """Of the entries that are worked as steps."""
        items = (item for section in self.outline.sections for item in section.items)
        worked = (item for item in items if not isinstance(item, Likewise))
        return {entry: str(number) for number, entry in enumerate(worked, 1)}

    @cached_property
    def anchors(self) -> Mapping[Entry, str]:
        entries: list[Entry] = [*self.checked.inputs, *self.outline.materials]
        for item in (item for section in self.outline.sections for item in section.items):
            entries += item.entries if isinstance(item, Likewise) else [item]
        return {
            e: f"{self.prefix}step-{e.name}" if isinstance(e, Result) else f"{self.prefix}check-{e.id}" for e in entries
        }

    @cached_property
    def first_uses(self) -> Mapping[object, Entry]:
        found: dict[object, Entry] = {}
        for entry in (*self.outline.materials, *self.numbers):
            if provision := provision_of(entry):
                found.setdefault(provision, entry)
                found.setdefault(self._quoted_as(provision), entry)
        return found

    @cached_property
    def standings(self) -> Mapping[str, str]:
        """By document, since an edition may cite others than its own."""
        editions = (*self.checked.library.editions.values(), *reversed(self.book.lineage))
        return {edition.document: edition.standing for edition in editions}

    @cached_property
    def combinations(self) -> Mapping[str, str]:
        """The name of each combination that a step is in, by its context."""
        shown = self.checked.resolver.combinations.shown()
        return {context: f"under {each.name.replace(' - ', ' − ')}" for context, each in shown.items()}

    def _quoted_as(self, provision: Provision) -> object:
        """A firm's wording may be that of a whole clause, which several rules share."""
        return self.firm.wording(provision) or provision

    def first_use(self, entry: Entry, provision: Provision) -> Entry:
        return entry if self.stands_alone else self.first_uses[provision]

    def first_quoted(self, entry: Entry, provision: Provision) -> Entry:
        return entry if self.stands_alone else self.first_uses[self._quoted_as(provision)]

    def link(self, text: str, entry: Entry) -> Text:
        return Link(text, self.anchors[entry]) if entry in self.anchors else text

    def place_of(self, entry: Entry) -> Text:
        return self.link(f"step {self.numbers[entry]}" if entry in self.numbers else "the table of materials", entry)

    def symbol(self, result: Result, link: bool = False) -> Box:
        term = symbol(result.quantity.symbol, qualifiers(self.book.contexts.names(result.scope), self.book))
        return linked(term, self.anchors.get(result) if link else None)[0]

    def head(self, result: Result) -> Box:
        """Its symbol in its own step. There the standard report's title says which span or support it is in."""
        contexts = self.book.contexts
        names = qualifiers(contexts.names(result.scope), self.book)
        if self.detail == "standard" and names[1:]:
            names = tuple(name for name in names if name not in contexts.list_of)
        return symbol(result.quantity.symbol, names)[0]

    def formula(self, formula: Formula, reads: Mapping[str, Result], slashed: bool = False) -> Box:
        read = ((name.dotted, reads.get(name.dotted)) for name in formula.names)
        anchors = tuple((name, self.anchors[result]) for name, result in read if result and result in self.anchors)
        return in_symbols(formula, self.book, anchors, slashed)

    def value(self, result: Result) -> str:
        quantity = result.quantity
        if quantity.choices and quantity is not self.book.quantities[quantity.name]:  # A name that the user made up.
            return result.show()
        if quantity.choices:
            return choice_words(quantity.name, result.show(), self.book)
        return value_text(result.value, quantity.display_unit(self.units))

    def meanings(self, scope: int) -> list[str]:
        contexts = self.book.contexts
        return [self.combinations.get(name) or contexts.meanings[name] for name in contexts.names(scope)]

    def in_context(self, text: str, scope: int) -> str:
        text = text.rstrip(".")
        unsaid = ", ".join(meaning for meaning in self.meanings(scope) if not text.endswith(meaning))
        return f"{text} ({unsaid})" if unsaid else text
