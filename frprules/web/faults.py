"""Reading a draft's inputs so that a fault stays with its field, and the rest are still read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from frprules.errors import FrprulesError, each_error
from frprules.resolve import Given, read_inputs
from frprules.rulebook import Rulebook
from frprules.web.draft import FormDraft, canonical, item_prefixes, nested, with_unit
from frprules.web.outline import unit_beside

_MOST_READINGS = 4


@dataclass(frozen=True)
class Fix:
    """A mend that one press makes."""

    label: str
    changes: dict[str, str]


@dataclass(frozen=True)
class Fault:
    key: str  # Empty where no field is to blame.
    message: str
    fixes: list[Fix] = field(default_factory=list)


def sentence(error: FrprulesError, key: str = "") -> str:
    """Beside its own field, an error needs no place and no name."""
    cause = error.cause.removeprefix(f"{key}: ") if key or not error.where else f"{error.where}: {error.cause}"
    first_word = cause.partition(" ")[0]
    cause = cause[0].upper() + cause[1:] if first_word.isalpha() and len(first_word) > 2 else cause
    return f"{cause.rstrip('.')}. {error.mend}".strip()


def field_of(given: Given) -> str:
    return given.where.file if given.where else given.name


def faults_of(error: FrprulesError, book: Rulebook, draft: FormDraft) -> list[Fault]:
    found = []
    for one in each_error(error):
        key = next((key for key in (one.where and one.where.file, one.name) if key in draft.inputs), None) or ""
        if empty := _empty_rows(book, draft, key):
            told = f"Row {empty[0]} is empty. Fill it in, or take it out."
            found.append(Fault(key, told))
        else:
            found.append(Fault(key, sentence(one, key), list(_fixes(book, draft, key, one.name)) if key else []))
    return found


def _empty_rows(book: Rulebook, draft: FormDraft, key: str) -> list[int]:
    if not item_prefixes(book, key, draft.inputs.get(key, "")):
        return []
    return [row for row, item in enumerate(nested(book, draft.typed).get(key, ()), 1) if not item]


def read_leniently(book: Rulebook, draft: FormDraft) -> tuple[tuple[Given, ...], list[Fault]]:
    """The inputs that can be read, and the faults of the others."""
    typed = draft.typed
    faults: list[Fault] = []
    for reading in range(_MOST_READINGS):
        try:
            return read_inputs(book, nested(book, typed), draft.units), faults
        except FrprulesError as error:
            found = faults_of(error, book, draft)
        rows = {fault.key: item_prefixes(book, fault.key, typed.get(fault.key, "")) for fault in found}
        faults += [fault for fault in found if not (reading and rows[fault.key])]  # We emptied that row ourselves.
        if not rows.keys() & typed.keys():
            break
        dropped = tuple(prefix for prefixes in rows.values() for prefix in prefixes)
        typed = {key: text for key, text in typed.items() if key not in rows and not key.startswith(dropped)}
    return (), faults


def read_field(book: Rulebook, key: str, text: str, units: str) -> Sequence[Given]:
    """What one field gives: several inputs for `4 #5`, and none if it cannot be read."""
    try:
        return read_inputs(book, nested(book, {key: text}), units)
    except FrprulesError:
        return ()


def _parts(book: Rulebook, key: str, text: str, units: str) -> Mapping[str, str]:
    return (
        {given.name: given.typed for given in read_field(book, key, text, units)} if key == canonical(book, key) else {}
    )


def _fixes(book: Rulebook, draft: FormDraft, key: str, name: str) -> Iterator[Fix]:
    typed = draft.typed
    text = typed.get(key, "")
    if key != canonical(book, key):
        return
    mended = with_unit(text, unit_beside(book, key, draft.units))
    if mended != text and read_field(book, key, mended, draft.units):
        yield Fix(f"Use {mended}", {key: mended})
    beside = name.rpartition(".")[0]
    for other, other_text in typed.items() if name in typed else ():
        if other.rpartition(".")[0] != beside:
            continue
        parts = _parts(book, other, other_text, draft.units)
        if other != name and name in parts:  # Given in its own field, and as a part of this one.
            for kept in dict.fromkeys((typed[name], parts[name])):
                yield Fix(f"Use {kept}", {**parts, name: kept})
