"""Running the examples that stand beside a rule or a check."""

from __future__ import annotations

import math

from frprules.errors import FrprulesError
from frprules.resolve import Kind, Resolver, read_inputs
from frprules.resolve.checks import run_check
from frprules.resolve.combined_checks import greatest_under
from frprules.resolve.frame import Frame
from frprules.resolve.names import match_choice
from frprules.rulebook import Provision, Rule, Rulebook
from frprules.rulebook.loading import STRENGTH, Under
from frprules.rulebook.provisions import Example
from frprules.units import format_number, parse_unit, read_value

TOLERANCE = 0.005
OTHER_CASE = "other-case"


def example_fault(book: Rulebook, provision: Provision, example: Example) -> str | None:
    """What is wrong with an example, or None if it gives what it expects."""
    try:
        resolver = Resolver(book, read_inputs(book, example.given, of_example=True))
        if isinstance(provision, Rule):
            return _rule_fault(resolver, provision, example.expect)
        return _check_fault(resolver, provision, example.expect)
    except FrprulesError as error:
        return " ".join(f"{error.cause}. {error.mend}".split())


def _agrees(found: float, expected: float) -> bool:
    return math.isclose(found, expected, rel_tol=TOLERANCE, abs_tol=1e-15)


def _case_fault(applied: Provision | None, wanted: Provision, expect: str, undecided: str) -> str | None:
    if applied is None and undecided:
        return undecided
    if expect == OTHER_CASE:
        return "this case applies, but the example expects another" if applied is wanted else None
    return f"`{applied.key}` applies instead" if applied else "no case applies"


def _rule_fault(resolver: Resolver, rule: Rule, expect: str) -> str | None:
    result = greatest_under(
        resolver, rule.defines, resolver.book.contexts.scope(rule.contexts), Under(resolver.book.builtin(STRENGTH))
    )
    if result.origin == "given":
        return f"it gives {rule.defines} itself"
    if result.rule is not rule or expect == OTHER_CASE:
        is_open = result.origin == "none" and bool(result.reads) and not all(r.has_value for r in result.reads.values())
        return _case_fault(result.rule, rule, expect, result.reason if is_open or result.kind == Kind.ERROR else "")
    if expect in (kind.label for kind in Kind) or not result.has_value:
        label = Kind(int(result.kind)).label
        return None if label == expect else f"it gives {result.reason or result.show()}, not {expect}"
    if result.quantity.choices:
        agrees = match_choice(result.quantity, expect) == result.show()
    else:
        agrees = _agrees(result.value, float(read_value(expect, result.quantity.unit).si))
    return None if agrees else f"it gives {result.show(digits=5)}, not {expect}"


def _check_fault(resolver: Resolver, check: Provision, expect: str) -> str | None:
    result = run_check(Frame(resolver, 0, check.id))
    if expect == result.status == "not-applicable" and result.check in (None, check):
        return None
    if result.check is not check or expect == OTHER_CASE:
        return _case_fault(result.check, check, expect, result.reason if result.status == "incomplete" else "")
    found = max(problem.kind for problem in result.problems).label if result.problems else result.status
    if result.problems or expect[:1].isalpha():
        return None if found == expect else f"it gives {result.reason or found}, not {expect}"
    expected = float(read_value(expect, parse_unit("")).si)
    return None if _agrees(result.ratio, expected) else f"its ratio is {format_number(result.ratio, 5)}, not {expect}"
