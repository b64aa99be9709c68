"""What audits, verifications and comparisons have in common."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from dataclasses import replace
from pathlib import Path
from typing import Any

from frprules.job import Job, exit_status_of
from frprules.review.listing import Listing
from frprules.rulebook import Rulebook


class Review(ABC):
    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    @abstractmethod
    def verdict(self) -> str: ...

    @abstractmethod
    def listings(self) -> list[Listing]: ...

    @abstractmethod
    def conclusion(self) -> tuple[str, str]:
        """A word, and the sentences that explain it."""

    @abstractmethod
    def to_dict(self) -> dict[str, Any]: ...

    @property
    def job(self) -> Job | None:
        """The job whose project and paper size its report takes."""
        return None

    @property
    def books(self) -> list[Rulebook]:
        """The rules behind it, from which a report takes symbols and titles."""
        return []

    @property
    def exit_status(self) -> int:
        return exit_status_of([self.verdict])

    def save(self, path: str | os.PathLike[str], *, firm: str | os.PathLike[str] | None = None) -> Path:
        """Write it in the format that the extension names: .pdf .html .docx .md .json."""
        from frprules.report import save_document
        from frprules.review.writing import document_of

        document = document_of(self.title, self.verdict, self.conclusion(), self.listings(), self.books, self.job)
        return save_document(replace(document, record=self.to_dict()), path, firm)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.title!r}: {self.verdict}>"
