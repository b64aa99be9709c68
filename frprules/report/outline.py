"""What the standard report works, tables and leaves out, and in which order. No value is used before it is shown."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from frprules.expression import tree as t
from frprules.job import CheckedJob
from frprules.report.folding import behind, is_cited, is_folded
from frprules.report.likeness import Entry, Groups, is_computed, provision_of, subject_of, working_of
from frprules.resolve import CheckResult, Result, trace
from frprules.resolve.trace import ancestry
from frprules.rulebook import Rule

_FEWEST_TABLED = 3  # Fewer steps are shorter worked than tabled.


@dataclass(frozen=True, eq=False)
class Likewise:
    """Entries whose formulas were worked before, as one table."""

    entries: tuple[Entry, ...]
    worked: tuple[Entry, ...]  # Where those formulas are.
    beside: tuple[Entry, ...]  # Shown before, and standing in the same rows and columns.


@dataclass(frozen=True)
class Section:
    checks: tuple[CheckResult, ...]  # Empty for the results that no check needs.
    items: tuple[Entry | Likewise, ...]


@dataclass(frozen=True)
class Outline:
    materials: tuple[Result, ...]
    sections: tuple[Section, ...]


def outline_of(checked: CheckedJob) -> Outline:
    planner = _Planner(checked)
    materials = planner.take_materials()
    families = planner.groups.families(checked.checks)
    limits = [family for family in families if family[0].detailing]
    runs = [*([family] for family in families if family not in limits), limits]
    sections = [planner.section(run) for run in runs]
    sections.append(planner.further())
    return Outline(materials, tuple(section for section in sections if section.items))


def _shown_reads(entry: Entry, quiet: frozenset[str]) -> list[Result]:
    """What stands in an entry's formula, its table's keys or its reason. What only guards it does not."""
    provision = provision_of(entry)
    sides = [entry.formula] if isinstance(entry, Result) else [entry.demand.formula, entry.capacity.formula]
    if not provision or not all(sides) or (isinstance(provision, Rule) and provision.loads):
        return list(entry.reads.values())
    names = [name for side in sides if side for name in side.names]
    for node in t.walk(provision.when.tree) if provision.when else ():
        if isinstance(node, t.Compare) and quiet.isdisjoint(name.name for name in t.names_in(node)):
            names += t.names_in(node)
    return [entry.reads[name.dotted] for name in names if name.dotted in entry.reads]


def _is_root(entry: Entry) -> bool:
    return isinstance(entry, Result) and bool(entry.rule and entry.rule.solve)


class _Planner:
    def __init__(self, checked: CheckedJob) -> None:
        self.checked, self.book, self.marks = checked, checked.book, checked.book.presentation
        self.groups = Groups(checked.book)
        self.steps = set(checked.steps)
        self.needed: set[Entry] = set()
        self.placed: dict[Entry, None] = {}
        self.begun: set[Entry] = set()
        self.worked: dict[Hashable, Entry] = {}
        self.waiting: dict[Entry, None] = {}  # For the next table.
        self.items: list[Entry | Likewise] = []
        self.for_checks: set[Entry] = set()  # What some check shows, as against what only guards one.
        self.by_quantity: dict[str, list[Result]] = {}
        for step in checked.steps:
            self.by_quantity.setdefault(step.quantity.name, []).append(step)
        self._find_needed()

    def _reads(self, entry: Entry) -> Iterator[Result]:
        """The steps whose values it shows. An item's folded value has no line to stand in, and so is tabled."""
        provision = provision_of(entry)
        has_sum = provision and any(formula.lists for formula in provision.formulas())
        for read in _shown_reads(entry, self.marks.quiet):
            is_item = self.groups.in_list(read.scope) and read.scope != entry.scope & read.scope
            if has_sum and is_item and read in self.steps:
                yield read
            elif (found := behind(read, self.book)) in self.steps and not is_folded(found, self.book):
                yield found

    def _find_needed(self) -> None:
        """What the checks and the member's own results rest on, and one use of each provision."""
        unworked = self.marks.routine.union(self.marks.drawings)
        asked = (self.checked.resolver.ask(name) for name in self.book.member.results)
        self._need(self.checked.checks)
        self.for_checks |= self.needed
        self._need(result for result in asked if result in self.steps and result.quantity.name not in unworked)
        for step in self.checked.steps:
            if step not in self.needed and step.rule and is_cited(step.rule):
                uses = (other for other in self.by_quantity[step.quantity.name] if other.rule is step.rule)
                self._need([step] if self.needed.isdisjoint(uses) else [])

    def _need(self, entries: Iterable[Entry]) -> None:
        stack = list(entries)
        while stack:
            if (entry := stack.pop()) not in self.needed:
                self.needed.add(entry)
                stack += self._reads(entry)

    def take_materials(self) -> tuple[Result, ...]:
        """Those that rest on nothing but inputs and one another."""
        for step in self.checked.steps:
            is_marked = step in self.needed and step.quantity.name in self.marks.materials
            if is_marked and not _is_root(step) and all(read in self.placed for read in self._reads(step)):
                self.placed[step] = None
        return tuple(step for step in self.placed if isinstance(step, Result))

    def section(self, families: Sequence[Sequence[CheckResult]]) -> Section:
        for family in families:
            for check in family:
                self._place_all(self._leading_to(check))
                if check.check or check.status != "not-applicable":
                    self._place(check)
            self._table()
        return self._finish(tuple(check for family in families for check in family))

    def _leading_to(self, check: CheckResult) -> list[Result]:
        """What only guards this check waits for the check that shows it."""
        shown: set[Entry] = set()
        stack: list[Entry] = [check]
        while stack:
            if (entry := stack.pop()) not in shown and entry not in self.placed:
                shown.add(entry)
                stack += self._reads(entry)
        earlier = {entry for entry in self.placed if isinstance(entry, Result)}
        return [r for r in trace(check.reads.values(), earlier) if r in shown or r not in self.for_checks]

    def further(self) -> Section:
        self._place_all(self.checked.steps)
        self._table()
        return self._finish(())

    def _finish(self, checks: tuple[CheckResult, ...]) -> Section:
        items, self.items = tuple(self.items), []
        return Section(checks, items)

    def _place_all(self, results: Iterable[Result]) -> None:
        for result in results:
            if result in self.needed:
                self._place(result)

    def _place(self, entry: Entry) -> None:
        if entry in self.placed or entry in self.begun:
            return
        if isinstance(entry, Result) and working_of(entry) not in self.worked:
            if (leader := self._leader(entry)) is not entry:
                self._place(leader)
            if entry in self.placed:
                return
        self.begun.add(entry)
        for read in self._reads(entry):
            if not _is_root(entry) or entry not in ancestry(read):  # A root comes before the terms that rest on it.
                self._place(read)
        if self._is_tabled(entry):
            self.waiting[entry] = None
        else:
            if not self.waiting.keys().isdisjoint(self._reads(entry)):
                self._table(is_read=True)
            self.worked.setdefault(working_of(entry), entry)
            self.items.append(entry)
        self.begun.remove(entry)
        self.placed[entry] = None

    def _is_tabled(self, entry: Entry) -> bool:
        if isinstance(entry, Result) and is_folded(entry, self.book):
            return True
        is_like = bool(self.groups.of(entry.scope)) and working_of(entry) in self.worked
        return is_like and (isinstance(entry, Result) or is_computed(entry))

    def _siblings(self, result: Result) -> Iterator[tuple[Result, str]]:
        """The same quantity in the other items of a group that has a leading quantity, where it can come next."""
        for group in filter(self.groups.leading.get, self.groups.of(result.scope)):
            place = self.groups.of(result.scope), self.groups.outside(result.scope, [group])
            for other in self.by_quantity[result.quantity.name]:
                is_free = other in self.needed and other not in self.placed
                if is_free and place == (self.groups.of(other.scope), self.groups.outside(other.scope, [group])):
                    unplaced = [part for part in ancestry(other) if part not in self.placed]
                    if self.begun.isdisjoint(unplaced) and not any(map(_is_root, unplaced)):
                        yield other, self.groups.leading[group]

    def _leader(self, result: Result) -> Result:
        """Of the results with this working, the one to be worked."""
        sizes = {
            other: size.value
            for other, name in self._siblings(result)
            if working_of(other) == working_of(result) and name in self.book.quantities
            if (size := self.checked.resolver.result(name, other.scope)).has_value
        }
        return max(sizes, key=lambda other: float(sizes[other]), default=result)

    def _table(self, is_read: bool = False) -> None:
        """Close the table, with the items that are still to come, so that there is one table and not several."""
        for entry in list(self.waiting):
            for other, _ in list(self._siblings(entry)) if isinstance(entry, Result) else ():
                self._place(other)
        waiting, self.waiting = list(self.waiting), {}
        has_folded = any(isinstance(entry, Result) and is_folded(entry, self.book) for entry in waiting)
        if is_read and len(waiting) < _FEWEST_TABLED and not has_folded:
            self.items += waiting
            return
        tables: dict[Hashable, list[Entry]] = {}
        for entry in waiting:
            tables.setdefault(self.groups.shape(entry.scope), []).append(entry)
        for shape, entries in sorted(tables.items(), key=lambda table: waiting.index(table[1][-1])):
            worked = dict.fromkeys(self.worked[key] for key in map(working_of, entries) if key in self.worked)
            subjects = {(type(entry), subject_of(entry)) for entry in entries}
            beside = (
                other
                for other in self.placed
                if (type(other), subject_of(other)) in subjects and other not in entries
                if self.groups.shape(other.scope) == shape
            )
            self.items.append(Likewise(tuple(entries), tuple(worked), tuple(beside)))
