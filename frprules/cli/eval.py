"""frprules eval"""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

import click

from frprules.api import work_out
from frprules.cli.console import say, say_json, say_table, say_wrapped
from frprules.cli.options import json_option, read_assignments, rules_option
from frprules.errors import InputError
from frprules.job import exit_status_of
from frprules.job.working import WorkedValues
from frprules.resolve.names import find_name
from frprules.rulebook import Rulebook, load_library


@click.command("eval")
@click.argument("arguments", metavar="NAME... NAME=VALUE...", nargs=-1, required=True)
@click.option("--code", required=True, metavar="ID", help="The edition.")
@click.option("--member", metavar="M", help="The member. With none, a section's quantities.")
@click.option(
    "--units", type=click.Choice(["us", "si"], case_sensitive=False), help="Units to show. By default, the edition's."
)
@click.option("--steps", is_flag=True, help="Also list every step, with its clause.")
@json_option
@rules_option
def command(
    arguments: tuple[str, ...],
    code: str,
    member: str | None,
    units: str | None,
    steps: bool,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """Work out single quantities, with no job file.

    The exit status is 3 if one of them has no value.

    \b
    Examples:
      frprules eval --code aci-440.11-22 E_c f_r f_c=4ksi
      frprules eval --code aci-440.11-22 phi_M_n b=12in d=12in f_c=4ksi "A_f=0.69 in^2" f_fu_star=145ksi E_f=8700ksi
    """
    names = [argument for argument in arguments if "=" not in argument]
    if not names:
        raise InputError("no quantity is asked for", mend="Name one before the inputs, as in: E_c f_c=4ksi")
    inputs = read_assignments(argument for argument in arguments if "=" in argument)
    _refuse_split_values(arguments, load_library(rules).rulebook(code, member))
    worked = work_out(code, names, inputs, member, units=units, rules=rules)
    if as_json:
        say_json(worked.to_dict())
    else:
        _say_values(worked, steps)
    raise SystemExit(exit_status_of(["pass" if worked.is_complete else "incomplete"]))


def _say_values(worked: WorkedValues, steps: bool) -> None:
    traced, units = worked.traced, worked.units
    if steps:
        rows = [[r.name, r.show(units), str(r.formula or ""), r.rule.citation] for r in traced if r.rule]
        say_table(["Step", "Value", "Formula", "Clause"], rows)
        say()
    for name, result in worked.asked.items():
        if result.has_value:
            say(f"{name} = {result.show(units)}  ({result.rule.citation if result.rule else result.origin})")
        else:
            say_wrapped(result.reason, f"{name}: ", status="incomplete")
    if assumed := [f"{result.name} = {result.show(units)}" for result in traced if result.origin == "assumed"]:
        say_wrapped(", ".join(assumed), "Assumed: ")
    if worked.unused:
        say_wrapped(", ".join(worked.unused), "Given, but not used: ")
    for warning in worked.warnings:
        say_wrapped(warning, "Warning: ")


def _refuse_split_values(arguments: tuple[str, ...], book: Rulebook) -> None:
    """Without quotes, the shell hands over `f_c=4 ksi` as an input with no unit and a name."""
    for before, word in pairwise(arguments):
        if "=" in before and "=" not in word:
            try:
                find_name(book, word)
            except InputError as error:
                mend = f'{error.mend} If it belongs to the value before it, write "{before} {word}" in quotes.'
                raise InputError(error.cause, error.where, mend.strip()) from None
