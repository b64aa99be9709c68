"""Locks: codes/<id>.lock lists all that is in force in an edition, so that no change reaches it unseen."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from frprules.authoring.findings import Finding
from frprules.errors import Location, RuleError
from frprules.files import decode_text, inside, limits, read_bytes, write_atomically
from frprules.rulebook import Edition, Library, Rule, Rulebook, load_library
from frprules.rulebook.digests import formula_digest

MAX_NAMED = 12
# By kind and name: for each form that it takes, its digest, the members that have it, and its citation.
Listed = Mapping[str, list[tuple[str, ...]]]


def lock_path(edition: Edition) -> Path:
    if not edition.id.replace("-", "").replace(".", "").replace("_", "").replace(" ", "").isalnum():
        raise RuleError(f"`{edition.id}` cannot name a lock file", edition.where, "Use letters, digits and hyphens.")
    return inside(edition.folder, f"codes/{edition.id}.lock", edition.where)


def _in_force(book: Rulebook) -> Iterator[tuple[str, str, str]]:
    for provision in book.provisions():
        kind = "rule" if isinstance(provision, Rule) else "check"
        yield f"{kind} {provision.key}", formula_digest(provision), provision.citation
    for name, quantity in book.quantities.items():
        if quantity.written_default and name in book.names_read:
            yield f"default {name}", json.dumps(quantity.written_default, ensure_ascii=False), "assumed"


def lock_text(library: Library, edition: Edition) -> str:
    """For our members, and those of the edition's own folder."""
    library = load_library() if edition.is_ours and library.folders[1:] else library
    members = sorted(m.id for m in library.members.values() if m.is_ours or m.folder == edition.folder)
    found: dict[tuple[str, str, str], list[str]] = {}
    for member in members:
        for entry in set(_in_force(library.rulebook(edition.id, member))):
            found.setdefault(entry, []).append(member)
    lines = [f"# All that is in force in {edition.id}: name, digest, members, citation. `frprules lock` writes it."]
    for (name, digest, citation), having in sorted(found.items()):
        parts = (name, digest, "all" if having == members else " ".join(having), citation)
        lines.append(" | ".join(" ".join(part.replace("|", "/").split()) for part in parts))
    return "\n".join(lines) + "\n"


def _entries(text: str) -> Listed:
    entries: dict[str, list[tuple[str, ...]]] = {}
    for line in text.splitlines():
        if line.strip() and not line.startswith("#"):
            name, *rest = (*(part.strip() for part in line.split("|")), "", "", "")[:4]
            entries.setdefault(name, []).append(tuple(rest))
    return entries


def _change(old: list[tuple[str, ...]], new: list[tuple[str, ...]]) -> str:
    if not (old and new):
        return "added" if new else "removed"
    for column, change in ((0, "changed"), (2, "cited anew")):
        if {form[column] for form in old} != {form[column] for form in new}:
            return change
    return "for other members"


def _changes(old_text: str, new_text: str) -> list[str]:
    """The changed formulas first."""
    old, new = _entries(old_text), _entries(new_text)
    names = [name for name in sorted({*old, *new}) if old.get(name) != new.get(name)]
    changes = {name: _change(old.get(name, []), new.get(name, [])) for name in names}
    order = ("changed", "removed", "added", "for other members", "cited anew")
    return [
        f"{change}: {name} ({(new.get(name) or old[name])[0][2]})"
        for change in order
        for name in names
        if changes[name] == change
    ]


def _stored(path: Path) -> str | None:
    return decode_text(read_bytes(path, limits.MAX_YAML_BYTES), str(path)) if path.exists() else None


def renew_lock(library: Library, edition: Edition) -> list[str] | None:
    """What has changed since the lock was written. None if there was no lock."""
    path = lock_path(edition)
    old, new = _stored(path), lock_text(library, edition)
    if old is None or old.splitlines() != new.splitlines():
        write_atomically(path, new.encode())
    return None if old is None else _changes(old, new)


def stale_lock(library: Library, edition: Edition) -> Iterator[Finding]:
    """An edition need not have a lock."""
    path = edition.folder / "codes" / f"{edition.id}.lock"
    if path.is_file() and (changes := _changes(_stored(lock_path(edition)) or "", lock_text(library, edition))):
        lines = changes[:MAX_NAMED] + ([f"and {len(changes) - MAX_NAMED} more"] if changes[MAX_NAMED:] else [])
        command = "frprules lock" if edition.is_ours else f"frprules lock --rules {edition.folder}"
        lines = [f"what is in force in {edition.id} has changed", *lines, f"Review it, then run `{command}`."]
        yield Finding(
            "stale lock", Location(f"codes/{path.name}" if edition.is_ours else str(path)), "\n  ".join(lines)
        )
