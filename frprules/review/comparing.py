"""Jobs side by side: two designs, one design under two editions, or a resubmittal against a saved report."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from frprules.errors import FrprulesError, InputError
from frprules.job import CheckedJob, Job, JobSource, read_job, record_of, worst_verdict
from frprules.job.record import provision_digest
from frprules.review.base import Review
from frprules.review.compared_words import NONE, change_text, check_text, rule_words, value_texts
from frprules.review.differences import is_number, same
from frprules.review.listing import QUANTITY, Listing, Maths, Note, counted, verdict_with
from frprules.review.records import read_saved
from frprules.rulebook import Folders, Library, Rulebook, load_library
from frprules.rulebook.digests import formula_digest
from frprules.rulebook.schema import FORMAT

MAX_COLUMNS = 8
REPORTS = (".pdf", ".html", ".htm", ".docx", ".json")

Fields = Mapping[str, Any]
Aligned = tuple[str, list[Fields | None]]  # A name, and its entry in each column.


@dataclass(frozen=True)
class Compared:
    source: str
    record: Mapping[str, Any]
    checked: CheckedJob | None = None
    book: Rulebook | None = None  # For its words. A saved record's edition may not be loaded.

    @property
    def saved(self) -> bool:
        """Taken from a report as it stands, and not run again."""
        return self.checked is None

    def values(self, inputs: bool) -> dict[str, Fields]:
        """A combined value goes by its plain name, since each calculation numbers its combinations in its own way."""
        entries = self.record["values"]
        own = dict.fromkeys(_uncombined(name) for name, entry in entries.items() if "same_as" not in entry)
        return {
            name: entries[name] for name in own if name in entries and (entries[name].get("origin") != "rule") == inputs
        }

    def _digest(self, step: Fields) -> Fields:
        """Where the formula does not show the rule: a table, or the arithmetic of this job's own loads."""
        cases = self.book.rules.get(step["quantity"].rpartition(".")[2], ()) if self.book else ()
        rule = next((rule for rule in cases if rule.id == step["rule"] and not (rule.expr or rule.solve)), None)
        is_current = rule and step["digest"] == provision_digest(rule)
        return {
            "of_loads": bool(rule and rule.loads),
            **({"digest": formula_digest(rule)} if rule and is_current else {}),
        }

    def reasons(self) -> dict[str, Fields]:
        stated = self.record.get("deviations")
        return {str(d.get("name")): d for d in stated if isinstance(d, dict)} if isinstance(stated, list) else {}

    def rules(self) -> dict[str, Fields]:
        """For each quantity and check, the provision that decided it."""
        digests = self.record["rules"]
        steps = {
            _uncombined(s["quantity"]): {**s, "digest": digests.get(s["rule"])} for s in self.record["steps"][::-1]
        }
        steps = {name: {**step, **self._digest(step)} for name, step in reversed(steps.items())}
        return steps | {f"{c['id']} (check)": c for c in self.record["checks"] if c.get("formula") and "clause" in c}


