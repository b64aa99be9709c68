"""Layers of provisions, and how a later layer changes those beneath it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, cast

from frprules.errors import FrprulesError, RuleError, nearest, raise_all
from frprules.expression import Formula
from frprules.expression.tree import Logic, Node, Not
from frprules.files import Entries, where_of
from frprules.rulebook.drafts import Draft, read_all
from frprules.rulebook.loading import LOAD_BODIES
from frprules.rulebook.provisions import (
    MECHANICS,
    Check,
    Origin,
    Provision,
    Rule,
    binding_rules,
)
from frprules.rulebook.remarks import Caution, Refusal, read_caution, read_refusal
from frprules.rulebook.schema import flag, read_record, texts

P = TypeVar("P", bound=Provision)

# A citation states these afresh: what was known of the parent's clause says nothing of this one.
_NOT_INHERITED = ("document", "evidence", "source", "note")
_BODIES = ("expr", "table", "solve", *LOAD_BODIES, "demand", "not_applicable", "out_of_scope")


@dataclass
class Layer:
    """What one edition, one member file, or the shared files beneath them, contribute."""

    drafts: list[Draft] = field(default_factory=list)
    recited: list[Draft] = field(default_factory=list)  # Inherited, under this layer's numbers.
    removed: list[str] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    refusals: list[Refusal] = field(default_factory=list)
    kinds: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    quantities: list[tuple[str, Any]] = field(default_factory=list)
    contexts: list[tuple[str, Any]] = field(default_factory=list)
    citations: list[tuple[Any, str, Origin]] = field(default_factory=list)
    by_key: dict[tuple[type, str], Draft] = field(default_factory=dict)

    def _add(self, draft: Draft, to: list[Draft]) -> None:
        first = self.by_key.setdefault((draft.kind, draft.key), draft)
        if first is not draft:
            mend = "Give each check entry its own `case`." if first.kind is Check else "Rename one."
            raise RuleError(f"`{first.key}` is already used at {first.where}", draft.where, mend)
        to.append(draft)

    def add_file(self, raw: Mapping[str, Any], origin: Origin, with_checks: bool = True) -> None:
        origin = replace(origin, document=str(raw.get("document", origin.document)))
        errors: list[FrprulesError] = []
        entries: list[tuple[type[Provision], Any]] = [(Rule, entry) for entry in raw.get("rules", ())]
        entries += [(Check, entry) for entry in raw.get("checks", ()) if with_checks]
        for kind, entry in entries:
            try:
                self._add(Draft.of_record(kind, entry, origin), self.drafts)
            except FrprulesError as error:
                errors.append(error)
        raise_all(errors)
        for name, context in raw.get("contexts", {}).items():
            self.contexts.append((name, read_record(context, "context")))
            for binding in binding_rules(name, context):
                self._add(Draft.of_binding(binding), self.drafts)
        self.cautions.extend(map(read_caution, raw.get("warnings", ())))
        self.refusals.extend(map(read_refusal, raw.get("refusals", ())))
        self.kinds.update({name: read_record(kind, "kind") for name, kind in raw.get("kinds", {}).items()})
        self.sources.update({key: str(title) for key, title in raw.get("sources", {}).items()})
        self.quantities.extend(raw.get("quantities", {}).items())
        for entry in raw.get("cite", ()):
            self.citations.append((read_record(entry, "citation"), entry.get("from", raw.get("from", "")), origin))
        self.removed.extend(texts(raw, "remove"))

    def settle(self, beneath: Sequence[Layer], layers_of: Callable[[str], Sequence[Layer]]) -> None:
        """Turn citations into provisions, now that the layers beneath are known."""
        for raw, source, origin in self.citations:
            cited = _cite(raw, origin, layers_of(source) if source else [*beneath, self])
            if is_family(source):
                inherited = (layer.by_key.get((cited.kind, cited.key)) for layer in beneath)
                is_new = not any(each and each.origin.edition and _is_same(cited, each) for each in inherited)
            else:
                is_new = bool(source or {"id", "case", "member", "in", "defines"} & set(raw))
            self._add(cited, self.drafts if is_new else self.recited)
        known = {name for layer in beneath for p in layer.drafts for name in (p.id, p.key)}
        known |= {caution.id for layer in beneath for caution in layer.cautions}
        for name in self.removed:
            if name not in known:
                raise RuleError(f"there is no `{name}` to remove", where_of(name), nearest(name, known))


def is_family(source: str) -> bool:
    """Whether a citation's `from` names a file, and not an edition."""
    return "/" in source or source.endswith((".yaml", ".yml"))


def family_layer(files: Iterable[Mapping[str, Any]]) -> Layer:
    layer = Layer()
    for raw in files:
        for kind, word in ((Rule, "rule"), (Check, "check")):
            for entry in raw.get(f"{word}s", ()):
                layer._add(Draft(kind, read_record(entry, f"family {word}"), MECHANICS), layer.drafts)
    return layer


def _is_same(cited: Draft, inherited: Draft) -> bool:
    return all(texts(cited.raw, key) == texts(inherited.raw, key) for key in ("member", "in", "defines"))


