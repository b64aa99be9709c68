"""One report for each member, named after it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path

from frprules.errors import InputError, Location
from frprules.files import make_folder, require_extension, write_atomically
from frprules.job import CheckedJob
from frprules.report.calculation import calculation_document
from frprules.report.firm import FirmSource, load_firm
from frprules.report.formats import EXTENSIONS, Progress, render

NAME = "{name}"
_LONGEST_NAME = 50  # Characters, of up to four bytes each.
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)  # Which Windows will not create.


def read_pattern(pattern: str | os.PathLike[str]) -> Path:
    """A file name that holds {name}; or a folder, which stands for FOLDER/{name}.pdf."""
    path, extensions = Path(pattern), [f".{extension}" for extension in EXTENSIONS]
    if NAME not in path.name:
        if path.suffix.lower() in extensions or "{" in str(path):
            mend = f"Put {NAME} in the file's name, as in reports/{NAME}.pdf, or name only a folder."
            raise InputError("every member's report would have this one name", Location(str(path)), mend)
        path /= f"{NAME}.pdf"
    require_extension(path, extensions)
    return path


def save_separately(
    checked_jobs: Iterable[CheckedJob],
    pattern: str | os.PathLike[str],
    *,
    names: Sequence[str] | None = None,
    brief: bool = False,
    detail: str | None = None,
    firm: FirmSource = None,
    progress: Progress | None = None,
) -> list[Path]:
    """Write each job's own report. {name} in the pattern is the job's title, unless `names` are given."""
    template, loaded = read_pattern(pattern), load_firm(firm)
    paths: list[Path] = []
    taken: set[str] = set()
    jobs = checked_jobs if names is not None else list(checked_jobs)
    names = [checked.title for checked in jobs] if names is None else names

    def placed(checked: CheckedJob, name: str) -> CheckedJob:
        paths.append(path := template.with_name(template.name.replace(NAME, _file_name(name, taken))))
        if checked.job.where and os.path.realpath(checked.job.where.file) == os.path.realpath(path):
            raise InputError("the report would overwrite its own job", Location(str(path)), "Choose another folder.")
        return checked

    each = map(placed, jobs, names)
    if template.suffix.lower() == ".pdf":
        from frprules.report.pdf import in_parallel, manuscript_of

        documents = (calculation_document([checked], brief=brief, detail=detail, firm=loaded) for checked in each)
        made = in_parallel(partial(manuscript_of(document, loaded).compile, format="pdf") for document in documents)
    else:
        made = (render([checked], template.suffix, brief=brief, detail=detail, firm=loaded) for checked in each)
    for at, data in enumerate(made):
        make_folder(template.parent)
        write_atomically(paths[at], data)
        if progress:
            progress(at + 1, len(names))
    return paths


def _file_name(name: str, taken: set[str]) -> str:
    """One that any system allows, that leads to no other folder, and that no other member has."""
    plain = re.sub(r"[^\w.+-]+", "-", name)[:_LONGEST_NAME].strip(".-") or "member"
    plain = f"_{plain}" if _DEVICES.match(plain) else plain
    free, number = plain, 1
    while free.casefold() in taken:
        number += 1
        free = f"{plain}-{number}"
    taken.add(free.casefold())
    return free
