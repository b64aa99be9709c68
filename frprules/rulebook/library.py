"""The rule folders: ours, and those that a user adds with --rules."""

from __future__ import annotations

import os
import posixpath
import threading
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path
from typing import Any, TypeVar

from frprules.errors import InputError, Location, RuleError, nearest
from frprules.files import inside, load_yaml, where_of
from frprules.rulebook.book import Rulebook, assemble
from frprules.rulebook.deferred import load_with_examples_deferred
from frprules.rulebook.drafts import read_all
from frprules.rulebook.editions import Edition, Member, read_edition, read_member
from frprules.rulebook.folders import DATA_ROOT
from frprules.rulebook.homogeneity import require_homogeneous
from frprules.rulebook.layers import Layer, family_layer, is_family
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.quantities import QuantityDef, declare
from frprules.rulebook.schema import read_record, texts

MAX_FILES = 2000
MAX_LINEAGE = 50
_LOADING = threading.RLock()  # Or a second thread would take an edition that is loading for a cycle.

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None
Named = TypeVar("Named", Edition, Member)


def load_library(rules: Folders = None) -> Library:
    """Our editions and those in the given folders. It is read again when a user's file changes."""
    folders = tuple(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules or ()))
    return _cached_library(folders, tuple(map(_fingerprint, folders))) if folders else _our_library()


@cache
def _our_library() -> Library:
    return Library()


@lru_cache(maxsize=8)
def _cached_library(folders: tuple[Path, ...], fingerprint: object) -> Library:
    return Library(folders, ours=_our_library())


def _fingerprint(folder: Path) -> tuple[object, ...]:
    if not any((folder / part).is_dir() for part in ("codes", "rules")):
        mend = "It must hold codes/, with a manifest for each edition, and rules/."
        raise InputError("this is not a rule folder", Location(str(folder)), mend)
    found: list[object] = [folder.resolve()]
    for part in ("codes", "rules"):
        for parent, _, names in os.walk(folder / part):
            for name in names:
                status = os.lstat(os.path.join(parent, name))
                found.append((parent, name, status.st_mtime_ns, status.st_size))
                if len(found) > MAX_FILES:
                    raise InputError(f"the folder holds more than {MAX_FILES} files", Location(str(folder)))
    return tuple(found)


