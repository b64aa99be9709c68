"""Units: reading what people type, dimensions, and showing values. Inside, all values are SI floats."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from frprules.units.dimension import DIMENSIONLESS, Dimension, describe_dimension
from frprules.units.display import format_number, format_ratio, format_value
from frprules.units.numerals import uses_decimal_comma
from frprules.units.parsing import EXPRESSION_UNITS, parse_unit
from frprules.units.reading import Reading, read_value
from frprules.units.unit import Unit

if TYPE_CHECKING:
    from frprules.units.quantities import Quantity, registry

__all__ = [
    "DIMENSIONLESS",
    "EXPRESSION_UNITS",
    "Dimension",
    "Quantity",
    "Reading",
    "Unit",
    "describe_dimension",
    "format_number",
    "format_ratio",
    "format_value",
    "parse_unit",
    "read_value",
    "registry",
    "uses_decimal_comma",
]


def __getattr__(name: str) -> Any:
    """pint takes a fifth of start-up, and a job that is typed needs none of it."""
    if name not in ("Quantity", "registry"):
        raise AttributeError(f"module 'frprules.units' has no attribute {name!r}")
    return getattr(import_module("frprules.units.quantities"), name)
