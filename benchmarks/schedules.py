"""The measurements of `batch`, for run.py."""

from __future__ import annotations

import csv
import random
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path

import yaml
from timing import FRPRULES, WITH_PEAK, Line, in_turns, job_with_bars, process

COLUMN = {
    "code": "aci-440.11-22",
    "member": "column",
    "inputs": {
        "b": "24 in", "h": "24 in", "c_c": "1.5 in", "l_u": "9.5 ft", "bracing": "braced", "f_c": "5000 psi",
        "exposure": "interior", "product": "astm-d7957", "bar": "No. 8", "n_b": 4, "n_h": 4,
        "stirrup.bar": "No. 4 @ 8 in",
    },
    "schedule": {
        "columns": {
            "Column": "mark", "Output Case": "combination", "P": "-P", "M3": "M", "M2": "M_lateral", "V2": "V",
            "V3": "V_lateral",
        },
        "ignore": ["Story", "Station"],
    },
}  # fmt: skip


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


def slab_rows(count: int) -> Iterator[Sequence[object]]:
    """Each has its own span, thickness, bars and load, and many fail."""
    draw = random.Random(0)
    yield "mark", "l [ft]", "h [in]", "bar", "q_L [psf]"
    for number in range(count):
        bar = f"#{draw.randint(4, 7)} @ {draw.randint(3, 10)} in"
        yield f"S{number}", round(draw.uniform(8, 24), 2), draw.randint(12, 28) / 2, bar, draw.randint(40, 150)


def force_rows(members: int, each: int) -> Iterator[Sequence[object]]:
    """As a frame program exports them: two stations to a combination, and compression negative."""
    draw = random.Random(0)
    yield "Story", "Column", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"
    yield "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft"
    for member in range(members):
        for row in range(each):
            forces = (draw.uniform(*ends) for ends in ((-1100, -100), (-9, 9), (-5, 5), (0, 0), (-60, 60), (-150, 150)))
            yield f"L{member // 100}", f"C{member}", f"LC{row // 2 + 1}", row % 2 * 9.5, *(f"{f:.3f}" for f in forces)


def require_count(printed: str, count: int) -> None:
    if f"\n{count:,} row" not in printed:
        raise SystemExit(f"The schedule is not the one meant: {printed[-300:]}")


def schedule(folder: Path, repeat: int) -> Iterator[Line]:
    def command(count: int) -> list[object]:
        rows = write_csv(folder / f"slabs-{count}.csv", slab_rows(count))
        return [*FRPRULES, "batch", job_with_bars(folder), rows, "-o", folder / "results.csv"]

    many, one = command(2000), command(1)
    require_count(process(*many), 2000)
    ours, single = in_turns(repeat, lambda: process(*many), lambda: process(*one))
    yield "batch of 2,000 slabs / of one", f"{ours:.2f} s", f"{single:.2f} s", f"{ours / single:.2f}", "at most 4"


def forces(folder: Path, repeat: int) -> Iterator[Line]:
    """Once each, whatever `repeat` is."""
    job = folder / "column.yaml"
    job.write_text(yaml.safe_dump(COLUMN, sort_keys=False), encoding="utf-8")
    measured = [sys.executable, "-c", WITH_PEAK] if find_spec("resource") else []
    for members in (500, 5000, 100_000):
        rows = write_csv(folder / "forces.csv", force_rows(members, 100_000 // members))
        start = time.perf_counter()
        printed = process(*measured, *FRPRULES, "batch", job, rows, "-o", folder / "results.csv")
        seconds = time.perf_counter() - start
        require_count(printed, members)
        work = f"batch of 100,000 rows of forces, for {members:,} columns"
        yield work, f"{seconds:.1f} s", "", "", "under 60 s"
        if measured:
            megabytes = int(printed.split()[-1]) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
            yield "its peak memory", f"{megabytes:.0f} MB", "", "", "under 1,000 MB"
