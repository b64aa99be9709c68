"""The working of a step or check: its formula in symbols, then in values, then the result."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from itertools import product

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.typeset import PLAIN, Box, Chain, break_lines, numeral, write
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.report.arithmetic import natural_unit, same_size
from frprules.report.chapter import Chapter
from frprules.report.document import Span, Text, joined
from frprules.report.equations import in_values
from frprules.report.folding import FormulaLine, behind, fold
from frprules.report.likeness import is_line
from frprules.report.values import DIGITS, digits_apart, in_feet_and_inches, value_text
from frprules.report.wording import in_words, message
from frprules.resolve import CheckResult, Result
from frprules.resolve.frame import Frame
from frprules.rulebook import Rule
from frprules.rulebook.loading import CombinationTable
from frprules.units import Unit

SHORT = 24  # In em: an equation that can stand within a line of text.
ONE_LINE = 49  # In em: the PDF's line.
_ENDS = ("first_end", "last_end")
_TRAILING_ZEROS = re.compile(r"(?:(\.\d*[1-9])|\.)0+\b")


def check_digits(result: CheckResult, unit: Unit) -> int:
    return digits_apart(result.demand.value, result.capacity.value, unit) if result.status == "fail" else DIGITS


def flowing(chain: Chain, width: float = ONE_LINE - 8) -> Text:
    """An equation as running text, in pieces between which a line may end."""
    pieces = [chain.head]
    for link in chain.links:
        first, *others = break_lines(link, width)
        if pieces[-1].width + first.width <= min(width, SHORT):
            pieces[-1] = row(pieces[-1], EQUALS, first)
        else:
            pieces.append(row(EQUALS, first))
        pieces += others
    return joined(pieces, " ")


def _divides_twice(formula: Formula) -> bool:
    quotients = [node for node in t.walk(formula.tree) if isinstance(node, t.Binary) and node.operator == "/"]
    return any(other is not node and other in t.walk(node) for node in quotients for other in quotients)


def links_of(
    chapter: Chapter, line: FormulaLine, scope: int, value: float, unit: Unit, digits: int = DIGITS
) -> list[Box]:
    """The standard report folds routine steps in, and sets a/b on the line unless that would be hard to read."""
    if chapter.detail != "standard":
        return _links(chapter, line, value, unit, digits, slashed=False)
    line = fold(line, scope, chapter.book)
    links = _links(chapter, line, value, unit, digits, slashed=True)
    if sum(link.width for link in links) > ONE_LINE and _divides_twice(line.written):
        return _links(chapter, line, value, unit, digits, slashed=False)
    return links


def _links(chapter: Chapter, line: FormulaLine, value: float, unit: Unit, digits: int, slashed: bool) -> list[Box]:
    """Without saying the same thing twice."""
    values = {name.dotted: float(line.reads[name.dotted].value) for name in line.computed.names}
    book, units = chapter.book, chapter.units
    *working, result = in_values(line.computed, book, units, values, float(value), unit, digits, slashed)
    symbolic = chapter.formula(line.written, line.reads, slashed)
    if line.written.names:
        return [symbolic, *working, result]
    if not value:
        return [result]
    text = write(symbolic, PLAIN)
    is_the_result = _TRAILING_ZEROS.sub(r"\1", text) == result.text
    if is_the_result or (isinstance(line.written.tree, t.Number) and not unit.pretty):
        return [leaf("strong", text)]
    return [symbolic, *(link for link in working if write(link, PLAIN) != text), result]


def written_formula(result: Result) -> Formula | None:
    """A rule that builds its formula for the job at hand, as a load combination does, has none of its own."""
    return None if not result.rule or result.rule.solve else result.rule.expr or result.formula


def rows_of(chapter: Chapter, result: Result) -> Text:
    """For a step whose value only counts something: a table's combinations, or how a line of spans is held."""
    body = result.rule.loads if result.rule else None
    if is_line(result):
        ends = [chapter.value(read) for read in result.reads.values() if read.quantity.name in _ENDS]
        return f"Its ends are {' and '.join(dict.fromkeys(ends))}." if ends else ""
    if not isinstance(body, CombinationTable):
        return ""
    return message("; ".join(re.sub(r" \+ 0\(.*?\)", "", text) for text in body.written) + ".", chapter.book)


