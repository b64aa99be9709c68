"""The trace: the results that something was made from, each after those that it needs."""

from __future__ import annotations

from collections.abc import Iterable

from frprules.resolve.results import Result


def trace(roots: Iterable[Result], seen: set[Result] | None = None) -> list[Result]:
    """Pass one `seen` to several calls, and each result appears only where it is first needed."""
    seen = set() if seen is None else seen
    ordered: list[Result] = []

    begun: set[Result] = set()
    equations: list[Result] = []  # Terms of roots' equations, each waiting until all that it reads is in place.

    def visit(result: Result) -> None:
        if result in seen:
            return
        seen.add(result)
        begun.add(result)
        if result.rule and result.rule.solve:  # It follows what is fixed in its equation, and precedes the rest.
            for part in ancestry_of_all(result.sources, result):
                if result not in ancestry(part, result):
                    visit(part)
            equations.extend(result.sources)
        else:
            for read in result.sources:
                visit(read)
        begun.remove(result)
        ordered.append(result)
        for term in list(equations):
            if term in equations and begun.isdisjoint(ancestry(term)):
                equations.remove(term)
                visit(term)

    for root in roots:
        visit(root)
    return ordered


def ancestry(result: Result, stop: Result | None = None) -> dict[Result, None]:
    """The result and all that it rests on, not looking behind `stop`."""
    return ancestry_of_all([result], stop)


def ancestry_of_all(results: Iterable[Result], stop: Result | None = None) -> dict[Result, None]:
    found: dict[Result, None] = {}
    stack = list(results)[::-1]
    while stack:
        result = stack.pop()
        if result not in found:
            found[result] = None
            if result is not stop:
                stack.extend(reversed(result.sources))
    return found
