"""Which steps and checks are alike: the same formula at another load level, section, span or row of bars."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from frprules.resolve import CheckResult, Result
from frprules.rulebook import Provision, Rule, Rulebook
from frprules.rulebook.loading import Combine, Envelope, Statics
from frprules.rulebook.provisions import MECHANICS

Entry = Result | CheckResult


def provision_of(entry: Entry) -> Provision | None:
    return entry.rule if isinstance(entry, Result) else entry.check


def subject_of(entry: Entry) -> str:
    """The quantity's name or the check's id, without contexts."""
    return entry.quantity.name if isinstance(entry, Result) else entry.id.rpartition(".")[2]


def working_of(entry: Entry) -> Hashable:
    """Entries with one working differ only in their values."""
    provision = provision_of(entry)
    if not provision:
        return entry
    formulas = (entry.formula,) if isinstance(entry, Result) else (entry.demand.formula, entry.capacity.formula)
    body = provision.loads if isinstance(provision, Rule) else None
    if not all(formulas) or isinstance(body, Statics | Envelope | Combine):  # These write a formula each time.
        return provision
    words = (provision.citation, provision.text) if provision.document != MECHANICS.document else ()
    return subject_of(entry), formulas, words, provision.note


def has_the_terms_of(worked: Entry, other: Entry) -> bool:
    """A sum in one combination shows how it is made in another only if it has all the same loads."""
    if (
        isinstance(worked, Result)
        and isinstance(other, Result)
        and worked.rule
        and isinstance(worked.rule.loads, Combine)
    ):
        return set(other.formula.names if other.formula else ()) <= set(worked.formula.names if worked.formula else ())
    return True


def is_line(result: Result) -> bool:
    """The step that stands for the analysis of a line of spans."""
    body = result.rule.loads if result.rule else None
    return isinstance(body, Statics) and body.effect == "line"


def is_computed(check: CheckResult) -> bool:
    return check.status in ("pass", "fail") and bool(check.check and check.check.demand)


class Groups:
    """The contexts that rules/presentation/ marks as tabled."""

    def __init__(self, book: Rulebook) -> None:
        self._contexts = contexts = book.contexts
        self.leading = book.presentation.tabled  # By group: the quantity that is greatest in the worked item.
        members = (*contexts.groups.items(), *contexts.items.items())  # A list's items may have joined a group.
        self._group_of = {name: group for group, names in members for name in names if group in self.leading}

    def of(self, scope: int) -> tuple[str, ...]:
        return tuple(self._group_of[name] for name in self._contexts.names(scope) if name in self._group_of)

    def outside(self, scope: int, groups: Iterable[str] | None = None) -> tuple[str, ...]:
        """The scope's contexts that are in none of these groups; by default, in no tabled group."""
        left_out = set(self.leading if groups is None else groups)
        return tuple(name for name in self._contexts.names(scope) if self._group_of.get(name) not in left_out)

    def are_siblings(self, first: Entry, second: Entry, group: str) -> bool:
        """They differ only in their item of this group."""
        one, other = ((self.of(entry.scope), self.outside(entry.scope, [group])) for entry in (first, second))
        return one == other

    def levels(self, scope: int) -> tuple[str, ...]:
        """Its contexts of a group that has a leading quantity and is no list, as the load levels are."""
        groups = ((name, self._group_of.get(name, "")) for name in self._contexts.names(scope))
        return tuple(name for name, group in groups if self.leading.get(group) and group not in self._contexts.items)

    def in_list(self, scope: int) -> bool:
        return any(group in self._contexts.items for group in self.of(scope))

    def families(self, checks: Iterable[CheckResult]) -> list[list[CheckResult]]:
        """Like checks together, where the first of them stood, and the governing one first."""
        found: dict[Hashable, list[CheckResult]] = {}
        for check in checks:
            found.setdefault((subject_of(check), self.outside(check.scope)), []).append(check)
        for family in found.values():
            governing = max(family, key=lambda check: float(check.ratio) if is_computed(check) else -1.0)
            family.sort(key=lambda check: check is not governing)
        return list(found.values())
