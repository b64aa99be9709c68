"""Rules, checks and warnings, and how each is read from its record."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from frprules.errors import Location, RuleError
from frprules.expression import Formula
from frprules.expression.tree import Compare
from frprules.files import where_of
from frprules.rulebook.deferred import DeferredExamples
from frprules.rulebook.loading import LOAD_BODIES, LoadBody, read_load_body
from frprules.rulebook.quantities import check_name, read_unit
from frprules.rulebook.remarks import Advice, Requirement, optional_formula, read_advice, read_requirement
from frprules.rulebook.schema import flag, listed, read_record, texts
from frprules.rulebook.tables import Table, read_table
from frprules.units import Unit

if TYPE_CHECKING:
    import sympy


@dataclass(frozen=True)
class Origin:
    """Whose provisions a file holds. `edition` is empty for mechanics, product and member files."""

    document: str
    edition: str = ""
    standing: str = ""


MECHANICS = Origin("Mechanics")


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
    when: Formula | None = None
    requires: tuple[Requirement, ...] = ()
    warn: str = ""
    not_applicable: str = ""
    out_of_scope: str = ""
    unit: Unit | None = None
    written_examples: Any = field(default=(), repr=False)
    where: Location | None = None
    raw: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @cached_property
    def examples(self) -> tuple[Example, ...]:
        written = self.written_examples
        return tuple(map(_example, written.parsed() if isinstance(written, DeferredExamples) else written))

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
    table: Table | None = None
    solve: Formula | None = None
    between: tuple[Formula, ...] = ()
    loads: LoadBody | None = None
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
    read_record(raw, "example")
    return Example(raw.get("given", {}), raw["expect"], where_of(raw), texts(raw, "source"), str(raw.get("note", "")))


def _shared(raw: Mapping[str, Any], origin: Origin, bodies: tuple[str, ...]) -> dict[str, Any]:
    bodies = (*bodies, "not_applicable", "out_of_scope")
    if sum(bool(raw.get(body)) for body in bodies) != 1:
        raise RuleError(f"`{raw['id']}` needs exactly one of: {', '.join(bodies)}", where_of(raw))
    examples = raw.get("examples", ())
    for example in examples:
        read_record(example, "example")
    words = ("id", "clause", "text", "note", "warn", "not_applicable", "out_of_scope")
    return {
        **{key: " ".join(raw.get(key, "").split()) for key in words},
        "document": str(raw.get("document", origin.document)),
        "origin": origin,
        "evidence": str(raw.get("evidence", "mechanics" if origin == MECHANICS else "unconfirmed")),
        "sources": texts(raw, "source"),
        "members": texts(raw, "member"),
        "when": optional_formula(raw, "when"),
        "requires": tuple(map(read_requirement, listed(raw, "requires"))),
        "unit": read_unit(raw["unit"]) if "unit" in raw else None,
        "written_examples": examples,
        "where": where_of(raw),
        "raw": raw,
    }


def read_rule(raw: Any, origin: Origin) -> Rule:
    read_record(raw, "rule")
    check_name(raw["defines"], "quantity")
    rule = Rule(
        **_shared(raw, origin, ("expr", "table", "solve", *LOAD_BODIES)),
        loads=read_load_body(raw),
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


def read_check(raw: Any, origin: Origin) -> Check:
    read_record(raw, "check")
    if ("demand" in raw) != ("capacity" in raw):
        raise RuleError(f"`{raw['id']}` needs both `demand` and `capacity`", where_of(raw))
    return Check(
        **_shared(raw, origin, ("demand",)),
        title=str(raw.get("title", title_from_id(raw["id"]))),
        case=str(raw.get("case", "")),
        detailing=flag(raw, "detailing"),
        demand=optional_formula(raw, "demand"),
        capacity=optional_formula(raw, "capacity"),
        mends=tuple(map(read_advice, listed(raw, "mend"))),
    )


def binding_rules(context: str, raw: Mapping[str, Any]) -> Iterator[Rule]:
    for name, formula in raw.get("bind", {}).items():
        if not isinstance(formula, str):
            raise RuleError(f"`{name}` must be bound to a formula", where_of(name))
        yield Rule(
            id=f"{context}.{name}",
            defines=str(name),
            contexts=(str(context),),
            expr=Formula.read(formula),
            document=MECHANICS.document,
            clause="Definition",
            text="The same rules are applied at each load level and section, with the values that belong to it.",
            binding=True,
            where=where_of(name),
        )
