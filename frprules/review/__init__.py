"""Tools for whoever checks a calculation: audit someone's values, verify a report, compare jobs."""

from frprules.review.auditing import Audit, audit
from frprules.review.base import Review
from frprules.review.comparing import Comparison, compare
from frprules.review.verifying import Verification, verify

__all__ = ["Audit", "Comparison", "Review", "Verification", "audit", "compare", "verify"]
