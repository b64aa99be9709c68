"""Where a formula lives, who else uses it, and what it displaced."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from frprules.authoring.cases import later_choices
from frprules.rulebook import Library, Provision, Rulebook
from frprules.rulebook.layering import Displacement
from frprules.rulebook.quantities import BUILTIN


def _named(provision: Provision) -> str:
    return f"{provision.key} ({provision.citation})"


def displaced_by(provision: Provision, books: Sequence[Rulebook]) -> list[str]:
    """What gave way to a provision. Renumbering displaces nothing."""
    record = (each for book in books for each in book.displaced if each.new and each.how != "renumbered")
    mine = (each for each in record if each.new and (each.new.where, each.new.key) == (provision.where, provision.key))
    return list(dict.fromkeys(_named(each.old) + (", suspended" if each.how == "suspended" else "") for each in mine))


def editions_sharing(library: Library, provision: Provision, code: str) -> list[str]:
    """The other editions that state, inherit or cite the same formula."""
    home = provision.formula_where

    def has_it(other: str) -> bool:
        statements = [each for layer in library.layers(other) for each in layer.by_key.values()]
        if not any(each.home.where == home for each in statements):
            return False
        members = provision.members or [member.id for member in library.members.values()]
        return any(p.formula_where == home for member in members for p in library.rulebook(other, member).provisions())

    ours = (
        edition.id
        for edition in library.editions.values()
        if edition.is_ours or edition.folder == library.edition(code).folder
    )
    return [other for other in ours if other != code and home and has_it(other)]


def _sentence(each: Displacement) -> str:
    if each.new is None:
        return f"{each.layer.origin.edition or each.layer.origin.member}: {_named(each.old)} is {each.how}"
    verb = {"passed over": "is used in place of", "suspended": "suspends"}.get(each.how, "replaces")
    return f"{each.layer.origin.edition or each.layer.origin.member}: {each.new.key} {verb} {_named(each.old)}"


def what_users_replace(books: Sequence[Rulebook]) -> list[str]:
    """For lint to show: what the users' layers displace, and the names that they have for their own."""
    checkable = [book for book in books if not book.lacking_checks] or books
    return list(dict.fromkeys(line for book in checkable for line in _lines(book)))


def _lines(book: Rulebook) -> Iterator[str]:
    for each in book.displaced:
        is_theirs = not all(file.folder.is_ours for file in each.layer.files) or not each.layer.origin.is_ours
        if each.how != "renumbered" and (is_theirs or (each.new and not each.new.origin.is_ours)):
            yield _sentence(each)
    for subject, cases in (*book.rules.items(), *book.checks.items()):
        for asked, choices in later_choices(book, cases).items():
            yield f"the conditions for {subject} do not name {' or '.join(choices)}, which `{asked.name}` can also be"
    for name in sorted(book.names_taken.quantities):
        if ours := book.quantities.get(name + BUILTIN):
            yield f"`{name}` is the folder's own. The built-in `{name}` ({ours.meaning}) is `{ours.name}` there"
    for name in sorted(book.names_taken.contexts):
        yield f"the context `{name}` is the folder's own. The built-in one is `{name}{BUILTIN}` there"
    for name in sorted((*book.names_taken.members, *book.names_taken.editions)):
        yield f"`{name}` is the folder's own. The built-in one is `{name}-builtin`"
