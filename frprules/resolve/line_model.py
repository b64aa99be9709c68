"""A job's line of spans, read from its quantities and made ready for statics."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from frprules.errors import InputError
from frprules.expression import Numbers
from frprules.resolve.cases import select
from frprules.resolve.combinations import UNIFORM, Combination, LoadRow, rows_of
from frprules.resolve.frame import Frame
from frprules.resolve.lists import items_of
from frprules.resolve.results import Lack, Outcome, Result, Value, everywhere, is_array, worse_of
from frprules.rulebook.combinations import Factor
from frprules.rulebook.loading import LOADS, TYPE, Combine
from frprules.statics import Line, Loading, Loads, SolvedLine, SpanStates, is_stable, solve_line, span_states
from frprules.statics.peaks import Diagrams
from frprules.statics.polynomials import Floats

LINE, SPANS, SUPPORTS = "line", "spans", "supports"
_STATES_AT_ONCE = 20_000  # Lines times combinations. It bounds the memory that patterns take.

Share = Callable[[Combination, LoadRow], tuple[int, Factor]]


@dataclass(frozen=True, eq=False)
class LineModel:
    lengths: tuple[Numbers, ...]
    ends: tuple[str, str]
    rows: tuple[LoadRow, ...]
    loads: tuple[tuple[Numbers, ...], ...]  # For each row, the fields of `Loads`.
    batches: dict[object, LineBatches] = field(default_factory=dict)

    @property
    def parts(self) -> list[LoadRow]:
        """The loads that always act together."""
        return list(dict.fromkeys(map(part_of, self.rows)))

    def node_of(self, support: int) -> int:
        """Supports count from 1, and a free end is not one."""
        return support - (self.ends[0] != "free")


def part_of(row: LoadRow) -> LoadRow:
    return LoadRow("", row.type, row.case, row.reversible)


def read_line(frame: Frame) -> tuple[LineModel, Outcome]:
    """The model, and as an outcome the number of its spans, with whatever it lacks."""
    needed: list[Result | Outcome] = []

    def value(name: str, *contexts: str, optional: bool = False) -> Value:
        result = frame.scratch().read(frame.builtin(name, *contexts))
        if optional and everywhere(result.lack == Lack.NOT_APPLICABLE):
            return None
        needed.append(frame.read(frame.builtin(name, *contexts)))
        return result.value

    lengths = tuple(value("l", span) for span in items_of(frame, frame.builtin(SPANS).name))
    ends = _ends(frame, len(lengths), needed)
    if all(end.has_value for end in needed if isinstance(end, Result)):
        _refuse_absent_supports(frame, len(lengths) + 1 - ends.count("free"))
    rows, loads = [], []
    for row in rows_of(frame, LOADS):
        w_start, force, couple = (value(name, row.context, optional=True) for name in ("w_1", "P_1", "M_1"))
        if w_start is None and force is None and couple is None:
            typed = frame.read(frame.builtin(TYPE, row.context)).given
            cause = f"{frame.source.book.contexts.meanings[row.context]} of `{LOADS}` has no size"
            raise InputError(cause, typed.where if typed else None, "Give it `w`, `q`, `density`, `P` or `M`.", LOADS)
        stretch = (0.0,) * 4 if w_start is None else (w_start, *(value(n, row.context) for n in ("w_2", "x_1", "x_2")))
        at = 0.0 if force is None and couple is None else value("at", row.context)
        rows.append(row)
        loads.append((*stretch, 0.0 if force is None else force, 0.0 if couple is None else couple, at))
    rules = frame.source.book.rules.get(frame.builtin(UNIFORM).name, ())
    for _, rule in select(frame, rules, lambda *_: ()).chosen if rules else ():
        for name, term in rule.loads.terms.items() if isinstance(rule.loads, Combine) else ():
            needed.append(uniform := frame.number(term))
            if not everywhere(uniform.value == 0):
                rows.append(LoadRow("", name))
                loads.append((uniform.value, uniform.value, 0.0, sum(lengths), 0.0, 0.0, 0.0))
    outcome = Outcome(np.float64(len(lengths)))
    for each in needed:
        outcome = outcome.without_value(worse_of(outcome.lack, each.lack), each.problems) if each.problems else outcome
    return LineModel(lengths, ends, tuple(rows) or (LoadRow("", ""),), tuple(loads) or ((0.0,) * 7,)), outcome


def _refuse_absent_supports(frame: Frame, count: int) -> None:
    for given in frame.source.givens:
        if frame.source.book.contexts.position(given.scope, frame.builtin(SUPPORTS).name) > count:
            cause = f"`{given.name}` is given, but the member has {count} support{'s' * (count > 1)}"
            raise InputError(cause, given.where, "They count from 1, and a free end is not one.", given.name)


def _ends(frame: Frame, count: int, needed: list[Result | Outcome]) -> tuple[str, str]:
    first, last = (frame.read(frame.builtin(name)) for name in ("first_end", "last_end"))
    needed += (first, last)
    typed = next((read.given for end in (first, last) for read in end.reads.values() if read.given), None)
    if is_array(first.value) or is_array(last.value):
        raise InputError(
            "the supports cannot be varied together with `loads`", typed.where if typed else None, "Give one set."
        )
    ends = (first.show(), last.show()) if first.has_value and last.has_value else ("pinned", "pinned")
    if not is_stable(count, ends):
        cause = f"with ends {ends[0]} and {ends[1]}, {count} span{'s' * (count > 1)} cannot stand"
        mend = "A member needs two supports, or a fixed end. An overhang is a span of its own, after its back span."
        raise InputError(cause, typed.where if typed else None, mend, "ends")
    return ends


@dataclass(frozen=True, eq=False)
class LineBatch:
    """Some of the distinct lines of a job, solved."""

    solved: SolvedLine
    parts: Sequence[LoadRow]
    combinations: Sequence[Combination]
    patterned: frozenset[str]
    extras: Mapping[str, Floats]  # For each line, the other values on which an effect rests.
    _diagrams: dict[int, Diagrams] = field(default_factory=dict)

    def factors(self, share: Share = Combination.share_of) -> Floats:
        found = np.zeros((len(self.solved.moments), len(self.combinations), len(self.parts)))
        for c, combination in enumerate(self.combinations):
            for p, part in enumerate(self.parts):
                sign, factor = share(combination, part) if part.type else (0, Factor())
                if sign:
                    found[:, c, p] = sign * factor.number * (self.extras[factor.quantity] if factor.quantity else 1)
        return found

    def loading(self, share: Share = Combination.share_of) -> Loading:
        types = sorted(self.patterned & {part.type for part in self.parts})
        patterned = np.array([[part.type == name for part in self.parts] for name in types], dtype=bool)
        return Loading(self.factors(share), patterned.reshape(len(types), len(self.parts)))

    def diagrams(self, span: int) -> Diagrams:
        if span not in self._diagrams:
            self._diagrams[span] = Diagrams(span_states(self.solved, span, self.loading()))
        return self._diagrams[span]

    def states(self, span: int) -> SpanStates:
        return self.diagrams(span).states


class LineBatches:
    """Candidates that differ only in their bars share one line, so each distinct line is solved once."""

    def __init__(
        self,
        model: LineModel,
        combinations: Sequence[Combination],
        patterned: frozenset[str],
        extras: Mapping[str, Numbers],
    ) -> None:
        self._model, self._combinations, self._patterned, self._names = model, combinations, patterned, list(extras)
        columns = [*model.lengths, *(number for load in model.loads for number in load), *extras.values()]
        self.shape = np.broadcast_shapes(*map(np.shape, columns))
        distinct, self.line_of = distinct_rows(columns, self.shape)
        is_whole = np.asarray(np.isfinite(distinct).all(axis=1))  # The others have lost their values already.
        self._distinct = np.where(is_whole[:, None], distinct, distinct[is_whole][:1] if is_whole.any() else 1.0)
        self._step = max(_STATES_AT_ONCE // len(combinations) // (1 + len(model.loads) // 4), 1)
        self._kept = [self._batch(self._distinct)] if len(distinct) <= self._step else None

    def __iter__(self) -> Iterator[LineBatch]:
        starts = range(0, len(self._distinct), self._step)
        return iter(self._kept or (self._batch(self._distinct[start : start + self._step]) for start in starts))

    def _batch(self, rows: Floats) -> LineBatch:
        model, parts = self._model, self._model.parts
        lengths, loads, extras = np.split(rows, np.cumsum([len(model.lengths), 7 * len(model.loads)]), axis=1)
        fields = Loads(*np.moveaxis(loads.reshape(len(rows), -1, 7), 2, 0))
        line = Line(lengths, model.ends, fields, np.array([parts.index(part_of(row)) for row in model.rows]))
        named = dict(zip(self._names, extras.T, strict=True))
        return LineBatch(solve_line(line), parts, self._combinations, self._patterned, named)


def distinct_rows(columns: Sequence[Numbers], shape: tuple[int, ...]) -> tuple[Floats, Any]:
    """The distinct sets of values, and for each element the position of its own."""
    spread: list[Value] = [np.broadcast_to(column, shape).ravel() if np.ndim(column) else column for column in columns]
    first, positions = np.zeros(1, dtype=np.intp), np.zeros(int(np.prod(shape)), dtype=np.intp)
    for column in filter(np.ndim, spread):
        values, own = np.unique(column, return_inverse=True)
        _, first, positions = np.unique(positions * len(values) + own, return_index=True, return_inverse=True)
    rows = [column[first] if np.ndim(column) else np.full(len(first), column) for column in spread]
    return np.stack(rows, axis=1), positions.reshape(shape)
