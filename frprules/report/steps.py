"""The steps of the full calculation, and the checks that they lead to."""

from __future__ import annotations

from frprules.expression.typeset import Chain
from frprules.expression.typeset.boxes import leaf, row
from frprules.expression.words import short_meaning
from frprules.report.chapter import Chapter
from frprules.report.citing import citation, cited_by, quotation, reading
from frprules.report.document import Span, Step, Text
from frprules.report.likeness import Entry, is_computed
from frprules.report.outcomes import check_title, outcome_of, shade_of, status_of, where_it_governs
from frprules.report.peaks import from_the_analysis
from frprules.report.reasons import fixed_units, why_it_applies, why_not_made
from frprules.report.wording import has_symbol
from frprules.report.working import SHORT, chain_of, check_digits, look_up, root_of, rows_of, sides_of, written_formula
from frprules.resolve import CheckResult, Result

__all__ = ["check_digits", "compared", "step_of", "title_of"]


def step_of(chapter: Chapter, entry: Entry) -> Step:
    return _result_step(chapter, entry) if isinstance(entry, Result) else _check_step(chapter, entry)


def title_of(chapter: Chapter, result: Result, scope: int) -> str:
    quantity = result.quantity
    meaning = quantity.meaning if has_symbol(quantity, chapter.book) else short_meaning(quantity)
    where = where_it_governs(chapter, result, unless_in_scope=True)
    return chapter.in_context(meaning, scope) + (
        f", under {where}" if where[:3] not in ("", "at ") else where and f", {where}"
    )


def _result_step(chapter: Chapter, result: Result) -> Step:
    rule = result.rule
    assert rule
    title: list[Text] = [Span(title_of(chapter, result, result.scope))]
    reasons, chain = why_it_applies(chapter, rule, result.scope), chain_of(chapter, result)
    reasons += from_the_analysis(chapter, result)
    lines: list[Chain] = []
    if rule.table:
        reasons.append(look_up(chapter, result, rule))
    elif rule.solve:
        reason, lines = root_of(chapter, result, rule.solve)
        reasons.append(reason)
    elif (written := written_formula(result)) and not result.quantity.choices:
        reasons += fixed_units(chapter, written, result.reads)
    if rows := rows_of(chapter, result):
        reasons.append(rows)
    elif result.quantity.choices:
        title += [": ", chapter.value(result)]
    elif not lines and len(chain.links) <= 2 and chain.whole.width < SHORT:
        title += [": ", chain.whole]
    else:
        lines = [chain, *lines]
    number, anchor, quoted = chapter.numbers[result], chapter.anchors[result], quotation(chapter, result)
    return Step(
        number, anchor, title, quoted, reasons, lines, reading(chapter, result), citation=citation(chapter, rule)
    )


def compared(chapter: Chapter, result: CheckResult) -> tuple[list[Chain], Text]:
    """The sides that need working, and the line that compares them."""
    sides, where = sides_of(chapter, result), where_it_governs(chapter, result)
    demand, capacity = (side.links[-1] if len(side.links) > 1 else side.whole for side in sides)
    sign = leaf("relation", "≤" if result.status == "pass" else ">")
    return [side for side in sides if len(side.links) > 1], [
        row(demand, sign, capacity),
        f"{where and f', under {where}'}.\u2003",
        outcome_of(chapter, result),
    ]


def _check_step(chapter: Chapter, result: CheckResult) -> Step:
    check = result.check
    lines: list[Chain] = []
    remarks = reading(chapter, result)
    outcome: Text = [status_of(result.status), ". ", why_not_made(chapter, result)] if result.problems else ""
    if check and check.demand and check.capacity and is_computed(result):
        lines, outcome = compared(chapter, result)
        remarks[:0] = (
            text for side in (check.demand, check.capacity) for text in fixed_units(chapter, side, result.reads)
        )
    return Step(
        number=chapter.numbers[result],
        anchor=chapter.anchors[result],
        title=Span(f"Check: {check_title(chapter, result)}"),
        provision=quotation(chapter, result),
        reasons=why_it_applies(chapter, check, result.scope) if check else [],
        lines=lines,
        remarks=remarks,
        outcome=outcome or status_of(result.status),
        status=shade_of(chapter, result),
        citation=citation(chapter, cited_by(chapter, result)),
    )
