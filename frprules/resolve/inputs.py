"""Reading inputs against a rulebook. One reader serves job files, the command line, cells, forms and the API."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

import numpy as np

from frprules.errors import FrprulesError, InputError, Location, nearest, raise_all
from frprules.expression import Mask, Numbers
from frprules.expression.numbers import at_least, at_most
from frprules.files import located, where_of
from frprules.resolve.names import find_name, match_choice
from frprules.resolve.refusals import advice_on_choice, advice_on_name, beyond_their_lists
from frprules.resolve.results import Given, anywhere, everywhere, is_array, is_load
from frprules.rulebook import QuantityDef, Rulebook
from frprules.rulebook.quantities import Range
from frprules.units import EXPRESSION_UNITS, format_value, read_value, uses_decimal_comma

MAX_TEXT = 200
MAX_OFFERED = 10
FOOT = EXPRESSION_UNITS["ft"].factor  # A value typed per length is held to the ranges as if for one foot.
MAX_FAULTS = 50  # Past this it is the wrong file, and finding the nearest name for each line would take minutes.
_COUNTED = re.compile(r"\(\s*(\d+)\s*\)\s*[-x×]?\s*(\S.*)|(\d+)\s*[-–x×]?\s*([#A-Za-z№].*)")
_SPACED = re.compile(r"(.+?)\s*(?:@|\bat\b)\s*(.+?)(?:\s*\b(?:o\.?\s?c\.?|c/c|on cent(?:er|re)s?))?", re.IGNORECASE)


@dataclass(frozen=True)
class _Entry:
    quantity: QuantityDef
    contexts: tuple[str, ...]
    raw: Any
    where: Location | None


def read_inputs(
    book: Rulebook,
    inputs: Mapping[str, Any],
    units: str = "us",
    decimal_comma: bool | None = None,
    *,
    of_example: bool = False,
) -> tuple[Given, ...]:
    """The faults among the inputs are reported at once. A rule's example may give what no job may."""
    if not isinstance(inputs, Mapping):
        raise InputError("the inputs must be a dict", mend='Give each by its name: {"h": "8 in"}.')
    errors: list[FrprulesError] = []
    entries: list[_Entry] = []
    for key, raw in inputs.items():
        try:
            entries += (
                each if of_example else _as_job_input(book, each)
                for each in _entries(book, key, raw, (), not of_example)
            )
        except FrprulesError as error:
            errors.append(error)
            if len(errors) == MAX_FAULTS:
                raise_all(errors)
    if decimal_comma is None:
        decimal_comma = uses_decimal_comma(entry.raw for entry in entries if isinstance(entry.raw, str))
    givens: dict[str, Given] = {}
    for entry in entries:
        scope = book.contexts.scope(entry.contexts)
        name = book.contexts.dotted(scope, entry.quantity.name)
        try:
            if name in givens:
                first = f", here and at {givens[name].where}" if givens[name].where else ""
                mend = "If both act, give their sum." if is_load(entry.quantity) else "Keep one of them."
                raise InputError(f"`{name}` is given twice{first}", entry.where, mend, name)
            givens[name] = _read(entry, name, scope, units, decimal_comma)
        except FrprulesError as error:
            errors.append(error)
    raise_all(errors[:MAX_FAULTS] or beyond_their_lists(book, givens.values()))
    return tuple(givens.values())


@lru_cache(maxsize=1024)
def read_default(quantity: QuantityDef, units: str) -> Given | None:
    default = quantity.default(units)
    if default is None:
        return None
    return _read(_Entry(quantity, (), default, where_of(default)), quantity.name, 0, "us", False)


def _entries(book: Rulebook, key: Any, raw: Any, outer: tuple[str, ...], symbols: bool) -> Iterator[_Entry]:
    """Flatten `negative: {s: 6 in}`, lists of items and `4 #5` to one entry a quantity."""
    where = where_of(key, where_of(raw))
    if not isinstance(key, str):
        raise InputError(f"`{key}` cannot name an input", where)
    if isinstance(raw, Mapping) and key.lower() in book.contexts.bits and key.lower() not in outer:
        for inner, value in raw.items():
            yield from _entries(book, inner, value, (*outer, key.lower()), symbols)
        return
    name = find_name(book, key, outer, symbols)
    entry = _Entry(book.quantities[name.name], (*outer, *name.contexts), raw, where)
    # The symbol of a result, such as w for a crack's width, is more likely meant as something else.
    typed = key.rpartition(".")[2].strip()
    is_result = typed != name.name and not entry.quantity.input_group and typed not in book.symbols
    if is_result and (advice := advice_on_name(book, typed, False)):
        raise InputError(f"`{key}` is not an input of this member", where, advice, key)
    if len(book.contexts.names(book.contexts.scope(entry.contexts))) != len(entry.contexts):
        raise InputError(f"`{key}` names contexts that exclude one another", where, name=key)
    if name.name in book.contexts.items and entry.contexts[-1:] != (entry.quantity.item,):
        yield from _items(book, entry, symbols)
    elif isinstance(raw, str) and entry.quantity.choices:
        yield from _designation(book, entry)
    else:
        yield entry


