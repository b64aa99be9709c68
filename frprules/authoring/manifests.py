"""Whether manifests, member files and presentation marks agree with the rules that are in force."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from frprules.authoring.findings import Finding, findings_of
from frprules.errors import FrprulesError, Location, nearest
from frprules.files import where_of
from frprules.rulebook import Library, Rulebook
from frprules.rulebook.presentation import load_presentation, stale_names


def check_list_faults(library: Library, books: Sequence[Rulebook]) -> Iterator[Finding]:
    """`books` are those of one edition."""
    edition = books[0].edition
    stated = library.checks_of(edition.id)
    listed = {name for member in library.members.values() for name in member.check_ids}
    known = {*stated, *(name for book in books for name in book.checks)}
    for name in edition.checks or ():
        if name not in known:
            message = f"{edition.id} says that it has `{name}`, but no rule file states it. {nearest(name, known)}"
            yield Finding("checks", where_of(name, edition.where), message.strip())
    for check in (check for cases in stated.values() for check in cases if check.origin.edition == edition.id):
        if edition.checks is not None and all(check.id not in (each.checks or ()) for each in books[0].lineage):
            yield Finding("checks", check.where, f"`{check.id}` is not among the `checks` of the manifest. Add it.")
        for name in (name for name in check.meets if name not in listed):
            yield Finding("checks", check.where, f"no member lists `{name}`. {nearest(name, listed)}".strip())
    for member in (library.member(book.member.id) for book in books):
        for name in (name for name in member.limit_states or () if name not in (*member.check_ids, "others")):
            yield Finding("checks", where_of(name, member.where), f"`{name}` is not among the checks of {member.id}")


def folder_faults(library: Library, folder: Path, books: Sequence[Rulebook]) -> Iterator[Finding]:
    """`books` are all that the folder has a part in."""
    vocabulary = library.vocabulary(folder)
    if not any(file in layer.files for file in vocabulary.files[:1] for book in books for layer in book.layers):
        message = "these quantities reach only the folder's own editions and members, and it has none"
        yield from (Finding("dead", where_of(file.content), message) for file in vocabulary.files)
    choices: dict[str, set[str]] = {}
    for name, quantity in (pair for book in books for pair in book.quantities.items()):
        choices.setdefault(name, set()).update(quantity.choices)
    for each in (each for book in books for layer in book.layers for each in layer.quantities):
        if each.is_ours and folder == library.root and each.amends and each.name not in choices:
            yield Finding("amendment", each.where, f"there is no `{each.name}` to amend")
    groups = {name for book in books for name in (*book.contexts.groups, *book.contexts.items)}
    try:
        load_presentation([folder])
        for error in stale_names(folder, choices, {name for book in books for name in book.checks}, groups):
            yield from findings_of(error, "presentation")
    except FrprulesError as error:
        yield from findings_of(error)


def unread_files(library: Library) -> Iterator[Finding]:
    message = "no manifest lists this file, so nothing in it has any effect"
    return (Finding("dead", Location(str(path)), message) for path in library.unread_files())
