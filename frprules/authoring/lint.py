"""Lint: units, the graph, conditions, citations and examples, for every member under each edition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from frprules.authoring.cases import case_faults
from frprules.authoring.cycles import cycles
from frprules.authoring.examples import example_fault
from frprules.errors import FrprulesError, Location, each_error
from frprules.resolve.inputs import read_default
from frprules.resolve.names import plain_name
from frprules.rulebook import Library, Provision, Rule, Rulebook
from frprules.rulebook.statements import read_all


@dataclass(frozen=True)
class Finding:
    kind: str
    where: Location | None
    message: str

    def __str__(self) -> str:
        return f"{self.where or 'rules'}: {self.kind}: {self.message}"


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
            if provision.origin.edition in ("", book.edition.id):
                found.setdefault(identity(provision), (provision, []))[1].append(book)
    return dict(found.values())


def in_book(book: Rulebook, provision: Provision) -> Provision:
    """A member file's rules are read anew for each edition; this finds the book's own copy."""
    cases = (book.rules if isinstance(provision, Rule) else book.checks)[provision.subject]
    return next(case for case in cases if identity(case) == identity(provision))


def lint(library: Library, codes: Sequence[str] = ()) -> list[Finding]:
    """The named editions; by default a user's editions, or all where there are none."""
    try:
        theirs = [edition.id for edition in library.editions.values() if edition.folder != library.root]
    except FrprulesError as error:
        return list(_load_faults(error))
    findings: list[Finding] = []
    books: list[Rulebook] = []
    for code in [library.edition(code).id for code in codes] or theirs or library.editions:
        try:
            loaded = books_of(library, code)
        except FrprulesError as error:
            findings += _load_faults(error)
        else:
            books += loaded
            findings += _unused_provisions(library, loaded)
    checked: set[object] = set()
    for book in books:
        findings += (*_graph_faults(book, checked), *_quantity_faults(book, checked), *_stale_citations(book))
    for provision, meant in homes(books).items():
        findings += _provision_faults(provision, meant)
    if books and not codes and not findings:
        message = "no manifest lists this file, so nothing in it has any effect"
        findings += (Finding("dead", Location(str(path)), message) for path in library.unread_files())
    return list(dict.fromkeys(findings))


def _load_faults(error: FrprulesError) -> Iterator[Finding]:
    for one in each_error(error):
        yield Finding("does not load", one.where, one.cause + (f"\n  {one.mend}" if one.mend else ""))


def _unused_provisions(library: Library, books: list[Rulebook]) -> Iterator[Finding]:
    active = {identity(provision) for book in books for provision in book.provisions()}
    own = library.layers(books[0].edition.id)[-1]
    for provision in read_all((*own.stated, *own.renumbered)):
        if identity(provision) not in active:
            yield Finding("dead", provision.where, f"`{provision.key}` is in force for no member")


def _graph_faults(book: Rulebook, checked: set[object]) -> Iterator[Finding]:
    groups: list[Sequence[Provision]] = [rules for scopes in book.rules_by_scope.values() for rules in scopes.values()]
    for cases in (*groups, *book.checks.values()):
        # An edition that adds a choice can open a gap between inherited cases.
        choices = tuple(book.quantities[n.name].choices for case in cases if case.when for n in case.when.names)
        if (key := (*map(identity, cases), choices)) not in checked:
            checked.add(key)
            yield from (Finding(kind, case.where, message) for kind, case, message in case_faults(book, cases))
    for rule, names in cycles(book):
        yield Finding("cycle", rule.where, f"these quantities are defined in a cycle: {names}")


def _quantity_faults(book: Rulebook, checked: set[object]) -> Iterator[Finding]:
    for name, quantity in book.quantities.items():
        if quantity in checked:
            continue
        checked.add(quantity)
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
    superseded = {edition.id for edition in book.lineage[1:]} if book.edition.supersedes else set()
    for provision in book.provisions():
        if provision.origin.edition in superseded:
            message = f"{book.edition.id} still cites `{provision.key}` as {provision.citation}; cite it or remove it"
            yield Finding("citation", provision.where, message)


def _provision_faults(provision: Provision, books: list[Rulebook]) -> Iterator[Finding]:
    if isinstance(provision, Rule) and provision.binding:
        return
    if provision.evidence in ("published", "formula-only") and not provision.sources:
        yield Finding("citation", provision.where, f"`{provision.key}` is {provision.evidence}, but names no source")
    if not provision.examples:
        mend = "Add `examples: [{given: {...}, expect: ...}]`."
        yield Finding("no example", provision.where, f"`{provision.key}` has no example. {mend}")
    for example in provision.examples:
        faults = (example_fault(book, in_book(book, provision), example) for book in books)
        if (first := next(faults)) and all(faults):
            message = f"an example of `{provision.key}` fails under {books[0].edition.id}: {first}"
            yield Finding("example", example.where, message)
