"""Lint: units, the graph, conditions, citations and examples, for every member under each edition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from frprules.authoring.accidents import accidents
from frprules.authoring.cases import case_faults
from frprules.authoring.cycles import cycles
from frprules.authoring.examples import example_fault
from frprules.authoring.findings import Finding, findings_of
from frprules.authoring.locks import stale_lock
from frprules.authoring.manifests import check_list_faults, folder_faults, unread_files
from frprules.errors import FrprulesError, InputError, Location
from frprules.resolve.inputs import read_default
from frprules.resolve.names import plain_name
from frprules.rulebook import Library, Provision, Rule, Rulebook
from frprules.rulebook.statements import read_all


@dataclass(frozen=True)
class Linted:
    findings: list[Finding]
    books: list[Rulebook]


def identity(provision: Provision) -> tuple[Location | None, str]:
    return provision.where, provision.key


def books_of(library: Library, code: str) -> list[Rulebook]:
    """The edition with each member, the default member first."""
    return [library.rulebook(code, m.id) for m in sorted(library.members.values(), key=lambda m: not m.is_default)]


def homes(books: Iterable[Rulebook]) -> dict[Provision, list[Rulebook]]:
    """Each provision with the rulebooks in which its examples are meant: its own edition's, or any for mechanics."""
    found: dict[tuple[Location | None, str], tuple[Provision, list[Rulebook]]] = {}
    for book in books:
        for provision in book.provisions():
            if provision.origin.edition in ("", book.edition.id) and not provision.carried_over:
                found.setdefault(identity(provision), (provision, []))[1].append(book)
    return dict(found.values())


def in_book(book: Rulebook, provision: Provision) -> Provision:
    """A member file's rules are read anew for each edition; this finds the book's own copy."""
    cases = (book.rules if isinstance(provision, Rule) else book.checks)[provision.subject]
    return next(case for case in cases if identity(case) == identity(provision))


def lint(library: Library, codes: Sequence[str] = ()) -> list[Finding]:
    """The named editions; by default what the users' folders add, or ours where there is none."""
    return lint_books(library, codes).findings


def lint_books(library: Library, codes: Sequence[str] = ()) -> Linted:
    try:
        wanted = _wanted(library, [library.edition(code).id for code in codes])
    except FrprulesError as error:
        if codes and isinstance(error, InputError):
            raise
        return Linted(list(findings_of(error)), [])
    findings: list[Finding] = []
    books: list[Rulebook] = []
    for code, members in wanted.items():
        try:
            loaded = [library.rulebook(code, member) for member in members]
            findings += check_list_faults(library, loaded)
            if len(members) == len(library.members):
                findings += (*_unused_provisions(library, loaded), *stale_lock(library, library.edition(code)))
            books += loaded
        except FrprulesError as error:
            findings += findings_of(error)
    has_loaded = len(books) == sum(map(len, wanted.values()))
    with_ours = any(library.edition(code).is_ours for code in codes) or not library.folders[1:]
    checked: set[object] = set()
    for book in books:
        findings += (*_graph_faults(book, checked, with_ours), *_quantity_faults(book, checked, with_ours))
        findings += _stale_citations(book)
    for provision, meant in homes(books).items():
        findings += _provision_faults(provision, meant) if with_ours or not provision.origin.is_ours else ()
    findings += accidents(library, books, with_ours)
    if has_loaded and not codes:
        findings += (
            each for folder in library.folders[1:] or library.folders for each in folder_faults(library, folder, books)
        )
        findings += unread_files(library)
    return Linted(list(dict.fromkeys(findings)), books)


def _wanted(library: Library, codes: Sequence[str]) -> dict[str, list[str]]:
    """Each edition with the members to try it on. Members of a folder with no edition are tried under all of ours."""
    members = sorted(library.members.values(), key=lambda member: not member.is_default)
    for folder in library.folders:
        library.vocabulary(folder)
    theirs = [edition.id for edition in library.editions.values() if not edition.is_ours]
    if codes or theirs or not library.folders[1:]:
        return {code: [member.id for member in members] for code in codes or theirs or library.editions}
    own = [member.id for member in members if not member.is_ours]
    return dict.fromkeys(library.editions, own) if own else {}