def _as_job_input(book: Rulebook, entry: _Entry) -> _Entry:
    """Hold an input for an item to what the list takes, and put it in the context that the list implies."""
    contexts, name = book.contexts, entry.quantity.name
    typed = ".".join((*entry.contexts, name))
    if entry.quantity.is_field and not entry.quantity.input_group:
        raise InputError(f"`{typed}` is worked out, and cannot be given", entry.where, "Take it out.", typed)
    for context in entry.contexts:
        if context in contexts.shown or context in contexts.neighbors:
            raise InputError(f"`{typed}` cannot be given", entry.where, f"Leave out `{context}`.", typed)
        shape = contexts.shapes.get(contexts.list_of.get(context, ""))
        if shape is None or shape.takes is None:
            continue
        others = [other for other in entry.contexts if other != context]
        if name not in (*shape.fields, *shape.takes) or not set(others) <= set(shape.takes):
            inputs = [each for each in (*shape.fields, *shape.takes) if each in book.quantities]
            offered = ", ".join(each for each in inputs if book.quantities[each].input_group)
            raise InputError(
                f"`{typed}` cannot be given for a {shape.item}", entry.where, f"It takes {offered}.", typed
            )
        if shape.implies and not others and name != shape.each:
            entry = replace(entry, contexts=(*entry.contexts, shape.implies))
    return entry


def _items(book: Rulebook, entry: _Entry, symbols: bool) -> Iterator[_Entry]:
    quantity, items = entry.quantity, entry.raw
    shape, contexts = book.contexts.shapes[quantity.name], book.contexts.items[quantity.name]
    if shape.each:
        items = re.split(r"\s*[;,]\s+|\s*;\s*", items.strip(" []")) if isinstance(items, str) else items
        items = list(items) if isinstance(items, list | tuple) else [items]
        items = [i if isinstance(i, Mapping) else {located(shape.each, where_of(i, entry.where)): i} for i in items]
    if isinstance(items, list) and len(items) > len(contexts):
        cause = f"`{quantity.name}` has {len(items):,} items, and takes at most {len(contexts):,}"
        where = where_of(items[len(contexts)], entry.where)
        mend = "Take the others out." if shape.each else "Join those that act together, or split the job."
        raise InputError(cause, where, mend, quantity.name)
    if not isinstance(items, list) or not items or not all(isinstance(i, Mapping) and i for i in items):
        fields = ", ".join(f"{name}: ..." for name in shape.fields[:4])
        mend = f"Write one line for each {shape.item}: - {{{fields}}}"
        raise InputError(f"`{quantity.name}` must be a list of 1 to {len(contexts)}", entry.where, mend, quantity.name)
    if any(context in contexts for context in entry.contexts):
        raise InputError(f"`{quantity.name}` cannot stand inside itself", entry.where, name=quantity.name)
    yield replace(entry, raw=str(len(items)))
    for context, item in zip(contexts, items, strict=False):
        for key, raw in item.items():
            yield from _entries(book, key, raw, (*entry.contexts, context), symbols)


def _designation(book: Rulebook, entry: _Entry) -> Iterator[_Entry]:
    """A choice may come with a count before it and a spacing after it."""
    text, quantity = entry.raw.strip(), entry.quantity
    if len(text) <= MAX_TEXT and not match_choice(quantity, text):
        if advice := advice_on_choice(book, text):
            name = ".".join((*entry.contexts, quantity.name))
            raise InputError(f"`{name}` cannot be `{text}`", entry.where, advice, name)
        if quantity.spacing and (spaced := _SPACED.fullmatch(text)):
            text = spaced[1]
            yield replace(entry, quantity=book.quantities[quantity.spacing], raw=spaced[2])
        if quantity.count and not match_choice(quantity, text) and (counted := _COUNTED.fullmatch(text)):
            text = counted[2] or counted[4]
            yield replace(entry, quantity=book.quantities[quantity.count], raw=counted[1] or counted[3])
    yield replace(entry, raw=text)


