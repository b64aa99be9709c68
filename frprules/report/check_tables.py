"""The summary's tables: strength and service checks with their ratios, then detailing as required and provided."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from frprules.report.chapter import Chapter
from frprules.report.citing import cited_by
from frprules.report.document import Bar, Block, Column, Paragraph, Row, Span, Table, Text, joined
from frprules.report.folding import is_cited
from frprules.report.likeness import Groups, is_computed
from frprules.report.outcomes import (
    BOUNDS,
    bound_of,
    check_title,
    is_requirement,
    result_word,
    side_values,
    where_it_governs,
)
from frprules.report.reasons import why_not_made
from frprules.resolve import CheckResult
from frprules.units import format_ratio

RATIO_COLUMNS = (Column("Ratio", 8, "right"), Column("", 8))


def check_tables(chapter: Chapter) -> Iterator[Block]:
    """A document other than the edition's own goes by a number, so that each check keeps to one line."""
    applying = [check for check in chapter.checked.checks if check.status != "not-applicable"]
    checks, main = _listed(chapter, applying), chapter.book.edition.document
    documents = dict.fromkeys(cited.document for c in checks if (cited := cited_by(chapter, c)) and is_cited(cited))
    marks = {name: f" [{number}]" for number, name in enumerate((name for name in documents if name != main), 1)}
    limits = [check for check in checks if bound_of(chapter, check) or (check.detailing and not is_computed(check))]
    others = [check for check in checks if check not in limits]
    is_wide = any(check.status == "incomplete" or is_requirement(chapter, check) for check in checks)
    last = (Column("Result", 12 if is_wide else 8), Column("Clause", 16))

    def line(check: CheckResult, cells: Sequence[Text]) -> Row:
        cited = cited_by(chapter, check)
        clause = chapter.firm.clause(cited) + marks.get(cited.document, "") if cited else ""
        return Row([chapter.link(check_title(chapter, check), check), *cells, result_word(chapter, check), clause])

    if others:
        places = {check: where_it_governs(chapter, check) for check in others}
        width = min(max(len(place) for place in places.values()) + 3, 24) if any(places.values()) else 0
        where = [Column("Under", width)] if width else []
        sides = (Column("Demand", 14, "right"), Column("Capacity", 14, "right"))
        rows = [line(c, [*[places[c]][: len(where)], *side_values(chapter, c), *_ratio(chapter, c)]) for c in others]
        yield Table([Column("Strength and service", 56 - width), *where, *sides, *RATIO_COLUMNS, *last], rows)
    if limits:
        columns = (Column("Detailing", 59), Column("Required", 26, "right"), Column("Provided", 14, "right"), Column())
        yield Table([*columns, *last], [line(check, [*_required_and_provided(chapter, check), ""]) for check in limits])
    notes: list[Text] = [f"{mark.strip()} {name}." for name, mark in marks.items()]
    if marks and main in documents:
        notes.append(f"Other clauses: {main}.")
    if len(checks) < len(applying):
        notes.append("Where a check passes in several places, the worst is listed.")
    if any(is_requirement(chapter, check) for check in limits):
        notes.append("To specify: the value was assumed, and the drawings must meet the limit.")
    if notes := notes + _not_applicable(chapter, applying):
        yield Paragraph(joined(notes, " "), small=True)


def _listed(chapter: Chapter, checks: list[CheckResult]) -> list[CheckResult]:
    """Of like checks, the governing one, and any that does not simply pass."""
    if chapter.detail == "full":
        return checks
    families = Groups(chapter.book).families(checks)
    return [
        c for family in families for c in family if c is family[0] or c.status != "pass" or is_requirement(chapter, c)
    ]


def _not_applicable(chapter: Chapter, applying: Sequence[CheckResult]) -> list[Text]:
    """A check that was made in one place needs no word on the others."""
    made = {check.title for check in applying if chapter.detail != "full"}
    found: dict[str, Text] = {}
    for check in chapter.checked.checks:
        if check.status == "not-applicable" and check.title not in made:
            title = check_title(chapter, check) if chapter.detail == "full" else check.title
            found.setdefault(title, [chapter.link(title, check), ": not applicable. ", why_not_made(chapter, check)])
    return list(found.values())


def _ratio(chapter: Chapter, result: CheckResult) -> list[Text]:
    if math.isnan(result.ratio):
        return ["", ""]
    text = format_ratio(float(result.ratio))
    return [Span(text) if result is chapter.checked.governing else text, Bar(float(result.ratio), result.status)]


def _required_and_provided(chapter: Chapter, result: CheckResult) -> list[Text]:
    check, bound = result.check, bound_of(chapter, result)
    if not check or not bound:
        return ["", ""]
    required, provided = side_values(chapter, result)[:: 1 if bound == "least" else -1]
    side = check.capacity if bound == "least" else check.demand
    is_bare = not chapter.book.check_unit(check, chapter.units).pretty  # A bare number needs its name.
    name: Text = [chapter.formula(side, {}, slashed=True), " "] if side and is_bare else ""
    stated = required if required == "–" else [name, f"{BOUNDS[bound]} {required}"]
    return [stated, "assumed" if is_requirement(chapter, result) else provided]