def _unused_provisions(library: Library, books: list[Rulebook]) -> Iterator[Finding]:
    active = {identity(provision) for book in books for provision in book.provisions()}
    active |= {
        identity(each.old)
        for book in books
        for each in book.displaced
        if each.how == "passed over" and each.new and each.new.origin.member
    }
    own = library.layers(books[0].edition.id)[-1]
    for provision in read_all((*own.stated, *own.renumbered)):
        if identity(provision) not in active:
            yield Finding("dead", provision.where, f"`{provision.key}` is in force for no member")


def _declared_by_users(book: Rulebook) -> set[str]:
    return {each.name for layer in book.layers for each in layer.quantities if not each.is_ours}


def _graph_faults(book: Rulebook, checked: set[object], with_ours: bool) -> Iterator[Finding]:
    touched = _declared_by_users(book) | {d.old.subject for d in book.displaced if not d.layer.origin.is_ours}
    groups: list[Sequence[Provision]] = [rules for scopes in book.rules_by_scope.values() for rules in scopes.values()]
    for cases in (*groups, *book.checks.values()):
        read = {cases[0].subject, *(name.name for case in cases if case.when for name in case.when.names)}
        if not with_ours and all(case.origin.is_ours for case in cases) and touched.isdisjoint(read):
            continue
        # An edition that adds a choice can open a gap between inherited cases.
        choices = tuple(book.quantities[n.name].choices for case in cases if case.when for n in case.when.names)
        if (key := (*map(identity, cases), choices)) not in checked:
            checked.add(key)
            yield from (Finding(kind, case.where, message) for kind, case, message in case_faults(book, cases))
    for rule, names in cycles(book):
        yield Finding("cycle", rule.where, f"these quantities are defined in a cycle: {names}")


def _quantity_faults(book: Rulebook, checked: set[object], with_ours: bool) -> Iterator[Finding]:
    theirs = _declared_by_users(book)
    for name, quantity in book.quantities.items():
        key = (name, quantity.where, quantity.written_possible, str(quantity.written_default), quantity.choices)
        if key in checked or not (with_ours or name in theirs or not quantity.declared):
            continue
        checked.add(key)
        try:
            for units in ("us", "si"):  # Reading them is the test.
                quantity.possible.show(quantity.display_unit(units))
                quantity.usual.show(quantity.display_unit(units))
                read_default(quantity, units)
        except FrprulesError as error:
            yield Finding("quantity", error.where or quantity.where, f"{error.cause}. {error.mend}".strip())
        if quantity.declared:
            continue
        alike = [other for other in book.names_read if plain_name(other).lower() == plain_name(name).lower()]
        if alike and name not in book.names_read:
            yield Finding("dead", quantity.where, f"nothing reads `{name}`. Did you mean `{alike[0]}`?")


def _stale_citations(book: Rulebook) -> Iterator[Finding]:
    must_cite = book.edition.supersedes and not book.edition.carries_over
    superseded = {edition.id for edition in book.lineage[1:]} if must_cite else set()
    for provision in book.provisions():
        if provision.origin.edition in superseded:
            message = f"{book.edition.id} still cites `{provision.key}` as {provision.citation}; cite it or remove it"
            yield Finding("citation", provision.where, message)


def _provision_faults(provision: Provision, books: list[Rulebook]) -> Iterator[Finding]:
    if isinstance(provision, Rule) and provision.binding:
        return
    if provision.evidence in ("published", "formula-only") and not provision.sources:
        yield Finding("citation", provision.where, f"`{provision.key}` is {provision.evidence}, but names no source")
    if not provision.examples and not (isinstance(provision, Rule) and provision.parameter):
        mend = "Add `examples: [{given: {...}, expect: ...}]`."
        yield Finding("no example", provision.where, f"`{provision.key}` has no example. {mend}")
    for example in provision.examples:
        faults = (example_fault(book, in_book(book, provision), example) for book in books)
        if (first := next(faults)) and all(faults):
            message = f"an example of `{provision.key}` fails under {books[0].edition.id}: {first}"
            yield Finding("example", example.where, message)
