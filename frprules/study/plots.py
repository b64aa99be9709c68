"""A sweep as a picture: a map of the governing check, or a chart with a line for each value of an input."""

from __future__ import annotations

import io
import math
import textwrap
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from frprules.errors import InputError, nearest
from frprules.files import where_of, write_atomically
from frprules.resolve.results import Array
from frprules.rulebook.schema import texts
from frprules.study.axes import Axis
from frprules.study.cells import GOVERNING, LIMIT, RATIO, VERDICT, Cell, axis_column
from frprules.study.limits import MAX_PLOT_CELLS, MAX_PLOT_LINES, MAX_PLOT_PANELS
from frprules.study.space import Grid
from frprules.study.tables import ResultColumn
from frprules.units import format_ratio

_STYLE: Any = {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "frprules", "font.size": 9}
_LABELLED_SIDE = 22  # A map with no more cells than this along each side prints the ratio in each.
_MARKED_POINTS = 40
_HATCHES = {"fail": "////", "incomplete": "...."}
_MARKERS = {"fail": {"marker": "x"}, "incomplete": {"marker": "o", "markerfacecolor": "white"}}


class Plotted(Protocol):
    """What a plot reads of a sweep."""

    title: str
    document: str
    notes: list[str]
    grid: Grid
    cell: Cell
    shown: list[ResultColumn]
    plot: Mapping[str, Any]

    @property
    def has_verdicts(self) -> bool: ...
    def table(self) -> dict[str, Array]: ...


@dataclass(frozen=True)
class PlotLayout:
    x: int  # Axes are counted in the order of `vary`.
    second: int | None  # The lines of a chart, or the vertical side of a map.
    panels: tuple[int, ...]
    drawn: tuple[ResultColumn, ...]  # None for a map.


def plan_plot(sweep: Plotted) -> PlotLayout:
    axes, asked = sweep.grid.axes, sweep.plot
    names = [axis.name for axis in axes]
    by_name = {c.name: c for c in (*sweep.cell.columns, *sweep.shown) if c not in (VERDICT, GOVERNING, LIMIT)}
    by_name |= {name.replace(" ", ""): column for name, column in by_name.items()}
    for name, known in [*((x, names) for x in texts(asked, "x")), *((y, list(by_name)) for y in texts(asked, "y"))]:
        if name not in known and name.replace(" ", "") not in known:
            raise InputError(f"`{name}` cannot be plotted there", where_of(name), nearest(name, known))
    x = names.index(asked["x"].strip()) if asked.get("x") else _default_x(axes)
    others = [position for position in range(len(axes)) if position != x]
    several = [position for position in others if len(axes[position]) > 1]
    drawn = [by_name[name.replace(" ", "")] for name in texts(asked, "y")]
    drawn = drawn or [by_name[answer.name] for answer in sweep.cell.answers if answer.name in by_name]
    drawn = drawn or [column for column in sweep.shown if column.unit == sweep.shown[0].unit]
    drawn = drawn or ([] if several and sweep.has_verdicts else [by_name.get(RATIO.name, RATIO)])
    if len({column.unit for column in drawn}) > 1:
        raise InputError("the columns under `y` differ in their units", where_of(asked), "Plot them one at a time.")
    second = several[0] if several and len(drawn) <= 1 else None
    plan = PlotLayout(x, second, tuple(position for position in others if position != second), tuple(drawn))
    lines = 0 if not drawn else len(drawn) if second is None else len(axes[second])
    panels = math.prod(len(axes[position]) for position in plan.panels)
    sizes = {"cells": (sweep.grid.size, MAX_PLOT_CELLS), "lines": (lines, MAX_PLOT_LINES)}
    for what, (count, limit) in (sizes | {"panels": (panels, MAX_PLOT_PANELS)}).items():
        if count > limit:
            cause = f"the plot would have {count:,} {what}, and the limit is {limit:,}"
            raise InputError(cause, where_of(asked), "Vary fewer values, choose another `x`, or write a table.")
    return plan


def _default_x(axes: tuple[Axis, ...]) -> int:
    return next((position for position, axis in enumerate(axes) if axis.numbers is not None and len(axis) > 1), 0)


