"""What a column's heading means: by the template's word, an input's name, or the words of drawings."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from frprules.errors import InputError
from frprules.files import where_of
from frprules.resolve.names import find_name, plain_name
from frprules.rulebook import Rulebook
from frprules.schedule.limits import MAX_HEADING_LENGTH
from frprules.schedule.vocabulary import Meaning, Vocabulary, is_known
from frprules.units import parse_unit

NO_UNIT = ("", "-", "–", "—", "unit", "units", "text", "unitless", "ft-in", "ft in", "ft.-in.", "ft-in.")
_WITH_UNIT = re.compile(r"(.+?) ?(?:\[(.*)\]|\((.*)\)|, ?(\S+))")
_FOOTNOTE_MARK = re.compile(r"[†‡¹²³⁴-⁹]+$|(?<=[\])])\*+$| ?\(note \d+\)$", re.IGNORECASE)
_SMALL_WORDS = {"the", "of", "a", "or", "and", "to", "in", "at", "for", "that", "is", "with", "its"}


@dataclass(frozen=True, eq=False)
class ScheduleColumn:
    heading: str
    role: Literal["input", "mark", "remark", "ignored"]
    names: tuple[str, ...] = ()  # Several, for a cell such as 16 x 26. A field that each row gives anew is `force.P`.
    unit: str = ""
    turned: bool = False  # Its sign is the opposite of ours.
    meaning: Meaning | None = None  # Where a word of drawings gave the names.
    position: int = 0


class UnsureHeading(InputError):
    """A heading that surely means some input, but not surely which."""


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).text)
    except InputError:
        return False


def loosely(text: str) -> str:
    return " ".join(text.lower().split())


@dataclass(frozen=True)
class HeadingReader:
    book: Rulebook
    words: Vocabulary
    mapped: Mapping[str, str]  # The template's `columns`.
    ignored: frozenset[str]
    _known: dict[str, str] = field(default_factory=dict)

    def kind_of(self, text: str) -> str:
        """The role that a cell would have as a heading; nothing if it is none."""
        if len(text) > MAX_HEADING_LENGTH or self._known_words.isdisjoint(self._words_in(text)):
            return ""  # At once, since finding the names nearest to an unknown one takes milliseconds.
        if text not in self._known:
            try:
                self._known[text] = self.read([" ".join(text.split())]).role if text.strip() else ""
            except UnsureHeading:
                self._known[text] = "input"
            except InputError:
                self._known[text] = ""
        return self._known[text]

    def _words_in(self, text: str) -> set[str]:
        name = _split(_FOOTNOTE_MARK.sub("", " ".join(text.split())))[0]
        return {
            loosely(text),
            *(plain_name(word).lower() for word in (name, *re.split("[ .]", name), *self.words.key(name).split())),
        }

    @cached_property
    def _known_words(self) -> frozenset[str]:
        words, quantities = self.words, self.book.quantities.values()
        phrases = (
            *words.headings,
            *words.marks,
            *words.notes,
            *(q.name for q in quantities),
            *(q.symbol for q in quantities),
        )
        own = (word for heading in (*self.mapped, *self.ignored) for word in self._words_in(heading))
        return frozenset((*own, *(plain_name(word).lower() for phrase in phrases for word in phrase.split()))) - {""}

    def is_group(self, text: str) -> bool:
        return self.words.key(_split(text)[0]) in self.words.groups

    def read(self, stack: Sequence[str]) -> ScheduleColumn:
        """`stack` is the column's heading, after any that stand over it."""
        heading = " ".join(stack)
        plain = [text for text in stack[:-1] if not self.is_group(text)] + [stack[-1]]
        inherited = next((unit for text in stack[:-1] if is_unit(unit := _split(text)[1])), "")
        if len(stack) > 1 and loosely(stack[-1]) in self.ignored:
            return ScheduleColumn(heading, "ignored")
        for text in dict.fromkeys((heading, " ".join(plain))):
            if found := self._by_template(text):
                return replace(found, heading=heading, unit=found.unit or inherited)
        if len(stack) > 1:
            with suppress(InputError):
                return self._by_words(heading)
        found = self._by_words(" ".join(plain))
        return replace(found, heading=heading, unit=found.unit or inherited)

    def _by_template(self, text: str) -> ScheduleColumn | None:
        name, unit = _split(text)
        for spelling in (text, name):
            if loosely(spelling) in self.ignored:
                return ScheduleColumn(text, "ignored")
            like = [key for key in self.mapped if loosely(key) == loosely(spelling)]
            if keys := [key for key in like if key == spelling] or like:
                found = self.read_target(self.mapped[keys[0]])
                own = unit if is_unit(unit) else ""
                if own and found.unit and parse_unit(own).factor != parse_unit(found.unit).factor:
                    raise InputError(f"its unit is {own}, and the template says {found.unit}")
                return replace(found, unit=found.unit or own)
        return None

    def read_target(self, target: str) -> ScheduleColumn:
        """What the template says that a heading means."""
        try:
            text = target.removeprefix("-").strip()
            name, unit = _split(text)
            if name not in self.book.quantities:
                found = self._by_words(text)
            else:
                found = ScheduleColumn(text, "input", (self._named(name),), parse_unit(unit).text and unit)
        except InputError as error:
            raise InputError(error.cause, where_of(target), error.mend) from None
        return replace(found, turned=target.startswith("-"))

    def _by_words(self, heading: str) -> ScheduleColumn:
        text = heading[: 2 * MAX_HEADING_LENGTH]
        name, unit = _split(text)
        if not unit:
            name, unit = _split(_FOOTNOTE_MARK.sub("", text))
        key = self.words.key(name)
        if name not in self.book.quantities and (key in self.words.marks or key in self.words.notes):
            return ScheduleColumn(heading, "mark" if key in self.words.marks else "remark")
        if unit.lower() not in NO_UNIT and (unit in self.book.member.inputs or not is_unit(unit)):
            return self._with_aside(heading, name, unit)
        try:
            names, meaning = self._meant(name, key)
        except InputError:
            start, _, last = name.rpartition(" ")
            if unit or not start or len(last) < 2 or not is_unit(last):
                raise
            (names, meaning), unit = self._meant(start, self.words.key(start)), last
        return ScheduleColumn(heading, "input", names, "" if unit.lower() in NO_UNIT else unit, meaning=meaning)

    def _with_aside(self, heading: str, name: str, aside: str) -> ScheduleColumn:
        """The brackets of DEPTH (h) or of SIZE (b x h) hold no unit. They must not say something else."""
        outer = inner = None
        with suppress(InputError):
            inner = self._by_words(aside)
        with suppress(InputError):
            return replace(self._by_words(f"{name} {aside}"), heading=heading)
        with suppress(UnsureHeading):
            outer = self._by_words(name)
        if inner and inner.names and (outer is None or outer.names == inner.names):
            return replace(inner, heading=heading)
        if inner is None:
            parse_unit(aside)
        raise UnsureHeading(f"`{name}` and `{aside}` do not mean the same")

    def _meant(self, text: str, key: str) -> tuple[tuple[str, ...], Meaning | None]:
        meaning = self.words.headings.get(key)
        is_field = text in self.book.quantities and bool(self._lists_with(text))
        if text in self.book.member.inputs or (is_field and not (meaning and meaning.gives and text in meaning.words)):
            meaning = None
        if meaning and meaning.offers:
            raise UnsureHeading("its meaning is not sure", mend=f"{meaning.why} {self.offer(meaning.offers)}")
        if meaning:
            return tuple(map(self._named, meaning.gives)), meaning
        for part, quantity in self.words.parts.items():
            bars = self.words.headings.get(key.removesuffix(f" {part}").removeprefix(f"{part} of "))
            if bars and len(bars.gives) == 1 and self._is_bar(bars.gives[0]):
                return (self._beside(bars.gives[0], quantity),), bars
        start, _, last = text.rpartition(" ")
        bars = self.words.headings.get(self.words.key(start))
        if bars and len(bars.gives) == 1 and self._is_bar(bars.gives[0]) and last in self.book.quantities:
            return (self._beside(bars.gives[0], last),), bars
        try:
            return (self._named(text),), None
        except InputError as error:
            if not error.cause.startswith("unknown"):
                raise UnsureHeading(error.cause, mend=error.mend) from None
            if "_" in text or re.search(r"\w\.\w", text):  # It was meant as one of our names.
                raise
            raise InputError("it names no input", mend=self.offer(self._like_in_meaning(key))) from None

    def _is_bar(self, name: str) -> bool:
        return bool(self.book.quantities[name.rpartition(".")[2]].spacing)

    def _beside(self, bar: str, quantity: str) -> str:
        return self._named(bar[: bar.rfind(".") + 1] + quantity)

    def _lists_with(self, quantity: str) -> list[str]:
        """The lists of the member of which it is a field, and of nothing else."""
        if not self.book.quantities[quantity].is_field:
            return []
        return [shape.item for shape in self.book.contexts.shapes.values() if quantity in shape.fields]

    def _named(self, text: str) -> str:
        contexts = self.book.contexts
        if text in self.book.quantities and text not in self.book.member.inputs and self._lists_with(text):
            return f"*.{text}"  # Its list is told from the table's other columns.
        name = find_name(self.book, text)
        return contexts.dotted(contexts.scope(name.contexts), name.name)

    def _like_in_meaning(self, key: str) -> list[str]:
        wanted = set(key.split()) - _SMALL_WORDS
        scores: dict[str, float] = {}
        for spelling, meaning in self.words.headings.items():
            if wanted & (own := set(spelling.split())):
                for name in (*meaning.gives, *meaning.offers):
                    scores[name] = max(scores.get(name, 0), len(wanted & own) / len(wanted | own))
        for name in self.book.member.inputs:
            if shared := wanted & set(self.words.key(self._meaning_of(name).replace(",", " ")).split()):
                scores[name] = max(scores.get(name, 0), len(shared) / (len(wanted) + 2))
        return sorted(scores, key=lambda name: -scores[name])[:3]

    def _meaning_of(self, name: str) -> str:
        *contexts, last = name.split(".")
        meaning = re.split("[:;]", self.book.quantities[last].meaning)[0]
        return ", ".join([meaning[:1].lower() + meaning[1:], *(self.book.contexts.meanings[c] for c in contexts)])

    def offer(self, names: Sequence[str]) -> str:
        known = [f"{name} ({self._meaning_of(name)})" for name in names if is_known(self.book, name)]
        return f"Did you mean {' or '.join(known)}?" if known else ""

    def offer_for(self, heading: str, but: Sequence[str]) -> str:
        return self.offer([n for n in self._like_in_meaning(self.words.key(_split(heading)[0])) if n not in but])


def _split(text: str) -> tuple[str, str]:
    """A heading's name, and what stands in brackets after it."""
    parts = _WITH_UNIT.fullmatch(text)
    if not parts or (parts[4] and not is_unit(parts[4])):
        return text, ""
    return parts[1], (parts[2] or parts[3] or parts[4] or "").strip()
