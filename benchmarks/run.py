"""Measure frprules against its peers and against plain numpy, as ratios in one run.

    pip install -e ".[bench]"
    python benchmarks/run.py [--only NAME]... [--repeat N]

Each pair is first checked to give the same numbers, and is then timed in turns. A time is the least of its repeats.
"""

from __future__ import annotations

import argparse
import compileall
import itertools
import json
import multiprocessing
import os
import platform
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from packages import edited_package, pdf_package
from schedules import forces, schedule
from slab_numpy import slabs
from spans import spans
from timing import FRPRULES, HERE, JOB, WITH_PEAK, Line, in_turns, job_inputs, job_with_bars, process

import frprules

COMPARED = {"M_u": "lbf*in", "phi_M_n": "lbf*in", "A_f_min": "in^2", "V_u": "lbf", "phi_V_c": "lbf"}
COMPARED |= {"Delta_L": "in", "Delta_LT": "in", "f_fs": "psi"}


def require_agreement(ours: Any, theirs: Mapping[str, Any], who: str) -> None:
    for name, unit in COMPARED.items():
        np.testing.assert_allclose(ours[name].m_as(unit), theirs[name], rtol=1e-6, err_msg=f"{name} from {who}")


def whole_process(folder: Path, repeat: int) -> Iterator[Line]:
    for peer, aim in (("handcalcs", "at most 0.4"), ("efficalc", "at most 2")):
        work = f"check to HTML, whole process / {peer}"
        if not find_spec(peer):
            yield work, "", "not installed", "", aim
            continue
        command = (sys.executable, HERE / f"slab_{peer}.py", folder / "peer.html")
        require_agreement(frprules.check(JOB), json.loads(process(*command)), peer)
        ours, theirs = in_turns(
            repeat, lambda: process(*FRPRULES, "check", JOB, "-o", folder / "slab.html"), lambda c=command: process(*c)
        )
        yield work, f"{ours:.2f} s", f"{theirs:.2f} s", f"{ours / theirs:.2f}", aim


def reports(folder: Path, repeat: int) -> Iterator[Line]:
    work, aim = "HTML reports a second / efficalc", "at least 10"
    if not find_spec("efficalc"):
        yield work, "", "not installed", "", aim
        return
    from slab_efficalc import report

    require_agreement(frprules.check(JOB), report()[1], "efficalc")
    job, spans = yaml.safe_load(JOB.read_text(encoding="utf-8")), itertools.count(240)

    def another_span() -> bytes:  # As in a schedule. Only the lines that do not change are found already typeset.
        return frprules.check(job | {"inputs": job["inputs"] | {"l": f"{next(spans)} in"}}).render("html")

    same, varied, theirs = in_turns(4 * repeat, lambda: frprules.check(job).render("html"), another_span, report)
    for how, ours, goal in (("the same slab", same, aim), ("a new span each time", varied, "")):
        yield f"{work}, {how}", f"{1 / ours:.1f}", f"{1 / theirs:.1f}", f"{theirs / ours:.1f}", goal


def million_slabs() -> tuple[Callable[[], Any], Callable[[], Any]]:
    random = np.random.default_rng(0)
    span, h, A_f, f_c, q_L = (
        random.uniform(*ends, 1_000_000) for ends in ((120, 320), (8, 18), (0.3, 1.5), (3000, 8000), (0.2, 1))
    )
    varied = {"l": (span, "in"), "h": (h, "in"), "d": (h - 2, "in"), "A_f": (A_f, "in^2"), "f_c": (f_c, "psi")}
    varied["q_L"] = (q_L, "psi")
    inputs = job_inputs(**{name: frprules.Quantity(*value) for name, value in varied.items()})
    return (
        lambda: frprules.evaluate("aci-440.11-22", list(COMPARED), inputs, "one-way-slab"),
        lambda: slabs(*(values for values, _ in varied.values())),
    )


