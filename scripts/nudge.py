"""Moves each coefficient of each rule by 5 %, and lists those that nothing notices.

A change is noticed if an example or a published table then fails, or if lint then finds a wrong dimension, a gap or an
overlap. Usage: python scripts/nudge.py [FILE]... [--code ID]... [--rules DIR]
"""

from __future__ import annotations

import argparse
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from table_examples import table_examples

from frprules.authoring.cases import case_faults
from frprules.authoring.examples import example_fault
from frprules.authoring.lint import books_of, homes, in_book
from frprules.expression import Formula
from frprules.expression import tree as t
from frprules.files import where_of
from frprules.rulebook import Library, Provision, Rule, Rulebook, load_library
from frprules.rulebook.homogeneity import is_homogeneous
from frprules.rulebook.provisions import Example

FACTORS = (1.05, 0.95)
# What was moved, the provision with it moved up and down, and the row if it is a table's cell.
Nudge = tuple[str, list[Provision], int]


def _moved(formula: Formula, number: t.Number, factor: float) -> Formula:
    changed = t.Number(number.value * factor, number.text)
    return Formula(t.rewrite(formula.tree, lambda node: changed if node is number else None))


def _numbers(formula: Formula) -> list[t.Number]:
    return [node for node in t.walk(formula.tree) if isinstance(node, t.Number) and node.value]


def nudges(provision: Provision) -> Iterator[Nudge]:
    for key in ("when", "expr", "solve", "demand", "capacity"):
        if formula := getattr(provision, key, None):
            for number in _numbers(formula):
                changes: list[dict[str, Any]] = [{key: _moved(formula, number, factor)} for factor in FACTORS]
                yield f"{number.text} in {key}: {formula}", [replace(provision, **change) for change in changes], 0
    for limit in provision.requires:
        for number in _numbers(limit.holds):
            moved = [replace(limit, holds=_moved(limit.holds, number, factor)) for factor in FACTORS]
            limits = [tuple(new if old is limit else old for old in provision.requires) for new in moved]
            yield f"{number.text} in requires: {limit.holds}", [replace(provision, requires=r) for r in limits], 0
    if isinstance(provision, Rule) and (table := provision.table):
        for i, row in enumerate(table.cells):
            for j, cell in enumerate(row):
                if cell and not math.isnan(cell):
                    rows = [(*row[:j], cell * factor, *row[j + 1 :]) for factor in FACTORS]
                    tables = [replace(table, cells=(*table.cells[:i], r, *table.cells[i + 1 :])) for r in rows]
                    yield f"{cell:g} in row {table.keys[0][i]}", [replace(provision, table=x) for x in tables], i


def _with(book: Rulebook, old: Provision, new: Provision) -> tuple[Rulebook, Sequence[Provision]]:
    """The rulebook with one provision changed, and the cases among which that provision now stands."""
    key = "rules" if isinstance(old, Rule) else "checks"
    cases = tuple(new if case is old else case for case in getattr(book, key)[old.subject])
    change: dict[str, Any] = {key: {**getattr(book, key), old.subject: cases}}
    rivals = [case for case in cases if getattr(case, "contexts", ()) == getattr(new, "contexts", ())]
    return replace(book, **change), rivals


def _is_noticed(book: Rulebook, old: Provision, new: Provision, examples: Iterable[Example]) -> bool:
    changed, rivals = _with(book, old, new)
    if not is_homogeneous(changed, new):
        return True
    if any(example_fault(changed, new, example) and not example_fault(book, old, example) for example in examples):
        return True
    if new.when != old.when:
        return len(list(case_faults(changed, rivals))) > len(list(case_faults(book, _with(book, old, old)[1])))
    return False


def _is_in(provision: Provision, paths: Sequence[Path], root: Path) -> bool:
    """Whether its citation or one of its formulas is written under these paths."""
    places = [provision.where, *(formula.where for formula in provision.formulas())]
    if isinstance(provision, Rule) and provision.table:
        places.append(where_of(provision.table.keys[0][0]))
    files = {(base / place.file).resolve() for place in places if place for base in (root, Path())}
    return any(file.is_relative_to(path) for file in files for path in paths)


def unnoticed(library: Library, codes: Iterable[str], paths: Sequence[Path] = ()) -> list[str]:
    tables: dict[str, list[Sequence[Example]]] = {}
    for table in table_examples():
        tables.setdefault(table.rule, []).append(table.examples)
    found = []
    for provision, books in homes(book for code in codes for book in books_of(library, code)).items():
        if paths and not _is_in(provision, paths, library.root):
            continue
        published = tables.get(provision.id, [])
        working = (b for b in books if not any(example_fault(b, in_book(b, provision), e) for e in provision.examples))
        book = next(working, books[0])
        old = in_book(book, provision)
        for what, variants, row in nudges(old):
            # The published row in the same position is the likeliest to notice, so it is tried first.
            examples = [rows[row] for rows in published if row < len(rows)]
            examples += [*old.examples, *(example for rows in published for example in rows)]
            if not any(_is_noticed(book, old, new, examples) for new in variants):
                found.append(f"{old.where}: {old.key}: {what}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="only what is written or cited in these files or folders")
    parser.add_argument("--code", action="append", help="only this edition; may be repeated")
    parser.add_argument("--rules", help="also load the editions in this folder")
    arguments = parser.parse_args()
    library = load_library(arguments.rules)
    if missing := [str(path) for path in arguments.files if not path.exists()]:
        parser.error(f"there is no {', '.join(missing)}")
    found = unnoticed(library, arguments.code or library.editions, [path.resolve() for path in arguments.files])
    print("\n".join(found) or "Every coefficient is noticed.")
    return 1 if found else 0


if __name__ == "__main__":
    raise SystemExit(main())