@dataclass(frozen=True, repr=False)
class Comparison(Review):
    columns: tuple[Compared, ...]

    @property
    def job(self) -> Job | None:
        return next((column.checked.job for column in self.columns if column.checked), None)

    @property
    def books(self) -> list[Rulebook]:
        return [column.book for column in self.columns if column.book]

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(ascii_uppercase[: len(self.columns)])

    @property
    def verdict(self) -> str:
        """Of the jobs that were run now: a resubmittal is not held to the report that it replaces."""
        run = [column.record["verdict"] for column in self.columns if not column.saved]
        return worst_verdict(run)

    @property
    def title(self) -> str:
        return "Comparison of calculations"

    def checks(self) -> list[Aligned]:
        return _aligned([{check["id"]: check for check in column.record["checks"]} for column in self.columns])

    def changes(self) -> dict[str, list[Aligned]]:
        """What is not the same in every column."""
        inputs = {name for column in self.columns for name in column.values(inputs=True)}
        names = _aligned([column.values(True) | column.values(False) for column in self.columns])
        values = [(name, [column.record["values"].get(name) for column in self.columns]) for name, _ in names]
        rules = [row for row in _aligned([c.rules() for c in self.columns]) if sum(map(bool, row[1])) > 1]
        return {
            "inputs": [row for row in values if row[0] in inputs and _differs(row, _input_key)],
            "rules": [row for row in rules if _differs((row[0], [e for e in row[1] if e]), _rule_key)],
            "values": [row for row in values if row[0] not in inputs and _differs(row, _value_key)],
            "statuses": [row for row in self.checks() if _differs(row, lambda check: check["status"])],
            "deviations": [row for row in _aligned([c.reasons() for c in self.columns]) if _differs(row, _reason_key)],
        }

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "columns": [
                {"label": label, "source": column.source, "saved": column.saved, "record": column.record}
                for label, column in zip(self.labels, self.columns, strict=True)
            ],
            "changes": {kind: dict(rows) for kind, rows in self.changes().items()},
        }

    def conclusion(self) -> tuple[str, str]:
        changes = self.changes()
        nouns = {
            "inputs": "input",
            "rules": "rule",
            "values": "result",
            "statuses": "check result",
            "deviations": "deviation",
        }
        tally = ", ".join(counted(len(changes[kind]), noun) for kind, noun in nouns.items() if changes[kind])
        verdicts = ", ".join(f"{a}: {_verdict(c)}" for a, c in zip(self.labels, self.columns, strict=True))
        differ = f"They differ in {tally}." if tally else "No input, rule, result or status differs."
        return "COMPARED", f"{verdicts}. {differ}"

    def listings(self) -> list[Listing]:
        changes, labels = self.changes(), self.labels
        jobs = tuple(
            (label, c.record["title"], c.record["code"], str(c.record.get("governing") or NONE), _verdict(c))
            for label, c in zip(labels, self.columns, strict=True)
        )
        notes: tuple[Note, ...] = tuple(
            f"{label} is the record in {c.source}, as saved. `frprules verify` tells whether it is sound."
            for label, c in zip(labels, self.columns, strict=True)
            if c.saved
        )
        changed = dict(changes["statuses"])
        checks = tuple((n, *map(check_text, row), "differs" if n in changed else "") for n, row in self.checks())
        found = [
            Listing("Jobs", ("", "Title", "Edition", "Governing", "Verdict"), jobs, notes=notes),
            Listing("Checks", ("Check", *labels, "Status"), checks),
        ]
        for heading, kind in (("Inputs that differ", "inputs"), ("Results that differ", "values")):
            if changes[kind]:
                found.append(self._value_listing(heading, changes[kind], every_row=kind == "inputs"))
        if notes := tuple(self._rule_note(name, row) for name, row in changes["rules"]):
            found.append(Listing("Rules that differ", notes=notes))
        if notes := tuple(self._combination_notes()):
            found.append(Listing("Governing combinations that differ", notes=notes))
        if notes := tuple(self._warnings()):
            found.append(Listing("Warnings", notes=notes))
        return found

    def _value_listing(self, heading: str, changed: list[Aligned], every_row: bool) -> Listing:
        """A result that only one calculation has is named beneath the table, where it would be a row of dashes."""
        change = ("Change",) if len(self.columns) == 2 else ()
        alone = {name: row for name, row in changed if not every_row and sum(map(bool, row)) == 1}
        rows = tuple(
            (n, *value_texts(row, n, self.books), *(change_text(row) for _ in change))
            for n, row in changed
            if n not in alone
        )
        notes = []
        for position, label in enumerate(self.labels):
            own = [
                ("; ", Maths(n), f" = {value_texts(row, n, self.books)[position]}")
                for n, row in alone.items()
                if row[position]
            ]
            if own:
                notes.append((f"Only in {label}: ", *[part for parts in own for part in parts][1:], "."))
        return Listing(heading, (QUANTITY, *self.labels, *change) if rows else (), rows, notes=tuple(notes))

    def _rule_note(self, name: str, row: list[Fields | None]) -> Note:
        parts = [name if name.endswith("(check)") else Maths(name), "."]
        for label, column, entry in zip(self.labels, self.columns, row, strict=True):
            if entry:
                parts += [f" {label}: ", *rule_words(name, entry, column.book or next(iter(self.books), None))]
                parts.append(f" ({entry.get('document')}, {entry['clause']}).")
        return tuple(parts)

    def _combination_notes(self) -> Iterator[str]:
        for name, row in self.checks():
            named = {
                label: str(c["combination"])
                for label, c in zip(self.labels, row, strict=True)
                if c and c.get("combination")
            }
            if len(set(named.values())) > 1:
                title = next(check["title"] for check in row if check)
                yield f"{title} ({name}). " + " ".join(f"{label}: {text}." for label, text in named.items())

    def _warnings(self) -> Iterator[str]:
        listed = [column.record.get("warnings") for column in self.columns]
        for text, row in _aligned([{str(t): {"": t} for t in ts} if isinstance(ts, list) else {} for ts in listed]):
            yield f"{', '.join(label for label, entry in zip(self.labels, row, strict=True) if entry)}: {text}"


