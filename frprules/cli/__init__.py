"""The command line: a thin front over the public API. Each command lives in the module of its name."""

from __future__ import annotations

import gc
import os
import signal
import warnings
from importlib import import_module
from typing import Any

import click

from frprules.cli.console import prepare_streams, say, say_errors
from frprules.errors import FrprulesError, each_error
from frprules.version import VERSION

BAD_INPUT = 2
INTERRUPTED = 130
COMMANDS = [
    "check",
    "new",
    "eval",
    "design",
    "solve",
    "sweep",
    "batch",
    "derive",
    "compare",
    "audit",
    "verify",
    "confirm",
    "serve",
    "codes",
    "show",
    "diff",
    "lint",
    "lock",
    "schema",
]


def _say_warning(message: Warning | str, *origin: Any, **more: Any) -> None:
    say(f"Warning: {message}", err=True)


class _Commands(click.Group):
    """Imports only the command that is run, and turns our errors into messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"frprules.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.showwarning = _say_warning
                return super().invoke(ctx)
        except FrprulesError as error:
            say_errors(each_error(error))
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            say("Stopped. Earlier output is left as it was.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="frprules")
def cli() -> None:
    """Check concrete members against design codes, and write the cited calculation.

    \b
    Examples:
      frprules new one-way-slab -o slab.yaml
      frprules check slab.yaml -o slab.pdf
      frprules serve

    \b
    Exit status:
      0  every check passes
      1  a check fails, or lint, audit or verify finds something
      2  bad input
      3  nothing fails, but something could not be checked, or is left to confirm
    """


def main() -> None:
    prepare_streams()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that a half-written file is cleared away.
    # Start-up: nothing here uses linear algebra's threads, and loading makes many objects but little garbage.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    try:
        cli(prog_name="frprules")
    finally:
        gc.freeze()  # Python would otherwise spend a third of the run collecting the rules as it exits.
