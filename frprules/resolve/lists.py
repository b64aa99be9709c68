"""The places at which a member's checks and results are worked out: contexts, and the items of its lists."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

from frprules.expression.tree import Name
from frprules.resolve.conditions import Truth, judge
from frprules.resolve.frame import Frame, Resolving
from frprules.resolve.results import anywhere, everywhere
from frprules.rulebook.editions import CheckGroup


def items_of(frame: Frame, listed: str) -> tuple[str, ...]:
    """The contexts of the list's items. Where its length varies or is not known, the most that there are, or one."""
    count = frame.read(Name(listed)).value
    return frame.source.book.contexts.items[listed][: max(int(np.nan_to_num(count).max()), 1)]


def _each_place(frame: Frame, dotted: str) -> list[tuple[int, int]]:
    """`span.positive` for each span: its scope, and the part of that which is not an item."""
    contexts = frame.source.book.contexts
    names = dotted.split(".") if dotted else []
    listed = {
        name: each for name in names if (each := contexts.list_of.get(name)) and contexts.shapes[each].item == name
    }
    stated = contexts.scope(name for name in names if name not in listed)
    choices = (items_of(frame, listed[name]) if name in listed else (name,) for name in names)
    return [(contexts.scope(chosen), stated) for chosen in product(*choices)]


def places_of(gate: Frame, group: CheckGroup, truth: Truth) -> list[tuple[int, int]]:
    """Where a group runs, given the truth of its `when`. If that is not known, once, so that the lack is told."""
    if not anywhere(truth.holds):
        return [(0, 0)] if truth.problems else []
    places = [place for context in group.contexts or [""] for place in _each_place(gate, context)]
    if group.where is None or group.under:
        return places
    truths = [judge(Frame(gate.source, scope, ""), group.where) for scope, _ in places]
    if all(everywhere(each.undecided) for each in truths):
        return places[:1]
    return [place for place, each in zip(places, truths, strict=True) if not everywhere(each.fails)]


def further_names(source: Resolving) -> Iterator[str]:
    """The dotted names of the results that the member reports although no check needs them."""
    for group in source.book.member.result_groups:
        gate = Frame(source, 0, source.book.member.id)
        truth = judge(gate, group.when)
        for scope, _ in () if truth.problems else places_of(gate, group, truth):
            yield from (source.book.contexts.dotted(scope, name) for name in group.run)
