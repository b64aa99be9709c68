"""Provisions in plain text, and all those of an edition, for listings and diffs."""

from __future__ import annotations

from collections.abc import Callable

from frprules.authoring.lint import books_of, identity
from frprules.rulebook import Check, Library, Provision, Rule, Rulebook
from frprules.rulebook.loading import CombinationTable, Combine, Envelope, LoadBody, Statics, Under, Worst


def body_text(provision: Provision) -> str:
    if isinstance(provision, Check) and provision.demand:
        return f"{provision.demand} <= {provision.capacity}"
    if isinstance(provision, Rule):
        name = subject_text(provision)
        if provision.expr:
            return f"{name} = {provision.expr}"
        if provision.solve:
            return f"{name} such that {provision.solve}"
        if table := provision.table:
            rows = "; ".join(
                f"{key}: {' '.join(f'{cell:g}' for cell in cells)}"
                for key, cells in zip(table.keys[0], table.cells, strict=True)
            )
            return f"{name} by {' and '.join(by.dotted for by in table.by)}: {rows}"
        if provision.loads:
            return f"{name} {_loads_text(provision.loads)}"
    if provision.not_applicable:
        return f"not applicable: {provision.not_applicable}"
    return f"out of scope: {provision.out_of_scope}"


def _under_text(under: Under | None) -> str:
    if under is None:
        return "in the combination at hand"
    without = f" without {', '.join(under.without)}" if under.without else ""
    return f"under {under.only} load alone" if under.only else f"under {under.table}{without}"


def _loads_text(body: LoadBody) -> str:
    if isinstance(body, CombinationTable):
        return f"combinations: {'; '.join(body.written)}"
    if isinstance(body, Envelope):
        return f"= the greatest {body.of} {_under_text(body.under)}" + (f", where {body.among}" if body.among else "")
    if isinstance(body, Statics):
        arguments = "".join(f", {name} {formula}" for name, formula in body.arguments.items())
        return f"= {body.effect} by statics {_under_text(body.under)}{arguments}"
    assert isinstance(body, Combine | Worst)
    terms = [f"{name}: {formula}" for name, formula in body.terms.items()]
    terms += [f"forces: {body.field.dotted}"] if isinstance(body, Combine) and body.field else []
    part = "sustained part of the " if isinstance(body, Combine) and body.lasting else ""
    return f"= the {part}factored sum of {', '.join(terms)}"


def example_origins(provision: Provision, book: Rulebook) -> list[str]:
    """Where the expected values of its examples are published."""
    published = (example for example in provision.examples if example.sources)
    origins = (filter(None, (*(book.sources.get(key, key) for key in e.sources), e.note)) for e in published)
    return list(dict.fromkeys(map(": ".join, origins)))


def full_text(provision: Provision) -> str:
    when = f", when {provision.when}" if provision.when else ""
    return body_text(provision) + when + "".join(f", requires {limit.holds}" for limit in provision.requires)


def subject_text(provision: Provision) -> str:
    if isinstance(provision, Rule):
        return ".".join((*provision.contexts, provision.defines))
    return f"check {provision.id}"


def clause_order(provision: Provision) -> tuple[object, ...]:
    return provision.document, provision.clause_numbers, provision.clause


def provisions_of(
    library: Library, code: str, member: str | None = None, only: Callable[[Rulebook, Provision], bool] | None = None
) -> dict[Provision, Rulebook]:
    """What is in force for one member, or for any, in the order of the clauses; each with a book that holds it."""
    books = [library.rulebook(code, member)] if member else books_of(library, code)
    found: dict[object, tuple[Provision, Rulebook]] = {}
    for book in books:
        for provision in book.provisions():
            if only is None or only(book, provision):
                found.setdefault(identity(provision), (provision, book))
    return dict(sorted(found.values(), key=lambda pair: clause_order(pair[0])))
