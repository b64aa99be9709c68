"""The summary of one job, and of a package."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from frprules.expression.typeset import symbol
from frprules.job import CheckedJob, worst_verdict
from frprules.report.chapter import Chapter
from frprules.report.check_tables import RATIO_COLUMNS, check_tables
from frprules.report.citing import STANDING_MARKS
from frprules.report.clauses import still_to_confirm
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
from frprules.report.outcomes import check_title
from frprules.report.reasons import why_not_made
from frprules.report.wording import has_symbol, in_words, message, sentence
from frprules.resolve import Deviation
from frprules.units import format_ratio

_VERDICTS = {
    "pass": "Every check that was made is met.",
    "fail": "At least one check is not met.",
    "incomplete": "Nothing fails, but not every check could be made.",
}


def summary_of(chapter: Chapter, level: int) -> Iterator[Block]:
    checked = chapter.checked
    text: list[Text] = [_VERDICTS[checked.verdict]]
    if governing := checked.governing:
        ratio = format_ratio(float(governing.ratio))
        text += [" Governing check: ", chapter.link(check_title(chapter, governing), governing), f", ratio {ratio}."]
    if checked.deviations:
        stated = joined((_deviation(chapter, deviation) for deviation in checked.deviations), " ")
        text += [" ", Span(f"With {_counted(checked.deviations)}:", "incomplete"), " ", stated]
    yield Banner(checked.verdict, checked.verdict.upper(), text)
    yield from still_to_confirm(chapter)
    yield from check_tables(chapter)
    unchecked: dict[str, tuple[list[str], Text]] = {}
    for check in (check for check in checked.checks if check.status == "incomplete"):
        unchecked.setdefault(check.reason, ([], why_not_made(chapter, check)))[0].append(check_title(chapter, check))
    mends = {check.title: " ".join(check.mends) for check in checked.checks if check.status == "fail" and check.mends}
    lists: dict[str, Sequence[Text]] = {
        "Could not be checked": [[Span("; ".join(titles)), ". ", why] for titles, why in unchecked.values()],
        "Not met": [[Span(title), ". ", message(mend, chapter.book)] for title, mend in mends.items()],
        "Warnings": _warnings(chapter),
        "Limits of the edition": [sentence(text) for text in checked.limits],
    }
    for title, items in lists.items():
        if items:
            yield Heading(title, level, listed=False)
            yield Bullets(items)
    if uncovered := [sentence(text) for text in checked.not_checked]:
        yield Heading("Not covered by this calculation", level, listed=False)
        yield Bullets(uncovered) if chapter.detail == "full" else Paragraph(" ".join(uncovered))


def _counted(deviations: Sequence[Deviation]) -> str:
    return f"{len(deviations)} deviation{'s' if deviations[1:] else ''}"


def _deviation(chapter: Chapter, deviation: Deviation) -> Text:
    """The reason is the engineer's own text, and is printed as typed."""
    *contexts, name = deviation.name.split(".")
    quantity = chapter.book.quantities[name]
    named = symbol(quantity.symbol, tuple(contexts))[0] if has_symbol(quantity, chapter.book) else in_words(quantity)
    rule = f"{deviation.by_rule} by {deviation.citation}" if deviation.by_rule else deviation.citation
    reason = f" Reason: {deviation.reason.rstrip('.')}." if deviation.reason else ""
    return [named, deviation.given and f" = {deviation.given}", f" is given in place of {rule.rstrip('.')}.{reason}"]


def _warnings(chapter: Chapter) -> list[Text]:
    checked = chapter.checked
    found: list[Text] = [
        f"Standing of {edition.document}: {STANDING_MARKS[edition.standing]}."
        for edition in checked.book.editions_in_force
        if edition.standing in STANDING_MARKS
    ]
    deviations, deviating = tuple(map(str, checked.deviations)), {each.name for each in checked.deviations}
    found += (message(text, checked.book) for text in checked.warnings if not text.endswith(deviations))
    replaced = [result for result in checked.inputs if result.replaces and not result.quantity.input_group]
    if replaced := [result for result in replaced if result.given and result.given.name not in deviating]:
        stated: list[Text] = [[chapter.symbol(result, link=True), f" = {chapter.value(result)}"] for result in replaced]
        found.append(["Given in place of a rule, and so not calculated: ", joined(stated), "."])
    return found


def package_row(checked: CheckedJob, number: int, firm: Firm | None = None) -> Row:
    """One member's line in the summary of a package."""
    cells: list[Text] = ["", "", ""]
    if governing := checked.governing:
        ratio, title = float(governing.ratio), check_title(Chapter(checked, firm or Firm()), governing)
        cells = [title, format_ratio(ratio), Bar(ratio, governing.status)]
    verdict: list[Text] = [Span(checked.verdict.upper(), checked.verdict)]
    verdict += [f" with {_counted(checked.deviations)}"] if checked.deviations else []
    return Row([str(number), Link(checked.title, f"job{number}-job"), checked.book.edition.document, *cells, verdict])


def package_summary(rows: Sequence[Row], verdicts: Iterable[str]) -> Iterator[Block]:
    verdict = worst_verdict(verdicts)
    yield Banner(verdict, verdict.upper(), _VERDICTS[verdict])
    titles = {"No.": 5, "Calculation": 30, "Edition": 21, "Governing check": 26}
    columns = [*(Column(*pair) for pair in titles.items()), *RATIO_COLUMNS]
    yield Table([*columns, Column("Verdict", 14)], rows)
