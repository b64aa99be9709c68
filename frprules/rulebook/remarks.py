"""Records that join words to a condition: limits of validity, advice, warnings and refusals."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from frprules.expression import Formula
from frprules.rulebook.schema import texts


@dataclass(frozen=True)
class Requirement:
    holds: Formula
    text: str = ""
    clause: str = ""


@dataclass(frozen=True)
class Advice:
    text: str
    when: Formula | None = None


@dataclass(frozen=True)
class Caution:
    id: str
    when: Formula
    text: str
    members: tuple[str, ...] = ()


@dataclass(frozen=True)
class Refusal:
    names: tuple[str, ...]
    text: str
    of: str = "input"
    members: tuple[str, ...] = ()


def one_line(text: str) -> str:
    return " ".join(text.split())


def optional_formula(raw: Mapping[str, Any], key: str) -> Formula | None:
    return Formula.read(raw[key]) if key in raw else None


def read_requirement(raw: Any) -> Requirement:
    if isinstance(raw, str):
        return Requirement(Formula.read(raw))
    return Requirement(Formula.read(raw["holds"]), str(raw.get("text", "")), str(raw.get("clause", "")))


def read_advice(raw: Any) -> Advice:
    if isinstance(raw, str):
        return Advice(one_line(raw))
    return Advice(one_line(raw["text"]), optional_formula(raw, "when"))


def read_caution(raw: Any) -> Caution:
    return Caution(str(raw["id"]), Formula.read(raw["when"]), one_line(raw["text"]), texts(raw, "member"))


def read_refusal(raw: Any) -> Refusal:
    return Refusal(texts(raw, "names"), one_line(raw["text"]), str(raw.get("of", "input")), texts(raw, "member"))