def _cite(raw: Mapping[str, Any], origin: Origin, pool: Sequence[Layer]) -> Draft:
    if ("rule" in raw) == ("check" in raw):
        raise RuleError("a citation names either a `rule` or a `check`", where_of(raw))
    word, kind = ("rule", Rule) if "rule" in raw else ("check", Check)
    original = next(filter(None, (layer.by_key.get((kind, raw[word])) for layer in reversed(pool))), None)
    if original is None:
        known = [key for layer in pool for other, key in layer.by_key if other is kind]
        raise RuleError(f"there is no {word} `{raw[word]}` to cite", where_of(raw), nearest(raw[word], known))
    dropped = {*_NOT_INHERITED} if "clause" in original.raw else set()
    if any(body in raw for body in _BODIES):
        dropped |= {*_BODIES, "between", "capacity", "examples"}
    merged = Entries({key: value for key, value in original.raw.items() if key not in dropped})
    merged.update({key: value for key, value in raw.items() if key not in (word, "from")})
    if merged.get("when") == "":
        del merged["when"]
    merged.where = raw.where  # type: ignore[attr-defined]
    return Draft(kind, merged, origin)


def _slot(provision: Provision) -> tuple[str, frozenset[str]]:
    return provision.subject, frozenset(provision.contexts if isinstance(provision, Rule) else ())


def _is_exception(provision: Provision) -> bool:
    return flag(provision.raw, "exception")


def _replaces(provision: Provision) -> bool:
    return not (flag(provision.raw, "adds") or _is_exception(provision))


def _fitting(drafts: Iterable[Draft], kind: type[P], member: str) -> list[P]:
    found = read_all(d for d in drafts if d.kind is kind and (not d.members or member in d.members))
    return cast("list[P]", found)


def _for_member(fitting: list[P]) -> list[P]:
    """Within one layer, the cases written for a member take the place of the general ones."""
    special = {_slot(p) for p in fitting if p.members and _replaces(p)}
    return [p for p in fitting if p.members or _slot(p) not in special]


def stack(layers: Iterable[Layer], kind: type[P], member: str) -> list[P]:
    """The rules, or the checks, that are in force for a member."""
    active: list[P] = []
    for layer in layers:
        new = _for_member(_fitting(layer.drafts, kind, member))
        recited = {p.key: p for p in _fitting(layer.recited, kind, member)}
        slots = {_slot(p) for p in new if _replaces(p)}
        special = {_slot(p) for p in new if p.members} & slots
        gone = {*layer.removed, *(p.key for p in new)}
        changed = slots | {_slot(p) for p in active if not _is_exception(p) and _is_amended(p, gone, recited)}
        kept: list[P] = []
        for old in active:
            # A general rule replaces a parent edition's rules in every context, but not a member's bindings.
            reach = {_slot(old), (old.subject, frozenset())} if old.origin.edition else {_slot(old)}
            if old.key in gone or old.id in layer.removed:
                continue
            if old.key in recited and (old.members or _slot(old) not in special):
                kept.append(recited[old.key])
            elif _is_exception(old):
                kept.append(_suspended(old) if old.origin.edition and reach & changed else old)
            elif not reach & slots:
                kept.append(old)
        active = kept + new
    return _yield_to_exceptions(active)


def _is_amended(old: P, gone: set[str], recited: Mapping[str, P]) -> bool:
    """Whether a layer removes the provision, or cites it with another body."""
    cited = recited.get(old.key, old)
    return old.key in gone or any(cited.raw.get(body) != old.raw.get(body) for body in (*_BODIES, "capacity"))


def _suspended(exception: P) -> P:
    """Neither the amended rule nor the exception to the old one can be trusted, so the case has no value."""
    reason = (
        f"A later edition changes {exception.subject}, and does not say whether that holds where {exception.when}. "
        f"Its rules must cite `{exception.key}`, define it anew or remove it"
    )
    is_rule = isinstance(exception, Rule)
    no_body: dict[str, Any] = dict.fromkeys(("expr", "table", "solve", "loads") if is_rule else ("demand", "capacity"))
    no_body |= {"between": ()} if is_rule else {}
    return replace(
        exception, out_of_scope=reason, not_applicable="", requires=(), warn="", written_examples=(), **no_body
    )


def _yield_to_exceptions(active: list[P]) -> list[P]:
    """Write each exception into the conditions of the other rules, so that exactly one still applies."""
    excluded: dict[tuple[str, frozenset[str]], dict[Node, None]] = {}
    for provision in filter(_is_exception, active):
        if provision.when is None:
            raise RuleError(f"the exception `{provision.id}` needs a `when`", provision.where)
        excluded.setdefault(_slot(provision), {})[Not(provision.when.tree)] = None

    def narrowed(provision: P) -> P:
        if _is_exception(provision) or _slot(provision) not in excluded:
            return provision
        parts = (*excluded[_slot(provision)], *([provision.when.tree] if provision.when else []))
        return replace(provision, when=Formula(Logic("and", parts) if parts[1:] else parts[0], provision.where))

    return list(map(narrowed, active))
