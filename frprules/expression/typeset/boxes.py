"""The layout of a formula, the same for every format. Widths are estimates in em, for breaking lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

_SCRIPT = 0.75
_LETTER_WIDTH = {"variable": 0.68, "strong": 0.56}
_NARROW = " ,.·il/²³⁴"
_OPERATOR_WIDTH = {"relation": 1.35, "sign": 1.25, "times": 1.25, "comma": 0.6, "beside": 0.17, "gap": 0.2, "wide": 1.5}
_FRAME_WIDTH = {"root": 1.1, "cube_root": 1.3, "round": 1.2, "bars": 0.8, "floor": 1.2, "ceiling": 1.2}


@dataclass(eq=False, slots=True)
class Box:
    """`kind` is a key of each notation's table. Never changed, but not frozen: that doubles the cost of making one."""

    kind: str
    parts: tuple[Box, ...]
    text: str
    width: float

    @property
    def is_flat(self) -> bool:
        """It is no taller than a line of text."""
        return self.kind not in ("fraction", "stack") and all(part.is_flat for part in self.parts)


@lru_cache(maxsize=8192)
def leaf(kind: str, text: str = "") -> Box:
    letters = sum(0.65 if letter in _NARROW else 1 for letter in text)
    return Box(kind, (), text, _OPERATOR_WIDTH.get(kind) or letters * _LETTER_WIDTH.get(kind, 0.52))


def box(kind: str, *parts: Box, text: str = "") -> Box:
    widths = [part.width for part in parts]
    if kind in ("fraction", "stack"):
        width = max(widths) + (0.3 if kind == "fraction" else 0)
    elif kind in ("power", "subscript", "scripts", "marked"):
        width = widths[0] + _SCRIPT * max(widths[1:])
    else:
        width = sum(widths) + _FRAME_WIDTH.get(kind, 0)
    return Box(kind, parts, text, width)


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", parts, "", sum([part.width for part in parts]))


EQUALS = leaf("relation", "=")
MINUS = leaf("negative", "−")
TIMES = leaf("times", "×")
BESIDE = leaf("beside")  # Multiplication with no sign.
COMMA = leaf("comma")
GAP = leaf("gap")  # Between a number and its unit.
WIDE = leaf("wide")
