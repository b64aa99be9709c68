"""Records in YAML files: how their keys are described, and how a record is held to that description."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from frprules.errors import FrprulesError, RuleError, nearest
from frprules.files import where_of

FORMAT = 1
EVIDENCE = {
    "published": "formula and clause number seen in a published second-hand source",
    "formula-only": "formula seen in a published source; clause number not confirmed",
    "unconfirmed": "no source found for the formula or the clause number",
    "mechanics": "statics, geometry or a definition; no code provision",
}


@dataclass(frozen=True)
class Key:
    shape: str  # text, texts (one or a list), flag, map, list, record, entries (texts or records) or any
    about: str
    required: bool = False
    choices: tuple[str, ...] = ()
    record: str = ""  # The kind of record that it is, or that its list or map holds.


Record = Mapping[str, Key]

_SHAPES = {"text": "one value", "texts": "a value or a list of values", "flag": "yes or no"}
_SHAPES |= {"map": "a set of `key: value` lines", "record": "a set of `key: value` lines", "list": "a list"}


def read_record(raw: Any, keys: Record, what: str, error: type[FrprulesError] = RuleError) -> Any:
    """`raw`, once it is known to have all the required keys, no others, and each of the right shape."""
    if not isinstance(raw, dict):
        raise error(f"this {what} must be {_SHAPES['map']}", where_of(raw), f"Its keys are {', '.join(keys)}.")
    for name, value in raw.items():
        key = keys.get(name)
        if key and key.shape == "text" and isinstance(value, str) and not key.choices:
            continue
        where = where_of(name, where_of(raw))
        if key is None:
            raise error(f"unknown key `{name}` in this {what}", where, nearest(str(name), keys))
        if not _has_shape(value, key.shape):
            raise error(f"`{name}` must be {_SHAPES[key.shape]}", where, key.about)
        if key.choices and value not in key.choices:
            raise error(f"`{name}` cannot be `{value}`", where, nearest(value, key.choices))
    for name, key in keys.items():
        if key.required and raw.get(name, "") == "":
            raise error(f"this {what} lacks `{name}`", where_of(raw), f"Add `{name}:`. {key.about}")
    return raw


def _has_shape(value: Any, shape: str) -> bool:
    match shape:
        case "text":
            return isinstance(value, str)
        case "texts":
            return isinstance(value, str) or (isinstance(value, list) and all(isinstance(v, str) for v in value))
        case "flag":
            return isinstance(value, str) and value.lower() in ("yes", "no", "true", "false")
        case "map" | "record":
            return isinstance(value, dict)
        case "list":
            return isinstance(value, list)
    return True


def texts(raw: Mapping[str, Any], key: str) -> tuple[str, ...]:
    value = raw.get(key, ())
    return ((value,) if value else ()) if isinstance(value, str) else tuple(value)


def listed(raw: Mapping[str, Any], key: str) -> list[Any]:
    """The entries of a key that takes one or a list."""
    value = raw.get(key) or []
    return value if isinstance(value, list) else [value]


def flag(raw: Mapping[str, Any], key: str) -> bool:
    return raw.get(key, "no").lower() in ("yes", "true")
