"""What the words of drawings mean for a member, from rules/schedules/ of each rule folder."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from typing import Any

from frprules.errors import RuleError
from frprules.expression import Formula
from frprules.files import inside, load_yaml, where_of
from frprules.rulebook import Library, Rulebook
from frprules.rulebook.schema import FORMAT, Key, Record, read_record, texts

_FILE: Record = {
    "format": Key("text", "The version of the file format.", choices=(str(FORMAT),)),
    "schedules": Key("list", "The entries.", required=True),
}
_ENTRY: Record = {
    "member": Key("texts", "The members for which this holds. By default, all."),
    "marks": Key("texts", "Headings of the column that names a member."),
    "notes": Key("texts", "Headings of columns that are copied to the results."),
    "same": Key("map", "A word of a heading, to the others that mean it."),
    "groups": Key("texts", "Headings over several columns that do not change their meaning."),
    "parts": Key("map", "A heading under or after that of some bars, to the quantity that it gives."),
    "headings": Key("list", "What headings mean."),
    "callouts": Key("list", "What words in a cell mean."),
    "unclear": Key("list", "Call-outs that are refused, and why."),
    "unfactored": Key("texts", "Names of load cases, besides the types of load, which no combination has."),
    "magnitudes": Key("texts", "Inputs whose sign does not matter."),
    "replaces": Key("map", "A list or a bar, to the template's inputs that go when a schedule gives it or has none."),
    "stale": Key("list", "The template's inputs that do not hold once a row changes another."),
}
_MEANING: Record = {
    "words": Key("texts", "Its spellings.", required=True),
    "gives": Key("texts", "The inputs that it gives."),
    "offers": Key("texts", "Where it is not sure: the inputs that it may mean."),
    "in": Key("texts", "For a call-out: the inputs in whose cells it may stand."),
    "needs": Key("text", "A condition on the member's choices, without which it is refused."),
    "why": Key("text", "Why it is not sure, or is refused."),
}
_UNCLEAR: Record = {
    "pattern": Key("text", "A regular expression.", required=True),
    "why": Key("text", "The cause and the mend.", required=True),
}
_STALE: Record = {
    "inputs": Key("texts", "The template's inputs.", required=True),
    "grows": Key("texts", "They do not hold if a row makes one of these greater."),
    "shrinks": Key("texts", "They do not hold if a row makes one of these less."),
    "with": Key("texts", "Others of the template's inputs that then go too."),
    "then": Key("text", "What is done.", required=True, choices=("leave-out", "refuse")),
}


@dataclass(frozen=True, eq=False)
class Meaning:
    words: tuple[str, ...]
    gives: tuple[str, ...]
    offers: tuple[str, ...]
    within: tuple[str, ...]
    needs: Formula | None
    why: str

    def may_stand_in(self, name: str) -> bool:
        return not self.within or any(fnmatchcase(name, pattern) for pattern in self.within)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        """Finds it in a cell, with any brackets and commas round it."""
        spellings = "|".join(map(re.escape, sorted(self.words, key=len, reverse=True)))
        return re.compile(rf",? ?\(?(?<![a-z&/])(?:{spellings})(?![a-z&/])\.?\)?", re.IGNORECASE)


@dataclass(frozen=True)
class Staleness:
    inputs: tuple[str, ...]
    grows: tuple[str, ...]
    shrinks: tuple[str, ...]
    with_them: tuple[str, ...]
    refuses: bool


@dataclass(frozen=True, eq=False)
class Vocabulary:
    same: Mapping[str, str]
    marks: frozenset[str]
    notes: frozenset[str]
    groups: frozenset[str]
    parts: Mapping[str, str]
    headings: Mapping[str, Meaning]
    callouts: tuple[Meaning, ...]  # The longest words first, so that `top & bottom` is not read as `top`.
    unclear: tuple[tuple[re.Pattern[str], str], ...]
    unfactored: frozenset[str]
    magnitudes: frozenset[str]
    replaces: Mapping[str, tuple[str, ...]]
    stale: tuple[Staleness, ...]

    def key(self, text: str) -> str:
        return _key(text, self.same)


def _key(text: str, same: Mapping[str, str]) -> str:
    """One spelling of a heading: BOT. REINF. is bottom bars."""
    words = re.findall(r"[^\s.:&\"-]+|&", re.sub(r"(?<=\b\w)[x×](?=\w\b)|×", " x ", text.lower()))
    return " ".join(filter(None, (same.get(word, word) for word in words))) or text.lower()


def is_known(book: Rulebook, name: str) -> bool:
    *contexts, last = name.split(".")
    return last in book.quantities and all(context in book.contexts.bits for context in contexts)


@lru_cache(maxsize=16)
def read_vocabulary(library: Library, book: Rulebook) -> Vocabulary:
    kin = book.member.kin
    entries = [e for e in _entries(library) if "member" not in e or not set(kin).isdisjoint(texts(e, "member"))]

    def every(key: str) -> list[str]:
        return [str(text) for entry in entries for text in texts(entry, key)]

    def records(key: str, record: Record) -> list[Any]:
        return [read_record(raw, record, f"entry of `{key}`") for entry in entries for raw in entry.get(key, ())]

    def pairs(key: str) -> list[tuple[str, tuple[str, ...]]]:
        maps = [entry.get(key, {}) for entry in entries]
        shaped = (read_record(each, dict.fromkeys(each, Key("texts", "")), f"`{key}`") for each in maps)
        return [(str(name), tuple(map(str, texts(each, name)))) for each in shaped for name in each]

    same = {other: word for word, others in pairs("same") for other in others}
    callouts = _meanings(book, reversed(records("callouts", _MEANING)))
    return Vocabulary(
        same=same,
        marks=frozenset(_key(text, same) for text in (*every("marks"), *kin)),
        notes=frozenset(every("notes")),
        groups=frozenset(_key(text, same) for text in every("groups")),
        parts={_key(text, same): names[0] for text, names in pairs("parts") if names},
        headings={_key(w, same): m for m in _meanings(book, records("headings", _MEANING)) for w in m.words},
        callouts=tuple(sorted(callouts, key=lambda meaning: -len(meaning.gives))),
        unclear=tuple((_pattern(raw["pattern"]), str(raw["why"])) for raw in records("unclear", _UNCLEAR)),
        unfactored=frozenset(_key(text, same) for text in every("unfactored")),
        magnitudes=frozenset(every("magnitudes")),
        replaces=dict(pairs("replaces")),
        stale=tuple(map(_staleness, records("stale", _STALE))),
    )


def _entries(library: Library) -> Iterator[Any]:
    for folder in library.folders:
        for path in sorted((folder / "rules" / "schedules").glob("[!.~]*.y*ml")):
            raw = load_yaml(inside(folder, f"rules/schedules/{path.name}", None), str(path))
            for entry in read_record(raw, _FILE, "file")["schedules"]:
                yield read_record(entry, _ENTRY, "entry")


def _meanings(book: Rulebook, records: Iterable[Any]) -> Iterator[Meaning]:
    for raw in records:
        gives = tuple(map(str, texts(raw, "gives")))
        offers = tuple(str(name) for name in texts(raw, "offers") if is_known(book, name))
        needs = Formula.read(raw["needs"]) if "needs" in raw else None
        named = (*gives, *(name.dotted for name in (needs.names if needs else ())))
        if all(is_known(book, name) for name in named) and (offers or "offers" not in raw):
            yield Meaning(texts(raw, "words"), gives, offers, texts(raw, "in"), needs, str(raw.get("why", "")))


def _staleness(raw: Any) -> Staleness:
    inputs, grows, shrinks, with_them = (texts(raw, key) for key in ("inputs", "grows", "shrinks", "with"))
    return Staleness(inputs, grows, shrinks, with_them, refuses=raw["then"] == "refuse")


def _pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text, re.IGNORECASE)
    except re.error as error:
        raise RuleError(f"`{text}` is not a regular expression: {error}", where_of(text)) from None
