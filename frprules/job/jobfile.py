"""A job: which member, under which edition, with which inputs."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from frprules.errors import InputError, Location
from frprules.files import Entries, load_yaml, located, where_of
from frprules.rulebook import Folders, Library, Rulebook, load_library
from frprules.rulebook.schema import FORMAT, Key, Record, read_record

PROJECT: Record = {
    "name": Key("text", "The project's name."),
    "number": Key("text", "The project's number."),
    "location": Key("text", "Where the project is."),
    "client": Key("text", "Whom it is for."),
    "revision": Key("text", "The revision of this calculation."),
    "date": Key("text", "The date, printed as typed."),
    "originator": Key("text", "Who made the calculation."),
    "checker": Key("text", "Who checks it."),
}
REPORT: Record = {
    "paper": Key("text", "The paper size. By default letter, or a4 with `units: si`.", choices=("letter", "a4")),
    "detail": Key("text", "How much the report shows. By default standard.", choices=("summary", "standard", "full")),
    "seal": Key("flag", "Leave a box for a seal on the cover."),
    "preliminary": Key("flag", "Mark every sheet as preliminary."),
}
JOB: Record = {
    "format": Key("text", "The version of the file format.", choices=(str(FORMAT),)),
    "title": Key("text", "The calculation's title."),
    "project": Key("map", "What the cover shows."),
    "report": Key("map", "How the report is laid out."),
    "code": Key("text", "The edition; `frprules codes` lists them.", required=True),
    "member": Key("text", "The member. With none, the job is about a section."),
    "units": Key("text", "The units of the report, and of a strip's width.", choices=("us", "si")),
    "inputs": Key("map", "Quantity to value, with its unit.", required=True),
    "deviations": Key("map", "For a value given in place of a provision: its name, and the reason why it holds."),
    "design": Key("map", "What `design` may vary, and what it minimizes."),
    "solve": Key("map", "The input that `solve` looks for."),
    "sweep": Key("map", "The grid that `sweep` runs."),
    "claimed": Key("map", "Someone else's results, for `audit`."),
    "schedule": Key("map", "What a schedule's headings mean, for `batch`."),
}
STUDIES = ("design", "solve", "sweep", "claimed", "schedule")


@dataclass(frozen=True)
class Job:
    code: str
    inputs: Mapping[str, Any]  # As typed.
    member: str | None = None
    title: str = ""
    units: str = "us"
    project: Mapping[str, str] = field(default_factory=dict)
    report: Mapping[str, str] = field(default_factory=dict)
    studies: Mapping[str, Any] = field(default_factory=dict)  # The blocks of STUDIES, as typed.
    where: Location | None = None
    deviations: Mapping[str, str] = field(default_factory=dict)  # A name as typed, to the reason for its value.
    units_stated: bool = True  # If not, `under` gives the job its edition's.

    def under(self, book: Rulebook) -> Job:
        return self if self.units_stated or self.units != "us" else replace(self, units=book.units, units_stated=True)

    @property
    def paper(self) -> str:
        return self.report.get("paper") or ("a4" if self.units == "si" else "letter")

    def as_mapping(self) -> dict[str, Any]:
        """The job as plain text, lists and dicts, from which `read_job` makes the same job."""
        entries = {"format": str(FORMAT), "title": self.title, "project": self.project, "report": self.report}
        entries |= {"code": self.code, "member": self.member or "", "units": self.units}
        blocks = {"inputs": self.inputs, **({"deviations": self.deviations} if self.deviations else {}), **self.studies}
        return {key: plain(value) for key, value in entries.items() if value} | dict(plain(blocks))


JobSource = Job | Mapping[str, Any] | str | os.PathLike[str]


def plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): plain(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [plain(inner) for inner in value]
    if hasattr(value, "units") and hasattr(value, "magnitude"):
        return f"{float(value.magnitude)!r} {value.units:D}".replace(" ** ", "^").removesuffix(" dimensionless")
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def dotted_items(nested: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """`negative: {s: 6 in}` as `negative.s`. A name that is written both ways comes twice."""
    for key, value in nested.items():
        name = located(f"{prefix}{key}", where_of(key))
        yield from dotted_items(value, f"{name}.") if isinstance(value, Mapping) else [(name, value)]


def dotted_inputs(inputs: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    return dict(dotted_items(inputs, prefix))


def read_job(source: JobSource) -> Job:
    if isinstance(source, Job):
        return source
    raw = load_yaml(Path(source)) if isinstance(source, str | os.PathLike) else source
    raw = read_record(_tidied(raw, ("units",)), JOB, "job", InputError)
    return Job(
        code=raw["code"],
        inputs=raw["inputs"],
        member=raw.get("member") or None,
        title=str(raw.get("title", "")),
        units=str(raw.get("units", "us")),
        project=plain(read_record(_tidied(raw.get("project", {})), PROJECT, "project", InputError)),
        report=plain(read_record(_tidied(raw.get("report", {}), tuple(REPORT)), REPORT, "report", InputError)),
        studies={key: raw[key] for key in STUDIES if key in raw},
        where=where_of(raw),
        units_stated="units" in raw,
        deviations=_reasons(raw.get("deviations", {})),
    )


def open_job(source: JobSource, rules: Folders = None) -> tuple[Job, Library]:
    """The job, in its edition's units if it names none, and the library that has that edition."""
    job, library = read_job(source), load_library(rules)
    return job.under(library.rulebook(job.code, job.member)), library


def _reasons(raw: Mapping[str, Any]) -> dict[str, str]:
    reasons = dotted_inputs(raw)
    for name, reason in reasons.items():
        if not isinstance(reason, str) or not any(map(str.isalnum, reason)):
            mend = f'Say why its value holds, as in `{name}: "Tested; see the report"`.'
            raise InputError(f"the deviation `{name}` has no reason", where_of(name), mend)
    return {name: " ".join(reason.split()) for name, reason in reasons.items()}


def _tidied(raw: Any, any_case: tuple[str, ...] = ()) -> Any:
    """Keys in lower case, and a Python caller's numbers, dates and flags as the text that a file would hold."""
    if not isinstance(raw, Mapping):
        return raw
    tidy = Entries()
    tidy.where = where_of(raw) or Location("job")
    for key, value in raw.items():
        name = located(str(key).lower(), where_of(key, tidy.where))
        if name in tidy:
            raise InputError(f"`{name}` is given twice", where_of(key), "Keep one of them.")
        if value is None:
            continue
        value = dict(value) if isinstance(value, Mapping) and not isinstance(value, dict) else value
        value = value if isinstance(value, str | dict | list) else plain(value)
        tidy[name] = located(value.lower(), where_of(value)) if name in any_case and isinstance(value, str) else value
    return tidy
