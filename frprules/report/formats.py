"""Choosing a report's format, and writing it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from frprules.errors import InputError, Location
from frprules.files import write_atomically
from frprules.job import CheckedJob
from frprules.report.calculation import calculation_document, record_for
from frprules.report.document import Document
from frprules.report.firm import Firm, FirmSource, load_firm
from frprules.report.html import write_html
from frprules.report.templates import fill

EXTENSIONS = ("pdf", "html", "docx", "md", "json")


def _format(extension: str, where: Location | None = None) -> str:
    name = extension.lower().lstrip(".")
    if name not in EXTENSIONS:
        cause = f"no report has the extension `.{name}`" if name else "the report's name has no extension"
        raise InputError(cause, where, f"End the name with one of: {' '.join(f'.{known}' for known in EXTENSIONS)}")
    return name


def render_document(document: Document, extension: str, firm: FirmSource = None) -> bytes:
    name, firm = _format(extension), load_firm(firm)
    if name == "pdf":
        from frprules.report.pdf import write_pdf

        return write_pdf(document, firm)
    if name == "docx":
        from frprules.report.word import write_word

        return write_word(document, firm)
    if name == "json":
        return f"{json.dumps(document.record or {}, indent=2)}\n".encode()
    return write_html(document, firm) if name == "html" else fill("report.md", document, firm).encode()


def render(
    checked_jobs: Iterable[CheckedJob],
    extension: str,
    *,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
) -> bytes:
    """One report for all the jobs. `detail` is summary, standard or full; by default, what each job asks for."""
    return next(_render_each(list(checked_jobs), [_format(extension)], brief, detail, load_firm(firm)))


def _render_each(
    jobs: Sequence[CheckedJob], names: Sequence[str], brief: bool, detail: str | None, firm: Firm
) -> Iterator[bytes]:
    if set(names) == {"json"}:
        document = Document("", (), record=record_for(jobs))
    else:
        document = calculation_document(jobs, brief=brief, detail=detail, firm=firm)
    return (render_document(document, name, firm) for name in names)


def save(
    checked_jobs: Iterable[CheckedJob],
    path: str | os.PathLike[str],
    *,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
) -> Path:
    return save_each(checked_jobs, [path], brief=brief, detail=detail, firm=firm)[0]


def save_each(
    checked_jobs: Iterable[CheckedJob],
    paths: Iterable[str | os.PathLike[str]],
    *,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
) -> list[Path]:
    """The same report in several files, from one document."""
    files = [Path(path) for path in paths]
    names = [_format(path.suffix, Location(str(path))) for path in files]
    for path, data in zip(files, _render_each(list(checked_jobs), names, brief, detail, load_firm(firm)), strict=True):
        write_atomically(path, data)
    return files


def save_document(document: Document, path: str | os.PathLike[str], firm: FirmSource = None) -> Path:
    path = Path(path)
    write_atomically(path, render_document(document, _format(path.suffix, Location(str(path))), firm))
    return path
