"""What a rule folder replaces, amends or borrows without saying so. It still loads, and lint asks that it be said."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from frprules.authoring.findings import Finding
from frprules.files import where_of
from frprules.rulebook import Library, Provision, Rule, Rulebook
from frprules.rulebook.folders import plain_path
from frprules.rulebook.format_1 import first_ids
from frprules.rulebook.layers import Declaration, Layer
from frprules.rulebook.provisions import MECHANICS
from frprules.rulebook.quantities import is_whole_declaration
from frprules.rulebook.statements import Statement


def accidents(library: Library, books: Sequence[Rulebook], with_ours: bool) -> Iterator[Finding]:
    layers = list(dict.fromkeys(layer for book in books for layer in book.layers))
    for statement in (each for layer in layers for each in (*layer.stated, *layer.renumbered)):
        if with_ours or not statement.origin.is_ours:
            yield from _far_citation(statement)
    yield from _other_editions_folders(library, books)
    yield from _unnamed_replacements(books)
    yield from _replacements_of_nothing(books, layers)
    for book in books:
        yield from _unsaid_amendments(book, with_ours)
        yield from _shared_ids(book)
        yield from _shared_symbols(book)
        yield from _borrowed_quantities(book)
        yield from _checks_without_a_member(book)
        yield from _clauses_without_a_document(book)


def _family_of(statement: Statement) -> str:
    home = statement.home.where
    return (
        home.file.replace("\\", "/").rpartition("rules/")[2] if home and "clause" not in statement.home.record else ""
    )


def _far_citation(statement: Statement) -> Iterator[Finding]:
    """A user may renumber whatever is inherited, wherever we keep its formula."""
    cited, family = statement.cited, _family_of(statement)
    mend = (
        f"Cite `{statement.home.key}` with `from: {family}`." if family else "Extend that edition, or state the rule."
    )
    if statement.borrowed_from:
        message = f"`{statement.key}` is borrowed from {statement.borrowed_from}, whose edits would move it. {mend}"
        yield Finding("citation", statement.where, message)
    elif cited and statement.origin.is_ours and statement.home not in (statement, cited):
        if not (family or statement.home.origin.edition):
            return  # Mechanics, which each edition of a lineage can only renumber.
        mend = mend if family else "Move the formula to a family."
        yield Finding("citation", statement.where, f"`{statement.key}` is two hops from its formula. {mend}")


def _other_editions_folders(library: Library, books: Sequence[Rulebook]) -> Iterator[Finding]:
    owners = {plain_path(path): e for e in library.editions.values() for path in e.rule_files if e.is_ours}
    for user in {each for book in books for each in (library.edition(book.edition.id), library.member(book.member.id))}:
        for path in user.uses:
            owner = owners.get(plain_path(path).partition("/")[0])
            if owner and (user.is_ours or not (user.folder / "rules" / path).exists()):
                message = (
                    f"`{path}` belongs to {owner.id}. Extend that edition, or cite the formulas from their family."
                )
                yield Finding("citation", where_of(path, user.where), message)


def _unnamed_replacements(books: Sequence[Rulebook]) -> Iterator[Finding]:
    """For the members that the author knew of and can check, so that a member which we add fails nobody's lint."""
    displaced: dict[tuple[str, Provision], dict[str, None]] = {}
    known = (book for book in books if book.member.id in first_ids("members") or not book.member.is_ours)
    for book in (book for book in known if not (book.member.is_ours and book.lacking_checks)):
        for each in book.displaced:
            if each.new is None or each.old.origin.edition == each.new.origin.edition:
                continue
            if each.how == "replaced" and each.old.members and not (each.new.members or each.new.origin.is_ours):
                if each.new.origin.edition:
                    displaced.setdefault((each.how, each.new), {})[each.old.key] = None
            elif each.how == "passed over" and each.old.origin.edition and not each.old.origin.is_ours:
                displaced.setdefault((each.how, each.old), {})[f"{book.member.id} (`{each.new.key}`)"] = None
    for (how, general), names in displaced.items():
        if how == "replaced":
            message = f"`{general.key}` also replaces what is written for single members. "
            message += f"Give it `replaces: [{', '.join(names)}]`, or a `member`."
        else:
            message = f"`{general.key}` is not used where a member has its own rule: {', '.join(names)}. "
            message += "Give it a `member`, or name that rule in `replaces`."
        yield Finding("replacement", general.where, message)


