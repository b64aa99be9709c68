"""rules/presentation/: how calculations are worded and laid out. Nothing here changes a result or a digest."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from frprules.errors import RuleError, nearest
from frprules.expression import Formula
from frprules.expression.words import Phrases
from frprules.files import inside, load_yaml, where_of
from frprules.files.packing import load_our_yaml
from frprules.files.prepared import DATA_ROOT
from frprules.rulebook.renaming import Names, renamed_marks
from frprules.rulebook.schema import FORMAT, Key, Record, read_record, texts

FOLDER = "rules/presentation"
RECORD: Record = {
    "format": Key("text", "The version of the file format.", choices=(str(FORMAT),)),
    "routine": Key("texts", "Quantities of mechanics that are folded into the lines that use them."),
    "explained": Key("texts", "Quantities of mechanics whose rule's text is printed, as a provision's always is."),
    "materials": Key("texts", "Quantities that stand in the table of materials and bars."),
    "drawings": Key("map", "Quantities for the drawings, each with how it is rounded: up, down or exact."),
    "tabled": Key("map", "Groups of contexts, or lists, each with the quantity that is greatest in the worked item."),
    "limits": Key("map", "Detailing checks, each with what it requires: a least or a greatest value."),
    "quiet": Key("texts", "Quantities whose comparisons are not given as reasons."),
    "choices": Key("map", "For each quantity, the label of each choice."),
    "subjects": Key("map", "For each quantity with choices, what they are said of."),
    "conditions": Key("map", "For each condition, what it means when it is true, and when it is false."),
    "forms": Key("map", "For each member, the headings of its form on the page, each with its usual inputs."),
    "research": Key("texts", "Sentences of notes that tell how a rule was researched, and change no result."),
}
_WORDS = {"drawings": ("up", "down", "exact"), "limits": ("least", "greatest")}
_NAMING_QUANTITIES = ("routine", "explained", "materials", "drawings", "quiet", "choices", "subjects")


@dataclass(frozen=True, eq=False)
class Presentation:
    routine: frozenset[str]
    explained: frozenset[str]
    materials: tuple[str, ...]
    drawings: Mapping[str, str]
    tabled: Mapping[str, str]
    limits: Mapping[str, str]
    quiet: frozenset[str]
    research: tuple[str, ...]
    phrases: Phrases
    forms: Mapping[str, Mapping[str, tuple[str, ...]]]  # By member, then by heading.

    def reading(self, note: str) -> str:
        """What is left of a note without the sentences on research."""
        for sentence in self.research if note else ():
            note = note.replace(sentence, "")
        return " ".join(note.split())


def load_presentation(folders: Iterable[Path], names: Names | None = None) -> Presentation:
    """Lists add up. In a map, a later folder's entry stands in place of an earlier one's."""
    files = [
        renamed_marks(raw, names) if names and folder == DATA_ROOT else raw  # Ours never fall on a user's own name.
        for folder in dict.fromkeys(folders)
        for raw in _files(folder)
    ]

    def listed(key: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(" ".join(name.split()) for raw in files for name in texts(raw, key)))

    def entries(key: str) -> dict[str, str]:
        return {name: text for raw in files for name, text in _entries(raw.get(key, {}), _WORDS.get(key, ()))}

    labels: dict[str, dict[str, str]] = {}
    conditions: dict[tuple[str, bool], str] = {}
    for raw in files:
        for name, choices in raw.get("choices", {}).items():
            if not isinstance(choices, dict):
                raise RuleError(f"`{name}` must give a label for each choice", where_of(name), "Write {choice: label}.")
            labels.setdefault(str(name), {}).update(_entries(choices))
        conditions.update(_conditions(raw.get("conditions", {})))
    return Presentation(
        routine=frozenset(listed("routine")),
        explained=frozenset(listed("explained")),
        materials=listed("materials"),
        drawings=entries("drawings"),
        tabled=entries("tabled"),
        limits=entries("limits"),
        quiet=frozenset(listed("quiet")),
        research=listed("research"),
        phrases=Phrases(labels, entries("subjects"), conditions),
        forms={str(member): _form(member, form) for raw in files for member, form in raw.get("forms", {}).items()},
    )


def stale_names(
    folder: Path, choices: Mapping[str, Collection[str]], checks: Collection[str], groups: Collection[str]
) -> Iterator[RuleError]:
    """For lint: marks in one folder that name nothing. `choices` has every quantity, with its choices if any."""
    for raw in _files(folder):
        named: list[tuple[str, str, Collection[str]]] = [
            *(("quantity", name, choices) for key in _NAMING_QUANTITIES for name in texts(raw, key)),
            *(("quantity", name, choices) for name in raw.get("tabled", {}).values() if name),
            *(("group or list", name, groups) for name in raw.get("tabled", {})),
            *(("check", name, checks) for name in raw.get("limits", {})),
        ]
        for name, labels in raw.get("choices", {}).items():
            named += [("choice", choice, choices[name]) for choice in labels if name in choices]
        for what, name, known in named:
            if name not in known:
                yield RuleError(f"unknown {what} `{name}`", where_of(name), nearest(name, known))


def _files(folder: Path) -> list[Any]:
    if not (folder / FOLDER).is_dir():
        return []
    names = sorted(name for name in os.listdir(inside(folder, FOLDER, None)) if not name.startswith((".", "~")))
    paths = [f"{FOLDER}/{name}" for name in names if name.lower().endswith((".yaml", ".yml"))]
    load = load_our_yaml if folder == DATA_ROOT else lambda path, name: load_yaml(path, str(folder / name))
    files = (load(inside(folder, path, None), path) for path in paths)
    return [read_record(raw, RECORD, "presentation file") for raw in files]


def _entries(raw: Mapping[str, Any], allowed: Sequence[str] = ()) -> Iterator[tuple[str, str]]:
    for name, text in raw.items():
        if not isinstance(text, str):
            raise RuleError(f"`{name}` must have one value", where_of(name))
        if allowed and text not in allowed:
            raise RuleError(f"`{name}` cannot be `{text}`", where_of(name), f"Choose from: {', '.join(allowed)}.")
        yield str(name), " ".join(text.split())


def _conditions(raw: Mapping[str, Any]) -> Iterator[tuple[tuple[str, bool], str]]:
    for source, pair in raw.items():
        if not (isinstance(pair, list) and len(pair) == 2 and all(isinstance(text, str) for text in pair)):
            mend = 'Write [what it means when true, what it means when false]; either may be "".'
            raise RuleError(f"`{source}` needs two phrases", where_of(source), mend)
        written = Formula.read(source).text
        yield from (((written, holds), str(text)) for holds, text in zip((True, False), pair, strict=True) if text)


def _form(member: str, raw: Any) -> dict[str, tuple[str, ...]]:
    lists = raw.values() if isinstance(raw, dict) else [None]
    if not all(isinstance(entries, list) and all(isinstance(entry, str) for entry in entries) for entries in lists):
        mend = "Write {Heading: [name, name]}."
        raise RuleError(f"`{member}` must list inputs under each heading", where_of(member), mend)
    return {str(heading): tuple(entries) for heading, entries in raw.items()}
