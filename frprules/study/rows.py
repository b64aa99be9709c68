"""A schedule's member laid over the template: its values as numbers, and its job."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, NamedTuple

from frprules.errors import FrprulesError, InputError, each_error
from frprules.files import located, where_of
from frprules.job import Job
from frprules.resolve import Given, Resolver, read_inputs
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.inputs import FOOT
from frprules.rulebook import Library
from frprules.schedule import ScheduledMember
from frprules.schedule.vocabulary import Meaning, read_vocabulary
from frprules.study.axes import named_input
from frprules.study.changes import texts_in, without_inputs
from frprules.units import uses_decimal_comma

_NUMBER_AND_UNIT = re.compile(r"(-?\d{1,15}(?:\.\d{1,20})?(?:[eE][-+]?\d\d?)?)( [a-zA-Z%]\S*)?", re.ASCII)
_NOISE = 1e-9


class RowValue(NamedTuple):
    """One input that a cell gives: `#5 @ 6 in` gives two."""

    value: float  # In base units; for a choice, its position.
    given: Given  # As it was read; or, for a plain number, as another of the same name and unit was.
    source: str  # The name under which the member gives the cell.


@dataclass(slots=True, eq=False)
class ReadMember:
    member: ScheduledMember
    values: dict[str, RowValue]
    left_out: tuple[str, ...] = ()  # The template's inputs that do not hold for it.
    warnings: tuple[str, ...] = ()
    errors: tuple[FrprulesError, ...] = ()


class _Scale(NamedTuple):
    """How plain numbers of one name and unit convert, and between which values they need no remark."""

    given: Given
    above: int
    below: int
    low: float
    high: float

    def of(self, number: str) -> float:
        above, below = Decimal(number).as_integer_ratio()
        return above * self.above / (below * self.below)  # Rounded once, as the reader does.


class Template:
    def __init__(self, job: Job, library: Library) -> None:
        self.job, self.library = job, library
        self.book = library.rulebook(job.code, job.member)
        self.words = read_vocabulary(library, self.book)
        self.has_commas = uses_decimal_comma(texts_in(job.inputs))
        self.givens: dict[str, Given] = {}
        self._read: dict[tuple[str, str], tuple[Given, ...]] = {}
        self._scales: dict[tuple[str, str | None], _Scale] = {}
        self._met: dict[object, bool] = {}
        self._rests: dict[frozenset[str], Job] = {}

    def require_sound(self, names: Collection[str]) -> None:
        """A fault in the template is told once, not for every row. What the columns replace may be unreadable."""
        try:
            givens = read_inputs(self.book, self.job.inputs, self.job.units)
        except InputError:
            givens = read_inputs(self.book, without_inputs(self.job, self.book, names).inputs, self.job.units)
        self.givens = {given.name: given for given in givens}

    def read(self, member: ScheduledMember) -> ReadMember:
        read = ReadMember(member, {}, warnings=member.remarks, errors=member.errors)
        for name, text in member.inputs.items():
            try:
                if text is None:
                    read.left_out += self._none_of(name)
                else:
                    self._add(read.values, name, text)
            except FrprulesError as error:
                where = member.where(name)
                read.errors += tuple(InputError(e.cause, where, e.mend, e.name) for e in each_error(error))
        if member.mark in self.library.members and member.mark != self.book.member.id:
            cause = f"the job is for a {self.book.member.id}, not a {member.mark}"
            read.errors += (InputError(cause, member.where(), "Use one job for each."),)
        if not read.errors:
            self._replace_lists(read)
            self._leave_out_stale(read)
            read.errors += tuple(self._unmet(read))
            read.warnings += tuple(self._taken_from_the_template(read))
        return read

    def _add(self, values: dict[str, RowValue], name: str, text: str) -> None:
        plain = _NUMBER_AND_UNIT.fullmatch(text)
        scale = self._scales.get((name, plain[2])) if plain else None
        if plain and scale and scale.low <= (value := scale.of(plain[1])) <= scale.high:
            found = [RowValue(value, scale.given, name)]
        else:
            if (name, text) not in self._read:
                self._read[name, text] = read_inputs(self.book, {name: text}, self.job.units, self.has_commas)
            found = [RowValue(float(given.value), given, name) for given in self._read[name, text]]
            if plain and not scale and (scale := _scale_of(found[0].given)) and scale.of(plain[1]) == found[0].value:
                self._scales[name, plain[2]] = scale
        for one in found:
            if values.setdefault(one.given.name, one) is not one:
                raise InputError(f"`{one.given.name}` is given twice in this row", mend="Keep one of them.")

    def _none_of(self, name: str) -> tuple[str, ...]:
        """What goes from the template where a cell says `none`. Only bars and the items of lists can be absent."""
        prefix, dot, last = name.rpartition(".")
        if prefix in self.book.contexts.list_of:
            return (name,) if name in self.givens else ()
        bars = {q.name for q in self.book.quantities.values() if last in (q.name, q.spacing, q.count) and q.spacing}
        if not bars or not prefix:
            raise InputError(f"`{name}` needs a value", mend="Give one, or empty the cell to take the template's.")
        with_them = [other for bar in bars for other in self.words.replaces.get(prefix + dot + bar, ())]
        return tuple(other for other in self.givens if other.startswith(prefix + dot) or other in with_them)

    def _replace_lists(self, read: ReadMember) -> None:
        for listed in self.book.contexts.items:
            if listed in read.member.lists or listed in read.values:
                read.left_out += (listed,)
            if listed in read.left_out or self.book.contexts.items[listed][0] in _items_named(read):
                replaced = (name for name in self.words.replaces.get(listed, ()) if name in self.givens)
                if gone := tuple(name for name in replaced if name not in read.values):
                    read.left_out += gone
                    read.warnings += (f"The schedule's {listed} take the place of the job's {', '.join(gone)}.",)

    def _leave_out_stale(self, read: ReadMember) -> None:
        """A clear span that was typed for a span of 15 ft says nothing of one of 20 ft."""
        for rule in self.words.stale:
            kept = [n for n in rule.inputs if n in self.givens and n not in read.values and n not in read.left_out]
            moves = ((name, sign) for sign, names in ((1, rule.grows), (-1, rule.shrinks)) for name in names)
            moved = next((name for name, sign in moves if self._moves(read, name, sign)), "") if kept else ""
            if moved:
                kept += [name for name in rule.with_them if name in self.givens and name not in read.values]
                was = f"the job's {' and '.join(kept)} went with {moved} = {self.givens[moved].typed}"
                mend = f"Give {' and '.join(kept)} in the schedule too."
                if rule.refuses:
                    where = read.member.where(read.values[moved].source)
                    read.errors += (InputError(f"{was}, which this row changes", where, mend),)
                else:
                    read.left_out += tuple(kept)
                    read.warnings += (f"Left out: {was}, which the schedule changes. {mend}",)

    def _moves(self, read: ReadMember, name: str, sign: int) -> bool:
        new, old = read.values.get(name), self.givens.get(name)
        return bool(new and old and sign * (new.value - old.value) > _NOISE * abs(old.value))

    def _unmet(self, read: ReadMember) -> Iterator[InputError]:
        for meaning, name in read.member.conditions:
            words = {n: v for n, v in read.values.items() if not v.given.unit or v.given.quantity.whole}
            key = (meaning, *((n, v.value) for n, v in words.items() if not v.given.quantity.spacing))
            if key not in self._met:
                self._met[key] = self._holds(meaning, words)
            if not self._met[key]:
                yield InputError(f"`{meaning.words[0]}` does not fit this member", read.member.where(name), meaning.why)

    def _holds(self, meaning: Meaning, words: Mapping[str, RowValue]) -> bool:
        givens = self.givens | {name: replace(one.given, value=one.value) for name, one in words.items()}
        try:
            return bool(judge(Frame(Resolver(self.book, givens.values(), self.job.units), 0, ""), meaning.needs).holds)
        except InputError:
            return False

    def _taken_from_the_template(self, read: ReadMember) -> Iterator[str]:
        for column in read.member.columns:
            for name in column.names:
                if name in self.givens and name not in read.values and name not in read.left_out:
                    yield f"The cell for {name} is empty, so the job's {self.givens[name].typed} is used."

    def job_of(self, read: ReadMember, labels: Mapping[str, str] | None = None) -> Job:
        """`labels` takes the place of some of the member's texts."""
        member, contexts = read.member, self.book.contexts
        own: dict[str, Any] = {**member.located_inputs(), **(labels or {})}
        gone = {*read.values, *read.left_out}
        touched = {contexts.list_of[item] for item in _items_named(read) if item in contexts.list_of} - own.keys()
        lists = {listed: self._items(listed, own, gone) for listed in contexts.items if listed in touched}
        gone |= {name for name in self.givens for listed in lists if contexts.position(self.givens[name].scope, listed)}
        rest = self._without(frozenset(gone | lists.keys()))
        filled: dict[str, Any] = {located(listed, member.where()): items for listed, items in lists.items() if items}
        return replace(rest, inputs={**rest.inputs, **own, **filled}, title=member.mark or f"Row {member.line}")

    def _items(self, listed: str, own: dict[str, Any], gone: Collection[str]) -> list[dict[str, Any]]:
        """The list, with what the member and the template give for its items. The member's are taken out of `own`."""
        contexts = self.book.contexts
        found: dict[int, dict[str, Any]] = {}
        kept = {n: located(g.typed, g.where) for n, g in self.givens.items() if n not in gone and listed not in gone}
        for name, text in [*kept.items(), *own.items()]:
            parts = name.split(".")
            if item := next((part for part in parts[:-1] if contexts.list_of.get(part) == listed), ""):
                inner = located(".".join(part for part in parts if part != item), where_of(text))
                found.setdefault(contexts.position(contexts.bits[item], listed), {})[inner] = text
                own.pop(name, None)
        return [found.get(position, {}) for position in range(1, max(found, default=0) + 1)]

    def _without(self, names: frozenset[str]) -> Job:
        if names not in self._rests:
            lists = names & self.book.contexts.items.keys()
            inputs = self.job.inputs.items()
            kept = {k: v for k, v in inputs if isinstance(v, Mapping) or named_input(self.book, k)[0] not in lists}
            self._rests[names] = without_inputs(replace(self.job, inputs=kept), self.book, names)
        return self._rests[names]


def _items_named(read: ReadMember) -> set[str]:
    """The items, such as span2, of which the member gives or takes out a field."""
    return {item for name in read.member.inputs if (item := name.partition(".")[0])[-1].isdigit() and item != name}


def _scale_of(given: Given) -> _Scale | None:
    quantity = given.quantity
    if given.unit is None or given.warning or quantity.whole:
        return None
    width = FOOT if given.per_length else 1
    low, high = max(quantity.usual.low, quantity.possible.low), min(quantity.usual.high, quantity.possible.high)
    factor = given.unit.exact_factor
    return _Scale(given, factor.numerator, factor.denominator, low / width, high / width)
