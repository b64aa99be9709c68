"""The summary of one job, and of a package."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from frprules.job import CheckedJob, gravest_verdict
from frprules.report.chapter import Chapter
from frprules.report.document import (
    Banner,
    Bar,
    Block,
    Bullets,
    Column,
    Heading,
    Link,
    Paragraph,
    Row,
    Span,
    Table,
    Text,
    joined,
)
from frprules.report.firm import Firm
from frprules.report.reasons import why_not_made
from frprules.report.steps import STANDING_MARKS, check_digits, check_title, cited_by, status_of
from frprules.report.values import value_text
from frprules.report.wording import message
from frprules.resolve import CheckResult
from frprules.rulebook.provisions import MECHANICS
from frprules.units import format_ratio

_VERDICTS = {
    "pass": "Every check that was made is met.",
    "fail": "At least one check is not met.",
    "incomplete": "Nothing fails, but not every check could be made.",
}
_RATIO_COLUMNS = (Column("Ratio", 8, "right"), Column("", 9))


def summary_of(chapter: Chapter, level: int) -> Iterator[Block]:
    checked = chapter.checked
    text: list[Text] = [_VERDICTS[checked.verdict]]
    if governing := checked.governing:
        ratio = format_ratio(float(governing.ratio))
        text += [" Governing check: ", chapter.link(check_title(chapter, governing), governing), f", ratio {ratio}."]
    yield Banner(checked.verdict, checked.verdict.upper(), text)
    if checked.checks:
        yield from _checks_table(chapter, governing)
    unchecked = [check for check in checked.checks if check.status == "incomplete"]
    lists: dict[str, Sequence[Text]] = {
        "Could not be checked": [[Span(check_title(chapter, c)), ". ", why_not_made(chapter, c)] for c in unchecked],
        "Warnings": _warnings(chapter),
        "Not covered by this calculation": [f"{text.rstrip('.')}." for text in checked.not_checked],
    }
    for title, items in lists.items():
        if items:
            yield Heading(title, level, listed=False)
            yield Bullets(items)


def _checks_table(chapter: Chapter, governing: CheckResult | None) -> Iterator[Block]:
    """A document other than the edition's own goes by a number, so that each check keeps to one line."""
    checks, main = chapter.checked.checks, chapter.checked.book.edition.document
    documents = dict.fromkeys(cited.document for check in checks if (cited := cited_by(chapter, check)))
    others = (name for name in documents if name not in (main, MECHANICS.document))
    marks = {name: f" [{number}]" for number, name in enumerate(others, 1)}
    spare = 8 if all(check.status in ("pass", "fail") for check in checks) else 0
    sides = (Column("Demand", 13, "right"), Column("Capacity", 13, "right"))
    columns = (Column("Check", 38 + spare), *sides, *_RATIO_COLUMNS, Column("Result", 17 - spare), Column("Clause", 14))
    yield Table(columns, [_check_row(chapter, check, check is governing, marks) for check in checks])
    notes = [f"{mark.strip()} {name}." for name, mark in marks.items()]
    if marks and main in documents:
        notes.append(f"Other clauses: {main}.")
    if governing and any(check.detailing and check.ratio > governing.ratio for check in checks):
        notes.append("A limit that is simply met or not, such as a detailing rule, governs only when it fails.")
    if notes:
        yield Paragraph(" ".join(notes), small=True)


def _check_row(chapter: Chapter, result: CheckResult, governs: bool, marks: Mapping[str, str]) -> Row:
    book, check = chapter.checked.book, result.check
    sides = ["", ""]
    if check and check.demand:
        unit = book.check_unit(check, chapter.units)
        values = (result.demand.value, result.capacity.value)
        sides = [value_text(v, unit, check_digits(result, unit)) if math.isfinite(v) else "–" for v in values]
    ratio: list[Text] = ["", ""]
    if not math.isnan(result.ratio):
        text = format_ratio(float(result.ratio))
        ratio = [Span(text) if governs else text, Bar(float(result.ratio), result.status)]
    cited = cited_by(chapter, result)
    clause = cited.clause + marks.get(cited.document, "") if cited else ""
    return Row([chapter.link(check_title(chapter, result), result), *sides, *ratio, status_of(result.status), clause])


def _warnings(chapter: Chapter) -> list[Text]:
    checked = chapter.checked
    found: list[Text] = [
        f"Standing of {edition.document}: {STANDING_MARKS[edition.standing]}."
        for edition in checked.book.editions_in_force
        if edition.standing in STANDING_MARKS
    ]
    found += (message(text, checked.book) for text in checked.warnings)
    if replaced := [result for result in checked.inputs if result.replaces and not result.quantity.input_group]:
        stated: list[Text] = [[chapter.symbol(result, link=True), f" = {chapter.value(result)}"] for result in replaced]
        found.append(["Given in place of a rule, and so not calculated: ", joined(stated), "."])
    return found


def package_row(checked: CheckedJob, number: int, firm: Firm | None = None) -> Row:
    """One member's line in the summary of a package."""
    cells: list[Text] = ["", "", ""]
    if governing := checked.governing:
        ratio, title = float(governing.ratio), check_title(Chapter(checked, firm or Firm()), governing)
        cells = [title, format_ratio(ratio), Bar(ratio, governing.status)]
    verdict = Span(checked.verdict.upper(), checked.verdict)
    return Row([str(number), Link(checked.title, f"job{number}-job"), checked.book.edition.document, *cells, verdict])


def package_summary(rows: Sequence[Row], verdicts: Iterable[str]) -> Iterator[Block]:
    verdict = gravest_verdict(verdicts)
    yield Banner(verdict, verdict.upper(), _VERDICTS[verdict])
    titles = {"No.": 5, "Calculation": 30, "Edition": 21, "Governing check": 26}
    columns = [*(Column(*pair) for pair in titles.items()), *_RATIO_COLUMNS]
    yield Table([*columns, Column("Verdict", 14)], rows)