def chain_of(chapter: Chapter, result: Result) -> Chain:
    rule, head, written = result.rule, chapter.head(result), written_formula(result)
    unit = result.quantity.display_unit(chapter.units)
    links = [leaf("strong", chapter.value(result))]
    if rule and rule.table and rule.unit and not same_size(rule.unit, unit):
        links.insert(0, leaf("upright", value_text(result.value, rule.unit)))
    elif written and not result.quantity.choices:
        line = FormulaLine(written, result.formula or written, result.reads)
        links = links_of(chapter, line, result.scope, result.value, unit)
    if len(links) > 1 and _letters(links[0]) == _letters(head):  # Not φM_n = φ M_n.
        head, *links = links
    if chapter.detail == "standard" and (on_a_tape := in_feet_and_inches(result.value, unit)):
        links.append(leaf("upright", on_a_tape))
    return Chain(head, links)


def _letters(formula: Box) -> str:
    return "".join(write(formula, PLAIN).split())


def sides_of(chapter: Chapter, result: CheckResult) -> list[Chain]:
    """The demand and the capacity of a check that was computed."""
    check = result.check
    assert check and check.demand and check.capacity
    unit = chapter.book.check_unit(check, chapter.units)
    chains = []
    for written, side in ((check.demand, result.demand), (check.capacity, result.capacity)):
        line = FormulaLine(written, side.formula or written, result.reads)
        head, *links = links_of(chapter, line, result.scope, side.value, unit, check_digits(result, unit))
        chains.append(Chain(head, links))
    return chains


def keys_of(chapter: Chapter, result: Result) -> list[Result]:
    assert result.rule and result.rule.table
    return [result.reads[name.dotted] for name in result.rule.table.by]


def look_up(chapter: Chapter, result: Result, rule: Rule) -> Text:
    table = rule.table
    assert table
    keys = keys_of(chapter, result)
    stated = joined((_key(chapter, key) for key in keys), " and ")
    around = [_neighbours(table.axis(axis, key.quantity), float(key.value)) for axis, key in enumerate(keys)]
    corners = list(product(*around))
    if len(corners) == 1:
        return ["Read from the table for ", stated, "."]

    def key_text(axis: int, position: int) -> str:
        quantity = keys[axis].quantity
        if quantity.choices:
            return str(table.keys[axis][position])
        return value_text(table.axis(axis, quantity)[position], quantity.display_unit(chapter.units))

    unit = f" {rule.unit.pretty}".rstrip() if rule.unit else ""
    entries = "; ".join(
        f"{numeral(f'{table.cells[corner[0]][corner[1] if corner[1:] else 0]:.10g}')}{unit} at "
        + ", ".join(key_text(axis, at) for axis, at in enumerate(corner))
        for corner in corners
    )
    return ["Interpolated in the table for ", stated, f", from {entries}."]


def _key(chapter: Chapter, key: Result) -> Text:
    if key.quantity.choices:  # It goes by its meaning, since it has no symbol that a reader would know.
        meaning = ", ".join([in_words(key.quantity), *chapter.meanings(key.scope)])
        return [Span(chapter.value(key), "choice"), " (", chapter.link(meaning, key), ")"]
    key = behind(key, chapter.book) if chapter.detail == "standard" else key
    return row(chapter.symbol(key, link=True), EQUALS, leaf("upright", chapter.value(key)))


def _neighbours(keys: list[float], wanted: float) -> list[int]:
    exact = [position for position, key in enumerate(keys) if math.isclose(key, wanted, rel_tol=1e-8)]
    above = bisect_left(keys, wanted)
    return exact[:1] or [above - 1, above]


def root_of(chapter: Chapter, result: Result, equation: Formula) -> tuple[Text, list[Chain]]:
    """The equation, and both its sides worked out at the root."""
    frame = Frame(chapter.checked.resolver, result.scope, result.quantity.name)
    unit = natural_unit(max(equation.parts, key=lambda side: bool(side.names)), chapter.book, chapter.units)
    chains = []
    for side in equation.parts:
        outcome = frame.number(side)
        line = FormulaLine(side, outcome.formula or side, frame.reads)
        head, *links = links_of(chapter, line, result.scope, outcome.value, unit)
        chains.append(Chain(head, links))
    stated = chapter.formula(equation, frame.reads, slashed=True)
    later = (read for read in frame.reads.values() if _comes_after(chapter, read, result))
    if all(len(chain.links) <= 1 for chain in chains) or (chapter.detail == "standard" and any(later)):
        balanced = leaf("upright", value_text(outcome.value, unit))
        return ["Found by iteration, so that ", row(stated, EQUALS, balanced), "."], []
    balance: Text = stated if stated.width < SHORT else "the two expressions below are equal"
    return ["Found by iteration, so that ", balance, "."], [chain for chain in chains if chain.links]


def _comes_after(chapter: Chapter, read: Result, result: Result) -> bool:
    order = list(chapter.anchors)
    read = behind(read, chapter.book)
    return read in order and result in order and order.index(read) > order.index(result)
