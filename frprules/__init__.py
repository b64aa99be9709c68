"""Checks concrete members against design codes, and writes the cited calculation."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from frprules.errors import FrprulesError, InputError, OutputError, RuleError
from frprules.version import VERSION

if TYPE_CHECKING:
    from frprules.api import Calculation, check, evaluate
    from frprules.confirming import confirm
    from frprules.diffing import diff
    from frprules.review import audit, compare, verify
    from frprules.study import batch, derive, design, solve, sweep
    from frprules.units import Quantity

__version__ = VERSION
__all__ = [
    "Calculation",
    "FrprulesError",
    "InputError",
    "OutputError",
    "Quantity",
    "RuleError",
    "audit",
    "batch",
    "check",
    "compare",
    "confirm",
    "derive",
    "design",
    "diff",
    "evaluate",
    "solve",
    "sweep",
    "verify",
]

# Imported on first use, so that each command starts with only what it needs.
_HOMES = {
    "api": ("Calculation", "check", "evaluate"),
    "confirming": ("confirm",),
    "diffing": ("diff",),
    "review": ("audit", "compare", "verify"),
    "study": ("batch", "derive", "design", "solve", "sweep"),
    "units": ("Quantity",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"frprules.{module}"), name)
    raise AttributeError(f"module 'frprules' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*globals(), *__all__]