def _read(entry: _Entry, name: str, scope: int, units: str, decimal_comma: bool) -> Given:
    quantity, raw, where = entry.quantity, entry.raw, entry.where
    typed = str(raw) if isinstance(raw, str) or np.ndim(getattr(raw, "magnitude", [])) == 0 else ""
    if raw is None or (isinstance(raw, str) and not raw.strip()):
        raise InputError(f"`{name}` has no value", where, f"Give it ({quantity.meaning}), or take the line out.", name)
    if quantity.free_text:
        if isinstance(raw, list | Mapping | np.ndarray):
            raise InputError(f"`{name}` must be a few words", where, name=name)
        words = " ".join(str(raw).split())[:MAX_TEXT]
        return Given(name, replace(quantity, choices=(words,)), scope, np.float64(0), words, where=where)
    if quantity.choices:
        return Given(name, quantity, scope, _choices(entry, name, units), typed, where=where)
    per_length = bool(quantity.per_length)
    unit = quantity.display_unit(units)  # The one that a mend suggests.
    reading = read_value(raw, unit, per_length=per_length, decimal_comma=decimal_comma, where=where, name=name)
    value = np.asarray(reading.si, dtype=np.float64)[()]
    typed = typed or (str(raw) if isinstance(raw, int | float) else "")
    given = Given(name, quantity, scope, value, typed, reading.unit, reading.per_length, reading.note, where=where)
    return _within_ranges(given, units)


def _choices(entry: _Entry, name: str, units: str) -> Numbers:
    quantity = entry.quantity

    def position(typed: Any) -> float:
        word = ("yes" if typed else "no") if isinstance(typed, bool) else str(typed)[:MAX_TEXT]
        choice = match_choice(quantity, word)
        if choice is None:
            # The nearest in spelling may be the farthest in meaning, as `live` is from `ice`.
            few = len(quantity.choices) <= MAX_OFFERED and not get_close_matches(word.lower(), quantity.choices, 1, 0.8)
            mend = f"Choose from: {', '.join(quantity.choices)}." if few else nearest(word, quantity.choices)
            raise InputError(f"`{name}` cannot be `{word}`", entry.where, mend, name)
        mend = quantity.unclear_in_si.get(choice, "")
        if mend and units == "si" and not any(word == alias for alias in quantity.aliases):
            raise InputError(f"`{name}: {word}` can be read in two ways in an SI job", entry.where, mend, name)
        return float(quantity.choices.index(choice))

    if not isinstance(entry.raw, np.ndarray):
        return np.float64(position(entry.raw))
    words, inverse = np.unique(entry.raw.astype(str), return_inverse=True)
    return np.array([position(word) for word in words])[inverse].reshape(entry.raw.shape)[()]


def _inside(value: Numbers, bounds: Range) -> Mask:
    inside: Mask = np.isfinite(value)
    if math.isfinite(bounds.low):
        inside = inside & at_least(value, bounds.low)
    return inside & at_most(value, bounds.high) if math.isfinite(bounds.high) else inside


def _within_ranges(given: Given, units: str) -> Given:
    quantity, name, unit = given.quantity, given.name, given.quantity.display_unit(units)
    value = given.value * FOOT if given.per_length else given.value
    if is_array(value) and not value.size:
        return given
    ends = np.array([value.min(), value.max()]) if is_array(value) and not quantity.whole else value
    shown = given.typed or ("every value" if is_array(value) else format_value(float(value), unit))
    if not everywhere(_inside(ends, quantity.possible)) or quantity.whole:
        possible = _inside(value, quantity.possible)
        possible = possible & (value == np.round(value)) if quantity.whole else possible
        if not anywhere(possible) and not (is_array(value) and np.isnan(value).all()):
            mend = f"It must be {'a whole number, ' if quantity.whole else ''}{quantity.possible.show(unit)}."
            cause = f"`{name}: {shown}` is not possible"
            is_signed = quantity.if_negative and quantity.possible.low >= 0 and everywhere(value < 0)
            mend = quantity.if_negative.strip() if is_signed else f"{mend} Check the value and its unit."
            raise InputError(cause, given.where, mend, name)
        if not everywhere(possible):
            return replace(given, value=np.where(possible, given.value, np.nan), has_gaps=True)
    if is_array(value) or _inside(value, quantity.usual):
        return given
    return replace(given, warning=f"{name} = {shown} is unusual: {quantity.usual.show(unit)} is the usual range.")
