"""frprules verify"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.cli.listings import deliver
from frprules.cli.options import PATH, json_option, rules_option
from frprules.cli.progress import progress_bar
from frprules.review import verify


@click.command("verify")
@click.argument("report", type=PATH)
@click.option("--firm", type=PATH, metavar="FILE", help="The firm file with which the report was written.")
@json_option
@rules_option
def command(report: Path, firm: Path | None, as_json: bool, rules: tuple[Path, ...]) -> None:
    """Recompute a PDF, HTML, Word or JSON report, and name whatever differs.

    The exit status is 0 if the report is sound, even where it says that the member fails; 1 if anything differs;
    and 3 if its pages could not be compared. This is no signature.

    \b
    Examples:
      frprules verify slab.pdf
      frprules verify package.html --rules county --json
    """
    with progress_bar("Verifying") as progress:
        verification = verify(report, rules=rules, firm=firm, progress=progress)
    deliver(verification, as_json)
