"""Figures: SVG templates that ask a checked job for its values. One SVG unit is one millimetre."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import jinja2
import numpy as np
from jinja2.sandbox import ImmutableSandboxedEnvironment

from frprules.errors import FrprulesError
from frprules.files import decode_text, inside, read_bytes
from frprules.files.templates import PreparedEnvironment
from frprules.job import CheckedJob
from frprules.report.figure_view import MAX_POINTS, JobView, typeset

FOLDER = "reports/figures"
SUFFIX = ".svg.j2"
MAX_BYTES = 500_000
MAX_SIZE_MM = 250
FONTS = "'Libertinus Serif', 'Linux Libertine', 'Times New Roman', serif"

# A figure goes into pages as it is, so it may hold shapes and text, and nothing that runs, links or loads.
_ELEMENTS = {"svg", "g", "line", "rect", "circle", "ellipse", "path", "polyline", "polygon", "text", "tspan"}
_ATTRIBUTE = re.compile(
    r"[cdr]?[xy]|[xy][12]|[dr]|width|height|points|transform|viewBox|opacity|text-anchor|(fill|stroke|font)(-\w+)?"
)
_FAULTS = (FrprulesError, jinja2.TemplateError, ElementTree.ParseError, ArithmeticError, LookupError, TypeError,
           ValueError, AttributeError, RecursionError)  # fmt: skip


@dataclass(frozen=True)
class Figure:
    title: str
    svg: str
    width_mm: float
    height_mm: float


@dataclass(frozen=True)
class Undrawn:
    """A figure that could not be drawn. `fault` is None where its template only lacked values."""

    title: str
    fault: Exception | None = None

    def __str__(self) -> str:
        why = f"its template has a fault ({self.fault})" if self.fault else "the values that it shows are lacking"
        return f"The figure “{self.title}” could not be drawn: {why}."


def figures_of(checked: CheckedJob, *, strict: bool = False) -> list[Figure]:
    """The member's figures that could be drawn. `strict` raises the first fault among the others."""
    figures, undrawn = drawings_of(checked)
    if strict and (fault := next((each.fault for each in undrawn if each.fault), None)):
        raise fault
    return figures


def drawings_of(checked: CheckedJob) -> tuple[list[Figure], list[Undrawn]]:
    figures: list[Figure] = []
    undrawn: list[Undrawn] = []

    def figure(title: str, width: float, height: float, caller: Callable[[], str]) -> str:
        try:
            figures.append(_framed(str(title), float(width), float(height), caller()))
        except _FAULTS as fault:
            undrawn.append(Undrawn(str(title), fault))
        return ""

    ours, *theirs = checked.library.folders
    environment = _environment((ours, *(folder for folder in theirs if (folder / FOLDER).exists())))
    for name in checked.book.member.figures:
        before = len(figures) + len(undrawn)
        try:
            template = environment.get_template(name + SUFFIX)
            is_ours = Path(template.filename or "").is_relative_to(ours.resolve())
            template.render(job=JobView(checked, is_ours), figure=figure)
        except jinja2.TemplateNotFound as fault:
            undrawn.append(Undrawn(str(name), LookupError(f"there is no {FOLDER}/{fault.name}")))
        except _FAULTS as fault:
            undrawn.append(Undrawn(str(name), fault))
        if len(figures) + len(undrawn) == before:
            undrawn.append(Undrawn(str(name)))
    return figures, undrawn


def _framed(title: str, width: float, height: float, body: str) -> Figure:
    if not (0 < width <= MAX_SIZE_MM and 0 < height <= MAX_SIZE_MM and len(body) <= MAX_BYTES):
        raise ValueError("the figure is too large")
    width, height, body = round(width, 1), round(height, 1), re.sub(r"[ \n]+", " ", body)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}" font-family="{FONTS}" font-size="3">{body}</svg>'
    )
    if "<!" in svg or "<?" in svg:  # Browsers and XML parsers disagree on where these end.
        raise ValueError("a figure may hold no comment or declaration")
    attributes: set[tuple[str, str]] = set()
    for element in ElementTree.fromstring(svg).iter():
        if element.tag.removeprefix("{http://www.w3.org/2000/svg}") not in _ELEMENTS:
            raise ValueError(f"a figure may not hold {element.tag}")
        attributes.update(element.attrib.items())
    for key, text in attributes:
        if not _ATTRIBUTE.fullmatch(key) or "url" in text.lower() or "\\" in text:
            raise ValueError(f"a figure may not hold the attribute {key}")
    return Figure(title, svg, width, height)


def _spread(first: float, last: float, count: int) -> list[float]:
    return list(map(float, np.linspace(first, last, min(count, MAX_POINTS))))


def _placed(points: Iterable[tuple[float, float]], x0: float, y0: float, sx: float, sy: float) -> list[Any]:
    """Points of a curve, on the page."""
    return [(x0 + x * sx, y0 + y * sy) for x, y in points]


def _printed(value: Any) -> Any:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        raise ValueError("a value is lacking")
    return f"{value:.2f}" if isinstance(value, float) else value


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> float:
        """On floats alone, so that a template cannot fill the memory with one huge number or text."""
        return float(self.binop_table[operator](float(left), float(right)))


@lru_cache(maxsize=8)
def _environment(folders: tuple[Path, ...]) -> jinja2.Environment:
    """Our own folder comes first. With any other, every template runs in the sandbox."""

    def load(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        for folder in reversed(folders):
            if not re.fullmatch(r"[\w.-]+", name):
                break
            if (path := inside(folder, f"{FOLDER}/{name}")).is_file():
                return _source(path)
        return None

    environment = (_Sandbox if folders[1:] else PreparedEnvironment)(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_printed,
        optimized=False,  # Folding constants takes longer than it saves.
    )
    environment.globals.update(typeset=typeset, spread=_spread, placed=_placed, min=min, max=max)
    return environment


def _source(path: Path) -> tuple[str, str, Callable[[], bool]]:
    stamp = path.stat().st_mtime_ns
    text = decode_text(read_bytes(path, MAX_BYTES), path.name)
    return text, str(path), lambda: path.is_file() and path.stat().st_mtime_ns == stamp
