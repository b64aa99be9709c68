"""Writes docs/coverage.md from the rule files. Usage: python scripts/coverage_page.py"""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from frprules.authoring.describe import provisions_of
from frprules.expression.tree import IsGiven
from frprules.files import write_atomically
from frprules.rulebook import Library, Provision, Rulebook, load_library
from frprules.rulebook.schema import EVIDENCE

PAGE = Path(__file__).resolve().parent.parent / "docs" / "coverage.md"
LEVELS = [level for level in EVIDENCE if level != "mechanics"]


def _table(header: list[str], rows: list[list[str]]) -> list[str]:
    return [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)] + [""]


def _own(library: Library, code: str) -> list[Provision]:
    return [p for p in provisions_of(library, code) if p.origin.edition == code and p.evidence != "mechanics"]


def _always_lacking(book: Rulebook) -> set[str]:
    """Not a check that runs only where one further input is given."""
    groups = (g for g in book.member.check_groups if not (g.when and isinstance(g.when.tree, IsGiven)))
    return {name for group in groups for name in group.run} & set(book.lacking_checks)


def _members(library: Library, code: str) -> str:
    books = (library.rulebook(code, name) for name, member in library.members.items() if not member.is_default)
    return ", ".join(book.member.id for book in books if not _always_lacking(book)) or "none"


def coverage_page(library: Library) -> str:
    lines = [
        "# Coverage",
        "",
        "Each edition's own provisions, counted by their [evidence](rules.md#rules). An edition also inherits from",
        "the one that it extends.",
        "No standard was read in the original: [confirm](confirming.md) the clauses that you rely on.",
        "",
    ]
    counts = {code: Counter(provision.evidence for provision in _own(library, code)) for code in library.editions}
    rows = [[code, _members(library, code), *(str(count[level]) for level in LEVELS)] for code, count in counts.items()]
    lines += _table(["Edition", "Members with every check", *LEVELS], rows)
    lines += [
        "`frprules show EDITION` lists the provisions, and `frprules confirm --code EDITION -o sheet.xlsx` writes them",
        "with their formulas and notes. `python scripts/coverage_page.py` makes this page from the rule files.",
        "",
    ]
    return "\n".join(lines)


if __name__ == "__main__":
    write_atomically(PAGE, coverage_page(load_library()).encode())
