"""The names that a file mentions, and the same file under other names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from frprules.files import located, where_of
from frprules.rulebook.folders import RuleFile
from frprules.rulebook.keys import RECORDS
from frprules.rulebook.loading import LOAD_BODIES
from frprules.rulebook.quantities import BUILTIN
from frprules.rulebook.validation import entries_at

Rename = Callable[[str, str], str]  # From what is named (quantity, context, member, edition) and its name.

_FORMULAS = {"when", "where", "holds", "requires", "agrees", "must", "expr", "solve", "between", "demand", "capacity"}
_FORMULAS |= {"value", "defines", "governs", "by", "per_length", "count", "spacing", "fields", "index", "each", "own"}
_FORMULAS |= {"inputs", "results", "reserves", "conditions", "bind", "takes", "carried_by"}
_CONTEXTS = {"in", "item", "neighbor", "implies", "takes"}
_KEYED_BY = dict.fromkeys(("quantities", "amend", "parameters", "conditions", "bind"), "quantity") | {
    "contexts": "context"
}
_IDS = {"member": "member", "like": "member", "extends": "edition", "from": "edition"}
_NAME = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])\d[\d.]*(?:[eE][-+]?\d+)?|([A-Za-z]\w*)(\s*\.)?""")
_FACTOR = re.compile(r"[A-Za-z]\w*(?=\s*\*)")


@dataclass(frozen=True)
class Names:
    """Names of ours that a user's folder has for its own. Ours then take a longer one."""

    quantities: frozenset[str] = frozenset()  # And named conditions.
    contexts: frozenset[str] = frozenset()
    members: frozenset[str] = frozenset()
    editions: frozenset[str] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.quantities or self.contexts or self.members or self.editions)

    def builtin(self, what: str, name: str) -> str:
        if what == "quantity":
            return name + BUILTIN if name in self.quantities else name
        if what == "context":
            item = name.rstrip("0123456789")
            return item + BUILTIN + name[len(item) :] if item in self.contexts else name
        return f"{name}-builtin" if name in (self.members if what == "member" else self.editions) else name


def renamed(file: RuleFile, names: Names) -> RuleFile:
    """Examples are left out, since they are typed as jobs are."""
    return replace(file, content=_record(file.content, file.record, names.builtin))


def renamed_marks(raw: Any, names: Names) -> Any:
    """The same for one of our presentation files."""

    def changed(key: str, value: Any) -> Any:
        if isinstance(value, dict):
            return {changed(key, name): changed(key, each) if key == "tabled" else each for name, each in value.items()}
        return (
            [changed(key, each) for each in value] if isinstance(value, list) else _text("expr", value, names.builtin)
        )

    marks = {
        key: value if key in ("limits", "research", "forms") else changed(key, value) for key, value in raw.items()
    }
    marks["forms"] = {
        names.builtin("member", member): {heading: changed("", inputs) for heading, inputs in form.items()}
        for member, form in raw.get("forms", {}).items()
    }
    return marks


def names_read(files: Iterable[RuleFile]) -> set[str]:
    """The quantities that the files mention, other than as what a rule defines."""
    found: set[str] = set()

    def note(what: str, name: str) -> str:
        if what == "quantity":
            found.add(name)
        return name

    for file in files:
        _record(file.content, file.record, note, skipped=("examples", "defines"))
    return found


def _record(raw: Any, record: str, change: Rename, skipped: tuple[str, ...] = ("examples",)) -> Any:
    def inner(key: str, value: Any) -> Any:
        kind = RECORDS[record][key].record
        if isinstance(value, list):
            return [inner(key, each) for each in value]
        if isinstance(value, dict):
            value = {**value, "run": inner(key, value["run"])} if key == "results" else value
            return _record(value, kind, change, skipped) if kind else value
        return _text("value" if key == "parameters" else key, value, change)

    changed: dict[str, Any] = {}
    for key, value in raw.items():
        if key in _KEYED_BY:
            keyed = {_like(name, change(_KEYED_BY[key], name)): inner(key, each) for name, each in value.items()}
            changed[key] = entries_at(value, keyed)
        elif key in LOAD_BODIES and isinstance(value, dict):
            parts = {
                name: _text(name if name in ("under", "effect", "lasting") else "expr", text, change)
                for name, text in value.items()
            }
            changed[key] = entries_at(value, parts)
        elif key == "id" and record in ("member", "edition"):
            changed[key] = _like(value, change(record, value))
        elif key in ("kinds", "places"):
            changed[key] = {name: inner(key, kind) for name, kind in value.items()}
        elif key not in skipped:
            changed[key] = inner(key, value)
    return entries_at(raw, changed)


def _text(key: str, text: Any, change: Rename) -> Any:
    def in_formula(found: re.Match[str]) -> str:
        return change("context" if found[2] else "quantity", found[1]) + (found[2] or "") if found[1] else found[0]

    if not isinstance(text, str):
        return text
    new = _NAME.sub(in_formula, text) if key in _FORMULAS else text
    if key in _CONTEXTS:
        new = ".".join(change("context", part) for part in new.split("."))
    elif key in _IDS:
        new = change(_IDS[key], text)
    elif key == "combinations":
        new = _FACTOR.sub(lambda found: change("quantity", found[0]), text)
    elif key == "under" and not text.endswith("alone"):
        new = re.sub(r"^\w+", lambda found: change("quantity", found[0]), text)
    return _like(text, new)


def _like(old: str, new: str) -> str:
    return old if new == old else located(new, where_of(old))
