"""frprules lock"""

from __future__ import annotations

from pathlib import Path

import click

from frprules.authoring.locks import lock_path, renew_lock
from frprules.cli.console import say
from frprules.cli.options import rules_option
from frprules.errors import InputError
from frprules.rulebook import load_library


@click.command("lock")
@click.option("--code", "codes", multiple=True, metavar="ID", help="Lock only this edition. May be repeated.")
@rules_option
def command(codes: tuple[str, ...], rules: tuple[Path, ...]) -> None:
    """Write or renew editions' locks, and say what changed.

    A lock, codes/ID.lock, lists every provision in force in an edition, with a digest of its formula. `lint` fails
    once an edit or an upgrade has changed any of them. With --rules it locks the editions in that folder.

    \b
    Examples:
      frprules lock --rules county
    """
    library = load_library(rules)
    editions = list(map(library.edition, codes)) or [e for e in library.editions.values() if not (rules and e.is_ours)]
    if not editions:
        raise InputError("the folder has no edition to lock", mend="An edition has a manifest in codes/.")
    for edition in editions:
        changes = renew_lock(library, edition)
        if changes is None:
            say(f"{edition.id}: wrote {lock_path(edition)}")
            continue
        say(f"{edition.id}: {'renewed' if changes else 'no change'}")
        for change in changes:
            say(f"  {change}")
