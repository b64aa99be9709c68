"""frprules confirm"""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import click

from frprules.cli.console import say, say_json, say_table, say_wrapped
from frprules.cli.options import PATH, json_option, rules_option
from frprules.cli.progress import progress_bar
from frprules.confirming import Checklist, confirm
from frprules.confirming.items import LAPSED, UNPINNED
from frprules.confirming.statements import subject_of
from frprules.files import require_extension

_LISTED_BESIDE_A_SHEET = 10


@click.command("confirm")
@click.argument("jobs", metavar="[JOB]...", nargs=-1, type=PATH)
@click.option("--code", metavar="ID", help="Take every provision of this edition.")
@click.option("--firm", type=PATH, metavar="FILE", help="Your firm's file, which holds its confirmations.")
@click.option(
    "-o", "--output", "outputs", multiple=True, type=PATH, metavar="SHEET.xlsx", help="Write the sheet to fill in."
)
@click.option("--all", "with_confirmed", is_flag=True, help="List what is confirmed too, as to add its wording.")
@click.option("--read", type=PATH, metavar="SHEET.xlsx", help="Record a sheet's answers in the firm's file.")
@click.option("--carry-over", is_flag=True, help="Record the confirmations of the same formulas in an earlier edition.")
@json_option
@rules_option
def command(
    jobs: tuple[Path, ...],
    code: str | None,
    firm: Path | None,
    outputs: tuple[Path, ...],
    with_confirmed: bool,
    read: Path | None,
    carry_over: bool,
    as_json: bool,
    rules: tuple[Path, ...],
) -> None:
    """List what is left to confirm against the standard, and record the answers.

    The provisions that the jobs use come first, by how far each moves the governing ratio. The exit status is 0 if
    nothing is left to confirm, and otherwise 3. With --read alone it is 0 once the answers are recorded.

    \b
    Examples:
      frprules confirm slab.yaml beam.yaml --firm firm.yaml -o sheet.xlsx
      frprules confirm --code aci-440.11-22 -o sheet.xlsx
      frprules confirm --read sheet.xlsx --firm firm.yaml
    """
    for output in outputs:
        require_extension(output, [".xlsx"])
    with progress_bar("Ranking") as progress:
        checklist = confirm(
            *jobs, code=code, firm=firm, rules=rules, read=read, carry_over=carry_over, progress=progress
        )
    for output in outputs:
        checklist.save(output, with_confirmed=with_confirmed)
    only_reads = bool(read) and not (jobs or code)
    if as_json:
        say_json(checklist.to_dict())
    else:
        if not only_reads:
            _say_items(checklist, with_confirmed, _LISTED_BESIDE_A_SHEET if outputs else None)
        if read or carry_over:
            signed = sum(bool(answer.by) for answer in checklist.recorded)
            say(f"Recorded {len(checklist.recorded)} answers in {firm}, of which {signed} confirm a provision.")
        _say_totals(checklist, bool(outputs or read))
        for output in outputs:
            say(f"Wrote {output}. Fill it in, then run: frprules confirm --read {output} --firm {firm or 'firm.yaml'}")
    raise SystemExit(0 if only_reads else checklist.exit_status)


def _say_items(checklist: Checklist, with_confirmed: bool, most: int | None) -> None:
    items = [item for item in checklist.items if with_confirmed or item.is_pending or item.status == UNPINNED]
    is_ranked, has_one_edition = any(i.weight for i in items), len({i.book.edition for i in items}) == 1
    rows = [
        (
            item.provision.cited_within(item.book.edition.document if has_one_edition else ""),
            subject_of(item.provision, item.book)[:60],
            item.rule,
            item.status,
            *([f"{item.weight.move:.3f}" if item.weight else ""] if is_ranked else []),
        )
        for item in items[:most]
    ]
    if rows:
        say_table(("Clause", "Subject", "Rule", "Status", *(["10 % moves the ratio by"] if is_ranked else [])), rows)
        say(f"and {len(items) - len(rows)} more in the sheet.\n" if len(rows) < len(items) else "")


def _say_totals(checklist: Checklist, has_sheet: bool) -> None:
    statuses, pending = Counter(item.status for item in checklist.items), len(checklist.pending)
    notes = list(checklist.notes)
    if statuses[LAPSED]:
        notes.append(f"Lapsed, because the rule has changed since it was confirmed: {statuses[LAPSED]}.")
    if statuses[UNPINNED]:
        notes.append(
            f"Confirmed by clause alone, and not pinned to a formula: {statuses[UNPINNED]}. A sheet pins them."
        )
    if offered := sum(item.can_carry_over for item in checklist.items):
        notes.append(
            f"Confirmed with the same formula in an earlier edition: {offered}. If this edition states them alike, "
            "under these clause numbers, carry them over with --carry-over."
        )
    for note in notes:
        say_wrapped(note, "Note: ")
    if pending:
        advice = "" if has_sheet else " Write a sheet to fill in with -o SHEET.xlsx."
        say(f"{pending} of {len(checklist.items)} provisions are left to confirm.{advice}", status="incomplete")
    elif checklist.items or not has_sheet:
        say(f"Nothing is left to confirm, of {len(checklist.items)} provisions.", status="pass")
