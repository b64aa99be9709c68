"""Load combinations made a second way: from the text of the edition's table, with no use of the engine's reader."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from frprules.resolve.combinations import Combination, Combinations, LoadRow
from frprules.rulebook import Rulebook
from frprules.rulebook.loading import CombinationTable

ValueOf = Callable[[str], float]  # Of a quantity that is a factor.
Sum = Mapping[str, float]  # A factor for each load.


def _split(text: str, sign: str) -> list[str]:
    """At each sign that stands outside all brackets."""
    depths = [text.count("(", 0, at) - text.count(")", 0, at) for at in range(len(text))]
    cuts = [found for found in re.finditer(sign, text) if not depths[found.start()]]
    starts, ends = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def sums_in(text: str, value_of: ValueOf) -> list[Sum]:
    """`1.2D + 0.5(S or R)` is two sums."""
    if len(options := _split(text, r"\bor\b")) > 1:
        return [each for option in options for each in sums_in(option, value_of)]
    if len(terms := _split(text, r"\+")) > 1:
        chosen = product(*(sums_in(term, value_of) for term in terms))
        return [{load: factor for term in each for load, factor in term.items()} for each in chosen]
    if found := re.fullmatch(r"(?:([\d.]+)\s*\*?|([A-Za-z]\w*)\s*\*)(.+)", text := text.strip()):
        times = float(found[1]) if found[1] else value_of(found[2])
        return [{load: times * factor for load, factor in each.items()} for each in sums_in(found[3], value_of)]
    return sums_in(text[1:-1], value_of) if text.startswith("(") else [{text: 1.0}]


def sums_of(table: CombinationTable, book: Rulebook, value_of: ValueOf) -> list[Sum]:
    """By type of load."""
    found = (each for text in table.written for each in sums_in(text, value_of))
    return [{book.load_types.named(letter): factor for letter, factor in each.items()} for each in found]


def factor_on(row: LoadRow, combination: Combination, value_of: ValueOf) -> float:
    if not row.type:
        return float(row is combination.row)
    action = combination.actions.get(row.type)
    if action is None or row.case not in ("", action.case):
        return 0.0
    size = action.factor.number * (value_of(action.factor.quantity) if action.factor.quantity else 1)
    return -size if action.turned and row.reversible else size


def table_faults(table: Combinations, book: Rulebook, value_of: ValueOf) -> Iterator[str]:
    """Whether the engine tried all the combinations that the table calls for, and no others."""
    combined = [row for row in table.forces if not row.type and row.level == table.under.table]
    tried_rows = {each.row for each in table.listed}
    yield from (f"the row {row.combination} was not tried" for row in combined if row not in tried_rows)
    body = table.table.rule.loads if table.table and table.table.rule else None
    if any(not row.type for row in table.forces) or not isinstance(body, CombinationTable):
        return
    by_rules = (LoadRow("", name) for each in table.listed for name in each.actions)
    rows = [*dict.fromkeys((*table.forces, *table.loads, *by_rules))]
    rows = [row for row in rows if row.type not in table.under.without]
    # A type that only a list gives has no other load, so its bare row stands for nothing.
    listed_types = {row.type for row in rows if row.context}
    rows = [row for row in rows if row.context or row.type not in listed_types]

    def rounded(factors: Sequence[float]) -> tuple[float, ...]:
        return tuple(round(factor, 9) + 0.0 for factor in factors)

    tried = {rounded([factor_on(row, each, value_of) for row in rows]): each.name for each in table.listed}
    wanted = {rounded(way) for each in sums_of(body, book, value_of) for way in _ways(each, rows, book)}
    for factors in sorted(wanted - tried.keys())[:3]:
        terms = dict.fromkeys(f"{factor:g} {row.type}" for row, factor in zip(rows, factors, strict=True) if factor)
        yield f"the combination {' + '.join(terms) or 'of no load'} was not tried"
    yield from (f"{name} is not in the table" for factors, name in tried.items() if factors not in wanted)


def _ways(factors: Sum, rows: Sequence[LoadRow], book: Rulebook) -> Iterator[list[float]]:
    """Each type absent or present, in each of its cases, and in each direction."""
    permanent = book.load_types.having("permanent")
    options = {}
    for name in dict.fromkeys(row.type for row in rows):
        cases = {row.case for row in rows if row.type == name and row.case} or {""}
        options[name] = (
            [*product(cases, (1, -1)), *([] if name in permanent else [None])] if factors.get(name) else [None]
        )

    def factor(row: LoadRow, chosen: tuple[str, int] | None) -> float:
        acts = chosen is not None and row.case in ("", chosen[0])
        return factors[row.type] * (chosen[1] if row.reversible else 1) if chosen and acts else 0.0

    for way in product(*options.values()):
        by_type = dict(zip(options, way, strict=True))
        yield [factor(row, by_type[row.type]) for row in rows]
