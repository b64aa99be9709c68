"""Word's runs of text, and maths within a line as such runs, so that it has the size of the words around it."""

from __future__ import annotations

import zlib
from functools import lru_cache

from frprules.expression.typeset import OMML, PLAIN, Box, Chain, write
from frprules.expression.typeset.boxes import EQUALS, row
from frprules.expression.typeset.notations import xml_text

COLOURS = {"pass": "1D6B3C", "fail": "B3261E", "incomplete": "8F5400", "not-applicable": "5B6470", "quiet": "5B6470"}
LINE_WIDTH = 29  # In em. LibreOffice sets every equation at 12 points, and cuts off what does not fit.
BOLD = ("strong", "pass", "fail", "incomplete")
_FENCES = {"round": "()", "bars": "||", "floor": "⌊⌋", "ceiling": "⌈⌉", "root": ("√(", ")"), "cube_root": ("∛(", ")")}
_STYLES = {"variable": "choice", "strong": "strong"}
_SPACES = {"beside": "\u202f", "gap": "\u00a0"}
Piece = tuple[str, str, str]  # Text, its style, and whether it is a subscript or a superscript.


def bookmark_id(anchor: str) -> int:
    return zlib.crc32(anchor.encode()) >> 1


def bookmark(anchor: str) -> str:
    """Word's names are short, have only letters and digits, and do not tell capitals apart."""
    return f"_Ref{bookmark_id(anchor):010d}"


def marked(anchor: str) -> str:
    number = f'w:id="{bookmark_id(anchor)}"'
    return f'<w:bookmarkStart {number} w:name="{bookmark(anchor)}"/><w:bookmarkEnd {number}/>'


def run(text: str, style: str = "", size: str = "", script: str = "") -> str:
    properties = (
        ('<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>' if style == "code" else "")
        + ("<w:b/>" if style in BOLD and not size else "<w:i/>" if style == "choice" else "")
        + (f'<w:color w:val="{COLOURS[style]}"/>' if style in COLOURS else "")
        + (f'<w:sz w:val="{size or 16}"/>' if size or style == "code" else "")
        + (f'<w:vertAlign w:val="{script}"/>' if script else "")
    )
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def equation(formula: Box) -> str:
    return f"<m:oMath>{write(formula, OMML)}</m:oMath>"


@lru_cache(maxsize=4096)
def within_a_line(formula: Box) -> str:
    if not _fits_runs(formula):
        return equation(formula)
    merged: list[Piece] = []
    for text, style, script in _pieces(formula, ""):
        text = text if merged else text.lstrip()
        if merged and merged[-1][1:] == (style, script):
            text = merged.pop()[0] + text
        merged.append((text, style, script))
    return "".join(run(text, style, script=script) for text, style, script in merged)


def flat_equation(line: Box | Chain) -> str:
    """The formula as one of Word's equations, where it fits; its values as text, which can wrap."""
    if isinstance(line, Box):
        return within_a_line(line)
    formula = Chain(line.head, line.links[:1]).whole
    if len(line.links) < 3 or formula.width > LINE_WIDTH:
        return within_a_line(line.whole)
    return (
        equation(formula) + run(" ") + within_a_line(row(*(part for link in line.links[1:] for part in (EQUALS, link))))
    )


def _fits_runs(formula: Box, is_raised: bool = False) -> bool:
    """Runs can show no fraction, and no subscript within an exponent."""
    if formula.kind in ("fraction", "stack") or (is_raised and formula.kind in ("power", "subscript", "scripts")):
        return False
    return all(
        _fits_runs(part, is_raised or (formula.kind == "power" and at == 1)) for at, part in enumerate(formula.parts)
    )


def _pieces(formula: Box, script: str) -> list[Piece]:
    kind, parts = formula.kind, formula.parts
    if not parts:
        text = formula.text.replace(" ", "\u00a0") if kind == "strong" else write(formula, PLAIN)
        return [(_SPACES.get(kind) or text, _STYLES.get(kind, ""), script)]
    if kind in ("power", "subscript", "scripts"):
        base = [piece for part in (parts[0], *parts[2:]) for piece in _pieces(part, script)]
        return base + _pieces(parts[1], "superscript" if kind == "power" else "subscript")
    inner = [piece for part in parts for piece in _pieces(part, script)]
    if kind not in _FENCES:
        return inner
    is_one_term = kind == "root" and parts[0].kind == "number"
    opening, closing = ("√", "") if is_one_term else (_FENCES[kind][0], _FENCES[kind][1])
    return [(opening, "", script), *inner, (closing, "", script)]
