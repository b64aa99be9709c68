"""The bodies of rules that deal with loads: `combinations`, `worst`, `combine`, `envelope` and `statics`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from frprules.errors import RuleError, nearest
from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.dimensions import TypeOf, dimension_of, require_dimension
from frprules.files import where_of
from frprules.rulebook.combinations import Factors, LoadTypes, added, read_combination, undominated, written_name
from frprules.rulebook.schema import flag, texts
from frprules.units import Dimension

LOAD_BODIES = ("combinations", "worst", "combine", "envelope", "statics")
TYPE, FORCES, LOADS, STRENGTH, SUSTAINED = "type", "forces", "loads", "strength", "sustained"
# Each effect of a line of spans: its unit, and what it may be given besides `under`, with the unit of that.
_STIFFNESS = "1/(kip*inch**2)"
EFFECTS: Mapping[str, tuple[str, Mapping[str, str]]] = {
    "line": ("1", {}),
    "sagging": ("kip*ft", {}),
    "hogging": ("kip*ft", {}),
    "moment": ("kip*ft", {"sign": "1"}),
    "shear": ("kip", {"sign": "1", "beyond": "ft"}),
    "shear-reach": ("ft", {"above": "kip"}),
    "hogging-reach-left": ("ft", {}),
    "hogging-reach-right": ("ft", {}),
    "reaction": ("kip", {}),
    "least-reaction": ("kip", {}),
    "deflection": ("ft", {"permanent": _STIFFNESS, "sustained": _STIFFNESS, "total": _STIFFNESS}),
    "position": ("ft", {}),
    "point-load-distance": ("ft", {}),
}


@dataclass(frozen=True)
class Under:
    """Which combinations: a table, perhaps without some types; or the unfactored loads of one type."""

    table: str
    without: tuple[str, ...] = ()
    only: str = ""

    @classmethod
    def read(cls, text: str) -> Under:
        match str(text).replace(",", " ").split():
            case [table]:
                return cls(table)
            case [only, "alone"]:
                return cls("", only=only)
            case [table, "without", *types] if types:
                return cls(table, tuple(types))
        mend = "Write `strength`, `service without earthquake` or `dead alone`."
        raise RuleError(f"`under` cannot be `{text}`", where_of(text), mend)


class LoadBody:
    def values(self) -> Iterator[Formula]:
        """The formulas that have the dimension of the quantity defined."""
        yield from ()

    def formulas(self) -> Iterator[Formula]:
        return self.values()

    def types(self) -> Iterator[str]:
        """The types of load that it names."""
        yield from ()


@dataclass(frozen=True, eq=False)
class CombinationTable(LoadBody):
    written: tuple[str, ...]
    rows: tuple[Factors, ...]  # By letter, with each `or` written out.
    governs: tuple[str, ...]  # Quantities that no later edition may factor in its own way while it keeps the table.

    def formulas(self) -> Iterator[Formula]:
        names = dict.fromkeys(factor.quantity for row in self.rows for factor in row.values() if factor.quantity)
        return (Formula(t.Name(name)) for name in names)

    def types(self) -> Iterator[str]:
        return (letter for row in self.rows for letter in row)


@dataclass(frozen=True, eq=False)
class _ByType(LoadBody):
    terms: Mapping[str, Formula]

    def values(self) -> Iterator[Formula]:
        return iter(self.terms.values())

    def types(self) -> Iterator[str]:
        return iter(self.terms)


@dataclass(frozen=True, eq=False)
class Worst(_ByType):
    """The greatest combination of effects that all have one sign. It becomes a formula when its edition loads."""

    under: Under
    otherwise: Formula | None  # For an edition that has no such table.
    sums: tuple[tuple[Factors, Formula], ...] = ()  # Once written out: the combinations that can govern.
    letters: Mapping[str, str] | None = None

    def written_out(self, table: CombinationTable, types: LoadTypes) -> Worst:
        rows = ({n: f for n, f in types.by_type(row).items() if n in self.terms and f.number} for row in table.rows)
        sums = tuple(
            (row, Formula(added((1, factor.applied_to(self.terms[name].tree)) for name, factor in row.items())))
            for row in undominated(rows)
        )
        return Worst(self.terms, self.under, self.otherwise, sums, types.letters)

    @property
    def formula(self) -> Formula:
        trees = tuple(formula.tree for _, formula in self.sums)
        return Formula(t.Call("Max", trees) if trees[1:] else trees[0])

    def name_of(self, factors: Factors, values: Mapping[str, Any]) -> str:
        return written_name(
            (1, factor_text(factor.number, factor.text, values.get(factor.quantity)) + (self.letters or {})[name])
            for name, factor in factors.items()
        )


def factor_text(number: float, text: str, multiplier: Any) -> str:
    """A factor in the name of a combination. `multiplier` is the value of its quantity, if it has one."""
    if multiplier is None:
        return text
    return f"{number * multiplier:.3g}" if isinstance(multiplier, float) and multiplier == multiplier else "ψ"


@dataclass(frozen=True, eq=False)
class Combine(_ByType):
    """The signed, factored sum in the combination at hand."""

    field: t.Name | None  # Of the rows of `forces`.
    lasting: bool

    def values(self) -> Iterator[Formula]:
        yield from self.terms.values()
        if self.field:
            yield Formula(self.field)


@dataclass(frozen=True, eq=False)
class Envelope(LoadBody):
    of: Formula
    under: Under
    among: Formula | None  # Only the combinations in which this holds. With none of them, the value is 0.

    def values(self) -> Iterator[Formula]:
        yield self.of


@dataclass(frozen=True, eq=False)
class Statics(LoadBody):
    effect: str
    under: Under | None  # With none, the combination at hand.
    arguments: Mapping[str, Formula]

    def formulas(self) -> Iterator[Formula]:
        return iter(self.arguments.values())

    def require_dimensions(self, wanted: Dimension, type_of: TypeOf) -> None:
        unit, arguments = EFFECTS[self.effect]
        require_dimension(Formula.read(unit).tree, wanted, "what the rule defines", type_of)
        for name, formula in self.arguments.items():
            dimension = dimension_of(Formula.read(arguments[name]).tree, type_of)
            require_dimension(formula.tree, dimension, f"`{name}`", type_of)


def read_load_body(raw: Mapping[str, Any]) -> LoadBody | None:
    key = next((key for key in LOAD_BODIES if raw.get(key)), None)
    if key is None:
        return None
    if key == "combinations":
        rows = tuple(row for text in texts(raw, key) for row in read_combination(text))
        return CombinationTable(tuple(map(str, texts(raw, key))), rows, texts(raw, "governs"))
    body = raw[key]
    for name, value in body.items():
        if not isinstance(value, str) or not value:
            raise RuleError(f"`{name}` must be one value", where_of(name))

    def formulas(*other_keys: str) -> dict[str, Formula]:
        return {name: Formula.read(text) for name, text in body.items() if name not in other_keys}

    def needed(name: str) -> str:
        if name not in body:
            raise RuleError(f"`{key}` lacks `{name}`", where_of(body), f"Add `{name}:`.")
        return str(body[name]) if name == "effect" else body[name]

    def only(allowed: tuple[str, ...]) -> None:
        for name in body:
            if name not in allowed:
                raise RuleError(f"unknown key `{name}` in `{key}`", where_of(name), nearest(name, allowed))

    if key == "worst":
        return Worst(formulas("under", "otherwise"), Under.read(needed("under")), formulas("under").get("otherwise"))
    if key == "combine":
        field = t.Name(str(body[FORCES])) if FORCES in body else None
        return Combine(formulas(FORCES, "lasting"), field, flag(body, "lasting"))
    if key == "envelope":
        only(("of", "under", "among"))
        return Envelope(Formula.read(needed("of")), Under.read(needed("under")), formulas("under").get("among"))
    if (effect := needed("effect")) not in EFFECTS:
        raise RuleError(f"unknown effect `{effect}`", where_of(body["effect"]), nearest(effect, EFFECTS))
    only(("effect", "under", *EFFECTS[effect][1]))
    return Statics(effect, Under.read(body["under"]) if "under" in body else None, formulas("effect", "under"))
