"""Which steps a reader needs: those that stand in a printed line, and not those that only guard a rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from frprules.expression import tree as t
from frprules.job import CheckedJob
from frprules.report.folding import behind, is_cited, is_folded
from frprules.report.likeness import Entry, Groups, provision_of
from frprules.resolve import Result
from frprules.rulebook import Rule


class Needs:
    def __init__(self, checked: CheckedJob, groups: Groups, further: Iterable[Result]) -> None:
        self._book, self._groups, self._steps = checked.book, groups, set(checked.steps)
        self._reads: dict[Entry, list[Result]] = {}
        self.by_quantity: dict[str, list[Result]] = {}
        for step in checked.steps:
            self.by_quantity.setdefault(step.quantity.name, []).append(step)
        self.for_checks = self.behind(check for check in checked.checks if check.status != "not-applicable")
        self.all = self.for_checks | self.behind(result for result in further if self._is_worth_working(result))
        for step in checked.steps:  # Every provision is worked once, whatever asked for it.
            if step not in self.all and step.rule and is_cited(step.rule):
                uses = (other for other in self.by_quantity[step.quantity.name] if other.rule is step.rule)
                self.all |= self.behind([step] if self.all.isdisjoint(uses) else [])

    def _is_worth_working(self, result: Result) -> bool:
        """Not if it is routine, or only for the drawings, or says again what a check has shown."""
        name, marks = result.quantity.name, self._book.presentation
        if result not in self._steps or name in marks.routine or name in marks.drawings:
            return False
        shown = (other for other in self.by_quantity[name] if other in self.for_checks)
        return not any(other.value == result.value for other in shown)

    def behind(self, entries: Iterable[Entry]) -> set[Entry]:
        """These, and every step that their lines rest on."""
        found, stack = set[Entry](), list(entries)
        while stack:
            if (entry := stack.pop()) not in found:
                found.add(entry)
                stack += self.reads(entry)
        return found

    def reads(self, entry: Entry) -> list[Result]:
        """The steps whose values stand in its line."""
        if entry not in self._reads:
            self._reads[entry] = list(self._unfolded(entry))
        return self._reads[entry]

    def _unfolded(self, entry: Entry) -> Iterator[Result]:
        """Under a sum, an item's folded value has no symbol of its own to give way, and so is needed."""
        provision = provision_of(entry)
        has_sum = provision and any(formula.lists for formula in provision.formulas())
        for read in self._shown(entry):
            is_item = self._groups.in_list(read.scope) and read.scope != entry.scope & read.scope
            if has_sum and is_item and read in self._steps:
                yield read
            elif (found := behind(read, self._book)) in self._steps and not is_folded(found, self._book):
                yield found

    def _shown(self, entry: Entry) -> list[Result]:
        """What stands in its formula, its table's keys or its reason."""
        provision, quiet = provision_of(entry), self._book.presentation.quiet
        sides = [entry.formula] if isinstance(entry, Result) else [entry.demand.formula, entry.capacity.formula]
        if not provision or not all(sides) or (isinstance(provision, Rule) and provision.loads):
            return list(entry.reads.values())
        names = [name for side in sides if side for name in side.names]
        for node in t.walk(provision.when.tree) if provision.when else ():
            if isinstance(node, t.Compare) and quiet.isdisjoint(name.name for name in t.names_in(node)):
                names += t.names_in(node)
        return [entry.reads[name.dotted] for name in names if name.dotted in entry.reads]
