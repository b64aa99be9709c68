"""Which names a user's folder has for its own, although we have since come to use them too."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from frprules.rulebook.editions import Member
from frprules.rulebook.layers import Layer
from frprules.rulebook.provisions import Rule
from frprules.rulebook.quantities import is_whole_declaration, read_unit
from frprules.rulebook.renaming import Names, names_read
from frprules.rulebook.statements import Statement


def _rules(layers: Sequence[Layer], member: Member) -> Iterator[Statement]:
    return (each for layer in layers for each in layer.stated if each.kind is Rule and each.fits(member.kin))


def _is_ours(rule: Statement) -> bool:
    return _is_ours(rule.cited) if rule.cited and rule.cited.subject == rule.subject else rule.origin.is_ours


def declared_by(layers: Sequence[Layer], ours: bool) -> Names:
    quantities = [each for layer in layers for each in layer.quantities if each.is_ours == ours and not each.amends]
    contexts = [each for layer in layers for each in layer.contexts if each.is_ours == ours and not each.amends]
    files = (file for layer in layers for file in layer.files if file.folder.is_ours == ours)
    conditions = (name for file in files for name in file.content.get("conditions", ()))
    return Names(
        frozenset((*(each.name for each in quantities if is_whole_declaration(each.record)), *conditions)),
        frozenset((*(each.name for each in contexts), *(q.record["item"] for q in quantities if "item" in q.record))),
    )


def clashes(layers: Sequence[Layer], member: Member, first: Collection[str]) -> Names:
    """`first` has the names that the folder could see when format 1 began."""
    ours, theirs = declared_by(layers, ours=True), declared_by(layers, ours=False)
    our_names = ours.quantities | {rule.subject for rule in _rules(layers, member) if _is_ours(rule)}
    quantities = (theirs.quantities | set(_implied(layers, member, first))) & our_names
    # Their `span2` would meet the second item of our list of spans.
    contexts = {name for each in theirs.contexts for name in (each, each.rstrip("0123456789"))} & ours.contexts
    return Names(frozenset(quantities - set(first)), frozenset(name for name in contexts if f"{name}." not in first))


def _implied(layers: Sequence[Layer], member: Member, first: Collection[str]) -> Iterator[str]:
    """A rule with a `unit` declares its quantity, unless it can only be meant to give ours."""
    amended = {each.name for layer in layers for each in layer.quantities if not each.is_ours}
    rules = list(_rules(layers, member))
    read = names_read(file for layer in layers for file in layer.files if not file.folder.is_ours)
    for rule in rules:
        name, record = rule.subject, rule.record
        if _is_ours(rule) or "unit" not in record or "replaces" in record or name in first or name in amended:
            continue
        our_rules = [each.record for each in rules if each.subject == name and _is_ours(each)]
        stated = _our_declaration(name, layers) or (our_rules[0] if our_rules else {})
        is_other = (
            "choices" in stated or read_unit(stated.get("unit", "")).dimension != read_unit(record["unit"]).dimension
        )
        has_a_value = our_rules or "input" in stated or "default" in stated or "item" in stated
        if is_other or (name in read and has_a_value):
            yield name


def _our_declaration(name: str, layers: Sequence[Layer]) -> dict[str, Any]:
    files = [file for layer in layers for file in layer.files if file.folder.is_ours]
    kinds = {kind: record for file in files for kind, record in file.content.get("kinds", {}).items()}
    stated: dict[str, Any] = {}
    for each in (each for layer in layers for each in layer.quantities if each.name == name and each.is_ours):
        stated |= {**kinds.get(each.record.get("kind"), {}), **each.record}
    return stated
