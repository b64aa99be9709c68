"""The values that a study gives to one input: a range or a list, of numbers or of choices."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from frprules.errors import InputError, Location
from frprules.expression.numbers import NOISE
from frprules.files import located, where_of
from frprules.job.jobfile import plain
from frprules.resolve import Given, read_inputs
from frprules.resolve.inputs import FOOT
from frprules.resolve.names import find_name
from frprules.resolve.results import Array
from frprules.rulebook import QuantityDef, Rulebook
from frprules.study.limits import MAX_AXIS_VALUES, MAX_LIST_VALUES
from frprules.units import Quantity, Reading, Unit, read_value
from frprules.units.numerals import read_numeral, typed_number

_DOTS = re.compile(r"\.\.\.?(?!\.)|…")
_STEP = re.compile(r"\bstep\b", re.IGNORECASE)
_SEPARATOR = re.compile(r";|,(?!\d)|(?<!\d),")  # A comma between digits belongs to the number.
JOIN = "&"
_RANGE_MEND = "Write LOW .. HIGH step STEP, as in 5 in .. 10 in step 0.5 in, or a list."


@dataclass(frozen=True, eq=False)
class Axis:
    """`givens` hold one element for each value. There are several where a value such as `#5 @ 6 in` sets several."""

    name: str
    givens: tuple[Given, ...]
    typed: tuple[str, ...] = ()  # Empty for a range of numbers, whose texts are made when they are needed.
    numbers: Array | None = None  # In `unit`. None for choices.
    unit: Unit | None = None
    decimal_comma: bool = False
    joined: tuple[Axis, ...] = ()  # Inputs that move in step with this one. `givens` holds theirs too.

    def __len__(self) -> int:
        return len(self.givens[0].value)

    def text(self, position: int) -> str:
        """The value as one would type it."""
        if self.typed or self.numbers is None:
            return self.typed[position]
        return f"{typed_number(self.numbers[position], self.decimal_comma)} {self.unit}".strip()

    def columns(self, positions: Array) -> dict[str, Array]:
        return {given.name: given.value[positions] for given in self.givens}

    def ascending(self) -> Axis:
        own = next(given for given in self.givens if given.name == self.name)
        order = np.argsort(own.value if self.numbers is None else self.numbers, kind="stable")
        return replace(
            self,
            givens=tuple(replace(given, value=given.value[order]) for given in self.givens),
            typed=tuple(self.typed[position] for position in order) if self.typed else (),
            numbers=None if self.numbers is None else self.numbers[order],
        )


@dataclass(frozen=True)
class AxisReader:
    book: Rulebook
    units: str
    decimal_comma: bool

    def read(self, key: str, raw: Any) -> Axis:
        name, quantity = named_input(self.book, key)
        where = where_of(raw, where_of(key))
        entries = value_texts(raw, where)
        if not 1 <= len(entries) <= MAX_LIST_VALUES:
            cause = f"`{name}` needs from 1 to {MAX_LIST_VALUES:,} values in a list, not {len(entries):,}"
            raise InputError(cause, where, _RANGE_MEND, name)
        if quantity.choices:
            return self._choices(name, [word for entry in entries for word in self._words(name, entry)], where)
        if not any(is_range(entry) for entry in entries):
            readings = [self.number(name, entry) for entry in entries]
            axis = self.of_numbers(name, np.array([r.si for r in readings]), _one_form(name, readings, where), where)
            return replace(axis, typed=tuple(map(str, entries)))
        parts: list[Array] = []
        readings = []
        for entry in entries:
            values, reading = self._stepped(name, entry, MAX_AXIS_VALUES - sum(map(len, parts)))
            parts.append(values)
            readings.append(reading)
        return self.of_numbers(name, np.concatenate(parts), _one_form(name, readings, where), where)

    def read_joined(self, key: str, raw: Any) -> Axis:
        """`a & b` moves two inputs in step. An entry has a value for each, or one value or range for all."""
        names = _parts(key)
        if len(names) == 1:
            return self.read(key, raw)
        where = where_of(raw, where_of(key))
        rows = [_parts(entry) for entry in value_texts(raw, where)]
        for row in rows:
            if len(row) > 1 and (len(row) != len(names) or any(map(is_range, row))):
                cause = f"`{f' {JOIN} '.join(row)[:80]}` does not give one value to each of `{key}`"
                mend = f"Write {len(names)} values with {JOIN} between them, or one value or range for all."
                raise InputError(cause, where_of(row[0], where), mend)
        columns = ([row[place] if len(row) > 1 else row[0] for row in rows] for place in range(len(names)))
        first, *rest = (self.read(name, column) for name, column in zip(names, columns, strict=True))
        if any(len(axis) != len(first) for axis in rest):
            raise InputError(f"a range gives `{key}` unequal numbers of values", where, "Write them as a list.")
        return replace(first, givens=tuple(g for axis in (first, *rest) for g in axis.givens), joined=tuple(rest))

    def number(self, name: str, text: str, default_unit: Unit | None = None) -> Reading:
        quantity = named_input(self.book, name)[1]
        per_length = bool(quantity.per_length)
        return read_value(
            text,
            quantity.unit,
            per_length=per_length,
            decimal_comma=self.decimal_comma,
            default_unit=default_unit,
            name=name,
        )

    def bounds(self, name: str, text: str) -> list[Reading]:
        """The two ends of a range, and its step if it has one. A unit that is stated once serves all three."""
        where = where_of(text)
        ends, *step = _STEP.split(text, maxsplit=1)
        parts = [located(part.strip(), where) for part in (*_DOTS.split(ends, maxsplit=1), *step)]
        if not is_range(ends) or not all(parts):
            raise InputError(f"`{name}: {text[:80]}` is not a range", where, _RANGE_MEND, name)
        stated = {self.number(name, part).unit for part in parts if self._has_unit(part)}
        # A bare 0.2 beside 50 % is a number in its own right.
        shared = stated.pop() if len(stated) == 1 and next(iter(stated)).text != "%" else None
        readings = [self.number(name, part, shared) for part in parts]
        _one_form(name, readings, where)
        if readings[0].si > readings[1].si:
            raise InputError(f"the range of `{name}` runs downward", where, "Write the lower end first.", name)
        return readings

    def of_numbers(self, name: str, si: Array, like: Reading, where: Location | None) -> Axis:
        """Values that the quantity cannot have become gaps, which a study skips."""
        unit = named_input(self.book, name)[1].unit
        probe = Quantity(si * (FOOT if like.per_length else 1) / unit.factor, unit.text)
        (given,) = read_inputs(self.book, {located(name, where): probe}, self.units)
        value = np.where(np.isnan(given.value), np.nan, si)
        given = replace(given, value=value, unit=like.unit, per_length=like.per_length)
        return Axis(name, (given,), (), si / like.unit.factor, like.unit, self.decimal_comma)

    def _has_unit(self, text: str) -> bool:
        try:
            return bool(read_numeral(text, self.decimal_comma).rest)
        except InputError:
            return True  # Reading it in full gives the message, with its place.

    def _stepped(self, name: str, text: str, room: int) -> tuple[Array, Reading]:
        if not is_range(text):
            reading = self.number(name, text)
            return np.array([reading.si]), reading
        where = where_of(text)
        low, high, *stated = self.bounds(name, text)
        if not stated and not named_input(self.book, name)[1].whole:
            raise InputError(f"the range of `{name}` has no step", where, _RANGE_MEND, name)
        step = stated[0] if stated else replace(low, si=1.0)
        if step.si <= 0:
            raise InputError(f"the step of `{name}` must be more than zero", where, _RANGE_MEND, name)
        steps = float((high.si - low.si) / step.si * (1 + NOISE))
        if steps >= room:
            cause = f"`{name}` has too many values: the limit is {MAX_AXIS_VALUES:,}"
            raise InputError(cause, where, "Take a longer step or a shorter range.", name)
        in_low_unit = float(step.si / low.unit.factor) * 1e4
        like = low if math.isclose(in_low_unit, round(in_low_unit)) else step  # 121 in rather than 10.0833 ft.
        return low.si + step.si * np.arange(int(steps) + 1), like

    def _words(self, name: str, text: str) -> Sequence[str]:
        if not is_range(text):
            return [text]
        where = where_of(text)
        ends = [self._read_choice(name, located(end.strip(), where)) for end in _DOTS.split(text, maxsplit=1)]
        if any(len(end) > 1 for end in ends) or ends[0][name].value > ends[1][name].value:
            mend = "Write the earlier choice first and nothing else, or write a list."
            raise InputError(f"`{name}: {text}` is not a range of choices", where, mend, name)
        quantity = ends[0][name].quantity
        words = quantity.choices[int(ends[0][name].value) : int(ends[1][name].value) + 1]
        unclear = quantity.unclear_in_si if self.units == "si" else {}
        aliases = {choice: alias for alias, choice in quantity.aliases.items() if unclear}
        return [located(aliases.get(word, word), where) for word in words]

    def _read_choice(self, name: str, text: str) -> Mapping[str, Given]:
        givens = read_inputs(self.book, {located(name, where_of(text)): text}, self.units, self.decimal_comma)
        return {given.name: given for given in givens}

    def _choices(self, name: str, words: Sequence[str], where: Location | None) -> Axis:
        read = [self._read_choice(name, word) for word in words]
        for word, givens in zip(words, read, strict=True):
            if givens.keys() != read[0].keys():
                cause = f"`{words[0]}` and `{word}` do not set the same inputs"
                raise InputError(cause, where, "Write every value of the list in the same form.", name)
        arrays = (replace(first, value=np.array([one[key].value for one in read])) for key, first in read[0].items())
        return Axis(name, tuple(arrays), tuple(map(str, words)))


def named_input(book: Rulebook, key: str) -> tuple[str, QuantityDef]:
    """The one spelling of a name with its contexts, and its quantity."""
    name = find_name(book, key if isinstance(key, str) else str(key))
    return book.contexts.dotted(book.contexts.scope(name.contexts), name.name), book.quantities[name.name]


def is_range(text: str) -> bool:
    return bool(_DOTS.search(text))


def has_step(text: str) -> bool:
    return bool(_STEP.search(text))


def value_texts(raw: Any, where: Location | None) -> list[str]:
    """The entries of a list, whether it is a YAML list, a Python sequence or one line of text."""
    if isinstance(raw, str):
        return [located(part.strip(), where) for part in _SEPARATOR.split(raw.strip("[] ")) if part.strip()]
    if np.ndim(getattr(raw, "magnitude", 0)) or isinstance(raw, np.ndarray | range):
        raw = list(raw[: MAX_LIST_VALUES + 1])
    entries = raw if isinstance(raw, list | tuple) else [raw]
    if any(isinstance(entry, Mapping | list | tuple) for entry in entries):
        raise InputError("these values must be a range or a plain list", where, _RANGE_MEND)
    return [located(plain(entry), where_of(entry, where)) for entry in entries]


def _parts(text: str) -> list[str]:
    return [located(part.strip(), where_of(text)) for part in text.split(JOIN)]


def _one_form(name: str, readings: Sequence[Reading], where: Location | None) -> Reading:
    if len({reading.per_length for reading in readings}) > 1:
        cause = f"some values of `{name}` are per length and some are not"
        raise InputError(cause, where, "Write them all in one way.", name)
    return readings[0]