def _unsaid_amendments(book: Rulebook, with_ours: bool) -> Iterator[Finding]:
    """Two files of one folder may each declare a quantity in full, since either may be used without the other."""
    whole: dict[str, list[Declaration]] = {}
    declared = [each for layer in book.layers for each in layer.quantities if not each.amends]
    for each in (each for each in declared if is_whole_declaration(each.record)):
        whole.setdefault(each.name, []).append(each)
    for each in declared:
        others = [other for other in whole.get(each.name, ()) if other is not each]
        if is_whole_declaration(each.record):
            others = [other for other in others if other.file.folder is not each.file.folder and not each.is_ours]
        if others and (with_ours or not each.is_ours):
            first = others[0]
            message = (
                f"`{each.name}` is already declared ({first.record.get('meaning', first.where)}), and this changes "
            )
            yield Finding("amendment", each.where, message + "it. Put it under `amend:`, or choose another name.")


def _replacements_of_nothing(books: Sequence[Rulebook], layers: Sequence[Layer]) -> Iterator[Finding]:
    named = {name for book in books for each in book.displaced for name in (each.old.key, each.old.id)}
    for statement in (
        each for layer in layers if layer.origin.member for each in layer.stated if not each.origin.is_ours
    ):
        for name in (name for name in statement.provision.replaces if name not in named):
            yield Finding("replacement", statement.where, f"there is no `{name}` beneath the member to replace")


def _shared_ids(book: Rulebook) -> Iterator[Finding]:
    first: dict[str, Rule] = {}
    for rule in (rule for rules in book.rules.values() for rule in rules):
        other = first.setdefault(rule.key, rule)
        for mine, ours in ((rule, other), (other, rule)):
            if mine.defines != ours.defines and (ours.origin.is_ours or mine is rule) and not mine.origin.is_ours:
                message = f"`{mine.key}` is also the id of a rule for {ours.defines}, and both are in force. Rename it."
                yield Finding("replacement", mine.where, message)


def _shared_symbols(book: Rulebook) -> Iterator[Finding]:
    stated = {each.name for layer in book.layers for each in layer.quantities if "symbol" in each.record}
    for symbol, name in book.symbols.items():
        if symbol in book.quantities and symbol not in stated:
            hidden = book.quantities[symbol]
            message = f"typing `{symbol}` means {name}, so {symbol} ({hidden.meaning}) is printed and typed as "
            yield Finding("symbol", book.quantities[name].where, message + f"{hidden.symbol}. Give it a `symbol` too.")


def _borrowed_quantities(book: Rulebook) -> Iterator[Finding]:
    own = {each.folder for each in book.lineage} | {
        file.folder.path for layer in book.layers if layer.origin.member for file in layer.files
    }
    for file in (file for layer in book.layers for file in layer.files):
        if not file.folder.is_ours and file.folder.path not in own:
            message = "another folder's rules read these quantities. Declare them in that folder."
            yield Finding("amendment", where_of(file.content), message)


def _checks_without_a_member(book: Rulebook) -> Iterator[Finding]:
    listed = () if book.member.is_ours else set(book.member.check_ids) - first_ids("checks")
    for check in (check for name in sorted(listed) for check in book.checks.get(name, ())):
        is_theirs = check.origin.edition and not check.origin.is_ours and check.formula_where == check.where
        if is_theirs and not (check.members or check.meets):
            message = f"`{check.id}` has no `member`, so it runs for every member that has its quantities, and not "
            message += f"only for {book.member.id}, which lists it. Give it a `member`, or take it off that list."
            yield Finding("member", check.where, message)


def _clauses_without_a_document(book: Rulebook) -> Iterator[Finding]:
    for provision in book.provisions():
        if (
            provision.document == MECHANICS.document
            and provision.evidence != "mechanics"
            and not provision.origin.is_ours
        ):
            message = f"`{provision.key}` cites {provision.clause} of no document. "
            yield Finding("citation", provision.where, message + "Give it a `document`, or `evidence: mechanics`.")