class Library:
    def __init__(self, user_folders: tuple[Path, ...] = (), ours: Library | None = None) -> None:
        """`ours` shares what it has read of our own editions, which no user's folder can change."""
        self.root = DATA_ROOT
        self.folders = (DATA_ROOT, *user_folders)
        self._ours = ours
        self._own_layers: dict[str, tuple[Layer, Layer]] = {}
        self._loading: list[str] = []
        self._books: dict[tuple[str, str], Rulebook] = {}
        self._files: dict[Path, Any] = {}
        self._families: dict[tuple[Path, str], Layer] = {}

    @cached_property
    def editions(self) -> Mapping[str, Edition]:
        return _by_id(read_edition(raw, f) for f in self.folders for raw in self._read(f, "codes", optional=True))

    @cached_property
    def members(self) -> Mapping[str, Member]:
        files = ((raw, f) for f in self.folders for raw in self._read(f, "rules/members", optional=True))
        return _by_id(read_member(raw, folder) for raw, folder in files)

    def edition(self, code: str) -> Edition:
        return _find(code, self.editions, "edition")

    def member(self, name: str | None) -> Member:
        if not name:
            return next(member for member in self.members.values() if member.is_default)
        try:
            return _find(name, self.members, "member")
        except InputError:
            for refusal in self._vocabulary[0].refusals:
                if refusal.of == "member" and _letters(str(name)) in map(_letters, refusal.names):
                    raise InputError(f"`{name}` is not covered", where_of(name), refusal.text) from None
            raise

    def lineage(self, code: str) -> tuple[Edition, ...]:
        chain = [self.edition(code)]
        while chain[-1].extends:
            parent = self.edition(chain[-1].extends)
            if len(chain) >= MAX_LINEAGE:
                raise RuleError(f"more than {MAX_LINEAGE} editions extend one another", chain[0].where)
            if parent in chain:
                names = " -> ".join(edition.id for edition in (*chain, parent))
                raise RuleError(f"editions extend one another without end: {names}", chain[-1].where)
            chain.append(parent)
        return tuple(chain)

    def rulebook(self, code: str, member: str | None = None) -> Rulebook:
        lineage, chosen = self.lineage(code), self.member(member)
        key = (lineage[0].id, chosen.id)
        if key not in self._books:
            own = Layer()
            own.add_file(chosen.raw, MECHANICS, with_checks=False)
            for raw in self._used_files(chosen):
                own.add_file(raw, MECHANICS)
            # Declarations first, so that a member and the files that it uses can amend each other's quantities.
            own.quantities.sort(key=lambda entry: {"kind", "unit", "choices", "item"}.isdisjoint(entry[1]))
            own.refusals = [replace(each, members=each.members or (chosen.id,)) for each in own.refusals]
            own.settle((), partial(self._cited, chosen.folder))
            layers = self.layers(code)
            shared, vocabulary = self._vocabulary
            ordered = [shared, *layers[: len(lineage)], own, *layers[len(lineage) :]]
            listed = frozenset(name for other in self.members.values() for name in other.check_ids)
            book = assemble(lineage, chosen, ordered, vocabulary, listed)
            require_homogeneous(book)
            self._books[key] = book
        return self._books[key]

    def layers(self, code: str) -> list[Layer]:
        """Bottom to top: what each edition of the lineage `uses`, then each one's own rules."""
        with _LOADING:
            pairs = [self._layers_of(edition) for edition in reversed(self.lineage(code))]
        return [used for used, _ in pairs] + [own for _, own in pairs]

    def unread_files(self) -> list[Path]:
        """The rule files in users' folders that no edition loaded so far has asked for."""
        found = (path for folder in self.folders[1:] for path in sorted((folder / "rules").rglob("*.y*ml")))
        apart = [folder / "rules" / part for folder in self.folders for part in ("presentation", "schedules")]
        return [path for path in found if path.resolve() not in self._files and path.parent not in apart]

    def _layers_of(self, edition: Edition) -> tuple[Layer, Layer]:
        if self._ours and edition.folder == self.root:
            return self._ours._layers_of(self._ours.edition(edition.id))
        if edition.id not in self._own_layers:
            if edition.id in self._loading or len(self._loading) > MAX_LINEAGE:
                names = " -> ".join((*self._loading, edition.id))
                raise RuleError(f"editions borrow from one another without end: {names}", edition.where)
            self._loading.append(edition.id)
            try:
                self._own_layers[edition.id] = self._load(edition)
            finally:
                self._loading.pop()
        return self._own_layers[edition.id]

    def _load(self, edition: Edition) -> tuple[Layer, Layer]:
        used, own = Layer(), Layer(removed=list(edition.removes))
        for raw in self._used_files(edition):
            used.add_file(raw, MECHANICS)
        for entry in edition.rule_files:
            for raw in self._rule_files(edition.folder, entry, "rule file"):
                own.add_file(raw, edition.origin)
        for draft in (*used.drafts, *own.drafts):
            for name in draft.members:
                if name not in self.members:
                    raise RuleError(f"unknown member `{name}`", where_of(name), nearest(name, self.members))
        inherited = self.layers(edition.extends) if edition.extends else []
        used.settle(inherited, partial(self._cited, edition.folder))
        own.settle([used, *inherited], partial(self._cited, edition.folder))
        if edition.folder != self.root:  # A user learns of every fault at once. Ours are held to it by lint.
            read_all((*used.drafts, *own.drafts, *own.recited))
        return used, own

    @cached_property
    def _vocabulary(self) -> tuple[Layer, Mapping[str, QuantityDef]]:
        """What every edition shares: rules/quantities/ of each folder."""
        shared = Layer()
        for folder in self.folders:
            for raw in self._read(folder, "rules/quantities", optional=True):
                read_record(raw, "rule file")
                if folder != self.root and (extra := set(raw) - {"format", "quantities", "sources"}):
                    cause = f"`{min(extra)}` here would change every edition"
                    raise RuleError(cause, where_of(raw), "Move it to a file that your manifest lists.")
                shared.add_file(raw, MECHANICS)
        quantities: dict[str, QuantityDef] = {}
        for name, raw in shared.quantities:
            if name in quantities:
                mend = "Choose another name, or amend it in a file that an edition lists."
                raise RuleError(f"`{name}` is already declared at {quantities[name].where}", where_of(name), mend)
            quantities[str(name)] = declare(name, raw, shared.kinds, None)
        shared.quantities.clear()
        return shared, quantities

    @cached_property
    def _moved(self) -> Mapping[str, list[str]]:
        """Paths that an earlier release had, and those that hold their rules today."""
        files = self._read(self.root, "rules/moved.yaml", optional=True)
        return {path: list(texts(raw["moved"], path)) for raw in files for path in raw["moved"]}

    def _used_files(self, user: Edition | Member) -> list[Any]:
        found = (raw for entry in user.uses for raw in self._shared_files(user.folder, entry, "rule file"))
        return list({id(raw): raw for raw in found}.values())

    def _shared_files(self, folder: Path, entry: str, record: str) -> list[Any]:
        """A path is looked for in the same rule folder first, and then in ours."""
        if inside(folder / "rules", entry, where_of(entry)).exists() and folder != self.root:
            return self._rule_files(folder, entry, record)
        paths = self._moved.get(posixpath.normpath(entry), [entry])
        return [raw for path in paths for raw in self._rule_files(self.root, path, record)]

    def _cited(self, folder: Path, source: str) -> list[Layer]:
        if not is_family(source):
            return self.layers(source)
        if (folder, source) not in self._families:
            self._families[folder, source] = family_layer(self._shared_files(folder, source, "family file"))
        return [self._families[folder, source]]

    def _rule_files(self, folder: Path, entry: str, record: str) -> list[Any]:
        where = where_of(entry)
        inside(folder / "rules", entry, where)
        return [read_record(raw, record) for raw in self._read(folder, f"rules/{entry}", where=where)]

    def _read(self, folder: Path, relative: str, optional: bool = False, where: Location | None = None) -> list[Any]:
        """The content of one YAML file, or of each one in a folder."""
        path = inside(folder, relative, where)
        if path.is_dir():
            names = sorted(name for name in os.listdir(path) if not name.startswith((".", "~")))
            listed = [f"{relative.rstrip('/')}/{name}" for name in names if name.lower().endswith((".yaml", ".yml"))]
        elif path.exists():
            listed = [relative]
        elif optional:
            listed = []
        else:
            raise RuleError(f"there is no {folder / relative}", where, "Paths start at the folder's rules/.")
        return [self._file(folder, name, where) for name in listed]

    def _file(self, folder: Path, relative: str, where: Location | None) -> Any:
        if self._ours and folder == self.root:
            return self._ours._file(folder, relative, where)
        path = inside(folder, relative, where)
        if path not in self._files:
            is_ours = folder == self.root
            load = load_with_examples_deferred if is_ours else load_yaml
            self._files[path] = load(path, relative if is_ours else str(folder / relative))
        return self._files[path]


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _by_id(found: Iterable[Named]) -> dict[str, Named]:
    named: dict[str, Named] = {}
    for item in found:
        first = named.setdefault(item.id, item)
        if first is not item:
            raise RuleError(f"the id `{item.id}` is already used by {first.where}", item.where, "Choose another.")
    return named


def _find(name: str, known: Mapping[str, Named], what: str) -> Named:
    if not isinstance(name, str):
        raise InputError(f"the {what} must be named in text", mend=nearest("", known))
    if name in known:
        return known[name]
    plain = "-".join(name.lower().replace("_", " ").split())
    fitting = [item for key, item in known.items() if key.lower() == plain]
    if len(fitting) != 1:
        raise InputError(f"unknown {what} `{name}`", where_of(name), nearest(name, known))
    return fitting[0]
