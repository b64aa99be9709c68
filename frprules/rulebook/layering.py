"""How a layer changes the provisions beneath it. Each operation records what gave way to what."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, Generic, Literal, TypeVar, cast

from frprules.errors import RuleError
from frprules.expression import Formula
from frprules.expression.tree import Logic, Node, Not
from frprules.rulebook.editions import Edition, Member
from frprules.rulebook.layers import Layer
from frprules.rulebook.provisions import Provision, Rule
from frprules.rulebook.statements import Statement, read_all

P = TypeVar("P", bound=Provision)
Slot = tuple[str, frozenset[str]]  # A quantity in its contexts, or a check.
CARRIED_OVER = "It is carried over from the previous edition, and its number was not seen in this one."
How = Literal["removed", "renumbered", "replaced by name", "replaced", "passed over", "suspended"]


@dataclass(frozen=True)
class Displacement:
    how: How
    old: Provision  # The one that gave way.
    new: Provision | None  # The one that stands in its place.
    layer: Layer = field(repr=False)


def stack(layers: Iterable[Layer], kind: type[P], member: Member) -> tuple[list[P], list[Displacement]]:
    """The rules, or the checks, that are in force for a member; and how the others came not to be."""
    pile: _Pile[P] = _Pile(member)
    for layer in layers:
        new, renumbered = (_fitting(each, kind, member) for each in (layer.stated, layer.renumbered))
        if new or renumbered or layer.removed:
            pile.lay(layer, new, renumbered)
    return pile.active, pile.record


def _fitting(statements: Iterable[Statement], kind: type[P], member: Member) -> list[P]:
    return cast("list[P]", read_all(each for each in statements if each.kind is kind and each.fits(member.kin)))


def slot_of(provision: Provision) -> Slot:
    return provision.subject, frozenset(provision.contexts if isinstance(provision, Rule) else ())


def _is_exception(provision: Provision) -> bool:
    return isinstance(provision, Rule) and provision.exception


def _takes_its_slot(provision: Provision) -> bool:
    return not (isinstance(provision, Rule) and (provision.adds or provision.exception))


def _reach(old: Provision) -> list[Slot]:
    """A general rule replaces a parent edition's rules in every context, but not a member's bindings."""
    return [slot_of(old), (old.subject, frozenset())] if old.origin.edition else [slot_of(old)]


def _by_slot(provisions: Iterable[P]) -> dict[Slot, P]:
    return {slot_of(provision): provision for provision in reversed(list(provisions))}


class _Pile(Generic[P]):
    def __init__(self, member: Member) -> None:
        self.member = member
        self.active: list[P] = []
        self.record: list[Displacement] = []
        self.layer = Layer()

    def lay(self, layer: Layer, new: list[P], renumbered: list[P]) -> None:
        self.layer, first = layer, len(self.record)
        new = self.prefer_the_members(new)
        opened = self.replace_by_name(new)
        self.remove()
        new = self.pass_over(new, opened)
        fresh = self.renumber(renumbered, new)
        self.replace_by_subject(new, fresh, opened)
        self.suspend_exceptions(new, fresh, self.record[first:])
        self.active += new

    def _note(self, how: How, old: P, new: P | None) -> None:
        self.record.append(Displacement(how, old, new, self.layer))

    def _give_way(self, how: How, successor: Callable[[P], P | None]) -> None:
        pairs = [(old, successor(old)) for old in self.active]
        self.active = [old for old, new in pairs if not new]
        self.record += (Displacement(how, old, new, self.layer) for old, new in pairs if new)

    def _distance(self, provision: P) -> int:
        """0 for a provision that is written for the member itself, 1 for the member that it is like, and so on."""
        kin = self.member.kin
        named = (*provision.members, provision.origin.member)
        return next((position for position, name in enumerate(kin) if name in named), len(kin))

    def _is_the_members_own(self, old: P) -> bool:
        if not isinstance(old, Rule) or old.exception or old.binding:
            return False
        if old.origin.member:
            return bool(old.when or not old.out_of_scope)  # Or it only stands in for an edition's rule.
        # What our editions share with it is its own against a user's rule, which may be meant for flexure alone.
        is_shared = old.origin.is_ours and not self.layer.origin.is_ours and not old.loads
        return bool((old.members or is_shared) and old.origin.edition and self.member.has_reserved(old.subject))

    def prefer_the_members(self, new: list[P]) -> list[P]:
        """Within one layer, the cases written for a member take the place of the general ones."""
        special = (each for each in new if each.members and _takes_its_slot(each))
        nearest = _by_slot(sorted(special, key=self._distance))
        kept = []
        for each in new:
            rival = nearest.get(slot_of(each))
            if rival and (not each.members or self._distance(each) > self._distance(rival)):
                self._note("passed over", each, rival)
            else:
                kept.append(each)
        return kept

    def replace_by_name(self, new: list[P]) -> set[Slot]:
        """By `replaces`, or by the same id for the same quantity. It gives the slots whose rules were so named."""
        named = {name: each for each in new for name in each.replaces}
        same = {(each.key, each.subject): each for each in new}
        first = len(self.record)
        self._give_way(
            "replaced by name", lambda old: named.get(old.key) or named.get(old.id) or same.get((old.key, old.subject))
        )
        return {slot_of(each.old) for each in self.record[first:] if self._is_the_members_own(cast("P", each.old))}

    def remove(self) -> None:
        removed = set(self.layer.removed)
        for old in [old for old in self.active if old.key in removed or old.id in removed] if removed else ():
            self.active.remove(old)
            self._note("removed", old, None)

    def pass_over(self, new: list[P], opened: set[Slot]) -> list[P]:
        """Leave out the rules that would displace a member's own, and name neither it nor the member."""
        own = _by_slot(old for old in self.active if self._is_the_members_own(old) and _takes_its_slot(old))
        taken = opened | {
            slot_of(each) for each in new if _takes_its_slot(each) and self._outranks(each, own.get(slot_of(each)))
        }
        kept = []
        for each in new:
            old = own.get(slot_of(each))
            joins = old and old.when and isinstance(each, Rule) and each.adds
            if old is None or joins or slot_of(each) in taken or self._outranks(each, old):
                kept.append(each)
            else:
                self._note("passed over", each, old)
        return kept

    def _outranks(self, new: P, old: P | None) -> bool:
        """`old` is one of the member's own, so a rule that names no member never does."""
        return old is None or self._distance(new) <= min(self._distance(old), len(self.member.kin) - 1)

    def renumber(self, renumbered: list[P], new: list[P]) -> set[P]:
        """Put each citation in the place of what it cites, unless the layer has its own rule for the member."""
        cited = {each.key: each for each in renumbered}
        special = {slot_of(each) for each in new if each.members and _takes_its_slot(each)}
        fresh = set()
        for position, old in enumerate(self.active):
            if old.key in cited and (old.members or slot_of(old) not in special):
                self.active[position] = cited[old.key]
                self._note("renumbered", old, cited[old.key])
                fresh.add(cited[old.key])
        return fresh

    def replace_by_subject(self, new: list[P], fresh: set[P], opened: set[Slot]) -> None:
        """The cases of one quantity or check are replaced together."""
        takers = _by_slot(filter(_takes_its_slot, new))

        def successor(old: P) -> P | None:
            taker = next(filter(None, map(takers.get, _reach(old))), None)
            if taker is None or old in fresh or _is_exception(old):
                return None
            is_held = self._is_the_members_own(old) and slot_of(old) not in opened and not self._outranks(taker, old)
            return None if is_held else taker

        self._give_way("replaced", successor)

    def suspend_exceptions(self, new: list[P], fresh: set[P], done: Sequence[Displacement]) -> None:
        """An edition's exception to a rule that has changed can be trusted no more than the new rule can."""
        changed: dict[Slot, Provision | None] = {slot_of(each.old): each.new for each in done if _is_a_change(each)}
        changed |= _by_slot(filter(_takes_its_slot, new))
        for position, old in enumerate(self.active):
            if isinstance(old, Rule) and old.exception and old.origin.edition and old not in fresh:
                for slot in [slot for slot in _reach(old) if slot in changed][:1]:
                    self.active[position] = cast("P", _suspended(old))
                    self.record.append(Displacement("suspended", old, changed[slot], self.layer))


