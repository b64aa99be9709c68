"""Contexts. A scope is a set of them, at most one from each group, held as the bits of an int."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from frprules.errors import RuleError, nearest
from frprules.files import where_of
from frprules.rulebook.quantities import QuantityDef, check_name
from frprules.rulebook.schema import texts

MAX_ITEMS = 40  # Unless a list states its own `most`.
MAX_STATED_ITEMS = 1000
COMBINATION = "combination"
MAX_COMBINATIONS_SHOWN = 60
MAX_TABLES = 24


@dataclass(frozen=True)
class ListShape:
    """How the items of a list are typed."""

    item: str
    fields: tuple[str, ...]
    each: str  # The field that an item sets when it is one value.
    takes: tuple[str, ...] | None  # What an item may be given besides its fields. With None, anything.
    implies: str  # The context that an input for an item is meant for, if it names none of that group.


@dataclass(frozen=True)
class Context:
    group: str
    meaning: str
    own: tuple[str, ...] = ()
    neighbor: str = ""
    step: str = "0"


def read_context(name: str, raw: Mapping[str, Any], earlier: Context | None) -> Context:
    check_name(name, "context")
    stated: dict[str, Any] = {key: raw[key] for key in ("group", "meaning", "neighbor", "step") if key in raw}
    stated |= {"own": texts(raw, "own")} if "own" in raw else {}
    return replace(earlier or Context(name, name), **stated)


class Contexts:
    def __init__(self, declared: Mapping[str, Context], lists: Iterable[QuantityDef]) -> None:
        self.bits: dict[str, int] = {}
        self.meanings: dict[str, str] = {}
        self.own: dict[str, int] = {}  # Quantity to the contexts that do not inherit it.
        self.indexes: dict[str, tuple[str, ...]] = {}  # Position quantity to its list's item contexts.
        self.items: dict[str, tuple[str, ...]] = {}  # List quantity to its item contexts.
        self.shapes: dict[str, ListShape] = {}  # By list quantity.
        self.list_of: dict[str, str] = {}  # `layer` and `layer3` to their list quantity.
        self.groups: dict[str, list[str]] = {}
        self.rivals: dict[str, int] = {}  # A context to the bits of its whole group.
        self.neighbors: dict[str, tuple[str, int]] = {}  # A context that means an item near the one at hand.
        self._in_order: list[list[str]] = []
        for name, context in declared.items():
            self.meanings[name] = str(context.meaning)
            if not context.neighbor:
                self.groups.setdefault(context.group, []).append(str(name))
        for names in self.groups.values():
            self._add_group(names)
            for name in names:
                self._add_own(declared[name].own, self.bits[name])
        # The longest lists come last, so that other scopes stay small numbers.
        for quantity in sorted(lists, key=_most):
            self._add_list(quantity)
        for name, context in declared.items():
            if context.neighbor:
                self._add_neighbor(name, context.neighbor, context.step)
        self._add_combinations()

    def _add_group(self, names: list[str]) -> int:
        group = 0
        for name in names:
            if name in self.bits:
                raise RuleError(f"`{name}` names two contexts", where_of(name), "Choose another name.")
            self.bits[name] = 1 << len(self.bits)
            group |= self.bits[name]
        self.rivals.update(dict.fromkeys(names, group))
        self._in_order.append(names)
        return group

    def _join(self, joined: str) -> None:
        """Merge the newest group into a declared one, so that their contexts replace each other."""
        if joined not in self.groups:
            raise RuleError(f"unknown group `{joined}`", where_of(joined), nearest(joined, self.groups))
        names, newest = self.groups[joined], self._in_order.pop()
        rivals = self.rivals[names[0]] | self.rivals[newest[0]]
        names += newest
        self.rivals.update(dict.fromkeys(names, rivals))

    def _add_own(self, quantities: Iterable[str], bits: int) -> None:
        for quantity in quantities:
            self.own[quantity] = self.own.get(quantity, 0) | bits

    def _add_list(self, quantity: QuantityDef) -> None:
        """`layer3` is the third item; it lies inside `layer`, where the rules for every item hold."""
        any_item = quantity.item
        items = tuple(f"{any_item}{position}" for position in range(1, _most(quantity) + 1))
        group = self._add_group([*items, any_item])
        if joined := quantity.group:
            self._join(joined)
        self.meanings[any_item] = f"each {any_item}"
        for position, item in enumerate(items, 1):
            self.bits[item] |= self.bits[any_item]
            self.meanings[item] = f"{any_item} {position}"
        self.items[quantity.name] = items
        self.list_of.update(dict.fromkeys((any_item, *items), quantity.name))
        self.shapes[quantity.name] = ListShape(
            any_item, quantity.fields, quantity.each, quantity.takes, quantity.implies
        )
        self._add_own(quantity.fields, group)
        if index := quantity.index:
            self.indexes[index] = items
            self._add_own([index], group)

    def _add_neighbor(self, name: str, item: str, step: str) -> None:
        if item not in self.list_of or not step.removeprefix("-").isdecimal():
            mend = "Name the `item` of a list, and give a whole `step`."
            raise RuleError(f"`{name}` cannot be the neighbor `{item}`, {step} on", where_of(name), mend)
        self.neighbors[name] = self.list_of[item], int(step)

    def _add_combinations(self) -> None:
        """A context for each combination that is shown, and nameless ones for whole tables at once."""
        self.shown = tuple(f"{COMBINATION}{position}" for position in range(1, MAX_COMBINATIONS_SHOWN + 1))
        self.whole_tables = tuple(f"_{position}" for position in range(MAX_TABLES))
        is_free = self.bits.keys().isdisjoint(self.shown)
        self.combination_bits = self._add_group([*self.shown, *self.whole_tables]) if is_free else 0
        if is_free:
            self._in_order[-1] = self.groups[COMBINATION] = list(self.shown)
            self.meanings.update({name: f"{COMBINATION} {position}" for position, name in enumerate(self.shown, 1)})

    def enter(self, scope: int, names: Iterable[str]) -> tuple[int, int]:
        """The scope after entering these contexts, and the bits that the old scope no longer decides."""
        replaced = 0
        for name in names:
            if name in self.neighbors:
                name = self._neighbor(scope, *self.neighbors[name])
            if name not in self.bits:
                raise RuleError(f"unknown context `{name}`", mend=nearest(name, self.named))
            scope = scope & ~self.rivals[name] | self.bits[name]
            replaced |= self.rivals[name]
        return scope, replaced

    def _neighbor(self, scope: int, listed: str, step: int) -> str:
        items = self.items[listed]
        here = (self.position(scope & self.rivals[items[0]], other) for other in self.items)
        return items[min(max((next(filter(None, here), 1) - 1 + step), 0), len(items) - 1)]

    def steered_by(self, names: Iterable[str]) -> int:
        """The contexts that decide which item a neighbor among `names` is."""
        return sum({self.rivals[self.items[self.neighbors[name][0]][0]] for name in names if name in self.neighbors})

    def position(self, scope: int, listed: str) -> int:
        """Which item of the list the scope is in, from 1; or 0."""
        any_item = self.bits[self.shapes[listed].item]
        first = any_item >> len(self.items[listed])
        return ((scope & any_item - first) // first).bit_length()

    @property
    def named(self) -> list[str]:
        """The contexts worth suggesting: of a list, the first two items."""
        late = {item for items in self.items.values() for item in items[2:]} | {*self.shown, *self.whole_tables}
        return [name for name in self.bits if name not in late]

    def scope(self, names: Iterable[str]) -> int:
        return self.enter(0, names)[0]

    def names(self, scope: int) -> tuple[str, ...]:
        if not scope:
            return ()
        active = (group for group in self._in_order if scope & self.rivals[group[0]])
        found = (next((name for name in group if self.bits[name] & scope == self.bits[name]), "") for group in active)
        return tuple(filter(None, found))

    def dotted(self, scope: int, name: str) -> str:
        return ".".join((*self.names(scope), name)) if scope else name


def _most(quantity: QuantityDef) -> int:
    most = quantity.most or str(MAX_ITEMS)
    if not most.isdecimal() or not 1 <= int(most) <= MAX_STATED_ITEMS:
        raise RuleError(f"`most` must be a whole number from 1 to {MAX_STATED_ITEMS}", quantity.where)
    return int(most)
