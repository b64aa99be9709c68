"""What lint reports."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from frprules.errors import FrprulesError, Location, each_error


@dataclass(frozen=True)
class Finding:
    kind: str
    where: Location | None
    message: str

    def __str__(self) -> str:
        return f"{self.where or 'rules'}: {self.kind}: {self.message}"


def findings_of(error: FrprulesError, kind: str = "does not load") -> Iterator[Finding]:
    for one in each_error(error):
        yield Finding(kind, one.where, one.cause + (f"\n  {one.mend}" if one.mend else ""))
