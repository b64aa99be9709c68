"""Following the resolver at its work, as the page's form and an audit do."""

from __future__ import annotations

from frprules.resolve.results import Result


class Watcher:
    """Pass one to a `Resolver`. Each method does nothing until it is overridden."""

    refuses_impossible = True  # Whether a value that breaks a quantity's `must` is refused.

    def worked_out(self, result: Result) -> None:
        """A new result, before anything reads it. Its value may be replaced here."""

    def asked(self, name: str, scope: int, result: Result) -> None:
        """Every request for a quantity, whether or not its result was known already."""

    def probed(self, name: str, scope: int, deciding: int) -> None:
        """A condition asked whether a quantity is given. `deciding` holds the contexts with a say in that."""

    def shown(self, result: Result, text: str) -> str:
        """The words for a value that a reason states."""
        return text
