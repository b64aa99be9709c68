"""A rule or a check as written. Most are not in force for a given member, so each is read only when it is needed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from frprules.errors import FrprulesError, Location, raise_all
from frprules.files import where_of
from frprules.rulebook.provisions import Check, Origin, Provision, Rule, read_check, read_rule
from frprules.rulebook.schema import read_record, texts


@dataclass(frozen=True, eq=False)
class Draft:
    kind: type[Provision]
    raw: Mapping[str, Any]
    origin: Origin
    ready: Provision | None = None  # A context's binding has no record of its own.

    @classmethod
    def of_record(cls, kind: type[Provision], raw: Any, origin: Origin) -> Draft:
        return cls(kind, read_record(raw, "rule" if kind is Rule else "check"), origin)

    @classmethod
    def of_binding(cls, binding: Rule) -> Draft:
        return cls(Rule, {"id": binding.id, "defines": binding.defines}, binding.origin, binding)

    @property
    def id(self) -> str:
        return str(self.raw["id"])

    @property
    def key(self) -> str:
        return f"{self.id}/{self.raw['case']}" if self.raw.get("case") else self.id

    @property
    def subject(self) -> str:
        return str(self.raw.get("defines", self.id))

    @property
    def members(self) -> tuple[str, ...]:
        return texts(self.raw, "member")

    @property
    def where(self) -> Location | None:
        return self.ready.where if self.ready else where_of(self.raw)

    @cached_property
    def provision(self) -> Provision:
        return self.ready or (read_check if self.kind is Check else read_rule)(self.raw, self.origin)


def read_all(drafts: Iterable[Draft]) -> list[Provision]:
    """Every fault among them is reported at once."""
    provisions, errors = [], []
    for draft in drafts:
        try:
            provisions.append(draft.provision)
        except FrprulesError as error:
            errors.append(error)
    raise_all(errors)
    return provisions