def alone(side: int, repeat: int) -> float:
    return in_turns(repeat, million_slabs()[side])[0]


def arrays(folder: Path, repeat: int) -> Iterator[Line]:
    """Half of numpy's time goes on getting fresh memory, so it matters what has run in its process before."""
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        rounds = pool.starmap(alone, [(0, 5), (1, 5)] * repeat, chunksize=1)  # In turns, as the machine's speed drifts.
    apart = [min(rounds[0::2]), min(rounds[1::2])]
    works = million_slabs()
    require_agreement(works[0](), works[1](), "numpy")
    for how, (ours, theirs), aim in (
        ("each in its own process", apart, "at most 1"),
        ("in turns in one process", in_turns(repeat, *works), ""),
    ):
        yield f"1,000,000 slabs / numpy, {how}", f"{ours:.3f} s", f"{theirs:.3f} s", f"{ours / theirs:.2f}", aim


def design(folder: Path, repeat: int) -> Iterator[Line]:
    vary = {"h": "8 in .. 20.45 in step 0.05 in", "bar": "No. 4 .. No. 7", "s": "2 in .. 11.9 in step 0.1 in"}
    job = job_with_bars(folder, design={"vary": vary, "minimize": ["h", "A_f"]})
    search = json.loads(process(*FRPRULES, "design", job, "--json"))["design"]
    if not search["found"] or sum(search["candidates"].values()) != 100_000:
        raise SystemExit(f"The search is not the one meant: {search['candidates']}")
    ours, one = in_turns(repeat, lambda: process(*FRPRULES, "design", job), lambda: process(*FRPRULES, "check", job))
    yield "design over 100,000 / one check", f"{ours:.2f} s", f"{one:.2f} s", f"{ours / one:.2f}", "at most 2"


def sweep(folder: Path, repeat: int) -> Iterator[Line]:
    """Once each, whatever `repeat` is: the larger writes half a gigabyte."""
    seconds, printed = [], ""
    for count, loads in ((1_000_000, "20 psf .. 110 psf step 10 psf"), (10_000_000, "20 psf .. 119 psf step 1 psf")):
        vary = {"q_L": loads, "l": "10 ft .. 29.98 ft step 0.02 ft", "h": "8 in .. 17.9 in step 0.1 in"}
        command = [*FRPRULES, "sweep", job_with_bars(folder, sweep={"vary": vary}), "-o", folder / "sweep.csv"]
        start = time.perf_counter()
        printed = process(*([sys.executable, "-c", WITH_PEAK] if find_spec("resource") else []), *command)
        seconds.append(time.perf_counter() - start)
        if f"{count:,} cells" not in printed:
            raise SystemExit(f"The sweep is not the one meant: {printed}")
    small, large = seconds
    yield "sweep to CSV, 10,000,000 / 1,000,000", f"{large:.1f} s", f"{small:.1f} s", f"{large / small:.1f}", "about 10"
    if find_spec("resource"):
        megabytes = int(printed.split()[-1]) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        yield "peak memory of the larger sweep", f"{megabytes:.0f} MB", "", "", "under 500 MB"


def packages(folder: Path, repeat: int) -> Iterator[Line]:
    """Once each, whatever `repeat` is: they take minutes."""
    yield from pdf_package()
    yield from edited_package()


def main() -> None:
    works = (whole_process, reports, arrays, design, sweep, spans, schedule, forces, packages)
    benchmarks = {work.__name__: work for work in works}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", action="append", choices=list(benchmarks))
    parser.add_argument("--repeat", type=int, default=5)
    options = parser.parse_args()
    compileall.compile_dir(Path(frprules.__file__).parent, quiet=1)  # As pip does for the peers, and for a wheel.
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work / against | frprules | Other | Ratio | Aim |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in options.only or benchmarks:
            for line in benchmarks[name](Path(folder), options.repeat):
                print(f"| {' | '.join(line)} |", flush=True)


if __name__ == "__main__":
    main()
