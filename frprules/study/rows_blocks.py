"""Which members can be the elements of one array."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache

from frprules.rulebook.loading import FORCES
from frprules.study.rows import ReadMember

ROWS_AT_ONCE = 25_000
COMBINATION = "combination"
ROW_NAME = re.compile(r"\bforce\d+(?=\.)")


def groups_of(members: Sequence[ReadMember], may_pad: bool) -> list[list[ReadMember]]:
    """Rows of forces that are already combined are checked one at a time, so repeating one changes nothing.

    With `may_pad`, members that differ only in the count of such rows share a group.
    """
    return grouped(members, lambda read: _form(read, may_pad))


def blocks_of(group: Sequence[ReadMember]) -> Iterator[list[ReadMember]]:
    """In each, those with the most rows of forces come first."""
    block: list[ReadMember] = []
    for read in sorted(group, key=row_count, reverse=True):
        longest = max([1, *block[0].member.lists.values()]) if block else 0
        if block and (len(block) * longest >= ROWS_AT_ONCE or 3 * row_count(read) < row_count(block[0])):
            yield block
            block = []
        block.append(read)
    yield block


def row_count(read: ReadMember) -> int:
    return read.member.lists.get(FORCES, 0)


def value_in(read: ReadMember, name: str) -> float:
    """Beyond the member's own rows, its first is repeated."""
    return (read.values.get(name) or read.values[_in_first_row(name)]).value


@lru_cache(maxsize=16384)
def _in_first_row(name: str) -> str:
    return ROW_NAME.sub("force1", name)


def grouped(members: Iterable[ReadMember], key: Callable[[ReadMember], Hashable]) -> list[list[ReadMember]]:
    groups: dict[Hashable, list[ReadMember]] = {}
    for read in members:
        groups.setdefault(key(read), []).append(read)
    return list(groups.values())


def _form(read: ReadMember, may_pad: bool) -> Hashable:
    """What members must share: their inputs' names, and the words and the lengths of their lists."""
    parts = []
    for name, one in read.values.items():
        quantity = one.given.quantity
        is_word = not one.given.unit and "." in name and not quantity.spacing and quantity.name != COMBINATION
        parts.append((name, one.given.typed if is_word or quantity.item else one.given.per_length))
    if may_pad and f"force1.{COMBINATION}" in read.values and (count := row_count(read)):
        once = dict.fromkeys((_in_first_row(name), word) for name, word in parts)
        in_rows = sum(name.startswith("force1.") for name, _ in once)
        if len(parts) - len(once) == in_rows * (count - 1):  # Every row has the same fields, and the same level.
            return "any number of rows", read.left_out, tuple(once)
    return read.left_out, tuple(parts)


def choices_of(read: ReadMember) -> Hashable:
    values = read.values.values()
    return tuple(one.value for one in values if one.given.quantity.choices[1:] and not one.given.quantity.spacing)
