"""A member's form as rules/presentation/ lays it out: headings, and under each the inputs that are usual."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

from frprules.errors import RuleError
from frprules.files import where_of
from frprules.rulebook import Rulebook
from frprules.web.draft import canonical, quantity_of

_ENTRY = re.compile(
    r"(?:(?P<usual>[\w.]+)|\((?P<rare>[\w.]+)\))(?P<per_length> per length)?"
    r"(?: (?P<word>with|without) (?P<others>[\w.]+(?: or [\w.]+)*))?"
)
_WIDTH = {"us": "ft", "si": "m"}


@dataclass(frozen=True)
class FormEntry:
    heading: str
    is_usual: bool
    per_length: bool
    after: tuple[str, ...]  # It waits until one of these is given.
    unless: tuple[str, ...]

    def waits(self, typed: Collection[str]) -> bool:
        return bool(self.after) and not any(key in typed for key in self.after)

    def is_shown(self, typed: Collection[str]) -> bool:
        return self.is_usual and not self.waits(typed) and not any(key in typed for key in self.unless)


@lru_cache(maxsize=64)
def form_entries(book: Rulebook) -> Mapping[str, FormEntry]:
    """By field key, in order. A name that this edition lacks is passed over, since one form serves them all."""
    forms = book.presentation.forms
    form = next((forms[member] for member in book.member.kin if member in forms), {})
    entries = {}
    for heading, written in ((heading, each) for heading, names in form.items() for each in names):
        if not (parts := _ENTRY.fullmatch(written)):
            mend = "Write `name` or `(name)`, and then perhaps `per length`, and `with other` or `without other`."
            raise RuleError(f"`{written}` cannot stand in a form", where_of(written), mend)
        others = tuple((parts["others"] or "").split(" or ")) if parts["word"] else ()
        after, unless = (others, ()) if parts["word"] == "with" else ((), others)
        if key := canonical(book, parts["usual"] or parts["rare"]):
            entries[key] = FormEntry(heading, bool(parts["usual"]), bool(parts["per_length"]), after, unless)
    return entries


def unit_beside(book: Rulebook, key: str, units: str) -> str:
    """The unit that a bare number takes. On a strip it is per length, so that the strip's width cannot scale it."""
    quantity = quantity_of(book, key)
    if quantity.spacing:
        return book.quantities[quantity.spacing].display_unit(units).pretty
    if quantity.choices or quantity.item or quantity.free_text:
        return ""
    width, entry = book.quantities.get(quantity.per_length), form_entries(book).get(key)
    is_on_strip = width is not None and (width.default(units) or (entry and entry.per_length))
    return quantity.display_unit(units).pretty + (f"/{_WIDTH[units]}" if is_on_strip else "")
