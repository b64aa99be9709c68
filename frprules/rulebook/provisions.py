"""Rules and checks, and how each is read from its record."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from frprules.errors import Location, RuleError
from frprules.expression import Formula
from frprules.expression.tree import Compare
from frprules.files import where_of
from frprules.files.packing import Packed
from frprules.rulebook.loading import LOAD_BODIES, CombinationTable, LoadBody, read_load_body
from frprules.rulebook.quantities import check_name, read_unit
from frprules.rulebook.remarks import Advice, Requirement, one_line, optional_formula, read_advice, read_requirement
from frprules.rulebook.schema import flag, listed, texts
from frprules.rulebook.tables import LookupTable, read_table
from frprules.units import Unit

if TYPE_CHECKING:
    import sympy


@dataclass(frozen=True)
class Origin:
    """Whose provisions a file holds. `edition` is empty for mechanics, product and member files."""

    document: str
    edition: str = ""
    standing: str = ""
    member: str = field(default="", compare=False)  # Whose file it is, or who uses it.
    is_ours: bool = field(default=True, compare=False)


MECHANICS = Origin("Mechanics")
MECHANICS_CLAUSES = ("statics", "geometry", "definition", "mechanics")
BODIES = ("expr", "table", "solve", *LOAD_BODIES, "demand", "not_applicable", "out_of_scope")
DECISIVE = ("defines", "in", "when", "expr", "table", "solve", "between", *LOAD_BODIES, "demand", "capacity", "unit")


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Any]
    expect: str
    where: Location | None = None
    sources: tuple[str, ...] = ()
    note: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Provision:
    id: str
    document: str
    clause: str
    text: str
    origin: Origin = MECHANICS
    evidence: str = "mechanics"
    note: str = ""
    sources: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    when: Formula | None = None
    own_when: Formula | None = None  # Before other rules' exceptions are taken out of it.
    requires: tuple[Requirement, ...] = ()
    warn: str = ""
    not_applicable: str = ""
    out_of_scope: str = ""
    unit: Unit | None = None
    written_examples: Any = field(default=(), repr=False)
    where: Location | None = None
    carried_over: bool = False  # From the previous edition, under the same number.
    formula_where: Location | None = None  # For a citation, where the formula itself is written.
    as_written: Mapping[str, Any] = field(default_factory=dict, repr=False)  # The DECISIVE keys, for a record's digest.

    @cached_property
    def examples(self) -> tuple[Example, ...]:
        written = self.written_examples
        return tuple(map(_example, written.unpacked() if isinstance(written, Packed) else written))

    @property
    def citation(self) -> str:
        return f"{self.document}, {self.clause}"

    @property
    def clause_numbers(self) -> list[int]:
        """For sorting, so that 9.6 comes before 22.5."""
        return [int(number) for number in re.findall(r"\d{1,9}", self.clause)]

    def cited_within(self, document: str) -> str:
        """The bare clause where the document goes without saying, and otherwise the whole citation."""
        return self.clause if self.document == document else self.citation

    @property
    def key(self) -> str:
        """What `cite` and `remove` call it."""
        return self.id

    @property
    def subject(self) -> str:
        """Provisions with one subject are the cases of one quantity or check."""
        return self.id

    def conditions(self) -> Iterator[Formula]:
        if self.when:
            yield self.when
        yield from (requirement.holds for requirement in self.requires)

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions()


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule(Provision):
    defines: str
    contexts: tuple[str, ...] = ()
    expr: Formula | None = None
    table: LookupTable | None = None
    solve: Formula | None = None
    between: tuple[Formula, ...] = ()
    loads: LoadBody | None = None
    borrowed_table: CombinationTable | None = None  # That of the edition from which a `worst` rule is borrowed.
    adds: bool = False
    exception: bool = False
    parameter: bool = False
    binding: bool = False  # Made from a context's `bind`: it only says which value stands for which.

    @property
    def subject(self) -> str:
        return self.defines

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions()
        yield from (formula for formula in (self.expr, self.solve, *self.between) if formula)
        if self.loads and not self.expr:
            yield from self.loads.formulas()
        if self.table:
            yield from (Formula(name, self.where) for name in self.table.by)

    def to_sympy(self) -> sympy.Expr:
        """The formula; for an implicit rule, what must be zero; for a table, a function of its keys."""
        import sympy

        if self.expr:
            return self.expr.to_sympy()
        if self.solve:
            return self.solve.difference.to_sympy()
        if self.table:
            return sympy.Function(self.id)(*(Formula(name).to_sympy() for name in self.table.by))
        return sympy.nan


@dataclass(frozen=True, eq=False, kw_only=True)
class Check(Provision):
    title: str
    case: str = ""
    detailing: bool = False
    meets: tuple[str, ...] = ()
    demand: Formula | None = None
    capacity: Formula | None = None
    mends: tuple[Advice, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.id}/{self.case}" if self.case else self.id

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions()
        yield from (formula for formula in (self.demand, self.capacity) if formula)


def title_from_id(check_id: str) -> str:
    return check_id.replace("-", " ").capitalize()


def _example(raw: Any) -> Example:
    return Example(raw.get("given", {}), raw["expect"], where_of(raw), texts(raw, "source"), str(raw.get("note", "")))


def _evidence(clause: str, origin: Origin) -> str:
    """Where none is stated. Our own mechanics are cited by a word, and never by a number."""
    is_word = not re.search(r"\d", clause) if origin.is_ours else clause.lower() in MECHANICS_CLAUSES
    return "mechanics" if origin == MECHANICS and is_word else "unconfirmed"


def _shared(raw: Mapping[str, Any], origin: Origin, bodies: tuple[str, ...]) -> dict[str, Any]:
    bodies = (*bodies, "not_applicable", "out_of_scope")
    if sum(bool(raw.get(body)) for body in bodies) != 1:
        raise RuleError(f"`{raw['id']}` needs exactly one of: {', '.join(bodies)}", where_of(raw))
    words = ("id", "clause", "text", "note", "warn", "not_applicable", "out_of_scope")
    when = optional_formula(raw, "when")
    return {
        **{key: one_line(raw[key]) for key in words if key in raw},
        "document": str(raw.get("document", origin.document)),
        "origin": origin,
        "evidence": str(raw.get("evidence") or _evidence(raw["clause"], origin)),
        "sources": texts(raw, "source"),
        "members": texts(raw, "member"),
        "replaces": texts(raw, "replaces"),
        "when": when,
        "own_when": when,
        "requires": tuple(map(read_requirement, listed(raw, "requires"))),
        "unit": read_unit(raw["unit"]) if "unit" in raw else None,
        "written_examples": raw.get("examples", ()),
        "where": where_of(raw),
        "as_written": {key: raw[key] for key in DECISIVE if key in raw},
    }


def read_rule(raw: Any, origin: Origin, **known: Any) -> Rule:
    check_name(raw["defines"], "quantity")
    rule = Rule(
        **_shared(raw, origin, ("expr", "table", "solve", *LOAD_BODIES)),
        loads=read_load_body(raw),
        adds=flag(raw, "adds"),
        exception=flag(raw, "exception"),
        **known,
        defines=str(raw["defines"]),
        contexts=tuple(raw["in"].split(".")) if raw.get("in") else (),
        expr=optional_formula(raw, "expr"),
        table=read_table(raw["table"]) if "table" in raw else None,
        solve=optional_formula(raw, "solve"),
        between=tuple(map(Formula.read, texts(raw, "between"))),
    )
    is_equation = rule.solve and isinstance(rule.solve.tree, Compare) and rule.solve.tree.operator == "=="
    if (rule.solve or rule.between) and not (is_equation and len(rule.between) == 2):
        mend = "Write `solve: C == T` and `between: [LOW, HIGH]`."
        raise RuleError(f"`{rule.id}` needs an equation and two bounds", rule.where, mend)
    return rule


def read_check(raw: Any, origin: Origin, **known: Any) -> Check:
    if ("demand" in raw) != ("capacity" in raw):
        raise RuleError(f"`{raw['id']}` needs both `demand` and `capacity`", where_of(raw))
    return Check(
        **_shared(raw, origin, ("demand",)),
        **known,
        title=str(raw.get("title", title_from_id(raw["id"]))),
        case=str(raw.get("case", "")),
        detailing=flag(raw, "detailing"),
        meets=texts(raw, "meets"),
        demand=optional_formula(raw, "demand"),
        capacity=optional_formula(raw, "capacity"),
        mends=tuple(map(read_advice, listed(raw, "mend"))),
    )


def read_binding(context: str, name: str, formula: Any, origin: Origin) -> Rule:
    if not isinstance(formula, str):
        raise RuleError(f"`{name}` must be bound to a formula", where_of(name))
    return Rule(
        id=f"{context}.{name}",
        defines=str(name),
        contexts=(str(context),),
        expr=Formula.read(formula),
        origin=replace(MECHANICS, is_ours=origin.is_ours),
        document=MECHANICS.document,
        clause="Definition",
        text="The same rules are applied at each load level and section, with the values that belong to it.",
        binding=True,
        where=where_of(name),
    )
