"""Input that could be read, but that its writer probably meant otherwise; and input for what we lack."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

import numpy as np

from frprules.errors import InputError, raise_all
from frprules.resolve.results import Given, Result, anywhere, is_load
from frprules.rulebook import Rulebook
from frprules.units import EXPRESSION_UNITS

_UNIT_WIDTH = {"us": EXPRESSION_UNITS["ft"].factor, "si": EXPRESSION_UNITS["meter"].factor}


def _bare(text: str) -> str:
    return re.sub(r"[\s_,-]", "", text)


def advice_on_name(book: Rulebook, typed: str, is_known: bool) -> str:
    """Why a name is refused, or nothing. A name that the book knows is refused only for the members that say so."""
    for refusal in book.refusals:
        applies = refusal.of == "input" and (refusal.members or not is_known)
        if applies and any(fnmatchcase(_bare(typed), _bare(pattern)) for pattern in refusal.names):
            return refusal.text.strip()
    return ""


def advice_on_choice(book: Rulebook, typed: str) -> str:
    """For a word that is none of a quantity's choices."""
    for refusal in book.refusals:
        if refusal.of == "choice" and any(fnmatchcase(_bare(typed).lower(), _bare(p)) for p in refusal.names):
            return refusal.text.strip()
    return ""


def refuse_misleading(book: Rulebook, givens: Sequence[Given]) -> None:
    """What only a whole job that is to be checked can be faulted for. `evaluate` and single values are freer."""
    raise_all([*_misleading_names(book, givens), *beyond_their_lists(book, givens, True), *_uncarried(book, givens)])


def _misleading_names(book: Rulebook, givens: Iterable[Given]) -> Iterator[InputError]:
    for given in givens:
        is_in_item = any(name in book.contexts.list_of for name in book.contexts.names(given.scope))
        if not is_in_item and (advice := advice_on_name(book, given.quantity.name, is_known=True)):
            yield InputError(f"`{given.name}` is not an input of this member", given.where, advice, given.name)


def beyond_their_lists(book: Rulebook, givens: Collection[Given], is_whole: bool = False) -> Iterator[InputError]:
    """`load5.P` beside a list of four; and in a whole job, beside no list. With no list of spans there is one span."""
    counts = {given.name: int(np.max(given.value)) for given in givens if given.name in book.contexts.shapes}
    for listed, shape in book.contexts.shapes.items():
        if shape.takes is not None and (listed in counts or (is_whole and book.quantities[listed].input_group)):
            count = counts.get(listed, int(bool(shape.each)))
            for given in givens:
                if book.contexts.position(given.scope, listed) > count:
                    cause = f"`{given.name}` is given, but `{listed}` has {count} item{'s' * (count != 1)}"
                    yield InputError(cause, given.where, "Check its number.", given.name)


def _uncarried(book: Rulebook, givens: Collection[Given]) -> Iterator[InputError]:
    """On a strip, a force is either per length already, or a total with the width that carries it."""
    names = {given.name for given in givens}
    for given in givens:
        width = given.quantity.carried_by
        if width and given.per_length == (book.contexts.dotted(given.scope, width) in names):
            fault = f"per length, and has a `{width}` too" if given.per_length else f"a total, and has no `{width}`"
            mend = f"Give it either per length, or as a total with the `{width}` that carries it."
            yield InputError(f"`{given.name}` is {fault}", given.where, mend, given.name)


def refuse_totals_beside(givens: Iterable[Given], per_length: Given, width: Result, units: str) -> None:
    """Beside a load per length, a load without one may be meant for the whole width or for each foot or metre."""
    if not is_load(per_length.quantity):
        return
    differs = np.abs(width.value / _UNIT_WIDTH[units] - 1) > 0.001
    for given in givens if anywhere(differs) else ():
        quantity = given.quantity
        could_be_either = is_load(quantity) and quantity.per_length and not (quantity.total or quantity.carried_by)
        if could_be_either and not given.per_length and anywhere(given.value != 0):
            cause = f"`{given.name}` is given as a total, and `{per_length.name}` per length"
            each = "m" if units == "si" else "ft"
            mend = f"If `{given.name}` is per length too, end its unit with /{each}. Otherwise give both as totals."
            raise InputError(cause, given.where, mend, given.name)
