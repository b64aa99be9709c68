"""frprules diff"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.authoring.describe import full_text, subject_text
from frprules.authoring.diff import CHANGES, Change
from frprules.cli.console import say, say_json, say_table, say_wrapped
from frprules.cli.options import PATH, firm_option, json_option, report_option, rules_option
from frprules.diffing import EditionDiff, diff


@click.command("diff")
@click.argument("first", metavar="A")
@click.argument("second", metavar="B")
@click.argument("job", metavar="[JOB]", required=False, type=PATH)
@click.option("--job", "named_job", type=PATH, metavar="JOB", help="The same as the JOB argument.")
@click.option("--member", metavar="M", help="Only what is in force for this member.")
@report_option
@firm_option
@json_option
@rules_option
def command(
    first: str,
    second: str,
    job: Path | None,
    named_job: Path | None,
    member: str | None,
    outputs: tuple[Path, ...],
    firm: Path | None,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """List what differs between two editions.

    Provisions are added, removed, changed, rearranged (the same formula, written otherwise) or renumbered. Given a
    job, it shows instead which results move, the clauses of B that move them, and the load combinations that differ.

    \b
    Examples:
      frprules diff aci-318-14 aci-318-19 --member one-way-slab
      frprules diff aci-318-14 aci-318-19 slab.yaml -o changes.pdf
      frprules diff aci-440.11-22 county-2027 slab.yaml --rules county
    """
    found = diff(first, second, job or named_job, member=member, rules=rules)
    for output in outputs:
        found.save(output, firm=firm)
    if as_json:
        say_json(found.to_dict())
        return
    (_say_moves if found.runs else _say_changes)(found)
    for heading, notes in found.notes():
        say(heading)
        for note in notes:
            say_wrapped(note, "  ")
        say()
    if found.runs:
        say(found.conclusion()[1])
    else:
        if carried := sum(change.kind == "carried over" for change in found.changes):
            say(f"{carried} provisions are carried over, under numbers that are not confirmed.")
        say(f"{sum(change.kind == 'unchanged' for change in found.changes)} provisions are the same in both.")
    for output in outputs:
        say(f"Wrote {output}")


def _say_changes(found: EditionDiff) -> None:
    for kind in CHANGES:
        if listed := [change for change in found.changes if change.kind == kind]:
            say(f"{kind.capitalize()} ({len(listed)})")
            for change in listed:
                _say_change(change, [edition.document for edition in found.editions])
            say()


def _say_change(change: Change, documents: list[str]) -> None:
    provision = change.provision
    sides = [(mark, side) for mark, side in (("-", change.old), ("+", change.new)) if side]
    members = f" ({', '.join(provision.members)})" if provision.members else ""
    clauses = (side.clause if side.document in documents else side.citation for _, side in sides)
    say(f"  {subject_text(provision)}{members}: {' -> '.join(clauses)}  [{provision.key}]")
    if change.kind != "renumbered":
        for mark, side in sides:
            say_wrapped(full_text(side), f"    {mark} ")


def _say_moves(found: EditionDiff) -> None:
    if found.moves:
        say_table(["Result", *(edition.id for edition in found.editions), "Moved by"], map(found.row_of, found.moves))
        say()
        for cause in found.causes:
            say_wrapped(full_text(cause), f"{cause.citation}: ")
        say()
