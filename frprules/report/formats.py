"""Choosing a report's format, and writing it."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from frprules.errors import InputError, Location
from frprules.files import write_atomically
from frprules.job import CheckedJob
from frprules.report.calculation import calculation_document, detail_for, record_for
from frprules.report.document import Document
from frprules.report.firm import Firm, FirmSource, load_firm
from frprules.report.html import write_html
from frprules.report.templates import fill

EXTENSIONS = ("pdf", "html", "docx", "md", "json")
MOST_SET_WHOLE = 4  # Members. Typst takes up to 100 MB for each that it sets at once.
Progress = Callable[[int, int], None]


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
    progress: Progress | None = None,
) -> bytes:
    """One report for all the jobs. `detail` is summary, standard or full; by default, what each job asks for."""
    names = [_format(extension)]
    return b"".join(next(_render_each(list(checked_jobs), names, brief, detail, load_firm(firm), progress)))


def _render_each(
    jobs: Sequence[CheckedJob],
    names: Sequence[str],
    brief: bool,
    detail: str | None,
    firm: Firm,
    progress: Progress | None,
) -> Iterator[Iterable[bytes]]:
    document = None
    # Members are found by their headings, which a firm's own report.typ may not print.
    has_headings = "report.typ" not in firm.templates or "section(" in firm.templates["report.typ"]
    for name in names:
        if name == "pdf" and len(jobs) > MOST_SET_WHOLE and has_headings:
            from frprules.report.package import package_pdf

            yield package_pdf(jobs, [detail_for(checked.job, detail, brief) for checked in jobs], firm, progress)
        elif name == "json" and not document:
            yield [render_document(Document("", (), record=record_for(jobs)), name)]
        else:
            document = document or calculation_document(jobs, brief=brief, detail=detail, firm=firm)
            yield [render_document(document, name, firm)]


def save(
    checked_jobs: Iterable[CheckedJob],
    path: str | os.PathLike[str],
    *,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
    progress: Progress | None = None,
) -> Path:
    return save_each(checked_jobs, [path], brief=brief, detail=detail, firm=firm, progress=progress)[0]


def save_each(
    checked_jobs: Iterable[CheckedJob],
    paths: Iterable[str | os.PathLike[str]],
    *,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
    progress: Progress | None = None,
) -> list[Path]:
    """The same report in several files. `progress` is told how much of a large PDF is done, and of how much."""
    files = [Path(path) for path in paths]
    names = [_format(path.suffix, Location(str(path))) for path in files]
    made = _render_each(list(checked_jobs), names, brief, detail, load_firm(firm), progress)
    for path, parts in zip(files, made, strict=True):
        write_atomically(path, parts)
    return files


def save_document(document: Document, path: str | os.PathLike[str], firm: FirmSource = None) -> Path:
    path = Path(path)
    write_atomically(path, render_document(document, _format(path.suffix, Location(str(path))), firm))
    return path
