"""What the standard report works and what it tables, and in which order. No value is used before it is shown."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from frprules.job import CheckedJob
from frprules.report.folding import is_folded
from frprules.report.likeness import Entry, Groups, has_the_terms_of, is_computed, is_line, working_of
from frprules.report.needs import Needs
from frprules.report.tabling import Likewise, Tabler
from frprules.resolve import CheckResult, Result, trace
from frprules.resolve.lists import further_names
from frprules.resolve.trace import ancestry
from frprules.rulebook.loading import CombinationTable

LONGEST_HEADING = 85  # Characters of a heading that names its checks one by one.
_MOST_JOINING = 2


@dataclass(frozen=True)
class Section:
    checks: tuple[CheckResult, ...]
    items: tuple[Entry | Likewise, ...]
    title: str = "Further results"  # Where it has no checks.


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
    sections = [planner.loads(), *map(planner.section, runs), planner.further()]
    return Outline(materials, tuple(_joined(section for section in sections if section.items)))


def _joined(sections: Iterable[Section]) -> list[Section]:
    """A check that needs hardly a step of its own shares the heading before it."""
    found: list[Section] = []
    for section in sections:
        checks = (*found[-1].checks, *section.checks) if found and found[-1].checks and section.checks else ()
        is_short = sum(isinstance(item, Result) for item in section.items) <= _MOST_JOINING
        if checks and is_short and len("; ".join({check.title for check in checks})) <= LONGEST_HEADING:
            found[-1] = Section(checks, (*found[-1].items, *section.items))
        else:
            found.append(section)
    return found


def _is_root(entry: Entry) -> bool:
    return isinstance(entry, Result) and bool(entry.rule and entry.rule.solve)


class _Planner:
    def __init__(self, checked: CheckedJob) -> None:
        self.checked, self.book, self.groups = checked, checked.book, Groups(checked.book)
        self.needs = Needs(checked, self.groups, map(checked.resolver.ask, further_names(checked.resolver)))
        self.placed: set[Entry] = set()
        self.begun: set[Entry] = set()
        self.worked: dict[Hashable, Entry] = {}
        self.waiting: dict[Entry, None] = {}  # For the next table.
        self.items: list[Entry | Likewise] = []
        self.passed_over: set[Entry] = set()  # Values on the way to checks that do not govern.
        self.governs = True  # Whether what is being placed leads to a governing check.
        self.compared: list[Result] = []  # What that check compares is worked, even if its like has been.
        self.cited = {check.check for check in checked.checks if check.status != "not-applicable"}
        self.tabler = Tabler(self.book, self.groups, self.needs, self.worked)

    def take_materials(self) -> tuple[Result, ...]:
        """Those that rest on nothing but inputs and one another. One that only repeats another is left out."""
        found: dict[Hashable, Result] = {}
        for step in self.checked.steps:
            is_marked = step in self.needs.all and step.quantity.name in self.book.presentation.materials
            if is_marked and not _is_root(step) and self.placed.issuperset(self.needs.reads(step)):
                self.placed.add(step)
                found.setdefault((step.rule, step.value, *(read.value for read in step.reads.values())), step)
        return tuple(found.values())

    def loads(self) -> Section:
        steps = self.checked.steps
        tables = [step for step in steps if step.rule and isinstance(step.rule.loads, CombinationTable)]
        self._place_all([*filter(is_line, steps), *tables])
        self._table()
        return Section(
            (), self._take_items(), "Loads and analysis" if any(map(is_line, steps)) else "Load combinations"
        )

    def section(self, families: Sequence[Sequence[CheckResult]]) -> Section:
        for family in families:
            for check in family:
                if check.status == "not-applicable" and (not check.check or check.check in self.cited):
                    continue  # The summary says so.
                self.governs = check is family[0]
                self.compared = self.needs.reads(check) if self.governs else []
                self._place_all(self._leading_to(check))
                self._place(check)
                if self.governs:
                    self._table()
                self.cited.add(check.check)
            waiting, self.waiting = list(self.waiting), {}
            tables = [self.tabler.by_check(family, waiting)] if any(check in waiting for check in family) else []
            self.items += tables
            unshown = set(waiting).difference(*(table.entries for table in tables))
            self.placed -= unshown  # A later step that uses one has it shown then.
            self.passed_over |= unshown
        return Section(tuple(check for family in families for check in family), self._take_items())

    def further(self) -> Section:
        self.governs, self.compared = False, []
        self._place_all(step for step in self.checked.steps if step not in self.passed_over)
        self._table()
        return Section((), self._take_items())

    def _by_place(self, results: Sequence[Result]) -> list[Likewise]:
        return self.tabler.by_place(results, [item for item in self.items if isinstance(item, Result)])

    def _take_items(self) -> tuple[Entry | Likewise, ...]:
        items, self.items = tuple(self.items), []
        return items

    def _leading_to(self, check: CheckResult) -> list[Result]:
        """What only guards this check waits for the check that shows it."""
        shown, earlier = self.needs.behind([check]), {entry for entry in self.placed if isinstance(entry, Result)}
        found = trace(check.sources, earlier)
        return [r for r in found if r in shown or (r not in self.needs.for_checks and r not in self.passed_over)]

    def _place_all(self, results: Iterable[Result]) -> None:
        for result in results:
            if result in self.needs.all:
                self._place(result)

    def _place(self, entry: Entry) -> None:
        is_new = entry not in self.placed and entry not in self.begun and working_of(entry) not in self.worked
        if is_new and isinstance(entry, Result) and (leader := self._leader(entry)) is not entry:
            self._place(leader)
        if entry in self.placed or entry in self.begun:
            return
        self.begun.add(entry)
        for read in self.needs.reads(entry):
            if not _is_root(entry) or entry not in ancestry(read):  # A root comes before the terms that rest on it.
                self._place(read)
        if self._is_tabled(entry):
            self.waiting[entry] = None
        else:
            reads = [read for read in dict.fromkeys(self.needs.reads(entry)) if read in self.waiting]
            if reads and self.governs:
                self._table()
            elif reads:
                self.waiting = dict.fromkeys(other for other in self.waiting if other not in reads)
                self.items += self._by_place(reads)
            if not (first := self.worked.get(working_of(entry))) or not has_the_terms_of(first, entry):
                self.worked[working_of(entry)] = entry
            self.items.append(entry)
        self.begun.remove(entry)
        self.placed.add(entry)

    def _is_tabled(self, entry: Entry) -> bool:
        if isinstance(entry, Result) and is_folded(entry, self.book):
            return True
        if not (worked := self.worked.get(working_of(entry))):
            return False
        if isinstance(entry, CheckResult):
            return not self.governs and is_computed(entry)
        if (entry in self.compared and entry.formula) or (self.governs and not has_the_terms_of(worked, entry)):
            return False
        return bool(self.groups.of(entry.scope) or (not self.governs and self.groups.of(worked.scope)))

    def _others(self, result: Result) -> Iterator[tuple[Result, list[Entry]]]:
        """The same quantity elsewhere, where it can come next, each with the steps that it would bring along."""
        for other in self.needs.by_quantity[result.quantity.name] if self.groups.of(result.scope) else ():
            is_same_loading = not (result.scope ^ other.scope) & self.book.contexts.combination_bits
            if other in self.needs.all and other not in self.placed and self.groups.of(other.scope) and is_same_loading:
                brought = list(self.needs.behind([other]) - self.placed)
                if self.begun.isdisjoint(brought) and not any(map(_is_root, brought)):
                    yield other, brought

    def _leader(self, result: Result) -> Result:
        """Which of like results is worked: that of the leading item, and never a zero if there is another."""
        group = next(filter(self.groups.leading.get, self.groups.of(result.scope)), None)
        if not group and result.value:
            return result
        sizes: dict[Result, float] = {}
        for other, _ in self._others(result):
            if working_of(other) == working_of(result):
                if not group:
                    sizes[other] = abs(float(other.value))
                elif (
                    self.groups.are_siblings(result, other, group)
                    and self.groups.leading[group] in self.book.quantities
                ):
                    size = self.checked.resolver.result(self.groups.leading[group], other.scope)
                    sizes |= {other: float(size.value)} if size.has_value else {}
        return max(sizes, key=sizes.__getitem__, default=result)

    def _table(self) -> None:
        """Close the table of results, with the like ones that are still to come, so that there is one and not many."""
        count = 0
        while count < len(self.placed):
            count = len(self.placed)
            for result in [entry for entry in self.waiting if isinstance(entry, Result)]:
                self._bring_forward(result)
        results = [entry for entry in self.waiting if isinstance(entry, Result)]
        self.waiting = dict.fromkeys(entry for entry in self.waiting if isinstance(entry, CheckResult))
        self.items += self._by_place(results)

    def _bring_forward(self, result: Result) -> None:
        """Its other levels or rows, and the same quantity wherever it needs nothing new to be worked."""
        groups = list(filter(self.groups.leading.get, self.groups.of(result.scope)))
        for other, brought in self._others(result) if groups else ():
            is_sibling = any(self.groups.are_siblings(result, other, group) for group in groups)
            if is_sibling or all(working_of(entry) in self.worked for entry in brought):
                self._place(other)
