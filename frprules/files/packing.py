"""A tree from a YAML file as JSON, with its lines. That reads ten times as fast."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from frprules.errors import Location
from frprules.files import limits
from frprules.files.disk import read_bytes
from frprules.files.encoding import decode_text
from frprules.files.prepared import code_digest, prepared
from frprules.files.tree import Entries, Items, Text
from frprules.files.yaml_reader import parse_yaml

SELDOM_READ = "examples"  # Nearly half of our rule files, and only lint reads them.
_READERS = tuple(f"files/{name}.py" for name in ("packing", "encoding", "yaml_reader", "yaml_source"))


class Packed:
    """A part of a tree that is unpacked when it is asked for."""

    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name

    def unpacked(self) -> Any:
        return unpack(self._text, self._name)


def pack(tree: Any) -> str:
    lines: list[int] = []

    def plain(node: Any) -> Any:
        lines.append(node.where.line)
        if isinstance(node, dict):
            return {plain(key): pack(value) if key == SELDOM_READ else plain(value) for key, value in node.items()}
        return list(map(plain, node)) if isinstance(node, list) else str(node)

    return json.dumps([plain(tree), lines], separators=(",", ":"))


def unpack(text: str | bytes, name: str) -> Any:
    tree, lines = json.loads(text)
    places = {line: Location(name, line) for line in set(lines)}
    next_place = map(places.__getitem__, lines).__next__

    def located(node: Any) -> Any:
        made: Any
        if type(node) is str:
            made = Text(node)
            made.where = next_place()
        elif type(node) is list:
            made = Items()
            made.where = next_place()
            made += map(located, node)
        else:
            made = Entries()
            made.where = next_place()
            for key, value in node.items():
                key = Text(key)
                key.where = next_place()
                made[key] = Packed(value, name) if key == SELDOM_READ else located(value)
        return made

    return located(tree)


def load_our_yaml(path: Path, name: str, check: Callable[[Any], None] | None = None, checked_by: bytes = b"") -> Any:
    """One of our own files. `check` sees it when it is prepared, and `checked_by` tells one check from another."""
    source = read_bytes(path, limits.MAX_YAML_BYTES)

    def make() -> bytes:
        tree = parse_yaml(decode_text(source, name), name)
        if check:
            check(tree)
        return pack(tree).encode()

    return unpack(prepared(name, code_digest(*_READERS) + checked_by + source, make), name)
