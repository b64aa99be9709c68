"""Symbols and numerals as boxes."""

from __future__ import annotations

import re
from functools import lru_cache

from frprules.expression.source import ATOM, POWER, PRODUCT, SUM
from frprules.expression.typeset.boxes import Box, box, leaf, row

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_JOINTS = re.compile(r"([/|()])")
_MARKS = {"′": leaf("prime"), "'": leaf("prime"), "*": leaf("star")}


@lru_cache(maxsize=4096)
def symbol(text: str, qualifiers: tuple[str, ...] = ()) -> tuple[Box, int]:
    """`f′_c` or `φM_n`, and how tightly it binds. Qualifiers join the subscript."""
    if text.startswith("√") and len(text) > 1:
        return box("root", symbol(text[1:], qualifiers)[0]), POWER
    if not _JOINTS.search(text):
        return _simple(text, qualifiers)
    if enclosed := re.fullmatch(r"\((.+)\)(?:_([^/|()]+))?", text):
        whole, subscripts = box("round", _compound(enclosed[1])), (*filter(None, [enclosed[2]]), *qualifiers)
    else:
        whole, subscripts = box("round", _compound(text)) if qualifiers else _compound(text), qualifiers
    if subscripts:
        return box("subscript", whole, leaf("upright", ",".join(subscripts))), ATOM
    return whole, ATOM if enclosed or re.fullmatch(r"\|[^|]+\|", text) else SUM


def _compound(text: str) -> Box:
    """Symbols joined as in `M_1/M_2`: a subscript ends where the next joint begins."""
    pieces = filter(None, _JOINTS.split(text))
    return row(*(leaf("upright", p) if _JOINTS.fullmatch(p) else _simple(p, ())[0] for p in pieces))


def _simple(text: str, qualifiers: tuple[str, ...]) -> tuple[Box, int]:
    stem, _, subscript = text.partition("_")
    subscript = ",".join(filter(None, (subscript, *qualifiers)))
    mark = _MARKS.get(stem[-1]) if len(stem) > 1 else None
    stem = stem[:-1] if mark else stem
    is_word = bool(re.search("[A-Za-z]{3}", stem)) or not stem
    base = leaf("upright", stem) if is_word else row(*map(_letter, stem))
    if subscript:
        below = leaf("upright", subscript)
        base = box("scripts", base, below, mark) if mark else box("subscript", base, below)
    elif mark:
        base = box("marked", base, mark)
    return base, ATOM if not mark and (is_word or len(stem) == 1) else PRODUCT


def _letter(letter: str) -> Box:
    letter = "ϕ" if letter == "φ" else letter  # The closed form, which the codes print.
    return leaf("variable" if letter.isalpha() and letter not in "ΓΔΘΛΞΠΣΦΨΩ" else "upright", letter)


def numeral(text: str) -> str:
    """A number as written in a rule or by `format_number`, as it is printed: 57,000, −2, 1.5 × 10⁻⁹."""
    mantissa, _, exponent = text.lower().partition("e")
    if len(mantissa) > 4 and mantissa.isdigit():
        mantissa = f"{int(mantissa):,}"
    mantissa = mantissa.replace("-", "−")
    return f"{mantissa} × 10{str(int(exponent)).translate(_SUPERSCRIPTS)}" if exponent else mantissa
