"""Which combinations a job's loads make under one of its edition's tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, product
from typing import NamedTuple

from frprules.errors import InputError, Location, raise_all
from frprules.expression.tree import IsGiven, Name, walk
from frprules.expression.words import listed as in_words
from frprules.resolve.conditions import judge
from frprules.resolve.frame import Frame, Resolving
from frprules.resolve.results import Lack, Problem, Result, everywhere, is_array
from frprules.rulebook import Rule
from frprules.rulebook.combinations import Factor, Factors, written_name
from frprules.rulebook.loading import FORCES, LOADS, TYPE, CombinationTable, Combine, Under, factor_text

MAX_COMBINATIONS = 2000
UNIFORM = "w_uniform"  # The quantity whose `combine` lists what a line of spans carries along its whole length.


@dataclass(frozen=True)
class LoadRow:
    """An item of `forces` or of `loads`: of one type, or already combined."""

    context: str
    type: str
    case: str = ""
    reversible: bool = False
    combination: str = ""
    level: str = ""


class Action(NamedTuple):
    """How the loads of one type enter a combination."""

    factor: Factor
    case: str = ""
    turned: bool = False  # Its reversible loads take the opposite sign.

    def sign_of(self, row: LoadRow) -> int:
        return 0 if row.case not in ("", self.case) else -1 if self.turned and row.reversible else 1


@dataclass(frozen=True, eq=False)
class Combination:
    name: str
    actions: Mapping[str, Action]  # By type.
    row: LoadRow | None = None  # The forces that came already combined.

    def share_of(self, row: LoadRow) -> tuple[int, Factor]:
        """The sign, which is 0 for a row that takes no part, and the factor."""
        if not row.type:
            return int(row is self.row), Factor()
        action = self.actions.get(row.type)
        return (action.sign_of(row), action.factor) if action else (0, Factor())


@dataclass(frozen=True, eq=False)
class Combinations:
    under: Under
    listed: tuple[Combination, ...]  # The simplest first, so that a tie goes to it.
    forces: tuple[LoadRow, ...] = ()
    loads: tuple[LoadRow, ...] = ()
    table: Result | None = None  # The step that cites the table, where it was used.
    factored: frozenset[str] = frozenset()  # The types for which the table has a factor.
    problems: tuple[Problem, ...] = ()
    reads: Mapping[str, Result] = field(default_factory=dict)


def no_factor(frame: Frame, under: Under, load_type: str) -> Problem:
    edition = frame.source.book.edition
    text = f"{edition.document} has no {under.table} combination with {load_type} load."
    mend = "Give the forces already combined, or choose another edition."
    return Problem(Lack.OUT_OF_SCOPE, under.table, f"{text} {mend}")


def combinations_of(frame: Frame, under: Under) -> Combinations:
    """`frame` is a fresh one, outside every context."""
    forces, loads = rows_of(frame, FORCES), rows_of(frame, LOADS)
    combined = [row for row in forces if not row.type]
    typed = [row for row in (*forces, *loads) if row.type]
    ruled = _types_in_rules(frame)
    table, factored, problems = None, frozenset[str](), []
    rows: Sequence[Factors] = [{}]
    if under.only:
        rows = [{under.only: Factor()}] if under.only in {*ruled, *(row.type for row in typed)} else [{}]
    elif typed or ruled:
        table = frame.read(frame.builtin(under.table))
        body = table.rule.loads if table.rule and table.has_value else None
        if isinstance(body, CombinationTable):
            rows = [frame.source.book.load_types.by_type(row) for row in body.rows]
        factored = frozenset(name for row in rows for name in row)
        lacking = dict.fromkeys(row.type for row in typed if row.type not in factored)
        problems = [problem for problem in table.problems if problem.lack > Lack.MISSING] or [
            no_factor(frame, under, name) for name in lacking
        ]
    listed = _by_type(frame, under, rows, typed, ruled)
    if combined:
        listed = _with_rows(listed, [row for row in combined if row.level == under.table], named=bool(loads))
    if not listed:
        text = f"No row of the forces is at {under.table} level. Add rows with `level: {under.table}`."
        by_type = f"Forces that are already combined do not tell the {under.only} load. Give them by `type`."
        problems.append(Problem(Lack.MISSING, FORCES, by_type if under.only else text))
    listed = [Combination("", {})] if problems else listed
    return Combinations(under, tuple(listed), forces, loads, table, factored, tuple(problems), frame.reads)


def exclusive_permanent_loads(source: Resolving) -> Iterator[str]:
    """A `case` may have been meant as a mere label, and then most of the dead load would be left out."""
    rows = {row for table in source.combinations.tables.values() for row in (*table.forces, *table.loads) if row.case}
    for name in sorted(source.book.load_types.having("permanent")) if rows else ():
        if len(cases := sorted({row.case for row in rows if row.type == name})) > 1:
            yield f"The {name} loads of the cases {in_words(cases)} never act together. If they do, drop `case`."


def rows_of(frame: Frame, listed: str) -> tuple[LoadRow, ...]:
    book = frame.source.book
    listed = book.builtin(listed)
    if listed not in book.contexts.items or not frame.is_given(Name(listed)):
        return ()
    count = frame.read(Name(listed))
    errors: list[InputError] = []
    rows: list[LoadRow] = []
    for context in book.contexts.items[listed][: int(count.value)]:
        try:
            rows.append(_row(frame, listed, context, count.given.where if count.given else None))
        except InputError as error:
            errors.append(error)
    raise_all(errors[:20])
    if len({bool(row.type) for row in rows}) > 1:
        cause = f"some rows of `{listed}` have a `type`, and others are already combined"
        raise InputError(cause, count.given.where if count.given else None, "Give all of them in one way.", listed)
    return tuple(rows)


def _row(frame: Frame, listed: str, context: str, where: Location | None) -> LoadRow:
    book = frame.source.book
    fields = book.contexts.shapes[listed].fields
    words: dict[str, str] = {}
    for name in (TYPE, "case", "reversible", "combination", "level"):
        if book.builtin(name) in fields and frame.is_given(frame.builtin(name, context)):
            result = frame.read(frame.builtin(name, context))
            where = result.given.where if result.given else where
            if is_array(result.value):
                raise InputError(f"`{result.name}` must be one word", where, "Vary its size or its place.", result.name)
            words[name] = result.show()
    if TYPE in words and not words.keys() & {"combination", "level"}:
        reversible = words.get("reversible") == "yes" or words[TYPE] in book.load_types.having("reversible")
        return LoadRow(context, words[TYPE], words.get("case", "").casefold(), reversible)
    if "combination" in words and not words.keys() & {TYPE, "case", "reversible"}:
        level = words.get("level") or book.quantities[book.builtin("level")].choices[0]
        return LoadRow(context, "", combination=words["combination"], level=level)
    place, bits = book.contexts.meanings[context], book.contexts.bits[context]
    where = next((given.where for given in frame.source.givens if given.scope & bits == bits), where)
    mend = f"Give its `type`: {', '.join(book.load_types.letters)}."
    if book.builtin("combination") in fields:
        mend += " Or, for forces that are already factored, give only the name of their `combination` and its `level`."
    raise InputError(f"{place} of `{listed}` does not say which load it is", where, mend, f"{context}.{TYPE}")


def _types_in_rules(frame: Frame) -> set[str]:
    """The types of the loads that rules add, such as the member's weight."""
    found: set[str] = set()
    for rule in frame.source.book.combining_rules:
        if isinstance(rule.loads, Combine) and not _is_ruled_out(frame, rule):
            for name, term in rule.loads.terms.items():
                if rule.defines != frame.builtin(UNIFORM).name or not everywhere(
                    frame.scratch().number(term).value == 0
                ):
                    found.add(name)
    return found


