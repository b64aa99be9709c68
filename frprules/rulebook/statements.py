"""A rule or a check as written. Most are not in force for a given member, so each is read only when it is needed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from frprules.errors import FrprulesError, Location, RuleError, nearest, raise_all
from frprules.files import located, where_of
from frprules.rulebook.keys import CITATION_KEYS, RECORDS
from frprules.rulebook.loading import CombinationTable
from frprules.rulebook.provisions import BODIES, Check, Origin, Provision, Rule, read_check, read_rule
from frprules.rulebook.schema import read_record, texts
from frprules.rulebook.validation import entries_at

_AMOUNT = re.compile(r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)(?:\s*(%)|\s+([A-Za-z].*))?")
_UNIT_NAMES = {"in": "inch", "m": "meter", "N": "newton", "lb": "lbf", "%": "0.01"}


@dataclass(frozen=True, eq=False)
class Statement:
    kind: type[Provision]
    record: Mapping[str, Any]
    origin: Origin
    cited: Statement | None = None
    borrowed_from: str = ""  # The edition, where a citation names one.
    table: Statement | None = None  # That edition's combinations, which a `worst` rule needs.
    parameter: bool = False
    binding: Rule | None = None  # A context's binding has no record of its own.

    @classmethod
    def of_binding(cls, binding: Rule) -> Statement:
        return cls(
            Rule, entries_at(binding, {"id": binding.id, "defines": binding.defines}), binding.origin, binding=binding
        )

    @property
    def id(self) -> str:
        return str(self.record["id"])

    @cached_property
    def key(self) -> str:
        return f"{self.id}/{self.record['case']}" if self.record.get("case") else self.id

    @property
    def subject(self) -> str:
        return str(self.record.get("defines", self.id))

    @cached_property
    def members(self) -> tuple[str, ...]:
        return texts(self.record, "member")

    @property
    def where(self) -> Location | None:
        return where_of(self.record)

    @property
    def home(self) -> Statement:
        """The statement in which the formula is written."""
        return self.cited.home if self.cited and _body(self.cited.record) == _body(self.record) else self

    def fits(self, kin: Iterable[str]) -> bool:
        return not self.members or any(member in self.members for member in kin)

    @cached_property
    def provision(self) -> Provision:
        if self.binding:
            return self.binding
        if self.kind is Check:
            return read_check(self.record, self.origin, formula_where=self.home.where)
        table = getattr(self.table.provision, "loads", None) if self.table else None
        return read_rule(
            self.record,
            self.origin,
            formula_where=self.home.where,
            parameter=self.parameter,
            borrowed_table=table if isinstance(table, CombinationTable) else None,
        )


def _body(record: Mapping[str, Any]) -> list[Any]:
    return [record.get(key) for key in (*BODIES, "capacity")]


def read_all(statements: Iterable[Statement]) -> list[Provision]:
    """Every fault among them is reported at once."""
    provisions, errors = [], []
    for statement in statements:
        try:
            provisions.append(statement.provision)
        except FrprulesError as error:
            errors.append(RuleError(error.cause, error.where or statement.where, error.mend))
    raise_all(errors)
    return provisions


Index = Mapping[tuple[type[Provision], str], Statement]


def cite(raw: Mapping[str, Any], origin: Origin, pool: list[Index], borrowed_from: str = "") -> Statement:
    """The statement that a citation makes. `pool` has the places to look in, the nearest first."""
    if ("rule" in raw) == ("check" in raw):
        raise RuleError("a citation names either a `rule` or a `check`", where_of(raw))
    word, kind = ("rule", Rule) if "rule" in raw else ("check", Check)
    original = next(filter(None, (index.get((kind, raw[word])) for index in pool)), None)
    if original is None:
        known = [key for index in pool for other, key in index if other is kind]
        raise RuleError(f"there is no {word} `{raw[word]}` to cite", where_of(raw), nearest(raw[word], known))
    # What was known of another document's clause says nothing of this one. A family's note is about the formula.
    dropped = {*CITATION_KEYS, "note", "replaces"} if "clause" in original.record else set()
    if not raw.keys().isdisjoint(BODIES):
        dropped |= {*BODIES, "between", "capacity", "examples"}
    merged = entries_at(raw, {key: value for key, value in original.record.items() if key not in dropped})
    merged.update({key: value for key, value in raw.items() if key not in (word, "from")})
    if merged.get("when") == "":
        del merged["when"]
    if original.binding or not merged.keys() <= RECORDS[word].keys():
        read_record(entries_at(raw, {**merged, "examples": []}), RECORDS[word], word)
    table = original.table
    if borrowed_from and "worst" in merged:
        rules = (each for index in pool for each in index.values() if "combinations" in each.record)
        table = table or next((each for each in rules if each.subject == merged["worst"].get("under")), None)
    return Statement(kind, merged, origin, original, borrowed_from, table, original.parameter)


def parameter_unit(raw: Mapping[str, Any]) -> str:
    amount = _AMOUNT.fullmatch(raw["value"].strip())
    return raw.get("unit", located((amount[2] or amount[3] or "") if amount else "", where_of(raw)))  # type: ignore[no-any-return]


def parameter_rule(name: str, raw: Mapping[str, Any], origin: Origin) -> Statement:
    """A parameter is a rule whose formula is its value."""
    formula = raw["value"]
    if (amount := _AMOUNT.fullmatch(formula.strip())) and (unit := amount[2] or amount[3]):
        unit = re.sub(r"[A-Za-z%]+", lambda word: _UNIT_NAMES.get(word[0], word[0]), unit).replace("^", "**")
        formula = located(f"{amount[1]}*{unit}", where_of(formula))
    record = {
        "id": "-".join(("parameter", name, *texts(raw, "member"))),
        "defines": name,
        "clause": "Parameter",
        "text": f"{raw['meaning'].rstrip('.')}." if raw.get("meaning") else "The document sets this value.",
        "expr": formula,
    }
    stated = {key: value for key, value in raw.items() if key in RECORDS["rule"] and key != "unit" and value}
    return Statement(Rule, entries_at(raw, record | stated), origin, parameter=True)
