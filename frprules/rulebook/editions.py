"""Edition manifests and member files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any

from frprules.errors import Location, RuleError, nearest
from frprules.expression import Formula
from frprules.expression.tree import Logic
from frprules.files import where_of
from frprules.rulebook.folders import RuleFile
from frprules.rulebook.loading import Under
from frprules.rulebook.provisions import Origin
from frprules.rulebook.remarks import one_line, optional_formula, read_advice
from frprules.rulebook.schema import flag, listed, texts

OTHER_CHECKS = "others"


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    title: str
    document: str
    standing: str
    extends: str
    supersedes: bool
    carries_over: bool
    uses: tuple[str, ...]
    rule_files: tuple[str, ...]
    removes: tuple[str, ...]
    checks: tuple[str, ...] | None  # Those that it says it has, if it says.
    units: str
    notice: str
    limits: tuple[str, ...]
    not_checked: tuple[str, ...]
    not_checked_when: Mapping[str, Formula]  # By text, for those that have a condition.
    folder: Path
    is_ours: bool
    where: Location | None

    @property
    def origin(self) -> Origin:
        return Origin(self.document, self.id, self.standing, is_ours=self.is_ours)


@dataclass(frozen=True)
class CheckGroup:
    run: tuple[str, ...]
    contexts: tuple[str, ...] = ()
    when: Formula | None = None
    where: Formula | None = None
    under: Under | None = None


@dataclass(frozen=True, eq=False)
class Member:
    id: str
    kin: tuple[str, ...]  # Its own id, then that of the member that it is like, and so on.
    title: str
    about: str
    is_default: bool
    inputs: tuple[str, ...]
    check_groups: tuple[CheckGroup, ...]
    optional: tuple[str, ...]
    limit_states: tuple[str, ...] | None
    reserves: tuple[str, ...]
    reserves_all: bool  # So it is for a user's member that is like none of ours.
    result_groups: tuple[CheckGroup, ...]  # Their `run` names quantities.
    places: Mapping[str, Any]  # As written, for a member that is like this one.
    figures: tuple[str, ...]
    not_checked: tuple[str, ...]
    not_checked_when: Mapping[str, Formula]  # By text, for those that have a condition.
    restates: frozenset[str]  # The quantities that its file declares or amends.
    starter: str
    starter_folder: Path
    uses: tuple[str, ...]
    folder: Path
    is_ours: bool
    where: Location | None

    @property
    def like(self) -> str:
        return self.kin[1] if self.kin[1:] else ""

    @property
    def results(self) -> tuple[str, ...]:
        return _joined(*(group.run for group in self.result_groups))

    @cached_property
    def check_ids(self) -> tuple[str, ...]:
        return _joined(str(name) for group in self.check_groups for name in group.run if name != OTHER_CHECKS)

    def has_reserved(self, quantity: str) -> bool:
        return self.reserves_all or quantity in self.reserves


def _joined(*lists: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for each in lists for name in each))


def _not_checked(raw: Any, parent: Member | None = None) -> dict[str, Any]:
    entries = list(map(read_advice, listed(raw, "not_checked")))
    inherited = parent.not_checked_when if parent else {}
    return {
        "not_checked": _joined(parent.not_checked if parent else (), (entry.text for entry in entries)),
        "not_checked_when": {**inherited, **{entry.text: entry.when for entry in entries if entry.when}},
    }


def read_edition(file: RuleFile) -> Edition:
    raw = file.content
    return Edition(
        id=str(raw["id"]),
        title=str(raw["title"]),
        document=str(raw.get("document", raw["title"])),
        standing=str(raw.get("standing", "code")),
        extends=raw.get("extends", ""),
        supersedes=flag(raw, "supersedes"),
        carries_over=flag(raw, "carries_over"),
        uses=texts(raw, "uses"),
        rule_files=texts(raw, "rules"),
        removes=texts(raw, "remove"),
        checks=texts(raw, "checks") if "checks" in raw else None,
        units=str(raw.get("units", "")),
        notice=one_line(raw.get("notice", "")),
        limits=tuple(map(one_line, texts(raw, "limits"))),
        **_not_checked(raw),
        folder=file.folder.path,
        is_ours=file.folder.is_ours,
        where=where_of(raw),
    )


def _both(first: Any, second: Any, key: str) -> Formula | None:
    found = [condition for raw in (first, second) if (condition := optional_formula(raw, key))]
    return Formula(Logic("and", tuple(c.tree for c in found)), found[0].where) if found[1:] else next(iter(found), None)


def _groups(entries: Iterable[Any], places: Mapping[str, Any]) -> Iterator[CheckGroup]:
    """A group that runs `at` some places is one group for each way of finding those places."""
    for raw in (entry if isinstance(entry, dict) else {"run": entry} for entry in entries):
        if "at" in raw and raw["at"] not in places:
            raise RuleError(f"unknown places `{raw['at']}`", where_of(raw["at"]), nearest(raw["at"], places))
        under = Under.read(raw["under"]) if "under" in raw else None
        for place in listed(places, raw["at"]) if "at" in raw else [{}]:
            pairs = product(texts(place, "in") or [""], texts(raw, "in") or [""])
            contexts = tuple(filter(None, (".".join(filter(None, pair)) for pair in pairs)))
            yield CheckGroup(texts(raw, "run"), contexts, _both(place, raw, "when"), _both(place, raw, "where"), under)


def _without(groups: Iterable[CheckGroup], removed: tuple[str, ...]) -> Iterator[CheckGroup]:
    for group in groups:
        if run := tuple(name for name in group.run if name not in removed):
            yield replace(group, run=run)


def read_member(file: RuleFile, parent: Member | None) -> Member:
    """`parent` is the member that it is like. Lists add to the parent's, but for the figures."""
    raw, folder = file.content, file.folder
    if parent is None and "checks" not in raw:
        raise RuleError("this member lacks `checks`", where_of(raw), "List them, or say which member it is `like`.")
    removed = texts(raw, "remove")

    def added(key: str) -> tuple[str, ...]:
        inherited = getattr(parent, key, None) or ()
        return _joined((name for name in inherited if name not in removed), texts(raw, key))

    places = {**(parent.places if parent else {}), **raw.get("places", {})}
    own_groups = tuple(_groups(listed(raw, "checks"), places))
    limit_states = None
    if "limit_states" in raw or (parent and parent.limit_states is not None):
        limit_states = added("limit_states")
    if parent and limit_states is not None and "limit_states" not in raw:
        limit_states = _joined(limit_states, *(group.run for group in own_groups))
    return Member(
        id=str(raw["id"]),
        kin=(str(raw["id"]), *(parent.kin if parent else ())),
        title=str(raw["title"]),
        about=one_line(raw.get("about", parent.about if parent else "")),
        is_default=flag(raw, "default"),
        inputs=added("inputs"),
        check_groups=(*_without(parent.check_groups if parent else (), removed), *own_groups),
        optional=added("optional"),
        limit_states=limit_states,
        reserves=added("reserves"),
        reserves_all=parent.reserves_all if parent else not folder.is_ours and "reserves" not in raw,
        result_groups=(
            *_without(parent.result_groups if parent else (), removed),
            *_groups(listed(raw, "results"), places),
        ),
        places=places,
        figures=parent.figures if parent and "figures" not in raw else texts(raw, "figures"),
        **_not_checked(raw, parent),
        restates=frozenset((*raw.get("quantities", ()), *raw.get("amend", ()), *(parent.restates if parent else ()))),
        starter=str(raw.get("starter", parent.starter if parent else "")),
        starter_folder=parent.starter_folder if parent and "starter" not in raw else folder.path,
        uses=texts(raw, "uses"),
        folder=folder.path,
        is_ours=folder.is_ours,
        where=where_of(raw),
    )
