"""The form: its fields, in their groups. A field keeps its place whatever its state, so typing is never disturbed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from frprules.resolve import Given
from frprules.resolve.names import match_choice
from frprules.rulebook import QuantityDef, Rulebook
from frprules.web.draft import FormDraft, canonical, item_prefixes, quantity_of, scope_of
from frprules.web.faults import Fault, field_of, read_field
from frprules.web.needs import Needs, find_needs, listed_inputs

OTHER_GROUP = "other inputs"


@dataclass(frozen=True)
class Field:
    key: str
    quantity: QuantityDef | None = None  # None for a name that means nothing under this edition.
    state: str = "given"  # given, needed, assumed, computed or optional
    in_view: bool = True  # Otherwise it waits behind its group's "More".
    placeholder: str = ""
    note: str = ""
    warning: str = ""
    instead: tuple[str, ...] = ()
    options: dict[str, str] = field(default_factory=dict)  # Value to label.
    faults: Sequence[Fault] = ()

    @property
    def control(self) -> str:
        if self.quantity and self.quantity.item:
            return "list"
        is_designation = self.quantity and (self.quantity.count or self.quantity.spacing)
        return "select" if self.options and not is_designation else "text"


@dataclass
class Block:
    """The fields of one context, or of one item of a list."""

    prefix: str
    heading: str
    list_key: str = ""
    fields: list[Field] = field(default_factory=list)


@dataclass
class Group:
    name: str
    blocks: dict[str, Block] = field(default_factory=dict)

    @property
    def waiting(self) -> list[Field]:
        return [each for block in self.blocks.values() for each in block.fields if not each.in_view]


def build_form(book: Rulebook, draft: FormDraft, givens: Sequence[Given], faults: Sequence[Fault]) -> list[Group]:
    needs = find_needs(book, givens, draft.units)
    lists = {prefix: key for key, text in draft.typed.items() for prefix in item_prefixes(book, key, text)}
    in_items = [p + name for p, key in lists.items() for name in quantity_of(book, key).fields]
    keys = dict.fromkeys((*needs.possible, *in_items, *draft.inputs))
    known = [key for key in keys if key == canonical(book, key)]
    by_name = {given.name: given for given in givens}
    groups: dict[str, Group] = {}
    for key in sorted(known, key=lambda key: _place(book, key)):
        prefix = key.removesuffix(quantity_of(book, key).name)
        name = quantity_of(book, lists.get(prefix, key)).input_group or OTHER_GROUP
        heading = ", ".join(book.contexts.meanings[context] for context in key.split(".")[:-1])
        blocks = groups.setdefault(name, Group(name)).blocks
        own_faults = [fault for fault in faults if fault.key == key]
        prefix = key if quantity_of(book, key).item else prefix  # A list stands alone, just above its items.
        block = blocks.setdefault(prefix, Block(prefix, heading, lists.get(prefix, "")))
        block.fields.append(_field(book, draft, key, needs, by_name.get(key), own_faults))
    for key in (key for key in keys if key not in known):
        block = groups.setdefault(OTHER_GROUP, Group(OTHER_GROUP)).blocks.setdefault("", Block("", ""))
        block.fields.append(Field(key, faults=[fault for fault in faults if fault.key == key]))
    order = list(dict.fromkeys(quantity_of(book, key).input_group for key in listed_inputs(book)))
    return sorted(groups.values(), key=lambda g: (order.index(g.name) if g.name in order else len(order), g.name))


def _place(book: Rulebook, key: str) -> tuple[int, int, int]:
    """By context, then as the member lists it, then as declared. Nothing that is typed can change it."""
    listed, name = listed_inputs(book), quantity_of(book, key).name
    position = listed.index(key) if key in listed else len(listed)
    scope = scope_of(book, key) | book.contexts.bits.get(book.quantities[name].item, 0)
    return scope, position, list(book.quantities).index(name)


def _field(book: Rulebook, draft: FormDraft, key: str, needs: Needs, given: Given | None, faults: list[Fault]) -> Field:
    quantity, result, text = quantity_of(book, key), needs.results.get(key), draft.inputs.get(key, "").strip()
    placeholder = note = ""
    if text:
        state = "given"
        note = f"Exactly {text}." if _is_shown_rounded(book, draft, key) else given.note if given else ""
        if result and result.replaces and not quantity.input_group:
            note = f"Given in place of its rule. {note}"
    elif given:
        state, placeholder, note = "computed", given.typed, f"Given with `{field_of(given)}`."
    elif key in needs.needed:
        state, placeholder = "needed", "needed"
    elif result and result.origin == "rule":
        state, placeholder = "computed", f"{result.show(draft.units)} (computed)" if result.has_value else "computed"
    elif default := quantity.default(draft.units):
        state, placeholder, note = "assumed", f"{default} (default)", quantity.assumed
    else:
        state, placeholder = "optional", "optional"
    is_assumed = state == "assumed" and result is not None and key in listed_inputs(book)
    in_view = state == "needed" or is_assumed or key in draft.inputs or (key in needs.offered and state != "computed")
    instead = needs.needed.get(key, ()) if state == "needed" else ()
    warning = given.warning if given and text else ""
    options = _options(quantity, draft.inputs.get(key, ""), draft.units)
    return Field(key, quantity, state, in_view, placeholder, note, warning, instead, options, faults)


def _is_shown_rounded(book: Rulebook, draft: FormDraft, key: str) -> bool:
    if key not in draft.shown:
        return False
    exact, shown = (read_field(book, key, texts[key], draft.units) for texts in (draft.inputs, draft.shown))
    return [given.value for given in exact] != [given.value for given in shown]


def _options(quantity: QuantityDef, text: str, units: str) -> dict[str, str]:
    """What was typed stays among them, even if this edition does not know it."""
    if quantity.count or quantity.spacing:
        return {spelling: spelling for spelling in (clear_spelling(quantity, c, units) for c in quantity.choices)}
    chosen = match_choice(quantity, text)
    options = {text if c == chosen else clear_spelling(quantity, c, units): c for c in quantity.choices}
    return options | {text: text} if options and text and not chosen else options


def clear_spelling(quantity: QuantityDef, choice: str, units: str) -> str:
    """The choice, or its alias where an SI job could misread it."""
    if units != "si" or choice not in quantity.unclear_in_si:
        return choice
    return next((str(alias) for alias, meant in quantity.aliases.items() if meant == choice), choice)
