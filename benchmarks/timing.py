"""What the benchmarks share: running and timing the product, and the slab that most of them use."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

HERE = Path(__file__).parent
JOB = HERE / "slab.yaml"
FRPRULES = [sys.executable, "-c", "from frprules.cli import main; main()"]
# A process inherits its parent's peak memory, so the sweep is started from a small one that reports its child's.
WITH_PEAK = (
    "import resource, subprocess, sys; status = subprocess.call(sys.argv[1:]); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss); sys.exit(status)"
)

Line = tuple[str, str, str, str, str]  # Work, our figure, the other's, their ratio, the aim.


def process(*command: object) -> str:
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1, 3) or done.stderr:  # The slab fails its deflection checks, as published.
        raise SystemExit(f"{command[-3:]} ended with status {done.returncode}:\n{done.stderr}")
    return done.stdout


def in_turns(repeat: int, *works: Callable[[], object]) -> list[float]:
    least = [float("inf")] * len(works)
    for _ in range(repeat):
        for position, work in enumerate(works):
            start = time.perf_counter()
            work()
            least[position] = min(least[position], time.perf_counter() - start)
    return least


def job_inputs(**changes: Any) -> dict[str, Any]:
    inputs = yaml.safe_load(JOB.read_text(encoding="utf-8"))["inputs"] | changes
    return {name: value for name, value in inputs.items() if value is not None}


def job_with_bars(folder: Path, **blocks: Any) -> Path:
    """The same slab with a bar size, spacing and cover, so that every check is made."""
    inputs = job_inputs(d=None, A_f=None, c_c="1.75 in", bar="No. 5 @ 4 in", exposure="interior", product="astm-d7957")
    job = {"code": "aci-440.11-22", "member": "one-way-slab", "inputs": inputs, **blocks}
    (folder / "job.yaml").write_text(yaml.safe_dump(job, sort_keys=False), encoding="utf-8")
    return folder / "job.yaml"
