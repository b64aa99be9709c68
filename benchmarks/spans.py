"""A beam on spans against the simple beam, a search over it, and how the cost grows with the spans."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

import yaml
from timing import FRPRULES, Line, in_turns, process

import frprules

JOB = Path(__file__).with_name("spans.yaml")
SIMPLE = Path(__file__).parent.parent / "examples" / "beam.yaml"


def spans(folder: Path, repeat: int) -> Iterator[Line]:
    search = json.loads(process(*FRPRULES, "design", JOB, "--json"))["design"]
    if not search["found"] or sum(search["candidates"].values()) != 10_000:
        raise SystemExit(f"The search is not the one meant: {search['candidates']}")
    commands = (("check", SIMPLE), ("check", JOB), ("design", JOB))
    simple, one, design = in_turns(repeat, *(lambda c=command: process(*FRPRULES, *c) for command in commands))
    yield (
        "three spans, five load types / the simple beam",
        f"{one:.2f} s",
        f"{simple:.2f} s",
        f"{one / simple:.2f}",
        "at most 3",
    )
    yield (
        "design over 10,000 of those / one check",
        f"{design:.2f} s",
        f"{one:.2f} s",
        f"{design / one:.2f}",
        "at most 3",
    )
    job = yaml.safe_load(JOB.read_text(encoding="utf-8"))
    jobs = (job | {"inputs": job["inputs"] | {"spans": ["20 ft"] * count}} for count in (20, 5))
    twenty, five = in_turns(repeat, *(lambda each=each: frprules.check(each) for each in jobs))
    yield "20 spans / 5 spans, in one process", f"{twenty:.2f} s", f"{five:.2f} s", f"{twenty / five:.1f}", "about 4"
