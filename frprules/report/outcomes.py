"""What a check is called and what came of it: a ratio, or what is required and what is provided."""

from __future__ import annotations

import math

from frprules.expression import Formula
from frprules.report.chapter import Chapter
from frprules.report.document import Span, Text
from frprules.report.folding import behind
from frprules.report.likeness import Entry, is_computed, subject_of
from frprules.report.values import position_text, value_text
from frprules.report.working import check_digits
from frprules.resolve import CheckResult, Result
from frprules.units import format_ratio

STATUS_WORDS = {"pass": "PASS", "fail": "FAIL", "incomplete": "NOT CHECKED", "not-applicable": "Not applicable"}
BOUNDS = {"least": "at least", "greatest": "at most"}


def check_title(chapter: Chapter, result: CheckResult) -> str:
    """Without its combination, which `where_it_governs` gives."""
    return chapter.in_context(result.title, result.scope & ~chapter.book.contexts.combination_bits)


def where_it_governs(chapter: Chapter, entry: Entry, unless_in_scope: bool = False) -> str:
    """The combination, and the place on a line of spans. A limit that no load enters has neither."""
    governing = entry.governing
    if not governing or (isinstance(entry, CheckResult) and entry.detailing and not entry.under):
        return ""
    is_said = unless_in_scope and entry.scope & chapter.book.contexts.combination_bits
    name = "" if is_said else str(governing.name).replace(" - ", " − ")
    if governing.at is None or not math.isfinite(governing.at):
        return name
    return ", ".join(filter(None, (name, f"at {position_text(float(governing.at), chapter.units)}")))


def side_values(chapter: Chapter, result: CheckResult) -> list[str]:
    """The demand and the capacity."""
    if not result.check or not result.check.demand:
        return ["", ""]
    unit, values = chapter.book.check_unit(result.check, chapter.units), (result.demand.value, result.capacity.value)
    return [value_text(v, unit, check_digits(result, unit)) if math.isfinite(v) else "–" for v in values]


def status_of(status: str) -> Span:
    return Span(STATUS_WORDS[status], status)


def bound_of(chapter: Chapter, result: CheckResult) -> str:
    """Whether a detailing check requires a least or a greatest value; nothing if that is not known.

    Where no file says so, it is known only if one side is an input and the other is not.
    """
    if not result.detailing or not (check := result.check) or not check.demand or not check.capacity:
        return ""
    if marked := chapter.book.presentation.limits.get(subject_of(result)):
        return marked
    are_inputs = tuple(bool(_input(chapter, result, side)) for side in (check.demand, check.capacity))
    return {(False, True): "least", (True, False): "greatest"}.get(are_inputs, "")  # type: ignore[arg-type]


def _input(chapter: Chapter, result: CheckResult, side: Formula) -> Result | None:
    read = result.reads.get(side.names[0].dotted) if side.names == (side.tree,) else None
    return found if read and (found := behind(read, chapter.book)).given else None


def is_requirement(chapter: Chapter, result: CheckResult) -> bool:
    """A limit that only an assumed value meets has not been passed: the drawings have still to meet it."""
    if result.status != "pass" or not (bound := bound_of(chapter, result)) or not (check := result.check):
        return False
    side = check.capacity if bound == "least" else check.demand
    provided = _input(chapter, result, side) if side else None
    return bool(provided and provided.origin == "assumed")


def result_word(chapter: Chapter, result: CheckResult) -> Span:
    return Span("To specify", "incomplete") if is_requirement(chapter, result) else status_of(result.status)


def shade_of(chapter: Chapter, result: CheckResult) -> str:
    return "not-applicable" if is_requirement(chapter, result) else result.status


def outcome_of(chapter: Chapter, result: CheckResult) -> Text:
    if is_requirement(chapter, result) or not is_computed(result):
        return result_word(chapter, result)
    return [f"Ratio {format_ratio(float(result.ratio))}: ", status_of(result.status)]
