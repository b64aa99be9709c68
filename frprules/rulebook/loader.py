"""From rule folders to layers, with our files read under the names that the users' folders leave to them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from frprules.errors import RuleError, nearest
from frprules.files import where_of
from frprules.rulebook.editions import Edition, Member, read_edition, read_member
from frprules.rulebook.folders import RuleFile, RuleFolder
from frprules.rulebook.format_1 import first_names
from frprules.rulebook.layers import Layer, add_citations, is_family, read_layer
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.renaming import Names, renamed
from frprules.rulebook.schema import texts
from frprules.rulebook.statements import read_all

MAX_LINEAGE = 50
_SHARED_KEYS = ("format", "quantities", "amend", "conditions", "sources", "refusals")


class Loader:
    def __init__(self, folders: Sequence[RuleFolder], names: Names, ours: Loader | None = None) -> None:
        """`ours` shares what it has read of our own folder, where no name has to change."""
        self.folders = {folder.path: folder for folder in reversed(folders)}
        self._in_order = folders
        self.names = names
        self._ours = None if names else ours
        self._renamed: dict[RuleFile, RuleFile] = {}
        self._editions: dict[str, tuple[Layer, Layer]] = {}
        self._members: dict[str, Member] = {}
        self._layers: dict[object, Layer] = {}
        self._loading: list[str] = []

    def _named(self, files: Iterable[RuleFile]) -> list[RuleFile]:
        found = []
        for file in files:
            if self.names and file.folder.is_ours and file not in self._renamed:
                self._renamed[file] = renamed(file, self.names)
            found.append(self._renamed.get(file, file))
        return found

    def _by_id(self, place: str, record: str) -> dict[str, RuleFile]:
        found: dict[str, RuleFile] = {}
        for file in self._named(file for folder in self._in_order for file in folder.listed(place, record)):
            first = found.setdefault(str(file.content["id"]), file)
            if first is not file:
                cause = f"the id `{file.content['id']}` is already used by {where_of(first.content)}"
                raise RuleError(cause, where_of(file.content), "Choose another.")
        return found

    @cached_property
    def editions(self) -> Mapping[str, Edition]:
        return {code: read_edition(file) for code, file in self._by_id("codes", "edition").items()}

    @cached_property
    def member_files(self) -> Mapping[str, RuleFile]:
        return self._by_id("rules/members", "member")

    def member(self, name: str, heirs: tuple[str, ...] = ()) -> Member:
        if name not in self._members:
            if name not in self.member_files:
                raise RuleError(f"unknown member `{name}`", where_of(name), nearest(name, self.member_files))
            if name in heirs or len(heirs) > MAX_LINEAGE:
                raise RuleError(
                    f"members are like one another without end: {' -> '.join((*heirs, name))}", where_of(name)
                )
            file = self.member_files[name]
            like = file.content.get("like")
            self._members[name] = read_member(file, self.member(like, (*heirs, name)) if like else None)
        return self._members[name]

    def lineage(self, edition: Edition) -> tuple[Edition, ...]:
        chain = [edition]
        while chain[-1].extends:
            parent = self._edition(chain[-1].extends)
            if len(chain) >= MAX_LINEAGE:
                raise RuleError(f"more than {MAX_LINEAGE} editions extend one another", chain[0].where)
            if parent in chain:
                names = " -> ".join(edition.id for edition in (*chain, parent))
                raise RuleError(f"editions extend one another without end: {names}", chain[-1].where)
            chain.append(parent)
        return tuple(chain)

    def _edition(self, code: str) -> Edition:
        plain = "-".join(code.lower().replace("_", " ").split())
        found = self.editions.get(code) or next((e for e in self.editions.values() if e.id.lower() == plain), None)
        if found is None:
            raise RuleError(f"unknown edition `{code}`", where_of(code), nearest(code, self.editions))
        return found

    def edition_layers(self, code: str) -> list[Layer]:
        """Bottom to top: what each edition of the lineage `uses`, then each one's own rules."""
        pairs = [self._pair(edition) for edition in reversed(self.lineage(self._edition(code)))]
        return [used for used, _ in pairs] + [own for _, own in pairs]

    def _pair(self, edition: Edition) -> tuple[Layer, Layer]:
        if self._ours and edition.is_ours:
            return self._ours._pair(self._ours.editions[edition.id])
        if edition.id not in self._editions:
            if edition.id in self._loading or len(self._loading) > MAX_LINEAGE:
                names = " -> ".join((*self._loading, edition.id))
                raise RuleError(f"editions borrow from one another without end: {names}", edition.where)
            self._loading.append(edition.id)
            try:
                self._editions[edition.id] = self._load(edition)
            finally:
                self._loading.pop()
        return self._editions[edition.id]

    def _load(self, edition: Edition) -> tuple[Layer, Layer]:
        folder = self.folders[edition.folder]
        used = read_layer(self._used(edition))
        own = read_layer(
            self._named(f for entry in edition.rule_files for f in folder.own(entry, "rule file")), edition.origin
        )
        own.removed[:0] = edition.removes
        inherited = self.edition_layers(edition.extends) if edition.extends else []
        for layer, beneath in ((used, inherited), (own, [used, *inherited])):
            add_citations(layer, beneath, self._layers_at)
            self._require_known_names(layer, beneath)
        if not edition.is_ours:  # A user learns of every fault at once. Ours are held to it by lint.
            read_all((*used.stated, *own.stated, *own.renumbered))
        return used, own

    def _used(self, user: Edition | Member) -> list[RuleFile]:
        folder = self.folders[user.folder]
        return self._named(file for entry in user.uses for file in folder.own_or_ours(entry, "rule file"))

    def _layers_at(self, citing: RuleFile, source: str) -> list[Layer]:
        if not is_family(source):
            return self.edition_layers(source)
        if (key := (citing.folder, source)) not in self._layers:
            self._layers[key] = read_layer(self._named(citing.folder.own_or_ours(source, "family file")))
        return [self._layers[key]]

    def _require_known_names(self, layer: Layer, beneath: Sequence[Layer], also: Iterable[str] = ()) -> None:
        for name in (name for statement in layer.stated for name in statement.members):
            if name not in self.member_files:
                raise RuleError(f"unknown member `{name}`", where_of(name), nearest(name, self.member_files))
        named = [("remove", name) for name in layer.removed]
        named += [("replace", name) for statement in layer.stated for name in texts(statement.record, "replaces")]
        known = {*_names_in(beneath), *also} if named else set()
        if layer.origin.edition and any(name not in known for _, name in named):
            known |= _names_in([each for name in self.member_files for each in self.member_layers(name)])
        for verb, name in named:
            # What a member replaces may be in any edition, so lint sees to that.
            if name not in known and not (layer.origin.member and verb == "replace"):
                raise RuleError(f"there is no `{name}` to {verb}", where_of(name), nearest(name, known))

    def member_layers(self, name: str) -> list[Layer]:
        """Bottom to top: that of the member which it is like, then its own."""
        member = self.member(name)
        if self._ours and member.is_ours:
            return self._ours.member_layers(name)
        beneath = self.member_layers(member.like) if member.like else []
        if (key := ("member", name)) not in self._layers:
            layer = read_layer([*self._used(member), self.member_files[name]], replace(MECHANICS, member=member.id))
            add_citations(layer, beneath, self._layers_at)
            parent = self.member(member.like) if member.like else None
            self._require_known_names(
                layer, beneath, (*parent.inputs, *parent.check_ids, *parent.results) if parent else ()
            )
            self._layers[key] = layer
        return [*beneath, self._layers[key]]

    @cached_property
    def declared_anywhere(self) -> frozenset[str]:
        """The quantities of every member, and of every edition of ours."""
        layers = [layer for name in self.member_files for layer in self.member_layers(name)]
        layers += (
            layer for code, edition in self.editions.items() if edition.is_ours for layer in self.edition_layers(code)
        )
        declared = (each.name for layer in layers for each in layer.quantities if not each.only_amends)
        return frozenset(
            (*declared, *(each.subject for layer in layers for each in layer.stated if "unit" in each.record))
        )

    def members_having(self, quantity: str) -> list[str]:
        return [
            name
            for name in self.member_files
            if any(each.name == quantity for layer in self.member_layers(name) for each in layer.quantities)
        ]

    def vocabulary(self, path: Path) -> Layer:
        """A folder's rules/quantities/."""
        folder = self.folders[path]
        if self._ours and folder.is_ours:
            return self._ours.vocabulary(path)
        if folder not in self._layers:
            layer = read_layer(self._named(folder.listed("rules/quantities", "rule file")))
            _require_only_vocabulary(layer, folder)
            self._layers[folder] = layer
        return self._layers[folder]


def _names_in(layers: Iterable[Layer]) -> set[str]:
    names = set()
    for layer in layers:
        names |= {name for statement in layer.stated for name in (statement.id, statement.key)}
        names |= {caution.id for caution in layer.cautions}
    return names


def _require_only_vocabulary(layer: Layer, folder: RuleFolder) -> None:
    for file in () if folder.is_ours else layer.files:
        if extra := set(file.content) - set(_SHARED_KEYS):
            cause = f"`{min(extra)}` here would change every edition"
            raise RuleError(cause, where_of(file.content), "Move it to a file that your manifest lists.")
    places = {} if folder.is_ours else dict.fromkeys(first_names(), "frprules")
    for each in (each for each in layer.quantities if not each.amends):
        if each.name in places:
            mend = "Choose another name, or put it under `amend:`."
            raise RuleError(f"`{each.name}` is already declared by {places[each.name]}", each.where, mend)
        places[each.name] = str(each.where)
