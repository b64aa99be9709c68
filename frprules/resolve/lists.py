"""Going through the items of a job's lists."""

from __future__ import annotations

from itertools import product

import numpy as np

from frprules.expression.tree import Name
from frprules.resolve.frame import Frame


def items_of(frame: Frame, listed: str) -> tuple[str, ...]:
    """The contexts of the list's items. Where its length varies or is not known, the most that there are, or one."""
    count = frame.read(Name(listed)).value
    return frame.source.book.contexts.items[listed][: max(int(np.nan_to_num(count).max()), 1)]


def each_place(frame: Frame, dotted: str) -> list[tuple[int, int]]:
    """`span.positive` for each span: its scope, and the part of that which is not an item."""
    contexts = frame.source.book.contexts
    names = dotted.split(".") if dotted else []
    listed = {
        name: each for name in names if (each := contexts.list_of.get(name)) and contexts.shapes[each].item == name
    }
    stated = contexts.scope(name for name in names if name not in listed)
    choices = (items_of(frame, listed[name]) if name in listed else (name,) for name in names)
    return [(contexts.scope(chosen), stated) for chosen in product(*choices)]
