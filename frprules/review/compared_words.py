"""The entries of a comparison, in the words of a report. A saved record may hold anything."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from frprules.errors import FrprulesError
from frprules.expression import Formula
from frprules.expression.tree import Word
from frprules.expression.words import choice_words, condition_words, formula_words
from frprules.review.differences import is_number, same
from frprules.review.listing import Maths, outcome, percent
from frprules.rulebook import Rulebook
from frprules.units import format_number, parse_unit

NONE = "—"
Fields = Mapping[str, Any]


def check_text(check: Fields | None) -> str:
    if check is None:
        return NONE
    return outcome(check["ratio"] if is_number(check.get("ratio")) else None, check["status"])


def value_texts(row: list[Fields | None], name: str, books: Sequence[Rulebook]) -> list[str]:
    """All in the unit of the first, since the jobs may be in different systems."""
    unit = parse_unit(next(entry for entry in row if entry)["unit"])
    marks = {"assumed": " (assumed)", "given-in-place-of-rule": " (in place of a rule)", "unused": " (unused)"}

    def shown(entry: Fields) -> str:
        if not is_number(entry.get("si")):
            word = str(entry.get("value") or NONE)
            return choice_words(name, word, books[0]) if books else word
        return f"{format_number(entry['si'] / unit.factor)} {unit.pretty}".strip()

    return [shown(entry) + marks.get(str(entry.get("origin")), "") if entry else NONE for entry in row]


def change_text(row: list[Fields | None]) -> str:
    before, after = (entry.get("si") if entry else None for entry in row)
    if not (is_number(before) and is_number(after) and before and after is not None) or same(before, after):
        return ""
    return percent((after - before) / abs(before))


def rule_words(name: str, entry: Fields, book: Rulebook | None) -> list[str]:
    source, when = (str(entry.get(key) or "") for key in ("formula", "when"))
    unworded = "from the loads" if entry.get("of_loads") else "by table"
    as_written = [Maths(source) if source else unworded, *([" where ", Maths(when)] if when else [])]
    if book is None:
        return as_written
    try:
        formula = Formula.read(source) if source and not entry.get("of_loads") else None
        condition = [f" where {condition_words(Formula.read(when), book)}"] if when else []
        if formula and isinstance(formula.tree, Word):
            return [choice_words(name, formula.tree.text, book), *condition]
        return [Maths(source, formula_words(formula, book)) if formula else unworded, *condition]
    except FrprulesError:
        return as_written
