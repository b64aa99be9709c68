"""What the commands of the studies share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NoReturn, TypeVar

import click

from frprules.cli.console import say, say_json
from frprules.cli.options import read_assignments
from frprules.job import CheckedJob
from frprules.study import Design, Solution

Found = TypeVar("Found", Design, Solution)

vary_option = click.option(
    "--vary", multiple=True, metavar="NAME=VALUES", help="A range or a list. These replace the block's `vary`."
)
show_option = click.option("--show", multiple=True, metavar="NAME", help="Add a column for this. May be repeated.")
least_option = click.option("--least", metavar="NAME", help="Find the least value of this input that passes.")
greatest_option = click.option("--greatest", metavar="NAME", help="Find the greatest value of this input that passes.")
between_option = click.option("--between", metavar="RANGE", help="Where to look: LOW .. HIGH [step STEP], or a list.")
checks_option = click.option("--check", "checks", multiple=True, metavar="ID", help="Only this check. May be repeated.")
each_option = click.option("--each", is_flag=True, help="Also give the value that each check allows by itself.")


def read_varied(arguments: Sequence[str]) -> dict[str, str] | None:
    return read_assignments(arguments) or None


def listed(arguments: Sequence[str]) -> list[str] | None:
    return list(arguments) or None


def assignments(values: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {text}" for name, text in values.items())


def count_line(what: str, counts: Mapping[str, int]) -> str:
    total = sum(counts.values())
    parts = ", ".join(f"{count:,} {verdict}" for verdict, count in counts.items())
    return f"{total:,} {what.removesuffix('s') if total == 1 else what}: {parts}."


def save_reports(
    checked: CheckedJob | None, outputs: Sequence[Path], brief: bool, detail: str | None, firm: Path | None
) -> list[str]:
    """Write the reports of an answer, if there is one. The result is what to tell the user."""
    if checked is None or not outputs:
        return [f"Did not write {output}: there is nothing to report." for output in outputs]
    from frprules.report import save_each

    return [f"Wrote {path}" for path in save_each([checked], outputs, brief=brief, detail=detail, firm=firm)]


def conclude(found: Found, describe: Callable[[Found], None], as_json: bool, written: Sequence[str]) -> NoReturn:
    if as_json:
        say_json(found.to_dict())
    else:
        describe(found)
        for line in written:
            say(line)
    raise SystemExit(found.exit_status)
