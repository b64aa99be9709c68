"""Packages at scale: the memory and time of a large PDF, and `verify` on an edited one.

    python benchmarks/packages.py [MEMBERS]

Each figure is of a whole process. `run.py` prints the same lines.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from timing import FRPRULES, Line

JOB = Path(__file__).resolve().parent.parent / "examples" / "slab.yaml"


@dataclass(frozen=True)
class Usage:
    seconds: float
    processor_seconds: float
    megabytes: float


def usage_of(*arguments: object, statuses: tuple[int, ...] = (0, 1)) -> Usage:
    start = time.perf_counter()
    child = subprocess.Popen([*FRPRULES, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, used = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in statuses:
        raise SystemExit(f"{arguments} ended with status {child.returncode}")
    megabytes = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Usage(time.perf_counter() - start, used.ru_utime + used.ru_stime, megabytes)


def write_package(members: int, path: Path) -> Usage:
    """No two slabs are alike, so that Typst can reuse little."""
    rows = (f"S{n + 1},{7 + n % 13 / 8} in,{11 + n % 29 / 8} ft,{40 + n % 17} psf" for n in range(members))
    (schedule := path.with_suffix(".csv")).write_text("\n".join(["mark,h,l,q_L", *rows]), encoding="utf-8")
    return usage_of("batch", JOB, schedule, "--package", path)


def pdf_package(members: int = 500) -> Iterator[Line]:
    with tempfile.TemporaryDirectory() as folder:
        few, many = (write_package(count, Path(folder, "slabs.pdf")) for count in (members // 10, members))
        size = Path(folder, "slabs.pdf").stat().st_size / 1e6
    work, ratio = f"{members} slabs as one PDF of {size:.0f} MB", many.megabytes / few.megabytes
    yield (
        f"{work}: memory",
        f"{many.megabytes:.0f} MB",
        f"{few.megabytes:.0f} MB for a tenth",
        f"{ratio:.2f}",
        "1500 MB",
    )
    cores = many.processor_seconds / many.seconds
    yield (
        f"{work}: time",
        f"{many.seconds:.0f} s",
        f"{many.processor_seconds:.0f} s of processor",
        f"{cores:.2f} cores",
        "",
    )


def edited_package(members: int = 500) -> Iterator[Line]:
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for count in (members // 10, members):
            write_package(count, path := Path(folder, "slabs.html"))
            before, _, after = path.read_bytes().rpartition(b">PASS<")
            path.write_bytes(before + b">FAIL<" + after)
            times.append(usage_of("verify", path, statuses=(1,)).seconds)
        work = f"verify {members} slabs in {path.stat().st_size / 1e6:.0f} MB of edited HTML"
    yield work, f"{times[1]:.1f} s", f"{times[0]:.1f} s for a tenth", f"{times[1] / times[0]:.1f}", "about 10"


if __name__ == "__main__":
    for measure in (pdf_package, edited_package):
        for line in measure(int(sys.argv[1]) if sys.argv[1:] else 500):
            print(" | ".join(line), flush=True)
