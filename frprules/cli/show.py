"""frprules show"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.authoring.describe import body_text, example_origins, provisions_of, subject_text
from frprules.authoring.lineage import displaced_by, editions_sharing
from frprules.authoring.lint import books_of
from frprules.authoring.usable import can_use, names_used, usable_choices
from frprules.cli import codes
from frprules.cli.console import say, say_table, say_wrapped
from frprules.cli.options import rules_option
from frprules.errors import InputError, nearest
from frprules.rulebook import Library, Provision, QuantityDef, Rulebook, load_library
from frprules.rulebook.schema import EVIDENCE


@click.command("show")
@click.argument("words", metavar="EDITION [NAME]... | MEMBER", nargs=-1)
@click.option("--code", metavar="ID", help="The edition, where it is not the first argument.")
@click.option("--member", metavar="M", help="Only what is in force for this member.")
@rules_option
def command(words: tuple[str, ...], code: str | None, member: str | None, rules: tuple[Path, ...]) -> None:
    """Show an edition's provisions, or a member's inputs.

    NAME is a quantity, a rule's or a check's id, or the start of a clause number. With no argument, it lists
    the editions and the members. For each provision it says where the formula is written, which other editions
    share it, and what it displaced.

    \b
    Examples:
      frprules show aci-440.11-22 --member one-way-slab
      frprules show aci-440.11-22 I_e 24.3
      frprules show beam
    """
    library = load_library(rules)
    if len(words) == 1 and words[0] in library.members:
        _show_member(library, words[0], code)
        return
    if not code and not words:
        click.get_current_context().invoke(codes.command, rules=rules)
        return
    names = words if code else words[1:]
    edition = library.edition(code or words[0])
    provisions = provisions_of(library, edition.id, member, None if member else can_use)
    books = [library.rulebook(edition.id, member)] if member else books_of(library, edition.id)
    if not names:
        say(f"{edition.title}\n")
        rows = [
            [p.cited_within(edition.document), subject_text(p), p.id, p.evidence]
            for p in provisions
            if p.evidence != "mechanics"
        ]
        say_table(["Clause", "Gives", "Id", "Evidence"], rows)
    used = names_used(provisions)
    for name in names:
        found = [p for p in provisions if name in (p.subject, p.id)]
        if not found and not any(name in book.quantities for book in books):
            found = [p for p in provisions if f" {name}" in f" {p.clause}"]
        having = (book for book in books if name in book.quantities)
        quantity = next(
            (
                b.quantities[name]
                for b in having
                if name in used or b.quantities[name].is_field or b.quantities[name].item
            ),
            None,
        )
        if not found and not quantity and any(name in book.quantities for book in books):
            raise InputError(f"nothing in {edition.id} uses `{name}`", mend="`frprules codes` lists the editions.")
        if not found and not quantity:
            known = {word for provision in provisions for word in (provision.subject, provision.id)}
            raise InputError(f"{edition.id} has nothing called `{name}`", mend=nearest(name, known))
        if quantity:
            _show_quantity(quantity, usable_choices(quantity, list(provisions)))
        for provision in found:
            _show_provision(library, provision, provisions[provision], books)


def _show_quantity(quantity: QuantityDef, choices: list[str]) -> None:
    say(f"{quantity.name}: {quantity.meaning}")
    if choices:
        say_wrapped(", ".join(choices), "  Choices: ")
    for lead, key, bounds in (("Possible", "possible", quantity.possible), ("Usual", "usual", quantity.usual)):
        if getattr(quantity, f"written_{key}"):
            say(f"  {lead}: {bounds.show(quantity.unit)}")
    say()


def _show_provision(library: Library, provision: Provision, book: Rulebook, books: list[Rulebook]) -> None:
    say(f"{provision.citation}  [{provision.key}]")
    lines = [
        ("", provision.text),
        ("Formula: ", body_text(provision)),
        ("When: ", str(provision.when or "")),
        *(("Requires: ", str(limit.holds)) for limit in provision.requires),
        ("Members: ", ", ".join(provision.members)),
        ("Evidence: ", f"{provision.evidence} ({EVIDENCE[provision.evidence]})"),
        *(("Source: ", book.sources.get(source, source)) for source in provision.sources),
        ("Note: ", provision.note),
        *(("Example from: ", origin) for origin in example_origins(provision, book)),
        ("File: ", str(provision.where or "")),
        ("Formula in: ", str(provision.formula_where or "") if provision.formula_where != provision.where else ""),
        ("Also in: ", ", ".join(editions_sharing(library, provision, book.edition.id))),
        *(("In place of: ", old) for old in displaced_by(provision, books)),
    ]
    for lead, text in lines:
        if text:
            say_wrapped(text, f"  {lead}")
    say()


def _show_member(library: Library, name: str, code: str | None) -> None:
    books = [library.rulebook(edition, name) for edition in ([code] if code else library.editions)]
    book = min(books, key=lambda candidate: len(candidate.lacking_checks))
    say_wrapped(book.member.about, f"{book.member.title}: ")
    say()
    quantities = {str(text): book.quantities[text.rpartition(".")[2]] for text in book.member.inputs}
    rows = [[text, q.unit.pretty, q.default("us") or "", q.meaning] for text, q in quantities.items()]
    say_table(["Input", "Unit", "Default", "Meaning"], rows)
    say()
    for each in books:
        lacking = ", ".join(each.lacking_checks)
        say_wrapped(f"lacks {lacking}" if lacking else "has every check", f"{each.edition.id}: ")
    say("\nNot checked:")
    for text in book.member.not_checked:
        say_wrapped(text, "  - ")
