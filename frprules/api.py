"""The Python interface. The command line and the web page are fronts over it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from frprules.errors import InputError
from frprules.expression import Numbers
from frprules.job import CheckedJob, Job, JobSource, read_job, record_of
from frprules.job.checked import refuse_impossible
from frprules.job.working import WorkedValues, worked_values
from frprules.resolve import Resolver, Result, read_inputs
from frprules.resolve.blocks import evaluate_blocks, shape_of
from frprules.resolve.names import find_name
from frprules.resolve.results import Value
from frprules.rulebook import Folders, QuantityDef, load_library


class Calculation(CheckedJob):
    """A checked job: `verdict`, `checks`, `warnings`, any value by name, and its reports."""

    def __getitem__(self, name: str) -> Any:
        """A quantity such as `total.I_e`, as a pint quantity or a word; NaN where there is no value."""
        result = self.resolver.ask(name, symbols=True)
        return _for_caller(result.quantity, _magnitude(result, self.job.units), self.job.units)

    def to_dict(self) -> dict[str, Any]:
        """The calculation record, as `check --json` prints it."""
        return record_of(self)

    def render(
        self,
        extension: str,
        *,
        brief: bool = False,
        detail: str | None = None,
        firm: str | os.PathLike[str] | None = None,
    ) -> bytes:
        """The report in one of the formats pdf, html, docx, md and json."""
        from frprules.report import render

        return render([self], extension, brief=brief, detail=detail, firm=firm)

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        brief: bool = False,
        detail: str | None = None,
        firm: str | os.PathLike[str] | None = None,
    ) -> Path:
        """Write the report in the format that the extension names."""
        from frprules.report import save

        return save([self], path, brief=brief, detail=detail, firm=firm)

    def _repr_html_(self) -> str:
        from frprules.report import notebook_html

        return notebook_html(self)

    def __repr__(self) -> str:
        return f"<Calculation {self.title!r}: {self.verdict}>"


def check(job: JobSource, *, rules: Folders = None) -> Calculation:
    """Check a job: a file, or a dict with the same keys. `rules` adds folders of editions."""
    return Calculation(read_job(job), load_library(rules))


def evaluate(
    code: str,
    names: Iterable[str] | str,
    inputs: Mapping[str, Any],
    member: str | None = None,
    *,
    units: str = "us",
    rules: Folders = None,
) -> dict[str, Any]:
    """Quantities by name, for one case or for arrays of them. NaN stands where there is no value."""
    _require_units(units)
    book = load_library(rules).rulebook(code, member)
    wanted = {typed: find_name(book, typed) for typed in ([names] if isinstance(names, str) else names)}
    scopes = {typed: book.contexts.scope(name.contexts) for typed, name in wanted.items()}
    quantities = {typed: book.quantities[name.name] for typed, name in wanted.items()}

    def ask(block: Resolver) -> dict[str, Numbers]:
        return {
            typed: _magnitude(block.as_it_governs(name.name, scopes[typed]), units) for typed, name in wanted.items()
        }

    resolver = Resolver(book, read_inputs(book, inputs, units), units)
    if not shape_of(resolver):
        refuse_impossible(resolver)
    values = evaluate_blocks(resolver, ask)
    return {typed: _for_caller(quantities[typed], values[typed], units) for typed in wanted}


def work_out(
    code: str,
    names: Iterable[str] | str,
    inputs: Mapping[str, Any],
    member: str | None = None,
    *,
    units: str | None = None,
    rules: Folders = None,
) -> WorkedValues:
    """Quantities by name for one case, each with its steps or with the reason why it has no value."""
    book = load_library(rules).rulebook(code, member)
    _require_units(units := units or book.units)
    return worked_values(Job(code, inputs, member, units=units), book, [names] if isinstance(names, str) else names)


def _require_units(units: str) -> None:
    if units not in ("us", "si"):
        raise InputError(f"`units` cannot be `{units}`", mend="Choose from: us, si.")


def _magnitude(result: Result, units: str) -> Value:
    factor = result.quantity.display_unit(units).factor
    return result.value if factor == 1 else result.value / factor


def _for_caller(quantity: QuantityDef, magnitude: Numbers, units: str) -> Any:
    if quantity.choices:
        words = np.array([*quantity.choices, ""])[np.nan_to_num(magnitude, nan=-1).astype(int)]
        return words if np.ndim(magnitude) else str(words)
    from frprules.units import Quantity

    return Quantity(magnitude if np.ndim(magnitude) else float(magnitude), quantity.display_unit(units).text)
