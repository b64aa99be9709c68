"""What an edition can use. Every member file loads under every edition, even one that cannot check that member."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from frprules.expression import tree as t
from frprules.rulebook import Provision, QuantityDef, Rule, Rulebook


def can_use(book: Rulebook, provision: Provision) -> bool:
    """Not what only serves a member for which the edition lacks checks."""
    if provision.origin.edition or not book.lacking_checks:
        return True
    layers = [layer for layer in book.layers if layer.origin.member]
    is_members = any((type(provision), provision.key) in layer.by_key for layer in layers)
    return not (is_members or provision.members)


def names_used(provisions: Iterable[Provision]) -> set[str]:
    return {name for p in provisions for name in (p.subject, *(n.name for f in p.formulas() for n in f.names))}


def usable_choices(quantity: QuantityDef, provisions: Sequence[Provision]) -> list[str]:
    """Where tables are read by the quantity, the choices that a table or a condition knows."""
    tables = (p.table for p in provisions if isinstance(p, Rule) and p.table)
    known = {
        k
        for table in tables
        for by, keys in zip(table.by, table.keys, strict=True)
        if by.name == quantity.name
        for k in keys
    }
    if not known:
        return list(quantity.choices)
    parts = (part for provision in provisions for formula in provision.formulas() for part in t.walk(formula.tree))
    known |= {
        w for part in parts if isinstance(part, t.Among) and part.subject.name == quantity.name for w in part.words
    }
    return [choice for choice in quantity.choices if choice in known or choice == quantity.default("us")]
