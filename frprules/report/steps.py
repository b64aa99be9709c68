"""The steps of a calculation, and the checks that they lead to."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from collections.abc import Mapping
from itertools import product

from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.expression.typeset import PLAIN, Box, Chain, numeral, write
from frprules.expression.typeset.boxes import EQUALS, leaf, row
from frprules.report.arithmetic import natural_unit, same_size
from frprules.report.chapter import Chapter, Entry, provision_of
from frprules.report.document import Span, Step, Text, joined
from frprules.report.equations import in_values
from frprules.report.reasons import fixed_units, is_chosen, why_it_applies, why_not_made
from frprules.report.values import DIGITS, digits_apart, value_text
from frprules.report.wording import has_symbol, message, short_meaning
from frprules.resolve import CheckResult, Result
from frprules.resolve.frame import Frame
from frprules.rulebook import Provision, Rule
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.tables import Table
from frprules.units import Unit, format_ratio

STATUS_WORDS = {"pass": "PASS", "fail": "FAIL", "incomplete": "NOT CHECKED", "not-applicable": "Not applicable"}
_SHORT = 24  # In em: an equation that can stand within a line of text.
_TRAILING_ZEROS = re.compile(r"(?:(\.\d*[1-9])|\.)0+\b")
STANDING_MARKS = {"research": "research, not a code", "draft": "a draft, not a code"}


def step_of(chapter: Chapter, entry: Entry) -> Step:
    return _result_step(chapter, entry) if isinstance(entry, Result) else _check_step(chapter, entry)


def check_title(chapter: Chapter, result: CheckResult) -> str:
    return chapter.in_context(result.title, result.scope)


def status_of(status: str) -> Span:
    return Span(STATUS_WORDS[status], status)


def check_digits(result: CheckResult, unit: Unit) -> int:
    return digits_apart(result.demand.value, result.capacity.value, unit) if result.status == "fail" else DIGITS


def cited_by(chapter: Chapter, result: CheckResult) -> Provision | None:
    """The case that applied; failing that, any case, if all stand in one clause."""
    cases = chapter.checked.book.checks.get(result.id.rpartition(".")[2], ())
    return result.check or (cases[0] if len({case.citation for case in cases}) == 1 else None)


def evidence_of(chapter: Chapter, provision: Provision) -> str:
    return "confirmed" if chapter.firm.confirmation(provision) else provision.evidence


def _citation(chapter: Chapter, provision: Provision | None) -> list[Text]:
    if not provision:
        return []
    if provision.document == MECHANICS.document:
        return [provision.clause]
    mark = STANDING_MARKS.get(chapter.standings.get(provision.document, ""))
    clause: Text = [Span(provision.clause), " ", Span(f"[{evidence_of(chapter, provision)}]", "quiet")]
    return [provision.document, clause, *([Span(mark, "incomplete")] if mark else [])]


def _quoted(chapter: Chapter, entry: Entry) -> Text:
    provision = provision_of(entry)
    if not provision or (isinstance(provision, Rule) and provision.binding):
        return ""
    first = chapter.first_use(entry, provision)
    if first is not entry:
        return ["Provision as in ", chapter.link(f"step {chapter.numbers[first]}", first), "."]
    wording = chapter.firm.wording(provision)
    return f"“{wording}”" if wording else provision.text


def _note(chapter: Chapter, entry: Entry) -> list[Text]:
    provision = provision_of(entry)
    if not provision or not provision.note:
        return []
    is_repeated = provision_of(first := chapter.first_use(entry, provision)) is provision and first is not entry
    return [] if is_repeated else [message(f"Note: {provision.note}", chapter.checked.book)]


def _links(
    chapter: Chapter,
    written: Formula,
    computed: Formula | None,
    reads: Mapping[str, Result],
    value: float,
    unit: Unit,
    digits: int = DIGITS,
) -> list[Box]:
    """The formula in symbols, in values, and its result, without saying the same thing twice."""
    computed = computed or written
    values = {name.dotted: float(reads[name.dotted].value) for name in computed.names}
    *working, result = in_values(computed, chapter.checked.book, chapter.units, values, float(value), unit, digits)
    symbolic = chapter.formula(written, reads)
    if written.names:
        return [symbolic, *working, result]
    if not value:
        return [result]
    text = write(symbolic, PLAIN)
    is_the_result = _TRAILING_ZEROS.sub(r"\1", text) == result.text
    if is_the_result or (isinstance(written.tree, t.Number) and not unit.pretty):
        return [leaf("strong", text)]
    return [symbolic, *(link for link in working if write(link, PLAIN) != text), result]


def _result_step(chapter: Chapter, result: Result) -> Step:
    rule = result.rule
    assert rule
    quantity, head = result.quantity, chapter.symbol(result)
    unit = quantity.display_unit(chapter.units)
    meaning = quantity.meaning if has_symbol(quantity) else short_meaning(quantity)
    title: list[Text] = [Span(chapter.in_context(meaning, result.scope))]
    reasons, remarks = why_it_applies(chapter, rule, result.scope), _note(chapter, result)
    chain = Chain(head, [leaf("strong", chapter.value(result))])
    lines: list[Chain] = []
    if rule.table:
        reasons.append(_look_up(chapter, result, rule, rule.table))
        if rule.unit and not same_size(rule.unit, unit):
            chain = Chain(head, [leaf("upright", value_text(result.value, rule.unit)), *chain.links])
    elif rule.solve:
        reason, lines = _root(chapter, result, rule, rule.solve)
        reasons.append(reason)
    elif rule.expr and not quantity.choices:
        chain = Chain(head, _links(chapter, rule.expr, result.formula, result.reads, result.value, unit))
        if len(chain.links) > 1 and _letters(chain.links[0]) == _letters(head):  # Not φM_n = φ M_n.
            chain = Chain(chain.links[0], chain.links[1:])
        reasons += fixed_units(chapter, rule.expr, result.reads)
    if quantity.choices:
        title += [": ", chapter.value(result)]
    elif not lines and len(chain.links) <= 2 and chain.whole.width < _SHORT:
        title += [": ", chain.whole]
    else:
        lines = [chain, *lines]
    number, anchor = chapter.numbers[result], chapter.anchors[result]
    return Step(
        number, anchor, title, _quoted(chapter, result), reasons, lines, remarks, citation=_citation(chapter, rule)
    )


def _letters(formula: Box) -> str:
    return "".join(write(formula, PLAIN).split())


def _look_up(chapter: Chapter, result: Result, rule: Rule, table: Table) -> Text:
    keys = [result.reads[name.dotted] for name in table.by]
    stated = joined(
        (
            is_chosen(chapter, key)
            if key.quantity.choices
            else row(chapter.symbol(key, link=True), EQUALS, leaf("upright", chapter.value(key)))
            for key in keys
        ),
        " and ",
    )
    around = [_neighbours(table.axis(axis, key.quantity), float(key.value)) for axis, key in enumerate(keys)]
    corners = list(product(*around))
    if len(corners) == 1:
        return ["Read from the table for ", stated, "."]
    unit = f" {rule.unit.pretty}".rstrip() if rule.unit else ""
    entries = "; ".join(
        f"{numeral(f'{table.cells[corner[0]][corner[1] if corner[1:] else 0]:.10g}')}{unit} at "
        + ", ".join(_key_text(chapter, table, axis, keys[axis], at) for axis, at in enumerate(corner))
        for corner in corners
    )
    return ["Interpolated in the table for ", stated, f", from {entries}."]


def _key_text(chapter: Chapter, table: Table, axis: int, key: Result, position: int) -> str:
    quantity = key.quantity
    if quantity.choices:
        return str(table.keys[axis][position])
    return value_text(table.axis(axis, quantity)[position], quantity.display_unit(chapter.units))


def _neighbours(keys: list[float], wanted: float) -> list[int]:
    exact = [position for position, key in enumerate(keys) if math.isclose(key, wanted, rel_tol=1e-8)]
    above = bisect_left(keys, wanted)
    return exact[:1] or [above - 1, above]


def _root(chapter: Chapter, result: Result, rule: Rule, equation: Formula) -> tuple[Text, list[Chain]]:
    """The root, and both sides of its equation worked out at it."""
    frame = Frame(chapter.checked.resolver, result.scope, rule.defines)
    unit = natural_unit(max(equation.parts, key=lambda side: bool(side.names)), chapter.checked.book, chapter.units)
    chains = []
    for side in equation.parts:
        outcome = frame.number(side)
        head, *links = _links(chapter, side, outcome.formula, frame.reads, outcome.value, unit)
        chains.append(Chain(head, links))
    stated = chapter.formula(equation, frame.reads, slashed=True)
    if all(len(chain.links) <= 1 for chain in chains):
        balanced = leaf("upright", value_text(outcome.value, unit))
        return ["Found by iteration, so that ", row(stated, EQUALS, balanced), "."], []
    balance: Text = stated if stated.width < _SHORT else "the two expressions below are equal"
    return ["Found by iteration, so that ", balance, "."], [chain for chain in chains if chain.links]


def _check_step(chapter: Chapter, result: CheckResult) -> Step:
    check = result.check
    lines: list[Chain] = []
    remarks = _note(chapter, result)
    outcome: Text = [status_of(result.status), ". ", why_not_made(chapter, result)] if result.problems else ""
    if check and check.demand and check.capacity and result.status in ("pass", "fail"):
        unit = chapter.checked.book.check_unit(check, chapter.units)
        digits = check_digits(result, unit)
        sides = []
        for written, side in ((check.demand, result.demand), (check.capacity, result.capacity)):
            head, *links = _links(chapter, written, side.formula, result.reads, side.value, unit, digits)
            chain = Chain(head, links)
            if len(links) > 1:
                lines.append(chain)
            sides.append(links[-1] if len(links) > 1 else chain.whole)
            remarks[:0] = fixed_units(chapter, written, result.reads)
        sign = leaf("relation", "≤" if result.status == "pass" else ">")
        compared = row(sides[0], sign, sides[1])
        outcome = [compared, f".\u2003Ratio {format_ratio(float(result.ratio))}: ", status_of(result.status)]
    return Step(
        number=chapter.numbers[result],
        anchor=chapter.anchors[result],
        title=Span(f"Check: {check_title(chapter, result)}"),
        provision=_quoted(chapter, result),
        reasons=why_it_applies(chapter, check, result.scope) if check else [],
        lines=lines,
        remarks=remarks,
        outcome=outcome or status_of(result.status),
        status=result.status,
        citation=_citation(chapter, cited_by(chapter, result)),
    )
