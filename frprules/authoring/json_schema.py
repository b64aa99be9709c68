"""JSON Schemas, made from the tables of keys that the loader itself uses."""

from __future__ import annotations

from typing import Any

from frprules.rulebook.keys import RECORDS
from frprules.rulebook.schema import Key, Record

# An editor's YAML parser guesses types where ours keeps text, so a scalar may look like any of these.
SCALAR: dict[str, Any] = {"type": ["string", "number", "boolean"]}
_TEXTS = {"anyOf": [SCALAR, {"type": "array", "items": SCALAR}]}


def _reference(record: str) -> dict[str, Any]:
    return {"$ref": f"#/definitions/{record.replace(' ', '-')}"}


def _key_schema(key: Key) -> dict[str, Any]:
    if key.choices:
        return {"enum": [*key.choices, *(int(choice) for choice in key.choices if choice.isdigit())]}
    inner = _reference(key.record) if key.record else {}
    if key.record == "parameter":
        inner = {"anyOf": [SCALAR, inner]}
    if key.record == "place":
        inner = {"anyOf": [inner, {"type": "array", "items": inner}]}
    shapes: dict[str, dict[str, Any]] = {
        "text": SCALAR,
        "texts": _TEXTS,
        "flag": {"enum": ["yes", "no", True, False]},
        "map": {"type": "object", "additionalProperties": inner},
        "list": {"type": "array", "items": inner},
        "record": {"allOf": [inner]},
        "entries": {"anyOf": [SCALAR, inner, {"type": "array", "items": {"anyOf": [SCALAR, inner]}}]},
    }
    return shapes.get(key.shape, {})


def record_schema(record: Record) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": {name: {"description": key.about, **_key_schema(key)} for name, key in record.items()},
        "required": [name for name, key in record.items() if key.required],
        "additionalProperties": False,
    }


def file_schema(title: str, record: Record) -> dict[str, Any]:
    definitions = {name.replace(" ", "-"): record_schema(keys) for name, keys in RECORDS.items()}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"frprules {title}"}
    return {**head, **record_schema(record), "definitions": definitions}
