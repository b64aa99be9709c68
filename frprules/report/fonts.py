"""A PDF's fonts: Typst's own, so that a report is the same everywhere, unless its text needs more."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

import typst

_NAMED = 12
# What our own fonts are known to have: Latin, plain Greek, and the signs that reports use. The rest is tried.
_UNUSUAL = re.compile("[^\\s\x00-\u017fΑ-ΡΣ-ωϕ–—‘’“”†•…⅛⅜⅝⅞′″−√∞≈≠≤≥⁰⁴-⁹⁻\u200b-\u200f\u2060-\u2064\ufe00-\ufe0f]")


class FontWarning(UserWarning):
    """Some text in a PDF is shown as boxes, because no font on this computer has its characters."""


@dataclass(frozen=True)
class FontChoice:
    with_system: bool = False
    lacking: str = ""  # The characters that no font has.

    @property
    def warning(self) -> str:
        codes = ", ".join(f"U+{ord(character):04X}" for character in self.lacking[:_NAMED])
        more = f" and {len(self.lacking) - _NAMED} more" if self.lacking[_NAMED:] else ""
        return (
            f"No installed font has the characters {codes}{more}, so the PDF shows boxes in their place. "
            "Install a font that has them, such as one of the Noto fonts, or write the report as .docx or .html."
        )


@lru_cache(maxsize=2)
def font_set(with_system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system)


def fonts_for(text: str) -> FontChoice:
    lacking = _lacking("".join(sorted(set(_UNUSUAL.findall(text)))), with_system=False)
    return FontChoice(True, _lacking(lacking, with_system=True)) if lacking else FontChoice()


@lru_cache(maxsize=256)
def _lacking(characters: str, with_system: bool) -> str:
    """Typst says that a glyph is missing only when it is asked for an archival PDF."""
    if not characters:
        return ""
    source = "#set document(date: datetime(year: 2000, month: 1, day: 1))\n"
    source += " ".join(f'#"\\u{{{ord(character):x}}}"' for character in characters)
    try:
        compiler = typst.Compiler(source.encode(), font_paths=font_set(with_system), ignore_system_fonts=True)
        compiler.compile(format="pdf", pdf_standards=["a-2b"])
    except typst.TypstError:
        half = len(characters) // 2
        return (
            _lacking(characters[:half], with_system) + _lacking(characters[half:], with_system) if half else characters
        )
    return ""
