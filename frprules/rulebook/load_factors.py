"""Joining an edition's tables of combinations to the rules that use them, when a rulebook is put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from frprules.errors import RuleError
from frprules.rulebook.combinations import LoadTypes
from frprules.rulebook.loading import CombinationTable, Worst
from frprules.rulebook.provisions import Rule
from frprules.rulebook.quantities import QuantityDef


def load_types(declared: QuantityDef) -> LoadTypes:
    """A type's letter is its first alias."""
    letters = {str(name): str(alias) for alias, name in reversed(list(declared.aliases.items()))}
    return LoadTypes({name: letters.get(name, name) for name in declared.choices}, declared.traits)


def with_load_factors(rules: Sequence[Rule], types: LoadTypes, lineage: Sequence[str]) -> list[Rule]:
    """The rules, with each `worst` written out as a formula. `lineage` has the newest edition first."""
    for rule in rules:
        for name in rule.loads.types() if rule.loads else ():
            try:
                types.named(name)
            except RuleError as error:
                raise RuleError(f"in `{rule.id}`: {error.cause}", error.where or rule.where, error.mend) from None
    tables = {rule.defines: rule.loads for rule in rules if isinstance(rule.loads, CombinationTable)}

    def settled(rule: Rule) -> Rule:
        if isinstance(rule.loads, Worst):
            return _written_out(rule, rule.loads, rule.borrowed_table or tables.get(rule.loads.under.table), types)
        if isinstance(rule.loads, CombinationTable) and (rival := _rival(rule, rule.loads, rules, lineage)):
            reason = (
                f"{rival.citation} has load factors of its own, for {rival.defines} alone. "
                f"Its edition must also state its table of `{rule.defines}` combinations"
            )
            return replace(rule, loads=None, out_of_scope=reason, written_examples=())
        return rule

    return list(map(settled, rules))


def _written_out(rule: Rule, worst: Worst, table: CombinationTable | None, types: LoadTypes) -> Rule:
    if table is None and worst.otherwise:
        return replace(rule, expr=worst.otherwise, loads=None)
    factored = {name for row in (table.rows if table else ()) for name in types.by_type(row)}
    if table is None or not factored.issuperset(worst.terms):
        lacking = " or ".join(name for name in worst.terms if name not in factored)
        return replace(
            rule, loads=None, out_of_scope=f"The edition has no {worst.under.table} factor for {lacking} load"
        )
    worst = worst.written_out(table, types)
    return replace(rule, expr=worst.formula, loads=worst)


def _rival(rule: Rule, table: CombinationTable, rules: Sequence[Rule], lineage: Sequence[str]) -> Rule | None:
    """A later edition's own factors, which the inherited table would silently pass over."""
    later = lineage[: lineage.index(rule.origin.edition)] if rule.origin.edition in lineage else ()
    rivals = (other for other in rules if other.defines in table.governs and other.origin.edition in later)
    return next((other for other in rivals if other.expr and not other.loads), None)
