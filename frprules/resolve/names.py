"""Names and choices as people type them, matched only where exactly one fits."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache

from frprules.errors import InputError, nearest
from frprules.expression.tree import Name
from frprules.files import where_of
from frprules.resolve.refusals import advice_on_name
from frprules.resolve.results import is_load
from frprules.rulebook import QuantityDef, Rulebook

_SHORT_NAME = len("w_SD")
_MARKS = str.maketrans("’′‘`´∗ϕ", "'''''*φ")


def plain_name(text: str) -> str:
    """Without separators. Primes and stars stay, at the end: f*fu is not f_fu, and d' is not d."""
    text = text.translate(_MARKS)
    return re.sub(r"[\s_,.'*-]", "", text) + "".join(sorted(mark for mark in text if mark in "'*"))


@lru_cache(maxsize=64)
def _spellings(book: Rulebook) -> tuple[Mapping[str, set[str]], Mapping[str, set[str]]]:
    exact: dict[str, set[str]] = {}
    any_case: dict[str, set[str]] = {}
    for name, quantity in book.quantities.items():
        if quantity.is_field:
            continue
        for spelling in {plain_name(name), plain_name(quantity.symbol)}:
            exact.setdefault(spelling, set()).add(name)
            any_case.setdefault(spelling.lower(), set()).add(name)
    return exact, any_case


def find_name(book: Rulebook, typed: str, within: tuple[str, ...] = (), symbols: bool = True) -> Name:
    """`within` has the contexts under which it was typed, such as the item of a list.

    With `symbols`, an edition's own symbol means its quantity, even if another quantity has that name.
    """
    if not isinstance(typed, str):
        raise InputError(f"`{typed}` cannot name a quantity")
    *contexts, last = (part.strip() for part in typed.split("."))
    for position, context in enumerate(contexts):
        if context not in book.contexts.bits:
            contexts[position] = context.lower()
            if context.lower() not in book.contexts.bits:
                mend = nearest(context, book.contexts.named)
                raise InputError(f"unknown context `{context}` in `{typed}`", where_of(typed), mend, typed)
    shapes = [
        book.contexts.shapes[book.contexts.list_of[c]] for c in (*within, *contexts) if c in book.contexts.list_of
    ]
    fields = [name for shape in shapes if shape.takes is not None for name in shape.fields]
    if book.builtin(last) in fields:
        return Name(book.builtin(last), tuple(contexts))
    for symbol, name in book.symbols.items() if symbols else ():
        if plain_name(symbol) == plain_name(last):
            return Name(name, tuple(contexts))
    known = book.quantities.get(last)
    if known and not (known.is_field and known.input_group):
        return Name(last, tuple(contexts))
    if len(alike := [name for name in fields if plain_name(name).lower() == plain_name(last).lower()]) == 1:
        return Name(alike[0], tuple(contexts))
    if any(shape.takes == () for shape in shapes):
        offered = ", ".join(name for name in fields if book.quantities[name].input_group)
        raise InputError(
            f"`{last}` is not a field of a {shapes[-1].item}", where_of(typed), f"It takes {offered}.", typed
        )
    exact, any_case = _spellings(book)
    if advice := advice_on_name(book, last, is_known=plain_name(last) in exact):
        raise InputError(f"`{typed}` is not an input of this member", where_of(typed), advice, typed)
    fitting = sorted(exact.get(plain_name(last)) or any_case.get(plain_name(last).lower(), set()))
    if len(fitting) == 1:
        return Name(fitting[0], tuple(contexts))
    if fitting:
        meanings = " or ".join(f"{name} ({book.quantities[name].meaning})" for name in fitting)
        raise InputError(f"`{typed}` can be read in two ways", where_of(typed), f"Write {meanings}.", typed)
    raise InputError(
        f"unknown name `{typed}`",
        where_of(typed),
        _nearest_name(book, last, sorted(set().union(*exact.values()))),
        typed,
    )


def _nearest_name(book: Rulebook, typed: str, names: list[str]) -> str:
    """The short names of loads differ only in their type, so the nearest may well have a lower factor."""

    def is_safe(name: str) -> bool:
        return not is_load(book.quantities[name]) or len(name) > _SHORT_NAME or typed.lower().startswith(name.lower())

    if nearest(typed, names) == (mend := nearest(typed, filter(is_safe, names))):
        return mend
    return f"{mend} If it is a load, `frprules new {book.member.id}` shows the loads that this member takes.".strip()


def plain_choice(text: str) -> str:
    """`#5`, `No. 5` and `no 5` are one spelling. A point between digits stays: W1.4 is not W14."""
    lowered = re.sub(r"#|№", "no", text.lower())
    return re.sub(r"[\s_\-–—‑]|(?<!\d)\.|\.(?!\d)", "", lowered)


def match_choice(quantity: QuantityDef, typed: str) -> str | None:
    if typed in quantity.choices:
        return typed
    spellings = {**quantity.aliases, **{choice: choice for choice in quantity.choices}}
    fitting = {str(choice) for spelling, choice in spellings.items() if plain_choice(spelling) == plain_choice(typed)}
    return fitting.pop() if len(fitting) == 1 and fitting <= set(quantity.choices) else None
