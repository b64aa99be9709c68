"""Messages as a reviewer reads them: words and symbols, where a job file has keys."""

from __future__ import annotations

import re
from functools import lru_cache

from frprules.expression.typeset import symbol
from frprules.expression.words import choice_words, short_meaning, uncapitalised
from frprules.report.document import Span, Text
from frprules.rulebook import QuantityDef, Rulebook

_NAMES = re.compile(r"(`[^`]+`|(?<![\w.′*])(?:[a-z]\w*\.)*[^\W\d_]+[′*]?_\w+(?:,\w+)*)")
_SIGNS = {" >= ": " ≥ ", " <= ": " ≤ ", " == ": " = ", " != ": " ≠ ", " - ": " − "}
_PRODUCT = re.compile(r"(?<=[\w)])\*(?=[^\W_]|\()")


def in_words(quantity: QuantityDef) -> str:
    """To stand within a sentence."""
    return uncapitalised(short_meaning(quantity))


def has_symbol(quantity: QuantityDef, book: Rulebook) -> bool:
    return not quantity.choices and quantity.name not in book.contexts.items


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def sentence(text: str) -> str:
    return f"{capitalised(text).rstrip('.')}."


def message(text: str, book: Rulebook) -> Text:
    """A warning, note or refusal, which is worded for the command line, with its names set as symbols."""
    for typed, sign in _SIGNS.items():
        text = text.replace(typed, sign)
    parts = _NAMES.split(_PRODUCT.sub(" × ", text))
    return [_name(part, book) if position % 2 else part for position, part in enumerate(parts)]


@lru_cache(maxsize=16)
def _symbols(book: Rulebook) -> frozenset[str]:
    """With each part of one such as kl_u/r."""
    return frozenset(part for quantity in book.quantities.values() for part in re.split(r"[/|()√]", quantity.symbol))


def _name(written: str, book: Rulebook) -> Text:
    dotted, _, value = written.strip("`").partition(": ")
    *contexts, name = dotted.split(".")
    quantity = book.quantities.get(name)
    if not quantity and written.startswith("`"):
        return Span(written.strip("`"), "code")
    if not quantity:
        return symbol(written)[0] if {written, written.partition(",")[0]} & _symbols(book) else written
    if has_symbol(quantity, book):
        return [symbol(quantity.symbol, tuple(contexts))[0], value and f" = {value}"]
    if value:
        return [Span(choice_words(name, value, book), "choice"), f" ({in_words(quantity)})"]
    return f"the {in_words(quantity)}" if written.startswith("`") else in_words(quantity)
