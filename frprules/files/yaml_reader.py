"""YAML as trees of text. Nothing guesses a type, builds an object or recurses."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from frprules.errors import InputError, Location
from frprules.files import limits
from frprules.files.disk import read_bytes, too_large
from frprules.files.encoding import decode_text
from frprules.files.tree import Entries, Items, Text
from frprules.files.yaml_faults import NO_BACKSLASH, NO_SPACE, QUOTE_IT, TOO_DEEP, explain, missing_space
from frprules.files.yaml_source import YamlText, as_typed, prepare

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MERGE = "<<"
_BARE_NUMBER = re.compile(r"[-+]?(?!0[0-9])[0-9.]+")
_ESCAPED_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_BAR_AT_LINE_START = re.compile(r" *#[0-9]")


def load_yaml(path: Path, name: str | None = None) -> Any:
    """Read a YAML file. Messages call it `name`, or else by its path."""
    name = name or str(path)
    return parse_yaml(decode_text(read_bytes(path, limits.MAX_YAML_BYTES), name), name)


def parse_yaml(text: str, name: str) -> Any:
    """A tree of Entries, Items and Text. An alias gives the same object as its anchor, not a copy."""
    if len(text) > limits.MAX_YAML_BYTES:
        raise too_large(limits.MAX_YAML_BYTES, Location(name))
    source = prepare(text, name)
    builder = _Builder(source)
    try:
        for event in iter(_Parser(source.text).get_event, None):
            builder.take(event)
    except yaml.YAMLError as error:
        raise explain(error, source) from None
    except (OverflowError, ValueError):  # The pure-Python parser's answer to "\UFFFFFFFF".
        raise InputError("an escape after a backslash is out of range", Location(name), NO_BACKSLASH) from None
    if not builder.documents:
        raise InputError("the file is empty", Location(name), "Write entries as name: value, one a line.")
    return builder.documents[0]


@dataclass
class _Open:
    """A list or a mapping whose end has not come yet, and the totals when it began."""

    start: Any
    values_before: int
    characters_before: int
    children: list[Any] = field(default_factory=list)
    height: int = 1
    last_digit_at: tuple[int, int] | None = None
    tight_commas: int = 0


@dataclass(frozen=True)
class _Anchored:
    node: Any
    values: int
    characters: int
    height: int


class _Builder:
    """Builds the tree from the parser's events, counting as it goes."""

    def __init__(self, source: YamlText) -> None:
        self.source = source
        self.documents: list[Any] = []
        self.open: list[_Open] = []
        self.anchors: dict[str, _Anchored] = {}
        self.places: dict[int, Location] = {}
        self.values = self.characters = self.aliases = 0

    def take(self, event: Any) -> None:
        if getattr(event, "tag", None):
            raise InputError("a value begins with !, and YAML tags are not read", self._at(event), QUOTE_IT)
        if type(event) is yaml.ScalarEvent:
            self._scalar(event)
        elif isinstance(event, yaml.CollectionStartEvent):
            self.open.append(_Open(event, self.values, self.characters))
            self._count(event, 1, 0)
            self._check_depth(event, 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            self._close(event)
        elif isinstance(event, yaml.AliasEvent):
            self._alias(event)

    def _at(self, event: Any) -> Location:
        line = event.start_mark.line
        if line not in self.places:
            self.places[line] = self.source.at(line)
        return self.places[line]

    def _scalar(self, event: Any) -> None:
        value, plain = event.value, not event.style
        if event.style == '"' and _ESCAPED_CONTROL.search(value):  # As "\beta" and "C:\reports" would.
            cause = "a backslash inside double quotes makes a control character"
            raise InputError(cause, self._at(event), NO_BACKSLASH)
        if plain and ":" in value:
            self._check_colon(event)
        if plain and value and self.open and (value[0].isdigit() or value[-1].isdigit()):
            self._note_comma(event, self.open[-1])
        text = Text(value if value.isascii() else as_typed(value, plain))
        text.where = self.places.get(event.start_mark.line) or self._at(event)
        self._count(event, 1, len(text))
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(text, 1, len(text), 0)
        if self.open:
            self.open[-1].children.append(text)
        elif text:  # A stray "---" makes an empty document, which is no second one.
            self._add(text, 0)

    def _check_colon(self, event: Any) -> None:
        """`h:14 in` is valid YAML for a piece of text, so it is caught where a name should stand."""
        mark, parent = event.start_mark, self.open[-1] if self.open else None
        if parent and isinstance(parent.start, yaml.SequenceStartEvent):
            return
        line = self.source.line(mark.line)
        if parent and parent.start.flow_style:
            found = None if len(parent.children) % 2 else NO_SPACE.match(event.value)
        else:
            found = None if line[: mark.column].strip() else NO_SPACE.match(line)
        if found:
            raise missing_space(self.source, mark.line, found)

    def _note_comma(self, event: Any, parent: _Open) -> None:
        """Inside brackets, the comma of 4,000 or 0,85 would cut the number in two."""
        if not parent.start.flow_style:
            return
        start, end = event.start_mark, event.end_mark
        if parent.last_digit_at == (start.line, start.column - 1) and event.value[0].isdigit():
            parent.tight_commas += 1
        parent.last_digit_at = (end.line, end.column) if event.value[-1].isdigit() else None

    def _alias(self, event: Any) -> None:
        anchored = self.anchors.get(event.anchor)
        if anchored is None:
            cause = f"*{event.anchor[:60]} refers to no anchor that is complete above it"
            raise InputError(cause, self._at(event), QUOTE_IT)
        self.aliases += 1
        if self.aliases > limits.MAX_YAML_ALIASES:
            cause = f"the file has too many aliases: the limit is {limits.MAX_YAML_ALIASES:,}"
            raise InputError(cause, self._at(event), "Split it into several files.")
        self._count(event, anchored.values, anchored.characters)
        self._check_depth(event, anchored.height)
        self._add(anchored.node, anchored.height)

    def _close(self, event: Any) -> None:
        done = self.open.pop()
        is_list = isinstance(event, yaml.SequenceEndEvent)
        if done.start.flow_style:
            self._check_brackets(done, event, is_list)
        node = Items(done.children) if is_list else _entries(done.children)
        node.where = self._at(done.start)
        if done.start.anchor:
            size = self.values - done.values_before, self.characters - done.characters_before
            self.anchors[done.start.anchor] = _Anchored(node, *size, done.height)
        self._add(node, done.height)

    def _check_brackets(self, done: _Open, end: Any, is_list: bool) -> None:
        if done.tight_commas and not (is_list and _is_tight_list(done)):
            raise InputError(
                "inside brackets, a comma between digits can be read two ways",
                self._at(done.start),
                "Put a space after a comma that separates values, and quotes round a value that holds one.",
            )
        if self.open and self.open[-1].start.flow_style:
            return  # The outermost brackets look at all the lines.
        for index in range(done.start.start_mark.line + 1, end.start_mark.line):
            if _BAR_AT_LINE_START.match(self.source.line(index)):
                mend = "Put the value in quotes, or a space after the # of a comment."
                raise InputError("a # at the start of a line begins a comment", self.source.at(index), mend)

    def _add(self, node: Any, height: int) -> None:
        if self.open:
            parent = self.open[-1]
            parent.children.append(node)
            if height >= parent.height:
                parent.height = height + 1
        elif self.documents:
            mend = "Remove the line --- above, or give each document its own file."
            raise InputError("the file holds more than one document", node.where, mend)
        else:
            self.documents.append(node)

    def _count(self, event: Any, values: int, characters: int) -> None:
        self.values += values
        self.characters += characters
        if self.values > limits.MAX_YAML_VALUES or self.characters > limits.MAX_YAML_CHARACTERS:
            raise InputError(
                f"the file holds too much: the limits are {limits.MAX_YAML_VALUES:,} values and "
                f"{limits.MAX_YAML_CHARACTERS:,} characters, with aliases written out",
                self._at(event),
                "Split it into several files.",
            )

    def _check_depth(self, event: Any, height: int) -> None:
        if len(self.open) + height > limits.MAX_YAML_DEPTH:
            raise InputError(TOO_DEEP, self._at(event), "Look for brackets that are never closed.")


def _is_tight_list(done: _Open) -> bool:
    """Whether the list is like [1,2,3]: bare numbers, with no space after any comma."""
    return done.tight_commas == len(done.children) - 1 and all(map(_BARE_NUMBER.fullmatch, done.children))


def _entries(children: list[Any]) -> Entries:
    entries = Entries()
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            raise InputError("a list or a group stands where a name should be", key.where, QUOTE_IT)
        if key in entries:
            first = next(known for known in children[::2] if known == key)
            cause = f"{key[:60]} is given twice, on line {first.where.line} and on line {key.where.line}"
            raise InputError(cause, key.where, "Keep one of them.", name=str(key))
        entries[key] = value
    if _MERGE in entries:
        _merge(entries)
    return entries


def _merge(entries: Entries) -> None:
    """YAML's `<<: *base`: the entries written out win over those brought in."""
    bases = entries.pop(_MERGE)
    for base in bases if isinstance(bases, Items) else [bases]:
        if not isinstance(base, Entries):
            raise InputError("<< must bring in a group of entries", base.where, "Write <<: *anchor.")
        for key, value in base.items():
            entries.setdefault(key, value)