def _is_a_change(done: Displacement) -> bool:
    if _is_exception(done.old):
        return False
    if done.how == "renumbered" and done.new:
        return _body(done.old) != _body(done.new)
    return done.how in ("removed", "replaced by name")


def _body(provision: Provision) -> list[Any]:
    written = {key: value for key, value in provision.as_written.items() if key not in ("when", "unit", "between")}
    return [written, provision.not_applicable, provision.out_of_scope]


def _suspended(exception: Rule) -> Rule:
    reason = (
        f"A later edition changes {exception.subject}, and does not say whether that holds where {exception.when}. "
        f"Its rules must cite `{exception.key}`, define it anew or remove it"
    )
    no_body: dict[str, Any] = dict.fromkeys(("expr", "table", "solve", "loads")) | {"between": ()}
    return replace(
        exception, out_of_scope=reason, not_applicable="", requires=(), warn="", written_examples=(), **no_body
    )


def carry_over(provisions: Iterable[P], lineage: Sequence[Edition]) -> list[P]:
    """Cite to an edition that `carries_over` all that it inherits from its parent's document."""

    def carried(old: P, edition: Edition) -> P:
        note = old.note if old.carried_over else f"{old.note} {CARRIED_OVER}".strip()
        origin = replace(edition.origin, is_ours=old.origin.is_ours)
        evidence = "mechanics" if old.evidence == "mechanics" else "unconfirmed"
        changes: dict[str, Any] = {"document": edition.document, "origin": origin, "evidence": evidence, "note": note}
        return replace(old, **changes, sources=(), carried_over=True)

    found = list(provisions)
    for parent, edition in pairwise(reversed(lineage)):
        if edition.carries_over:
            inherited = {each.id for each in lineage[lineage.index(parent) :]}
            found = [
                carried(p, edition) if p.document == parent.document and p.origin.edition in inherited else p
                for p in found
            ]
    return found


