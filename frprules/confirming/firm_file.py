"""Recording answers in a firm's file. Only its `confirmations` are written; the rest stays as it was typed."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from pathlib import Path

import yaml

from frprules.errors import FrprulesError, InputError, Location
from frprules.files import decode_text, parse_yaml, read_bytes, write_atomically
from frprules.files.limits import MAX_YAML_BYTES
from frprules.job.jobfile import plain
from frprules.report.firm import Confirmation, Firm, load_firm
from frprules.rulebook.schema import FORMAT

KEY = "confirmations"


def firm_or_none_yet(path: str | os.PathLike[str] | None) -> Firm:
    return load_firm(path) if path is not None and os.path.lexists(path) else Firm()


def record_answers(firm: str | os.PathLike[str], answers: Iterable[Confirmation]) -> Firm:
    """Add them to the file, which is created if need be: all of them or, on any fault, none."""
    path = Path(firm)
    recorded = {_subject(answer): answer for answer in firm_or_none_yet(path).confirmations}
    for answer in answers:
        earlier = recorded.pop(_subject(answer), None)
        recorded[_subject(answer)] = _merged(earlier, answer, recorded.values())
    old = decode_text(read_bytes(path, MAX_YAML_BYTES), str(path)) if path.exists() else f"format: {FORMAT}\n"
    entries = [{key: text for key, text in asdict(answer).items() if text} for answer in recorded.values()]
    new = _with_entries(old.replace("\r\n", "\n"), entries, str(path))
    data = (new.replace("\n", "\r\n") if "\r\n" in old else new).encode()
    if len(data) > MAX_YAML_BYTES:
        cause = f"with these answers the firm file would be larger than {MAX_YAML_BYTES / 1e6:g} MB"
        raise InputError(cause, Location(str(path)), "Keep one firm file for each standard.")
    write_atomically(path, data)
    return load_firm(path)


def _subject(answer: Confirmation) -> tuple[str, ...]:
    return answer.document, answer.clause, answer.rule, answer.digest


def _merged(earlier: Confirmation | None, answer: Confirmation, others: Iterable[Confirmation]) -> Confirmation:
    """What an answer leaves empty keeps what was said before. The standard's words outlive a change of our formula."""
    if earlier and not answer.by:
        answer = replace(answer, by=earlier.by, date=earlier.date, carried_from=earlier.carried_from)
    earlier = earlier or next((a for a in reversed(list(others)) if _subject(a)[:3] == _subject(answer)[:3]), answer)
    clause = answer.right_clause or earlier.right_clause
    return replace(
        answer, right_clause="" if clause == answer.clause else clause, wording=answer.wording or earlier.wording
    )


def _with_entries(text: str, entries: Sequence[dict[str, str]], name: str) -> str:
    wanted = plain(parse_yaml(text, name)) | {KEY: list(entries)}
    block = f"{KEY}:{'' if entries else ' []'}\n"
    for entry in entries:
        block += (
            "  - "
            + "\n    ".join(f"{key}: {json.dumps(said, ensure_ascii=False)}" for key, said in entry.items())
            + "\n"
        )
    try:
        spliced = _spliced(text, block)
        if plain(parse_yaml(spliced, name)) == wanted:
            return spliced
    except (FrprulesError, yaml.YAMLError):
        pass
    # A file written in braces, or indented, cannot take a block. It is written anew, without its comments.
    return (
        yaml.safe_dump(
            {key: value for key, value in wanted.items() if key != KEY}, allow_unicode=True, sort_keys=False
        ).removeprefix("{}\n")
        + block
    )


def _spliced(text: str, block: str) -> str:
    lines = text.rstrip("\n").split("\n")
    start = next((at for at, line in enumerate(lines) if line.startswith(f"{KEY}:")), len(lines))
    end = next((at for at in range(start + 1, len(lines)) if lines[at][:1] not in " \t-#"), len(lines))
    while end > start + 1 and lines[end - 1][:1] in "#":  # Blank lines and comments belong to what follows.
        end -= 1
    return "".join(f"{line}\n" for line in lines[:start]) + block + "".join(f"{line}\n" for line in lines[end:])
