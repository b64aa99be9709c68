"""The names that format 1 began with, which are the only ones that a user's folder amends without saying so."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from frprules.files.packing import load_our_yaml
from frprules.rulebook.folders import plain_path


@cache
def _table() -> Any:
    return load_our_yaml(Path(__file__).with_name("format-1.yaml"), "format-1.yaml")


def first_ids(what: str) -> frozenset[str]:
    """The ids of its `editions`, of its `members`, or of the `checks` that they listed."""
    return frozenset(_table()[what])


def first_choices(quantity: str) -> tuple[str, ...]:
    return tuple(_table()["choices"].get(quantity, ()))


def first_names(editions: Iterable[str] = (), members: Iterable[str] = (), paths: Iterable[str] = ()) -> set[str]:
    """What could be seen with these editions, members and `uses` of ours. A context's name ends in a point."""
    table = _table()
    seen = [*map(plain_path, paths), *(path for code in editions for path in table["editions"].get(code, ()))]
    seen += (path for member in members for path in table["members"].get(member, ()))
    files = (file for file in table["files"] if file in seen or file.rpartition("/")[0] in seen)
    return {*table["everywhere"], *(name for file in files for name in table["files"][file])}
