"""Which elements of an array calculation would be told the same things if each were checked by itself.

Warnings and reasons follow from the way that each condition went. Most conditions cannot change them, since both ways
read the same inputs and warn of nothing. Elements are alike if they agree on all the others.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from frprules.expression import Formula, Mask
from frprules.expression.tree import Logic, Not
from frprules.resolve import CheckResult, Resolver, Result, Status
from frprules.resolve.accounting import ACCOUNTING
from frprules.resolve.combination_contexts import picked
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame
from frprules.resolve.reach import reached
from frprules.resolve.results import anywhere, is_array, is_load
from frprules.rulebook import Provision

Reader = Result | CheckResult


def alike(resolver: Resolver, checks: Sequence[CheckResult], further: Sequence[Result], count: int) -> list[list[int]]:
    """The elements, in classes. The resolver must have kept its conditions in `judged`."""
    book = resolver.book
    masks: list[Mask] = [judge(Frame(resolver, 0, c.id), c.when).holds for c in book.cautions]
    ways = _Ways(resolver)
    masks += ways.of_conditions(c for group in book.check_groups for c in (group.when, group.where))
    masks += _deciding_the_trace(ways, checks, further)
    for check in checks:
        if anywhere(is_unmade := check.code == Status.INCOMPLETE):
            lacking = [r for r in _behind([check], ways) if r.problems]
            masks += [is_unmade, *(is_unmade & mask for reader in lacking for mask in ways.of(reader))]
            if check.under and len({p.text for p in check.problems}) > 1:
                masks += [is_unmade & picked(mask, check.under.index) for r in lacking for mask in ways.raw(r)]
    if any(check.id in ACCOUNTING for check in checks):  # Their reasons name each input at fault.
        loads = [given for given in resolver.givens if is_load(given.quantity)]
        for given, where in reached(checks, loads, resolver.combinations.ndim).items():
            masks.append(np.logical_not(where) & (given.value != 0))
        masks += ways.of_conditions(a.holds for given in resolver.givens for a in given.quantity.agreements)
    columns = {np.packbits(mask).tobytes(): mask for mask in masks if is_array(mask) and mask.shape == (count,)}
    if not columns:
        return [list(range(count))]
    keys = np.packbits(np.array(list(columns.values())), axis=0).T.copy()
    classes: dict[bytes, list[int]] = {}
    for element, key in enumerate(keys):
        classes.setdefault(key.tobytes(), []).append(element)
    return list(classes.values())


def _deciding_the_trace(ways: _Ways, checks: Sequence[CheckResult], further: Sequence[Result]) -> Iterator[Mask]:
    """The conditions on the way to an input or a warning which not every element is sure to reach."""
    roots: list[Reader] = [*checks, *(result for result in further if result.has_value)]
    sure = _behind(roots, ways, only_sure=True)
    possible = _behind([*checks, *further], ways)
    used = {reader.given for reader in sure if isinstance(reader, Result)}
    readers: dict[Reader, list[Reader]] = {}
    for reader in possible:
        for read in ways.reads(reader):
            readers.setdefault(read, []).append(reader)
    warning = [r for r in possible if any(p.warn for p in ways.provisions(r)) and (r not in sure or ways.raw(r))]
    inputs = [r for r in possible if isinstance(r, Result) and r.origin == "given" and r.given not in used]
    leading: dict[Reader, None] = dict.fromkeys([*warning, *inputs])
    waiting = list(leading)
    for reader in waiting:
        if reader not in sure:
            fresh = [other for other in readers.get(reader, ()) if other not in leading]
            leading.update(dict.fromkeys(fresh))
            waiting += fresh
    for reader in leading:
        yield from ways.of(reader)
    for run in (ways.resolver.combinations.runs or []) if warning else []:
        yield from (picked(mask, run.index) for reader in warning for mask in ways.raw(reader))


def _behind(roots: Iterable[Reader], ways: _Ways, only_sure: bool = False) -> dict[Reader, None]:
    found = dict.fromkeys(roots)
    waiting = list(found)
    for reader in waiting:
        reads = ways.sure_reads(reader) if only_sure else ways.reads(reader)
        fresh = [read for read in dict.fromkeys(reads) if read not in found]
        found.update(dict.fromkeys(fresh))
        waiting += fresh
    return found


class _Ways:
    """The conditions that did not go the same way in every element."""

    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self._mixed: dict[str, list[Mask]] = {}
        self._read: dict[str, list[Result]] = {}
        self._raw: dict[Reader, list[Mask]] = {}
        for (text, _), (truth, notes) in (resolver.judged or {}).items():
            if masks := _mixed([truth.holds, *_by_lack(truth.undecided)]):
                self._mixed.setdefault(text, []).extend(masks)
                self._read.setdefault(text, []).extend(notes.reads.values())

    def provisions(self, reader: Reader) -> Sequence[Provision]:
        book = self.resolver.book
        if isinstance(reader, CheckResult):
            return book.checks.get(reader.id.rpartition(".")[2], ())
        return () if reader.origin == "given" else book.rules.get(reader.quantity.name, ())

    def _texts(self, reader: Reader) -> list[str]:
        if isinstance(reader, Result) and not reader.varies:
            return []
        return [text for provision in self.provisions(reader) for text in _texts_of(provision) if text in self._mixed]

    def raw(self, reader: Reader) -> list[Mask]:
        """Under a table of load combinations, a mask has a row for each."""
        if reader not in self._raw:
            lacks = _mixed(_by_lack(reader.lack)) if isinstance(reader, Result) else []
            self._raw[reader] = [*lacks, *(mask for text in self._texts(reader) for mask in self._mixed[text])]
        return self._raw[reader]

    def of(self, reader: Reader) -> Iterator[Mask]:
        return _for_each_element(self.raw(reader))

    def of_conditions(self, conditions: Iterable[Formula | None]) -> Iterator[Mask]:
        texts = {text for condition in conditions if condition for text in _parts_of(condition)}
        return _for_each_element(mask for text in texts for mask in self._mixed.get(text, ()))

    def reads(self, reader: Reader) -> list[Result]:
        judged = (read for text in self._texts(reader) for read in self._read[text])
        return [*reader.reads.values(), *reader.also_read, *judged]

    def sure_reads(self, reader: Reader) -> list[Result]:
        """Where its cases differ from one element to the next: only what all of them read."""
        if not (texts := self._texts(reader)):
            return [*reader.reads.values(), *reader.also_read]
        doubtful = {read for text in texts for read in self._read[text]}
        return [
            read
            for written, read in reader.reads.items()
            if (_everywhere_in(reader.read_where[written]) if written in reader.read_where else read not in doubtful)
            and not written.startswith("?")
        ]


def _everywhere_in(masks: Sequence[Mask]) -> bool:
    return bool(np.any(np.broadcast_arrays(*masks), axis=0).all())


def _by_lack(lacks: Any) -> list[Mask]:
    return [lacks == lack for lack in np.unique(lacks)[1:]] if is_array(lacks) else []


def _mixed(masks: Iterable[Mask]) -> list[Mask]:
    return [mask for mask in masks if is_array(mask) and mask.shape[-1] > 1 and (mask != mask[..., :1]).any()]


def _for_each_element(masks: Iterable[Mask]) -> Iterator[Mask]:
    for mask in masks:
        yield from (mask.any(axis=0), mask.all(axis=0)) if mask.ndim > 1 else (mask,)


@lru_cache(maxsize=4096)
def _texts_of(provision: Provision) -> frozenset[str]:
    conditions = (provision.when, *(requirement.holds for requirement in provision.requires))
    return frozenset(text for condition in conditions if condition for text in _parts_of(condition))


def _parts_of(condition: Formula) -> Iterator[str]:
    """The keys under which a condition and its clauses are kept."""
    yield condition.question[0].text
    if isinstance(condition.tree, Logic | Not):
        for part in condition.parts:
            yield from _parts_of(part)
