"""Rule folders on disk: finding a file, and reading it once."""

from __future__ import annotations

import os
import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from frprules.errors import Location, RuleError
from frprules.files import inside, load_yaml, where_of
from frprules.files.packing import load_our_yaml
from frprules.files.prepared import code_digest
from frprules.rulebook.schema import texts
from frprules.rulebook.validation import validate

_PLAIN = re.compile(r"\w[\w.-]*(?:/\w[\w.-]*)*", re.ASCII)
_VALIDATORS = tuple(f"rulebook/{name}.py" for name in ("keys", "schema", "validation"))


@dataclass(frozen=True, eq=False)
class RuleFile:
    content: Any
    record: str  # What kind of file it is: a key of RECORDS.
    folder: RuleFolder


class RuleFolder:
    def __init__(self, path: Path, ours: RuleFolder | None = None) -> None:
        self.path = path
        self.ours = ours or self
        self._files: dict[tuple[Path, str], RuleFile] = {}

    @property
    def is_ours(self) -> bool:
        return self.ours is self

    def listed(self, relative: str, record: str) -> list[RuleFile]:
        """The files in one of the folder's fixed places, which may be absent."""
        return self._read(relative, record, None) if self._inside(relative, None).exists() else []

    def own(self, entry: str, record: str) -> list[RuleFile]:
        """The file at a path under rules/, or each one in a folder there."""
        where = where_of(entry)
        if not self.has(entry):
            raise RuleError(f"there is no {self.path / 'rules' / entry}", where, "Paths start at the folder's rules/.")
        return self._read(f"rules/{entry}", record, where)

    def own_or_ours(self, entry: str, record: str) -> list[RuleFile]:
        if not self.is_ours and self.has(entry):
            return self.own(entry, record)
        paths = self.ours.moved.get(plain_path(entry), (entry,))
        return [file for path in paths for file in self.ours.own(path, record)]

    def has(self, entry: str) -> bool:
        return self._inside(entry, where_of(entry), "rules").exists()

    def _inside(self, relative: str, where: Location | None, under: str = "") -> Path:
        """Our own folder has no links, so there a plain path needs no look at the disk."""
        if self.is_ours and _PLAIN.fullmatch(relative):
            return self.path / f"{under}/{relative}".lstrip("/")
        return inside(self.path / under, relative, where)

    @cached_property
    def moved(self) -> Mapping[str, tuple[str, ...]]:
        """Paths that an earlier release had, and those that hold their rules today."""
        files = [file.content["moved"] for file in self.listed("rules/moved.yaml", "moved paths")]
        return {path: texts(moved, path) for moved in files for path in moved}

    def unread(self) -> list[Path]:
        """The rule files that nothing has asked for so far."""
        read = {path for path, _ in self._files}
        apart = [self.path / "rules" / part for part in ("presentation", "schedules")]
        found = sorted((self.path / "rules").rglob("*.y*ml"))
        return [path for path in found if path.resolve() not in read and path.parent not in apart]

    def _read(self, relative: str, record: str, where: Location | None) -> list[RuleFile]:
        path = self._inside(relative, where)
        if not path.is_dir():
            return [self._file(relative, record, where)]
        names = sorted(name for name in os.listdir(path) if not name.startswith((".", "~")))
        names = [name for name in names if name.lower().endswith((".yaml", ".yml"))]
        return [self._file(f"{relative.rstrip('/')}/{name}", record, where) for name in names]

    def _file(self, relative: str, record: str, where: Location | None) -> RuleFile:
        path = self._inside(relative, where)
        if (path, record) not in self._files:
            if self.is_ours:
                checked_by = code_digest(*_VALIDATORS) + record.encode()
                content = load_our_yaml(path, plain_path(relative), partial(validate, record=record), checked_by)
            else:
                content = load_yaml(path, str(self.path / relative))
                validate(content, record)
            self._files[path, record] = RuleFile(content, record, self)
        return self._files[path, record]


def plain_path(entry: str) -> str:
    return posixpath.normpath(entry.replace("\\", "/"))
