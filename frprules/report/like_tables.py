"""Steps and checks whose formulas were worked before, as tables: a row for each load level, section or span."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from frprules.expression.typeset import symbol
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.expression.words import listed, short_meaning
from frprules.report.chapter import Chapter
from frprules.report.document import Anchor, Block, Column, Row, Span, Step, Table, Text, joined
from frprules.report.folding import behind, is_folded
from frprules.report.likeness import Entry, is_computed, subject_of
from frprules.report.outcomes import BOUNDS, bound_of, outcome_of, result_word, shade_of, side_values, where_it_governs
from frprules.report.outline import Likewise
from frprules.report.wording import capitalised
from frprules.resolve import CheckResult, Result
from frprules.units import format_ratio

_MOST_COLUMNS = 7
_MOST_IN_A_SENTENCE = 4
_LETTERS_ACROSS = 90  # Of the names of the items, where they head the columns.


def likewise_blocks(chapter: Chapter, like: Likewise) -> Iterator[Block]:
    if len({entry.scope for entry in like.entries}) == 1 and len(like.entries) <= _MOST_IN_A_SENTENCE:
        yield _in_a_sentence(chapter, like)
        return
    kinds = {_kind(entry): entry for entry in _with_folded(chapter, like.entries)}
    found: dict[int, dict[str, Entry]] = {}
    for entry in _with_folded(chapter, (*like.entries, *like.beside)):
        found.setdefault(entry.scope, {})[_kind(entry)] = entry
    own = {entry.scope for entry in like.entries}
    items = {scope: found[scope] for scope in sorted(found) if scope in own or kinds.keys() <= found[scope].keys()}
    series = [line for kind in kinds for line in _series(chapter, like, [item.get(kind) for item in items.values()])]
    names = [_where(chapter, scope) for scope in items]
    yield from grid(f"As in {steps}" if (steps := _steps(chapter, like)) else "", names, series)


def grid(
    corner: str, names: Sequence[Text], series: Sequence[Sequence[Text]], may_turn: bool = True
) -> Iterator[Table]:
    """Each series is a heading and a cell for each name. They are the columns, unless as rows they take less room."""
    count = math.ceil(len(series) / _MOST_COLUMNS)
    is_narrow = len(names) <= _MOST_COLUMNS and sum(len(str(name)) for name in names) <= _LETTERS_ACROSS
    if may_turn and is_narrow and len(series) + 1 < count * (len(names) + 1):
        yield Table(
            [Column(corner, 19), *(Column(name, 12, "right") for name in names)], [Row(line) for line in series]
        )
        return
    size = math.ceil(len(series) / count)
    for part in (series[start : start + size] for start in range(0, len(series), size)):
        columns = [Column(corner, 22), *(Column(line[0], 12, "right") for line in part)]
        yield Table(columns, [Row([name, *(line[at] for line in part)]) for at, name in enumerate(names, 1)])


def _kind(entry: Entry) -> str:
    return subject_of(entry) if isinstance(entry, Result) else f"check {subject_of(entry)}"


def _with_folded(chapter: Chapter, entries: Sequence[Entry]) -> Iterator[Entry]:
    """A folded value gets a column where it is what tells the rows apart."""
    for entry in entries:
        for read in entry.reads.values():
            if read.scope == entry.scope and not read.quantity.choices and is_folded(read, chapter.book):
                found = behind(read, chapter.book)
                if found is read or (read.rule and read.rule.binding and found.scope != read.scope):
                    yield read
        yield entry


def _where(chapter: Chapter, scope: int) -> str:
    return capitalised(", ".join(chapter.meanings(scope)))


def _steps(chapter: Chapter, like: Likewise) -> str:
    numbers = sorted(int(chapter.numbers[entry]) for entry in like.worked)
    if len(numbers) > 2:
        return f"steps {numbers[0]} to {numbers[-1]}"
    return f"step{'s' if numbers[1:] else ''} {listed([str(n) for n in numbers])}" if numbers else ""


def _in_a_sentence(chapter: Chapter, like: Likewise) -> Step:
    stated: list[Text] = []
    status = ""
    for entry in like.entries:
        value: Text
        if isinstance(entry, CheckResult):
            value, status = _check_in_words(chapter, entry), shade_of(chapter, entry)
        elif entry.quantity.choices:
            value = f"{short_meaning(entry.quantity).lower()}: {chapter.value(entry)}"
        else:
            value = row(symbol(entry.quantity.symbol)[0], EQUALS, leaf("strong", chapter.value(entry)))
        stated.append([Anchor(chapter.anchors[entry]) if stated else "", value])
    first, steps = like.entries[0], _steps(chapter, like)
    opening = [Span(_where(chapter, first.scope)), f", as in {steps}: " if steps else ": "]
    return Step("", chapter.anchors[first], [opening, joined(stated, "; ")], status=status)


def _check_in_words(chapter: Chapter, result: CheckResult) -> Text:
    demand, capacity = side_values(chapter, result)
    if bound := bound_of(chapter, result):
        required, provided = (demand, capacity) if bound == "least" else (capacity, demand)
        return [f"required {BOUNDS[bound]} {required}, provided {provided}.\u2003", result_word(chapter, result)]
    where = where_it_governs(chapter, result, unless_in_scope=True)
    compared = f"{demand} {'≤' if result.status == 'pass' else '>'} {capacity}{where and f' ({where})'}.\u2003"
    return [compared, outcome_of(chapter, result)]


def _series(chapter: Chapter, like: Likewise, entries: Sequence[Entry | None]) -> list[list[Text]]:
    """One for a quantity. A check has its two sides, unless they are among the quantities, and its ratio."""

    def anchor(entry: Entry) -> Text:
        return Anchor(chapter.anchors[entry]) if entry in like.entries else ""

    first = next(filter(None, entries))
    if isinstance(first, Result):
        quantity = first.quantity
        heading: Text = short_meaning(quantity) if quantity.choices else [symbol(quantity.symbol)[0]]
        return [[heading, *([anchor(e), chapter.value(e)] if isinstance(e, Result) else "–" for e in entries)]]
    checks = [entry if isinstance(entry, CheckResult) else None for entry in entries]
    titles = {"least": ("Required", "Provided"), "greatest": ("Provided", "Required")}
    tabled = {entry.quantity.name for entry in like.entries if isinstance(entry, Result)}
    series: list[list[Text]] = []
    for at, title in enumerate(titles.get(bound := bound_of(chapter, first), ("Demand", "Capacity"))):
        side = (first.demand, first.capacity)[at].formula
        if not side or side.text not in tabled:
            series.append([title, *(side_values(chapter, check)[at] if check else "–" for check in checks)])

    places = [where_it_governs(chapter, check, unless_in_scope=True) if check else "" for check in checks]
    series += [["Under", *places]] if any(places) else []

    def outcome(check: CheckResult) -> Text:
        ratio = f"{format_ratio(float(check.ratio))} " if is_computed(check) and not bound else ""
        return [anchor(check), ratio, result_word(chapter, check)]

    return [*series, ["Result" if bound else "Ratio", *(outcome(check) if check else "–" for check in checks)]]
