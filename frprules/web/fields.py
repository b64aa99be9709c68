"""One field of the form: its state, its unit, its choices and its notes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from frprules.expression.words import choice_words
from frprules.resolve import Given
from frprules.resolve.names import match_choice
from frprules.rulebook import QuantityDef, Rulebook
from frprules.web.draft import FormDraft, quantity_of
from frprules.web.faults import Fault, field_of, read_field
from frprules.web.needs import FormNeeds
from frprules.web.outline import unit_beside
from frprules.web.words import field_name


@dataclass(frozen=True)
class FormField:
    key: str
    quantity: QuantityDef | None = None  # None for a name that means nothing under this edition.
    state: str = "given"  # given, needed, assumed, computed or optional
    in_view: bool = True  # Otherwise it waits behind its group's "More".
    unit: str = ""  # What a bare number takes.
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


def build_field(
    book: Rulebook, draft: FormDraft, key: str, needs: FormNeeds, given: Given | None, faults: Sequence[Fault]
) -> FormField:
    quantity, result, text = quantity_of(book, key), needs.results.get(key), draft.inputs.get(key, "").strip()
    placeholder = note = warning = ""
    if text:
        state = "given"
        note = f"Exactly {text}." if _is_shown_rounded(book, draft, key) else given.note if given else ""
        if result and result.replaces and not quantity.input_group:
            note = f"Given in place of its rule. {note}"
        warning = (given.warning or _fraction_as_percent(given)) if given else ""
    elif given:
        state, placeholder, note = "computed", given.typed, f"Given with the {field_name(book, field_of(given))}."
    elif key in needs.needed:
        state, placeholder = "needed", "needed"
    elif result and result.origin == "rule":
        shown = _in_words(book, quantity, result.show(draft.units)) if result.has_value else ""
        state, placeholder = "computed", f"{shown} (computed)" if shown else "computed"
    elif default := quantity.default(draft.units):
        state, placeholder, note = "assumed", f"{_in_words(book, quantity, default)} (default)", quantity.assumed
    else:
        state, placeholder = "optional", "optional"
    instead = needs.needed.get(key, ()) if state == "needed" else ()
    options = _options(book, quantity, draft.inputs.get(key, ""), draft.units)
    unit = unit_beside(book, key, draft.units)
    return FormField(key, quantity, state, True, unit, placeholder, note, warning, instead, options, faults)


def _in_words(book: Rulebook, quantity: QuantityDef, text: str) -> str:
    return choice_words(quantity.name, text, book) if quantity.choices else text


def _fraction_as_percent(given: Given) -> str:
    """`0.2` in a box marked % is a hundredth of what may have been meant."""
    is_tiny = given.quantity.unit.text == "%" and given.typed.endswith("%") and 0 < given.value <= 0.01
    is_share = given.quantity.possible.high == 1 and given.quantity.input_group
    return f"This is {given.typed}. For {given.value * 1e4:g} %, type that." if is_tiny and is_share else ""


def _is_shown_rounded(book: Rulebook, draft: FormDraft, key: str) -> bool:
    if key not in draft.shown:
        return False
    exact, shown = (read_field(book, key, texts[key], draft.units) for texts in (draft.inputs, draft.shown))
    return [given.value for given in exact] != [given.value for given in shown]


def _options(book: Rulebook, quantity: QuantityDef, text: str, units: str) -> dict[str, str]:
    """What was typed stays among them, even if this edition does not know it."""
    if quantity.count or quantity.spacing:
        return {spelling: spelling for spelling in (clear_spelling(quantity, c, units) for c in quantity.choices)}
    chosen = match_choice(quantity, text)
    options = {
        text if choice == chosen else clear_spelling(quantity, choice, units): choice_words(quantity.name, choice, book)
        for choice in quantity.choices
    }
    return options | {text: text} if options and text and not chosen else options


def clear_spelling(quantity: QuantityDef, choice: str, units: str) -> str:
    """The choice, or its alias where an SI job could misread it."""
    if units != "si" or choice not in quantity.unclear_in_si:
        return choice
    return next((str(alias) for alias, meant in quantity.aliases.items() if meant == choice), choice)
