"""What differs between two editions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches

from frprules.authoring.describe import clause_order, full_text, subject_text
from frprules.authoring.equivalence import same_body, same_reach
from frprules.authoring.lint import identity
from frprules.rulebook import Library, Provision, Rule, Rulebook
from frprules.rulebook.combinations import read_combination
from frprules.rulebook.loading import CombinationTable

CHANGES = ("added", "removed", "changed", "rearranged", "renumbered")


@dataclass(frozen=True)
class Change:
    kind: str  # One of CHANGES, unchanged or carried over.
    old: Provision | None
    new: Provision | None

    @property
    def provision(self) -> Provision:
        return next(provision for provision in (self.new, self.old) if provision)


def diff_editions(library: Library, first: str, second: str, member: str | None = None) -> list[Change]:
    changes: dict[object, Change] = {}
    for name in [member] if member else library.members:
        old_book, new_book = library.rulebook(first, name), library.rulebook(second, name)
        old, new = by_subject(old_book), by_subject(new_book)
        for subject in {**old, **new}:
            for change in _pair(new_book, old.get(subject, []), new.get(subject, [])):
                changes.setdefault(tuple(p and identity(p) for p in (change.old, change.new)), change)
    return sorted(changes.values(), key=lambda change: clause_order(change.provision))


def by_subject(book: Rulebook) -> dict[str, list[Provision]]:
    grouped: dict[str, list[Provision]] = {}
    for provision in book.provisions():
        # Another rule's exception is no change to this one.
        stated = provision if provision.when is provision.own_when else replace(provision, when=provision.own_when)
        grouped.setdefault(subject_text(provision), []).append(stated)
    return grouped


def _pair(book: Rulebook, old: Sequence[Provision], new: Sequence[Provision]) -> Iterator[Change]:
    """Match the cases of one quantity or check, by ever weaker likeness."""
    likenesses: list[Callable[[Provision, Provision], bool]] = [
        lambda a, b: same_body(a, b) and same_reach(book, a, b),
        lambda a, b: a.key == b.key,
        same_body,
        lambda a, b: same_reach(book, a, b),
        lambda a, b: True,
    ]
    old, new = list(old), list(new)
    for strength, alike in enumerate(likenesses):
        for before in list(old):
            if after := next((case for case in new if alike(before, case)), None):
                old.remove(before)
                new.remove(after)
                yield Change("changed" if strength else _cosmetic(before, after), before, after)
    yield from (Change("removed", before, None) for before in old)
    yield from (Change("added", None, after) for after in new)


def _cosmetic(old: Provision, new: Provision) -> str:
    if full_text(old) != full_text(new):
        return "rearranged"
    if old.clause != new.clause:
        return "renumbered"
    return "carried over" if new.carried_over and not old.carried_over else "unchanged"


def default_changes(books: Sequence[tuple[Rulebook, Rulebook]]) -> list[tuple[str, str, str]]:
    """Each input that both editions read and for which they assume differently: its name, and the two values."""
    found = (
        (name, *(book.quantities[name].default(old.units) or "nothing" for book in (old, new)))
        for old, new in books
        for name in sorted(old.names_read & new.names_read)
    )
    return [(name, before, after) for name, before, after in dict.fromkeys(found) if before != after]


def combination_changes(old_table: Rule | None, new_table: Rule | None) -> list[tuple[str, str]]:
    """The rows that differ, each old one beside the new one that is most like it. A side may be empty."""
    old, new = _rows(old_table), _rows(new_table)
    gone = [text for text, row in old.items() if row not in new.values()]
    pairs = []
    for text in (text for text, row in new.items() if row not in old.values()):
        like = next(iter(get_close_matches(text, gone, 1)), "")
        gone = [other for other in gone if other != like]
        pairs.append((like, text))
    return pairs + [(text, "") for text in gone]


def _rows(provision: Provision | None) -> dict[str, set[frozenset[object]]]:
    if not (isinstance(provision, Rule) and isinstance(provision.loads, CombinationTable)):
        return {}
    return {
        text: {frozenset((letter, f.number, f.quantity) for letter, f in row.items()) for row in read_combination(text)}
        for text in provision.loads.written
    }
