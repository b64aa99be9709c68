"""A file is held to the table of keys once, as it is read. What reads it afterwards can trust its shape."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from frprules.errors import FrprulesError, raise_all
from frprules.files import Entries, where_of
from frprules.rulebook.keys import RECORDS
from frprules.rulebook.schema import Key, read_record


def validate(raw: Any, record: str) -> None:
    """Every fault is reported at once."""
    raise_all(_faults(raw, record))


def _faults(raw: Any, record: str) -> Iterator[FrprulesError]:
    keys = RECORDS[record]
    try:
        read_record(as_parameter(raw) if record == "parameter" else raw, keys, record)
    except FrprulesError as error:
        yield error
        return
    for name, value in raw.items() if isinstance(raw, dict) else ():
        if keys[name].record:
            for inner in _records(value, keys[name]):
                yield from _faults(inner, keys[name].record)


def _records(value: Any, key: Key) -> list[Any]:
    if key.shape == "map":
        may_be_lists = key.record == "place"
        return [
            each
            for inner in value.values()
            for each in (inner if may_be_lists and isinstance(inner, list) else [inner])
        ]
    entries = value if isinstance(value, list) else [value]
    return [entry for entry in entries if key.shape != "entries" or not isinstance(entry, str)]


def as_parameter(raw: Any) -> Any:
    """A parameter may be written as its bare value."""
    return entries_at(raw, {"value": raw}) if isinstance(raw, str) else raw


def entries_at(place: object, entries: Any) -> Entries:
    made = Entries(entries)
    if where := where_of(place):
        made.where = where
    return made
