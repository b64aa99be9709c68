"""A layer: what the files of one edition, of one member, or the shared files beneath them, contribute."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from frprules.errors import Location, RuleError
from frprules.expression import Formula
from frprules.files import where_of
from frprules.rulebook.folders import RuleFile
from frprules.rulebook.provisions import MECHANICS, Check, Origin, Provision, Rule, read_binding
from frprules.rulebook.quantities import is_whole_declaration
from frprules.rulebook.remarks import Caution, Refusal, read_caution, read_refusal
from frprules.rulebook.schema import flag, texts
from frprules.rulebook.statements import Index, Statement, cite, parameter_rule, parameter_unit
from frprules.rulebook.validation import as_parameter, entries_at

_MAKES_A_NEW_RULE = ("id", "case", "member", "in", "defines")


@dataclass(frozen=True, eq=False)
class Declaration:
    """What one file says of a quantity or of a context."""

    name: str
    record: Mapping[str, Any]
    file: RuleFile
    amends: bool = False

    @property
    def only_amends(self) -> bool:
        return self.amends or not is_whole_declaration(self.record)

    @property
    def is_ours(self) -> bool:
        return self.file.folder.is_ours

    @property
    def where(self) -> Location | None:
        return where_of(self.name, where_of(self.record))


@dataclass(eq=False)
class Layer:
    origin: Origin = MECHANICS
    files: list[RuleFile] = field(default_factory=list)
    stated: list[Statement] = field(default_factory=list)
    renumbered: list[Statement] = field(default_factory=list)  # Inherited, under this layer's clause numbers.
    removed: list[str] = field(default_factory=list)
    by_key: dict[tuple[type[Provision], str], Statement] = field(default_factory=dict)
    quantities: list[Declaration] = field(default_factory=list)
    contexts: list[Declaration] = field(default_factory=list)
    conditions: list[tuple[str, Formula]] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    refusals: list[Refusal] = field(default_factory=list)

    def add(self, statement: Statement, is_renumbered: bool = False) -> None:
        first = self.by_key.setdefault((statement.kind, statement.key), statement)
        if first is not statement:
            mend = "Give each check entry its own `case`." if first.kind is Check else "Rename one."
            raise RuleError(f"`{first.key}` is already used at {first.where}", statement.where, mend)
        (self.renumbered if is_renumbered else self.stated).append(statement)


def read_layer(files: Iterable[RuleFile], origin: Origin = MECHANICS) -> Layer:
    """All but the citations, which need the layers beneath."""
    layer = Layer(origin, list(dict.fromkeys(files)))
    for file in layer.files:
        _read_provisions(layer, file)
        _read_declarations(layer, file)
        layer.cautions += map(read_caution, file.content.get("warnings", ()))
        for refusal in map(read_refusal, file.content.get("refusals", ())):
            is_members = origin.member and not refusal.members
            layer.refusals.append(replace(refusal, members=(origin.member,)) if is_members else refusal)
        layer.removed += texts(file.content, "remove")
    return layer


def _origin_of(file: RuleFile, origin: Origin) -> Origin:
    return replace(origin, document=str(file.content.get("document", origin.document)), is_ours=file.folder.is_ours)


def _read_provisions(layer: Layer, file: RuleFile) -> None:
    raw, origin = file.content, _origin_of(file, layer.origin)
    for record in raw.get("rules", ()):
        layer.add(Statement(Rule, record, origin))
    for record in raw.get("checks", ()) if file.record != "member" else ():
        layer.add(Statement(Check, record, origin))
    for name, record in raw.get("parameters", {}).items():
        layer.add(parameter_rule(name, as_parameter(record), origin))
    for context, record in raw.get("contexts", {}).items():
        for name, formula in record.get("bind", {}).items():
            layer.add(Statement.of_binding(read_binding(context, name, formula, origin)))


def _read_declarations(layer: Layer, file: RuleFile) -> None:
    raw = file.content
    layer.quantities += (Declaration(name, record, file) for name, record in raw.get("quantities", {}).items())
    for name, record in raw.get("parameters", {}).items():
        if "meaning" in as_parameter(record):
            stated = {key: record[key] for key in ("meaning", "symbol") if key in record}
            layer.quantities.append(
                Declaration(name, entries_at(record, stated | {"unit": parameter_unit(record)}), file)
            )
    layer.quantities += (Declaration(name, record, file, True) for name, record in raw.get("amend", {}).items())
    for name, record in raw.get("contexts", {}).items():
        layer.contexts.append(Declaration(name, record, file, flag(record, "amends")))
    for name, text in raw.get("conditions", {}).items():
        if not isinstance(text, str):
            raise RuleError(f"`{name}` must be one condition", where_of(name), "Join its parts with `and` or `or`.")
        layer.conditions.append((name, Formula.read(text)))


def is_family(source: str) -> bool:
    """Whether a citation's `from` names a file, and not an edition."""
    return "/" in source or source.endswith((".yaml", ".yml"))


def add_citations(
    layer: Layer, beneath: Sequence[Layer], layers_at: Callable[[RuleFile, str], Sequence[Layer]]
) -> None:
    """`layers_at` gives the layers of the family or the edition that a file's `from` names."""
    for file in layer.files:
        origin = _origin_of(file, layer.origin)
        for raw in file.content.get("cite", ()):
            source = raw.get("from", file.content.get("from", ""))
            pool: list[Index] = [each.by_key for each in (layers_at(file, source) if source else [*beneath, layer])]
            cited = cite(raw, origin, pool[::-1], "" if is_family(source) else source)
            if is_family(source):
                layer.add(cited, is_renumbered=any(_has_the_same(each, cited) for each in beneath))
            else:
                layer.add(cited, is_renumbered=not source and raw.keys().isdisjoint(_MAKES_A_NEW_RULE))


def _has_the_same(layer: Layer, cited: Statement) -> bool:
    """Whether a parent edition states the provision that a child cites from its family."""
    inherited = layer.by_key.get((cited.kind, cited.key))
    if inherited is None or not inherited.origin.edition:
        return False
    return all(texts(cited.record, key) == texts(inherited.record, key) for key in ("member", "in", "defines"))
