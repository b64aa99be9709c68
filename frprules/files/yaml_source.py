"""Preparing typed text for the YAML parser. No line moves, so line numbers stay true."""

from __future__ import annotations

import re
from dataclasses import dataclass

from frprules.errors import InputError, Location
from frprules.files.encoding import plain_lines

INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
ODD_SPACES = "\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"

_ODD_SPACE = re.compile(f"[\t{ODD_SPACES}]")
_SPACE_RUN = re.compile(f"[ \t{ODD_SPACES}]+")
_TAB_INDENT = re.compile(rf"^[ {ODD_SPACES}]*\t[^\S\n]*[^\s#]", re.MULTILINE)
# The first alternative steps over a comment's own # at the start of a line.
_BAR_MARK = re.compile(r"^ *#|(#)(?=[0-9])", re.MULTILINE)
_HASH_DIGIT = re.compile("#[0-9]")
_CURLY_QUOTED = re.compile(r"(?<![^\s\[{,])(?:“[^“”\n]*”|‘[^‘’\n]*’)")
# Word turns the hyphen of a list item into an en dash.
_LIST_DASH = re.compile(r"^( *)–(?= )", re.MULTILINE)
_CLOSING_QUOTE = {"“": "”", "‘": "’"}

# YAML's punctuation is hidden from the parser behind noncharacters, which Unicode keeps for such use.
_PUNCTUATION = "#:,[]{}"
_STAND_INS = "\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6"
_HIDE = str.maketrans(_PUNCTUATION, _STAND_INS)
_REVEAL = str.maketrans(_STAND_INS, _PUNCTUATION)


@dataclass(frozen=True)
class YamlText:
    """A file's name, and its lines as the parser sees them."""

    name: str
    text: str
    lines: list[str]

    def line(self, index: int) -> str:
        return self.lines[index] if 0 <= index < len(self.lines) else ""

    def at(self, index: int) -> Location:
        """The place of a line that the parser counts from 0."""
        return Location(self.name, min(index + 1, len(self.lines)))


def prepare(text: str, name: str) -> YamlText:
    text = plain_lines(text, name)
    if not text.isascii():
        text = _CURLY_QUOTED.sub(lambda quoted: quoted[0].translate(_HIDE), INVISIBLE.sub("", text))
    if _ODD_SPACE.search(text):
        if tab := _TAB_INDENT.search(text):
            where = Location(name, text.count("\n", 0, tab.start()) + 1)
            raise InputError("this line is indented with a tab", where, "Indent with spaces, two a level.")
        text = _SPACE_RUN.sub(_plain_if_layout, text)
    if "–" in text:
        text = _LIST_DASH.sub(r"\1-", text)
    if _HASH_DIGIT.search(text):
        text = _BAR_MARK.sub(lambda mark: _STAND_INS[0] if mark[1] else mark[0], text)
    return YamlText(name, text, text.removesuffix("\n").split("\n"))


def _plain_if_layout(run: re.Match[str]) -> str:
    """Odd spaces become plain ones where they are layout, and stay where they are part of a value."""
    before = run.string[max(run.start() - 1, 0) : run.start()]
    after = run.string[run.end() : run.end() + 1]
    return " " * len(run[0]) if before in "\n:-,[{" or after in "\n#:,]}" else run[0]


def as_typed(value: str, plain: bool) -> str:
    """Undo the hiding of punctuation, and take off curly quotes that wrap a whole unquoted value."""
    value = value.translate(_REVEAL)
    if plain and value[-1] == _CLOSING_QUOTE.get(value[0]) and value[0] not in value[1:]:
        return value[1:-1]
    return value