def save_plot(sweep: Plotted, path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    plan, axes = plan_plot(sweep), sweep.grid.axes
    panels = Grid(tuple(axes[position] for position in plan.panels))
    order = [*plan.panels, *([] if plan.second is None else [plan.second]), plan.x]
    table = {n: v.transpose(order).reshape(panels.size, -1, len(axes[plan.x])) for n, v in sweep.table().items()}
    across = math.ceil(math.sqrt(panels.size))
    down = math.ceil(panels.size / across)
    data = io.BytesIO()
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(figsize=(4 + 5 * across, 1.8 + 3.8 * down), layout="constrained")
        figure.suptitle(f"{textwrap.shorten(sweep.title, 110)}\n{sweep.document}")
        checks = [str(name) for name in np.unique(table[GOVERNING.name]) if name] if not plan.drawn else []
        legend: dict[str, Any] = {}
        for panel in range(panels.size):
            chart = figure.add_subplot(down, across, panel + 1)
            chart.set_title(", ".join(f"{name} = {text}" for name, text in panels.chosen(panel).items()), fontsize=9)
            part = {name: values[panel] for name, values in table.items()}
            second = None if plan.second is None else axes[plan.second]
            if second and not plan.drawn:
                legend |= _draw_map(chart, axes[plan.x], second, part, checks)
            else:
                legend |= _draw_lines(chart, axes[plan.x], second, part, plan.drawn)
        figure.legend(list(legend.values()), list(legend), loc="outside right center", frameon=False)
        notes = (textwrap.fill(textwrap.shorten(note, 400), 70 + 70 * across) for note in sweep.notes[:6])
        figure.supxlabel("\n".join(notes), fontsize=7, x=0.01, ha="left")
        kind = path.suffix.lower()[1:]
        figure.savefig(data, format=kind, dpi=150, metadata={"Date": None} if kind == "svg" else None)
    write_atomically(path, data.getvalue())


def _colour(position: int) -> Any:
    from matplotlib import colormaps

    return colormaps["tab20"]((2 * position + position // 10) % 20)


def _draw_lines(
    chart: Any, x: Axis, second: Axis | None, table: Mapping[str, Array], drawn: tuple[ResultColumn, ...]
) -> dict[str, Any]:
    from matplotlib.lines import Line2D

    along = np.arange(len(x)) if x.numbers is None else x.numbers
    order = np.argsort(along)
    if second:
        lines = [(f"{second.name} = {second.text(row)}", drawn[0], row) for row in range(len(second))]
    else:
        lines = [(column.name, column, 0) for column in drawn]
    legend, marks = {}, {}
    for position, (label, column, row) in enumerate(lines):
        values, colour = table[column.name][row], _colour(position)
        if values.dtype == object:
            raise InputError(f"`{column.name}` is a choice, and cannot be plotted", mend="Name a number as `y`.")
        if np.isnan(values).all():
            legend[f"{label}: no value"] = Line2D([], [], linestyle="")
            continue
        dashes = ("-", "--", ":")[position // 10 % 3]
        marker = "." if len(x) <= _MARKED_POINTS else ""
        (legend[label],) = chart.plot(along[order], values[order], dashes, color=colour, marker=marker)
        for verdict, style in _MARKERS.items() if VERDICT.name in table else ():
            if (flagged := (table[VERDICT.name][row] == verdict) & np.isfinite(values)).any():
                chart.plot(along[flagged], values[flagged], linestyle="", color=colour, markersize=5, **style)
                marks[verdict] = Line2D([], [], linestyle="", color="black", **style)  # type: ignore[arg-type]
    if drawn == (RATIO,):
        chart.axhline(1, color="black", linewidth=0.8)
    if x.numbers is None:
        chart.set_xticks(along, x.typed)
    chart.set(xlabel=axis_column(x).header, ylabel=drawn[0].header if len(drawn) == 1 else drawn[0].unit)
    chart.grid(alpha=0.3)
    return legend | marks


def _draw_map(chart: Any, x: Axis, y: Axis, table: Mapping[str, Array], checks: list[str]) -> dict[str, Any]:
    from matplotlib.patches import Patch

    verdict, governing, ratio = (table[column.name] for column in (VERDICT, GOVERNING, RATIO))
    picture, legend = np.ones((*verdict.shape, 4)), {}
    for position, check in enumerate(checks):
        colour: Any = (*(0.4 + 0.6 * np.array(_colour(position)[:3])), 1.0)
        picture[governing == check] = colour
        legend[check] = Patch(facecolor=colour)
    chart.imshow(picture, origin="lower", aspect="auto", interpolation="nearest")
    # Each cell is traced by its own corners, so that the hatching ends at its edges.
    corners = [np.arange(len(axis)).repeat(2) + np.tile([-0.499, 0.499], len(axis)) for axis in (x, y)]
    for name, hatch in _HATCHES.items():
        if (flagged := verdict == name).any():
            inside = flagged.repeat(2, axis=0).repeat(2, axis=1).astype(float)
            chart.contourf(*corners, inside, levels=[0.5, 1.5], colors="none", hatches=[hatch]).set_edgecolor("0.35")
            legend[name] = Patch(facecolor="white", edgecolor="0.35", hatch=hatch)
    legend["pass"] = Patch(facecolor="0.85")
    if (verdict == "impossible").any():
        legend["impossible"] = Patch(facecolor="white", edgecolor="0.8")
    if max(len(x), len(y)) <= _LABELLED_SIDE:
        box = {"facecolor": "white", "alpha": 0.85, "pad": 0.8, "linewidth": 0}
        for row, column in np.argwhere(~np.isnan(ratio)):
            chart.text(column, row, format_ratio(ratio[row, column]), ha="center", va="center", fontsize=6, bbox=box)
    for axis, side in ((x, chart.xaxis), (y, chart.yaxis)):
        ticks = range(0, len(axis), math.ceil(len(axis) / 14))
        side.set_ticks(ticks, [axis.text(t) if axis.numbers is None else f"{axis.numbers[t]:.4g}" for t in ticks])
        side.set_label_text(axis_column(axis).header)
    return legend
