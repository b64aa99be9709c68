"""A draft: a job as the form holds it, with one line of text for each field, right or wrong."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import lru_cache
from typing import Any

from frprules.errors import InputError, Location
from frprules.files import located
from frprules.files.limits import MAX_YAML_DEPTH
from frprules.job import Job, read_job
from frprules.job.jobfile import STUDIES, dotted_items, plain
from frprules.resolve.names import find_name
from frprules.rulebook import QuantityDef, Rulebook

MAX_FIELDS = 20_000  # The longest table, with every column filled.
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,/ -]*(?:\d\.?|[¼-¾⅛-⅞])(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class FormDraft:
    code: str
    member: str
    units: str = "us"
    title: str = ""
    project: dict[str, str] = field(default_factory=dict)
    report: dict[str, str] = field(default_factory=dict)
    # By dotted name. An empty field stays on the form. A list holds its length, and `layer2.x` is in its second item.
    inputs: dict[str, str] = field(default_factory=dict)
    # What a field shows after a switch of units, until it is edited. It is rounded, and never computed with.
    shown: dict[str, str] = field(default_factory=dict)
    ranges: dict[str, str] = field(default_factory=dict)
    minimize: str = ""
    studies: dict[str, Any] = field(default_factory=dict)
    deviations: dict[str, str] = field(default_factory=dict)  # A name, to the reason for its value.

    @property
    def typed(self) -> dict[str, str]:
        return _filled(self.inputs)

    def job(self, book: Rulebook) -> Job:
        heading = {"title": self.title, "project": _filled(self.project), "report": _filled(self.report)}
        choices = {"code": self.code, "member": self.member, "units": self.units}
        # The reason for a value that was taken out is set aside. One for an unknown name stays, and is refused.
        given = {key.rpartition(".")[2] for key in self.typed}
        stale = {key for key in self.deviations if canonical(book, key) and key.rpartition(".")[2] not in given}
        reasons = {key: text for key, text in _filled(self.deviations).items() if key not in stale}
        blocks = {"inputs": nested(book, self.typed), "deviations": reasons, **self.studies}
        return read_job({**heading, **choices, **blocks})


def with_unit(text: str, unit: str) -> str:
    """A bare number takes the unit. Anything else stays as it is."""
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _filled(texts: Mapping[str, str]) -> dict[str, str]:
    return {key: text.strip() for key, text in texts.items() if text.strip()}


def read_draft(raw: Any) -> FormDraft:
    """A draft as the browser sent it."""
    known = {each.name: each.type for each in fields(FormDraft)}
    well_formed = (
        isinstance(raw, dict)
        and {"code", "member"} <= set(raw) <= set(known)
        and all(_has_shape(value, str(known[key])) for key, value in raw.items())
        and raw.get("units", "us") in ("us", "si")
    )
    if not well_formed:
        raise InputError("the form cannot be read", mend="Choose New, or open a job file.")
    return FormDraft(**raw)


def _has_shape(value: Any, annotation: str) -> bool:
    if annotation == "str":
        return isinstance(value, str)
    if not isinstance(value, dict) or len(value) > MAX_FIELDS:
        return False
    if annotation == "dict[str, str]":
        return all(isinstance(text, str) for text in value.values())
    return set(value) <= set(STUDIES) and _is_text_tree(value, MAX_YAML_DEPTH)


def _is_text_tree(value: Any, depth: int) -> bool:
    if not isinstance(value, dict | list):
        return isinstance(value, str)
    inner = value.values() if isinstance(value, dict) else value
    return depth > 0 and all(_is_text_tree(each, depth - 1) for each in inner)


def draft_of(job: Job, book: Rulebook) -> FormDraft:
    """Every input of the job gets a field, even one that cannot be read."""
    job = job.under(book)
    inputs: dict[str, str] = {}
    for typed_key, text in _field_texts(book, plain(job.inputs), ""):
        key = typed_key if typed_key.endswith(" ") else canonical(book, typed_key) or typed_key
        key = typed_key if key in inputs else key
        while key in inputs:  # Given twice: both stay, for the user to choose.
            key += " "
        inputs[key] = text
    heading = (job.title, dict(job.project), dict(job.report))
    reasons = {canonical(book, name) or str(name): reason for name, reason in job.deviations.items()}
    return FormDraft(
        book.edition.id, book.member.id, job.units, *heading, inputs, studies=plain(job.studies), deviations=reasons
    )


@lru_cache(maxsize=2 * MAX_FIELDS)
def canonical(book: Rulebook, key: str) -> str | None:
    """The name as the resolver writes it, or None if it names nothing."""
    try:
        name = find_name(book, key)
    except InputError:
        return None
    scope = book.contexts.scope(name.contexts)
    return book.contexts.dotted(scope, name.name) if len(book.contexts.names(scope)) == len(name.contexts) else None


def quantity_of(book: Rulebook, key: str) -> QuantityDef:
    return book.quantities[key.rpartition(".")[2]]


def scope_of(book: Rulebook, key: str) -> int:
    return book.contexts.scope(key.split(".")[:-1])


def item_prefixes(book: Rulebook, key: str, length: str) -> list[str]:
    """`layer1.`, `layer2.` and so on, if the field is a list with that length."""
    *contexts, name = key.split(".")
    items = book.contexts.items.get(name, ())
    if not (length.isdecimal() and len(length) < 6 and int(length) <= len(items)):
        return []
    return [".".join((*contexts, item, "")) for item in items[: int(length)]]


def _field_texts(book: Rulebook, inputs: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    """A list that no table can hold keeps a field of its own, under its name and a space, and is refused there."""
    for name, value in dotted_items(inputs, prefix):
        key = canonical(book, str(name))
        if not key or not quantity_of(book, key).item:
            yield str(name), " ".join(str(value).split())
            continue
        if each := quantity_of(book, key).each:
            value = list_values(value)
            value = [one if isinstance(one, dict) else {each: one} for one in value]
        is_table = isinstance(value, list) and all(isinstance(one, dict) for one in value) and value and value[-1]
        if not (items := item_prefixes(book, key, str(len(value))) if is_table else []):
            yield f"{key} ", " ".join(str(value).split())
            continue
        yield key, str(len(items))
        for item, entries in zip(items, value, strict=True):
            yield from _field_texts(book, entries, item)


def list_values(value: Any) -> list[Any]:
    if isinstance(value, str):
        return re.split(r"\s*[;,]\s+|\s*;\s*", value.strip(" []"))
    return value if isinstance(value, list) else [value]


def nested(book: Rulebook, typed: Mapping[str, str]) -> dict[str, Any]:
    """The inputs of a job. Each is located at its field's key, so that an error finds its way back."""
    lists = {key: prefixes for key, text in typed.items() if (prefixes := item_prefixes(book, key, text))}
    list_of = {prefix: key for key, prefixes in lists.items() for prefix in prefixes}
    rows: dict[str, dict[str, Any]] = {prefix: {} for prefix in list_of}
    inputs: dict[str, Any] = {}
    for key, text in typed.items():
        prefix = next((key[: dot.end()] for dot in re.finditer(r"\.", key) if key[: dot.end()] in rows), "")
        if prefix and quantity_of(book, list_of[prefix]).each not in ("", key.removeprefix(prefix)):
            prefix = ""  # Such a list holds one value an item, and the item's other inputs stand beside it.
        where = Location(key)
        rows.get(prefix, inputs)[located(key.removeprefix(prefix), where)] = located(text, where)
    for key, prefixes in lists.items():
        items = [rows[prefix] for prefix in prefixes]
        while items and not items[-1]:  # A row that was added and is still empty.
            items.pop()
        inputs[key] = [item.get(quantity_of(book, key).each, item) for item in items]
    return {key: value for key, value in inputs.items() if value != []}
