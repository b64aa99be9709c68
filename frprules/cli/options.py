"""Options that several commands share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from frprules.errors import InputError, Location
from frprules.files import located, require_extension, require_folder_of

_OUTPUTS = ("outputs", "packages")


class _Path(click.Path):
    """A path on the command line. No output may be a file that the same command reads."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        path = Path(value)
        if param and ctx:
            is_output = param.name in _OUTPUTS
            named = ctx.meta.setdefault("frprules.paths", {True: [], False: []})
            named[is_output].append(path)
            if any(_same_file(path, other) for other in named[not is_output]):
                cause = "the output would overwrite this file, which is also an input"
                raise InputError(cause, Location(str(path)), "Choose another name for the output.")
            if is_output:
                require_folder_of(path)
        return path


def _same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return False


PATH = _Path()


def require_report_names(ctx: click.Context, param: click.Parameter, paths: tuple[Path, ...]) -> tuple[Path, ...]:
    """Told before the work starts, and before any other output is written."""
    for path in paths:
        from frprules.report import EXTENSIONS

        require_extension(path, [f".{extension}" for extension in EXTENSIONS])
    return paths


rules_option = click.option(
    "--rules", "rules", multiple=True, type=PATH, metavar="DIR", help="Also load the editions in this folder."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
report_option = click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=PATH,
    metavar="FILE",
    callback=require_report_names,
    help="Write a report; the extension gives the format: .pdf .html .docx .md .json. May be repeated.",
)
brief_option = click.option("--brief", is_flag=True, help="The same as --detail summary.")
detail_option = click.option(
    "--detail",
    type=click.Choice(["summary", "standard", "full"], case_sensitive=False),
    help="How much the report shows. By default standard, or what the job asks for.",
)
firm_option = click.option(
    "--firm", type=PATH, metavar="FILE", help="Your firm's wording, confirmations, logo and templates."
)


def read_assignments(arguments: Iterable[str]) -> dict[str, str]:
    """NAME=VALUE arguments, as the inputs of a job."""
    inputs: dict[str, str] = {}
    for argument in arguments:
        where = Location(f"argument `{argument}`")
        name, equals, value = argument.partition("=")
        if not equals or not name.strip():
            raise InputError("this is not an input", where, 'Write NAME=VALUE, in quotes if it has spaces: "h=8 in".')
        if name.strip() in inputs:
            raise InputError(f"`{name}` is given twice", where, "Keep one of them.")
        inputs[located(name.strip(), where)] = located(value.strip(), where)
    return inputs
