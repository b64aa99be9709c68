"""Steps and checks whose formulas were worked before, as tables: a row for each load level, section or span."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Sequence

from frprules.expression.typeset import Box, symbol
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.expression.words import listed, short_meaning
from frprules.report.chapter import Chapter
from frprules.report.document import Anchor, Block, Column, Link, Row, Span, Step, Table, Text, joined
from frprules.report.likeness import Entry
from frprules.report.outcomes import BOUNDS, bound_of, outcome_of, result_word, shade_of, side_values, where_it_governs
from frprules.report.tabling import Likewise, Series
from frprules.report.wording import capitalised
from frprules.resolve import CheckResult, Result
from frprules.units import format_ratio

_MOST_IN_A_SENTENCE, _MOST_IN_SENTENCES = 5, 2  # Values beside a check, where a table would take more room.
_LEAST_FILLED = 0.75
_ACROSS, _WIDEST = 130, 36  # In letters: a table, and one of its columns.


def likewise_blocks(chapter: Chapter, like: Likewise) -> Iterator[Block]:
    anchored = set(like.entries)

    def anchor(entry: Entry) -> Text:
        """Once, though a value that rows share stands in each."""
        found = Anchor(chapter.anchors[entry]) if entry in anchored else ""
        anchored.discard(entry)
        return found

    rows = [at for at in range(len(like.scopes)) if not anchored.isdisjoint(_row(like, at))]
    alike: dict[Hashable, list[int]] = {}
    for at in rows:
        values = tuple(result and chapter.value(result) for result in (series.results[at] for series in like.series))
        alike.setdefault((values, like.checks and repr(_check_in_words(chapter, like.checks[at]))), []).append(at)
    if _reads_better_in_sentences(like, len(alike)):
        yield from (_in_a_sentence(chapter, like, found, anchored) for found in alike.values())
    else:
        places = [chapter.meanings(scope) for scope in like.scopes]
        shared = [text for text in places[0] if all(text in place and place[1:] for place in places)]
        shared = shared if all(len(place) > len(shared) for place in places) else []
        corner = capitalised(", ".join([*shared, f"as in {steps}"] if (steps := _steps(chapter, like)) else shared))
        names = [
            capitalised(", ".join(text for text in place if text not in shared)) or "Elsewhere" for place in places
        ]
        lines = [*(_values(chapter, series, anchor) for series in like.series), *_outcomes(chapter, like, anchor)]
        yield from grid(corner, names, lines)


def _row(like: Likewise, at: int) -> list[Entry]:
    return [*like.checks[at : at + 1], *filter(None, (series.results[at] for series in like.series))]


def _reads_better_in_sentences(like: Likewise, count: int) -> bool:
    """With `count` rows that differ: if there are one or two, or the table would be mostly dashes."""
    if like.checks:
        return len(like.series) <= {1: _MOST_IN_A_SENTENCE, 2: _MOST_IN_SENTENCES}.get(count, -1)
    cells = [result for series in like.series for result in series.results]
    is_sparse = sum(map(bool, cells)) < _LEAST_FILLED * len(cells) and len(like.scopes) <= _MOST_IN_A_SENTENCE
    return len(like.scopes) == 1 or is_sparse


def grid(
    corner: str, names: Sequence[Text], series: Sequence[Sequence[Text]], may_turn: bool = True
) -> Iterator[Table]:
    """Each series is a heading and a cell for each name. They are the columns, unless as rows they take less room."""
    widths = [min(max(_letters(cell) for cell in line) + 2, _WIDEST) for line in series]
    first = min(max(_letters(name) for name in (corner, *names)) + 2, _WIDEST)
    count = math.ceil(sum(widths) / (_ACROSS - first))
    turned = [
        max(_letters(cell) for cell in (name, *(line[at] for line in series))) + 2 for at, name in enumerate(names, 1)
    ]
    heading = min(max(_letters(text) for text in (corner, *(line[0] for line in series))) + 2, _ACROSS / 2)
    if may_turn and sum(turned) + heading < _ACROSS and len(series) + 1 < count * (len(names) + 1):
        columns = [
            Column(corner, heading),
            *(Column(n, w, "right") for n, w in zip(names, turned, strict=True)),
        ]
        yield Table(columns, [Row(line) for line in series])
        return
    size = math.ceil(len(series) / count)
    for start in range(0, len(series), size):
        part = list(zip(series, widths, strict=True))[start : start + size]
        columns = [Column(corner, first), *(Column(line[0], width, "right") for line, width in part)]
        cells = ((name, [line[at] for line, _ in part]) for at, name in enumerate(names, 1))
        yield Table(columns, [Row([name, *found]) for name, found in cells if any(cell != "–" for cell in found)])


def _letters(text: Text) -> float:
    """About how wide a cell is, in letters."""
    if isinstance(text, str | Span | Link):
        return len(text if isinstance(text, str) else text.text)
    if isinstance(text, Box):
        return 2 * text.width
    return sum(map(_letters, text)) if isinstance(text, Sequence) else 0


def _steps(chapter: Chapter, like: Likewise) -> str:
    numbers = sorted(int(chapter.numbers[entry]) for entry in like.worked)
    if len(numbers) > 2:
        return f"steps {numbers[0]} to {numbers[-1]}"
    return f"step{'s' if numbers[1:] else ''} {listed([str(n) for n in numbers])}" if numbers else ""


def _stated(chapter: Chapter, like: Likewise, at: int) -> list[Text]:
    """A long list leaves out what is the same as in the worked steps."""
    stated: list[Text] = []
    worked = {(each.quantity, each.value) for each in like.worked if isinstance(each, Result)}
    same = [r for series in like.series if (r := series.results[at]) and (r.quantity, r.value) in worked]
    sides = {side.formula.text for check in like.checks for side in (check.demand, check.capacity) if side.formula}
    same = same if len(same) > _MOST_IN_SENTENCES else []
    for series in like.series:
        if (result := series.results[at]) in same or (result and result.quantity.name in sides):
            continue
        if result and result.quantity.choices:
            stated.append(f"{short_meaning(result.quantity).lower()}: {chapter.value(result)}")
        elif result:
            name = symbol(result.quantity.symbol, series.contexts)[0]
            stated.append(row(name, EQUALS, leaf("strong", chapter.value(result))))
    stated += ["the other values are the same" if stated else "the values are the same"] if same else []
    return [*stated, _check_in_words(chapter, like.checks[at])] if like.checks else stated


def _in_a_sentence(chapter: Chapter, like: Likewise, rows: Sequence[int], anchored: set[Entry]) -> Step:
    """One row, or several that are the same."""
    cells = [cell for at in rows for cell in _row(like, at)]
    first, *others = (chapter.anchors[cell] for cell in dict.fromkeys(cells) if cell in anchored)
    anchored.difference_update(cells)
    places = capitalised("; ".join(", ".join(chapter.meanings(like.scopes[at])) or "elsewhere" for at in rows))
    steps, status = _steps(chapter, like), shade_of(chapter, like.checks[rows[0]]) if like.checks else ""
    opening: Text = [*map(Anchor, others), Span(places), f", as in {steps}: " if steps else ": "]
    return Step("", first, [opening, joined(_stated(chapter, like, rows[0]), "; ")], status=status)


def _check_in_words(chapter: Chapter, result: CheckResult) -> Text:
    demand, capacity = side_values(chapter, result)
    if bound := bound_of(chapter, result):
        required, provided = (demand, capacity) if bound == "least" else (capacity, demand)
        return [f"required {BOUNDS[bound]} {required}, provided {provided}.\u2003", result_word(chapter, result)]
    where = where_it_governs(chapter, result, unless_in_scope=True)
    compared = f"{demand} {'≤' if result.status == 'pass' else '>'} {capacity}{where and f' ({where})'}.\u2003"
    return [compared, outcome_of(chapter, result)]


def _values(chapter: Chapter, series: Series, anchor: Callable[[Entry], Text]) -> list[Text]:
    quantity = next(filter(None, series.results)).quantity
    heading: Text = short_meaning(quantity) if quantity.choices else [symbol(quantity.symbol, series.contexts)[0]]
    return [heading, *([anchor(result), chapter.value(result)] if result else "–" for result in series.results)]


def _outcomes(chapter: Chapter, like: Likewise, anchor: Callable[[Entry], Text]) -> list[list[Text]]:
    """A check's two sides, unless they are among the quantities; where it governs; and its ratio."""
    if not (checks := like.checks):
        return []
    bound, lines = bound_of(chapter, checks[0]), list[list[Text]]()
    tabled = {result.quantity.name for series in like.series for result in series.results if result}
    titles = {"least": ("Required", "Provided"), "greatest": ("Provided", "Required")}
    for at, title in enumerate(titles.get(bound, ("Demand", "Capacity"))):
        sides = ((check.demand, check.capacity)[at].formula for check in checks)
        if not all(side and side.names == (side.tree,) and side.names[0].name in tabled for side in sides):
            lines.append([title, *(side_values(chapter, check)[at] for check in checks)])
    if any(places := [where_it_governs(chapter, check, unless_in_scope=True) for check in checks]):
        lines.append(["Under", *places])
    ratios = ["" if bound else f"{format_ratio(float(check.ratio))}\u00a0" for check in checks]
    results = ([anchor(check), ratio, result_word(chapter, check)] for check, ratio in zip(checks, ratios, strict=True))
    return [*lines, ["Result" if bound else "Ratio", *results]]
