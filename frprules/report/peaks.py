"""What the analysis of a line of spans hands to a step, named before the line that uses it."""

from __future__ import annotations

import math

from frprules.expression.typeset import numeral
from frprules.expression.words import choice_words, listed
from frprules.report.arithmetic import Slot, prepare
from frprules.report.chapter import Chapter
from frprules.report.document import Text
from frprules.resolve import Result
from frprules.rulebook.loading import TYPE, Statics
from frprules.units import parse_unit
from frprules.units.dimension import LENGTH


def from_the_analysis(chapter: Chapter, result: Result) -> list[Text]:
    body, governing = result.rule.loads if result.rule else None, result.governing
    if not isinstance(body, Statics) or not governing or not result.formula:
        return []
    places = ((choice_words(TYPE, name, chapter.book), list(map(str, spans))) for name, spans in governing.loaded)
    told: list[Text] = [f"The {name} load is on {_named('span', spans)}." for name, spans in places if spans]
    figures = [slot for slot in prepare(result.formula, chapter.book, chapter.units).slots if slot.number]
    if not governing.left_end:
        return [*told, f"There the analysis gives EI times deflection as {_listed(figures)}."] if figures else told
    span, *forces = governing.left_end
    starting = []
    for name, value, unit in zip(("moment", "shear"), forces, ("kip*ft", "kip"), strict=True):
        same = (slot for slot in figures if slot.unit.dimension == parse_unit(unit).dimension)
        if slot := next((slot for slot in same if math.isclose(slot.size({}), abs(value), rel_tol=1e-4)), None):
            starting.append(f"a {name} of {'−' if value < 0 else ''}{_listed([slot])}")
            figures.remove(slot)
    lengths = [slot for slot in figures if slot.unit.dimension == LENGTH]
    loads = [slot for slot in figures if slot not in lengths]
    parts = [f"Span {span} starts with {listed(starting) or 'no moment or shear'}"]
    parts += [f"carries {_listed(loads)} up to the peak"] if loads else []
    arms = f"; the {'lengths are' if lengths[1:] else 'length is'} {_listed(lengths)}" if lengths else ""
    return [*told, f"{', and '.join(parts)}{arms}."]


def _named(noun: str, items: list[str]) -> str:
    return f"{noun}{'s' if items[1:] else ''} {listed(items)}"


def _listed(figures: list[Slot]) -> str:
    return listed([f"{numeral(slot.number.text)} {slot.unit.pretty}" for slot in figures if slot.number])
