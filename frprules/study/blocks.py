"""The keys of a job's design, solve and sweep blocks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from frprules.errors import InputError
from frprules.files import Entries, where_of
from frprules.job import Job
from frprules.job.jobfile import plain
from frprules.rulebook.schema import Key, Record, read_record

_VARY = Key("map", "Input to a range (5 in .. 10 in step 0.5 in) or a list.", required=True)
BLOCKS: Mapping[str, Record] = {
    "design": {
        "vary": _VARY,
        "minimize": Key("texts", "Quantities or expressions, in order of priority.", required=True),
    },
    "solve": {
        "least": Key("text", "The input whose least passing value is wanted."),
        "greatest": Key("text", "The input whose greatest passing value is wanted."),
        "between": Key("any", "Where to look: a range, with or without a step, or a list."),
        "checks": Key("texts", "The checks to pass. By default, all."),
        "each": Key("flag", "Also give the value that each check allows by itself."),
    },
    "sweep": {
        "vary": _VARY,
        "show": Key("texts", "Quantities, expressions and checks to add as columns."),
        "checks": Key("texts", "The checks to make, or `none`. By default, all."),
        "solve": Key("map", "A solve block: each cell holds its answer."),
        "design": Key("map", "A design block: each cell holds its winner."),
        "plot": Key("map", "What the plot shows."),
    },
    "plot": {
        "x": Key("text", "The varied input along the horizontal axis."),
        "y": Key("texts", "The columns to draw."),
    },
}


def read_block(name: str, raw: Any, changes: Mapping[str, Any] | None = None) -> Any:
    """`changes` are flags or keywords. Each that is set takes the place of the block's key."""
    if not isinstance(raw, Mapping):
        return read_record(raw, BLOCKS[name], f"{name} block", InputError)
    block = Entries()
    if where := where_of(raw):
        block.where = where
    for key, value in {**raw, **{k: v for k, v in (changes or {}).items() if v is not None}}.items():
        is_plain = isinstance(value, str | dict | list) or key == "between"
        block[key] = value if is_plain else plain(value)
    return read_record(block, BLOCKS[name], f"{name} block", InputError)


def block_of(job: Job, name: str, changes: Mapping[str, Any]) -> Any:
    if name not in job.studies and all(value is None for value in changes.values()):
        mend = f"Add one, or give it as options: see `frprules {name} --help`."
        raise InputError(f"this job has no `{name}:` block", job.where, mend)
    return read_block(name, job.studies.get(name, {}), changes)
