"""The dependency graph, its evaluation for one case or many, and the trace."""

from frprules.resolve.checks import CheckResult, Status, run_checks, verdict_of
from frprules.resolve.inputs import read_inputs
from frprules.resolve.resolver import Resolver
from frprules.resolve.results import Given, Kind, Problem, Result
from frprules.resolve.trace import trace
from frprules.resolve.watching import Watcher

__all__ = [
    "CheckResult",
    "Given",
    "Kind",
    "Problem",
    "Resolver",
    "Result",
    "Status",
    "Watcher",
    "read_inputs",
    "run_checks",
    "trace",
    "verdict_of",
]
