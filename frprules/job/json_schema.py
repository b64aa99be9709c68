"""The JSON Schema of job files, with the editions, members and inputs of a library."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from frprules.authoring.json_schema import file_schema, record_schema
from frprules.job.jobfile import JOB, PROJECT, REPORT
from frprules.rulebook import Library, QuantityDef
from frprules.rulebook.schema import Record


def job_schema(library: Library, blocks: Mapping[str, Record]) -> dict[str, Any]:
    """`blocks` holds the keys of the studies' blocks."""
    inputs: dict[str, dict[str, Any]] = {}
    for code in library.editions:
        for member in library.members:
            book = library.rulebook(code, member)
            for name, quantity in book.quantities.items():
                if not quantity.is_field:
                    entry = _describe(quantity, inputs.setdefault(name, {}))
                    for field in quantity.fields if not quantity.each else ():
                        fields = entry.setdefault("items", {"type": "object", "properties": {}})["properties"]
                        _describe(book.quantities[field], fields.setdefault(field, {}))
    schema = file_schema("job", JOB)
    del schema["definitions"]
    properties = schema["properties"]
    properties["code"]["enum"] = list(library.editions)
    properties["member"]["enum"] = list(library.members)
    for name, record in {"project": PROJECT, "report": REPORT, **blocks}.items():
        if name in properties:
            properties[name] |= record_schema(record)
    properties["deviations"]["additionalProperties"] = {"type": ["string", "object"]}
    properties["inputs"]["properties"] = inputs
    return schema


def _describe(quantity: QuantityDef, entry: dict[str, Any]) -> dict[str, Any]:
    unit = f" ({quantity.unit.pretty}, {quantity.si_unit.pretty})" if quantity.unit.text else ""
    entry.setdefault("description", quantity.meaning + unit)
    if quantity.choices:  # Suggested, not demanded: other spellings are read too.
        entry["examples"] = list(dict.fromkeys((*entry.get("examples", ()), *quantity.choices)))
    return entry
