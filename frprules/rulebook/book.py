"""A rulebook: everything in force for one member under one edition."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from frprules.errors import RuleError
from frprules.files.prepared import DATA_ROOT
from frprules.rulebook.combinations import LoadTypes
from frprules.rulebook.contexts import Contexts
from frprules.rulebook.editions import OTHER_CHECKS, CheckGroup, Edition, Member
from frprules.rulebook.layering import Displacement
from frprules.rulebook.layers import Layer
from frprules.rulebook.loading import Combine
from frprules.rulebook.presentation import Presentation, load_presentation
from frprules.rulebook.provisions import Check, Provision, Rule
from frprules.rulebook.quantities import QuantityDef, of_unit
from frprules.rulebook.remarks import Caution, Refusal
from frprules.rulebook.renaming import Names
from frprules.units import Unit


@dataclass(frozen=True, eq=False)
class Rulebook:
    lineage: tuple[Edition, ...]  # The edition itself, then those that it extends.
    member: Member
    quantities: Mapping[str, QuantityDef]
    rules: Mapping[str, tuple[Rule, ...]]  # By the quantity that they define.
    checks: Mapping[str, tuple[Check, ...]]  # By check id.
    other_checks: tuple[str, ...]  # The edition's checks for this member that its file does not list.
    cautions: tuple[Caution, ...]
    refusals: tuple[Refusal, ...]  # The newest layer's first.
    contexts: Contexts
    load_types: LoadTypes
    kinds: Mapping[str, Any]
    sources: Mapping[str, str]
    symbols: Mapping[str, str]  # The edition's own, each with the quantity that typing it means.
    names_taken: Names
    layers: tuple[Layer, ...] = field(repr=False)
    displaced: tuple[Displacement, ...] = field(repr=False)

    @property
    def edition(self) -> Edition:
        return self.lineage[0]

    @property
    def units(self) -> str:
        """Those of a job that names none."""
        return next((edition.units for edition in self.lineage if edition.units), "us")

    def builtin(self, name: str) -> str:
        """What one of our own names, such as `forces` or `stem.M_u`, is here. A user's folder may have taken it."""
        if not self.names_taken:
            return name
        *contexts, last = name.split(".")
        longer = self.names_taken.builtin
        return ".".join((*(longer("context", context) for context in contexts), longer("quantity", last)))

    @cached_property
    def check_groups(self) -> tuple[CheckGroup, ...]:
        groups = self.member.check_groups
        return groups if any(OTHER_CHECKS in group.run for group in groups) else (*groups, CheckGroup((OTHER_CHECKS,)))

    @cached_property
    def for_other_members(self) -> Mapping[str, tuple[str, ...]]:
        """Each quantity with the members that alone have a rule for it."""
        found: dict[str, tuple[str, ...]] = {}
        for special in (each for layer in self.layers for each in layer.stated if each.members):
            found[special.subject] = tuple(dict.fromkeys((*found.get(special.subject, ()), *special.members)))
        return found

    @cached_property
    def presentation(self) -> Presentation:
        return load_presentation(
            [DATA_ROOT, *(e.folder for e in reversed(self.lineage)), self.member.folder], self.names_taken
        )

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
            return of_unit(check.id, check.as_written["unit"], self.kinds).display_unit(units)
        for side in (check.demand, check.capacity):
            if side and side.names == (side.tree,):
                return self.quantities[side.names[0].name].display_unit(units)
        raise RuleError(f"check `{check.id}` needs a `unit`", check.where, "Add the unit of its demand.")
