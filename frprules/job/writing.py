"""Jobs as YAML text: a job to save, and a commented one to start from."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from frprules.errors import FrprulesError, InputError, RuleError, each_error
from frprules.files import inside
from frprules.job.checked import CheckedJob
from frprules.job.jobfile import Job, dotted_inputs, read_job
from frprules.resolve import read_inputs
from frprules.resolve.names import find_name
from frprules.resolve.results import missing_inputs
from frprules.rulebook import DATA_ROOT, Library, Member, Rulebook

_NEEDS_NO_QUOTES = re.compile(r"""[A-Za-z0-9](?:[A-Za-z0-9 _.,'"/^*%@()+-]*[A-Za-z0-9.'"%)])?""")
_COMMENT_COLUMN = 36


def _scalar(text: str) -> str:
    if _NEEDS_NO_QUOTES.fullmatch(text):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in escaped)


def _lines(key: str, value: Any, indent: str = "") -> Iterator[str]:
    lead = f"{indent}{key}"
    if isinstance(value, dict | list) and not value:
        yield f"{lead} {json.dumps(value)}"
    elif isinstance(value, dict):
        yield lead
        for inner, item in value.items():
            yield from _lines(f"{_scalar(inner)}:", item, indent + "  ")
    elif isinstance(value, list):
        yield lead
        for item in value:
            lines = list(_lines("-", item, indent + "  "))
            yield from [f"{lines[0]} {lines[1].lstrip()}", *lines[2:]] if isinstance(item, dict) and item else lines
    else:
        yield f"{lead} {_scalar(value)}"


def _commented(line: str, book: Rulebook, name: str) -> str:
    try:
        found = find_name(book, name)
    except FrprulesError:
        return line
    quantity = book.quantities[found.name]
    places = (book.contexts.meanings[context] for context in found.contexts if context not in book.contexts.list_of)
    about = quantity.meaning + "".join(f" ({place})" for place in places)
    if 1 < len(quantity.choices) <= 9 and not all(choice in about for choice in quantity.choices):
        about += f": {', '.join(quantity.choices)}"
    return f"{line.ljust(_COMMENT_COLUMN)}  # {' '.join(about.split())}"


def job_text(job: Job, book: Rulebook) -> str:
    """YAML from which the same job is read, with the meaning of each input beside it."""
    lines: list[str] = []
    for key, value in job.as_mapping().items():
        if key != "inputs" or not value:
            lines += _lines(f"{key}:", value)
            continue
        lines.append("inputs:")
        for name, given in value.items():
            first, *rest = _lines(f"{_scalar(name)}:", given, "  ")
            lines += [_commented(first, book, name), *rest]
    return "\n".join(lines) + "\n"


def starter_text(library: Library, member: str, code: str | None = None) -> str:
    """The member's example as a job to edit, followed by the further inputs that it can take."""
    checked = starter_job(library, member, code)
    job, book, chosen = checked.job, checked.book, checked.book.member
    problems = (problem for check in checked.checks for problem in check.problems)
    missing = missing_inputs(problems)
    taken = {given.name for given in checked.resolver.givens} | set(missing)
    optional = [name for name in chosen.inputs if name not in taken and name.rpartition(".")[2] in book.names_read]
    lines = ["# Put in your own values, each with its unit. Then: frprules check FILE -o report.pdf"]
    text = job_text(checked.job, book).replace("inputs: {}", "inputs:").replace("units: us", "units: us  # or si")
    lines += text.splitlines()
    for heading, names in (("Still needed under this edition", missing), ("Optional", optional)):
        lines += [f"\n  # {heading}:"] if names else []
        for name in names:
            lines += _offered(book, name, job.units)
    lines += ["", "# project: {name: , number: , location: , revision: , date: , originator: , checker: }"]
    return "\n".join(lines) + "\n"


def _offered(book: Rulebook, name: str, units: str) -> Iterator[str]:
    """An input as a comment to fill in. A list shows one item, with the fields that it can have."""
    quantity = book.quantities[name.rpartition(".")[2]]
    yield _commented(f"  # {name}: {'[ , ]' if quantity.each else quantity.default(units) or ''}", book, name)
    if quantity.item and not quantity.each:
        fields = [book.quantities[field] for field in quantity.fields if book.quantities[field].input_group]
        for position, field in enumerate(fields):
            yield _commented(f"  #   {' ' if position else '-'} {field.name}:", book, f"{quantity.item}.{field.name}")


def starter_job(library: Library, member: str, code: str | None = None) -> CheckedJob:
    """The member's example, without the inputs that mean nothing under the edition."""
    chosen = library.member(member)
    job = read_job(_starter_path(chosen)) if chosen.starter else Job(next(iter(library.editions)), {})
    book = library.rulebook(code or job.code, chosen.id)
    inputs = {name: value for name, value in dotted_inputs(job.inputs).items() if _is_read(book, name, value, job)}
    units = job.units if job.units_stated and chosen.starter else book.units
    job = Job(book.edition.id, inputs, chosen.id, chosen.title, units, report=job.report, deviations=job.deviations)
    checked = _without_refused(job, library)
    if not checked.unused:
        return checked
    used = {given.name for given in checked.resolver.givens if given not in checked.unused}
    kept = {name: value for name, value in checked.job.inputs.items() if find_name(book, name).dotted in used}
    return _without_refused(replace(job, inputs=kept), library)


def _starter_path(member: Member) -> Path:
    for root in (member.starter_folder, DATA_ROOT):
        for folder in ("examples/", "rules/members/", ""):
            if (path := inside(root, folder + member.starter, member.where)).is_file():
                return path
    mend = f"Put it in {member.starter_folder / 'examples'}, or take `starter` out."
    raise RuleError(f"the starter `{member.starter}` of `{member.id}` is not there", member.where, mend)


def _is_read(book: Rulebook, name: str, value: Any, job: Job) -> bool:
    try:
        read_inputs(book, {name: value}, job.units)
    except FrprulesError:
        return False
    return True


def _without_refused(job: Job, library: Library) -> CheckedJob:
    while True:
        try:
            return CheckedJob(job, library)
        except InputError as error:
            blamed = {one.name for one in each_error(error)} & set(job.inputs)
            if not blamed:
                raise
            job = replace(job, inputs={name: value for name, value in job.inputs.items() if name not in blamed})