def compare(*jobs: JobSource, codes: Sequence[str] | str = (), rules: Folders = None) -> Comparison:
    """Jobs, or saved reports, side by side. With `codes`, each job is run under each of those editions."""
    library, codes = load_library(rules), [codes] if isinstance(codes, str) else list(codes)
    if len(jobs) == len(codes) == 1 and not _is_report(jobs[0]):
        codes.insert(0, read_job(jobs[0]).code)
    if (least := max(len(jobs), len(codes))) > MAX_COLUMNS:
        raise _wrong_count(least)
    columns = [column for job in jobs for column in _columns(job, codes, library, alone=len(jobs) == 1)]
    if not 2 <= len(columns) <= MAX_COLUMNS:
        raise _wrong_count(len(columns))
    return Comparison(tuple(columns))


def _wrong_count(count: int) -> InputError:
    mend = "Name two jobs, a saved report and a job, or one job and --code."
    return InputError(f"from 2 to {MAX_COLUMNS} calculations can be compared, not {count}", mend=mend)


def _is_report(source: JobSource) -> bool:
    return isinstance(source, str | os.PathLike) and Path(source).suffix.lower() in REPORTS


def _columns(source: Any, codes: Sequence[str], library: Library, alone: bool) -> Iterator[Compared]:
    name = str(source) if isinstance(source, str | os.PathLike) else ""
    if _is_report(source):
        records = read_saved(source).jobs
        yield from (Compared(name, record, book=_book_of(record, library)) for record in records)
        # A report by itself is set against its own job as it runs today.
        jobs = [read_job(record["job"]) for record in records if alone and (codes or len(records) == 1)]
    else:
        jobs = [read_job(source)]
    for job in jobs:
        for code in codes or [job.code]:
            checked = CheckedJob(replace(job, code=code), library)
            yield Compared(name, record_of(checked), checked, checked.book)


def _book_of(record: Fields, library: Library) -> Rulebook | None:
    try:
        return library.rulebook(record["code"], record["member"])
    except FrprulesError:
        return None


def _uncombined(name: str) -> str:
    return re.sub(r"\bcombination\d+\.", "", name)


def _verdict(column: Compared) -> str:
    return verdict_with(column.record["verdict"], len(column.reasons()))


def _reason_key(entry: Fields) -> Any:
    return entry.get("reason")


def _aligned(columns: Iterable[Mapping[str, Fields]]) -> list[Aligned]:
    columns = list(columns)
    names = dict.fromkeys(name for column in columns for name in column)
    return [(name, [column.get(name) for column in columns]) for name in names]


def _differs(row: Aligned, key: Any) -> bool:
    first, *others = (key(entry) if entry else None for entry in row[1])
    return not all(same(first, other) for other in others)


def _value_key(entry: Fields) -> Any:
    return entry["si"] if is_number(entry.get("si")) else entry.get("value")


def _input_key(entry: Fields) -> Any:
    return [_value_key(entry), entry.get("origin") in ("assumed", "rule") and entry["origin"]]


def _rule_key(entry: Fields) -> Any:
    """What is computed. A provision that has only moved to another clause or document has not changed."""
    formula = entry.get("formula")
    if formula and not entry.get("of_loads"):
        return [_uncombined(str(formula)), entry.get("when")]
    return [entry.get(key) for key in ("rule", "digest")]