def yield_to_exceptions(rules: Sequence[Rule]) -> list[Rule]:
    """Write each exception into the conditions of the other rules, so that exactly one still applies."""
    excluded: dict[Slot, dict[Node, None]] = {}
    for rule in (rule for rule in rules if rule.exception):
        if rule.when is None:
            raise RuleError(f"the exception `{rule.id}` needs a `when`", rule.where)
        excluded.setdefault(slot_of(rule), {})[Not(rule.when.tree)] = None

    def narrowed(rule: Rule) -> Rule:
        if rule.exception or slot_of(rule) not in excluded:
            return rule
        parts = (*excluded[slot_of(rule)], *([rule.when.tree] if rule.when else []))
        return replace(rule, when=Formula(Logic("and", parts) if parts[1:] else parts[0], rule.where))

    return list(map(narrowed, rules))


def warn_of_passed_over(rules: Sequence[Rule], record: Iterable[Displacement], member: Member) -> list[Rule]:
    """Where a user's general rule is not used for a member, the job says so."""
    passed = {
        slot_of(each.old): each.old
        for each in record
        if each.how == "passed over" and each.new and each.old.origin.edition and not each.old.origin.is_ours
        if each.new.origin.edition != each.old.origin.edition
    }

    def warned(rule: Rule) -> Rule:
        general = passed.get(slot_of(rule))
        if general is None or rule.exception:
            return rule
        text = f"{general.citation} gives {rule.defines} for members in general, and is not used: {member.id} has"
        text += f" its own rule. To use it here too, give it `replaces: {rule.key}`."
        return replace(rule, warn=f"{rule.warn} {text}".strip())

    return list(map(warned, rules)) if passed else list(rules)
