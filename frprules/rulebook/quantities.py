"""Quantities: declared once, amended by editions and members."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from frprules.errors import Location, RuleError, nearest
from frprules.expression import Formula
from frprules.expression.parse import RESERVED_NAMES
from frprules.files import where_of
from frprules.rulebook.remarks import Requirement, one_line, read_requirement
from frprules.rulebook.schema import flag, listed, read_record, texts
from frprules.units import Unit, format_value, parse_unit, read_value

_GREEK_NAMES = "alpha beta gamma delta Delta eps epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδΔεεζηθκλμνξρστφψ", strict=True))


@dataclass(frozen=True)
class Range:
    low: float = -math.inf
    high: float = math.inf

    def show(self, unit: Unit) -> str:
        if math.isinf(self.high):
            return f"{format_value(self.low, unit)} or more"
        if math.isinf(self.low):
            return f"up to {format_value(self.high, unit)}"
        return f"{format_value(self.low, unit)} to {format_value(self.high, unit)}"


@dataclass(frozen=True, eq=False)
class QuantityDef:
    """A declaration. Most of it is read only when it is needed, which keeps start-up short."""

    name: str
    raw: Mapping[str, Any] = field(repr=False)
    where: Location | None = None
    declared: bool = True  # False where only a rule's `defines` and `unit` tell of it.

    def text(self, key: str) -> str:
        return str(self.raw.get(key, ""))

    @cached_property
    def meaning(self) -> str:
        return self.text("meaning") or self.name

    @cached_property
    def input_group(self) -> str:
        return self.text("input")

    @cached_property
    def whole(self) -> bool:
        return flag(self.raw, "whole") or "item" in self.raw

    @cached_property
    def symbol(self) -> str:
        """As printed: `ρ_fb`, `A_f,min`. What follows the first underscore is the subscript."""
        base, *subscripts = self.name.split("_")
        derived = GREEK.get(base, base) + ("_" + ",".join(subscripts) if subscripts else "")
        return self.text("symbol") or derived

    @cached_property
    def choices(self) -> tuple[str, ...]:
        return tuple(map(str, texts(self.raw, "choices")))

    @cached_property
    def unit(self) -> Unit:
        return read_unit(self.raw.get("unit", ""))

    @cached_property
    def si_unit(self) -> Unit:
        unit = read_unit(self.raw["si"]) if "si" in self.raw else self.unit
        if unit.dimension != self.unit.dimension:
            raise RuleError(f"the two units of `{self.name}` differ in dimension", self.where, "Mend `si:`.")
        return unit

    def display_unit(self, units: str) -> Unit:
        return self.si_unit if units == "si" else self.unit

    def show(self, value: float, units: str = "us", digits: int = 4) -> str:
        if self.choices:
            return self.choices[int(value)]
        return format_value(float(value), self.display_unit(units), digits)

    def default(self, units: str) -> str | None:
        default = self.raw.get("default")
        if isinstance(default, dict) and set(default) == {"us", "si"}:
            default = default[units]
        if not isinstance(default, str | None):
            raise RuleError(f"the default of `{self.name}` must be a value or {{us, si}}", self.where)
        return default or None

    @cached_property
    def possible(self) -> Range:
        return self._range("possible")

    @cached_property
    def usual(self) -> Range:
        return self._range("usual")

    @cached_property
    def must(self) -> tuple[Formula, ...]:
        return tuple(map(Formula.read, texts(self.raw, "must")))

    @cached_property
    def agrees(self) -> tuple[Formula, ...]:
        return tuple(agreement.holds for agreement in self.agreements)

    @cached_property
    def agreements(self) -> tuple[Requirement, ...]:
        return tuple(map(read_requirement, listed(self.raw, "agrees")))

    @property
    def load(self) -> bool | None:
        return flag(self.raw, "load") if "load" in self.raw else None

    @property
    def checked(self) -> bool:
        return flag(self.raw, "checked")

    @property
    def total(self) -> bool:
        return flag(self.raw, "total")

    @property
    def override(self) -> str:
        return self.text("override")

    @property
    def if_unused(self) -> str:
        return one_line(self.text("if_unused"))

    @property
    def if_negative(self) -> str:
        return one_line(self.text("if_negative"))

    @property
    def assumed(self) -> str:
        return self.text("assumed")

    @property
    def item(self) -> str:
        """For a list, the context of its items."""
        return self.text("item")

    @property
    def fields(self) -> tuple[str, ...]:
        return texts(self.raw, "fields")

    @property
    def index(self) -> str:
        return self.text("index")

    @property
    def group(self) -> str:
        return self.text("group")

    @property
    def per_length(self) -> str:
        return self.text("per_length")

    @property
    def count(self) -> str:
        return self.text("count")

    @property
    def spacing(self) -> str:
        return self.text("spacing")

    @property
    def kind(self) -> str:
        return self.text("kind")

    @property
    def aliases(self) -> Mapping[str, str]:
        return dict(self.raw.get("aliases", {}))

    @property
    def unclear_in_si(self) -> Mapping[str, str]:
        return dict(self.raw.get("unclear_in_si", {}))

    def _range(self, key: str) -> Range:
        if not self.raw.get(key):
            return Range()
        where = where_of(self.raw[key])
        low, dots, high = (part.strip() for part in self.raw[key].partition(".."))
        if not dots:
            raise RuleError(f"`{key}` must be a range", where, "Write LOW .. HIGH; either end may be left out.")
        return Range(
            float(read_value(low, self.unit, where=where).si) if low else -math.inf,
            float(read_value(high, self.unit, where=where).si) if high else math.inf,
        )


def read_unit(text: str) -> Unit:
    return parse_unit(text, where_of(text))


def check_name(name: str, what: str) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,59}", name) or name in RESERVED_NAMES:
        mend = "Use letters, digits and underscores, and not the name of a unit or a function."
        raise RuleError(f"`{name}` cannot name a {what}", where_of(name), mend)


def declare(name: str, raw: Any, kinds: Mapping[str, Any], earlier: QuantityDef | None) -> QuantityDef:
    check_name(name, "quantity")
    entry = dict(read_record(raw, "quantity"))
    if "kind" in entry:
        if entry["kind"] not in kinds:
            raise RuleError(f"unknown kind `{entry['kind']}`", where_of(entry["kind"]), nearest(entry["kind"], kinds))
        entry = {**kinds[entry["kind"]], **entry}
    if earlier is None:
        if not {"unit", "choices", "item"} & set(entry):
            raise RuleError(f"`{name}` has no unit", where_of(name), "Add `kind:`, `unit:` or `choices:`.")
        return QuantityDef(str(name), with_si_unit(entry, kinds), where_of(name))
    merged = {**earlier.raw, **entry}
    if earlier.choices:
        merged["choices"] = list(dict.fromkeys((*earlier.choices, *texts(entry, "choices"))))
        merged["aliases"] = {**earlier.raw.get("aliases", {}), **entry.get("aliases", {})}
    amended = QuantityDef(str(name), merged, where_of(name))
    if amended.unit.dimension != earlier.unit.dimension or bool(amended.choices) != bool(earlier.choices):
        cause = f"`{name}` is already declared, with another dimension, at {earlier.where}"
        raise RuleError(cause, where_of(name), "Choose another name.")
    return amended


def with_si_unit(entry: Mapping[str, Any], kinds: Mapping[str, Any]) -> Mapping[str, Any]:
    """Where only a US unit is stated, borrow the SI unit of a kind that has the same one."""
    if "si" in entry or not entry.get("unit"):
        return entry
    unit = read_unit(entry["unit"])
    for kind in kinds.values():
        other = read_unit(kind.get("unit", ""))
        if "si" in kind and other.dimension == unit.dimension and math.isclose(other.factor, unit.factor):
            return {**entry, "si": kind["si"]}
    return entry
