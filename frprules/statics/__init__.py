"""Linear statics of a line of spans with one stiffness, for many lines at once.

Every array has the lines down its first axis. Loads and deflections are positive downward, couples clockwise, and
moments when they sag.
"""

from frprules.statics.deflections import greatest_deflection
from frprules.statics.line import Line, Loads, SolvedLine, is_stable, solve_line
from frprules.statics.patterns import Loading, SpanStates, span_states

__all__ = [
    "Line",
    "Loading",
    "Loads",
    "SolvedLine",
    "SpanStates",
    "greatest_deflection",
    "is_stable",
    "solve_line",
    "span_states",
]
