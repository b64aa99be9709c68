"""A document as its reader meets it: words and equations, in order."""

import re
from typing import NamedTuple

from frprules.errors import FrprulesError
from frprules.expression.typeset import Box, Chain
from frprules.expression.typeset.boxes import row
from frprules.report import document as d
from frprules.units import parse_unit

POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
AMOUNT = re.compile(r"(?<![\w.])(\d[\d,]*\.?\d*)(?: × 10([⁰¹²³⁴-⁹⁻]+))?(?: ?([%°]|[A-Za-z/][\w·/⁻]*))?")
FUNCTIONS = {"min", "max", "ln", "exp", "sin", "cos", "tan", "acos", "asin", "atan", "/", "(", ")"}


class Equation(NamedTuple):
    links: list  # What the equals signs join.


def pieces(block):
    """Strings and equations."""
    match block:
        case d.Step():
            parts = [block.title, block.provision, *block.reasons, *block.lines, *block.remarks, block.outcome]
            parts += block.citation
        case d.Table():
            parts = [*(column.title for column in block.columns), *(cell for r in block.rows for cell in r.cells)]
        case d.Bullets():
            parts = block.items
        case _:
            parts = [getattr(block, "text", "")]
    for part in parts:
        maths = []
        for item in [*_inline(part), ""]:
            if isinstance(item, Box):
                maths += _opened(item)
            elif item != " " or not maths:
                yield from _equations(maths)
                maths = []
                yield item


def _inline(text):
    if isinstance(text, Chain):
        yield text.whole
    elif isinstance(text, str | Box):
        yield from [text] if text else []
    elif isinstance(text, d.Span | d.Link):
        yield text.text
    elif isinstance(text, list | tuple):
        for part in text:
            yield from _inline(part)


def _opened(box):
    """Rows that hold relations, as their parts."""
    if box.kind == "row" and any(leaf.kind == "relation" for leaf in leaves(box)):
        return [each for part in box.parts for each in _opened(part)]
    return [box]


def _equations(parts):
    links, link = [], []
    for part in [*parts, None] if parts else []:
        if part is not None and part.kind != "relation":
            link.append(part)
            continue
        if link:
            links.append(row(*link))
        link = []
        if links and (part is None or part.text != "="):
            yield Equation(links)
            links = []


def leaves(box):
    return [leaf for part in box.parts for leaf in leaves(part)] if box.parts else [box]


def is_numeric(box):
    if box.kind in ("subscript", "scripts", "link") or (box.kind == "variable" and box.text != "π"):
        return False
    if box.kind == "upright" and box.text not in FUNCTIONS:
        return bool(re.fullmatch(r"−?\d[^'\"¼-¾⅛-⅞]*(?<!\.)", box.text))
    return all(map(is_numeric, box.parts))


def amounts(text):
    """Each number in the text, in base units and with its dimension."""
    if isinstance(text, Box):
        text = "".join(
            {"unit": f"{leaf.text} ; ", "gap": " "}.get(leaf.kind, f" ; {leaf.text}") for leaf in leaves(text)
        )
    for digits, power, unit in AMOUNT.findall(text):
        number = float(digits.replace(",", "").rstrip(".")) * 10 ** int(power.translate(POWERS) or 0)
        try:
            found = parse_unit(f"1{unit}" if unit.startswith("/") else unit)
        except FrprulesError:
            found = parse_unit("")
        yield number * found.factor, found.dimension
