"""Names and messages as the page prints them: in the report's words and symbols."""

from __future__ import annotations

import re
from dataclasses import replace

from markupsafe import Markup, escape

from frprules.errors import FrprulesError
from frprules.expression import Formula
from frprules.expression.words import choice_words, short_meaning, uncapitalised
from frprules.report import formula_mathml, prose
from frprules.report.wording import capitalised, message
from frprules.resolve import Deviation
from frprules.rulebook import Rulebook

_CHOICE = re.compile(r"`([\w.]+): ([^`]+)`")


def in_context(book: Rulebook, text: str, scope: int) -> str:
    """A load combination goes by its name, which is shown apart, and never by its number."""
    places = (book.contexts.meanings[name] for name in book.contexts.names(scope & ~book.contexts.combination_bits))
    return ", ".join((text, *(place for place in places if not text.endswith(place))))


def field_name(book: Rulebook, key: str) -> str:
    """To stand within a sentence: "bar size (stirrups or ties)"."""
    *contexts, name = key.split(".")
    if name not in book.quantities:
        return key
    places = ", ".join(book.contexts.meanings.get(context, context) for context in contexts)
    meaning = uncapitalised(short_meaning(book.quantities[name]))
    return f"{meaning} ({places})" if places else meaning


def _as_on_the_form(book: Rulebook, found: re.Match[str]) -> str:
    """`anchorage: hook` is told by its field's label and its option's."""
    key, choice = found.groups()
    quantity = book.quantities.get(key.rpartition(".")[2])
    if not quantity or choice not in quantity.choices:
        return found[0]
    return f"“{choice_words(key, choice, book)}” for “{capitalised(field_name(book, key))}”"


def typeset(text: str, book: Rulebook | None = None) -> Markup:
    """A message, which is worded for job files, with symbols and words for its names."""
    if book:
        text = _CHOICE.sub(lambda found: _as_on_the_form(book, found), text)
        return Markup(prose.HTML(message(text.replace(book.edition.id, book.edition.document), book)))
    return Markup(re.sub("`([^`]*)`", r"“\1”", str(escape(text))))


def deviation_html(book: Rulebook, deviation: Deviation) -> Markup:
    """The reason is the user's text, and is printed as it was typed."""
    stated = typeset(str(replace(deviation, name=f"`{deviation.name}`", reason="")), book)
    return stated + (f" Reason: {deviation.reason}" if deviation.reason else "")


def aim_html(book: Rulebook, written: str) -> Markup:
    """What a search makes least: a quantity in words, or a formula in symbols."""
    try:
        formula = Formula.read(written)
    except FrprulesError:
        return escape(written)
    if any(name.name not in book.quantities for name in formula.names):
        return escape(written)
    if formula.names == (formula.tree,):
        return escape(field_name(book, formula.names[0].dotted))
    return formula_mathml(formula, book)
