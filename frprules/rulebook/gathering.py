"""The parts of one rulebook. A user's folder adds to it only through its own editions and members."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from frprules.files.prepared import DATA_ROOT
from frprules.rulebook.clashes import clashes, declared_by
from frprules.rulebook.editions import Edition, Member
from frprules.rulebook.format_1 import first_names
from frprules.rulebook.layers import Layer
from frprules.rulebook.loader import Loader
from frprules.rulebook.renaming import Names, names_read
from frprules.rulebook.schema import texts


@dataclass(frozen=True, eq=False)
class Parts:
    lineage: tuple[Edition, ...]
    member: Member
    layers: tuple[Layer, ...]  # Bottom to top.
    loader: Loader
    first_names: (
        frozenset[str] | None
    )  # Those of format 1 that its users' files could see. None if it has no such file.
    listed_by_ours: frozenset[str]  # The checks that any of our members lists.
    # For a check that a user's member lists: the quantities that only that member has.
    needs_a_member: Mapping[str, frozenset[str]]

    @property
    def names(self) -> Names:
        return self.loader.names

    @property
    def removed_by_member(self) -> list[str]:
        return [name for layer in self.layers if layer.origin.member for name in layer.removed]


def gather(loader: Loader, code: str, name: str) -> Parts:
    lineage, member = loader.lineage(loader.editions[code]), loader.member(name)
    of_editions = loader.edition_layers(code)
    layers = [*of_editions[: len(lineage)], *loader.member_layers(name), *of_editions[len(lineage) :]]
    owners: list[Edition | Member] = [*reversed(lineage), *map(loader.member, member.kin)]
    theirs = [each for each in owners if not each.is_ours]
    folders = list(dict.fromkeys(each.folder for each in theirs))
    layers[:0] = map(loader.vocabulary, (DATA_ROOT, *folders))
    first, needs_a_member = None, {}
    if theirs:
        paths = (path for each in theirs for path in each.uses if not loader.folders[each.folder].has(path))
        first = frozenset(first_names((e.id for e in lineage if e.is_ours), member.kin, paths))
        layers[1:1] = _borrowed_vocabulary(loader, folders, layers, first)
        needs_a_member = dict(_checks_of_their_members(loader, first | declared_by(layers, ours=False).quantities))
    files = (file for file in loader.member_files.values() if file.folder.is_ours)
    listed = frozenset(
        check for file in files for group in file.content.get("checks", ()) for check in texts(group, "run")
    )
    return Parts(lineage, member, tuple(layers), loader, first, listed, needs_a_member)


def names_taken(parts: Parts) -> Names:
    return Names() if parts.first_names is None else clashes(parts.layers, parts.member, parts.first_names)


def _borrowed_vocabulary(
    loader: Loader, folders: Sequence[Path], layers: Sequence[Layer], first: frozenset[str]
) -> Iterator[Layer]:
    """Format 1 let one user's folder lean on another's quantities. It still may, where it names one."""
    others = [path for path in loader.folders if path != DATA_ROOT and path not in folders]
    if others:
        files = [file for layer in layers for file in layer.files if not file.folder.is_ours]
        defined = {
            each.subject
            for layer in layers
            for each in layer.stated
            if not (each.origin.is_ours or "unit" in each.record)
        }
        wanted = (names_read(files) | defined) - first - declared_by(layers, ours=False).quantities
        for layer in map(loader.vocabulary, others):
            if any(each.name in wanted for each in layer.quantities):
                declared = [each for each in layer.quantities if not each.amends and each.name not in first]
                yield Layer(files=layer.files, quantities=declared)


def _checks_of_their_members(loader: Loader, known: frozenset[str]) -> Iterator[tuple[str, frozenset[str]]]:
    for name in (name for name, file in loader.member_files.items() if not file.folder.is_ours):
        layers = loader.member_layers(name)
        own = {each.name for layer in layers for each in layer.quantities}
        own |= {each.subject for layer in layers for each in layer.stated if "unit" in each.record}
        own |= {f"{context}." for context in declared_by(layers, ours=False).contexts}
        yield from ((check, frozenset(own - known)) for check in loader.member(name).check_ids)
