"""Edition manifests and member files."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from frprules.errors import Location
from frprules.expression import Formula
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
    results: tuple[str, ...]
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


def _check_group(raw: Any) -> CheckGroup:
    conditions = (optional_formula(raw, key) for key in ("when", "where"))
    under = Under.read(raw["under"]) if "under" in raw else None
    return CheckGroup(texts(raw, "run"), texts(raw, "in"), next(conditions), next(conditions), under)


def read_member(raw: Any, folder: Path) -> Member:
    read_record(raw, "member")
    groups = [read_record(group, "check group") for group in raw["checks"]]
    return Member(
        id=str(raw["id"]),
        title=str(raw["title"]),
        about=" ".join(raw.get("about", "").split()),
        is_default=flag(raw, "default"),
        inputs=texts(raw, "inputs"),
        check_groups=tuple(map(_check_group, groups)),
        optional=texts(raw, "optional"),
        results=texts(raw, "results"),
        figures=texts(raw, "figures"),
        **_not_checked(raw),
        starter=str(raw.get("starter", "")),
        uses=texts(raw, "uses"),
        folder=folder,
        where=where_of(raw),
        raw=raw,
    )