def _is_ruled_out(frame: Frame, rule: Rule) -> bool:
    """Only by what is given, since any other condition may itself rest on the combinations."""
    if rule.when is None or rule.contexts:
        return False
    nodes = list(walk(rule.when.tree))
    asks_only_that = sum(isinstance(n, IsGiven) for n in nodes) == sum(isinstance(n, Name) for n in nodes)
    return asks_only_that and everywhere(judge(frame.scratch(), rule.when).fails)


def _by_type(
    frame: Frame, under: Under, table: Iterable[Factors], rows: Sequence[LoadRow], ruled: set[str]
) -> list[Combination]:
    types = frame.source.book.load_types
    present = ({row.type for row in rows} | ruled) - set(under.without)
    always = types.having("permanent") | {under.only}

    def choices(name: str, factor: Factor) -> Iterator[Action | None]:
        if name not in always:
            yield None
        own = [row for row in rows if row.type == name]
        for case in dict.fromkeys(row.case for row in own if row.case) or [""]:
            yield Action(factor, case)
            if any(row.reversible and row.case in ("", case) for row in own):
                yield Action(factor, case, turned=True)

    found: dict[frozenset[object], dict[str, Action]] = {}
    for factors in table:
        names = [name for name, factor in factors.items() if name in present and factor.number]
        for chosen in islice(product(*(choices(name, factors[name]) for name in names)), MAX_COMBINATIONS + 1):
            actions = {name: action for name, action in zip(names, chosen, strict=True) if action}
            key = frozenset((n, a.factor.number, a.factor.quantity, a.case, a.turned) for n, a in actions.items())
            found.setdefault(key, actions)
    _require_few(len(found))

    def term(name: str, action: Action) -> tuple[int, str]:
        factor = action.factor
        multiplier = frame.scratch().read(Name(factor.quantity)).value if factor.quantity else None
        text = factor_text(factor.number, factor.text, multiplier) + types.letters[name]
        return -1 if action.turned else 1, f"{text} ({action.case})" if action.case else text

    ordered = sorted(found.values(), key=len)
    return [Combination(written_name(term(*pair) for pair in actions.items()), actions) for actions in ordered]


def _with_rows(typed: list[Combination], rows: Sequence[LoadRow], named: bool) -> list[Combination]:
    """Nothing says which factors a combined row had, so what rules add to it is tried with each of them."""
    if all(len(each.actions) == 1 and each.actions.keys() == typed[0].actions.keys() for each in typed):
        by_size = sorted(typed, key=lambda each: -next(iter(each.actions.values())).factor.number)
        typed = list(dict.fromkeys((*by_size[:1], *by_size[-1:])))
    _require_few(len(rows) * len(typed) // 10)
    return [
        Combination(f"{row.combination} with {each.name}" if named else row.combination, each.actions, row)
        for row in rows
        for each in typed
    ]


def _require_few(count: int) -> None:
    if count > MAX_COMBINATIONS:
        cause = "the loads and their cases make too many combinations"
        raise InputError(cause, mend="Use fewer `case` names or rows, or split the job.")
