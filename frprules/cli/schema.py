"""frprules schema"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.authoring.json_schema import file_schema
from frprules.cli.console import say_json
from frprules.cli.options import rules_option
from frprules.job.json_schema import job_schema
from frprules.rulebook import load_library, presentation
from frprules.rulebook.keys import RECORDS
from frprules.study.blocks import BLOCKS

_RECORDS = {"rules": "rule file", "edition": "edition", "member": "member", "family": "family file"}


@click.command("schema")
@click.argument("kind", type=click.Choice(["job", *_RECORDS, "presentation"]))
@rules_option
def command(kind: str, rules: tuple[Path, ...]) -> None:
    """Print a JSON Schema, so that an editor can complete a file.

    \b
    Examples:
      frprules schema job > job.schema.json
      frprules schema rules > rules.schema.json
    """
    if kind == "job":
        say_json(job_schema(load_library(rules), BLOCKS))
    elif kind == "presentation":
        say_json(file_schema(kind, presentation.RECORD))
    else:
        say_json(file_schema(_RECORDS[kind], RECORDS[_RECORDS[kind]]))
