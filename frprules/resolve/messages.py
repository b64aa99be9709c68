"""Reasons in an engineer's words, with the values of a single case."""

from __future__ import annotations

from collections.abc import Iterable

from frprules.expression import Formula
from frprules.expression.tree import IsGiven, Logic, Name, walk
from frprules.expression.words import choice_words, condition_words, listed, quantity_words
from frprules.resolve.frame import Frame
from frprules.resolve.results import is_array


def sentence(text: str) -> str:
    return f"{text.strip().rstrip('.')}."


def out_of_scope(citation: str, why: str) -> str:
    return f"This is out of scope ({citation}). {sentence(why)}"


def _shown(frame: Frame, name: Name) -> str | None:
    result = frame.reads.get(name.dotted)
    if result is None or not result.has_value or is_array(result.value):
        return None
    shown = result.show(frame.source.units)
    shown = choice_words(name.name, shown, frame.source.book) if result.quantity.choices else shown
    return frame.source.watcher.shown(result, shown) if frame.source.watcher else shown


def values_words(frame: Frame, names: Iterable[Name]) -> str:
    """As in "the span l is 20 ft", for those that the frame read."""
    book = frame.source.book
    return listed([f"{quantity_words(n.dotted, book)} is {shown}" for n in names if (shown := _shown(frame, n))])


def state_values(frame: Frame, condition: Formula) -> str:
    """What follows a statement of the condition."""
    return f"; here {values}" if (values := values_words(frame, condition.names)) else ""


def state_condition(frame: Frame, condition: Formula) -> str:
    return condition_words(condition, frame.source.book) + state_values(frame, condition)


def state_breach(frame: Frame, condition: Formula) -> str:
    """How a condition fails, without the clauses that only ask what was given."""
    is_either = isinstance(condition.tree, Logic) and condition.tree.operator == "or"
    parts = condition.parts if is_either else (condition,)
    told = [part for part in parts if not any(isinstance(node, IsGiven) for node in walk(part.tree))]
    book = frame.source.book
    return listed([condition_words(part, book, False, lambda name: _shown(frame, name)) for part in told or parts])
