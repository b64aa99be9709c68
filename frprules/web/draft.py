"""A draft: a job as the form holds it, with one line of text for each field, right or wrong."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from frprules.errors import InputError, Location
from frprules.files import located
from frprules.files.limits import MAX_YAML_DEPTH
from frprules.job import Job, read_job
from frprules.job.jobfile import STUDIES, plain
from frprules.resolve.names import find_name
from frprules.rulebook import QuantityDef, Rulebook
from frprules.rulebook.contexts import MAX_ITEMS

MAX_FIELDS = 1000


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
        # The reason for a value that was taken out has no field left in which to clear it.
        given = {key.rpartition(".")[2] for key in self.typed}
        reasons = {key: text for key, text in _filled(self.deviations).items() if key.rpartition(".")[2] in given}
        return read_job(
            {**heading, **choices, "inputs": nested(book, self.typed), "deviations": reasons, **self.studies}
        )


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
    inputs: dict[str, str] = {}
    for typed_key, text in _flattened(book, plain(job.inputs), ""):
        key = canonical(book, typed_key) or typed_key
        key = typed_key if key in inputs else key
        while key in inputs:  # Given twice: both stay, for the user to choose.
            key += " "
        inputs[key] = text
    heading = (job.title, dict(job.project), dict(job.report))
    reasons = {canonical(book, name) or str(name): reason for name, reason in job.deviations.items()}
    return FormDraft(
        book.edition.id, book.member.id, job.units, *heading, inputs, studies=plain(job.studies), deviations=reasons
    )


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
    if name not in book.contexts.items or length not in map(str, range(1, MAX_ITEMS + 1)):
        return []
    return [".".join((*contexts, item, "")) for item in book.contexts.items[name][: int(length)]]


def _flattened(book: Rulebook, inputs: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for name, value in inputs.items():
        key = prefix + name
        is_list = isinstance(value, list) and all(isinstance(item, dict) for item in value)
        items = item_prefixes(book, canonical(book, key) or key, str(len(value))) if is_list else []
        if isinstance(value, dict):
            yield from _flattened(book, value, f"{key}.")
        elif items:
            yield key, str(len(items))
            for item, entries in zip(items, value, strict=True):
                yield from _flattened(book, entries, item)
        else:
            yield key, " ".join(str(value).split())


def nested(book: Rulebook, typed: Mapping[str, str]) -> dict[str, Any]:
    """The inputs of a job. Each is located at its field's key, so that an error finds its way back."""
    inputs: dict[str, Any] = {}
    items = {key: {prefix: {} for prefix in item_prefixes(book, key, text)} for key, text in typed.items()}  # type: ignore[var-annotated]
    homes = {prefix: entries for found in items.values() for prefix, entries in found.items()}
    for key, text in typed.items():
        prefix = next((prefix for prefix in homes if key.startswith(prefix)), "")
        where = Location(key)
        value = list(items[key].values()) or located(text, where)
        homes.get(prefix, inputs)[located(key.removeprefix(prefix), where)] = value
    return inputs
