"""What moves when one job is run under two editions, and which provisions move it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from frprules.authoring.describe import subject_text
from frprules.authoring.equivalence import same_body, same_reach
from frprules.expression.numbers import NOISE
from frprules.resolve import CheckResult, Given, Result
from frprules.resolve.trace import ancestry_of_all
from frprules.rulebook import Provision, QuantityDef, Rule, Rulebook
from frprules.rulebook.loading import STRENGTH, TYPE, CombinationTable, Combine, Worst

Cause = Provision | QuantityDef  # A quantity stands for its default.


@dataclass(frozen=True)
class Run:
    book: Rulebook
    givens: Sequence[Given]
    traced: Sequence[Result]
    checks: Sequence[CheckResult]

    def name_of(self, result: Result) -> str:
        """Without its combination, whose number means nothing in another run."""
        return ".".join(part for part in result.name.split(".") if part not in self.book.contexts.shown)

    def values(self) -> dict[str, Result]:
        found: dict[str, Result] = {}
        for result in (result for result in self.traced if result.has_value):
            found.setdefault(self.name_of(result), result)
        return found


@dataclass(frozen=True)
class Move:
    """A value or a check that differs between the two runs."""

    name: str
    old: Result | CheckResult | None
    new: Result | CheckResult | None
    causes: tuple[Cause, ...]


def _same_number(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=NOISE) or (math.isnan(first) and math.isnan(second))


def _same_value(old: Result, new: Result) -> bool:
    return old.show() == new.show() if new.quantity.choices else _same_number(old.value, new.value)


def _is_table(rule: Rule | None) -> bool:
    return rule is not None and isinstance(rule.loads, CombinationTable)


def is_new(provision: Provision, book: Rulebook, other: Rulebook) -> bool:
    """Whether the other rulebook has nothing that says the same."""
    cases = (other.rules if isinstance(provision, Rule) else other.checks).get(provision.subject, ())
    alike = (case for case in cases if subject_text(case) == subject_text(provision))
    return not any(same_body(case, provision) and same_reach(book, case, provision) for case in alike)


def tables_that_matter(old: Run, new: Run) -> dict[str, Rule]:
    """The new tables of combinations that the job reads, and that factor its own types of load differently."""
    rules = [result.rule for run in (old, new) for result in run.traced if result.rule]
    types = {name for rule in rules if isinstance(rule.loads, Combine | Worst) for name in rule.loads.terms}
    typed = (given for given in new.givens if given.quantity.name == new.book.builtin(TYPE))
    types |= {"dead", "live", *(given.quantity.show(float(given.value)) for given in typed)}
    read = {_table_of(rule, new.book) for rule in rules} | {rule.defines for rule in rules if _is_table(rule)}

    def factors(book: Rulebook, name: str) -> set[frozenset[object]]:
        tables = (rule.loads for rule in book.rules.get(name, ()) if isinstance(rule.loads, CombinationTable))
        rows = (book.load_types.by_type(row) for table in tables for row in table.rows)
        return {frozenset((key, f.number, f.quantity) for key, f in row.items() if key in types) for row in rows}

    differing = (
        name for name in sorted(read) if name in new.book.rules and factors(old.book, name) != factors(new.book, name)
    )
    return {name: new.book.rules[name][0] for name in differing}


def _table_of(rule: Rule, book: Rulebook) -> str:
    if rule.loads is None or _is_table(rule):
        return ""
    under = getattr(rule.loads, "under", None)
    return str(under.table) if under else book.builtin(STRENGTH)


def _roots(result: Result, new: Rulebook, old: Rulebook, tables: Mapping[str, Rule]) -> Iterator[Cause]:
    """What is new in the step itself. A factored value is moved by its table, and not by the rule that reads it."""
    rule = result.rule
    if result.origin == "assumed":
        yield result.quantity
    elif rule and _is_table(rule):
        yield from [rule] if rule.defines in tables else []
    elif rule and (table := tables.get(_table_of(rule, new))) and (not rule.expr or is_new(rule, new, old)):
        yield table
    elif rule and not rule.binding and is_new(rule, new, old):
        yield rule


def moves(old: Run, new: Run) -> list[Move]:
    """The values, then the checks."""
    before = old.values()
    moved = [
        result
        for result in new.traced
        if result.has_value and not ((name := new.name_of(result)) in before and _same_value(before[name], result))
    ]
    tables = tables_that_matter(old, new)
    roots = {result: tuple(_roots(result, new.book, old.book, tables)) for result in moved}

    def causes(reads: Sequence[Result]) -> tuple[Cause, ...]:
        return tuple(dict.fromkeys(cause for result in ancestry_of_all(reads) for cause in roots.get(result, ())))

    found = [
        Move(name, before[name], result, causes([result]))
        for name, result in new.values().items()
        if name in before and result in roots and not _is_table(result.rule)
    ]
    old_checks, new_checks = ({check.id: check for check in run.checks} for run in (old, new))
    for name in {**old_checks, **new_checks}:
        was, now = old_checks.get(name), new_checks.get(name)
        if now is None:
            found.append(Move(name, was, None, (was.check,) if was and was.check else ()))
        elif not (was and was.status == now.status and _same_number(was.ratio, now.ratio)):
            own = (now.check, *(problem.provision for problem in now.problems))
            stated = [provision for provision in own if provision and is_new(provision, new.book, old.book)]
            found.append(Move(name, was, now, tuple(dict.fromkeys((*stated, *causes(now.sources))))))
    return found
