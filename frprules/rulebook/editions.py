"""Edition manifests and member files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any

from frprules.errors import Location, RuleError, nearest
from frprules.expression import Formula
from frprules.expression.tree import Logic
from frprules.files import where_of
from frprules.rulebook.loading import Under
from frprules.rulebook.provisions import Origin
from frprules.rulebook.remarks import optional_formula, read_advice
from frprules.rulebook.schema import flag, listed, read_record, texts

OTHER_CHECKS = "others"


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    title: str
    document: str
    standing: str
    extends: str
    supersedes: bool
    uses: tuple[str, ...]
    rule_files: tuple[str, ...]
    removes: tuple[str, ...]
    notice: str
    limits: tuple[str, ...]
    not_checked: tuple[str, ...]
    not_checked_when: Mapping[str, Formula]  # By text, for those that have a condition.
    folder: Path
    where: Location | None

    @property
    def origin(self) -> Origin:
        return Origin(self.document, self.id, self.standing)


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
    title: str
    about: str
    is_default: bool
    inputs: tuple[str, ...]
    check_groups: tuple[CheckGroup, ...]
    optional: tuple[str, ...]
    result_groups: tuple[CheckGroup, ...]  # Their `run` names quantities.
    figures: tuple[str, ...]
    not_checked: tuple[str, ...]
    not_checked_when: Mapping[str, Formula]  # By text, for those that have a condition.
    starter: str
    uses: tuple[str, ...]
    folder: Path
    where: Location | None
    raw: Any = field(repr=False)
    like: str = ""

    @property
    def results(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for group in self.result_groups for name in group.run))

    @property
    def check_ids(self) -> tuple[str, ...]:
        listed = (str(name) for group in self.check_groups for name in group.run if name != OTHER_CHECKS)
        return tuple(dict.fromkeys(listed))


def _not_checked(raw: Any) -> dict[str, Any]:
    entries = list(map(read_advice, listed(raw, "not_checked")))
    return {
        "not_checked": tuple(entry.text for entry in entries),
        "not_checked_when": {entry.text: entry.when for entry in entries if entry.when},
    }


def read_edition(raw: Any, folder: Path) -> Edition:
    read_record(raw, "edition")
    return Edition(
        id=str(raw["id"]),
        title=str(raw["title"]),
        document=str(raw.get("document", raw["title"])),
        standing=str(raw.get("standing", "code")),
        extends=raw.get("extends", ""),
        supersedes=flag(raw, "supersedes"),
        uses=texts(raw, "uses"),
        rule_files=texts(raw, "rules"),
        removes=texts(raw, "remove"),
        notice=" ".join(raw.get("notice", "").split()),
        limits=tuple(map(str, texts(raw, "limits"))),
        **_not_checked(raw),
        folder=folder,
        where=where_of(raw),
    )


def _both(first: Any, second: Any, key: str) -> Formula | None:
    found = [condition for raw in (first, second) if (condition := optional_formula(raw, key))]
    return Formula(Logic("and", tuple(c.tree for c in found)), found[0].where) if found[1:] else next(iter(found), None)


def _groups(entries: Iterable[Any], places: Mapping[str, Any]) -> Iterator[CheckGroup]:
    """A group that runs `at` some places is one group for each way of finding those places."""
    for raw in (read_record(entry, "check group") for entry in entries):
        if "at" in raw and raw["at"] not in places:
            raise RuleError(f"unknown places `{raw['at']}`", where_of(raw["at"]), nearest(raw["at"], places))
        under = Under.read(raw["under"]) if "under" in raw else None
        for place in (read_record(each, "place") for each in (listed(places, raw["at"]) if "at" in raw else [{}])):
            pairs = product(texts(place, "in") or [""], texts(raw, "in") or [""])
            contexts = tuple(filter(None, (".".join(filter(None, pair)) for pair in pairs)))
            yield CheckGroup(texts(raw, "run"), contexts, _both(place, raw, "when"), _both(place, raw, "where"), under)


def read_member(raw: Any, folder: Path) -> Member:
    read_record(raw, "member")
    places = raw.get("places", {})
    results = [entry if isinstance(entry, dict) else {"run": entry} for entry in listed(raw, "results")]
    return Member(
        id=str(raw["id"]),
        title=str(raw["title"]),
        about=" ".join(raw.get("about", "").split()),
        is_default=flag(raw, "default"),
        inputs=texts(raw, "inputs"),
        check_groups=tuple(_groups(raw["checks"], places)),
        optional=texts(raw, "optional"),
        result_groups=tuple(_groups(results, places)),
        figures=texts(raw, "figures"),
        **_not_checked(raw),
        starter=str(raw.get("starter", "")),
        uses=texts(raw, "uses"),
        folder=folder,
        where=where_of(raw),
        raw=raw,
    )
