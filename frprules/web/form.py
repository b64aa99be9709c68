"""The form: its fields, under their headings. A field keeps its place in any state, so typing is never disturbed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from frprules.resolve import Given
from frprules.rulebook import Rulebook
from frprules.web.draft import FormDraft, canonical, quantity_of, scope_of
from frprules.web.faults import Fault
from frprules.web.fields import FormField, build_field
from frprules.web.needs import FormNeeds, listed_inputs, names_in_use
from frprules.web.outline import form_entries
from frprules.web.tables import FormTable, build_table, column_names, row_prefixes

OTHER_HEADING = "Other inputs"


@dataclass
class Form:
    sections: dict[str, list[FormField]] = field(default_factory=dict)  # By heading.
    tables: dict[str, FormTable] = field(default_factory=dict)  # By the key of their list.
    needed: list[str] = field(default_factory=list)  # In the form's order, on whichever page of a table.
    places: dict[str, tuple[str, int]] = field(default_factory=dict)  # A cell's list, and its row from 0.

    @property
    def fields(self) -> list[FormField]:
        cells = (cell for table in self.tables.values() for row in table.rows for cell in row.cells)
        return [*(each for fields in self.sections.values() for each in fields), *cells]


def build_form(
    book: Rulebook,
    draft: FormDraft,
    givens: Sequence[Given],
    needs: FormNeeds,
    faults: Sequence[Fault],
    view: Mapping[str, str],
) -> Form:
    typed, form = draft.typed, Form()
    by_name = {given.name: given for given in givens}
    by_key: dict[str, list[Fault]] = {}
    for fault in faults:
        by_key.setdefault(fault.key, []).append(fault)

    def field_for(key: str) -> FormField:
        return build_field(book, draft, key, needs, by_name.get(key), by_key.get(key, ()))

    keys = dict.fromkeys((*_offered(book, needs), *needs.needed, *draft.inputs))
    for key in (key for key in keys if _is_list(book, key)):
        names = column_names(book, key)
        form.places |= {p + name: (key, at) for at, p in enumerate(row_prefixes(book, draft, key)) for name in names}
        form.tables[key] = build_table(book, draft, key, view, {*needs.needed, *by_key}, field_for)
    loose = [key for key in keys if key not in form.places]
    known = [key for key in loose if key == canonical(book, key) and (key in form.tables or not _is_list(book, key))]
    entries = form_entries(book)
    waiting = {key for key in needs.needed if key in entries and entries[key].waits(typed) and key not in draft.inputs}
    awaited = {entries[key].after[0] for key in waiting}
    awaited -= {key for key in awaited if key in entries and entries[key].waits(typed)}
    waiting = waiting if awaited or needs.needed.keys() - waiting else set()  # Nothing else is left to ask for.
    form.sections = {heading: [] for heading in _headings(book)}
    for key in sorted(known, key=lambda key: _place(book, key)):
        each = field_for(key)
        each = replace(each, state="needed", placeholder="needed") if key in awaited else each
        is_part = key in by_name and key not in draft.inputs  # As the spacing is of `#5 @ 6 in`.
        in_view = key not in waiting and not is_part and _is_in_view(book, draft, typed, needs, each)
        form.sections.setdefault(_heading_of(book, key), []).append(replace(each, in_view=in_view))
    for key in (key for key in loose if key not in known):
        form.sections.setdefault(OTHER_HEADING, []).append(FormField(key, faults=by_key.get(key, ())))
    form.sections = {heading: fields for heading, fields in form.sections.items() if fields}
    for each in (each for fields in form.sections.values() for each in fields):
        form.needed += [each.key] if each.state == "needed" and each.in_view else []
        if each.key in form.tables:
            form.needed += [key for key in needs.needed if form.places.get(key, ("",))[0] == each.key]
    return form


def _is_list(book: Rulebook, key: str) -> bool:
    return key.rpartition(".")[2] in book.contexts.items and key == canonical(book, key)


def _offered(book: Rulebook, needs: FormNeeds) -> Iterator[str]:
    """`support.bar` in a form stands for one field at each support that there is."""
    contexts, listed = book.contexts, listed_inputs(book)
    for key in form_entries(book):
        first, _, rest = key.partition(".")
        if not rest or first not in contexts.list_of:
            yield from [key] if key in listed or quantity_of(book, key).name in names_in_use(book) else []
        elif contexts.list_of[first] not in listed:
            yield from (f"{item}.{rest}" for item in contexts.items[contexts.list_of[first]] if item in needs.places)
    for key in needs.possible:
        is_apart = any(name in contexts.list_of or name in contexts.shown for name in key.split(".")[:-1])
        yield from [key] if not is_apart and key == canonical(book, key) else []


def _is_in_view(book: Rulebook, draft: FormDraft, typed: Mapping[str, str], needs: FormNeeds, each: FormField) -> bool:
    key, entries = each.key, form_entries(book)
    if each.state == "needed" or key in draft.inputs:
        return True
    if key in entries:
        return entries[key].is_shown(typed)
    is_its_own = book.member.id not in book.presentation.forms and quantity_of(book, key).name in book.member.restates
    if entries and not is_its_own:
        return False
    is_assumed = each.state == "assumed" and key in needs.results and key in listed_inputs(book)
    return is_assumed or each.control == "list" or (key in needs.offered and each.state != "computed")


def _headings(book: Rulebook) -> list[str]:
    stated = (entry.heading for entry in form_entries(book).values())
    return list(dict.fromkeys((*stated, *(_heading_of(book, key) for key in listed_inputs(book)))))


def _entry_key(book: Rulebook, key: str) -> str:
    first, dot, rest = key.partition(".")
    listed = book.contexts.list_of.get(first) if dot else None
    return f"{book.contexts.shapes[listed].item}.{rest}" if listed else key


def _heading_of(book: Rulebook, key: str) -> str:
    """An input that the form does not name joins those of its context and group, or else those of its group."""
    entries, group = form_entries(book), quantity_of(book, key).input_group
    if entry := entries.get(_entry_key(book, key)):
        return entry.heading
    if any(entry.heading.lower() == group for entry in entries.values()):
        return group.capitalize()
    alike = [other for other in entries if group and quantity_of(book, other).input_group == group]
    context = key.rpartition(".")[0]
    near = [other for other in (entries if context else alike) if other.rpartition(".")[0] == context] or alike
    headings = [entries[other].heading for other in near if entries[other].is_usual]
    is_apart = not headings or group in ("limits", "methods")
    return (group.capitalize() or OTHER_HEADING) if is_apart else max(headings, key=headings.count)


def _place(book: Rulebook, key: str) -> tuple[int, int, int, int]:
    """As the form names it, then by context, as the member lists it, and as declared. Typing cannot change it."""

    def position(name: str, names: Sequence[str]) -> int:
        return names.index(name) if name in names else len(names)

    named = position(_entry_key(book, key), list(form_entries(book)))
    declared = position(quantity_of(book, key).name, list(book.quantities))
    return named, scope_of(book, key), position(key, listed_inputs(book)), declared
