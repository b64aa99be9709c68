"""A digest of what a provision computes, which locks and confirmations are pinned to."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from frprules.expression import Formula
from frprules.rulebook.loading import CombinationTable
from frprules.rulebook.provisions import Check, Provision, Rule


def formula_digest(provision: Provision) -> str:
    """16 hex digits. The id, the file, the citation and the wording are no part of it."""
    stated = [
        provision.own_when,
        [requirement.holds for requirement in provision.requires],
        [bool(provision.not_applicable), bool(provision.out_of_scope)],
        _body(provision),
    ]
    return hashlib.sha256(json.dumps(_plain(stated)).encode()).hexdigest()[:16]


def _body(provision: Provision) -> list[Any]:
    if isinstance(provision, Check):
        return [provision.demand, provision.capacity]
    assert isinstance(provision, Rule)
    table = [provision.table, provision.unit.text] if provision.table and provision.unit else None
    return [
        provision.defines,
        provision.contexts,
        provision.expr,
        provision.solve,
        provision.between,
        table,
        load_body(provision),
    ]


def load_body(rule: Rule) -> Any:
    """As plain data. A `worst` rule has none, once it is written out as a formula."""
    if isinstance(rule.loads, CombinationTable):
        return [{letter: [f.number, f.quantity] for letter, f in sorted(row.items())} for row in rule.loads.rows]
    return None if rule.expr or not rule.loads else [type(rule.loads).__name__, _plain(rule.loads)]


def _plain(held: Any) -> Any:
    if isinstance(held, Formula):
        return held.text
    if is_dataclass(held):
        return {each.name: _plain(value) for each in fields(held) if (value := getattr(held, each.name))}
    if isinstance(held, Mapping):
        return {key: _plain(held[key]) for key in sorted(held)}
    return [_plain(each) for each in held] if isinstance(held, list | tuple) else held
