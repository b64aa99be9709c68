"""Quantities: declared once, amended by editions and members."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from frprules.errors import Location, RuleError, nearest
from frprules.expression import Formula
from frprules.expression.parse import RESERVED_NAMES
from frprules.files import where_of
from frprules.rulebook.keys import RECORDS
from frprules.rulebook.remarks import Requirement, one_line, read_requirement
from frprules.rulebook.schema import flag, listed, texts
from frprules.units import Unit, format_value, parse_unit, read_value

_GREEK_NAMES = "alpha beta gamma delta Delta eps epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδΔεεζηθκλμνξρστφψ", strict=True))
BUILTIN = "_builtin"  # Ends the name of one of ours, in a rulebook where a user's folder has the name for its own.
_FIELD_NAMES = {key: f"written_{key}" for key in ("meaning", "symbol", "unit", "si", "possible", "usual", "default")}
_FIELD_NAMES |= {"input": "input_group", "must": "necessities", "agrees": "agreements", "field": "is_field"}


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
    """A declaration. Units and ranges are read only when they are needed, which keeps start-up short."""

    name: str
    where: Location | None = None
    declared: bool = True  # False where only a rule's `defines` and `unit` tell of it.
    written_meaning: str = ""
    written_symbol: str = ""
    written_unit: str = ""
    written_si: str | None = None
    written_possible: str = ""
    written_usual: str = ""
    written_default: Any = None
    kind: str = ""
    input_group: str = ""
    assumed: str = ""
    whole: bool = False
    choices: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    unclear_in_si: Mapping[str, str] = field(default_factory=dict)
    traits: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    free_text: bool = False
    necessities: tuple[Requirement, ...] = ()
    agreements: tuple[Requirement, ...] = ()
    per_length: str = ""
    carried_by: str = ""
    count: str = ""
    spacing: str = ""
    # What a given value must account for.
    load: bool | None = None
    checked: bool = False
    total: bool | None = None
    override: str = ""
    if_unused: str = ""
    if_negative: str = ""
    # Lists.
    item: str = ""
    fields: tuple[str, ...] = ()
    index: str = ""
    group: str = ""
    most: str = ""
    each: str = ""
    takes: tuple[str, ...] | None = None
    implies: str = ""
    is_field: bool = False

    @property
    def meaning(self) -> str:
        return self.written_meaning or self.name

    @cached_property
    def symbol(self) -> str:
        """As printed: `ρ_fb`, `A_f,min`. What follows the first underscore is the subscript."""
        base, *subscripts = self.name.removesuffix(BUILTIN).split("_")
        return self.written_symbol or GREEK.get(base, base) + ("_" + ",".join(subscripts) if subscripts else "")

    @cached_property
    def unit(self) -> Unit:
        return read_unit(self.written_unit)

    @cached_property
    def si_unit(self) -> Unit:
        unit = self.unit if self.written_si is None else read_unit(self.written_si)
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
        default = self.written_default
        if isinstance(default, dict) and set(default) == {"us", "si"}:
            default = default[units]
        if not isinstance(default, str | None):
            raise RuleError(f"the default of `{self.name}` must be a value or {{us, si}}", self.where)
        return default or None

    @cached_property
    def possible(self) -> Range:
        return self._range("possible", self.written_possible)

    @cached_property
    def usual(self) -> Range:
        return self._range("usual", self.written_usual)

    @cached_property
    def must(self) -> tuple[Formula, ...]:
        return tuple(necessity.holds for necessity in self.necessities)

    @cached_property
    def agrees(self) -> tuple[Formula, ...]:
        return tuple(agreement.holds for agreement in self.agreements)

    def _range(self, key: str, text: str) -> Range:
        if not text:
            return Range()
        where = where_of(text, self.where)
        low, dots, high = (part.strip() for part in text.partition(".."))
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


def _fields(raw: Mapping[str, Any]) -> dict[str, Any]:
    """The fields that a record states."""
    return {_FIELD_NAMES.get(key, str(key)): _field(raw, key) for key in raw}


def _field(raw: Mapping[str, Any], key: str) -> Any:
    match key:
        case "must" | "agrees":
            return tuple(map(read_requirement, listed(raw, key)))
        case "traits":
            return {name: texts(raw[key], name) for name in raw[key]}
        case "choices":
            return tuple(map(str, texts(raw, key)))
        case "if_unused" | "if_negative":
            return one_line(raw[key])
        case "meaning" | "symbol" | "input" | "assumed":
            return str(raw[key])
    shape = RECORDS["quantity"][key].shape
    return flag(raw, key) if shape == "flag" else texts(raw, key) if shape == "texts" else raw[key]


def is_whole_declaration(raw: Mapping[str, Any]) -> bool:
    """Whether the record could stand with no earlier one."""
    return not raw.keys().isdisjoint(("kind", "unit", "choices", "item"))


def declare(name: str, raw: Any, kinds: Mapping[str, Any], earlier: QuantityDef | None) -> QuantityDef:
    check_name(name, "quantity")
    entry, where = raw, where_of(name, where_of(raw))
    if "kind" in entry:
        if entry["kind"] not in kinds:
            cause = f"unknown kind `{entry['kind']}`"
            raise RuleError(cause, where_of(entry["kind"], where), nearest(entry["kind"], kinds))
        entry = {**kinds[entry["kind"]], **entry}
    fields: dict[str, Any] = _fields(entry)
    fields |= {"whole": True} if "item" in entry else {}
    if earlier is None:
        if not {"unit", "choices", "item"} & set(entry):  # Its kind states none.
            raise RuleError(f"`{name}` has no unit", where, "Add `kind:`, `unit:` or `choices:`.")
        if "si" not in entry:
            fields["written_si"] = si_unit_for(entry.get("unit", ""), kinds)
        return QuantityDef(str(name), where, **fields)
    if earlier.choices:
        fields["choices"] = tuple(dict.fromkeys((*earlier.choices, *fields.get("choices", ()))))
        fields["aliases"] = {**earlier.aliases, **entry.get("aliases", {})}
    amended = replace(earlier, where=where, **fields)
    is_other_unit = "unit" in entry and amended.unit.dimension != earlier.unit.dimension
    if is_other_unit or bool(amended.choices) != bool(earlier.choices):
        cause = f"`{name}` is already declared, with another dimension, at {earlier.where}"
        raise RuleError(cause, where, f"Choose another name. It can still print as `{name}`, by its `symbol`.")
    return amended


def of_unit(name: str, unit: str, kinds: Mapping[str, Any], where: Location | None = None) -> QuantityDef:
    """A quantity of which only the unit is stated."""
    return QuantityDef(name, where=where, declared=False, written_unit=unit, written_si=si_unit_for(unit, kinds))


def si_unit_for(us_unit: str, kinds: Mapping[str, Any]) -> str | None:
    """Where only a US unit is stated, borrow the SI unit of a kind that has the same one."""
    unit = read_unit(us_unit)
    for kind in kinds.values() if us_unit else ():
        other = read_unit(kind.get("unit", ""))
        if "si" in kind and other.dimension == unit.dimension and math.isclose(other.factor, unit.factor):
            return str(kind["si"])
    return None
