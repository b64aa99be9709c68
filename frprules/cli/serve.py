"""frprules serve"""

from __future__ import annotations

import sys
import threading
import webbrowser
from pathlib import Path

import click

from frprules.cli.console import say
from frprules.cli.options import firm_option, rules_option

DEFAULT_PORT = 8440  # Always the same, because a browser keeps the form by its address.


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=DEFAULT_PORT,
    metavar="N",
    help=f"The port; 0 takes any free one. By default {DEFAULT_PORT}.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@firm_option
@rules_option
def command(port: int, no_browser: bool, firm: Path | None, rules: tuple[Path, ...]) -> None:
    """Check members on a web page that only this computer can reach.

    \b
    Examples:
      frprules serve
      frprules serve --port 0 --no-browser
      frprules serve --rules our-rules --firm firm.yaml
    """
    from frprules.confirming.firm_file import firm_or_none_yet
    from frprules.rulebook import load_library
    from frprules.web import address_of, create_app, listen

    # A fault in either is told here, and not at the first download.
    firm_or_none_yet(firm)
    editions = load_library(rules).editions
    server = listen(create_app(rules, firm), port)
    say(f"Serving {len(editions)} editions at {address_of(server)}")
    if firm and not firm.exists():
        say(f"There is no {firm} yet. The first confirmation that you record will create it.")
    say("Press Ctrl+C to stop.")
    sys.stdout.flush()
    if not no_browser and sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        # Some browsers keep their caller waiting until they have the page.
        threading.Thread(target=webbrowser.open, args=[address_of(server)], daemon=True).start()
    server.serve_forever()
