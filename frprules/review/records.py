"""Reading a saved report's record, which anyone may have edited."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from frprules.errors import InputError, Location
from frprules.files import read_bytes
from frprules.job.record import MAX_PACKAGE_MEMBERS
from frprules.rulebook.schema import FORMAT

MAX_DEPTH = 20

# A list holds the shape of its items, and a key of `str` stands for any key.
_SHAPE: dict[Any, Any] = {
    **dict.fromkeys(("program", "title", "code", "member", "units", "verdict"), str),
    "checks": [{"id": str, "title": str, "status": str}],
    "steps": [{"quantity": str, "rule": str, "document": str, "clause": str, "formula": str}],
    "values": {str: {"unit": str}},
    "job": {"inputs": {}},
    "rules": {str: str},
    "digests": {"inputs": str, "rules": str},
}


@dataclass(frozen=True)
class Saved:
    name: str
    data: bytes
    record: dict[str, Any]

    @property
    def jobs(self) -> list[dict[str, Any]]:
        return list(self.record.get("jobs", [self.record]))

    @property
    def programs(self) -> set[str]:
        return {record["program"] for record in self.jobs}


def read_saved(path: str | os.PathLike[str]) -> Saved:
    from frprules.report.carried import LARGEST_REPORT, read_record

    data, name = read_bytes(Path(path), LARGEST_REPORT), str(path)
    record = read_record(data, name)
    if isinstance(record, dict) and record.get("format", FORMAT) != FORMAT:
        raise InputError("the record is in a format that this version cannot read", Location(name), "Update frprules.")
    fault = _fault(record, {"jobs": [_SHAPE]} if isinstance(record, dict) and "jobs" in record else _SHAPE, "record")
    if not fault and not 0 < len(record.get("jobs", [record])) <= MAX_PACKAGE_MEMBERS:
        fault = f"it must hold from 1 to {MAX_PACKAGE_MEMBERS} jobs"
    if fault := fault or _unwritable(record):
        mend = "Use a report as `frprules check -o` wrote it, or ask its author for one."
        raise InputError(f"this is not a whole calculation record: {fault}", Location(name), mend)
    return Saved(name, data, record)


def _unwritable(record: Any) -> str:
    """Python reads more than JSON allows, and could not write it out again."""
    if _too_deep(record, MAX_DEPTH):
        return "it nests too deeply"
    try:
        json.dumps(record, allow_nan=False, ensure_ascii=False).encode()
    except ValueError:
        return "it holds a number or a character that JSON cannot"
    return ""


def _too_deep(data: Any, room: int) -> bool:
    inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return room < 0 or any(_too_deep(part, room - 1) for part in inner)


def _fault(data: Any, shape: Any, path: str) -> str:
    kind: Any = shape if isinstance(shape, type) else type(shape)
    if not isinstance(data, kind):
        return f"{path} is lacking or of the wrong kind"
    if isinstance(shape, list):
        parts = [(item, shape[0], f"{path}[{position}]") for position, item in enumerate(data)]
    elif isinstance(shape, dict):
        shapes = dict.fromkeys(data, shape[str]) if str in shape else shape
        parts = [(data.get(key), inner, f"{path}.{key[:60]}") for key, inner in shapes.items()]
    else:
        parts = []
    return next((fault for part in parts if (fault := _fault(*part))), "")
