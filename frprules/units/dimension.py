"""Dimensions with exact powers, and their names in engineers' words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Dimension:
    """Powers of [length], [mass] and [time], under pint's names for them."""

    __slots__ = ("_hash", "powers")

    def __init__(self, powers: Mapping[str, Any]) -> None:
        self.powers: Mapping[str, Fraction] = Counter({base: exact_power(p) for base, p in powers.items() if p})  # type: ignore[assignment]
        self._hash = hash(frozenset(self.powers.items()))

    @classmethod
    def of(cls, powers: Mapping[str, Any]) -> Dimension:
        return cls(powers)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Dimension) and self.powers.items() == other.powers.items())

    def __reduce__(self) -> tuple[Any, ...]:
        return Dimension, (dict(self.powers),)

    def __repr__(self) -> str:
        return f"<Dimension: {self}>"

    @property
    def as_force_length_time(self) -> tuple[Fraction, Fraction, Fraction]:
        """The same powers as engineers count them, with force in place of mass."""
        mass, length, time = (exact_power(self.powers[base]) for base in ("[mass]", "[length]", "[time]"))
        return mass, length - mass, time + 2 * mass

    def __mul__(self, other: Dimension) -> Dimension:
        return _product(self, other, 1)

    def __truediv__(self, other: Dimension) -> Dimension:
        return _product(self, other, -1)

    def __pow__(self, power: Fraction | int) -> Dimension:
        return _product(DIMENSIONLESS, self, exact_power(power))

    def __str__(self) -> str:
        return describe_dimension(self)


@lru_cache(maxsize=1024)
def _product(first: Dimension, second: Dimension, power: Fraction | int) -> Dimension:
    return Dimension(
        {base: first.powers[base] + power * second.powers[base] for base in {**first.powers, **second.powers}}
    )


def exact_power(power: Any) -> Fraction:
    return Fraction(power).limit_denominator(1000) if isinstance(power, float) else Fraction(power)


DIMENSIONLESS = Dimension.of({})
LENGTH = Dimension.of({"[length]": 1})
MASS = Dimension.of({"[mass]": 1})
TIME = Dimension.of({"[time]": 1})
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2

_NAMES = {
    DIMENSIONLESS: "a pure number",
    LENGTH: "a length",
    LENGTH**2: "an area (length²)",
    LENGTH**3: "a volume or section modulus (length³)",
    LENGTH**4: "a moment of inertia (length⁴)",
    LENGTH**-1: "a curvature (1 / length)",
    FORCE: "a force",
    FORCE * LENGTH: "a moment (force × length)",
    FORCE * LENGTH**2: "a flexural stiffness (force × length²)",
    FORCE / LENGTH: "a line load (force / length)",
    STRESS: "a stress (force / length²)",
    FORCE / LENGTH**3: "a unit weight (force / length³)",
    TIME: "a duration",
    MASS: "a mass",
    MASS / LENGTH**3: "a density (mass / length³)",
}


def describe_dimension(dim: Dimension) -> str:
    if dim in _NAMES:
        return _NAMES[dim]
    mass, length, time = (exact_power(dim.powers[base]) for base in ("[mass]", "[length]", "[time]"))
    terms = list(zip(("force", "length", "time"), dim.as_force_length_time, strict=True))
    if mass and not time:
        terms = [("mass", mass), ("length", length)]
    above = " × ".join(raised(name, power) for name, power in terms if power > 0) or "1"
    return "a quantity in " + " / ".join([above, *below_the_line(terms)])


def raised(name: str, power: Fraction) -> str:
    """A name to a positive power, for people to read."""
    if power.denominator != 1:
        return f"{name}^({power})"
    return name if power == 1 else name + str(power).translate(_SUPERSCRIPTS)


def below_the_line(terms: Iterable[tuple[str, Fraction]]) -> list[str]:
    return [raised(name, -power) for name, power in terms if power < 0]
