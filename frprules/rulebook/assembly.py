"""Putting a rulebook together from its layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from frprules.errors import RuleError, nearest
from frprules.expression import Formula
from frprules.rulebook.book import Rulebook
from frprules.rulebook.check_lists import checks_to_run
from frprules.rulebook.conditions import Conditions
from frprules.rulebook.contexts import Context, Contexts, read_context
from frprules.rulebook.gathering import Parts
from frprules.rulebook.layering import carry_over, stack, warn_of_passed_over, yield_to_exceptions
from frprules.rulebook.layers import Declaration, Layer
from frprules.rulebook.load_factors import load_types, with_load_factors
from frprules.rulebook.loading import TYPE
from frprules.rulebook.provisions import Check, Provision, Rule
from frprules.rulebook.quantities import BUILTIN, QuantityDef, declare, of_unit
from frprules.rulebook.remarks import Caution, Refusal

P = TypeVar("P", bound=Provision)


def assemble(parts: Parts) -> Rulebook:
    layers, member = parts.layers, parts.member
    conditions = Conditions(pair for layer in layers for pair in layer.conditions)
    kinds = _merged(layers, "kinds")
    quantities = {name: conditions.written_out(each) for name, each in _quantities(parts, kinds).items()}
    types = load_types(quantities[parts.names.builtin("quantity", TYPE)])

    rules, displaced = stack(layers, Rule, member)
    rules = yield_to_exceptions(
        [conditions.written_out(rule) for rule in warn_of_passed_over(rules, displaced, member)]
    )
    rules = carry_over(with_load_factors(rules, types, [edition.id for edition in parts.lineage]), parts.lineage)
    for rule in rules:
        if rule.defines not in quantities:
            quantities[rule.defines] = _implied_quantity(rule, kinds, quantities)
    for name in conditions.named.keys() & quantities.keys():
        raise RuleError(f"`{name}` names a quantity and a condition", conditions.named[name].where, "Rename one.")
    symbols = _own_symbols(layers, quantities)
    for name in symbols.keys() & quantities.keys():
        if quantities[name].symbol == name:  # Or two quantities would print alike.
            quantities[name] = replace(quantities[name], written_symbol=f"{name},std" if "_" in name else f"{name}_std")

    checks, displaced_checks = stack(layers, Check, member)
    checks = carry_over(map(conditions.written_out, checks), parts.lineage)
    member, run, others = checks_to_run(_by_subject(checks), parts)
    return Rulebook(
        lineage=conditions.written_out(parts.lineage),
        member=(member := conditions.written_out(member)),
        quantities=quantities,
        rules=_by_subject(_warn_of_own_names(rules, parts, quantities)),
        checks=run,
        other_checks=others,
        cautions=conditions.written_out(_cautions(parts, quantities)),
        refusals=_refusals(parts),
        contexts=Contexts(_contexts(layers), (quantity for quantity in quantities.values() if quantity.item)),
        load_types=types,
        kinds=kinds,
        sources={key: str(title) for key, title in _merged(layers, "sources").items()},
        symbols=symbols,
        names_taken=parts.names,
        layers=layers,
        displaced=(*displaced, *displaced_checks),
    )


def _by_subject(provisions: Iterable[P]) -> dict[str, tuple[P, ...]]:
    grouped: dict[str, tuple[P, ...]] = {}
    for provision in provisions:
        grouped[provision.subject] = (*grouped.get(provision.subject, ()), provision)
    return grouped


def _merged(layers: Sequence[Layer], key: str, only_ours: bool = False) -> dict[str, Any]:
    files = (file for layer in layers for file in layer.files if file.folder.is_ours or not only_ours)
    return {name: value for file in files for name, value in file.content.get(key, {}).items()}


def _quantities(parts: Parts, kinds: Mapping[str, Any]) -> dict[str, QuantityDef]:
    our_kinds = _merged(parts.layers, "kinds", only_ours=True)
    quantities: dict[str, QuantityDef] = {}
    waiting = []  # Amendments of what a higher layer declares, or a rule, or only another member.
    for each in (each for layer in parts.layers for each in sorted(layer.quantities, key=lambda q: q.only_amends)):
        earlier = quantities.get(each.name)
        if earlier is None and each.only_amends:
            waiting.append(each)
        else:
            quantities[str(each.name)] = declare(each.name, each.record, our_kinds if each.is_ours else kinds, earlier)
    rules = {each.subject: each for layer in parts.layers if waiting for each in layer.stated if "unit" in each.record}
    for each in waiting:
        earlier = quantities.get(each.name)
        if earlier is None and each.name in rules:
            earlier = replace(of_unit(str(each.name), rules[each.name].record["unit"], kinds), declared=True)
        if earlier:
            quantities[str(each.name)] = declare(each.name, each.record, kinds, earlier)
        elif not (each.amends and each.is_ours):
            _require_known_elsewhere(each, parts, quantities)
    return quantities


def _require_known_elsewhere(amendment: Declaration, parts: Parts, known: Iterable[str]) -> None:
    name = amendment.name
    if amendment.amends and name not in parts.loader.declared_anywhere:
        raise RuleError(f"there is no `{name}` to amend", amendment.where, nearest(name, known))
    if not amendment.amends and ("meaning" in amendment.record or name not in parts.loader.declared_anywhere):
        raise RuleError(f"`{name}` has no unit", amendment.where, "Add `kind:`, `unit:` or `choices:`.")


def _implied_quantity(rule: Rule, kinds: Mapping[str, Any], known: Iterable[str]) -> QuantityDef:
    if rule.parameter:
        mend = f"{nearest(rule.defines, known)} A new parameter needs a `meaning`.".strip()
        raise RuleError(f"there is no quantity `{rule.defines}` to set", rule.where, mend)
    if "unit" not in rule.as_written:
        cause = f"`{rule.defines}` is a new quantity, and `{rule.id}` gives no unit for it"
        raise RuleError(cause, rule.where, "Add `unit:`, or declare it under `quantities:`.")
    return of_unit(rule.defines, rule.as_written["unit"], kinds, rule.where)


def _own_symbols(layers: Sequence[Layer], quantities: Mapping[str, QuantityDef]) -> dict[str, str]:
    """The symbols that an edition gives to quantities which it takes over, or to its own inputs."""
    seen: set[str] = set()
    holders: dict[str, list[str]] = {}
    for layer in layers:
        for each in layer.quantities:
            symbol, quantity = each.record.get("symbol"), quantities.get(each.name)
            is_editions = layer.origin.edition or not (each.is_ours or layer.origin.member)
            if symbol and quantity and symbol == quantity.symbol != each.name and is_editions:
                other = quantities.get(symbol)
                if each.name in seen or each.amends or (quantity.input_group and not (other and other.input_group)):
                    holders.setdefault(str(symbol), []).append(quantity.name)
            seen.add(each.name)
    return {symbol: names[0] for symbol, names in holders.items() if len(set(names)) == 1}


def _contexts(layers: Sequence[Layer]) -> dict[str, Context]:
    contexts: dict[str, Context] = {}
    for each in (each for layer in layers for each in layer.contexts):
        contexts[each.name] = read_context(each.name, each.record, contexts.get(each.name))
    return contexts


def _cautions(parts: Parts, quantities: Mapping[str, QuantityDef]) -> tuple[Caution, ...]:
    cautions: dict[str, Caution] = {}
    for layer in parts.layers:
        cautions = {key: caution for key, caution in cautions.items() if key not in layer.removed}
        cautions |= {
            c.id: c for c in layer.cautions if not c.members or not set(c.members).isdisjoint(parts.member.kin)
        }
    for name in sorted(parts.names.quantities):
        if (ours := name + BUILTIN) in parts.member.inputs and name in quantities:
            text = f"Here `{name}` is the rule folder's own ({quantities[name].meaning}). "
            text += f"The member's input ({quantities[ours].meaning}) is `{ours}`."
            cautions[ours] = Caution(ours, Formula.read(f"given({name}) and not given({ours})"), text)
    return tuple(cautions.values())


def _warn_of_own_names(rules: Sequence[Rule], parts: Parts, quantities: Mapping[str, QuantityDef]) -> list[Rule]:
    """A rule that declares a name of ours by its `unit` may have been meant to give ours."""

    def warned(rule: Rule) -> Rule:
        name = rule.defines.removesuffix(BUILTIN)
        theirs = quantities.get(name) if name != rule.defines else None
        if theirs is None or theirs.declared or theirs.unit.dimension != quantities[rule.defines].unit.dimension:
            return rule
        text = f"The rule folder's `{name}` is taken as its own quantity, and does not replace this one. "
        text += f"If it should, give its rule `replaces: {rule.key}`."
        return replace(rule, warn=f"{rule.warn} {text}".strip())

    return list(map(warned, rules)) if parts.names.quantities else list(rules)


def _refusals(parts: Parts) -> tuple[Refusal, ...]:
    """The newest layer's first. Ours refuse no name that a user's folder has declared."""
    theirs = {each.name for layer in parts.layers for each in layer.quantities if not each.is_ours and not each.amends}
    theirs |= {s.subject for layer in parts.layers for s in layer.stated if not s.origin.is_ours and "unit" in s.record}
    theirs -= parts.first_names or set()
    found = []
    for layer in reversed(parts.layers):
        for refusal in layer.refusals:
            if not refusal.members or not set(refusal.members).isdisjoint(parts.member.kin):
                names = tuple(name for name in refusal.names if refusal.of != "input" or name not in theirs)
                found.append(replace(refusal, names=names, members=refusal.members and (parts.member.id,)))
    return tuple(found)
