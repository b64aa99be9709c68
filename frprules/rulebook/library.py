"""The rule folders: ours, and those that a user adds with --rules."""

from __future__ import annotations

import os
import threading
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from pathlib import Path

from frprules.errors import InputError, Location, nearest
from frprules.files import where_of
from frprules.files.prepared import DATA_ROOT
from frprules.rulebook.assembly import assemble
from frprules.rulebook.book import Rulebook
from frprules.rulebook.editions import Edition, Member
from frprules.rulebook.folders import RuleFolder
from frprules.rulebook.format_1 import first_ids
from frprules.rulebook.gathering import gather, names_taken
from frprules.rulebook.homogeneity import require_homogeneous
from frprules.rulebook.layers import Layer
from frprules.rulebook.loader import Loader
from frprules.rulebook.provisions import Check
from frprules.rulebook.renaming import Names
from frprules.rulebook.schema import flag
from frprules.rulebook.statements import read_all

MAX_FILES = 2000
_LOADING = threading.RLock()  # Or a second thread would take an edition that is loading for a cycle.

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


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
        first: RuleFolder = ours._folders[0] if ours else RuleFolder(DATA_ROOT)
        self._folders: list[RuleFolder] = [first, *(RuleFolder(path, first) for path in user_folders)]
        self._ours = ours
        self._loaders: dict[Names, Loader] = {}
        self._books: dict[tuple[str, str], Rulebook] = {}

    @cached_property
    def _ids_taken(self) -> Names:
        """A user's edition or member keeps its id when we later add one with the same."""
        taken = {}
        for record, place in (("edition", "codes"), ("member", "rules/members")):
            ours, *theirs = ({str(f.content["id"]) for f in folder.listed(place, record)} for folder in self._folders)
            shared = ours & set().union(*theirs)
            taken[f"{record}s"] = frozenset(shared and shared - first_ids(f"{record}s"))
        return Names(**taken)

    def _loader(self, names: Names | None = None) -> Loader:
        key = (
            replace(self._ids_taken, quantities=names.quantities, contexts=names.contexts) if names else self._ids_taken
        )
        with _LOADING:
            if key not in self._loaders:
                self._loaders[key] = Loader(self._folders, key, self._ours._loader() if self._ours else None)
        return self._loaders[key]

    @property
    def editions(self) -> Mapping[str, Edition]:
        return self._loader().editions

    @cached_property
    def members(self) -> Mapping[str, Member]:
        return {name: self._loader().member(name) for name in self._loader().member_files}

    def edition(self, code: str) -> Edition:
        return self.editions[_find(code, self.editions, "edition")]

    def member(self, name: str | None) -> Member:
        loader = self._loader()
        if not name:
            return loader.member(
                next(key for key, file in loader.member_files.items() if flag(file.content, "default"))
            )
        try:
            return loader.member(_find(name, loader.member_files, "member"))
        except InputError:
            for refusal in (each for folder in self.folders for each in loader.vocabulary(folder).refusals):
                if refusal.of == "member" and _letters(str(name)) in map(_letters, refusal.names):
                    raise InputError(f"`{name}` is not covered", where_of(name), refusal.text) from None
            raise

    def lineage(self, code: str) -> tuple[Edition, ...]:
        return self._loader().lineage(self.edition(code))

    def rulebook(self, code: str, member: str | None = None) -> Rulebook:
        key = (self.edition(code).id, self.member(member).id)
        if key not in self._books:
            with _LOADING:
                parts = gather(self._loader(), *key)
                if taken := names_taken(parts):
                    parts = gather(self._loader(taken), *key)
                book = assemble(parts)
                require_homogeneous(book, parts.loader.members_having)
                self._books.setdefault(key, book)
        return self._books[key]

    def layers(self, code: str) -> list[Layer]:
        """Bottom to top: what each edition of the lineage `uses`, then each one's own rules."""
        with _LOADING:
            return self._loader().edition_layers(self.edition(code).id)

    def vocabulary(self, folder: Path) -> Layer:
        return self._loader().vocabulary(folder)

    def checks_of(self, code: str) -> dict[str, list[Check]]:
        """The edition's checks for all members, by id. The latest layer to state a check speaks for it."""
        found: dict[str, list[Check]] = {}
        for layer in self.layers(code):
            checks = [
                check for check in read_all(s for s in layer.stated if s.kind is Check) if isinstance(check, Check)
            ]
            found |= {check.id: [case for case in checks if case.id == check.id] for check in checks}
        return found

    def unread_files(self) -> list[Path]:
        """The rule files in users' folders that no edition loaded so far has asked for."""
        return [path for folder in self._folders[1:] for path in folder.unread()]


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _find(name: str, known: Collection[str], what: str) -> str:
    if not isinstance(name, str):
        raise InputError(f"the {what} must be named in text", mend=nearest("", known))
    if name in known:
        return str(name)
    plain = "-".join(name.lower().replace("_", " ").split())
    fitting = [key for key in known if key.lower() == plain]
    if len(fitting) != 1:
        raise InputError(f"unknown {what} `{name}`", where_of(name), nearest(name, known))
    return fitting[0]
