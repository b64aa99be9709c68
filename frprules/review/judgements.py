"""What an audit finds of each claimed value."""

from __future__ import annotations

from dataclasses import dataclass

from frprules.resolve import Result
from frprules.review.claims import Claim
from frprules.review.safety import CheckEffect

OK, WRONG, INHERITED, UNCHECKED = "ok", "wrong", "inherited", "unchecked"


@dataclass(frozen=True)
class Judgement:
    claim: Claim
    status: str
    recomputed: Result  # The step as its rule gives it from the other claimed values.
    sources: tuple[str, ...] = ()  # The earlier claims whose errors reach it.
    reason: str = ""
    effects: tuple[CheckEffect, ...] = ()

    @property
    def is_finding(self) -> bool:
        return self.status in (WRONG, INHERITED)

    @property
    def unsafe(self) -> bool | None:
        """None where it cannot be told: the claim is unchecked, or its error moves no check."""
        if self.status == OK:
            return False
        return any(effect.unsafe for effect in self.effects) if self.effects else None

    @property
    def step(self) -> Result:
        """The step to cite: the one that should have been taken, if that is known."""
        return self.claim.right if self.claim.right.rule else self.recomputed

    @property
    def clause(self) -> str:
        return self.step.rule.citation if self.step.rule else ""

    @property
    def error(self) -> float | None:
        """As a fraction of the right value."""
        right = self.claim.right
        known = right.has_value and not right.quantity.choices and right.value != 0
        return float((self.claim.value - right.value) / abs(right.value)) if known else None
