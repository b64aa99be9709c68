"""Tables in rule files: their shape, and their keys and cells as numbers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from frprules.errors import RuleError
from frprules.expression import Formula
from frprules.expression.dimensions import check_choice
from frprules.expression.tree import Name
from frprules.files import where_of
from frprules.rulebook.quantities import QuantityDef
from frprules.rulebook.schema import flag, texts
from frprules.units import read_value


@dataclass(frozen=True)
class LookupTable:
    by: tuple[Name, ...]
    keys: tuple[tuple[str, ...], ...]  # For each of `by`, as written.
    cells: tuple[tuple[float, ...], ...]  # In the rule's unit; NaN where the table has no entry.
    interpolate: bool

    def axis(self, position: int, quantity: QuantityDef) -> list[float]:
        """The keys in base units, or as positions among the quantity's choices."""
        keys = self.keys[position]
        if quantity.choices:
            for key in keys:
                check_choice(key, quantity.name, quantity.choices)
            return [float(quantity.choices.index(key)) for key in keys]
        values = [float(read_value(key, quantity.unit, where=where_of(key)).si) for key in keys]
        if sorted(set(values)) != values:
            raise RuleError("the table's keys must rise", where_of(keys[0]), "Put them in order.")
        return values


def read_table(raw: Any) -> LookupTable:
    by = tuple(Formula.read(text).tree for text in texts(raw, "by"))
    names = tuple(name for name in by if isinstance(name, Name))
    columns = texts(raw, "columns")
    if names != by or len(by) != (2 if columns else 1) or not raw["rows"]:
        mend = "Name one quantity and give `rows`; or name two, and give `columns` too."
        raise RuleError("`by` does not fit the table", where_of(raw), mend)
    cells = []
    for key, row in raw["rows"].items():
        entries = row if isinstance(row, list) else [row]
        if len(entries) != max(len(columns), 1):
            raise RuleError(f"row `{key}` has {len(entries)} cells", where_of(key), "Give one for each column.")
        cells.append(tuple(_cell(entry) for entry in entries))
    keys = (tuple(raw["rows"]), columns)[: len(by)]
    return LookupTable(names, keys, tuple(cells), flag(raw, "interpolate"))


def _cell(text: Any) -> float:
    if text == "-":
        return math.nan
    try:
        number = float(text)
    except (TypeError, ValueError):
        number = math.nan
    if not math.isfinite(number):
        raise RuleError(f"`{text}` is not a number", where_of(text), "Cells are plain numbers in the rule's unit.")
    return number
