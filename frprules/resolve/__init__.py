"""The dependency graph, its evaluation for one case or many, and the trace."""

from frprules.resolve.accounting import Account, account_for, run_checks
from frprules.resolve.checks import CheckResult, Status, verdict_of
from frprules.resolve.deviations import Deviation
from frprules.resolve.inputs import read_inputs
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Given, Lack, Problem, Result
from frprules.resolve.trace import trace
from frprules.resolve.watching import Watcher

Kind = Lack  # As released.

__all__ = [
    "Account",
    "CheckResult",
    "Deviation",
    "Given",
    "Kind",
    "Lack",
    "Problem",
    "Resolver",
    "Result",
    "Status",
    "Watcher",
    "account_for",
    "read_inputs",
    "run_checks",
    "trace",
    "verdict_of",
]
