"""A rulebook: everything in force for one member under one edition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from frprules.errors import RuleError
from frprules.rulebook.combinations import LoadTypes
from frprules.rulebook.contexts import Contexts
from frprules.rulebook.editions import OTHER_CHECKS, CheckGroup, Edition, Member
from frprules.rulebook.folders import DATA_ROOT
from frprules.rulebook.layers import Layer, stack
from frprules.rulebook.load_factors import load_types, with_load_factors
from frprules.rulebook.loading import Combine
from frprules.rulebook.presentation import Presentation, load_presentation
from frprules.rulebook.provisions import Check, Provision, Rule
from frprules.rulebook.quantities import QuantityDef, declare, with_si_unit
from frprules.rulebook.remarks import Caution, Refusal
from frprules.units import Unit

P = TypeVar("P", bound=Provision)


@dataclass(frozen=True, eq=False)
class Rulebook:
    lineage: tuple[Edition, ...]  # The edition itself, then those that it extends.
    member: Member
    quantities: Mapping[str, QuantityDef]
    rules: Mapping[str, tuple[Rule, ...]]  # By the quantity that they define.
    checks: Mapping[str, tuple[Check, ...]]  # By check id.
    check_groups: tuple[CheckGroup, ...]
    other_checks: tuple[str, ...]  # The edition's checks for this member that its file does not list.
    cautions: tuple[Caution, ...]
    refusals: tuple[Refusal, ...]  # The newest layer's first.
    contexts: Contexts
    kinds: Mapping[str, Any]
    sources: Mapping[str, str]
    load_types: LoadTypes
    for_other_members: Mapping[str, tuple[str, ...]]  # Quantity to the members that alone have a rule for it.

    @property
    def edition(self) -> Edition:
        return self.lineage[0]

    @cached_property
    def presentation(self) -> Presentation:
        return load_presentation([DATA_ROOT, *(e.folder for e in reversed(self.lineage)), self.member.folder])

    @cached_property
    def editions_in_force(self) -> tuple[Edition, ...]:
        """The lineage, down to the first edition that supersedes its parent."""
        last = next((i for i, edition in enumerate(self.lineage) if edition.supersedes), len(self.lineage))
        return self.lineage[: last + 1]

    @property
    def lacking_checks(self) -> tuple[str, ...]:
        """Checks that the member needs and for which the edition has no provision."""
        return tuple(c for c in self.member.check_ids if c not in self.checks and c not in self.member.optional)

    def provisions(self) -> Iterator[Provision]:
        for cases in (*self.rules.values(), *self.checks.values()):
            yield from cases

    @cached_property
    def names_read(self) -> frozenset[str]:
        """The quantities that some rule or check mentions."""
        return frozenset(name.name for each in self.provisions() for f in each.formulas() for name in f.names)

    @cached_property
    def combining_rules(self) -> tuple[Rule, ...]:
        return tuple(rule for rules in self.rules.values() for rule in rules if isinstance(rule.loads, Combine))

    @cached_property
    def rules_by_scope(self) -> Mapping[str, Mapping[int, tuple[Rule, ...]]]:
        found: dict[str, dict[int, tuple[Rule, ...]]] = {}
        for name, rules in self.rules.items():
            scoped = found[name] = {}
            for rule in rules:
                scope = self.contexts.scope(rule.contexts)
                scoped[scope] = (*scoped.get(scope, ()), rule)
        return found

    def check_unit(self, check: Check, units: str) -> Unit:
        """The unit for a check's demand and capacity: its own, or that of the quantity on either side."""
        if check.unit:
            stated = QuantityDef(check.id, with_si_unit({"unit": check.raw["unit"]}, self.kinds))
            return stated.display_unit(units)
        for side in (check.demand, check.capacity):
            if side and side.names == (side.tree,):
                return self.quantities[side.names[0].name].display_unit(units)
        raise RuleError(f"check `{check.id}` needs a `unit`", check.where, "Add the unit of its demand.")


def _by_subject(provisions: Iterable[P]) -> dict[str, tuple[P, ...]]:
    grouped: dict[str, tuple[P, ...]] = {}
    for provision in provisions:
        grouped[provision.subject] = (*grouped.get(provision.subject, ()), provision)
    return grouped


def assemble(
    lineage: tuple[Edition, ...],
    member: Member,
    layers: Sequence[Layer],
    vocabulary: Mapping[str, QuantityDef],
    listed_anywhere: frozenset[str],
) -> Rulebook:
    kinds = {name: kind for layer in layers for name, kind in layer.kinds.items()}
    quantities = dict(vocabulary)
    contexts: dict[str, dict[str, Any]] = {}
    cautions: dict[str, Caution] = {}
    for layer in layers:
        for name, raw in layer.quantities:
            quantities[name] = declare(name, raw, kinds, quantities.get(name))
        for name, raw in layer.contexts:
            contexts[name] = {**contexts.get(name, {}), **raw}
        cautions = {key: caution for key, caution in cautions.items() if key not in layer.removed}
        cautions |= {c.id: c for c in layer.cautions if not c.members or member.id in c.members}
    types = load_types(quantities)
    rules = with_load_factors(stack(layers, Rule, member.id), types, [edition.id for edition in lineage])
    for rule in rules:
        if rule.defines not in quantities:
            quantities[rule.defines] = _implied_quantity(rule, kinds)
    checks = _by_subject(stack(layers, Check, member.id))
    others = tuple(
        name
        for name, cases in checks.items()
        if name not in member.check_ids and (cases[0].members or name not in listed_anywhere)
    )
    elsewhere: dict[str, tuple[str, ...]] = {}
    for special in (p for layer in layers for p in layer.drafts if p.members):
        elsewhere[special.subject] = tuple(dict.fromkeys((*elsewhere.get(special.subject, ()), *special.members)))
    groups = member.check_groups
    if not any(OTHER_CHECKS in group.run for group in groups):
        groups = (*groups, CheckGroup((OTHER_CHECKS,)))
    return Rulebook(
        lineage=lineage,
        member=member,
        quantities=quantities,
        rules=_by_subject(rules),
        checks={name: cases for name, cases in checks.items() if name in others or name in member.check_ids},
        check_groups=groups,
        other_checks=others,
        cautions=tuple(cautions.values()),
        refusals=tuple(r for layer in layers[::-1] for r in layer.refusals if not r.members or member.id in r.members),
        contexts=Contexts(contexts, (q for q in quantities.values() if "item" in q.raw)),
        kinds=kinds,
        load_types=types,
        for_other_members=elsewhere,
        sources={key: title for layer in layers for key, title in layer.sources.items()},
    )


def _implied_quantity(rule: Rule, kinds: Mapping[str, Any]) -> QuantityDef:
    if "unit" not in rule.raw:
        cause = f"`{rule.defines}` is a new quantity, and `{rule.id}` gives no unit for it"
        raise RuleError(cause, rule.where, "Add `unit:`, or declare it under `quantities:`.")
    return QuantityDef(rule.defines, with_si_unit({"unit": rule.raw["unit"]}, kinds), rule.where, declared=False)
