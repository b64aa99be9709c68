"""Another version's record against a new run. Results must agree; where a rule lives and how it is worded need not."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from frprules.errors import FrprulesError
from frprules.job import CheckedJob
from frprules.job.record import value_entry
from frprules.review.differences import Difference, contrast, same

_MADE = ("pass", "fail")
_NAMED = 12
_CAUSE = "Either a rule has been corrected since, or the record was edited."
Fields = Mapping[str, Any]


def changed_results(saved: Fields, fresh: Fields, checked: CheckedJob) -> Iterator[Difference]:
    for key in ("title", "code", "member", "units"):
        if saved[key] != fresh[key]:
            yield Difference("record", key, contrast(saved[key], fresh[key]))
    theirs = {check["id"]: check for check in saved["checks"]}
    if saved["verdict"] != fresh["verdict"]:
        unmet = [c["id"] for c in fresh["checks"] if c["status"] == fresh["verdict"] != "pass"]
        cause = f" That is for: {', '.join(unmet[:_NAMED])}." if unmet else ""
        yield Difference("verdict", "verdict", contrast(saved["verdict"], fresh["verdict"]) + cause)
    for ours in fresh["checks"]:
        check = theirs.get(ours["id"], {"status": ""})
        if ours["status"] == "fail" != check["status"]:
            yield Difference("check", ours["id"], "It fails in a new run, and the report does not say so.")
        elif check["status"] == "pass" and ours["status"] == "incomplete":
            yield Difference("check", ours["id"], f"A new run cannot make it. {ours.get('reason', '')}".strip())
        elif check["status"] in _MADE and ours["status"] in _MADE and not same(check.get("ratio"), ours["ratio"]):
            yield Difference("check", ours["id"], f"ratio: {contrast(check.get('ratio'), ours['ratio'])} {_CAUSE}")
    for name, entry in saved["values"].items():
        ours = fresh["values"].get(name) or _asked(checked, name)
        if ours and not same(_result(entry), _result(ours)):
            kind = "value" if ours.get("origin") == "rule" else "input"
            yield Difference(
                kind, name, contrast(*({key: e.get(key) for key in ("value", "unit", "si")} for e in (entry, ours)))
            )


def _result(entry: Fields) -> Any:
    return entry.get("value") if entry.get("si") is None else entry["si"]


def _asked(checked: CheckedJob, name: str) -> Fields | None:
    """A value that no check needs any more can still be worked out."""
    try:
        result = checked.resolver.ask(name)
    except FrprulesError:
        return None
    return value_entry(result, checked.job.units) if result.has_value else None


def changes_since(saved: Fields, fresh: Fields) -> Iterator[str]:
    """What a reader should know, though it changes none of the report's results."""
    theirs, ours = ({c["id"]: c for c in record["checks"] if c["status"] in _MADE} for record in (saved, fresh))
    if added := [f"{name} ({check['status']})" for name, check in ours.items() if name not in theirs]:
        yield f"A new run also makes these checks: {', '.join(added)}."
    if dropped := [name for name in theirs if name not in ours]:
        yield f"A new run does not make these checks: {', '.join(dropped)}."
    cited, now = (_citations(record) for record in (saved, fresh))
    if moved := [f"{name} ({now[name]})" for name in cited if now.get(name, cited[name]) != cited[name]]:
        more = f", and {len(moved) - _NAMED} more" if moved[_NAMED:] else ""
        yield f"A new run cites another clause for: {'; '.join(moved[:_NAMED])}{more}."
    warned = saved["warnings"] if isinstance(saved.get("warnings"), list) else []
    yield from (f"A new run warns: {text}" for text in fresh["warnings"] if text not in warned)


def _citations(record: Fields) -> dict[str, str]:
    entries = (
        entry for entry in (*record["steps"], *record["checks"]) if entry.get("document") not in (None, "Mechanics")
    )
    return {str(e.get("quantity") or e.get("id")): f"{e['document']}, {e.get('clause')}" for e in entries}
