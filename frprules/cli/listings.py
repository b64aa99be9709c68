"""An audit, a verification or a comparison as the terminal shows it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from frprules.cli.console import say, say_json, say_table, say_wrapped
from frprules.review import Review


def deliver(review: Review, as_json: bool, outputs: Sequence[Path] = (), firm: Path | None = None) -> None:
    """Write its reports, print it, and exit with its status."""
    for output in outputs:
        review.save(output, firm=firm)
    if as_json:
        say_json(review.to_dict())
        raise SystemExit(review.exit_status)
    say(f"{review.title}\n")
    for listing in review.listings():
        say(f"{listing.heading}:")
        if listing.header:
            say_table(listing.header, listing.rows, listing.statuses)
        for note in listing.notes:
            say_wrapped("".join(note), "  - ")
        say()
    say_wrapped(": ".join(review.conclusion()), status=review.verdict)
    for output in outputs:
        say(f"Wrote {output}")
    raise SystemExit(review.exit_status)
